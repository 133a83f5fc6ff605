use super::*;
use crate::kernel::Reciprocal;
use crate::ring::{Integers, Ring};
use crate::runtime::{ErrorKind, catch};

#[test]
fn agrees_with_machine_integers_around_the_word_boundaries() {
    let edges: Vec<i128> = [0, 31, 62, 63]
        .iter()
        .flat_map(|k| (-2..=2).flat_map(move |d| [(1 << k) + d, d - (1 << k)]))
        .collect();
    for &a in &edges {
        for &b in &edges {
            let (x, y) = (Int::from(a), Int::from(b));
            assert_eq!([&x + &y, &x - &y, &x * &y].map(|z| z.to_i128()), [a + b, a - b, a * b].map(Some));
            assert_eq!(x.cmp(&y), a.cmp(&b));
            assert_eq!(x.small().is_some(), a.abs() < 1 << 62);
            assert_eq!((&x + &y).small().is_some(), (a + b).abs() < 1 << 62);
            if b != 0 {
                assert_eq!(x.div_rem(&y, Rounding::TowardZero), ((a / b).into(), (a % b).into()));
                assert_eq!(x.modulo(&y), a.rem_euclid(b).into());
            }
        }
    }
}

#[test]
fn identities_hold_at_every_size() {
    let mut rng = Rng::new(4);
    let word = Reciprocal::new(1_000_003);
    for _ in 0..5000 {
        let [a, b] = [(); 2].map(|()| Integers.sample(&mut rng).pow(1 + rng.below(12)));
        let shift = rng.below(300);
        assert_eq!(&(&a << shift) >> shift, a);
        assert_eq!(&a << shift, &a * &Int::from(2).pow(shift));
        assert_eq!(Int::from_digits(a.abs().to_string().as_bytes()), Some(a.abs()));
        assert_eq!((&a * &a).checked_sqrt(), Some(a.abs()));
        assert_eq!(Int::from(a.residue(&word)), a.modulo(&word.n.into()));
        let [g, s, t] = a.extended_gcd(&b);
        assert_eq!([a.gcd(&b), &a * &s + &(&b * &t)], [g.clone(), g]);
        if !b.is_zero() {
            let (q, mut r) = a.div_rem(&b, Rounding::Floor);
            assert!(r.cmp_abs(&b).is_lt() && r.signum() != -b.signum());
            r.add_mul(&q, &b);
            assert_eq!(r, a);
        }
    }
}

#[test]
fn a_reused_block_gets_the_same_value_as_a_new_one() {
    let (mut rng, mut reused) = (Rng::new(6), Int::ZERO);
    for _ in 0..20_000 {
        let [a, b] = [(); 2].map(|()| Int::test_signed(&mut rng, 300));
        let mut expected = Int::ZERO;
        match rng.below(5) {
            0 => (reused.clone_from(&a), expected += &a),
            1 => (reused.set_sum(&a, &b), expected = a + &b),
            2 => (reused.set_difference(&a, &b), expected = a - &b),
            3 => (reused.set_product(&a, &b), expected.add_mul(&a, &b)),
            _ => (expected.add_mul(&reused, &b), reused *= &b),
        };
        assert_eq!((&reused, reused.small()), (&expected, expected.small()));
    }
}

#[test]
fn integers_may_be_freed_on_another_thread() {
    let make = || (0..10_000).map(|i| &Int::from(i) << 100).collect::<Vec<_>>();
    for _ in 0..3 {
        assert_eq!(std::thread::spawn(make).join().unwrap(), make());
    }
}

#[test]
fn impossible_results_are_errors() {
    assert_eq!(catch(|| Int::from(3).pow(99_999_999_999_999)).unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(catch(|| &Int::ONE << u64::MAX).unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(catch(|| Int::ONE.modulo(&Int::ZERO)).unwrap_err().kind, ErrorKind::DivisionByZero);
}

#[test]
fn sums_of_residues_are_residues_of_sums() {
    let mut rng = Rng::new(35);
    for bits in [1, 62, 63, 64, 65, 128, 640, 641] {
        let n = (&Int::ONE << bits) - &Int::ONE;
        let values =
            [Int::ZERO, &n - &Int::ONE, &n >> 1, Int::random_below(&mut rng, &n), Int::ONE.modulo(&n)];
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            assert_eq!([a.add_mod(b, &n), a.sub_mod(b, &n)], [a + b, a - b].map(|sum| sum.modulo(&n)));
        }
    }
}

#[test]
fn trimming_the_pool_spares_the_integers_that_live() {
    let value = |i: usize| &Int::from(i) << (64 + 64 * (i as u64 % 5));
    let mut values: Vec<_> = (0..200_000).map(value).collect();
    let kept: Vec<_> = values.drain(..).enumerate().filter(|(i, _)| i % 50_001 == 0).collect();
    trim_integers();
    values.extend((0..200_000).map(value));
    assert!(
        kept.iter()
            .map(|(i, kept)| (*i, kept))
            .chain(values.iter().enumerate())
            .all(|(i, found)| *found == value(i))
    );
}
