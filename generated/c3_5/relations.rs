// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,5. The linear algebra that `add` and `double` share.

use trigonal_runtime::{Arithmetic, Guard, coefficients};

/// The basis e0, e1, e2 of A, modulo B, up to a common unit; then I and G of B.
pub(super) struct Residues<E> {
    pub(super) e0_2: E,
    pub(super) e0_3: E,
    pub(super) e0_5: E,
    pub(super) e0_8: E,
    pub(super) e1_3: E,
    pub(super) e1_4: E,
    pub(super) e1_6: E,
    pub(super) e1_9: E,
    pub(super) e2_4: E,
    pub(super) e2_5: E,
    pub(super) e2_7: E,
    pub(super) e2_10: E,
    pub(super) alpha2: E,
    pub(super) alpha3: E,
    pub(super) alpha5: E,
    pub(super) alpha8: E,
    pub(super) gamma3: E,
    pub(super) gamma4: E,
    pub(super) gamma6: E,
    pub(super) gamma9: E,
}
coefficients!(
    Residues: e0_2, e0_3, e0_5, e0_8, e1_3, e1_4, e1_6, e1_9, e2_4, e2_5, e2_7, e2_10, alpha2, alpha3, alpha5,
    alpha8, gamma3, gamma4, gamma6, gamma9
);

/// The basis of the product ideal: `U = e_g + u1 e_(g-1) + u2 e_(g-2) + ...`, and V and W likewise from
/// `e_(g+1)` and `e_(g+2)`. Here `e_0, e_1, e_2` is the basis of A, and `e_(n+3) = x e_n`.
pub(super) struct Relations<E> {
    pub(super) u1: E,
    pub(super) u2: E,
    pub(super) u3: E,
    pub(super) u4: E,
    pub(super) v1: E,
    pub(super) v2: E,
    pub(super) v3: E,
    pub(super) v4: E,
    pub(super) v5: E,
    pub(super) w1: E,
    pub(super) w2: E,
    pub(super) w3: E,
    pub(super) w4: E,
    pub(super) w5: E,
    pub(super) w6: E,
}
coefficients!(Relations: u1, u2, u3, u4, v1, v2, v3, v4, v5, w1, w2, w3, w4, w5, w6);

