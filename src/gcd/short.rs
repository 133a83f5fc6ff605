//! GCDs without cofactors, where one variable varies and monomials have one word.
//!
//! Short ones take a primitive remainder sequence on the stack, since at that size the general methods
//! spend most of their time in allocations and inversions.

use crate::interp::Modular;
use crate::kernel::word;
use crate::mpoly::{Poly, PolyRing, View};
use crate::runtime::memory;

/// The greatest degree, so that those which call for an error are left to the general method.
const MAX_DEGREE: u64 = 1 << 20;

/// The longest dense input on the stack. Beyond it, a true division's fewer products repay its inversion.
const MAX_LEN: usize = 16;

/// Over Z, the bits that the remainders' coefficients may be expected to reach. Both limits are
/// about where the general method was measured to catch up.
const MAX_GROWTH_BITS: u64 = 160;

/// A common divisor that leaves at most a term in common, if the inputs suit this method. It is normal,
/// or else zero where no more than a term divides both. Each input has two terms at least.
/// Longer inputs than the stack takes suit it only if the divisor is wanted `alone`.
pub fn divisor<R: Modular>(
    polys: &PolyRing<R>,
    inputs: [View<'_, R::Elem>; 2],
    alone: bool,
) -> Option<Poly<R::Elem>> {
    let (ring, layout, [a, b]) = (&polys.ring, polys.layout(inputs[0]), inputs);
    (a.bits == b.bits && layout.words() == 1 && (alone || a.len().max(b.len()) <= MAX_LEN)).then_some(())?;
    let last = |x: View<'_, R::Elem>| x.exps[x.len() - 1];
    let varying = |x: View<'_, R::Elem>| x.exps.iter().fold(0, |all, word| all | word ^ last(x));
    // Most long inputs show a second variable at once.
    let is_single =
        |word: u64| (0..polys.nvars()).filter(|&var| layout.exponent(&[word], var) != 0).count() <= 1;
    (a.len() <= MAX_LEN || is_single(varying(a.slice(0..MAX_LEN)))).then_some(())?;
    let varying = [varying(a) | varying(b)];
    let mut vars = (0..polys.nvars()).filter(|&var| layout.exponent(&varying, var) != 0);
    let var = vars.next().filter(|_| vars.next().is_none())?;

    let exponent = |x: View<'_, R::Elem>, term: usize| layout.exponent(&[x.exps[term] - last(x)], var);
    let stride = inputs.iter().fold(0, |stride, &x| {
        (0..x.len() - 1)
            .rev()
            .fold(stride, |g, term| if g == 1 { 1 } else { word::gcd(g, exponent(x, term)) })
    });
    let degrees = inputs.map(|x| exponent(x, 0) / stride);
    let (most, lens) = (degrees[0].max(degrees[1]), degrees.map(|degree| degree as usize + 1));
    let spread = |dense: &mut [R::Elem], x: View<'_, R::Elem>| {
        let power = |term| if stride == 1 { exponent(x, term) } else { exponent(x, term) / stride };
        (0..x.len()).for_each(|term| dense[power(term) as usize] = x.coeffs[term].clone());
    };
    let polynomial = |gcd: &mut [R::Elem]| {
        if gcd.len() == 1 {
            return Poly::default();
        }
        // Packing is linear, in the fields of degrees too.
        let step = (a.exps[0] - last(a)) / degrees[0];
        let mut divisor = Poly::with_capacity(gcd.len(), 1, a.bits);
        for (power, coeff) in gcd.iter_mut().enumerate().rev().filter(|(_, coeff)| !ring.is_zero(coeff)) {
            divisor.push(std::mem::take(coeff), &[power as u64 * step]);
        }
        polys.unit_normal(divisor).0
    };
    let growth = || ring.growing_bits(a.coeffs) * degrees[1] + ring.growing_bits(b.coeffs) * degrees[0];
    if most < MAX_LEN as u64 && growth() <= MAX_GROWTH_BITS {
        let mut room: [[R::Elem; MAX_LEN]; 2] = Default::default();
        room.iter_mut().zip(inputs).for_each(|(dense, x)| spread(dense, x));
        let [first, second] = &mut room;
        return Some(polynomial(last_remainder(ring, &mut first[..lens[0]], &mut second[..lens[1]])));
    }
    // Multiples of one polynomial have a faster way out.
    let ends = |x: View<'_, R::Elem>, y: View<'_, R::Elem>| ring.mul(&x.coeffs[0], &y.coeffs[y.len() - 1]);
    let may_be_proportional = || a.len() == b.len() && lens[0] == lens[1] && ends(a, b) == ends(b, a);
    (alone && most <= MAX_DEGREE && !may_be_proportional()).then_some(())?;
    let mut dense = lens.map(|len| memory::filled(len, ring.zero()));
    dense.iter_mut().zip(inputs).for_each(|(dense, x)| spread(dense, x));
    Some(polynomial(&mut ring.primitive_gcd(&dense[0], &dense[1])))
}

/// The last of the sequence that is not zero, which is primitive unless it is a constant.
fn last_remainder<'a, R: Modular>(
    ring: &R,
    mut a: &'a mut [R::Elem],
    mut b: &'a mut [R::Elem],
) -> &'a mut [R::Elem] {
    if a.len() < b.len() {
        (a, b) = (b, a);
    }
    while b.len() > 1 {
        let content = ring.content(&*b);
        if !ring.is_one(&content) {
            b.iter_mut().for_each(|x| *x = ring.try_div(x, &content).expect("the content divides"));
        }
        let (lead, tail) = b.split_last().expect("the divisor is not zero");
        while a.len() >= b.len() || a.last().is_some_and(|top| ring.is_zero(top)) {
            let (top, rest) = a.split_last_mut().expect("the dividend is not empty");
            if !ring.is_zero(top) {
                rest.iter_mut().for_each(|x| *x = ring.mul(x, lead));
                rest.iter_mut().rev().zip(tail.iter().rev()).for_each(|(x, y)| ring.sub_mul(x, y, top));
            }
            a = rest;
        }
        if a.is_empty() {
            break;
        }
        (a, b) = (b, a);
    }
    b
}
