//! Roots in a finite field.
//!
//! When the odd part of `q - 1` is small, the tangent Graeffe method of Grenet, van der Hoeven and
//! Lecerf squares the roots until they lie in a subgroup that can be searched. Otherwise Rabin's
//! random splitting separates them.

use super::basic::{add_assign, copied, derivative, make_monic, pad, reversed, sub, taylor_shift};
use super::{QuotientRing, div, evaluate_many, from_roots, gcd};
use crate::kernel::primes::small_factors;
use crate::ring::prelude::*;

/// The subgroup has at least this many elements for each root, so that few roots collide in it.
const SPARSITY: u64 = 8;

/// A subgroup is searched if it has at most this many elements, and so many more for each root, times
/// the field's `fast_product_len`. By a count of the products, Rabin's method then costs the same in a
/// field of 50 bits. Its cost goes by those.
const SEARCH_LIMIT: (usize, usize) = (50, 2);

/// A random choice that succeeds about half of the time is given up after so many failures. In a
/// field that does not happen.
const ATTEMPTS: usize = 500;

/// The roots of a nonzero polynomial, in no order, if it is a product of distinct linear factors.
pub fn distinct_roots<F: FiniteField>(field: &F, poly: &[F::Elem], rng: &mut Rng) -> Option<Vec<F::Elem>> {
    let (mut rest, mut roots) = (copied(poly), memory::with_capacity(poly.len()));
    make_monic(field, &mut rest);
    while rest.len() > 3 {
        let found = tangent_graeffe(field, &rest, rng);
        let stalled = 2 * found.len() < rest.len();
        rest = div(field, &rest, &from_roots(field, &found));
        roots.extend(found);
        if stalled {
            break;
        }
    }
    let (x, has_formula) =
        ([field.zero(), field.one()], rest.len() <= 2 || rest.len() == 3 && field.order().is_odd());
    if !has_formula && QuotientRing::new(field, &rest).pow(&x, &field.order()) != x {
        return None;
    }
    split(field, &rest, rng, &mut roots)?;
    Some(roots)
}

/// Rabin's method, for a monic polynomial that is known to split or is quadratic.
fn split<F: FiniteField>(field: &F, f: &[F::Elem], rng: &mut Rng, roots: &mut Vec<F::Elem>) -> Option<()> {
    let odd = field.order().is_odd();
    match f {
        [] | [_] => {}
        [constant, _] => roots.push(field.neg(constant)),
        [c, b, _] if odd => {
            let middle = field.mul(b, &field.int(&(&field.characteristic() >> 1)));
            let square = field.sub(&field.mul(&middle, &middle), c);
            let offset = square_root(field, &square, rng).filter(|root| !field.is_zero(root))?;
            roots.extend([field.add(&middle, &offset), field.sub(&middle, &offset)]);
        }
        _ => {
            let ring = QuotientRing::new(field, f);
            let mut parts = (0..ATTEMPTS).map(|_| gcd(field, f, &splitter(&ring, rng)));
            let part = parts.find(|part| (2..f.len()).contains(&part.len()))?;
            split(field, &div(field, f, &part), rng, roots)?;
            split(field, &part, rng, roots)?;
        }
    }
    Some(())
}

/// A random element that vanishes at about half of the field.
fn splitter<F: FiniteField>(ring: &QuotientRing<F>, rng: &mut Rng) -> Vec<F::Elem> {
    let field = ring.base();
    let mut term = vec![field.random(rng), field.random_unit(rng)];
    if field.order().is_odd() {
        return sub(field, &ring.pow(&term, &(&field.order() >> 1)), &[field.one()]);
    }
    (1..field.degree()).fold(term.clone(), |mut trace, _| {
        term = ring.mul(&term, &term);
        add_assign(field, &mut trace, &term);
        trace
    })
}

/// A square root, if there is one.
fn square_root<F: FiniteField>(field: &F, a: &F::Elem, rng: &mut Rng) -> Option<F::Elem> {
    let (order, is_root) = (field.order(), |root: &F::Elem| field.mul(root, root) == *a);
    if field.is_zero(a) || !order.is_odd() {
        return Some(field.pth_root(a));
    }
    let half = &order >> 1;
    if half.is_odd() {
        return Some(field.pow_int(a, &((&half >> 1) + &Int::ONE))).filter(is_root);
    }
    // Cipolla's method: if `t^2 - a` is no square, then `t + sqrt(t^2 - a)` has the norm `a`.
    let mut choices = (0..ATTEMPTS).map(|_| field.random(rng)).map(|t| (field.sub(&field.mul(&t, &t), a), t));
    let (d, t) = choices.find(|(d, _)| !field.is_one(&field.pow_int(d, &half)))?;
    if field.is_zero(&d) {
        return Some(t);
    }
    let (exponent, mut u, mut v) = (half + &Int::ONE, field.one(), field.zero());
    for bit in (0..exponent.bits()).rev() {
        let cross = field.mul(&u, &v);
        (u, v) =
            (field.add(&field.mul(&u, &u), &field.mul(&field.mul(&v, &v), &d)), field.add(&cross, &cross));
        if exponent.bit(bit) {
            (u, v) = (field.add(&field.mul(&u, &t), &field.mul(&v, &d)), field.add(&u, &field.mul(&v, &t)));
        }
    }
    Some(u).filter(is_root)
}

