// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,11. The curve, and the polynomials and functions that define divisors on it.

use trigonal_runtime::coefficients;

/// `H = x^10 + h3 x^9 + h6 x^8 + ... + h30`, whose zeros are the x of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct H<E> {
    /// The coefficient of `x^9`.
    pub h3: E,
    /// The coefficient of `x^8`.
    pub h6: E,
    /// The coefficient of `x^7`.
    pub h9: E,
    /// The coefficient of `x^6`.
    pub h12: E,
    /// The coefficient of `x^5`.
    pub h15: E,
    /// The coefficient of `x^4`.
    pub h18: E,
    /// The coefficient of `x^3`.
    pub h21: E,
    /// The coefficient of `x^2`.
    pub h24: E,
    /// The coefficient of `x`.
    pub h27: E,
    /// The coefficient of `1`.
    pub h30: E,
}
coefficients!(H: h3, h6, h9, h12, h15, h18, h21, h24, h27, h30);

/// `I = x^3 y + alpha2 x^6 + alpha3 x^2 y + ... + alpha20`, the minimal function of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct I<E> {
    /// The coefficient of `x^6`.
    pub alpha2: E,
    /// The coefficient of `x^2 y`.
    pub alpha3: E,
    /// The coefficient of `x^5`.
    pub alpha5: E,
    /// The coefficient of `x y`.
    pub alpha6: E,
    /// The coefficient of `x^4`.
    pub alpha8: E,
    /// The coefficient of `y`.
    pub alpha9: E,
    /// The coefficient of `x^3`.
    pub alpha11: E,
    /// The coefficient of `x^2`.
    pub alpha14: E,
    /// The coefficient of `x`.
    pub alpha17: E,
    /// The coefficient of `1`.
    pub alpha20: E,
}
coefficients!(I: alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha14, alpha17, alpha20);

/// `F = x^11 + f3 x^10 + f6 x^9 + ... + f33`, whose zeros are the x of a divisor of degree g + 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct F<E> {
    /// The coefficient of `x^10`.
    pub f3: E,
    /// The coefficient of `x^9`.
    pub f6: E,
    /// The coefficient of `x^8`.
    pub f9: E,
    /// The coefficient of `x^7`.
    pub f12: E,
    /// The coefficient of `x^6`.
    pub f15: E,
    /// The coefficient of `x^5`.
    pub f18: E,
    /// The coefficient of `x^4`.
    pub f21: E,
    /// The coefficient of `x^3`.
    pub f24: E,
    /// The coefficient of `x^2`.
    pub f27: E,
    /// The coefficient of `x`.
    pub f30: E,
    /// The coefficient of `1`.
    pub f33: E,
}
coefficients!(F: f3, f6, f9, f12, f15, f18, f21, f24, f27, f30, f33);

/// `G = x^7 + gamma1 x^3 y + gamma3 x^6 + ... + gamma21`, the minimal function of a divisor of degree g +
/// 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct G<E> {
    /// The coefficient of `x^3 y`.
    pub gamma1: E,
    /// The coefficient of `x^6`.
    pub gamma3: E,
    /// The coefficient of `x^2 y`.
    pub gamma4: E,
    /// The coefficient of `x^5`.
    pub gamma6: E,
    /// The coefficient of `x y`.
    pub gamma7: E,
    /// The coefficient of `x^4`.
    pub gamma9: E,
    /// The coefficient of `y`.
    pub gamma10: E,
    /// The coefficient of `x^3`.
    pub gamma12: E,
    /// The coefficient of `x^2`.
    pub gamma15: E,
    /// The coefficient of `x`.
    pub gamma18: E,
    /// The coefficient of `1`.
    pub gamma21: E,
}
coefficients!(G: gamma1, gamma3, gamma4, gamma6, gamma7, gamma9, gamma10, gamma12, gamma15, gamma18, gamma21);

