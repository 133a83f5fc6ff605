//! The GCD by a subresultant remainder sequence (section 7.4 of Schultz's paper).
//!
//! The last nonzero subresultant of two polynomials in `x` is their GCD over the fractions of the
//! coefficients. So by Gauss's lemma its primitive part is that of their GCD.

use crate::gcd::{Common, Pair};
use crate::modular::Modular;
use crate::mpoly::prelude::*;
use crate::resultant::last_subresultant;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let polys = pair.polys;
    // The coefficients grow with the length of the sequence, so the lowest degrees are best.
    let cost = |&axis: &usize| pair.degrees_along(axis).map(u64::from).into_iter().product::<u64>();
    let var = pair.vars[pair.shared_axes().min_by_key(cost).ok_or(Impossible)?];
    let primitive = |a: Poly<R::Elem>| {
        let a = polys.split_term(a).0;
        polys.div_exact(a.view(), polys.content_in(a.view(), &[var]).view())
    };
    let mut inputs = pair.inputs.map(|input| polys.to_univariate(primitive(input.to_poly()).view(), var));
    inputs.sort_by(|a, b| b[0].0.cmp(&a[0].0));
    let mut last = last_subresultant(polys, &inputs[0], &inputs[1]);
    if last[0].0.is_zero() {
        return pair.with_content(Err(Impossible), var);
    }
    // The GCD's leading coefficient divides `scale`. Imposing that removes most of the content by
    // exact divisions, which are far cheaper than GCDs of the swollen coefficients.
    let (scale, lead) = (polys.gcd(inputs[0][0].1.view(), inputs[1][0].1.view()), last[0].1.clone());
    for (_, coeff) in &mut last {
        *coeff = polys.div_exact(polys.mul(coeff.view(), scale.view()).view(), lead.view());
    }
    let multiple =
        polys.join_univariate(last.iter().map(|(exponent, coeff)| (exponent.clone(), coeff.view())), var);
    pair.with_content(pair.divide(primitive(multiple)).ok_or(Declined), var)
}