/// The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By Euclid's
/// recurrence, fraction-free with an inversion after row 3.
///
/// Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, W counts
/// the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 117M + 1S + 62A.
pub(super) fn relations<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_5, e0_8, e1_3, e1_4, e1_6, e1_9, e2_4, e2_5, e2_7, e2_10, alpha2, alpha3, alpha5, alpha8,
        gamma3, gamma4, gamma6, gamma9,
    } = residues;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 3 monomials.
    let neg_e0_2 = &k.neg(e0_2);
    let r1_4 = &k.dot([e0_3, e1_4], [e1_3, neg_e0_2]);
    let r1_6 = &k.dot([e0_5, e1_6], [e1_3, neg_e0_2]);
    let r1_9 = &k.dot([e0_8, e1_9], [e1_3, neg_e0_2]);

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has 2 monomials.
    let q2_a = &k.dot([e0_3, e2_5], [e2_4, neg_e0_2]);
    let q2_b = &k.mul(e0_2, r1_4);
    let neg_r1_4 = &k.neg(r1_4);
    let q2_c = &k.mul(e2_4, neg_r1_4);
    let r2_7 = &k.dot([e0_5, e2_7, r1_6], [q2_c, q2_b, q2_a]);
    let r2_10 = &k.dot([e0_8, e2_10, r1_9], [q2_c, q2_b, q2_a]);
    let f2_1 = &k.mul(neg_e0_2, q2_a);
    let f2_2 = &k.add(q2_c, &k.mul(e1_3, q2_a));

    // Row 3: x times row 0, less multiples q3 of earlier rows, until its residue r3 has one monomial.
    let q3_a = &k.sub(e0_5, &k.dot([e0_2, e0_3], [gamma3, alpha2]));
    let q3_b = &k.square(e0_2);
    let q3_c = &k.mul(e0_2, e0_3);
    let q3_d = &k.dot([e0_3, alpha3, gamma4], [q3_a, q3_c, q3_b]);
    let q3_f = &k.mul(neg_r1_4, q3_b);
    let q3_g = &k.mul(neg_r1_4, q3_c);
    let q3_h = &k.mul(neg_r1_4, q3_a);
    let q3_i = &k.dot([e0_5, e0_8, alpha5, gamma6, r1_6], [q3_h, q2_b, q3_g, q3_f, q3_d]);
    let neg_r2_7 = &k.neg(r2_7);
    let q3_j = &k.mul(q2_b, neg_r2_7);
    let q3_k = &k.mul(q3_f, neg_r2_7);
    let q3_l = &k.mul(q3_g, neg_r2_7);
    let q3_m = &k.mul(q3_h, neg_r2_7);
    let q3_n = &k.mul(q3_d, neg_r2_7);
    let r3_11 = &k.dot([e0_8, alpha8, gamma9, r1_9, r2_10], [q3_m, q3_l, q3_k, q3_n, q3_i]);
    let f3_1 = &k.mul(q2_b, q3_i);
    let f3_2 = &k.dot([neg_e0_2, f2_1], [q3_n, q3_i]);
    let f3_3 = &k.add(q3_m, &k.dot([e1_3, f2_2], [q3_n, q3_i]));

    // Invert the pivots up to row 3, and divide out the scales of the rows that go on.
    let joint = &k.mul(q2_b, r2_7);
    let joint_b = &k.mul(q3_j, joint);
    let joint_c = &k.mul(r3_11, joint_b);
    let joint_inv = &k.inv(joint_c).ok_or(Guard::new("a pivot of the relations"))?;
    let joint_inv_b = &k.mul(r3_11, joint_inv);
    let joint_inv_c = &k.mul(q3_j, joint_inv_b);
    let joint_inv_d = &k.mul(r2_7, joint_inv_c);
    let e0_2_inv = &k.mul(r1_4, joint_inv_d);
    let r1_4_inv = &k.mul(e0_2, joint_inv_d);
    let rbar1_4 = &k.mul(neg_r1_4, e0_2_inv);
    let neg_e0_2_inv = &k.neg(e0_2_inv);
    let rbar1_6 = &k.mul(r1_6, neg_e0_2_inv);
    let rbar1_9 = &k.mul(r1_9, neg_e0_2_inv);
    let fbar1_1 = &k.mul(e1_3, neg_e0_2_inv);
    let rbar1_4_inv = &k.mul(neg_e0_2, r1_4_inv);
    let r2_7_inv = &k.mul(q2_b, joint_inv_c);
    let rbar2_7 = &k.mul(r2_7, joint_inv_d);
    let rbar2_10 = &k.mul(r2_10, joint_inv_d);
    let fbar2_1 = k.mul(f2_1, joint_inv_d);
    let fbar2_2 = &k.mul(f2_2, joint_inv_d);
    let rbar2_7_inv = &k.mul(q2_b, r2_7_inv);
    let r3_11_inv = &k.mul(joint_b, joint_inv);
    let q3_j_inv = &k.mul(joint, joint_inv_b);
    let rbar3_11 = &k.mul(r3_11, q3_j_inv);
    let fbar3_1 = k.mul(f3_1, q3_j_inv);
    let fbar3_2 = k.mul(f3_2, q3_j_inv);
    let fbar3_3 = &k.mul(f3_3, q3_j_inv);
    let rbar3_11_inv = &k.mul(q3_j, r3_11_inv);

    // Row 4: x times row 1, less multiples q4 of earlier rows, until it vanishes on B.
    let q4_a = &k.sub(rbar1_6, &k.mul(alpha2, rbar1_4));
    let q4_b = &k.mul(neg_e0_2_inv, q4_a);
    let neg_rbar1_4 = &k.neg(rbar1_4);
    let q4_c = &k.dot([e0_3, alpha3], [q4_b, neg_rbar1_4]);
    let neg_rbar1_4_inv = &k.neg(rbar1_4_inv);
    let q4_d = &k.mul(q4_c, neg_rbar1_4_inv);
    let q4_e = &k.add(rbar1_9, &k.dot([e0_5, alpha5, rbar1_6], [q4_b, neg_rbar1_4, q4_d]));
    let neg_rbar2_7_inv = &k.neg(rbar2_7_inv);
    let q4_f = &k.mul(q4_e, neg_rbar2_7_inv);
    let q4_g = &k.dot([e0_8, alpha8, rbar1_9, rbar2_10], [q4_b, neg_rbar1_4, q4_d, q4_f]);
    let neg_rbar3_11_inv = &k.neg(rbar3_11_inv);
    let q4_h = &k.mul(q4_g, neg_rbar3_11_inv);
    let u1 = k.add(fbar1_1, q4_h);
    let u2 = k.add(q4_f, &k.mul(&fbar3_1, q4_h));
    let u3 = k.add(q4_d, &k.dot([&fbar2_1, &fbar3_2], [q4_f, q4_h]));
    let u4 = k.add(q4_b, &k.dot([fbar1_1, fbar2_2, fbar3_3], [q4_d, q4_f, q4_h]));

    // Row 5: x times row 2, less multiples q5 of earlier rows, until it vanishes on B.
    let q5_a = &k.mul(neg_e0_2_inv, rbar2_7);
    let q5_b = &k.mul(e0_3, q5_a);
    let q5_c = &k.mul(neg_rbar1_4_inv, q5_b);
    let q5_d = &k.add(rbar2_10, &k.dot([e0_5, rbar1_6], [q5_a, q5_c]));
    let q5_e = &k.mul(neg_rbar2_7_inv, q5_d);
    let q5_f = &k.dot([e0_8, rbar1_9, rbar2_10], [q5_a, q5_c, q5_e]);
    let q5_g = &k.mul(neg_rbar3_11_inv, q5_f);
    let v2 = k.add(fbar2_2, q5_g);
    let v3 = k.add(q5_e, &k.mul(&fbar3_1, q5_g));
    let v4 = k.add(q5_c, &k.dot([&fbar2_1, &fbar3_2], [q5_e, q5_g]));
    let v5 = k.add(q5_a, &k.dot([fbar1_1, fbar2_2, fbar3_3], [q5_c, q5_e, q5_g]));

    // Row 6: x times row 3, less multiples q6 of earlier rows, until it vanishes on B.
    let q6_a = &k.mul(rbar3_11, neg_rbar2_7_inv);
    let q6_b = &k.mul(rbar2_10, q6_a);
    let q6_c = &k.mul(neg_rbar3_11_inv, q6_b);
    let w3 = k.add(fbar3_3, q6_c);
    let w4 = k.add(q6_a, &k.mul(&fbar3_1, q6_c));
    let w5 = k.dot([&fbar2_1, &fbar3_2], [q6_a, q6_c]);
    let w6 = k.dot([fbar2_2, fbar3_3], [q6_a, q6_c]);

    Ok(Relations { u1, u2, u3, u4, v1: fbar2_1, v2, v3, v4, v5, w1: fbar3_1, w2: fbar3_2, w3, w4, w5, w6 })
}

