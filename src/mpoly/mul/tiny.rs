//! Products that are over before a plan could be made: by one term, and of a few terms.

use super::pieces::drop_zeros_from;
use crate::kernel::products::rank::rank_words;
use crate::mpoly::prelude::*;

/// The most words, over all products, that are ranked.
const MAX_PRODUCTS: usize = 160;

/// Whether the products can be ranked, which takes quadratic time.
#[inline]
pub fn is_rankable(products: usize, words: usize, bits: usize) -> bool {
    bits <= 64 && products.saturating_mul(words) <= MAX_PRODUCTS
}

impl<R: Coefficients> PolyRing<R> {
    /// The product with an `a` of one term.
    pub(super) fn term_product(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Poly<R::Elem> {
        let layout = self.layout(a);
        let mut product = spare.recycled(b.len(), layout.words(), a.bits);
        let Poly { coeffs, exps, .. } = &mut product;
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
            memory::extend(coeffs, b.coeffs.iter().cloned());
        } else {
            memory::extend(coeffs, b.coeffs.iter().map(|x| self.ring.mul(x, &a.coeffs[0])));
            self.drop_zeros(&mut product);
        }
        product
    }

    /// The product of a few terms in fields of up to a word. Each product of terms goes straight
    /// to its place, which is the number of products above it.
    pub(super) fn ranked_product(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Poly<R::Elem> {
        let (layout, len, mut ranks) = (self.layout(a), a.len() * b.len(), [0; MAX_PRODUCTS]);
        let Poly { mut coeffs, mut exps, .. } = spare.recycled(len, layout.words(), a.bits);
        coeffs.resize_with(len, Default::default);
        exps.resize(len * layout.words(), 0);
        place_monomials(layout, [a.exps, b.exps], &mut ranks, &mut exps);
        let mut places = ranks.iter();
        for x in a.coeffs {
            b.coeffs
                .iter()
                .zip(&mut places)
                .for_each(|(y, &rank)| self.ring.add_mul(&mut coeffs[rank as usize], x, y));
        }
        // Equal products share a place, and leave the next ones empty.
        let mut product = Poly { coeffs, exps, bits: a.bits };
        drop_zeros_from(&mut product, 0);
        product
    }
}

/// Ranks the products, row by row, and writes each monomial at its rank.
fn place_monomials(layout: &Layout, [a, b]: [&[u64]; 2], ranks: &mut [i64; MAX_PRODUCTS], exps: &mut [u64]) {
    with_words!(layout.words(), |words| {
        let (rows, columns) = (a.chunks_exact(words.count()), b.chunks_exact(words.count()));
        let (len, mut keys) = (rows.len() * columns.len(), [0; MAX_PRODUCTS]);
        for (word, mask) in layout.order_mask()[..words.count()].iter().enumerate() {
            let mut slots = keys.iter_mut();
            for row in rows.clone() {
                // With the top bit flipped too, words compare alike with a sign.
                let key = |column: &[u64]| ((row[word] + column[word]) ^ mask ^ 1 << 63) as i64;
                columns.clone().zip(&mut slots).for_each(|(column, slot)| *slot = key(column));
            }
            if word > 0 {
                // The ranks in this word decide first, and then those in the words below.
                let mut own = [0; MAX_PRODUCTS];
                rank_words(&keys, len, &mut own);
                (0..len).for_each(|i| keys[i] = -(own[i] * MAX_PRODUCTS as i64 + ranks[i]));
            }
            rank_words(&keys, len, ranks);
        }
        let mut places = ranks.iter();
        for row in rows {
            for (column, &rank) in columns.clone().zip(&mut places) {
                let sums = row.iter().zip(column).map(|(x, y)| x + y);
                words.at_mut(exps, rank as usize).iter_mut().zip(sums).for_each(|(word, sum)| *word = sum);
            }
        }
    })
}
