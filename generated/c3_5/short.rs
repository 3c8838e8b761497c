// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,5. Class plus class, in any characteristic but 3.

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
    pub(super) y00_2: E,
    pub(super) y02_3: E,
    pub(super) y10_3: E,
    pub(super) y01_4: E,
    pub(super) y12_4: E,
    pub(super) y00_5: E,
    pub(super) y11_5: E,
    pub(super) y10_6: E,
    pub(super) y20_1: E,
    pub(super) y21_3: E,
    pub(super) y20_4: E,
    pub(super) y21_6: E,
    pub(super) y20_7: E,
}
coefficients!(Class: y00_2, y02_3, y10_3, y01_4, y12_4, y00_5, y11_5, y10_6, y20_1, y21_3, y20_4, y21_6, y20_7);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 197M + 1S + 202A.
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
/// Cost: 1I + 212M + 1S + 221A.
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
/// Cost: 4M + 11A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y10_6: a10_6, y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7,
    } = a;

    // Conjugate by the constant matrix m that makes the basis reduced.
    let y10_3 = k.neg(a21_3);
    let y21_3 = k.neg(a10_3);
    let y01_4 = k.neg(a12_4);
    let y12_4 = k.neg(a01_4);
    let y00_5 = k.sub(&k.sub(&k.mul(a00_2, a02_3), a00_5), a11_5);
    let neg_a00_2 = &k.neg(a00_2);
    let y10_6 = k.sub(&k.mul(a01_4, neg_a00_2), a21_6);
    let y21_6 = k.sub(&k.mul(a00_2, a12_4), a10_6);
    let a00_5_minus_y00_5 = &k.sub(a00_5, &y00_5);
    let y20_7 = k.add(a20_7, &k.mul(a00_2, a00_5_minus_y00_5));

    Class {
        y00_2: a00_2.clone(), y02_3: a02_3.clone(), y10_3, y01_4, y12_4, y00_5, y11_5: a11_5.clone(), y10_6,
        y20_1: a20_1.clone(), y21_3, y20_4: a20_4.clone(), y21_6, y20_7,
    }
}

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it. Every pivot is inverted at once, which keeps values small in a field
/// such as Q.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 4I + 155M + 201A.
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
/// Cost: 4I + 170M + 220A.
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
/// Cost: 24M + 40A.
pub(super) fn differences<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Residues<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y10_6: a10_6,..
    } = a;
    let Class {
        y00_2: b00_2, y02_3: b02_3, y10_3: b10_3, y01_4: b01_4, y12_4: b12_4, y00_5: b00_5, y11_5: b11_5,
        y10_6: b10_6,..
    } = b;

    // The basis of B: the last column of the adjugate of y - Y.
    let alpha5 = k.sub(&k.mul(b00_2, b02_3), b11_5);
    let neg_b11_5 = &k.neg(b11_5);
    let alpha8 = k.dot([b02_3, b01_4], [neg_b11_5, b12_4]);
    let gamma3 = k.add(b02_3, b10_3);
    let neg_b12_4 = &k.neg(b12_4);
    let gamma6 = k.add(b10_6, &k.dot([b00_2, b02_3], [neg_b12_4, b10_3]));
    let gamma9 = k.dot([b02_3, b00_5], [b10_6, neg_b12_4]);

    // The basis of A, less that of B.
    let e0_2 = k.sub(a00_2, b00_2);
    let e0_3 = k.sub(a02_3, b02_3);
    let e0_5 = k.sub(&k.sub(&k.mul(a00_2, a02_3), a11_5), &alpha5);
    let neg_a02_3 = &k.neg(a02_3);
    let e0_8 = k.sub(&k.dot([a01_4, a11_5], [a12_4, neg_a02_3]), &alpha8);
    let e1_3 = k.sub(&k.add(a02_3, a10_3), &gamma3);
    let e1_4 = k.sub(a12_4, b12_4);
    let neg_a00_2 = &k.neg(a00_2);
    let e1_6 = k.sub(&k.add(a10_6, &k.dot([a02_3, a12_4], [a10_3, neg_a00_2])), &gamma6);
    let neg_a12_4 = &k.neg(a12_4);
    let e1_9 = k.sub(&k.dot([a02_3, a00_5], [a10_6, neg_a12_4]), &gamma9);
    let e2_4 = k.sub(&k.add(b01_4, &k.dot([a00_2, b00_2], [neg_a00_2, b00_2])), a01_4);
    let e2_5 = k.sub(&k.sub(&k.add(b00_5, b11_5), a00_5), a11_5);
    let a00_5_minus_a11_5 = &k.sub(a00_5, a11_5);
    let b00_5_minus_b11_5 = &k.sub(b00_5, b11_5);
    let neg_a01_4 = &k.neg(a01_4);
    let e2_7 = k.dot(
        [a10_3, b00_2, b10_3, neg_a00_2],
        [neg_a01_4, b00_5_minus_b11_5, b01_4, a00_5_minus_a11_5],
    );
    let e2_10 = k.dot([a00_5, a10_6, b01_4, b00_5], [a11_5, neg_a01_4, b10_6, neg_b11_5]);

    Residues {
        e0_2, e0_3, e0_5, e0_8, e1_3, e1_4, e1_6, e1_9, e2_4, e2_5, e2_7, e2_10, alpha2: b00_2.clone(),
        alpha3: b02_3.clone(), alpha5, alpha8, gamma3, gamma4: b12_4.clone(), gamma6, gamma9,
    }
}

