//! The methods that only a C name asks for (sections 8.3 and 8.4 of Schultz's paper): factor an image in a main
//! variable, and lift it with imposed leading coefficients.
//!
//! The polynomial is primitive in the main variable, and its [`image`] keeps its degree there. So
//! the image of each factor is a product of one or more of the image's parts. [`wang`] looks for an
//! image in which it is always one. [`zassenhaus`] takes any image, and tries the products.

mod image;
mod kaltofen;
mod lifting;
#[cfg(test)]
mod tests;
pub mod wang;
pub mod zassenhaus;

use super::separable::Subject;
