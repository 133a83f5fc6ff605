//! Factors whose exponents lie on a line, such as binomials.
//!
//! Sort the terms by the lines of one direction that they lie on. A factor along that direction divides
//! the terms on each line by themselves, and the GCD of those parts is the product of all such factors:
//! a content, in other coordinates. The first term has a partner on its line, which gives the direction.
//! So do two parallel edges of a polygon, however many terms it has.

use super::gao::hull;
use crate::factor::{Factorable, Input, Part, Split};
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;

/// The search is cubic in the terms at worst. With this many it still costs far less than an image.
const MAX_TERMS: usize = 24;

/// From this degree on, by estimate, sorting the terms for their polygon costs little beside a lift.
const LEAST_DEGREE: u32 = 100;

/// The product of the factors along some direction and its cofactor, if neither is one. The degrees are low.
pub fn split_segment<R: Factorable>(input: &Input<'_, R>, exponents: &Exponents<'_>) -> Split<R::Elem> {
    let a = input.a;
    Declined.unless(a.len() <= MAX_TERMS)?;
    let coordinates: Vec<i64> = (0..a.len()).flat_map(|term| exponents.point(term)).map(i64::from).collect();
    let points: Vec<_> = coordinates.chunks(exponents.degrees.len()).collect();
    let step = |from: usize, to: usize| points[to].iter().zip(points[from]).map(|(x, y)| x - y);
    (1..a.len())
        .find_map(|partner| {
            let (pivot, length) = step(0, partner).enumerate().find(|&(_, x)| x != 0)?;
            let in_line = |i: usize, j: usize| {
                step(i, j)
                    .zip(step(0, partner))
                    .all(|(x, y)| x * length == y * (points[j][pivot] - points[i][pivot]))
            };
            let is_new = !(1..partner).any(|earlier| in_line(0, earlier));
            if !is_new || !(0..a.len()).rev().all(|i| (0..a.len()).any(|j| i != j && in_line(i, j))) {
                return None;
            }
            let mut lines: Vec<(usize, Poly<R::Elem>)> = Vec::new();
            for (term, (coeff, monomial)) in a.terms().enumerate() {
                match lines.iter_mut().find(|(first, _)| in_line(*first, term)) {
                    Some((_, line)) => line.push(coeff.clone(), monomial),
                    None => lines.push((term, a.slice(term..term + 1).to_poly())),
                }
            }
            split_lines(input, lines.iter().map(|(_, line)| line.view()))
        })
        .ok_or(Declined)
}

/// The same for two variables of high degree, apart from the directions of the axes, which give contents.
pub fn split_parallel_edges<R: Factorable>(
    input: &Input<'_, R>,
    exponents: &Exponents<'_>,
) -> Split<R::Elem> {
    let a = input.a;
    Declined.unless(matches!(exponents.degrees[..], [x, y] if x.max(y) >= LEAST_DEGREE))?;
    let points = || exponents.column(0).zip(exponents.column(1)).map(|(x, y)| [x, y].map(i64::from));
    let mut sorted = memory::collect(points());
    sorted.sort_unstable();
    let vertices = hull(&sorted);
    let edges =
        || vertices.iter().zip(vertices.iter().cycle().skip(1)).map(|(p, q)| [q[0] - p[0], q[1] - p[1]]);
    edges()
        .filter(|edge| edge[0] > 0 && edge[1] != 0)
        .find_map(|[x, y]| {
            checkpoint();
            let line_of = |point: [i64; 2]| point[0] * y - point[1] * x;
            edges().find(|&other| other[0] < 0 && line_of(other) == 0)?;
            let mut lines = std::collections::BTreeMap::new();
            for (point, (coeff, monomial)) in points().zip(a.terms()) {
                let line =
                    lines.entry(line_of(point)).or_insert_with(|| Poly { bits: a.bits, ..Poly::default() });
                line.push(coeff.clone(), monomial);
            }
            split_lines(input, lines.values().map(Poly::view))
        })
        .ok_or(Declined)
}

/// The GCD of the parts of `a` on parallel lines, and its cofactor.
fn split_lines<'a, R: Factorable>(
    input @ &Input { polys, a, .. }: &Input<'_, R>,
    lines: impl ExactSizeIterator<Item = View<'a, R::Elem>>,
) -> Option<Vec<Part<R::Elem>>> {
    let factor = (lines.len() > 1).then(|| polys.gcd_all(lines))?;
    let factor = (factor.len() > 1).then(|| polys.split_term(factor).0)?;
    Some(input.parts([polys.div_exact(a, factor.view()), factor]))
}

#[test]
fn parallel_edges_show_a_factor_only_if_there_is_one() {
    let polys =
        crate::mpoly::PolyRing::new(crate::ring::Zn::new(3), crate::monomial::BlockKind::DegRevLex, 2);
    let parse = |text: &str| polys.unit_normal(polys.expr(text)).0;
    let factor_of = |text: &str| {
        let a = parse(text);
        let exponents = Exponents::new(&polys.order, a.view(), &[0, 1])?;
        let parts = split_parallel_edges(&Input::of(&polys, &a, &polys.degrees(a.view())), &exponents);
        Some(parts.ok()?.pop()?.poly)
    };
    for factor in ["1-x1*x2^170", "(x1^3-x2^70)^2*(x1^3+x2^70)"] {
        let product = format!("({factor})*(x1+x2+1)^5");
        assert!(polys.equal(factor_of(&product).unwrap().view(), parse(factor).view()), "{factor}");
        assert!(factor_of(&format!("{product}+x1^5*x2^100")).is_none());
    }
}

#[test]
fn binomials_are_found_in_any_direction() {
    let polys = crate::mpoly::PolyRing::new(crate::ring::Integers, crate::monomial::BlockKind::DegLex, 3);
    let factor_of = |text: &str| {
        let a = polys.expr(text);
        let exponents = Exponents::new(&polys.order, a.view(), &[0, 1, 2])?;
        let parts = split_segment(&Input::of(&polys, &a, &polys.degrees(a.view())), &exponents);
        Some(parts.ok()?.pop()?.poly)
    };
    for factor in ["x1^2*x2+2", "3*x1^3-x2*x3^2", "(x1-x2)^2*(x1+x2)"] {
        let found = factor_of(&format!("({factor})*(x1*x3^2+5*x2+x3+1)")).unwrap();
        assert!(polys.equal(found.view(), polys.expr(factor).view()), "{factor}");
    }
    assert!(factor_of("(x1+x2+x3)*(x1*x2+x3+1)").is_none() && factor_of("x1*x2*x3+x1*x2+x3+2").is_none());
}
