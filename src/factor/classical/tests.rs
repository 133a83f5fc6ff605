//! The rare paths, forced by chosen curves. The tests of the parent module run both choices whole.

use super::image::{Curve, Image};
use super::*;
use crate::factor::Factorable;
use crate::factor::Method;
use crate::lift::classical::Failure;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Notation;

/// A product of irreducible factors in four variables, of which the first is the main one.
struct Case<R: Factorable> {
    polys: PolyRing<R>,
    factors: PolyList<R>,
    product: Poly<R::Elem>,
}

impl<R: Factorable + Notation> Case<R> {
    fn new(ring: R, texts: &[&str]) -> Self {
        let polys = PolyRing::new(ring, BlockKind::Lex, 4);
        let parse = |text: &str| polys.unit_normal(polys.expr(text)).0;
        let (factors, product) =
            (texts.iter().map(|text| parse(text)).collect(), parse(&format!("({})", texts.join(")*("))));
        Self { polys, factors, product }
    }

    fn subject(&self) -> Subject<'_, R> {
        Subject::new(&self.polys, self.product.view(), 0)
    }

    /// The image along a curve with these coefficients for the other three variables.
    fn image(&self, coordinates: [&[i64]; 3]) -> Option<Image<R::Elem>> {
        let parameter = coordinates.iter().any(|dense| dense.len() > 1).then_some(1);
        let dense = |dense: &[i64]| dense.iter().map(|&c| self.polys.ring.int(&c.into())).collect();
        let coordinates = [&[][..]].into_iter().chain(coordinates).map(dense).collect();
        Image::along(&self.subject(), Curve { parameter, coordinates })
    }

    fn wang(&self, image: &Image<R::Elem>) -> Option<PolyList<R>> {
        let subject = self.subject();
        wang::distribute(&subject, image, &self.polys.factor(subject.lead.view()))
    }

    /// The polynomials as sorted text, without their constant factors.
    fn listed(&self, all: &[Poly<R::Elem>]) -> Vec<String> {
        let (polys, ring) = (&self.polys, &self.polys.ring);
        let text = |a: &Poly<R::Elem>| {
            let primitive = polys.divides_scalar(a.view(), &ring.content(&a.coeffs)).unwrap();
            polys.show(&polys.unit_normal(primitive).0)
        };
        let mut texts: Vec<_> = all.iter().map(text).collect();
        texts.sort();
        texts
    }

    /// Checks that the divisors are the whole leading coefficients, each with the right part.
    fn check_leads(&self, image: &Image<R::Elem>, divisors: PolyList<R>) {
        let leads: Vec<_> = self.factors.iter().map(|factor| self.subject().lead_of(factor)).collect();
        assert_eq!(self.listed(&divisors), self.listed(&leads));
        self.check_lift(image, divisors);
    }

    fn check_lift(&self, image: &Image<R::Elem>, divisors: PolyList<R>) {
        let factors = lifting::lift(&self.subject(), image, divisors).unwrap();
        assert_eq!(self.listed(&factors), self.listed(&self.factors));
    }
}

/// The leading coefficients share factors, and have two of one multiplicity that must be parted.
const TANGLED: [&str; 3] =
    ["6*x2*(x2+x3)^2*(x2*x4+1)*x1^2+x3*x1+x4+1", "(x2+x3)*(x2*x3+x4^2)*x1+x2^2+5", "x2^2*(x4+2)*x1^2+x3"];

#[test]
fn wang_needs_a_prime_for_each_factor_of_the_leading_coefficient() {
    let case = Case::new(Integers, &["2*x2*(x2+x3)*x1+x3+1", "x2*x3*x1+6"]);
    let image = case.image([&[11], &[7], &[1]]).unwrap();
    // The value of x2 + x3 has only primes that divide the content or the constant.
    assert!(case.wang(&case.image([&[11], &[5], &[1]]).unwrap()).is_none());
    case.check_leads(&image, case.wang(&image).unwrap());
}

#[test]
fn wang_distributes_by_primes_and_by_polynomials() {
    let case = Case::new(Integers, &TANGLED);
    let image = case.image([&[101], &[-37], &[59]]).map(|image| case.wang(&image));
    assert!(image.unwrap().is_none(), "x2 + x3 is a power of two");
    let image = case.image([&[101], &[41], &[59]]).unwrap();
    case.check_leads(&image, case.wang(&image).unwrap());

    let case = Case::new(Zn::new(32003), &TANGLED);
    let image = case.image([&[3, 1], &[5, 7], &[11, 2]]).unwrap();
    case.check_leads(&image, case.wang(&image).unwrap());
}

