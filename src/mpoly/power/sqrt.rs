//! Square roots, term by term.
//!
//! With `q` the root so far, the leading term of `a - q^2` is twice the product of the first term
//! and the next. The products that matter for that all lie above the first term times the last, so
//! the heap can stop there, and leave the proof to the faster [`PolyRing::is_product`].
//!
//! Where there is no root, the terms may run on through the box of the degrees. So once they have taken
//! many more products than the input has terms, random values are tested for being squares.

use super::SquareRoots;
use crate::mpoly::div::Lead;
use crate::mpoly::mul::Merge;
use crate::mpoly::prelude::*;

/// The products for each term of the input before a first value is tested, which takes a few.
const UNTESTED_EFFORT: usize = 64;

impl<R: SquareRoots> PolyRing<R> {
    /// A square root, if there is one. Over Z its leading coefficient is positive.
    pub fn sqrt(&self, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        if a.len() < thresholds::SQRT_PLANNED.get() || self.has_characteristic_two() {
            return self.sqrt_heap(a);
        }
        let root = with_words!(self.layout(a).words(), |words| self.root_terms(words, a, false)).ok()?;
        self.is_product(root.view(), root.view(), a).then_some(root)
    }

    /// [`Self::sqrt`] on the heap alone.
    pub fn sqrt_heap(&self, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        if a.is_empty() || self.has_characteristic_two() {
            return self.termwise_root(a).ok();
        }
        with_words!(self.layout(a).words(), |words| self.root_terms(words, a, true)).ok()
    }

    pub(super) fn has_characteristic_two(&self) -> bool {
        self.ring.characteristic().to_u64() == Some(2)
    }

    /// The polynomial of the square roots of the terms.
    fn termwise_root(&self, a: View<'_, R::Elem>) -> Outcome<Poly<R::Elem>> {
        let (layout, mut root) = (self.layout(a), Poly::with_capacity(a.len(), a.words(), a.bits));
        let one = self.ring.one();
        with_words!(layout.words(), |words| for (coeff, monomial) in a.terms() {
            let coeff =
                if *coeff == one { one.clone() } else { self.ring.square_root(coeff).ok_or(Impossible)? };
            halve(layout, root.push_copy(words, coeff, monomial), words.at(monomial, 0))?;
        });
        Ok(root)
    }

    /// The only possible root. If `is_proving`, the heap runs to the end and so proves it.
    fn root_terms(
        &self,
        words: impl Words,
        a: View<'_, R::Elem>,
        is_proving: bool,
    ) -> Outcome<Poly<R::Elem>> {
        let (ring, layout, count) = (&self.ring, self.layout(a), words.count());
        let mut buffer = memory::filled(4 * count, 0);
        let mut slots = buffer.chunks_exact_mut(count);
        let [last, monomial, next, scratch] =
            [(); 4].map(|()| words.at_mut(slots.next().unwrap_or_default(), 0));
        halve(layout, last, words.at(a.exps, a.len() - 1))?;
        halve(layout, next, words.at(a.exps, 0))?;
        let room = a.len().min(16);
        let mut root = Poly::with_capacity(room, count, a.bits);
        root.push(ring.square_root(&a.coeffs[0]).ok_or(Impossible)?, next);
        let doubled = ring.add(&root.coeffs[0], &root.coeffs[0]);
        let (lead, greatest) = (Lead::new(ring, &doubled), layout.field_maxima(a.exps));
        let (mut merge, mut given) = (Merge::for_square(layout, words, room), 1);
        let (mut next_test, mut rng) = ((UNTESTED_EFFORT * (a.len() + 8)).isqrt(), Rng::default());
        while is_proving || !root.exps.ends_with(last) {
            let first = (given < a.len()).then(|| words.at(a.exps, given));
            let mut rest = match (first, merge.peek()) {
                (Some(first), top) if top.is_none_or(|top| layout.cmp(first, top).is_ge()) => {
                    words.at_mut(monomial, 0).copy_from_slice(first);
                    given += 1;
                    a.coeffs[given - 1].clone()
                }
                (_, Some(top)) => {
                    words.at_mut(monomial, 0).copy_from_slice(top);
                    ring.zero()
                }
                _ => break,
            };
            let (tail, exps) = (&root.coeffs[1..], &root.exps[count..]);
            let pairs = merge.pop(monomial, exps, exps);
            let crossed = pairs.iter().filter(|(i, j)| i != j).map(|&(i, j)| (&tail[i], &tail[j]));
            let half = ring.sum_products(crossed);
            ring.sub_assign(&mut rest, &ring.add(&half, &half));
            if let Some(&(i, _)) = pairs.iter().find(|(i, j)| i == j) {
                ring.sub_mul(&mut rest, &tail[i], &tail[i]);
            }
            if ring.is_zero(&rest) {
                continue;
            }
            // The square of a term lies within the degrees of `a`, and not below its last term.
            Impossible.unless(layout.div(next, monomial, &root.exps) && layout.cmp(next, last).is_ge())?;
            Impossible.unless(layout.div(scratch, &greatest, next) && layout.div(monomial, scratch, next))?;
            root.push(lead.divide(&rest).ok_or(Impossible)?, next);
            merge.add_diagonal(&root.exps[count..]);
            if root.len() == next_test {
                let effort = next_test.saturating_pow(2) / a.len();
                Impossible.unless(!R::refutes_square(self, a, effort, &mut rng))?;
                next_test += next_test / 8;
            }
        }
        Ok(root)
    }
}

/// Writes the square root of a monomial, if it has one.
#[inline(always)]
pub(super) fn halve(layout: &Layout, half: &mut [u64], monomial: &[u64]) -> Outcome<()> {
    let span = layout.bits().div_ceil(64);
    for (i, (half, word)) in half.iter_mut().zip(monomial).enumerate() {
        let (is_first, is_last) = if span == 1 { (true, true) } else { (i % span == 0, (i + 1) % span == 0) };
        Impossible.unless(word % 2 == 0 || !is_first)?;
        // Without variables a monomial is one word, however wide the fields.
        *half = word >> 1 | monomial.get(i + 1).filter(|_| !is_last).map_or(0, |above| above << 63);
    }
    // An odd field leaves its last bit in the guard of the one below.
    Impossible.unless(!layout.overflows(half))
}
