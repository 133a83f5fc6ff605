use super::points::Points;
use super::*;
use crate::kernel::Modulus;
use crate::kernel::cpu::Level;
use crate::ring::Convolve;
use crate::ring::prelude::*;
use crate::runtime::catch;

pub const PRIMES: [u64; 6] = [2, 3, 32003, (1 << 50) - 27, 0x3_f000_0000_0001, u64::MAX - 58];

/// A polynomial of exactly `len` terms.
pub fn random<F: FiniteField>(field: &F, rng: &mut Rng, len: usize) -> Vec<F::Elem> {
    (1..=len).map(|i| if i == len { field.random_unit(rng) } else { field.random(rng) }).collect()
}

/// Runs a check on many short lengths, and on a few past every crossover.
fn for_sizes(check: impl Fn(&Zn, &mut Rng, usize)) {
    let mut rng = Rng::new(7);
    for field in PRIMES.map(Zn::new) {
        (0..20).chain([33, 70]).for_each(|len| check(&field, &mut rng, len));
    }
    // Without vectors the crossovers are lowest.
    for p in [3, PRIMES[4]] {
        let field = Zn::from(Modulus::with_level(p, Level::Scalar));
        check(&field, &mut rng, 9 * field.fast_product_len());
    }
}

/// The textbook's Euclid: the resultant and the last nonzero remainder.
fn plain_euclid<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> (F::Elem, Vec<F::Elem>) {
    let (mut a, mut b, mut resultant) = (a.to_vec(), b.to_vec(), field.one());
    while b.len() > 1 {
        let r = rem(field, &a, &b);
        resultant = field.mul(&resultant, &field.pow(&b[b.len() - 1], (a.len() - r.len()) as u64));
        if a.len() % 2 == 0 && b.len() % 2 == 0 {
            resultant = field.neg(&resultant);
        }
        (a, b) = (b, r);
    }
    match b.first() {
        Some(c) => (field.mul(&resultant, &field.pow(c, a.len() as u64 - 1)), b),
        None => (field.zero(), a),
    }
}

#[test]
fn division_undoes_a_product() {
    for_sizes(|f, rng, len| {
        let lens = [len, 1 + rng.index(2 * len + 1)];
        let [q, b] = lens.map(|len| random(f, rng, len));
        let r = normalised(f, random(f, rng, b.len())[1..].iter().rev().copied().collect());
        let a = add(f, &mul(f, &q, &b), &r);
        assert_eq!(div_rem(f, &a, &b), (q.clone(), r.clone()));
        assert_eq!(divides(f, &a, &b), r.is_empty().then(|| q.clone()));
        assert_eq!(QuotientRing::new(f, &b).reduce(a.clone()), r);
        assert_eq!(divides(f, &sub(f, &a, &r), &b), Some(q));
        if b[0] != 0 {
            assert_eq!(mul_low(f, &inverse_series(f, &b, len + 1), &b, len + 1), [1]);
            assert_eq!(mul_low(f, &div_series(f, &a, &b, len), &b, len), mul_low(f, &a, &[1], len));
        }
    });
}

#[test]
fn gcds_and_resultants_agree_with_the_textbook() {
    for_sizes(|f, rng, len| {
        for common in [1, 2 + len / 3] {
            let lens = [common, len + 1, (len + 3).saturating_sub(rng.index(6)).max(1)];
            let [g, a, b] = lens.map(|len| random(f, rng, len));
            let (a, b) = (mul(f, &a, &g), mul(f, &b, &g));
            let (expected_resultant, mut expected) = plain_euclid(f, &a, &b);
            make_monic(f, &mut expected);
            assert_eq!(resultant(f, &a, &b), expected_resultant);
            assert_eq!(gcd(f, &a, &b), expected);
            let [g, s, t] = extended_gcd(f, &a, &b);
            assert_eq!([&g, &add(f, &mul(f, &s, &a), &mul(f, &t, &b))], [&expected; 2]);
            assert!(s.len() <= (b.len() - g.len()).max(1) && t.len() <= (a.len() - g.len()).max(1));
            assert!(b.len() == 1 || inverse_mod(f, &a, &b) == (g.len() == 1).then_some(s));
        }
    });
}

