use super::*;
use crate::kernel::primes::fourier_prime;
use crate::ring::prelude::*;
use crate::upoly::{add, mul, normalised, scale};

const Z: &Integers = &Integers;

pub fn poly(coefficients: &[i64]) -> Vec<Int> {
    coefficients.iter().map(|&c| c.into()).collect()
}

fn random(rng: &mut Rng, max_len: usize) -> Vec<Int> {
    let mut a: Vec<_> = (0..rng.index(max_len)).map(|_| Z.sample(rng)).collect();
    a.push(Z.sample(rng).abs() + &Int::ONE);
    normalised(Z, if rng.below(2) == 0 { a } else { crate::upoly::neg(Z, &a) })
}

#[test]
fn divisions_satisfy_their_identities() {
    let mut rng = Rng::new(9);
    for round in 0..200 {
        let [a, b] = [(); 2].map(|()| random(&mut rng, if round < 195 { 8 } else { 90 }));
        let (lead, product) = (&b[b.len() - 1], mul(Z, &a, &b));
        assert_eq!(divides(&product, &b).as_ref(), Some(&a));
        assert!(b.len() == 1 || divides(&add(Z, &product, &poly(&[1])), &b).is_none());
        let (q, r) = div_rem(&a, &b);
        assert_eq!(add(Z, &mul(Z, &q, &b), &r), a);
        assert!(r.iter().skip(b.len() - 1).all(|c| c.cmp_abs(lead).is_lt()));
        let (q, r, d) = pseudo_div_rem(&a, &b);
        assert!(r.len() < b.len());
        assert_eq!(add(Z, &mul(Z, &q, &b), &r), scale(Z, &a, &lead.pow(d)));
    }
}

#[test]
fn division_is_right_where_words_give_way_to_integers() {
    let mut rng = Rng::new(30);
    for bits in (0..2000).map(|round| [1 + round % 40, 1 + round / 32]) {
        let [a, b] = bits.map(|bits| {
            let top = &Int::ONE << bits;
            (0..1 + rng.index(6)).map(|_| &top - &Int::random_bits(&mut rng, bits)).collect::<Vec<_>>()
        });
        let product = mul(Z, &a, &b);
        assert!(b.len() == 1 || divides(&add(Z, &product, &poly(&[-1])), &b).is_none());
        assert_eq!(divides(&product, &b), Some(a));
    }
}

#[test]
fn cofactors_are_coprime_by_their_resultant() {
    let mut rng = Rng::new(10);
    for _ in 0..100 {
        let [g, a, b] = [(); 3].map(|()| random(&mut rng, 6));
        let (a, b) = (mul(Z, &a, &g), mul(Z, &b, &g));
        let [g, u, v] = gcd_cofactors(&a, &b);
        assert_eq!([mul(Z, &g, &u), mul(Z, &g, &v), gcd(&a, &b)], [a, b, g]);
        assert!(content(&u).gcd(&content(&v)).is_one());
        let (r, s, t) = extended_resultant(&u, &v);
        assert_eq!(add(Z, &mul(Z, &s, &u), &mul(Z, &t, &v)), [r]);
    }
}

#[test]
fn known_values_and_unlucky_primes() {
    // Knuth's example.
    let (a, b) = (poly(&[-5, 2, 8, -3, -3, 0, 1, 0, 1]), poly(&[21, -9, -4, 0, 5, 0, 3]));
    assert_eq!(resultant(&a, &b), 260708.into());
    assert_eq!(gcd(&poly(&[-4, -6]), &[]), poly(&[4, 6]));
    for index in 0..2 {
        let (p, g) = (fourier_prime(index).p as i64, poly(&[1 << 60, 3]));
        assert_eq!(gcd(&mul(Z, &g, &poly(&[1, 1])), &mul(Z, &g, &poly(&[1 + p, 1]))), g);
        assert_eq!(gcd(&poly(&[1, p]), &poly(&[2, 2 * p])), poly(&[1, p]));
    }
}
