// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,10. Class plus class, in any characteristic. It takes a few more products than the short form.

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
    pub(super) y02_5: E,
    pub(super) y10_5: E,
    pub(super) y01_6: E,
    pub(super) y12_6: E,
    pub(super) y00_7: E,
    pub(super) y11_7: E,
    pub(super) y02_8: E,
    pub(super) y10_8: E,
    pub(super) y01_9: E,
    pub(super) y12_9: E,
    pub(super) y00_10: E,
    pub(super) y11_10: E,
    pub(super) y10_11: E,
    pub(super) y22_1: E,
    pub(super) y21_2: E,
    pub(super) y20_3: E,
    pub(super) y22_4: E,
    pub(super) y21_5: E,
    pub(super) y20_6: E,
    pub(super) y22_7: E,
    pub(super) y21_8: E,
    pub(super) y20_9: E,
    pub(super) y22_10: E,
    pub(super) y21_11: E,
    pub(super) y20_12: E,
}
coefficients!(
    Class: y02_2, y01_3, y12_3, y00_4, y11_4, y02_5, y10_5, y01_6, y12_6, y00_7, y11_7, y02_8, y10_8, y01_9,
    y12_9, y00_10, y11_10, y10_11, y22_1, y21_2, y20_3, y22_4, y21_5, y20_6, y22_7, y21_8, y20_9, y22_10,
    y21_11, y20_12
);

/// `a + b`, for typical classes of one curve that share no point. It finds the basis of the product ideal,
/// then conjugates a's matrix by it.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 883M + 1S + 830A.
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
/// Cost: 1I + 925M + 1S + 869A.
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
/// Cost: 34M + 2S + 65A.
pub fn negate<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y02_8: a02_8, y10_8: a10_8, y01_9: a01_9,
        y12_9: a12_9, y00_10: a00_10, y11_10: a11_10, y10_11: a10_11, y22_1: a22_1, y21_2: a21_2, y20_3: a20_3,
        y22_4: a22_4, y21_5: a21_5, y20_6: a20_6, y22_7: a22_7, y21_8: a21_8, y20_9: a20_9, y22_10: a22_10,
        y21_11: a21_11, y20_12: a20_12,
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
    let y01_6 = k.sub(a12_6, &k.mul(a02_5, a22_1));
    let y12_6 = k.add(a01_6, &k.mul(a02_5, a22_1));
    let a21_5_minus_y21_5 = &k.sub(a21_5, &y21_5);
    let a22_4_minus_y22_4 = &k.sub(a22_4, &y22_4);
    let y20_6 = k.add(a20_6, &k.dot([a22_1, m2_2], [a21_5_minus_y21_5, a22_4_minus_y22_4]));
    let y00_7 = k.sub(a22_7, &k.dot([a02_5, a22_1], [m2_2, &y01_6]));
    let a12_6_minus_y12_6 = &k.sub(a12_6, &y12_6);
    let y11_7 = k.add(a11_7, &k.mul(a22_1, a12_6_minus_y12_6));
    let y22_7 = k.sub(&k.sub(&k.add(&k.add(a00_7, a11_7), a22_7), &y00_7), &y11_7);
    let a22_7_minus_y11_7 = &k.sub(a22_7, &y11_7);
    let y10_8 = k.add(a21_8, &k.dot([a22_1, neg_m2_2], [a22_7_minus_y11_7, &y12_6]));
    let a11_7_minus_y22_7 = &k.sub(a11_7, &y22_7);
    let y21_8 = k.add(a10_8, &k.dot([a12_6, a22_1], [m2_2, a11_7_minus_y22_7]));
    let y01_9 = k.sub(a12_9, &k.mul(a02_8, a22_1));
    let y12_9 = k.add(a01_9, &k.mul(a02_8, a22_1));
    let a21_8_minus_y21_8 = &k.sub(a21_8, &y21_8);
    let a22_7_minus_y22_7 = &k.sub(a22_7, &y22_7);
    let y20_9 = k.add(a20_9, &k.dot([a22_1, m2_2], [a21_8_minus_y21_8, a22_7_minus_y22_7]));
    let y00_10 = k.sub(a22_10, &k.dot([a02_8, a22_1], [m2_2, &y01_9]));
    let a12_9_minus_y12_9 = &k.sub(a12_9, &y12_9);
    let y11_10 = k.add(a11_10, &k.mul(a22_1, a12_9_minus_y12_9));
    let y22_10 = k.sub(&k.sub(&k.add(&k.add(a00_10, a11_10), a22_10), &y00_10), &y11_10);
    let a22_10_minus_y11_10 = &k.sub(a22_10, &y11_10);
    let y10_11 = k.add(a21_11, &k.dot([a22_1, neg_m2_2], [a22_10_minus_y11_10, &y12_9]));
    let a11_10_minus_y22_10 = &k.sub(a11_10, &y22_10);
    let y21_11 = k.add(a10_11, &k.dot([a12_9, a22_1], [m2_2, a11_10_minus_y22_10]));
    let a21_11_minus_y21_11 = &k.sub(a21_11, &y21_11);
    let a22_10_minus_y22_10 = &k.sub(a22_10, &y22_10);
    let y20_12 = k.add(a20_12, &k.dot([a22_1, m2_2], [a21_11_minus_y21_11, a22_10_minus_y22_10]));

    Class {
        y02_2: a02_2.clone(), y01_3, y12_3, y00_4, y11_4, y02_5: a02_5.clone(), y10_5, y01_6, y12_6, y00_7,
        y11_7, y02_8: a02_8.clone(), y10_8, y01_9, y12_9, y00_10, y11_10, y10_11, y22_1: a22_1.clone(), y21_2,
        y20_3, y22_4, y21_5, y20_6, y22_7, y21_8, y20_9, y22_10, y21_11, y20_12,
    }
}