/// The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so
/// its middle column is the basis times a function with poles on A. The subscripts leave out that
/// function's weight, 1.
///
/// It has no guard.
///
/// Cost: 39M + 59A.
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y10_6: a10_6, y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7,
    } = a;

    // The basis of A: the last column of the adjugate of y - Y.
    let alpha5 = k.sub(&k.mul(a00_2, a02_3), a11_5);
    let neg_a02_3 = &k.neg(a02_3);
    let alpha8 = k.dot([a01_4, a11_5], [a12_4, neg_a02_3]);
    let gamma3 = k.add(a02_3, a10_3);
    let neg_a12_4 = &k.neg(a12_4);
    let gamma6 = k.add(a10_6, &k.dot([a00_2, a02_3], [neg_a12_4, a10_3]));
    let gamma9 = k.dot([a02_3, a00_5], [a10_6, neg_a12_4]);

    // The middle column t, reduced by the basis.
    let q2_2 = &k.add(a00_2, a00_2);
    let q2_3 = &k.add(a02_3, a21_3);
    let e0_2 = k.sub(&k.add(a21_3, &gamma3), a02_3);
    let e0_3 = k.add(a01_4, a12_4);
    let e0_5 = k.add(&k.add(a21_6, &gamma6), &k.mul(a02_3, a21_3));
    let a00_5_plus_a11_5 = &k.add(a00_5, a11_5);
    let e0_8 = k.add(&gamma9, &k.dot([a02_3, a01_4], [a21_6, a00_5_plus_a11_5]));
    let a02_3_minus_gamma3 = &k.sub(a02_3, &gamma3);
    let twice_a00_2 = &k.add(a00_2, a00_2);
    let neg_a20_1 = &k.neg(a20_1);
    let e1_3 = k.sub(&k.add(a01_4, &k.dot([a00_2, a02_3_minus_gamma3], [twice_a00_2, neg_a20_1])), a20_4);
    let e1_4 = k.add(&k.add(&k.add(a00_5, a11_5), a11_5), &k.dot([a00_2, a12_4], [a02_3, a20_1]));
    let neg_twice_a11_5 = &k.sub(&k.neg(a11_5), a11_5);
    let e1_6 = k.sub(&k.dot(
        [a00_2, a00_2, a10_3, a20_1, a20_4],
        [&alpha5, neg_twice_a11_5, a01_4, &gamma6, neg_a02_3],
    ), a20_7);
    let neg_a00_5 = &k.neg(a00_5);
    let e1_9 = k.dot(
        [a00_2, a01_4, a00_5, a00_5, a20_1, a20_7],
        [&alpha8, a10_6, neg_twice_a11_5, neg_a00_5, &gamma9, neg_a02_3],
    );
    let a21_3_plus_q2_3 = &k.add(a21_3, q2_3);
    let e2_4 = k.sub(&k.add(a00_5, &alpha5), &k.dot(
        [a00_2, a01_4, &gamma3],
        [a21_3_plus_q2_3, neg_a20_1, q2_2],
    ));
    let e2_5 = k.sub(a21_6, &k.dot([a02_3, a12_4], [q2_3, q2_2]));
    let neg_a01_4 = &k.neg(a01_4);
    let e2_7 = k.sub(&alpha8, &k.dot(
        [a00_2, a00_5, a20_4, &alpha5, &gamma6],
        [a21_6, a21_3, neg_a01_4, q2_3, q2_2],
    ));
    let neg_gamma9 = &k.neg(&gamma9);
    let neg_alpha8 = &k.neg(&alpha8);
    let e2_10 = k.dot([a01_4, a21_6, q2_2, q2_3], [a20_7, neg_a00_5, neg_gamma9, neg_alpha8]);

    Residues {
        e0_2, e0_3, e0_5, e0_8, e1_3, e1_4, e1_6, e1_9, e2_4, e2_5, e2_7, e2_10, alpha2: a00_2.clone(),
        alpha3: a02_3.clone(), alpha5, alpha8, gamma3, gamma4: a12_4.clone(), gamma6, gamma9,
    }
}

