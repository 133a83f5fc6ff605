//! The inner loops of multivariate products.
