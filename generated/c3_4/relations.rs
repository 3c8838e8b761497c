// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,4. The linear algebra that `add` and `double` share.

use trigonal_runtime::{Arithmetic, Guard, coefficients};

/// The basis e0, e1, e2 of A, modulo B, up to a common unit; then I and G of B.
pub(super) struct Residues<E> {
    pub(super) e0_2: E,
    pub(super) e0_3: E,
    pub(super) e0_6: E,
    pub(super) e1_3: E,
    pub(super) e1_4: E,
    pub(super) e1_7: E,
    pub(super) e2_4: E,
    pub(super) e2_5: E,
    pub(super) e2_8: E,
    pub(super) alpha2: E,
    pub(super) alpha3: E,
    pub(super) alpha6: E,
    pub(super) gamma3: E,
    pub(super) gamma4: E,
    pub(super) gamma7: E,
}
coefficients!(
    Residues: e0_2, e0_3, e0_6, e1_3, e1_4, e1_7, e2_4, e2_5, e2_8, alpha2, alpha3, alpha6, gamma3, gamma4,
    gamma7
);

/// The basis of the product ideal: `U = e_g + u1 e_(g-1) + u2 e_(g-2) + ...`, and V and W likewise from
/// `e_(g+1)` and `e_(g+2)`. Here `e_0, e_1, e_2` is the basis of A, and `e_(n+3) = x e_n`.
pub(super) struct Relations<E> {
    pub(super) u1: E,
    pub(super) u2: E,
    pub(super) u3: E,
    pub(super) v1: E,
    pub(super) v2: E,
    pub(super) v3: E,
    pub(super) v4: E,
    pub(super) w1: E,
    pub(super) w2: E,
    pub(super) w3: E,
    pub(super) w4: E,
    pub(super) w5: E,
}
coefficients!(Relations: u1, u2, u3, v1, v2, v3, v4, w1, w2, w3, w4, w5);

