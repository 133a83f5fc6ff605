//! Every algorithm survives a cancellation, and a refused allocation, at every place in turn.

use std::sync::Arc;

use crate::domains::finite::{FinitePolys, FiniteRing};
use crate::domains::fraction::{FractionView, Fractions};
use crate::finite_field::defining;
use crate::monomial::{BlockKind, Order};
use crate::mpoly::text::{Names, Notation};
use crate::mpoly::{Poly, PolyRing, div, mul};
use crate::ring::{Coefficients, Int, Integers, Zn};
use crate::runtime::catch;
use crate::runtime::faults::inject_everywhere;
use crate::{factor, gcd};

/// One coefficient is beyond a word, so that integers are allocated too.
const FACTORS: [&str; 3] =
    ["x1^3*x2+x3^3+2^70*x2^3*x3+1", "x1^3*x3-x2^3+x1*x3^3+1", "x1*x2^3+x3^2*x2+x1^2-1"];

fn read<R: Coefficients + Notation>(polys: &PolyRing<R>, text: &str) -> Poly<R::Elem> {
    polys.parse(text, Names::Numbered).unwrap()
}

/// Runs each expression under injected faults.
macro_rules! survive {
    ($($work:expr),* $(,)?) => {{ $(inject_everywhere(stringify!($work), || $work);)* }};
}

#[test]
fn arithmetic_and_text() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let [f, g] = ["(x1+x2+x3+2^20)^3", FACTORS[0]].map(|text| read(&polys, text));
    let (f, g) = (f.view(), g.view());
    let [product, square] = [polys.mul(f, g), polys.mul(g, g)];
    survive!(
        polys.parse("(x1+2^70)^3*(x2-1)/(x1+2^70)", Names::Numbered),
        polys.to_text(f, Names::Numbered),
        polys.add(f, g),
        mul::Method::ALL.iter().map(|&method| polys.mul_by(f, g, &[method])).collect::<Vec<_>>(),
        div::Method::ALL
            .iter()
            .map(|&method| polys.divides_by(product.view(), g, &[method]))
            .collect::<Vec<_>>(),
        polys.div_rem(product.view(), square.view()),
        polys.quasi_div_rem(square.view(), f),
        polys.pow(g, 7),
        polys.pow_fps(g, 3),
        polys.sqrt(square.view()),
        polys.compose(g, &[g, g, g], &polys),
        polys.evaluate(f, &[3, 1 << 40, 5].map(|value: i64| Int::from(value))),
        polys.resultant(f, g, 0),
        polys.buchberger(&[read(&polys, "x1*x2-2^70").view(), read(&polys, "x1^2+x2").view()], |_, _| true),
    );
}

#[test]
fn an_operand_that_is_changed_in_place_stays_whole() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let [f, g] = ["(x1+x2+2^40)^3", "(x1+x3+2^41)^3"].map(|text| read(&polys, text));
    let in_place = |change: &dyn Fn(&mut Poly<Int>)| {
        let mut changed = f.clone();
        if let Err(error) = catch(|| change(&mut changed)) {
            assert!(changed.coeffs == f.coeffs && changed.exps == f.exps);
            error.raise();
        }
        changed
    };
    survive!(
        in_place(&|f| polys.add_assign(f, g.view())),
        in_place(&|f| polys.scale_assign(f, &g.coeffs[9]))
    );
}

fn gcds_and_factors<R: factor::Factorable + Notation>(ring: R) {
    let polys = PolyRing::new(ring, BlockKind::Lex, 3);
    let [g, a, b] = FACTORS.map(|text| read(&polys, text));
    let [a, b, square] = [&a, &b, &g].map(|cofactor| polys.mul(g.view(), cofactor.view()));
    for method in [gcd::Method::Brown, gcd::Method::Sparse, gcd::Method::Hensel, gcd::Method::Zippel] {
        survive!(polys.gcd_by(a.view(), b.view(), &[method]));
    }
    let [x, y] = ["(x1+x2)*(x1-x3)", "(x1+x2)*(x1*x3+1)"].map(|text| read(&polys, text));
    survive!(
        polys.gcd_by(x.view(), y.view(), &[gcd::Method::Subresultant]),
        polys.factor_squarefree(square.view())
    );
    for methods in [
        &[][..],
        &[factor::Method::Hensel],
        &[factor::Method::Zippel],
        &[factor::Method::Wang],
        &[factor::Method::Zassenhaus],
    ] {
        survive!(polys.factor_by(a.view(), methods));
    }
    let (p, q) =
        (FractionView { num: g.view(), den: x.view() }, FractionView { num: g.view(), den: y.view() });
    survive!(Fractions(&polys).add(p, q));
}

#[test]
fn gcds_and_factors_over_the_integers() {
    gcds_and_factors(Integers);
}

#[test]
fn gcds_and_factors_over_a_field_that_must_be_extended() {
    gcds_and_factors(Zn::new(3));
}

#[test]
fn rings_beyond_a_word() {
    let base = Zn::new(u64::MAX - 58);
    let prime = (&Int::ONE << 127) - &Int::ONE;
    for ring in [FiniteRing::modulo(&prime), FiniteRing::extension(base, &defining::standard(&base, 2), b"t")]
    {
        let polys = FinitePolys::new(ring, Arc::new(Order::new(BlockKind::Lex, 3)));
        let [g, a, b] = FACTORS.map(|text| polys.parse(text, Names::Numbered).unwrap());
        let [a, b] = [a, b].map(|cofactor| polys.mul(g.view(), cofactor.view()));
        survive!(polys.mul(a.view(), b.view()), polys.gcd_cofactors(a.view(), b.view()));
    }
}
