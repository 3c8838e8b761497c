// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,5. The curve, and the polynomials and functions that define divisors on it.

use trigonal_runtime::coefficients;

/// `H = x^4 + h3 x^3 + h6 x^2 + h9 x + h12`, whose zeros are the x of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct H<E> {
    /// The coefficient of `x^3`.
    pub h3: E,
    /// The coefficient of `x^2`.
    pub h6: E,
    /// The coefficient of `x`.
    pub h9: E,
    /// The coefficient of `1`.
    pub h12: E,
}
coefficients!(H: h3, h6, h9, h12);

/// `I = x y + alpha2 x^2 + alpha3 y + alpha5 x + alpha8`, the minimal function of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct I<E> {
    /// The coefficient of `x^2`.
    pub alpha2: E,
    /// The coefficient of `y`.
    pub alpha3: E,
    /// The coefficient of `x`.
    pub alpha5: E,
    /// The coefficient of `1`.
    pub alpha8: E,
}
coefficients!(I: alpha2, alpha3, alpha5, alpha8);

/// `F = x^5 + f3 x^4 + f6 x^3 + f9 x^2 + f12 x + f15`, whose zeros are the x of a divisor of degree g + 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct F<E> {
    /// The coefficient of `x^4`.
    pub f3: E,
    /// The coefficient of `x^3`.
    pub f6: E,
    /// The coefficient of `x^2`.
    pub f9: E,
    /// The coefficient of `x`.
    pub f12: E,
    /// The coefficient of `1`.
    pub f15: E,
}
coefficients!(F: f3, f6, f9, f12, f15);

/// `G = x^3 + gamma1 x y + gamma3 x^2 + gamma4 y + gamma6 x + gamma9`, the minimal function of a divisor of
/// degree g + 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct G<E> {
    /// The coefficient of `x y`.
    pub gamma1: E,
    /// The coefficient of `x^2`.
    pub gamma3: E,
    /// The coefficient of `y`.
    pub gamma4: E,
    /// The coefficient of `x`.
    pub gamma6: E,
    /// The coefficient of `1`.
    pub gamma9: E,
}
coefficients!(G: gamma1, gamma3, gamma4, gamma6, gamma9);

/// The curve `y^3 + x^5 + lambda1 x^3 y + lambda2 x y^2 + ... + lambda15 = 0`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Curve<E> {
    /// The coefficient of `x^3 y`.
    pub lambda1: E,
    /// The coefficient of `x y^2`.
    pub lambda2: E,
    /// The coefficient of `x^4`.
    pub lambda3: E,
    /// The coefficient of `x^2 y`.
    pub lambda4: E,
    /// The coefficient of `y^2`.
    pub lambda5: E,
    /// The coefficient of `x^3`.
    pub lambda6: E,
    /// The coefficient of `x y`.
    pub lambda7: E,
    /// The coefficient of `x^2`.
    pub lambda9: E,
    /// The coefficient of `y`.
    pub lambda10: E,
    /// The coefficient of `x`.
    pub lambda12: E,
    /// The coefficient of `1`.
    pub lambda15: E,
}
coefficients!(
    Curve: lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda7, lambda9, lambda10, lambda12, lambda15
);

/// The reduced basis `I = x y + ...`, `G = x^3 + ...`, `K = y^2 + ...` of the ideal of a typical class. No
/// leading monomial appears in the other two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Basis<E> {
    /// The coefficient of `x^2` in I.
    pub alpha2: E,
    /// The coefficient of `y` in I.
    pub alpha3: E,
    /// The coefficient of `x` in I.
    pub alpha5: E,
    /// The coefficient of `1` in I.
    pub alpha8: E,
    /// The coefficient of `x^2` in G.
    pub gamma3: E,
    /// The coefficient of `y` in G.
    pub gamma4: E,
    /// The coefficient of `x` in G.
    pub gamma6: E,
    /// The coefficient of `1` in G.
    pub gamma9: E,
    /// The coefficient of `x^2` in K.
    pub kappa4: E,
    /// The coefficient of `y` in K.
    pub kappa5: E,
    /// The coefficient of `x` in K.
    pub kappa7: E,
    /// The coefficient of `1` in K.
    pub kappa10: E,
}
coefficients!(
    Basis: alpha2, alpha3, alpha5, alpha8, gamma3, gamma4, gamma6, gamma9, kappa4, kappa5, kappa7, kappa10
);
