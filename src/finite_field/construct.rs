//! The choice of a defining polynomial and of a form for the elements.

use std::sync::Arc;

use super::defining::irreducible;
use super::{Description, Form, Gf, Table};
use crate::kernel::cpu::Level;
use crate::kernel::packed::{BinaryModulus, DigitModulus};
use crate::kernel::word::bit_count;
use crate::ring::prelude::*;
use crate::runtime::process::Lock;

use crate::upoly::{make_monic, neg};

/// How many of the fields that were asked for by their size are kept, with their tables.
const KEPT_FIELDS: usize = 32;

impl Gf {
    /// The fastest proper extension of Z/p with at least `order` elements, if one fits a word.
    pub fn at_least(p: u64, order: u64) -> Option<Self> {
        Self::containing(p, 1, order)
    }

    /// The same for GF(p^degree).
    pub fn containing(p: u64, degree: usize, order: u64) -> Option<Self> {
        let multiples = (2 * degree..=64).step_by(degree);
        let mut enough = multiples.skip_while(|&k| p.checked_pow(k as u32).is_some_and(|q| q < order));
        let is_fast = |&k: &usize| p == 2 || k <= 4 || has_table(p, k) || tower_height(p, k).is_some();
        Self::with_degree(p, enough.clone().take(4).find(is_fast).or(enough.next())?)
    }

    /// A field of `p^degree` elements, for a degree from 2 on, if it fits a word.
    pub fn with_degree(p: u64, degree: usize) -> Option<Self> {
        static KEPT: Lock<Vec<Gf>> = Lock::new(Vec::new());
        let kept = || KEPT.lock();
        if let Some(field) = kept().iter().find(|field| field.p() == p && field.degree() == degree) {
            return Some(field.clone());
        }
        let prime_field = checked_prime_field(Zn::new(p));
        let field = match tower_height(p, degree) {
            Some(height) => Self::tower(&Self::with_degree(p, degree / height)?, height),
            None if fits(p, degree) => Self::defined_by(prime_field, &irreducible(&prime_field, degree)),
            None => return None,
        };
        let mut kept = kept();
        kept.insert(0, field.clone());
        kept.truncate(KEPT_FIELDS);
        Some(field)
    }

    /// Z/p with a root of an irreducible polynomial, if its degree is at least 2 and the field fits a word.
    pub fn with_polynomial(prime_field: Zn, polynomial: &[u64]) -> Option<Self> {
        fits(prime_field.modulus().n, polynomial.len() - 1).then(|| Self::defined_by(prime_field, polynomial))
    }

    fn defined_by(prime_field: Zn, polynomial: &[u64]) -> Self {
        let (p, degree, mut monic) = (prime_field.modulus().n, polynomial.len() - 1, polynomial.to_vec());
        make_monic(&prime_field, &mut monic);
        let tail = neg(&prime_field, &monic[..degree]);
        if p == 2 {
            // The modulus 2 runs in doubles at best, so only a lower level than that is a cap.
            let cap =
                if prime_field.modulus().level() == Level::Scalar { Level::Scalar } else { Level::Avx512 };
            let bits = tail.iter().rfold(0, |bits, bit| bits << 1 | bit);
            return Self::new(prime_field, degree, Form::Bits(BinaryModulus::new(degree as u32, bits, cap)));
        }
        let plain = Self::new(prime_field, degree, Form::Digits(DigitModulus { tail }));
        if has_table(p, degree) {
            Self::new(prime_field, degree, Form::Table(Arc::new(Table::new(&plain))))
        } else {
            plain
        }
    }

    fn tower(base: &Self, height: usize) -> Self {
        let Form::Table(table) = &base.0.form else { unreachable!("a tower's base is small") };
        let modulus = DigitModulus { tail: neg(base, &irreducible(base, height)[..height]) };
        Self::new(base.0.prime_field, base.degree() * height, Form::Tower(modulus, table.clone()))
    }

    fn new(prime_field: Zn, degree: usize, form: Form) -> Self {
        let with = |conjugates| {
            let (form, overfields) = (form.clone(), Lock::default());
            Self(Arc::new(Description { prime_field, degree, form, conjugates, overfields }))
        };
        let field = with(Vec::new());
        let (modulus, digit_order) = match &form {
            Form::Digits(modulus) => (modulus, field.p()),
            Form::Tower(modulus, table) => (modulus, table.order()),
            Form::Bits(_) | Form::Table(_) => return field,
        };
        with(field.powers(&field.pow(&(1 << modulus.digit_bits()), digit_order), modulus.tail.len()))
    }
}

fn checked_prime_field(field: Zn) -> Zn {
    if field.is_field() { field } else { raise(ErrorKind::NotInvertible, "the modulus is not prime") }
}

fn fits(p: u64, degree: usize) -> bool {
    degree >= 2 && bit_count(p - 1) as usize <= 64 / degree
}

fn has_table(p: u64, degree: usize) -> bool {
    p != 2 && degree <= 64 && p.checked_pow(degree as u32).is_some_and(|order| order <= Table::MAX_ORDER)
}

/// The degree over a subfield with a table, when the coordinates are too many for vectors.
fn tower_height(p: u64, degree: usize) -> Option<usize> {
    let suits = |&height: &usize| degree.is_multiple_of(height) && has_table(p, degree / height);
    [2, 4].into_iter().find(suits).filter(|_| degree > 4 && !has_table(p, degree))
}
