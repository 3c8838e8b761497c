// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,8. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C28 is zero.
///
/// Cost: 1I + 102M + 1S + 86A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12, h15, h18, h21 } = h;
    let I { alpha2, alpha3, alpha5, alpha6, alpha8, alpha11, alpha14 } = i;
    let Point { x: xbar, y: ybar } = point;

    // F = (x - xbar) H.
    let f3 = k.sub(h3, xbar);
    let f6 = k.sub(h6, &k.mul(h3, xbar));
    let f9 = k.sub(h9, &k.mul(h6, xbar));
    let f12 = k.sub(h12, &k.mul(h9, xbar));
    let f15 = k.sub(h15, &k.mul(h12, xbar));
    let f18 = k.sub(h18, &k.mul(h15, xbar));
    let f21 = k.sub(h21, &k.mul(h18, xbar));
    let neg_h21 = &k.neg(h21);
    let f24 = k.mul(xbar, neg_h21);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m9 = &k.mul(xbar, m6);
    let m11 = &k.mul(xbar, ybar);
    let m12 = &k.mul(xbar, m9);
    let m14 = &k.mul(xbar, m11);
    let I14 = &k.add(&k.add(alpha14, m14), &k.dot(
        [alpha2, alpha3, alpha5, alpha6, alpha8, alpha11],
        [m12, m11, m9, ybar, m6, xbar],
    ));

    // The columns of the remaining system: rN is x^N alpha_x modulo alpha_y.
    let q5 = &k.sub(alpha5, &k.mul(alpha2, alpha3));
    let q8 = &k.sub(alpha8, &k.dot([alpha2, alpha3], [alpha6, q5]));
    let r0_11 = &k.sub(alpha11, &k.dot([alpha3, alpha6], [q8, q5]));
    let r0_14 = &k.sub(alpha14, &k.mul(alpha6, q8));
    let r1_14 = &k.sub(r0_14, &k.mul(alpha3, r0_11));
    let neg_alpha6 = &k.neg(alpha6);
    let r1_17 = &k.mul(r0_11, neg_alpha6);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r0_11 = &k.neg(r0_11);
    let C28 = &k.dot([r0_14, r1_17], [r1_14, neg_r0_11]);
    let joint = &k.mul(I14, C28);
    let joint_inv = &k.inv(joint).ok_or(Guard::new("Step 1's I(point) or Step 1's resultant C28"))?;
    let C28_inv = &k.mul(I14, joint_inv);

    // The paper's b: the coefficients of N.
    let b0 = &k.mul(r0_11, C28_inv);
    let neg_r1_14 = &k.neg(r1_14);
    let b3 = &k.mul(C28_inv, neg_r1_14);
    let b2 = &k.mul(alpha2, b0);
    let b5 = &k.dot([alpha2, q5], [b3, b0]);
    let b8 = &k.dot([q5, q8], [b3, b0]);
    let b11 = &k.dot([q8, r0_11], [b3, b0]);

    // The paper's a: the coefficients of M, from the triangular block of alpha_y.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(h3_minus_alpha3, neg_b0), b3);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let neg_b3 = &k.neg(b3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.dot([h3, neg_b0, a3], [neg_b3, h6_minus_alpha6, neg_alpha3]);
    let a9 = &k.dot([h6, h9, neg_alpha6, neg_alpha3], [neg_b3, neg_b0, a3, a6]);
    let a12 = &k.dot([h9, h12, neg_alpha6, neg_alpha3], [neg_b3, neg_b0, a6, a9]);
    let a15 = &k.dot([h12, h15, neg_alpha6, neg_alpha3], [neg_b3, neg_b0, a9, a12]);

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot([h15, h18, alpha3, alpha6], [b3, b0, a15, a12]);
    let gammabar3 = &k.dot(
        [h9, h12, h15, h18, alpha5, alpha8, alpha11, alpha14],
        [b11, b8, b5, b2, a15, a12, a9, a6],
    );
    let gammabar4 = &k.dot([h18, h21, alpha6], [b3, b0, a15]);
    let gammabar6 = &k.dot([h12, h15, h18, h21, alpha8, alpha11, alpha14], [b11, b8, b5, b2, a15, a12, a9]);
    let gammabar7 = &k.mul(h21, b3);
    let gammabar9 = &k.dot([h15, h18, h21, alpha11, alpha14], [b11, b8, b5, a15, a12]);
    let gammabar12 = &k.dot([h18, h21, alpha14], [b11, b8, a15]);
    let gammabar15 = &k.mul(h21, b11);

    // G = G~ - c I, where c = G~ / I at the point.
    let m12_plus_gammabar12 = &k.add(m12, gammabar12);
    let G15 = &k.add(gammabar15, &k.dot(
        [xbar, ybar, m6, m9, m11, m12, m14],
        [m12_plus_gammabar12, gammabar7, gammabar9, gammabar6, gammabar4, gammabar3, gammabar1],
    ));
    let I14_inv = &k.mul(C28, joint_inv);
    let c1 = &k.mul(G15, I14_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));
    let gamma9 = k.sub(gammabar9, &k.mul(alpha8, c1));
    let gamma12 = k.sub(gammabar12, &k.mul(alpha11, c1));
    let gamma15 = k.sub(gammabar15, &k.mul(alpha14, c1));

    Ok((
        F { f3, f6, f9, f12, f15, f18, f21, f24 },
        G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma12, gamma15 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 124M + 3S + 160A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda12,
        lambda13, lambda15, lambda16, lambda18,..
    } = curve;
    let F { f3, f6, f9, f12, f15, f18, f21, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma12, gamma15 } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s3 = &k.add(gamma3, gamma3);
    let s6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let s9 = &k.add(&k.add(gamma9, gamma9), &k.mul(gamma6, twice_gamma3));
    let s12 = &k.add(&k.add(gamma12, gamma12), &k.dot([gamma6, gamma9], [gamma6, twice_gamma3]));
    let twice_gamma6 = &k.add(gamma6, gamma6);
    let s15 = &k.add(&k.add(gamma15, gamma15), &k.dot([gamma9, gamma12], [twice_gamma6, twice_gamma3]));
    let s18 = &k.dot([gamma9, gamma12, gamma15], [gamma9, twice_gamma6, twice_gamma3]);
    let t3 = &k.sub(&k.mul(lambda2, gamma1), gamma3);
    let t6 = &k.sub(&k.dot([lambda2, lambda5], [gamma4, gamma1]), gamma6);
    let t9 = &k.sub(&k.dot([lambda2, lambda5, lambda8], [gamma7, gamma4, gamma1]), gamma9);
    let t12 = &k.sub(&k.dot([lambda5, lambda8], [gamma7, gamma4]), gamma12);
    let t15 = &k.sub(&k.mul(lambda8, gamma7), gamma15);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let u5 = &k.mul(gamma4, twice_gamma1);
    let u8 = &k.dot([gamma4, gamma7], [gamma4, twice_gamma1]);
    let twice_gamma4 = &k.add(gamma4, gamma4);
    let u11 = &k.mul(gamma7, twice_gamma4);
    let u14 = &k.square(gamma7);
    let v1 = &k.sub(gamma1, lambda1);
    let neg_gamma3 = &k.neg(gamma3);
    let v4 = &k.sub(&k.add(gamma4, &k.dot([lambda1, lambda3], [neg_gamma3, gamma1])), lambda4);
    let neg_lambda1 = &k.neg(lambda1);
    let v7 = &k.sub(&k.add(gamma7, &k.dot(
        [lambda3, lambda4, lambda6, gamma6],
        [gamma4, neg_gamma3, gamma1, neg_lambda1],
    )), lambda7);
    let neg_lambda4 = &k.neg(lambda4);
    let v10 = &k.sub(&k.dot(
        [lambda3, lambda6, lambda7, lambda9, gamma6, gamma9],
        [gamma7, gamma4, neg_gamma3, gamma1, neg_lambda4, neg_lambda1],
    ), lambda10);
    let neg_gamma6 = &k.neg(gamma6);
    let v13 = &k.sub(&k.dot(
        [lambda6, lambda7, lambda9, lambda10, lambda12, gamma9, gamma12],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda4, neg_lambda1],
    ), lambda13);
    let neg_lambda7 = &k.neg(lambda7);
    let v16 = &k.sub(&k.dot(
        [lambda9, lambda10, lambda12, lambda13, lambda15, gamma9, gamma12, gamma15],
        [gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda7, neg_lambda4, neg_lambda1],
    ), lambda16);
    let neg_gamma9 = &k.neg(gamma9);
    let v19 = &k.dot(
        [lambda10, lambda12, lambda13, lambda15, lambda16, lambda18, gamma12, gamma15],
        [neg_gamma9, gamma7, neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda7, neg_lambda4],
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
    let c18 = &k.sub(&k.dot(
        [s3, s6, s9, s12, s15, u2, u5, u8, u11, u14],
        [t15, t12, t9, t6, t3, v16, v13, v10, v7, v4],
    ), s18);
    let neg_twice_gamma9 = &k.sub(&k.neg(gamma9), gamma9);
    let neg_twice_gamma6 = &k.sub(&k.neg(gamma6), gamma6);
    let c21 = &k.dot(
        [gamma12, gamma15, s6, s9, s12, s15, s18, u2, u5, u8, u11, u14],
        [neg_twice_gamma9, neg_twice_gamma6, t15, t12, t9, t6, t3, v19, v16, v13, v10, v7],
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

    H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21 }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C35 is zero.
///
/// Cost: 1I + 134M + 1S + 118A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21 } = h_star;
    let G { gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma12, gamma15 } = g;

    // The columns of the remaining system: rN is x^N gamma_y modulo gamma_x.
    let r3_4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let r3_7 = &k.sub(gamma7, &k.mul(gamma1, gamma6));
    let neg_gamma1 = &k.neg(gamma1);
    let r3_10 = &k.mul(gamma9, neg_gamma1);
    let r3_13 = &k.mul(gamma12, neg_gamma1);
    let r3_16 = &k.mul(gamma15, neg_gamma1);
    let r4_7 = &k.sub(r3_7, &k.mul(gamma3, r3_4));
    let r4_10 = &k.sub(r3_10, &k.mul(gamma6, r3_4));
    let r4_13 = &k.sub(r3_13, &k.mul(gamma9, r3_4));
    let r4_16 = &k.sub(r3_16, &k.mul(gamma12, r3_4));
    let neg_gamma15 = &k.neg(gamma15);
    let r4_19 = &k.mul(r3_4, neg_gamma15);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let neg_r3_4 = &k.neg(r3_4);
    let D34_14 = &k.dot([r3_7, r4_10], [r4_7, neg_r3_4]);
    let D24_11 = &k.dot([gamma4, neg_gamma1], [r4_7, r4_10]);
    let D23_8 = &k.dot([gamma4, r3_7], [r3_4, neg_gamma1]);
    let neg_r3_10 = &k.neg(r3_10);
    let D234_21 = &k.dot([gamma7, r4_13, D24_11], [D34_14, D23_8, neg_r3_10]);
    let D14_8 = &k.mul(gamma1, r4_7);
    let D13_5 = &k.mul(gamma1, r3_4);
    let D134_18 = &k.dot([gamma4, r4_13, neg_r3_10], [D34_14, D13_5, D14_8]);
    let D12_2 = &k.square(gamma1);
    let neg_gamma7 = &k.neg(gamma7);
    let D124_15 = &k.dot([gamma4, r4_13, D14_8], [D24_11, D12_2, neg_gamma7]);
    let D123_12 = &k.dot([gamma4, r3_10, D13_5], [D23_8, D12_2, neg_gamma7]);
    let neg_r4_16 = &k.neg(r4_16);
    let D1234_28 = &k.dot([gamma7, r3_13, D123_12], [D234_21, D124_15, neg_r4_16]);
    let D034_15 = &k.mul(gamma1, D34_14);
    let D024_12 = &k.mul(gamma1, D24_11);
    let D023_9 = &k.mul(gamma1, D23_8);
    let D0234_25 = &k.dot([gamma4, r3_13, neg_r4_16], [D234_21, D024_12, D023_9]);
    let D014_9 = &k.mul(gamma1, D14_8);
    let D013_6 = &k.mul(gamma1, D13_5);
    let D0134_22 = &k.dot([gamma4, r3_13, neg_gamma7, neg_r4_16], [D134_18, D014_9, D034_15, D013_6]);
    let D012_3 = &k.mul(gamma1, D12_2);
    let D0124_19 = &k.dot([gamma4, neg_gamma7, neg_r4_16], [D124_15, D024_12, D012_3]);
    let neg_D012_3 = &k.neg(D012_3);
    let D0123_16 = &k.dot([gamma4, r3_13, neg_gamma7], [D123_12, neg_D012_3, D023_9]);
    let neg_r3_16 = &k.neg(r3_16);
    let C35 = &k.dot([gamma7, r4_19, D0124_19], [D1234_28, D0123_16, neg_r3_16]);
    let C35_inv = &k.inv(C35).ok_or(Guard::new("Step 3's resultant C35"))?;

    // The paper's b: the coefficients of N.
    let neg_C35_inv = &k.neg(C35_inv);
    let b0 = &k.mul(D0123_16, neg_C35_inv);
    let b3 = &k.mul(D0124_19, C35_inv);
    let b6 = &k.mul(D0134_22, neg_C35_inv);
    let b9 = &k.mul(D0234_25, C35_inv);
    let b12 = &k.mul(D1234_28, neg_C35_inv);
    let b1 = &k.mul(gamma1, b0);
    let b4 = &k.dot([gamma1, r3_4], [b3, b0]);

    // The paper's a: the coefficients of M, from the triangular block of gamma_x.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(hbar3_minus_gamma3, neg_b0), b3);
    let hbar6_minus_gamma6 = &k.sub(hbar6, gamma6);
    let neg_b3 = &k.neg(b3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.sub(&k.dot([hbar3, neg_b0, a3], [neg_b3, hbar6_minus_gamma6, neg_gamma3]), b6);
    let hbar9_minus_gamma9 = &k.sub(hbar9, gamma9);
    let neg_a3 = &k.neg(a3);
    let neg_hbar3 = &k.neg(hbar3);
    let a9 = &k.sub(&k.dot(
        [hbar6, gamma6, b6, neg_b0, neg_gamma3],
        [neg_b3, neg_a3, neg_hbar3, hbar9_minus_gamma9, a6],
    ), b9);
    let hbar12_minus_gamma12 = &k.sub(hbar12, gamma12);
    let neg_hbar6 = &k.neg(hbar6);
    let neg_gamma6 = &k.neg(gamma6);
    let a12 = &k.sub(&k.dot(
        [hbar9, gamma9, b6, b9, neg_b0, neg_gamma3, a6],
        [neg_b3, neg_a3, neg_hbar6, neg_hbar3, hbar12_minus_gamma12, a9, neg_gamma6],
    ), b12);
    let hbar15_minus_gamma15 = &k.sub(hbar15, gamma15);
    let neg_b6 = &k.neg(b6);
    let neg_gamma9 = &k.neg(gamma9);
    let a15 = &k.dot(
        [hbar9, hbar12, gamma12, b9, b12, neg_b0, neg_gamma3, a6, a9],
        [neg_b6, neg_b3, neg_a3, neg_hbar6, neg_hbar3, hbar15_minus_gamma15, a12, neg_gamma9, neg_gamma6],
    );
    let neg_a6 = &k.neg(a6);
    let neg_hbar9 = &k.neg(hbar9);
    let a18 = &k.dot(
        [hbar12, hbar15, hbar18, gamma12, gamma15, b9, b12, neg_gamma3, a9, neg_gamma6],
        [neg_b6, neg_b3, neg_b0, neg_a6, neg_a3, neg_hbar9, neg_hbar6, a15, neg_gamma9, a12],
    );

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot(
        [hbar9, hbar12, hbar15, hbar18, hbar21, gamma3, gamma6, gamma9, gamma12, gamma15],
        [b12, b9, b6, b3, b0, a18, a15, a12, a9, a6],
    );
    let alphabar3 = k.dot([hbar18, hbar21, gamma4, gamma7], [b4, b1, a18, a15]);
    let alphabar5 = k.dot(
        [hbar12, hbar15, hbar18, hbar21, gamma6, gamma9, gamma12, gamma15],
        [b12, b9, b6, b3, a18, a15, a12, a9],
    );
    let alphabar6 = k.dot([hbar21, gamma7], [b4, a18]);
    let alphabar8 = k.dot([hbar15, hbar18, hbar21, gamma9, gamma12, gamma15], [b12, b9, b6, a18, a15, a12]);
    let alphabar11 = k.dot([hbar18, hbar21, gamma12, gamma15], [b12, b9, a18, a15]);
    let alphabar14 = k.dot([hbar21, gamma15], [b12, a18]);

    Ok(I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha11: alphabar11, alpha14: alphabar14,
    })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 111M + 3S + 134A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda12,
        lambda13, lambda15, lambda16, lambda18, lambda21,..
    } = curve;
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12, h15: hbar15, h18: hbar18, h21: hbar21 } = h_star;
    let I {
        alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha6: alphabar6, alpha8: alphabar8,
        alpha11: alphabar11, alpha14: alphabar14,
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
    let s19 = &k.dot([alphabar11, alphabar14], [twice_alphabar8, twice_alphabar5]);
    let t2 = &k.sub(lambda2, alphabar2);
    let t5 = &k.sub(&k.add(lambda5, &k.mul(lambda2, alphabar3)), alphabar5);
    let t8 = &k.sub(&k.add(lambda8, &k.dot([lambda2, lambda5], [alphabar6, alphabar3])), alphabar8);
    let t11 = &k.sub(&k.dot([lambda5, lambda8], [alphabar6, alphabar3]), alphabar11);
    let t14 = &k.sub(&k.mul(lambda8, alphabar6), alphabar14);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(alphabar3, alphabar3);
    let u6 = &k.add(&k.add(alphabar6, alphabar6), &k.square(alphabar3));
    let twice_alphabar3 = &k.add(alphabar3, alphabar3);
    let u9 = &k.mul(alphabar6, twice_alphabar3);
    let u12 = &k.square(alphabar6);
    let v3 = &k.sub(&k.add(lambda3, alphabar3), &k.mul(lambda1, alphabar2));
    let neg_alphabar3 = &k.neg(alphabar3);
    let v6 = &k.sub(&k.add(lambda6, alphabar6), &k.dot(
        [lambda1, lambda3, lambda4],
        [alphabar5, neg_alphabar3, alphabar2],
    ));
    let neg_alphabar6 = &k.neg(alphabar6);
    let v9 = &k.sub(lambda9, &k.dot(
        [lambda1, lambda3, lambda4, lambda6, lambda7],
        [alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let v12 = &k.sub(lambda12, &k.dot(
        [lambda1, lambda4, lambda6, lambda7, lambda9, lambda10],
        [alphabar11, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let v15 = &k.sub(lambda15, &k.dot(
        [lambda1, lambda4, lambda7, lambda9, lambda10, lambda12, lambda13],
        [alphabar14, alphabar11, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));
    let v18 = &k.sub(lambda18, &k.dot(
        [lambda4, lambda7, lambda10, lambda12, lambda13, lambda15, lambda16],
        [alphabar14, alphabar11, alphabar8, neg_alphabar6, alphabar5, neg_alphabar3, alphabar2],
    ));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(u3, v3);
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s4, u3], [t2, v3]));
    let c9 = &k.add(&k.add(u9, v9), &k.dot([s4, s7, u3, u6], [t5, t2, v6, v3]));
    let c12 = &k.add(&k.add(u12, v12), &k.dot([s4, s7, s10, u3, u6, u9], [t8, t5, t2, v9, v6, v3]));
    let c15 = &k.add(v15, &k.dot([s4, s7, s10, s13, u3, u6, u9, u12], [t11, t8, t5, t2, v12, v9, v6, v3]));
    let c18 = &k.add(v18, &k.dot(
        [s4, s7, s10, s13, s16, u3, u6, u9, u12],
        [t14, t11, t8, t5, t2, v15, v12, v9, v6],
    ));
    let neg_lambda16 = &k.neg(lambda16);
    let neg_lambda13 = &k.neg(lambda13);
    let neg_lambda10 = &k.neg(lambda10);
    let neg_lambda7 = &k.neg(lambda7);
    let c21 = &k.add(lambda21, &k.dot(
        [lambda15, lambda18, alphabar5, alphabar8, alphabar11, alphabar14, s7, s10, s13, s16, s19, u3, u6, u9,
         u12],
        [alphabar6, alphabar3, neg_lambda16, neg_lambda13, neg_lambda10, neg_lambda7, t14, t11, t8, t5, t2, v18,
         v15, v12, v9],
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

    H { h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12, h15: htilde15, h18: htilde18, h21: htilde21 }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C28 or Step 3's resultant C35 is zero.
///
/// Cost: 2I + 471M + 8S + 498A.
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