/// The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By Euclid's
/// recurrence with monic pivots.
///
/// Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, W counts
/// the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 4I + 75M + 61A.
pub(super) fn relations_monic<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_5, e0_8, e1_3, e1_4, e1_6, e1_9, e2_4, e2_5, e2_7, e2_10, alpha2, alpha3, alpha5, alpha8,
        gamma3, gamma4, gamma6, gamma9,
    } = residues;

    // Invert the pivots up to row 0, and divide out the scales of the rows that go on.
    let e0_2_inv = &k.inv(e0_2).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 3 monomials.
    let neg_e0_2_inv = &k.neg(e0_2_inv);
    let q1_a = &k.mul(e1_3, neg_e0_2_inv);
    let r1_4 = &k.add(e1_4, &k.mul(e0_3, q1_a));
    let r1_6 = &k.add(e1_6, &k.mul(e0_5, q1_a));
    let r1_9 = &k.add(e1_9, &k.mul(e0_8, q1_a));

    // Invert the pivots up to row 1, and divide out the scales of the rows that go on.
    let r1_4_inv = &k.inv(r1_4).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has 2 monomials.
    let q2_a = &k.mul(e2_4, neg_e0_2_inv);
    let q2_b = &k.add(e2_5, &k.mul(e0_3, q2_a));
    let neg_r1_4_inv = &k.neg(r1_4_inv);
    let q2_c = k.mul(q2_b, neg_r1_4_inv);
    let r2_7 = &k.add(e2_7, &k.dot([e0_5, r1_6], [q2_a, &q2_c]));
    let r2_10 = &k.add(e2_10, &k.dot([e0_8, r1_9], [q2_a, &q2_c]));
    let f2_2 = &k.add(q2_a, &k.mul(q1_a, &q2_c));

    // Invert the pivots up to row 2, and divide out the scales of the rows that go on.
    let r2_7_inv = &k.inv(r2_7).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 3: x times row 0, less multiples q3 of earlier rows, until its residue r3 has one monomial.
    let q3_a = &k.sub(e0_5, &k.dot([e0_2, e0_3], [gamma3, alpha2]));
    let q3_b = &k.mul(neg_e0_2_inv, q3_a);
    let alpha3_minus_q3_b = &k.sub(alpha3, q3_b);
    let neg_e0_2 = &k.neg(e0_2);
    let neg_e0_3 = &k.neg(e0_3);
    let q3_c = &k.dot([gamma4, alpha3_minus_q3_b], [neg_e0_2, neg_e0_3]);
    let q3_d = &k.mul(neg_r1_4_inv, q3_c);
    let q3_e = &k.add(e0_8, &k.dot([e0_5, alpha5, gamma6, r1_6], [q3_b, neg_e0_3, neg_e0_2, q3_d]));
    let neg_r2_7_inv = &k.neg(r2_7_inv);
    let q3_f = k.mul(q3_e, neg_r2_7_inv);
    let r3_11 = &k.dot([e0_8, alpha8, gamma9, r1_9, r2_10], [q3_b, neg_e0_3, neg_e0_2, q3_d, &q3_f]);
    let f3_2 = k.add(q3_d, &k.mul(&q2_c, &q3_f));
    let f3_3 = &k.add(q3_b, &k.dot([q1_a, f2_2], [q3_d, &q3_f]));

    // Invert the pivots up to row 3, and divide out the scales of the rows that go on.
    let r3_11_inv = &k.inv(r3_11).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 4: x times row 1, less multiples q4 of earlier rows, until it vanishes on B.
    let q4_a = &k.sub(r1_6, &k.mul(alpha2, r1_4));
    let q4_b = &k.mul(neg_e0_2_inv, q4_a);
    let neg_r1_4 = &k.neg(r1_4);
    let q4_c = &k.dot([e0_3, alpha3], [q4_b, neg_r1_4]);
    let q4_d = &k.mul(neg_r1_4_inv, q4_c);
    let q4_e = &k.add(r1_9, &k.dot([e0_5, alpha5, r1_6], [q4_b, neg_r1_4, q4_d]));
    let q4_f = &k.mul(neg_r2_7_inv, q4_e);
    let q4_g = &k.dot([e0_8, alpha8, r1_9, r2_10], [q4_b, neg_r1_4, q4_d, q4_f]);
    let neg_r3_11_inv = &k.neg(r3_11_inv);
    let q4_h = &k.mul(q4_g, neg_r3_11_inv);
    let u1 = k.add(q1_a, q4_h);
    let u2 = k.add(q4_f, &k.mul(&q3_f, q4_h));
    let u3 = k.add(q4_d, &k.dot([&q2_c, &f3_2], [q4_f, q4_h]));
    let u4 = k.add(q4_b, &k.dot([q1_a, f2_2, f3_3], [q4_d, q4_f, q4_h]));

    // Row 5: x times row 2, less multiples q5 of earlier rows, until it vanishes on B.
    let q5_a = &k.mul(neg_e0_2_inv, r2_7);
    let q5_b = &k.mul(e0_3, q5_a);
    let q5_c = &k.mul(neg_r1_4_inv, q5_b);
    let q5_d = &k.add(r2_10, &k.dot([e0_5, r1_6], [q5_a, q5_c]));
    let q5_e = &k.mul(neg_r2_7_inv, q5_d);
    let q5_f = &k.dot([e0_8, r1_9, r2_10], [q5_a, q5_c, q5_e]);
    let q5_g = &k.mul(neg_r3_11_inv, q5_f);
    let v2 = k.add(f2_2, q5_g);
    let v3 = k.add(q5_e, &k.mul(&q3_f, q5_g));
    let v4 = k.add(q5_c, &k.dot([&q2_c, &f3_2], [q5_e, q5_g]));
    let v5 = k.add(q5_a, &k.dot([q1_a, f2_2, f3_3], [q5_c, q5_e, q5_g]));

    // Row 6: x times row 3, less multiples q6 of earlier rows, until it vanishes on B.
    let q6_a = &k.mul(neg_r2_7_inv, r3_11);
    let q6_b = &k.mul(r2_10, q6_a);
    let q6_c = &k.mul(neg_r3_11_inv, q6_b);
    let w3 = k.add(f3_3, q6_c);
    let w4 = k.add(q6_a, &k.mul(&q3_f, q6_c));
    let w5 = k.dot([&q2_c, &f3_2], [q6_a, q6_c]);
    let w6 = k.dot([f2_2, f3_3], [q6_a, q6_c]);

    Ok(Relations { u1, u2, u3, u4, v1: q2_c, v2, v3, v4, v5, w1: q3_f, w2: f3_2, w3, w4, w5, w6 })
}
