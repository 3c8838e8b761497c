// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,4. Class plus class, in any characteristic. It takes a few more products than the short form.

use trigonal_runtime::{Arithmetic, Guard, coefficients};
use super::types::{Basis, Curve};
use super::relations::{Relations, Residues, relations};

/// A typical class, held as the matrix Y of multiplication by y on its ideal: `y (I, G, K) = Y (I, G, K)`.
/// Each class has one such form.
///
/// The field `yIJ_W` is the coefficient of Sato weight W in row I and column J. The coefficients that are
/// not stored follow from these.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Class<E> {
    pub(super) y02_2: E,
    pub(super) y01_3: E,
    pub(super) y12_3: E,
    pub(super) y00_4: E,
    pub(super) y11_4: E,
    pub(super) y10_5: E,
    pub(super) y22_1: E,
    pub(super) y21_2: E,
    pub(super) y20_3: E,
    pub(super) y22_4: E,
    pub(super) y21_5: E,
    pub(super) y20_6: E,
}
coefficients!(Class: y02_2, y01_3, y12_3, y00_4, y11_4, y10_5, y22_1, y21_2, y20_3, y22_4, y21_5, y20_6);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 105M + 127A.
pub fn add<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let residues = differences(k, a, b);
    let product = relations(k, &residues)?;
    Ok(conjugate(k, a, &product))
}

/// `2 a`, for a typical class. It finds the basis of the product ideal, then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 119M + 144A.
pub fn double<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let residues = tangents(k, a);
    let product = relations(k, &residues)?;
    Ok(conjugate(k, a, &product))
}

/// `-a`. The inverse ideal is the dual, so its matrix is the transpose, read in the reverse order.
///
/// It has no guard.
///
/// Cost: 12M + 2S + 25A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y22_1: a22_1,
        y21_2: a21_2, y20_3: a20_3, y22_4: a22_4, y21_5: a21_5, y20_6: a20_6,
    } = a;

    // Conjugate by the constant matrix m that makes the basis reduced.
    let m2_2 = &k.add(a21_2, &k.square(a22_1));
    let y21_2 = k.sub(m2_2, &k.square(a22_1));
    let y01_3 = k.sub(a12_3, &k.mul(a02_2, a22_1));
    let y12_3 = k.add(a01_3, &k.mul(a02_2, a22_1));
    let a21_2_minus_y21_2 = &k.sub(a21_2, &y21_2);
    let y20_3 = k.add(a20_3, &k.mul(a22_1, a21_2_minus_y21_2));
    let y00_4 = k.sub(a22_4, &k.dot([a02_2, a22_1], [m2_2, &y01_3]));
    let a12_3_minus_y12_3 = &k.sub(a12_3, &y12_3);
    let y11_4 = k.add(a11_4, &k.mul(a22_1, a12_3_minus_y12_3));
    let y22_4 = k.sub(&k.sub(&k.add(&k.add(a00_4, a11_4), a22_4), &y00_4), &y11_4);
    let a22_4_minus_y11_4 = &k.sub(a22_4, &y11_4);
    let neg_m2_2 = &k.neg(m2_2);
    let y10_5 = k.add(a21_5, &k.dot([a22_1, &y12_3], [a22_4_minus_y11_4, neg_m2_2]));
    let a11_4_minus_y22_4 = &k.sub(a11_4, &y22_4);
    let y21_5 = k.add(a10_5, &k.dot([a12_3, a22_1], [m2_2, a11_4_minus_y22_4]));
    let a21_5_minus_y21_5 = &k.sub(a21_5, &y21_5);
    let a22_4_minus_y22_4 = &k.sub(a22_4, &y22_4);
    let y20_6 = k.add(a20_6, &k.dot([a22_1, m2_2], [a21_5_minus_y21_5, a22_4_minus_y22_4]));

    Class {
        y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y10_5, y22_1: a22_1.clone(), y21_2, y20_3, y22_4,
        y21_5, y20_6,
    }
}

