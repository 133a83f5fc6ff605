//! Dense univariate polynomials.