/// Some simple roots: most of them if the field suits the method, and otherwise none.
///
/// `f + e f'`, with `e^2 = 0`, has the roots `r - e`. Squaring them gives `A + e B`, and a simple root
/// `s` of `A` comes from the `r` that is `s A'(s) / B(s)`, since [`graeffe`] halves `B`.
fn tangent_graeffe<F: FiniteField>(field: &F, f: &[F::Elem], rng: &mut Rng) -> Vec<F::Elem> {
    let Some(group) = field.order().to_u64().map(|order| order - 1) else { return Vec::new() };
    let steps = group.trailing_zeros().min((group / SPARSITY / f.len() as u64).max(1).ilog2());
    let order = group >> steps;
    let limit = (SEARCH_LIMIT.0 + SEARCH_LIMIT.1 * f.len()) * field.fast_product_len();
    if order > limit as u64 * u64::from(group.ilog2() + 1) / 50 {
        return Vec::new();
    }
    let Some(generator) = element_of_order(field, order, 1 << steps, rng) else { return Vec::new() };
    let shift = field.random(rng);
    let mut a = taylor_shift(field, f, &shift);
    let mut b = derivative(field, &a);
    pad(&mut b, a.len());
    for _ in 0..steps {
        checkpoint();
        [a, b] = graeffe(field, &a, &b);
    }
    let mut zeros = zeros_among_powers(field, &a, &generator, order as usize);
    let mut slopes = evaluate_many(field, &derivative(field, &a), &zeros);
    let mut simple = slopes.iter().map(|slope| !field.is_zero(slope));
    zeros.retain(|_| simple.next() == Some(true));
    slopes.retain(|slope| !field.is_zero(slope));
    let mut roots = evaluate_many(field, &b, &zeros);
    field.invert_all(&mut roots);
    field.mul_pointwise(&mut roots, &slopes);
    field.mul_pointwise(&mut roots, &zeros);
    roots.iter_mut().for_each(|root| field.add_assign(root, &shift));
    roots
}

/// A generator of the subgroup of this order and index.
fn element_of_order<F: FiniteField>(field: &F, order: u64, index: u64, rng: &mut Rng) -> Option<F::Elem> {
    let (mut primes, rest) = small_factors(order, order.isqrt());
    primes.extend((rest > 1).then_some((rest, 1)));
    let mut candidates = (0..ATTEMPTS).map(|_| field.pow(&field.random_unit(rng), index));
    candidates.find(|g| primes.iter().all(|&(q, _)| !field.is_one(&field.pow(g, order / q))))
}

/// The even parts of `a(x) a(-x)` and `b(x) a(-x)`, for sequences of one length.
fn graeffe<F: FiniteField>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> [Vec<F::Elem>; 2] {
    if a.len() < thresholds::GRAEFFE_BY_PRODUCTS.get() {
        let mirror: Vec<_> = memory::collect(
            a.iter().enumerate().map(|(i, c)| if i % 2 == 0 { c.clone() } else { field.neg(c) }),
        );
        let coefficient = |f: &[F::Elem], k: usize| {
            let terms = (k + 1).saturating_sub(a.len())..a.len().min(k + 1);
            field.sum_products(f[terms.clone()].iter().zip(mirror[terms].iter().rev()))
        };
        return [a, b].map(|f| memory::collect((0..a.len()).map(|k| coefficient(f, 2 * k))));
    }
    let halves = |f: &[F::Elem]| [0, 1].map(|i| memory::collect(f[i..].iter().step_by(2).cloned()));
    let (own, minus_one) = (halves(a), field.neg(&field.one()));
    [&own, &halves(b)].map(|[even, odd]| {
        let (mut product, other) = (field.convolve(even, &own[0]), field.convolve(odd, &own[1]));
        pad(&mut product, a.len());
        field.add_scaled(&mut product[1..=other.len()], &other, &minus_one);
        product
    })
}

/// The first `count` powers, by doubling, which takes the ring's vector kernel.
fn powers<R: Ring>(ring: &R, base: &R::Elem, count: usize) -> Vec<R::Elem> {
    let (mut powers, mut step) = (memory::with_capacity(count), base.clone());
    powers.push(ring.one());
    while powers.len() < count {
        let done = powers.len();
        powers.extend_from_within(..done.min(count - done));
        ring.scale(&mut powers[done..], &step);
        step = ring.mul(&step, &step);
    }
    powers
}

/// Those of the first `count` powers of `g` at which `f` vanishes.
fn zeros_among_powers<F: FiniteField>(field: &F, f: &[F::Elem], g: &F::Elem, count: usize) -> Vec<F::Elem> {
    let points = powers(field, g, count);
    let values = if 2 * f.len() <= field.fast_product_len() {
        field.horner(f, &points)
    } else {
        // Bluestein's `i j = C(i + j, 2) - C(i, 2) - C(j, 2)` makes the values, up to units, a product.
        let exponents =
            (0..count + f.len() - 1).scan(0, |sum, i| Some(std::mem::replace(sum, (*sum + i) % count)));
        let (mut chirp, mut weighted) = (memory::with_capacity(count + f.len()), copied(f));
        for (i, exponent) in exponents.enumerate() {
            chirp.push(points[exponent].clone());
            if let Some(c) = weighted.get_mut(i) {
                *c = field.mul(c, &points[(count - exponent) % count]);
            }
        }
        field.convolve_range(&reversed(&weighted), &chirp, f.len() - 1..chirp.len())
    };
    points.into_iter().zip(values).filter(|(_, value)| field.is_zero(value)).map(|(point, _)| point).collect()
}
