// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,7. Class plus class, in any characteristic but 3.

use trigonal_runtime::{Arithmetic, Guard, coefficients};
use super::types::{Basis, Curve};
use super::relations::{Relations, Residues, relations, relations_monic};
use super::long;

/// A typical class, held as the matrix Y of multiplication by y on its ideal: `y (I, G, K) = Y (I, G, K)`.
/// Here y is shifted so that Y has no trace, which needs a characteristic other than 3. Each class has one
/// such form.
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
    pub(super) y02_5: E,
    pub(super) y10_5: E,
    pub(super) y01_6: E,
    pub(super) y12_6: E,
    pub(super) y00_7: E,
    pub(super) y11_7: E,
    pub(super) y10_8: E,
    pub(super) y21_2: E,
    pub(super) y20_3: E,
    pub(super) y21_5: E,
    pub(super) y20_6: E,
    pub(super) y21_8: E,
    pub(super) y20_9: E,
}
coefficients!(
    Class: y02_2, y01_3, y12_3, y00_4, y11_4, y02_5, y10_5, y01_6, y12_6, y00_7, y11_7, y10_8, y21_2, y20_3,
    y21_5, y20_6, y21_8, y20_9
);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 406M + 1S + 396A.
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
/// Cost: 1I + 425M + 2S + 422A.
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
/// Cost: 8M + 13A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8, y21_2: a21_2, y20_3: a20_3,
        y21_5: a21_5, y20_6: a20_6, y21_8: a21_8, y20_9: a20_9,
    } = a;

    // Conjugate by the constant matrix m that makes the basis reduced.
    let neg_a21_2 = &k.neg(a21_2);
    let y00_4 = k.sub(&k.sub(&k.mul(a02_2, neg_a21_2), a00_4), a11_4);
    let y10_5 = k.sub(a21_5, &k.mul(a01_3, a21_2));
    let y21_5 = k.add(a10_5, &k.mul(a12_3, a21_2));
    let a00_4_minus_y00_4 = &k.sub(a00_4, &y00_4);
    let y20_6 = k.sub(a20_6, &k.mul(a21_2, a00_4_minus_y00_4));
    let y00_7 = k.sub(&k.sub(&k.mul(a02_5, neg_a21_2), a00_7), a11_7);
    let y10_8 = k.sub(a21_8, &k.mul(a01_6, a21_2));
    let y21_8 = k.add(a10_8, &k.mul(a12_6, a21_2));
    let a00_7_minus_y00_7 = &k.sub(a00_7, &y00_7);
    let y20_9 = k.sub(a20_9, &k.mul(a21_2, a00_7_minus_y00_7));

    Class {
        y02_2: a02_2.clone(), y01_3: a12_3.clone(), y12_3: a01_3.clone(), y00_4, y11_4: a11_4.clone(),
        y02_5: a02_5.clone(), y10_5, y01_6: a12_6.clone(), y12_6: a01_6.clone(), y00_7, y11_7: a11_7.clone(),
        y10_8, y21_2: a21_2.clone(), y20_3: a20_3.clone(), y21_5, y20_6, y21_8, y20_9,
    }
}

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it. Every pivot is inverted at once, which keeps values small in a field
/// such as Q.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 6I + 310M + 393A.
pub fn add_monic<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let residues = differences(k, a, b);
    let product = relations_monic(k, &residues)?;
    Ok(conjugate(k, a, &product))
}

/// `2 a`, for a typical class. It finds the basis of the product ideal, then conjugates a's matrix by it.
/// Every pivot is inverted at once, which keeps values small in a field such as Q.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 6I + 329M + 1S + 419A.
pub fn double_monic<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let residues = tangents(k, a);
    let product = relations_monic(k, &residues)?;
    Ok(conjugate(k, a, &product))
}

