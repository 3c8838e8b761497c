// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,4. Class plus class, in any characteristic but 3.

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
    pub(super) y10_5: E,
    pub(super) y21_2: E,
    pub(super) y20_3: E,
    pub(super) y21_5: E,
    pub(super) y20_6: E,
}
coefficients!(Class: y02_2, y01_3, y12_3, y00_4, y11_4, y10_5, y21_2, y20_3, y21_5, y20_6);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 99M + 120A.
#[inline(always)]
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
/// Cost: 1I + 108M + 1S + 135A.
#[inline(always)]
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
/// Cost: 4M + 7A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y21_2: a21_2,
        y20_3: a20_3, y21_5: a21_5, y20_6: a20_6,
    } = a;

    // Conjugate by the constant matrix m that makes the basis reduced.
    let neg_a02_2 = &k.neg(a02_2);
    let y00_4 = k.sub(&k.sub(&k.mul(a21_2, neg_a02_2), a00_4), a11_4);
    let y10_5 = k.sub(a21_5, &k.mul(a01_3, a21_2));
    let y21_5 = k.add(a10_5, &k.mul(a12_3, a21_2));
    let a00_4_minus_y00_4 = &k.sub(a00_4, &y00_4);
    let y20_6 = k.sub(a20_6, &k.mul(a21_2, a00_4_minus_y00_4));

    Class {
        y02_2: a02_2.clone(), y01_3: a12_3.clone(), y12_3: a01_3.clone(), y00_4, y11_4: a11_4.clone(), y10_5,
        y21_2: a21_2.clone(), y20_3: a20_3.clone(), y21_5, y20_6,
    }
}

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it. Every pivot is inverted at once, which keeps values small in a field
/// such as Q.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 3I + 82M + 119A.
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
/// Cost: 3I + 91M + 1S + 134A.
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
/// Cost: 12M + 25A.
#[inline(always)]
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
/// Cost: 21M + 1S + 40A.
#[inline(always)]
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y21_2: a21_2,
        y20_3: a20_3, y21_5: a21_5, y20_6: a20_6,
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
    let e0_2 = k.sub(a01_3, a12_3);
    let e0_3 = k.add(&k.add(&k.add(a00_4, a00_4), a11_4), &k.mul(a02_2, a21_2));
    let a00_4_plus_a11_4 = &k.add(a00_4, a11_4);
    let e0_6 = k.sub(&k.dot([a02_2, a01_3], [a21_5, a00_4_plus_a11_4]), &gamma7);
    let e1_3 = k.sub(&k.add(&k.add(a00_4, a11_4), a11_4), &k.square(a02_2));
    let a20_3_plus_alpha3 = &k.add(a20_3, &alpha3);
    let e1_4 = k.sub(a10_5, &k.mul(a02_2, a20_3_plus_alpha3));
    let a20_6_plus_alpha6 = &k.add(a20_6, &alpha6);
    let neg_twice_a00_4 = &k.sub(&k.neg(a00_4), a00_4);
    let e1_7 = k.dot([a01_3, a00_4, a11_4, neg_a02_2], [a10_5, neg_a00_4, neg_twice_a00_4, a20_6_plus_alpha6]);
    let e2_4 = k.sub(a21_5, &k.dot([a02_2, a12_3], [q2_3, q2_2]));
    let a21_2_minus_q2_2 = &k.sub(a21_2, q2_2);
    let neg_a01_3 = &k.neg(a01_3);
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
/// Cost: 29M + 63A.
#[inline(always)]
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y21_2: a21_2,
        y20_3: a20_3, y21_5: a21_5, y20_6: a20_6,
    } = a;
    let Relations { u1, u2, u3, v1, v2, v3, v4, w1, w2, w3, w4, w5 } = relations;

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
    let a20_3_plus_y01_3 = &k.add(a20_3, &y01_3);
    let y00_4 = k.sub(&k.add(a00_4, &k.dot([u1, m1_2], [a20_3_plus_y01_3, &y02_2])), m1_4);
    let a01_3_minus_y12_3 = &k.sub(a01_3, &y12_3);
    let neg_a21_2 = &k.neg(a21_2);
    let y11_4 = k.sub(&k.sub(&k.add(a11_4, m1_4), w4), &k.dot(
        [u1, u2, v3, m1_2],
        [a01_3_minus_y12_3, l20_2, l21_1, neg_a21_2],
    ));
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, l21_1]));
    let a00_4_minus_y11_4 = &k.sub(a00_4, &y11_4);
    let a20_3_plus_y12_3 = &k.add(a20_3, &y12_3);
    let neg_u1 = &k.neg(u1);
    let y10_5 = k.sub(&k.add(a10_5, &k.dot([m1_2, a00_4_minus_y11_4], [a20_3_plus_y12_3, neg_u1])), m2_5);
    let a11_4_plus_y00_4 = &k.add(a11_4, &y00_4);
    let total = &k.add(&y11_4, a11_4_plus_y00_4);
    let y21_5 = k.sub(&k.add(a21_5, m2_5), &k.dot(
        [a01_3, u1, u2, &y21_2, m2_3],
        [m1_2, total, &y20_3, m1_3, neg_a21_2],
    ));
    let a10_5_minus_y21_5 = &k.sub(a10_5, &y21_5);
    let a00_4_plus_y00_4 = &k.add(a00_4, &y00_4);
    let total_b = &k.add(&y11_4, a00_4_plus_y00_4);
    let neg_m2_3 = &k.neg(m2_3);
    let y20_6 = k.sub(a20_6, &k.dot(
        [a20_3, u1, u3, m1_2, &y21_2],
        [neg_m2_3, a10_5_minus_y21_5, &y20_3, total_b, m1_4],
    ));

    Class { y02_2, y01_3, y12_3, y00_4, y11_4, y10_5, y21_2, y20_3, y21_5, y20_6 }
}

