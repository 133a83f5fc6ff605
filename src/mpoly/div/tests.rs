//! Each division against the products that define it, and against the heap.

use super::{Leftover, Method, with_remainder};
use crate::mpoly::mul::tests::{assert_same, for_rings, large_operands, operands};
use crate::mpoly::prelude::*;
use crate::mpoly::text::Names;
use crate::runtime::Miss;
use crate::runtime::catch;
use crate::runtime::trace::observe;

/// Checks that every exact method that does not decline gives `expected`. Counts those that do not.
fn check_exact<R: Coefficients>(
    polys: &PolyRing<R>,
    [a, b]: [View<'_, R::Elem>; 2],
    expected: Option<&Poly<R::Elem>>,
) -> [bool; 6] {
    let check = |methods: &[Method]| {
        let outcome = polys.divides_by(a, b, methods);
        if outcome.as_ref().err() != Some(&Miss::Declined) {
            assert_eq!(outcome.is_ok(), expected.is_some(), "{methods:?}");
            outcome.iter().zip(expected).for_each(|(found, expected)| assert_same(polys, found, expected));
        }
        outcome.err() != Some(Miss::Declined)
    };
    assert!(check(&[]) && check(&[Method::Heap]));
    [Method::Term, Method::Schoolbook, Method::Scan, Method::Kronecker, Method::Array, Method::Hashed]
        .map(|method| check(&[method]))
}

/// Checks the product of `q` and `b`, and the same with one coefficient doubled.
fn check_product<R: Coefficients>(
    polys: &PolyRing<R>,
    q: &Poly<R::Elem>,
    b: View<'_, R::Elem>,
    rng: &mut Rng,
) -> [bool; 6] {
    let a = polys.mul(q.view(), b);
    assert!(polys.is_product(q.view(), b, a.view()));
    assert_same(polys, &polys.div(a.view(), b), q);
    if b.len() > 1 && !q.is_empty() {
        let term = rng.index(a.len());
        let changed = polys.add(a.view(), a.view().slice(term..term + 1));
        assert!(!polys.is_product(q.view(), b, changed.view()));
        check_exact(polys, [changed.view(), b], None);
    }
    check_exact(polys, [a.view(), b], Some(q))
}

#[test]
fn every_method_recovers_a_factor_and_refuses_a_changed_product() {
    fn check<R: Coefficients>(ring: R) {
        let (mut rng, mut accepted) = (Rng::new(2), [0; 6]);
        for round in 0..150 {
            let (polys, [q, b]) = operands(&ring, &mut rng, [3, 12, 60][round % 3]);
            if b.len() > 1 && !q.is_empty() {
                let methods = check_product(&polys, &q, b.view(), &mut rng);
                accepted = std::array::from_fn(|i| accepted[i] + usize::from(methods[i]));
            } else if !b.is_empty() {
                check_product(&polys, &q, b.view(), &mut rng);
            }
        }
        assert!(accepted[1..].iter().all(|&count| count >= 10), "{accepted:?}");
    }
    for_rings!(check);
}

#[test]
fn long_divisions_agree_on_any_number_of_threads() {
    fn check<R: Coefficients>(ring: R) {
        let mut rng = Rng::new(5);
        for (round, (polys, [q, b])) in large_operands(&ring, &mut Rng::new(6)).enumerate() {
            threads::set_count(1 + 2 * (round % 2));
            check_product(&polys, &q, b.view(), &mut rng);
            threads::set_count(3 - 2 * (round % 2));
            assert_same(&polys, &polys.div_exact(polys.mul(q.view(), b.view()).view(), q.view()), &b);
        }
    }
    check(Integers);
    check(Zn::new(3));
}

#[test]
fn a_quotient_may_be_far_longer_and_larger_than_the_dividend() {
    let polys = PolyRing::new(Integers, BlockKind::DegRevLex, 2);
    let [a, b, q] =
        ["(x1^40 - x2^40)^60*(x2 + 2)", "(x1 - x2)^60", "((x1^40 - x2^40)/(x1 - x2))^60*(x2 + 2)"]
            .map(|text| polys.parse(text.as_bytes(), Names::Numbered).unwrap());
    assert!(Int::max_bits(&q.coeffs) > 300);
    check_exact(&polys, [a.view(), b.view()], Some(&q));
}

#[test]
fn zero_divisors_do_not_hide_a_quotient() {
    let polys = PolyRing::new(Zn::new(4), BlockKind::Lex, 2);
    let [a, b, c] =
        ["x1^2", "x1 + 2*x2", "2*x1 + 1"].map(|text| polys.parse(text.as_bytes(), Names::Numbered).unwrap());
    check_exact(&polys, [a.view(), b.view()], Some(&b));
    assert_eq!(catch(|| polys.divides(a.view(), c.view())).unwrap_err().kind, ErrorKind::NotInvertible);
    assert_eq!(
        catch(|| polys.div(a.view(), a.view().slice(0..0))).unwrap_err().kind,
        ErrorKind::DivisionByZero
    );
}

/// A polynomial ring, a dividend and some divisors.
type Problem<R, P> = (PolyRing<R>, P, Vec<P>);

/// The degrees are low, so that remainders stay small.
fn small_division<R: Coefficients>(ring: &R, rng: &mut Rng) -> Problem<R, Poly<R::Elem>> {
    let kind = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex][rng.index(3)];
    let polys = PolyRing::new(ring.clone(), kind, [1, 2, 3, 9][rng.index(4)]);
    let degree = [40, 9, 4, 1][polys.nvars().min(4) - 1];
    let coeff = |rng: &mut Rng| {
        if rng.below(40) == 0 { ring.sample(rng) } else { ring.int(&(rng.below(9) as i64 - 4).into()) }
    };
    let a = polys.random(rng, 80, degree, coeff);
    let divisors = std::iter::repeat_with(|| polys.random(rng, 4, degree.div_ceil(3), coeff));
    let divisors = divisors.filter(|b| !b.is_empty()).take(3).collect();
    (polys, a, divisors)
}

