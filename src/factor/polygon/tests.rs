use super::gao::{self, Effort};
use super::unimodular::Change;
use crate::mpoly::prelude::*;

fn proves(polys: &PolyRing<Integers>, a: &Poly<Int>) -> bool {
    let degrees = polys.degrees(a.view());
    let by = |effort| gao::proves_irreducible(polys.layout(a.view()), &a.exps, &degrees, effort);
    by(Effort::First) || by(Effort::Further)
}

/// Tries every choice of steps along the edges.
fn has_proper_summand(vertices: &[[i64; 2]]) -> bool {
    let mut sums = vec![[0, 0]];
    for (from, to) in vertices.iter().zip(vertices.iter().cycle().skip(1)) {
        let [x, y] = [to[0] - from[0], to[1] - from[1]];
        let n = (1..10).rfind(|n| x % n == 0 && y % n == 0).unwrap();
        sums = sums.iter().flat_map(|&[a, b]| (0..=n).map(move |k| [a + k * x / n, b + k * y / n])).collect();
    }
    sums.iter().filter(|&&sum| sum == [0, 0]).count() > 2
}

#[test]
fn polygons_decompose_as_a_plain_search_says() {
    let (mut rng, mut proven) = (Rng::new(31), 0);
    for _ in 0..2000 {
        let mut points: Vec<_> =
            (0..2 + rng.index(9)).map(|_| [(); 2].map(|()| rng.below(8) as i64)).collect();
        points.sort_unstable();
        points.dedup();
        if points.len() > 1 {
            let expected = !has_proper_summand(&gao::hull(&points));
            proven += usize::from(expected);
            assert_eq!(gao::rules_out_factors(points.clone(), 1e6), expected, "{points:?}");
        }
    }
    assert!((500..1500).contains(&proven));
}

#[test]
fn a_factor_along_the_projection_is_not_missed() {
    let triangle = [[0, 0], [2, 0], [0, 3]];
    assert!(gao::rules_out_factors([&triangle[..], &triangle[1..]].concat(), 1e6));
    assert!(!gao::rules_out_factors(triangle.repeat(2), 1e6));
    assert!(!gao::rules_out_factors(vec![[1, 1]; 3], 1e6));
}

#[test]
fn products_are_never_proven_irreducible_and_most_sparse_polynomials_are() {
    let (mut rng, mut proven) = (Rng::new(32), 0);
    for round in 0..1000 {
        let polys = PolyRing::new(Integers, BlockKind::Lex, 2 + round % 4);
        let mut random = |terms, degree| {
            polys.split_term(polys.random(&mut rng, terms, degree, |rng| (1 + rng.below(9)).into())).0
        };
        let [a, b] = [2 + round % 3, 3].map(|terms| random(terms, 1 + round as u64 % 9));
        assert!(a.len() == 1 || b.len() == 1 || !proves(&polys, &polys.mul(a.view(), b.view())));
        proven += usize::from(proves(&polys, &random(8, 30)));
    }
    assert!(proven > 800, "{proven}");
}

#[test]
fn further_shadows_prove_what_the_first_miss() {
    let polys = PolyRing::new(Integers, BlockKind::DegRevLex, 3);
    for text in ["x1^5+x2^3+x3^5+x1^2+x3^2", "x1^3*x2^3*x3+x2*x3^5+x1+x2+1"] {
        assert!(proves(&polys, &polys.expr(text)), "{text}");
    }
}

/// The degrees that are left after the change, ascending, if one is made.
fn shrunk(nvars: usize, text: &str) -> Option<Vec<u64>> {
    let polys = PolyRing::new(Integers, BlockKind::DegRevLex, nvars);
    let a = polys.split_term(polys.expr(text)).0;
    let (change, image) = Change::shrinking(&polys, a.view(), &polys.degrees(a.view()))?;
    assert!(polys.is_canonical(image.view()) && polys.equal(change.undo(image.view()).view(), a.view()));
    let mut degrees = polys.degrees(image.view());
    degrees.retain(|&degree| degree > 0);
    degrees.sort_unstable();
    Some(degrees)
}

#[test]
fn supports_drop_to_their_dimension() {
    assert_eq!(shrunk(2, "x1^6-27*x2^3"), Some(vec![3]));
    assert_eq!(shrunk(2, "(x1^2*x2^3+5)*(x1*x2^2+7)"), Some(vec![1, 1]));
    assert_eq!(shrunk(2, "x1^60-27*x2^33"), Some(vec![3]));
    assert_eq!(shrunk(3, "(x1^3+x2^2+x3^2)^3+x2^6").map(|degrees| degrees.len()), Some(2));
    assert_eq!(shrunk(4, "(x1+x2+x3+x4)^5+x1^5"), Some(vec![5; 3]));
    assert_eq!(shrunk(3, "x1^600000000000000000000000*x2^1000000000000000000000002+x3^14"), Some(vec![2]));
    assert_eq!(shrunk(5, "(x1^101*x2^7+x3^55*x4^3+x5^1000*x1)^3"), Some(vec![3, 3]));
}

#[test]
fn thin_polygons_become_small_and_round_ones_are_left() {
    assert_eq!(shrunk(2, "(1+x1^987*x2^610)^2*(1+x1^610*x2^377)^3+x1^987*x2^610"), Some(vec![2, 3]));
    assert_eq!(shrunk(2, "(x1+x2+1)^20"), None);
    assert_eq!(shrunk(3, "x1^50+x2^50+x3^50+x1*x2*x3+1"), None);
}
