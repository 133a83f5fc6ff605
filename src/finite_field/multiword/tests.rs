use super::*;
use crate::finite_field::{Coordinates, Embedding, Gf};
use crate::ring::axioms::{check_finite_field, check_ring};
use crate::ring::batch::check_batch;
use crate::ring::convolve::tests::check_convolve;
use crate::ring::prelude::*;

fn below_power(bits: u64, distance: u64) -> Int {
    (&Int::ONE << bits) - &distance.into()
}

#[test]
fn residues_are_those_of_integers() {
    let mut rng = Rng::new(31);
    for n in [65, 127, 128, 129, 255, 256, 257, 600]
        .into_iter()
        .flat_map(|bits| [1, 2].map(|d| below_power(bits, d)))
    {
        let ring = Multiword::modulo(&n);
        check_ring(&ring);
        let values: Vec<_> =
            (0..60).map(|i| if i < 40 { &n - &Int::ONE } else { Int::random_below(&mut rng, &n) }).collect();
        let elements: Vec<_> = values.iter().map(|value| ring.int(value)).collect();
        let squares = values.iter().fold(Int::ZERO, |sum, value| sum + &(value * value));
        assert_eq!(ring.digits(&ring.dot(&elements, &elements)), squares.modulo(&n));
    }
}

#[test]
fn every_form_is_a_field_that_meets_the_definitions() {
    let (word, long) = (Int::from(u64::MAX - 58), below_power(127, 1));
    let primes = [long.clone(), below_power(255, 19), below_power(521, 1)].map(|p| Multiword::modulo(&p));
    let extensions = [
        (&word, 2),
        (&word, 3),
        (&word, 4),
        (&word, 5),
        (&word, 16),
        (&word, 17),
        (&2.into(), 70),
        (&long, 2),
    ];
    for field in primes.into_iter().chain(extensions.map(|(p, degree)| Multiword::with_degree(p, degree))) {
        check_finite_field(&field);
        let a = field.random(&mut Rng::new(32));
        assert_eq!(field.with_coordinates(&field.coordinates_of(&a)), a);
        assert_eq!(field.to_int(&field.one()), Some(Int::ONE));
        assert_eq!(field.to_int(&a).is_some(), field.degree() == 1);
        if field.is_inline() && field.degree() <= 2 {
            check_convolve(&field);
            check_batch(&field);
        }
    }
}

#[test]
fn embeddings_keep_the_arithmetic() {
    fn check<F: Coordinates, E: Coordinates>(small: F, field: E) {
        let (embedding, mut rng) = (Embedding::new(&small, field), Rng::new(33));
        let embed = |a: &F::Elem| embedding.embed(&small, a);
        for _ in 0..20 {
            let [a, b] = [(); 2].map(|()| small.random(&mut rng));
            assert_eq!(embed(&small.mul(&a, &b)), embedding.field.mul(&embed(&a), &embed(&b)));
            assert_eq!(embedding.project(&small, &embed(&a)), Some(a));
            let c = embedding.field.random(&mut rng);
            let is_fixed = embedding.field.pow_int(&c, &small.order()) == c;
            assert_eq!(embedding.project(&small, &c).is_some(), is_fixed);
        }
    }
    let gf = |p, degree| Gf::with_degree(p, degree).unwrap();
    check(gf(2, 2), gf(2, 4));
    check(gf(3, 2), gf(3, 14));
    check(Zn::new(5), gf(5, 2));
    check(gf(65521, 3), Multiword::with_degree(&65521.into(), 6));
    check(Multiword::modulo(&below_power(127, 1)), Multiword::with_degree(&below_power(127, 1), 3));
}