/// The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. This
/// is the whole reduction.
///
/// It has no guard.
///
/// Cost: 56M + 100A.
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6,..
    } = a;
    let Relations { u1, u2, u3, u4, v1, v2, v3, v4, v5, w1, w2, w3, w4, w5, w6 } = relations;

    // Solve Y M = M A by ascending weight. The rows of M are u, m1 and m2: multiples l of earlier rows keep Y
    // reduced.
    let m1_1 = &k.add(a20_1, u1);
    let l10_1 = &k.add(v1, m1_1);
    let y20_1 = k.sub(m1_1, u1);
    let l21_1 = &k.sub(w1, u1);
    let m1_2 = &k.sub(&k.mul(u1, l10_1), v2);
    let y00_2 = k.sub(m1_2, u2);
    let m2_2 = &k.sub(&k.sub(&k.neg(a00_2), u2), &y00_2);
    let l20_2 = &k.sub(&k.add(m2_2, &k.mul(v1, l21_1)), w2);
    let m1_3 = &k.sub(&k.mul(u2, l10_1), v3);
    let a00_2_minus_y00_2 = &k.sub(a00_2, &y00_2);
    let neg_m1_1 = &k.neg(m1_1);
    let y10_3 = k.sub(&k.sub(&k.sub(&k.mul(a00_2_minus_y00_2, neg_m1_1), a21_3), u3), m1_3);
    let neg_l21_1 = &k.neg(l21_1);
    let m2_3 = &k.add(w3, &k.dot([u1, v2], [l20_2, neg_l21_1]));
    let y21_3 = k.sub(&k.sub(&k.sub(&k.mul(u2, &y20_1), a02_3), m1_3), m2_3);
    let y02_3 = k.sub(&k.add(&k.add(a10_3, u3), &k.dot([a20_1, u1], [u2, a00_2_minus_y00_2])), m2_3);
    let m1_4 = &k.sub(&k.mul(u3, l10_1), v4);
    let m2_4 = &k.add(w4, &k.dot([u2, v3], [l20_2, neg_l21_1]));
    let a02_3_minus_y02_3 = &k.sub(a02_3, &y02_3);
    let neg_u1 = &k.neg(u1);
    let y01_4 = k.sub(&k.sub(&k.add(m2_4, &k.dot([u2, a02_3_minus_y02_3], [&y00_2, neg_u1])), a12_4), u4);
    let y20_4 = k.sub(&k.sub(&k.add(a01_4, m1_4), m2_4), &k.dot(
        [a00_2, a21_3, u3, m1_1],
        [m2_2, neg_u1, &y20_1, &y21_3],
    ));
    let a00_2_plus_y00_2 = &k.add(a00_2, &y00_2);
    let y12_4 = k.sub(&k.sub(&k.add(m1_4, &k.dot(
        [a10_3, a20_1, m1_2, &y10_3],
        [m1_1, m1_3, a00_2_plus_y00_2, neg_u1],
    )), a20_4), u4);
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, neg_l21_1]));
    let neg_y10_3 = &k.neg(&y10_3);
    let y11_5 = k.sub(&k.sub(&k.sub(v5, a00_5), a11_5), &k.dot(
        [a02_3, a12_4, u2, u4, &y00_2, neg_u1],
        [m1_2, m1_1, neg_y10_3, l10_1, m1_3, &y12_4],
    ));
    let neg_a21_3 = &k.neg(a21_3);
    let y00_5 = k.sub(&k.sub(a11_5, m2_5), &k.dot(
        [a01_4, u2, u3, m1_1, m2_2],
        [neg_u1, neg_a21_3, a00_2_plus_y00_2, &y01_4, &y02_3],
    ));
    let a11_5_minus_y11_5 = &k.sub(a11_5, &y11_5);
    let neg_a00_2_minus_y00_2 = &k.neg(a00_2_minus_y00_2);
    let neg_m2_2 = &k.neg(m2_2);
    let y10_6 = k.sub(&k.dot(
        [a01_4, a21_3, u3, m1_1, m1_4, &y12_4],
        [m1_2, m1_3, neg_y10_3, a11_5_minus_y11_5, neg_a00_2_minus_y00_2, neg_m2_2],
    ), a21_6);
    let a00_5_plus_a11_5 = &k.add(a00_5, a11_5);
    let y11_5_plus_y00_5 = &k.add(&y11_5, &y00_5);
    let delta = &k.sub(a00_5_plus_a11_5, y11_5_plus_y00_5);
    let neg_u4 = &k.neg(u4);
    let neg_a02_3 = &k.neg(a02_3);
    let y21_6 = k.sub(&k.dot(
        [a12_4, u1, u2, v5, l20_2, m1_3, m2_3],
        [neg_m2_2, delta, &y20_4, l21_1, neg_u4, &y21_3, neg_a02_3],
    ), w6);
    let a11_5_plus_y11_5 = &k.add(a11_5, &y11_5);
    let total = &k.add(&y00_5, a11_5_plus_y11_5);
    let neg_m1_4 = &k.neg(m1_4);
    let neg_u3 = &k.neg(u3);
    let neg_a00_2 = &k.neg(a00_2);
    let y20_7 = k.dot(
        [a01_4, a21_3, a21_6, m2_2, neg_m1_1, &y21_3, &y20_4, m2_5],
        [m2_3, m2_4, u1, total, &y21_6, neg_m1_4, neg_u3, neg_a00_2],
    );

    Class { y00_2, y02_3, y10_3, y01_4, y12_4, y00_5, y11_5, y10_6, y20_1, y21_3, y20_4, y21_6, y20_7 }
}

