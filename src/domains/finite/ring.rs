//! The arithmetic of single elements.

use std::hint::select_unpredictable;
use std::sync::Arc;

use super::carrier::with_carrier;
use super::code::{Adder, Code};
use super::{Carried, Carrier};
use crate::finite_field::{Gf, Multiword};
use crate::mpoly::prelude::*;
use crate::upoly;
use crate::upoly::GcdDomain;
use crate::upoly::factor::finite::is_irreducible;

/// Z/n, or Z/p with the root of a polynomial. Clones are cheap.
#[derive(Clone, Debug)]
pub struct FiniteRing {
    description: Arc<Description>,
    /// If every code is a small integer.
    adder: Option<Adder>,
    /// Whether text shows every coefficient, even a one.
    pub(super) is_explicit: bool,
}

#[derive(Debug)]
struct Description {
    characteristic: Int,
    one: Int,
    carrier: Carrier,
    root: Option<Root>,
}

/// The generator of a field, which may have degree one.
#[derive(Debug)]
pub(super) struct Root {
    pub name: Vec<u8>,
    pub code: Code,
    base: Zn,
    polynomial: Vec<u64>,
}

impl FiniteRing {
    /// Z/n, for a positive `n`.
    pub fn modulo(n: &Int) -> Self {
        let carrier = match n.to_u64() {
            Some(n) => Carrier::Word(Zn::new(n)),
            None if n.is_negative() => raise(ErrorKind::InvalidArgument, "the modulus is negative"),
            None => Carrier::Multiword(Multiword::modulo(n)),
        };
        Self::new(n.clone(), carrier, None)
    }

    /// Z/p with a root of `polynomial`, which text calls `name`. It is an error if that is no field.
    pub fn extension(base: Zn, polynomial: &[u64], name: &[u8]) -> Self {
        let p = base.modulus().n;
        base.require_domain();
        if !is_irreducible(&base, polynomial) {
            raise(ErrorKind::InvalidArgument, "the defining polynomial is not irreducible");
        }
        let multiword = || {
            let residues = memory::collect(polynomial.iter().map(|&c| c.into()));
            Carrier::Multiword(Multiword::extension(&p.into(), &residues))
        };
        let carrier = match polynomial.len() {
            2 => Carrier::Word(base),
            _ => Gf::with_polynomial(base, polynomial).map_or_else(multiword, Carrier::Packed),
        };
        let code = Code::new(p, polynomial.len() - 1);
        let root = Root { name: name.to_vec(), code, base, polynomial: polynomial.to_vec() };
        Self::new(p.into(), carrier, Some(root))
    }

    fn new(characteristic: Int, carrier: Carrier, root: Option<Root>) -> Self {
        let degree = root.as_ref().map_or(1, |root| root.code.degree);
        let adder = characteristic.to_u64().and_then(|p| Adder::new(Code::new(p, degree), p));
        let one = with_carrier!(&carrier, |ring| ring.encode(&ring.one()));
        let description = Arc::new(Description { characteristic, one, carrier, root });
        Self { description, adder, is_explicit: false }
    }

    /// The ring that does the work.
    pub fn carrier(&self) -> &Carrier {
        &self.description.carrier
    }

    /// Whether the characteristic is prime.
    #[inline]
    pub fn is_field(&self) -> bool {
        with_carrier!(self.carrier(), |ring| ring.is_field())
    }

    /// The characteristic.
    pub fn modulus(&self) -> &Int {
        &self.description.characteristic
    }

    pub(super) fn root(&self) -> Option<&Root> {
        self.description.root.as_ref()
    }

    /// The value of a polynomial of residues at the root, or in Z/n at zero.
    pub fn element(&self, polynomial: &[u64]) -> Int {
        match self.root() {
            Some(root) if polynomial.len() <= root.code.degree => root.code.pack(polynomial),
            Some(root) => root.code.pack(&upoly::rem(&root.base, polynomial, &root.polynomial)),
            None => self.int(&polynomial.first().map_or(Int::ZERO, |&constant| constant.into())),
        }
    }

    /// The least such polynomial for an element, where the characteristic fits a word.
    pub fn polynomial(&self, a: &Int) -> Vec<u64> {
        match self.root() {
            Some(root) => root.code.unpack(a, |coordinates| upoly::trimmed(&root.base, coordinates).to_vec()),
            None => a.limbs().to_vec(),
        }
    }

