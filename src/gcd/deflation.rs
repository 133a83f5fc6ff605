//! GCDs of polynomials in powers of their variables, or with exponents of any size.
//!
//! The GCD of `a(x^k)` and `b(x^k)` is that of `a` and `b`, at `x^k`.

use super::{Algorithm, Common, Pair};
use crate::interp::Modular;
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::Int;
use crate::runtime::{ErrorKind, raise};

pub fn common_factor<R: Modular>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    b: View<'_, R::Elem>,
    algorithm: Algorithm,
    alone: bool,
) -> Common<R::Elem> {
    let [(a_shifts, a_strides), (b_shifts, b_strides)] = [a, b].map(|input| polys.deflation(input));
    let strides: Vec<Int> = a_strides.iter().zip(&b_strides).map(|(a, b)| a.gcd(b)).collect();
    let deflated = [polys.deflate(a, &a_shifts, &strides), polys.deflate(b, &b_shifts, &strides)];
    let one_sided = |var: &usize| a_strides[*var].is_zero() != b_strides[*var].is_zero();
    let common = match Pair::new(polys, deflated.each_ref().map(Poly::view), alone) {
        Some(pair) if pair.shares_a_variable() => pair.common_factor(algorithm),
        Some(_) => Common::Nothing,
        None => without(polys, &deflated, &(0..polys.nvars()).filter(one_sided).collect::<Vec<_>>()),
    };
    let Common::Factor { divisor, quotients: [a, b] } = common else { return common };
    Common::Factor {
        divisor: polys.inflate(divisor.view(), &vec![Int::ZERO; strides.len()], &strides),
        quotients: [
            polys.inflate(a.view(), &a_shifts, &strides),
            polys.inflate(b.view(), &b_shifts, &strides),
        ],
    }
}

/// The common factor of polynomials whose GCD is known to be free of `vars`.
fn without<R: Modular>(polys: &PolyRing<R>, inputs: &[Poly<R::Elem>; 2], vars: &[usize]) -> Common<R::Elem> {
    if vars.is_empty() {
        raise(ErrorKind::TooLarge, "the degrees are too large");
    }
    let coefficients = inputs.each_ref().map(|input| polys.coefficients_in(input.view(), vars));
    let divisor = polys.gcd_all(coefficients.iter().flatten().map(Poly::view));
    Common::Factor {
        quotients: inputs.each_ref().map(|input| polys.div_exact(input.view(), divisor.view())),
        divisor,
    }
}
