//! The one suite of laws that every ring passes.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::{FiniteField, Int, Integers, Rationals, Ring, Zn};
use crate::kernel::simd::test_moduli;
use crate::runtime::Rng;

/// Runs `check` on the same inputs every time, and shrinks one on which it panics.
pub fn for_all<S: Strategy>(cases: u32, inputs: S, check: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    runner.run(&inputs, |input| (check(input), Ok(())).1).unwrap_or_else(|error| panic!("{error}"));
}

/// The images of small integers, which shrink, and the ring's own samples, which reach its edges.
pub fn elements<R: Ring>(ring: &R) -> impl Strategy<Value = R::Elem> + Clone {
    (any::<i8>(), any::<u64>()).prop_map(|(small, seed)| match seed % 8 {
        0 => ring.int(&i64::from(small).into()),
        _ => ring.sample(&mut Rng::new(seed)),
    })
}

pub fn check_ring<R: Ring>(r: &R) {
    assert!(r.is_zero(&r.int(&r.characteristic())));
    let (element, integer) = (elements(r), elements(&Integers));
    let inputs = (
        [(); 4].map(|()| element.clone()),
        [integer.clone(), integer],
        vec([element.clone(), element], 0..40),
    );
    for_all(200, inputs, |([a, b, c, mut sum], [m, n], pairs)| {
        assert_eq!(r.add(&a, &b), r.add(&b, &a));
        assert_eq!(r.mul(&a, &b), r.mul(&b, &a));
        assert_eq!(r.add(&r.add(&a, &b), &c), r.add(&a, &r.add(&b, &c)));
        assert_eq!(r.mul(&r.mul(&a, &b), &c), r.mul(&a, &r.mul(&b, &c)));
        assert_eq!(r.mul(&a, &r.add(&b, &c)), r.add(&r.mul(&a, &b), &r.mul(&a, &c)));
        assert_eq!([r.add(&a, &r.zero()), r.mul(&a, &r.one())], [a.clone(), a.clone()]);
        assert_eq!(r.sub(&a, &b), r.add(&a, &r.neg(&b)));
        assert!(r.is_zero(&r.sub(&a, &a)));
        r.set_two_products(&mut sum, [&a, &b], [&c, &a]);
        assert_eq!(sum, r.mul(&a, &r.add(&b, &c)));
        assert_eq!(r.pow(&a, 5), r.powers(&a, 6)[5]);
        assert!(r.try_inv(&a).is_none_or(|inverse| r.is_one(&r.mul(&a, &inverse))));
        assert!(r.try_div(&r.mul(&a, &b), &b).is_none_or(|quotient| quotient == a));

        assert_eq!(r.int(&(&m * &n + &m)), r.add(&r.mul(&r.int(&m), &r.int(&n)), &r.int(&m)));

        assert!(r.quick_sum([&a, &b], [true; 2], true).is_none_or(|difference| difference == r.sub(&a, &b)));
        assert!(r.quick_sum([&a, &b], [false, true], false).is_none_or(|sum| sum == b));

        let mut sum = c.clone();
        r.add_mul(&mut sum, &a, &b);
        assert_eq!(sum, r.add(&c, &r.mul(&a, &b)));
        r.sub_mul(&mut sum, &a, &b);
        assert_eq!(sum, c);

        let (x, y): (Vec<_>, Vec<_>) = pairs.into_iter().map(|[x, y]| (x, y)).unzip();
        let (mut products, mut combination) = (x.clone(), x.clone());
        r.mul_pointwise(&mut products, &y);
        r.scale(&mut combination, &a);
        r.add_scaled(&mut combination, &y, &b);
        for i in 0..x.len() {
            assert_eq!(products[i], r.mul(&x[i], &y[i]));
            assert_eq!(combination[i], r.add(&r.mul(&a, &x[i]), &r.mul(&b, &y[i])));
        }
        assert_eq!(r.dot(&x, &y), products.iter().fold(r.zero(), |sum, p| r.add(&sum, p)));
    });
}

pub fn check_finite_field<F: FiniteField>(f: &F) {
    check_ring(f);
    assert!(f.is_field());
    let mut rng = Rng::new(6);
    let units: Vec<_> = (0..20).map(|_| f.random_unit(&mut rng)).collect();
    let mut inverses = units.clone();
    f.invert_all(&mut inverses);
    for (a, inverse) in units.iter().zip(&inverses) {
        assert!(f.is_one(&f.mul(a, inverse)));
        assert!(f.is_one(&f.pow_int(a, &(f.order() - &Int::ONE))));
        assert_eq!(f.pow_int(&f.pth_root(a), &f.characteristic()), *a);
    }
}

#[test]
fn the_integers_are_a_ring() {
    check_ring(&Integers);
}

#[test]
fn the_rationals_are_a_ring() {
    check_ring(&Rationals);
}

#[test]
fn residues_are_a_ring_and_modulo_a_prime_a_field() {
    test_moduli().for_each(|modulus| check_ring(&Zn::from(modulus)));
    [2, 3, 32003, (1 << 50) - 27, u64::MAX - 58].iter().for_each(|&p| check_finite_field(&Zn::new(p)));
}
