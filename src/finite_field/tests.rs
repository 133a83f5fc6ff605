use super::*;
use crate::kernel::Modulus;
use crate::kernel::cpu::Level;
use crate::ring::axioms::check_finite_field;
use crate::ring::batch::check_batch;
use crate::ring::convolve::tests::check_convolve;
use crate::ring::prelude::*;
use crate::runtime::catch;
use crate::upoly::factor::finite::is_irreducible;
use crate::upoly::factor::finite::tests::check_factoring;
use crate::upoly::tests::random;
use crate::upoly::{mul, normalised, rem};

const SIZES: [(u64, usize); 12] = [
    (2, 2),
    (2, 8),
    (2, 33),
    (2, 64),
    (3, 2),
    (3, 10),
    (251, 2),
    (32003, 3),
    (65521, 4),
    (4093, 5),
    (3, 23),
    ((1 << 32) - 5, 2),
];

/// Fields of every form at every level, each with its defining polynomial.
fn defined_fields() -> impl Iterator<Item = (Gf, Vec<u64>)> {
    SIZES.into_iter().flat_map(|(p, degree)| {
        let (base, mut rng) = (Zn::new(p), Rng::new(22));
        let f = std::iter::repeat_with(|| random(&base, &mut rng, degree + 1))
            .find(|f| is_irreducible(&base, f))
            .unwrap();
        let levels = Level::available().filter(move |&level| p == 2 || p > 5000 || level == Level::Scalar);
        levels.map(move |level| {
            (Gf::with_polynomial(Modulus::with_level(p, level).into(), &f).unwrap(), f.clone())
        })
    })
}

fn towers() -> [Gf; 2] {
    [(3, 14), (17, 8)].map(|(p, degree)| Gf::with_degree(p, degree).unwrap())
}

#[test]
fn products_are_those_of_polynomials() {
    let mut rng = Rng::new(23);
    for (field, f) in defined_fields() {
        let base = field.prime_field();
        for _ in 0..200 {
            let [a, b] = [(); 2].map(|()| field.sample(&mut rng));
            let [x, y] = [a, b].map(|c| normalised(base, field.coordinates(c)));
            assert_eq!(field.mul(&a, &b), field.element(&rem(base, &mul(base, &x, &y), &f)));
        }
    }
}

#[test]
fn every_form_is_a_field_over_its_prime_field() {
    let mut rng = Rng::new(24);
    for field in defined_fields().map(|(field, _)| field).chain(towers()) {
        check_finite_field(&field);
        for _ in 0..50 {
            let (a, c) = (field.sample(&mut rng), field.prime_field().random(&mut rng));
            assert_eq!(field.element(&field.coordinates(a)), a);
            assert_eq!(field.frobenius(a), field.pow_int(&a, &field.characteristic()));
            assert_eq!(field.project(field.embed(c)), Some(c));
            assert_eq!(field.project(a).is_some(), field.frobenius(a) == a);
            let logarithm = a.checked_sub(1).filter(|_| matches!(field.0.form, Form::Table(_)));
            assert!(logarithm.is_none_or(|e| field.powers(&2, e as usize + 1).last() == Some(&a)));
        }
    }
}

#[test]
fn the_kernels_meet_the_definitions() {
    let fields = defined_fields().map(|(field, _)| field).chain(towers());
    for field in
        fields.filter(|field| [(3, 2), (32003, 3), (3, 14), (2, 33)].contains(&(field.p(), field.degree())))
    {
        check_batch(&field);
        check_convolve(&field);
    }
}

#[test]
fn polynomials_factor_over_extensions() {
    for (p, order) in [(2, 4), (2, 1 << 20), (3, 20), (3, 1 << 30), (32003, 1 << 40), (3, 1 << 40)] {
        let field = Gf::at_least(p, order).unwrap();
        assert!(field.order() >= Int::from(order));
        check_factoring(&field, 10);
    }
}

#[test]
fn impossible_fields_are_refused() {
    assert!(Gf::at_least(u64::MAX - 58, 2).is_none() && Gf::with_degree(3, 33).is_none());
    assert_eq!(catch(|| Gf::at_least(15, 1000)).unwrap_err().kind, ErrorKind::NotInvertible);
}