/// The basis of A modulo B. Both bases are reduced and have the same leading monomials, so it is their
/// difference.
///
/// It has no guard.
///
/// Cost: 108M + 151A.
pub(super) fn differences<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    b: &Class<K::Elem>,
) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y02_8: a02_8, y10_8: a10_8, y01_9: a01_9,
        y12_9: a12_9, y00_10: a00_10, y11_10: a11_10, y10_11: a10_11,..
    } = a;
    let Class {
        y02_2: b02_2, y01_3: b01_3, y12_3: b12_3, y00_4: b00_4, y11_4: b11_4, y02_5: b02_5, y10_5: b10_5,
        y01_6: b01_6, y12_6: b12_6, y00_7: b00_7, y11_7: b11_7, y02_8: b02_8, y10_8: b10_8, y01_9: b01_9,
        y12_9: b12_9, y00_10: b00_10, y11_10: b11_10, y10_11: b10_11,..
    } = b;

    // The basis of B: the last column of the adjugate of y - Y.
    let alpha3 = k.add(b01_3, b12_3);
    let neg_b11_4 = &k.neg(b11_4);
    let alpha6 = k.add(&k.add(b01_6, b12_6), &k.dot([b02_2, b01_3], [neg_b11_4, b12_3]));
    let neg_b11_7 = &k.neg(b11_7);
    let alpha9 = k.add(&k.add(b01_9, b12_9), &k.dot(
        [b02_2, b01_3, b12_3, b02_5],
        [neg_b11_7, b12_6, b01_6, neg_b11_4],
    ));
    let neg_b11_10 = &k.neg(b11_10);
    let alpha12 = k.dot(
        [b02_2, b01_3, b12_3, b02_5, b01_6, b02_8],
        [neg_b11_10, b12_9, b01_9, neg_b11_7, b12_6, neg_b11_4],
    );
    let alpha15 = k.dot([b02_5, b01_6, b12_6, b02_8], [neg_b11_10, b12_9, b01_9, neg_b11_7]);
    let alpha18 = k.dot([b02_8, b01_9], [neg_b11_10, b12_9]);
    let neg_b00_4 = &k.neg(b00_4);
    let gamma7 = k.sub(&k.dot([b02_2, b12_3], [b10_5, neg_b00_4]), b00_7);
    let neg_b00_7 = &k.neg(b00_7);
    let gamma10 = k.sub(&k.dot([b02_2, b12_3, b02_5, b12_6], [b10_8, neg_b00_7, b10_5, neg_b00_4]), b00_10);
    let neg_b00_10 = &k.neg(b00_10);
    let gamma13 = k.dot(
        [b02_2, b12_3, b02_5, b10_5, b12_6, b12_9],
        [b10_11, neg_b00_10, b10_8, b02_8, neg_b00_7, neg_b00_4],
    );
    let gamma16 = k.dot([b02_5, b12_6, b02_8, b12_9], [b10_11, neg_b00_10, b10_8, neg_b00_7]);
    let gamma19 = k.dot([b02_8, b12_9], [b10_11, neg_b00_10]);

    // The basis of A, less that of B.
    let e0_2 = k.sub(a02_2, b02_2);
    let e0_3 = k.sub(&k.add(a01_3, a12_3), &alpha3);
    let e0_5 = k.sub(a02_5, b02_5);
    let neg_a02_2 = &k.neg(a02_2);
    let e0_6 = k.sub(&k.add(&k.add(a01_6, a12_6), &k.dot([a01_3, a11_4], [a12_3, neg_a02_2])), &alpha6);
    let e0_8 = k.sub(a02_8, b02_8);
    let neg_a11_4 = &k.neg(a11_4);
    let e0_9 = k.sub(&k.add(&k.add(a01_9, a12_9), &k.dot(
        [a01_3, a12_3, a02_5, a11_7],
        [a12_6, a01_6, neg_a11_4, neg_a02_2],
    )), &alpha9);
    let neg_a02_5 = &k.neg(a02_5);
    let e0_12 = k.sub(&k.dot(
        [a01_3, a12_3, a01_6, a11_7, a02_8, a11_10],
        [a12_9, a01_9, a12_6, neg_a02_5, neg_a11_4, neg_a02_2],
    ), &alpha12);
    let neg_a11_7 = &k.neg(a11_7);
    let e0_15 = k.sub(&k.dot([a01_6, a12_6, a02_8, a11_10], [a12_9, a01_9, neg_a11_7, neg_a02_5]), &alpha15);
    let neg_a02_8 = &k.neg(a02_8);
    let e0_18 = k.sub(&k.dot([a01_9, a11_10], [a12_9, neg_a02_8]), &alpha18);
    let e1_3 = k.sub(a12_3, b12_3);
    let e1_4 = k.sub(b00_4, a00_4);
    let e1_6 = k.sub(a12_6, b12_6);
    let neg_a12_3 = &k.neg(a12_3);
    let e1_7 = k.sub(&k.sub(&k.dot([a02_2, a00_4], [a10_5, neg_a12_3]), a00_7), &gamma7);
    let e1_9 = k.sub(a12_9, b12_9);
    let neg_a00_4 = &k.neg(a00_4);
    let e1_10 = k.sub(&k.sub(&k.dot(
        [a02_2, a02_5, a12_6, a00_7],
        [a10_8, a10_5, neg_a00_4, neg_a12_3],
    ), a00_10), &gamma10);
    let neg_a12_6 = &k.neg(a12_6);
    let e1_13 = k.sub(&k.dot(
        [a02_2, a02_5, a10_5, a00_7, a12_9, a00_10],
        [a10_11, a10_8, a02_8, neg_a12_6, neg_a00_4, neg_a12_3],
    ), &gamma13);
    let neg_a00_7 = &k.neg(a00_7);
    let e1_16 = k.sub(&k.dot([a02_5, a02_8, a12_9, a00_10], [a10_11, a10_8, neg_a00_7, neg_a12_6]), &gamma16);
    let neg_a12_9 = &k.neg(a12_9);
    let e1_19 = k.sub(&k.dot([a02_8, a00_10], [a10_11, neg_a12_9]), &gamma19);
    let e2_4 = k.sub(&k.sub(&k.add(b00_4, b11_4), a00_4), a11_4);
    let e2_5 = k.sub(b10_5, a10_5);
    let e2_7 = k.sub(&k.sub(&k.add(b00_7, b11_7), a00_7), a11_7);
    let neg_a01_3 = &k.neg(a01_3);
    let e2_8 = k.sub(&k.add(b10_8, &k.dot(
        [a00_4, a10_5, b01_3, b11_4],
        [a11_4, neg_a01_3, b10_5, neg_b00_4],
    )), a10_8);
    let e2_10 = k.sub(&k.sub(&k.add(b00_10, b11_10), a00_10), a11_10);
    let neg_a10_5 = &k.neg(a10_5);
    let e2_11 = k.sub(&k.add(b10_11, &k.dot(
        [a00_4, a11_4, a01_6, a10_8, b01_3, b10_5, b00_7, b11_7],
        [a11_7, a00_7, neg_a10_5, neg_a01_3, b10_8, b01_6, neg_b11_4, neg_b00_4],
    )), a10_11);
    let neg_a01_6 = &k.neg(a01_6);
    let e2_14 = k.dot(
        [a00_4, a11_4, a00_7, a10_8, a01_9, a10_11, b01_3, b10_5, b01_6, b11_7, b00_10, b11_10],
        [a11_10, a00_10, a11_7, neg_a01_6, neg_a10_5, neg_a01_3, b10_11, b01_9, b10_8, neg_b00_7, neg_b11_4,
         neg_b00_4],
    );
    let neg_a10_8 = &k.neg(a10_8);
    let e2_17 = k.dot(
        [a00_7, a11_7, a01_9, a10_11, b01_6, b10_8, b00_10, b11_10],
        [a11_10, a00_10, neg_a10_8, neg_a01_6, b10_11, b01_9, neg_b11_7, neg_b00_7],
    );
    let neg_a01_9 = &k.neg(a01_9);
    let e2_20 = k.dot([a00_10, a10_11, b01_9, b11_10], [a11_10, neg_a01_9, b10_11, neg_b00_10]);
    let gamma4 = k.neg(b00_4);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_12, e0_15, e0_18, e1_3, e1_4, e1_6, e1_7, e1_9, e1_10, e1_13,
        e1_16, e1_19, e2_4, e2_5, e2_7, e2_8, e2_10, e2_11, e2_14, e2_17, e2_20, alpha2: b02_2.clone(), alpha3,
        alpha5: b02_5.clone(), alpha6, alpha8: b02_8.clone(), alpha9, alpha12, alpha15, alpha18,
        gamma3: b12_3.clone(), gamma4, gamma6: b12_6.clone(), gamma7, gamma9: b12_9.clone(), gamma10, gamma13,
        gamma16, gamma19,
    }
}