/// The curve `y^3 + x^11 + lambda1 x^7 y + lambda2 x^3 y^2 + ... + lambda33 = 0`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Curve<E> {
    /// The coefficient of `x^7 y`.
    pub lambda1: E,
    /// The coefficient of `x^3 y^2`.
    pub lambda2: E,
    /// The coefficient of `x^10`.
    pub lambda3: E,
    /// The coefficient of `x^6 y`.
    pub lambda4: E,
    /// The coefficient of `x^2 y^2`.
    pub lambda5: E,
    /// The coefficient of `x^9`.
    pub lambda6: E,
    /// The coefficient of `x^5 y`.
    pub lambda7: E,
    /// The coefficient of `x y^2`.
    pub lambda8: E,
    /// The coefficient of `x^8`.
    pub lambda9: E,
    /// The coefficient of `x^4 y`.
    pub lambda10: E,
    /// The coefficient of `y^2`.
    pub lambda11: E,
    /// The coefficient of `x^7`.
    pub lambda12: E,
    /// The coefficient of `x^3 y`.
    pub lambda13: E,
    /// The coefficient of `x^6`.
    pub lambda15: E,
    /// The coefficient of `x^2 y`.
    pub lambda16: E,
    /// The coefficient of `x^5`.
    pub lambda18: E,
    /// The coefficient of `x y`.
    pub lambda19: E,
    /// The coefficient of `x^4`.
    pub lambda21: E,
    /// The coefficient of `y`.
    pub lambda22: E,
    /// The coefficient of `x^3`.
    pub lambda24: E,
    /// The coefficient of `x^2`.
    pub lambda27: E,
    /// The coefficient of `x`.
    pub lambda30: E,
    /// The coefficient of `1`.
    pub lambda33: E,
}
coefficients!(
    Curve: lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda8, lambda9, lambda10, lambda11,
    lambda12, lambda13, lambda15, lambda16, lambda18, lambda19, lambda21, lambda22, lambda24, lambda27,
    lambda30, lambda33
);

/// The reduced basis `I = x^3 y + ...`, `G = x^7 + ...`, `K = y^2 + ...` of the ideal of a typical class.
/// No leading monomial appears in the other two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Basis<E> {
    /// The coefficient of `x^6` in I.
    pub alpha2: E,
    /// The coefficient of `x^2 y` in I.
    pub alpha3: E,
    /// The coefficient of `x^5` in I.
    pub alpha5: E,
    /// The coefficient of `x y` in I.
    pub alpha6: E,
    /// The coefficient of `x^4` in I.
    pub alpha8: E,
    /// The coefficient of `y` in I.
    pub alpha9: E,
    /// The coefficient of `x^3` in I.
    pub alpha11: E,
    /// The coefficient of `x^2` in I.
    pub alpha14: E,
    /// The coefficient of `x` in I.
    pub alpha17: E,
    /// The coefficient of `1` in I.
    pub alpha20: E,
    /// The coefficient of `x^6` in G.
    pub gamma3: E,
    /// The coefficient of `x^2 y` in G.
    pub gamma4: E,
    /// The coefficient of `x^5` in G.
    pub gamma6: E,
    /// The coefficient of `x y` in G.
    pub gamma7: E,
    /// The coefficient of `x^4` in G.
    pub gamma9: E,
    /// The coefficient of `y` in G.
    pub gamma10: E,
    /// The coefficient of `x^3` in G.
    pub gamma12: E,
    /// The coefficient of `x^2` in G.
    pub gamma15: E,
    /// The coefficient of `x` in G.
    pub gamma18: E,
    /// The coefficient of `1` in G.
    pub gamma21: E,
    /// The coefficient of `x^6` in K.
    pub kappa4: E,
    /// The coefficient of `x^2 y` in K.
    pub kappa5: E,
    /// The coefficient of `x^5` in K.
    pub kappa7: E,
    /// The coefficient of `x y` in K.
    pub kappa8: E,
    /// The coefficient of `x^4` in K.
    pub kappa10: E,
    /// The coefficient of `y` in K.
    pub kappa11: E,
    /// The coefficient of `x^3` in K.
    pub kappa13: E,
    /// The coefficient of `x^2` in K.
    pub kappa16: E,
    /// The coefficient of `x` in K.
    pub kappa19: E,
    /// The coefficient of `1` in K.
    pub kappa22: E,
}
coefficients!(
    Basis: alpha2, alpha3, alpha5, alpha6, alpha8, alpha9, alpha11, alpha14, alpha17, alpha20, gamma3, gamma4,
    gamma6, gamma7, gamma9, gamma10, gamma12, gamma15, gamma18, gamma21, kappa4, kappa5, kappa7, kappa8,
    kappa10, kappa11, kappa13, kappa16, kappa19, kappa22
);
