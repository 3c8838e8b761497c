// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,14. Class plus class, in any characteristic but 3.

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
    pub(super) y02_6: E,
    pub(super) y10_6: E,
    pub(super) y01_7: E,
    pub(super) y12_7: E,
    pub(super) y00_8: E,
    pub(super) y11_8: E,
    pub(super) y02_9: E,
    pub(super) y10_9: E,
    pub(super) y01_10: E,
    pub(super) y12_10: E,
    pub(super) y00_11: E,
    pub(super) y11_11: E,
    pub(super) y02_12: E,
    pub(super) y10_12: E,
    pub(super) y01_13: E,
    pub(super) y12_13: E,
    pub(super) y00_14: E,
    pub(super) y11_14: E,
    pub(super) y10_15: E,
    pub(super) y20_1: E,
    pub(super) y21_3: E,
    pub(super) y20_4: E,
    pub(super) y21_6: E,
    pub(super) y20_7: E,
    pub(super) y21_9: E,
    pub(super) y20_10: E,
    pub(super) y21_12: E,
    pub(super) y20_13: E,
    pub(super) y21_15: E,
    pub(super) y20_16: E,
}
coefficients!(
    Class: y00_2, y02_3, y10_3, y01_4, y12_4, y00_5, y11_5, y02_6, y10_6, y01_7, y12_7, y00_8, y11_8, y02_9,
    y10_9, y01_10, y12_10, y00_11, y11_11, y02_12, y10_12, y01_13, y12_13, y00_14, y11_14, y10_15, y20_1, y21_3,
    y20_4, y21_6, y20_7, y21_9, y20_10, y21_12, y20_13, y21_15, y20_16
);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 1793M + 1S + 1637A.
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
/// Cost: 1I + 1835M + 1S + 1684A.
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
/// Cost: 16M + 35A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y10_15: a10_15,
        y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7, y21_9: a21_9, y20_10: a20_10,
        y21_12: a21_12, y20_13: a20_13, y21_15: a21_15, y20_16: a20_16,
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
    let y01_7 = k.neg(a12_7);
    let y12_7 = k.neg(a01_7);
    let a00_5_minus_y00_5 = &k.sub(a00_5, &y00_5);
    let y20_7 = k.add(a20_7, &k.mul(a00_2, a00_5_minus_y00_5));
    let y00_8 = k.sub(&k.sub(&k.mul(a00_2, a02_6), a00_8), a11_8);
    let y10_9 = k.sub(&k.mul(a01_7, neg_a00_2), a21_9);
    let y21_9 = k.sub(&k.mul(a00_2, a12_7), a10_9);
    let y01_10 = k.neg(a12_10);
    let y12_10 = k.neg(a01_10);
    let a00_8_minus_y00_8 = &k.sub(a00_8, &y00_8);
    let y20_10 = k.add(a20_10, &k.mul(a00_2, a00_8_minus_y00_8));
    let y00_11 = k.sub(&k.sub(&k.mul(a00_2, a02_9), a00_11), a11_11);
    let y10_12 = k.sub(&k.mul(a01_10, neg_a00_2), a21_12);
    let y21_12 = k.sub(&k.mul(a00_2, a12_10), a10_12);
    let y01_13 = k.neg(a12_13);
    let y12_13 = k.neg(a01_13);
    let a00_11_minus_y00_11 = &k.sub(a00_11, &y00_11);
    let y20_13 = k.add(a20_13, &k.mul(a00_2, a00_11_minus_y00_11));
    let y00_14 = k.sub(&k.sub(&k.mul(a00_2, a02_12), a00_14), a11_14);
    let y10_15 = k.sub(&k.mul(a01_13, neg_a00_2), a21_15);
    let y21_15 = k.sub(&k.mul(a00_2, a12_13), a10_15);
    let a00_14_minus_y00_14 = &k.sub(a00_14, &y00_14);
    let y20_16 = k.add(a20_16, &k.mul(a00_2, a00_14_minus_y00_14));

    Class {
        y00_2: a00_2.clone(), y02_3: a02_3.clone(), y10_3, y01_4, y12_4, y00_5, y11_5: a11_5.clone(),
        y02_6: a02_6.clone(), y10_6, y01_7, y12_7, y00_8, y11_8: a11_8.clone(), y02_9: a02_9.clone(), y10_9,
        y01_10, y12_10, y00_11, y11_11: a11_11.clone(), y02_12: a02_12.clone(), y10_12, y01_13, y12_13, y00_14,
        y11_14: a11_14.clone(), y10_15, y20_1: a20_1.clone(), y21_3, y20_4: a20_4.clone(), y21_6, y20_7, y21_9,
        y20_10, y21_12, y20_13, y21_15, y20_16,
    }
}

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it. Every pivot is inverted at once, which keeps values small in a field
/// such as Q.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 13I + 1466M + 1632A.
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
/// Cost: 13I + 1508M + 1679A.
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
/// Cost: 234M + 295A.
pub(super) fn differences<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Residues<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y10_15: a10_15,..
    } = a;
    let Class {
        y00_2: b00_2, y02_3: b02_3, y10_3: b10_3, y01_4: b01_4, y12_4: b12_4, y00_5: b00_5, y11_5: b11_5,
        y02_6: b02_6, y10_6: b10_6, y01_7: b01_7, y12_7: b12_7, y00_8: b00_8, y11_8: b11_8, y02_9: b02_9,
        y10_9: b10_9, y01_10: b01_10, y12_10: b12_10, y00_11: b00_11, y11_11: b11_11, y02_12: b02_12,
        y10_12: b10_12, y01_13: b01_13, y12_13: b12_13, y00_14: b00_14, y11_14: b11_14, y10_15: b10_15,..
    } = b;

    // The basis of B: the last column of the adjugate of y - Y.
    let alpha5 = k.sub(&k.mul(b00_2, b02_3), b11_5);
    let neg_b11_5 = &k.neg(b11_5);
    let alpha8 = k.sub(&k.dot([b00_2, b02_3, b01_4], [b02_6, neg_b11_5, b12_4]), b11_8);
    let neg_b11_8 = &k.neg(b11_8);
    let alpha11 = k.sub(&k.dot(
        [b00_2, b02_3, b01_4, b12_4, b02_6],
        [b02_9, neg_b11_8, b12_7, b01_7, neg_b11_5],
    ), b11_11);
    let neg_b11_11 = &k.neg(b11_11);
    let alpha14 = k.sub(&k.dot(
        [b00_2, b02_3, b01_4, b12_4, b02_6, b01_7, b02_9],
        [b02_12, neg_b11_11, b12_10, b01_10, neg_b11_8, b12_7, neg_b11_5],
    ), b11_14);
    let neg_b11_14 = &k.neg(b11_14);
    let alpha17 = k.dot(
        [b02_3, b01_4, b12_4, b02_6, b01_7, b12_7, b02_9, b02_12],
        [neg_b11_14, b12_13, b01_13, neg_b11_11, b12_10, b01_10, neg_b11_8, neg_b11_5],
    );
    let alpha20 = k.dot(
        [b02_6, b01_7, b12_7, b02_9, b01_10, b02_12],
        [neg_b11_14, b12_13, b01_13, neg_b11_11, b12_10, neg_b11_8],
    );
    let alpha23 = k.dot([b02_9, b01_10, b12_10, b02_12], [neg_b11_14, b12_13, b01_13, neg_b11_11]);
    let alpha26 = k.dot([b02_12, b01_13], [neg_b11_14, b12_13]);
    let gamma3 = k.add(b02_3, b10_3);
    let neg_b12_4 = &k.neg(b12_4);
    let gamma6 = k.add(&k.add(b02_6, b10_6), &k.dot([b00_2, b02_3], [neg_b12_4, b10_3]));
    let neg_b12_7 = &k.neg(b12_7);
    let gamma9 = k.add(&k.add(b02_9, b10_9), &k.dot(
        [b00_2, b02_3, b10_3, b00_5],
        [neg_b12_7, b10_6, b02_6, neg_b12_4],
    ));
    let neg_b12_10 = &k.neg(b12_10);
    let gamma12 = k.add(&k.add(b02_12, b10_12), &k.dot(
        [b00_2, b02_3, b10_3, b00_5, b02_6, b00_8],
        [neg_b12_10, b10_9, b02_9, neg_b12_7, b10_6, neg_b12_4],
    ));
    let neg_b12_13 = &k.neg(b12_13);
    let gamma15 = k.add(b10_15, &k.dot(
        [b00_2, b02_3, b10_3, b00_5, b02_6, b10_6, b00_8, b00_11],
        [neg_b12_13, b10_12, b02_12, neg_b12_10, b10_9, b02_9, neg_b12_7, neg_b12_4],
    ));
    let gamma18 = k.dot(
        [b02_3, b00_5, b02_6, b10_6, b00_8, b02_9, b00_11, b00_14],
        [b10_15, neg_b12_13, b10_12, b02_12, neg_b12_10, b10_9, neg_b12_7, neg_b12_4],
    );
    let gamma21 = k.dot(
        [b02_6, b00_8, b02_9, b10_9, b00_11, b00_14],
        [b10_15, neg_b12_13, b10_12, b02_12, neg_b12_10, neg_b12_7],
    );
    let gamma24 = k.dot([b02_9, b00_11, b02_12, b00_14], [b10_15, neg_b12_13, b10_12, neg_b12_10]);
    let gamma27 = k.dot([b02_12, b00_14], [b10_15, neg_b12_13]);

    // The basis of A, less that of B.
    let e0_2 = k.sub(a00_2, b00_2);
    let e0_3 = k.sub(a02_3, b02_3);
    let e0_5 = k.sub(&k.sub(&k.mul(a00_2, a02_3), a11_5), &alpha5);
    let e0_6 = k.sub(a02_6, b02_6);
    let neg_a02_3 = &k.neg(a02_3);
    let e0_8 = k.sub(&k.sub(&k.dot([a00_2, a01_4, a11_5], [a02_6, a12_4, neg_a02_3]), a11_8), &alpha8);
    let e0_9 = k.sub(a02_9, b02_9);
    let neg_a11_5 = &k.neg(a11_5);
    let e0_11 = k.sub(&k.sub(&k.dot(
        [a00_2, a01_4, a12_4, a02_6, a11_8],
        [a02_9, a12_7, a01_7, neg_a11_5, neg_a02_3],
    ), a11_11), &alpha11);
    let e0_12 = k.sub(a02_12, b02_12);
    let neg_a02_6 = &k.neg(a02_6);
    let e0_14 = k.sub(&k.sub(&k.dot(
        [a00_2, a01_4, a12_4, a01_7, a11_8, a02_9, a11_11],
        [a02_12, a12_10, a01_10, a12_7, neg_a02_6, neg_a11_5, neg_a02_3],
    ), a11_14), &alpha14);
    let neg_a11_8 = &k.neg(a11_8);
    let e0_17 = k.sub(&k.dot(
        [a01_4, a12_4, a01_7, a12_7, a02_9, a11_11, a02_12, a11_14],
        [a12_13, a01_13, a12_10, a01_10, neg_a11_8, neg_a02_6, neg_a11_5, neg_a02_3],
    ), &alpha17);
    let neg_a02_9 = &k.neg(a02_9);
    let e0_20 = k.sub(&k.dot(
        [a01_7, a12_7, a01_10, a11_11, a02_12, a11_14],
        [a12_13, a01_13, a12_10, neg_a02_9, neg_a11_8, neg_a02_6],
    ), &alpha20);
    let neg_a11_11 = &k.neg(a11_11);
    let e0_23 = k.sub(&k.dot(
        [a01_10, a12_10, a02_12, a11_14],
        [a12_13, a01_13, neg_a11_11, neg_a02_9],
    ), &alpha23);
    let neg_a02_12 = &k.neg(a02_12);
    let e0_26 = k.sub(&k.dot([a01_13, a11_14], [a12_13, neg_a02_12]), &alpha26);
    let e1_3 = k.sub(&k.add(a02_3, a10_3), &gamma3);
    let e1_4 = k.sub(a12_4, b12_4);
    let neg_a00_2 = &k.neg(a00_2);
    let e1_6 = k.sub(&k.add(&k.add(a02_6, a10_6), &k.dot([a02_3, a12_4], [a10_3, neg_a00_2])), &gamma6);
    let e1_7 = k.sub(a12_7, b12_7);
    let neg_a12_4 = &k.neg(a12_4);
    let e1_9 = k.sub(&k.add(&k.add(a02_9, a10_9), &k.dot(
        [a02_3, a10_3, a00_5, a12_7],
        [a10_6, a02_6, neg_a12_4, neg_a00_2],
    )), &gamma9);
    let e1_10 = k.sub(a12_10, b12_10);
    let neg_a12_7 = &k.neg(a12_7);
    let e1_12 = k.sub(&k.add(&k.add(a02_12, a10_12), &k.dot(
        [a02_3, a10_3, a00_5, a02_6, a00_8, a12_10],
        [a10_9, a02_9, neg_a12_7, a10_6, neg_a12_4, neg_a00_2],
    )), &gamma12);
    let e1_13 = k.sub(a12_13, b12_13);
    let neg_a12_10 = &k.neg(a12_10);
    let e1_15 = k.sub(&k.add(a10_15, &k.dot(
        [a02_3, a10_3, a00_5, a02_6, a10_6, a00_8, a00_11, a12_13],
        [a10_12, a02_12, neg_a12_10, a10_9, a02_9, neg_a12_7, neg_a12_4, neg_a00_2],
    )), &gamma15);
    let neg_a12_13 = &k.neg(a12_13);
    let e1_18 = k.sub(&k.dot(
        [a02_3, a00_5, a02_6, a10_6, a00_8, a02_9, a00_11, a00_14],
        [a10_15, neg_a12_13, a10_12, a02_12, neg_a12_10, a10_9, neg_a12_7, neg_a12_4],
    ), &gamma18);
    let e1_21 = k.sub(&k.dot(
        [a02_6, a00_8, a02_9, a10_9, a00_11, a00_14],
        [a10_15, neg_a12_13, a10_12, a02_12, neg_a12_10, neg_a12_7],
    ), &gamma21);
    let e1_24 = k.sub(&k.dot(
        [a02_9, a00_11, a02_12, a00_14],
        [a10_15, neg_a12_13, a10_12, neg_a12_10],
    ), &gamma24);
    let e1_27 = k.sub(&k.dot([a02_12, a00_14], [a10_15, neg_a12_13]), &gamma27);
    let e2_4 = k.sub(&k.add(b01_4, &k.dot([a00_2, b00_2], [neg_a00_2, b00_2])), a01_4);
    let e2_5 = k.sub(&k.sub(&k.add(b00_5, b11_5), a00_5), a11_5);
    let a00_5_minus_a11_5 = &k.sub(a00_5, a11_5);
    let b00_5_minus_b11_5 = &k.sub(b00_5, b11_5);
    let neg_a01_4 = &k.neg(a01_4);
    let e2_7 = k.sub(&k.add(b01_7, &k.dot(
        [a10_3, b00_2, b10_3, neg_a00_2],
        [neg_a01_4, b00_5_minus_b11_5, b01_4, a00_5_minus_a11_5],
    )), a01_7);
    let e2_8 = k.sub(&k.sub(&k.add(b00_8, b11_8), a00_8), a11_8);
    let a00_8_minus_a11_8 = &k.sub(a00_8, a11_8);
    let b00_8_minus_b11_8 = &k.sub(b00_8, b11_8);
    let neg_a01_7 = &k.neg(a01_7);
    let e2_10 = k.sub(&k.add(b01_10, &k.dot(
        [a10_3, a00_5, a10_6, b00_2, b10_3, b01_4, b00_5, neg_a00_2],
        [neg_a01_7, a11_5, neg_a01_4, b00_8_minus_b11_8, b01_7, b10_6, neg_b11_5, a00_8_minus_a11_8],
    )), a01_10);
    let e2_11 = k.sub(&k.sub(&k.add(b00_11, b11_11), a00_11), a11_11);
    let a00_11_minus_a11_11 = &k.sub(a00_11, a11_11);
    let b00_11_minus_b11_11 = &k.sub(b00_11, b11_11);
    let neg_a01_10 = &k.neg(a01_10);
    let e2_13 = k.sub(&k.add(b01_13, &k.dot(
        [a10_3, a00_5, a11_5, a10_6, a10_9, b00_2, b10_3, b01_4, b00_5, b10_6, b00_8, neg_a00_2],
        [neg_a01_10, a11_8, a00_8, neg_a01_7, neg_a01_4, b00_11_minus_b11_11, b01_10, b10_9, neg_b11_8, b01_7,
         neg_b11_5, a00_11_minus_a11_11],
    )), a01_13);
    let e2_14 = k.sub(&k.sub(&k.add(b00_14, b11_14), a00_14), a11_14);
    let a00_14_minus_a11_14 = &k.sub(a00_14, a11_14);
    let b00_14_minus_b11_14 = &k.sub(b00_14, b11_14);
    let neg_a01_13 = &k.neg(a01_13);
    let e2_16 = k.dot(
        [a10_3, a00_5, a11_5, a10_6, a00_8, a10_9, a10_12, b00_2, b10_3, b01_4, b00_5, b10_6, b01_7, b00_8,
         b00_11, neg_a00_2],
        [neg_a01_13, a11_11, a00_11, neg_a01_10, a11_8, neg_a01_7, neg_a01_4, b00_14_minus_b11_14, b01_13,
         b10_12, neg_b11_11, b01_10, b10_9, neg_b11_8, neg_b11_5, a00_14_minus_a11_14],
    );
    let e2_19 = k.dot(
        [a00_5, a11_5, a10_6, a00_8, a11_8, a10_9, a10_12, a10_15, b01_4, b00_5, b10_6, b01_7, b00_8, b10_9,
         b00_11, b00_14],
        [a11_14, a00_14, neg_a01_13, a11_11, a00_11, neg_a01_10, neg_a01_7, neg_a01_4, b10_15, neg_b11_14,
         b01_13, b10_12, neg_b11_11, b01_10, neg_b11_8, neg_b11_5],
    );
    let e2_22 = k.dot(
        [a00_8, a11_8, a10_9, a00_11, a10_12, a10_15, b01_7, b00_8, b10_9, b01_10, b00_11, b00_14],
        [a11_14, a00_14, neg_a01_13, a11_11, neg_a01_10, neg_a01_7, b10_15, neg_b11_14, b01_13, b10_12,
         neg_b11_11, neg_b11_8],
    );
    let e2_25 = k.dot(
        [a00_11, a11_11, a10_12, a10_15, b01_10, b00_11, b10_12, b00_14],
        [a11_14, a00_14, neg_a01_13, neg_a01_10, b10_15, neg_b11_14, b01_13, neg_b11_11],
    );
    let e2_28 = k.dot([a00_14, a10_15, b01_13, b00_14], [a11_14, neg_a01_13, b10_15, neg_b11_14]);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_11, e0_12, e0_14, e0_17, e0_20, e0_23, e0_26, e1_3, e1_4, e1_6,
        e1_7, e1_9, e1_10, e1_12, e1_13, e1_15, e1_18, e1_21, e1_24, e1_27, e2_4, e2_5, e2_7, e2_8, e2_10,
        e2_11, e2_13, e2_14, e2_16, e2_19, e2_22, e2_25, e2_28, alpha2: b00_2.clone(), alpha3: b02_3.clone(),
        alpha5, alpha6: b02_6.clone(), alpha8, alpha9: b02_9.clone(), alpha11, alpha12: b02_12.clone(), alpha14,
        alpha17, alpha20, alpha23, alpha26, gamma3, gamma4: b12_4.clone(), gamma6, gamma7: b12_7.clone(),
        gamma9, gamma10: b12_10.clone(), gamma12, gamma13: b12_13.clone(), gamma15, gamma18, gamma21, gamma24,
        gamma27,
    }
}

