//! Checks and conversions of what C passes to the families.

use super::prelude::*;
use crate::monomial::Order;
use crate::ring::{Integers, Rationals, Zn};

/// The index of a term or an entry.
#[inline]
pub fn index(i: slong, len: usize) -> usize {
    if (i as usize) < len { i as usize } else { out_of_range("index", i, len) }
}

/// The index of a variable.
#[inline]
pub fn variable(var: slong, nvars: usize) -> usize {
    if (var as usize) < nvars { var as usize } else { out_of_range("variable", var, nvars) }
}

#[cold]
fn out_of_range(what: &str, value: slong, len: usize) -> ! {
    raise(ErrorKind::InvalidArgument, format!("the {what} {value} is out of range: there are {len}"))
}

/// The caller's list of variables, in which they may repeat.
pub unsafe fn listed_variables(vars: *const slong, len: slong, nvars: usize) -> Vec<usize> {
    memory::collect(unsafe { slice(vars, count(len, "length")) }.iter().map(|&var| variable(var, nvars)))
}

/// The caller's list of distinct variables.
pub unsafe fn variables(vars: *const slong, len: slong, nvars: usize) -> Vec<usize> {
    let vars = unsafe { listed_variables(vars, len, nvars) };
    let mut sorted = copied(&vars);
    sorted.sort_unstable();
    require(sorted.is_sorted_by(|a, b| a < b), "a variable is listed twice");
    vars
}

/// The one term of `a` that has this index.
#[inline(always)]
pub fn term<E>(a: View<'_, E>, i: slong) -> View<'_, E> {
    let (i, words) = (index(i, a.len()), a.words());
    View { coeffs: &a.coeffs[i..=i], exps: &a.exps[i * words..][..words], ..a }
}

/// A polynomial that must have one term.
pub fn monomial<E>(a: View<'_, E>) -> View<'_, E> {
    require(a.len() == 1, "the monomial does not have exactly one term");
    a
}

/// Exponents, which may not be negative.
pub fn naturals(exponents: &[Int]) -> &[Int] {
    require(!exponents.iter().any(Int::is_negative), "an exponent is negative");
    exponents
}

/// Raises an error if `shift + stride e` is negative for an exponent `e` in `a`.
pub fn require_natural_images<R: Ring>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    shifts: &[Int],
    strides: &[Int],
) {
    if a.is_empty() || !shifts.iter().chain(strides).any(Int::is_negative) {
        return;
    }
    let layout = polys.layout(a);
    for extremes in [layout.field_minima(a.exps), layout.field_maxima(a.exps)] {
        let image = |var: usize| layout.exponent_int(&extremes, var) * &strides[var] + &shifts[var];
        naturals(&memory::collect((0..polys.nvars()).map(image)));
    }
}

/// Copies of the values behind an array of pointers.
pub unsafe fn gather<T: Clone>(pointers: *const *mut T, len: usize) -> Vec<T> {
    unsafe { memory::collect(slice(pointers, len).iter().map(|&value| (*value).clone())) }
}

pub unsafe fn gather_naturals(pointers: *const *mut Int, len: usize) -> Vec<Int> {
    let exponents = unsafe { gather(pointers, len) };
    naturals(&exponents);
    exponents
}

/// Stores values behind an array of pointers.
pub unsafe fn scatter<T>(pointers: *mut *mut T, values: impl IntoIterator<Item = T>) {
    values.into_iter().enumerate().for_each(|(i, value)| unsafe { **pointers.add(i) = value });
}

/// The polynomials behind an array of pointers.
pub unsafe fn views<'a, H: Stored>(pointers: *const *mut H, len: usize) -> Vec<H::View<'a>> {
    unsafe { memory::collect(slice(pointers, len).iter().map(|&handle| (*handle).view())) }
}

/// Sets a flag for each variable: whether it occurs in any of the polynomials.
pub unsafe fn mark_used<E>(order: &Order, used: *mut c_int, polys: &[View<'_, E>]) {
    let used = unsafe { slice_mut(used, order.nvars()) };
    used.fill(0);
    for a in polys {
        let layout = order.layout(a.bits);
        layout.for_each_power(&layout.union(a.exps), |var, _| used[var] = 1);
    }
}

/// Those flags, in a buffer of their own.
pub fn used_flags<E>(order: &Order, polys: &[View<'_, E>]) -> Vec<c_int> {
    let mut used = memory::filled(order.nvars(), 0);
    // SAFETY: there is a flag for each variable.
    unsafe { mark_used(order, used.as_mut_ptr(), polys) };
    used
}

/// A width that fields can have, and at least `bits`.
pub fn field_width(bits: flint_bitcnt_t) -> usize {
    match bits as usize {
        bits @ ..=64 => bits.max(Order::MIN_BITS),
        bits @ ..0x1_0000_0000 => bits.next_multiple_of(64),
        _ => raise(ErrorKind::TooLarge, format!("exponents cannot have {bits} bits")),
    }
}

/// A degree or an exponent, which the error calls `what`, as an `slong`.
#[inline]
pub fn fitting_si(value: &Int, what: &str) -> slong {
    value.to_i64().unwrap_or_else(|| raise(ErrorKind::TooLarge, format!("the {what} does not fit an slong")))
}

/// An exponent as a `ulong`.
#[inline]
pub fn fitting_ui(value: &Int) -> ulong {
    value.to_u64().unwrap_or_else(|| raise(ErrorKind::TooLarge, "the exponent does not fit a ulong"))
}

/// The image of a word, without the detour through an integer where a ring has a shorter way.
pub trait FromWord: Ring {
    #[inline]
    fn word(&self, value: ulong) -> Self::Elem {
        self.int(&value.into())
    }
}

impl FromWord for Integers {}

impl FromWord for Rationals {}

impl FromWord for crate::domains::finite::FiniteRing {}

impl FromWord for Zn {
    #[inline]
    fn word(&self, value: ulong) -> u64 {
        if value < self.modulus().n { value } else { self.modulus().reduce(value) }
    }
}

/// A coefficient as a word. One that does not fit is cut as `fmpz_get_ui` cuts it.
pub trait ToWord {
    fn to_ui(&self) -> ulong;
}

impl ToWord for u64 {
    fn to_ui(&self) -> ulong {
        *self
    }
}

impl ToWord for Int {
    fn to_ui(&self) -> ulong {
        self.limbs().first().copied().unwrap_or(0)
    }
}

/// A coefficient as `fmpz_get_si` gives it.
pub fn to_si(value: &Int) -> slong {
    let low = value.to_ui() as slong;
    if value.is_negative() { -1 - (low.wrapping_sub(1) & slong::MAX) } else { low & slong::MAX }
}

/// Writes the exponents of a term, which must have at most `bits` bits each.
#[inline(always)]
pub unsafe fn unpack_words<R: Ring>(
    polys: &PolyRing<R>,
    target: *mut u64,
    term: View<'_, R::Elem>,
    bits: u64,
) {
    if !polys.exponents_fit(term, bits) {
        raise(ErrorKind::TooLarge, "an exponent does not fit a word");
    }
    polys.layout(term).unpack(unsafe { slice_mut(target, polys.nvars()) }, term.exps);
}
