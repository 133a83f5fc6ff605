//! Interpolation of a polynomial that the caller can evaluate modulo primes.
//! Answers are probably right: see docs/interpolation.md.

use std::ffi::c_uint;

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::nmod_mpoly::{nmod_mpoly_ctx_struct, nmod_mpoly_struct};
use super::prelude::*;
use crate::black_box::{self, Method};
use crate::ffi::boundary::errors::record;
use crate::ring::Zn;
use crate::runtime::catch;
use crate::runtime::process::call_back;

header!("chert/interpolate.h", includes "chert.h", "../flint/fmpz_mpoly.h", "../flint/nmod_mpoly.h");
verbatim!(
    before,
    "typedef enum { CHERT_NEWTON, CHERT_ZIPPEL, CHERT_BEN_OR_TIWARI } chert_interpolation;

// Sets `*value` to the polynomial at `point` modulo the prime `mod.n`, and returns one of the
// `CHERT_POINT_` codes. It runs on the calling thread, may call Chert, and must return.
typedef int (*chert_black_box)(ulong *value, const ulong *point, nmod_t mod, void *data);"
);

type chert_interpolation = c_uint;
type chert_black_box = Option<unsafe extern "C" fn(*mut ulong, *const ulong, nmod_t, *mut c_void) -> c_int>;

/// The black box has set the value.
pub const CHERT_POINT_OK: c_int = 0;
/// The black box has no value at this point, or for this prime. It will be asked at others.
pub const CHERT_POINT_REFUSED: c_int = 1;
/// The interpolation is to stop, and return 0.
pub const CHERT_POINT_ABORT: c_int = 2;

fn method(method: chert_interpolation) -> Method {
    require(method <= 2, "there is no such method");
    [Method::Newton, Method::Zippel, Method::BenOrTiwari][method as usize]
}

const ABORTED: &str = "the black box asked to stop";

/// Stores a result, and returns 1. An abort, unlike other interruptions, returns 0 in either error mode.
unsafe fn store<E: Clone>(name: &str, a: *mut Handle<E>, interpolate: impl FnOnce() -> Poly<E>) -> c_int {
    let found = match catch(interpolate) {
        Err(error) if error.message == ABORTED => {
            record(name, error);
            None
        }
        outcome => Some(outcome.unwrap_or_else(|error| error.raise())),
    };
    unsafe { Output::new(a).set_some(found) }
}

/// The caller's function as a black box.
unsafe fn callback(evaluate: chert_black_box, data: *mut c_void) -> impl FnMut(&Zn, &[u64]) -> Option<u64> {
    let evaluate = evaluate.unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "the black box is null"));
    let mut modulus = nmod_t::new(1);
    move |field, point| {
        if modulus.n != field.modulus().n {
            modulus = nmod_t::new(field.modulus().n);
        }
        let mut value = 0;
        // SAFETY: the caller's function reads one coordinate for each variable.
        match call_back(|| unsafe { evaluate(&raw mut value, point.as_ptr(), modulus, data) }) {
            CHERT_POINT_OK => Some(field.word(value)),
            CHERT_POINT_REFUSED => None,
            CHERT_POINT_ABORT => raise(ErrorKind::Interrupted, ABORTED),
            code => {
                raise(ErrorKind::InvalidArgument, format!("the black box returned the unknown code {code}"))
            }
        }
    }
}

export! {
    /// Sets `a` to the polynomial behind `evaluate`, whose degree in variable `i` is at most `degrees[i]`.
    /// Returns 1, or else 0 with `a` unchanged and the cause in `chert_error_message`.
    fn chert_nmod_mpoly_interpolate(
        a: *mut nmod_mpoly_struct, how: chert_interpolation, degrees: *const ulong,
        evaluate: chert_black_box, data: *mut c_void, ctx: *const nmod_mpoly_ctx_struct
    ) -> c_int | 0 {
        let polys = (*ctx).polys();
        let degrees = slice(degrees, polys.nvars());
        let interpolate = || black_box::modulo_prime(polys, method(how), degrees, &mut callback(evaluate, data));
        store("chert_nmod_mpoly_interpolate", a, interpolate)
    }

    /// The same over Z, where no coefficient has more than `bits` bits. A generous bound costs nothing.
    fn chert_fmpz_mpoly_interpolate(
        a: *mut fmpz_mpoly_struct, how: chert_interpolation, degrees: *const ulong, bits: flint_bitcnt_t,
        evaluate: chert_black_box, data: *mut c_void, ctx: *const fmpz_mpoly_ctx_struct
    ) -> c_int | 0 {
        let polys = (*ctx).polys();
        let bounds = (slice(degrees, polys.nvars()), bits);
        let interpolate = || black_box::over_integers(polys, method(how), bounds, &mut callback(evaluate, data));
        store("chert_fmpz_mpoly_interpolate", a, interpolate)
    }
}
