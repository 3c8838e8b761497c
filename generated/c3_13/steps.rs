// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,13. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) or Step 1's resultant C72 is zero.
///
/// Cost: 2I + 308M + 1S + 297A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12, h15, h18, h21, h24, h27, h30, h33, h36 } = h;
    let I {
        alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha12, alpha15, alpha18, alpha21, alpha24,
    } = i;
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
    let f33 = k.sub(h33, &k.mul(h30, xbar));
    let f36 = k.sub(h36, &k.mul(h33, xbar));
    let neg_h36 = &k.neg(h36);
    let f39 = k.mul(xbar, neg_h36);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m9 = &k.mul(xbar, m6);
    let m12 = &k.mul(xbar, m9);
    let m15 = &k.mul(xbar, m12);
    let m16 = &k.mul(xbar, ybar);
    let m18 = &k.mul(xbar, m15);
    let m19 = &k.mul(xbar, m16);
    let m21 = &k.mul(xbar, m18);
    let m22 = &k.mul(xbar, m19);
    let m24 = &k.mul(xbar, m21);
    let I24 = &k.add(&k.add(alpha24, m24), &k.dot(
        [alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha12, alpha15, alpha18, alpha21],
        [m22, m21, m19, m18, m16, m15, ybar, m12, m9, m6, xbar],
    ));

    // alpha_y, made monic.
    let joint = &k.mul(alpha2, I24);
    let joint_inv = &k.inv(joint)
        .ok_or(Guard::new("Step 1's leading coefficient of alpha_y or Step 1's I(point)"))?;
    let alpha2_inv = &k.mul(I24, joint_inv);
    let mu3 = &k.mul(alpha5, alpha2_inv);
    let mu6 = &k.mul(alpha8, alpha2_inv);
    let mu9 = &k.mul(alpha11, alpha2_inv);

    // The columns of the remaining system: rN is x^N alpha_x modulo alpha_y.
    let q3 = &k.sub(alpha3, mu3);
    let q6 = &k.sub(&k.sub(alpha6, mu6), &k.mul(mu3, q3));
    let q9 = &k.sub(&k.sub(alpha9, mu9), &k.dot([mu3, mu6], [q6, q3]));
    let q12 = &k.sub(alpha12, &k.dot([mu3, mu6, mu9], [q9, q6, q3]));
    let q15 = &k.sub(alpha15, &k.dot([mu3, mu6, mu9], [q12, q9, q6]));
    let r0_18 = &k.sub(alpha18, &k.dot([mu3, mu6, mu9], [q15, q12, q9]));
    let r0_21 = &k.sub(alpha21, &k.dot([mu6, mu9], [q15, q12]));
    let r0_24 = &k.sub(alpha24, &k.mul(mu9, q15));
    let r1_21 = &k.sub(r0_21, &k.mul(mu3, r0_18));
    let r1_24 = &k.sub(r0_24, &k.mul(mu6, r0_18));
    let neg_r0_18 = &k.neg(r0_18);
    let r1_27 = &k.mul(mu9, neg_r0_18);
    let r2_24 = &k.sub(r1_24, &k.mul(mu3, r1_21));
    let r2_27 = &k.sub(r1_27, &k.mul(mu6, r1_21));
    let neg_mu9 = &k.neg(mu9);
    let r2_30 = &k.mul(r1_21, neg_mu9);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r1_21 = &k.neg(r1_21);
    let D12_48 = &k.dot([r1_24, r2_27], [r2_24, neg_r1_21]);
    let D02_45 = &k.dot([r0_21, neg_r0_18], [r2_24, r2_27]);
    let D01_42 = &k.dot([r0_21, r1_24], [r1_21, neg_r0_18]);
    let neg_D02_45 = &k.neg(D02_45);
    let C72 = &k.dot([r0_24, r1_27, r2_30], [D12_48, neg_D02_45, D01_42]);
    let C72_inv = &k.inv(C72).ok_or(Guard::new("Step 1's resultant C72"))?;

    // The paper's b: the coefficients of N.
    let b2 = &k.mul(D01_42, C72_inv);
    let b5 = &k.mul(neg_D02_45, C72_inv);
    let b8 = &k.mul(D12_48, C72_inv);
    let u0 = &k.mul(alpha2_inv, b2);
    let u3 = &k.mul(alpha2_inv, b5);
    let u6 = &k.mul(alpha2_inv, b8);
    let b3 = &k.add(u3, &k.mul(q3, u0));
    let b6 = &k.add(u6, &k.dot([q3, q6], [u3, u0]));
    let b9 = &k.dot([q3, q6, q9], [u6, u3, u0]);
    let b12 = &k.dot([q6, q9, q12], [u6, u3, u0]);
    let b15 = &k.dot([q9, q12, q15], [u6, u3, u0]);
    let b18 = &k.dot([q12, q15, r0_18], [u6, u3, u0]);
    let b21 = &k.dot([q15, r0_18, r1_21], [u6, u3, u0]);

    // The paper's a: the coefficients of M, from the triangular block of alpha_x.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_u0 = &k.neg(u0);
    let a3 = &k.sub(&k.mul(h3_minus_alpha3, neg_u0), b3);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let neg_b3 = &k.neg(b3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.sub(&k.dot([h3, neg_u0, a3], [neg_b3, h6_minus_alpha6, neg_alpha3]), b6);
    let h9_minus_alpha9 = &k.sub(h9, alpha9);
    let neg_b6 = &k.neg(b6);
    let neg_alpha6 = &k.neg(alpha6);
    let a9 = &k.sub(&k.dot(
        [h3, h6, neg_u0, a3, neg_alpha3],
        [neg_b6, neg_b3, h9_minus_alpha9, neg_alpha6, a6],
    ), b9);
    let h12_minus_alpha12 = &k.sub(h12, alpha12);
    let neg_a3 = &k.neg(a3);
    let neg_h3 = &k.neg(h3);
    let a12 = &k.sub(&k.dot(
        [h6, h9, alpha9, b9, neg_u0, neg_alpha3, a6],
        [neg_b6, neg_b3, neg_a3, neg_h3, h12_minus_alpha12, a9, neg_alpha6],
    ), b12);
    let h15_minus_alpha15 = &k.sub(h15, alpha15);
    let neg_a6 = &k.neg(a6);
    let neg_h6 = &k.neg(h6);
    let a15 = &k.sub(&k.dot(
        [h9, h12, alpha9, alpha12, b9, b12, neg_u0, neg_alpha3, neg_alpha6],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_h6, neg_h3, h15_minus_alpha15, a12, a9],
    ), b15);
    let h18_minus_alpha18 = &k.sub(h18, alpha18);
    let neg_h9 = &k.neg(h9);
    let neg_alpha9 = &k.neg(alpha9);
    let a18 = &k.sub(&k.dot(
        [h12, h15, alpha12, alpha15, b9, b12, b15, neg_u0, neg_alpha3, neg_alpha6, a9],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_h9, neg_h6, neg_h3, h18_minus_alpha18, a15, a12, neg_alpha9],
    ), b18);
    let h21_minus_alpha21 = &k.sub(h21, alpha21);
    let neg_b9 = &k.neg(b9);
    let neg_a9 = &k.neg(a9);
    let a21 = &k.sub(&k.dot(
        [h12, h15, h18, alpha12, alpha15, alpha18, b12, b15, b18, neg_u0, neg_alpha3, neg_alpha6, a12],
        [neg_b9, neg_b6, neg_b3, neg_a9, neg_a6, neg_a3, neg_h9, neg_h6, neg_h3, h21_minus_alpha21, a18, a15,
         neg_alpha9],
    ), b21);
    let h24_minus_alpha24 = &k.sub(h24, alpha24);
    let neg_h12 = &k.neg(h12);
    let neg_alpha12 = &k.neg(alpha12);
    let a24 = &k.dot(
        [h15, h18, h21, alpha15, alpha18, alpha21, b12, b15, b18, b21, neg_u0, neg_alpha3, neg_alpha6, a12,
         a15],
        [neg_b9, neg_b6, neg_b3, neg_a9, neg_a6, neg_a3, neg_h12, neg_h9, neg_h6, neg_h3, h24_minus_alpha24,
         a21, a18, neg_alpha12, neg_alpha9],
    );
    let neg_b12 = &k.neg(b12);
    let neg_a12 = &k.neg(a12);
    let a27 = &k.dot(
        [h15, h18, h21, h24, h27, alpha15, alpha18, alpha21, alpha24, b15, b18, b21, neg_alpha3, neg_alpha6,
         a15, neg_alpha9],
        [neg_b12, neg_b9, neg_b6, neg_b3, neg_u0, neg_a12, neg_a9, neg_a6, neg_a3, neg_h12, neg_h9, neg_h6, a24,
         a21, neg_alpha12, a18],
    );
    let neg_h15 = &k.neg(h15);
    let neg_alpha15 = &k.neg(alpha15);
    let a30 = &k.dot(
        [h18, h21, h24, h27, h30, alpha18, alpha21, alpha24, b15, b18, b21, neg_alpha3, neg_alpha6, a15,
         neg_alpha9, a18],
        [neg_b12, neg_b9, neg_b6, neg_b3, neg_u0, neg_a12, neg_a9, neg_a6, neg_h15, neg_h12, neg_h9, a27, a24,
         neg_alpha15, a21, neg_alpha12],
    );

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot(
        [h12, h15, h18, h21, h24, h27, h30, h33, alpha3, alpha6, alpha9, alpha12, alpha15, alpha18, alpha21,
         alpha24],
        [b21, b18, b15, b12, b9, b6, b3, u0, a30, a27, a24, a21, a18, a15, a12, a9],
    );
    let gammabar3 = &k.dot([h27, h30, h33, alpha5, alpha8, alpha11], [b8, b5, b2, a30, a27, a24]);
    let gammabar4 = &k.dot(
        [h15, h18, h21, h24, h27, h30, h33, h36, alpha6, alpha9, alpha12, alpha15, alpha18, alpha21, alpha24],
        [b21, b18, b15, b12, b9, b6, b3, u0, a30, a27, a24, a21, a18, a15, a12],
    );
    let gammabar6 = &k.dot([h30, h33, h36, alpha8, alpha11], [b8, b5, b2, a30, a27]);
    let gammabar7 = &k.dot(
        [h18, h21, h24, h27, h30, h33, h36, alpha9, alpha12, alpha15, alpha18, alpha21, alpha24],
        [b21, b18, b15, b12, b9, b6, b3, a30, a27, a24, a21, a18, a15],
    );
    let gammabar9 = &k.dot([h33, h36, alpha11], [b8, b5, a30]);
    let gammabar10 = &k.dot(
        [h21, h24, h27, h30, h33, h36, alpha12, alpha15, alpha18, alpha21, alpha24],
        [b21, b18, b15, b12, b9, b6, a30, a27, a24, a21, a18],
    );
    let gammabar12 = &k.mul(h36, b8);
    let gammabar13 = &k.dot(
        [h24, h27, h30, h33, h36, alpha15, alpha18, alpha21, alpha24],
        [b21, b18, b15, b12, b9, a30, a27, a24, a21],
    );
    let gammabar16 = &k.dot(
        [h27, h30, h33, h36, alpha18, alpha21, alpha24],
        [b21, b18, b15, b12, a30, a27, a24],
    );
    let gammabar19 = &k.dot([h30, h33, h36, alpha21, alpha24], [b21, b18, b15, a30, a27]);
    let gammabar22 = &k.dot([h33, h36, alpha24], [b21, b18, a30]);
    let gammabar25 = &k.mul(h36, b21);

    // G = G~ - c I, where c = G~ / I at the point.
    let m22_plus_gammabar22 = &k.add(m22, gammabar22);
    let G25 = &k.add(gammabar25, &k.dot(
        [xbar, ybar, m6, m9, m12, m15, m16, m18, m19, m21, m22, m24],
        [m22_plus_gammabar22, gammabar12, gammabar19, gammabar16, gammabar13, gammabar10, gammabar9, gammabar7,
         gammabar6, gammabar4, gammabar3, gammabar1],
    ));
    let I24_inv = &k.mul(alpha2, joint_inv);
    let c1 = &k.mul(G25, I24_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));
    let gamma9 = k.sub(gammabar9, &k.mul(alpha8, c1));
    let gamma10 = k.sub(gammabar10, &k.mul(alpha9, c1));
    let gamma12 = k.sub(gammabar12, &k.mul(alpha11, c1));
    let gamma13 = k.sub(gammabar13, &k.mul(alpha12, c1));
    let gamma16 = k.sub(gammabar16, &k.mul(alpha15, c1));
    let gamma19 = k.sub(gammabar19, &k.mul(alpha18, c1));
    let gamma22 = k.sub(gammabar22, &k.mul(alpha21, c1));
    let gamma25 = k.sub(gammabar25, &k.mul(alpha24, c1));

    Ok((
        F { f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, f33, f36, f39 },
        G {
            gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma13, gamma16, gamma19,
            gamma22, gamma25,
        },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 365M + 3S + 404A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda13, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, lambda23, lambda24,
        lambda26, lambda27, lambda30, lambda33, lambda36,..
    } = curve;
    let F { f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, f33, f36, .. } = f;
    let G {
        gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma13, gamma16, gamma19, gamma22,
        gamma25,
    } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let s5 = &k.mul(gamma4, twice_gamma1);
    let s8 = &k.dot([gamma4, gamma7], [gamma4, twice_gamma1]);
    let twice_gamma4 = &k.add(gamma4, gamma4);
    let s11 = &k.dot([gamma7, gamma10], [twice_gamma4, twice_gamma1]);
    let s14 = &k.dot([gamma7, gamma10, gamma13], [gamma7, twice_gamma4, twice_gamma1]);
    let twice_gamma7 = &k.add(gamma7, gamma7);
    let s17 = &k.dot([gamma10, gamma13, gamma16], [twice_gamma7, twice_gamma4, twice_gamma1]);
    let s20 = &k.dot([gamma10, gamma13, gamma16, gamma19], [gamma10, twice_gamma7, twice_gamma4, twice_gamma1]);
    let twice_gamma10 = &k.add(gamma10, gamma10);
    let s23 = &k.dot(
        [gamma13, gamma16, gamma19, gamma22],
        [twice_gamma10, twice_gamma7, twice_gamma4, twice_gamma1],
    );
    let s26 = &k.dot(
        [gamma13, gamma16, gamma19, gamma22, gamma25],
        [gamma13, twice_gamma10, twice_gamma7, twice_gamma4, twice_gamma1],
    );
    let twice_gamma13 = &k.add(gamma13, gamma13);
    let s29 = &k.dot(
        [gamma16, gamma19, gamma22, gamma25],
        [twice_gamma13, twice_gamma10, twice_gamma7, twice_gamma4],
    );
    let s32 = &k.dot(
        [gamma16, gamma19, gamma22, gamma25],
        [gamma16, twice_gamma13, twice_gamma10, twice_gamma7],
    );
    let twice_gamma16 = &k.add(gamma16, gamma16);
    let s35 = &k.dot([gamma19, gamma22, gamma25], [twice_gamma16, twice_gamma13, twice_gamma10]);
    let t1 = &k.sub(lambda1, gamma1);
    let t4 = &k.sub(&k.add(lambda4, &k.mul(lambda1, gamma3)), gamma4);
    let t7 = &k.sub(&k.add(lambda7, &k.dot([lambda1, lambda4], [gamma6, gamma3])), gamma7);
    let t10 = &k.sub(&k.add(lambda10, &k.dot([lambda1, lambda4, lambda7], [gamma9, gamma6, gamma3])), gamma10);
    let t13 = &k.sub(&k.add(lambda13, &k.dot(
        [lambda1, lambda4, lambda7, lambda10],
        [gamma12, gamma9, gamma6, gamma3],
    )), gamma13);
    let t16 = &k.sub(&k.dot(
        [lambda4, lambda7, lambda10, lambda13],
        [gamma12, gamma9, gamma6, gamma3],
    ), gamma16);
    let t19 = &k.sub(&k.dot([lambda7, lambda10, lambda13], [gamma12, gamma9, gamma6]), gamma19);
    let t22 = &k.sub(&k.dot([lambda10, lambda13], [gamma12, gamma9]), gamma22);
    let t25 = &k.sub(&k.mul(lambda13, gamma12), gamma25);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(gamma3, gamma3);
    let u6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let u9 = &k.add(&k.add(gamma9, gamma9), &k.mul(gamma6, twice_gamma3));
    let u12 = &k.add(&k.add(gamma12, gamma12), &k.dot([gamma6, gamma9], [gamma6, twice_gamma3]));
    let twice_gamma6 = &k.add(gamma6, gamma6);
    let u15 = &k.dot([gamma9, gamma12], [twice_gamma6, twice_gamma3]);
    let u18 = &k.dot([gamma9, gamma12], [gamma9, twice_gamma6]);
    let twice_gamma9 = &k.add(gamma9, gamma9);
    let u21 = &k.mul(gamma12, twice_gamma9);
    let u24 = &k.square(gamma12);
    let v3 = &k.sub(&k.add(lambda3, gamma3), &k.mul(lambda2, gamma1));
    let neg_gamma3 = &k.neg(gamma3);
    let v6 = &k.sub(&k.add(lambda6, gamma6), &k.dot([lambda2, lambda3, lambda5], [gamma4, neg_gamma3, gamma1]));
    let neg_gamma6 = &k.neg(gamma6);
    let v9 = &k.sub(&k.add(lambda9, gamma9), &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let neg_gamma9 = &k.neg(gamma9);
    let v12 = &k.sub(&k.add(lambda12, gamma12), &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8, lambda9, lambda11],
        [gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let neg_gamma12 = &k.neg(gamma12);
    let v15 = &k.sub(lambda15, &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8, lambda9, lambda11, lambda12, lambda14],
        [gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v18 = &k.sub(lambda18, &k.dot(
        [lambda2, lambda5, lambda6, lambda8, lambda9, lambda11, lambda12, lambda14, lambda15, lambda17],
        [gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v21 = &k.sub(lambda21, &k.dot(
        [lambda2, lambda5, lambda8, lambda9, lambda11, lambda12, lambda14, lambda15, lambda17, lambda18,
         lambda20],
        [gamma19, gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3,
         gamma1],
    ));
    let v24 = &k.sub(lambda24, &k.dot(
        [lambda2, lambda5, lambda8, lambda11, lambda12, lambda14, lambda15, lambda17, lambda18, lambda20,
         lambda21, lambda23],
        [gamma22, gamma19, gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4,
         neg_gamma3, gamma1],
    ));
    let v27 = &k.sub(lambda27, &k.dot(
        [lambda2, lambda5, lambda8, lambda11, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21,
         lambda23, lambda24, lambda26],
        [gamma25, gamma22, gamma19, gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6,
         gamma4, neg_gamma3, gamma1],
    ));
    let v30 = &k.sub(lambda30, &k.dot(
        [lambda5, lambda8, lambda11, lambda14, lambda17, lambda18, lambda20, lambda21, lambda23, lambda24,
         lambda26, lambda27],
        [gamma25, gamma22, gamma19, gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6,
         gamma4, neg_gamma3],
    ));
    let v33 = &k.sub(lambda33, &k.dot(
        [lambda8, lambda11, lambda14, lambda17, lambda20, lambda21, lambda23, lambda24, lambda26, lambda27,
         lambda30],
        [gamma25, gamma22, gamma19, gamma16, gamma13, neg_gamma12, gamma10, neg_gamma9, gamma7, neg_gamma6,
         neg_gamma3],
    ));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(&k.add(u3, v3), &k.mul(s2, t1));
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s2, s5, u3], [t4, t1, v3]));
    let c9 = &k.add(&k.add(u9, v9), &k.dot([s2, s5, s8, u3, u6], [t7, t4, t1, v6, v3]));
    let c12 = &k.add(&k.add(u12, v12), &k.dot([s2, s5, s8, s11, u3, u6, u9], [t10, t7, t4, t1, v9, v6, v3]));
    let c15 = &k.add(&k.add(u15, v15), &k.dot(
        [s2, s5, s8, s11, s14, u3, u6, u9, u12],
        [t13, t10, t7, t4, t1, v12, v9, v6, v3],
    ));
    let c18 = &k.add(&k.add(u18, v18), &k.dot(
        [s2, s5, s8, s11, s14, s17, u3, u6, u9, u12, u15],
        [t16, t13, t10, t7, t4, t1, v15, v12, v9, v6, v3],
    ));
    let c21 = &k.add(&k.add(u21, v21), &k.dot(
        [s2, s5, s8, s11, s14, s17, s20, u3, u6, u9, u12, u15, u18],
        [t19, t16, t13, t10, t7, t4, t1, v18, v15, v12, v9, v6, v3],
    ));
    let c24 = &k.add(&k.add(u24, v24), &k.dot(
        [s2, s5, s8, s11, s14, s17, s20, s23, u3, u6, u9, u12, u15, u18, u21],
        [t22, t19, t16, t13, t10, t7, t4, t1, v21, v18, v15, v12, v9, v6, v3],
    ));
    let c27 = &k.add(v27, &k.dot(
        [s2, s5, s8, s11, s14, s17, s20, s23, s26, u3, u6, u9, u12, u15, u18, u21, u24],
        [t25, t22, t19, t16, t13, t10, t7, t4, t1, v24, v21, v18, v15, v12, v9, v6, v3],
    ));
    let c30 = &k.add(v30, &k.dot(
        [s5, s8, s11, s14, s17, s20, s23, s26, s29, u3, u6, u9, u12, u15, u18, u21, u24],
        [t25, t22, t19, t16, t13, t10, t7, t4, t1, v27, v24, v21, v18, v15, v12, v9, v6],
    ));
    let c33 = &k.add(v33, &k.dot(
        [s8, s11, s14, s17, s20, s23, s26, s29, s32, u3, u6, u9, u12, u15, u18, u21, u24],
        [t25, t22, t19, t16, t13, t10, t7, t4, t1, v30, v27, v24, v21, v18, v15, v12, v9],
    ));
    let neg_lambda26 = &k.neg(lambda26);
    let neg_lambda23 = &k.neg(lambda23);
    let neg_lambda20 = &k.neg(lambda20);
    let neg_lambda17 = &k.neg(lambda17);
    let neg_lambda14 = &k.neg(lambda14);
    let neg_lambda11 = &k.neg(lambda11);
    let c36 = &k.add(lambda36, &k.dot(
        [lambda24, lambda27, lambda30, lambda33, gamma10, gamma13, gamma16, gamma19, gamma22, gamma25, s11, s14,
         s17, s20, s23, s26, s29, s32, s35, u3, u6, u9, u12, u15, u18, u21, u24],
        [gamma12, gamma9, gamma6, gamma3, neg_lambda26, neg_lambda23, neg_lambda20, neg_lambda17, neg_lambda14,
         neg_lambda11, t25, t22, t19, t16, t13, t10, t7, t4, t1, v33, v30, v27, v24, v21, v18, v15, v12],
    ));

    // The monic quotient, from the leading term.
    let hbar3 = k.sub(c3, f3);
    let hbar6 = k.sub(&k.sub(c6, f6), &k.mul(f3, &hbar3));
    let hbar9 = k.sub(&k.sub(c9, f9), &k.dot([f3, f6], [&hbar6, &hbar3]));
    let hbar12 = k.sub(&k.sub(c12, f12), &k.dot([f3, f6, f9], [&hbar9, &hbar6, &hbar3]));
    let hbar15 = k.sub(&k.sub(c15, f15), &k.dot([f3, f6, f9, f12], [&hbar12, &hbar9, &hbar6, &hbar3]));
    let hbar18 = k.sub(&k.sub(c18, f18), &k.dot(
        [f3, f6, f9, f12, f15],
        [&hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar21 = k.sub(&k.sub(c21, f21), &k.dot(
        [f3, f6, f9, f12, f15, f18],
        [&hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar24 = k.sub(&k.sub(c24, f24), &k.dot(
        [f3, f6, f9, f12, f15, f18, f21],
        [&hbar21, &hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar27 = k.sub(&k.sub(c27, f27), &k.dot(
        [f3, f6, f9, f12, f15, f18, f21, f24],
        [&hbar24, &hbar21, &hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar30 = k.sub(&k.sub(c30, f30), &k.dot(
        [f3, f6, f9, f12, f15, f18, f21, f24, f27],
        [&hbar27, &hbar24, &hbar21, &hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar33 = k.sub(&k.sub(c33, f33), &k.dot(
        [f3, f6, f9, f12, f15, f18, f21, f24, f27, f30],
        [&hbar30, &hbar27, &hbar24, &hbar21, &hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));
    let hbar36 = k.sub(&k.sub(c36, f36), &k.dot(
        [f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, f33],
        [&hbar33, &hbar30, &hbar27, &hbar24, &hbar21, &hbar18, &hbar15, &hbar12, &hbar9, &hbar6, &hbar3],
    ));

    H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30, h33: hbar33, h36: hbar36,
    }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C100 is zero.
///
/// Cost: 1I + 254M + 228A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30, h33: hbar33, h36: hbar36,
    } = h_star;
    let G {
        gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma13, gamma16, gamma19, gamma22,
        gamma25,
    } = g;

    // The columns of the remaining system: rN is x^N gamma_x modulo gamma_y.
    let q4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let q7 = &k.sub(gamma7, &k.dot([gamma1, gamma3], [gamma6, q4]));
    let q10 = &k.sub(gamma10, &k.dot([gamma1, gamma3, gamma6], [gamma9, q7, q4]));
    let q13 = &k.sub(gamma13, &k.dot([gamma1, gamma3, gamma6, gamma9], [gamma12, q10, q7, q4]));
    let r0_16 = &k.sub(gamma16, &k.dot([gamma3, gamma6, gamma9, gamma12], [q13, q10, q7, q4]));
    let r0_19 = &k.sub(gamma19, &k.dot([gamma6, gamma9, gamma12], [q13, q10, q7]));
    let r0_22 = &k.sub(gamma22, &k.dot([gamma9, gamma12], [q13, q10]));
    let r0_25 = &k.sub(gamma25, &k.mul(gamma12, q13));
    let r1_19 = &k.sub(r0_19, &k.mul(gamma3, r0_16));
    let r1_22 = &k.sub(r0_22, &k.mul(gamma6, r0_16));
    let r1_25 = &k.sub(r0_25, &k.mul(gamma9, r0_16));
    let neg_gamma12 = &k.neg(gamma12);
    let r1_28 = &k.mul(r0_16, neg_gamma12);
    let r2_22 = &k.sub(r1_22, &k.mul(gamma3, r1_19));
    let r2_25 = &k.sub(r1_25, &k.mul(gamma6, r1_19));
    let r2_28 = &k.sub(r1_28, &k.mul(gamma9, r1_19));
    let r2_31 = &k.mul(r1_19, neg_gamma12);
    let r3_25 = &k.sub(r2_25, &k.mul(gamma3, r2_22));
    let r3_28 = &k.sub(r2_28, &k.mul(gamma6, r2_22));
    let r3_31 = &k.sub(r2_31, &k.mul(gamma9, r2_22));
    let r3_34 = &k.mul(neg_gamma12, r2_22);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r3_28 = &k.neg(r3_28);
    let D23_50 = &k.dot([r2_22, r2_25], [neg_r3_28, r3_25]);
    let D13_47 = &k.dot([r1_19, r1_22], [neg_r3_28, r3_25]);
    let neg_r1_19 = &k.neg(r1_19);
    let D12_44 = &k.dot([r1_22, r2_25], [r2_22, neg_r1_19]);
    let neg_r2_28 = &k.neg(r2_28);
    let D123_75 = &k.dot([r1_25, r3_31, D13_47], [D23_50, D12_44, neg_r2_28]);
    let D03_44 = &k.dot([r0_16, r0_19], [neg_r3_28, r3_25]);
    let neg_r0_16 = &k.neg(r0_16);
    let D02_41 = &k.dot([r0_19, r2_25], [r2_22, neg_r0_16]);
    let D023_72 = &k.dot([r0_22, r3_31, neg_r2_28], [D23_50, D02_41, D03_44]);
    let D01_38 = &k.dot([r0_19, r1_22], [r1_19, neg_r0_16]);
    let neg_r1_25 = &k.neg(r1_25);
    let D013_69 = &k.dot([r0_22, r3_31, D03_44], [D13_47, D01_38, neg_r1_25]);
    let D012_66 = &k.dot([r0_22, r2_28, D02_41], [D12_44, D01_38, neg_r1_25]);
    let neg_r1_28 = &k.neg(r1_28);
    let neg_r3_34 = &k.neg(r3_34);
    let C100 = &k.dot([r0_25, r2_31, D023_72, D012_66], [D123_75, D013_69, neg_r1_28, neg_r3_34]);
    let C100_inv = &k.inv(C100).ok_or(Guard::new("Step 3's resultant C100"))?;

    // The paper's b: the coefficients of N.
    let b0 = &k.mul(D012_66, C100_inv);
    let neg_C100_inv = &k.neg(C100_inv);
    let b3 = &k.mul(D013_69, neg_C100_inv);
    let b6 = &k.mul(D023_72, C100_inv);
    let b9 = &k.mul(D123_75, neg_C100_inv);
    let b1 = &k.mul(gamma1, b0);
    let b4 = &k.dot([gamma1, q4], [b3, b0]);
    let b7 = &k.dot([gamma1, q4, q7], [b6, b3, b0]);
    let b10 = &k.dot([gamma1, q4, q7, q10], [b9, b6, b3, b0]);
    let b13 = &k.dot([q4, q7, q10, q13], [b9, b6, b3, b0]);
    let b16 = &k.dot([q7, q10, q13, r0_16], [b9, b6, b3, b0]);
    let b19 = &k.dot([q10, q13, r0_16, r1_19], [b9, b6, b3, b0]);
    let b22 = &k.dot([q13, r0_16, r1_19, r2_22], [b9, b6, b3, b0]);

    // The paper's a: the coefficients of M, from the triangular block of gamma_y.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(hbar3_minus_gamma3, neg_b0), b3);
    let hbar6_minus_gamma6 = &k.sub(hbar6, gamma6);
    let neg_b3 = &k.neg(b3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.sub(&k.dot([hbar3, neg_b0, a3], [neg_b3, hbar6_minus_gamma6, neg_gamma3]), b6);
    let hbar9_minus_gamma9 = &k.sub(hbar9, gamma9);
    let neg_b6 = &k.neg(b6);
    let neg_gamma6 = &k.neg(gamma6);
    let a9 = &k.sub(&k.dot(
        [hbar3, hbar6, neg_b0, a3, neg_gamma3],
        [neg_b6, neg_b3, hbar9_minus_gamma9, neg_gamma6, a6],
    ), b9);
    let hbar12_minus_gamma12 = &k.sub(hbar12, gamma12);
    let neg_b9 = &k.neg(b9);
    let neg_gamma9 = &k.neg(gamma9);
    let a12 = &k.dot(
        [hbar3, hbar6, hbar9, neg_b0, a3, neg_gamma3, a6],
        [neg_b9, neg_b6, neg_b3, hbar12_minus_gamma12, neg_gamma9, a9, neg_gamma6],
    );
    let a15 = &k.dot(
        [hbar6, hbar9, hbar12, hbar15, neg_gamma12, neg_gamma3, a6, neg_gamma6],
        [neg_b9, neg_b6, neg_b3, neg_b0, a3, a12, neg_gamma9, a9],
    );
    let a18 = &k.dot(
        [hbar9, hbar12, hbar15, hbar18, neg_gamma12, neg_gamma3, neg_gamma6, a9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a6, a15, a12, neg_gamma9],
    );
    let a21 = &k.dot(
        [hbar12, hbar15, hbar18, hbar21, neg_gamma12, neg_gamma3, neg_gamma6, neg_gamma9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a9, a18, a15, a12],
    );
    let a24 = &k.dot(
        [hbar15, hbar18, hbar21, hbar24, neg_gamma12, neg_gamma3, neg_gamma6, neg_gamma9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a12, a21, a18, a15],
    );
    let a27 = &k.dot(
        [hbar18, hbar21, hbar24, hbar27, neg_gamma12, neg_gamma3, neg_gamma6, neg_gamma9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a15, a24, a21, a18],
    );
    let a30 = &k.dot(
        [hbar21, hbar24, hbar27, hbar30, neg_gamma12, neg_gamma3, neg_gamma6, neg_gamma9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a18, a27, a24, a21],
    );
    let a33 = &k.dot(
        [hbar24, hbar27, hbar30, hbar33, neg_gamma12, neg_gamma3, neg_gamma6, neg_gamma9],
        [neg_b9, neg_b6, neg_b3, neg_b0, a21, a30, a27, a24],
    );

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot(
        [hbar27, hbar30, hbar33, hbar36, gamma3, gamma6, gamma9, gamma12],
        [b9, b6, b3, b0, a33, a30, a27, a24],
    );
    let alphabar3 = k.dot(
        [hbar15, hbar18, hbar21, hbar24, hbar27, hbar30, hbar33, hbar36, gamma4, gamma7, gamma10, gamma13,
         gamma16, gamma19, gamma22, gamma25],
        [b22, b19, b16, b13, b10, b7, b4, b1, a33, a30, a27, a24, a21, a18, a15, a12],
    );
    let alphabar5 = k.dot([hbar30, hbar33, hbar36, gamma6, gamma9, gamma12], [b9, b6, b3, a33, a30, a27]);
    let alphabar6 = k.dot(
        [hbar18, hbar21, hbar24, hbar27, hbar30, hbar33, hbar36, gamma7, gamma10, gamma13, gamma16, gamma19,
         gamma22, gamma25],
        [b22, b19, b16, b13, b10, b7, b4, a33, a30, a27, a24, a21, a18, a15],
    );
    let alphabar8 = k.dot([hbar33, hbar36, gamma9, gamma12], [b9, b6, a33, a30]);
    let alphabar9 = k.dot(
        [hbar21, hbar24, hbar27, hbar30, hbar33, hbar36, gamma10, gamma13, gamma16, gamma19, gamma22, gamma25],
        [b22, b19, b16, b13, b10, b7, a33, a30, a27, a24, a21, a18],
    );
    let alphabar11 = k.dot([hbar36, gamma12], [b9, a33]);
    let alphabar12 = k.dot(
        [hbar24, hbar27, hbar30, hbar33, hbar36, gamma13, gamma16, gamma19, gamma22, gamma25],
        [b22, b19, b16, b13, b10, a33, a30, a27, a24, a21],
    );
    let alphabar15 = k.dot(
        [hbar27, hbar30, hbar33, hbar36, gamma16, gamma19, gamma22, gamma25],
        [b22, b19, b16, b13, a33, a30, a27, a24],
    );
    let alphabar18 = k.dot([hbar30, hbar33, hbar36, gamma19, gamma22, gamma25], [b22, b19, b16, a33, a30, a27]);
    let alphabar21 = k.dot([hbar33, hbar36, gamma22, gamma25], [b22, b19, a33, a30]);
    let alphabar24 = k.dot([hbar36, gamma25], [b22, a33]);

    Ok(I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha11: alphabar11, alpha12: alphabar12, alpha15: alphabar15, alpha18: alphabar18,
        alpha21: alphabar21, alpha24: alphabar24,
    })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 324M + 3S + 381A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda13, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, lambda23, lambda24,
        lambda26, lambda27, lambda30,..
    } = curve;
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27, h30: hbar30, h33: hbar33, h36: hbar36,
    } = h_star;
    let I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha11: alphabar11, alpha12: alphabar12, alpha15: alphabar15, alpha18: alphabar18,
        alpha21: alphabar21, alpha24: alphabar24,
    } = i_star;

    // s is alpha_x^2, and t is what multiplies it in the resultant.
    let s3 = &k.add(alphabar3, alphabar3);
    let s6 = &k.add(&k.add(alphabar6, alphabar6), &k.square(alphabar3));
    let twice_alphabar3 = &k.add(alphabar3, alphabar3);
    let s9 = &k.add(&k.add(alphabar9, alphabar9), &k.mul(alphabar6, twice_alphabar3));
    let s12 = &k.add(&k.add(alphabar12, alphabar12), &k.dot(
        [alphabar6, alphabar9],
        [alphabar6, twice_alphabar3],
    ));
    let twice_alphabar6 = &k.add(alphabar6, alphabar6);
    let s15 = &k.add(&k.add(alphabar15, alphabar15), &k.dot(
        [alphabar9, alphabar12],
        [twice_alphabar6, twice_alphabar3],
    ));
    let s18 = &k.add(&k.add(alphabar18, alphabar18), &k.dot(
        [alphabar9, alphabar12, alphabar15],
        [alphabar9, twice_alphabar6, twice_alphabar3],
    ));
    let twice_alphabar9 = &k.add(alphabar9, alphabar9);
    let s21 = &k.add(&k.add(alphabar21, alphabar21), &k.dot(
        [alphabar12, alphabar15, alphabar18],
        [twice_alphabar9, twice_alphabar6, twice_alphabar3],
    ));
    let s24 = &k.add(&k.add(alphabar24, alphabar24), &k.dot(
        [alphabar12, alphabar15, alphabar18, alphabar21],
        [alphabar12, twice_alphabar9, twice_alphabar6, twice_alphabar3],
    ));
    let twice_alphabar12 = &k.add(alphabar12, alphabar12);
    let s27 = &k.dot(
        [alphabar15, alphabar18, alphabar21, alphabar24],
        [twice_alphabar12, twice_alphabar9, twice_alphabar6, twice_alphabar3],
    );
    let s30 = &k.dot(
        [alphabar15, alphabar18, alphabar21, alphabar24],
        [alphabar15, twice_alphabar12, twice_alphabar9, twice_alphabar6],
    );
    let twice_alphabar15 = &k.add(alphabar15, alphabar15);
    let s33 = &k.dot(
        [alphabar18, alphabar21, alphabar24],
        [twice_alphabar15, twice_alphabar12, twice_alphabar9],
    );
    let t3 = &k.sub(&k.mul(lambda1, alphabar2), alphabar3);
    let t6 = &k.sub(&k.dot([lambda1, lambda4], [alphabar5, alphabar2]), alphabar6);
    let t9 = &k.sub(&k.dot([lambda1, lambda4, lambda7], [alphabar8, alphabar5, alphabar2]), alphabar9);
    let t12 = &k.sub(&k.dot(
        [lambda1, lambda4, lambda7, lambda10],
        [alphabar11, alphabar8, alphabar5, alphabar2],
    ), alphabar12);
    let t15 = &k.sub(&k.dot(
        [lambda4, lambda7, lambda10, lambda13],
        [alphabar11, alphabar8, alphabar5, alphabar2],
    ), alphabar15);
    let t18 = &k.sub(&k.dot([lambda7, lambda10, lambda13], [alphabar11, alphabar8, alphabar5]), alphabar18);
    let t21 = &k.sub(&k.dot([lambda10, lambda13], [alphabar11, alphabar8]), alphabar21);
    let t24 = &k.sub(&k.mul(lambda13, alphabar11), alphabar24);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u4 = &k.square(alphabar2);
    let twice_alphabar2 = &k.add(alphabar2, alphabar2);
    let u7 = &k.mul(alphabar5, twice_alphabar2);
    let u10 = &k.dot([alphabar5, alphabar8], [alphabar5, twice_alphabar2]);
    let twice_alphabar5 = &k.add(alphabar5, alphabar5);
    let u13 = &k.dot([alphabar8, alphabar11], [twice_alphabar5, twice_alphabar2]);
    let u16 = &k.dot([alphabar8, alphabar11], [alphabar8, twice_alphabar5]);
    let twice_alphabar8 = &k.add(alphabar8, alphabar8);
    let u19 = &k.mul(alphabar11, twice_alphabar8);
    let u22 = &k.square(alphabar11);
    let v2 = &k.sub(alphabar2, lambda2);
    let neg_alphabar3 = &k.neg(alphabar3);
    let v5 = &k.sub(&k.add(alphabar5, &k.dot([lambda2, lambda3], [neg_alphabar3, alphabar2])), lambda5);
    let neg_alphabar6 = &k.neg(alphabar6);
    let v8 = &k.sub(&k.add(alphabar8, &k.dot(
        [lambda2, lambda3, lambda5, lambda6],
        [neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    )), lambda8);
    let neg_lambda2 = &k.neg(lambda2);
    let v11 = &k.sub(&k.add(alphabar11, &k.dot(
        [lambda3, lambda5, lambda6, lambda8, lambda9, alphabar9],
        [alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda2],
    )), lambda11);
    let neg_lambda5 = &k.neg(lambda5);
    let v14 = &k.sub(&k.dot(
        [lambda3, lambda6, lambda8, lambda9, lambda11, lambda12, alphabar9, alphabar12],
        [alphabar11, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda5, neg_lambda2],
    ), lambda14);
    let neg_lambda8 = &k.neg(lambda8);
    let v17 = &k.sub(&k.dot(
        [lambda6, lambda9, lambda11, lambda12, lambda14, lambda15, alphabar9, alphabar12, alphabar15],
        [alphabar11, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda8, neg_lambda5,
         neg_lambda2],
    ), lambda17);
    let neg_alphabar9 = &k.neg(alphabar9);
    let v20 = &k.sub(&k.dot(
        [lambda9, lambda11, lambda12, lambda14, lambda15, lambda17, lambda18, alphabar12, alphabar15,
         alphabar18],
        [alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda8,
         neg_lambda5, neg_lambda2],
    ), lambda20);
    let neg_lambda11 = &k.neg(lambda11);
    let v23 = &k.sub(&k.dot(
        [lambda12, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, alphabar12, alphabar15,
         alphabar18, alphabar21],
        [alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda11,
         neg_lambda8, neg_lambda5, neg_lambda2],
    ), lambda23);
    let neg_alphabar12 = &k.neg(alphabar12);
    let v26 = &k.sub(&k.dot(
        [lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, lambda23, lambda24, alphabar15, alphabar18,
         alphabar21, alphabar24],
        [neg_alphabar12, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3,
         alphabar2, neg_lambda11, neg_lambda8, neg_lambda5, neg_lambda2],
    ), lambda26);
    let neg_lambda14 = &k.neg(lambda14);
    let v29 = &k.dot(
        [lambda17, lambda18, lambda20, lambda21, lambda23, lambda24, lambda26, lambda27, alphabar15, alphabar18,
         alphabar21, alphabar24],
        [neg_alphabar12, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3,
         alphabar2, neg_lambda14, neg_lambda11, neg_lambda8, neg_lambda5],
    );
    let neg_alphabar15 = &k.neg(alphabar15);
    let v32 = &k.dot(
        [lambda17, lambda20, lambda21, lambda23, lambda24, lambda26, lambda27, lambda30, alphabar18, alphabar21,
         alphabar24],
        [neg_alphabar15, neg_alphabar12, alphabar11, neg_alphabar9, alphabar8, neg_alphabar6, alphabar5,
         alphabar2, neg_lambda14, neg_lambda11, neg_lambda8],
    );

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.sub(t3, s3);
    let c6 = &k.sub(&k.add(t6, &k.dot([s3, u4], [t3, v2])), s6);
    let c9 = &k.sub(&k.add(t9, &k.dot([s3, s6, u4, u7], [t6, t3, v5, v2])), s9);
    let c12 = &k.sub(&k.add(t12, &k.dot([s3, s6, s9, u4, u7, u10], [t9, t6, t3, v8, v5, v2])), s12);
    let c15 = &k.sub(&k.add(t15, &k.dot(
        [s3, s6, s9, s12, u4, u7, u10, u13],
        [t12, t9, t6, t3, v11, v8, v5, v2],
    )), s15);
    let c18 = &k.sub(&k.add(t18, &k.dot(
        [s3, s6, s9, s12, s15, u4, u7, u10, u13, u16],
        [t15, t12, t9, t6, t3, v14, v11, v8, v5, v2],
    )), s18);
    let c21 = &k.sub(&k.add(t21, &k.dot(
        [s3, s6, s9, s12, s15, s18, u4, u7, u10, u13, u16, u19],
        [t18, t15, t12, t9, t6, t3, v17, v14, v11, v8, v5, v2],
    )), s21);
    let c24 = &k.sub(&k.add(t24, &k.dot(
        [s3, s6, s9, s12, s15, s18, s21, u4, u7, u10, u13, u16, u19, u22],
        [t21, t18, t15, t12, t9, t6, t3, v20, v17, v14, v11, v8, v5, v2],
    )), s24);
    let c27 = &k.sub(&k.dot(
        [s3, s6, s9, s12, s15, s18, s21, s24, u4, u7, u10, u13, u16, u19, u22],
        [t24, t21, t18, t15, t12, t9, t6, t3, v23, v20, v17, v14, v11, v8, v5],
    ), s27);
    let c30 = &k.sub(&k.dot(
        [s6, s9, s12, s15, s18, s21, s24, s27, u4, u7, u10, u13, u16, u19, u22],
        [t24, t21, t18, t15, t12, t9, t6, t3, v26, v23, v20, v17, v14, v11, v8],
    ), s30);
    let c33 = &k.sub(&k.dot(
        [s9, s12, s15, s18, s21, s24, s27, s30, u4, u7, u10, u13, u16, u19, u22],
        [t24, t21, t18, t15, t12, t9, t6, t3, v29, v26, v23, v20, v17, v14, v11],
    ), s33);
    let neg_alphabar18 = &k.neg(alphabar18);
    let neg_twice_alphabar15 = &k.sub(&k.neg(alphabar15), alphabar15);
    let neg_twice_alphabar12 = &k.sub(&k.neg(alphabar12), alphabar12);
    let c36 = &k.dot(
        [alphabar18, alphabar21, alphabar24, s12, s15, s18, s21, s24, s27, s30, s33, u4, u7, u10, u13, u16, u19,
         u22],
        [neg_alphabar18, neg_twice_alphabar15, neg_twice_alphabar12, t24, t21, t18, t15, t12, t9, t6, t3, v32,
         v29, v26, v23, v20, v17, v14],
    );

    // The monic quotient, from the leading term.
    let htilde3 = k.sub(&k.neg(hbar3), c3);
    let neg_hbar3 = &k.neg(hbar3);
    let htilde6 = k.sub(&k.sub(&k.mul(&htilde3, neg_hbar3), hbar6), c6);
    let neg_htilde3 = &k.neg(&htilde3);
    let htilde9 = k.sub(&k.sub(&k.dot([hbar6, neg_hbar3], [neg_htilde3, &htilde6]), hbar9), c9);
    let neg_hbar6 = &k.neg(hbar6);
    let htilde12 = k.sub(&k.sub(&k.dot(
        [hbar9, neg_hbar3, &htilde6],
        [neg_htilde3, &htilde9, neg_hbar6],
    ), hbar12), c12);
    let neg_htilde6 = &k.neg(&htilde6);
    let htilde15 = k.sub(&k.sub(&k.dot(
        [hbar9, hbar12, neg_hbar3, &htilde9],
        [neg_htilde6, neg_htilde3, &htilde12, neg_hbar6],
    ), hbar15), c15);
    let neg_hbar9 = &k.neg(hbar9);
    let htilde18 = k.sub(&k.sub(&k.dot(
        [hbar12, hbar15, neg_hbar3, &htilde9, neg_hbar6],
        [neg_htilde6, neg_htilde3, &htilde15, neg_hbar9, &htilde12],
    ), hbar18), c18);
    let neg_htilde9 = &k.neg(&htilde9);
    let htilde21 = k.sub(&k.sub(&k.dot(
        [hbar12, hbar15, hbar18, neg_hbar3, neg_hbar6, &htilde12],
        [neg_htilde9, neg_htilde6, neg_htilde3, &htilde18, &htilde15, neg_hbar9],
    ), hbar21), c21);
    let neg_hbar12 = &k.neg(hbar12);
    let htilde24 = k.sub(&k.sub(&k.dot(
        [hbar15, hbar18, hbar21, neg_hbar3, neg_hbar6, &htilde12, &htilde15],
        [neg_htilde9, neg_htilde6, neg_htilde3, &htilde21, &htilde18, neg_hbar12, neg_hbar9],
    ), hbar24), c24);
    let neg_htilde12 = &k.neg(&htilde12);
    let htilde27 = k.sub(&k.sub(&k.dot(
        [hbar15, hbar18, hbar21, hbar24, neg_hbar3, neg_hbar6, &htilde15, neg_hbar9],
        [neg_htilde12, neg_htilde9, neg_htilde6, neg_htilde3, &htilde24, &htilde21, neg_hbar12, &htilde18],
    ), hbar27), c27);
    let neg_hbar15 = &k.neg(hbar15);
    let htilde30 = k.sub(&k.sub(&k.dot(
        [hbar18, hbar21, hbar24, hbar27, neg_hbar3, neg_hbar6, &htilde15, neg_hbar9, &htilde18],
        [neg_htilde12, neg_htilde9, neg_htilde6, neg_htilde3, &htilde27, &htilde24, neg_hbar15, &htilde21,
         neg_hbar12],
    ), hbar30), c30);
    let neg_htilde15 = &k.neg(&htilde15);
    let htilde33 = k.sub(&k.sub(&k.dot(
        [hbar18, hbar21, hbar24, hbar27, hbar30, neg_hbar3, neg_hbar6, neg_hbar9, &htilde18, &htilde21],
        [neg_htilde15, neg_htilde12, neg_htilde9, neg_htilde6, neg_htilde3, &htilde30, &htilde27, &htilde24,
         neg_hbar15, neg_hbar12],
    ), hbar33), c33);
    let neg_hbar18 = &k.neg(hbar18);
    let htilde36 = k.sub(&k.sub(&k.dot(
        [hbar21, hbar24, hbar27, hbar30, hbar33, neg_hbar3, neg_hbar6, neg_hbar9, &htilde18, &htilde21,
         neg_hbar12],
        [neg_htilde15, neg_htilde12, neg_htilde9, neg_htilde6, neg_htilde3, &htilde33, &htilde30, &htilde27,
         neg_hbar18, neg_hbar15, &htilde24],
    ), hbar36), c36);

    H {
        h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12, h15: htilde15, h18: htilde18, h21: htilde21,
        h24: htilde24, h27: htilde27, h30: htilde30, h33: htilde33, h36: htilde36,
    }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) or Step 1's resultant C72 or Step
/// 3's resultant C100 is zero.
///
/// Cost: 3I + 1251M + 7S + 1310A.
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
