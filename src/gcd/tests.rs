use super::*;
use crate::fixtures::ORDERS;
use crate::kernel::primes::fourier_prime;
use crate::mpoly::prelude::*;
use crate::mpoly::text::Notation;
use crate::runtime::catch;

const METHODS: [&[Method]; 5] =
    [&[], &[Method::Brown], &[Method::Sparse], &[Method::Hensel], &[Method::Zippel]];

/// Checks every algorithm on `g a` and `g b`, where `a` and `b` are coprime.
fn check<R: Modular>(polys: &PolyRing<R>, [g, a, b]: [&Poly<R::Elem>; 3], choices: &[&[Method]]) {
    let [x, y] = [a, b].map(|cofactor| polys.mul(g.view(), cofactor.view()));
    let (expected, unit) = polys.unit_normal(g.clone());
    let text = |f: &Poly<R::Elem>| format!("{:?}", f.view());
    let same = |found: &Poly<R::Elem>, wanted: &Poly<R::Elem>| {
        polys.is_canonical(found.view()) && polys.equal(found.view(), wanted.view())
    };
    for &methods in choices {
        let found = catch(|| polys.gcd_by(x.view(), y.view(), methods));
        assert!(found.as_ref().is_ok_and(|f| same(f, &expected)), "{methods:?}: {found:?} for {}", text(g));
    }
    let found = polys.gcd_cofactors(x.view(), y.view());
    let wanted = [expected, polys.scale(a.view(), &unit), polys.scale(b.view(), &unit)];
    assert!(found.iter().zip(&wanted).all(|(found, wanted)| same(found, wanted)));
}

/// `a u + 1` is coprime to `a`.
fn check_random<R: Modular>(ring: R, rounds: usize, coeff: impl Fn(&R, &mut Rng) -> R::Elem) {
    let mut rng = Rng::new(11);
    for round in 0..rounds {
        let polys = PolyRing::new(ring.clone(), ORDERS[round % 3], 1 + rng.index(4));
        let degree = 1 + rng.below(4);
        let [g, a, u] = [12, 8, 3].map(|most| {
            let terms = 1 + rng.index(most);
            polys.random(&mut rng, terms, degree, |rng| coeff(&ring, rng))
        });
        let b = polys.add(polys.mul(a.view(), u.view()).view(), polys.one().view());
        if !g.is_empty() {
            check(&polys, if round % 2 == 0 { [&g, &a, &b] } else { [&g, &b, &a] }, &METHODS);
        }
    }
}

fn check_text<R: Modular + Notation>(ring: R, nvars: usize, texts: [&str; 3], choices: &[&[Method]]) {
    for kind in ORDERS {
        let polys = PolyRing::new(ring.clone(), kind, nvars);
        check(&polys, texts.map(|text| polys.expr(text)).each_ref(), choices);
    }
}

#[test]
fn short_polynomials_in_one_varying_variable() {
    for texts in [
        ["6*x1*x2*(2*x2^3+5)", "x1*(x2^6-7)", "x2^2*x3*(x2^3+1)"],
        ["(x3^2+x3+1)^2", "5*x3^11+x3+7", "x3^11"],
        ["x1", "x2^40+x2^20+1", "x3*(x2^60+2)"],
        ["3*x1^1000-1", "1", "x1^2000+1"],
    ] {
        check_text(Integers, 3, texts, &[&[]]);
        [101, u64::MAX - 58].into_iter().for_each(|p| check_text(Zn::new(p), 3, texts, &[&[]]));
    }
}

#[test]
fn random_integer_polynomials() {
    check_random(Integers, 300, crate::ring::Ring::sample);
    // Units make terms of the products cancel, so that hints are missing.
    check_random(Integers, 300, |_, rng| Int::from(2 * rng.below(2) as i64 - 1));
}

#[test]
fn random_polynomials_modulo_primes() {
    for p in [2, 3, 101, 32003, (1 << 31) - 1, (1 << 62) - 57, u64::MAX - 58] {
        check_random(Zn::new(p), 100, crate::ring::Ring::sample);
    }
}

#[test]
fn cancelled_terms_in_more_variables_than_a_word_has_room_for() {
    let monomial =
        |step: usize| (1..=40).map(|i| format!("x{i}^{}", 1 + i * step % 7)).collect::<Vec<_>>().join("*");
    let (u, v) = (monomial(1), monomial(3));
    let g = format!("({u})^2+{u}*{v}*x1+({v}*x1)^2");
    let texts = [&g, &format!("({u}-{v}*x1)*(x2^3-x3^3+x4)"), &format!("({u}-{v}*x1+1)*(x2-x5)^3")];
    check_text(Integers, 40, texts.map(String::as_str), &[&[]]);
    check_text(Zn::new((1 << 62) - 57), 40, texts.map(String::as_str), &[&[]]);
}

