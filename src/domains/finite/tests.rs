use std::sync::Arc;

use super::*;
use crate::finite_field::defining;
use crate::monomial::Order;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Names;
use crate::ring::axioms::check_ring;
use crate::{factor, gcd};

fn mersenne(bits: u64) -> Int {
    (&Int::ONE << bits) - &Int::ONE
}

/// A field for each carrier and each of its forms.
fn fields() -> impl Iterator<Item = FiniteRing> {
    let primes = [3.into(), (u64::MAX - 58).into(), mersenne(127), mersenne(255) - &18.into(), mersenne(521)];
    let sizes = [
        (5, 1),
        (2, 2),
        (2, 8),
        (2, 64),
        (3, 2),
        (17, 3),
        (32003, 3),
        ((1 << 31) - 1, 2),
        (u64::MAX - 58, 2),
        (32003, 5),
    ];
    let extension =
        |(p, degree)| FiniteRing::extension(Zn::new(p), &defining::standard(&Zn::new(p), degree), b"t");
    primes.into_iter().map(|p| FiniteRing::modulo(&p)).chain(sizes.into_iter().map(extension))
}

fn rings() -> impl Iterator<Item = FiniteRing> {
    let composites = [1.into(), mersenne(62), mersenne(100), &Int::ONE << 100];
    fields().chain(composites.map(|n| FiniteRing::modulo(&n)))
}

fn polys(ring: FiniteRing, nvars: usize) -> FinitePolys {
    FinitePolys::new(ring, Arc::new(Order::new(BlockKind::Lex, nvars)))
}

/// The sum of all products of two terms, by the arithmetic of single elements.
fn plain_product(polys: &FinitePolys, a: View<'_, Int>, b: View<'_, Int>) -> Poly<Int> {
    let mut product = Poly::default();
    for (i, x) in a.coeffs.iter().enumerate() {
        let row = polys.map_coeffs(b, |y| polys.ring.mul(x, y));
        polys.add_assign(&mut product, polys.mul_monomial(row.view(), a.slice(i..i + 1)).view());
    }
    product
}

#[test]
fn codes_are_a_ring_whose_text_reads_back() {
    for ring in rings() {
        check_ring(&ring);
        let polys = polys(ring, 2);
        let a = polys.sample(&mut Rng::new(41), 30, 9);
        for text in
            [polys.to_text(a.view(), Names::Numbered), polys.explicit().to_text(a.view(), Names::Numbered)]
        {
            assert!(polys.equal(polys.parse(text, Names::Numbered).unwrap().view(), a.view()));
        }
    }
}

#[test]
fn products_of_every_shape_and_their_quotients() {
    let mut rng = Rng::new(42);
    for ring in rings() {
        for (nvars, terms, degree) in [(2, 1, 3), (3, 5, 3), (4, 60, 30), (3, 80, 5), (1, 400, 150)] {
            let polys = polys(ring.clone(), nvars);
            let a = polys.sample(&mut rng, terms, degree);
            let small =
                polys.random(&mut rng, terms, degree, |rng| ring.int(&(rng.below(9) as i64 - 4).into()));
            for (a, b) in [(a.view(), a.view()), (a.view(), small.view()), (small.view(), small.view())] {
                let expected = plain_product(&polys, a, b);
                assert!(polys.equal(polys.mul(a, b).view(), expected.view()));
                let dense = polys.mul_by(a, b, &[crate::mpoly::mul::Method::Kronecker]);
                assert!(dense.is_none_or(|product| polys.equal(product.view(), expected.view())));
                if b.coeffs.first().is_some_and(|lead| ring.try_inv(lead).is_some()) {
                    assert!(polys.equal(polys.divides(expected.view(), b).unwrap().view(), a));
                }
            }
        }
    }
}

/// `x + y^2 h(y, z) + y` has degree one in `x`, so it is irreducible.
#[test]
fn every_algorithm_finds_known_factors() {
    let mut rng = Rng::new(43);
    for ring in fields() {
        let polys = polys(ring.clone(), 3);
        let [g, a, b] = [0, 1, 2].map(|var| {
            let bound = |other| if other == var { 1 } else { 3 };
            let tail = polys.random_below(&mut rng, 6, bound, |rng| ring.sample(rng));
            let mut factor = polys.add(polys.generator(var).view(), tail.view());
            let top = polys.term(ring.one(), &[((var + 1) % 3, 3), ((var + 2) % 3, 3)]);
            polys.add_assign(&mut factor, top.view());
            polys.make_monic(&mut factor);
            factor
        });
        let [x, y] = [&a, &b].map(|cofactor| polys.mul(g.view(), cofactor.view()));
        use gcd::Method::{Brown, Hensel, Sparse, Zippel};
        for methods in [&[][..], &[Brown], &[Sparse], &[Hensel], &[Zippel]] {
            assert!(polys.equal(polys.gcd_by(x.view(), y.view(), methods).view(), g.view()), "{methods:?}");
        }
        let product = polys.mul(x.view(), y.view());
        for methods in
            [&[][..], &[factor::Method::Zippel], &[factor::Method::Wang], &[factor::Method::Zassenhaus]]
        {
            let found = polys.factor_by(product.view(), methods).factors;
            let has = |(base, power): (&Poly<Int>, u32)| {
                found.iter().any(|f| polys.equal(f.0.view(), base.view()) && f.1 == power.into())
            };
            assert!(found.len() == 3 && [(&g, 2), (&a, 1), (&b, 1)].into_iter().all(has), "{methods:?}");
        }
    }
}

/// The resultant with a product of linear factors is the product of the values at their roots.
#[test]
fn dense_resultants_are_products_of_values() {
    let mut rng = Rng::new(44);
    for ring in fields() {
        let polys = polys(ring.clone(), 2);
        let (a, mut b, mut expected) = (polys.sample(&mut rng, 200, 8), polys.one(), polys.one());
        for _ in 0..8 {
            let root = polys.random_below(&mut rng, 4, |var| [1, 2][var], |rng| ring.sample(rng));
            b = polys.mul(b.view(), polys.sub(polys.generator(0).view(), root.view()).view());
            let value = polys.compose(a.view(), &[root.view(), polys.generator(1).view()], &polys);
            expected = polys.mul(expected.view(), value.view());
        }
        assert!(polys.equal(polys.resultant(b.view(), a.view(), 0).view(), expected.view()));
    }
}
