//! GCDs of sparse products whose factors have different variables.
//!
//! The GCD is that of the contents in a variable times that of the primitive parts. Taken whole, its
//! proof would divide the inputs, and the quotients of such products can fill their boxes.

use super::{Common, Pair, Wanted};
use crate::modular::Modular;
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;

/// The entries in the box for each term, and in all, from which a quotient could be dear (estimates).
const SPARSITY: f64 = 1000.0;
const LEAST_ENTRIES: f64 = 1e5;

/// With more terms, a pass for each variable would slow the inputs that are no such products.
const MAX_TERMS: usize = 1 << 13;

/// A short factor in a variable puts a good share of the terms at its top degree, which a sample shows.
const SAMPLES: usize = 24;
const LEAST_TOPS: usize = 3;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let polys = pair.polys;
    let entries: f64 = pair.exponents[0].degrees.iter().map(|&degree| f64::from(degree + 1)).product();
    Declined
        .unless(pair.terms() <= MAX_TERMS && entries >= LEAST_ENTRIES.max(SPARSITY * pair.terms() as f64))?;
    let (first, mut rng) = (&pair.exponents[0], Rng::default());
    let mut tops = vec![0; pair.vars.len()];
    for _ in 0..SAMPLES {
        let point = first.point(rng.index(first.terms())).zip(&first.degrees);
        tops.iter_mut().zip(point).for_each(|(count, (x, &degree))| *count += usize::from(x == degree));
    }
    let mut axes = (0..tops.len()).filter(|&axis| tops[axis] >= LEAST_TOPS);
    let axis = axes.find(|&axis| pair.exponents.iter().all(|input| has_even_ends(input, axis)));
    let var = pair.vars[axis.ok_or(Declined)?];
    let contents = pair.inputs.map(|input| polys.content_in(input, &[var]));
    Declined.unless(contents.iter().any(|content| content.len() > 1))?;
    let primitive = [0, 1].map(|i| polys.div_exact(pair.inputs[i], contents[i].view()));
    let [first, second] = [contents, primitive].map(|[a, b]| match pair.wanted {
        Wanted::Divisor => [polys.split_term(polys.gcd(a.view(), b.view())).0, polys.one(), polys.one()],
        Wanted::Cofactors => polys.gcd_cofactors(a.view(), b.view()),
    });
    let [divisor, a, b] = [0, 1, 2].map(|i| polys.mul(first[i].view(), second[i].view()));
    Impossible.unless(divisor.len() > 1)?;
    Ok(Common { divisor, quotients: (pair.wanted == Wanted::Cofactors).then_some([a, b]) })
}

/// Whether the first and the last coefficient along an axis have as many terms as a content would give them.
fn has_even_ends(exponents: &Exponents<'_>, axis: usize) -> bool {
    let count = |end: u32| exponents.column(axis).filter(|&exponent| exponent == end).count();
    let (top, terms) = (count(exponents.degrees[axis]), exponents.terms());
    (2..terms).contains(&top) && terms.is_multiple_of(top) && count(0) == top
}
