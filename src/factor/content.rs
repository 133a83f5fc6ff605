//! Factors that are free of some variable. GCDs find them for far less than a lift costs.

use super::{Factorable, Input, Known, Part, Split};
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;

/// The content and the primitive part in some variable, unless every content is one.
pub fn split<R: Factorable>(input: &Input<'_, R>, exponents: &Exponents<'_>) -> Split<R::Elem> {
    let Input { polys, a, .. } = *input;
    let nontrivial = |content: Poly<R::Elem>| (content.len() > 1).then(|| polys.split_term(content).0);
    // The content divides the first and the last coefficient, and is usually their GCD.
    let likely = |axis| {
        let [top, bottom] = ends(a, exponents, axis);
        let gcd = (top.len() > 1 && bottom.len() > 1).then(|| polys.gcd(top.view(), bottom.view()));
        Some((axis, nontrivial(gcd?)?))
    };
    let (axes, share) = (exponents.degrees.len(), threads::shares(a.len()));
    let rounds = (0..axes)
        .step_by(share)
        .flat_map(|first| threads::map(share.min(axes - first), |i| likely(first + i)));
    rounds
        .flatten()
        .find_map(|(axis, likely)| {
            let parts = match polys.divides(a, likely.view()) {
                Some(primitive) => [likely, primitive],
                None => {
                    let content = nontrivial(polys.content_in(a, &[exponents.var(axis)]))?;
                    [polys.div_exact(a, content.view()), content]
                }
            };
            Some(input.parts(parts))
        })
        .ok_or(Declined)
}

/// The terms with the greatest and with the least exponent along an axis.
fn ends<E: Clone>(a: View<'_, E>, exponents: &Exponents<'_>, axis: usize) -> [Poly<E>; 2] {
    let mut ends = [(); 2].map(|()| Poly { bits: a.bits, ..Poly::default() });
    let (degree, mut block) = (exponents.degrees[axis] as i32, [0; 1024]);
    for first in (0..a.len()).step_by(block.len()) {
        let block = &mut block[..1024.min(a.len() - first)];
        exponents.linear_form(block, first, axis..axis + 1, &[1]);
        for (first, run) in (first..).step_by(16).zip(block.chunks(16)) {
            // Few terms lie at an end, and this test takes one vector.
            if run.iter().fold(false, |any, &exponent| any | (exponent == 0) | (exponent == degree)) {
                for (term, &exponent) in (first..).zip(run).filter(|(_, e)| [0, degree].contains(e)) {
                    ends[usize::from(exponent == 0)].push(a.coeffs[term].clone(), exponents.monomial(term));
                }
            }
        }
    }
    ends
}

/// A polynomial of degree one in a variable is its content times an irreducible one.
pub fn split_linear<R: Factorable>(&Input { polys, a, degrees, known }: &Input<'_, R>) -> Split<R::Elem> {
    let content = polys.content_in(a, &[degrees.iter().position(|&degree| degree == 1).ok_or(Declined)?]);
    Impossible.unless(content.len() > 1)?;
    let primitive = Part::simple(polys.div_exact(a, content.view()), Known::Irreducible);
    Ok(vec![primitive, Part::simple(content, known)])
}
