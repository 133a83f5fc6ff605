//! Integers of any size.

mod arithmetic;
mod basics;
mod bits;
mod division;
mod files;
mod number_theory;

pub(super) use basics::{digits, low_word};

header!("flint/fmpz.h", includes "flint.h", "ulong_extras.h");
verbatim!(after, include_str!("../c/fmpz.h.in"));
