use super::*;
use crate::fixtures::ORDERS;
use crate::kernel::primes::next_prime;
use crate::mpoly::prelude::*;
use crate::mpoly::text::{Names, Notation};
use crate::resultant::Eliminate;

/// The generator is the first variable.
const Z: usize = 0;

fn parse<R: Factorable + Notation>(polys: &PolyRing<R>, text: &str) -> Poly<R::Elem> {
    let names: [&[u8]; 5] = [b"z", b"x", b"y", b"u", b"v"];
    polys.parse(text, Names::Given(&names[..polys.nvars()])).unwrap()
}

/// Checks that `a` has `count` absolute factors, and is the norm of the one that is found.
fn check<R: Absolute + Eliminate>(
    polys: &PolyRing<R>,
    a: &Poly<R::Elem>,
    count: usize,
) -> AbsoluteFactor<R::Elem> {
    let factor = polys.factor_absolute(a.view()).expect("it is irreducible");
    assert_eq!(factor.minpoly.len() - 1, count, "{a:?}");
    assert_eq!(polys.is_absolutely_irreducible(a.view()), count == 1);
    let (g, minpoly) = (factor.in_variable(polys, Z), polys.dense_in(&factor.minpoly, Z));
    assert!(polys.is_canonical(g.view()));
    let [norm, a] = [polys.resultant(minpoly.view(), g.view(), Z), a.clone()].map(|mut poly| {
        let content = polys.constant(polys.ring.content(&poly.coeffs));
        poly = polys.div_exact(poly.view(), content.view());
        polys.unit_normal(poly).0
    });
    assert!(polys.equal(norm.view(), a.view()));
    factor
}

fn check_norm<R: Absolute + Eliminate + Notation>(
    polys: &PolyRing<R>,
    minpoly: &str,
    g: &str,
) -> Vec<R::Elem> {
    let minpoly = parse(polys, minpoly);
    let a = polys.resultant(minpoly.view(), parse(polys, g).view(), Z);
    check(polys, &a, polys.degree(minpoly.view(), Z) as usize).minpoly
}

/// `x^k u + v`, for a monomial `u` in `y` and a `v` in the others with the terms `z` and `y`. It is
/// absolutely irreducible by Eisenstein's criterion or its degree, and has all its conjugates.
fn check_random_norms<R: Absolute + Eliminate + Notation>(ring: R, minpolys: &[&str], largest: u64) {
    let mut rng = Rng::new(5);
    for (round, text) in minpolys.iter().cycle().take(3 * minpolys.len()).enumerate() {
        let polys = PolyRing::new(ring.clone(), ORDERS[round / minpolys.len()], 4);
        let degree = polys.degree(parse(&polys, text).view(), Z);
        let mut element =
            || format!("({}*z^{}-{})", rng.below(largest), rng.below(degree), rng.below(largest));
        let [a, b, c] = [(); 3].map(|()| element());
        let g = match round % 3 {
            0 => format!("x^2+y*({a}*x+{b}*y+z)"),
            1 => format!("x*(1+{a}*y)+z+{b}*y^2*x+{c}*u*x"),
            _ => format!("x^3+y*({a}*x^2*y+z)"),
        };
        check_norm(&polys, text, &g);
    }
}

#[test]
fn norms_from_number_fields_are_split() {
    let minpolys = ["z^2+1", "3*z^2-z+5", "z^3-2", "z^4-10*z^2+1", "z^5-z-1", "2*z^6+z+2", "z^7-7*z+3"];
    check_random_norms(Integers, &minpolys, 10);
    check_random_norms(Integers, &minpolys[..4], 1 << 60);
}

#[test]
fn a_large_galois_group_is_no_obstacle() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    check_norm(&polys, "z^16-z-1", "x^2+z*y+z^3-2");
    check_norm(&polys, "z^9-z-1", "(z+2)*x*y+(z^5-1)*y+z^3*x+z^2");
}

#[test]
fn strides_and_sums_of_generators_are_handled() {
    let polys = PolyRing::new(Integers, BlockKind::DegRevLex, 4);
    check_norm(&polys, "z^3-z-1", "x^12+z*y^8+1");
    // The coefficients are the square roots of 2 and 3 and their sum's inverse.
    check_norm(&polys, "z^4-10*z^2+1", "2*x+(z^3-9*z)*y+(z^3-11*z)*u");
    let polys = PolyRing::new(Integers, BlockKind::Lex, 5);
    let mut a = parse(&polys, "x");
    for root in ["z^2-2*y^2", "z^2-3*u^2", "z^2-5*v^2"] {
        let images = ["z", "x+z", "y", "u", "v"].map(|image| parse(&polys, image));
        let shifted = polys.compose(a.view(), &images.each_ref().map(Poly::view), &polys);
        a = polys.resultant(parse(&polys, root).view(), shifted.view(), Z);
    }
    check(&polys, &a, 8);
}

#[test]
fn minimal_polynomials_are_small() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    for (minpoly, g) in [
        ("z^2-2", "3*x+(17+600*z)*y+5"),
        ("z^2-2", "x+1000003*z*y"),
        ("z^2+z+1", "(1+3*z)*x^2+y+7*z"),
        ("z^2-z-1", "7*x+(2*z-1)*y"),
        ("z^3-2", "x*y+35*(z+4)*y+(z^2+z)*1000"),
        ("z^2-7", "(123456789*z+987654321)*x+(1000003*z+12345)*y+99991*z+5"),
        ("z^3-z-1", "(z^2+20)*x+(1000003*z+12345*z^2)*y+99991*z"),
        ("z^4+1", "(17*z^3-5*z+2)*x^2+(31*z^2+z)*y+z^3+77*z"),
    ] {
        let expected = polys.to_dense(parse(&polys, minpoly).view(), Z);
        let magnitudes = |poly: &[Int]| poly.iter().map(Int::abs).collect::<Vec<_>>();
        assert_eq!(magnitudes(&check_norm(&polys, minpoly, g)), magnitudes(&expected), "{g}");
    }
}

