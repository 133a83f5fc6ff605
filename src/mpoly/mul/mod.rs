//! Products.
//!
//! The planned methods are chosen by estimates of their times, which count operations at rough costs for a
//! recent x86-64 core. They decide no result.

mod array;
mod bounds;
mod dense;
pub(super) mod estimate;
mod johnson;
mod line;
mod merge;
pub(super) mod pieces;
pub(super) mod radix;
mod sorted;
#[cfg(test)]
pub(super) mod tests;
mod tiny;
pub(super) mod windows;

pub(super) use bounds::Bounds;
pub(super) use dense::{Embedding, kronecker_cost};
pub(super) use merge::Merge;

use std::cell::LazyCell;
use std::ops::Deref;

use super::{Destination, Poly, PolyRing, Target, View};
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Profile, Sizes};
use crate::runtime::{Route, methods, route};
use array::ArrayPlan;
use dense::DensePlan;
use radix::{Digit, Digits};

methods! { "mul", "impossible";
    /// One factor is a single term.
    Term,
    /// The terms fill one line of monomials, and are convolved.
    Line,
    /// A few products, each put straight in its place.
    Ranked,
    /// Johnson's heap, for any input.
    Heap,
    /// The terms fill a simplex: evaluation and interpolation.
    Grid,
    /// The terms fill a box: one univariate product.
    Kronecker,
    /// The terms crowd together in their last variables, and are summed in arrays.
    Array,
    /// The terms are scattered, and pieces of the result are sorted.
    Sorted,
}

/// Up to this many products, the result gets room for all of them without an estimate.
const UNESTIMATED_PRODUCTS: f64 = 30_000.0;
/// In a shorter time than this, a second look at the dense methods would cost more than a needless plan.
const UNPLANNED_NANOSECONDS: f64 = 50_000.0;
/// The time for a product on the heap, in nanoseconds, when many are equal.
pub(super) const HEAP_NANOSECONDS: f64 = 12.0;
/// Tables number their factors in 32 bits, and the dividend's terms come on top.
pub(super) const MAX_PLANNED_TERMS: usize = 1 << 30;

impl<R: Coefficients> PolyRing<R> {
    /// `a b`.
    #[inline]
    pub fn mul(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.product(&mut Poly::default(), a, b, &[]).expect("some method takes any product")
    }

    /// The operand times `b`. A single term changes the operand in place.
    #[inline]
    pub fn mul_to(&self, target: Target<'_, '_, R::Elem>, b: View<'_, R::Elem>) {
        match target {
            Destination::Operand(a) if b.len() == 1 => self.mul_term_assign(a, b),
            target => assert!(target.replace(|spare, a| self.product(spare, a, b, &[]).ok())),
        }
    }

    /// `a b` by one of the given methods, unless they decline.
    pub fn mul_by(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        methods: &[Method],
    ) -> Option<Poly<R::Elem>> {
        self.product(&mut Poly::default(), a, b, methods).ok()
    }

    fn product(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        forced: &[Method],
    ) -> Outcome<Poly<R::Elem>> {
        let route = Route { forced, terms: &[a.len(), b.len()] };
        self.with_factors(a, b, |a, b| route! { route;
            let (products, words) = (a.len().saturating_mul(b.len()), self.layout(a).words());
            Term if a.len() == 1 => Ok(self.term_product(spare, a, b));
            Line if words == 1, when a.len() >= thresholds::MUL_LINE.get() => self.line_product(a, b);
            Ranked if tiny::is_rankable(products, words, a.bits),
                when products * words < thresholds::MUL_UNRANKED.get() => Ok(self.ranked_product(spare, a, b));
            Heap, when products < thresholds::MUL_PLANNED.get() || a.bits > 64 || b.len() > MAX_PLANNED_TERMS
                => Ok(self.heap_product(spare, a, b));
            // The old storage goes first, so that it is never held beside a large result.
            let _modes = (drop(std::mem::take(spare)), StandardModes::enter());
            let factors = self.factors(a, b).ok_or(Declined)?;
            let all = factors.digits();
            let digits = LazyCell::new(|| all.ordered());
            let (dense, array) = factors.plans(route, &all, &digits);
            Grid if dense.as_ref().is_some_and(DensePlan::is_grid) => factors.dense_product(dense.as_ref());
            Kronecker if dense.as_ref().is_some_and(|plan| !plan.is_grid()) => factors.dense_product(dense.as_ref());
            Array if array.is_some() => Ok(factors.array_product(array.ok_or(Declined)?).trimmed());
            Sorted => Ok(factors.sorted_product(&digits).trimmed());
        })
    }

