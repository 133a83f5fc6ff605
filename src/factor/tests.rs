use crate::fixtures::ORDERS;
use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Notation;
use crate::runtime::catch;

const METHODS: [&[Method]; 5] =
    [&[], &[Method::Hensel], &[Method::Zippel], &[Method::Wang], &[Method::Zassenhaus]];
const SPARSE: [&[Method]; 2] = [&[], &[Method::Hensel]];
const PRIMES: [u64; 6] = [2, 3, 101, 32003, (1 << 31) - 1, u64::MAX - 58];

type Powers<E> = Vec<(Poly<E>, Int)>;

/// Powers of the polynomials with these texts.
fn powers<R: Factorable + Notation>(polys: &PolyRing<R>, texts: &[(&str, u64)]) -> Powers<R::Elem> {
    texts.iter().map(|&(base, power)| (polys.expr(base), power.into())).collect()
}

impl<'a, R: Ring> Input<'a, R> {
    pub(super) fn of(polys: &'a PolyRing<R>, a: &'a Poly<R::Elem>, degrees: &'a [u64]) -> Self {
        Self { polys, a: a.view(), degrees, known: Known::Nothing }
    }
}

fn expand<R: Factorable>(polys: &PolyRing<R>, constant: R::Elem, factors: &Powers<R::Elem>) -> Poly<R::Elem> {
    let times = |product: Poly<_>, (base, power): &(Poly<_>, Int)| {
        polys.mul(product.view(), polys.pow_int(base.view(), power).view())
    };
    factors.iter().fold(polys.constant(constant), times)
}

/// Checks the factorizations of a product of powers of polynomials that are known to be irreducible.
fn check<R: Factorable + Notation>(polys: &PolyRing<R>, factors: &Powers<R::Elem>, choices: &[&[Method]]) {
    let listed = |factors: &[(Poly<R::Elem>, Int)]| {
        let mut powers = BTreeMap::<_, Int>::new();
        for (base, power) in factors {
            *powers.entry(polys.show(&polys.unit_normal(base.clone()).0)).or_default() += power;
        }
        powers
    };
    let product = expand(polys, polys.ring.one(), factors);
    for &methods in choices {
        let found = catch(|| polys.factor_by(product.view(), methods));
        let found = found.unwrap_or_else(|error| panic!("{methods:?}: {error} for {:?}", listed(factors)));
        assert_eq!(listed(&found.factors), listed(factors), "{methods:?}");
        assert_eq!(found.factors.len(), listed(factors).len());
        assert!(
            found.factors.iter().all(|(base, _)| polys.ring.is_one(&polys.ring.unit_part(&base.coeffs[0])))
        );
        assert!(polys.equal(expand(polys, found.constant, &found.factors).view(), product.view()));
    }
    let squarefree = polys.factor_squarefree(product.view());
    let refined = squarefree.factors.iter().flat_map(|(part, power)| {
        polys.factor(part.view()).factors.into_iter().map(move |(base, simple)| {
            assert!(simple.is_one());
            (base, power.clone())
        })
    });
    let refined: Vec<_> = refined.collect();
    assert_eq!((refined.len(), listed(&refined)), (listed(factors).len(), listed(factors)));
}

fn check_text<R: Factorable + Notation>(
    ring: R,
    nvars: usize,
    factors: &[(&str, u64)],
    choices: &[&[Method]],
) {
    for kind in ORDERS {
        let polys = PolyRing::new(ring.clone(), kind, nvars);
        check(&polys, &powers(&polys, factors), choices);
    }
}

