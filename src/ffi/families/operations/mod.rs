//! The operations that the families share, in groups. Each macro takes the family's name, and some
//! also a kind of scalar: `ui`, `si` or `fmpz`.

#[macro_use]
mod arithmetic;
#[macro_use]
mod basics;
#[macro_use]
mod factors;
#[macro_use]
mod fractions;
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
macro_rules! basic_operations {
    ($family:ident) => {
        storage_operations!($family);
        text_operations!($family);
        query_operations!($family);
        term_operations!($family);
        ring_operations!($family);
        division_operations!($family, "");
        substitution_operations!($family);
        univariate_operations!($family);
        gcd_operations!($family);
    };
}

/// Those, and the groups that every family has but the rational one.
macro_rules! common_operations {
    ($family:ident) => {
        basic_operations!($family);
        stored_term_operations!($family);
        algorithm_operations!($family);
        further_substitution_operations!($family);
        further_univariate_operations!($family);
    };
}

/// Those of the two families whose terms are integers.
macro_rules! integral_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Widens the exponent fields to at least `bits` bits.
            fn fit_bits(a: terms_mut, bits: flint_bitcnt_t) {
                a.edit(|a| ctx.repack(a, a.bits.max(field_width(bits))))
            }
        }
        named_gcds!($family; subresultant Subresultant "a subresultant remainder sequence");
    };
}