/// The basis of A modulo B. Both bases are reduced and have the same leading monomials, so it is their
/// difference.
///
/// It has no guard.
///
/// Cost: 12M + 25A.
pub(super) fn differences<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Residues<K::Elem> {
    let Class { y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5,.. } = a;
    let Class { y02_2: b02_2, y01_3: b01_3, y12_3: b12_3, y00_4: b00_4, y11_4: b11_4, y10_5: b10_5,.. } = b;

    // The basis of B: the last column of the adjugate of y - Y.
    let alpha3 = k.add(b01_3, b12_3);
    let neg_b11_4 = &k.neg(b11_4);
    let alpha6 = k.dot([b02_2, b01_3], [neg_b11_4, b12_3]);
    let neg_b00_4 = &k.neg(b00_4);
    let gamma7 = k.dot([b02_2, b12_3], [b10_5, neg_b00_4]);

    // The basis of A, less that of B.
    let e0_2 = k.sub(a02_2, b02_2);
    let e0_3 = k.sub(&k.add(a01_3, a12_3), &alpha3);
    let neg_a02_2 = &k.neg(a02_2);
    let e0_6 = k.sub(&k.dot([a01_3, a11_4], [a12_3, neg_a02_2]), &alpha6);
    let e1_3 = k.sub(a12_3, b12_3);
    let e1_4 = k.sub(b00_4, a00_4);
    let neg_a12_3 = &k.neg(a12_3);
    let e1_7 = k.sub(&k.dot([a02_2, a00_4], [a10_5, neg_a12_3]), &gamma7);
    let e2_4 = k.sub(&k.sub(&k.add(b00_4, b11_4), a00_4), a11_4);
    let e2_5 = k.sub(b10_5, a10_5);
    let neg_a01_3 = &k.neg(a01_3);
    let e2_8 = k.dot([a00_4, a10_5, b01_3, b11_4], [a11_4, neg_a01_3, b10_5, neg_b00_4]);
    let gamma4 = k.neg(b00_4);

    Residues {
        e0_2, e0_3, e0_6, e1_3, e1_4, e1_7, e2_4, e2_5, e2_8, alpha2: b02_2.clone(), alpha3, alpha6,
        gamma3: b12_3.clone(), gamma4, gamma7,
    }
}

/// The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so
/// its middle column is the basis times a function with poles on A. The subscripts leave out that
/// function's weight, 1.
///
/// It has no guard.
///
/// Cost: 26M + 42A.
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y22_1: a22_1,
        y21_2: a21_2, y20_3: a20_3, y22_4: a22_4, y21_5: a21_5, y20_6: a20_6,
    } = a;

    // The basis of A: the last column of the adjugate of y - Y.
    let alpha3 = k.add(a01_3, a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let alpha6 = k.dot([a01_3, a11_4], [a12_3, neg_a02_2]);
    let neg_a00_4 = &k.neg(a00_4);
    let gamma7 = k.dot([a02_2, a12_3], [a10_5, neg_a00_4]);

    // The middle column t, reduced by the basis.
    let q2_2 = &k.add(a02_2, a21_2);
    let q2_3 = &k.sub(&k.add(a20_3, &alpha3), a01_3);
    let e0_2 = k.sub(&k.add(a01_3, &k.mul(a02_2, a22_1)), a12_3);
    let a01_3_minus_alpha3 = &k.sub(a01_3, &alpha3);
    let neg_a22_1 = &k.neg(a22_1);
    let e0_3 = k.sub(&k.add(a00_4, &k.dot([a02_2, a01_3_minus_alpha3], [a21_2, neg_a22_1])), a22_4);
    let neg_a01_3 = &k.neg(a01_3);
    let e0_6 = k.sub(&k.dot([a02_2, a22_1, a22_4], [a21_5, &alpha6, neg_a01_3]), &gamma7);
    let e1_3 = k.sub(&k.add(a11_4, &k.dot([a02_2, a12_3], [neg_a02_2, a22_1])), a22_4);
    let a20_3_plus_alpha3 = &k.add(a20_3, &alpha3);
    let e1_4 = k.sub(a10_5, &k.mul(a02_2, a20_3_plus_alpha3));
    let a20_6_plus_alpha6 = &k.add(a20_6, &alpha6);
    let a11_4_minus_a22_4 = &k.sub(a11_4, a22_4);
    let e1_7 = k.dot(
        [a01_3, a22_1, neg_a02_2, neg_a00_4],
        [a10_5, &gamma7, a20_6_plus_alpha6, a11_4_minus_a22_4],
    );
    let e2_4 = k.sub(a21_5, &k.dot([a02_2, a12_3], [q2_3, q2_2]));
    let a21_2_minus_q2_2 = &k.sub(a21_2, q2_2);
    let e2_5 = k.sub(&k.add(a20_6, &alpha6), &k.dot(
        [a00_4, a20_3, &alpha3],
        [a21_2_minus_q2_2, neg_a01_3, q2_3],
    ));
    let neg_gamma7 = &k.neg(&gamma7);
    let neg_alpha6 = &k.neg(&alpha6);
    let e2_8 = k.dot([a01_3, a21_5, q2_2, q2_3], [a20_6, neg_a00_4, neg_gamma7, neg_alpha6]);
    let gamma4 = k.neg(a00_4);

    Residues {
        e0_2, e0_3, e0_6, e1_3, e1_4, e1_7, e2_4, e2_5, e2_8, alpha2: a02_2.clone(), alpha3, alpha6,
        gamma3: a12_3.clone(), gamma4, gamma7,
    }
}

