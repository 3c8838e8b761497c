// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,11. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C60 is zero.
///
/// Cost: 1I + 197M + 1S + 171A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12, h15, h18, h21, h24, h27, h30 } = h;
    let I { alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha14, alpha17, alpha20 } = i;
    let Point { x: xbar, y: ybar } = point;

    // F = (x - xbar) H.
    let f3 = k.sub(h3, xbar);
    let f6 = k.sub(h6, &k.mul(h3, xbar));
    let f9 = k.sub(h9, &k.mul(h6, xbar));
    let f12 = k.sub(h12, &k.mul(h9, xbar));
    let f15 = k.sub(h15, &k.mul(h12, xbar));
    let f18 = k.sub(h18, &k.mul(h15, xbar));
    let f21 = k.sub(h21, &k.mul(h18, xbar));
    let f24 = k.sub(h24, &k.mul(h21, xbar));
    let f27 = k.sub(h27, &k.mul(h24, xbar));
    let f30 = k.sub(h30, &k.mul(h27, xbar));
    let neg_h30 = &k.neg(h30);
    let f33 = k.mul(xbar, neg_h30);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m9 = &k.mul(xbar, m6);
    let m12 = &k.mul(xbar, m9);
    let m14 = &k.mul(xbar, ybar);
    let m15 = &k.mul(xbar, m12);
    let m17 = &k.mul(xbar, m14);
    let m18 = &k.mul(xbar, m15);
    let m20 = &k.mul(xbar, m17);
    let I20 = &k.add(&k.add(alpha20, m20), &k.dot(
        [alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha14, alpha17],
        [m18, m17, m15, m14, m12, ybar, m9, m6, xbar],
    ));

    // The columns of the remaining system: rN is x^N alpha_x modulo alpha_y.
    let q5 = &k.sub(alpha5, &k.mul(alpha2, alpha3));
    let q8 = &k.sub(alpha8, &k.dot([alpha2, alpha3], [alpha6, q5]));
    let q11 = &k.sub(alpha11, &k.dot([alpha2, alpha3, alpha6], [alpha9, q8, q5]));
    let r0_14 = &k.sub(alpha14, &k.dot([alpha3, alpha6, alpha9], [q11, q8, q5]));
    let r0_17 = &k.sub(alpha17, &k.dot([alpha6, alpha9], [q11, q8]));
    let r0_20 = &k.sub(alpha20, &k.mul(alpha9, q11));
    let r1_17 = &k.sub(r0_17, &k.mul(alpha3, r0_14));
    let r1_20 = &k.sub(r0_20, &k.mul(alpha6, r0_14));
    let neg_alpha9 = &k.neg(alpha9);
    let r1_23 = &k.mul(r0_14, neg_alpha9);
    let r2_20 = &k.sub(r1_20, &k.mul(alpha3, r1_17));
    let r2_23 = &k.sub(r1_23, &k.mul(alpha6, r1_17));
    let r2_26 = &k.mul(r1_17, neg_alpha9);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r1_17 = &k.neg(r1_17);
    let D12_40 = &k.dot([r1_20, r2_23], [r2_20, neg_r1_17]);
    let neg_r0_14 = &k.neg(r0_14);
    let D02_37 = &k.dot([r0_17, r2_23], [r2_20, neg_r0_14]);
    let D01_34 = &k.dot([r0_17, r1_20], [r1_17, neg_r0_14]);
    let neg_r1_23 = &k.neg(r1_23);
    let C60 = &k.dot([r0_20, r2_26, D02_37], [D12_40, D01_34, neg_r1_23]);
    let joint = &k.mul(I20, C60);
    let joint_inv = &k.inv(joint).ok_or(Guard::new("Step 1's I(point) or Step 1's resultant C60"))?;
    let C60_inv = &k.mul(I20, joint_inv);

    // The paper's b: the coefficients of N.
    let neg_C60_inv = &k.neg(C60_inv);
    let b0 = &k.mul(D01_34, neg_C60_inv);
    let b3 = &k.mul(D02_37, C60_inv);
    let b6 = &k.mul(D12_40, neg_C60_inv);
    let b2 = &k.mul(alpha2, b0);
    let b5 = &k.dot([alpha2, q5], [b3, b0]);
    let b8 = &k.dot([alpha2, q5, q8], [b6, b3, b0]);
    let b11 = &k.dot([q5, q8, q11], [b6, b3, b0]);
    let b14 = &k.dot([q8, q11, r0_14], [b6, b3, b0]);
    let b17 = &k.dot([q11, r0_14, r1_17], [b6, b3, b0]);

    // The paper's a: the coefficients of M, from the triangular block of alpha_y.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(h3_minus_alpha3, neg_b0), b3);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let neg_b3 = &k.neg(b3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.sub(&k.dot([h3, neg_b0, a3], [neg_b3, h6_minus_alpha6, neg_alpha3]), b6);
    let h9_minus_alpha9 = &k.sub(h9, alpha9);
    let neg_b6 = &k.neg(b6);
    let neg_alpha6 = &k.neg(alpha6);
    let a9 = &k.dot([h3, h6, neg_b0, a3, neg_alpha3], [neg_b6, neg_b3, h9_minus_alpha9, neg_alpha6, a6]);
    let a12 = &k.dot([h6, h9, h12, neg_alpha9, neg_alpha3, a6], [neg_b6, neg_b3, neg_b0, a3, a9, neg_alpha6]);
    let a15 = &k.dot([h9, h12, h15, neg_alpha9, neg_alpha3, neg_alpha6], [neg_b6, neg_b3, neg_b0, a6, a12, a9]);
    let a18 = &k.dot(
        [h12, h15, h18, neg_alpha9, neg_alpha3, neg_alpha6],
        [neg_b6, neg_b3, neg_b0, a9, a15, a12],
    );
    let a21 = &k.dot(
        [h15, h18, h21, neg_alpha9, neg_alpha3, neg_alpha6],
        [neg_b6, neg_b3, neg_b0, a12, a18, a15],
    );
    let a24 = &k.dot(
        [h18, h21, h24, neg_alpha9, neg_alpha3, neg_alpha6],
        [neg_b6, neg_b3, neg_b0, a15, a21, a18],
    );

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot([h21, h24, h27, alpha3, alpha6, alpha9], [b6, b3, b0, a24, a21, a18]);
    let gammabar3 = &k.dot(
        [h12, h15, h18, h21, h24, h27, alpha5, alpha8, alpha11, alpha14, alpha17, alpha20],
        [b17, b14, b11, b8, b5, b2, a24, a21, a18, a15, a12, a9],
    );
    let gammabar4 = &k.dot([h24, h27, h30, alpha6, alpha9], [b6, b3, b0, a24, a21]);
    let gammabar6 = &k.dot(
        [h15, h18, h21, h24, h27, h30, alpha8, alpha11, alpha14, alpha17, alpha20],
        [b17, b14, b11, b8, b5, b2, a24, a21, a18, a15, a12],
    );
    let gammabar7 = &k.dot([h27, h30, alpha9], [b6, b3, a24]);
    let gammabar9 = &k.dot(
        [h18, h21, h24, h27, h30, alpha11, alpha14, alpha17, alpha20],
        [b17, b14, b11, b8, b5, a24, a21, a18, a15],
    );
    let gammabar10 = &k.mul(h30, b6);
    let gammabar12 = &k.dot(
        [h21, h24, h27, h30, alpha14, alpha17, alpha20],
        [b17, b14, b11, b8, a24, a21, a18],
    );
    let gammabar15 = &k.dot([h24, h27, h30, alpha17, alpha20], [b17, b14, b11, a24, a21]);
    let gammabar18 = &k.dot([h27, h30, alpha20], [b17, b14, a24]);
    let gammabar21 = &k.mul(h30, b17);

    // G = G~ - c I, where c = G~ / I at the point.
    let m18_plus_gammabar18 = &k.add(m18, gammabar18);
    let G21 = &k.add(gammabar21, &k.dot(
        [xbar, ybar, m6, m9, m12, m14, m15, m17, m18, m20],
        [m18_plus_gammabar18, gammabar10, gammabar15, gammabar12, gammabar9, gammabar7, gammabar6, gammabar4,
         gammabar3, gammabar1],
    ));
    let I20_inv = &k.mul(C60, joint_inv);
    let c1 = &k.mul(G21, I20_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));
    let gamma9 = k.sub(gammabar9, &k.mul(alpha8, c1));
    let gamma10 = k.sub(gammabar10, &k.mul(alpha9, c1));
    let gamma12 = k.sub(gammabar12, &k.mul(alpha11, c1));
    let gamma15 = k.sub(gammabar15, &k.mul(alpha14, c1));
    let gamma18 = k.sub(gammabar18, &k.mul(alpha17, c1));
    let gamma21 = k.sub(gammabar21, &k.mul(alpha20, c1));

    Ok((
        F { f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, f33 },
        G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma15, gamma18, gamma21 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 252M + 3S + 301A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24, lambda27,..
    } = curve;
    let F { f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma15, gamma18, gamma21 } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s3 = &k.add(gamma3, gamma3);
    let s6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let s9 = &k.add(&k.add(gamma9, gamma9), &k.mul(gamma6, twice_gamma3));
    let s12 = &k.add(&k.add(gamma12, gamma12), &k.dot([gamma6, gamma9], [gamma6, twice_gamma3]));
    let twice_gamma6 = &k.add(gamma6, gamma6);
    let s15 = &k.add(&k.add(gamma15, gamma15), &k.dot([gamma9, gamma12], [twice_gamma6, twice_gamma3]));
    let s18 = &k.add(&k.add(gamma18, gamma18), &k.dot(
        [gamma9, gamma12, gamma15],
        [gamma9, twice_gamma6, twice_gamma3],
    ));
    let twice_gamma9 = &k.add(gamma9, gamma9);
    let s21 = &k.add(&k.add(gamma21, gamma21), &k.dot(
        [gamma12, gamma15, gamma18],
        [twice_gamma9, twice_gamma6, twice_gamma3],
    ));
    let s24 = &k.dot([gamma12, gamma15, gamma18, gamma21], [gamma12, twice_gamma9, twice_gamma6, twice_gamma3]);
    let twice_gamma12 = &k.add(gamma12, gamma12);
    let s27 = &k.dot([gamma15, gamma18, gamma21], [twice_gamma12, twice_gamma9, twice_gamma6]);
    let t3 = &k.sub(&k.mul(lambda2, gamma1), gamma3);
    let t6 = &k.sub(&k.dot([lambda2, lambda5], [gamma4, gamma1]), gamma6);
    let t9 = &k.sub(&k.dot([lambda2, lambda5, lambda8], [gamma7, gamma4, gamma1]), gamma9);
    let t12 = &k.sub(&k.dot([lambda2, lambda5, lambda8, lambda11], [gamma10, gamma7, gamma4, gamma1]), gamma12);
    let t15 = &k.sub(&k.dot([lambda5, lambda8, lambda11], [gamma10, gamma7, gamma4]), gamma15);
    let t18 = &k.sub(&k.dot([lambda8, lambda11], [gamma10, gamma7]), gamma18);
    let t21 = &k.sub(&k.mul(lambda11, gamma10), gamma21);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let u5 = &k.mul(gamma4, twice_gamma1);
    let u8 = &k.dot([gamma4, gamma7], [gamma4, twice_gamma1]);
    let twice_gamma4 = &k.add(gamma4, gamma4);
    let u11 = &k.dot([gamma7, gamma10], [twice_gamma4, twice_gamma1]);
    let u14 = &k.dot([gamma7, gamma10], [gamma7, twice_gamma4]);
    let twice_gamma7 = &k.add(gamma7, gamma7);
    let u17 = &k.mul(gamma10, twice_gamma7);
    let u20 = &k.square(gamma10);
    let v1 = &k.sub(gamma1, lambda1);
    let neg_gamma3 = &k.neg(gamma3);
    let v4 = &k.sub(&k.add(gamma4, &k.dot([lambda1, lambda3], [neg_gamma3, gamma1])), lambda4);
    let neg_gamma6 = &k.neg(gamma6);
    let v7 = &k.sub(&k.add(gamma7, &k.dot(
        [lambda1, lambda3, lambda4, lambda6],
        [neg_gamma6, gamma4, neg_gamma3, gamma1],
    )), lambda7);
    let neg_lambda1 = &k.neg(lambda1);
    let v10 = &k.sub(&k.add(gamma10, &k.dot(
        [lambda3, lambda4, lambda6, lambda7, lambda9, gamma9],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda1],
    )), lambda10);
    let neg_lambda4 = &k.neg(lambda4);
    let v13 = &k.sub(&k.dot(
        [lambda3, lambda6, lambda7, lambda9, lambda10, lambda12, gamma9, gamma12],
        [gamma10, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda4, neg_lambda1],
    ), lambda13);
    let neg_lambda7 = &k.neg(lambda7);
    let v16 = &k.sub(&k.dot(
        [lambda6, lambda9, lambda10, lambda12, lambda13, lambda15, gamma9, gamma12, gamma15],
        [gamma10, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda7, neg_lambda4, neg_lambda1],
    ), lambda16);
    let neg_gamma9 = &k.neg(gamma9);
    let v19 = &k.sub(&k.dot(
        [lambda9, lambda10, lambda12, lambda13, lambda15, lambda16, lambda18, gamma12, gamma15, gamma18],
        [gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda7, neg_lambda4,
         neg_lambda1],
    ), lambda19);
    let neg_lambda10 = &k.neg(lambda10);
    let v22 = &k.sub(&k.dot(
        [lambda12, lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, gamma12, gamma15, gamma18,
         gamma21],
        [gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda10, neg_lambda7,
         neg_lambda4, neg_lambda1],
    ), lambda22);
    let neg_gamma12 = &k.neg(gamma12);
    let v25 = &k.dot(
        [lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24, gamma15, gamma18,
         gamma21],
        [neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda10,
         neg_lambda7, neg_lambda4],
    );
    let neg_gamma15 = &k.neg(gamma15);
    let v28 = &k.dot(
        [lambda13, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24, lambda27, gamma18, gamma21],
        [neg_gamma15, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, gamma1, neg_lambda10,
         neg_lambda7],
    );

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.sub(&k.add(t3, &k.mul(u2, v1)), s3);
    let c6 = &k.sub(&k.add(t6, &k.dot([s3, u2, u5], [t3, v4, v1])), s6);
    let c9 = &k.sub(&k.add(t9, &k.dot([s3, s6, u2, u5, u8], [t6, t3, v7, v4, v1])), s9);
    let c12 = &k.sub(&k.add(t12, &k.dot([s3, s6, s9, u2, u5, u8, u11], [t9, t6, t3, v10, v7, v4, v1])), s12);
    let c15 = &k.sub(&k.add(t15, &k.dot(
        [s3, s6, s9, s12, u2, u5, u8, u11, u14],
        [t12, t9, t6, t3, v13, v10, v7, v4, v1],
    )), s15);
    let c18 = &k.sub(&k.add(t18, &k.dot(
        [s3, s6, s9, s12, s15, u2, u5, u8, u11, u14, u17],
        [t15, t12, t9, t6, t3, v16, v13, v10, v7, v4, v1],
    )), s18);
    let c21 = &k.sub(&k.add(t21, &k.dot(
        [s3, s6, s9, s12, s15, s18, u2, u5, u8, u11, u14, u17, u20],
        [t18, t15, t12, t9, t6, t3, v19, v16, v13, v10, v7, v4, v1],
    )), s21);
    let c24 = &k.sub(&k.dot(
        [s3, s6, s9, s12, s15, s18, s21, u2, u5, u8, u11, u14, u17, u20],
        [t21, t18, t15, t12, t9, t6, t3, v22, v19, v16, v13, v10, v7, v4],
    ), s24);
    let c27 = &k.sub(&k.dot(
        [s6, s9, s12, s15, s18, s21, s24, u2, u5, u8, u11, u14, u17, u20],
        [t21, t18, t15, t12, t9, t6, t3, v25, v22, v19, v16, v13, v10, v7],
    ), s27);
    let neg_twice_gamma12 = &k.sub(&k.neg(gamma12), gamma12);
    let neg_twice_gamma9 = &k.sub(&k.neg(gamma9), gamma9);
    let c30 = &k.dot(
        [gamma15, gamma18, gamma21, s9, s12, s15, s18, s21, s24, s27, u2, u5, u8, u11, u14, u17, u20],
        [neg_gamma15, neg_twice_gamma12, neg_twice_gamma9, t21, t18, t15, t12, t9, t6, t3, v28, v25, v22, v19,
         v16, v13, v10],
    );

    // The monic quotient, from the leading term.
    let hbar3 = k.sub(&k.neg(f3), c3);
    let neg_f3 = &k.neg(f3);
    let hbar6 = k.sub(&k.sub(&k.mul(&hbar3, neg_f3), f6), c6);
    let neg_hbar3 = &k.neg(&hbar3);
    let hbar9 = k.sub(&k.sub(&k.dot([f6, neg_f3], [neg_hbar3, &hbar6]), f9), c9);
    let neg_f6 = &k.neg(f6);
    let hbar12 = k.sub(&k.sub(&k.dot([f9, neg_f3, &hbar6], [neg_hbar3, &hbar9, neg_f6]), f12), c12);
    let neg_hbar6 = &k.neg(&hbar6);
    let hbar15 = k.sub(&k.sub(&k.dot(
        [f9, f12, neg_f3, &hbar9],
        [neg_hbar6, neg_hbar3, &hbar12, neg_f6],
    ), f15), c15);
    let neg_f9 = &k.neg(f9);
    let hbar18 = k.sub(&k.sub(&k.dot(
        [f12, f15, neg_f3, &hbar9, neg_f6],
        [neg_hbar6, neg_hbar3, &hbar15, neg_f9, &hbar12],
    ), f18), c18);
    let neg_hbar9 = &k.neg(&hbar9);
    let hbar21 = k.sub(&k.sub(&k.dot(
        [f12, f15, f18, neg_f3, neg_f6, &hbar12],
        [neg_hbar9, neg_hbar6, neg_hbar3, &hbar18, &hbar15, neg_f9],
    ), f21), c21);
    let neg_f12 = &k.neg(f12);
    let hbar24 = k.sub(&k.sub(&k.dot(
        [f15, f18, f21, neg_f3, neg_f6, &hbar12, &hbar15],
        [neg_hbar9, neg_hbar6, neg_hbar3, &hbar21, &hbar18, neg_f12, neg_f9],
    ), f24), c24);
    let neg_hbar12 = &k.neg(&hbar12);
    let hbar27 = k.sub(&k.sub(&k.dot(
        [f15, f18, f21, f24, neg_f3, neg_f6, &hbar15, neg_f9],
        [neg_hbar12, neg_hbar9, neg_hbar6, neg_hbar3, &hbar24, &hbar21, neg_f12, &hbar18],
    ), f27), c27);
    let neg_f15 = &k.neg(f15);
    let hbar30 = k.sub(&k.sub(&k.dot(
        [f18, f21, f24, f27, neg_f3, neg_f6, &hbar15, neg_f9, &hbar18],
        [neg_hbar12, neg_hbar9, neg_hbar6, neg_hbar3, &hbar27, &hbar24, neg_f15, &hbar21, neg_f12],
    ), f30), c30);

    H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30,
    }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's leading coefficient of gamma_y or Step 3's resultant C63 is zero.
