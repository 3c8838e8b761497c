// Written by `cargo run -p codegen`. To change it, change the generator.

//! C3,4. The curve, and the polynomials and functions that define divisors on it.

use trigonal_runtime::coefficients;

/// `H = x^3 + h3 x^2 + h6 x + h9`, whose zeros are the x of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct H<E> {
    /// The coefficient of `x^2`.
    pub h3: E,
    /// The coefficient of `x`.
    pub h6: E,
    /// The coefficient of `1`.
    pub h9: E,
}
coefficients!(H: h3, h6, h9);

/// `I = x^2 + alpha2 y + alpha3 x + alpha6`, the minimal function of a divisor of degree g.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct I<E> {
    /// The coefficient of `y`.
    pub alpha2: E,
    /// The coefficient of `x`.
    pub alpha3: E,
    /// The coefficient of `1`.
    pub alpha6: E,
}
coefficients!(I: alpha2, alpha3, alpha6);

/// `F = x^4 + f3 x^3 + f6 x^2 + f9 x + f12`, whose zeros are the x of a divisor of degree g + 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct F<E> {
    /// The coefficient of `x^3`.
    pub f3: E,
    /// The coefficient of `x^2`.
    pub f6: E,
    /// The coefficient of `x`.
    pub f9: E,
    /// The coefficient of `1`.
    pub f12: E,
}
coefficients!(F: f3, f6, f9, f12);

/// `G = x y + gamma1 x^2 + gamma3 y + gamma4 x + gamma7`, the minimal function of a divisor of degree g +
/// 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct G<E> {
    /// The coefficient of `x^2`.
    pub gamma1: E,
    /// The coefficient of `y`.
    pub gamma3: E,
    /// The coefficient of `x`.
    pub gamma4: E,
    /// The coefficient of `1`.
    pub gamma7: E,
}
coefficients!(G: gamma1, gamma3, gamma4, gamma7);

/// The curve `y^3 + x^4 + lambda1 x y^2 + lambda2 x^2 y + ... + lambda12 = 0`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Curve<E> {
    /// The coefficient of `x y^2`.
    pub lambda1: E,
    /// The coefficient of `x^2 y`.
    pub lambda2: E,
    /// The coefficient of `x^3`.
    pub lambda3: E,
    /// The coefficient of `y^2`.
    pub lambda4: E,
    /// The coefficient of `x y`.
    pub lambda5: E,
    /// The coefficient of `x^2`.
    pub lambda6: E,
    /// The coefficient of `y`.
    pub lambda8: E,
    /// The coefficient of `x`.
    pub lambda9: E,
    /// The coefficient of `1`.
    pub lambda12: E,
}
coefficients!(Curve: lambda1, lambda2, lambda3, lambda4, lambda5, lambda6, lambda8, lambda9, lambda12);

/// The reduced basis `I = x^2 + ...`, `G = x y + ...`, `K = y^2 + ...` of the ideal of a typical class. No
/// leading monomial appears in the other two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Basis<E> {
    /// The coefficient of `y` in I.
    pub alpha2: E,
    /// The coefficient of `x` in I.
    pub alpha3: E,
    /// The coefficient of `1` in I.
    pub alpha6: E,
    /// The coefficient of `y` in G.
    pub gamma3: E,
    /// The coefficient of `x` in G.
    pub gamma4: E,
    /// The coefficient of `1` in G.
    pub gamma7: E,
    /// The coefficient of `y` in K.
    pub kappa4: E,
    /// The coefficient of `x` in K.
    pub kappa5: E,
    /// The coefficient of `1` in K.
    pub kappa8: E,
}
coefficients!(Basis: alpha2, alpha3, alpha6, gamma3, gamma4, gamma7, kappa4, kappa5, kappa8);
