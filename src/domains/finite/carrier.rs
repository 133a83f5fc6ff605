//! The rings that do the work, and the way of coefficients to them and back.

use super::code::Code;
use crate::factor::Factorization;
use crate::finite_field::{Gf, Multiword, multiword::Element};
use crate::mpoly::prelude::*;

/// Something of one of three types, one for each carrier.
#[derive(Clone, Debug)]
pub enum Carrier<A = Zn, B = Gf, C = Multiword> {
    /// Z/n for `n` in a word.
    Word(A),
    /// An extension whose elements fit a word.
    Packed(B),
    Multiword(C),
}

/// Evaluates the body with what a [`Carrier`] holds.
macro_rules! with_carrier {
    ($carrier:expr, |$name:ident| $body:expr) => {
        match $carrier {
            $crate::domains::finite::Carrier::Word($name) => $body,
            $crate::domains::finite::Carrier::Packed($name) => $body,
            $crate::domains::finite::Carrier::Multiword($name) => $body,
        }
    };
}
pub(crate) use with_carrier;

/// A ring whose elements have integers that stand for them in a [`FiniteRing`](super::FiniteRing).
pub trait Carried: FiniteField {
    fn decode(&self, code: &Int) -> Self::Elem;
    fn encode(&self, a: &Self::Elem) -> Int;

    /// The element times a fixed unit, which may cost less. A linear map does not mind the unit.
    #[inline(always)]
    fn decode_multiple(&self, code: &Int) -> Self::Elem {
        self.decode(code)
    }

    /// The inverse of that.
    #[inline(always)]
    fn encode_multiple(&self, a: &Self::Elem) -> Int {
        self.encode(a)
    }

    fn decode_all(&self, codes: &[Int]) -> Vec<Self::Elem> {
        memory::collect(codes.iter().map(|code| self.decode(code)))
    }

    fn encode_all(&self, values: Vec<Self::Elem>) -> Vec<Int> {
        convert(values, |value| self.encode(value))
    }
}

/// Words stay in their buffer. A larger one shrinks as the integers grow, so that the two are never
/// whole together.
#[inline]
fn convert<E>(mut values: Vec<E>, encode: impl Fn(&E) -> Int) -> Vec<Int> {
    const CHUNK: usize = 1 << 14;
    if size_of::<E>() == size_of::<Int>() {
        return values.into_iter().map(|value| encode(&value)).collect();
    }
    let mut codes = memory::filled(values.len(), Int::ZERO);
    for (chunk, codes) in codes.chunks_mut(CHUNK).enumerate().rev() {
        checkpoint();
        codes.iter_mut().zip(values.drain(chunk * CHUNK..)).for_each(|(code, value)| *code = encode(&value));
        if chunk % 4 == 3 {
            values.shrink_to_fit();
        }
    }
    codes
}

#[inline(always)]
fn word(code: &Int) -> u64 {
    code.small().map_or_else(|| code.limbs()[0], |small| small as u64)
}

impl Carried for Zn {
    #[inline(always)]
    fn decode(&self, code: &Int) -> u64 {
        word(code)
    }

    #[inline(always)]
    fn encode(&self, a: &u64) -> Int {
        (*a).into()
    }
}

impl Gf {
    #[inline(always)]
    fn code(&self) -> Code {
        Code::new(self.prime_field().modulus().n, self.degree())
    }
}

impl Carried for Gf {
    #[inline]
    fn decode(&self, code: &Int) -> u64 {
        match self.code() {
            Code { degree, digit_bits: 1 } => word(code).reverse_bits() >> (64 - degree),
            layout => self.element_by(|i| layout.digit(word(code), i)),
        }
    }

    #[inline]
    fn encode(&self, a: &u64) -> Int {
        match self.code() {
            Code { degree, digit_bits: 1 } => (a.reverse_bits() >> (64 - degree)).into(),
            layout => self.with_coordinates_of(*a, |coordinates| layout.word(coordinates)).into(),
        }
    }
}

impl Multiword {
    #[inline]
    fn code(&self) -> Option<Code> {
        (self.degree() > 1).then(|| Code::new(word(self.modulus()), self.degree()))
    }
}

impl Carried for Multiword {
    fn decode(&self, code: &Int) -> Element {
        match self.code() {
            Some(layout) => layout.unpack(code, |coordinates| self.element(coordinates)),
            None => self.element(&code.limbs()),
        }
    }

    fn encode(&self, a: &Element) -> Int {
        let Some(layout) = self.code() else { return self.digits(a) };
        let mut code = Int::ZERO;
        self.read_digits(a, &mut |coordinates| code = layout.pack(coordinates));
        code
    }

