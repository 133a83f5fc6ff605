//! Proven bounds on the degrees and the coefficients of a resultant.

use super::Terms;
use crate::ring::Int;

/// The greatest degree of the resultant under some grading, which may be negative. `heights[i][k]`
/// is the degree of the coefficient of `x^k` in operand `i`, or none if that is zero.
///
/// Give `x` any weight `w`, and let the operands, of degrees `m` and `n`, then have degrees `A` and
/// `B`. Every term of the Sylvester determinant has degree at most `n A + m B - m n w`. That is
/// convex in `w`, and least at the slope of some edge of an operand's Newton polygon.
pub fn degree(heights: [&[Option<i64>]; 2]) -> i64 {
    let [m, n] = heights.map(|heights| heights.len() as i128 - 1);
    let hulls = heights.map(upper_hull);
    let bound = |(rise, run): (i128, i128)| {
        let [a, b] =
            hulls.each_ref().map(|hull| hull.iter().map(|(k, h)| h * run + k * rise).max().unwrap_or(0));
        (n * a + m * b - m * n * rise).div_euclid(run)
    };
    let edges = hulls.iter().flat_map(|hull| hull.windows(2));
    let weights = edges.map(|edge| (edge[0].1 - edge[1].1, edge[1].0 - edge[0].0));
    weights.map(bound).fold(bound((0, 1)), i128::min) as i64
}

fn upper_hull(heights: &[Option<i64>]) -> Vec<(i128, i128)> {
    let mut hull: Vec<(i128, i128)> = Vec::new();
    for (k, h) in heights.iter().zip(0..).filter_map(|(h, k)| Some((k, i128::from((*h)?)))) {
        while let [.., (k0, h0), (k1, h1)] = hull[..]
            && (h1 - h0) * (k - k0) <= (h - h0) * (k1 - k0)
        {
            hull.pop();
        }
        hull.push((k, h));
    }
    hull
}

/// A number of bits that no coefficient of the resultant passes, by Goldstein and Graham's "A
/// Hadamard-type bound on the coefficients of a determinant of polynomials".
pub fn coefficient_bits(a: &Terms<Int>, b: &Terms<Int>) -> u64 {
    /// Covers the rounding of the logarithms.
    const MARGIN: f64 = 1.0 + 1e-9;
    let log_row_norm = |f: &Terms<Int>| {
        let mut squares = Int::ZERO;
        for (_, coeff) in f {
            let norm =
                coeff.coeffs.iter().fold(Int::ZERO, |sum, c| if c.is_negative() { sum - c } else { sum + c });
            squares.add_mul(&norm, &norm);
        }
        let dropped = squares.bits().saturating_sub(50);
        (((&squares >> dropped).to_f64() + 1.0).log2() + dropped as f64) / 2.0
    };
    ((b[0].0.to_f64() * log_row_norm(a) + a[0].0.to_f64() * log_row_norm(b)) * MARGIN) as u64 + 1
}