/// From the long form to the short: `y + T / 3` takes the place of y, and the trace `-T` becomes zero.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 7M + 18A.
pub(super) fn shorten<K: Arithmetic>(
    k: &K,
    a: &long::Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let long::Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y10_6: a10_6, y20_1: a20_1, y22_2: a22_2, y21_3: a21_3, y20_4: a20_4, y22_5: a22_5, y21_6: a21_6,
        y20_7: a20_7,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let trace5 = &k.add(&k.add(a00_5, a11_5), a22_5);
    let t2 = &k.mul(a22_2, three_inv);
    let t5 = &k.mul(three_inv, trace5);

    // Conjugate by the constant matrix m that makes the basis reduced.
    let y00_2 = k.add(a00_2, t2);
    let m2_2 = &k.sub(&k.sub(a00_2, t2), &y00_2);
    let a00_2_minus_t2 = &k.sub(a00_2, t2);
    let y20_4 = k.add(a20_4, &k.mul(m2_2, a00_2_minus_t2));
    let y00_5 = k.sub(&k.sub(a00_5, t5), &k.mul(a02_3, m2_2));
    let y11_5 = k.sub(a11_5, t5);
    let y10_6 = k.sub(a10_6, &k.mul(a12_4, m2_2));
    let y21_6 = k.add(a21_6, &k.mul(a01_4, m2_2));
    let a00_5_minus_t5 = &k.sub(a00_5, t5);
    let y00_5_plus_y11_5 = &k.add(&y00_5, &y11_5);
    let total = &k.add(a00_5_minus_t5, y00_5_plus_y11_5);
    let y20_7 = k.add(a20_7, &k.mul(m2_2, total));

    Ok(Class {
        y00_2, y02_3: a02_3.clone(), y10_3: a10_3.clone(), y01_4: a01_4.clone(), y12_4: a12_4.clone(), y00_5,
        y11_5, y10_6, y20_1: a20_1.clone(), y21_3: a21_3.clone(), y20_4, y21_6, y20_7,
    })
}