/// The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By Euclid's
/// recurrence, fraction-free with an inversion after row 2.
///
/// Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, W counts
/// the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 58M + 32A.
#[inline(always)]
pub(super) fn relations<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_6, e1_3, e1_4, e1_7, e2_4, e2_5, e2_8, alpha2, alpha3, alpha6, gamma3, gamma4, gamma7,
    } = residues;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 2 monomials.
    let neg_e0_2 = &k.neg(e0_2);
    let r1_4 = &k.dot([e0_3, e1_4], [e1_3, neg_e0_2]);
    let r1_7 = &k.dot([e0_6, e1_7], [e1_3, neg_e0_2]);

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has one monomial.
    let q2_a = &k.dot([e0_3, e2_5], [e2_4, neg_e0_2]);
    let q2_b = &k.mul(e0_2, r1_4);
    let neg_r1_4 = &k.neg(r1_4);
    let q2_c = &k.mul(e2_4, neg_r1_4);
    let r2_8 = &k.dot([e0_6, e2_8, r1_7], [q2_c, q2_b, q2_a]);
    let f2_1 = &k.mul(neg_e0_2, q2_a);
    let f2_2 = &k.add(q2_c, &k.mul(e1_3, q2_a));

    // Invert the pivots up to row 2, and divide out the scales of the rows that go on.
    let joint = &k.mul(q2_b, r2_8);
    let joint_inv = &k.inv(joint).ok_or(Guard::new("a pivot of the relations"))?;
    let joint_inv_b = &k.mul(r2_8, joint_inv);
    let e0_2_inv = &k.mul(r1_4, joint_inv_b);
    let r1_4_inv = &k.mul(e0_2, joint_inv_b);
    let rbar1_4 = &k.mul(neg_r1_4, e0_2_inv);
    let neg_e0_2_inv = &k.neg(e0_2_inv);
    let rbar1_7 = &k.mul(r1_7, neg_e0_2_inv);
    let fbar1_1 = k.mul(e1_3, neg_e0_2_inv);
    let rbar1_4_inv = &k.mul(neg_e0_2, r1_4_inv);
    let r2_8_inv = &k.mul(q2_b, joint_inv);
    let rbar2_8 = &k.mul(r2_8, joint_inv_b);
    let fbar2_1 = k.mul(f2_1, joint_inv_b);
    let fbar2_2 = k.mul(f2_2, joint_inv_b);
    let rbar2_8_inv = &k.mul(q2_b, r2_8_inv);

    // Row 3: x times row 0, less multiples q3 of earlier rows, until it vanishes on B.
    let neg_e0_3 = &k.neg(e0_3);
    let q3_a = &k.dot([alpha2, gamma3], [neg_e0_3, neg_e0_2]);
    let q3_b = &k.mul(neg_e0_2_inv, q3_a);
    let alpha3_minus_q3_b = &k.sub(alpha3, q3_b);
    let q3_c = &k.sub(e0_6, &k.dot([e0_2, e0_3], [gamma4, alpha3_minus_q3_b]));
    let neg_rbar1_4_inv = &k.neg(rbar1_4_inv);
    let q3_d = &k.mul(q3_c, neg_rbar1_4_inv);
    let q3_e = &k.dot([e0_6, alpha6, gamma7, rbar1_7], [q3_b, neg_e0_3, neg_e0_2, q3_d]);
    let neg_rbar2_8_inv = &k.neg(rbar2_8_inv);
    let q3_f = k.mul(q3_e, neg_rbar2_8_inv);
    let u2 = k.add(q3_d, &k.mul(&fbar2_1, &q3_f));
    let u3 = k.add(q3_b, &k.dot([&fbar1_1, &fbar2_2], [q3_d, &q3_f]));

    // Row 4: x times row 1, less multiples q4 of earlier rows, until it vanishes on B.
    let neg_rbar1_4 = &k.neg(rbar1_4);
    let q4_a = &k.mul(alpha2, neg_rbar1_4);
    let q4_b = &k.mul(neg_e0_2_inv, q4_a);
    let q4_c = &k.add(rbar1_7, &k.dot([e0_3, alpha3], [q4_b, neg_rbar1_4]));
    let q4_d = &k.mul(neg_rbar1_4_inv, q4_c);
    let q4_e = &k.dot([e0_6, alpha6, rbar1_7], [q4_b, neg_rbar1_4, q4_d]);
    let q4_f = k.mul(neg_rbar2_8_inv, q4_e);
    let v3 = k.add(q4_d, &k.mul(&fbar2_1, &q4_f));
    let v4 = k.add(q4_b, &k.dot([&fbar1_1, &fbar2_2], [q4_d, &q4_f]));

    // Row 5: x times row 2, less multiples q5 of earlier rows, until it vanishes on B.
    let q5_a = &k.mul(rbar2_8, neg_rbar1_4_inv);
    let q5_b = &k.mul(rbar1_7, q5_a);
    let q5_c = k.mul(neg_rbar2_8_inv, q5_b);
    let w4 = k.add(q5_a, &k.mul(&fbar2_1, &q5_c));
    let w5 = k.dot([&fbar1_1, &fbar2_2], [q5_a, &q5_c]);

    Ok(Relations {
        u1: q3_f, u2, u3, v1: fbar1_1, v2: q4_f, v3, v4, w1: fbar2_1, w2: fbar2_2, w3: q5_c, w4, w5,
    })
}

