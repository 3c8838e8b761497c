// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,10. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) or Step 1's resultant C36 is zero.
///
/// Cost: 2I + 176M + 1S + 168A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12, h15, h18, h21, h24, h27 } = h;
    let I { alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha12, alpha15, alpha18 } = i;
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
    let neg_h27 = &k.neg(h27);
    let f30 = k.mul(xbar, neg_h27);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m9 = &k.mul(xbar, m6);
    let m12 = &k.mul(xbar, m9);
    let m13 = &k.mul(xbar, ybar);
    let m15 = &k.mul(xbar, m12);
    let m16 = &k.mul(xbar, m13);
    let m18 = &k.mul(xbar, m15);
    let I18 = &k.add(&k.add(alpha18, m18), &k.dot(
        [alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha12, alpha15],
        [m16, m15, m13, m12, ybar, m9, m6, xbar],
    ));

    // alpha_y, made monic.
    let joint = &k.mul(alpha2, I18);
    let joint_inv = &k.inv(joint)
        .ok_or(Guard::new("Step 1's leading coefficient of alpha_y or Step 1's I(point)"))?;
    let alpha2_inv = &k.mul(I18, joint_inv);
    let mu3 = &k.mul(alpha5, alpha2_inv);
    let mu6 = &k.mul(alpha8, alpha2_inv);

    // The columns of the remaining system: rN is x^N alpha_x modulo alpha_y.
    let q3 = &k.sub(alpha3, mu3);
    let q6 = &k.sub(&k.sub(alpha6, mu6), &k.mul(mu3, q3));
    let q9 = &k.sub(alpha9, &k.dot([mu3, mu6], [q6, q3]));
    let q12 = &k.sub(alpha12, &k.dot([mu3, mu6], [q9, q6]));
    let r0_15 = &k.sub(alpha15, &k.dot([mu3, mu6], [q12, q9]));
    let r0_18 = &k.sub(alpha18, &k.mul(mu6, q12));
    let r1_18 = &k.sub(r0_18, &k.mul(mu3, r0_15));
    let neg_r0_15 = &k.neg(r0_15);
    let r1_21 = &k.mul(mu6, neg_r0_15);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let C36 = &k.dot([r0_18, neg_r0_15], [r1_18, r1_21]);
    let C36_inv = &k.inv(C36).ok_or(Guard::new("Step 1's resultant C36"))?;

    // The paper's b: the coefficients of N.
    let b2 = &k.mul(neg_r0_15, C36_inv);
    let b5 = &k.mul(r1_18, C36_inv);
    let u0 = &k.mul(alpha2_inv, b2);
    let u3 = &k.mul(alpha2_inv, b5);
    let b3 = &k.add(u3, &k.mul(q3, u0));
    let b6 = &k.dot([q3, q6], [u3, u0]);
    let b9 = &k.dot([q6, q9], [u3, u0]);
    let b12 = &k.dot([q9, q12], [u3, u0]);
    let b15 = &k.dot([q12, r0_15], [u3, u0]);

    // The paper's a: the coefficients of M, from the triangular block of alpha_x.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_u0 = &k.neg(u0);
    let a3 = &k.sub(&k.mul(h3_minus_alpha3, neg_u0), b3);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let neg_b3 = &k.neg(b3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.sub(&k.dot([h3, neg_u0, a3], [neg_b3, h6_minus_alpha6, neg_alpha3]), b6);
    let h9_minus_alpha9 = &k.sub(h9, alpha9);
    let neg_a3 = &k.neg(a3);
    let neg_h3 = &k.neg(h3);
    let a9 = &k.sub(&k.dot(
        [h6, alpha6, b6, neg_u0, neg_alpha3],
        [neg_b3, neg_a3, neg_h3, h9_minus_alpha9, a6],
    ), b9);
    let h12_minus_alpha12 = &k.sub(h12, alpha12);
    let neg_h6 = &k.neg(h6);
    let neg_alpha6 = &k.neg(alpha6);
    let a12 = &k.sub(&k.dot(
        [h9, alpha9, b6, b9, neg_u0, neg_alpha3, a6],
        [neg_b3, neg_a3, neg_h6, neg_h3, h12_minus_alpha12, a9, neg_alpha6],
    ), b12);
    let h15_minus_alpha15 = &k.sub(h15, alpha15);
    let neg_b6 = &k.neg(b6);
    let neg_a6 = &k.neg(a6);
    let a15 = &k.sub(&k.dot(
        [h9, h12, alpha9, alpha12, b9, b12, neg_u0, neg_alpha3, a9],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_h6, neg_h3, h15_minus_alpha15, a12, neg_alpha6],
    ), b15);
    let h18_minus_alpha18 = &k.sub(h18, alpha18);
    let neg_h9 = &k.neg(h9);
    let neg_alpha9 = &k.neg(alpha9);
    let a18 = &k.dot(
        [h12, h15, alpha12, alpha15, b9, b12, b15, neg_u0, neg_alpha3, a9, neg_alpha6],
        [neg_b6, neg_b3, neg_a6, neg_a3, neg_h9, neg_h6, neg_h3, h18_minus_alpha18, a15, neg_alpha9, a12],
    );
    let neg_b9 = &k.neg(b9);
    let neg_a9 = &k.neg(a9);
    let a21 = &k.dot(
        [h12, h15, h18, h21, alpha12, alpha15, alpha18, b12, b15, neg_alpha3, neg_alpha6, a12],
        [neg_b9, neg_b6, neg_b3, neg_u0, neg_a9, neg_a6, neg_a3, neg_h9, neg_h6, a18, a15, neg_alpha9],
    );

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot(
        [h9, h12, h15, h18, h21, h24, alpha3, alpha6, alpha9, alpha12, alpha15, alpha18],
        [b15, b12, b9, b6, b3, u0, a21, a18, a15, a12, a9, a6],
    );
    let gammabar3 = &k.dot([h21, h24, alpha5, alpha8], [b5, b2, a21, a18]);
    let gammabar4 = &k.dot(
        [h12, h15, h18, h21, h24, h27, alpha6, alpha9, alpha12, alpha15, alpha18],
        [b15, b12, b9, b6, b3, u0, a21, a18, a15, a12, a9],
    );
    let gammabar6 = &k.dot([h24, h27, alpha8], [b5, b2, a21]);
    let gammabar7 = &k.dot(
        [h15, h18, h21, h24, h27, alpha9, alpha12, alpha15, alpha18],
        [b15, b12, b9, b6, b3, a21, a18, a15, a12],
    );
    let gammabar9 = &k.mul(h27, b5);
    let gammabar10 = &k.dot([h18, h21, h24, h27, alpha12, alpha15, alpha18], [b15, b12, b9, b6, a21, a18, a15]);
    let gammabar13 = &k.dot([h21, h24, h27, alpha15, alpha18], [b15, b12, b9, a21, a18]);
    let gammabar16 = &k.dot([h24, h27, alpha18], [b15, b12, a21]);
    let gammabar19 = &k.mul(h27, b15);

    // G = G~ - c I, where c = G~ / I at the point.
    let m16_plus_gammabar16 = &k.add(m16, gammabar16);
    let G19 = &k.add(gammabar19, &k.dot(
        [xbar, ybar, m6, m9, m12, m13, m15, m16, m18],
        [m16_plus_gammabar16, gammabar9, gammabar13, gammabar10, gammabar7, gammabar6, gammabar4, gammabar3,
         gammabar1],
    ));
    let I18_inv = &k.mul(alpha2, joint_inv);
    let c1 = &k.mul(G19, I18_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));
    let gamma9 = k.sub(gammabar9, &k.mul(alpha8, c1));
    let gamma10 = k.sub(gammabar10, &k.mul(alpha9, c1));
    let gamma13 = k.sub(gammabar13, &k.mul(alpha12, c1));
    let gamma16 = k.sub(gammabar16, &k.mul(alpha15, c1));
    let gamma19 = k.sub(gammabar19, &k.mul(alpha18, c1));

    Ok((
        F { f3, f6, f9, f12, f15, f18, f21, f24, f27, f30 },
        G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma13, gamma16, gamma19 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 208M + 3S + 238A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, lambda24, lambda27,..
    } = curve;
    let F { f3, f6, f9, f12, f15, f18, f21, f24, f27, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma13, gamma16, gamma19 } = g;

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
    let s23 = &k.dot([gamma13, gamma16, gamma19], [twice_gamma10, twice_gamma7, twice_gamma4]);
    let s26 = &k.dot([gamma13, gamma16, gamma19], [gamma13, twice_gamma10, twice_gamma7]);
    let t1 = &k.sub(lambda1, gamma1);
    let t4 = &k.sub(&k.add(lambda4, &k.mul(lambda1, gamma3)), gamma4);
    let t7 = &k.sub(&k.add(lambda7, &k.dot([lambda1, lambda4], [gamma6, gamma3])), gamma7);
    let t10 = &k.sub(&k.add(lambda10, &k.dot([lambda1, lambda4, lambda7], [gamma9, gamma6, gamma3])), gamma10);
    let t13 = &k.sub(&k.dot([lambda4, lambda7, lambda10], [gamma9, gamma6, gamma3]), gamma13);
    let t16 = &k.sub(&k.dot([lambda7, lambda10], [gamma9, gamma6]), gamma16);
    let t19 = &k.sub(&k.mul(lambda10, gamma9), gamma19);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(gamma3, gamma3);
    let u6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let u9 = &k.add(&k.add(gamma9, gamma9), &k.mul(gamma6, twice_gamma3));
    let u12 = &k.dot([gamma6, gamma9], [gamma6, twice_gamma3]);
    let twice_gamma6 = &k.add(gamma6, gamma6);
    let u15 = &k.mul(gamma9, twice_gamma6);
    let u18 = &k.square(gamma9);
    let v3 = &k.sub(&k.add(lambda3, gamma3), &k.mul(lambda2, gamma1));
    let neg_gamma3 = &k.neg(gamma3);
    let v6 = &k.sub(&k.add(lambda6, gamma6), &k.dot([lambda2, lambda3, lambda5], [gamma4, neg_gamma3, gamma1]));
    let neg_gamma6 = &k.neg(gamma6);
    let v9 = &k.sub(&k.add(lambda9, gamma9), &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let neg_gamma9 = &k.neg(gamma9);
    let v12 = &k.sub(lambda12, &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8, lambda9, lambda11],
        [gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v15 = &k.sub(lambda15, &k.dot(
        [lambda2, lambda5, lambda6, lambda8, lambda9, lambda11, lambda12, lambda14],
        [gamma13, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v18 = &k.sub(lambda18, &k.dot(
        [lambda2, lambda5, lambda8, lambda9, lambda11, lambda12, lambda14, lambda15, lambda17],
        [gamma16, gamma13, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v21 = &k.sub(lambda21, &k.dot(
        [lambda2, lambda5, lambda8, lambda11, lambda12, lambda14, lambda15, lambda17, lambda18, lambda20],
        [gamma19, gamma16, gamma13, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v24 = &k.sub(lambda24, &k.dot(
        [lambda5, lambda8, lambda11, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21],
        [gamma19, gamma16, gamma13, gamma10, neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3],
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
    let c21 = &k.add(v21, &k.dot(
        [s2, s5, s8, s11, s14, s17, s20, u3, u6, u9, u12, u15, u18],
        [t19, t16, t13, t10, t7, t4, t1, v18, v15, v12, v9, v6, v3],
    ));
    let c24 = &k.add(v24, &k.dot(
        [s5, s8, s11, s14, s17, s20, s23, u3, u6, u9, u12, u15, u18],
        [t19, t16, t13, t10, t7, t4, t1, v21, v18, v15, v12, v9, v6],
    ));
    let neg_lambda20 = &k.neg(lambda20);
    let neg_lambda17 = &k.neg(lambda17);
    let neg_lambda14 = &k.neg(lambda14);
    let neg_lambda11 = &k.neg(lambda11);
    let neg_lambda8 = &k.neg(lambda8);
    let c27 = &k.add(lambda27, &k.dot(
        [lambda18, lambda21, lambda24, gamma7, gamma10, gamma13, gamma16, gamma19, s8, s11, s14, s17, s20, s23,
         s26, u3, u6, u9, u12, u15, u18],
        [gamma9, gamma6, gamma3, neg_lambda20, neg_lambda17, neg_lambda14, neg_lambda11, neg_lambda8, t19, t16,
         t13, t10, t7, t4, t1, v24, v21, v18, v15, v12, v9],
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

    H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27,
    }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C57 is zero.
///
/// Cost: 1I + 138M + 121A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27,
    } = h_star;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma13, gamma16, gamma19 } = g;

    // The columns of the remaining system: rN is x^N gamma_x modulo gamma_y.
    let q4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let q7 = &k.sub(gamma7, &k.dot([gamma1, gamma3], [gamma6, q4]));
    let q10 = &k.sub(gamma10, &k.dot([gamma1, gamma3, gamma6], [gamma9, q7, q4]));
    let r0_13 = &k.sub(gamma13, &k.dot([gamma3, gamma6, gamma9], [q10, q7, q4]));
    let r0_16 = &k.sub(gamma16, &k.dot([gamma6, gamma9], [q10, q7]));
    let r0_19 = &k.sub(gamma19, &k.mul(gamma9, q10));
    let r1_16 = &k.sub(r0_16, &k.mul(gamma3, r0_13));
    let r1_19 = &k.sub(r0_19, &k.mul(gamma6, r0_13));
    let neg_gamma9 = &k.neg(gamma9);
    let r1_22 = &k.mul(r0_13, neg_gamma9);
    let r2_19 = &k.sub(r1_19, &k.mul(gamma3, r1_16));
    let r2_22 = &k.sub(r1_22, &k.mul(gamma6, r1_16));
    let r2_25 = &k.mul(r1_16, neg_gamma9);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r1_16 = &k.neg(r1_16);
    let D12_38 = &k.dot([r1_19, r2_22], [r2_19, neg_r1_16]);
    let neg_r0_13 = &k.neg(r0_13);
    let D02_35 = &k.dot([r0_16, r2_22], [r2_19, neg_r0_13]);
    let D01_32 = &k.dot([r0_16, r1_19], [r1_16, neg_r0_13]);
    let neg_r1_22 = &k.neg(r1_22);
    let C57 = &k.dot([r0_19, r2_25, D02_35], [D12_38, D01_32, neg_r1_22]);
    let C57_inv = &k.inv(C57).ok_or(Guard::new("Step 3's resultant C57"))?;

    // The paper's b: the coefficients of N.
    let neg_C57_inv = &k.neg(C57_inv);
    let b0 = &k.mul(D01_32, neg_C57_inv);
    let b3 = &k.mul(D02_35, C57_inv);
    let b6 = &k.mul(D12_38, neg_C57_inv);
    let b1 = &k.mul(gamma1, b0);
    let b4 = &k.dot([gamma1, q4], [b3, b0]);
    let b7 = &k.dot([gamma1, q4, q7], [b6, b3, b0]);
    let b10 = &k.dot([q4, q7, q10], [b6, b3, b0]);
    let b13 = &k.dot([q7, q10, r0_13], [b6, b3, b0]);
    let b16 = &k.dot([q10, r0_13, r1_16], [b6, b3, b0]);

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
    let a9 = &k.dot(
        [hbar3, hbar6, neg_b0, a3, neg_gamma3],
        [neg_b6, neg_b3, hbar9_minus_gamma9, neg_gamma6, a6],
    );
    let a12 = &k.dot(
        [hbar6, hbar9, hbar12, neg_gamma9, neg_gamma3, a6],
        [neg_b6, neg_b3, neg_b0, a3, a9, neg_gamma6],
    );
    let a15 = &k.dot(
        [hbar9, hbar12, hbar15, neg_gamma9, neg_gamma3, neg_gamma6],
        [neg_b6, neg_b3, neg_b0, a6, a12, a9],
    );
    let a18 = &k.dot(
        [hbar12, hbar15, hbar18, neg_gamma9, neg_gamma3, neg_gamma6],
        [neg_b6, neg_b3, neg_b0, a9, a15, a12],
    );
    let a21 = &k.dot(
        [hbar15, hbar18, hbar21, neg_gamma9, neg_gamma3, neg_gamma6],
        [neg_b6, neg_b3, neg_b0, a12, a18, a15],
    );
    let a24 = &k.dot(
        [hbar18, hbar21, hbar24, neg_gamma9, neg_gamma3, neg_gamma6],
        [neg_b6, neg_b3, neg_b0, a15, a21, a18],
    );

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot([hbar21, hbar24, hbar27, gamma3, gamma6, gamma9], [b6, b3, b0, a24, a21, a18]);
    let alphabar3 = k.dot(
        [hbar12, hbar15, hbar18, hbar21, hbar24, hbar27, gamma4, gamma7, gamma10, gamma13, gamma16, gamma19],
        [b16, b13, b10, b7, b4, b1, a24, a21, a18, a15, a12, a9],
    );
    let alphabar5 = k.dot([hbar24, hbar27, gamma6, gamma9], [b6, b3, a24, a21]);
    let alphabar6 = k.dot(
        [hbar15, hbar18, hbar21, hbar24, hbar27, gamma7, gamma10, gamma13, gamma16, gamma19],
        [b16, b13, b10, b7, b4, a24, a21, a18, a15, a12],
    );
    let alphabar8 = k.dot([hbar27, gamma9], [b6, a24]);
    let alphabar9 = k.dot(
        [hbar18, hbar21, hbar24, hbar27, gamma10, gamma13, gamma16, gamma19],
        [b16, b13, b10, b7, a24, a21, a18, a15],
    );
    let alphabar12 = k.dot([hbar21, hbar24, hbar27, gamma13, gamma16, gamma19], [b16, b13, b10, a24, a21, a18]);
    let alphabar15 = k.dot([hbar24, hbar27, gamma16, gamma19], [b16, b13, a24, a21]);
    let alphabar18 = k.dot([hbar27, gamma19], [b16, a24]);

    Ok(I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha12: alphabar12, alpha15: alphabar15, alpha18: alphabar18,
    })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 176M + 3S + 219A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21,..
    } = curve;
    let H {
        h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21, h24: hbar24,
        h27: hbar27,
    } = h_star;
    let I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha9: alphabar9, alpha12: alphabar12, alpha15: alphabar15, alpha18: alphabar18,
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
    let s21 = &k.dot([alphabar12, alphabar15, alphabar18], [twice_alphabar9, twice_alphabar6, twice_alphabar3]);
    let s24 = &k.dot([alphabar12, alphabar15, alphabar18], [alphabar12, twice_alphabar9, twice_alphabar6]);
    let t3 = &k.sub(&k.mul(lambda1, alphabar2), alphabar3);
    let t6 = &k.sub(&k.dot([lambda1, lambda4], [alphabar5, alphabar2]), alphabar6);
    let t9 = &k.sub(&k.dot([lambda1, lambda4, lambda7], [alphabar8, alphabar5, alphabar2]), alphabar9);
    let t12 = &k.sub(&k.dot([lambda4, lambda7, lambda10], [alphabar8, alphabar5, alphabar2]), alphabar12);
    let t15 = &k.sub(&k.dot([lambda7, lambda10], [alphabar8, alphabar5]), alphabar15);
    let t18 = &k.sub(&k.mul(lambda10, alphabar8), alphabar18);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u4 = &k.square(alphabar2);
    let twice_alphabar2 = &k.add(alphabar2, alphabar2);
    let u7 = &k.mul(alphabar5, twice_alphabar2);
    let u10 = &k.dot([alphabar5, alphabar8], [alphabar5, twice_alphabar2]);
    let twice_alphabar5 = &k.add(alphabar5, alphabar5);
    let u13 = &k.mul(alphabar8, twice_alphabar5);
    let u16 = &k.square(alphabar8);
    let v2 = &k.sub(alphabar2, lambda2);
    let neg_alphabar3 = &k.neg(alphabar3);
    let v5 = &k.sub(&k.add(alphabar5, &k.dot([lambda2, lambda3], [neg_alphabar3, alphabar2])), lambda5);
    let neg_lambda2 = &k.neg(lambda2);
    let v8 = &k.sub(&k.add(alphabar8, &k.dot(
        [lambda3, lambda5, lambda6, alphabar6],
        [alphabar5, neg_alphabar3, alphabar2, neg_lambda2],
    )), lambda8);
    let neg_lambda5 = &k.neg(lambda5);
    let v11 = &k.sub(&k.dot(
        [lambda3, lambda6, lambda8, lambda9, alphabar6, alphabar9],
        [alphabar8, alphabar5, neg_alphabar3, alphabar2, neg_lambda5, neg_lambda2],
    ), lambda11);
    let neg_alphabar6 = &k.neg(alphabar6);
    let v14 = &k.sub(&k.dot(
        [lambda6, lambda8, lambda9, lambda11, lambda12, alphabar9, alphabar12],
        [alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda5, neg_lambda2],
    ), lambda14);
    let neg_lambda8 = &k.neg(lambda8);
    let v17 = &k.sub(&k.dot(
        [lambda9, lambda11, lambda12, lambda14, lambda15, alphabar9, alphabar12, alphabar15],
        [alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda8, neg_lambda5, neg_lambda2],
    ), lambda17);
    let neg_alphabar9 = &k.neg(alphabar9);
    let v20 = &k.sub(&k.dot(
        [lambda11, lambda12, lambda14, lambda15, lambda17, lambda18, alphabar12, alphabar15, alphabar18],
        [neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda8, neg_lambda5,
         neg_lambda2],
    ), lambda20);
    let neg_lambda11 = &k.neg(lambda11);
    let v23 = &k.dot(
        [lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, alphabar12, alphabar15, alphabar18],
        [neg_alphabar9, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda11,
         neg_lambda8, neg_lambda5],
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
    let c21 = &k.sub(&k.dot(
        [s3, s6, s9, s12, s15, s18, u4, u7, u10, u13, u16],
        [t18, t15, t12, t9, t6, t3, v17, v14, v11, v8, v5],
    ), s21);
    let c24 = &k.sub(&k.dot(
        [s6, s9, s12, s15, s18, s21, u4, u7, u10, u13, u16],
        [t18, t15, t12, t9, t6, t3, v20, v17, v14, v11, v8],
    ), s24);
    let neg_twice_alphabar12 = &k.sub(&k.neg(alphabar12), alphabar12);
    let neg_twice_alphabar9 = &k.sub(&k.neg(alphabar9), alphabar9);
    let c27 = &k.dot(
        [alphabar15, alphabar18, s9, s12, s15, s18, s21, s24, u4, u7, u10, u13, u16],
        [neg_twice_alphabar12, neg_twice_alphabar9, t18, t15, t12, t9, t6, t3, v23, v20, v17, v14, v11],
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

    H {
        h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12, h15: htilde15, h18: htilde18, h21: htilde21,
        h24: htilde24, h27: htilde27,
    }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) or Step 1's resultant C36 or Step
/// 3's resultant C57 is zero.
///
/// Cost: 3I + 698M + 7S + 746A.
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