/// The primitive part of `x^k + y + y^2 u`, where `u` has degree at most `k` in `x`. It is
/// irreducible by Eisenstein's criterion at `y`.
fn irreducible<R: Factorable>(
    polys: &PolyRing<R>,
    rng: &mut Rng,
    coeff: &impl Fn(&R, &mut Rng) -> R::Elem,
) -> Poly<R::Elem> {
    let (ring, x) = (&polys.ring, rng.index(polys.nvars()));
    let y = (x + 1 + rng.index(polys.nvars() - 1)) % polys.nvars();
    let (degree, terms) = (1 + rng.below(3), rng.index(6));
    let tail = polys.random(rng, terms, degree, |rng| coeff(ring, rng));
    let ends = polys.add(polys.term(ring.one(), &[(x, degree)]).view(), polys.generator(y).view());
    let a = polys.add(ends.view(), polys.mul(tail.view(), polys.term(ring.one(), &[(y, 2)]).view()).view());
    polys.div_exact(a.view(), polys.content_in(a.view(), &[x]).view())
}

fn check_random<R: Factorable + Notation>(ring: R, rounds: usize, coeff: impl Fn(&R, &mut Rng) -> R::Elem) {
    let mut rng = Rng::new(14);
    for round in 0..rounds {
        let polys = PolyRing::new(ring.clone(), ORDERS[round % 3], 2 + rng.index(3));
        let factors: Vec<_> = (0..=rng.index(3))
            .map(|_| (irreducible(&polys, &mut rng, &coeff), (1 + rng.below(5) / 4).into()))
            .collect();
        check(&polys, &factors, &METHODS);
    }
}

#[test]
fn random_products_over_the_integers() {
    check_random(Integers, 60, Ring::sample);
    // Units make terms of the products cancel, so that hints are missing.
    check_random(Integers, 100, |_, rng| Int::from(2 * rng.below(2) as i64 - 1));
}

#[test]
fn random_products_modulo_primes() {
    PRIMES.into_iter().for_each(|p| check_random(Zn::new(p), 40, Ring::sample));
}

#[test]
fn the_examples_of_monagan_and_tuncer() {
    check_text(Integers, 2, &[("x1^2-3*x2", 1), ("x1^4+3*x1^2*x2+9*x2^2", 1)], &METHODS);
    let [f, g] = ["x1^2+5*x1*x2^3*x3+3*x2*x3^2", "x1^3+4*x1*x2^3+6*x2*x3^2"];
    check_text(Integers, 3, &[(f, 1), (g, 1)], &METHODS);
    check_text(Integers, 3, &[(&format!("({f})*({g})+x2-x3"), 1)], &METHODS);
    let cyclic = [("x4+x3+x1+x2", 1), ("x4-x3-x1+x2", 1), ("(x1-x3)^2+(x2-x4)^2", 1)];
    check_text(Integers, 4, &cyclic, &METHODS);
}

#[test]
fn images_that_always_split() {
    // The norm of sqrt(x2) + sqrt(x3) + sqrt(x4) + x1 splits at every point of every finite field.
    let even = "((x1^2+x4)^2+4*x1^2*x4-2*(x1^2+x4)*(x2+x3)+(x2-x3)^2)";
    let norm = format!("{even}^2-x4*(4*x1*(x1^2+x4)-4*x1*(x2+x3))^2");
    let factors = [(&norm[..], 1), ("x1^2*x2^2+x3^2*x4^3+1", 1)];
    check_text(Integers, 4, &factors, &METHODS);
    [3, 32003, (1 << 62) - 57].into_iter().for_each(|p| check_text(Zn::new(p), 4, &factors, &METHODS));
}

#[test]
fn factors_that_split_over_an_extension() {
    let norms = [("x1^2+x1*x2*x3+x2^2*x3^2", 1), ("(x1+x3)^3+(x1+x3)*x2^2+x2^3", 1)];
    check_text(Zn::new(2), 3, &norms, &METHODS);
    check_text(Zn::new(3), 2, &[("(x1+1)^2+x2^4", 1), ("x1^2+(x2+1)^2", 2)], &METHODS);
}

