//! GCDs of polynomials in which one variable varies. They are made dense, without their common stride.

use super::{Common, Wanted};
use crate::kernel::word;
use crate::modular::Modular;
use crate::mpoly::prelude::*;
use crate::upoly;

/// The greatest degree of a dense GCD, which takes minutes and gigabytes.
const MAX_DEGREE: u64 = 1 << 26;

/// The longest input that the stack has room for.
const STACK_LEN: usize = 16;

/// The only variable that varies, if monomials of one word show that without any allocation.
pub fn plain_variable<R: Modular>(polys: &PolyRing<R>, [a, b]: [View<'_, R::Elem>; 2]) -> Option<usize> {
    let layout = Some(polys.layout(a)).filter(|layout| a.bits == b.bits && layout.words() == 1)?;
    let varying = |exps: &[u64]| exps.iter().fold(0, |all, word| all | word ^ exps[0]);
    let only = |word: u64| {
        let mut vars = (0..polys.nvars()).filter(|&var| layout.exponent(&[word], var) != 0);
        vars.next().filter(|_| vars.next().is_none())
    };
    // Most long inputs show a second variable at once.
    if a.len() > STACK_LEN {
        only(varying(&a.exps[..STACK_LEN]))?;
    }
    only(varying(a.exps) | varying(b.exps))
}

/// For inputs of several terms, whose exponents of `var` differ by less than a word.
pub fn common_factor<R: Modular>(
    polys: &PolyRing<R>,
    inputs: [View<'_, R::Elem>; 2],
    var: usize,
    wanted: Wanted,
) -> Outcome<Common<R::Elem>> {
    let ring = &polys.ring;
    let last = |i: usize| inputs[i].slice(inputs[i].len() - 1..inputs[i].len());
    let exponents = |i: usize| {
        let layout = polys.layout(inputs[i]);
        let least = layout.exponent(last(i).exps, var);
        inputs[i].terms().map(move |(_, monomial)| layout.exponent(monomial, var).wrapping_sub(least))
    };
    let gcd = |stride, exponent| Some(word::gcd(stride, exponent)).filter(|&stride| stride != 1);
    let stride = exponents(0).rev().chain(exponents(1).rev()).try_fold(0, gcd).unwrap_or(1);
    let place = |exponent: u64| (if stride == 1 { exponent } else { exponent / stride }) as usize;
    let degrees = [0, 1].map(|i| exponents(i).next().map_or(0, place));
    let spread = |dense: &mut [R::Elem], i: usize| {
        exponents(i)
            .zip(inputs[i].coeffs)
            .for_each(|(exponent, coeff)| dense[place(exponent)] = coeff.clone())
    };
    let gathered = |dense: &mut [R::Elem]| {
        let mut poly = Poly::with_capacity(dense.len(), inputs[0].words(), inputs[0].bits);
        for (power, coeff) in dense.iter_mut().enumerate().rev().filter(|(_, coeff)| !ring.is_zero(coeff)) {
            polys.push_powers(&mut poly, std::mem::take(coeff), &[(var, power as u64 * stride)]);
        }
        poly
    };

    let (most, growth) =
        (degrees[0].max(degrees[1]), |i: usize| ring.growth_bits(inputs[i].coeffs) as usize * degrees[1 - i]);
    if most < STACK_LEN.min(thresholds::GCD_DIVIDING.get())
        && growth(0) + growth(1) < thresholds::GCD_MODULAR_BITS.get()
    {
        let mut room: [[R::Elem; STACK_LEN]; 2] = Default::default();
        (0..2).for_each(|i| spread(&mut room[i], i));
        let [first, second] = &mut room;
        let gcd = upoly::last_remainder(ring, &mut first[..=degrees[0]], &mut second[..=degrees[1]]);
        Impossible.unless(gcd.len() > 1)?;
        return Ok(Common { divisor: polys.unit_normal(gathered(gcd)).0, quotients: None });
    }
    if most as u64 > MAX_DEGREE {
        raise(ErrorKind::TooLarge, "the degrees are too large");
    }
    let mut dense = degrees.map(|degree| memory::filled(degree + 1, ring.zero()));
    (0..2).for_each(|i| spread(&mut dense[i], i));
    let [mut gcd, a, b] = ring.primitive_gcd(&dense[0], &dense[1], wanted == Wanted::Cofactors);
    Impossible.unless(gcd.len() > 1)?;
    // The last term holds the input's least power of every variable.
    let quotient = |(i, mut dense): (usize, Vec<_>)| {
        let mut quotient = gathered(&mut dense);
        if !last(i).is_constant() {
            polys.mul_monomial_assign(&mut quotient, last(i));
        }
        quotient
    };
    let quotients = (wanted == Wanted::Cofactors).then(|| [(0, a), (1, b)].map(quotient));
    Ok(Common { divisor: gathered(&mut gcd), quotients })
}
