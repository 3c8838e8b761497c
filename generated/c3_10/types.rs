// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,10. The curve, and the polynomials and functions that define divisors on it.

use trigonal_runtime::coefficients;

/// `H = x^9 + h3 x^8 + h6 x^7 + ... + h27`, whose zeros are the x of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct H<E> {
    /// The coefficient of `x^8`.
    pub h3: E,
    /// The coefficient of `x^7`.
    pub h6: E,
    /// The coefficient of `x^6`.
    pub h9: E,
    /// The coefficient of `x^5`.
    pub h12: E,
    /// The coefficient of `x^4`.
    pub h15: E,
    /// The coefficient of `x^3`.
    pub h18: E,
    /// The coefficient of `x^2`.
    pub h21: E,
    /// The coefficient of `x`.
    pub h24: E,
    /// The coefficient of `1`.
    pub h27: E,
}
coefficients!(H: h3, h6, h9, h12, h15, h18, h21, h24, h27);

/// `I = x^6 + alpha2 x^2 y + alpha3 x^5 + ... + alpha18`, the minimal function of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct I<E> {
    /// The coefficient of `x^2 y`.
    pub alpha2: E,
    /// The coefficient of `x^5`.
    pub alpha3: E,
    /// The coefficient of `x y`.
    pub alpha5: E,
    /// The coefficient of `x^4`.
    pub alpha6: E,
    /// The coefficient of `y`.
    pub alpha8: E,
    /// The coefficient of `x^3`.
    pub alpha9: E,
    /// The coefficient of `x^2`.
    pub alpha12: E,
    /// The coefficient of `x`.
    pub alpha15: E,
    /// The coefficient of `1`.
    pub alpha18: E,
}
coefficients!(I: alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha12, alpha15, alpha18);

/// `F = x^10 + f3 x^9 + f6 x^8 + ... + f30`, whose zeros are the x of a divisor of degree g + 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct F<E> {
    /// The coefficient of `x^9`.
    pub f3: E,
    /// The coefficient of `x^8`.
    pub f6: E,
    /// The coefficient of `x^7`.
    pub f9: E,
    /// The coefficient of `x^6`.
    pub f12: E,
    /// The coefficient of `x^5`.
    pub f15: E,
    /// The coefficient of `x^4`.
    pub f18: E,
    /// The coefficient of `x^3`.
    pub f21: E,
    /// The coefficient of `x^2`.
    pub f24: E,
    /// The coefficient of `x`.
    pub f27: E,
    /// The coefficient of `1`.
    pub f30: E,
}
coefficients!(F: f3, f6, f9, f12, f15, f18, f21, f24, f27, f30);

/// `G = x^3 y + gamma1 x^6 + gamma3 x^2 y + ... + gamma19`, the minimal function of a divisor of degree g +
/// 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct G<E> {
    /// The coefficient of `x^6`.
    pub gamma1: E,
    /// The coefficient of `x^2 y`.
    pub gamma3: E,
    /// The coefficient of `x^5`.
    pub gamma4: E,
    /// The coefficient of `x y`.
    pub gamma6: E,
    /// The coefficient of `x^4`.
    pub gamma7: E,
    /// The coefficient of `y`.
    pub gamma9: E,
    /// The coefficient of `x^3`.
    pub gamma10: E,
    /// The coefficient of `x^2`.
    pub gamma13: E,
    /// The coefficient of `x`.
    pub gamma16: E,
    /// The coefficient of `1`.
    pub gamma19: E,
}
coefficients!(G: gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma13, gamma16, gamma19);