#[test]
fn powers_of_the_characteristic() {
    check_text(Zn::new(2), 3, &[("x1^2+x2^3", 4), ("x1^3+x2^2*x3^2+1", 3), ("x1+x3", 6)], &METHODS);
    check_text(Zn::new(3), 2, &[("x1^3+x2^2", 10), ("x1^2+x2^3", 9), ("x1^3+x2^4+1", 1)], &METHODS);
    // Whatever the weights, one of these is inseparable.
    check_text(Zn::new(2), 3, &[("x1+x2", 1), ("x2+x3", 1), ("x1+x3", 1)], &METHODS);
}

#[test]
fn twenty_factors_with_equal_leading_coefficients() {
    let bases: Vec<_> = (1..=20).map(|i| format!("(x2+x3)*x1+{i}*x2-{}", i * i)).collect();
    let factors: Vec<_> = bases.iter().map(|base| (&base[..], 1)).collect();
    check_text(Integers, 3, &factors, &SPARSE);
    check_text(Zn::new(32003), 3, &factors, &SPARSE);
}

#[test]
fn factors_free_of_a_variable() {
    let pairs = (1..=5).flat_map(|i| (1..i).map(move |j| format!("x{i}-x{j}")));
    let vandermonde: Vec<_> = pairs.collect();
    let factors: Vec<_> = vandermonde.iter().map(|base| (&base[..], 1)).collect();
    check_text(Integers, 5, &factors, &SPARSE);
    // The first and the last coefficient share more than the content.
    let factors = [("(x2+x3)*(x1^3+2)+x1*x2^3+x1*x3^2", 1), ("x2^3+x3^2+1", 2)];
    check_text(Integers, 3, &factors, &SPARSE);
}

#[test]
fn high_multiplicities_and_high_degrees() {
    check_text(Integers, 2, &[("x1+x2+1", 30), ("x1-x2", 17), ("x2+2", 5)], &METHODS);
    check_text(Integers, 2, &[("x1^30+x2+1", 1), ("x1+x2^30+1", 1)], &[&[]]);
    check_text(Integers, 2, &[("x1^101+x2^3", 1), ("x1^2+x2^103", 1)], &[&[]]);
    check_text(Integers, 2, &[("x1^100000000000000000000+x2", 1)], &[&[]]);
}

#[test]
fn thin_and_flat_polytopes_of_huge_degree() {
    let (u, v) = ("x1^1000000000000000000001*x2^5", "x3^999999999999");
    let flat = [format!("{u}-{v}"), format!("{u}+{v}"), format!("({u})^2+({v})^2")];
    let (u, v) = ("x1^1346269*x2^832040", "x1^832040*x2^514229");
    let thin = [format!("({u})^2+({v})^3+1"), format!("{u}*({v})^2+{u}+2"), format!("{u}-{v}*x3^2+1")];
    let triangle = ["x1^1000000007+x2^998244353+x1^5*x2^9+1".to_owned()];
    for bases in [&flat[..], &thin[..2], &thin, &triangle] {
        let factors: Vec<_> = bases.iter().zip([1, 2, 1]).map(|(base, power)| (&base[..], power)).collect();
        check_by_default(Integers, &factors);
        check_by_default(Zn::new(32003), &factors);
    }
}

/// Checks the default algorithm alone, for degrees that are beyond a GCD.
fn check_by_default<R: Factorable + Notation>(ring: R, factors: &[(&str, u64)]) {
    let polys = PolyRing::new(ring, BlockKind::DegRevLex, 3);
    let mut factors = powers(&polys, factors);
    factors.iter_mut().for_each(|(base, _)| *base = polys.unit_normal(base.clone()).0);
    let listed = |factors: &[(Poly<R::Elem>, Int)]| {
        BTreeSet::from_iter(factors.iter().map(|(base, power)| (polys.show(base), power.clone())))
    };
    let found = polys.factor(expand(&polys, polys.ring.one(), &factors).view());
    assert_eq!((found.factors.len(), listed(&found.factors)), (factors.len(), listed(&factors)));
}

