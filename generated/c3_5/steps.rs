// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,5. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C8 is zero.
///
/// Cost: 1I + 38M + 1S + 31A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9, h12 } = h;
    let I { alpha2, alpha3, alpha5, alpha8 } = i;
    let Point { x: xbar, y: ybar } = point;

    // F = (x - xbar) H.
    let f3 = k.sub(h3, xbar);
    let f6 = k.sub(h6, &k.mul(h3, xbar));
    let f9 = k.sub(h9, &k.mul(h6, xbar));
    let f12 = k.sub(h12, &k.mul(h9, xbar));
    let neg_h12 = &k.neg(h12);
    let f15 = k.mul(xbar, neg_h12);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let m8 = &k.mul(xbar, ybar);
    let I8 = &k.add(&k.add(alpha8, m8), &k.dot([alpha2, alpha3, alpha5], [m6, ybar, xbar]));

    // The columns of the remaining system: rN is x^N alpha_x modulo alpha_y.
    let q5 = &k.sub(alpha5, &k.mul(alpha2, alpha3));
    let C8 = &k.sub(alpha8, &k.mul(alpha3, q5));

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let joint = &k.mul(I8, C8);
    let joint_inv = &k.inv(joint).ok_or(Guard::new("Step 1's I(point) or Step 1's resultant C8"))?;
    let C8_inv = &k.mul(I8, joint_inv);

    // The paper's b: the coefficients of N.
    let neg_C8_inv = &k.neg(C8_inv);
    let b2 = &k.mul(alpha2, neg_C8_inv);
    let b5 = &k.mul(q5, neg_C8_inv);

    // The paper's a: the coefficients of M, from the triangular block of alpha_y.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let a3 = &k.mul(C8_inv, h3_minus_alpha3);
    let neg_alpha3 = &k.neg(alpha3);
    let a6 = &k.dot([h6, a3], [C8_inv, neg_alpha3]);

    // G~ = I M + H N: the monomials that are left.
    let gammabar1 = &k.dot([h9, alpha3], [neg_C8_inv, a6]);
    let gammabar3 = &k.dot([h6, h9, alpha5, alpha8], [b5, b2, a6, a3]);
    let gammabar4 = &k.mul(h12, neg_C8_inv);
    let gammabar6 = &k.dot([h9, h12, alpha8], [b5, b2, a6]);
    let gammabar9 = &k.mul(h12, b5);

    // G = G~ - c I, where c = G~ / I at the point.
    let m6_plus_gammabar6 = &k.add(m6, gammabar6);
    let G9 = &k.add(gammabar9, &k.dot(
        [xbar, ybar, m6, m8],
        [m6_plus_gammabar6, gammabar4, gammabar3, gammabar1],
    ));
    let I8_inv = &k.mul(C8, joint_inv);
    let c1 = &k.mul(G9, I8_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let gamma3 = k.sub(gammabar3, &k.mul(alpha2, c1));
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma6 = k.sub(gammabar6, &k.mul(alpha5, c1));
    let gamma9 = k.sub(gammabar9, &k.mul(alpha8, c1));

    Ok((
        F { f3, f6, f9, f12, f15 },
        G { gamma1, gamma3, gamma4, gamma6, gamma9 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 40M + 3S + 62A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve { lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda9, lambda10,.. } = curve;
    let F { f3, f6, f9, f12, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma6, gamma9 } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s3 = &k.add(gamma3, gamma3);
    let s6 = &k.add(&k.add(gamma6, gamma6), &k.square(gamma3));
    let twice_gamma3 = &k.add(gamma3, gamma3);
    let s9 = &k.add(&k.add(gamma9, gamma9), &k.mul(gamma6, twice_gamma3));
    let t3 = &k.sub(&k.mul(lambda2, gamma1), gamma3);
    let t6 = &k.sub(&k.dot([lambda2, lambda5], [gamma4, gamma1]), gamma6);
    let t9 = &k.sub(&k.mul(lambda5, gamma4), gamma9);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let u5 = &k.mul(gamma4, twice_gamma1);
    let u8 = &k.square(gamma4);
    let v1 = &k.sub(gamma1, lambda1);
    let neg_lambda1 = &k.neg(lambda1);
    let v4 = &k.sub(&k.add(gamma4, &k.dot([lambda3, gamma3], [gamma1, neg_lambda1])), lambda4);
    let neg_gamma3 = &k.neg(gamma3);
    let v7 = &k.sub(&k.dot(
        [lambda3, lambda4, lambda6, gamma6],
        [gamma4, neg_gamma3, gamma1, neg_lambda1],
    ), lambda7);
    let neg_gamma6 = &k.neg(gamma6);
    let v10 = &k.sub(&k.dot(
        [lambda4, lambda6, lambda7, lambda9, gamma9],
        [neg_gamma6, gamma4, neg_gamma3, gamma1, neg_lambda1],
    ), lambda10);

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.sub(&k.add(t3, &k.mul(u2, v1)), s3);
    let c6 = &k.sub(&k.add(t6, &k.dot([s3, u2, u5], [t3, v4, v1])), s6);
    let c9 = &k.sub(&k.add(t9, &k.dot([s3, s6, u2, u5, u8], [t6, t3, v7, v4, v1])), s9);
    let neg_twice_gamma3 = &k.sub(&k.neg(gamma3), gamma3);
    let c12 = &k.dot(
        [gamma6, gamma9, s3, s6, s9, u2, u5, u8],
        [neg_gamma6, neg_twice_gamma3, t9, t6, t3, v10, v7, v4],
    );

    // The monic quotient, from the leading term.
    let hbar3 = k.sub(&k.neg(f3), c3);
    let neg_f3 = &k.neg(f3);
    let hbar6 = k.sub(&k.sub(&k.mul(&hbar3, neg_f3), f6), c6);
    let neg_hbar3 = &k.neg(&hbar3);
    let hbar9 = k.sub(&k.sub(&k.dot([f6, neg_f3], [neg_hbar3, &hbar6]), f9), c9);
    let neg_f6 = &k.neg(f6);
    let hbar12 = k.sub(&k.sub(&k.dot([f9, neg_f3, &hbar6], [neg_hbar3, &hbar9, neg_f6]), f12), c12);

    H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12 }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C12 is zero.
///
/// Cost: 1I + 35M + 1S + 31A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12 } = h_star;
    let G { gamma1, gamma3, gamma4, gamma6, gamma9 } = g;

    // The columns of the remaining system: rN is x^N gamma_y modulo gamma_x.
    let r2_4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let neg_gamma1 = &k.neg(gamma1);
    let r2_7 = &k.mul(gamma6, neg_gamma1);
    let r2_10 = &k.mul(gamma9, neg_gamma1);

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let D12_8 = &k.dot([gamma4, neg_gamma1], [r2_4, r2_7]);
    let D02_5 = &k.mul(gamma1, r2_4);
    let D01_2 = &k.square(gamma1);
    let C12 = &k.dot([gamma4, r2_10], [D12_8, D01_2]);
    let C12_inv = &k.inv(C12).ok_or(Guard::new("Step 3's resultant C12"))?;

    // The paper's b: the coefficients of N.
    let neg_C12_inv = &k.neg(C12_inv);
    let b0 = &k.mul(D01_2, neg_C12_inv);
    let b3 = &k.mul(D02_5, C12_inv);
    let b6 = &k.mul(D12_8, neg_C12_inv);
    let b1 = &k.mul(gamma1, b0);

    // The paper's a: the coefficients of M, from the triangular block of gamma_x.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let neg_b0 = &k.neg(b0);
    let a3 = &k.sub(&k.mul(hbar3_minus_gamma3, neg_b0), b3);
    let hbar6_minus_gamma6 = &k.sub(hbar6, gamma6);
    let neg_hbar3 = &k.neg(hbar3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.sub(&k.dot([b3, neg_b0, a3], [neg_hbar3, hbar6_minus_gamma6, neg_gamma3]), b6);
    let hbar9_minus_gamma9 = &k.sub(hbar9, gamma9);
    let neg_b3 = &k.neg(b3);
    let neg_gamma6 = &k.neg(gamma6);
    let a9 = &k.dot(
        [hbar6, b6, neg_b0, a3, neg_gamma3],
        [neg_b3, neg_hbar3, hbar9_minus_gamma9, neg_gamma6, a6],
    );

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot([hbar6, hbar9, hbar12, gamma3, gamma6, gamma9], [b6, b3, b0, a9, a6, a3]);
    let alphabar3 = k.dot([hbar12, gamma4], [b1, a9]);
    let alphabar5 = k.dot([hbar9, hbar12, gamma6, gamma9], [b6, b3, a9, a6]);
    let alphabar8 = k.dot([hbar12, gamma9], [b6, a9]);

    Ok(I { alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha8: alphabar8 })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 34M + 2S + 47A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda9, lambda10, lambda12,..
    } = curve;
    let H { h3: hbar3, h6: hbar6, h9: hbar9, h12: hbar12 } = h_star;
    let I { alpha2: alphabar2, alpha3: alphabar3, alpha5: alphabar5, alpha8: alphabar8 } = i_star;

    // s is alpha_x^2, and t is what multiplies it in the resultant.
    let s4 = &k.square(alphabar2);
    let twice_alphabar2 = &k.add(alphabar2, alphabar2);
    let s7 = &k.mul(alphabar5, twice_alphabar2);
    let s10 = &k.dot([alphabar5, alphabar8], [alphabar5, twice_alphabar2]);
    let t2 = &k.sub(lambda2, alphabar2);
    let t5 = &k.sub(&k.add(lambda5, &k.mul(lambda2, alphabar3)), alphabar5);
    let t8 = &k.sub(&k.mul(lambda5, alphabar3), alphabar8);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(alphabar3, alphabar3);
    let u6 = &k.square(alphabar3);
    let v3 = &k.sub(&k.add(lambda3, alphabar3), &k.mul(lambda1, alphabar2));
    let neg_alphabar3 = &k.neg(alphabar3);
    let v6 = &k.sub(lambda6, &k.dot([lambda1, lambda3, lambda4], [alphabar5, neg_alphabar3, alphabar2]));
    let v9 = &k.sub(lambda9, &k.dot(
        [lambda1, lambda4, lambda6, lambda7],
        [alphabar8, alphabar5, neg_alphabar3, alphabar2],
    ));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(u3, v3);
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s4, u3], [t2, v3]));
    let c9 = &k.add(v9, &k.dot([s4, s7, u3, u6], [t5, t2, v6, v3]));
    let neg_lambda10 = &k.neg(lambda10);
    let neg_lambda7 = &k.neg(lambda7);
    let neg_lambda4 = &k.neg(lambda4);
    let c12 = &k.add(lambda12, &k.dot(
        [lambda9, alphabar2, alphabar5, alphabar8, s4, s7, s10, u3, u6],
        [alphabar3, neg_lambda10, neg_lambda7, neg_lambda4, t8, t5, t2, v9, v6],
    ));

    // The monic quotient, from the leading term.
    let htilde3 = k.sub(c3, hbar3);
    let htilde6 = k.sub(&k.sub(c6, hbar6), &k.mul(hbar3, &htilde3));
    let htilde9 = k.sub(&k.sub(c9, hbar9), &k.dot([hbar3, hbar6], [&htilde6, &htilde3]));
    let htilde12 = k.sub(&k.sub(c12, hbar12), &k.dot([hbar3, hbar6, hbar9], [&htilde9, &htilde6, &htilde3]));

    H { h3: htilde3, h6: htilde6, h9: htilde9, h12: htilde12 }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's I(point) or Step 1's resultant C8 or Step 3's resultant C12 is zero.
///
/// Cost: 2I + 147M + 7S + 171A.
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