#[test]
fn general_coefficients_give_a_small_polynomial_too() {
    let (polys, mut rng) = (PolyRing::new(Integers, BlockKind::Lex, 3), Rng::new(6));
    for (degree, bits) in [(3, 62), (5, 40), (6, 4), (9, 30), (12, 3)] {
        let mut element =
            || (0..degree).map(|i| format!("+{}*z^{i}", rng.below(1 << bits))).collect::<String>();
        let g = format!("(1{})*x+(1{})*y+1{}", element(), element(), element());
        let minpoly = check_norm(&polys, &format!("z^{degree}-z-1"), &g);
        // The two orders may leave a small index. Without them there would be `degree * bits` bits.
        assert!(Int::max_bits(&minpoly) <= 8, "{minpoly:?}");
    }
}

#[test]
fn a_polytope_that_is_a_multiple_does_not_mislead() {
    fn check_ring<R: Absolute + Eliminate + Notation>(ring: R) {
        let polys = PolyRing::new(ring, BlockKind::DegLex, 4);
        for text in ["x", "x*y+1", "x^3-y^2", "x^3+y^3+1", "x^6+y^6+u^6+x*u^5", "x^6*y^6+x^6+y^6+x*y+1"] {
            check(&polys, &parse(&polys, text), 1);
        }
        for text in ["0", "1", "x^2", "x*y", "x^2-y^2", "(x^2+y^2+1)^2", "x*(x+y)"] {
            let a = parse(&polys, text);
            assert!(polys.factor_absolute(a.view()).is_none() && !polys.is_absolutely_irreducible(a.view()));
        }
        check(&polys, &parse(&polys, "x^4+x^2*y^3+y^6"), 2);
    }
    check_ring(Integers);
    [2, 5, 32003, u64::MAX - 58].map(Zn::new).into_iter().for_each(check_ring);
}

#[test]
fn ramified_strides_cost_nothing() {
    fn check_ring<R: Absolute + Notation>(ring: R) {
        let polys = PolyRing::new(ring, BlockKind::Lex, 4);
        let a = parse(&polys, "x^3000003+y^3000003+u^3000003*x^3000003+1");
        assert!(polys.is_absolutely_irreducible(a.view()));
        assert!(polys.equal(polys.factor_absolute(a.view()).unwrap().parts[0].view(), a.view()));
        // Here both faces in `x` are squares.
        assert!(!polys.is_absolutely_irreducible(parse(&polys, "x^2+(y^3+y+1)^2").view()));
    }
    check_ring(Integers);
    check_ring(Zn::new(2));
}

#[test]
fn unlucky_primes_are_survived() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let primes = std::iter::successors(next_prime(1 << 49), |&p| next_prime(p)).take(12);
    let unlucky = primes.fold(Int::ONE, |product, p| product * &p.into());
    let unlucky = polys.show(&polys.constant(unlucky));
    check(&polys, &parse(&polys, &format!("(x+y+1)*(x+2*y+3)+{unlucky}")), 1);
    check_norm(&polys, "z^2-2", &format!("(x+z*y+1)*(x+2*y+z)+{unlucky}"));
    check_norm(&polys, "z^2-3", &format!("x^2+z*y^2+x+y+{unlucky}*z*x*y+1"));
}

#[test]
fn the_division_refuses_a_wrong_factor() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let images = polys.over(Zn::new(32003));
    let (linear, quotient) = (parse(&images, "x+y+1"), parse(&images, "(x+y+1)^3"));
    let holds = |a: &str, constant: Int| {
        let coeffs = [vec![Int::ONE], vec![Int::ZERO, Int::ONE], vec![constant]];
        let minpoly = [2, 0, 0, 0, 1].map(Int::from);
        let factor = norm::Factor { minpoly: &minpoly, monomials: linear.view(), coeffs: &coeffs };
        factor.has_norm(&polys, parse(&polys, a).view(), (&images, &[quotient.view()]))
    };
    assert!(holds("(x+3)^4+2*y^4", 3.into()));
    assert!(!holds("(x+3)^4+2*y^4+1", 3.into()));
    assert!(!holds("(x+3)^4+2*y^4", Int::from(crate::kernel::primes::fourier_prime(0).p) + &3.into()));
    // This divides, but its conjugates are all equal.
    let coeffs = [1, 1, 3].map(|c| vec![Int::from(c)]);
    let factor =
        norm::Factor { minpoly: &[2, 0, 0, 0, 1].map(Int::from), monomials: linear.view(), coeffs: &coeffs };
    assert!(!factor.has_norm(&polys, parse(&polys, "(x+y+3)*(x^3+1)").view(), (&images, &[quotient.view()])));
}

#[test]
fn norms_from_finite_fields_are_split() {
    check_random_norms(Zn::new(2), &["z^2+z+1", "z^3+z+1", "z^4+z+1", "z^6+z+1"], 2);
    check_random_norms(Zn::new(3), &["z^2+1", "z^3-z+1"], 3);
    check_random_norms(Zn::new(32003), &["z^2+1"], 32003);
    check_random_norms(Zn::new((1 << 61) - 1), &["z^2+1", "z^3-5"], 1 << 60);
    // No coefficient generates GF(64).
    check_norm(&PolyRing::new(Zn::new(2), BlockKind::Lex, 3), "z^6+z+1", "x+z^9*y+z^21");
}
