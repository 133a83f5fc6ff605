//! Gao's test of absolute irreducibility (section 9.1 of Schultz's paper).
//!
//! Let the edges of a lattice polygon be `n_i e_i`, with primitive `e_i`. Its summands have the
//! edges `k_i e_i`, where `0 <= k_i <= n_i` and the sum is zero (Gao and Lauder). If the only such
//! sums are the empty and the full one, then of any two factors one has a point for its polygon.
//!
//! More variables are projected on a plane. A factor whose shadow is a point divides the part of
//! the polynomial over each vertex. So if one such part is a single term, that factor is a term too.

use crate::mpoly::prelude::*;

type Point = [i64; 2];

/// The greatest sum of the degrees for which no coordinate below can overflow.
const MAX_DEGREE: u64 = 1 << 48;

/// Which shadows to try. Each costs a reducible input a sort, and after two that fail a third seldom helps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    First,
    /// Others, for a few terms in three variables or more.
    Further,
}

/// The greatest entry of a projection. Large entries make a sum of edges unlikely to vanish by chance.
const MAX_ENTRY: u64 = 100;

/// Up to this many terms, the test costs less than the fixed work of any image.
const FEW_TERMS: usize = 24;

/// The sums of edges that may be listed whatever the degree, which suffice for twelve primitive
/// edges, and the most that ever are.
const LEAST_SUMS: f64 = 128.0;
const MOST_SUMS: f64 = (1 << 20) as f64;

/// Whether the test is cheap beside a univariate factorization, and proves that a polynomial with
/// these monomials has no factor but terms. It has at least two variables.
pub fn proves_irreducible(layout: &Layout, exps: &[u64], degrees: &[u64], effort: Effort) -> bool {
    let terms = exps.len() / layout.words();
    let degree = degrees.iter().fold(0, |sum: u64, &degree| sum.saturating_add(degree));
    let (most_terms, shadows, mut rng) = match effort {
        Effort::First => (FEW_TERMS.max(degree as usize), 2, Rng::default()),
        Effort::Further => (FEW_TERMS, 4, Rng::new(1)),
    };
    if degree > MAX_DEGREE || terms > most_terms {
        return false;
    }
    let budget = (degree as f64).clamp(LEAST_SUMS, MOST_SUMS);
    let vars: Vec<_> = (0..degrees.len()).filter(|&var| degrees[var] > 0).collect();
    let shadow = |images: &mut dyn FnMut(usize) -> Point| {
        let mut points = memory::filled(terms, [0; 2]);
        for (axis, &var) in vars.iter().enumerate() {
            let [x, y] = images(axis);
            for (point, exponent) in points.iter_mut().zip(layout.column(exps, var)) {
                *point = [point[0] + x * exponent as i64, point[1] + y * exponent as i64];
            }
        }
        rules_out_factors(points, budget)
    };
    if vars.len() == 2 {
        return effort == Effort::First && shadow(&mut |axis| [[1, 0], [0, 1]][axis]);
    }
    (0..shadows)
        .any(|_| shadow(&mut |_| [(); 2].map(|()| rng.below(2 * MAX_ENTRY + 1) as i64 - MAX_ENTRY as i64)))
}

/// Whether the hull of the shadows of the terms is indecomposable, with a lone term at some vertex.
pub(super) fn rules_out_factors(mut points: Vec<Point>, budget: f64) -> bool {
    points.sort_unstable();
    let vertices = hull(&points);
    let is_lone = |vertex| points.get(points.partition_point(|point| point < vertex) + 1) != Some(vertex);
    vertices.iter().any(is_lone) && is_indecomposable(&vertices, budget)
}

/// The vertices of the hull of sorted points, in turn, by Andrew's monotone chains.
pub(super) fn hull(points: &[Point]) -> Vec<Point> {
    let chain = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain = Vec::new();
        for &next in points {
            while matches!(chain[..], [.., a, b] if !turns_left(a, b, next)) {
                chain.pop();
            }
            chain.push(next);
        }
        chain.pop();
        chain
    };
    let mut vertices = [chain(&mut points.iter()), chain(&mut points.iter().rev())].concat();
    vertices.dedup();
    vertices
}

fn turns_left(a: Point, b: Point, c: Point) -> bool {
    i128::from(b[0] - a[0]) * i128::from(c[1] - a[1]) > i128::from(b[1] - a[1]) * i128::from(c[0] - a[0])
}

/// Whether a polygon has no proper summand, if that shows within `budget` sums. Each half of the
/// edges lists its sums, and the two lists meet in the middle.
fn is_indecomposable(vertices: &[Point], budget: f64) -> bool {
    let edge = |(from, to): (&Point, &Point)| {
        let vector = [to[0] - from[0], to[1] - from[1]];
        let length = crate::kernel::word::gcd(vector[0].unsigned_abs(), vector[1].unsigned_abs()) as i64;
        (length, vector.map(|x| x / length.max(1)))
    };
    let mut edges: Vec<_> = vertices.iter().zip(vertices.iter().cycle().skip(1)).map(edge).collect();
    if edges.iter().fold(0, |common, edge| crate::kernel::word::gcd(common, edge.0 as u64)) != 1 {
        return false;
    }
    // The summands of a segment or a triangle are similar to it.
    if edges.len() <= 3 {
        return true;
    }
    edges.sort_unstable();
    let mut halves = [vec![[0; 2]], vec![[0; 2]]];
    for &(length, [x, y]) in edges.iter().rev() {
        checkpoint();
        let side = usize::from(halves[1].len() < halves[0].len());
        if halves[side].len() as f64 * (length + 1) as f64 > budget / 2.0 {
            return false;
        }
        let sign = [1, -1][side];
        let steps = |&[a, b]: &Point| (0..=length).map(move |k| [a + sign * k * x, b + sign * k * y]);
        halves[side] = halves[side].iter().flat_map(steps).collect();
    }
    let [mut left, right] = halves;
    left.sort_unstable();
    let meetings = |sum| left[left.partition_point(|x| x < sum)..].iter().take_while(|&x| x == sum).count();
    right.iter().map(meetings).sum::<usize>() == 2
}