/// The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so
/// its middle column is the basis times a function with poles on A. The subscripts leave out that
/// function's weight, 1.
///
/// It has no guard.
///
/// Cost: 150M + 190A.
pub(super) fn tangents<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Residues<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y02_8: a02_8, y10_8: a10_8, y01_9: a01_9,
        y12_9: a12_9, y00_10: a00_10, y11_10: a11_10, y10_11: a10_11, y22_1: a22_1, y21_2: a21_2, y20_3: a20_3,
        y22_4: a22_4, y21_5: a21_5, y20_6: a20_6, y22_7: a22_7, y21_8: a21_8, y20_9: a20_9, y22_10: a22_10,
        y21_11: a21_11, y20_12: a20_12,
    } = a;

    // The basis of A: the last column of the adjugate of y - Y.
    let alpha3 = k.add(a01_3, a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let alpha6 = k.add(&k.add(a01_6, a12_6), &k.dot([a01_3, a11_4], [a12_3, neg_a02_2]));
    let neg_a02_5 = &k.neg(a02_5);
    let alpha9 = k.add(&k.add(a01_9, a12_9), &k.dot(
        [a01_3, a12_3, a11_4, a11_7],
        [a12_6, a01_6, neg_a02_5, neg_a02_2],
    ));
    let neg_a02_8 = &k.neg(a02_8);
    let alpha12 = k.dot(
        [a01_3, a12_3, a11_4, a01_6, a11_7, a11_10],
        [a12_9, a01_9, neg_a02_8, a12_6, neg_a02_5, neg_a02_2],
    );
    let alpha15 = k.dot([a01_6, a12_6, a11_7, a11_10], [a12_9, a01_9, neg_a02_8, neg_a02_5]);
    let alpha18 = k.dot([a01_9, a11_10], [a12_9, neg_a02_8]);
    let neg_a00_4 = &k.neg(a00_4);
    let gamma7 = k.sub(&k.dot([a02_2, a12_3], [a10_5, neg_a00_4]), a00_7);
    let neg_a00_7 = &k.neg(a00_7);
    let gamma10 = k.sub(&k.dot([a02_2, a12_3, a02_5, a12_6], [a10_8, neg_a00_7, a10_5, neg_a00_4]), a00_10);
    let neg_a00_10 = &k.neg(a00_10);
    let gamma13 = k.dot(
        [a02_2, a12_3, a02_5, a10_5, a12_6, a12_9],
        [a10_11, neg_a00_10, a10_8, a02_8, neg_a00_7, neg_a00_4],
    );
    let gamma16 = k.dot([a02_5, a12_6, a02_8, a12_9], [a10_11, neg_a00_10, a10_8, neg_a00_7]);
    let gamma19 = k.dot([a02_8, a12_9], [a10_11, neg_a00_10]);

    // The middle column t, reduced by the basis.
    let q2_2 = &k.add(a02_2, a21_2);
    let q2_3 = &k.sub(&k.add(a20_3, &alpha3), a01_3);
    let e0_2 = k.sub(&k.add(a01_3, &k.mul(a02_2, a22_1)), a12_3);
    let a01_3_minus_alpha3 = &k.sub(a01_3, &alpha3);
    let neg_a22_1 = &k.neg(a22_1);
    let e0_3 = k.sub(&k.add(a00_4, &k.dot([a02_2, a01_3_minus_alpha3], [a21_2, neg_a22_1])), a22_4);
    let e0_5 = k.sub(&k.add(a01_6, &k.mul(a02_5, a22_1)), a12_6);
    let a01_6_minus_alpha6 = &k.sub(a01_6, &alpha6);
    let neg_a01_3 = &k.neg(a01_3);
    let e0_6 = k.sub(&k.sub(&k.dot(
        [a02_2, a02_5, a22_4, neg_a22_1],
        [a21_5, a21_2, neg_a01_3, a01_6_minus_alpha6],
    ), a22_7), &gamma7);
    let e0_8 = k.sub(&k.add(a01_9, &k.mul(a02_8, a22_1)), a12_9);
    let a01_9_minus_alpha9 = &k.sub(a01_9, &alpha9);
    let neg_a01_6 = &k.neg(a01_6);
    let e0_9 = k.sub(&k.sub(&k.dot(
        [a02_2, a02_5, a02_8, a22_4, a22_7, neg_a22_1],
        [a21_8, a21_5, a21_2, neg_a01_6, neg_a01_3, a01_9_minus_alpha9],
    ), a22_10), &gamma10);
    let neg_a01_9 = &k.neg(a01_9);
    let e0_12 = k.sub(&k.dot(
        [a02_2, a02_5, a02_8, a22_1, a22_4, a22_7, a22_10],
        [a21_11, a21_8, a21_5, &alpha12, neg_a01_9, neg_a01_6, neg_a01_3],
    ), &gamma13);
    let e0_15 = k.sub(&k.dot(
        [a02_5, a02_8, a22_1, a22_7, a22_10],
        [a21_11, a21_8, &alpha15, neg_a01_9, neg_a01_6],
    ), &gamma16);
    let e0_18 = k.sub(&k.dot([a02_8, a22_1, a22_10], [a21_11, &alpha18, neg_a01_9]), &gamma19);
    let e1_3 = k.sub(&k.add(a11_4, &k.dot([a02_2, a12_3], [neg_a02_2, a22_1])), a22_4);
    let a20_3_plus_alpha3 = &k.add(a20_3, &alpha3);
    let e1_4 = k.sub(&k.add(a02_5, a10_5), &k.mul(a02_2, a20_3_plus_alpha3));
    let e1_6 = k.sub(&k.add(a11_7, &k.dot([a02_5, a12_6], [neg_a02_2, a22_1])), a22_7);
    let a20_6_plus_alpha6 = &k.add(a20_6, &alpha6);
    let a11_4_minus_a22_4 = &k.sub(a11_4, a22_4);
    let a00_7_plus_gamma7 = &k.add(a00_7, &gamma7);
    let e1_7 = k.sub(&k.add(a02_8, a10_8), &k.dot(
        [a02_2, a00_4, a02_5, a10_5, neg_a22_1],
        [a20_6_plus_alpha6, a11_4_minus_a22_4, a20_3, neg_a01_3, a00_7_plus_gamma7],
    ));
    let e1_9 = k.sub(&k.add(a11_10, &k.dot([a02_8, a12_9], [neg_a02_2, a22_1])), a22_10);
    let a20_9_plus_alpha9 = &k.add(a20_9, &alpha9);
    let a11_7_minus_a22_7 = &k.sub(a11_7, a22_7);
    let a00_10_plus_gamma10 = &k.add(a00_10, &gamma10);
    let e1_10 = k.sub(a10_11, &k.dot(
        [a02_2, a00_4, a02_5, a10_5, a00_7, a02_8, a10_8, neg_a22_1],
        [a20_9_plus_alpha9, a11_7_minus_a22_7, a20_6, neg_a01_6, a11_4_minus_a22_4, a20_3, neg_a01_3,
         a00_10_plus_gamma10],
    ));
    let a20_12_plus_alpha12 = &k.add(a20_12, &alpha12);
    let a11_10_minus_a22_10 = &k.sub(a11_10, a22_10);
    let e1_13 = k.dot(
        [a01_3, a10_5, a01_6, a22_1, a20_6, a20_9, neg_a02_2, neg_a00_4, neg_a00_7, neg_a00_10],
        [a10_11, a01_9, a10_8, &gamma13, neg_a02_8, neg_a02_5, a20_12_plus_alpha12, a11_10_minus_a22_10,
         a11_7_minus_a22_7, a11_4_minus_a22_4],
    );
    let e1_16 = k.dot(
        [a01_6, a10_8, a22_1, a20_9, a20_12, neg_a02_2, neg_a00_7, neg_a00_10],
        [a10_11, a01_9, &gamma16, neg_a02_8, neg_a02_5, &alpha15, a11_10_minus_a22_10, a11_7_minus_a22_7],
    );
    let e1_19 = k.dot(
        [a01_9, a22_1, a20_12, neg_a02_2, neg_a00_10],
        [a10_11, &gamma19, neg_a02_8, &alpha18, a11_10_minus_a22_10],
    );
    let e2_4 = k.sub(&k.add(a02_5, a21_5), &k.dot([a02_2, a12_3], [q2_3, q2_2]));
    let a21_2_minus_q2_2 = &k.sub(a21_2, q2_2);
    let e2_5 = k.sub(&k.sub(&k.add(a20_6, &alpha6), a01_6), &k.dot(
        [a00_4, a20_3, &alpha3],
        [a21_2_minus_q2_2, neg_a01_3, q2_3],
    ));
    let e2_7 = k.sub(&k.add(a02_8, a21_8), &k.dot([a02_5, a12_6], [q2_3, q2_2]));
    let e2_8 = k.sub(&k.sub(&k.add(a20_9, &alpha9), a01_9), &k.dot(
        [a00_4, a00_7, a20_3, a20_6, &alpha6, &gamma7],
        [a21_5, a21_2, neg_a01_6, neg_a01_3, q2_3, q2_2],
    ));
    let e2_10 = k.sub(a21_11, &k.dot([a02_8, a12_9], [q2_3, q2_2]));
    let e2_11 = k.sub(&k.add(a20_12, &alpha12), &k.dot(
        [a00_4, a00_7, a00_10, a20_3, a20_6, a20_9, &alpha9, &gamma10],
        [a21_8, a21_5, a21_2, neg_a01_9, neg_a01_6, neg_a01_3, q2_3, q2_2],
    ));
    let e2_14 = k.sub(&alpha15, &k.dot(
        [a00_4, a00_7, a00_10, a20_6, a20_9, a20_12, &alpha12, &gamma13],
        [a21_11, a21_8, a21_5, neg_a01_9, neg_a01_6, neg_a01_3, q2_3, q2_2],
    ));
    let e2_17 = k.sub(&alpha18, &k.dot(
        [a00_7, a00_10, a20_9, a20_12, &alpha15, &gamma16],
        [a21_11, a21_8, neg_a01_9, neg_a01_6, q2_3, q2_2],
    ));
    let neg_gamma19 = &k.neg(&gamma19);
    let neg_alpha18 = &k.neg(&alpha18);
    let e2_20 = k.dot([a01_9, a21_11, q2_2, q2_3], [a20_12, neg_a00_10, neg_gamma19, neg_alpha18]);
    let gamma4 = k.neg(a00_4);

    Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_12, e0_15, e0_18, e1_3, e1_4, e1_6, e1_7, e1_9, e1_10, e1_13,
        e1_16, e1_19, e2_4, e2_5, e2_7, e2_8, e2_10, e2_11, e2_14, e2_17, e2_20, alpha2: a02_2.clone(), alpha3,
        alpha5: a02_5.clone(), alpha6, alpha8: a02_8.clone(), alpha9, alpha12, alpha15, alpha18,
        gamma3: a12_3.clone(), gamma4, gamma6: a12_6.clone(), gamma7, gamma9: a12_9.clone(), gamma10, gamma13,
        gamma16, gamma19,
    }
}

