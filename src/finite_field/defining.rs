//! Defining polynomials for the extensions of a prime field.

use crate::kernel::primes::{is_prime, small_factors};
use crate::ring::prelude::*;
use crate::runtime::process::Lock;
use crate::upoly::factor::finite::is_irreducible;
use crate::upoly::{self, QuotientRing};

/// FLINT knows no Conway polynomial for a larger prime.
const CONWAY_PRIME: u64 = 1 << 16;

/// The largest fields with a Conway polynomial of composite degree, which subfields make long to find,
/// and of prime degree.
const CONWAY_ORDERS: [u64; 2] = [1 << 20, 1 << 48];

/// Binomials and trinomials are tried with coefficients below this.
const SMALL_COEFFICIENT: u64 = 32;

/// The monic polynomial that FLINT is most likely to take: Conway's, or else one of few terms.
pub fn standard(field: &Zn, degree: usize) -> Vec<u64> {
    let p = field.modulus().n;
    if !is_prime(p) {
        raise(ErrorKind::NotInvertible, format!("the modulus {p} is not prime"));
    }
    let most = CONWAY_ORDERS[usize::from(is_prime(degree as u64))];
    match p < CONWAY_PRIME && degree < 64 && p.checked_pow(degree as u32).is_some_and(|order| order <= most) {
        true => conway(field, degree),
        false => sparse_irreducible(field, degree).iter().map(|c| field.int(c)).collect(),
    }
}

/// The first primitive polynomial, in the order of its coefficients with alternating signs from the
/// top, whose root has those of all the subfields as its norms.
fn conway(field: &Zn, degree: usize) -> Vec<u64> {
    static KNOWN: Lock<Vec<(u64, Vec<u64>)>> = Lock::new(Vec::new());
    let (p, known) = (field.modulus().n, || KNOWN.lock());
    if let Some((_, f)) = known().iter().find(|(prime, f)| *prime == p && f.len() == degree + 1) {
        return f.clone();
    }
    let units = |degree: usize| p.pow(degree as u32) - 1;
    let (small, rest) = small_factors(units(degree), units(degree).isqrt() + 1);
    let primes: Vec<_> = small.iter().map(|&(prime, _)| prime).chain((rest > 1).then_some(rest)).collect();
    let subfields = (2..degree).rev().filter(|&part| degree.is_multiple_of(part));
    let subfields: Vec<_> =
        subfields.map(|part| (units(degree) / units(part), conway(field, part))).collect();
    // The norm down to Z/p is the constant term, but for its sign.
    let norm = (degree > 1).then(|| field.neg(&conway(field, 1)[0]));
    let candidate = |number: u64| {
        let digit = |i: usize| norm.filter(|_| i == 0).unwrap_or(number / p.pow(i as u32) % p);
        let signed = |i| if (degree - i) % 2 == 1 { field.neg(&digit(i)) } else { digit(i) };
        (0..degree).map(signed).chain([1]).collect::<Vec<_>>()
    };
    let suits = |f: &Vec<u64>| {
        checkpoint();
        let ring = QuotientRing::new(field, f);
        let power = |exponent: u64| ring.pow(&[0, 1], &exponent.into());
        let is_root = |g: &[u64], x: &[u64]| {
            let step =
                |value: Vec<u64>, &c| upoly::add(field, &ring.mul(&value, x), upoly::trimmed(field, &[c]));
            g.iter().rfold(Vec::new(), step).is_empty()
        };
        subfields.iter().all(|(exponent, g)| is_root(g, &power(*exponent)))
            && power(units(degree)) == [1]
            && primes.iter().all(|prime| power(units(degree) / prime) != [1])
    };
    let numbers = (0..).step_by(if degree > 1 { p as usize } else { 1 });
    let f = numbers.map(candidate).find(suits).expect("every field has one");
    if !subfields.is_empty() {
        known().push((p, f.clone()));
    }
    f
}

/// The residues of a monic irreducible polynomial over a prime field, of few and small terms if there is one.
pub fn sparse_irreducible<F: FiniteField>(field: &F, degree: usize) -> Vec<Int> {
    let units = || (1..SMALL_COEFFICIENT).take_while(|&c| field.order() > c.into());
    let binomials = units().map(|c| vec![(0, c)]);
    let trinomials = units()
        .take(4)
        .flat_map(|c| (1..=degree / 2).flat_map(move |k| units().take(4).map(move |b| vec![(k, b), (0, c)])));
    let pentanomials = (3..degree.min(64))
        .flat_map(|k| (2..k).flat_map(move |j| (1..j).map(move |i| [k, j, i, 0].map(|e| (e, 1)).to_vec())));
    let pentanomials = pentanomials.take_while(|_| field.order() == 2.into());
    let polynomial = |terms: Vec<(usize, u64)>| {
        checkpoint();
        let mut f = memory::filled(degree + 1, field.zero());
        terms.into_iter().chain([(degree, 1)]).for_each(|(exponent, c)| f[exponent] = field.int(&c.into()));
        f
    };
    let all = std::iter::once(Vec::new()).chain(binomials).chain(trinomials).chain(pentanomials);
    let found =
        all.map(polynomial).find(|f| is_irreducible(field, f)).unwrap_or_else(|| irreducible(field, degree));
    found.iter().filter_map(|c| field.to_int(c)).collect()
}

/// A uniform monic irreducible polynomial.
pub fn random<F: FiniteField>(field: &F, degree: usize, rng: &mut Rng) -> Vec<F::Elem> {
    let candidate = || {
        checkpoint();
        memory::collect((0..degree + 1).map(|i| if i < degree { field.random(rng) } else { field.one() }))
    };
    std::iter::repeat_with(candidate)
        .find(|f| is_irreducible(field, f))
        .expect("there is one of every degree")
}

/// A monic irreducible polynomial. Those with few terms are tried first, as they reduce faster.
pub(super) fn irreducible<F: FiniteField>(field: &F, degree: usize) -> Vec<F::Elem> {
    let mut rng = Rng::new(0);
    let candidate = |round: usize| {
        checkpoint();
        let mut f = memory::filled(degree + 1, field.zero());
        f[..degree].iter_mut().take(1 + round / 16).for_each(|c| *c = field.random(&mut rng));
        f[degree] = field.one();
        f
    };
    (0..).map(candidate).find(|f| is_irreducible(field, f)).expect("there is one of every degree")
}

#[test]
fn conway_polynomials_are_the_published_ones() {
    let table: [(u64, &[u64]); 7] = [
        (2, &[1, 1]),
        (7, &[4, 1]),
        (3, &[2, 2, 1]),
        (1009, &[11, 1008, 1]),
        (2, &[1, 0, 1, 1, 1, 0, 0, 0, 1]),
        (5, &[3, 3, 0, 1]),
        (3, &[2, 0, 1, 0, 1, 1, 1, 0, 0, 0, 0, 0, 1]),
    ];
    table.iter().for_each(|&(p, f)| assert_eq!(standard(&Zn::new(p), f.len() - 1), f));
    assert_eq!(standard(&Zn::new((1 << 61) - 1), 2), [1, 0, 1]);
    assert_eq!(standard(&Zn::new(65537), 1), [0, 1]);
}
