//! Dense univariate polynomials over the integers.

use super::fmpz::low_word;
use super::prelude::*;
use crate::domains::rational::DenseRational;
use crate::monomial::BlockKind;
use crate::mpoly::PolyRing;
use crate::mpoly::text::Names;
use crate::ring::{Int, Integers};
use crate::runtime::memory;
use crate::upoly::{self, integer};

header!("flint/fmpz_poly.h", includes "fmpz.h", "fmpz_vec.h", "nmod_poly.h");

/// `length` coefficients, the constant first and the last not zero.
#[repr(C)]
pub struct fmpz_poly_struct {
    coeffs: *mut fmpz,
    alloc: slong,
    length: slong,
}

dense_handle!(fmpz_poly_struct, fmpz);

impl fmpz_poly_struct {
    pub(super) fn new(coeffs: Vec<fmpz>) -> Self {
        let (coeffs, alloc, length) = into_parts(coeffs);
        Self { coeffs, alloc, length }
    }

    /// FLINT's pretty form, which is that of a multivariate polynomial.
    fn text(&self, name: &[u8]) -> Vec<u8> {
        let polys = PolyRing::new(Integers, BlockKind::Lex, 1);
        polys.to_text(polys.dense_in(self.coeffs(), 0).view(), Names::Given(&[name]))
    }
}