/// The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. This
/// is the whole reduction.
///
/// It has no guard.
///
/// Cost: 215M + 332A.
pub(super) fn conjugate<K: Arithmetic>(
    k: &K,
    a: &Class<K::Elem>,
    relations: &Relations<K::Elem>,
) -> Class<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y02_8: a02_8, y10_8: a10_8, y01_9: a01_9,
        y12_9: a12_9, y00_10: a00_10, y11_10: a11_10, y10_11: a10_11, y22_1: a22_1, y21_2: a21_2, y20_3: a20_3,
        y22_4: a22_4, y21_5: a21_5, y20_6: a20_6, y22_7: a22_7, y21_8: a21_8, y20_9: a20_9, y22_10: a22_10,
        y21_11: a21_11, y20_12: a20_12,
    } = a;
    let Relations {
        u1, u2, u3, u4, u5, u6, u7, u8, u9, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, w1, w2, w3, w4, w5, w6, w7,
        w8, w9, w10, w11,
    } = relations;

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
    let y00_4 = k.sub(&k.sub(&k.add(a00_4, &k.dot([u1, m1_2], [a20_3_plus_y01_3, &y02_2])), u4), m1_4);
    let a01_3_minus_y12_3 = &k.sub(a01_3, &y12_3);
    let y11_4 = k.sub(&k.add(&k.add(a11_4, m1_4), &k.dot([a21_2, neg_u1], [m1_2, a01_3_minus_y12_3])), m2_4);
    let y22_4 = k.sub(&k.sub(&k.add(&k.add(a00_4, a11_4), a22_4), &y00_4), &y11_4);
    let m1_5 = &k.add(v5, &k.mul(u4, l10_1));
    let m2_5 = &k.add(w5, &k.dot([u3, v4], [l20_2, l21_1]));
    let a00_4_minus_y11_4 = &k.sub(a00_4, &y11_4);
    let a20_3_plus_y12_3 = &k.add(a20_3, &y12_3);
    let y10_5 = k.sub(&k.sub(&k.add(a10_5, &k.dot(
        [m1_2, neg_u1],
        [a20_3_plus_y12_3, a00_4_minus_y11_4],
    )), m1_5), m2_5);
    let a22_4_minus_y00_4 = &k.sub(a22_4, &y00_4);
    let neg_y01_3 = &k.neg(&y01_3);
    let neg_m2_3 = &k.neg(m2_3);
    let y02_5 = k.sub(&k.add(&k.add(a02_5, u5), &k.dot(
        [a02_2, a12_3, a22_1, u1, m1_2, &y02_2],
        [u3, u2, u4, a22_4_minus_y00_4, neg_y01_3, neg_m2_3],
    )), m1_5);
    let a11_4_minus_y22_4 = &k.sub(a11_4, &y22_4);
    let y21_5 = k.sub(&k.add(&k.add(a21_5, u5), m2_5), &k.dot(
        [a01_3, a22_1, a21_2, u1, u2, &y21_2],
        [m1_2, m2_4, neg_m2_3, a11_4_minus_y22_4, &y20_3, m1_3],
    ));
    let m1_6 = &k.add(v6, &k.mul(u5, l10_1));
    let m2_6 = &k.add(w6, &k.dot([u4, v5], [l20_2, l21_1]));
    let a21_5_plus_y02_5 = &k.add(a21_5, &y02_5);
    let a11_4_minus_y00_4 = &k.sub(a11_4, &y00_4);
    let neg_m2_4 = &k.neg(m2_4);
    let y01_6 = k.sub(&k.add(&k.add(a01_6, u6), &k.dot(
        [a01_3, a21_2, u1, u2, &y02_2, m1_3],
        [u3, u4, a21_5_plus_y02_5, a11_4_minus_y00_4, neg_m2_4, neg_y01_3],
    )), m1_6);
    let a02_5_plus_y10_5 = &k.add(a02_5, &y10_5);
    let a22_4_minus_y11_4 = &k.sub(a22_4, &y11_4);
    let y12_6 = k.sub(&k.add(&k.add(a12_6, m1_6), &k.dot(
        [a02_2, a12_3, a22_1, m1_2, neg_u1, &y12_3],
        [m1_4, m1_3, m1_5, a22_4_minus_y11_4, a02_5_plus_y10_5, neg_m2_3],
    )), m2_6);
    let a10_5_minus_y21_5 = &k.sub(a10_5, &y21_5);
    let a00_4_minus_y22_4 = &k.sub(a00_4, &y22_4);
    let y20_6 = k.sub(&k.sub(&k.add(a20_6, u6), m2_6), &k.dot(
        [a22_1, a20_3, u1, u3, m1_2, &y21_2],
        [m2_5, neg_m2_3, a10_5_minus_y21_5, &y20_3, a00_4_minus_y22_4, m1_4],
    ));
    let m1_7 = &k.add(v7, &k.mul(u6, l10_1));
    let m2_7 = &k.add(w7, &k.dot([u5, v6], [l20_2, l21_1]));
    let a20_6_plus_y01_6 = &k.add(a20_6, &y01_6);
    let a00_4_minus_y00_4 = &k.sub(a00_4, &y00_4);
    let neg_m2_5 = &k.neg(m2_5);
    let y00_7 = k.sub(&k.sub(&k.add(a00_7, &k.dot(
        [a10_5, a20_3, u1, u3, m1_2, &y02_2, m1_4],
        [u2, u4, a20_6_plus_y01_6, a00_4_minus_y00_4, &y02_5, neg_m2_5, neg_y01_3],
    )), u7), m1_7);
    let a01_6_minus_y12_6 = &k.sub(a01_6, &y12_6);
    let a11_4_minus_y11_4 = &k.sub(a11_4, &y11_4);
    let neg_y10_5 = &k.neg(&y10_5);
    let y11_7 = k.sub(&k.add(&k.add(a11_7, m1_7), &k.dot(
        [a01_3, a21_2, a21_5, u2, m1_3, neg_u1, &y12_3],
        [m1_4, m1_5, m1_2, neg_y10_5, a11_4_minus_y11_4, a01_6_minus_y12_6, neg_m2_4],
    )), m2_7);
    let y22_7 = k.sub(&k.sub(&k.add(&k.add(a00_7, a11_7), a22_7), &y00_7), &y11_7);
    let m1_8 = &k.add(v8, &k.mul(u7, l10_1));
    let m2_8 = &k.add(w8, &k.dot([u6, v7], [l20_2, l21_1]));
    let a00_7_minus_y11_7 = &k.sub(a00_7, &y11_7);
    let a20_6_plus_y12_6 = &k.add(a20_6, &y12_6);
    let y10_8 = k.sub(&k.sub(&k.add(a10_8, &k.dot(
        [a10_5, a20_3, u3, m1_2, neg_u1, &y12_3, m1_4],
        [m1_3, m1_5, neg_y10_5, a20_6_plus_y12_6, a00_7_minus_y11_7, neg_m2_5, a00_4_minus_y11_4],
    )), m1_8), m2_8);
    let a22_7_minus_y00_7 = &k.sub(a22_7, &y00_7);
    let neg_y01_6 = &k.neg(&y01_6);
    let neg_y02_2 = &k.neg(&y02_2);
    let y02_8 = k.sub(&k.add(&k.add(a02_8, u8), &k.dot(
        [a02_2, a12_3, a02_5, a12_6, a22_1, u1, u4, m1_2, m1_5, neg_m2_3, m2_6],
        [u6, u5, u3, u2, u7, a22_7_minus_y00_7, a22_4_minus_y00_4, neg_y01_6, neg_y01_3, &y02_5, neg_y02_2],
    )), m1_8);
    let a11_7_minus_y22_7 = &k.sub(a11_7, &y22_7);
    let neg_m2_6 = &k.neg(m2_6);
    let y21_8 = k.sub(&k.add(&k.add(a21_8, u8), m2_8), &k.dot(
        [a01_3, a01_6, a22_1, a21_2, a21_5, u1, u2, u5, &y21_2, m1_3, a11_4_minus_y22_4],
        [neg_m2_5, m1_2, m2_7, neg_m2_6, neg_m2_3, a11_7_minus_y22_7, &y20_6, &y20_3, m1_6, &y21_5, neg_m2_4],
    ));
    let m1_9 = &k.add(v9, &k.mul(u8, l10_1));
    let m2_9 = &k.add(w9, &k.dot([u7, v8], [l20_2, l21_1]));
    let a21_8_plus_y02_8 = &k.add(a21_8, &y02_8);
    let a11_7_minus_y00_7 = &k.sub(a11_7, &y00_7);
    let y01_9 = k.sub(&k.add(&k.add(a01_9, u9), &k.dot(
        [a01_3, a01_6, a21_2, a21_5, u1, u2, u5, m1_3, neg_y01_3, &y02_5, m2_7],
        [u6, u3, u7, u4, a21_8_plus_y02_8, a11_7_minus_y00_7, a11_4_minus_y00_4, neg_y01_6, m1_6, neg_m2_4,
         neg_y02_2],
    )), m1_9);
    let a02_8_plus_y10_8 = &k.add(a02_8, &y10_8);
    let a22_7_minus_y11_7 = &k.sub(a22_7, &y11_7);
    let y12_9 = k.sub(&k.add(&k.add(a12_9, m1_9), &k.dot(
        [a02_2, a12_3, a02_5, a12_6, a22_1, u4, m1_2, neg_u1, &y12_3, m1_5, neg_m2_3],
        [m1_7, m1_6, m1_4, m1_3, m1_8, neg_y10_5, a22_7_minus_y11_7, a02_8_plus_y10_8, neg_m2_6,
         a22_4_minus_y11_4, &y12_6],
    )), m2_9);
    let a10_8_minus_y21_8 = &k.sub(a10_8, &y21_8);
    let a00_7_minus_y22_7 = &k.sub(a00_7, &y22_7);
    let y20_9 = k.sub(&k.sub(&k.add(a20_9, u9), m2_9), &k.dot(
        [a10_5, a22_1, a20_3, a20_6, u1, u3, u6, m1_2, &y21_2, m1_4, a00_4_minus_y22_4],
        [neg_m2_4, m2_8, neg_m2_6, neg_m2_3, a10_8_minus_y21_8, &y20_6, &y20_3, a00_7_minus_y22_7, m1_7, &y21_5,
         neg_m2_5],
    ));
    let m1_10 = &k.add(v10, &k.mul(u9, l10_1));
    let m2_10 = &k.add(w10, &k.dot([u8, v9], [l20_2, l21_1]));
    let a20_9_plus_y01_9 = &k.add(a20_9, &y01_9);
    let a00_7_minus_y00_7 = &k.sub(a00_7, &y00_7);
    let y00_10 = k.sub(&k.add(a00_10, &k.dot(
        [a10_5, a10_8, a20_3, a20_6, u1, u3, u6, m1_2, m1_4, neg_y01_3, &y02_5, m2_8],
        [u5, u2, u7, u4, a20_9_plus_y01_9, a00_7_minus_y00_7, a00_4_minus_y00_4, &y02_8, neg_y01_6, m1_7,
         neg_m2_5, neg_y02_2],
    )), m1_10);
    let a01_9_minus_y12_9 = &k.sub(a01_9, &y12_9);
    let a11_7_minus_y11_7 = &k.sub(a11_7, &y11_7);
    let neg_y12_3 = &k.neg(&y12_3);
    let neg_u2 = &k.neg(u2);
    let y11_10 = k.sub(&k.add(&k.add(a11_10, m1_10), &k.dot(
        [a01_3, a01_6, a21_2, a21_5, a21_8, u5, m1_3, neg_u1, m1_6, neg_m2_4, m2_7, &y10_8],
        [m1_7, m1_4, m1_8, m1_5, m1_2, neg_y10_5, a11_7_minus_y11_7, a01_9_minus_y12_9, a11_4_minus_y11_4,
         &y12_6, neg_y12_3, neg_u2],
    )), m2_10);
    let y22_10 = k.sub(&k.sub(&k.add(&k.add(a00_10, a11_10), a22_10), &y00_10), &y11_10);
    let m2_11 = &k.add(w11, &k.dot([u9, v10], [l20_2, l21_1]));
    let a00_10_minus_y11_10 = &k.sub(a00_10, &y11_10);
    let a20_9_plus_y12_9 = &k.add(a20_9, &y12_9);
    let neg_u3 = &k.neg(u3);
    let y10_11 = k.sub(&k.add(a10_11, &k.dot(
        [a10_5, a10_8, a20_3, a20_6, u6, m1_2, neg_u1, m1_4, a00_4_minus_y11_4, &y12_6, m2_8, &y10_8],
        [m1_6, m1_3, m1_8, m1_5, neg_y10_5, a20_9_plus_y12_9, a00_10_minus_y11_10, a00_7_minus_y11_7, m1_7,
         neg_m2_5, neg_y12_3, neg_u3],
    )), m2_11);
    let a11_10_minus_y22_10 = &k.sub(a11_10, &y22_10);
    let neg_m2_8 = &k.neg(m2_8);
    let neg_m2_7 = &k.neg(m2_7);
    let neg_a21_2 = &k.neg(a21_2);
    let y21_11 = k.sub(&k.add(a21_11, m2_11), &k.dot(
        [a01_3, a01_6, a01_9, a22_1, a21_5, a21_8, u1, u2, u5, u8, &y21_2, m1_3, a11_4_minus_y22_4, &y21_5,
         neg_m2_4, m2_9],
        [neg_m2_8, neg_m2_5, m1_2, m2_10, neg_m2_6, neg_m2_3, a11_10_minus_y22_10, &y20_9, &y20_6, &y20_3, m1_9,
         &y21_8, neg_m2_7, m1_6, a11_7_minus_y22_7, neg_a21_2],
    ));
    let a10_11_minus_y21_11 = &k.sub(a10_11, &y21_11);
    let a00_10_minus_y22_10 = &k.sub(a00_10, &y22_10);
    let neg_a20_3 = &k.neg(a20_3);
    let y20_12 = k.sub(a20_12, &k.dot(
        [a10_5, a10_8, a22_1, a20_6, a20_9, u1, u3, u6, u9, m1_2, &y21_2, m1_4, &y21_5, a00_4_minus_y22_4,
         neg_m2_5, m2_9],
        [neg_m2_7, neg_m2_4, m2_11, neg_m2_6, neg_m2_3, a10_11_minus_y21_11, &y20_9, &y20_6, &y20_3,
         a00_10_minus_y22_10, m1_10, &y21_8, m1_7, neg_m2_8, a00_7_minus_y22_7, neg_a20_3],
    ));

    Class {
        y02_2, y01_3, y12_3, y00_4, y11_4, y02_5, y10_5, y01_6, y12_6, y00_7, y11_7, y02_8, y10_8, y01_9, y12_9,
        y00_10, y11_10, y10_11, y22_1: a22_1.clone(), y21_2, y20_3, y22_4, y21_5, y20_6, y22_7, y21_8, y20_9,
        y22_10, y21_11, y20_12,
    }
}

