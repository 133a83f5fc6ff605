//! Powers against repeated products by the heap, and roots against their definitions.

use super::SquareRoots;
use crate::finite_field::Gf;
use crate::mpoly::mul::tests::{assert_same, for_rings, operands};
use crate::mpoly::prelude::*;
use crate::mpoly::text::{Names, Notation};
use crate::runtime::catch;

fn parse<R: Coefficients + Notation>(ring: R, text: &str) -> (PolyRing<R>, Poly<R::Elem>) {
    let polys = PolyRing::new(ring, BlockKind::Lex, 3);
    let poly = polys.parse(text.as_bytes(), Names::Numbered).unwrap();
    (polys, poly)
}

#[test]
fn every_method_gives_the_power() {
    fn check<R: Coefficients>(ring: R) {
        let mut rng = Rng::new(3);
        for round in 0..150 {
            let (polys, [a, _]) = operands(&ring, &mut rng, [3, 5, 8][round % 3]);
            let (a, k) = (a.view(), rng.below([24, 10, 6][round % 3]));
            let expected = (0..k).fold(polys.one(), |power, _| polys.mul(power.view(), a));
            for power in [polys.pow(a, k), polys.pow_fps(a, k), polys.pow_rmul(a, k), polys.pow_binary(a, k)]
            {
                assert_same(&polys, &power, &expected);
            }
        }
    }
    for_rings!(check);
    [1, 5, 8, 35].map(Zn::new).into_iter().for_each(check);
}

#[test]
fn the_recurrence_declines_where_a_weight_may_vanish() {
    for (p, works) in [(7, false), (35, false), (11, true)] {
        let (polys, a) = parse(Zn::new(p), "x1^2 + 3*x1*x2 + 1");
        assert_eq!(polys.fps_power(a.view(), 5).is_ok(), works);
    }
}

#[test]
fn huge_exponents_are_served_or_refused_at_once() {
    let (polys, a) = parse(Integers, "x1 + x2 + 1");
    assert_eq!(catch(|| polys.pow(a.view(), 1_000_000)).unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(catch(|| polys.pow_int(a.view(), &(-1).into())).unwrap_err().kind, ErrorKind::InvalidArgument);
    let huge = (&Int::ONE << 80) + &Int::ONE;
    let power = polys.pow_int(parse(Integers, "-x1").1.view(), &huge);
    assert_eq!((polys.degree_int(power.view(), 0), &power.coeffs[..]), (huge, &[Int::from(-1)][..]));

    let (polys, a) = parse(Zn::new(2), "x1 + x2 + 1");
    assert_eq!(polys.pow(a.view(), (1 << 63) + 1).len(), 9);
    assert_eq!(catch(|| polys.pow(a.view(), u64::MAX)).unwrap_err().kind, ErrorKind::TooLarge);
    let (polys, a) = parse(Zn::new(4), "2*x1 + 1");
    assert!(polys.is_one(polys.pow(a.view(), 1 << 60).view()));
}

#[test]
fn roots_are_found_exactly_where_they_exist() {
    fn check<R: SquareRoots>(ring: R) {
        let mut rng = Rng::new(4);
        for round in 0..150 {
            let (polys, [q, a]) = operands(&ring, &mut rng, [3, 12, 50][round % 3]);
            let (q, a) = (q.view(), a.view());
            let left_side = |q| polys.mul(polys.add(q, a).view(), q);
            let (square, b) = (polys.mul(q, q), left_side(q));
            for root in [polys.sqrt(square.view()), polys.sqrt_heap(square.view())].map(Option::unwrap) {
                assert_same(&polys, &polys.mul(root.view(), root.view()), &square);
            }
            let root = polys.quadratic_root(a, b.view()).unwrap();
            assert_same(&polys, &left_side(root.view()), &b);

            // A change in one term most often leaves no root, and any that is found must be right.
            let change =
                square.view().slice(square.len() * 3 / 4..square.len().min(square.len() * 3 / 4 + 1));
            let [square, b] = [&square, &b].map(|f| polys.add(f.view(), change));
            assert_eq!(polys.sqrt(square.view()).is_some(), polys.sqrt_heap(square.view()).is_some());
            if let Some(root) = polys.sqrt(square.view()) {
                assert_same(&polys, &polys.mul(root.view(), root.view()), &square);
            }
            if let Some(root) = polys.quadratic_root(a, b.view()) {
                assert_same(&polys, &polys.mul(polys.add(root.view(), a).view(), root.view()), &b);
            }
        }
    }
    for_rings!(check);
}

#[test]
fn constants_without_variables_have_roots_at_every_width() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 0);
    for bits in [8, 64, 128, 192] {
        let mut nine = polys.parse(b"9", Names::Numbered).unwrap();
        polys.repack(&mut nine, bits);
        assert_eq!(polys.sqrt(nine.view()).unwrap().coeffs[..], [Int::from(3)]);
    }
}

