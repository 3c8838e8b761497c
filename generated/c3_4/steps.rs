// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,4. Steps 1 to 4 of the reduction algorithm, which add one point.

use trigonal_runtime::{Arithmetic, Guard, Point};
use super::types::{Curve, F, G, H, I};

/// Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H
/// N` solves the block system and c makes G vanish at the point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) is zero.
///
/// Cost: 1I + 17M + 1S + 17A.
pub fn step1<K: Arithmetic>(
    k: &K,
    h: &H<K::Elem>,
    i: &I<K::Elem>,
    point: &Point<K::Elem>,
) -> Result<(F<K::Elem>, G<K::Elem>), Guard> {
    let H { h3, h6, h9 } = h;
    let I { alpha2, alpha3, alpha6 } = i;
    let Point { x: xbar, y: ybar } = point;

    // F = (x - xbar) H.
    let f3 = k.sub(h3, xbar);
    let f6 = k.sub(h6, &k.mul(h3, xbar));
    let f9 = k.sub(h9, &k.mul(h6, xbar));
    let neg_h9 = &k.neg(h9);
    let f12 = k.mul(xbar, neg_h9);

    // The monomials m at the point, and the value of I there.
    let m6 = &k.square(xbar);
    let I6 = &k.add(&k.add(alpha6, m6), &k.dot([alpha2, alpha3], [ybar, xbar]));

    // alpha_y, made monic.
    let joint = &k.mul(alpha2, I6);
    let joint_inv = &k.inv(joint)
        .ok_or(Guard::new("Step 1's leading coefficient of alpha_y or Step 1's I(point)"))?;
    let alpha2_inv = &k.mul(I6, joint_inv);

    // G~ = I M + H N: the monomials that are left.
    let h3_minus_alpha3 = &k.sub(h3, alpha3);
    let neg_alpha2_inv = &k.neg(alpha2_inv);
    let gammabar1 = &k.mul(h3_minus_alpha3, neg_alpha2_inv);
    let h6_minus_alpha6 = &k.sub(h6, alpha6);
    let gammabar4 = &k.mul(neg_alpha2_inv, h6_minus_alpha6);
    let gammabar7 = &k.mul(h9, neg_alpha2_inv);

    // G = G~ - c I, where c = G~ / I at the point.
    let ybar_plus_gammabar4 = &k.add(ybar, gammabar4);
    let G7 = &k.add(gammabar7, &k.dot([xbar, m6], [ybar_plus_gammabar4, gammabar1]));
    let I6_inv = &k.mul(alpha2, joint_inv);
    let c1 = &k.mul(G7, I6_inv);
    let gamma1 = k.sub(gammabar1, c1);
    let neg_alpha2 = &k.neg(alpha2);
    let gamma3 = k.mul(c1, neg_alpha2);
    let gamma4 = k.sub(gammabar4, &k.mul(alpha3, c1));
    let gamma7 = k.sub(gammabar7, &k.mul(alpha6, c1));

    Ok((
        F { f3, f6, f9, f12 },
        G { gamma1, gamma3, gamma4, gamma7 },
    ))
}

/// Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.
///
/// Needs: (F, G) is a divisor of degree g + 1.
///
/// It has no guard.
///
/// Cost: 25M + 2S + 37A.
pub fn step2<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    f: &F<K::Elem>,
    g: &G<K::Elem>,
) -> H<K::Elem> {
    let Curve { lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda8, lambda9,.. } = curve;
    let F { f3, f6, f9, .. } = f;
    let G { gamma1, gamma3, gamma4, gamma7 } = g;

    // s is gamma_x^2, and t is what multiplies it in the resultant.
    let s2 = &k.square(gamma1);
    let twice_gamma1 = &k.add(gamma1, gamma1);
    let s5 = &k.mul(gamma4, twice_gamma1);
    let s8 = &k.dot([gamma4, gamma7], [gamma4, twice_gamma1]);
    let t1 = &k.sub(lambda1, gamma1);
    let t4 = &k.sub(&k.add(lambda4, &k.mul(lambda1, gamma3)), gamma4);
    let t7 = &k.sub(&k.mul(lambda4, gamma3), gamma7);

    // u is gamma_y^2, and v is what multiplies it in the resultant.
    let u3 = &k.add(gamma3, gamma3);
    let u6 = &k.square(gamma3);
    let v3 = &k.sub(&k.add(lambda3, gamma3), &k.mul(lambda2, gamma1));
    let neg_lambda3 = &k.neg(lambda3);
    let v6 = &k.sub(lambda6, &k.dot([lambda2, lambda5, gamma3], [gamma4, gamma1, neg_lambda3]));

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.add(&k.add(u3, v3), &k.mul(s2, t1));
    let c6 = &k.add(&k.add(u6, v6), &k.dot([s2, s5, u3], [t4, t1, v3]));
    let neg_lambda8 = &k.neg(lambda8);
    let neg_lambda5 = &k.neg(lambda5);
    let neg_lambda2 = &k.neg(lambda2);
    let c9 = &k.add(lambda9, &k.dot(
        [lambda6, gamma1, gamma4, gamma7, s2, s5, s8, u3, u6],
        [gamma3, neg_lambda8, neg_lambda5, neg_lambda2, t7, t4, t1, v6, v3],
    ));

    // The monic quotient, from the leading term.
    let hbar3 = k.sub(c3, f3);
    let hbar6 = k.sub(&k.sub(c6, f6), &k.mul(f3, &hbar3));
    let hbar9 = k.sub(&k.sub(c9, f9), &k.dot([f3, f6], [&hbar6, &hbar3]));

    H { h3: hbar3, h6: hbar6, h9: hbar9 }
}

/// Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.
///
/// Needs: (H*, G) is a divisor of degree g.
///
/// Fails if Step 3's resultant C7 is zero.
///
/// Cost: 1I + 15M + 11A.
pub fn step3<K: Arithmetic>(
    k: &K,
    h_star: &H<K::Elem>,
    g: &G<K::Elem>,
) -> Result<I<K::Elem>, Guard> {
    let H { h3: hbar3, h6: hbar6, h9: hbar9 } = h_star;
    let G { gamma1, gamma3, gamma4, gamma7 } = g;

    // The columns of the remaining system: rN is x^N gamma_x modulo gamma_y.
    let q4 = &k.sub(gamma4, &k.mul(gamma1, gamma3));
    let C7 = &k.sub(gamma7, &k.mul(gamma3, q4));

    // Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.
    let C7_inv = &k.inv(C7).ok_or(Guard::new("Step 3's resultant C7"))?;

    // The paper's b: the coefficients of N.
    let neg_C7_inv = &k.neg(C7_inv);
    let b1 = &k.mul(gamma1, neg_C7_inv);
    let b4 = &k.mul(q4, neg_C7_inv);

    // The paper's a: the coefficients of M, from the triangular block of gamma_y.
    let hbar3_minus_gamma3 = &k.sub(hbar3, gamma3);
    let a3 = &k.mul(C7_inv, hbar3_minus_gamma3);
    let neg_gamma3 = &k.neg(gamma3);
    let a6 = &k.dot([hbar6, a3], [C7_inv, neg_gamma3]);

    // I* = G M + H* N: the monomials that are left.
    let alphabar2 = k.dot([hbar9, gamma3], [neg_C7_inv, a6]);
    let alphabar3 = k.dot([hbar6, hbar9, gamma4, gamma7], [b4, b1, a6, a3]);
    let alphabar6 = k.dot([hbar9, gamma7], [b4, a6]);

    Ok(I { alpha2: alphabar2, alpha3: alphabar3, alpha6: alphabar6 })
}

/// Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.
///
/// Needs: (H*, I*) is a divisor of degree g.
///
/// It has no guard.
///
/// Cost: 13M + 2S + 27A.
pub fn step4<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    h_star: &H<K::Elem>,
    i_star: &I<K::Elem>,
) -> H<K::Elem> {
    let Curve { lambda1, lambda2, lambda3, lambda4, lambda5, .. } = curve;
    let H { h3: hbar3, h6: hbar6, h9: hbar9 } = h_star;
    let I { alpha2: alphabar2, alpha3: alphabar3, alpha6: alphabar6 } = i_star;

    // s is alpha_x^2, and t is what multiplies it in the resultant.
    let s3 = &k.add(alphabar3, alphabar3);
    let s6 = &k.add(&k.add(alphabar6, alphabar6), &k.square(alphabar3));
    let t3 = &k.sub(&k.mul(lambda1, alphabar2), alphabar3);
    let t6 = &k.sub(&k.mul(lambda4, alphabar2), alphabar6);

    // u is alpha_y^2, and v is what multiplies it in the resultant.
    let u4 = &k.square(alphabar2);
    let v2 = &k.sub(alphabar2, lambda2);
    let neg_lambda2 = &k.neg(lambda2);
    let v5 = &k.sub(&k.dot([lambda3, alphabar3], [alphabar2, neg_lambda2]), lambda5);

    // The top coefficients of the resultant Z = s t + u v.
    let c3 = &k.sub(t3, s3);
    let c6 = &k.sub(&k.add(t6, &k.dot([s3, u4], [t3, v2])), s6);
    let neg_twice_alphabar3 = &k.sub(&k.neg(alphabar3), alphabar3);
    let c9 = &k.dot([alphabar6, s3, s6, u4], [neg_twice_alphabar3, t6, t3, v5]);

    // The monic quotient, from the leading term.
    let htilde3 = k.sub(&k.neg(hbar3), c3);
    let neg_hbar3 = &k.neg(hbar3);
    let htilde6 = k.sub(&k.sub(&k.mul(&htilde3, neg_hbar3), hbar6), c6);
    let neg_htilde3 = &k.neg(&htilde3);
    let htilde9 = k.sub(&k.sub(&k.dot([hbar6, neg_hbar3], [neg_htilde3, &htilde6]), hbar9), c9);

    H { h3: htilde3, h6: htilde6, h9: htilde9 }
}

/// Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.
///
/// Needs: (H, I) is a divisor of degree g, and the point is on the curve.
///
/// Fails if Step 1's leading coefficient of alpha_y or Step 1's I(point) or Step 3's resultant C7 is zero.
///
/// Cost: 2I + 70M + 5S + 92A.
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
