//! Polynomials over a [`FiniteRing`].

use std::ops::Deref;
use std::sync::Arc;

use super::carrier::{Decoded, Encode, with_carrier};
use super::{Carried, Carrier, FiniteRing};
use crate::factor::{self, Factorization};
use crate::finite_field::{Gf, Multiword};
use crate::gcd;
use crate::monomial::Order;
use crate::mpoly::prelude::*;
use crate::mpoly::{Destination, Target, div, mul};

/// The methods of a [`PolyRing`]: those that any ring has, on the terms as they are stored, and
/// the others by way of the carrier.
#[derive(Clone, Debug)]
pub struct FinitePolys {
    stored: PolyRing<FiniteRing>,
    carrier: Carrier<PolyRing<Zn>, PolyRing<Gf>, PolyRing<Multiword>>,
}

impl Deref for FinitePolys {
    type Target = PolyRing<FiniteRing>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.stored
    }
}

type Terms<'a> = View<'a, Int>;

/// So many products for each term of the result cost more than its division by the modulus.
const DENSE_OVERLAP: usize = 32;

/// The type of a parameter of some kind, and how it reaches the carrier: first what owns the
/// decoded coefficients, and then what the method takes.
#[rustfmt::skip]
macro_rules! parameter {
    (type poly) => { Terms<'_> };
    (type polys) => { &[Terms<'_>] };
    (type element) => { &Int };
    (type ring) => { &Self };
    (type ($type:ty)) => { $type };
    (decode $ring:expr, $name:ident: poly) => { Decoded::new($ring, $name) };
    (decode $ring:expr, $name:ident: polys) => { Decoded::all($ring, $name) };
    (decode $ring:expr, $name:ident: element) => { &$ring.decode($name) };
    (decode $ring:expr, $name:ident: ring) => { &$name.over(Clone::clone($ring)) };
    (decode $ring:expr, $name:ident: $other:tt) => { $name };
    (pass $name:ident: poly) => { $name.view() };
    (pass $name:ident: polys) => { &Decoded::views(&$name) };
    (pass $name:ident: $other:tt) => { $name };
}

/// Defines methods that are the carrier's of the same name.
macro_rules! carried {
    ($(fn $method:ident($($name:ident: $kind:tt),*) -> $result:ty;)*) => {$(
        #[doc = concat!("As [`PolyRing::", stringify!($method), "`].")]
        pub fn $method(&self, $($name: parameter!(type $kind)),*) -> $result {
            with_carrier!(&self.carrier, |polys| {
                $(let $name = parameter!(decode &polys.ring, $name: $kind);)*
                polys.$method($(parameter!(pass $name: $kind)),*).encoded(&polys.ring)
            })
        }
    )*};
}

/// Likewise for divisions. Their results are linear in the dividend, which so needs no true decoding.
macro_rules! divisions {
    ($(fn $method:ident -> $result:ty;)*) => {$(
        #[doc = concat!("As [`PolyRing::", stringify!($method), "`].")]
        pub fn $method(&self, a: Terms<'_>, b: Terms<'_>) -> $result {
            with_carrier!(&self.carrier, |polys| {
                let (a, b) = (Decoded::multiple(&polys.ring, a), Decoded::new(&polys.ring, b));
                polys.$method(a.view(), b.view()).encoded_as::<true>(&polys.ring)
            })
        }
    )*};
}

impl FinitePolys {
    pub fn new(ring: FiniteRing, order: Arc<Order>) -> Self {
        let stored = PolyRing { ring, order };
        let carrier = match stored.ring.carrier().clone() {
            Carrier::Word(ring) => Carrier::Word(stored.over(ring)),
            Carrier::Packed(ring) => Carrier::Packed(stored.over(ring)),
            Carrier::Multiword(ring) => Carrier::Multiword(stored.over(ring)),
        };
        Self { stored, carrier }
    }

    carried! {
        fn mul_by(a: poly, b: poly, methods: (&[mul::Method])) -> Option<Poly<Int>>;
        fn pow(a: poly, exponent: (u64)) -> Poly<Int>;
        fn pow_int(a: poly, exponent: (&Int)) -> Poly<Int>;
        fn sqrt(a: poly) -> Option<Poly<Int>>;
        fn quadratic_root(a: poly, b: poly) -> Option<Poly<Int>>;

        fn divides_by(a: poly, b: poly, methods: (&[div::Method])) -> Outcome<Poly<Int>>;
        fn div_monagan_pearce(a: poly, b: poly) -> Poly<Int>;
        fn div_rem_monagan_pearce(a: poly, b: poly) -> (Poly<Int>, Poly<Int>);
        fn div_rem_list(a: poly, divisors: polys) -> (Vec<Poly<Int>>, Poly<Int>);

        fn gcd_by(a: poly, b: poly, methods: (&[gcd::Method])) -> Poly<Int>;
        fn gcd_cofactors(a: poly, b: poly) -> [Poly<Int>; 3];
        fn cancel(a: poly, b: poly) -> Option<[Poly<Int>; 3]>;
        fn content_in(a: poly, vars: (&[usize])) -> Poly<Int>;
        fn resultant(a: poly, b: poly, var: (usize)) -> Poly<Int>;
        fn discriminant(a: poly, var: (usize)) -> Poly<Int>;

        fn factor_by(a: poly, methods: (&[factor::Method])) -> Factorization<Int>;
        fn factor_squarefree(a: poly) -> Factorization<Int>;
        fn factor_content(a: poly) -> Factorization<Int>;

        fn compose(a: poly, images: polys, target: ring) -> Poly<Int>;
        fn compose_horner(a: poly, images: polys, target: ring) -> Poly<Int>;
        fn compose_geobucket(a: poly, images: polys, target: ring) -> Poly<Int>;
        fn rename(a: poly, images: (&[Option<usize>]), target: ring) -> Poly<Int>;
        fn evaluate_one(a: poly, var: (usize), value: element) -> Poly<Int>;
        fn s_polynomial(f: poly, g: poly) -> Poly<Int>;
        fn reduce(a: poly, divisors: polys) -> Poly<Int>;
        fn distinct_generators(polys: polys) -> Vec<Poly<Int>>;
        fn is_autoreduced(polys: polys) -> bool;
        fn reduced_basis(basis: polys) -> Vec<Poly<Int>>;
        fn is_groebner(polys: polys) -> bool;
    }

    divisions! {
        fn divides -> Option<Poly<Int>>;
        fn div -> Poly<Int>;
        fn div_rem -> (Poly<Int>, Poly<Int>);
    }

    /// As [`PolyRing::gcd`]. With zero or a single term, no coefficient needs the carrier.
    pub fn gcd(&self, a: Terms<'_>, b: Terms<'_>) -> Poly<Int> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        match (short.len(), long.len()) {
            (0, 0) => long.to_poly(),
            (0, 1) | (1, _) if self.ring.is_field() => {
                self.common_monomial(if short.is_empty() { long } else { short }, long)
            }
            (0, _) if self.ring.is_one(&long.coeffs[0]) => long.to_poly(),
            _ => self.gcd_by(a, b, &[]),
        }
    }

    /// As [`PolyRing::gcd_to`].
    pub fn gcd_to(&self, target: Target<'_, '_, Int>, b: Terms<'_>) {
        target.replace(|_, a| Some(self.gcd(a, b)));
    }

    /// As [`PolyRing::gcd_cofactors_to`].
    pub fn gcd_cofactors_to(&self, gcd: &mut Poly<Int>, [a, b]: [Target<'_, '_, Int>; 2]) {
        let [common, first, second] = self.gcd_cofactors(a.operand(), b.operand());
        *gcd = (a.commit(first), b.commit(second), common).2;
    }

    /// As [`PolyRing::divides_to`].
    pub fn divides_to(&self, target: Target<'_, '_, Int>, b: Terms<'_>) -> bool {
        target.replace(|_, a| self.divides(a, b))
    }

    /// As [`PolyRing::composite_cofactors`].
    #[inline]
    pub fn composite_cofactors(&self, a: Terms<'_>, b: Terms<'_>) -> Option<[Poly<Int>; 3]> {
        if self.ring.is_field() {
            return None;
        }
        with_carrier!(&self.carrier, |polys| {
            let [a, b] = [a, b].map(|terms| Decoded::new(&polys.ring, terms));
            polys.composite_cofactors(a.view(), b.view()).encoded(&polys.ring)
        })
    }

    /// As [`PolyRing::is_composite_remainder`].
    #[inline]
    pub fn is_composite_remainder(&self, a: Terms<'_>, divisors: &[Terms<'_>]) -> bool {
        !self.ring.is_field() && self.is_own_remainder(a, divisors)
    }

    /// As [`PolyRing::factor`]. A single term needs no carrier.
    pub fn factor(&self, a: Terms<'_>) -> Factorization<Int> {
        match a.len() <= 1 {
            true => self.factors_of_term(a),
            false => self.factor_by(a, &[]),
        }
    }

    /// `a b`.
    pub fn mul(&self, a: Terms<'_>, b: Terms<'_>) -> Poly<Int> {
        let mut product = Poly::default();
        self.mul_to(Destination::Spare(&mut product, a), b);
        product
    }

    /// As [`PolyRing::mul_to`]. A single term needs no carrier.
    pub fn mul_to(&self, target: Target<'_, '_, Int>, b: Terms<'_>) {
        match target {
            Destination::Operand(a) if b.len() == 1 => self.mul_term_assign(a, b),
            Destination::Spare(product, a) if a.len() == 1 || b.len() == 1 => {
                let (term, other) = if a.len() == 1 { (a, b) } else { (b, a) };
                product.assign(other);
                self.mul_term_assign(product, term);
            }
            target => {
                _ = target
                    .replace(|spare, a| (drop(std::mem::take(spare)), Some(self.carried_product(a, b))).1)
            }
        }
    }

    fn carried_product(&self, a: Terms<'_>, b: Terms<'_>) -> Poly<Int> {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        self.integer_product(a, b).unwrap_or_else(|| {
            with_carrier!(&self.carrier, |polys| {
                let (ring, first) = (&polys.ring, Decoded::new(&polys.ring, a));
                if std::ptr::eq(a.coeffs, b.coeffs) && a.exps == b.exps {
                    return polys.mul(first.view(), first.view()).encoded(ring);
                }
                polys.mul(first.view(), Decoded::multiple(ring, b).view()).encoded_as::<true>(ring)
            })
        })
    }

    /// The product over Z, reduced. That is faster when the residues are small beside a large
    /// modulus or too long for fixed limbs, and when there are many products for each to be reduced.
    fn integer_product(&self, a: Terms<'_>, b: Terms<'_>) -> Option<Poly<Int>> {
        let (Carrier::Multiword(carrier), true) = (&self.carrier, self.ring.has_long_residues()) else {
            return None;
        };
        let (n, _modes) = (self.ring.modulus(), StandardModes::enter());
        let half = n >> 1;
        let lift = |c: &Int| if *c > half { c - n } else { c.clone() };
        let bits = |a: Terms<'_>| {
            let mut sizes = a.coeffs.iter().map(|c| lift(c).bits());
            sizes.try_fold(0, |most, bits| (2 * bits <= n.bits()).then_some(bits.max(most)))
        };
        let is_dense = || {
            let extents =
                self.degrees(a).into_iter().zip(self.degrees(b)).map(|(x, y)| x as f64 + y as f64 + 1.0);
            a.len() >= DENSE_OVERLAP
                && DENSE_OVERLAP as f64 * extents.product::<f64>() <= a.len() as f64 * b.len() as f64
        };
        if carrier.ring.is_inline() && bits(a).and_then(|_| bits(b)).is_none() && !is_dense() {
            return None;
        }
        let mut product = self.over(Integers).mul(a.map(lift).view(), b.map(lift).view());
        for coeff in product.coeffs.iter_mut().filter(|coeff| coeff.is_negative() || **coeff >= *n) {
            *coeff = coeff.modulo(n);
        }
        self.drop_zeros(&mut product);
        Some(product)
    }

    /// As [`PolyRing::scale`].
    pub fn scale(&self, a: Terms<'_>, factor: &Int) -> Poly<Int> {
        let mut scaled = a.to_poly();
        self.scale_assign(&mut scaled, factor);
        scaled
    }

    /// As [`PolyRing::evaluate`].
    pub fn evaluate(&self, a: Terms<'_>, point: &[Int]) -> Int {
        with_carrier!(&self.carrier, |polys| {
            let ring = &polys.ring;
            ring.encode(&polys.evaluate(Decoded::new(ring, a).view(), &ring.decode_all(point)))
        })
    }

    /// As [`PolyRing::compose_dense`].
    pub fn compose_dense(&self, a: Terms<'_>, images: &[&[Int]]) -> Vec<Int> {
        with_carrier!(&self.carrier, |polys| {
            let ring = &polys.ring;
            let images = memory::collect(images.iter().map(|image| ring.decode_all(image)));
            let images = memory::collect(images.iter().map(Vec::as_slice));
            ring.encode_all(polys.compose_dense(Decoded::new(ring, a).view(), &images))
        })
    }

    /// As [`PolyRing::univariate_resultant`].
    pub fn univariate_resultant<'a>(
        &self,
        a: impl IntoIterator<Item = (Int, Terms<'a>)>,
        b: impl IntoIterator<Item = (Int, Terms<'a>)>,
    ) -> Poly<Int> {
        let ((x, a), (y, b)): ((Vec<_>, Vec<_>), (Vec<_>, Vec<_>)) =
            (a.into_iter().unzip(), b.into_iter().unzip());
        with_carrier!(&self.carrier, |polys| {
            let [a, b] = [&a, &b].map(|coeffs| Decoded::all(&polys.ring, coeffs));
            let (a, b) = (x.into_iter().zip(Decoded::views(&a)), y.into_iter().zip(Decoded::views(&b)));
            polys.univariate_resultant(a, b).encoded(&polys.ring)
        })
    }

    /// As [`PolyRing::univariate_discriminant`].
    pub fn univariate_discriminant<'a>(&self, a: impl IntoIterator<Item = (Int, Terms<'a>)>) -> Poly<Int> {
        let (exponents, a): (Vec<_>, Vec<_>) = a.into_iter().unzip();
        with_carrier!(&self.carrier, |polys| {
            let a = Decoded::all(&polys.ring, &a);
            polys.univariate_discriminant(exponents.into_iter().zip(Decoded::views(&a))).encoded(&polys.ring)
        })
    }

    /// As [`PolyRing::buchberger`]. The limits see no coefficient.
    pub fn buchberger(
        &self,
        generators: &[Terms<'_>],
        allows: impl Fn(usize, View<'_, ()>) -> bool,
    ) -> (Vec<Poly<Int>>, bool) {
        with_carrier!(&self.carrier, |polys| {
            let generators = Decoded::all(&polys.ring, generators);
            let allows = |len, a: View<'_, _>| {
                allows(len, View { coeffs: &vec![(); a.len()], exps: a.exps, bits: a.bits })
            };
            polys.buchberger(&Decoded::views(&generators), allows).encoded(&polys.ring)
        })
    }
}