/// The basis of A modulo B. Both bases are reduced and have the same leading monomials, so it is their
/// difference.
///
/// It has no guard.
///
/// Cost: 48M + 76A.
pub(super) fn differences<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8,..
    } = a;
    let Class {
        y02_2: b02_2, y01_3: b01_3, y12_3: b12_3, y00_4: b00_4, y11_4: b11_4, y02_5: b02_5, y10_5: b10_5,
        y01_6: b01_6, y12_6: b12_6, y00_7: b00_7, y11_7: b11_7, y10_8: b10_8,..
    } = b;

    // The basis of B: the last column of the adjugate of y - Y.
    let alpha3 = k.add(b01_3, b12_3);
    let neg_b11_4 = &k.neg(b11_4);
    let alpha6 = k.add(&k.add(b01_6, b12_6), &k.dot([b02_2, b01_3], [neg_b11_4, b12_3]));
    let neg_b11_7 = &k.neg(b11_7);
    let alpha9 = k.dot([b02_2, b01_3, b12_3, b02_5], [neg_b11_7, b12_6, b01_6, neg_b11_4]);
    let alpha12 = k.dot([b02_5, b01_6], [neg_b11_7, b12_6]);
    let neg_b00_4 = &k.neg(b00_4);
    let gamma7 = k.sub(&k.dot([b02_2, b12_3], [b10_5, neg_b00_4]), b00_7);
    let neg_b00_7 = &k.neg(b00_7);
    let gamma10 = k.dot([b02_2, b12_3, b02_5, b12_6], [b10_8, neg_b00_7, b10_5, neg_b00_4]);
    let gamma13 = k.dot([b02_5, b12_6], [b10_8, neg_b00_7]);

    // The basis of A, less that of B.
    let e0_2 = k.sub(a02_2, b02_2);
    let e0_3 = k.sub(&k.add(a01_3, a12_3), &alpha3);
    let e0_5 = k.sub(a02_5, b02_5);
    let neg_a02_2 = &k.neg(a02_2);
    let e0_6 = k.sub(&k.add(&k.add(a01_6, a12_6), &k.dot([a01_3, a11_4], [a12_3, neg_a02_2])), &alpha6);
    let neg_a11_4 = &k.neg(a11_4);
    let e0_9 = k.sub(&k.dot([a01_3, a12_3, a02_5, a11_7], [a12_6, a01_6, neg_a11_4, neg_a02_2]), &alpha9);
    let neg_a02_5 = &k.neg(a02_5);
    let e0_12 = k.sub(&k.dot([a01_6, a11_7], [a12_6, neg_a02_5]), &alpha12);
    let e1_3 = k.sub(a12_3, b12_3);
    let e1_4 = k.sub(b00_4, a00_4);
    let e1_6 = k.sub(a12_6, b12_6);
    let neg_a12_3 = &k.neg(a12_3);
    let e1_7 = k.sub(&k.sub(&k.dot([a02_2, a00_4], [a10_5, neg_a12_3]), a00_7), &gamma7);
    let neg_a00_4 = &k.neg(a00_4);
    let e1_10 = k.sub(&k.dot([a02_2, a02_5, a12_6, a00_7], [a10_8, a10_5, neg_a00_4, neg_a12_3]), &gamma10);
    let neg_a12_6 = &k.neg(a12_6);
    let e1_13 = k.sub(&k.dot([a02_5, a00_7], [a10_8, neg_a12_6]), &gamma13);
    let e2_4 = k.sub(&k.sub(&k.add(b00_4, b11_4), a00_4), a11_4);
    let e2_5 = k.sub(b10_5, a10_5);
    let e2_7 = k.sub(&k.sub(&k.add(b00_7, b11_7), a00_7), a11_7);
    let neg_a01_3 = &k.neg(a01_3);
    let e2_8 = k.sub(&k.add(b10_8, &k.dot(
        [a00_4, a10_5, b01_3, b11_4],
        [a11_4, neg_a01_3, b10_5, neg_b00_4],
    )), a10_8);
    let neg_a10_5 = &k.neg(a10_5);
    let e2_11 = k.dot(
        [a00_4, a11_4, a01_6, a10_8, b01_3, b10_5, b00_7, b11_7],
        [a11_7, a00_7, neg_a10_5, neg_a01_3, b10_8, b01_6, neg_b11_4, neg_b00_4],
    );
    let neg_a01_6 = &k.neg(a01_6);
    let e2_14 = k.dot([a00_7, a10_8, b01_6, b11_7], [a11_7, neg_a01_6, b10_8, neg_b00_7]);
    let gamma4 = k.neg(b00_4);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_9, e0_12, e1_3, e1_4, e1_6, e1_7, e1_10, e1_13, e2_4, e2_5, e2_7, e2_8,
        e2_11, e2_14, alpha2: b02_2.clone(), alpha3, alpha5: b02_5.clone(), alpha6, alpha9, alpha12,
        gamma3: b12_3.clone(), gamma4, gamma6: b12_6.clone(), gamma7, gamma10, gamma13,
    }
}