/// The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so
/// its middle column is the basis times a function with poles on A. The subscripts leave out that
/// function's weight, 1.
///
/// It has no guard.
///
/// Cost: 276M + 342A.
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y10_15: a10_15,
        y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7, y21_9: a21_9, y20_10: a20_10,
        y21_12: a21_12, y20_13: a20_13, y21_15: a21_15, y20_16: a20_16,
    } = a;

    // The basis of A: the last column of the adjugate of y - Y.
    let alpha5 = k.sub(&k.mul(a00_2, a02_3), a11_5);
    let neg_a02_3 = &k.neg(a02_3);
    let alpha8 = k.sub(&k.dot([a00_2, a01_4, a11_5], [a02_6, a12_4, neg_a02_3]), a11_8);
    let neg_a02_6 = &k.neg(a02_6);
    let alpha11 = k.sub(&k.dot(
        [a00_2, a01_4, a12_4, a11_5, a11_8],
        [a02_9, a12_7, a01_7, neg_a02_6, neg_a02_3],
    ), a11_11);
    let neg_a02_9 = &k.neg(a02_9);
    let alpha14 = k.sub(&k.dot(
        [a00_2, a01_4, a12_4, a11_5, a01_7, a11_8, a11_11],
        [a02_12, a12_10, a01_10, neg_a02_9, a12_7, neg_a02_6, neg_a02_3],
    ), a11_14);
    let neg_a02_12 = &k.neg(a02_12);
    let alpha17 = k.dot(
        [a01_4, a12_4, a11_5, a01_7, a12_7, a11_8, a11_11, a11_14],
        [a12_13, a01_13, neg_a02_12, a12_10, a01_10, neg_a02_9, neg_a02_6, neg_a02_3],
    );
    let alpha20 = k.dot(
        [a01_7, a12_7, a11_8, a01_10, a11_11, a11_14],
        [a12_13, a01_13, neg_a02_12, a12_10, neg_a02_9, neg_a02_6],
    );
    let alpha23 = k.dot([a01_10, a12_10, a11_11, a11_14], [a12_13, a01_13, neg_a02_12, neg_a02_9]);
    let alpha26 = k.dot([a01_13, a11_14], [a12_13, neg_a02_12]);
    let gamma3 = k.add(a02_3, a10_3);
    let neg_a00_2 = &k.neg(a00_2);
    let gamma6 = k.add(&k.add(a02_6, a10_6), &k.dot([a02_3, a12_4], [a10_3, neg_a00_2]));
    let neg_a12_4 = &k.neg(a12_4);
    let gamma9 = k.add(&k.add(a02_9, a10_9), &k.dot(
        [a02_3, a10_3, a00_5, a12_7],
        [a10_6, a02_6, neg_a12_4, neg_a00_2],
    ));
    let neg_a12_7 = &k.neg(a12_7);
    let gamma12 = k.add(&k.add(a02_12, a10_12), &k.dot(
        [a02_3, a10_3, a00_5, a02_6, a00_8, a12_10],
        [a10_9, a02_9, neg_a12_7, a10_6, neg_a12_4, neg_a00_2],
    ));
    let neg_a12_10 = &k.neg(a12_10);
    let gamma15 = k.add(a10_15, &k.dot(
        [a02_3, a10_3, a00_5, a02_6, a10_6, a00_8, a00_11, a12_13],
        [a10_12, a02_12, neg_a12_10, a10_9, a02_9, neg_a12_7, neg_a12_4, neg_a00_2],
    ));
    let neg_a12_13 = &k.neg(a12_13);
    let gamma18 = k.dot(
        [a02_3, a00_5, a02_6, a10_6, a00_8, a02_9, a00_11, a00_14],
        [a10_15, neg_a12_13, a10_12, a02_12, neg_a12_10, a10_9, neg_a12_7, neg_a12_4],
    );
    let gamma21 = k.dot(
        [a02_6, a00_8, a02_9, a10_9, a00_11, a00_14],
        [a10_15, neg_a12_13, a10_12, a02_12, neg_a12_10, neg_a12_7],
    );
    let gamma24 = k.dot([a02_9, a00_11, a02_12, a00_14], [a10_15, neg_a12_13, a10_12, neg_a12_10]);
    let gamma27 = k.dot([a02_12, a00_14], [a10_15, neg_a12_13]);

    // The middle column t, reduced by the basis.
    let q2_2 = &k.add(a00_2, a00_2);
    let q2_3 = &k.add(a02_3, a21_3);
    let e0_2 = k.sub(&k.add(a21_3, &gamma3), a02_3);
    let e0_3 = k.add(a01_4, a12_4);
    let e0_5 = k.sub(&k.add(&k.add(a21_6, &gamma6), &k.mul(a02_3, a21_3)), a02_6);
    let e0_6 = k.add(a01_7, a12_7);
    let a00_5_plus_a11_5 = &k.add(a00_5, a11_5);
    let e0_8 = k.sub(&k.add(&k.add(a21_9, &gamma9), &k.dot(
        [a02_3, a01_4, a02_6],
        [a21_6, a00_5_plus_a11_5, a21_3],
    )), a02_9);
    let e0_9 = k.add(a01_10, a12_10);
    let a00_8_plus_a11_8 = &k.add(a00_8, a11_8);
    let e0_11 = k.sub(&k.add(&k.add(a21_12, &gamma12), &k.dot(
        [a02_3, a01_4, a02_6, a01_7, a02_9],
        [a21_9, a00_8_plus_a11_8, a21_6, a00_5_plus_a11_5, a21_3],
    )), a02_12);
    let e0_12 = k.add(a01_13, a12_13);
    let a00_11_plus_a11_11 = &k.add(a00_11, a11_11);
    let e0_14 = k.add(&k.add(a21_15, &gamma15), &k.dot(
        [a02_3, a01_4, a02_6, a01_7, a02_9, a01_10, a02_12],
        [a21_12, a00_11_plus_a11_11, a21_9, a00_8_plus_a11_8, a21_6, a00_5_plus_a11_5, a21_3],
    ));
    let a00_14_plus_a11_14 = &k.add(a00_14, a11_14);
    let e0_17 = k.add(&gamma18, &k.dot(
        [a02_3, a01_4, a02_6, a01_7, a02_9, a01_10, a02_12, a01_13],
        [a21_15, a00_14_plus_a11_14, a21_12, a00_11_plus_a11_11, a21_9, a00_8_plus_a11_8, a21_6,
         a00_5_plus_a11_5],
    ));
    let e0_20 = k.add(&gamma21, &k.dot(
        [a02_6, a01_7, a02_9, a01_10, a02_12, a01_13],
        [a21_15, a00_14_plus_a11_14, a21_12, a00_11_plus_a11_11, a21_9, a00_8_plus_a11_8],
    ));
    let e0_23 = k.add(&gamma24, &k.dot(
        [a02_9, a01_10, a02_12, a01_13],
        [a21_15, a00_14_plus_a11_14, a21_12, a00_11_plus_a11_11],
    ));
    let e0_26 = k.add(&gamma27, &k.dot([a02_12, a01_13], [a21_15, a00_14_plus_a11_14]));
    let a02_3_minus_gamma3 = &k.sub(a02_3, &gamma3);
    let twice_a00_2 = &k.add(a00_2, a00_2);
    let neg_a20_1 = &k.neg(a20_1);
    let e1_3 = k.sub(&k.add(a01_4, &k.dot([a00_2, a02_3_minus_gamma3], [twice_a00_2, neg_a20_1])), a20_4);
    let e1_4 = k.add(&k.add(&k.add(a00_5, a11_5), a11_5), &k.dot([a00_2, a12_4], [a02_3, a20_1]));
    let a02_6_minus_gamma6 = &k.sub(a02_6, &gamma6);
    let neg_a01_4 = &k.neg(a01_4);
    let e1_6 = k.sub(&k.sub(a01_7, a20_7), &k.dot(
        [a02_3, a10_3, a11_5, a20_1, &alpha5],
        [a20_4, neg_a01_4, twice_a00_2, a02_6_minus_gamma6, neg_a00_2],
    ));
    let e1_7 = k.add(&k.add(&k.add(a00_8, a11_8), a11_8), &k.dot([a00_2, a12_7], [a02_6, a20_1]));
    let a02_9_minus_gamma9 = &k.sub(a02_9, &gamma9);
    let neg_a01_7 = &k.neg(a01_7);
    let twice_a11_5 = &k.add(a11_5, a11_5);
    let e1_9 = k.sub(&k.sub(a01_10, a20_10), &k.dot(
        [a02_3, a10_3, a00_5, a00_5, a02_6, a10_6, a11_8, a20_1, &alpha8],
        [a20_7, neg_a01_7, a00_5, twice_a11_5, a20_4, neg_a01_4, twice_a00_2, a02_9_minus_gamma9, neg_a00_2],
    ));
    let e1_10 = k.add(&k.add(&k.add(a00_11, a11_11), a11_11), &k.dot([a00_2, a12_10], [a02_9, a20_1]));
    let a02_12_minus_gamma12 = &k.sub(a02_12, &gamma12);
    let neg_a01_10 = &k.neg(a01_10);
    let twice_a00_5 = &k.add(a00_5, a00_5);
    let e1_12 = k.sub(&k.sub(a01_13, a20_13), &k.dot(
        [a02_3, a10_3, a02_6, a10_6, a00_8, a02_9, a10_9, a11_11, a20_1, &alpha11, a00_8_plus_a11_8],
        [a20_10, neg_a01_10, a20_7, neg_a01_7, twice_a11_5, a20_4, neg_a01_4, twice_a00_2, a02_12_minus_gamma12,
         neg_a00_2, twice_a00_5],
    ));
    let e1_13 = k.add(&k.add(&k.add(a00_14, a11_14), a11_14), &k.dot([a00_2, a12_13], [a02_12, a20_1]));
    let neg_twice_a11_14 = &k.sub(&k.neg(a11_14), a11_14);
    let neg_twice_a00_11 = &k.sub(&k.neg(a00_11), a00_11);
    let neg_a00_8 = &k.neg(a00_8);
    let neg_twice_a00_8 = &k.sub(&k.neg(a00_8), a00_8);
    let neg_twice_a00_5 = &k.sub(&k.neg(a00_5), a00_5);
    let e1_15 = k.sub(&k.dot(
        [a00_2, a00_2, a10_3, a01_4, a11_5, a10_6, a01_7, a00_8, a11_8, a20_1, a20_4, a20_7, a20_10, a20_13,
         a00_11_plus_a11_11],
        [&alpha14, neg_twice_a11_14, a01_13, a10_12, neg_twice_a00_11, a01_10, a10_9, neg_a00_8,
         neg_twice_a00_8, &gamma15, neg_a02_12, neg_a02_9, neg_a02_6, neg_a02_3, neg_twice_a00_5],
    ), a20_16);
    let neg_twice_a00_14 = &k.sub(&k.neg(a00_14), a00_14);
    let e1_18 = k.dot(
        [a00_2, a01_4, a11_5, a10_6, a01_7, a11_8, a10_9, a20_1, a20_7, a20_10, a20_13, a20_16,
         a00_11_plus_a11_11, a00_14_plus_a11_14],
        [&alpha17, a10_15, neg_twice_a00_14, a01_13, a10_12, neg_twice_a00_11, a01_10, &gamma18, neg_a02_12,
         neg_a02_9, neg_a02_6, neg_a02_3, neg_twice_a00_8, neg_twice_a00_5],
    );
    let neg_a00_11 = &k.neg(a00_11);
    let e1_21 = k.dot(
        [a00_2, a01_7, a11_8, a10_9, a01_10, a00_11, a11_11, a20_1, a20_10, a20_13, a20_16, a00_14_plus_a11_14],
        [&alpha20, a10_15, neg_twice_a00_14, a01_13, a10_12, neg_a00_11, neg_twice_a00_11, &gamma21, neg_a02_12,
         neg_a02_9, neg_a02_6, neg_twice_a00_8],
    );
    let e1_24 = k.dot(
        [a00_2, a01_10, a11_11, a10_12, a20_1, a20_13, a20_16, a00_14_plus_a11_14],
        [&alpha23, a10_15, neg_twice_a00_14, a01_13, &gamma24, neg_a02_12, neg_a02_9, neg_twice_a00_11],
    );
    let neg_a00_14 = &k.neg(a00_14);
    let e1_27 = k.dot(
        [a00_2, a01_13, a00_14, a11_14, a20_1, a20_16],
        [&alpha26, a10_15, neg_a00_14, neg_twice_a00_14, &gamma27, neg_a02_12],
    );
    let a21_3_plus_q2_3 = &k.add(a21_3, q2_3);
    let e2_4 = k.sub(&k.add(a00_5, &alpha5), &k.dot(
        [a00_2, a20_1, &gamma3],
        [a21_3_plus_q2_3, neg_a01_4, q2_2],
    ));
    let e2_5 = k.sub(&k.add(a02_6, a21_6), &k.dot([a02_3, a12_4], [q2_3, q2_2]));
    let e2_7 = k.sub(&k.add(a00_8, &alpha8), &k.dot(
        [a00_2, a00_5, a20_1, a20_4, &alpha5, &gamma6],
        [a21_6, a21_3, neg_a01_7, neg_a01_4, q2_3, q2_2],
    ));
    let e2_8 = k.sub(&k.add(a02_9, a21_9), &k.dot([a02_6, a12_7], [q2_3, q2_2]));
    let e2_10 = k.sub(&k.add(a00_11, &alpha11), &k.dot(
        [a00_2, a00_5, a00_8, a20_1, a20_4, a20_7, &alpha8, &gamma9],
        [a21_9, a21_6, a21_3, neg_a01_10, neg_a01_7, neg_a01_4, q2_3, q2_2],
    ));
    let e2_11 = k.sub(&k.add(a02_12, a21_12), &k.dot([a02_9, a12_10], [q2_3, q2_2]));
    let e2_13 = k.sub(&k.add(a00_14, &alpha14), &k.dot(
        [a00_2, a00_5, a00_8, a00_11, a01_13, a20_4, a20_7, a20_10, &alpha11, &gamma12],
        [a21_12, a21_9, a21_6, a21_3, neg_a20_1, neg_a01_10, neg_a01_7, neg_a01_4, q2_3, q2_2],
    ));
    let e2_14 = k.sub(a21_15, &k.dot([a02_12, a12_13], [q2_3, q2_2]));
    let neg_a01_13 = &k.neg(a01_13);
    let e2_16 = k.sub(&alpha17, &k.dot(
        [a00_2, a00_5, a00_8, a00_11, a00_14, a20_4, a20_7, a20_10, a20_13, &alpha14, &gamma15],
        [a21_15, a21_12, a21_9, a21_6, a21_3, neg_a01_13, neg_a01_10, neg_a01_7, neg_a01_4, q2_3, q2_2],
    ));
    let e2_19 = k.sub(&alpha20, &k.dot(
        [a00_5, a00_8, a00_11, a00_14, a20_7, a20_10, a20_13, a20_16, &alpha17, &gamma18],
        [a21_15, a21_12, a21_9, a21_6, neg_a01_13, neg_a01_10, neg_a01_7, neg_a01_4, q2_3, q2_2],
    ));
    let e2_22 = k.sub(&alpha23, &k.dot(
        [a00_8, a00_11, a00_14, a20_10, a20_13, a20_16, &alpha20, &gamma21],
        [a21_15, a21_12, a21_9, neg_a01_13, neg_a01_10, neg_a01_7, q2_3, q2_2],
    ));
    let e2_25 = k.sub(&alpha26, &k.dot(
        [a00_11, a00_14, a20_13, a20_16, &alpha23, &gamma24],
        [a21_15, a21_12, neg_a01_13, neg_a01_10, q2_3, q2_2],
    ));
    let neg_gamma27 = &k.neg(&gamma27);
    let neg_alpha26 = &k.neg(&alpha26);
    let e2_28 = k.dot([a01_13, a21_15, q2_2, q2_3], [a20_16, neg_a00_14, neg_gamma27, neg_alpha26]);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_11, e0_12, e0_14, e0_17, e0_20, e0_23, e0_26, e1_3, e1_4, e1_6,
        e1_7, e1_9, e1_10, e1_12, e1_13, e1_15, e1_18, e1_21, e1_24, e1_27, e2_4, e2_5, e2_7, e2_8, e2_10,
        e2_11, e2_13, e2_14, e2_16, e2_19, e2_22, e2_25, e2_28, alpha2: a00_2.clone(), alpha3: a02_3.clone(),
        alpha5, alpha6: a02_6.clone(), alpha8, alpha9: a02_9.clone(), alpha11, alpha12: a02_12.clone(), alpha14,
        alpha17, alpha20, alpha23, alpha26, gamma3, gamma4: a12_4.clone(), gamma6, gamma7: a12_7.clone(),
        gamma9, gamma10: a12_10.clone(), gamma12, gamma13: a12_13.clone(), gamma15, gamma18, gamma21, gamma24,
        gamma27,
    }
}