/// The same, and the squarefree parts: those of each multiplicity have the product that the factors have.
fn check_with_squarefree<R: Factorable + Notation>(ring: R, factors: &[(&str, u64)]) {
    check_by_default(ring.clone(), factors);
    let polys = PolyRing::new(ring, BlockKind::Lex, 3);
    let factors = powers(&polys, factors);
    let parts = polys.factor_squarefree(expand(&polys, polys.ring.one(), &factors).view()).factors;
    for (_, power) in parts.iter().chain(&factors) {
        let [found, expected] = [&parts, &factors].map(|all| {
            let bases = all.iter().filter(|factor| factor.1 == *power);
            bases.fold(polys.one(), |product, (base, _)| polys.mul(product.view(), base.view()))
        });
        assert!(polys.equal(found.view(), expected.view()));
    }
}

#[test]
fn powers_of_the_characteristic_beyond_any_degree_bound() {
    check_with_squarefree(Zn::new(2), &[("x1+1", 1 << 23)]);
    check_with_squarefree(Zn::new(2), &[("x1+x2+1", 1 << 62), ("x1^2+x3^3", 3 << 61)]);
    check_with_squarefree(Zn::new(2), &[("x1+x2+1", 1 << 16), ("x1+x2^2+1", 1)]);
    check_with_squarefree(Zn::new(2), &[("x1+x2+1", (1 << 13) + 3), ("x1^3+x1*x2+x2^2+1", 2)]);
    check_with_squarefree(Zn::new(3), &[("x1+x2*x3+2", 3u64.pow(9) + 1), ("x1^2+x2^3", 4)]);
    let polys = PolyRing::new(crate::finite_field::Gf::with_degree(2, 3).unwrap(), BlockKind::Lex, 2);
    let mut base = polys.polynomial([[2, 0], [1, 1]].map(|exponents| (polys.ring.one(), exponents)));
    polys.add_constant(&mut base, &(2..8).find(|c| !polys.ring.is_one(c)).unwrap());
    let found = polys.factor(polys.pow(base.view(), 1 << 40).view()).factors;
    assert!(
        matches!(&found[..], [(root, power)] if polys.equal(root.view(), base.view()) && power.bits() == 41)
    );
}

#[test]
fn low_degree_in_one_variable_and_huge_in_the_others() {
    let [f, g] = ["x1+x2^100000+x3+1", "x1+x3^100000+x2*x3+x2+1"];
    // These are Eisenstein's at `x2 + 1` and at `x2`.
    let cubic = "x1^3*(x3^70001+x2)+(x2+1)*(x1*x2^99999+x1^2*x3^5+x3^100000+x2^100000+x3)";
    let quadratic = "x1^2*(x3^70001+x2+1)+x2*(x1*x2^99999+x1*x3^3+x3^100000+x2^100000+x3+1)";
    let thin = "x1*x3^70001+x1*x2+x1+x2^80000+x3";
    for factors in [&[(f, 1), (g, 1)][..], &[(f, 1), (thin, 1)], &[(cubic, 1)], &[(quadratic, 1)]] {
        check_by_default(Integers, factors);
        [2, 3, (1 << 31) - 1].into_iter().for_each(|p| check_by_default(Zn::new(p), factors));
    }
    check_by_default(Zn::new((1 << 31) - 1), &[(f, 1), ("x1^2+x1*x2^99999+x2*x3^100000+x2", 1)]);
    let long_ends = ["x1*(x2^2500+x2+1)+x2^2499+x2^5+2", "x1^2*(x2^2000+x2^3+1)+x1*x2^1999+x2^2001+x2"];
    check_by_default(Zn::new((1 << 31) - 1), &long_ends.map(|base| (base, 1)));
    check_by_default(Integers, &[("x1^100000000000000000000+x1^2+x2^2+x2", 1)]);
}

