//! Hensel lifting that doubles the precision at each step, for very large coefficients (von zur Gathen
//! and Gerhard, "Modern Computer Algebra", algorithm 15.10).

use crate::ring::prelude::*;
use crate::upoly::division::quotient_by;
use crate::upoly::{add, extended_gcd, mul, normalised, product, sub};

const Z: &Integers = &Integers;

/// The monic factors of a monic `f` modulo `p^count`, from its coprime monic factors modulo `p`.
pub(super) fn lift(field: &Zn, f: Vec<Int>, factors: &[Vec<u64>], count: usize) -> Vec<Vec<Int>> {
    if factors.len() == 1 {
        return vec![f];
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let (g, h) = (product(field, left), product(field, right));
    let [_, s, t] = extended_gcd(field, &g, &h);
    let [mut g, mut h, mut s, mut t] = [g, h, s, t].map(|a| memory::collect(a.into_iter().map(Int::from)));
    for halvings in (0..count.next_power_of_two().ilog2()).rev() {
        checkpoint();
        let modulus = field.characteristic().pow(count.div_ceil(1 << halvings) as u64);
        let error = sub(Z, &f, &mul(Z, &g, &h));
        let [for_g, for_h] = solve(&error, [&g, &h, &s, &t], &modulus);
        (g, h) = (reduced(&add(Z, &g, &for_g), &modulus), reduced(&add(Z, &h, &for_h), &modulus));
        if halvings > 0 {
            let error = sub(Z, &sub(Z, &[Int::ONE], &mul(Z, &s, &g)), &mul(Z, &t, &h));
            let [for_t, for_s] = solve(&error, [&g, &h, &s, &t], &modulus);
            (s, t) = (reduced(&add(Z, &s, &for_s), &modulus), reduced(&add(Z, &t, &for_t), &modulus));
        }
    }
    let mut lifted = lift(field, g, left, count);
    lifted.extend(lift(field, h, right, count));
    lifted
}

fn reduced(a: &[Int], modulus: &Int) -> Vec<Int> {
    normalised(Z, memory::collect(a.iter().map(|c| c.modulo(modulus))))
}

/// `[u, v]` with `u h + v g = error`, where the error and `s g + t h - 1` vanish to half the precision.
fn solve(error: &[Int], [g, h, s, t]: [&[Int]; 4], modulus: &Int) -> [Vec<Int>; 2] {
    let error = reduced(error, modulus);
    let multiple = mul(Z, s, &error);
    let quotient = quotient_by(Z, &multiple, h, &|c| Some(c.modulo(modulus))).expect("every digit exists");
    [add(Z, &mul(Z, t, &error), &mul(Z, &quotient, g)), sub(Z, &multiple, &mul(Z, &quotient, h))]
}