/// The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. This
/// is the whole reduction.
///
/// It has no guard.
///
/// Cost: 440M + 592A.
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y20_1: a20_1,
        y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7, y21_9: a21_9, y20_10: a20_10, y21_12: a21_12,
        y20_13: a20_13, y21_15: a21_15,..
    } = a;
    let Relations {
        u1, u2, u3, u4, u5, u6, u7, u8, u9, u10, u11, u12, u13, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11,
        v12, v13, v14, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, w14, w15,
    } = relations;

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
    let m1_5 = &k.sub(&k.mul(u4, l10_1), v5);
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, neg_l21_1]));
    let neg_y10_3 = &k.neg(&y10_3);
    let y11_5 = k.sub(&k.sub(&k.sub(&k.sub(u5, a00_5), a11_5), m1_5), &k.dot(
        [a02_3, a12_4, u2, &y00_2, neg_u1],
        [m1_2, m1_1, neg_y10_3, m1_3, &y12_4],
    ));
    let neg_a21_3 = &k.neg(a21_3);
    let y00_5 = k.sub(&k.sub(&k.sub(a11_5, u5), m2_5), &k.dot(
        [a01_4, u2, u3, m1_1, m2_2],
        [neg_u1, neg_a21_3, a00_2_plus_y00_2, &y01_4, &y02_3],
    ));
    let m1_6 = &k.sub(&k.mul(u5, l10_1), v6);
    let m2_6 = &k.add(w6, &k.dot([u4, v5], [l20_2, neg_l21_1]));
    let a11_5_minus_y11_5 = &k.sub(a11_5, &y11_5);
    let neg_m1_4 = &k.neg(m1_4);
    let neg_m2_2 = &k.neg(m2_2);
    let y10_6 = k.sub(&k.sub(&k.sub(&k.dot(
        [a01_4, a21_3, u3, m1_1, a00_2_minus_y00_2, &y12_4],
        [m1_2, m1_3, neg_y10_3, a11_5_minus_y11_5, neg_m1_4, neg_m2_2],
    ), a21_6), u6), m1_6);
    let a00_5_minus_y00_5 = &k.sub(a00_5, &y00_5);
    let neg_m2_3 = &k.neg(m2_3);
    let neg_m1_2 = &k.neg(m1_2);
    let y02_6 = k.sub(&k.add(&k.add(a10_6, u6), &k.dot(
        [a10_3, a20_1, a20_4, u1, u4, &y02_3, &y01_4],
        [u3, u5, u2, a00_5_minus_y00_5, a00_2_minus_y00_2, neg_m2_3, neg_m1_2],
    )), m2_6);
    let a00_5_plus_a11_5 = &k.add(a00_5, a11_5);
    let y11_5_plus_y00_5 = &k.add(&y11_5, &y00_5);
    let delta = &k.sub(a00_5_plus_a11_5, y11_5_plus_y00_5);
    let y21_6 = k.sub(&k.sub(&k.sub(&k.dot(
        [a02_3, a12_4, u1, u2, u5, m1_3],
        [neg_m2_3, neg_m2_2, delta, &y20_4, &y20_1, &y21_3],
    ), a02_6), m1_6), m2_6);
    let m1_7 = &k.sub(&k.mul(u6, l10_1), v7);
    let m2_7 = &k.add(w7, &k.dot([u5, v6], [l20_2, neg_l21_1]));
    let a02_6_minus_y02_6 = &k.sub(a02_6, &y02_6);
    let total = &k.add(&y00_5, a00_5_plus_a11_5);
    let neg_a12_4 = &k.neg(a12_4);
    let neg_a02_3 = &k.neg(a02_3);
    let y01_7 = k.sub(&k.sub(&k.add(m2_7, &k.dot(
        [u2, u3, u4, u5, m1_3, &y02_3, neg_u1],
        [total, neg_a12_4, neg_a02_3, &y00_2, &y01_4, m2_4, a02_6_minus_y02_6],
    )), a12_7), u7);
    let a00_5_minus_y11_5 = &k.sub(a00_5, &y11_5);
    let y12_7 = k.sub(&k.sub(&k.add(m1_7, &k.dot(
        [a10_3, a10_6, a20_1, a20_4, u4, m1_2, neg_u1, a00_2_plus_y00_2, &y12_4],
        [m1_4, m1_1, m1_6, m1_3, neg_y10_3, a00_5_minus_y11_5, &y10_6, m1_5, neg_m2_3],
    )), a20_7), u7);
    let a11_5_plus_y11_5 = &k.add(a11_5, &y11_5);
    let total_b = &k.add(&y00_5, a11_5_plus_y11_5);
    let y20_7 = k.sub(&k.sub(&k.add(a01_7, m1_7), m2_7), &k.dot(
        [a00_2, a01_4, a21_6, u3, u6, m1_1, &y21_3, m2_4, neg_m2_2],
        [m2_5, neg_m2_3, neg_u1, &y20_4, &y20_1, &y21_6, m1_4, neg_a21_3, total_b],
    ));
    let m1_8 = &k.sub(&k.mul(u7, l10_1), v8);
    let m2_8 = &k.add(w8, &k.dot([u6, v7], [l20_2, neg_l21_1]));
    let a11_5_minus_y00_5 = &k.sub(a11_5, &y00_5);
    let neg_m2_5 = &k.neg(m2_5);
    let neg_u6 = &k.neg(u6);
    let y00_8 = k.sub(&k.sub(&k.add(a11_8, &k.dot(
        [a01_4, a01_7, a21_3, a21_6, u3, neg_m1_1, &y02_3, &y01_4, a00_2_plus_y00_2, neg_m2_2],
        [u4, u1, u5, u2, a11_5_minus_y00_5, &y01_7, neg_m2_5, neg_m1_4, neg_u6, &y02_6],
    )), u8), m2_8);
    let total_c = &k.add(&y11_5, a00_5_plus_a11_5);
    let neg_y00_2 = &k.neg(&y00_2);
    let y11_8 = k.sub(&k.sub(&k.sub(&k.add(u8, &k.dot(
        [a02_6, a12_7, u1, u2, u5, m1_3, m1_4, m2_4, m1_5, m1_6],
        [neg_m1_2, neg_m1_1, &y12_7, &y10_6, &y10_3, total_c, neg_a12_4, &y12_4, neg_a02_3, neg_y00_2],
    )), a00_8), a11_8), m1_8);
    let m1_9 = &k.sub(&k.mul(u8, l10_1), v9);
    let m2_9 = &k.add(w9, &k.dot([u7, v8], [l20_2, neg_l21_1]));
    let a11_8_minus_y11_8 = &k.sub(a11_8, &y11_8);
    let neg_m1_7 = &k.neg(m1_7);
    let neg_u3 = &k.neg(u3);
    let y10_9 = k.sub(&k.sub(&k.sub(&k.dot(
        [a01_4, a01_7, a21_3, a21_6, m1_1, a00_2_minus_y00_2, &y10_3, m1_4, &y12_4, neg_m2_2, &y10_6],
        [m1_5, m1_2, m1_6, m1_3, a11_8_minus_y11_8, neg_m1_7, neg_u6, a11_5_minus_y11_5, neg_m2_5, &y12_7,
         neg_u3],
    ), a21_9), u9), m1_9);
    let a00_8_minus_y00_8 = &k.sub(a00_8, &y00_8);
    let neg_m2_6 = &k.neg(m2_6);
    let neg_y01_4 = &k.neg(&y01_4);
    let y02_9 = k.sub(&k.add(&k.add(a10_9, u9), &k.dot(
        [a10_3, a10_6, a20_1, a20_4, a20_7, u1, u4, u7, &y02_3, m1_5, neg_m2_3, neg_m1_2],
        [u6, u3, u8, u5, u2, a00_8_minus_y00_8, a00_5_minus_y00_5, a00_2_minus_y00_2, neg_m2_6, neg_y01_4,
         &y02_6, &y01_7],
    )), m2_9);
    let a00_8_plus_a11_8 = &k.add(a00_8, a11_8);
    let y00_8_plus_y11_8 = &k.add(&y00_8, &y11_8);
    let delta_b = &k.sub(a00_8_plus_a11_8, y00_8_plus_y11_8);
    let y21_9 = k.sub(&k.sub(&k.sub(&k.dot(
        [a02_6, a12_7, u1, u2, u5, u8, m1_3, &y21_3, m2_4, m2_5, m2_6],
        [neg_m2_3, neg_m2_2, delta_b, &y20_7, &y20_4, &y20_1, &y21_6, m1_6, delta, neg_a12_4, neg_a02_3],
    ), a02_9), m1_9), m2_9);
    let m1_10 = &k.sub(&k.mul(u9, l10_1), v10);
    let m2_10 = &k.add(w10, &k.dot([u8, v9], [l20_2, neg_l21_1]));
    let a02_9_minus_y02_9 = &k.sub(a02_9, &y02_9);
    let total_d = &k.add(&y00_8, a00_8_plus_a11_8);
    let neg_a02_6 = &k.neg(a02_6);
    let y01_10 = k.sub(&k.sub(&k.add(m2_10, &k.dot(
        [a12_7, u2, u4, u5, u6, u7, u8, m1_3, &y02_3, m2_4, neg_u1, &y01_4],
        [neg_u3, total_d, neg_a02_6, total, neg_a12_4, neg_a02_3, &y00_2, &y01_7, m2_7, &y02_6,
         a02_9_minus_y02_9, m1_6],
    )), a12_10), u10);
    let a00_8_minus_y11_8 = &k.sub(a00_8, &y11_8);
    let neg_u4 = &k.neg(u4);
    let y12_10 = k.sub(&k.sub(&k.add(m1_10, &k.dot(
        [a10_3, a10_6, a10_9, a20_1, a20_4, a20_7, u7, m1_2, neg_u1, a00_2_plus_y00_2, &y12_4, m1_5, &y10_6,
         neg_m2_3],
        [m1_7, m1_4, m1_1, m1_9, m1_6, m1_3, neg_y10_3, a00_8_minus_y11_8, &y10_9, m1_8, neg_m2_6,
         a00_5_minus_y11_5, neg_u4, &y12_7],
    )), a20_10), u10);
    let a11_8_plus_y00_8 = &k.add(a11_8, &y00_8);
    let total_e = &k.add(&y11_8, a11_8_plus_y00_8);
    let neg_m2_8 = &k.neg(m2_8);
    let neg_u9 = &k.neg(u9);
    let y20_10 = k.sub(&k.add(&k.add(a01_10, m1_10), &k.dot(
        [a00_2, a01_4, a01_7, a21_3, a21_6, a21_9, &y20_1, m2_2, neg_m1_1, &y21_3, &y20_4, m2_5, neg_m1_4,
         &y20_7],
        [neg_m2_8, m2_6, m2_3, m2_7, m2_4, u1, neg_u9, total_e, &y21_9, neg_m1_7, neg_u6, total_b, &y21_6,
         neg_u3],
    )), m2_10);
    let m1_11 = &k.sub(&k.mul(u10, l10_1), v11);
    let m2_11 = &k.add(w11, &k.dot([u9, v10], [l20_2, neg_l21_1]));
    let a11_8_minus_y00_8 = &k.sub(a11_8, &y00_8);
    let y00_11 = k.sub(&k.sub(&k.add(a11_11, &k.dot(
        [a01_4, a01_7, a01_10, a21_3, a21_6, a21_9, u3, u6, neg_m1_1, &y02_3, &y01_4, a00_2_plus_y00_2,
         neg_m1_4, neg_m2_2, &y02_6],
        [u7, u4, u1, u8, u5, u2, a11_8_minus_y00_8, a11_5_minus_y00_5, &y01_10, neg_m2_8, neg_m1_7, neg_u9,
         &y01_7, &y02_9, neg_m2_5],
    )), u11), m2_11);
    let total_f = &k.add(&y11_8, a00_8_plus_a11_8);
    let y11_11 = k.sub(&k.sub(&k.sub(&k.add(u11, &k.dot(
        [a12_7, a02_9, a12_10, u1, u2, u5, u8, m1_3, m2_4, &y12_4, m1_5, m1_6, m1_7, neg_a02_3, neg_y00_2],
        [neg_m1_4, neg_m1_2, neg_m1_1, &y12_10, &y10_9, &y10_6, &y10_3, total_f, &y12_7, m2_7, neg_a02_6,
         total_c, neg_a12_4, m1_8, m1_9],
    )), a00_11), a11_11), m1_11);
    let m1_12 = &k.sub(&k.mul(u11, l10_1), v12);
    let m2_12 = &k.add(w12, &k.dot([u10, v11], [l20_2, neg_l21_1]));
    let a11_11_minus_y11_11 = &k.sub(a11_11, &y11_11);
    let neg_a00_2_minus_y00_2 = &k.neg(a00_2_minus_y00_2);
    let y10_12 = k.sub(&k.sub(&k.sub(&k.dot(
        [a01_4, a01_7, a01_10, a21_3, a21_6, a21_9, u9, m1_1, m1_4, &y12_4, a11_5_minus_y11_5, neg_m2_2, &y10_6,
         &y12_7, neg_u3, m1_10],
        [m1_8, m1_5, m1_2, m1_9, m1_6, m1_3, neg_y10_3, a11_11_minus_y11_11, a11_8_minus_y11_8, neg_m2_8, m1_7,
         &y12_10, neg_u6, neg_m2_5, &y10_9, neg_a00_2_minus_y00_2],
    ), a21_12), u12), m1_12);
    let a00_11_minus_y00_11 = &k.sub(a00_11, &y00_11);
    let neg_m1_5 = &k.neg(m1_5);
    let neg_y02_3 = &k.neg(&y02_3);
    let y02_12 = k.sub(&k.add(&k.add(a10_12, u12), &k.dot(
        [a10_3, a10_6, a10_9, a20_1, a20_4, a20_7, a20_10, u1, u4, u7, u10, neg_m2_3, neg_m1_2, &y02_6, &y01_7,
         m1_8, m2_9],
        [u9, u6, u3, u11, u8, u5, u2, a00_11_minus_y00_11, a00_8_minus_y00_8, a00_5_minus_y00_5,
         a00_2_minus_y00_2, &y02_9, &y01_10, neg_m2_6, neg_m1_5, neg_y01_4, neg_y02_3],
    )), m2_12);
    let a00_11_plus_a11_11 = &k.add(a00_11, a11_11);
    let y00_11_plus_y11_11 = &k.add(&y00_11, &y11_11);
    let delta_c = &k.sub(a00_11_plus_a11_11, y00_11_plus_y11_11);
    let y21_12 = k.sub(&k.sub(&k.sub(&k.dot(
        [a12_7, a02_9, a12_10, u1, u2, u5, u8, u11, m1_3, &y21_3, m2_4, m1_6, m2_6, delta, neg_a12_4,
         neg_a02_3],
        [neg_m2_5, neg_m2_3, neg_m2_2, delta_c, &y20_10, &y20_7, &y20_4, &y20_1, &y21_9, m1_9, delta_b, &y21_6,
         neg_a02_6, m2_7, m2_8, m2_9],
    ), a02_12), m1_12), m2_12);
    let m1_13 = &k.sub(&k.mul(u12, l10_1), v13);
    let m2_13 = &k.add(w13, &k.dot([u11, v12], [l20_2, neg_l21_1]));
    let a00_11_minus_y11_11 = &k.sub(a00_11, &y11_11);
    let neg_y10_6 = &k.neg(&y10_6);
    let neg_y12_4 = &k.neg(&y12_4);
    let y12_13 = k.sub(&k.sub(&k.add(m1_13, &k.dot(
        [a10_3, a10_6, a10_9, a10_12, a20_1, a20_4, a20_7, a20_10, u7, u10, m1_2, neg_u1, a00_2_plus_y00_2,
         m1_5, neg_m2_3, a00_5_minus_y11_5, &y12_7, m2_9, &y10_9],
        [m1_10, m1_7, m1_4, m1_1, m1_12, m1_9, m1_6, m1_3, neg_y10_6, neg_y10_3, a00_11_minus_y11_11, &y10_12,
         m1_11, a00_8_minus_y11_8, &y12_10, m1_8, neg_m2_6, neg_y12_4, neg_u4],
    )), a20_13), u13);
    let a02_12_minus_y02_12 = &k.sub(a02_12, &y02_12);
    let total_g = &k.add(&y00_11, a00_11_plus_a11_11);
    let y01_13 = k.sub(&k.sub(&k.add(m2_13, &k.dot(
        [a12_7, a02_9, a12_10, u2, u5, u7, u8, u9, u10, u11, m1_3, &y02_3, m2_4, neg_u1, &y01_4, m1_6, &y02_6],
        [neg_u6, neg_u4, neg_u3, total_g, total_d, neg_a02_6, total, neg_a12_4, neg_a02_3, &y00_2, &y01_10,
         m2_10, &y02_9, a02_12_minus_y02_12, m1_9, &y01_7, m2_7],
    )), a12_13), u13);
    let a11_11_plus_y00_11 = &k.add(a11_11, &y00_11);
    let total_h = &k.add(&y11_11, a11_11_plus_y00_11);
    let neg_m2_11 = &k.neg(m2_11);
    let neg_u12 = &k.neg(u12);
    let neg_m1_10 = &k.neg(m1_10);
    let y20_13 = k.sub(&k.add(&k.add(a01_13, m1_13), &k.dot(
        [a00_2, a01_4, a01_7, a01_10, a21_3, a21_6, a21_9, a21_12, &y20_1, m2_2, neg_m1_1, &y21_3, &y20_4, m2_5,
         neg_m1_4, &y21_6, total_b, &y20_7, neg_u3],
        [neg_m2_11, m2_9, m2_6, m2_3, m2_10, m2_7, m2_4, u1, neg_u12, total_h, &y21_12, neg_m1_10, neg_u9,
         total_e, &y21_9, neg_m1_7, m2_8, neg_u6, &y20_10],
    )), m2_13);
    let m2_14 = &k.add(w14, &k.dot([u12, v13], [l20_2, neg_l21_1]));
    let a11_11_minus_y00_11 = &k.sub(a11_11, &y00_11);
    let y00_14 = k.sub(&k.add(a11_14, &k.dot(
        [a01_4, a01_7, a01_10, a01_13, a21_3, a21_6, a21_9, a21_12, u3, u6, u9, neg_m1_1, a00_2_plus_y00_2,
         neg_m1_4, neg_m2_2, &y02_6, &y01_7, neg_m2_5, neg_y01_4, m2_11],
        [u10, u7, u4, u1, u11, u8, u5, u2, a11_11_minus_y00_11, a11_8_minus_y00_8, a11_5_minus_y00_5, &y01_13,
         neg_u12, &y01_10, &y02_12, neg_m2_8, neg_m1_7, &y02_9, m1_10, neg_y02_3],
    )), m2_14);
    let total_i = &k.add(&y11_11, a00_11_plus_a11_11);
    let neg_u13 = &k.neg(u13);
    let y11_14 = k.sub(&k.sub(&k.add(v14, &k.dot(
        [a12_7, a02_9, a12_10, a02_12, a12_13, u1, u2, u5, u8, u11, l10_1, m1_3, m2_4, &y12_4, m1_6, m2_7,
         neg_a12_4, neg_a02_3, m1_8, total_c, neg_y00_2],
        [neg_m1_7, neg_m1_5, neg_m1_4, neg_m1_2, neg_m1_1, &y12_13, &y10_12, &y10_9, &y10_6, &y10_3, neg_u13,
         total_i, &y12_10, m2_10, total_f, &y12_7, m1_10, m1_11, neg_a02_6, m1_9, m1_12],
    )), a00_14), a11_14);
    let a11_14_minus_y11_14 = &k.sub(a11_14, &y11_14);
    let y10_15 = k.sub(&k.dot(
        [a01_4, a01_7, a01_10, a01_13, a21_3, a21_6, a21_9, a21_12, u12, m1_1, m1_4, a11_5_minus_y11_5,
         neg_m2_2, &y10_6, m1_7, &y12_7, neg_m2_5, neg_u6, neg_u3, m2_11, neg_a00_2_minus_y00_2],
        [m1_11, m1_8, m1_5, m1_2, m1_12, m1_9, m1_6, m1_3, neg_y10_3, a11_14_minus_y11_14, a11_11_minus_y11_11,
         m1_10, &y12_13, neg_u9, a11_8_minus_y11_8, neg_m2_8, &y12_10, &y10_9, &y10_12, neg_y12_4, m1_13],
    ), a21_15);
    let a00_14_plus_a11_14 = &k.add(a00_14, a11_14);
    let y00_14_plus_y11_14 = &k.add(&y00_14, &y11_14);
    let delta_d = &k.sub(a00_14_plus_a11_14, y00_14_plus_y11_14);
    let y21_15 = k.sub(&k.dot(
        [a12_7, a02_9, a12_10, a02_12, a12_13, u1, u2, u5, u8, u11, v14, l20_2, m1_3, &y21_3, m2_4, m1_6, delta,
         &y21_6, m2_7, neg_a12_4, neg_a02_3, m2_9],
        [neg_m2_8, neg_m2_6, neg_m2_5, neg_m2_3, neg_m2_2, delta_d, &y20_13, &y20_10, &y20_7, &y20_4, l21_1,
         neg_u13, &y21_12, m1_12, delta_c, &y21_9, m2_10, m1_9, delta_b, m2_11, m2_12, neg_a02_6],
    ), w15);
    let a11_14_plus_y00_14 = &k.add(a11_14, &y00_14);
    let total_j = &k.add(&y11_14, a11_14_plus_y00_14);
    let neg_y21_3 = &k.neg(&y21_3);
    let neg_a00_2 = &k.neg(a00_2);
    let y20_16 = k.dot(
        [a01_4, a01_7, a01_10, a01_13, a21_3, a21_6, a21_9, a21_12, a21_15, m2_2, neg_m1_1, &y20_4, m2_5,
         neg_m1_4, &y21_6, total_b, &y20_7, m2_8, neg_u6, neg_m1_7, neg_u3, m1_13, m2_14],
        [m2_12, m2_9, m2_6, m2_3, m2_13, m2_10, m2_7, m2_4, u1, total_j, &y21_15, neg_u12, total_h, &y21_12,
         neg_m1_10, m2_11, neg_u9, total_e, &y20_10, &y21_9, &y20_13, neg_y21_3, neg_a00_2],
    );

    Class {
        y00_2, y02_3, y10_3, y01_4, y12_4, y00_5, y11_5, y02_6, y10_6, y01_7, y12_7, y00_8, y11_8, y02_9, y10_9,
        y01_10, y12_10, y00_11, y11_11, y02_12, y10_12, y01_13, y12_13, y00_14, y11_14, y10_15, y20_1, y21_3,
        y20_4, y21_6, y20_7, y21_9, y20_10, y21_12, y20_13, y21_15, y20_16,
    }
}

