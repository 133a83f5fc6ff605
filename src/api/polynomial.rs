//! Polynomials, and their factorizations.

use std::fmt;

use super::PolynomialRing;
use super::ring::with_polys;
use crate::mpoly::{Poly, View};
use crate::ring::Int;
use crate::runtime::{Error, ErrorKind, catch, raise};

/// A polynomial in a [`PolynomialRing`]. It is displayed in the text that [`PolynomialRing::parse`] reads.
///
/// An operation fails if its operands have different rings, if its result is too large, or if it
/// reaches one of the thread's limits.
#[derive(Clone)]
pub struct Polynomial {
    pub(super) ring: PolynomialRing,
    pub(super) terms: Poly<Int>,
}

/// Defines methods on two polynomials that are a `PolyRing`'s.
macro_rules! binary {
    ($($(#[$doc:meta])* $method:ident;)*) => {$(
        $(#[$doc])*
        pub fn $method(&self, other: &Self) -> Result<Self, Error> {
            self.derive(|a| with_polys!(self.ring, |polys| polys.$method(a, self.operand(other))))
        }
    )*};
}

impl Polynomial {
    pub fn ring(&self) -> &PolynomialRing {
        &self.ring
    }

    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The terms, from the leading one down.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Self> {
        (0..self.term_count()).map(|i| self.ring.polynomial(self.terms.view().slice(i..i + 1).to_poly()))
    }

    /// The degree in a variable, or none for zero.
    pub fn degree(&self, variable: &str) -> Result<Option<u64>, Error> {
        catch(|| {
            let degree = with_polys!(self.ring, |polys| polys
                .degree_int(self.terms.view(), self.ring.index_of(variable)));
            (!self.is_zero()).then(|| fitting(&degree))
        })
    }

    binary! {
        /// The sum.
        add;
        /// The difference.
        sub;
        /// The product.
        mul;
        /// The greatest common divisor: monic modulo a prime, and otherwise with a positive leading coefficient.
        gcd;
    }

    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        self.derive(|a| with_polys!(self.ring, |polys| polys.pow(a, exponent)))
    }

    /// The quotient, if it is a polynomial.
    ///
    /// ```
    /// let ring = chert::PolynomialRing::over_integers(&["x"])?;
    /// let (f, g) = (ring.parse("x^2-1")?, ring.parse("x+1")?);
    /// assert_eq!(f.checked_div(&g)?, Some(ring.parse("x-1")?));
    /// assert_eq!(g.checked_div(&f)?, None);
    /// assert_eq!(f.checked_div(&g.sub(&g)?).unwrap_err().kind, chert::ErrorKind::DivisionByZero);
    /// # Ok::<(), chert::Error>(())
    /// ```
    pub fn checked_div(&self, divisor: &Self) -> Result<Option<Self>, Error> {
        let quotient = catch(|| {
            with_polys!(self.ring, |polys| polys.divides(self.terms.view(), self.operand(divisor)))
        })?;
        Ok(quotient.map(|terms| self.ring.polynomial(terms)))
    }

    pub fn derivative(&self, variable: &str) -> Result<Self, Error> {
        self.derive(|a| with_polys!(self.ring, |polys| polys.derivative(a, self.ring.index_of(variable))))
    }

    /// The resultant, which is free of the variable.
    ///
    /// ```
    /// let ring = chert::PolynomialRing::over_integers(&["x", "b", "c"])?;
    /// let f = ring.parse("x^2+b*x+c")?;
    /// let resultant = f.resultant(&f.derivative("x")?, "x")?;
    /// assert_eq!(resultant.to_string(), "-b^2+4*c");
    /// assert_eq!((resultant.degree("b")?, resultant.terms().len()), (Some(2), 2));
    /// # Ok::<(), chert::Error>(())
    /// ```
    pub fn resultant(&self, other: &Self, variable: &str) -> Result<Self, Error> {
        self.derive(|a| {
            let (b, var) = (self.operand(other), self.ring.index_of(variable));
            with_polys!(self.ring, |polys| polys.resultant(a, b, var))
        })
    }

    /// The factorization into irreducible polynomials, which are sorted as FLINT sorts them.
    pub fn factor(&self) -> Result<Factorization, Error> {
        catch(|| {
            with_polys!(self.ring, |polys| {
                let mut found = polys.factor(self.terms.view());
                found
                    .factors
                    .sort_by(|(a, i), (b, j)| i.cmp(j).then_with(|| polys.compare(a.view(), b.view())));
                let power = |(base, exponent)| (self.ring.polynomial(base), fitting(&exponent));
                let powers = found.factors.into_iter().map(power).collect();
                Factorization { constant: self.ring.polynomial(polys.constant(found.constant)), powers }
            })
        })
    }

    fn derive(&self, operation: impl FnOnce(View<'_, Int>) -> Poly<Int>) -> Result<Self, Error> {
        catch(|| self.ring.polynomial(operation(self.terms.view())))
    }

    fn operand<'a>(&self, other: &'a Self) -> View<'a, Int> {
        if self.ring != other.ring {
            raise(ErrorKind::InvalidArgument, "the polynomials belong to different rings");
        }
        other.terms.view()
    }
}

fn fitting(exponent: &Int) -> u64 {
    exponent.to_u64().unwrap_or_else(|| raise(ErrorKind::TooLarge, "an exponent does not fit 64 bits"))
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring
            && with_polys!(self.ring, |polys| polys.equal(self.terms.view(), other.terms.view()))
    }
}

impl Eq for Polynomial {}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self
            .ring
            .with_names(|names| with_polys!(self.ring, |polys| polys.to_text(self.terms.view(), names)));
        f.pad(&String::from_utf8_lossy(&text))
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A constant times powers of distinct irreducible polynomials. It is displayed as that product.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factorization {
    pub constant: Polynomial,
    /// Each base with its exponent.
    pub powers: Vec<(Polynomial, u64)>,
}

impl fmt::Display for Factorization {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let constant = Some(self.constant.to_string()).filter(|text| text != "1" || self.powers.is_empty());
        let powers = self.powers.iter().map(|(base, exponent)| match exponent {
            1 => format!("({base})"),
            _ => format!("({base})^{exponent}"),
        });
        f.pad(&constant.into_iter().chain(powers).collect::<Vec<_>>().join("*"))
    }
}