export! {
    /// Initialises `f` to zero.
    fn fmpz_poly_init(f: *mut fmpz_poly_struct) { f.write(fmpz_poly_struct::new(Vec::new())) }

    /// Frees what `f` holds.
    fn fmpz_poly_clear(f: *mut fmpz_poly_struct) { (*f).take(); }

    /// `f = 0`.
    fn fmpz_poly_zero(f: *mut fmpz_poly_struct) { (*f).take(); }

    /// `f = 1`.
    fn fmpz_poly_one(f: *mut fmpz_poly_struct) { (*f).set(vec![Int::ONE]) }

    /// `f = g`.
    fn fmpz_poly_set(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct) { store(f, copied((*g).coeffs())) }

    /// `f = c`.
    fn fmpz_poly_set_si(f: *mut fmpz_poly_struct, c: slong) { store(f, vec![c.into()]) }

    /// `f = c`.
    fn fmpz_poly_set_fmpz(f: *mut fmpz_poly_struct, c: *const fmpz) { store(f, vec![(*c).clone()]) }

    /// Exchanges `f` and `g`.
    fn fmpz_poly_swap(f: *mut fmpz_poly_struct, g: *mut fmpz_poly_struct) { f.swap(g) }

    /// Whether `f` is 0.
    fn fmpz_poly_is_zero(f: *const fmpz_poly_struct) -> c_int { ((*f).length == 0).into() }

    /// Whether `f` is 1.
    fn fmpz_poly_is_one(f: *const fmpz_poly_struct) -> c_int { ((*f).coeffs() == [Int::ONE]).into() }

    /// Whether `f = g`.
    fn fmpz_poly_equal(f: *const fmpz_poly_struct, g: *const fmpz_poly_struct) -> c_int {
        ((*f).coeffs() == (*g).coeffs()).into()
    }

    /// One more than the degree.
    fn fmpz_poly_length(f: *const fmpz_poly_struct) -> slong { (*f).length }

    /// The degree, or -1 for zero.
    fn fmpz_poly_degree(f: *const fmpz_poly_struct) -> slong { (*f).length - 1 }

    /// The place of the leading coefficient, or null for zero.
    fn fmpz_poly_lead(f: *const fmpz_poly_struct) -> *mut fmpz { place(f, (*f).length - 1) }

    /// The place of the coefficient of `x^n`, or null beyond the degree.
    fn fmpz_poly_get_coeff_ptr(f: *const fmpz_poly_struct, n: slong) -> *mut fmpz { place(f, n) }

    /// Sets `c` to the coefficient of `x^n`.
    fn fmpz_poly_get_coeff_fmpz(c: *mut fmpz, f: *const fmpz_poly_struct, n: slong) { *c = (*f).coeff(n) }

    /// The coefficient of `x^n`, if it fits.
    fn fmpz_poly_get_coeff_si(f: *const fmpz_poly_struct, n: slong) -> slong { low_word(&(*f).coeff(n)) as slong }

    /// Sets the coefficient of `x^n`.
    fn fmpz_poly_set_coeff_fmpz(f: *mut fmpz_poly_struct, n: slong, c: *const fmpz) {
        let c = (*c).clone();
        (*f).set_coeff(n, c);
    }

    /// Sets the coefficient of `x^n`.
    fn fmpz_poly_set_coeff_si(f: *mut fmpz_poly_struct, n: slong, c: slong) { (*f).set_coeff(n, c.into()) }

    /// Sets the coefficient of `x^n`.
    fn fmpz_poly_set_coeff_ui(f: *mut fmpz_poly_struct, n: slong, c: ulong) { (*f).set_coeff(n, c.into()) }

    /// `f = x^n g`.
    fn fmpz_poly_shift_left(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, n: slong) {
        let g = (*g).coeffs();
        let n = if g.is_empty() { 0 } else { count(n, "shift") };
        store(f, memory::collect((0..n + g.len()).map(|i| i.checked_sub(n).map_or(Int::ZERO, |i| g[i].clone()))));
    }

    /// `f = g / x^n`, without the remainder.
    fn fmpz_poly_shift_right(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, n: slong) {
        store(f, copied((*g).coeffs().get(count(n, "shift")..).unwrap_or_default()));
    }

    /// The coefficients of `g` below `x^n`, in the opposite order.
    fn fmpz_poly_reverse(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, n: slong) {
        let (g, n) = ((*g).coeffs(), n.max(0) as usize);
        let lowest = g.iter().position(|coeff| !coeff.is_zero()).unwrap_or(n);
        store(f, memory::collect((lowest..n).rev().map(|i| g.get(i).cloned().unwrap_or_default())));
    }

    /// `f = -g`.
    fn fmpz_poly_neg(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct) {
        store(f, upoly::neg(&Integers, (*g).coeffs()));
    }

    /// `f = g + h`.
    fn fmpz_poly_add(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, h: *const fmpz_poly_struct) {
        store(f, upoly::add(&Integers, (*g).coeffs(), (*h).coeffs()));
    }

    /// `f = g - h`.
    fn fmpz_poly_sub(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, h: *const fmpz_poly_struct) {
        store(f, upoly::sub(&Integers, (*g).coeffs(), (*h).coeffs()));
    }

    /// `f = g h`.
    fn fmpz_poly_mul(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, h: *const fmpz_poly_struct) {
        store(f, upoly::mul(&Integers, (*g).coeffs(), (*h).coeffs()));
    }

    /// `f = g^exponent`, where `0^0 = 1`.
    fn fmpz_poly_pow(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, exponent: ulong) {
        store(f, upoly::pow(&Integers, (*g).coeffs(), exponent));
    }

    /// `f = c g`.
    fn fmpz_poly_scalar_mul_fmpz(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, c: *const fmpz) {
        store(f, upoly::scale(&Integers, (*g).coeffs(), &*c));
    }

    /// `f = g / c`, where `c` must divide `g`.
    fn fmpz_poly_scalar_divexact_fmpz(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, c: *const fmpz) {
        (*c).require_nonzero();
        store(f, memory::collect((*g).coeffs().iter().map(|coeff| coeff.div_exact(&*c))));
    }

    /// `a = q b + r`, where from the degree of `b` on, the coefficients of `r` are smaller than its leading one.
    fn fmpz_poly_divrem(
        q: *mut fmpz_poly_struct, r: *mut fmpz_poly_struct, a: *const fmpz_poly_struct, b: *const fmpz_poly_struct,
    ) {
        let (quotient, remainder) = integer::div_rem((*a).coeffs(), (*b).coeffs());
        store(q, quotient);
        store(r, remainder);
    }

    /// That quotient alone.
    fn fmpz_poly_div(q: *mut fmpz_poly_struct, a: *const fmpz_poly_struct, b: *const fmpz_poly_struct) {
        store(q, integer::div((*a).coeffs(), (*b).coeffs()));
    }

    /// That remainder alone.
    fn fmpz_poly_rem(r: *mut fmpz_poly_struct, a: *const fmpz_poly_struct, b: *const fmpz_poly_struct) {
        store(r, integer::rem((*a).coeffs(), (*b).coeffs()));
    }

    /// `q = a / b`, where `b` must divide `a`.
    fn fmpz_poly_divexact(q: *mut fmpz_poly_struct, a: *const fmpz_poly_struct, b: *const fmpz_poly_struct) {
        store(q, integer::div((*a).coeffs(), (*b).coeffs()));
    }

    /// Sets `q = a / b` and returns 1 if `b` divides `a`. Otherwise returns 0, with `q` zero.
    fn fmpz_poly_divides(q: *mut fmpz_poly_struct, a: *const fmpz_poly_struct, b: *const fmpz_poly_struct) -> c_int {
        Int::from((*b).length).require_nonzero();
        let quotient = integer::divides((*a).coeffs(), (*b).coeffs());
        let is_exact = quotient.is_some();
        store(q, quotient.unwrap_or_default());
        is_exact.into()
    }

    /// `c^d a = q b + r`, where `c` leads `b`, and `r` has the lower degree.
    fn fmpz_poly_pseudo_divrem(
        q: *mut fmpz_poly_struct, r: *mut fmpz_poly_struct, d: *mut ulong,
        a: *const fmpz_poly_struct, b: *const fmpz_poly_struct,
    ) {
        let (quotient, remainder, power) = integer::pseudo_div_rem((*a).coeffs(), (*b).coeffs());
        store(q, quotient);
        store(r, remainder);
        *d = power;
    }

    /// The greatest common divisor of the coefficients, which is never negative.
    fn fmpz_poly_content(c: *mut fmpz, f: *const fmpz_poly_struct) { *c = integer::content((*f).coeffs()) }

    /// `g` divided by its content, with a positive leading coefficient.
    fn fmpz_poly_primitive_part(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct) {
        store(f, integer::primitive_part((*g).coeffs()));
    }

    /// The greatest common divisor, whose leading coefficient is not negative.
    fn fmpz_poly_gcd(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, h: *const fmpz_poly_struct) {
        store(f, integer::gcd((*g).coeffs(), (*h).coeffs()));
    }

    /// The resultant `r` of primitive `f` and `g`. Unless it is zero, `s f + t g = r`.
    fn fmpz_poly_xgcd(
        r: *mut fmpz, s: *mut fmpz_poly_struct, t: *mut fmpz_poly_struct,
        f: *const fmpz_poly_struct, g: *const fmpz_poly_struct,
    ) {
        let (resultant, first, second) = integer::extended_resultant((*f).coeffs(), (*g).coeffs());
        *r = resultant;
        store(s, first);
        store(t, second);
    }

    /// The resultant, which is zero if either polynomial is.
    fn fmpz_poly_resultant(r: *mut fmpz, f: *const fmpz_poly_struct, g: *const fmpz_poly_struct) {
        *r = integer::resultant((*f).coeffs(), (*g).coeffs());
    }

    /// `f = g'`.
    fn fmpz_poly_derivative(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct) {
        store(f, upoly::derivative(&Integers, (*g).coeffs()));
    }

    /// `value = f(point)`.
    fn fmpz_poly_evaluate_fmpz(value: *mut fmpz, f: *const fmpz_poly_struct, point: *const fmpz) {
        *value = upoly::evaluate(&Integers, (*f).coeffs(), &*point);
    }

    /// `value = f(point)`.
    fn fmpz_poly_evaluate_fmpq(value: *mut fmpq, f: *const fmpz_poly_struct, point: *const fmpq) {
        *value = DenseRational { num: copied((*f).coeffs()), den: Int::ONE }.evaluate(&*point);
    }

    /// `f = g(x + c)`.
    fn fmpz_poly_taylor_shift(f: *mut fmpz_poly_struct, g: *const fmpz_poly_struct, c: *const fmpz) {
        store(f, upoly::taylor_shift(&Integers, (*g).coeffs(), &*c));
    }

    /// A new string such as `3*x^2-1`, with `name` for the variable.
    fn fmpz_poly_get_str_pretty(f: *const fmpz_poly_struct, name: *const c_char) -> *mut c_char {
        c_string((*f).text(bytes(name)))
    }

    /// Prints that string. Returns a positive number, unless it fails.
    fn fmpz_poly_print_pretty(f: *const fmpz_poly_struct, name: *const c_char) -> c_int {
        write(stdout(), (*f).text(bytes(name)))
    }

    /// A random polynomial of at most `len` coefficients, each of at most `bits` bits.
    fn fmpz_poly_randtest(f: *mut fmpz_poly_struct, state: *mut flint_rand_struct, len: slong, bits: flint_bitcnt_t) {
        store(f, (*state).rng().test_vector(count(len, "length"), |rng| Int::test_signed(rng, bits)));
    }
}

/// Takes the result by value, so that nothing of an aliased operand is still borrowed.
unsafe fn store(f: *mut fmpz_poly_struct, coeffs: Vec<fmpz>) {
    unsafe { (*f).set(coeffs) }
}

unsafe fn place(f: *const fmpz_poly_struct, n: slong) -> *mut fmpz {
    unsafe { if (0..(*f).length).contains(&n) { (*f).coeffs.add(n as usize) } else { std::ptr::null_mut() } }
}