#[test]
fn zippel_in_many_variables_and_subresultants_in_few() {
    fn run<R: Modular>(ring: R) {
        let mut rng = Rng::new(13);
        for (methods, most_vars, total) in
            [(&[Method::Zippel], 10, 20), (&[Method::Subresultant], 3, 4)].repeat(15)
        {
            let nvars = 1 + rng.index(most_vars);
            let polys = PolyRing::new(ring.clone(), ORDERS[rng.index(3)], nvars);
            let [g, a, u] = [8, 5, 2].map(|terms| polys.sample(&mut rng, terms, total / nvars as u64));
            let b = polys.add(polys.mul(a.view(), u.view()).view(), polys.one().view());
            if !g.is_empty() {
                check(&polys, [&g, &a, &b], &[methods]);
            }
        }
    }
    run(Integers);
    [2, 3, 32003, u64::MAX - 58].map(Zn::new).into_iter().for_each(run);
}

#[test]
fn products_of_forms_with_a_variable_on_one_side() {
    for texts in [
        ["x2+x3", "x1-4", "x2-4*x4"],
        ["(2*x2+x3)^2*x4", "3*x1*x4+2", "(x2-x3)*(x3+1)"],
        ["1", "(x1-4)*(x2^2+x3^2)", "(x2^2-x3^2)*(x4^2+1)"],
        // The leading coefficients share more.
        ["x2^2-x3^3", "(x2+1)*x1^2+x3", "(x2+1)*x4^2+x3^2"],
    ] {
        check_text(Integers, 4, texts, &[&[]]);
        check_text(Zn::new(5), 4, texts, &[&[]]);
    }
}

#[test]
fn leading_coefficients_that_share_more_than_the_gcd_has() {
    for texts in [
        ["(x2+x3)*x1^3+x2*x1+5", "x2^2*(x3+1)*x1^2+x3", "x2*(x3+1)*x1^4+x2+1"],
        ["(x2+1)*(x1^5+x3)", "x1^6+x2", "x1^3*x3+1"],
        ["x2*x3+1", "x1^9+x2", "x1^9+x3"],
    ] {
        check_text(Integers, 3, texts, &[&[Method::Zippel], &[Method::Subresultant]]);
        check_text(Zn::new(2), 3, texts, &[&[Method::Zippel], &[Method::Subresultant]]);
    }
}

#[test]
fn unlucky_primes() {
    let product = (0..3).fold(Int::ONE, |product, i| product * &fourier_prime(i).p.into());
    for texts in [
        ["x1*x2+x3+1", "x1+x2+x3", &format!("x1+x2+x3+{product}")],
        [&format!("{product}*x1^2*x2+x3+{product}"), "x1+x2", "x2+x3"],
        [&format!("x1^2+{product}*x1*x2*x3+x2^2+x3^2"), "(x1+x2+x3+1)^5+1", "(x1+x2+x3+1)^5+2"],
    ] {
        check_text(Integers, 3, texts, &METHODS);
    }
}

#[test]
fn contents_strides_and_one_sided_variables() {
    for texts in [
        ["6*x1^3*x3*(x2+1)*(x1*x2+x3)", "5*x2*(x1+1)", "7*x3*(x3-x2)"],
        ["x1^20*x2^7+3*x2^14+1", "x1^40-x2^7", "x1^20+x3^5"],
        ["x1+x2", "1", "x1*x3+x2^2"],
        ["x1^2-x2^2", "3*x1", "2*x2"],
        ["-x1+x2", "0", "1"],
    ] {
        check_text(Integers, 3, texts, &[&[Method::Subresultant]]);
        check_text(Integers, 3, texts, &METHODS);
    }
}

#[test]
fn bad_zeros_and_common_divisors() {
    for texts in [
        // Zeros kill a leading coefficient, or make the cofactors equal.
        ["x1^2*x2*x3+x1*x2^2+x3^2+x1", "x1*x2*x3+1", "x1*x2*x3+x2+x3"],
        ["x1^3+x2*x3+1", "x1^2+x2+1", "x1^2+x3+1"],
        // The GCD shares a factor with one cofactor, or with each.
        ["x1^2+x2*x3+1", "x1^2+x2*x3+1", "x1*x2*x3+x1+x2+x3+2"],
        ["(x1*x2+x3+1)*(x1+x2*x3+2)", "(x1*x2+x3+1)^2", "(x1+x2*x3+2)^2"],
    ] {
        check_text(Integers, 3, texts, &METHODS);
        check_text(Zn::new(32003), 3, texts, &METHODS);
    }
}

#[test]
fn huge_exponents() {
    let huge = "100000000000000000000000";
    for texts in [
        [&format!("x1^{huge}+x2"), &format!("x1^{huge}+1")[..], &format!("x2^2+x3^{huge}")],
        [&format!("x1^{huge}+x1+x2"), "x2", "x3"],
        ["x1+x2", &format!("x3^{huge}+x3+1"), "x1-x2"],
    ] {
        check_text(Integers, 3, texts, &[&[]]);
    }
    let polys = PolyRing::new(Integers, BlockKind::Lex, 1);
    let [a, b] = [format!("x1^{huge}+x1+1"), "x1^3+2".into()].map(|text| polys.expr(text));
    assert_eq!(catch(|| polys.gcd(a.view(), b.view())).unwrap_err().kind, ErrorKind::TooLarge);
}

