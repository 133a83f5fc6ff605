use super::*;
use crate::ring::prelude::*;
use crate::upoly::integer::tests::poly;
use crate::upoly::{add, mul, pow, product, scale, taylor_shift};

const Z: &Integers = &Integers;

/// Irreducible by Eisenstein's criterion at 2, and then shifted to hide that.
fn irreducible(rng: &mut Rng, degree: usize, bits: u64) -> Vec<Int> {
    let mut signed = || Int::random_bits(rng, bits) - &Int::random_bits(rng, bits);
    let mut f: Vec<Int> = (0..=degree).map(|_| &signed() << 1).collect();
    f[0] = (&f[0] << 1) + &2.into();
    f[degree] += &Int::ONE;
    primitive_part(&taylor_shift(Z, &f, &(rng.below(3) as i64 - 1).into()))
}

/// The product of `x ± sqrt(p_1) ± sqrt(p_2) ...`, which has only small factors modulo any prime.
fn swinnerton_dyer(primes: &[i64]) -> Vec<Int> {
    primes.iter().fold(poly(&[0, 1]), |f, &p| {
        let (x, p) = (poly(&[0, 1]), Int::from(p));
        let [a, b] = f.iter().rfold([Vec::new(), Vec::new()], |[a, b], c| {
            let next = add(Z, &mul(Z, &a, &x), &scale(Z, &b, &p));
            [add(Z, &next, std::slice::from_ref(c)), add(Z, &mul(Z, &b, &x), &a)]
        });
        sub(Z, &mul(Z, &a, &a), &scale(Z, &mul(Z, &b, &b), &p))
    })
}

fn check(constant: Int, mut factors: Vec<(Vec<Int>, u64)>) {
    factors.sort();
    factors.dedup_by(|a, b| a.0 == b.0);
    let f = factors.iter().fold(vec![constant.clone()], |f, (g, exponent)| mul(Z, &f, &pow(Z, g, *exponent)));
    let mut found = factor(&f);
    found.factors.sort();
    assert_eq!(found, Factors { constant, factors });
}

#[test]
fn known_irreducible_factors_come_back() {
    let mut rng = Rng::new(21);
    assert_eq!(factor(&[]), Factors { constant: Int::ZERO, factors: Vec::new() });
    for round in 0..400 {
        let (count, most) = if round % 50 == 49 { (22, 6) } else { (round % 5, 1 + round / 20) };
        let mut factors: Vec<_> = (0..count)
            .map(|_| {
                let (degree, bits) = (1 + rng.index(most), [1, 2, 10, 70, 300][rng.index(5)]);
                (irreducible(&mut rng, degree, bits), [1, 1, 1, 1, 2, 3][rng.index(6)])
            })
            .collect();
        factors.extend((round % 9 == 0).then(|| (poly(&[0, 1]), 1 + rng.below(3))));
        check(Some(Z.sample(&mut rng)).filter(|c| !c.is_zero()).unwrap_or(Int::ONE), factors);
    }
}

#[test]
fn polynomials_that_split_modulo_every_prime_are_recombined() {
    let (small, large) = (swinnerton_dyer(&[2, 3, 5, 7]), swinnerton_dyer(&[2, 3, 5, 7, 11, 13]));
    check(Int::ONE, vec![(small.clone(), 1)]);
    check(Int::ONE, vec![(large.clone(), 1)]);
    let reversed = primitive_part(&small.iter().rev().cloned().collect::<Vec<_>>());
    check(Int::ONE, vec![(taylor_shift(Z, &small, &Int::ONE), 1), (small, 1), (reversed, 1), (large, 1)]);
}

#[test]
fn huge_coefficients_are_lifted_by_doubling() {
    let mut rng = Rng::new(27);
    check(Int::ONE, [2, 2, 3].map(|degree| (irreducible(&mut rng, degree, 16_000), 1)).into());
}

#[test]
fn roots_of_unity_have_a_factor_for_each_divisor() {
    for n in (1..=64).chain([105, 120, 360]) {
        let mut f = vec![Int::ZERO; n + 1];
        (f[0], f[n]) = (-Int::ONE, Int::ONE);
        let factors: Vec<_> = factor(&f).factors.into_iter().map(|(g, _)| g).collect();
        assert_eq!((factors.len(), product(Z, &factors)), ((1..=n).filter(|d| n % d == 0).count(), f));
    }
}

#[test]
fn roots_that_agree_in_many_bits_are_told_apart() {
    let close = [3, 3 + (1 << 40), 3 - (1 << 50)].map(|root| poly(&[-root, 4]));
    check(Int::ONE, close.iter().map(|g| (g.clone(), 1)).collect());
    let f = mul(Z, &pow(Z, &product(Z, &close[..2]), 2), &poly(&[0, 7, 0, 1]));
    let linear = squarefree(&f).factors.into_iter().flat_map(|(g, _)| roots::linear_factors(&g, usize::MAX));
    let mut roots: Vec<_> = linear.map(|g| (-&g[0], g[1].clone())).collect();
    roots.sort();
    assert_eq!(roots, [(0, 1), (3, 4), (3 + (1i64 << 40), 4)].map(|(n, d)| (n.into(), d.into())));
}
