//! The vector loops of a transform.
//!
//! Node `j` of the tree is a polynomial modulo `x^(2m) - w_j^2`. Its children `2j` and `2j + 1` are
//! its remainders modulo `x^m - w_j` and `x^m + w_j`. Going down takes loose vectors to loose ones.
//! Going up takes tight ones to tight ones, and doubles them at each layer.

use super::transform::Transform;
use crate::kernel::cpu::Level;
use crate::kernel::simd::{Butterfly, Packed, Simd, dispatch};

/// A pass over the halves `x` and `y` of one node.
#[derive(Clone, Copy)]
pub(super) enum Layer {
    /// `(x + w y, x - w y)`.
    Down,
    /// `(x + y, (x - y) / w)`.
    Up,
    /// `(2 x - w y, x - w y)`: the lower half and the right child, from the left child and the upper half.
    RightChild,
    /// `x = (x + w y) / 2`: the left child, from both halves.
    LeftChild,
}

/// Aligned words, as the vectors that a transform keeps in them.
#[inline(always)]
fn vectors<S: Simd>(_: S, words: &mut [u64]) -> &mut [S::Vector] {
    // SAFETY: vectors and words are plain bits.
    let (before, vectors, after) = unsafe { words.align_to_mut() };
    assert!(before.is_empty() && after.is_empty());
    vectors
}

impl Transform {
    /// Turns residues into vectors. Only doubles differ from words.
    pub(super) fn enter(&self, words: &mut [u64]) {
        if self.modulus.level() != Level::Avx2 {
            return;
        }
        dispatch!(narrow & self.modulus, |simd| {
            for words in words.chunks_exact_mut(simd.width()) {
                vectors(simd, words)[0] = simd.load(words);
            }
        })
    }

    /// Turns vectors that have come up through `len` words back into residues.
    pub(super) fn leave(&self, words: &mut [u64], len: usize) {
        let scale = self.final_scale(len);
        dispatch!(narrow & self.modulus, |simd| {
            let scale = simd.twiddle(scale);
            for words in words.chunks_exact_mut(simd.width()) {
                let vector = simd.settle(simd.twist(vectors(simd, words)[0], scale));
                simd.store(words, vector);
            }
        })
    }

    pub(super) fn layer(&self, layer: Layer, x: &mut [u64], y: &mut [u64], node: usize) {
        debug_assert!(x.len() == y.len());
        dispatch!(narrow & self.modulus, |simd| {
            let w = simd.twiddle(if let Layer::Up = layer { self.inverses[node] } else { self.roots[node] });
            let half = simd.twiddle(self.half);
            let pairs = vectors(simd, x).iter_mut().zip(vectors(simd, y));
            macro_rules! for_pairs {
                (|$x:ident, $y:ident| $body:expr) => {
                    for ($x, $y) in pairs {
                        $body
                    }
                };
            }
            match layer {
                Layer::Down => for_pairs!(|x, y| (*x, *y) = simd.spread(simd.tighten(*x), simd.twist(*y, w))),
                Layer::Up => for_pairs!(|x, y| (*x, *y) = up(simd, *x, *y, w)),
                Layer::LeftChild => {
                    for_pairs!(|x, y| *x = simd.twist(simd.spread(*x, simd.twist(*y, w)).0, half))
                }
                Layer::RightChild => for_pairs!(|x, y| {
                    *y = simd.tighten(simd.spread(*x, simd.twist(*y, w)).1);
                    *x = simd.tighten(simd.spread(*x, *y).0);
                }),
            }
        })
    }

    /// Takes the nodes of `len` words from `first` on down two layers, or up from two layers below.
    pub(super) fn two_layers<const DOWN: bool>(&self, words: &mut [u64], len: usize, first: usize) {
        let table = if DOWN { &self.roots } else { &self.inverses };
        dispatch!(narrow & self.modulus, |simd| {
            let (data, quarter) = (vectors(simd, words), len / simd.width() / 4);
            let entries = table[first..].iter().zip(table[2 * first..].as_chunks::<2>().0);
            if quarter == 1 {
                for (node, (&w, &[left, right])) in data.as_chunks_mut::<4>().0.iter_mut().zip(entries) {
                    let twiddles = [simd.twiddle(w), simd.twiddle(left), simd.twiddle(right)];
                    *node = four_points::<_, DOWN>(simd, *node, twiddles);
                }
                return;
            }
            for (node, (&w, &[left, right])) in data.chunks_exact_mut(4 * quarter).zip(entries) {
                let twiddles = [simd.twiddle(w), simd.twiddle(left), simd.twiddle(right)];
                let (lower, upper) = node.split_at_mut(2 * quarter);
                let ((a, b), (c, d)) = (lower.split_at_mut(quarter), upper.split_at_mut(quarter));
                for i in 0..quarter {
                    [a[i], b[i], c[i], d[i]] =
                        four_points::<_, DOWN>(simd, [a[i], b[i], c[i], d[i]], twiddles);
                }
            }
        })
    }

    /// Multiplies the leaves from the even `first` on by those of `other`, or else squares them.
    pub(super) fn multiply_leaves(&self, words: &mut [u64], other: Option<&mut [u64]>, first: usize) {
        dispatch!(narrow & self.modulus, |simd| {
            let other = other.map(|other| vectors(simd, other).as_chunks::<2>().0);
            let pairs = vectors(simd, words).as_chunks_mut::<2>().0;
            for (i, (a, &w)) in pairs.iter_mut().zip(&self.roots[first / 2..]).enumerate() {
                let b = match other {
                    Some(other) => other[i],
                    None => *a,
                };
                a[0] = simd.mul_wrapped(a[0], b[0], simd.twiddle(w));
                a[1] = simd.mul_wrapped(a[1], b[1], simd.twiddle(self.modulus.n - w));
            }
        })
    }
}

#[inline(always)]
fn up<S: Butterfly>(simd: S, x: S::Vector, y: S::Vector, inverse: S::Twiddle) -> (S::Vector, S::Vector) {
    let (sum, difference) = simd.spread(x, y);
    (simd.tighten(sum), simd.twist(difference, inverse))
}

#[inline(always)]
fn four_points<S: Butterfly, const DOWN: bool>(
    simd: S,
    [a, b, c, d]: [S::Vector; 4],
    [w, left, right]: [S::Twiddle; 3],
) -> [S::Vector; 4] {
    if DOWN {
        let (a, c) = simd.spread(simd.tighten(a), simd.twist(c, w));
        let (b, d) = simd.spread(simd.tighten_if_needed(b), simd.twist(d, w));
        let (a, b) = simd.spread(simd.tighten_if_needed(a), simd.twist(b, left));
        let (c, d) = simd.spread(simd.tighten_if_needed(c), simd.twist(d, right));
        [a, b, c, d]
    } else {
        let ((a, b), (c, d)) = (up(simd, a, b, left), up(simd, c, d, right));
        let ((a, c), (b, d)) = (up(simd, a, c, w), up(simd, b, d, w));
        [a, b, c, d]
    }
}
