// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,7. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C20 is zero.
///
/// Cost: 1I + 92M + 2S + 80A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12, h15, h18 } = h;
    let I { alpha2, alpha3, alpha5, alpha6, alpha9, alpha12 } = i;
    let Point { x: xbar, y: ybar } = point;

    // F = (x - xbar) H.
    let f3 = k.sub(h3, xbar);
    let f6 = k.sub(h6, &k.mul(h3, xbar));
    let f9 = k.sub(h9, &k.mul(h6, xbar));
    let f12 = k.sub(h12, &k.mul(h9, xbar));
    let f15 = k.sub(h15, &k.mul(h12, xbar));
    let f18 = k.sub(h18, &k.mul(h15, xbar));
    let neg_h18 = &k.neg(h18);
    let f21 = k.mul(xbar, neg_h18);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m9 = &k.mul(xbar, m6);
    let m10 = &k.mul(xbar, ybar);
    let m12 = &k.mul(xbar, m9);
    let I12 = &k.add(&k.add(alpha12, m12), &k.dot(
        [alpha2, alpha3, alpha5, alpha6, alpha9],
        [m10, m9, ybar, m6, xbar],
    ));

    // The columns of the remaining system: rN is x^N alpha_y modulo alpha_x.
    let r3_5 = &k.sub(alpha5, &k.mul(alpha2, alpha3));
    let neg_alpha2 = &k.neg(alpha2);
    let r3_8 = &k.mul(alpha6, neg_alpha2);
    let r3_11 = &k.mul(alpha9, neg_alpha2);
    let r3_14 = &k.mul(alpha12, neg_alpha2);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let D23_10 = &k.dot([alpha5, neg_alpha2], [r3_5, r3_8]);
    let D13_7 = &k.mul(alpha2, r3_5);
    let D12_4 = &k.square(alpha2);
    let D123_15 = &k.dot([alpha5, r3_11], [D23_10, D12_4]);
    let D023_12 = &k.mul(alpha2, D23_10);
    let D013_9 = &k.mul(alpha2, D13_7);
    let D012_6 = &k.mul(alpha2, D12_4);
    let neg_r3_14 = &k.neg(r3_14);
    let C20 = &k.dot([alpha5, D012_6], [D123_15, neg_r3_14]);
    let joint = &k.mul(I12, C20);
    let joint_inv = &k.inv(joint).ok_or(Guard::new("Step 1's I(point) or Step 1's resultant C20"))?;
    let C20_inv = &k.mul(I12, joint_inv);

    // The paper's b: the coefficients of N.
    let b0 = &k.mul(D012_6, C20_inv);
    let neg_C20_inv = &k.neg(C20_inv);
    let b3 = &k.mul(D013_9, neg_C20_inv);
    let b6 = &k.mul(D023_12, C20_inv);
    let b9 = &k.mul(D123_15, neg_C20_inv);
    let b2 = &k.mul(alpha2, b0);

    // The paper's a: the coefficients of M, from the triangular block of alpha_x.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(h3_minus_alpha3, neg_b0), b3);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let neg_h3 = &k.neg(h3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.sub(&k.dot([b3, neg_b0, a3], [neg_h3, h6_minus_alpha6, neg_alpha3]), b6);
    let h9_minus_alpha9 = &k.sub(h9, alpha9);
    let neg_b3 = &k.neg(b3);
    let neg_alpha6 = &k.neg(alpha6);
    let a9 = &k.sub(&k.dot(
        [h6, b6, neg_b0, a3, neg_alpha3],
        [neg_b3, neg_h3, h9_minus_alpha9, neg_alpha6, a6],
    ), b9);
    let h12_minus_alpha12 = &k.sub(h12, alpha12);
    let neg_a3 = &k.neg(a3);
    let neg_h6 = &k.neg(h6);
    let a12 = &k.dot(
        [h9, alpha9, b6, b9, neg_b0, neg_alpha3, a6],
        [neg_b3, neg_a3, neg_h6, neg_h3, h12_minus_alpha12, a9, neg_alpha6],
    );

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot(
        [h6, h9, h12, h15, alpha3, alpha6, alpha9, alpha12],
        [b9, b6, b3, b0, a12, a9, a6, a3],
    );
    let gammabar3 = &k.dot([h15, alpha5], [b2, a12]);
    let gammabar4 = &k.dot([h9, h12, h15, h18, alpha6, alpha9, alpha12], [b9, b6, b3, b0, a12, a9, a6]);
    let gammabar6 = &k.mul(h18, b2);
    let gammabar7 = &k.dot([h12, h15, h18, alpha9, alpha12], [b9, b6, b3, a12, a9]);
    let gammabar10 = &k.dot([h15, h18, alpha12], [b9, b6, a12]);
    let gammabar13 = &k.mul(h18, b9);

    // G = G~ - c I, where c = G~ / I at the point.
    let m10_plus_gammabar10 = &k.add(m10, gammabar10);
    let G13 = &k.add(gammabar13, &k.dot(
        [xbar, ybar, m6, m9, m10, m12],
        [m10_plus_gammabar10, gammabar6, gammabar7, gammabar4, gammabar3, gammabar1],
    ));
    let I12_inv = &k.mul(C20, joint_inv);
    let c1 = &k.mul(G13, I12_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));
    let gamma10 = k.sub(gammabar10, &k.mul(alpha9, c1));
    let gamma13 = k.sub(gammabar13, &k.mul(alpha12, c1));

    Ok((
        F { f3, f6, f9, f12, f15, f18, f21 },
        G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma10, gamma13 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 94M + 3S + 116A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda11, lambda12,
        lambda14, lambda15, lambda18,..
    } = curve;
    let F { f3, f6, f9, f12, f15, f18, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma10, gamma13 } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let s5 = &k.mul(gamma4, twice_gamma1);
    let s8 = &k.dot([gamma4, gamma7], [gamma4, twice_gamma1]);
    let twice_gamma4 = &k.add(gamma4, gamma4);
    let s11 = &k.dot([gamma7, gamma10], [twice_gamma4, twice_gamma1]);
    let s14 = &k.dot([gamma7, gamma10, gamma13], [gamma7, twice_gamma4, twice_gamma1]);
    let twice_gamma7 = &k.add(gamma7, gamma7);
    let s17 = &k.dot([gamma10, gamma13], [twice_gamma7, twice_gamma4]);
    let t1 = &k.sub(lambda1, gamma1);
    let t4 = &k.sub(&k.add(lambda4, &k.mul(lambda1, gamma3)), gamma4);
    let t7 = &k.sub(&k.add(lambda7, &k.dot([lambda1, lambda4], [gamma6, gamma3])), gamma7);
    let t10 = &k.sub(&k.dot([lambda4, lambda7], [gamma6, gamma3]), gamma10);
    let t13 = &k.sub(&k.mul(lambda7, gamma6), gamma13);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(gamma3, gamma3);
    let u6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let u9 = &k.mul(gamma6, twice_gamma3);
    let u12 = &k.square(gamma6);
    let v3 = &k.sub(&k.add(lambda3, gamma3), &k.mul(lambda2, gamma1));
    let neg_gamma3 = &k.neg(gamma3);
    let v6 = &k.sub(&k.add(lambda6, gamma6), &k.dot([lambda2, lambda3, lambda5], [gamma4, neg_gamma3, gamma1]));
    let neg_gamma6 = &k.neg(gamma6);
    let v9 = &k.sub(lambda9, &k.dot(
        [lambda2, lambda3, lambda5, lambda6, lambda8],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v12 = &k.sub(lambda12, &k.dot(
        [lambda2, lambda5, lambda6, lambda8, lambda9, lambda11],
        [gamma10, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));
    let v15 = &k.sub(lambda15, &k.dot(
        [lambda2, lambda5, lambda8, lambda9, lambda11, lambda12, lambda14],
        [gamma13, gamma10, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1],
    ));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(&k.add(u3, v3), &k.mul(s2, t1));
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s2, s5, u3], [t4, t1, v3]));
    let c9 = &k.add(&k.add(u9, v9), &k.dot([s2, s5, s8, u3, u6], [t7, t4, t1, v6, v3]));
    let c12 = &k.add(&k.add(u12, v12), &k.dot([s2, s5, s8, s11, u3, u6, u9], [t10, t7, t4, t1, v9, v6, v3]));
    let c15 = &k.add(v15, &k.dot(
        [s2, s5, s8, s11, s14, u3, u6, u9, u12],
        [t13, t10, t7, t4, t1, v12, v9, v6, v3],
    ));
    let neg_lambda14 = &k.neg(lambda14);
    let neg_lambda11 = &k.neg(lambda11);
    let neg_lambda8 = &k.neg(lambda8);
    let neg_lambda5 = &k.neg(lambda5);
    let c18 = &k.add(lambda18, &k.dot(
        [lambda12, lambda15, gamma4, gamma7, gamma10, gamma13, s5, s8, s11, s14, s17, u3, u6, u9, u12],
        [gamma6, gamma3, neg_lambda14, neg_lambda11, neg_lambda8, neg_lambda5, t13, t10, t7, t4, t1, v15, v12,
         v9, v6],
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

    H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18 }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C26 is zero.
///
/// Cost: 1I + 61M + 51A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18 } = h_star;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma10, gamma13 } = g;

    // The columns of the remaining system: rN is x^N gamma_x modulo gamma_y.
    let q4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let q7 = &k.sub(gamma7, &k.dot([gamma1, gamma3], [gamma6, q4]));
    let r0_10 = &k.sub(gamma10, &k.dot([gamma3, gamma6], [q7, q4]));
    let r0_13 = &k.sub(gamma13, &k.mul(gamma6, q7));
    let r1_13 = &k.sub(r0_13, &k.mul(gamma3, r0_10));
    let neg_gamma6 = &k.neg(gamma6);
    let r1_16 = &k.mul(r0_10, neg_gamma6);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r0_10 = &k.neg(r0_10);
    let C26 = &k.dot([r0_13, r1_16], [r1_13, neg_r0_10]);
    let C26_inv = &k.inv(C26).ok_or(Guard::new("Step 3's resultant C26"))?;

    // The paper's b: the coefficients of N.
    let b0 = &k.mul(r0_10, C26_inv);
    let neg_r1_13 = &k.neg(r1_13);
    let b3 = &k.mul(C26_inv, neg_r1_13);
    let b1 = &k.mul(gamma1, b0);
    let b4 = &k.dot([gamma1, q4], [b3, b0]);
    let b7 = &k.dot([q4, q7], [b3, b0]);
    let b10 = &k.dot([q7, r0_10], [b3, b0]);

    // The paper's a: the coefficients of M, from the triangular block of gamma_y.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(hbar3_minus_gamma3, neg_b0), b3);
    let hbar6_minus_gamma6 = &k.sub(hbar6, gamma6);
    let neg_b3 = &k.neg(b3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.dot([hbar3, neg_b0, a3], [neg_b3, hbar6_minus_gamma6, neg_gamma3]);
    let a9 = &k.dot([hbar6, hbar9, neg_gamma6, neg_gamma3], [neg_b3, neg_b0, a3, a6]);
    let a12 = &k.dot([hbar9, hbar12, neg_gamma6, neg_gamma3], [neg_b3, neg_b0, a6, a9]);
    let a15 = &k.dot([hbar12, hbar15, neg_gamma6, neg_gamma3], [neg_b3, neg_b0, a9, a12]);

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot([hbar15, hbar18, gamma3, gamma6], [b3, b0, a15, a12]);
    let alphabar3 = k.dot(
        [hbar9, hbar12, hbar15, hbar18, gamma4, gamma7, gamma10, gamma13],
        [b10, b7, b4, b1, a15, a12, a9, a6],
    );
    let alphabar5 = k.dot([hbar18, gamma6], [b3, a15]);
    let alphabar6 = k.dot([hbar12, hbar15, hbar18, gamma7, gamma10, gamma13], [b10, b7, b4, a15, a12, a9]);
    let alphabar9 = k.dot([hbar15, hbar18, gamma10, gamma13], [b10, b7, a15, a12]);
    let alphabar12 = k.dot([hbar18, gamma13], [b10, a15]);

    Ok(I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha9: alphabar9,
        alpha12: alphabar12,
    })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 72M + 3S + 102A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda11, lambda12,
        lambda14,..
    } = curve;
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18 } = h_star;
    let I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha9: alphabar9,
        alpha12: alphabar12,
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
    let s15 = &k.dot([alphabar9, alphabar12], [twice_alphabar6, twice_alphabar3]);
    let t3 = &k.sub(&k.mul(lambda1, alphabar2), alphabar3);
    let t6 = &k.sub(&k.dot([lambda1, lambda4], [alphabar5, alphabar2]), alphabar6);
    let t9 = &k.sub(&k.dot([lambda4, lambda7], [alphabar5, alphabar2]), alphabar9);
    let t12 = &k.sub(&k.mul(lambda7, alphabar5), alphabar12);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u4 = &k.square(alphabar2);
    let twice_alphabar2 = &k.add(alphabar2, alphabar2);
    let u7 = &k.mul(alphabar5, twice_alphabar2);
    let u10 = &k.square(alphabar5);
    let v2 = &k.sub(alphabar2, lambda2);
    let neg_lambda2 = &k.neg(lambda2);
    let v5 = &k.sub(&k.add(alphabar5, &k.dot([lambda3, alphabar3], [alphabar2, neg_lambda2])), lambda5);
    let neg_alphabar3 = &k.neg(alphabar3);
    let v8 = &k.sub(&k.dot(
        [lambda3, lambda5, lambda6, alphabar6],
        [alphabar5, neg_alphabar3, alphabar2, neg_lambda2],
    ), lambda8);
    let neg_lambda5 = &k.neg(lambda5);
    let v11 = &k.sub(&k.dot(
        [lambda6, lambda8, lambda9, alphabar6, alphabar9],
        [alphabar5, neg_alphabar3, alphabar2, neg_lambda5, neg_lambda2],
    ), lambda11);
    let neg_alphabar6 = &k.neg(alphabar6);
    let v14 = &k.sub(&k.dot(
        [lambda8, lambda9, lambda11, lambda12, alphabar9, alphabar12],
        [neg_alphabar6, alphabar5, neg_alphabar3, alphabar2, neg_lambda5, neg_lambda2],
    ), lambda14);

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.sub(t3, s3);
    let c6 = &k.sub(&k.add(t6, &k.dot([s3, u4], [t3, v2])), s6);
    let c9 = &k.sub(&k.add(t9, &k.dot([s3, s6, u4, u7], [t6, t3, v5, v2])), s9);
    let c12 = &k.sub(&k.add(t12, &k.dot([s3, s6, s9, u4, u7, u10], [t9, t6, t3, v8, v5, v2])), s12);
    let c15 = &k.sub(&k.dot([s3, s6, s9, s12, u4, u7, u10], [t12, t9, t6, t3, v11, v8, v5]), s15);
    let neg_alphabar9 = &k.neg(alphabar9);
    let neg_twice_alphabar6 = &k.sub(&k.neg(alphabar6), alphabar6);
    let c18 = &k.dot(
        [alphabar9, alphabar12, s6, s9, s12, s15, u4, u7, u10],
        [neg_alphabar9, neg_twice_alphabar6, t12, t9, t6, t3, v14, v11, v8],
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

    H { h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12, h15: htilde15, h18: htilde18 }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C20 or Step 3's resultant C26 is zero.
///
/// Cost: 2I + 319M + 8S + 349A.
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