/// The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. This
/// is the whole reduction.
///
/// It has no guard.
///
/// Cost: 35M + 70A.
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y22_1: a22_1,
        y21_2: a21_2, y20_3: a20_3, y22_4: a22_4, y21_5: a21_5, y20_6: a20_6,
    } = a;
    let Relations { u1, u2, u3, v1, v2, v3, v4, w1, w2, w3, w4, w5 } = relations;

    // Solve Y M = M A by ascending weight. The rows of M are u, m1 and m2: multiples l of earlier rows keep Y
    // reduced.
    let l10_1 = &k.sub(&k.neg(u1), v1);
    let l21_1 = &k.sub(&k.neg(u1), w1);
    let m1_2 = &k.add(v2, &k.mul(u1, l10_1));
    let y02_2 = k.sub(&k.add(&k.add(a02_2, u2), &k.mul(a22_1, u1)), m1_2);
    let neg_v1 = &k.neg(v1);
    let l20_2 = &k.sub(&k.sub(&k.mul(l21_1, neg_v1), w2), m1_2);
    let y21_2 = k.sub(&k.add(&k.add(a21_2, u2), &k.mul(a22_1, u1)), m1_2);
    let m1_3 = &k.add(v3, &k.mul(u2, l10_1));
    let a21_2_plus_y02_2 = &k.add(a21_2, &y02_2);
    let y01_3 = k.sub(&k.add(&k.add(a01_3, u3), &k.mul(u1, a21_2_plus_y02_2)), m1_3);
    let m2_3 = &k.add(w3, &k.dot([u1, v2], [l20_2, l21_1]));
    let neg_u1 = &k.neg(u1);
    let y12_3 = k.sub(&k.add(&k.add(a12_3, m1_3), &k.dot([a02_2, a22_1], [neg_u1, m1_2])), m2_3);
    let y20_3 = k.sub(&k.add(&k.add(a20_3, u3), &k.dot([a22_1, u1], [m1_2, &y21_2])), m2_3);
    let m1_4 = &k.add(v4, &k.mul(u3, l10_1));
    let m2_4 = &k.add(w4, &k.dot([u2, v3], [l20_2, l21_1]));
    let a20_3_plus_y01_3 = &k.add(a20_3, &y01_3);
    let y00_4 = k.sub(&k.add(a00_4, &k.dot([u1, m1_2], [a20_3_plus_y01_3, &y02_2])), m1_4);
    let a01_3_minus_y12_3 = &k.sub(a01_3, &y12_3);
    let y11_4 = k.sub(&k.add(&k.add(a11_4, m1_4), &k.dot([a21_2, neg_u1], [m1_2, a01_3_minus_y12_3])), m2_4);
    let y22_4 = k.sub(&k.sub(&k.add(&k.add(a00_4, a11_4), a22_4), &y00_4), &y11_4);
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, l21_1]));
    let a00_4_minus_y11_4 = &k.sub(a00_4, &y11_4);
    let a20_3_plus_y12_3 = &k.add(a20_3, &y12_3);
    let y10_5 = k.sub(&k.add(a10_5, &k.dot([m1_2, neg_u1], [a20_3_plus_y12_3, a00_4_minus_y11_4])), m2_5);
    let a11_4_minus_y22_4 = &k.sub(a11_4, &y22_4);
    let neg_m2_3 = &k.neg(m2_3);
    let y21_5 = k.sub(&k.add(a21_5, m2_5), &k.dot(
        [a01_3, a22_1, a21_2, u1, u2, &y21_2],
        [m1_2, m2_4, neg_m2_3, a11_4_minus_y22_4, &y20_3, m1_3],
    ));
    let a10_5_minus_y21_5 = &k.sub(a10_5, &y21_5);
    let a00_4_minus_y22_4 = &k.sub(a00_4, &y22_4);
    let y20_6 = k.sub(a20_6, &k.dot(
        [a22_1, a20_3, u1, u3, m1_2, &y21_2],
        [m2_5, neg_m2_3, a10_5_minus_y21_5, &y20_3, a00_4_minus_y22_4, m1_4],
    ));

    Class { y02_2, y01_3, y12_3, y00_4, y11_4, y10_5, y22_1: a22_1.clone(), y21_2, y20_3, y22_4, y21_5, y20_6 }
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// It has no guard.
///
/// Cost: 6M + 17A.
pub fn from_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    basis: &Basis<K::Elem>,
) -> Class<K::Elem> {
    let Curve { lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, .. } = curve;
    let Basis { alpha2, alpha3, alpha6, gamma3, gamma4, kappa4, kappa5, .. } = basis;

    // Divide y I, y G and y K by the basis, from the leading terms.
    let y22_1 = k.neg(lambda1);
    let y21_2 = k.sub(alpha2, lambda2);
    let y01_3 = k.sub(alpha3, gamma3);
    let y20_3 = k.sub(alpha3, lambda3);
    let y00_4 = k.neg(gamma4);
    let y11_4 = k.sub(gamma4, kappa4);
    let y22_4 = k.sub(kappa4, lambda4);
    let y10_5 = k.neg(kappa5);
    let neg_lambda1 = &k.neg(lambda1);
    let y21_5 = k.sub(&k.sub(kappa5, lambda5), &k.dot([alpha2, gamma3, kappa4], [&y20_3, &y21_2, neg_lambda1]));
    let y20_6 = k.sub(&k.sub(alpha6, lambda6), &k.dot([alpha3, gamma4, kappa5], [&y20_3, &y21_2, neg_lambda1]));

    Class {
        y02_2: alpha2.clone(), y01_3, y12_3: gamma3.clone(), y00_4, y11_4, y10_5, y22_1, y21_2, y20_3, y22_4,
        y21_5, y20_6,
    }
}

/// The reduced basis of a class: the last column of the adjugate of `y - Y`.
///
/// It has no guard.
///
/// Cost: 6M + 11A.
pub fn to_basis<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Basis<K::Elem> {
    let Class { y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5,.. } = a;

    // The 2 by 2 minors of the first two rows of y - Y.
    let alpha3 = k.add(a01_3, a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let alpha6 = k.dot([a01_3, a11_4], [a12_3, neg_a02_2]);
    let neg_a12_3 = &k.neg(a12_3);
    let gamma7 = k.dot([a02_2, a00_4], [a10_5, neg_a12_3]);
    let kappa4 = k.sub(&k.neg(a00_4), a11_4);
    let neg_a01_3 = &k.neg(a01_3);
    let kappa8 = k.dot([a00_4, a10_5], [a11_4, neg_a01_3]);
    let gamma4 = k.neg(a00_4);
    let kappa5 = k.neg(a10_5);

    Basis {
        alpha2: a02_2.clone(), alpha3, alpha6, gamma3: a12_3.clone(), gamma4, gamma7, kappa4, kappa5, kappa8,
    }
}