/// The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so
/// its middle column is the basis times a function with poles on A. The subscripts leave out that
/// function's weight, 1.
///
/// It has no guard.
///
/// Cost: 67M + 1S + 102A.
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8, y21_2: a21_2, y20_3: a20_3,
        y21_5: a21_5, y20_6: a20_6, y21_8: a21_8, y20_9: a20_9,
    } = a;

    // The basis of A: the last column of the adjugate of y - Y.
    let alpha3 = k.add(a01_3, a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let alpha6 = k.add(&k.add(a01_6, a12_6), &k.dot([a01_3, a11_4], [a12_3, neg_a02_2]));
    let neg_a02_5 = &k.neg(a02_5);
    let alpha9 = k.dot([a01_3, a12_3, a11_4, a11_7], [a12_6, a01_6, neg_a02_5, neg_a02_2]);
    let alpha12 = k.dot([a01_6, a11_7], [a12_6, neg_a02_5]);
    let neg_a12_3 = &k.neg(a12_3);
    let gamma7 = k.sub(&k.dot([a02_2, a00_4], [a10_5, neg_a12_3]), a00_7);
    let neg_a00_4 = &k.neg(a00_4);
    let gamma10 = k.dot([a02_2, a02_5, a12_6, a00_7], [a10_8, a10_5, neg_a00_4, neg_a12_3]);
    let neg_a00_7 = &k.neg(a00_7);
    let gamma13 = k.dot([a02_5, a12_6], [a10_8, neg_a00_7]);

    // The middle column t, reduced by the basis.
    let q2_2 = &k.add(a02_2, a21_2);
    let q2_3 = &k.sub(&k.add(a20_3, &alpha3), a01_3);
    let e0_2 = k.sub(a01_3, a12_3);
    let e0_3 = k.add(&k.add(&k.add(a00_4, a00_4), a11_4), &k.mul(a02_2, a21_2));
    let e0_5 = k.sub(a01_6, a12_6);
    let a00_4_plus_a11_4 = &k.add(a00_4, a11_4);
    let e0_6 = k.sub(&k.add(&k.add(a00_7, a11_7), &k.dot(
        [a02_2, a01_3, a02_5],
        [a21_5, a00_4_plus_a11_4, a21_2],
    )), &gamma7);
    let a00_7_plus_a11_7 = &k.add(a00_7, a11_7);
    let e0_9 = k.sub(&k.dot(
        [a02_2, a01_3, a02_5, a01_6],
        [a21_8, a00_7_plus_a11_7, a21_5, a00_4_plus_a11_4],
    ), &gamma10);
    let e0_12 = k.sub(&k.dot([a02_5, a01_6], [a21_8, a00_7_plus_a11_7]), &gamma13);
    let e1_3 = k.sub(&k.add(&k.add(a00_4, a11_4), a11_4), &k.square(a02_2));
    let a20_3_plus_alpha3 = &k.add(a20_3, &alpha3);
    let e1_4 = k.sub(&k.add(a02_5, a10_5), &k.mul(a02_2, a20_3_plus_alpha3));
    let e1_6 = k.sub(&k.add(&k.add(a00_7, a11_7), a11_7), &k.mul(a02_2, a02_5));
    let a20_6_plus_alpha6 = &k.add(a20_6, &alpha6);
    let twice_a00_4 = &k.add(a00_4, a00_4);
    let neg_a01_3 = &k.neg(a01_3);
    let e1_7 = k.sub(a10_8, &k.dot(
        [a02_2, a00_4, a11_4, a02_5, a10_5],
        [a20_6_plus_alpha6, a00_4, twice_a00_4, a20_3, neg_a01_3],
    ));
    let a20_9_plus_alpha9 = &k.add(a20_9, &alpha9);
    let neg_twice_a00_7 = &k.sub(&k.neg(a00_7), a00_7);
    let neg_twice_a00_4 = &k.sub(&k.neg(a00_4), a00_4);
    let e1_10 = k.dot(
        [a01_3, a11_4, a10_5, a20_6, neg_a02_2, a00_7_plus_a11_7],
        [a10_8, neg_twice_a00_7, a01_6, neg_a02_5, a20_9_plus_alpha9, neg_twice_a00_4],
    );
    let e1_13 = k.dot(
        [a01_6, a00_7, a11_7, a20_9, neg_a02_2],
        [a10_8, neg_a00_7, neg_twice_a00_7, neg_a02_5, &alpha12],
    );
    let e2_4 = k.sub(&k.add(a02_5, a21_5), &k.dot([a02_2, a12_3], [q2_3, q2_2]));
    let a21_2_minus_q2_2 = &k.sub(a21_2, q2_2);
    let e2_5 = k.sub(&k.sub(&k.add(a20_6, &alpha6), a01_6), &k.dot(
        [a00_4, a20_3, &alpha3],
        [a21_2_minus_q2_2, neg_a01_3, q2_3],
    ));
    let e2_7 = k.sub(a21_8, &k.dot([a02_5, a12_6], [q2_3, q2_2]));
    let neg_a01_6 = &k.neg(a01_6);
    let e2_8 = k.sub(&k.add(a20_9, &alpha9), &k.dot(
        [a00_4, a00_7, a20_3, a20_6, &alpha6, &gamma7],
        [a21_5, a21_2, neg_a01_6, neg_a01_3, q2_3, q2_2],
    ));
    let e2_11 = k.sub(&alpha12, &k.dot(
        [a00_4, a00_7, a20_6, a20_9, &alpha9, &gamma10],
        [a21_8, a21_5, neg_a01_6, neg_a01_3, q2_3, q2_2],
    ));
    let neg_gamma13 = &k.neg(&gamma13);
    let neg_alpha12 = &k.neg(&alpha12);
    let e2_14 = k.dot([a01_6, a21_8, q2_2, q2_3], [a20_9, neg_a00_7, neg_gamma13, neg_alpha12]);
    let gamma4 = k.neg(a00_4);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_9, e0_12, e1_3, e1_4, e1_6, e1_7, e1_10, e1_13, e2_4, e2_5, e2_7, e2_8,
        e2_11, e2_14, alpha2: a02_2.clone(), alpha3, alpha5: a02_5.clone(), alpha6, alpha9, alpha12,
        gamma3: a12_3.clone(), gamma4, gamma6: a12_6.clone(), gamma7, gamma10, gamma13,
    }
}