/// Checks that `a = r + sum q_i b_i`, and returns the terms of `r` that a leading monomial divides.
fn check_sum<R: Coefficients>(
    polys: &PolyRing<R>,
    a: &Poly<R::Elem>,
    divisors: &[Poly<R::Elem>],
    quotients: &[Poly<R::Elem>],
    r: &Poly<R::Elem>,
) -> usize {
    assert!(quotients.iter().chain([r]).all(|f| polys.is_canonical(f.view())));
    let products = quotients.iter().zip(divisors).map(|(q, b)| polys.mul(q.view(), b.view()));
    assert_same(polys, &products.fold(r.clone(), |sum, product| polys.add(sum.view(), product.view())), a);
    let exponents = |f: &Poly<R::Elem>, term| polys.degrees(f.view().slice(term..term + 1));
    let divides = |b, term| exponents(b, 0).iter().zip(exponents(r, term)).all(|(&e, f)| e <= f);
    (0..r.len()).filter(|&term| divisors.iter().any(|b| divides(b, term))).count()
}

#[test]
fn remainders_are_reduced_and_the_same_by_heap_and_by_arrays() {
    fn check<R: Coefficients>(ring: R) {
        let (mut rng, mut accepted) = (Rng::new(7), 0);
        for _ in 0..60 {
            let (polys, a, divisors) = small_division(&ring, &mut rng);
            let views: Vec<_> = divisors.iter().map(Poly::view).collect();
            let (quotients, rest) = polys.div_rem_list(a.view(), &views);
            let (q, r) = polys.div_rem_monagan_pearce(a.view(), views[0]);
            let unreduced = check_sum(&polys, &a, &divisors, &quotients, &rest)
                + check_sum(&polys, &a, &divisors[..1], std::slice::from_ref(&q), &r);
            assert!(unreduced == 0 || ring.characteristic().is_zero());
            let by_arrays = polys
                .div_rem_by(a.view(), views[0], &[with_remainder::Method::Array])
                .inspect(|_| accepted += 1);
            let scanned = |leftover| {
                polys.scanned_division(&mut Poly::default(), [a.view(), views[0]], leftover, &|_| true)
            };
            scanned(Leftover::Drop).into_iter().for_each(|(quotient, _)| assert_same(&polys, &quotient, &q));
            for (quotient, remainder) in by_arrays
                .into_iter()
                .chain(scanned(Leftover::Keep))
                .chain([polys.div_rem(a.view(), views[0])])
            {
                assert_same(&polys, &quotient, &q);
                assert_same(&polys, &remainder, &r);
            }
            assert_same(&polys, &polys.div(a.view(), views[0]), &q);
            assert_same(&polys, &polys.div_monagan_pearce(a.view(), views[0]), &q);
        }
        assert!(accepted > 40);
    }
    for_rings!(check);
}