///
/// Cost: 2I + 196M + 195A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30,
    } = h_star;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma15, gamma18, gamma21 } = g;

    // gamma_y, made monic.
    let gamma1_inv = &k.inv(gamma1).ok_or(Guard::new("Step 3's leading coefficient of gamma_y"))?;
    let mu3 = &k.mul(gamma4, gamma1_inv);
    let mu6 = &k.mul(gamma7, gamma1_inv);
    let mu9 = &k.mul(gamma10, gamma1_inv);

    // The columns of the remaining system: rN is x^N gamma_x modulo gamma_y.
    let q3 = &k.sub(gamma3, mu3);
    let q6 = &k.sub(&k.sub(gamma6, mu6), &k.mul(mu3, q3));
    let q9 = &k.sub(&k.sub(gamma9, mu9), &k.dot([mu3, mu6], [q6, q3]));
    let q12 = &k.sub(gamma12, &k.dot([mu3, mu6, mu9], [q9, q6, q3]));
    let r0_15 = &k.sub(gamma15, &k.dot([mu3, mu6, mu9], [q12, q9, q6]));
    let r0_18 = &k.sub(gamma18, &k.dot([mu6, mu9], [q12, q9]));
    let r0_21 = &k.sub(gamma21, &k.mul(mu9, q12));
    let r1_18 = &k.sub(r0_18, &k.mul(mu3, r0_15));
    let r1_21 = &k.sub(r0_21, &k.mul(mu6, r0_15));
    let neg_r0_15 = &k.neg(r0_15);
    let r1_24 = &k.mul(mu9, neg_r0_15);
    let r2_21 = &k.sub(r1_21, &k.mul(mu3, r1_18));
    let r2_24 = &k.sub(r1_24, &k.mul(mu6, r1_18));
    let neg_mu9 = &k.neg(mu9);
    let r2_27 = &k.mul(r1_18, neg_mu9);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r1_18 = &k.neg(r1_18);
    let D12_42 = &k.dot([r1_21, r2_24], [r2_21, neg_r1_18]);
    let D02_39 = &k.dot([r0_18, neg_r0_15], [r2_21, r2_24]);
    let D01_36 = &k.dot([r0_18, r1_21], [r1_18, neg_r0_15]);
    let neg_D02_39 = &k.neg(D02_39);
    let C63 = &k.dot([r0_21, r1_24, r2_27], [D12_42, neg_D02_39, D01_36]);
    let C63_inv = &k.inv(C63).ok_or(Guard::new("Step 3's resultant C63"))?;

    // The paper's b: the coefficients of N.
    let b1 = &k.mul(D01_36, C63_inv);
    let b4 = &k.mul(neg_D02_39, C63_inv);
    let b7 = &k.mul(D12_42, C63_inv);
    let u0 = &k.mul(gamma1_inv, b1);
    let u3 = &k.mul(gamma1_inv, b4);
    let u6 = &k.mul(gamma1_inv, b7);
    let b3 = &k.add(u3, &k.mul(q3, u0));
    let b6 = &k.add(u6, &k.dot([q3, q6], [u3, u0]));
    let b9 = &k.dot([q3, q6, q9], [u6, u3, u0]);
    let b12 = &k.dot([q6, q9, q12], [u6, u3, u0]);
    let b15 = &k.dot([q9, q12, r0_15], [u6, u3, u0]);
    let b18 = &k.dot([q12, r0_15, r1_18], [u6, u3, u0]);

    // The paper's a: the coefficients of M, from the triangular block of gamma_x.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let neg_u0 = &k.neg(u0);
    let a3 = &k.sub(&k.mul(hbar3_minus_gamma3, neg_u0), b3);
    let hbar6_minus_gamma6 = &k.sub(hbar6, gamma6);
    let neg_b3 = &k.neg(b3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.sub(&k.dot([hbar3, neg_u0, a3], [neg_b3, hbar6_minus_gamma6, neg_gamma3]), b6);
    let hbar9_minus_gamma9 = &k.sub(hbar9, gamma9);
    let neg_b6 = &k.neg(b6);
    let neg_gamma6 = &k.neg(gamma6);
    let a9 = &k.sub(&k.dot(
        [hbar3, hbar6, neg_u0, a3, neg_gamma3],
        [neg_b6, neg_b3, hbar9_minus_gamma9, neg_gamma6, a6],
    ), b9);
    let hbar12_minus_gamma12 = &k.sub(hbar12, gamma12);
    let neg_a3 = &k.neg(a3);
    let neg_hbar3 = &k.neg(hbar3);
    let a12 = &k.sub(&k.dot(
        [hbar6, hbar9, gamma9, b9, neg_u0, neg_gamma3, a6],
        [neg_b6, neg_b3, neg_a3, neg_hbar3, hbar12_minus_gamma12, a9, neg_gamma6],
    ), b12);
    let hbar15_minus_gamma15 = &k.sub(hbar15, gamma15);
    let neg_a6 = &k.neg(a6);
    let neg_hbar6 = &k.neg(hbar6);
    let a15 = &k.sub(&k.dot(
        [hbar9, hbar12, gamma9, gamma12, b9, b12, neg_u0, neg_gamma3, neg_gamma6],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_hbar6, neg_hbar3, hbar15_minus_gamma15, a12, a9],
    ), b15);
    let hbar18_minus_gamma18 = &k.sub(hbar18, gamma18);
    let neg_hbar9 = &k.neg(hbar9);
    let neg_gamma9 = &k.neg(gamma9);
    let a18 = &k.sub(&k.dot(
        [hbar12, hbar15, gamma12, gamma15, b9, b12, b15, neg_u0, neg_gamma3, neg_gamma6, a9],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_hbar9, neg_hbar6, neg_hbar3, hbar18_minus_gamma18, a15, a12,
         neg_gamma9],
    ), b18);
    let hbar21_minus_gamma21 = &k.sub(hbar21, gamma21);
    let neg_b9 = &k.neg(b9);
    let neg_a9 = &k.neg(a9);
    let a21 = &k.dot(
        [hbar12, hbar15, hbar18, gamma12, gamma15, gamma18, b12, b15, b18, neg_u0, neg_gamma3, neg_gamma6, a12],
        [neg_b9, neg_b6, neg_b3, neg_a9, neg_a6, neg_a3, neg_hbar9, neg_hbar6, neg_hbar3, hbar21_minus_gamma21,
         a18, a15, neg_gamma9],
    );
    let neg_hbar12 = &k.neg(hbar12);
    let neg_gamma12 = &k.neg(gamma12);
    let a24 = &k.dot(
        [hbar15, hbar18, hbar21, hbar24, gamma15, gamma18, gamma21, b12, b15, b18, neg_gamma3, neg_gamma6, a12,
         a15],
        [neg_b9, neg_b6, neg_b3, neg_u0, neg_a9, neg_a6, neg_a3, neg_hbar12, neg_hbar9, neg_hbar6, a21, a18,
         neg_gamma12, neg_gamma9],
    );
    let neg_b12 = &k.neg(b12);
    let neg_a12 = &k.neg(a12);
    let a27 = &k.dot(
        [hbar15, hbar18, hbar21, hbar24, hbar27, gamma15, gamma18, gamma21, b15, b18, neg_gamma3, neg_gamma6,
         a15, neg_gamma9],
        [neg_b12, neg_b9, neg_b6, neg_b3, neg_u0, neg_a12, neg_a9, neg_a6, neg_hbar12, neg_hbar9, a24, a21,
         neg_gamma12, a18],
    );

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot(
        [hbar12, hbar15, hbar18, hbar21, hbar24, hbar27, hbar30, gamma3, gamma6, gamma9, gamma12, gamma15,
         gamma18, gamma21],
        [b18, b15, b12, b9, b6, b3, u0, a27, a24, a21, a18, a15, a12, a9],
    );
    let alphabar3 = k.dot([hbar24, hbar27, hbar30, gamma4, gamma7, gamma10], [b7, b4, b1, a27, a24, a21]);
    let alphabar5 = k.dot(
        [hbar15, hbar18, hbar21, hbar24, hbar27, hbar30, gamma6, gamma9, gamma12, gamma15, gamma18, gamma21],
        [b18, b15, b12, b9, b6, b3, a27, a24, a21, a18, a15, a12],
    );
    let alphabar6 = k.dot([hbar27, hbar30, gamma7, gamma10], [b7, b4, a27, a24]);
    let alphabar8 = k.dot(
        [hbar18, hbar21, hbar24, hbar27, hbar30, gamma9, gamma12, gamma15, gamma18, gamma21],
        [b18, b15, b12, b9, b6, a27, a24, a21, a18, a15],
    );
    let alphabar9 = k.dot([hbar30, gamma10], [b7, a27]);
    let alphabar11 = k.dot(
        [hbar21, hbar24, hbar27, hbar30, gamma12, gamma15, gamma18, gamma21],
        [b18, b15, b12, b9, a27, a24, a21, a18],
    );
    let alphabar14 = k.dot([hbar24, hbar27, hbar30, gamma15, gamma18, gamma21], [b18, b15, b12, a27, a24, a21]);
    let alphabar17 = k.dot([hbar27, hbar30, gamma18, gamma21], [b18, b15, a27, a24]);
    let alphabar20 = k.dot([hbar30, gamma21], [b18, a27]);

    Ok(I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha11: alphabar11, alpha14: alphabar14, alpha17: alphabar17, alpha20: alphabar20,
    })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 233M + 3S + 264A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24, lambda27,
        lambda30,..
    } = curve;
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30,
    } = h_star;
    let I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha11: alphabar11, alpha14: alphabar14, alpha17: alphabar17, alpha20: alphabar20,
    } = i_star;

    // s is alpha_x^2, and t is what multiplies it in the resultant.
    let s4 = &k.square(alphabar2);
    let twice_alphabar2 = &k.add(alphabar2, alphabar2);
    let s7 = &k.mul(alphabar5, twice_alphabar2);
    let s10 = &k.dot([alphabar5, alphabar8], [alphabar5, twice_alphabar2]);
    let twice_alphabar5 = &k.add(alphabar5, alphabar5);
    let s13 = &k.dot([alphabar8, alphabar11], [twice_alphabar5, twice_alphabar2]);
    let s16 = &k.dot([alphabar8, alphabar11, alphabar14], [alphabar8, twice_alphabar5, twice_alphabar2]);
    let twice_alphabar8 = &k.add(alphabar8, alphabar8);
    let s19 = &k.dot([alphabar11, alphabar14, alphabar17], [twice_alphabar8, twice_alphabar5, twice_alphabar2]);
    let s22 = &k.dot(
        [alphabar11, alphabar14, alphabar17, alphabar20],
        [alphabar11, twice_alphabar8, twice_alphabar5, twice_alphabar2],
    );
    let twice_alphabar11 = &k.add(alphabar11, alphabar11);
    let s25 = &k.dot(
        [alphabar14, alphabar17, alphabar20],
        [twice_alphabar11, twice_alphabar8, twice_alphabar5],
    );
    let s28 = &k.dot([alphabar14, alphabar17, alphabar20], [alphabar14, twice_alphabar11, twice_alphabar8]);
    let t2 = &k.sub(lambda2, alphabar2);
    let t5 = &k.sub(&k.add(lambda5, &k.mul(lambda2, alphabar3)), alphabar5);
    let t8 = &k.sub(&k.add(lambda8, &k.dot([lambda2, lambda5], [alphabar6, alphabar3])), alphabar8);
    let t11 = &k.sub(&k.add(lambda11, &k.dot(
        [lambda2, lambda5, lambda8],
        [alphabar9, alphabar6, alphabar3],
    )), alphabar11);
    let t14 = &k.sub(&k.dot([lambda5, lambda8, lambda11], [alphabar9, alphabar6, alphabar3]), alphabar14);
    let t17 = &k.sub(&k.dot([lambda8, lambda11], [alphabar9, alphabar6]), alphabar17);
    let t20 = &k.sub(&k.mul(lambda11, alphabar9), alphabar20);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(alphabar3, alphabar3);
    let u6 = &k.add(&k.add(alphabar6, alphabar6), &k.square(alphabar3));
    let twice_alphabar3 = &k.add(alphabar3, alphabar3);
    let u9 = &k.add(&k.add(alphabar9, alphabar9), &k.mul(alphabar6, twice_alphabar3));
    let u12 = &k.dot([alphabar6, alphabar9], [alphabar6, twice_alphabar3]);
    let twice_alphabar6 = &k.add(alphabar6, alphabar6);
    let u15 = &k.mul(alphabar9, twice_alphabar6);
    let u18 = &k.square(alphabar9);
    let v3 = &k.sub(&k.add(lambda3, alphabar3), &k.mul(lambda1, alphabar2));
    let neg_alphabar3 = &k.neg(alphabar3);
    let v6 = &k.sub(&k.add(lambda6, alphabar6), &k.dot(
        [lambda1, lambda3, lambda4],
        [alphabar5, neg_alphabar3, alphabar2],
    ));
    let neg_alphabar6 = &k.neg(alphabar6);
    let v9 = &k.sub(&k.add(lambda9, alphabar9), &k.dot(
        [lambda1, lambda3, lambda4, lambda6, lambda7],
        [alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let neg_alphabar9 = &k.neg(alphabar9);
    let v12 = &k.sub(lambda12, &k.dot(
        [lambda1, lambda3, lambda4, lambda6, lambda7, lambda9, lambda10],
        [alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let v15 = &k.sub(lambda15, &k.dot(
        [lambda1, lambda4, lambda6, lambda7, lambda9, lambda10, lambda12, lambda13],
        [alphabar14, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let v18 = &k.sub(lambda18, &k.dot(
        [lambda1, lambda4, lambda7, lambda9, lambda10, lambda12, lambda13, lambda15, lambda16],
        [alphabar17, alphabar14, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3,
         alphabar2],
    ));
    let v21 = &k.sub(lambda21, &k.dot(
        [lambda1, lambda4, lambda7, lambda10, lambda12, lambda13, lambda15, lambda16, lambda18, lambda19],
        [alphabar20, alphabar17, alphabar14, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5,
         neg_alphabar3, alphabar2],
    ));
    let v24 = &k.sub(lambda24, &k.dot(
        [lambda4, lambda7, lambda10, lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, lambda22],
        [alphabar20, alphabar17, alphabar14, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5,
         neg_alphabar3, alphabar2],
    ));
    let v27 = &k.sub(lambda27, &k.dot(
        [lambda7, lambda10, lambda13, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24],
        [alphabar20, alphabar17, alphabar14, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5,
         neg_alphabar3],
    ));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(u3, v3);
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s4, u3], [t2, v3]));
    let c9 = &k.add(&k.add(u9, v9), &k.dot([s4, s7, u3, u6], [t5, t2, v6, v3]));
    let c12 = &k.add(&k.add(u12, v12), &k.dot([s4, s7, s10, u3, u6, u9], [t8, t5, t2, v9, v6, v3]));
    let c15 = &k.add(&k.add(u15, v15), &k.dot(
        [s4, s7, s10, s13, u3, u6, u9, u12],
        [t11, t8, t5, t2, v12, v9, v6, v3],
    ));
    let c18 = &k.add(&k.add(u18, v18), &k.dot(
        [s4, s7, s10, s13, s16, u3, u6, u9, u12, u15],
        [t14, t11, t8, t5, t2, v15, v12, v9, v6, v3],
    ));
    let c21 = &k.add(v21, &k.dot(
        [s4, s7, s10, s13, s16, s19, u3, u6, u9, u12, u15, u18],
        [t17, t14, t11, t8, t5, t2, v18, v15, v12, v9, v6, v3],
    ));
    let c24 = &k.add(v24, &k.dot(
        [s4, s7, s10, s13, s16, s19, s22, u3, u6, u9, u12, u15, u18],
        [t20, t17, t14, t11, t8, t5, t2, v21, v18, v15, v12, v9, v6],
    ));
    let c27 = &k.add(v27, &k.dot(
        [s7, s10, s13, s16, s19, s22, s25, u3, u6, u9, u12, u15, u18],
        [t20, t17, t14, t11, t8, t5, t2, v24, v21, v18, v15, v12, v9],
    ));
    let neg_lambda22 = &k.neg(lambda22);
    let neg_lambda19 = &k.neg(lambda19);
    let neg_lambda16 = &k.neg(lambda16);
    let neg_lambda13 = &k.neg(lambda13);
    let neg_lambda10 = &k.neg(lambda10);
    let c30 = &k.add(lambda30, &k.dot(
        [lambda21, lambda24, lambda27, alphabar8, alphabar11, alphabar14, alphabar17, alphabar20, s10, s13, s16,
         s19, s22, s25, s28, u3, u6, u9, u12, u15, u18],
        [alphabar9, alphabar6, alphabar3, neg_lambda22, neg_lambda19, neg_lambda16, neg_lambda13, neg_lambda10,
         t20, t17, t14, t11, t8, t5, t2, v27, v24, v21, v18, v15, v12],
    ));

    // The monic quotient, from the leading term.
    let htilde3 = k.sub(c3, hbar3);
    let htilde6 = k.sub(&k.sub(c6, hbar6), &k.mul(hbar3, &htilde3));
    let htilde9 = k.sub(&k.sub(c9, hbar9), &k.dot([hbar3, hbar6], [&htilde6, &htilde3]));
    let htilde12 = k.sub(&k.sub(c12, hbar12), &k.dot([hbar3, hbar6, hbar9], [&htilde9, &htilde6, &htilde3]));
    let htilde15 = k.sub(&k.sub(c15, hbar15), &k.dot(
        [hbar3, hbar6, hbar9, hbar12],
        [&htilde12, &htilde9, &htilde6, &htilde3],
    ));
    let htilde18 = k.sub(&k.sub(c18, hbar18), &k.dot(
        [hbar3, hbar6, hbar9, hbar12, hbar15],
        [&htilde15, &htilde12, &htilde9, &htilde6, &htilde3],
    ));
    let htilde21 = k.sub(&k.sub(c21, hbar21), &k.dot(
        [hbar3, hbar6, hbar9, hbar12, hbar15, hbar18],
        [&htilde18, &htilde15, &htilde12, &htilde9, &htilde6, &htilde3],
    ));
    let htilde24 = k.sub(&k.sub(c24, hbar24), &k.dot(
        [hbar3, hbar6, hbar9, hbar12, hbar15, hbar18, hbar21],
        [&htilde21, &htilde18, &htilde15, &htilde12, &htilde9, &htilde6, &htilde3],
    ));
    let htilde27 = k.sub(&k.sub(c27, hbar27), &k.dot(
        [hbar3, hbar6, hbar9, hbar12, hbar15, hbar18, hbar21, hbar24],
        [&htilde24, &htilde21, &htilde18, &htilde15, &htilde12, &htilde9, &htilde6, &htilde3],
    ));
    let htilde30 = k.sub(&k.sub(c30, hbar30), &k.dot(
        [hbar3, hbar6, hbar9, hbar12, hbar15, hbar18, hbar21, hbar24, hbar27],
        [&htilde27, &htilde24, &htilde21, &htilde18, &htilde15, &htilde12, &htilde9, &htilde6, &htilde3],
    ));

    H {
        h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12, h15: htilde15, h18: htilde18, h21: htilde21,
        h24: htilde24, h27: htilde27, h30: htilde30,
    }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C60 or Step 3's leading coefficient of gamma_y or Step
/// 3's resultant C63 is zero.
///
/// Cost: 3I + 878M + 7S + 931A.
pub fn add_point<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(H<K::Elem>, I<K::Elem>), Guard> {
    let (f, g) = step1(k, h, i, point)?;
    let h_star = step2(k, curve, &f, &g);
    let i_star = step3(k, &h_star, &g)?;
    let h_tilde = step4(k, curve, &h_star, &i_star);
    Ok((h_tilde, i_star))
}