    /// Z/p, if this field has a root. Otherwise it is an error.
    pub fn prime_field(&self) -> &Zn {
        &self.root().unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "the ring has no generator")).base
    }

    /// The value of a dense polynomial at a point.
    pub fn dense_value(&self, a: &[Int], point: &Int) -> Int {
        with_carrier!(self.carrier(), |ring| {
            ring.encode(&upoly::evaluate(ring, &ring.decode_all(a), &ring.decode(point)))
        })
    }

    /// The resultant of two dense polynomials.
    pub fn dense_resultant(&self, a: &[Int], b: &[Int]) -> Int {
        with_carrier!(self.carrier(), |ring| {
            ring.encode(&super::dense_resultant(ring, &ring.decode_all(a), &ring.decode_all(b)))
        })
    }

    /// Whether codes are residues beyond a word, for which GMP is faster than a trip to the carrier.
    #[inline]
    pub(super) fn has_long_residues(&self) -> bool {
        self.root().is_none() && matches!(self.carrier(), Carrier::Multiword(_))
    }

    #[inline]
    fn sum(&self, a: &Int, b: &Int, minus: bool) -> Int {
        self.quick_sum([a, b], [true; 2], minus).unwrap_or_else(|| self.long_sum(a, b, minus))
    }

    #[inline(never)]
    fn long_sum(&self, a: &Int, b: &Int, minus: bool) -> Int {
        let Some(Root { code, base, .. }) = self.root() else {
            return if minus { a.sub_mod(b, self.modulus()) } else { a.add_mod(b, self.modulus()) };
        };
        let (a, b) = (&*a.limbs(), &*b.limbs());
        code.pack_with(|i| {
            let (x, y) = (code.long_digit(a, i), code.long_digit(b, i));
            if minus { base.sub(&x, &y) } else { base.add(&x, &y) }
        })
    }
}

impl Ring for FiniteRing {
    type Elem = Int;

    #[inline]
    fn int(&self, value: &Int) -> Int {
        match (self.root(), self.carrier()) {
            (Some(root), _) => root.code.pack(&[root.base.int(value)]),
            (None, Carrier::Word(ring)) => ring.int(value).into(),
            (None, _) => value.modulo(self.modulus()),
        }
    }

    fn characteristic(&self) -> Int {
        self.modulus().clone()
    }

    #[inline]
    fn one(&self) -> Int {
        self.description.one.clone()
    }

    #[inline]
    fn is_one(&self, a: &Int) -> bool {
        *a == self.description.one
    }

    #[inline]
    fn is_zero(&self, a: &Int) -> bool {
        a.is_zero()
    }

    #[inline(always)]
    fn quick_sum(&self, [a, b]: [&Int; 2], [keep_a, keep_b]: [bool; 2], minus: bool) -> Option<Int> {
        let or_zero = |keep, code: &Int| Some(select_unpredictable(keep, code.small()?, 0) as u64);
        let sum = self.adder?.sum(or_zero(keep_a, a)?, or_zero(keep_b, b)?, minus);
        Some((sum & Int::SMALL_MAX as u64).into())
    }

    #[inline]
    fn add(&self, a: &Int, b: &Int) -> Int {
        self.sum(a, b, false)
    }

    #[inline]
    fn sub(&self, a: &Int, b: &Int) -> Int {
        self.sum(a, b, true)
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        if self.has_long_residues() {
            return (a * b).modulo(self.modulus());
        }
        with_carrier!(self.carrier(), |ring| ring.encode(&ring.mul(&ring.decode(a), &ring.decode(b))))
    }

    fn try_inv(&self, a: &Int) -> Option<Int> {
        with_carrier!(self.carrier(), |ring| Some(ring.encode(&ring.try_inv(&ring.decode(a))?)))
    }

    fn sample(&self, rng: &mut Rng) -> Int {
        with_carrier!(self.carrier(), |ring| ring.encode(&ring.sample(rng)))
    }

    fn pow(&self, base: &Int, exponent: u64) -> Int {
        with_carrier!(self.carrier(), |ring| ring.encode(&ring.pow(&ring.decode(base), exponent)))
    }

    fn scale(&self, target: &mut [Int], factor: &Int) {
        /// Elements that stay in the cache on their way there and back.
        const BLOCK: usize = 512;
        with_carrier!(self.carrier(), |ring| {
            let factor = ring.decode(factor);
            for block in target.chunks_mut(BLOCK) {
                let mut values: Vec<_> = block.iter().map(|code| ring.decode_multiple(code)).collect();
                ring.scale(&mut values, &factor);
                block.iter_mut().zip(&values).for_each(|(code, value)| *code = ring.encode_multiple(value));
            }
        })
    }
}