#[test]
fn squarefree_parts_at_degrees_beyond_a_gcd() {
    check_with_squarefree(Integers, &[("x1^2+x2^2147483649+x2+x3", 1), ("x1+1", 1)]);
    check_with_squarefree(Integers, &[("x1+x2^2147483649+x2+1", 2)]);
}

#[test]
fn unlucky_primes_cost_only_time() {
    let product =
        crate::kernel::primes::fourier_primes().take(70).fold(Int::ONE, |all, prime| all * &prime.p.into());
    let other = ("(x1-x2+2*x3)^3+x1*x2+1", 1);
    for unlucky in [format!("(x1+x2+x3+1)^3+{product}*x1*x2"), format!("{product}*(x1*x2*x3)^3+x1+x2^2+x3^3")]
    {
        let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
        check(&polys, &powers(&polys, &[(&unlucky, 1), other]), &METHODS);
    }
}

#[test]
fn terms_and_constants() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    for (input, constant, texts) in
        [("0", 0, vec![]), ("-6", -6, vec![]), ("-2*x1*x3^5", -2, vec![("x1", 1), ("x3", 5)])]
    {
        let found = polys.factor(polys.expr(input).view());
        let listed: Vec<_> =
            found.factors.iter().map(|(base, power)| (polys.show(base), power.clone())).collect();
        assert_eq!(listed, Vec::from_iter(texts.iter().map(|&(base, power)| (base.into(), power.into()))));
        assert_eq!(found.constant, constant.into());
    }
}

#[test]
fn hopeless_inputs_are_refused() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    for input in ["x1^100000000000000000000+x1^2+x2^100000000000000000000+x2^3+x1*x2", "x1^1000000000000+1"] {
        let a = polys.expr(input);
        assert_eq!(catch(|| polys.factor(a.view())).unwrap_err().kind, ErrorKind::TooLarge);
    }
    let polys = polys.over(Zn::new(91));
    let a = polys.expr("x1^2+x2^2");
    assert_eq!(catch(|| polys.factor(a.view())).unwrap_err().kind, ErrorKind::NotInvertible);
}

/// Holds the default against lifting with recombination, which shares no proof with it.
fn check_expanded<R: Factorable + Notation>(ring: R, nvars: usize, input: &str, least_factors: usize) {
    let polys = PolyRing::new(ring, BlockKind::Lex, nvars);
    let a = polys.expr(input);
    let found = polys.factor_by(a.view(), &[Method::Zassenhaus]);
    assert!(found.factors.len() >= least_factors);
    assert!(polys.equal(expand(&polys, found.constant, &found.factors).view(), a.view()));
    check(&polys, &found.factors, &[&[]]);
}

#[test]
fn symmetric_forms_over_the_smallest_fields() {
    check_expanded(Zn::new(2), 3, "x1^9+x2^9+x3^9+(x1+x2+x3)^9", 5);
    check_expanded(Zn::new(2), 3, "x1^11+x2^11+x3^11+(x1+x2+x3)^11", 4);
    check_expanded(Zn::new(3), 3, "(x1^2+x2^2+x3^2)*(x1^4+x2^4+x3^4)*(x1^6+x2^6+x3^6+x1^2*x2^2*x3^2)", 3);
}

#[test]
fn products_of_binomials_and_of_multilinear_forms() {
    check_text(Integers, 4, &[("x1-2", 1), ("x2-2", 2), ("x3+1", 1), ("x4-1", 1)], &METHODS);
    let sparse = [("x1", 70), ("x2", 31), ("12*x1^42*x2^61-35", 1), ("9*x1^2*x2^89+14", 1)];
    check_text(Integers, 2, &sparse, &SPARSE);
    let forms = [("x1*x2*x3*(x4+2)+x1*(x3+1)-x3-1", 1), ("(x1*x2*x3*(x4+2))^2+x1*x4*(x3+1)^2-x2+x4^3", 1)];
    check_text(Integers, 4, &forms, &METHODS);
}