    /// Limbs that are taken for Montgomery's form stand for the residue over its radix.
    #[inline]
    fn decode_multiple(&self, code: &Int) -> Element {
        if self.has_radix() { Element::with_limbs(&code.limbs()) } else { self.decode(code) }
    }

    #[inline]
    fn encode_multiple(&self, a: &Element) -> Int {
        if self.has_radix() { Int::from_limbs(false, a.limbs()) } else { self.encode(a) }
    }
}

/// A polynomial with its coefficients in a carrier, and its monomials where they were.
pub(super) struct Decoded<'a, E> {
    coeffs: Vec<E>,
    terms: View<'a, Int>,
}

impl<'a, E> Decoded<'a, E> {
    #[inline]
    pub fn new<R: Carried<Elem = E>>(ring: &R, terms: View<'a, Int>) -> Self {
        Self { coeffs: ring.decode_all(terms.coeffs), terms }
    }

    /// The polynomial times the unit of [`Carried::decode_multiple`].
    #[inline]
    pub fn multiple<R: Carried<Elem = E>>(ring: &R, terms: View<'a, Int>) -> Self {
        Self { coeffs: memory::collect(terms.coeffs.iter().map(|code| ring.decode_multiple(code))), terms }
    }

    pub fn all<R: Carried<Elem = E>>(ring: &R, polys: &[View<'a, Int>]) -> Vec<Self> {
        memory::collect(polys.iter().map(|&terms| Self::new(ring, terms)))
    }

    #[inline]
    pub fn view(&self) -> View<'_, E> {
        View { coeffs: &self.coeffs, exps: self.terms.exps, bits: self.terms.bits }
    }

    pub fn views(all: &[Self]) -> Vec<View<'_, E>> {
        memory::collect(all.iter().map(Self::view))
    }
}

/// A result that is made of polynomials over a carrier.
pub(super) trait Encode<R: Ring>: Sized {
    type Encoded;

    /// With `MULTIPLE`, the polynomials carry the unit of [`Carried::decode_multiple`].
    fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Self::Encoded;

    #[inline]
    fn encoded(self, ring: &R) -> Self::Encoded {
        self.encoded_as::<false>(ring)
    }
}

impl<R: Carried> Encode<R> for Poly<R::Elem> {
    type Encoded = Poly<Int>;

    #[inline]
    fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Poly<Int> {
        let coeffs = if MULTIPLE {
            convert(self.coeffs, |c| ring.encode_multiple(c))
        } else {
            ring.encode_all(self.coeffs)
        };
        Poly { coeffs, exps: self.exps, bits: self.bits }
    }
}

impl<R: Carried> Encode<R> for Factorization<R::Elem> {
    type Encoded = Factorization<Int>;

    fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Factorization<Int> {
        let factors =
            self.factors.into_iter().map(|(base, exponent)| (base.encoded_as::<MULTIPLE>(ring), exponent));
        Factorization { constant: ring.encode(&self.constant), factors: memory::collect(factors) }
    }
}

impl<R: Ring> Encode<R> for bool {
    type Encoded = bool;

    fn encoded_as<const MULTIPLE: bool>(self, _: &R) -> bool {
        self
    }
}

/// For the types that hold results, and have a `map` over them.
macro_rules! encode_by_map {
    ($outer:ty => $encoded:ty $(, const $len:ident)?) => {
        impl<R: Ring, T: Encode<R> $(, const $len: usize)?> Encode<R> for $outer {
            type Encoded = $encoded;

            fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Self::Encoded {
                self.map(|value| value.encoded_as::<MULTIPLE>(ring))
            }
        }
    };
}
encode_by_map!(Option<T> => Option<T::Encoded>);
encode_by_map!(Outcome<T> => Outcome<T::Encoded>);
encode_by_map!([T; N] => [T::Encoded; N], const N);

impl<R: Ring, T: Encode<R>> Encode<R> for Vec<T> {
    type Encoded = Vec<T::Encoded>;

    fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Self::Encoded {
        memory::collect(self.into_iter().map(|value| value.encoded_as::<MULTIPLE>(ring)))
    }
}

impl<R: Ring, S: Encode<R>, T: Encode<R>> Encode<R> for (S, T) {
    type Encoded = (S::Encoded, T::Encoded);

    fn encoded_as<const MULTIPLE: bool>(self, ring: &R) -> Self::Encoded {
        (self.0.encoded_as::<MULTIPLE>(ring), self.1.encoded_as::<MULTIPLE>(ring))
    }
}
