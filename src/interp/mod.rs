//! Sparse interpolation, and Chinese remaindering of polynomials.