/// From the long form to the short: `y + T / 3` takes the place of y, and the trace `-T` becomes zero.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 22M + 51A.
pub(super) fn shorten<K: Arithmetic>(
    k: &K,
    a: &long::Class<K::Elem>,
) -> Result<Class<K::Elem>, Guard> {
    let long::Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y10_15: a10_15,
        y20_1: a20_1, y22_2: a22_2, y21_3: a21_3, y20_4: a20_4, y22_5: a22_5, y21_6: a21_6, y20_7: a20_7,
        y22_8: a22_8, y21_9: a21_9, y20_10: a20_10, y22_11: a22_11, y21_12: a21_12, y20_13: a20_13,
        y22_14: a22_14, y21_15: a21_15, y20_16: a20_16,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let trace5 = &k.add(&k.add(a00_5, a11_5), a22_5);
    let trace8 = &k.add(&k.add(a00_8, a11_8), a22_8);
    let trace11 = &k.add(&k.add(a00_11, a11_11), a22_11);
    let trace14 = &k.add(&k.add(a00_14, a11_14), a22_14);
    let t2 = &k.mul(a22_2, three_inv);
    let t5 = &k.mul(three_inv, trace5);
    let t8 = &k.mul(three_inv, trace8);
    let t11 = &k.mul(three_inv, trace11);
    let t14 = &k.mul(three_inv, trace14);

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
    let y00_8 = k.sub(&k.sub(a00_8, t8), &k.mul(a02_6, m2_2));
    let y11_8 = k.sub(a11_8, t8);
    let y10_9 = k.sub(a10_9, &k.mul(a12_7, m2_2));
    let y21_9 = k.add(a21_9, &k.mul(a01_7, m2_2));
    let a00_8_minus_t8 = &k.sub(a00_8, t8);
    let y00_8_plus_y11_8 = &k.add(&y00_8, &y11_8);
    let total_b = &k.add(a00_8_minus_t8, y00_8_plus_y11_8);
    let y20_10 = k.add(a20_10, &k.mul(m2_2, total_b));
    let y00_11 = k.sub(&k.sub(a00_11, t11), &k.mul(a02_9, m2_2));
    let y11_11 = k.sub(a11_11, t11);
    let y10_12 = k.sub(a10_12, &k.mul(a12_10, m2_2));
    let y21_12 = k.add(a21_12, &k.mul(a01_10, m2_2));
    let a00_11_minus_t11 = &k.sub(a00_11, t11);
    let y00_11_plus_y11_11 = &k.add(&y00_11, &y11_11);
    let total_c = &k.add(a00_11_minus_t11, y00_11_plus_y11_11);
    let y20_13 = k.add(a20_13, &k.mul(m2_2, total_c));
    let y00_14 = k.sub(&k.sub(a00_14, t14), &k.mul(a02_12, m2_2));
    let y11_14 = k.sub(a11_14, t14);
    let y10_15 = k.sub(a10_15, &k.mul(a12_13, m2_2));
    let y21_15 = k.add(a21_15, &k.mul(a01_13, m2_2));
    let a00_14_minus_t14 = &k.sub(a00_14, t14);
    let y00_14_plus_y11_14 = &k.add(&y00_14, &y11_14);
    let total_d = &k.add(a00_14_minus_t14, y00_14_plus_y11_14);
    let y20_16 = k.add(a20_16, &k.mul(m2_2, total_d));

    Ok(Class {
        y00_2, y02_3: a02_3.clone(), y10_3: a10_3.clone(), y01_4: a01_4.clone(), y12_4: a12_4.clone(), y00_5,
        y11_5, y02_6: a02_6.clone(), y10_6, y01_7: a01_7.clone(), y12_7: a12_7.clone(), y00_8, y11_8,
        y02_9: a02_9.clone(), y10_9, y01_10: a01_10.clone(), y12_10: a12_10.clone(), y00_11, y11_11,
        y02_12: a02_12.clone(), y10_12, y01_13: a01_13.clone(), y12_13: a12_13.clone(), y00_14, y11_14, y10_15,
        y20_1: a20_1.clone(), y21_3: a21_3.clone(), y20_4, y21_6, y20_7, y21_9, y20_10, y21_12, y20_13, y21_15,
        y20_16,
    })
}