#[test]
fn half_the_units_of_a_prime_field_have_roots() {
    for field in [3, 13, 17, 257].map(Zn::new) {
        let roots = (0..field.modulus().n).filter_map(|a| Some((a, field.square_root(&a)?)));
        assert_eq!(
            roots.filter(|(a, root)| field.mul(root, root) == *a).count() as u64,
            field.modulus().n / 2 + 1
        );
    }
    assert_eq!(catch(|| Zn::new(15).square_root(&4)).unwrap_err().kind, ErrorKind::NotInvertible);
}

#[test]
fn quadratics_are_solved_over_extensions_of_two() {
    let mut rng = Rng::new(5);
    for degree in [2, 3, 8] {
        let polys = PolyRing::new(Gf::with_degree(2, degree).unwrap(), BlockKind::DegRevLex, 2);
        for _ in 0..40 {
            let [q, a] = [(); 2].map(|()| polys.sample(&mut rng, 12, 2));
            let left_side = |q: &Poly<u64>| polys.mul(polys.add(q.view(), a.view()).view(), q.view());
            let root = polys.quadratic_root(a.view(), left_side(&q).view()).unwrap();
            assert_same(&polys, &left_side(&root), &left_side(&q));
        }
    }
}

#[test]
fn powers_that_collapse_modulo_a_composite() {
    for (n, base, exponent, power) in [
        (4, "2*x1+2*x2+2*x3+1", 3000, "1"),
        (4, "2*x1+2*x2+x3", 1_000_001, "(2*x1+2*x2+x3)*x3^1000000"),
        (12, "6*x1+6*x2+6*x3+6", 5000, "0"),
        (4, "x1+x2+x3+1", 1 << 20, "(x1^524288+x2^524288+x3^524288+1)^2"),
    ] {
        let (polys, a) = parse(Zn::new(n), base);
        assert_same(&polys, &polys.pow(a.view(), exponent), &parse(Zn::new(n), power).1);
    }
    for n in [8, 9, 35] {
        let (polys, a) = parse(Zn::new(n), "x1+x2+x3+1");
        assert_same(&polys, &polys.pow(a.view(), 81), &polys.pow_rmul(a.view(), 81));
    }
}

#[test]
fn a_value_refuses_a_non_square_and_never_a_square() {
    fn check<R: SquareRoots + Notation>(ring: R) {
        // The second has only squares for values modulo 3 and 5.
        for text in ["x1^1000000000+4*x1^999999999+1", "(x1^5-x1)*(x1^3-x1)*(x1^2+x1+x2)*x1^1000000000+1"] {
            let (polys, a) = parse(ring.clone(), text);
            assert!(polys.sqrt(a.view()).is_none() && polys.sqrt_heap(a.view()).is_none(), "{text}");
            let (square, mut rng) = (polys.mul(a.view(), a.view()), Rng::new(5));
            assert!((0..20).all(|i| !R::refutes_square(&polys, square.view(), 1 << i, &mut rng)));
        }
        let (polys, a) = parse(ring, "(x1^400-1)/(x1-1)");
        assert!(polys.sqrt(polys.mul(a.view(), a.view()).view()).is_some());
    }
    check(Integers);
    [3, 5, u64::MAX - 58].map(Zn::new).into_iter().for_each(check);
}
