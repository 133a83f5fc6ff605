use super::interpolation::Survey;
use super::*;
use crate::fixtures::ORDERS;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Names;
use crate::runtime::catch;

/// The determinant of the Sylvester matrix, by Laplace's expansion.
fn sylvester<R: Eliminate>(polys: &PolyRing<R>, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Poly<R::Elem> {
    let [m, n] = [a, b].map(|f| f[0].0.to_u64().unwrap());
    let mut minors = std::collections::BTreeMap::from([(0u64, polys.one())]);
    for (f, last) in (0..n).map(|i| (a, m + i)).chain((0..m).map(|i| (b, n + i))) {
        for (set, minor) in std::mem::take(&mut minors) {
            for (exponent, coeff) in f {
                let column = last - exponent.to_u64().unwrap();
                if set >> column & 1 == 0 {
                    let is_odd = (set >> column).count_ones() % 2 == 1;
                    let term = polys.negated_if(is_odd, polys.mul(minor.view(), coeff.view()));
                    polys.add_assign(minors.entry(set | 1 << column).or_default(), term.view());
                }
            }
        }
    }
    minors.into_values().next().unwrap_or_default()
}

type Problem<R> = (PolyRing<R>, [Univariate<<R as Ring>::Elem>; 2]);

/// Operands in variable 0, of degrees `m >= n >= 1`: sparse or not, at times homogeneous or strided.
fn operands<R: Eliminate>(ring: &R, rng: &mut Rng) -> Option<Problem<R>> {
    let polys = PolyRing::new(ring.clone(), ORDERS[rng.index(3)], 1 + rng.index(4));
    let (is_homogeneous, stride) = (rng.below(4) == 0, 1 + rng.below(5) / 4);
    let mut pair = [(); 2].map(|()| {
        let terms = (0..1 + rng.index(6)).map(|_| {
            let mut exponents: Vec<u64> = (0..polys.nvars()).map(|_| stride * rng.below(3)).collect();
            exponents[0] = rng.below(6);
            if is_homogeneous && polys.nvars() > 1 {
                exponents[1] = 13 - exponents[0] - exponents[2..].iter().sum::<u64>();
            }
            let is_large = rng.below(3) == 0;
            (if is_large { ring.sample(rng) } else { ring.int(&(rng.below(3) as i64 - 1).into()) }, exponents)
        });
        polys.to_univariate(polys.polynomial(terms.collect::<Vec<_>>()).view(), 0)
    });
    pair.sort_by_key(|f| std::cmp::Reverse(f.first().map(|(degree, _)| degree.clone())));
    pair[1].first().is_some_and(|(degree, _)| !degree.is_zero()).then_some((polys, pair))
}

fn check<R: Eliminate>(polys: &PolyRing<R>, found: Poly<R::Elem>, expected: &Poly<R::Elem>) {
    assert!(
        polys.is_canonical(found.view()) && polys.equal(found.view(), expected.view()),
        "{found:?} {expected:?}"
    );
}

#[test]
fn each_algorithm_gives_the_sylvester_determinant_over_the_integers() {
    let mut rng = Rng::new(22);
    for (polys, [a, b]) in (0..400).filter_map(|_| operands(&Integers, &mut rng)) {
        let (expected, meter) = (sylvester(&polys, &a, &b), Meter::unlimited(&polys));
        check(&polys, meter.resultant(&a, &b).unwrap(), &expected);
        check(&polys, minors::resultant(&meter, [&a, &b], false).unwrap(), &expected);
        let (survey, bits) = (Survey::new(&polys, &a, &b).unwrap(), bounds::coefficient_bits(&a, &b));
        assert!(Int::max_bits(&expected.coeffs) <= bits);
        let field = Zn::new(1_000_000_007);
        let coeffs: Vec<u64> =
            a.iter().chain(&b).flat_map(|(_, f)| f.coeffs.iter().map(|c| field.int(c))).collect();
        assert_eq!(survey.seems_zero(&field, &coeffs), expected.is_empty());
        check(&polys, rings::modular(Operands(&polys, [&a, &b]), survey, bits), &expected);
    }
}

#[test]
fn every_modulus_gives_the_sylvester_determinant() {
    let mut rng = Rng::new(23);
    // In a field with barely enough points, leading coefficients vanish at many.
    for n in [2, 3, 6, 23, 32, 32003, u64::MAX - 58, u64::MAX] {
        for (polys, [a, b]) in (0..150).filter_map(|_| operands(&Zn::new(n), &mut rng)) {
            let expected = sylvester(&polys, &a, &b);
            check(&polys, polys.resultant_of(b.clone(), a.clone()), &sylvester(&polys, &b, &a));
            for method in [Method::Minors, Method::Subresultants, Method::Interpolation] {
                check(&polys, polys.resultant_by(&a, &b, &[method]).unwrap(), &expected);
            }
        }
    }
}

#[test]
fn discriminants_meet_their_definition_and_commute_with_reduction() {
    let mut rng = Rng::new(24);
    for (polys, [a, _]) in (0..300).filter_map(|_| operands(&Integers, &mut rng)) {
        let f = polys.join_univariate(a.iter().map(|(e, coeff)| (e.clone(), coeff.view())), 0);
        let discriminant = polys.discriminant(f.view(), 0);
        let expected = sylvester(&polys, &a, &polys.to_univariate(polys.derivative(f.view(), 0).view(), 0));
        let product = polys.mul(discriminant.view(), a[0].1.view());
        check(&polys, polys.negated_if(a[0].0.bit(1), product), &expected);
        for modular in [2, 3, 5, 6].map(|n| polys.over(Zn::new(n))) {
            let [image, expected] =
                [&f, &discriminant].map(|g| modular.map_coeffs(g.view(), |c| modular.ring.int(c)));
            if modular.degree_int(image.view(), 0) == a[0].0 {
                check(&modular, modular.discriminant(image.view(), 0), &expected);
            }
        }
    }
}

#[test]
fn large_inputs_agree_with_subresultants_on_any_number_of_threads() {
    let mut rng = Rng::new(25);
    for (n, nvars, terms, degree) in [(2, 2, 80, 9), (32003, 2, 60, 10), (32003, 3, 14, 5), (7, 4, 12, 2)] {
        let polys = PolyRing::new(Zn::new(n), BlockKind::DegRevLex, nvars);
        let [a, b] = [degree + 1, degree].map(|degree| polys.sample(&mut rng, terms, degree));
        let [f, g] = [&a, &b].map(|f| polys.to_univariate(f.view(), 1));
        let expected = Meter::unlimited(&polys).resultant(&f, &g).unwrap();
        for count in [1, 3] {
            threads::set_count(count);
            check(&polys, polys.resultant(a.view(), b.view(), 1), &expected);
        }
    }
}

#[test]
fn a_large_common_factor_ends_the_work_early() {
    let (polys, mut rng) = (PolyRing::new(Integers, BlockKind::Lex, 9), Rng::new(26));
    let [common, a, b] = [11, 1, 1].map(|degree| {
        polys.add(polys.term(1.into(), &[(0, degree + 1)]).view(), polys.sample(&mut rng, 9, degree).view())
    });
    let [a, b] = [a, b].map(|f| polys.to_univariate(polys.mul(f.view(), common.view()).view(), 0));
    assert!(minors::resultant(&Meter::new(&polys, Integers::words, 1e9), [&a, &b], true).unwrap().is_empty());
}

#[test]
fn long_coefficients_are_left_to_products() {
    let (polys, mut rng) = (PolyRing::new(Zn::new(32003), BlockKind::Lex, 2), Rng::new(27));
    for (len, is_surveyed) in [(100, true), (5000, false)] {
        let coeffs: Vec<u64> = (0..len).map(|_| 1 + rng.below(32002)).collect();
        let a = [2, 1, 0].map(|exponent| (Int::from(exponent), polys.dense_in(&coeffs, 1)));
        assert_eq!(Survey::new(&polys, &a, &a).is_some(), is_surveyed);
    }
}

#[test]
fn zeros_constants_and_huge_exponents() {
    const NAMES: Names = Names::Given(&[b"x", b"y", b"z"]);
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let read = |text: &str| polys.parse(text.replace('N', "100000000000000000000"), NAMES).unwrap();
    let resultant = |a, b| catch(|| polys.resultant(read(a).view(), read(b).view(), 0));
    for [a, b, expected] in [
        ["0", "y", "0"],
        ["y", "z", "1"],
        ["y", "x^3+1", "y^3"],
        ["x+5", "x^3", "-125"],
        ["x^N+1", "x^N+2", "1"],
        ["x^N+y", "x", "y"],
        ["x^2+y^N", "x^2-x*z", "y^N*(y^N+z^2)"],
    ] {
        check(&polys, resultant(a, b).unwrap(), &read(expected));
    }
    assert_eq!(resultant("x^N+y", "2").unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(resultant("x^N+y", "x+z+1").unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(catch(|| polys.discriminant(read("y").view(), 0)).unwrap_err().kind, ErrorKind::NotInvertible);
}

#[test]
fn long_coefficients_need_no_thousands_of_primes() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let [a, b] =
        ["3^9000*x1^4+5^9000*x1^3+7^9000*x1^2+x1+11^9000", "13^9000*x1^4+x1^3+17^9000*x1^2+19^9000*x1+2"]
            .map(|text| polys.expr(text));
    let expected = sylvester(&polys, &polys.to_univariate(a.view(), 0), &polys.to_univariate(b.view(), 0));
    // Their weights alone would take 100 MB.
    crate::runtime::limits::set_memory_limit(Some(1 << 24));
    assert!(polys.equal(catch(|| polys.resultant(a.view(), b.view(), 0)).unwrap().view(), expected.view()));
}