#[test]
fn a_composite_modulus_is_refused() {
    let polys = PolyRing::new(Zn::new(91), BlockKind::Lex, 2);
    let [a, b] = ["x1+x2", "x1^2+3"].map(|text| polys.expr(text));
    assert_eq!(catch(|| polys.gcd(a.view(), b.view())).unwrap_err().kind, ErrorKind::NotInvertible);
}

#[test]
fn large_inputs_on_two_threads() {
    threads::set_count(2);
    let (polys, mut rng) = (PolyRing::new(Integers, BlockKind::Lex, 6), Rng::new(12));
    let [g, a] = [300, 150].map(|terms| polys.random(&mut rng, terms, 9, |rng| Int::random_bits(rng, 70)));
    check(&polys, [&g, &a, &polys.add(a.view(), polys.one().view())], &[]);
}

#[test]
fn repeated_determinants_in_twelve_variables() {
    let (first, second) = ("(x1*(x5-x6)+x2*(x6-x4)+x3*(x4-x5))", "(x7*x11*x12+x8*x10*x12+x9*x10*x11)");
    let other = format!("x4*(x7*x12-x9*x10)^2+(x5-x6)*{second}*x11+x8^3*x10");
    let texts = [first, &format!("{first}*{second}^2"), &other];
    check_text(Zn::new((1 << 31) - 1), 12, texts, &[&[], &[Method::Zippel]]);
    check_text(Zn::new((1 << 31) - 1), 12, [&other, "x3*(x5-x4)", "x2*(x4-x6)"], &[&[]]);
}

#[test]
fn a_coefficient_just_past_a_word() {
    let texts = ["x2*(x1-x4)+2^63+29", "x1^2+x2^2+x3^2+x4^2+2", "x1^3+x2^3+x3^3+x4^3+2"];
    check_text(Integers, 4, texts, &METHODS);
}

#[test]
fn high_powers_of_linear_forms() {
    let texts = ["(x1+x2+5)^40", "(x1+x2+6)^40", "(x1+x2+7)^40"];
    check_text(Zn::new((1 << 29) - 3), 2, texts, &[&[], &[Method::Brown]]);
    check_text(Integers, 2, texts, &[&[]]);
}

#[test]
fn binomials_of_high_degree() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 1);
    let [a, b, g] = ["1-x1^90", "1-x1^600000", "x1^30-1"].map(|text| polys.expr(text));
    assert!(polys.equal(polys.gcd(a.view(), b.view()).view(), g.view()));
}

#[test]
fn every_point_of_the_prime_field_is_unlucky() {
    let texts = ["(x2^7-x2)*x1^2+x1*x3+x2+1", "x1^2+x2*x3+1", "x1^2+x2*x3+1+(x2^7-x2)*(x3^7-x3)"];
    check_text(Zn::new(7), 3, texts, &METHODS);
}

#[test]
fn huge_monomials_cost_nothing() {
    let texts = ["(x1*x2)^3000000000*(x1+3)*(x2+1)", "x1^1000000000*(x1+2)*(x2+5)", "x2^1000000000*(x2+7)"];
    check_text(Integers, 2, texts, &METHODS);
    check_text(Zn::new(101), 2, texts, &METHODS);
}

#[test]
fn a_trial_division_does_not_fill_a_huge_box() {
    check_text(Zn::new(32003), 2, ["1", "x1+x2^2+1", "x1^40000+x2^40001+x1+1"], &[&[]]);
    check_text(Integers, 2, ["x1+x2+1", "1", "x1^40000+x2^40001+1"], &[&[]]);
}

#[test]
fn more_unlucky_primes_than_attempts() {
    let product = (0..70).fold(Int::ONE, |all, index| all * &fourier_prime(index).p.into());
    let cofactor = "x1^2*x2+x2^2*x3+x3^2+x1^2+2";
    check_text(Integers, 3, ["x1^2+x2^2*x3^2+3", cofactor, &format!("{cofactor}+{product}")], &METHODS);
}

#[test]
fn products_of_binomials_in_different_variables() {
    let polys = PolyRing::new(Integers, BlockKind::DegLex, 10);
    let product = |vars: usize, n: u32, term: &str| {
        let factors: Vec<_> = (1..=vars).map(|var| format!("(x{var}^{n}-1)")).collect();
        polys.expr(format!("{term}*{}", factors.join("*")))
    };
    for stride in [1, 3] {
        let gcd = polys
            .gcd(product(10, 10 * stride, "6*x1*x2^2").view(), product(10, 11 * stride, "-4*x1^3*x2").view());
        assert!(polys.equal(gcd.view(), product(10, stride, "2*x1*x2").view()));
    }
    let [gcd, a, b] = [product(3, 1, "2*x2"), product(3, 50, "6*x2^2"), product(3, 3, "-4*x1*x2")];
    let [x, y] = [&a, &b].map(|multiple| polys.div_exact(multiple.view(), gcd.view()));
    check(&polys, [&gcd, &x, &y], &[&[]]);
}
