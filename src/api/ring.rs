//! Rings of polynomials in named variables.

use std::sync::Arc;

use super::Polynomial;
use crate::domains::finite::{FinitePolys, FiniteRing};
use crate::monomial::{BlockKind, Order};
use crate::mpoly::text::Names;
use crate::mpoly::{Poly, PolyRing};
use crate::ring::{Int, Integers};
use crate::runtime::{Error, ErrorKind, catch, raise};

/// The polynomials in some variables, whose terms are in lexicographic order. Clones are cheap, and
/// rings with equal variables and coefficients are equal.
#[derive(Clone, Debug)]
pub struct PolynomialRing(Arc<Description>);

#[derive(Debug)]
struct Description {
    variables: Vec<String>,
    modulus: Int,
    polys: Polys,
}

#[derive(Debug)]
pub(super) enum Polys {
    Integers(PolyRing<Integers>),
    Residues(Box<FinitePolys>),
}

/// Evaluates the body with something that has the methods of a `PolyRing`.
macro_rules! with_polys {
    ($ring:expr, |$polys:ident| $body:expr) => {
        match $ring.polys() {
            super::ring::Polys::Integers($polys) => $body,
            super::ring::Polys::Residues($polys) => $body,
        }
    };
}
pub(super) use with_polys;

impl PolynomialRing {
    /// The polynomials with integer coefficients. The names must be distinct, and not empty.
    pub fn over_integers(variables: &[&str]) -> Result<Self, Error> {
        catch(|| Self::new(variables, Int::ZERO, |order| Polys::Integers(PolyRing { ring: Integers, order })))
    }

    /// The polynomials modulo a positive integer of any size, which is given by its decimal digits.
    /// GCDs and factorizations need a prime.
    ///
    /// ```
    /// let ring = chert::PolynomialRing::modulo("5", &["x"])?;
    /// assert_eq!(ring.parse("x^2+1")?.factor()?.to_string(), "(x+2)*(x+3)");
    /// # Ok::<(), chert::Error>(())
    /// ```
    pub fn modulo(modulus: &str, variables: &[&str]) -> Result<Self, Error> {
        catch(|| {
            let modulus = Int::parse(modulus.as_bytes(), 10);
            let ring = FiniteRing::modulo(&modulus);
            Self::new(variables, modulus, |order| Polys::Residues(FinitePolys::new(ring, order).into()))
        })
    }

    fn new(variables: &[&str], modulus: Int, polys: impl FnOnce(Arc<Order>) -> Polys) -> Self {
        let mut seen = std::collections::BTreeSet::from([""]);
        if let Some(name) = variables.iter().find(|name| !seen.insert(name)) {
            raise(ErrorKind::InvalidArgument, format!("the name `{name}` is empty or is given twice"));
        }
        let polys = polys(Arc::new(Order::new(BlockKind::Lex, variables.len())));
        let variables = variables.iter().map(|&name| name.into()).collect();
        Self(Arc::new(Description { variables, modulus, polys }))
    }

    /// The names of the variables, the most significant first.
    pub fn variables(&self) -> &[String] {
        &self.0.variables
    }

    /// The value of an expression in integers, the variables, `+ - * / ^` and brackets.
    ///
    /// ```
    /// let ring = chert::PolynomialRing::over_integers(&["x", "y"])?;
    /// assert_eq!(ring.parse("(x**2 - y**2) / (x - y)")?.to_string(), "x+y");
    /// assert_eq!(ring.parse("x + z").unwrap_err().to_string(), "unknown name `z` at line 1, column 5");
    /// # Ok::<(), chert::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Polynomial, Error> {
        let terms = catch(|| self.with_names(|names| with_polys!(self, |polys| polys.parse(text, names))))??;
        Ok(self.polynomial(terms))
    }

    pub(super) fn polys(&self) -> &Polys {
        &self.0.polys
    }

    pub(super) fn polynomial(&self, terms: Poly<Int>) -> Polynomial {
        Polynomial { ring: self.clone(), terms }
    }

    pub(super) fn with_names<T>(&self, read: impl FnOnce(Names<'_>) -> T) -> T {
        read(Names::Given(&self.0.variables.iter().map(String::as_bytes).collect::<Vec<_>>()))
    }

    pub(super) fn index_of(&self, variable: &str) -> usize {
        let index = self.0.variables.iter().position(|name| name == variable);
        index.unwrap_or_else(|| {
            raise(ErrorKind::InvalidArgument, format!("there is no variable `{variable}`"))
        })
    }
}

impl PartialEq for PolynomialRing {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.0.variables == other.0.variables && self.0.modulus == other.0.modulus)
    }
}

impl Eq for PolynomialRing {}