/// The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. This
/// is the whole reduction.
///
/// It has no guard.
///
/// Cost: 95M + 171A.
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8, y21_2: a21_2, y20_3: a20_3,
        y21_5: a21_5, y20_6: a20_6, y21_8: a21_8, y20_9: a20_9,
    } = a;
    let Relations {
        u1, u2, u3, u4, u5, u6, v1, v2, v3, v4, v5, v6, v7, w1, w2, w3, w4, w5, w6, w7, w8,
    } = relations;

    // Solve Y M = M A by ascending weight. The rows of M are u, m1 and m2: multiples l of earlier rows keep Y
    // reduced.
    let l10_1 = &k.sub(&k.neg(u1), v1);
    let l21_1 = &k.sub(&k.neg(u1), w1);
    let m1_2 = &k.add(v2, &k.mul(u1, l10_1));
    let y02_2 = k.sub(&k.add(a02_2, u2), m1_2);
    let y21_2 = k.sub(&k.add(a21_2, u2), m1_2);
    let neg_v1 = &k.neg(v1);
    let l20_2 = &k.sub(&k.sub(&k.mul(l21_1, neg_v1), w2), m1_2);
    let m1_3 = &k.add(v3, &k.mul(u2, l10_1));
    let a21_2_plus_y02_2 = &k.add(a21_2, &y02_2);
    let y01_3 = k.sub(&k.add(&k.add(a01_3, u3), &k.mul(u1, a21_2_plus_y02_2)), m1_3);
    let m2_3 = &k.add(w3, &k.dot([u1, v2], [l20_2, l21_1]));
    let y12_3 = k.sub(&k.sub(&k.add(a12_3, m1_3), m2_3), &k.mul(a02_2, u1));
    let y20_3 = k.sub(&k.add(&k.add(a20_3, u3), &k.mul(u1, &y21_2)), m2_3);
    let m1_4 = &k.add(v4, &k.mul(u3, l10_1));
    let m2_4 = &k.add(w4, &k.dot([u2, v3], [l20_2, l21_1]));
    let a20_3_plus_y01_3 = &k.add(a20_3, &y01_3);
    let y00_4 = k.sub(&k.sub(&k.add(a00_4, &k.dot([u1, m1_2], [a20_3_plus_y01_3, &y02_2])), u4), m1_4);
    let a01_3_minus_y12_3 = &k.sub(a01_3, &y12_3);
    let neg_u1 = &k.neg(u1);
    let y11_4 = k.sub(&k.add(&k.add(a11_4, m1_4), &k.dot([a21_2, a01_3_minus_y12_3], [m1_2, neg_u1])), m2_4);
    let m1_5 = &k.add(v5, &k.mul(u4, l10_1));
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, l21_1]));
    let a00_4_minus_y11_4 = &k.sub(a00_4, &y11_4);
    let a20_3_plus_y12_3 = &k.add(a20_3, &y12_3);
    let y10_5 = k.sub(&k.sub(&k.add(a10_5, &k.dot(
        [m1_2, neg_u1],
        [a20_3_plus_y12_3, a00_4_minus_y11_4],
    )), m1_5), m2_5);
    let a00_4_plus_a11_4 = &k.add(a00_4, a11_4);
    let total = &k.add(&y00_4, a00_4_plus_a11_4);
    let neg_a12_3 = &k.neg(a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let y02_5 = k.sub(&k.sub(&k.add(a02_5, u5), m1_5), &k.dot(
        [u1, u2, u3, m1_2, &y02_2],
        [total, neg_a12_3, neg_a02_2, &y01_3, m2_3],
    ));
    let a11_4_plus_y00_4 = &k.add(a11_4, &y00_4);
    let total_b = &k.add(&y11_4, a11_4_plus_y00_4);
    let neg_m2_3 = &k.neg(m2_3);
    let y21_5 = k.sub(&k.add(&k.add(a21_5, u5), m2_5), &k.dot(
        [a01_3, a21_2, u1, u2, &y21_2],
        [m1_2, neg_m2_3, total_b, &y20_3, m1_3],
    ));
    let m1_6 = &k.add(v6, &k.mul(u5, l10_1));
    let m2_6 = &k.add(w6, &k.dot([u4, v5], [l20_2, l21_1]));
    let a21_5_plus_y02_5 = &k.add(a21_5, &y02_5);
    let a11_4_minus_y00_4 = &k.sub(a11_4, &y00_4);
    let neg_m2_4 = &k.neg(m2_4);
    let neg_m1_3 = &k.neg(m1_3);
    let y01_6 = k.sub(&k.add(&k.add(a01_6, u6), &k.dot(
        [a01_3, a21_2, u1, u2, &y02_2, &y01_3],
        [u3, u4, a21_5_plus_y02_5, a11_4_minus_y00_4, neg_m2_4, neg_m1_3],
    )), m1_6);
    let a02_5_plus_y10_5 = &k.add(a02_5, &y10_5);
    let total_c = &k.add(&y11_4, a00_4_plus_a11_4);
    let y12_6 = k.sub(&k.sub(&k.add(a12_6, m1_6), m2_6), &k.dot(
        [a12_3, u1, m1_2, m2_3, m1_4],
        [neg_m1_3, a02_5_plus_y10_5, total_c, &y12_3, neg_a02_2],
    ));
    let a10_5_minus_y21_5 = &k.sub(a10_5, &y21_5);
    let a00_4_plus_y00_4 = &k.add(a00_4, &y00_4);
    let total_d = &k.add(&y11_4, a00_4_plus_y00_4);
    let y20_6 = k.sub(&k.sub(&k.add(a20_6, u6), m2_6), &k.dot(
        [a20_3, u1, u3, m1_2, &y21_2],
        [neg_m2_3, a10_5_minus_y21_5, &y20_3, total_d, m1_4],
    ));
    let m1_7 = &k.add(v7, &k.mul(u6, l10_1));
    let a20_6_plus_y01_6 = &k.add(a20_6, &y01_6);
    let a00_4_minus_y00_4 = &k.sub(a00_4, &y00_4);
    let neg_m2_5 = &k.neg(m2_5);
    let neg_m1_4 = &k.neg(m1_4);
    let y00_7 = k.sub(&k.add(a00_7, &k.dot(
        [a10_5, a20_3, u1, u3, m1_2, &y02_2, &y01_3],
        [u2, u4, a20_6_plus_y01_6, a00_4_minus_y00_4, &y02_5, neg_m2_5, neg_m1_4],
    )), m1_7);
    let a01_6_minus_y12_6 = &k.sub(a01_6, &y12_6);
    let a11_4_minus_y11_4 = &k.sub(a11_4, &y11_4);
    let neg_a21_5 = &k.neg(a21_5);
    let neg_a21_2 = &k.neg(a21_2);
    let y11_7 = k.sub(&k.sub(&k.add(a11_7, m1_7), w7), &k.dot(
        [a01_3, u1, u2, u5, v6, m1_2, &y12_3, m1_5, neg_m1_3],
        [neg_m1_4, a01_6_minus_y12_6, &y10_5, l20_2, l21_1, neg_a21_5, m2_4, neg_a21_2, a11_4_minus_y11_4],
    ));
    let m2_8 = &k.add(w8, &k.dot([u6, v7], [l20_2, l21_1]));
    let a00_7_minus_y11_7 = &k.sub(a00_7, &y11_7);
    let a20_6_plus_y12_6 = &k.add(a20_6, &y12_6);
    let neg_u3 = &k.neg(u3);
    let y10_8 = k.sub(&k.add(a10_8, &k.dot(
        [a10_5, a20_3, m1_2, &y12_3, m1_4, neg_u1, &y10_5],
        [m1_3, m1_5, a20_6_plus_y12_6, neg_m2_5, a00_4_minus_y11_4, a00_7_minus_y11_7, neg_u3],
    )), m2_8);
    let a11_7_plus_y00_7 = &k.add(a11_7, &y00_7);
    let total_e = &k.add(&y11_7, a11_7_plus_y00_7);
    let y21_8 = k.sub(&k.add(a21_8, m2_8), &k.dot(
        [a01_3, a01_6, a21_5, u1, u2, u5, &y21_2, m1_3, total_b, m2_6],
        [neg_m2_5, m1_2, neg_m2_3, total_e, &y20_6, &y20_3, m1_6, &y21_5, neg_m2_4, neg_a21_2],
    ));
    let a10_8_minus_y21_8 = &k.sub(a10_8, &y21_8);
    let a00_7_plus_y00_7 = &k.add(a00_7, &y00_7);
    let total_f = &k.add(&y11_7, a00_7_plus_y00_7);
    let neg_a20_3 = &k.neg(a20_3);
    let y20_9 = k.sub(a20_9, &k.dot(
        [a10_5, a20_6, u1, u3, u6, m1_2, &y21_2, m1_4, m2_6, total_d],
        [neg_m2_4, neg_m2_3, a10_8_minus_y21_8, &y20_6, &y20_3, total_f, m1_7, &y21_5, neg_a20_3, neg_m2_5],
    ));

    Class {
        y02_2, y01_3, y12_3, y00_4, y11_4, y02_5, y10_5, y01_6, y12_6, y00_7, y11_7, y10_8, y21_2, y20_3, y21_5,
        y20_6, y21_8, y20_9,
    }
}

