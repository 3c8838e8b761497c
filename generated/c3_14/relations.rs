// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,14. The linear algebra that `add` and `double` share.

use trigonal_runtime::{Arithmetic, Guard, coefficients};

/// The basis e0, e1, e2 of A, modulo B, up to a common unit; then I and G of B.
pub(super) struct Residues<E> {
    pub(super) e0_2: E,
    pub(super) e0_3: E,
    pub(super) e0_5: E,
    pub(super) e0_6: E,
    pub(super) e0_8: E,
    pub(super) e0_9: E,
    pub(super) e0_11: E,
    pub(super) e0_12: E,
    pub(super) e0_14: E,
    pub(super) e0_17: E,
    pub(super) e0_20: E,
    pub(super) e0_23: E,
    pub(super) e0_26: E,
    pub(super) e1_3: E,
    pub(super) e1_4: E,
    pub(super) e1_6: E,
    pub(super) e1_7: E,
    pub(super) e1_9: E,
    pub(super) e1_10: E,
    pub(super) e1_12: E,
    pub(super) e1_13: E,
    pub(super) e1_15: E,
    pub(super) e1_18: E,
    pub(super) e1_21: E,
    pub(super) e1_24: E,
    pub(super) e1_27: E,
    pub(super) e2_4: E,
    pub(super) e2_5: E,
    pub(super) e2_7: E,
    pub(super) e2_8: E,
    pub(super) e2_10: E,
    pub(super) e2_11: E,
    pub(super) e2_13: E,
    pub(super) e2_14: E,
    pub(super) e2_16: E,
    pub(super) e2_19: E,
    pub(super) e2_22: E,
    pub(super) e2_25: E,
    pub(super) e2_28: E,
    pub(super) alpha2: E,
    pub(super) alpha3: E,
    pub(super) alpha5: E,
    pub(super) alpha6: E,
    pub(super) alpha8: E,
    pub(super) alpha9: E,
    pub(super) alpha11: E,
    pub(super) alpha12: E,
    pub(super) alpha14: E,
    pub(super) alpha17: E,
    pub(super) alpha20: E,
    pub(super) alpha23: E,
    pub(super) alpha26: E,
    pub(super) gamma3: E,
    pub(super) gamma4: E,
    pub(super) gamma6: E,
    pub(super) gamma7: E,
    pub(super) gamma9: E,
    pub(super) gamma10: E,
    pub(super) gamma12: E,
    pub(super) gamma13: E,
    pub(super) gamma15: E,
    pub(super) gamma18: E,
    pub(super) gamma21: E,
    pub(super) gamma24: E,
    pub(super) gamma27: E,
}
coefficients!(
    Residues: e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_11, e0_12, e0_14, e0_17, e0_20, e0_23, e0_26, e1_3, e1_4,
    e1_6, e1_7, e1_9, e1_10, e1_12, e1_13, e1_15, e1_18, e1_21, e1_24, e1_27, e2_4, e2_5, e2_7, e2_8, e2_10,
    e2_11, e2_13, e2_14, e2_16, e2_19, e2_22, e2_25, e2_28, alpha2, alpha3, alpha5, alpha6, alpha8, alpha9,
    alpha11, alpha12, alpha14, alpha17, alpha20, alpha23, alpha26, gamma3, gamma4, gamma6, gamma7, gamma9,
    gamma10, gamma12, gamma13, gamma15, gamma18, gamma21, gamma24, gamma27
);

/// The basis of the product ideal: `U = e_g + u1 e_(g-1) + u2 e_(g-2) + ...`, and V and W likewise from
/// `e_(g+1)` and `e_(g+2)`. Here `e_0, e_1, e_2` is the basis of A, and `e_(n+3) = x e_n`.
pub(super) struct Relations<E> {
    pub(super) u1: E,
    pub(super) u2: E,
    pub(super) u3: E,
    pub(super) u4: E,
    pub(super) u5: E,
    pub(super) u6: E,
    pub(super) u7: E,
    pub(super) u8: E,
    pub(super) u9: E,
    pub(super) u10: E,
    pub(super) u11: E,
    pub(super) u12: E,
    pub(super) u13: E,
    pub(super) v1: E,
    pub(super) v2: E,
    pub(super) v3: E,
    pub(super) v4: E,
    pub(super) v5: E,
    pub(super) v6: E,
    pub(super) v7: E,
    pub(super) v8: E,
    pub(super) v9: E,
    pub(super) v10: E,
    pub(super) v11: E,
    pub(super) v12: E,
    pub(super) v13: E,
    pub(super) v14: E,
    pub(super) w1: E,
    pub(super) w2: E,
    pub(super) w3: E,
    pub(super) w4: E,
    pub(super) w5: E,
    pub(super) w6: E,
    pub(super) w7: E,
    pub(super) w8: E,
    pub(super) w9: E,
    pub(super) w10: E,
    pub(super) w11: E,
    pub(super) w12: E,
    pub(super) w13: E,
    pub(super) w14: E,
    pub(super) w15: E,
}
coefficients!(
    Relations: u1, u2, u3, u4, u5, u6, u7, u8, u9, u10, u11, u12, u13, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10,
    v11, v12, v13, v14, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, w14, w15
);

