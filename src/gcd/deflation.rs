//! GCDs of polynomials in powers of their variables, or with exponents of any size.
//!
//! The GCD of `a(x^k)` and `b(x^k)` is that of `a` and `b`, at `x^k`.

use super::{Common, Method, Wanted};
use crate::modular::Modular;
use crate::mpoly::prelude::*;

/// Inputs that cannot be deflated are declined if they `fit` the other methods.
pub fn common_factor<R: Modular>(
    polys: &PolyRing<R>,
    inputs: [View<'_, R::Elem>; 2],
    forced: &[Method],
    wanted: Wanted,
    fit: bool,
) -> Outcome<Common<R::Elem>> {
    let [(a_shifts, a_strides), (b_shifts, b_strides)] = inputs.map(|input| polys.deflation(input));
    let strides: Vec<Int> = a_strides.iter().zip(&b_strides).map(|(a, b)| a.gcd(b)).collect();
    let (shifts, zeros) = ([a_shifts, b_shifts], vec![Int::ZERO; strides.len()]);
    let deflated = [0, 1].map(|i| polys.deflate(inputs[i], &shifts[i], &strides));
    let is_same = |i: usize| deflated[i].bits >= inputs[i].bits && polys.equal(deflated[i].view(), inputs[i]);
    if is_same(0) && is_same(1) {
        Declined.unless(!fit)?;
        let one_sided = |var: &usize| a_strides[*var].is_zero() != b_strides[*var].is_zero();
        return without(polys, inputs, &(0..polys.nvars()).filter(one_sided).collect::<Vec<_>>());
    }
    let common = polys.common_factor(deflated.each_ref().map(Poly::view), forced, wanted)?;
    let inflate = |a: &Poly<R::Elem>, shifts: &[Int]| polys.inflate(a.view(), shifts, &strides);
    let quotients = common.quotients.map(|quotients| [0, 1].map(|i| inflate(&quotients[i], &shifts[i])));
    Ok(Common { divisor: inflate(&common.divisor, &zeros), quotients })
}

/// The common factor of polynomials whose GCD is known to be free of `vars`.
fn without<R: Modular>(
    polys: &PolyRing<R>,
    inputs: [View<'_, R::Elem>; 2],
    vars: &[usize],
) -> Outcome<Common<R::Elem>> {
    if vars.is_empty() {
        raise(ErrorKind::TooLarge, "the degrees are too large");
    }
    let coefficients = inputs.map(|input| polys.coefficients_in(input, vars));
    let divisor = polys.split_term(polys.gcd_all(coefficients.iter().flatten().map(Poly::view))).0;
    Impossible.unless(divisor.len() > 1).map(|()| Common { divisor, quotients: None })
}