/// From the short form to the long: the trace becomes `-T` again.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 7M + 23A.
pub(super) fn lengthen<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<long::Class<K::Elem>, Guard> {
    let Curve { lambda2, lambda5, .. } = curve;
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y10_6: a10_6, y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let neg_three_inv = &k.neg(three_inv);
    let t2 = &k.mul(lambda2, neg_three_inv);
    let t5 = &k.mul(lambda5, neg_three_inv);

    // Conjugate by the constant matrix m that makes the basis reduced.
    let y22_2 = k.add(&k.add(t2, t2), t2);
    let y00_2 = k.sub(a00_2, t2);
    let m2_2 = &k.sub(&k.add(a00_2, t2), &y00_2);
    let a00_2_plus_t2 = &k.add(a00_2, t2);
    let delta = &k.sub(&y22_2, a00_2_plus_t2);
    let y20_4 = k.sub(a20_4, &k.mul(m2_2, delta));
    let y00_5 = k.sub(&k.add(a00_5, t5), &k.mul(a02_3, m2_2));
    let y11_5 = k.add(a11_5, t5);
    let y22_5 = k.sub(&k.sub(&k.add(&k.add(t5, t5), t5), &y00_5), &y11_5);
    let y10_6 = k.sub(a10_6, &k.mul(a12_4, m2_2));
    let y21_6 = k.add(a21_6, &k.mul(a01_4, m2_2));
    let a00_5_plus_t5 = &k.add(a00_5, t5);
    let delta_b = &k.sub(&y22_5, a00_5_plus_t5);
    let y20_7 = k.sub(a20_7, &k.mul(m2_2, delta_b));

    Ok(long::Class {
        y00_2, y02_3: a02_3.clone(), y10_3: a10_3.clone(), y01_4: a01_4.clone(), y12_4: a12_4.clone(), y00_5,
        y11_5, y10_6, y20_1: a20_1.clone(), y22_2, y21_3: a21_3.clone(), y20_4, y22_5, y21_6, y20_7,
    })
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 21M + 47A.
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
/// Cost: 1I + 19M + 39A.
pub fn to_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<Basis<K::Elem>, Guard> {
    let class = lengthen(k, curve, a)?;
    Ok(long::to_basis(k, &class))
}