#[test]
fn kaltofen_distributes_where_wang_cannot() {
    let (case, mut rng) = (Case::new(Integers, &TANGLED), Rng::new(24));
    let image = case.image([&[9], &[7], &[30]]).unwrap();
    assert!(case.wang(&image).is_none());
    case.check_leads(&image, case.subject().kaltofen_leads(&image, &mut rng));

    // Along this line, x2 and x4 + 2 have the same prime.
    let case = Case::new(Zn::new(32003), &TANGLED);
    let image = case.image([&[3, 1], &[5, 7], &[4, 2]]).unwrap();
    assert!(case.wang(&image).is_none());
    case.check_leads(&image, case.subject().kaltofen_leads(&image, &mut rng));
}

#[test]
fn the_last_resort_needs_no_leading_coefficients() {
    let case = Case::new(Integers, &TANGLED);
    case.check_lift(&case.image([&[9], &[7], &[30]]).unwrap(), vec![case.polys.one(); 3]);
}

#[test]
fn bad_points_give_no_image() {
    let case = Case::new(Integers, &["x2*x1^2+x3", "x1+x4", "x1+x2"]);
    assert!(case.image([&[0], &[1], &[2]]).is_none());
    assert!(case.image([&[2], &[1], &[2]]).is_none());
    assert_eq!(case.image([&[2], &[1], &[3]]).unwrap().parts.len(), 3);
}

#[test]
fn superfluous_parts_are_refuted_and_recombined() {
    fn check<R: Factorable + Notation>(ring: R, curve: [&[i64]; 3]) {
        let texts = ["x1^2-x2", "x2*x1^2-x3", "(x1^2-x3)*(x1-7)+x4", "x1+x2+x3+x4+1"];
        let case = Case::new(ring, &texts);
        let (subject, image) = (case.subject(), case.image(curve).unwrap());
        assert_eq!(image.parts.len(), 8);
        let lifted = lifting::lift(&subject, &image, vec![case.polys.one(); 8]);
        assert_eq!(lifted.unwrap_err(), Failure::Refuted);
        let factors = zassenhaus::factors_from(&subject, image).unwrap();
        assert_eq!(case.listed(&factors), case.listed(&case.factors));
    }
    check(Integers, [&[4], &[9], &[]]);
    check(Zn::new(32003), [&[0, 0, 1], &[1, 2, 1], &[]]);
}

#[test]
fn every_subset_up_to_half_is_offered_by_size() {
    let mut offered = Vec::new();
    let rest = crate::factor::subsets::recombine((0..7).collect(), |chosen: &[u8], others| {
        assert_eq!(chosen.iter().chain(others).map(|piece| 1 << piece).sum::<u32>(), 127);
        offered.push(chosen.to_vec());
        Some(false)
    });
    assert_eq!(rest.unwrap(), [0, 1, 2, 3, 4, 5, 6]);
    assert_eq!(offered.len(), 7 + 21 + 35);
    assert!(
        offered.is_sorted_by(|a, b| (a.len(), a) < (b.len(), b)) && offered.iter().all(|s| s.is_sorted())
    );
}

/// Products of random sparse polynomials have contents, powers and awkward leading coefficients.
fn agree_with_the_default<R: Factorable>(ring: R, rounds: usize) {
    let mut rng = Rng::new(25);
    for _ in 0..rounds {
        let polys = PolyRing::new(ring.clone(), BlockKind::DegRevLex, 2 + rng.index(6));
        let (count, degree) = (2 + rng.index(2), 1 + 8 / polys.nvars() as u64);
        let factors: Vec<_> = (0..count).map(|_| polys.sample(&mut rng, 5, degree)).collect();
        let a = factors.iter().fold(polys.one(), |a, factor| polys.mul(a.view(), factor.view()));
        let [best, wang, zassenhaus] = [&[][..], &[Method::Wang], &[Method::Zassenhaus]].map(|methods| {
            let mut found = polys.factor_by(a.view(), methods);
            found.factors.sort_by(|a, b| polys.compare(a.0.view(), b.0.view()));
            found
        });
        for found in [wang, zassenhaus] {
            assert_eq!((&found.constant, found.factors.len()), (&best.constant, best.factors.len()));
            let mut pairs = found.factors.iter().zip(&best.factors);
            assert!(pairs.all(|(a, b)| polys.equal(a.0.view(), b.0.view()) && a.1 == b.1));
        }
    }
}

#[test]
fn sparse_products_factor_as_by_the_default() {
    agree_with_the_default(Integers, 20);
    [2, 3, 101, u64::MAX - 58].into_iter().for_each(|p| agree_with_the_default(Zn::new(p), 20));
}
