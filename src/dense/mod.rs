//! Dense multivariate arrays: evaluation and interpolation on boxes and simplices.
