//! The operations that the families share, in groups. Each macro takes the family's name, and some
//! also a kind of scalar: `ui`, `si` or `fmpz`.

#[macro_use]
mod arithmetic;
#[macro_use]
mod basics;
#[macro_use]
mod factors;
#[macro_use]
mod gcd;
#[macro_use]
mod ideals;
#[macro_use]
mod scalars;
#[macro_use]
mod substitution;
#[macro_use]
mod terms;
#[macro_use]
mod univariate;

/// The groups that every family has.
macro_rules! common_operations {
    ($family:ident) => {
        context_operations!($family);
        storage_operations!($family);
        text_operations!($family);
        comparison_operations!($family);
        degree_operations!($family);
        term_operations!($family);
        ring_operations!($family);
        division_operations!($family);
        substitution_operations!($family);
        univariate_operations!($family);
        algorithm_operations!($family);
        gcd_operations!($family);
        resultant_operations!($family);
    };
}