/// The curve `y^3 + x^10 + lambda1 x^3 y^2 + lambda2 x^6 y + ... + lambda30 = 0`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Curve<E> {
    /// The coefficient of `x^3 y^2`.
    pub lambda1: E,
    /// The coefficient of `x^6 y`.
    pub lambda2: E,
    /// The coefficient of `x^9`.
    pub lambda3: E,
    /// The coefficient of `x^2 y^2`.
    pub lambda4: E,
    /// The coefficient of `x^5 y`.
    pub lambda5: E,
    /// The coefficient of `x^8`.
    pub lambda6: E,
    /// The coefficient of `x y^2`.
    pub lambda7: E,
    /// The coefficient of `x^4 y`.
    pub lambda8: E,
    /// The coefficient of `x^7`.
    pub lambda9: E,
    /// The coefficient of `y^2`.
    pub lambda10: E,
    /// The coefficient of `x^3 y`.
    pub lambda11: E,
    /// The coefficient of `x^6`.
    pub lambda12: E,
    /// The coefficient of `x^2 y`.
    pub lambda14: E,
    /// The coefficient of `x^5`.
    pub lambda15: E,
    /// The coefficient of `x y`.
    pub lambda17: E,
    /// The coefficient of `x^4`.
    pub lambda18: E,
    /// The coefficient of `y`.
    pub lambda20: E,
    /// The coefficient of `x^3`.
    pub lambda21: E,
    /// The coefficient of `x^2`.
    pub lambda24: E,
    /// The coefficient of `x`.
    pub lambda27: E,
    /// The coefficient of `1`.
    pub lambda30: E,
}
coefficients!(
    Curve: lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
    lambda12, lambda14, lambda15, lambda17, lambda18, lambda20, lambda21, lambda24, lambda27, lambda30
);

/// The reduced basis `I = x^6 + ...`, `G = x^3 y + ...`, `K = y^2 + ...` of the ideal of a typical class.
/// No leading monomial appears in the other two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Basis<E> {
    /// The coefficient of `x^2 y` in I.
    pub alpha2: E,
    /// The coefficient of `x^5` in I.
    pub alpha3: E,
    /// The coefficient of `x y` in I.
    pub alpha5: E,
    /// The coefficient of `x^4` in I.
    pub alpha6: E,
    /// The coefficient of `y` in I.
    pub alpha8: E,
    /// The coefficient of `x^3` in I.
    pub alpha9: E,
    /// The coefficient of `x^2` in I.
    pub alpha12: E,
    /// The coefficient of `x` in I.
    pub alpha15: E,
    /// The coefficient of `1` in I.
    pub alpha18: E,
    /// The coefficient of `x^2 y` in G.
    pub gamma3: E,
    /// The coefficient of `x^5` in G.
    pub gamma4: E,
    /// The coefficient of `x y` in G.
    pub gamma6: E,
    /// The coefficient of `x^4` in G.
    pub gamma7: E,
    /// The coefficient of `y` in G.
    pub gamma9: E,
    /// The coefficient of `x^3` in G.
    pub gamma10: E,
    /// The coefficient of `x^2` in G.
    pub gamma13: E,
    /// The coefficient of `x` in G.
    pub gamma16: E,
    /// The coefficient of `1` in G.
    pub gamma19: E,
    /// The coefficient of `x^2 y` in K.
    pub kappa4: E,
    /// The coefficient of `x^5` in K.
    pub kappa5: E,
    /// The coefficient of `x y` in K.
    pub kappa7: E,
    /// The coefficient of `x^4` in K.
    pub kappa8: E,
    /// The coefficient of `y` in K.
    pub kappa10: E,
    /// The coefficient of `x^3` in K.
    pub kappa11: E,
    /// The coefficient of `x^2` in K.
    pub kappa14: E,
    /// The coefficient of `x` in K.
    pub kappa17: E,
    /// The coefficient of `1` in K.
    pub kappa20: E,
}
coefficients!(
    Basis: alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha12, alpha15, alpha18, gamma3, gamma4, gamma6,
    gamma7, gamma9, gamma10, gamma13, gamma16, gamma19, kappa4, kappa5, kappa7, kappa8, kappa10, kappa11,
    kappa14, kappa17, kappa20
);