/// The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By Euclid's
/// recurrence, fraction-free with an inversion after row 12.
///
/// Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, W counts
/// the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.
///
/// Fails if a pivot of the relations is zero.
///
/// Cost: 1I + 1119M + 1S + 750A.
pub(super) fn relations<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_11, e0_12, e0_14, e0_17, e0_20, e0_23, e0_26, e1_3, e1_4, e1_6,
        e1_7, e1_9, e1_10, e1_12, e1_13, e1_15, e1_18, e1_21, e1_24, e1_27, e2_4, e2_5, e2_7, e2_8, e2_10,
        e2_11, e2_13, e2_14, e2_16, e2_19, e2_22, e2_25, e2_28, alpha2, alpha3, alpha5, alpha6, alpha8, alpha9,
        alpha11, alpha12, alpha14, alpha17, alpha20, alpha23, alpha26, gamma3, gamma4, gamma6, gamma7, gamma9,
        gamma10, gamma12, gamma13, gamma15, gamma18, gamma21, gamma24, gamma27,
    } = residues;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 12 monomials.
    let neg_e0_2 = &k.neg(e0_2);
    let r1_4 = &k.dot([e0_3, e1_4], [e1_3, neg_e0_2]);
    let r1_6 = &k.dot([e0_5, e1_6], [e1_3, neg_e0_2]);
    let r1_7 = &k.dot([e0_6, e1_7], [e1_3, neg_e0_2]);
    let r1_9 = &k.dot([e0_8, e1_9], [e1_3, neg_e0_2]);
    let r1_10 = &k.dot([e0_9, e1_10], [e1_3, neg_e0_2]);
    let r1_12 = &k.dot([e0_11, e1_12], [e1_3, neg_e0_2]);
    let r1_13 = &k.dot([e0_12, e1_13], [e1_3, neg_e0_2]);
    let r1_15 = &k.dot([e0_14, e1_15], [e1_3, neg_e0_2]);
    let r1_18 = &k.dot([e0_17, e1_18], [e1_3, neg_e0_2]);
    let r1_21 = &k.dot([e0_20, e1_21], [e1_3, neg_e0_2]);
    let r1_24 = &k.dot([e0_23, e1_24], [e1_3, neg_e0_2]);
    let r1_27 = &k.dot([e0_26, e1_27], [e1_3, neg_e0_2]);

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has 11 monomials.
    let q2_a = &k.dot([e0_3, e2_5], [e2_4, neg_e0_2]);
    let q2_b = &k.mul(e0_2, r1_4);
    let neg_r1_4 = &k.neg(r1_4);
    let q2_c = &k.mul(e2_4, neg_r1_4);
    let r2_7 = &k.dot([e0_5, e2_7, r1_6], [q2_c, q2_b, q2_a]);
    let r2_8 = &k.dot([e0_6, e2_8, r1_7], [q2_c, q2_b, q2_a]);
    let r2_10 = &k.dot([e0_8, e2_10, r1_9], [q2_c, q2_b, q2_a]);
    let r2_11 = &k.dot([e0_9, e2_11, r1_10], [q2_c, q2_b, q2_a]);
    let r2_13 = &k.dot([e0_11, e2_13, r1_12], [q2_c, q2_b, q2_a]);
    let r2_14 = &k.dot([e0_12, e2_14, r1_13], [q2_c, q2_b, q2_a]);
    let r2_16 = &k.dot([e0_14, e2_16, r1_15], [q2_c, q2_b, q2_a]);
    let r2_19 = &k.dot([e0_17, e2_19, r1_18], [q2_c, q2_b, q2_a]);
    let r2_22 = &k.dot([e0_20, e2_22, r1_21], [q2_c, q2_b, q2_a]);
    let r2_25 = &k.dot([e0_23, e2_25, r1_24], [q2_c, q2_b, q2_a]);
    let r2_28 = &k.dot([e0_26, e2_28, r1_27], [q2_c, q2_b, q2_a]);
    let f2_1 = &k.mul(neg_e0_2, q2_a);
    let f2_2 = &k.add(q2_c, &k.mul(e1_3, q2_a));

    // Row 3: x times row 0, less multiples q3 of earlier rows, until its residue r3 has 10 monomials.
    let q3_a = &k.sub(e0_5, &k.dot([e0_2, e0_3], [gamma3, alpha2]));
    let q3_b = &k.square(e0_2);
    let q3_c = &k.mul(e0_2, e0_3);
    let q3_d = &k.dot([e0_3, e0_6, alpha3, gamma4], [q3_a, neg_e0_2, q3_c, q3_b]);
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
    let r3_9 = &k.dot([e0_6, e0_9, alpha6, gamma7, r1_7, r2_8], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_11 = &k.dot([e0_8, e0_11, alpha8, gamma9, r1_9, r2_10], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_12 = &k.dot([e0_9, e0_12, alpha9, gamma10, r1_10, r2_11], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_14 = &k.dot([e0_11, e0_14, alpha11, gamma12, r1_12, r2_13], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_15 = &k.dot([e0_12, alpha12, gamma13, r1_13, r2_14], [q3_m, q3_l, q3_k, q3_n, q3_i]);
    let r3_17 = &k.dot([e0_14, e0_17, alpha14, gamma15, r1_15, r2_16], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_20 = &k.dot([e0_17, e0_20, alpha17, gamma18, r1_18, r2_19], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_23 = &k.dot([e0_20, e0_23, alpha20, gamma21, r1_21, r2_22], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_26 = &k.dot([e0_23, e0_26, alpha23, gamma24, r1_24, r2_25], [q3_m, q3_j, q3_l, q3_k, q3_n, q3_i]);
    let r3_29 = &k.dot([e0_26, alpha26, gamma27, r1_27, r2_28], [q3_m, q3_l, q3_k, q3_n, q3_i]);
    let f3_1 = &k.mul(q2_b, q3_i);
    let f3_2 = &k.dot([neg_e0_2, f2_1], [q3_n, q3_i]);
    let f3_3 = &k.add(q3_m, &k.dot([e1_3, f2_2], [q3_n, q3_i]));

    // Row 4: x times row 1, less multiples q4 of earlier rows, until its residue r4 has 9 monomials.
    let q4_a = &k.sub(r1_6, &k.mul(alpha2, r1_4));
    let q4_c = &k.dot([e0_3, alpha3, neg_e0_2], [q4_a, q2_b, r1_7]);
    let q4_e = &k.mul(q2_b, neg_r1_4);
    let q4_f = &k.mul(neg_r1_4, q4_a);
    let q4_g = &k.dot([e0_5, alpha5, r1_6, r1_9], [q4_f, q4_e, q4_c, q2_b]);
    let q4_i = &k.mul(neg_r2_7, q4_e);
    let q4_j = &k.mul(neg_r2_7, q4_f);
    let q4_k = &k.mul(neg_r2_7, q4_c);
    let q4_l = &k.dot([e0_6, alpha6, r1_7, r1_10, r2_8], [q4_j, q4_i, q4_k, q3_j, q4_g]);
    let neg_r3_9 = &k.neg(r3_9);
    let q4_m = &k.mul(q3_j, neg_r3_9);
    let q4_n = &k.mul(q4_i, neg_r3_9);
    let q4_o = &k.mul(q4_j, neg_r3_9);
    let q4_p = &k.mul(q4_k, neg_r3_9);
    let q4_q = &k.mul(q4_g, neg_r3_9);
    let r4_12 = &k.dot([e0_8, alpha8, r1_9, r1_12, r2_10, r3_11], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_13 = &k.dot([e0_9, alpha9, r1_10, r1_13, r2_11, r3_12], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_15 = &k.dot([e0_11, alpha11, r1_12, r1_15, r2_13, r3_14], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_16 = &k.dot([e0_12, alpha12, r1_13, r2_14, r3_15], [q4_o, q4_n, q4_p, q4_q, q4_l]);
    let r4_18 = &k.dot([e0_14, alpha14, r1_15, r1_18, r2_16, r3_17], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_21 = &k.dot([e0_17, alpha17, r1_18, r1_21, r2_19, r3_20], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_24 = &k.dot([e0_20, alpha20, r1_21, r1_24, r2_22, r3_23], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_27 = &k.dot([e0_23, alpha23, r1_24, r1_27, r2_25, r3_26], [q4_o, q4_n, q4_p, q4_m, q4_q, q4_l]);
    let r4_30 = &k.dot([e0_26, alpha26, r1_27, r2_28, r3_29], [q4_o, q4_n, q4_p, q4_q, q4_l]);
    let f4_0 = &k.mul(neg_e0_2, q4_m);
    let f4_1 = &k.dot([e1_3, q3_j], [q4_m, q4_l]);
    let f4_2 = &k.dot([q2_b, f3_1], [q4_q, q4_l]);
    let f4_3 = &k.dot([neg_e0_2, f2_1, f3_2], [q4_p, q4_q, q4_l]);
    let f4_4 = &k.add(q4_o, &k.dot([e1_3, f2_2, f3_3], [q4_p, q4_q, q4_l]));

    // Row 5: x times row 2, less multiples q5 of earlier rows, until its residue r5 has 8 monomials.
    let q5_a = &k.dot([e0_3, neg_e0_2], [r2_7, r2_8]);
    let q5_c = &k.mul(r1_4, neg_r2_7);
    let q5_d = &k.dot([e0_5, r1_6, q2_b], [q5_c, q5_a, r2_10]);
    let q5_f = &k.mul(neg_r2_7, q5_c);
    let q5_g = &k.mul(neg_r2_7, q5_a);
    let q5_h = &k.dot([e0_6, r1_7, r2_8, r2_11], [q5_f, q5_g, q5_d, q3_j]);
    let q5_i = &k.mul(q3_j, neg_r3_9);
    let q5_j = &k.mul(neg_r3_9, q5_f);
    let q5_k = &k.mul(neg_r3_9, q5_g);
    let q5_l = &k.mul(neg_r3_9, q5_d);
    let q5_m = &k.dot([e0_8, r1_9, r2_10, r2_13, r3_11], [q5_j, q5_k, q5_l, q5_i, q5_h]);
    let neg_r4_12 = &k.neg(r4_12);
    let q5_n = &k.mul(q5_i, neg_r4_12);
    let q5_o = &k.mul(q5_j, neg_r4_12);
    let q5_p = &k.mul(q5_k, neg_r4_12);
    let q5_q = &k.mul(q5_l, neg_r4_12);
    let q5_r = &k.mul(q5_h, neg_r4_12);
    let r5_14 = &k.dot([e0_9, r1_10, r2_11, r2_14, r3_12, r4_13], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_16 = &k.dot([e0_11, r1_12, r2_13, r2_16, r3_14, r4_15], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_17 = &k.dot([e0_12, r1_13, r2_14, r3_15, r4_16], [q5_o, q5_p, q5_q, q5_r, q5_m]);
    let r5_19 = &k.dot([e0_14, r1_15, r2_16, r2_19, r3_17, r4_18], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_22 = &k.dot([e0_17, r1_18, r2_19, r2_22, r3_20, r4_21], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_25 = &k.dot([e0_20, r1_21, r2_22, r2_25, r3_23, r4_24], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_28 = &k.dot([e0_23, r1_24, r2_25, r2_28, r3_26, r4_27], [q5_o, q5_p, q5_q, q5_n, q5_r, q5_m]);
    let r5_31 = &k.dot([e0_26, r1_27, r2_28, r3_29, r4_30], [q5_o, q5_p, q5_q, q5_r, q5_m]);
    let f5_0 = &k.mul(q2_b, q5_n);
    let f5_1 = &k.dot([f2_1, f4_0], [q5_n, q5_m]);
    let f5_2 = &k.dot([f2_2, q3_j, f4_1], [q5_n, q5_r, q5_m]);
    let f5_3 = &k.dot([q2_b, f3_1, f4_2], [q5_q, q5_r, q5_m]);
    let f5_4 = &k.dot([neg_e0_2, f2_1, f3_2, f4_3], [q5_p, q5_q, q5_r, q5_m]);
    let f5_5 = &k.add(q5_o, &k.dot([e1_3, f2_2, f3_3, f4_4], [q5_p, q5_q, q5_r, q5_m]));

    // Row 6: x times row 3, less multiples q6 of earlier rows, until its residue r6 has 7 monomials.
    let q6_a = &k.dot([r1_6, neg_r1_4], [r3_9, r3_11]);
    let q6_c = &k.mul(r2_7, neg_r3_9);
    let neg_q5_c = &k.neg(q5_c);
    let q6_d = &k.dot([r1_7, r2_8, r3_12], [q6_c, q6_a, neg_q5_c]);
    let q6_e = &k.mul(r3_9, q5_c);
    let q6_f = &k.mul(neg_r3_9, q6_c);
    let q6_g = &k.mul(neg_r3_9, q6_a);
    let q6_h = &k.dot([r1_9, r2_10, r3_11, r3_14], [q6_f, q6_g, q6_d, q6_e]);
    let q6_i = &k.mul(neg_r4_12, q6_e);
    let q6_j = &k.mul(neg_r4_12, q6_f);
    let q6_k = &k.mul(neg_r4_12, q6_g);
    let q6_l = &k.mul(neg_r4_12, q6_d);
    let q6_m = &k.dot([r1_10, r2_11, r3_12, r3_15, r4_13], [q6_j, q6_k, q6_l, q6_i, q6_h]);
    let neg_r5_14 = &k.neg(r5_14);
    let q6_n = &k.mul(q6_i, neg_r5_14);
    let q6_o = &k.mul(q6_j, neg_r5_14);
    let q6_p = &k.mul(q6_k, neg_r5_14);
    let q6_q = &k.mul(q6_l, neg_r5_14);
    let q6_r = &k.mul(q6_h, neg_r5_14);
    let r6_17 = &k.dot([r1_12, r2_13, r3_14, r3_17, r4_15, r5_16], [q6_o, q6_p, q6_q, q6_n, q6_r, q6_m]);
    let r6_18 = &k.dot([r1_13, r2_14, r3_15, r4_16, r5_17], [q6_o, q6_p, q6_q, q6_r, q6_m]);
    let r6_20 = &k.dot([r1_15, r2_16, r3_17, r3_20, r4_18, r5_19], [q6_o, q6_p, q6_q, q6_n, q6_r, q6_m]);
    let r6_23 = &k.dot([r1_18, r2_19, r3_20, r3_23, r4_21, r5_22], [q6_o, q6_p, q6_q, q6_n, q6_r, q6_m]);
    let r6_26 = &k.dot([r1_21, r2_22, r3_23, r3_26, r4_24, r5_25], [q6_o, q6_p, q6_q, q6_n, q6_r, q6_m]);
    let r6_29 = &k.dot([r1_24, r2_25, r3_26, r3_29, r4_27, r5_28], [q6_o, q6_p, q6_q, q6_n, q6_r, q6_m]);
    let r6_32 = &k.dot([r1_27, r2_28, r3_29, r4_30, r5_31], [q6_o, q6_p, q6_q, q6_r, q6_m]);
    let f6_0 = &k.mul(q3_j, q6_n);
    let f6_1 = &k.dot([f3_1, f5_0], [q6_n, q6_m]);
    let f6_2 = &k.dot([f3_2, f4_0, f5_1], [q6_n, q6_r, q6_m]);
    let f6_3 = &k.dot([q3_j, f3_3, f4_1, f5_2], [q6_q, q6_n, q6_r, q6_m]);
    let f6_4 = &k.dot([q2_b, f3_1, f4_2, f5_3], [q6_p, q6_q, q6_r, q6_m]);
    let f6_5 = &k.dot([neg_e0_2, f2_1, f3_2, f4_3, f5_4], [q6_o, q6_p, q6_q, q6_r, q6_m]);
    let f6_6 = &k.dot([e1_3, f2_2, f3_3, f4_4, f5_5], [q6_o, q6_p, q6_q, q6_r, q6_m]);

    // Row 7: x times row 4, less multiples q7 of earlier rows, until its residue r7 has 6 monomials.
    let q7_a = &k.dot([r2_8, neg_r2_7], [r4_12, r4_13]);
    let q7_c = &k.mul(neg_r3_9, r4_12);
    let neg_q6_c = &k.neg(q6_c);
    let q7_d = &k.dot([r2_10, r3_11, r4_15], [q7_c, q7_a, neg_q6_c]);
    let q7_e = &k.mul(r4_12, q6_c);
    let q7_f = &k.mul(neg_r4_12, q7_c);
    let q7_g = &k.mul(neg_r4_12, q7_a);
    let q7_h = &k.dot([r2_11, r3_12, r4_13, r4_16], [q7_f, q7_g, q7_d, q7_e]);
    let q7_i = &k.mul(neg_r5_14, q7_e);
    let q7_j = &k.mul(neg_r5_14, q7_f);
    let q7_k = &k.mul(neg_r5_14, q7_g);
    let q7_l = &k.mul(neg_r5_14, q7_d);
    let q7_m = &k.dot([r2_13, r3_14, r4_15, r4_18, r5_16], [q7_j, q7_k, q7_l, q7_i, q7_h]);
    let neg_r6_17 = &k.neg(r6_17);
    let q7_n = &k.mul(q7_i, neg_r6_17);
    let q7_o = &k.mul(q7_j, neg_r6_17);
    let q7_p = &k.mul(q7_k, neg_r6_17);
    let q7_q = &k.mul(q7_l, neg_r6_17);
    let q7_r = &k.mul(q7_h, neg_r6_17);
    let r7_19 = &k.dot([r2_14, r3_15, r4_16, r5_17, r6_18], [q7_o, q7_p, q7_q, q7_r, q7_m]);
    let r7_21 = &k.dot([r2_16, r3_17, r4_18, r4_21, r5_19, r6_20], [q7_o, q7_p, q7_q, q7_n, q7_r, q7_m]);
    let r7_24 = &k.dot([r2_19, r3_20, r4_21, r4_24, r5_22, r6_23], [q7_o, q7_p, q7_q, q7_n, q7_r, q7_m]);
    let r7_27 = &k.dot([r2_22, r3_23, r4_24, r4_27, r5_25, r6_26], [q7_o, q7_p, q7_q, q7_n, q7_r, q7_m]);
    let r7_30 = &k.dot([r2_25, r3_26, r4_27, r4_30, r5_28, r6_29], [q7_o, q7_p, q7_q, q7_n, q7_r, q7_m]);
    let r7_33 = &k.dot([r2_28, r3_29, r4_30, r5_31, r6_32], [q7_o, q7_p, q7_q, q7_r, q7_m]);
    let f7_0 = &k.mul(f4_0, q7_n);
    let f7_1 = &k.dot([f4_1, f6_0], [q7_n, q7_m]);
    let f7_2 = &k.dot([f4_2, f5_0, f6_1], [q7_n, q7_r, q7_m]);
    let f7_3 = &k.dot([f4_0, f4_3, f5_1, f6_2], [q7_q, q7_n, q7_r, q7_m]);
    let f7_4 = &k.dot([q3_j, f4_1, f4_4, f5_2, f6_3], [q7_p, q7_q, q7_n, q7_r, q7_m]);
    let f7_5 = &k.dot([q2_b, f3_1, f4_2, f5_3, f6_4], [q7_o, q7_p, q7_q, q7_r, q7_m]);
    let f7_6 = &k.dot([f2_1, f3_2, f4_3, f5_4, f6_5], [q7_o, q7_p, q7_q, q7_r, q7_m]);
    let f7_7 = &k.dot([f2_2, f3_3, f4_4, f5_5, f6_6], [q7_o, q7_p, q7_q, q7_r, q7_m]);

    // Row 8: x times row 5, less multiples q8 of earlier rows, until its residue r8 has 5 monomials.
    let q8_a = &k.dot([r3_11, neg_r3_9], [r5_14, r5_16]);
    let q8_c = &k.mul(neg_r4_12, r5_14);
    let neg_q7_c = &k.neg(q7_c);
    let q8_d = &k.dot([r3_12, r4_13, r5_17], [q8_c, q8_a, neg_q7_c]);
    let q8_e = &k.mul(r5_14, q7_c);
    let q8_f = &k.mul(neg_r5_14, q8_c);
    let q8_g = &k.mul(neg_r5_14, q8_a);
    let q8_h = &k.dot([r3_14, r4_15, r5_16, r5_19], [q8_f, q8_g, q8_d, q8_e]);
    let q8_i = &k.mul(neg_r6_17, q8_e);
    let q8_j = &k.mul(neg_r6_17, q8_f);
    let q8_k = &k.mul(neg_r6_17, q8_g);
    let q8_l = &k.mul(neg_r6_17, q8_d);
    let q8_m = &k.dot([r3_15, r4_16, r5_17, r6_18], [q8_j, q8_k, q8_l, q8_h]);
    let neg_r7_19 = &k.neg(r7_19);
    let q8_n = &k.mul(q8_i, neg_r7_19);
    let q8_o = &k.mul(q8_j, neg_r7_19);
    let q8_p = &k.mul(q8_k, neg_r7_19);
    let q8_q = &k.mul(q8_l, neg_r7_19);
    let q8_r = &k.mul(q8_h, neg_r7_19);
    let r8_22 = &k.dot([r3_17, r4_18, r5_19, r5_22, r6_20, r7_21], [q8_o, q8_p, q8_q, q8_n, q8_r, q8_m]);
    let r8_25 = &k.dot([r3_20, r4_21, r5_22, r5_25, r6_23, r7_24], [q8_o, q8_p, q8_q, q8_n, q8_r, q8_m]);
    let r8_28 = &k.dot([r3_23, r4_24, r5_25, r5_28, r6_26, r7_27], [q8_o, q8_p, q8_q, q8_n, q8_r, q8_m]);
    let r8_31 = &k.dot([r3_26, r4_27, r5_28, r5_31, r6_29, r7_30], [q8_o, q8_p, q8_q, q8_n, q8_r, q8_m]);
    let r8_34 = &k.dot([r3_29, r4_30, r5_31, r6_32, r7_33], [q8_o, q8_p, q8_q, q8_r, q8_m]);
    let f8_0 = &k.mul(f5_0, q8_n);
    let f8_1 = &k.dot([f5_1, f7_0], [q8_n, q8_m]);
    let f8_2 = &k.dot([f5_2, f6_0, f7_1], [q8_n, q8_r, q8_m]);
    let f8_3 = &k.dot([f5_0, f5_3, f6_1, f7_2], [q8_q, q8_n, q8_r, q8_m]);
    let f8_4 = &k.dot([f4_0, f5_1, f5_4, f6_2, f7_3], [q8_p, q8_q, q8_n, q8_r, q8_m]);
    let f8_5 = &k.dot([q3_j, f4_1, f5_2, f5_5, f6_3, f7_4], [q8_o, q8_p, q8_q, q8_n, q8_r, q8_m]);
    let f8_6 = &k.dot([f3_1, f4_2, f5_3, f6_4, f7_5], [q8_o, q8_p, q8_q, q8_r, q8_m]);
    let f8_7 = &k.dot([f3_2, f4_3, f5_4, f6_5, f7_6], [q8_o, q8_p, q8_q, q8_r, q8_m]);
    let f8_8 = &k.dot([f3_3, f4_4, f5_5, f6_6, f7_7], [q8_o, q8_p, q8_q, q8_r, q8_m]);

    // Row 9: x times row 6, less multiples q9 of earlier rows, until its residue r9 has 4 monomials.
    let q9_a = &k.dot([r4_13, neg_r4_12], [r6_17, r6_18]);
    let q9_c = &k.mul(neg_r5_14, r6_17);
    let neg_q8_c = &k.neg(q8_c);
    let q9_d = &k.dot([r4_15, r5_16, r6_20], [q9_c, q9_a, neg_q8_c]);
    let q9_e = &k.mul(r6_17, q8_c);
    let q9_f = &k.mul(neg_r6_17, q9_c);
    let q9_g = &k.mul(neg_r6_17, q9_a);
    let q9_h = &k.dot([r4_16, r5_17, r6_18], [q9_f, q9_g, q9_d]);
    let q9_i = &k.mul(neg_r7_19, q9_e);
    let q9_j = &k.mul(neg_r7_19, q9_f);
    let q9_k = &k.mul(neg_r7_19, q9_g);
    let q9_l = &k.mul(neg_r7_19, q9_d);
    let q9_m = &k.dot([r4_18, r5_19, r6_20, r6_23, r7_21], [q9_j, q9_k, q9_l, q9_i, q9_h]);
    let neg_r8_22 = &k.neg(r8_22);
    let q9_n = &k.mul(q9_i, neg_r8_22);
    let q9_o = &k.mul(q9_j, neg_r8_22);
    let q9_p = &k.mul(q9_k, neg_r8_22);
    let q9_q = &k.mul(q9_l, neg_r8_22);
    let q9_r = &k.mul(q9_h, neg_r8_22);
    let r9_26 = &k.dot([r4_21, r5_22, r6_23, r6_26, r7_24, r8_25], [q9_o, q9_p, q9_q, q9_n, q9_r, q9_m]);
    let r9_29 = &k.dot([r4_24, r5_25, r6_26, r6_29, r7_27, r8_28], [q9_o, q9_p, q9_q, q9_n, q9_r, q9_m]);
    let r9_32 = &k.dot([r4_27, r5_28, r6_29, r6_32, r7_30, r8_31], [q9_o, q9_p, q9_q, q9_n, q9_r, q9_m]);
    let r9_35 = &k.dot([r4_30, r5_31, r6_32, r7_33, r8_34], [q9_o, q9_p, q9_q, q9_r, q9_m]);
    let f9_0 = &k.mul(f6_0, q9_n);
    let f9_1 = &k.dot([f6_1, f8_0], [q9_n, q9_m]);
    let f9_2 = &k.dot([f6_2, f7_0, f8_1], [q9_n, q9_r, q9_m]);
    let f9_3 = &k.dot([f6_0, f6_3, f7_1, f8_2], [q9_q, q9_n, q9_r, q9_m]);
    let f9_4 = &k.dot([f5_0, f6_1, f6_4, f7_2, f8_3], [q9_p, q9_q, q9_n, q9_r, q9_m]);
    let f9_5 = &k.dot([f4_0, f5_1, f6_2, f6_5, f7_3, f8_4], [q9_o, q9_p, q9_q, q9_n, q9_r, q9_m]);
    let f9_6 = &k.dot([f4_1, f5_2, f6_3, f6_6, f7_4, f8_5], [q9_o, q9_p, q9_q, q9_n, q9_r, q9_m]);
    let f9_7 = &k.dot([f4_2, f5_3, f6_4, f7_5, f8_6], [q9_o, q9_p, q9_q, q9_r, q9_m]);
    let f9_8 = &k.dot([f4_3, f5_4, f6_5, f7_6, f8_7], [q9_o, q9_p, q9_q, q9_r, q9_m]);
    let f9_9 = &k.dot([f4_4, f5_5, f6_6, f7_7, f8_8], [q9_o, q9_p, q9_q, q9_r, q9_m]);

    // Row 10: x times row 7, less multiples q10 of earlier rows, until its residue r10 has 3 monomials.
    let q10_a = &k.dot([r5_16, neg_r5_14], [r7_19, r7_21]);
    let q10_c = &k.mul(neg_r6_17, r7_19);
    let q10_d = &k.dot([r5_17, r6_18], [q10_c, q10_a]);
    let q10_e = &k.mul(r7_19, q9_c);
    let q10_f = &k.mul(neg_r7_19, q10_c);
    let q10_g = &k.mul(neg_r7_19, q10_a);
    let q10_h = &k.dot([r5_19, r6_20, r7_21, r7_24], [q10_f, q10_g, q10_d, q10_e]);
    let q10_i = &k.mul(neg_r8_22, q10_e);
    let q10_j = &k.mul(neg_r8_22, q10_f);
    let q10_k = &k.mul(neg_r8_22, q10_g);
    let q10_l = &k.mul(neg_r8_22, q10_d);
    let q10_m = &k.dot([r5_22, r6_23, r7_24, r7_27, r8_25], [q10_j, q10_k, q10_l, q10_i, q10_h]);
    let neg_r9_26 = &k.neg(r9_26);
    let q10_n = &k.mul(q10_i, neg_r9_26);
    let q10_o = &k.mul(q10_j, neg_r9_26);
    let q10_p = &k.mul(q10_k, neg_r9_26);
    let q10_q = &k.mul(q10_l, neg_r9_26);
    let q10_r = &k.mul(q10_h, neg_r9_26);
    let r10_30 = &k.dot([r5_25, r6_26, r7_27, r7_30, r8_28, r9_29], [q10_o, q10_p, q10_q, q10_n, q10_r, q10_m]);
    let r10_33 = &k.dot([r5_28, r6_29, r7_30, r7_33, r8_31, r9_32], [q10_o, q10_p, q10_q, q10_n, q10_r, q10_m]);
    let r10_36 = &k.dot([r5_31, r6_32, r7_33, r8_34, r9_35], [q10_o, q10_p, q10_q, q10_r, q10_m]);
    let f10_0 = &k.mul(f7_0, q10_n);
    let f10_1 = &k.dot([f7_1, f9_0], [q10_n, q10_m]);
    let f10_2 = &k.dot([f7_2, f8_0, f9_1], [q10_n, q10_r, q10_m]);
    let f10_3 = &k.dot([f7_0, f7_3, f8_1, f9_2], [q10_q, q10_n, q10_r, q10_m]);
    let f10_4 = &k.dot([f6_0, f7_1, f7_4, f8_2, f9_3], [q10_p, q10_q, q10_n, q10_r, q10_m]);
    let f10_5 = &k.dot([f5_0, f6_1, f7_2, f7_5, f8_3, f9_4], [q10_o, q10_p, q10_q, q10_n, q10_r, q10_m]);
    let f10_6 = &k.dot([f5_1, f6_2, f7_3, f7_6, f8_4, f9_5], [q10_o, q10_p, q10_q, q10_n, q10_r, q10_m]);
    let f10_7 = &k.dot([f5_2, f6_3, f7_4, f7_7, f8_5, f9_6], [q10_o, q10_p, q10_q, q10_n, q10_r, q10_m]);
    let f10_8 = &k.dot([f5_3, f6_4, f7_5, f8_6, f9_7], [q10_o, q10_p, q10_q, q10_r, q10_m]);
    let f10_9 = &k.dot([f5_4, f6_5, f7_6, f8_7, f9_8], [q10_o, q10_p, q10_q, q10_r, q10_m]);
    let f10_10 = &k.dot([f5_5, f6_6, f7_7, f8_8, f9_9], [q10_o, q10_p, q10_q, q10_r, q10_m]);

    // Row 11: x times row 8, less multiples q11 of earlier rows, until its residue r11 has 2 monomials.
    let q11_a = &k.mul(r6_18, r8_22);
    let q11_c = &k.mul(neg_r7_19, r8_22);
    let neg_q10_c = &k.neg(q10_c);
    let q11_d = &k.dot([r6_20, r7_21, r8_25], [q11_c, q11_a, neg_q10_c]);
    let q11_e = &k.mul(r8_22, q10_c);
    let q11_f = &k.mul(neg_r8_22, q11_c);
    let q11_g = &k.mul(neg_r8_22, q11_a);
    let q11_h = &k.dot([r6_23, r7_24, r8_25, r8_28], [q11_f, q11_g, q11_d, q11_e]);
    let q11_i = &k.mul(neg_r9_26, q11_e);
    let q11_j = &k.mul(neg_r9_26, q11_f);
    let q11_k = &k.mul(neg_r9_26, q11_g);
    let q11_l = &k.mul(neg_r9_26, q11_d);
    let q11_m = &k.dot([r6_26, r7_27, r8_28, r8_31, r9_29], [q11_j, q11_k, q11_l, q11_i, q11_h]);
    let neg_r10_30 = &k.neg(r10_30);
    let q11_n = &k.mul(q11_i, neg_r10_30);
    let q11_o = &k.mul(q11_j, neg_r10_30);
    let q11_p = &k.mul(q11_k, neg_r10_30);
    let q11_q = &k.mul(q11_l, neg_r10_30);
    let q11_r = &k.mul(q11_h, neg_r10_30);
    let r11_34 = &k.dot(
        [r6_29, r7_30, r8_31, r8_34, r9_32, r10_33],
        [q11_o, q11_p, q11_q, q11_n, q11_r, q11_m],
    );
    let r11_37 = &k.dot([r6_32, r7_33, r8_34, r9_35, r10_36], [q11_o, q11_p, q11_q, q11_r, q11_m]);
    let f11_0 = &k.mul(f8_0, q11_n);
    let f11_1 = &k.dot([f8_1, f10_0], [q11_n, q11_m]);
    let f11_2 = &k.dot([f8_2, f9_0, f10_1], [q11_n, q11_r, q11_m]);
    let f11_3 = &k.dot([f8_0, f8_3, f9_1, f10_2], [q11_q, q11_n, q11_r, q11_m]);
    let f11_4 = &k.dot([f7_0, f8_1, f8_4, f9_2, f10_3], [q11_p, q11_q, q11_n, q11_r, q11_m]);
    let f11_5 = &k.dot([f6_0, f7_1, f8_2, f8_5, f9_3, f10_4], [q11_o, q11_p, q11_q, q11_n, q11_r, q11_m]);
    let f11_6 = &k.dot([f6_1, f7_2, f8_3, f8_6, f9_4, f10_5], [q11_o, q11_p, q11_q, q11_n, q11_r, q11_m]);
    let f11_7 = &k.dot([f6_2, f7_3, f8_4, f8_7, f9_5, f10_6], [q11_o, q11_p, q11_q, q11_n, q11_r, q11_m]);
    let f11_8 = &k.dot([f6_3, f7_4, f8_5, f8_8, f9_6, f10_7], [q11_o, q11_p, q11_q, q11_n, q11_r, q11_m]);
    let f11_9 = &k.dot([f6_4, f7_5, f8_6, f9_7, f10_8], [q11_o, q11_p, q11_q, q11_r, q11_m]);
    let f11_10 = &k.dot([f6_5, f7_6, f8_7, f9_8, f10_9], [q11_o, q11_p, q11_q, q11_r, q11_m]);
    let f11_11 = &k.dot([f6_6, f7_7, f8_8, f9_9, f10_10], [q11_o, q11_p, q11_q, q11_r, q11_m]);

    // Row 12: x times row 9, less multiples q12 of earlier rows, until its residue r12 has one monomial.
    let q12_a = &k.dot([r8_25, neg_r8_22], [r9_26, r9_29]);
    let q12_b = &k.mul(r8_22, r9_26);
    let q12_c = &k.mul(r9_26, neg_r9_26);
    let q12_d = &k.dot([r8_28, r9_29, r9_32], [q12_c, q12_a, q12_b]);
    let q12_e = &k.mul(neg_r10_30, q12_b);
    let q12_f = &k.mul(neg_r10_30, q12_c);
    let q12_g = &k.mul(neg_r10_30, q12_a);
    let q12_h = &k.dot([r8_31, r9_32, r9_35, r10_33], [q12_f, q12_g, q12_e, q12_d]);
    let neg_r11_34 = &k.neg(r11_34);
    let q12_i = &k.mul(q12_e, neg_r11_34);
    let q12_j = &k.mul(q12_f, neg_r11_34);
    let q12_k = &k.mul(q12_g, neg_r11_34);
    let q12_l = &k.mul(q12_d, neg_r11_34);
    let r12_38 = &k.dot([r8_34, r9_35, r10_36, r11_37], [q12_j, q12_k, q12_l, q12_h]);
    let f12_0 = &k.mul(f9_0, q12_i);
    let f12_1 = &k.dot([f9_1, f11_0], [q12_i, q12_h]);
    let f12_2 = &k.dot([f9_2, f10_0, f11_1], [q12_i, q12_l, q12_h]);
    let f12_3 = &k.dot([f9_0, f9_3, f10_1, f11_2], [q12_k, q12_i, q12_l, q12_h]);
    let f12_4 = &k.dot([f8_0, f9_1, f9_4, f10_2, f11_3], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_5 = &k.dot([f8_1, f9_2, f9_5, f10_3, f11_4], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_6 = &k.dot([f8_2, f9_3, f9_6, f10_4, f11_5], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_7 = &k.dot([f8_3, f9_4, f9_7, f10_5, f11_6], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_8 = &k.dot([f8_4, f9_5, f9_8, f10_6, f11_7], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_9 = &k.dot([f8_5, f9_6, f9_9, f10_7, f11_8], [q12_j, q12_k, q12_i, q12_l, q12_h]);
    let f12_10 = &k.dot([f8_6, f9_7, f10_8, f11_9], [q12_j, q12_k, q12_l, q12_h]);
    let f12_11 = &k.dot([f8_7, f9_8, f10_9, f11_10], [q12_j, q12_k, q12_l, q12_h]);
    let f12_12 = &k.dot([f8_8, f9_9, f10_10, f11_11], [q12_j, q12_k, q12_l, q12_h]);

    // Invert the pivots up to row 12, and divide out the scales of the rows that go on.
    let joint = &k.mul(r9_26, r10_30);
    let joint_b = &k.mul(f10_0, joint);
    let joint_c = &k.mul(r11_34, joint_b);
    let joint_d = &k.mul(f11_0, joint_c);
    let joint_e = &k.mul(r12_38, joint_d);
    let joint_f = &k.mul(f12_0, joint_e);
    let joint_inv = &k.inv(joint_f).ok_or(Guard::new("a pivot of the relations"))?;
    let joint_inv_b = &k.mul(f12_0, joint_inv);
    let joint_inv_c = &k.mul(r12_38, joint_inv_b);
    let joint_inv_d = &k.mul(f11_0, joint_inv_c);
    let joint_inv_e = &k.mul(r11_34, joint_inv_d);
    let joint_inv_f = &k.mul(f10_0, joint_inv_e);
    let r9_26_inv = &k.mul(r10_30, joint_inv_f);
    let r10_30_inv = &k.mul(r9_26, joint_inv_f);
    let f10_0_inv = &k.mul(joint, joint_inv_e);
    let rbar10_30 = &k.mul(r10_30, f10_0_inv);
    let rbar10_33 = &k.mul(r10_33, f10_0_inv);
    let rbar10_36 = &k.mul(r10_36, f10_0_inv);
    let fbar10_1 = &k.mul(f10_1, f10_0_inv);
    let fbar10_2 = &k.mul(f10_2, f10_0_inv);
    let fbar10_3 = &k.mul(f10_3, f10_0_inv);
    let fbar10_4 = &k.mul(f10_4, f10_0_inv);
    let fbar10_5 = &k.mul(f10_5, f10_0_inv);
    let fbar10_6 = &k.mul(f10_6, f10_0_inv);
    let fbar10_7 = &k.mul(f10_7, f10_0_inv);
    let fbar10_8 = &k.mul(f10_8, f10_0_inv);
    let fbar10_9 = &k.mul(f10_9, f10_0_inv);
    let fbar10_10 = &k.mul(f10_10, f10_0_inv);
    let rbar10_30_inv = &k.mul(f10_0, r10_30_inv);
    let r11_34_inv = &k.mul(joint_b, joint_inv_d);
    let f11_0_inv = &k.mul(joint_c, joint_inv_c);
    let rbar11_34 = &k.mul(r11_34, f11_0_inv);
    let rbar11_37 = &k.mul(r11_37, f11_0_inv);
    let fbar11_1 = k.mul(f11_1, f11_0_inv);
    let fbar11_2 = &k.mul(f11_2, f11_0_inv);
    let fbar11_3 = &k.mul(f11_3, f11_0_inv);
    let fbar11_4 = &k.mul(f11_4, f11_0_inv);
    let fbar11_5 = &k.mul(f11_5, f11_0_inv);
    let fbar11_6 = &k.mul(f11_6, f11_0_inv);
    let fbar11_7 = &k.mul(f11_7, f11_0_inv);
    let fbar11_8 = &k.mul(f11_8, f11_0_inv);
    let fbar11_9 = &k.mul(f11_9, f11_0_inv);
    let fbar11_10 = &k.mul(f11_10, f11_0_inv);
    let fbar11_11 = &k.mul(f11_11, f11_0_inv);
    let rbar11_34_inv = &k.mul(f11_0, r11_34_inv);
    let r12_38_inv = &k.mul(joint_d, joint_inv_b);
    let f12_0_inv = &k.mul(joint_e, joint_inv);
    let rbar12_38 = &k.mul(r12_38, f12_0_inv);
    let fbar12_1 = k.mul(f12_1, f12_0_inv);
    let fbar12_2 = k.mul(f12_2, f12_0_inv);
    let fbar12_3 = &k.mul(f12_3, f12_0_inv);
    let fbar12_4 = &k.mul(f12_4, f12_0_inv);
    let fbar12_5 = &k.mul(f12_5, f12_0_inv);
    let fbar12_6 = &k.mul(f12_6, f12_0_inv);
    let fbar12_7 = &k.mul(f12_7, f12_0_inv);
    let fbar12_8 = &k.mul(f12_8, f12_0_inv);
    let fbar12_9 = &k.mul(f12_9, f12_0_inv);
    let fbar12_10 = &k.mul(f12_10, f12_0_inv);
    let fbar12_11 = &k.mul(f12_11, f12_0_inv);
    let fbar12_12 = &k.mul(f12_12, f12_0_inv);
    let rbar12_38_inv = &k.mul(f12_0, r12_38_inv);

    // Row 13: x times row 10, less multiples q13 of earlier rows, until it vanishes on B.
    let neg_r9_26_inv = &k.neg(r9_26_inv);
    let q13_a = &k.mul(rbar10_30, neg_r9_26_inv);
    let q13_b = &k.add(rbar10_33, &k.mul(r9_29, q13_a));
    let neg_rbar10_30_inv = &k.neg(rbar10_30_inv);
    let q13_c = &k.mul(q13_b, neg_rbar10_30_inv);
    let q13_d = &k.add(rbar10_36, &k.dot([r9_32, rbar10_33], [q13_a, q13_c]));
    let neg_rbar11_34_inv = &k.neg(rbar11_34_inv);
    let q13_e = &k.mul(q13_d, neg_rbar11_34_inv);
    let q13_f = &k.dot([r9_35, rbar10_36, rbar11_37], [q13_a, q13_c, q13_e]);
    let neg_rbar12_38_inv = &k.neg(rbar12_38_inv);
    let q13_g = &k.mul(q13_f, neg_rbar12_38_inv);
    let u1 = k.add(fbar10_1, q13_g);
    let u2 = k.add(&k.add(fbar10_2, q13_e), &k.mul(&fbar12_1, q13_g));
    let u3 = k.add(&k.add(fbar10_3, q13_c), &k.dot([&fbar11_1, &fbar12_2], [q13_e, q13_g]));
    let u4 = k.add(fbar10_4, &k.dot([f9_0, fbar10_1, fbar11_2, fbar12_3], [q13_a, q13_c, q13_e, q13_g]));
    let u5 = k.add(fbar10_5, &k.dot([f9_1, fbar10_2, fbar11_3, fbar12_4], [q13_a, q13_c, q13_e, q13_g]));
    let u6 = k.add(fbar10_6, &k.dot([f9_2, fbar10_3, fbar11_4, fbar12_5], [q13_a, q13_c, q13_e, q13_g]));
    let u7 = k.add(fbar10_7, &k.dot([f9_3, fbar10_4, fbar11_5, fbar12_6], [q13_a, q13_c, q13_e, q13_g]));
    let u8 = k.add(fbar10_8, &k.dot([f9_4, fbar10_5, fbar11_6, fbar12_7], [q13_a, q13_c, q13_e, q13_g]));
    let u9 = k.add(fbar10_9, &k.dot([f9_5, fbar10_6, fbar11_7, fbar12_8], [q13_a, q13_c, q13_e, q13_g]));
    let u10 = k.add(fbar10_10, &k.dot([f9_6, fbar10_7, fbar11_8, fbar12_9], [q13_a, q13_c, q13_e, q13_g]));
    let u11 = k.dot([f9_7, fbar10_8, fbar11_9, fbar12_10], [q13_a, q13_c, q13_e, q13_g]);
    let u12 = k.dot([f9_8, fbar10_9, fbar11_10, fbar12_11], [q13_a, q13_c, q13_e, q13_g]);
    let u13 = k.dot([f9_9, fbar10_10, fbar11_11, fbar12_12], [q13_a, q13_c, q13_e, q13_g]);

    // Row 14: x times row 11, less multiples q14 of earlier rows, until it vanishes on B.
    let q14_a = &k.mul(rbar11_34, neg_rbar10_30_inv);
    let q14_b = &k.add(rbar11_37, &k.mul(rbar10_33, q14_a));
    let q14_c = &k.mul(neg_rbar11_34_inv, q14_b);
    let q14_d = &k.dot([rbar10_36, rbar11_37], [q14_a, q14_c]);
    let q14_e = &k.mul(neg_rbar12_38_inv, q14_d);
    let v2 = k.add(fbar11_2, q14_e);
    let v3 = k.add(&k.add(fbar11_3, q14_c), &k.mul(&fbar12_1, q14_e));
    let v4 = k.add(&k.add(fbar11_4, q14_a), &k.dot([&fbar11_1, &fbar12_2], [q14_c, q14_e]));
    let v5 = k.add(fbar11_5, &k.dot([fbar10_1, fbar11_2, fbar12_3], [q14_a, q14_c, q14_e]));
    let v6 = k.add(fbar11_6, &k.dot([fbar10_2, fbar11_3, fbar12_4], [q14_a, q14_c, q14_e]));
    let v7 = k.add(fbar11_7, &k.dot([fbar10_3, fbar11_4, fbar12_5], [q14_a, q14_c, q14_e]));
    let v8 = k.add(fbar11_8, &k.dot([fbar10_4, fbar11_5, fbar12_6], [q14_a, q14_c, q14_e]));
    let v9 = k.add(fbar11_9, &k.dot([fbar10_5, fbar11_6, fbar12_7], [q14_a, q14_c, q14_e]));
    let v10 = k.add(fbar11_10, &k.dot([fbar10_6, fbar11_7, fbar12_8], [q14_a, q14_c, q14_e]));
    let v11 = k.add(fbar11_11, &k.dot([fbar10_7, fbar11_8, fbar12_9], [q14_a, q14_c, q14_e]));
    let v12 = k.dot([fbar10_8, fbar11_9, fbar12_10], [q14_a, q14_c, q14_e]);
    let v13 = k.dot([fbar10_9, fbar11_10, fbar12_11], [q14_a, q14_c, q14_e]);
    let v14 = k.dot([fbar10_10, fbar11_11, fbar12_12], [q14_a, q14_c, q14_e]);

    // Row 15: x times row 12, less multiples q15 of earlier rows, until it vanishes on B.
    let q15_a = &k.mul(rbar12_38, neg_rbar11_34_inv);
    let q15_b = &k.mul(rbar11_37, q15_a);
    let q15_c = &k.mul(neg_rbar12_38_inv, q15_b);
    let w3 = k.add(fbar12_3, q15_c);
    let w4 = k.add(&k.add(fbar12_4, q15_a), &k.mul(&fbar12_1, q15_c));
    let w5 = k.add(fbar12_5, &k.dot([&fbar11_1, &fbar12_2], [q15_a, q15_c]));
    let w6 = k.add(fbar12_6, &k.dot([fbar11_2, fbar12_3], [q15_a, q15_c]));
    let w7 = k.add(fbar12_7, &k.dot([fbar11_3, fbar12_4], [q15_a, q15_c]));
    let w8 = k.add(fbar12_8, &k.dot([fbar11_4, fbar12_5], [q15_a, q15_c]));
    let w9 = k.add(fbar12_9, &k.dot([fbar11_5, fbar12_6], [q15_a, q15_c]));
    let w10 = k.add(fbar12_10, &k.dot([fbar11_6, fbar12_7], [q15_a, q15_c]));
    let w11 = k.add(fbar12_11, &k.dot([fbar11_7, fbar12_8], [q15_a, q15_c]));
    let w12 = k.add(fbar12_12, &k.dot([fbar11_8, fbar12_9], [q15_a, q15_c]));
    let w13 = k.dot([fbar11_9, fbar12_10], [q15_a, q15_c]);
    let w14 = k.dot([fbar11_10, fbar12_11], [q15_a, q15_c]);
    let w15 = k.dot([fbar11_11, fbar12_12], [q15_a, q15_c]);

    Ok(Relations {
        u1, u2, u3, u4, u5, u6, u7, u8, u9, u10, u11, u12, u13, v1: fbar11_1, v2, v3, v4, v5, v6, v7, v8, v9,
        v10, v11, v12, v13, v14, w1: fbar12_1, w2: fbar12_2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13,
        w14, w15,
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
/// Cost: 13I + 792M + 745A.
pub(super) fn relations_monic<K: Arithmetic>(
    k: &K,
    residues: &Residues<K::Elem>,
) -> Result<Relations<K::Elem>, Guard> {
    let Residues {
        e0_2, e0_3, e0_5, e0_6, e0_8, e0_9, e0_11, e0_12, e0_14, e0_17, e0_20, e0_23, e0_26, e1_3, e1_4, e1_6,
        e1_7, e1_9, e1_10, e1_12, e1_13, e1_15, e1_18, e1_21, e1_24, e1_27, e2_4, e2_5, e2_7, e2_8, e2_10,
        e2_11, e2_13, e2_14, e2_16, e2_19, e2_22, e2_25, e2_28, alpha2, alpha3, alpha5, alpha6, alpha8, alpha9,
        alpha11, alpha12, alpha14, alpha17, alpha20, alpha23, alpha26, gamma3, gamma4, gamma6, gamma7, gamma9,
        gamma10, gamma12, gamma13, gamma15, gamma18, gamma21, gamma24, gamma27,
    } = residues;

    // Invert the pivots up to row 0, and divide out the scales of the rows that go on.
    let e0_2_inv = &k.inv(e0_2).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 1: e_1, less multiples q1 of earlier rows, until its residue r1 has 12 monomials.
    let neg_e0_2_inv = &k.neg(e0_2_inv);
    let q1_a = &k.mul(e1_3, neg_e0_2_inv);
    let r1_4 = &k.add(e1_4, &k.mul(e0_3, q1_a));
    let r1_6 = &k.add(e1_6, &k.mul(e0_5, q1_a));
    let r1_7 = &k.add(e1_7, &k.mul(e0_6, q1_a));
    let r1_9 = &k.add(e1_9, &k.mul(e0_8, q1_a));
    let r1_10 = &k.add(e1_10, &k.mul(e0_9, q1_a));
    let r1_12 = &k.add(e1_12, &k.mul(e0_11, q1_a));
    let r1_13 = &k.add(e1_13, &k.mul(e0_12, q1_a));
    let r1_15 = &k.add(e1_15, &k.mul(e0_14, q1_a));
    let r1_18 = &k.add(e1_18, &k.mul(e0_17, q1_a));
    let r1_21 = &k.add(e1_21, &k.mul(e0_20, q1_a));
    let r1_24 = &k.add(e1_24, &k.mul(e0_23, q1_a));
    let r1_27 = &k.add(e1_27, &k.mul(e0_26, q1_a));

    // Invert the pivots up to row 1, and divide out the scales of the rows that go on.
    let r1_4_inv = &k.inv(r1_4).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 2: e_2, less multiples q2 of earlier rows, until its residue r2 has 11 monomials.
    let q2_a = &k.mul(e2_4, neg_e0_2_inv);
    let q2_b = &k.add(e2_5, &k.mul(e0_3, q2_a));
    let neg_r1_4_inv = &k.neg(r1_4_inv);
    let q2_c = &k.mul(q2_b, neg_r1_4_inv);
    let r2_7 = &k.add(e2_7, &k.dot([e0_5, r1_6], [q2_a, q2_c]));
    let r2_8 = &k.add(e2_8, &k.dot([e0_6, r1_7], [q2_a, q2_c]));
    let r2_10 = &k.add(e2_10, &k.dot([e0_8, r1_9], [q2_a, q2_c]));
    let r2_11 = &k.add(e2_11, &k.dot([e0_9, r1_10], [q2_a, q2_c]));
    let r2_13 = &k.add(e2_13, &k.dot([e0_11, r1_12], [q2_a, q2_c]));
    let r2_14 = &k.add(e2_14, &k.dot([e0_12, r1_13], [q2_a, q2_c]));
    let r2_16 = &k.add(e2_16, &k.dot([e0_14, r1_15], [q2_a, q2_c]));
    let r2_19 = &k.add(e2_19, &k.dot([e0_17, r1_18], [q2_a, q2_c]));
    let r2_22 = &k.add(e2_22, &k.dot([e0_20, r1_21], [q2_a, q2_c]));
    let r2_25 = &k.add(e2_25, &k.dot([e0_23, r1_24], [q2_a, q2_c]));
    let r2_28 = &k.add(e2_28, &k.dot([e0_26, r1_27], [q2_a, q2_c]));
    let f2_2 = &k.add(q2_a, &k.mul(q1_a, q2_c));

    // Invert the pivots up to row 2, and divide out the scales of the rows that go on.
    let r2_7_inv = &k.inv(r2_7).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 3: x times row 0, less multiples q3 of earlier rows, until its residue r3 has 10 monomials.
    let q3_a = &k.sub(e0_5, &k.dot([e0_2, e0_3], [gamma3, alpha2]));
    let q3_b = &k.mul(neg_e0_2_inv, q3_a);
    let alpha3_minus_q3_b = &k.sub(alpha3, q3_b);
    let q3_c = &k.sub(e0_6, &k.dot([e0_2, e0_3], [gamma4, alpha3_minus_q3_b]));
    let q3_d = &k.mul(neg_r1_4_inv, q3_c);
    let neg_e0_3 = &k.neg(e0_3);
    let neg_e0_2 = &k.neg(e0_2);
    let q3_e = &k.add(e0_8, &k.dot([e0_5, alpha5, gamma6, r1_6], [q3_b, neg_e0_3, neg_e0_2, q3_d]));
    let neg_r2_7_inv = &k.neg(r2_7_inv);
    let q3_f = &k.mul(q3_e, neg_r2_7_inv);
    let r3_9 = &k.add(e0_9, &k.dot([e0_6, alpha6, gamma7, r1_7, r2_8], [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f]));
    let r3_11 = &k.add(e0_11, &k.dot(
        [e0_8, alpha8, gamma9, r1_9, r2_10],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_12 = &k.add(e0_12, &k.dot(
        [e0_9, alpha9, gamma10, r1_10, r2_11],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_14 = &k.add(e0_14, &k.dot(
        [e0_11, alpha11, gamma12, r1_12, r2_13],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_15 = &k.dot([e0_12, alpha12, gamma13, r1_13, r2_14], [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f]);
    let r3_17 = &k.add(e0_17, &k.dot(
        [e0_14, alpha14, gamma15, r1_15, r2_16],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_20 = &k.add(e0_20, &k.dot(
        [e0_17, alpha17, gamma18, r1_18, r2_19],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_23 = &k.add(e0_23, &k.dot(
        [e0_20, alpha20, gamma21, r1_21, r2_22],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_26 = &k.add(e0_26, &k.dot(
        [e0_23, alpha23, gamma24, r1_24, r2_25],
        [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f],
    ));
    let r3_29 = &k.dot([e0_26, alpha26, gamma27, r1_27, r2_28], [q3_b, neg_e0_3, neg_e0_2, q3_d, q3_f]);
    let f3_2 = &k.add(q3_d, &k.mul(q2_c, q3_f));
    let f3_3 = &k.add(q3_b, &k.dot([q1_a, f2_2], [q3_d, q3_f]));

    // Invert the pivots up to row 3, and divide out the scales of the rows that go on.
    let r3_9_inv = &k.inv(r3_9).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 4: x times row 1, less multiples q4 of earlier rows, until its residue r4 has 9 monomials.
    let q4_a = &k.sub(r1_6, &k.mul(alpha2, r1_4));
    let q4_b = &k.mul(neg_e0_2_inv, q4_a);
    let neg_r1_4 = &k.neg(r1_4);
    let q4_c = &k.add(r1_7, &k.dot([e0_3, alpha3], [q4_b, neg_r1_4]));
    let q4_d = &k.mul(neg_r1_4_inv, q4_c);
    let q4_e = &k.add(r1_9, &k.dot([e0_5, alpha5, r1_6], [q4_b, neg_r1_4, q4_d]));
    let q4_f = &k.mul(neg_r2_7_inv, q4_e);
    let q4_g = &k.add(r1_10, &k.dot([e0_6, alpha6, r1_7, r2_8], [q4_b, neg_r1_4, q4_d, q4_f]));
    let neg_r3_9_inv = &k.neg(r3_9_inv);
    let q4_h = &k.mul(q4_g, neg_r3_9_inv);
    let r4_12 = &k.add(r1_12, &k.dot([e0_8, alpha8, r1_9, r2_10, r3_11], [q4_b, neg_r1_4, q4_d, q4_f, q4_h]));
    let r4_13 = &k.add(r1_13, &k.dot([e0_9, alpha9, r1_10, r2_11, r3_12], [q4_b, neg_r1_4, q4_d, q4_f, q4_h]));
    let r4_15 = &k.add(r1_15, &k.dot(
        [e0_11, alpha11, r1_12, r2_13, r3_14],
        [q4_b, neg_r1_4, q4_d, q4_f, q4_h],
    ));
    let r4_16 = &k.dot([e0_12, alpha12, r1_13, r2_14, r3_15], [q4_b, neg_r1_4, q4_d, q4_f, q4_h]);
    let r4_18 = &k.add(r1_18, &k.dot(
        [e0_14, alpha14, r1_15, r2_16, r3_17],
        [q4_b, neg_r1_4, q4_d, q4_f, q4_h],
    ));
    let r4_21 = &k.add(r1_21, &k.dot(
        [e0_17, alpha17, r1_18, r2_19, r3_20],
        [q4_b, neg_r1_4, q4_d, q4_f, q4_h],
    ));
    let r4_24 = &k.add(r1_24, &k.dot(
        [e0_20, alpha20, r1_21, r2_22, r3_23],
        [q4_b, neg_r1_4, q4_d, q4_f, q4_h],
    ));
    let r4_27 = &k.add(r1_27, &k.dot(
        [e0_23, alpha23, r1_24, r2_25, r3_26],
        [q4_b, neg_r1_4, q4_d, q4_f, q4_h],
    ));
    let r4_30 = &k.dot([e0_26, alpha26, r1_27, r2_28, r3_29], [q4_b, neg_r1_4, q4_d, q4_f, q4_h]);
    let f4_1 = &k.add(q1_a, q4_h);
    let f4_2 = &k.add(q4_f, &k.mul(q3_f, q4_h));
    let f4_3 = &k.add(q4_d, &k.dot([q2_c, f3_2], [q4_f, q4_h]));
    let f4_4 = &k.add(q4_b, &k.dot([q1_a, f2_2, f3_3], [q4_d, q4_f, q4_h]));

    // Invert the pivots up to row 4, and divide out the scales of the rows that go on.
    let r4_12_inv = &k.inv(r4_12).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 5: x times row 2, less multiples q5 of earlier rows, until its residue r5 has 8 monomials.
    let q5_a = &k.mul(neg_e0_2_inv, r2_7);
    let q5_b = &k.add(r2_8, &k.mul(e0_3, q5_a));
    let q5_c = &k.mul(neg_r1_4_inv, q5_b);
    let q5_d = &k.add(r2_10, &k.dot([e0_5, r1_6], [q5_a, q5_c]));
    let q5_e = &k.mul(neg_r2_7_inv, q5_d);
    let q5_f = &k.add(r2_11, &k.dot([e0_6, r1_7, r2_8], [q5_a, q5_c, q5_e]));
    let q5_g = &k.mul(neg_r3_9_inv, q5_f);
    let q5_h = &k.add(r2_13, &k.dot([e0_8, r1_9, r2_10, r3_11], [q5_a, q5_c, q5_e, q5_g]));
    let neg_r4_12_inv = &k.neg(r4_12_inv);
    let q5_i = &k.mul(q5_h, neg_r4_12_inv);
    let r5_14 = &k.add(r2_14, &k.dot([e0_9, r1_10, r2_11, r3_12, r4_13], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_16 = &k.add(r2_16, &k.dot([e0_11, r1_12, r2_13, r3_14, r4_15], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_17 = &k.dot([e0_12, r1_13, r2_14, r3_15, r4_16], [q5_a, q5_c, q5_e, q5_g, q5_i]);
    let r5_19 = &k.add(r2_19, &k.dot([e0_14, r1_15, r2_16, r3_17, r4_18], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_22 = &k.add(r2_22, &k.dot([e0_17, r1_18, r2_19, r3_20, r4_21], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_25 = &k.add(r2_25, &k.dot([e0_20, r1_21, r2_22, r3_23, r4_24], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_28 = &k.add(r2_28, &k.dot([e0_23, r1_24, r2_25, r3_26, r4_27], [q5_a, q5_c, q5_e, q5_g, q5_i]));
    let r5_31 = &k.dot([e0_26, r1_27, r2_28, r3_29, r4_30], [q5_a, q5_c, q5_e, q5_g, q5_i]);
    let f5_1 = &k.add(q2_c, q5_i);
    let f5_2 = &k.add(&k.add(f2_2, q5_g), &k.mul(f4_1, q5_i));
    let f5_3 = &k.add(q5_e, &k.dot([q3_f, f4_2], [q5_g, q5_i]));
    let f5_4 = &k.add(q5_c, &k.dot([q2_c, f3_2, f4_3], [q5_e, q5_g, q5_i]));
    let f5_5 = &k.add(q5_a, &k.dot([q1_a, f2_2, f3_3, f4_4], [q5_c, q5_e, q5_g, q5_i]));

    // Invert the pivots up to row 5, and divide out the scales of the rows that go on.
    let r5_14_inv = &k.inv(r5_14).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 6: x times row 3, less multiples q6 of earlier rows, until its residue r6 has 7 monomials.
    let q6_a = &k.mul(neg_r1_4_inv, r3_9);
    let q6_b = &k.add(r3_11, &k.mul(r1_6, q6_a));
    let q6_c = &k.mul(neg_r2_7_inv, q6_b);
    let q6_d = &k.add(r3_12, &k.dot([r1_7, r2_8], [q6_a, q6_c]));
    let q6_e = &k.mul(neg_r3_9_inv, q6_d);
    let q6_f = &k.add(r3_14, &k.dot([r1_9, r2_10, r3_11], [q6_a, q6_c, q6_e]));
    let q6_g = &k.mul(neg_r4_12_inv, q6_f);
    let q6_h = &k.add(r3_15, &k.dot([r1_10, r2_11, r3_12, r4_13], [q6_a, q6_c, q6_e, q6_g]));
    let neg_r5_14_inv = &k.neg(r5_14_inv);
    let q6_i = &k.mul(q6_h, neg_r5_14_inv);
    let r6_17 = &k.add(r3_17, &k.dot([r1_12, r2_13, r3_14, r4_15, r5_16], [q6_a, q6_c, q6_e, q6_g, q6_i]));
    let r6_18 = &k.dot([r1_13, r2_14, r3_15, r4_16, r5_17], [q6_a, q6_c, q6_e, q6_g, q6_i]);
    let r6_20 = &k.add(r3_20, &k.dot([r1_15, r2_16, r3_17, r4_18, r5_19], [q6_a, q6_c, q6_e, q6_g, q6_i]));
    let r6_23 = &k.add(r3_23, &k.dot([r1_18, r2_19, r3_20, r4_21, r5_22], [q6_a, q6_c, q6_e, q6_g, q6_i]));
    let r6_26 = &k.add(r3_26, &k.dot([r1_21, r2_22, r3_23, r4_24, r5_25], [q6_a, q6_c, q6_e, q6_g, q6_i]));
    let r6_29 = &k.add(r3_29, &k.dot([r1_24, r2_25, r3_26, r4_27, r5_28], [q6_a, q6_c, q6_e, q6_g, q6_i]));
    let r6_32 = &k.dot([r1_27, r2_28, r3_29, r4_30, r5_31], [q6_a, q6_c, q6_e, q6_g, q6_i]);
    let f6_1 = &k.add(q3_f, q6_i);
    let f6_2 = &k.add(&k.add(f3_2, q6_g), &k.mul(f5_1, q6_i));
    let f6_3 = &k.add(&k.add(f3_3, q6_e), &k.dot([f4_1, f5_2], [q6_g, q6_i]));
    let f6_4 = &k.add(q6_c, &k.dot([q3_f, f4_2, f5_3], [q6_e, q6_g, q6_i]));
    let f6_5 = &k.add(q6_a, &k.dot([q2_c, f3_2, f4_3, f5_4], [q6_c, q6_e, q6_g, q6_i]));
    let f6_6 = &k.dot([q1_a, f2_2, f3_3, f4_4, f5_5], [q6_a, q6_c, q6_e, q6_g, q6_i]);

    // Invert the pivots up to row 6, and divide out the scales of the rows that go on.
    let r6_17_inv = &k.inv(r6_17).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 7: x times row 4, less multiples q7 of earlier rows, until its residue r7 has 6 monomials.
    let q7_a = &k.mul(neg_r2_7_inv, r4_12);
    let q7_b = &k.add(r4_13, &k.mul(r2_8, q7_a));
    let q7_c = &k.mul(neg_r3_9_inv, q7_b);
    let q7_d = &k.add(r4_15, &k.dot([r2_10, r3_11], [q7_a, q7_c]));
    let q7_e = &k.mul(neg_r4_12_inv, q7_d);
    let q7_f = &k.add(r4_16, &k.dot([r2_11, r3_12, r4_13], [q7_a, q7_c, q7_e]));
    let q7_g = &k.mul(neg_r5_14_inv, q7_f);
    let q7_h = &k.add(r4_18, &k.dot([r2_13, r3_14, r4_15, r5_16], [q7_a, q7_c, q7_e, q7_g]));
    let neg_r6_17_inv = &k.neg(r6_17_inv);
    let q7_i = &k.mul(q7_h, neg_r6_17_inv);
    let r7_19 = &k.dot([r2_14, r3_15, r4_16, r5_17, r6_18], [q7_a, q7_c, q7_e, q7_g, q7_i]);
    let r7_21 = &k.add(r4_21, &k.dot([r2_16, r3_17, r4_18, r5_19, r6_20], [q7_a, q7_c, q7_e, q7_g, q7_i]));
    let r7_24 = &k.add(r4_24, &k.dot([r2_19, r3_20, r4_21, r5_22, r6_23], [q7_a, q7_c, q7_e, q7_g, q7_i]));
    let r7_27 = &k.add(r4_27, &k.dot([r2_22, r3_23, r4_24, r5_25, r6_26], [q7_a, q7_c, q7_e, q7_g, q7_i]));
    let r7_30 = &k.add(r4_30, &k.dot([r2_25, r3_26, r4_27, r5_28, r6_29], [q7_a, q7_c, q7_e, q7_g, q7_i]));
    let r7_33 = &k.dot([r2_28, r3_29, r4_30, r5_31, r6_32], [q7_a, q7_c, q7_e, q7_g, q7_i]);
    let f7_1 = &k.add(f4_1, q7_i);
    let f7_2 = &k.add(&k.add(f4_2, q7_g), &k.mul(f6_1, q7_i));
    let f7_3 = &k.add(&k.add(f4_3, q7_e), &k.dot([f5_1, f6_2], [q7_g, q7_i]));
    let f7_4 = &k.add(&k.add(f4_4, q7_c), &k.dot([f4_1, f5_2, f6_3], [q7_e, q7_g, q7_i]));
    let f7_5 = &k.add(q7_a, &k.dot([q3_f, f4_2, f5_3, f6_4], [q7_c, q7_e, q7_g, q7_i]));
    let f7_6 = &k.dot([q2_c, f3_2, f4_3, f5_4, f6_5], [q7_a, q7_c, q7_e, q7_g, q7_i]);
    let f7_7 = &k.dot([f2_2, f3_3, f4_4, f5_5, f6_6], [q7_a, q7_c, q7_e, q7_g, q7_i]);

    // Invert the pivots up to row 7, and divide out the scales of the rows that go on.
    let r7_19_inv = &k.inv(r7_19).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 8: x times row 5, less multiples q8 of earlier rows, until its residue r8 has 5 monomials.
    let q8_a = &k.mul(neg_r3_9_inv, r5_14);
    let q8_b = &k.add(r5_16, &k.mul(r3_11, q8_a));
    let q8_c = &k.mul(neg_r4_12_inv, q8_b);
    let q8_d = &k.add(r5_17, &k.dot([r3_12, r4_13], [q8_a, q8_c]));
    let q8_e = &k.mul(neg_r5_14_inv, q8_d);
    let q8_f = &k.add(r5_19, &k.dot([r3_14, r4_15, r5_16], [q8_a, q8_c, q8_e]));
    let q8_g = &k.mul(neg_r6_17_inv, q8_f);
    let q8_h = &k.dot([r3_15, r4_16, r5_17, r6_18], [q8_a, q8_c, q8_e, q8_g]);
    let neg_r7_19_inv = &k.neg(r7_19_inv);
    let q8_i = &k.mul(q8_h, neg_r7_19_inv);
    let r8_22 = &k.add(r5_22, &k.dot([r3_17, r4_18, r5_19, r6_20, r7_21], [q8_a, q8_c, q8_e, q8_g, q8_i]));
    let r8_25 = &k.add(r5_25, &k.dot([r3_20, r4_21, r5_22, r6_23, r7_24], [q8_a, q8_c, q8_e, q8_g, q8_i]));
    let r8_28 = &k.add(r5_28, &k.dot([r3_23, r4_24, r5_25, r6_26, r7_27], [q8_a, q8_c, q8_e, q8_g, q8_i]));
    let r8_31 = &k.add(r5_31, &k.dot([r3_26, r4_27, r5_28, r6_29, r7_30], [q8_a, q8_c, q8_e, q8_g, q8_i]));
    let r8_34 = &k.dot([r3_29, r4_30, r5_31, r6_32, r7_33], [q8_a, q8_c, q8_e, q8_g, q8_i]);
    let f8_1 = &k.add(f5_1, q8_i);
    let f8_2 = &k.add(&k.add(f5_2, q8_g), &k.mul(f7_1, q8_i));
    let f8_3 = &k.add(&k.add(f5_3, q8_e), &k.dot([f6_1, f7_2], [q8_g, q8_i]));
    let f8_4 = &k.add(&k.add(f5_4, q8_c), &k.dot([f5_1, f6_2, f7_3], [q8_e, q8_g, q8_i]));
    let f8_5 = &k.add(&k.add(f5_5, q8_a), &k.dot([f4_1, f5_2, f6_3, f7_4], [q8_c, q8_e, q8_g, q8_i]));
    let f8_6 = &k.dot([q3_f, f4_2, f5_3, f6_4, f7_5], [q8_a, q8_c, q8_e, q8_g, q8_i]);
    let f8_7 = &k.dot([f3_2, f4_3, f5_4, f6_5, f7_6], [q8_a, q8_c, q8_e, q8_g, q8_i]);
    let f8_8 = &k.dot([f3_3, f4_4, f5_5, f6_6, f7_7], [q8_a, q8_c, q8_e, q8_g, q8_i]);

    // Invert the pivots up to row 8, and divide out the scales of the rows that go on.
    let r8_22_inv = &k.inv(r8_22).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 9: x times row 6, less multiples q9 of earlier rows, until its residue r9 has 4 monomials.
    let q9_a = &k.mul(neg_r4_12_inv, r6_17);
    let q9_b = &k.add(r6_18, &k.mul(r4_13, q9_a));
    let q9_c = &k.mul(neg_r5_14_inv, q9_b);
    let q9_d = &k.add(r6_20, &k.dot([r4_15, r5_16], [q9_a, q9_c]));
    let q9_e = &k.mul(neg_r6_17_inv, q9_d);
    let q9_f = &k.dot([r4_16, r5_17, r6_18], [q9_a, q9_c, q9_e]);
    let q9_g = &k.mul(neg_r7_19_inv, q9_f);
    let q9_h = &k.add(r6_23, &k.dot([r4_18, r5_19, r6_20, r7_21], [q9_a, q9_c, q9_e, q9_g]));
    let neg_r8_22_inv = &k.neg(r8_22_inv);
    let q9_i = &k.mul(q9_h, neg_r8_22_inv);
    let r9_26 = &k.add(r6_26, &k.dot([r4_21, r5_22, r6_23, r7_24, r8_25], [q9_a, q9_c, q9_e, q9_g, q9_i]));
    let r9_29 = &k.add(r6_29, &k.dot([r4_24, r5_25, r6_26, r7_27, r8_28], [q9_a, q9_c, q9_e, q9_g, q9_i]));
    let r9_32 = &k.add(r6_32, &k.dot([r4_27, r5_28, r6_29, r7_30, r8_31], [q9_a, q9_c, q9_e, q9_g, q9_i]));
    let r9_35 = &k.dot([r4_30, r5_31, r6_32, r7_33, r8_34], [q9_a, q9_c, q9_e, q9_g, q9_i]);
    let f9_1 = &k.add(f6_1, q9_i);
    let f9_2 = &k.add(&k.add(f6_2, q9_g), &k.mul(f8_1, q9_i));
    let f9_3 = &k.add(&k.add(f6_3, q9_e), &k.dot([f7_1, f8_2], [q9_g, q9_i]));
    let f9_4 = &k.add(&k.add(f6_4, q9_c), &k.dot([f6_1, f7_2, f8_3], [q9_e, q9_g, q9_i]));
    let f9_5 = &k.add(&k.add(f6_5, q9_a), &k.dot([f5_1, f6_2, f7_3, f8_4], [q9_c, q9_e, q9_g, q9_i]));
    let f9_6 = &k.add(f6_6, &k.dot([f4_1, f5_2, f6_3, f7_4, f8_5], [q9_a, q9_c, q9_e, q9_g, q9_i]));
    let f9_7 = &k.dot([f4_2, f5_3, f6_4, f7_5, f8_6], [q9_a, q9_c, q9_e, q9_g, q9_i]);
    let f9_8 = &k.dot([f4_3, f5_4, f6_5, f7_6, f8_7], [q9_a, q9_c, q9_e, q9_g, q9_i]);
    let f9_9 = &k.dot([f4_4, f5_5, f6_6, f7_7, f8_8], [q9_a, q9_c, q9_e, q9_g, q9_i]);

    // Invert the pivots up to row 9, and divide out the scales of the rows that go on.
    let r9_26_inv = &k.inv(r9_26).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 10: x times row 7, less multiples q10 of earlier rows, until its residue r10 has 3 monomials.
    let q10_a = &k.mul(neg_r5_14_inv, r7_19);
    let q10_b = &k.add(r7_21, &k.mul(r5_16, q10_a));
    let q10_c = &k.mul(neg_r6_17_inv, q10_b);
    let q10_d = &k.dot([r5_17, r6_18], [q10_a, q10_c]);
    let q10_e = &k.mul(neg_r7_19_inv, q10_d);
    let q10_f = &k.add(r7_24, &k.dot([r5_19, r6_20, r7_21], [q10_a, q10_c, q10_e]));
    let q10_g = &k.mul(neg_r8_22_inv, q10_f);
    let q10_h = &k.add(r7_27, &k.dot([r5_22, r6_23, r7_24, r8_25], [q10_a, q10_c, q10_e, q10_g]));
    let neg_r9_26_inv = &k.neg(r9_26_inv);
    let q10_i = &k.mul(q10_h, neg_r9_26_inv);
    let r10_30 = &k.add(r7_30, &k.dot(
        [r5_25, r6_26, r7_27, r8_28, r9_29],
        [q10_a, q10_c, q10_e, q10_g, q10_i],
    ));
    let r10_33 = &k.add(r7_33, &k.dot(
        [r5_28, r6_29, r7_30, r8_31, r9_32],
        [q10_a, q10_c, q10_e, q10_g, q10_i],
    ));
    let r10_36 = &k.dot([r5_31, r6_32, r7_33, r8_34, r9_35], [q10_a, q10_c, q10_e, q10_g, q10_i]);
    let f10_1 = &k.add(f7_1, q10_i);
    let f10_2 = &k.add(&k.add(f7_2, q10_g), &k.mul(f9_1, q10_i));
    let f10_3 = &k.add(&k.add(f7_3, q10_e), &k.dot([f8_1, f9_2], [q10_g, q10_i]));
    let f10_4 = &k.add(&k.add(f7_4, q10_c), &k.dot([f7_1, f8_2, f9_3], [q10_e, q10_g, q10_i]));
    let f10_5 = &k.add(&k.add(f7_5, q10_a), &k.dot([f6_1, f7_2, f8_3, f9_4], [q10_c, q10_e, q10_g, q10_i]));
    let f10_6 = &k.add(f7_6, &k.dot([f5_1, f6_2, f7_3, f8_4, f9_5], [q10_a, q10_c, q10_e, q10_g, q10_i]));
    let f10_7 = &k.add(f7_7, &k.dot([f5_2, f6_3, f7_4, f8_5, f9_6], [q10_a, q10_c, q10_e, q10_g, q10_i]));
    let f10_8 = &k.dot([f5_3, f6_4, f7_5, f8_6, f9_7], [q10_a, q10_c, q10_e, q10_g, q10_i]);
    let f10_9 = &k.dot([f5_4, f6_5, f7_6, f8_7, f9_8], [q10_a, q10_c, q10_e, q10_g, q10_i]);
    let f10_10 = &k.dot([f5_5, f6_6, f7_7, f8_8, f9_9], [q10_a, q10_c, q10_e, q10_g, q10_i]);

    // Invert the pivots up to row 10, and divide out the scales of the rows that go on.
    let r10_30_inv = &k.inv(r10_30).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 11: x times row 8, less multiples q11 of earlier rows, until its residue r11 has 2 monomials.
    let q11_a = &k.mul(neg_r6_17_inv, r8_22);
    let q11_b = &k.mul(r6_18, q11_a);
    let q11_c = &k.mul(neg_r7_19_inv, q11_b);
    let q11_d = &k.add(r8_25, &k.dot([r6_20, r7_21], [q11_a, q11_c]));
    let q11_e = &k.mul(neg_r8_22_inv, q11_d);
    let q11_f = &k.add(r8_28, &k.dot([r6_23, r7_24, r8_25], [q11_a, q11_c, q11_e]));
    let q11_g = &k.mul(neg_r9_26_inv, q11_f);
    let q11_h = &k.add(r8_31, &k.dot([r6_26, r7_27, r8_28, r9_29], [q11_a, q11_c, q11_e, q11_g]));
    let neg_r10_30_inv = &k.neg(r10_30_inv);
    let q11_i = &k.mul(q11_h, neg_r10_30_inv);
    let r11_34 = &k.add(r8_34, &k.dot(
        [r6_29, r7_30, r8_31, r9_32, r10_33],
        [q11_a, q11_c, q11_e, q11_g, q11_i],
    ));
    let r11_37 = &k.dot([r6_32, r7_33, r8_34, r9_35, r10_36], [q11_a, q11_c, q11_e, q11_g, q11_i]);
    let f11_1 = k.add(f8_1, q11_i);
    let f11_2 = &k.add(&k.add(f8_2, q11_g), &k.mul(f10_1, q11_i));
    let f11_3 = &k.add(&k.add(f8_3, q11_e), &k.dot([f9_1, f10_2], [q11_g, q11_i]));
    let f11_4 = &k.add(&k.add(f8_4, q11_c), &k.dot([f8_1, f9_2, f10_3], [q11_e, q11_g, q11_i]));
    let f11_5 = &k.add(&k.add(f8_5, q11_a), &k.dot([f7_1, f8_2, f9_3, f10_4], [q11_c, q11_e, q11_g, q11_i]));
    let f11_6 = &k.add(f8_6, &k.dot([f6_1, f7_2, f8_3, f9_4, f10_5], [q11_a, q11_c, q11_e, q11_g, q11_i]));
    let f11_7 = &k.add(f8_7, &k.dot([f6_2, f7_3, f8_4, f9_5, f10_6], [q11_a, q11_c, q11_e, q11_g, q11_i]));
    let f11_8 = &k.add(f8_8, &k.dot([f6_3, f7_4, f8_5, f9_6, f10_7], [q11_a, q11_c, q11_e, q11_g, q11_i]));
    let f11_9 = &k.dot([f6_4, f7_5, f8_6, f9_7, f10_8], [q11_a, q11_c, q11_e, q11_g, q11_i]);
    let f11_10 = &k.dot([f6_5, f7_6, f8_7, f9_8, f10_9], [q11_a, q11_c, q11_e, q11_g, q11_i]);
    let f11_11 = &k.dot([f6_6, f7_7, f8_8, f9_9, f10_10], [q11_a, q11_c, q11_e, q11_g, q11_i]);

    // Invert the pivots up to row 11, and divide out the scales of the rows that go on.
    let r11_34_inv = &k.inv(r11_34).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 12: x times row 9, less multiples q12 of earlier rows, until its residue r12 has one monomial.
    let q12_a = &k.mul(neg_r8_22_inv, r9_26);
    let q12_b = &k.add(r9_29, &k.mul(r8_25, q12_a));
    let q12_c = &k.mul(neg_r9_26_inv, q12_b);
    let q12_d = &k.add(r9_32, &k.dot([r8_28, r9_29], [q12_a, q12_c]));
    let q12_e = &k.mul(neg_r10_30_inv, q12_d);
    let q12_f = &k.add(r9_35, &k.dot([r8_31, r9_32, r10_33], [q12_a, q12_c, q12_e]));
    let neg_r11_34_inv = &k.neg(r11_34_inv);
    let q12_g = &k.mul(q12_f, neg_r11_34_inv);
    let r12_38 = &k.dot([r8_34, r9_35, r10_36, r11_37], [q12_a, q12_c, q12_e, q12_g]);
    let f12_1 = k.add(f9_1, q12_g);
    let f12_2 = k.add(&k.add(f9_2, q12_e), &k.mul(&f11_1, q12_g));
    let f12_3 = &k.add(&k.add(f9_3, q12_c), &k.dot([f10_1, f11_2], [q12_e, q12_g]));
    let f12_4 = &k.add(&k.add(f9_4, q12_a), &k.dot([f9_1, f10_2, f11_3], [q12_c, q12_e, q12_g]));
    let f12_5 = &k.add(f9_5, &k.dot([f8_1, f9_2, f10_3, f11_4], [q12_a, q12_c, q12_e, q12_g]));
    let f12_6 = &k.add(f9_6, &k.dot([f8_2, f9_3, f10_4, f11_5], [q12_a, q12_c, q12_e, q12_g]));
    let f12_7 = &k.add(f9_7, &k.dot([f8_3, f9_4, f10_5, f11_6], [q12_a, q12_c, q12_e, q12_g]));
    let f12_8 = &k.add(f9_8, &k.dot([f8_4, f9_5, f10_6, f11_7], [q12_a, q12_c, q12_e, q12_g]));
    let f12_9 = &k.add(f9_9, &k.dot([f8_5, f9_6, f10_7, f11_8], [q12_a, q12_c, q12_e, q12_g]));
    let f12_10 = &k.dot([f8_6, f9_7, f10_8, f11_9], [q12_a, q12_c, q12_e, q12_g]);
    let f12_11 = &k.dot([f8_7, f9_8, f10_9, f11_10], [q12_a, q12_c, q12_e, q12_g]);
    let f12_12 = &k.dot([f8_8, f9_9, f10_10, f11_11], [q12_a, q12_c, q12_e, q12_g]);

    // Invert the pivots up to row 12, and divide out the scales of the rows that go on.
    let r12_38_inv = &k.inv(r12_38).ok_or(Guard::new("a pivot of the relations"))?;

    // Row 13: x times row 10, less multiples q13 of earlier rows, until it vanishes on B.
    let q13_a = &k.mul(neg_r9_26_inv, r10_30);
    let q13_b = &k.add(r10_33, &k.mul(r9_29, q13_a));
    let q13_c = &k.mul(neg_r10_30_inv, q13_b);
    let q13_d = &k.add(r10_36, &k.dot([r9_32, r10_33], [q13_a, q13_c]));
    let q13_e = &k.mul(neg_r11_34_inv, q13_d);
    let q13_f = &k.dot([r9_35, r10_36, r11_37], [q13_a, q13_c, q13_e]);
    let neg_r12_38_inv = &k.neg(r12_38_inv);
    let q13_g = &k.mul(q13_f, neg_r12_38_inv);
    let u1 = k.add(f10_1, q13_g);
    let u2 = k.add(&k.add(f10_2, q13_e), &k.mul(&f12_1, q13_g));
    let u3 = k.add(&k.add(f10_3, q13_c), &k.dot([&f11_1, &f12_2], [q13_e, q13_g]));
    let u4 = k.add(&k.add(f10_4, q13_a), &k.dot([f10_1, f11_2, f12_3], [q13_c, q13_e, q13_g]));
    let u5 = k.add(f10_5, &k.dot([f9_1, f10_2, f11_3, f12_4], [q13_a, q13_c, q13_e, q13_g]));
    let u6 = k.add(f10_6, &k.dot([f9_2, f10_3, f11_4, f12_5], [q13_a, q13_c, q13_e, q13_g]));
    let u7 = k.add(f10_7, &k.dot([f9_3, f10_4, f11_5, f12_6], [q13_a, q13_c, q13_e, q13_g]));
    let u8 = k.add(f10_8, &k.dot([f9_4, f10_5, f11_6, f12_7], [q13_a, q13_c, q13_e, q13_g]));
    let u9 = k.add(f10_9, &k.dot([f9_5, f10_6, f11_7, f12_8], [q13_a, q13_c, q13_e, q13_g]));
    let u10 = k.add(f10_10, &k.dot([f9_6, f10_7, f11_8, f12_9], [q13_a, q13_c, q13_e, q13_g]));
    let u11 = k.dot([f9_7, f10_8, f11_9, f12_10], [q13_a, q13_c, q13_e, q13_g]);
    let u12 = k.dot([f9_8, f10_9, f11_10, f12_11], [q13_a, q13_c, q13_e, q13_g]);
    let u13 = k.dot([f9_9, f10_10, f11_11, f12_12], [q13_a, q13_c, q13_e, q13_g]);

    // Row 14: x times row 11, less multiples q14 of earlier rows, until it vanishes on B.
    let q14_a = &k.mul(neg_r10_30_inv, r11_34);
    let q14_b = &k.add(r11_37, &k.mul(r10_33, q14_a));
    let q14_c = &k.mul(neg_r11_34_inv, q14_b);
    let q14_d = &k.dot([r10_36, r11_37], [q14_a, q14_c]);
    let q14_e = &k.mul(neg_r12_38_inv, q14_d);
    let v2 = k.add(f11_2, q14_e);
    let v3 = k.add(&k.add(f11_3, q14_c), &k.mul(&f12_1, q14_e));
    let v4 = k.add(&k.add(f11_4, q14_a), &k.dot([&f11_1, &f12_2], [q14_c, q14_e]));
    let v5 = k.add(f11_5, &k.dot([f10_1, f11_2, f12_3], [q14_a, q14_c, q14_e]));
    let v6 = k.add(f11_6, &k.dot([f10_2, f11_3, f12_4], [q14_a, q14_c, q14_e]));
    let v7 = k.add(f11_7, &k.dot([f10_3, f11_4, f12_5], [q14_a, q14_c, q14_e]));
    let v8 = k.add(f11_8, &k.dot([f10_4, f11_5, f12_6], [q14_a, q14_c, q14_e]));
    let v9 = k.add(f11_9, &k.dot([f10_5, f11_6, f12_7], [q14_a, q14_c, q14_e]));
    let v10 = k.add(f11_10, &k.dot([f10_6, f11_7, f12_8], [q14_a, q14_c, q14_e]));
    let v11 = k.add(f11_11, &k.dot([f10_7, f11_8, f12_9], [q14_a, q14_c, q14_e]));
    let v12 = k.dot([f10_8, f11_9, f12_10], [q14_a, q14_c, q14_e]);
    let v13 = k.dot([f10_9, f11_10, f12_11], [q14_a, q14_c, q14_e]);
    let v14 = k.dot([f10_10, f11_11, f12_12], [q14_a, q14_c, q14_e]);

    // Row 15: x times row 12, less multiples q15 of earlier rows, until it vanishes on B.
    let q15_a = &k.mul(neg_r11_34_inv, r12_38);
    let q15_b = &k.mul(r11_37, q15_a);
    let q15_c = &k.mul(neg_r12_38_inv, q15_b);
    let w3 = k.add(f12_3, q15_c);
    let w4 = k.add(&k.add(f12_4, q15_a), &k.mul(&f12_1, q15_c));
    let w5 = k.add(f12_5, &k.dot([&f11_1, &f12_2], [q15_a, q15_c]));
    let w6 = k.add(f12_6, &k.dot([f11_2, f12_3], [q15_a, q15_c]));
    let w7 = k.add(f12_7, &k.dot([f11_3, f12_4], [q15_a, q15_c]));
    let w8 = k.add(f12_8, &k.dot([f11_4, f12_5], [q15_a, q15_c]));
    let w9 = k.add(f12_9, &k.dot([f11_5, f12_6], [q15_a, q15_c]));
    let w10 = k.add(f12_10, &k.dot([f11_6, f12_7], [q15_a, q15_c]));
    let w11 = k.add(f12_11, &k.dot([f11_7, f12_8], [q15_a, q15_c]));
    let w12 = k.add(f12_12, &k.dot([f11_8, f12_9], [q15_a, q15_c]));
    let w13 = k.dot([f11_9, f12_10], [q15_a, q15_c]);
    let w14 = k.dot([f11_10, f12_11], [q15_a, q15_c]);
    let w15 = k.dot([f11_11, f12_12], [q15_a, q15_c]);

    Ok(Relations {
        u1, u2, u3, u4, u5, u6, u7, u8, u9, u10, u11, u12, u13, v1: f11_1, v2, v3, v4, v5, v6, v7, v8, v9, v10,
        v11, v12, v13, v14, w1: f12_1, w2: f12_2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, w14, w15,
    })
}