/// From the short form to the long: the trace becomes `-T` again.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 22M + 59A.
pub(super) fn lengthen<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<long::Class<K::Elem>, Guard> {
    let Curve { lambda2, lambda5, lambda8, lambda11, lambda14, .. } = curve;
    let Class {
        y00_2: a00_2, y02_3: a02_3, y10_3: a10_3, y01_4: a01_4, y12_4: a12_4, y00_5: a00_5, y11_5: a11_5,
        y02_6: a02_6, y10_6: a10_6, y01_7: a01_7, y12_7: a12_7, y00_8: a00_8, y11_8: a11_8, y02_9: a02_9,
        y10_9: a10_9, y01_10: a01_10, y12_10: a12_10, y00_11: a00_11, y11_11: a11_11, y02_12: a02_12,
        y10_12: a10_12, y01_13: a01_13, y12_13: a12_13, y00_14: a00_14, y11_14: a11_14, y10_15: a10_15,
        y20_1: a20_1, y21_3: a21_3, y20_4: a20_4, y21_6: a21_6, y20_7: a20_7, y21_9: a21_9, y20_10: a20_10,
        y21_12: a21_12, y20_13: a20_13, y21_15: a21_15, y20_16: a20_16,
    } = a;

    // A third of the trace.
    let three = &k.add(&k.add(&k.one(), &k.one()), &k.one());
    let three_inv = &k.inv(three).ok_or(Guard::new("3"))?;
    let neg_three_inv = &k.neg(three_inv);
    let t2 = &k.mul(lambda2, neg_three_inv);
    let t5 = &k.mul(lambda5, neg_three_inv);
    let t8 = &k.mul(lambda8, neg_three_inv);
    let t11 = &k.mul(lambda11, neg_three_inv);
    let t14 = &k.mul(lambda14, neg_three_inv);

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
    let y00_8 = k.sub(&k.add(a00_8, t8), &k.mul(a02_6, m2_2));
    let y11_8 = k.add(a11_8, t8);
    let y22_8 = k.sub(&k.sub(&k.add(&k.add(t8, t8), t8), &y00_8), &y11_8);
    let y10_9 = k.sub(a10_9, &k.mul(a12_7, m2_2));
    let y21_9 = k.add(a21_9, &k.mul(a01_7, m2_2));
    let a00_8_plus_t8 = &k.add(a00_8, t8);
    let delta_c = &k.sub(&y22_8, a00_8_plus_t8);
    let y20_10 = k.sub(a20_10, &k.mul(m2_2, delta_c));
    let y00_11 = k.sub(&k.add(a00_11, t11), &k.mul(a02_9, m2_2));
    let y11_11 = k.add(a11_11, t11);
    let y22_11 = k.sub(&k.sub(&k.add(&k.add(t11, t11), t11), &y00_11), &y11_11);
    let y10_12 = k.sub(a10_12, &k.mul(a12_10, m2_2));
    let y21_12 = k.add(a21_12, &k.mul(a01_10, m2_2));
    let a00_11_plus_t11 = &k.add(a00_11, t11);
    let delta_d = &k.sub(&y22_11, a00_11_plus_t11);
    let y20_13 = k.sub(a20_13, &k.mul(m2_2, delta_d));
    let y00_14 = k.sub(&k.add(a00_14, t14), &k.mul(a02_12, m2_2));
    let y11_14 = k.add(a11_14, t14);
    let y22_14 = k.sub(&k.sub(&k.add(&k.add(t14, t14), t14), &y00_14), &y11_14);
    let y10_15 = k.sub(a10_15, &k.mul(a12_13, m2_2));
    let y21_15 = k.add(a21_15, &k.mul(a01_13, m2_2));
    let a00_14_plus_t14 = &k.add(a00_14, t14);
    let delta_e = &k.sub(&y22_14, a00_14_plus_t14);
    let y20_16 = k.sub(a20_16, &k.mul(m2_2, delta_e));

    Ok(long::Class {
        y00_2, y02_3: a02_3.clone(), y10_3: a10_3.clone(), y01_4: a01_4.clone(), y12_4: a12_4.clone(), y00_5,
        y11_5, y02_6: a02_6.clone(), y10_6, y01_7: a01_7.clone(), y12_7: a12_7.clone(), y00_8, y11_8,
        y02_9: a02_9.clone(), y10_9, y01_10: a01_10.clone(), y12_10: a12_10.clone(), y00_11, y11_11,
        y02_12: a02_12.clone(), y10_12, y01_13: a01_13.clone(), y12_13: a12_13.clone(), y00_14, y11_14, y10_15,
        y20_1: a20_1.clone(), y22_2, y21_3: a21_3.clone(), y20_4, y22_5, y21_6, y20_7, y22_8, y21_9, y20_10,
        y22_11, y21_12, y20_13, y22_14, y21_15, y20_16,
    })
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// Fails if 3 is zero.
///
/// Cost: 1I + 168M + 252A.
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
/// Cost: 1I + 139M + 195A.
pub fn to_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    a: &Class<K::Elem>,
) -> Result<Basis<K::Elem>, Guard> {
    let class = lengthen(k, curve, a)?;
    Ok(long::to_basis(k, &class))
}