/// The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.
///
/// Needs: the basis spans an ideal of this curve.
///
/// It has no guard.
///
/// Cost: 62M + 100A.
pub fn from_basis<K: Arithmetic>(
    k: &K,
    curve: &Curve<K::Elem>,
    basis: &Basis<K::Elem>,
) -> Class<K::Elem> {
    let Curve {
        lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
        lambda12,..
    } = curve;
    let Basis {
        alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha12, gamma3, gamma4, gamma6, gamma7, gamma9,
        gamma10, kappa4, kappa5, kappa7, kappa8, kappa10, kappa11,..
    } = basis;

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
    let y21_5 = k.sub(&k.sub(&k.add(alpha5, kappa5), lambda5), &k.dot(
        [alpha2, gamma3, kappa4],
        [&y20_3, &y21_2, neg_lambda1],
    ));
    let gamma4_minus_kappa4 = &k.sub(gamma4, kappa4);
    let neg_gamma3 = &k.neg(gamma3);
    let y01_6 = k.sub(&k.add(alpha6, &k.dot([alpha2, &y01_3], [gamma4_minus_kappa4, neg_gamma3])), gamma6);
    let y20_6 = k.sub(&k.sub(alpha6, lambda6), &k.dot([alpha3, gamma4, kappa5], [&y20_3, &y21_2, neg_lambda1]));
    let y22_7 = k.sub(kappa7, lambda7);
    let alpha3_minus_y01_3 = &k.sub(alpha3, &y01_3);
    let neg_kappa5 = &k.neg(kappa5);
    let y00_7 = k.sub(&k.dot([alpha2, gamma4], [neg_kappa5, alpha3_minus_y01_3]), gamma7);
    let kappa4_plus_y11_4 = &k.add(kappa4, &y11_4);
    let y11_7 = k.sub(&k.add(gamma7, &k.dot([alpha2, neg_gamma3], [kappa5, kappa4_plus_y11_4])), kappa7);
    let alpha3_minus_gamma3 = &k.sub(alpha3, gamma3);
    let neg_gamma4 = &k.neg(gamma4);
    let y10_8 = k.sub(&k.dot([kappa5, &y11_4], [alpha3_minus_gamma3, neg_gamma4]), kappa8);
    let y21_8 = k.sub(&k.sub(&k.add(alpha8, kappa8), lambda8), &k.dot(
        [alpha2, alpha5, gamma3, gamma6, kappa4, kappa7],
        [&y20_6, &y20_3, &y21_5, &y21_2, &y22_4, neg_lambda1],
    ));
    let kappa7_plus_y00_7 = &k.add(kappa7, &y00_7);
    let neg_alpha5 = &k.neg(alpha5);
    let y01_9 = k.sub(&k.sub(alpha9, gamma9), &k.dot(
        [alpha2, gamma3, gamma6, gamma4_minus_kappa4],
        [kappa7_plus_y00_7, &y01_6, &y01_3, neg_alpha5],
    ));
    let y20_9 = k.sub(&k.sub(alpha9, lambda9), &k.dot(
        [alpha3, alpha6, gamma4, gamma7, kappa5, kappa8],
        [&y20_6, &y20_3, &y21_5, &y21_2, &y22_4, neg_lambda1],
    ));
    let y22_10 = k.sub(kappa10, lambda10);
    let alpha6_minus_y01_6 = &k.sub(alpha6, &y01_6);
    let neg_kappa8 = &k.neg(kappa8);
    let neg_gamma7 = &k.neg(gamma7);
    let neg_alpha3 = &k.neg(alpha3);
    let y00_10 = k.sub(&k.dot(
        [alpha2, alpha5, gamma4, &y01_3, &y00_7],
        [neg_kappa8, neg_kappa5, alpha6_minus_y01_6, neg_gamma7, neg_alpha3],
    ), gamma10);
    let kappa7_plus_y11_7 = &k.add(kappa7, &y11_7);
    let y11_10 = k.sub(&k.sub(gamma10, kappa10), &k.dot(
        [alpha2, alpha5, gamma3, gamma6],
        [&y10_8, neg_kappa5, kappa7_plus_y11_7, kappa4_plus_y11_4],
    ));
    let alpha6_minus_gamma6 = &k.sub(alpha6, gamma6);
    let y10_11 = k.sub(&k.dot(
        [kappa5, kappa8, &y11_4, &y11_7, &y10_8],
        [alpha6_minus_gamma6, neg_gamma3, neg_gamma7, neg_gamma4, neg_alpha3],
    ), kappa11);
    let y21_11 = k.sub(&k.sub(kappa11, lambda11), &k.dot(
        [alpha2, alpha5, alpha8, gamma3, gamma6, gamma9, kappa4, kappa7, kappa10],
        [&y20_9, &y20_6, &y20_3, &y21_8, &y21_5, &y21_2, &y22_7, &y22_4, neg_lambda1],
    ));
    let y20_12 = k.sub(&k.sub(alpha12, lambda12), &k.dot(
        [alpha3, alpha6, alpha9, gamma4, gamma7, gamma10, kappa5, kappa8, kappa11],
        [&y20_9, &y20_6, &y20_3, &y21_8, &y21_5, &y21_2, &y22_7, &y22_4, neg_lambda1],
    ));

    Class {
        y02_2: alpha2.clone(), y01_3, y12_3: gamma3.clone(), y00_4, y11_4, y02_5: alpha5.clone(), y10_5, y01_6,
        y12_6: gamma6.clone(), y00_7, y11_7, y02_8: alpha8.clone(), y10_8, y01_9, y12_9: gamma9.clone(), y00_10,
        y11_10, y10_11, y22_1, y21_2, y20_3, y22_4, y21_5, y20_6, y22_7, y21_8, y20_9, y22_10, y21_11, y20_12,
    }
}

