//! The reference is the ring whose terms hold their own fractions.

use super::*;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Names;

fn rounds(test: impl Fn(RationalPolys<'_>, &PolyRing<Rationals>, [RationalPoly; 2], &mut Rng)) {
    let mut rng = Rng::new(21);
    for round in 0..300 {
        let integers =
            PolyRing::new(Integers, [BlockKind::Lex, BlockKind::DegRevLex][round % 2], 1 + round % 3);
        let (polys, plain) = (RationalPolys::new(&integers), integers.over(Rationals));
        let coeff = |rng: &mut Rng| Rational::new(&Int::test_signed(rng, 4), &Int::test_nonzero(rng, 4));
        let operands =
            [round % 7, round % 5].map(|terms| polys.from_terms(plain.random(&mut rng, terms, 3, coeff)));
        test(polys, &plain, operands, &mut rng);
    }
}

fn assert_same(polys: RationalPolys<'_>, found: &RationalPoly, expected: Poly<Rational>) {
    assert!(polys.is_canonical(found.view()));
    assert!(polys.over(Rationals).equal(polys.to_terms(found.view()).view(), expected.view()));
}

#[test]
fn sums_and_values_agree_with_fractions_in_every_term() {
    rounds(|polys, plain, [mut a, b], rng| {
        let [x, y] = [&a, &b].map(|operand| polys.to_terms(operand.view()));
        let mut sum = RationalPoly::default();
        polys.add_into(&mut sum, a.view(), b.view());
        assert_same(polys, &sum, plain.add(x.view(), y.view()));
        assert_same(polys, &polys.derivative(polys.integral(a.view(), 0).view(), 0), x.clone());
        let mut point: Vec<_> = (0..polys.nvars()).map(|_| Rationals.sample(rng)).collect();
        // Some points are too large for their denominators to be cleared.
        point[0] = point[0].pow([1, 1, 40][rng.index(3)]);
        assert_eq!(polys.evaluate(a.view(), &point), plain.evaluate(x.view(), &point));
        let expected = plain.evaluate_one(x.view(), 0, &point[0]);
        assert_same(polys, &polys.evaluate_one(a.view(), 0, &point[0]), expected);
        polys.sub_assign(&mut a, b.view());
        assert_same(polys, &a, plain.sub(x.view(), y.view()));
    });
}

#[test]
fn evaluation_commutes_with_composition() {
    rounds(|polys, _, [a, b], rng| {
        let point: Vec<_> = (0..polys.nvars()).map(|_| Rationals.sample(rng)).collect();
        let composed = polys.compose(a.view(), &vec![b.view(); point.len()], polys);
        let image = vec![polys.evaluate(b.view(), &point); point.len()];
        assert!(polys.is_canonical(composed.view()));
        assert_eq!(polys.evaluate(composed.view(), &point), polys.evaluate(a.view(), &image));
    });
}

#[test]
fn quotients_and_texts_give_the_polynomial_back() {
    rounds(|polys, _, [a, b], _| {
        let mut text = Vec::new();
        polys.write_text(a.view(), Names::Numbered, &mut |piece| text.extend_from_slice(piece));
        assert!(polys.equal(polys.parse(text, Names::Numbered).unwrap().view(), a.view()));
        if !b.view().is_empty() {
            let (quotient, remainder) = polys.div_rem(a.view(), b.view());
            let mut sum = RationalPoly::default();
            polys.add_into(&mut sum, polys.mul(quotient.view(), b.view()).view(), remainder.view());
            assert!(polys.equal(sum.view(), a.view()));
            assert!(polys.div(remainder.view(), b.view()).view().is_empty());
        }
    });
}

#[test]
fn dense_values_agree_with_horners_rule() {
    let mut rng = Rng::new(22);
    for len in [0, 1, 2, 32, 33, 77] {
        let coeffs: Vec<_> = (0..len).map(|i| Rational::new(&(i - 9).into(), &(i % 6 + 1).into())).collect();
        let (mut dense, point) = (DenseRational::default(), Rationals.sample(&mut rng));
        coeffs.iter().enumerate().for_each(|(i, coeff)| dense.set_coeff(i, coeff));
        assert_eq!(dense.evaluate(&point), crate::upoly::evaluate(&Rationals, &coeffs, &point));
    }
}
