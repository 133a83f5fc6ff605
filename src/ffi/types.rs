//! The headers that programs include for FLINT's types alone. Each gathers the headers that define them.

/// The types of integers, and of polynomials and fractions over them.
mod fmpz {
    header!("flint/fmpz_types.h", includes "fmpz_mpoly_factor.h", "fmpz_mpoly_q.h");
}

/// The types of rational numbers, and of polynomials over them.
mod fmpq {
    header!("flint/fmpq_types.h", includes "fmpz_types.h", "fmpq_mpoly_factor.h");
}

/// The types of polynomials modulo a word.
mod nmod {
    header!("flint/nmod_types.h", includes "nmod_poly_factor.h", "nmod_mpoly_factor.h");
}

/// The types of polynomials and fractions modulo an integer of any size.
mod fmpz_mod {
    header!("flint/fmpz_mod_types.h", includes "fmpz_types.h", "fmpz_mod_mpoly_factor.h", "fmpz_mod_mpoly_q.h");
}

/// The types of finite fields, and of polynomials over them.
mod fq_nmod {
    header!("flint/fq_nmod_types.h", includes "nmod_types.h", "fq_nmod_mpoly_factor.h");
}

/// The types of every family of multivariate polynomials, and of their contexts.
mod mpoly {
    header!("flint/mpoly_types.h", includes "fmpq_types.h", "fmpz_mod_types.h", "fq_nmod_types.h");
}
