//! Factors whose exponents lie on a line, such as binomials.
//!
//! Sort the terms by the lines of one direction that they lie on. A factor along that direction divides
//! the terms on each line by themselves, and the GCD of those parts is the product of all such factors:
//! a content, in other coordinates. The first term has a partner on its line, which gives the direction.

use crate::factor::{Factorable, Known, Part};
use crate::interp::Exponents;
use crate::mpoly::{Poly, PolyRing, View};

/// The search is cubic in the terms at worst. With this many it still costs far less than an image.
const MAX_TERMS: usize = 24;

/// The product of the factors along some direction and its cofactor, if neither is one. The degrees are low.
pub fn split_segment<R: Factorable>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    exponents: &Exponents<'_>,
    known: Known,
) -> Option<Vec<Part<R::Elem>>> {
    (a.len() <= MAX_TERMS).then_some(())?;
    let coordinates: Vec<i64> = (0..a.len()).flat_map(|term| exponents.point(term)).map(i64::from).collect();
    let points: Vec<_> = coordinates.chunks(exponents.degrees.len()).collect();
    let step = |from: usize, to: usize| points[to].iter().zip(points[from]).map(|(x, y)| x - y);
    (1..a.len()).find_map(|partner| {
        let (pivot, length) = step(0, partner).enumerate().find(|&(_, x)| x != 0)?;
        let in_line = |i: usize, j: usize| {
            step(i, j)
                .zip(step(0, partner))
                .all(|(x, y)| x * length == y * (points[j][pivot] - points[i][pivot]))
        };
        let is_new = !(1..partner).any(|earlier| in_line(0, earlier));
        (is_new && (0..a.len()).rev().all(|i| (0..a.len()).any(|j| i != j && in_line(i, j)))).then_some(())?;
        let mut lines: Vec<(usize, Poly<R::Elem>)> = Vec::new();
        for (term, (coeff, monomial)) in a.terms().enumerate() {
            match lines.iter_mut().find(|(first, _)| in_line(*first, term)) {
                Some((_, line)) => line.push(coeff.clone(), monomial),
                None => lines.push((term, a.slice(term..term + 1).to_poly())),
            }
        }
        let factor = (lines.len() > 1).then(|| polys.gcd_all(lines.iter().map(|(_, line)| line.view())))?;
        let factor = (factor.len() > 1).then(|| polys.split_term(factor).0)?;
        Some([polys.div_exact(a, factor.view()), factor].map(|part| Part::simple(part, known)).into())
    })
}

#[test]
fn binomials_are_found_in_any_direction() {
    use crate::mpoly::text::Names;
    let polys = PolyRing::new(crate::ring::Integers, crate::monomial::BlockKind::DegLex, 3);
    let parse = |text: &str| polys.parse(text, Names::Numbered).unwrap();
    let factor_of = |text: &str| {
        let a = parse(text);
        let exponents = Exponents::new(&polys.order, a.view(), &[0, 1, 2])?;
        Some(split_segment(&polys, a.view(), &exponents, Known::Nothing)?.pop()?.poly)
    };
    for factor in ["x1^2*x2+2", "3*x1^3-x2*x3^2", "(x1-x2)^2*(x1+x2)"] {
        let found = factor_of(&format!("({factor})*(x1*x3^2+5*x2+x3+1)")).unwrap();
        assert!(polys.equal(found.view(), parse(factor).view()), "{factor}");
    }
    assert!(factor_of("(x1+x2+x3)*(x1*x2+x3+1)").is_none() && factor_of("x1*x2*x3+x1*x2+x3+2").is_none());
}