#[test]
fn quasi_division_scales_no_more_than_it_must() {
    let mut rng = Rng::new(8);
    for _ in 0..60 {
        let (polys, a, divisors) = small_division(&Integers, &mut rng);
        let views: Vec<_> = divisors.iter().map(Poly::view).collect();
        let (scale, quotients, r) = polys.quasi_div_rem_list(a.view(), &views);
        assert_eq!(check_sum(&polys, &polys.scale(a.view(), &scale), &divisors, &quotients, &r), 0);
        assert!(Int::content(quotients.iter().flat_map(|q| &q.coeffs).chain([&scale])).is_one());
        let ((scale, q, _), alone) =
            (polys.quasi_div_rem(a.view(), views[0]), polys.quasi_div(a.view(), views[0]));
        assert_eq!(alone.0, scale);
        assert_same(&polys, &alone.1, &q);
    }
}

#[test]
fn coefficients_round_as_in_flint_and_fields_widen() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 8);
    let parse = |text: &str| polys.parse(text.as_bytes(), Names::Numbered).unwrap();
    for (a, b, q) in [
        ("7*x1^4 - 7*x1^3 - 2*x1", "5*x1", "x1^3 - x1^2"),
        ("7*x1^4 - 7*x1^3 - 2*x1 + 10^40", "5*x1", "x1^3 - 2*x1^2 - 1"),
        ("-7*x1 + 2^64", "3*x1", "-2"),
        ("-7*x1 + 2^65", "3*x1", "-3"),
        ("x1^3", "x1 - x2^100", "x1^2 + x1*x2^100 + x2^200"),
    ] {
        assert_same(&polys, &polys.div_rem(parse(a).view(), parse(b).view()).0, &parse(q));
    }
}

#[test]
fn a_false_quotient_does_not_run_on() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let ones = |n: u32| format!("((x1^{n}-1)/(x1-1))*((x2^{n}-1)/(x2-1))");
    for texts in [
        // Here exponents would fall for ever, and there coefficients would grow.
        ["(x1*x2)^3000000000*(x1+2)*(x2+5)*(x2+1)".into(), "x2^2+x2+1".into()],
        ["(x1*x2)^100000000000000000000*(x1+2)*(x2+5)*(x2+1)".into(), "x2^2+x2+1".into()],
        [format!("(x1*x2)^60+50*{}", ones(60)), format!("(x1*x2)^30+50*{}", ones(30))],
    ] {
        let [a, b] = texts.map(|text: String| polys.parse(text, Names::Numbered).unwrap());
        check_exact(&polys, [a.view(), b.view()], None);
    }
}

#[test]
fn a_quotient_may_far_outgrow_its_dividend() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let [q, b] =
        ["((x1^40-1)/(x1-1))^30*(x2+1)", "(x1-1)^30"].map(|text| polys.parse(text, Names::Numbered).unwrap());
    let a = polys.mul(q.view(), b.view());
    check_exact(&polys, [a.view(), b.view()], Some(&q));
    let [a, b, q] = [&a, &b, &q].map(|f| polys.to_dense(polys.coefficient(f.view(), &[(1, 0)]).view(), 0));
    assert_eq!(crate::upoly::integer::divides(&a, &b), Some(q));
}

#[test]
fn a_method_that_declines_leaves_the_division_to_the_heap() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let [a, b] = ["x1^2-x2^2", "x1-x2"].map(|text| polys.parse(text, Names::Numbered).unwrap());
    let disabled =
        ["divides/schoolbook", "divides/scan", "divides/kronecker", "divides/array", "divides/hashed"];
    let (quotient, tried) = observe(&disabled, || polys.divides(a.view(), b.view()));
    assert!(quotient.is_some_and(|quotient| quotient.len() == 2) && tried == [("divides/heap", Ok(()))]);
}