/// The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By Euclid's
/// recurrence with monic pivots.
///
/// Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, W counts
/// the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 3I + 41M + 31A.
pub(super) fn relations_monic<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_6, e1_3, e1_4, e1_7, e2_4, e2_5, e2_8, alpha2, alpha3, alpha6, gamma3, gamma4, gamma7,
    } = residues;

    // Invert the pivots up to row 0, and divide out the scales of the rows that go on.
    let e0_2_inv = &k.inv(e0_2).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 2 monomials.
    let neg_e0_2_inv = &k.neg(e0_2_inv);
    let q1_a = k.mul(e1_3, neg_e0_2_inv);
    let r1_4 = &k.add(e1_4, &k.mul(e0_3, &q1_a));
    let r1_7 = &k.add(e1_7, &k.mul(e0_6, &q1_a));

    // Invert the pivots up to row 1, and divide out the scales of the rows that go on.
    let r1_4_inv = &k.inv(r1_4).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has one monomial.
    let q2_a = &k.mul(e2_4, neg_e0_2_inv);
    let q2_b = &k.add(e2_5, &k.mul(e0_3, q2_a));
    let neg_r1_4_inv = &k.neg(r1_4_inv);
    let q2_c = k.mul(q2_b, neg_r1_4_inv);
    let r2_8 = &k.add(e2_8, &k.dot([e0_6, r1_7], [q2_a, &q2_c]));
    let f2_2 = k.add(q2_a, &k.mul(&q1_a, &q2_c));

    // Invert the pivots up to row 2, and divide out the scales of the rows that go on.
    let r2_8_inv = &k.inv(r2_8).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 3: x times row 0, less multiples q3 of earlier rows, until it vanishes on B.
    let neg_e0_3 = &k.neg(e0_3);
    let neg_e0_2 = &k.neg(e0_2);
    let q3_a = &k.dot([alpha2, gamma3], [neg_e0_3, neg_e0_2]);
    let q3_b = &k.mul(neg_e0_2_inv, q3_a);
    let alpha3_minus_q3_b = &k.sub(alpha3, q3_b);
    let q3_c = &k.sub(e0_6, &k.dot([e0_2, e0_3], [gamma4, alpha3_minus_q3_b]));
    let q3_d = &k.mul(neg_r1_4_inv, q3_c);
    let q3_e = &k.dot([e0_6, alpha6, gamma7, r1_7], [q3_b, neg_e0_3, neg_e0_2, q3_d]);
    let neg_r2_8_inv = &k.neg(r2_8_inv);
    let q3_f = k.mul(q3_e, neg_r2_8_inv);
    let u2 = k.add(q3_d, &k.mul(&q2_c, &q3_f));
    let u3 = k.add(q3_b, &k.dot([&q1_a, &f2_2], [q3_d, &q3_f]));

    // Row 4: x times row 1, less multiples q4 of earlier rows, until it vanishes on B.
    let neg_r1_4 = &k.neg(r1_4);
    let q4_a = &k.mul(alpha2, neg_r1_4);
    let q4_b = &k.mul(neg_e0_2_inv, q4_a);
    let q4_c = &k.add(r1_7, &k.dot([e0_3, alpha3], [q4_b, neg_r1_4]));
    let q4_d = &k.mul(neg_r1_4_inv, q4_c);
    let q4_e = &k.dot([e0_6, alpha6, r1_7], [q4_b, neg_r1_4, q4_d]);
    let q4_f = k.mul(neg_r2_8_inv, q4_e);
    let v3 = k.add(q4_d, &k.mul(&q2_c, &q4_f));
    let v4 = k.add(q4_b, &k.dot([&q1_a, &f2_2], [q4_d, &q4_f]));

    // Row 5: x times row 2, less multiples q5 of earlier rows, until it vanishes on B.
    let q5_a = &k.mul(neg_r1_4_inv, r2_8);
    let q5_b = &k.mul(r1_7, q5_a);
    let q5_c = k.mul(neg_r2_8_inv, q5_b);
    let w4 = k.add(q5_a, &k.mul(&q2_c, &q5_c));
    let w5 = k.dot([&q1_a, &f2_2], [q5_a, &q5_c]);

    Ok(Relations { u1: q3_f, u2, u3, v1: q1_a, v2: q4_f, v3, v4, w1: q2_c, w2: f2_2, w3: q5_c, w4, w5 })
}