/// The reduced basis of a class: the last column of the adjugate of `y - Y`.
///
/// It has no guard.
///
/// Cost: 54M + 71A.
pub fn to_basis<K: Arithmetic>(k: &K, a: &Class<K::Elem>) -> Basis<K::Elem> {
    let Class {
        y02_2: a02_2, y01_3: a01_3, y12_3: a12_3, y00_4: a00_4, y11_4: a11_4, y02_5: a02_5, y10_5: a10_5,
        y01_6: a01_6, y12_6: a12_6, y00_7: a00_7, y11_7: a11_7, y02_8: a02_8, y10_8: a10_8, y01_9: a01_9,
        y12_9: a12_9, y00_10: a00_10, y11_10: a11_10, y10_11: a10_11,..
    } = a;

    // The 2 by 2 minors of the first two rows of y - Y.
    let alpha3 = k.add(a01_3, a12_3);
    let neg_a02_2 = &k.neg(a02_2);
    let alpha6 = k.add(&k.add(a01_6, a12_6), &k.dot([a01_3, a11_4], [a12_3, neg_a02_2]));
    let neg_a11_4 = &k.neg(a11_4);
    let alpha9 = k.add(&k.add(a01_9, a12_9), &k.dot(
        [a01_3, a12_3, a02_5, a11_7],
        [a12_6, a01_6, neg_a11_4, neg_a02_2],
    ));
    let neg_a02_5 = &k.neg(a02_5);
    let alpha12 = k.dot(
        [a01_3, a12_3, a01_6, a11_7, a02_8, a11_10],
        [a12_9, a01_9, a12_6, neg_a02_5, neg_a11_4, neg_a02_2],
    );
    let neg_a11_7 = &k.neg(a11_7);
    let alpha15 = k.dot([a01_6, a12_6, a02_8, a11_10], [a12_9, a01_9, neg_a11_7, neg_a02_5]);
    let neg_a02_8 = &k.neg(a02_8);
    let alpha18 = k.dot([a01_9, a11_10], [a12_9, neg_a02_8]);
    let neg_a12_3 = &k.neg(a12_3);
    let gamma7 = k.sub(&k.dot([a02_2, a00_4], [a10_5, neg_a12_3]), a00_7);
    let neg_a00_4 = &k.neg(a00_4);
    let gamma10 = k.sub(&k.dot([a02_2, a02_5, a12_6, a00_7], [a10_8, a10_5, neg_a00_4, neg_a12_3]), a00_10);
    let neg_a12_6 = &k.neg(a12_6);
    let gamma13 = k.dot(
        [a02_2, a02_5, a10_5, a00_7, a12_9, a00_10],
        [a10_11, a10_8, a02_8, neg_a12_6, neg_a00_4, neg_a12_3],
    );
    let neg_a00_7 = &k.neg(a00_7);
    let gamma16 = k.dot([a02_5, a02_8, a12_9, a00_10], [a10_11, a10_8, neg_a00_7, neg_a12_6]);
    let neg_a12_9 = &k.neg(a12_9);
    let gamma19 = k.dot([a02_8, a00_10], [a10_11, neg_a12_9]);
    let kappa4 = k.sub(&k.neg(a00_4), a11_4);
    let kappa7 = k.sub(&k.neg(a00_7), a11_7);
    let neg_a01_3 = &k.neg(a01_3);
    let kappa8 = k.sub(&k.dot([a00_4, a10_5], [a11_4, neg_a01_3]), a10_8);
    let kappa10 = k.sub(&k.neg(a00_10), a11_10);
    let neg_a10_5 = &k.neg(a10_5);
    let kappa11 = k.sub(&k.dot([a00_4, a11_4, a01_6, a10_8], [a11_7, a00_7, neg_a10_5, neg_a01_3]), a10_11);
    let neg_a01_6 = &k.neg(a01_6);
    let kappa14 = k.dot(
        [a00_4, a11_4, a00_7, a10_8, a01_9, a10_11],
        [a11_10, a00_10, a11_7, neg_a01_6, neg_a10_5, neg_a01_3],
    );
    let neg_a10_8 = &k.neg(a10_8);
    let kappa17 = k.dot([a00_7, a11_7, a01_9, a10_11], [a11_10, a00_10, neg_a10_8, neg_a01_6]);
    let neg_a01_9 = &k.neg(a01_9);
    let kappa20 = k.dot([a00_10, a10_11], [a11_10, neg_a01_9]);
    let gamma4 = k.neg(a00_4);
    let kappa5 = k.neg(a10_5);

    Basis {
        alpha2: a02_2.clone(), alpha3, alpha5: a02_5.clone(), alpha6, alpha8: a02_8.clone(), alpha9, alpha12,
        alpha15, alpha18, gamma3: a12_3.clone(), gamma4, gamma6: a12_6.clone(), gamma7, gamma9: a12_9.clone(),
        gamma10, gamma13, gamma16, gamma19, kappa4, kappa5, kappa7, kappa8, kappa10, kappa11, kappa14, kappa17,
        kappa20,
    }
}