/// From the long form to the short: `y + T / 3` takes the place of y, and the trace `-T` becomes zero.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 31M + 1S + 55A.
pub(super) fn shorten<K: Arithmetic>(
    k: &K,
    a: &long::Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let long::Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8, y22_1: a22_1, y21_2: a21_2,
        y20_3: a20_3, y22_4: a22_4, y21_5: a21_5, y20_6: a20_6, y22_7: a22_7, y21_8: a21_8, y20_9: a20_9,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let trace4 = &k.add(&k.add(a00_4, a11_4), a22_4);
    let trace7 = &k.add(&k.add(a00_7, a11_7), a22_7);
    let t1 = &k.mul(a22_1, three_inv);
    let t4 = &k.mul(three_inv, trace4);
    let t7 = &k.mul(three_inv, trace7);

    // Conjugate by the constant matrix m that makes the basis reduced.
    let m2_1 = &k.sub(&k.neg(t1), t1);
    let m2_2 = &k.square(t1);
    let y21_2 = k.sub(&k.add(a21_2, m2_2), &k.mul(t1, m2_1));
    let y01_3 = k.sub(a01_3, &k.mul(a02_2, m2_1));
    let y12_3 = k.sub(a12_3, &k.mul(a02_2, t1));
    let m2_2_minus_y21_2 = &k.sub(m2_2, &y21_2);
    let y20_3 = k.sub(a20_3, &k.mul(t1, m2_2_minus_y21_2));
    let neg_m2_2 = &k.neg(m2_2);
    let y00_4 = k.sub(&k.add(a00_4, &k.dot([a02_2, t1], [neg_m2_2, &y01_3])), t4);
    let y11_4 = k.sub(&k.sub(a11_4, t4), &k.dot([a01_3, m2_1], [t1, &y12_3]));
    let a00_4_minus_t4 = &k.sub(a00_4, t4);
    let delta = &k.sub(&y11_4, a00_4_minus_t4);
    let y10_5 = k.add(a10_5, &k.dot([t1, &y12_3], [delta, neg_m2_2]));
    let a11_4_minus_t4 = &k.sub(a11_4, t4);
    let y00_4_plus_y11_4 = &k.add(&y00_4, &y11_4);
    let total = &k.add(a11_4_minus_t4, y00_4_plus_y11_4);
    let y21_5 = k.add(a21_5, &k.dot([a01_3, m2_1], [m2_2, total]));
    let y01_6 = k.sub(a01_6, &k.mul(a02_5, m2_1));
    let y12_6 = k.sub(a12_6, &k.mul(a02_5, t1));
    let total_b = &k.add(a00_4_minus_t4, y00_4_plus_y11_4);
    let y20_6 = k.add(a20_6, &k.dot([a10_5, t1, m2_2], [m2_1, &y21_5, total_b]));
    let y00_7 = k.sub(&k.add(a00_7, &k.dot([a02_5, t1], [neg_m2_2, &y01_6])), t7);
    let y11_7 = k.sub(&k.sub(a11_7, t7), &k.dot([a01_6, m2_1], [t1, &y12_6]));
    let a00_7_minus_t7 = &k.sub(a00_7, t7);
    let delta_b = &k.sub(&y11_7, a00_7_minus_t7);
    let y10_8 = k.add(a10_8, &k.dot([t1, neg_m2_2], [delta_b, &y12_6]));
    let a11_7_minus_t7 = &k.sub(a11_7, t7);
    let y00_7_plus_y11_7 = &k.add(&y00_7, &y11_7);
    let total_c = &k.add(a11_7_minus_t7, y00_7_plus_y11_7);
    let y21_8 = k.add(a21_8, &k.dot([a01_6, m2_1], [m2_2, total_c]));
    let total_d = &k.add(a00_7_minus_t7, y00_7_plus_y11_7);
    let y20_9 = k.add(a20_9, &k.dot([a10_8, t1, m2_2], [m2_1, &y21_8, total_d]));

    Ok(Class {
        y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y02_5: a02_5.clone(), y10_5, y01_6, y12_6, y00_7,
        y11_7, y10_8, y21_2, y20_3, y21_5, y20_6, y21_8, y20_9,
    })
}

