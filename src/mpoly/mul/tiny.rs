//! Products that are over before a plan could be made: by one term, and of a few terms in one word.

use crate::kernel::cpu::{Level, tuned};
use crate::monomial::{Words, with_words};
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::Coefficients;
use crate::runtime::memory;

/// The most products that are ranked. A rank fits a byte.
const MAX_PRODUCTS: usize = 192;
/// The keys that are ranked together.
const LANES: usize = 32;

/// Ranks take quadratic time, so narrower vectors give up sooner.
#[inline]
pub fn most_ranked_products() -> usize {
    match Level::current() {
        Level::Avx512 => MAX_PRODUCTS,
        Level::Avx2 => 160,
        Level::Scalar => 32,
    }
}

impl<R: Coefficients> PolyRing<R> {
    /// The product with an `a` of one term.
    pub(super) fn term_product(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let (layout, mut exps) = (self.layout(a), memory::with_capacity(b.exps.len()));
        match *a.exps {
            [word] => exps.extend(b.exps.iter().map(|x| x + word)),
            [low, high] if layout.is_narrow() => {
                exps.extend(b.exps.as_chunks().0.iter().flat_map(|[x, y]| [x + low, y + high]))
            }
            _ => {
                exps.extend_from_slice(b.exps);
                with_words!(layout.words(), |words| for monomial in exps.chunks_exact_mut(words.count()) {
                    layout.mul_assign(monomial, a.exps);
                });
            }
        }
        if self.ring.is_one(&a.coeffs[0]) {
            return Poly { coeffs: memory::collect(b.coeffs.iter().cloned()), exps, bits: a.bits };
        }
        let coeffs = memory::collect(b.coeffs.iter().map(|x| self.ring.mul(x, &a.coeffs[0])));
        let mut product = Poly { coeffs, exps, bits: a.bits };
        self.drop_zeros(&mut product);
        product
    }

    /// The product of a few terms in one word. Each product of terms goes straight to its place,
    /// which is the number of products above it: counting those in vectors takes no branch.
    pub(super) fn ranked_product(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let (len, mut ranks) = (a.len() * b.len(), [0; MAX_PRODUCTS]);
        rank_products(a.exps, b.exps, self.layout(a).order_mask()[0], &mut ranks);
        let (mut coeffs, mut exps) = (Vec::new(), Vec::new());
        coeffs.resize_with(len, Default::default);
        exps.resize(len, 0);
        for ((x, row), ranks) in a.coeffs.iter().zip(a.exps).zip(ranks.chunks(b.len())) {
            for ((y, column), &rank) in b.coeffs.iter().zip(b.exps).zip(ranks) {
                self.ring.add_mul(&mut coeffs[usize::from(rank)], x, y);
                exps[usize::from(rank)] = row + column;
            }
        }
        // Equal products share a place, and leave the next ones empty.
        let mut kept = coeffs.iter().position(|x| self.ring.is_zero(x)).unwrap_or(len);
        for index in kept + 1..len {
            let is_kept = !self.ring.is_zero(&coeffs[index]);
            coeffs.swap(kept, index);
            exps[kept] = exps[index];
            kept += usize::from(is_kept);
        }
        coeffs.truncate(kept);
        exps.truncate(kept);
        Poly { coeffs, exps, bits: a.bits }
    }
}

/// For each product, row by row, the number of greater ones.
fn rank_products(rows: &[u64], columns: &[u64], order_mask: u64, ranks: &mut [u8; MAX_PRODUCTS]) {
    tuned(
        #[inline(always)]
        || {
            let (len, mut keys) = (rows.len() * columns.len(), [0; MAX_PRODUCTS]);
            for (row, keys) in rows.iter().zip(keys.chunks_mut(columns.len())) {
                // The top bit is a guard or unused, so the keys compare alike as signed words.
                keys.iter_mut()
                    .zip(columns)
                    .for_each(|(key, column)| *key = ((row + column) ^ (order_mask << 1 >> 1)) as i64);
            }
            let blocks = keys.as_chunks::<LANES>().0.iter().zip(ranks.as_chunks_mut::<LANES>().0);
            for (block, ranks) in blocks.take(len.div_ceil(LANES)) {
                let mut counts = [0u64; LANES];
                for &other in &keys[..len] {
                    for (count, &key) in counts.iter_mut().zip(block) {
                        *count += u64::from(other > key);
                    }
                }
                *ranks = counts.map(|count| count as u8);
            }
        },
    )
}
