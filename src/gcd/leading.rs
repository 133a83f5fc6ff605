//! GCDs with a short input, where some variable occurs on one side only.
//!
//! The GCD is then free of that variable, so it divides the leading coefficient in it. The GCD of such
//! coefficients is therefore a multiple of the true one, and equals it if it divides both inputs. The
//! denominators of fractions, as products of forms in few variables each, are mostly of this kind.

use super::{Common, Pair, Wanted};
use crate::modular::Modular;
use crate::mpoly::prelude::*;

/// By estimate, with more terms or higher degrees an attempt, which may fail, could cost too much.
const SHORT_TERMS: usize = 40;
const MAX_DEGREE: u32 = 100;

/// Each level of the recursion loses a variable, and makes a pass for each.
const MAX_VARS: usize = 16;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let polys = pair.polys;
    let is_short = pair.inputs.iter().any(|input| input.len() <= SHORT_TERMS);
    let is_low = || pair.exponents.iter().flat_map(|exponents| &exponents.degrees).all(|&d| d <= MAX_DEGREE);
    Declined.unless(is_short && pair.vars.len() <= MAX_VARS && is_low())?;
    let mut leads = [None, None];
    for (axis, &var) in pair.vars.iter().enumerate() {
        let Some(absent) = pair.degrees_along(axis).iter().position(|&degree| degree == 0) else { continue };
        let (input, lead) = (pair.inputs[1 - absent], &mut leads[1 - absent]);
        let next = polys.leading_coefficient(lead.as_ref().map_or(input, Poly::view), var);
        Impossible.unless(next.len() > 1)?;
        *lead = Some(next);
    }
    Declined.unless(leads.iter().any(Option::is_some))?;
    let leads = [0, 1].map(|i| leads[i].as_ref().map_or(pair.inputs[i], Poly::view));
    let multiple = polys.common_factor(leads, &[], Wanted::Divisor)?.divisor;
    Impossible.unless(multiple.len() > 1)?;
    pair.divide(polys.split_term(multiple).0).ok_or(Declined)
}
