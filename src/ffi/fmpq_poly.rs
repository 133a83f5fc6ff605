//! Dense univariate polynomials over the rational numbers.

use std::mem::ManuallyDrop;

use super::prelude::*;
use crate::domains::rational::DenseRational;
use crate::ring::Int;

header!("flint/fmpq_poly.h", includes "fmpq.h", "fmpz_poly.h");
verbatim!(after, "#define fmpq_poly_numref(f) ((f)->coeffs)\n#define fmpq_poly_denref(f) ((f)->den)");

/// `length` integers, the constant first and the last not zero, over their least denominator `den`.
#[repr(C)]
pub struct fmpq_poly_struct {
    coeffs: *mut fmpz,
    alloc: slong,
    length: slong,
    den: [fmpz; 1],
}

impl fmpq_poly_struct {
    fn new(f: DenseRational) -> Self {
        let (coeffs, alloc, length) = into_parts(f.num);
        Self { coeffs, alloc, length, den: [f.den] }
    }

    /// The polynomial, which the handle still owns.
    ///
    /// # Safety
    /// It is not used once the handle has changed.
    pub(super) unsafe fn view(&self) -> ManuallyDrop<DenseRational> {
        ManuallyDrop::new(unsafe { self.read() })
    }

    pub(super) fn set(&mut self, f: DenseRational) {
        self.edit(|target| *target = f);
    }
}

impl Lender for fmpq_poly_struct {
    type Value = DenseRational;

    unsafe fn read(&self) -> DenseRational {
        unsafe {
            DenseRational {
                num: from_parts(self.coeffs, self.alloc, self.length),
                den: self.den.as_ptr().read(),
            }
        }
    }

    fn rebuilt(&self, f: DenseRational) -> Self {
        Self::new(f)
    }
}

export! {
    /// Initialises `f` to zero.
    fn fmpq_poly_init(f: *mut fmpq_poly_struct) { f.write(fmpq_poly_struct::new(DenseRational::default())) }

    /// Frees what `f` holds.
    fn fmpq_poly_clear(f: *mut fmpq_poly_struct) { (*f).set(DenseRational::default()) }

    /// `f = 0`.
    fn fmpq_poly_zero(f: *mut fmpq_poly_struct) { (*f).set(DenseRational::default()) }

    /// `f = c`.
    fn fmpq_poly_set_fmpq(f: *mut fmpq_poly_struct, c: *const fmpq) {
        (*f).set(DenseRational::scaled(&*c, vec![Int::ONE]))
    }

    /// Whether `f` is 0.
    fn fmpq_poly_is_zero(f: *const fmpq_poly_struct) -> c_int { ((*f).length == 0).into() }

    /// Whether `f = g`.
    fn fmpq_poly_equal(f: *const fmpq_poly_struct, g: *const fmpq_poly_struct) -> c_int {
        ((*f).view() == (*g).view()).into()
    }

    /// One more than the degree.
    fn fmpq_poly_length(f: *const fmpq_poly_struct) -> slong { (*f).length }

    /// The degree, or -1 for zero.
    fn fmpq_poly_degree(f: *const fmpq_poly_struct) -> slong { (*f).length - 1 }

    /// Sets `c` to the coefficient of `x^n`.
    fn fmpq_poly_get_coeff_fmpq(c: *mut fmpq, f: *const fmpq_poly_struct, n: slong) {
        *c = (*f).view().coeff(count(n, "index"))
    }

    /// Sets the coefficient of `x^n`.
    fn fmpq_poly_set_coeff_fmpq(f: *mut fmpq_poly_struct, n: slong, c: *const fmpq) {
        (*f).edit(|f| f.set_coeff(count(n, "index"), &*c))
    }

    /// Sets the coefficient of `x^n`.
    fn fmpq_poly_set_coeff_si(f: *mut fmpq_poly_struct, n: slong, c: slong) {
        (*f).edit(|f| f.set_coeff(count(n, "index"), &Int::from(c).into()))
    }

    /// The resultant, which is zero if either polynomial is.
    fn fmpq_poly_resultant(r: *mut fmpq, f: *const fmpq_poly_struct, g: *const fmpq_poly_struct) {
        *r = (*f).view().resultant(&(*g).view())
    }

    /// `value = f(point)`.
    fn fmpq_poly_evaluate_fmpq(value: *mut fmpq, f: *const fmpq_poly_struct, point: *const fmpq) {
        *value = (*f).view().evaluate(&*point)
    }

    /// A random polynomial of at most `len` coefficients, whose numerators and denominator have at most
    /// `bits` bits.
    fn fmpq_poly_randtest(f: *mut fmpq_poly_struct, state: *mut flint_rand_struct, len: slong, bits: flint_bitcnt_t) {
        let rng = (*state).rng();
        let num = rng.test_vector(count(len, "length"), |rng| Int::test_signed(rng, bits));
        (*f).set(DenseRational::scaled(&fmpq::new(&Int::ONE, &Int::test_nonzero(rng, bits.max(1))), num));
    }
}
