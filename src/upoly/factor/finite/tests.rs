use super::*;
use crate::ring::Zn;
use crate::runtime::catch;
use crate::upoly::tests::{PRIMES, random};
use crate::upoly::{mul, pow, pow_mod, sub};

/// Ben-Or's test: no factor has a degree up to half.
fn has_no_factor<F: FiniteField>(field: &F, f: &[F::Elem]) -> bool {
    let x = vec![field.zero(), field.one()];
    let powers =
        std::iter::successors(Some(x.clone()), |power| Some(pow_mod(field, power, &field.order(), f)));
    powers.skip(1).take((f.len() - 1) / 2).all(|power| gcd(field, f, &sub(field, &power, &x)).len() == 1)
}

pub fn check_factoring<F: FiniteField>(field: &F, rounds: usize) {
    let mut rng = Rng::new(20);
    for round in 0..rounds {
        let mut f = random(field, &mut rng, 1);
        for _ in 0..round % 7 {
            let (len, exponent) = (2 + rng.index(1 + round), [1, 1, 1, 2, 3, 4][rng.index(6)]);
            f = mul(field, &f, &pow(field, &random(field, &mut rng, len), exponent));
        }
        let found = factor(field, &f);
        let powers = found.factors.iter().map(|(g, exponent)| pow(field, g, *exponent));
        assert_eq!(powers.fold(vec![found.constant.clone()], |a, b| mul(field, &a, &b)), f);
        assert!(found.factors.iter().all(|(g, _)| has_no_factor(field, g) && is_irreducible(field, g)));
        assert!(found.factors.windows(2).all(|pair| pair[0].0 != pair[1].0));
        assert_eq!(is_irreducible(field, &f), matches!(found.factors[..], [(_, 1)]));
        assert_eq!(factor_berlekamp(field, &f), found);
    }
}

#[test]
fn factors_are_irreducible_and_multiply_back() {
    PRIMES.iter().for_each(|&p| check_factoring(&Zn::new(p), 28));
}

#[test]
fn all_the_irreducibles_of_degrees_dividing_eight_are_found() {
    let mut f = vec![0; 257];
    (f[1], f[256]) = (1, 1);
    assert_eq!(factor(&Zn::new(2), &f).factors.len(), 2 + 1 + 3 + 30);
}

#[test]
fn a_composite_modulus_is_refused() {
    assert_eq!(catch(|| factor(&Zn::new(15), &[1, 0, 1])).unwrap_err().kind, ErrorKind::NotInvertible);
}
