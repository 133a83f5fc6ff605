//! Polynomials over number fields and function fields: see docs/algebraic.md.

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::prelude::*;
use crate::algebraic::{AlgebraicField, Fraction};
use crate::ffi::boundary::errors::record;
use crate::runtime::catch;

header!("chert/algebraic.h", includes "chert.h", "../flint/fmpz_mpoly.h", "../flint/fmpz_mpoly_factor.h");

type fmpz_mpoly_factor_struct = Factors<Int, fmpz_mpoly_struct>;

/// A field Q(t1, ..., tk)(z1, ..., zr). A polynomial of its context stands for one over the field in the
/// other variables, and need not be reduced. Threads may share a field.
#[repr(C)]
pub struct fmpz_mpoly_field_struct {
    field: *mut c_void,
}

impl fmpz_mpoly_field_struct {
    unsafe fn get(&self) -> &AlgebraicField {
        require(!self.field.is_null(), "the field is not initialised");
        unsafe { &*self.field.cast() }
    }
}

/// Stores a fraction if there is one, and tells whether there was.
unsafe fn store(outputs: [*mut fmpz_mpoly_struct; 2], fraction: Option<Fraction>) -> c_int {
    require(outputs[0] != outputs[1], "the numerator and the denominator are one polynomial");
    let Some(Fraction { numerator, denominator }) = fraction else { return 0 };
    unsafe { (*outputs[0], *outputs[1]) = (numerator.into(), denominator.into()) };
    1
}

export! {
    /// `minpolys[i]` is the minimal polynomial of the variable `gens[i]` over the parameters and the earlier
    /// generators; it need not be monic. Returns 0, with a message, unless they make a field. `k` may be
    /// cleared either way.
    fn fmpz_mpoly_field_init(
        k: *mut fmpz_mpoly_field_struct, params: *const slong, nparams: slong, gens: *const slong,
        minpolys: *const fmpz_mpoly_struct, ngens: slong, ctx: *const fmpz_mpoly_ctx_struct
    ) -> c_int | 0 {
        k.write(fmpz_mpoly_field_struct { field: std::ptr::null_mut() });
        let field = catch(|| {
            let (polys, nvars) = ((*ctx).polys(), (*ctx).polys().nvars());
            let (params, gens) = (variables(params, nparams, nvars), variables(gens, ngens, nvars));
            let minpolys: Vec<_> = slice(minpolys, gens.len()).iter().map(|minpoly| minpoly.view()).collect();
            AlgebraicField::new(polys, &params, &gens, &minpolys)
        });
        match field {
            Ok(field) => (*k).field = Box::into_raw(Box::new(field)).cast(),
            Err(error) if error.kind != ErrorKind::InvalidArgument => error.raise(),
            Err(error) => _ = record("fmpz_mpoly_field_init", error),
        }
        (!(*k).field.is_null()).into()
    }
}

operations! { fmpz_mpoly, _ctx;
    /// Frees `k`.
    fn field_clear(k: [mut field]) {
        let field = std::mem::take(&mut (*k).field);
        if !field.is_null() {
            drop(Box::<AlgebraicField>::from_raw(field.cast()));
        }
    }

    /// The degree of `k` over the rational functions of its parameters.
    fn field_degree(k: [const field]) -> slong { (*k).get().degree() as slong }
}

operations! { fmpz_mpoly, ctx;
    /// Sets `num / den` to `a`, with each generator's degree below that of its minimal polynomial. Here and
    /// below, a fraction is in lowest terms, and `den` has only parameters and leads with a positive integer.
    /// Returns 0 on failure.
    fn reduce_algebraic(num: [mut], den: [mut], a: poly, k: [const field]) -> c_int | 0 {
        store([num, den], Some((*k).get().reduce(ctx, a)))
    }

    /// Sets `m` to the monic associate of `a`: it is made monic over `k`, and then cleared of denominators.
    /// Returns 0 on failure.
    fn make_monic_algebraic(m: out, a: poly, k: [const field]) -> c_int | 0 {
        m.store((*k).get().monic_associate(ctx, a))
    }

    /// If `b` divides `a` over `k`, sets `num / den` to the quotient and returns 1. Otherwise returns 0.
    fn divides_algebraic(num: [mut], den: [mut], a: poly, b: poly, k: [const field]) -> c_int | 0 {
        store([num, den], (*k).get().divides(ctx, a, b))
    }

    /// Sets `num / den` to the inverse of `a`. Returns 0, with a message, unless `a` is a nonzero element
    /// of `k`.
    fn inv_algebraic(num: [mut], den: [mut], a: poly, k: [const field]) -> c_int | 0 {
        let refuse = || raise(ErrorKind::NotInvertible, "the input is not a nonzero element of the field");
        store([num, den], (*k).get().inverse(ctx, a).or_else(refuse))
    }

    /// Sets `num / den` to the product of the conjugates of `a` over the rational functions of the
    /// parameters. Returns 0 on failure.
    fn norm_algebraic(num: [mut], den: [mut], a: poly, k: [const field]) -> c_int | 0 {
        store([num, den], Some((*k).get().norm(ctx, a)))
    }

    /// Sets `g` to the GCD over `k`, as a monic associate. Returns 0 on failure.
    fn gcd_algebraic(g: out, a: poly, b: poly, k: [const field]) -> c_int | 0 {
        g.store((*k).get().gcd(ctx, a, b))
    }

    /// Sets `f` to the irreducible factors of `a` over `k`, as monic associates. The constant is one, or zero
    /// if `a` is zero over `k`. Returns 0 on failure.
    fn factor_algebraic(f: [mut factor], a: poly, k: [const field]) -> c_int | 0 {
        Factors::store(f, &ctx.ring, (*k).get().factor(ctx, a))
    }

    /// The same with bases that are squarefree and coprime.
    fn factor_squarefree_algebraic(f: [mut factor], a: poly, k: [const field]) -> c_int | 0 {
        Factors::store(f, &ctx.ring, (*k).get().factor_squarefree(ctx, a))
    }

    /// Sets `num / den` to the element of `k` that `a` is over the product of the powers in `f`, without its
    /// constant. Returns 0 if there is none.
    fn factor_unit_algebraic(
        num: [mut], den: [mut], f: [const factor], a: poly, k: [const field]
    ) -> c_int | 0 {
        store([num, den], (*k).get().unit(ctx, a, &(*f).powers.pairs().collect::<Vec<_>>()))
    }
}
