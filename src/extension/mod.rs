//! Rings that are built on univariate polynomials.