#[test]
fn a_composite_modulus_gives_an_error_or_a_common_divisor() {
    let (ring, mut rng) = (Zn::new(15), Rng::new(8));
    for _ in 0..2000 {
        let [a, b] = [5, 4].map(|len| random(&ring, &mut rng, len));
        match catch(|| gcd(&ring, &a, &b)) {
            Ok(g) => assert!(rem(&ring, &a, &g).is_empty() && rem(&ring, &b, &g).is_empty()),
            Err(error) => assert!(matches!(error.kind, ErrorKind::NotInvertible | ErrorKind::DivisionByZero)),
        }
    }
}

#[test]
fn shifts_powers_and_values_agree() {
    for_sizes(|f, rng, len| {
        let (a, points, c) = (random(f, rng, len), random(f, rng, len + 3), f.random(rng));
        let values: Vec<_> = points.iter().map(|x| evaluate(f, &a, x)).collect();
        assert_eq!(evaluate_many(f, &a, &points), values);
        let moved: Vec<_> = points.iter().map(|x| f.sub(x, &c)).collect();
        assert_eq!(Points::new(f, &moved).evaluate(f, &taylor_shift(f, &a, &c)), values);
        assert_eq!(pow(f, &a, 3), product(f, &[&a, &a, &a]));
        assert_eq!(pow_mod(f, &a, &5.into(), &points), rem(f, &pow(f, &a, 5), &points));
    });
}

#[test]
fn power_sums_give_back_their_nodes_and_coefficients() {
    for_sizes(|f, rng, len| {
        let mut nodes: Vec<_> = (0..len).map(|_| f.random_unit(rng)).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let coefficients: Vec<_> = nodes.iter().map(|_| f.random_unit(rng)).collect();
        let (mut powers, mut recurrence) = (nodes.clone(), BerlekampMassey::new(f));
        for _ in 0..2 * nodes.len() + 3 {
            recurrence.push(f.dot(&powers, &coefficients));
            f.mul_pointwise(&mut powers, &nodes);
            if rng.index(1 + len * len / 400) == 0 {
                recurrence.reduce();
            }
        }
        let master = from_roots(f, &nodes);
        assert_eq!((recurrence.confirmations(), recurrence.minimal_polynomial()), (3, master.clone()));
        let system = TransposedVandermonde::shifted(f, &nodes, 1).unwrap();
        assert_eq!(system.solve(f, recurrence.values()), coefficients);
        let interpolant = interpolate(f, &nodes, &coefficients).unwrap();
        assert_eq!(evaluate_many(f, &interpolant, &nodes), coefficients);

        let mut roots = distinct_roots(f, &master, rng).unwrap();
        roots.sort_unstable();
        assert_eq!(roots, nodes);
        if let Some(&node) = nodes.first() {
            nodes.push(node);
            assert!(TransposedVandermonde::new(f, &nodes).is_none());
            assert_eq!(distinct_roots(f, &from_roots(f, &nodes), rng), None);
            recurrence.push(f.add(&f.dot(&powers, &coefficients), &1));
            assert_eq!(recurrence.confirmations(), 0);
        }
    });
}

#[test]
fn copies_of_long_operands_obey_the_memory_limit() {
    let (field, long) = (Zn::new(101), vec![1; 1 << 18]);
    let operations: [&dyn Fn() -> Vec<u64>; 5] = [
        &|| add(&field, &long, &[1]),
        &|| sub(&field, &long, &[1]),
        &|| scale(&field, &long, &2),
        &|| div(&field, &long, &[1, 1]),
        &|| gcd(&field, &long, &[]),
    ];
    crate::runtime::limits::set_memory_limit(Some(1 << 20));
    operations
        .iter()
        .for_each(|operation| assert_eq!(catch(operation).unwrap_err().kind, ErrorKind::OutOfMemory));
}
