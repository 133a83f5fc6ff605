//! The finite rings whose elements do not fit a word: Z/n, and the extensions of Z/p.
//!
//! They are one type, so that the algorithms are compiled once for them all. It picks a [`Form`] for
//! each slice operation, and an element of up to four words takes no allocation.

mod coordinates;
mod products;
mod residues;
mod ring;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use once_cell::race::OnceBool;

use crate::ring::{Int, Zn};
use coordinates::{Long, Short};
use residues::{Montgomery, Remainders};

/// The most words that an element holds in itself.
const INLINE_WORDS: usize = 4;

/// A ring that needs several words for an element. Clones are cheap.
#[derive(Clone, Debug)]
pub struct Multiword(Arc<Description>);

/// An element, in a form that only its ring can read. A ring uses one of the two fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Element {
    inline: [u64; INLINE_WORDS],
    spilled: Int,
}

impl Element {
    #[inline(always)]
    fn inline(inline: [u64; INLINE_WORDS]) -> Self {
        Self { inline, spilled: Int::ZERO }
    }

    /// For a ring with a [radix](Multiword::has_radix): a residue over that.
    #[inline(always)]
    pub fn with_limbs(residue: &[u64]) -> Self {
        Self::inline(std::array::from_fn(|i| residue.get(i).copied().unwrap_or(0)))
    }

    /// The inverse of that.
    #[inline(always)]
    pub fn limbs(&self) -> &[u64] {
        &self.inline
    }

    #[inline(always)]
    fn spilled(spilled: Int) -> Self {
        Self { inline: [0; INLINE_WORDS], spilled }
    }
}

#[derive(Debug)]
struct Description {
    characteristic: Int,
    degree: usize,
    form: AnyForm,
    one: Element,
    is_field: OnceBool,
}

/// The arithmetic of one representation. An element's *digits* are the limbs of its coordinates over
/// Z/n, the constant first and each as long as `n`. Zeros at their end may be missing.
trait Form: Clone + 'static {
    /// An unreduced sum of fewer than 2^64 products.
    type Sum: Clone + Default;

    fn element(&self, digits: &[u64]) -> Element;
    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T;

    fn add(&self, a: &Element, b: &Element) -> Element;
    fn sub(&self, a: &Element, b: &Element) -> Element;
    fn invert(&self, a: &Element) -> Option<Element>;

    fn add_product(&self, sum: &mut Self::Sum, a: &Element, b: &Element);
    fn reduce(&self, sum: Self::Sum) -> Element;

    /// The time for [`Self::add_product`], roughly.
    fn nanoseconds(&self) -> f64;

    #[inline(always)]
    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Element, &'a Element)>) -> Element {
        let mut sum = Self::Sum::default();
        for (a, b) in pairs {
            self.add_product(&mut sum, a, b);
        }
        self.reduce(sum)
    }

    #[inline]
    fn mul(&self, a: &Element, b: &Element) -> Element {
        self.dot([(a, b)])
    }
}

#[derive(Debug)]
enum AnyForm {
    TwoLimbs(Montgomery<2>),
    FourLimbs(Montgomery<4>),
    Remainders(Remainders),
    Quadratic(Short<2>),
    Cubic(Short<3>),
    Quartic(Short<4>),
    UpToEight(Short<8>),
    UpToSixteen(Short<16>),
    OverWords(Long<Zn>),
    OverLimbs(Long<Multiword>),
}

/// Evaluates the body with the ring's [`Form`].
macro_rules! with_form {
    ($ring:expr, |$form:ident| $body:expr) => {
        with_form!(@each &$ring.0.form, $form, $body,
            TwoLimbs FourLimbs Remainders Quadratic Cubic Quartic UpToEight UpToSixteen OverWords OverLimbs)
    };
    (@each $any:expr, $form:ident, $body:expr, $($variant:ident)*) => {
        match $any {
            $($crate::finite_field::multiword::AnyForm::$variant($form) => $body,)*
        }
    };
}
use with_form;

impl Multiword {
    /// Z/n, for `n > 1`.
    pub fn modulo(n: &Int) -> Self {
        assert!(*n > Int::ONE);
        let form = match n.limbs().len() {
            ..=2 if n.is_odd() => AnyForm::TwoLimbs(Montgomery::new(n)),
            ..=INLINE_WORDS if n.is_odd() => AnyForm::FourLimbs(Montgomery::new(n)),
            _ => AnyForm::Remainders(Remainders(n.clone())),
        };
        Self::new(n, 1, form)
    }

    /// Z/p with a root of an irreducible polynomial, which is given by residues.
    pub fn extension(p: &Int, polynomial: &[Int]) -> Self {
        let form = match p.to_u64().map(Zn::new) {
            Some(base) => match Long::new(base, polynomial) {
                long if polynomial.len() == 3 => AnyForm::Quadratic(Short::new(long)),
                long if polynomial.len() == 4 => AnyForm::Cubic(Short::new(long)),
                long if polynomial.len() == 5 => AnyForm::Quartic(Short::new(long)),
                long if polynomial.len() <= 9 => AnyForm::UpToEight(Short::new(long)),
                long if polynomial.len() <= 17 => AnyForm::UpToSixteen(Short::new(long)),
                long => AnyForm::OverWords(long),
            },
            None => AnyForm::OverLimbs(Long::new(Self::modulo(p), polynomial)),
        };
        Self::new(p, polynomial.len() - 1, form)
    }

    fn new(n: &Int, degree: usize, form: AnyForm) -> Self {
        let one = with_form!(@each &form, form, form.element(&[1]),
            TwoLimbs FourLimbs Remainders Quadratic Cubic Quartic UpToEight UpToSixteen OverWords OverLimbs);
        let (characteristic, is_field) = (n.clone(), OnceBool::new());
        Self(Arc::new(Description { characteristic, degree, form, one, is_field }))
    }

    /// The element whose reduced coordinates have these limbs: the constant first, and each as long as
    /// the characteristic. Zeros at the end may be missing.
    #[inline(never)]
    pub fn element(&self, digits: &[u64]) -> Element {
        with_form!(self, |form| form.element(digits))
    }

    /// Calls `read` with those limbs.
    #[inline(never)]
    pub fn read_digits(&self, a: &Element, read: &mut dyn FnMut(&[u64])) {
        with_form!(self, |form| form.with_digits(a, read))
    }

    /// The integer that has them as its limbs: in Z/n, the residue.
    pub fn digits(&self, a: &Element) -> Int {
        with_form!(self, |form| form.with_digits(a, |digits| Int::from_limbs(false, digits)))
    }

    /// The characteristic.
    #[inline]
    pub fn modulus(&self) -> &Int {
        &self.0.characteristic
    }

    /// Whether this is Z/n in Montgomery's form.
    #[inline]
    pub fn has_radix(&self) -> bool {
        matches!(self.0.form, AnyForm::TwoLimbs(_) | AnyForm::FourLimbs(_))
    }

    /// Whether no operation allocates.
    pub fn is_inline(&self) -> bool {
        self.0.one.spilled.is_zero()
    }
}
