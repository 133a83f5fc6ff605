//! Hensel lifting, one digit at a time, down a tree of products.
//!
//! Let `t = a b` hold up to digit `k`. The products of the known digits and the carry leave an error `e`
//! in that digit, and `a_k b_0 + a_0 b_k = e` modulo `p` gives the next digits. All of it is arithmetic
//! on words. It is quadratic in the precision, but in vectors and with no large integers.

use crate::kernel::convolve::Digits;
use crate::ring::prelude::*;
use crate::upoly::{div, inverse_mod, mul, normalised, product, rem, sub, trimmed};

/// The monic factors of `f` modulo `p^count`, from its coprime monic factors modulo `p`.
pub fn lift(field: &Zn, f: &[Int], factors: &[Vec<u64>], count: usize) -> Vec<Vec<Int>> {
    let modulus = field.characteristic().pow(count as u64);
    let inverse = f[f.len() - 1].inverse_mod(&modulus).expect("the prime keeps the degree");
    let monic: Vec<Int> = memory::collect(f.iter().map(|c| (c * &inverse).modulo(&modulus)));
    if count >= thresholds::LIFT_BY_NEWTON.get() {
        return super::newton::lift(field, monic, factors, count);
    }
    let mut lifted = Vec::with_capacity(factors.len());
    lift_tree(field, &to_digits(field, &monic, count), factors, &mut lifted);
    lifted
}

fn lift_tree(field: &Zn, target: &Digits, factors: &[Vec<u64>], lifted: &mut Vec<Vec<Int>>) {
    if factors.len() == 1 {
        return lifted.push(from_digits(field, target));
    }
    let degrees = factors.iter().scan(0, |sum, factor| {
        *sum += factor.len() - 1;
        Some(*sum)
    });
    let middle = degrees.take_while(|&degree| 2 * degree < target.width()).count().max(1);
    let (left, right) = factors.split_at(middle);
    let (a, b) = (product(field, left), product(field, right));
    let [a, b] = if a.len() <= b.len() {
        lift_pair(field, target, &a, &b)
    } else {
        let [b, a] = lift_pair(field, target, &b, &a);
        [a, b]
    };
    lift_tree(field, &a, left, lifted);
    lift_tree(field, &b, right, lifted);
}

fn lift_pair(field: &Zn, target: &Digits, a0: &[u64], b0: &[u64]) -> [Digits; 2] {
    let p = field.modulus();
    let inverse = inverse_mod(field, &rem(field, b0, a0), a0).expect("the factors are coprime");
    let (mut a, mut b) = (Digits::new(a0.len()), Digits::new(b0.len()));
    a.push(a0);
    b.push(b0);
    let mut sums = memory::filled(target.width(), 0u128);
    for k in 1..target.count() {
        checkpoint();
        // Digit `k - 1` still lacks its outer products. With them it is right, and the rest is carried.
        a.add_products(&b, k - 1, [0, k - 1].into_iter().take(k.min(2)), &mut sums, p);
        sums.iter_mut().for_each(|sum| *sum = carry(field, *sum));
        a.add_products(&b, k, 1..k, &mut sums, p);
        let error =
            target.digit(k).iter().zip(&sums).map(|(digit, &sum)| field.sub(digit, &p.reduce_wide(sum)));
        let error = normalised(field, error.collect());
        let next = rem(field, &mul(field, &rem(field, &error, a0), &inverse), a0);
        b.push(trimmed(field, &div(field, &sub(field, &error, &mul(field, &next, b0)), a0)));
        a.push(&next);
    }
    [a, b]
}

#[inline]
fn carry(field: &Zn, sum: u128) -> u128 {
    let p = field.modulus();
    let (high, rest) =
        if ((sum >> 64) as u64) < p.n { (0, (sum >> 64) as u64) } else { p.div_rem(sum >> 64) };
    u128::from(high) << 64 | u128::from(p.div_rem(u128::from(rest) << 64 | u128::from(sum as u64)).0)
}

/// The first `count` digits of coefficients that are not negative.
fn to_digits(field: &Zn, coefficients: &[Int], count: usize) -> Digits {
    // A row for each limb, so that consecutive divisions are independent.
    let (width, height) = (coefficients.len(), Int::max_bits(coefficients).div_ceil(64) as usize);
    let mut limbs = memory::filled(width * height, 0);
    for (i, c) in coefficients.iter().enumerate() {
        limbs.chunks_exact_mut(width).zip(&*c.limbs()).for_each(|(row, &limb)| row[i] = limb);
    }
    let (p, mut digits, mut digit) = (**field.modulus(), Digits::new(width), vec![0; width]);
    for _ in 0..count {
        checkpoint();
        digit.fill(0);
        for row in limbs.rchunks_exact_mut(width) {
            for (limb, remainder) in row.iter_mut().zip(&mut digit) {
                (*limb, *remainder) = p.div_rem(u128::from(*remainder) << 64 | u128::from(*limb));
            }
        }
        let used = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |last| last / width + 1);
        limbs.truncate(used * width);
        digits.push(&digit);
    }
    digits
}

fn from_digits(field: &Zn, digits: &Digits) -> Vec<Int> {
    let (p, mut limbs) = (u128::from(field.modulus().n), Vec::with_capacity(digits.count()));
    let coefficient = |i: usize| {
        limbs.clear();
        for k in (0..digits.count()).rev() {
            let mut carry = digits.digit(k)[i];
            for limb in &mut limbs {
                let sum = u128::from(*limb) * p + u128::from(carry);
                (*limb, carry) = (sum as u64, (sum >> 64) as u64);
            }
            limbs.extend((carry != 0).then_some(carry));
        }
        Int::from_limbs(false, &limbs)
    };
    memory::collect((0..digits.width()).map(coefficient))
}

#[test]
fn both_liftings_agree() {
    let (field, mut rng) = (Zn::new(10007), crate::runtime::Rng::new(25));
    let mut f: Vec<Int> = (0..14).map(|_| Int::random_bits(&mut rng, 12)).collect();
    f.push(Int::ONE);
    let local = crate::upoly::factor::finite::factor(&field, &crate::upoly::integer::reduce(&field, &f));
    let factors: Vec<_> = local.factors.into_iter().map(|(g, _)| g).collect();
    assert!(factors.len() > 1);
    for count in [1, 2, 3, 11] {
        assert_eq!(
            lift(&field, &f, &factors, count),
            super::newton::lift(&field, f.clone(), &factors, count)
        );
    }
}
