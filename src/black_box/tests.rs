use super::*;
use crate::fixtures::ORDERS;
use crate::kernel::primes::fourier_prime;
use crate::monomial::BlockKind;
use crate::runtime::catch;

const METHODS: [Method; 3] = [Method::Newton, Method::Zippel, Method::BenOrTiwari];

/// Recovers `a`, and returns the number of values that it took.
fn recover(polys: &PolyRing<Zn>, method: Method, a: &Poly<u64>, degrees: &[u64]) -> usize {
    let mut calls = 0;
    let found = modulo_prime(polys, method, degrees, &mut |_, point| {
        calls += 1;
        Some(polys.evaluate(a.view(), point))
    });
    assert!(polys.is_canonical(found.view()) && polys.equal(found.view(), a.view()), "{method:?}");
    calls
}

fn value(polys: &PolyRing<Integers>, a: &Poly<Int>, field: &Zn, point: &[u64]) -> u64 {
    let images = polys.over(*field);
    images.evaluate(images.map_coeffs(a.view(), |c| field.int(c)).view(), point)
}

#[test]
fn random_polynomials_modulo_primes() {
    let mut rng = Rng::new(21);
    for (round, p) in [1009, 32003, fourier_prime(0).p, u64::MAX - 58].repeat(20).into_iter().enumerate() {
        let polys = PolyRing::new(Zn::new(p), ORDERS[round % 3], rng.index(5));
        let (terms, degree) = (rng.index(12), rng.below(5));
        let a = polys.sample(&mut rng, terms, degree);
        let degrees: Vec<_> = polys.degrees(a.view()).iter().map(|degree| degree + rng.below(2)).collect();
        for method in METHODS {
            recover(&polys, method, &a, &degrees);
        }
    }
}

#[test]
fn the_dense_method_can_use_every_point_of_the_field() {
    let mut rng = Rng::new(22);
    for p in [2, 3, 7] {
        let polys = PolyRing::new(Zn::new(p), BlockKind::Lex, 3);
        let a = polys.sample(&mut rng, 30, p - 1);
        assert_eq!(recover(&polys, Method::Newton, &a, &[p - 1; 3]), p.pow(3) as usize + 2);
    }
}

#[test]
fn the_numbers_of_values_are_as_promised() {
    let (field, mut rng) = (Zn::new(fourier_prime(0).p), Rng::new(23));
    let mut random = |nvars, degree| {
        let polys = PolyRing::new(field, BlockKind::Lex, nvars);
        let a = polys.random(&mut rng, 200, degree, |rng| field.random_unit(rng));
        (polys, a.len(), a)
    };
    let (polys, t, a) = random(6, 20);
    assert!(recover(&polys, Method::BenOrTiwari, &a, &[100; 6]) <= 2 * t + t / 32 + 4);
    // Early termination makes generous bounds free.
    assert!(recover(&polys, Method::Zippel, &a, &[1 << 20; 6]) <= 5 * 21 * (t + 1) + 50);
    // A word has room for four of these variables, so there are five blocks.
    let (polys, t, a) = random(20, 1000);
    assert!(recover(&polys, Method::BenOrTiwari, &a, &[1000; 20]) <= 7 * t + t / 32 + 9);
}

#[test]
fn random_integer_polynomials() {
    let mut rng = Rng::new(24);
    for round in 0..30 {
        let polys = PolyRing::new(Integers, ORDERS[round % 3], rng.index(4));
        let (terms, bits) = (rng.index(10), 1 + rng.below(300));
        let a = polys.random(&mut rng, terms, 4, |rng| Int::random_bits(rng, bits));
        let bounds = (&vec![4; polys.nvars()][..], Int::max_bits(&a.coeffs));
        for method in METHODS {
            let found =
                over_integers(&polys, method, bounds, &mut |field, x| Some(value(&polys, &a, field, x)));
            assert!(polys.equal(found.view(), a.view()), "{method:?}");
        }
    }
}

#[test]
fn terms_that_the_first_primes_hide_and_a_prime_that_is_refused() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let hidden = (0..5).fold(Int::ONE, |product, i| product * &fourier_prime(i).p.into());
    for text in [format!("{hidden}*x1^2*x2-x2+7"), format!("-{hidden}*x1")] {
        let a = polys.expr(text);
        for method in METHODS {
            let found = over_integers(&polys, method, (&[2, 2], 1000), &mut |field, point| {
                (field.modulus().n != fourier_prime(1).p).then(|| value(&polys, &a, field, point))
            });
            assert!(polys.equal(found.view(), a.view()), "{method:?}");
        }
    }
}

#[test]
fn any_one_value_may_be_refused_or_wrong() {
    let polys = PolyRing::new(Zn::new((1 << 61) - 1), BlockKind::Lex, 2);
    let a = polys.expr("x1^3*x2+5*x2^2-x1");
    for (method, answer) in METHODS.into_iter().flat_map(|method| [(method, None), (method, Some(1))]) {
        for bad in 1..=recover(&polys, method, &a, &[3, 2]) {
            let mut calls = 0;
            let found = modulo_prime(&polys, method, &[3, 2], &mut |_, point| {
                calls += 1;
                if calls == bad { answer } else { Some(polys.evaluate(a.view(), point)) }
            });
            assert!(polys.equal(found.view(), a.view()), "{method:?} {bad}");
        }
    }
}

#[test]
fn what_fits_no_polynomial_is_an_error() {
    let polys = PolyRing::new(Zn::new(32003), BlockKind::Lex, 2);
    let integers = polys.over(Integers);
    for method in METHODS {
        let fails = |polys: &PolyRing<Zn>, black_box: &mut BlackBox<'_, Zn>| {
            catch(|| modulo_prime(polys, method, &[3, 3], black_box)).unwrap_err().kind
        };
        assert_eq!(fails(&polys, &mut |field, x| Some(field.pow(&x[0], 4))), ErrorKind::TooLarge);
        let fraction = fails(&polys, &mut |field, x| field.try_inv(&field.add(&x[0], &x[1])));
        assert_eq!(fraction, ErrorKind::TooLarge);
        assert_eq!(fails(&polys, &mut |_, _| None), ErrorKind::TooLarge);
        assert_eq!(fails(&polys.over(Zn::new(3)), &mut |_, _| Some(1)), ErrorKind::TooLarge);
        assert_eq!(fails(&polys.over(Zn::new(91)), &mut |_, _| Some(1)), ErrorKind::NotInvertible);
        let half =
            catch(|| over_integers(&integers, method, (&[1, 1], 500), &mut |field, _| field.try_inv(&2)));
        assert_eq!(half.unwrap_err().kind, ErrorKind::TooLarge);
    }
}
