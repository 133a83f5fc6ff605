//! The methods that a C name asks for, and that the table never chooses.

pub mod hensel;
pub mod subresultant;
pub mod zippel;