/// From the long form to the short: `y + T / 3` takes the place of y, and the trace `-T` becomes zero.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 17M + 1S + 32A.
pub(super) fn shorten<K: Arithmetic>(
    k: &K,
    a: &long::Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let long::Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y22_1: a22_1,
        y21_2: a21_2, y20_3: a20_3, y22_4: a22_4, y21_5: a21_5, y20_6: a20_6,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let trace4 = &k.add(&k.add(a00_4, a11_4), a22_4);
    let t1 = &k.mul(a22_1, three_inv);
    let t4 = &k.mul(three_inv, trace4);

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
    let total_b = &k.add(a00_4_minus_t4, y00_4_plus_y11_4);
    let y20_6 = k.add(a20_6, &k.dot([a10_5, t1, m2_2], [m2_1, &y21_5, total_b]));

    Ok(Class { y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y10_5, y21_2, y20_3, y21_5, y20_6 })
}

/// From the short form to the long: the trace becomes `-T` again.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 18M + 1S + 38A.
pub(super) fn lengthen<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<long::Class<K::Elem>, Guard> {
    let Curve { lambda1, lambda4, .. } = curve;
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y10_5: a10_5, y21_2: a21_2,
        y20_3: a20_3, y21_5: a21_5, y20_6: a20_6,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let neg_three_inv = &k.neg(three_inv);
    let t1 = &k.mul(lambda1, neg_three_inv);
    let t4 = &k.mul(lambda4, neg_three_inv);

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
    let delta_c = &k.sub(&y22_4, a00_4_plus_t4);
    let y20_6 = k.sub(a20_6, &k.dot([a10_5, t1, m2_2], [neg_m2_1, &y21_5, delta_c]));

    Ok(long::Class {
        y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y10_5, y22_1, y21_2, y20_3, y22_4, y21_5, y20_6,
    })
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 23M + 1S + 49A.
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
/// Cost: 1I + 24M + 1S + 49A.
pub fn to_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<Basis<K::Elem>, Guard> {
    let class = lengthen(k, curve, a)?;
    Ok(long::to_basis(k, &class))
}