/// From the short form to the long: the trace becomes `-T` again.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 32M + 1S + 62A.
pub(super) fn lengthen<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<long::Class<K::Elem>, Guard> {
    let Curve { lambda1, lambda4, lambda7, .. } = curve;
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y10_8: a10_8, y21_2: a21_2, y20_3: a20_3,
        y21_5: a21_5, y20_6: a20_6, y21_8: a21_8, y20_9: a20_9,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let neg_three_inv = &k.neg(three_inv);
    let t1 = &k.mul(lambda1, neg_three_inv);
    let t4 = &k.mul(lambda4, neg_three_inv);
    let t7 = &k.mul(lambda7, neg_three_inv);

    // Conjugate by the constant matrix m that makes the basis reduced.
    let y22_1 = k.add(&k.add(t1, t1), t1);
    let m2_1 = &k.add(t1, t1);
    let m2_2 = &k.square(t1);
    let t1_minus_y22_1 = &k.sub(t1, &y22_1);
    let y21_2 = k.add(&k.add(a21_2, m2_2), &k.mul(m2_1, t1_minus_y22_1));
    let y01_3 = k.sub(a01_3, &k.mul(a02_2, m2_1));
    let y12_3 = k.add(a12_3, &k.mul(a02_2, t1));
    let m2_2_minus_y21_2 = &k.sub(m2_2, &y21_2);
    let neg_y22_1 = &k.neg(&y22_1);
    let y20_3 = k.add(a20_3, &k.dot([t1, m2_2], [m2_2_minus_y21_2, neg_y22_1]));
    let y00_4 = k.sub(&k.add(a00_4, t4), &k.dot([a02_2, t1], [m2_2, &y01_3]));
    let neg_m2_1 = &k.neg(m2_1);
    let y11_4 = k.add(&k.add(a11_4, t4), &k.dot([a01_3, &y12_3], [t1, neg_m2_1]));
    let y22_4 = k.sub(&k.sub(&k.add(&k.add(t4, t4), t4), &y00_4), &y11_4);
    let a00_4_plus_t4 = &k.add(a00_4, t4);
    let delta = &k.sub(&y11_4, a00_4_plus_t4);
    let y10_5 = k.sub(a10_5, &k.dot([t1, m2_2], [delta, &y12_3]));
    let a11_4_plus_t4 = &k.add(a11_4, t4);
    let delta_b = &k.sub(&y22_4, a11_4_plus_t4);
    let y21_5 = k.add(a21_5, &k.dot([a01_3, neg_m2_1], [m2_2, delta_b]));
    let y01_6 = k.sub(a01_6, &k.mul(a02_5, m2_1));
    let y12_6 = k.add(a12_6, &k.mul(a02_5, t1));
    let delta_c = &k.sub(&y22_4, a00_4_plus_t4);
    let y20_6 = k.sub(a20_6, &k.dot([a10_5, t1, m2_2], [neg_m2_1, &y21_5, delta_c]));
    let y00_7 = k.sub(&k.add(a00_7, t7), &k.dot([a02_5, t1], [m2_2, &y01_6]));
    let y11_7 = k.add(&k.add(a11_7, t7), &k.dot([a01_6, neg_m2_1], [t1, &y12_6]));
    let y22_7 = k.sub(&k.sub(&k.add(&k.add(t7, t7), t7), &y00_7), &y11_7);
    let a00_7_plus_t7 = &k.add(a00_7, t7);
    let delta_d = &k.sub(&y11_7, a00_7_plus_t7);
    let y10_8 = k.sub(a10_8, &k.dot([t1, m2_2], [delta_d, &y12_6]));
    let a11_7_plus_t7 = &k.add(a11_7, t7);
    let delta_e = &k.sub(&y22_7, a11_7_plus_t7);
    let y21_8 = k.add(a21_8, &k.dot([a01_6, neg_m2_1], [m2_2, delta_e]));
    let delta_f = &k.sub(&y22_7, a00_7_plus_t7);
    let y20_9 = k.sub(a20_9, &k.dot([a10_8, t1, m2_2], [neg_m2_1, &y21_8, delta_f]));

    Ok(long::Class {
        y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y02_5: a02_5.clone(), y10_5, y01_6, y12_6, y00_7,
        y11_7, y10_8, y22_1, y21_2, y20_3, y22_4, y21_5, y20_6, y22_7, y21_8, y20_9,
    })
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 57M + 1S + 105A.
pub fn from_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    basis: &Basis<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let class = long::from_basis(k, curve, basis);
    shorten(k, &class)
}

/// The reduced basis of a class: the last column of the adjugate of `y - Y`.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 56M + 1S + 97A.
pub fn to_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<Basis<K::Elem>, Guard> {
    let class = lengthen(k, curve, a)?;
    Ok(long::to_basis(k, &class))
}