    /// Calls `multiply` on nonzero factors, the shorter first, at a width that holds their product.
    #[inline]
    fn with_factors(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        multiply: impl FnOnce(View<'_, R::Elem>, View<'_, R::Elem>) -> Outcome<Poly<R::Elem>>,
    ) -> Outcome<Poly<R::Elem>> {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if a.is_empty() {
            return Ok(self.constant(self.ring.zero()));
        }
        let bits = a.bits.max(b.bits);
        let (mut a, mut b) = (self.aligned(a, bits), self.aligned(b, bits));
        let narrow;
        if product_overflows(self.order.layout(bits), a.view().exps, b.view().exps) {
            narrow = (a, b);
            let bits = self.order.round_bits(bits + 1);
            (a, b) = (self.aligned(narrow.0.view(), bits), self.aligned(narrow.1.view(), bits));
        }
        multiply(a.view(), b.view())
    }

    /// The facts about two nonzero factors whose product fits their width, if a plan can use them.
    pub(super) fn factors<'a>(
        &'a self,
        a: View<'a, R::Elem>,
        b: View<'a, R::Elem>,
    ) -> Option<Factors<'a, R>> {
        let (ring, layout) = (&self.ring, self.layout(a));
        if !layout.is_narrow() || a.len().max(b.len()) > MAX_PLANNED_TERMS {
            return None;
        }
        let bounds = [Bounds::of(layout, a.exps), Bounds::of(layout, b.exps)];
        let (result_bounds, sizes) =
            (bounds[0].times(&bounds[1]), estimate::product_sizes(ring, a.coeffs, b.coeffs));
        let profile = ring.sums(&sizes).profile();
        Some(Factors { polys: self, layout, a, b, bounds, result_bounds, sizes, profile })
    }
}

/// Two factors, and what the methods need to know about them.
pub(super) struct Factors<'a, R: Coefficients> {
    polys: &'a PolyRing<R>,
    layout: &'a Layout,
    a: View<'a, R::Elem>,
    b: View<'a, R::Elem>,
    bounds: [Bounds; 2],
    pub result_bounds: Bounds,
    pub sizes: Sizes,
    pub profile: Profile,
}

impl<'a, R: Coefficients> Factors<'a, R> {
    /// The plans for the methods that should beat those after them.
    fn plans<'d>(
        &self,
        route: Route<'_, Method>,
        all: &Digits<'_>,
        digits: &'d impl Deref<Target = Vec<Digit>>,
    ) -> (Option<DensePlan<'a>>, Option<ArrayPlan<'d>>)
    where
        'a: 'd,
    {
        // A dense method that beats the bare products needs no plan to compare with.
        let bare = 0.5 * self.products() * self.profile.nanoseconds;
        if bare > UNPLANNED_NANOSECONDS
            && let dense @ Some(_) = self.plan_dense(all, bare, route.forced)
        {
            return (dense, None);
        }
        let limit = route.allowance(self.sorted_cost());
        let array = route.allows(Method::Array).then(|| self.plan_array(digits, limit)).flatten();
        (self.plan_dense(all, array.as_ref().map_or(limit, |plan| plan.cost), route.forced), array)
    }

    fn digits(&self) -> Digits<'a> {
        Digits::new(&self.polys.order, self.layout, &self.result_bounds, &[self.a.exps, self.b.exps])
    }

    fn operands(&self) -> [(View<'a, R::Elem>, &Bounds); 2] {
        [(self.a, &self.bounds[0]), (self.b, &self.bounds[1])]
    }

    /// The number of products of terms.
    pub fn products(&self) -> f64 {
        self.a.len() as f64 * self.b.len() as f64
    }

    fn is_square(&self) -> bool {
        std::ptr::eq(self.a.coeffs, self.b.coeffs) && self.a.exps == self.b.exps
    }

    /// Zero, most often with room for the product: growing would copy it, or break up its huge pages.
    fn empty_result(&self) -> Poly<R::Elem> {
        let mut terms = self.products();
        if terms > UNESTIMATED_PRODUCTS {
            // A sample costs a search for each row, so this keeps to a few percent of the work.
            let samples = (self.b.len() / 256).clamp(2, 64);
            terms =
                terms.min(1.5 * estimate::distinct_products(self.layout, self.a.exps, self.b.exps, samples));
        }
        Poly::with_capacity(terms as usize, self.layout.words(), self.a.bits)
    }
}

/// Whether some product of a monomial of `a` and one of `b` is too large for the layout.
#[inline]
pub(super) fn product_overflows(layout: &Layout, a: &[u64], b: &[u64]) -> bool {
    // The bitwise or of the fields bounds them, and most often settles it.
    let all = |exps: &[u64]| exps.iter().fold(0, |all, word| all | word);
    if layout.is_narrow() && (all(a) + all(b)) & layout.guard_mask()[0] == 0 {
        return false;
    }
    let mut greatest = layout.field_bounds(a).1;
    layout.mul_assign(&mut greatest, &layout.field_bounds(b).1);
    layout.overflows(&greatest)
}
