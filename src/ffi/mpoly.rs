//! Monomial orders, and the part of a context that all families of polynomials share.

use super::prelude::*;
use crate::monomial::{BlockKind, Order};
use crate::runtime::{ErrorKind, raise};

header!("flint/mpoly.h", includes "flint.h", "ulong_extras.h");
verbatim!(before, "typedef enum { ORD_LEX, ORD_DEGLEX, ORD_DEGREVLEX } ordering_t;");

/// The number of orders.
pub const MPOLY_NUM_ORDERINGS: c_int = 3;
/// The width of the narrowest exponent field.
pub const MPOLY_MIN_BITS: ulong = 8;

/// The variables and the order of a context.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct mpoly_ctx_struct {
    pub nvars: slong,
    /// The fields in a packed monomial.
    pub nfields: slong,
    pub ord: ordering_t,
    /// Whether the order compares degrees first.
    pub deg: c_int,
    /// Whether it compares the variables in reverse.
    pub rev: c_int,
}

impl mpoly_ctx_struct {
    pub(super) fn new(nvars: slong, ord: ordering_t) -> Self {
        count(nvars, "number of variables");
        let (deg, rev) = (block_kind(ord) != BlockKind::Lex, block_kind(ord) == BlockKind::DegRevLex);
        Self { nvars, nfields: nvars + slong::from(deg), ord, deg: deg.into(), rev: rev.into() }
    }
}

pub(super) fn block_kind(ord: ordering_t) -> BlockKind {
    let kind = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex].get(ord as usize).copied();
    kind.unwrap_or_else(|| raise(ErrorKind::InvalidArgument, format!("there is no order {ord}")))
}

export! {
    /// Describes `nvars` variables in the order `ord`.
    fn mpoly_ctx_init(info: *mut mpoly_ctx_struct, nvars: slong, ord: ordering_t) {
        info.write(mpoly_ctx_struct::new(nvars, ord));
    }

    /// Ends the use of a description.
    fn mpoly_ctx_clear(_info: *mut mpoly_ctx_struct) {}

    /// A random order.
    fn mpoly_ordering_randtest(state: *mut flint_rand_struct) -> ordering_t {
        (*state).rng().below(MPOLY_NUM_ORDERINGS as u64) as ordering_t
    }

    /// Prints `lex`, `deglex` or `degrevlex`.
    fn mpoly_ordering_print(ord: ordering_t) {
        let names = ["lex", "deglex", "degrevlex", "Unknown ordering in mpoly_ordering_print."];
        write(stdout(), names[ord.min(3) as usize]);
    }

    /// Whether the order compares degrees first.
    fn mpoly_ordering_isdeg(info: *const mpoly_ctx_struct) -> c_int { (*info).deg }

    /// Whether the order compares the variables in reverse.
    fn mpoly_ordering_isrev(info: *const mpoly_ctx_struct) -> c_int { (*info).rev }

    /// The widest fields that take no more words than fields of `bits` bits do.
    fn mpoly_fix_bits(bits: flint_bitcnt_t, info: *const mpoly_ctx_struct) -> flint_bitcnt_t {
        Order::round_bits_of((*info).nfields as usize, bits.max(MPOLY_MIN_BITS) as usize) as flint_bitcnt_t
    }
}
