//! Rational roots, from the 2-adic roots of a monic multiple (Schultz, section 8.2.3).
//!
//! A root's low bits are tried one by one until it is a simple root modulo 2. From there the
//! Newton-Hensel iteration doubles the bits that are known.

use crate::kernel::Reciprocal;
use crate::ring::prelude::*;
use crate::upoly::integer::primitive_part;
use crate::upoly::{copied, derivative, evaluate, taylor_shift};

/// The linear factors of a squarefree polynomial, or the first `most` that are found.
pub(super) fn linear_factors(f: &[Int], most: usize) -> Vec<Vec<Int>> {
    if [2, 3, 5, 7].into_iter().any(|p| has_no_root_modulo(f, p)) {
        return Vec::new();
    }
    // The roots of this are those of `f` times its leading coefficient, so the rational ones are integers.
    let (lead, mut monic, mut power) = (&f[f.len() - 1], memory::filled(f.len(), Int::ONE), Int::ONE);
    for (scaled, c) in monic.iter_mut().zip(f).rev().skip(1) {
        *scaled = c * &power;
        power *= lead;
    }
    // Fujiwara's bound, and a bit for the sign.
    let bits = 2 + monic.iter().rev().zip(0..).skip(1).map(|(c, i)| c.bits().div_ceil(i)).max().unwrap_or(0);
    let candidates = two_adic_roots(&monic, bits).map(|root| root.symmetric_modulo(&(&Int::ONE << bits)));
    let roots = candidates.filter(|root| evaluate(&Integers, &monic, root).is_zero());
    roots.take(most).map(|root| primitive_part(&[-root, lead.clone()])).collect()
}

fn has_no_root_modulo(f: &[Int], p: u64) -> bool {
    let modulus = Reciprocal::new(p);
    let value = |x: u64| f.iter().rfold(0, |sum, c| modulus.add(modulus.mul(sum, x), c.residue(&modulus)));
    f[f.len() - 1].residue(&modulus) != 0 && (0..p).all(|x| value(x) != 0)
}

fn low_bits(x: &Int, bits: u64) -> Int {
    x - &(&(x >> bits) << bits)
}

/// Distinct residues modulo `2^bits`, among them those of all the 2-adic roots.
fn two_adic_roots(f: &[Int], bits: u64) -> impl Iterator<Item = Int> {
    // Each entry is a `g` whose even roots `y` give the roots `known + 2^depth y` of `f`.
    let children = |g: Vec<Int>, known: Int, depth: u64| {
        let odd = (taylor_shift(&Integers, &g, &Int::ONE), &known + &(&Int::ONE << depth), depth);
        [odd, (g, known, depth)]
    };
    let mut pending = Vec::from(children(copied(f), Int::ZERO, 0));
    std::iter::from_fn(move || {
        loop {
            checkpoint();
            let (mut g, known, depth) = pending.pop()?;
            if g[0].is_odd() {
                continue;
            }
            if g[1].is_odd() || depth + 1 == bits {
                return Some(known + &(&newton_root(&g, bits - depth) << depth));
            }
            g.iter_mut().zip(0..).for_each(|(c, i)| *c = &*c << i);
            while !g.iter().any(Int::is_odd) {
                g.iter_mut().for_each(|c| *c = &*c >> 1);
            }
            pending.extend(children(g, known, depth + 1));
        }
    })
}

/// The even root modulo `2^bits` of a polynomial that has 0 as a simple root modulo 2.
fn newton_root(f: &[Int], bits: u64) -> Int {
    let slope = derivative(&Integers, f);
    let (mut root, mut inverse, mut known) = (Int::ZERO, Int::ONE, 1);
    while known < bits {
        checkpoint();
        known = bits.min(2 * known);
        let value = |f: &[Int], x: &Int| f.iter().rfold(Int::ZERO, |sum, c| low_bits(&(sum * x + c), known));
        root = low_bits(&(&root - &(value(f, &root) * &inverse)), known);
        inverse = low_bits(&(&inverse * &(Int::from(2) - &(value(&slope, &root) * &inverse))), known);
    }
    root
}
