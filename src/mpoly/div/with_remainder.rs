//! Division with a remainder by one divisor.

use super::{Division, Leftover, Operands, refuse_zero};
use crate::mpoly::mul::HEAP_NANOSECONDS;
use crate::mpoly::prelude::*;
use crate::runtime::{Route, methods, route};

methods! { "divrem", "impossible";
    /// The heap's method without a heap, for a divisor of a few terms.
    Scan,
    /// The terms crowd together in their last variables, and are subtracted in arrays.
    Array,
    /// Monagan and Pearce's heap, for any input.
    Heap,
}

/// How far the arrays follow exponents that grow, in powers of two.
const GROWTH_STEPS: [u32; 3] = [0, 2, 5];

impl<R: Coefficients> PolyRing<R> {
    /// The quotient of [`Self::div_rem`].
    pub fn div(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.division([a, b], Leftover::Drop, &[]).expect("the heap takes any division").0
    }

    /// The `q` and `r` with `a = q b + r`. Where the leading monomial of `b` divides one of `r`,
    /// the coefficient there is a remainder by the leading one of `b`.
    pub fn div_rem(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Division<R::Elem> {
        self.div_rem_by(a, b, &[]).expect("the heap takes any division")
    }

    /// The same by one of the given methods, unless they decline.
    pub fn div_rem_by(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        methods: &[Method],
    ) -> Option<Division<R::Elem>> {
        self.division([a, b], Leftover::Keep, methods).ok()
    }

    fn division(
        &self,
        [a, b]: [View<'_, R::Elem>; 2],
        leftover: Leftover,
        forced: &[Method],
    ) -> Outcome<Division<R::Elem>> {
        refuse_zero(b);
        if a.is_empty() {
            return Ok(self.div_rem_monagan_pearce(a, b));
        }
        let route = Route { forced, terms: &[a.len(), b.len()] };
        let scanned = || self.scanned_division(&mut Poly::default(), [a, b], leftover, &|_| true);
        let is_short = b.len() < thresholds::DIVIDES_UNSCANNED.get();
        route! { route;
            Scan, when is_short => scanned();
            Array, when a.len() >= thresholds::DIVREM_PLANNED.get() => self.array_division([a, b], leftover, route);
            Scan if !is_short => scanned();
            Heap if leftover == Leftover::Drop => Ok((self.div_monagan_pearce(a, b), Poly::default()));
            Heap => Ok(self.div_rem_monagan_pearce(a, b));
        }
    }

    fn array_division(
        &self,
        [a, b]: [View<'_, R::Elem>; 2],
        leftover: Leftover,
        route: Route<'_, Method>,
    ) -> Outcome<Division<R::Elem>> {
        let ([a, b], _modes) = ([a, b].map(|x| self.aligned(x, a.bits.max(b.bits))), StandardModes::enter());
        Declined.unless(Operands::<R>::suit(self.layout(a.view()), a.view(), b.view()))?;
        for growth in GROWTH_STEPS {
            let mut operands = Operands::inexact(self, [a.view(), b.view()], growth).ok_or(Declined)?;
            let digits = operands.survey(&[]).ordered();
            let heap = HEAP_NANOSECONDS * (operands.products + 2.0 * operands.a.len() as f64);
            let plan = operands.plan_array(&digits, route.allowance(heap)).ok_or(Declined)?;
            if let Ok(results) = operands.with_room(|sizes| operands.array_division(&plan, sizes, leftover)) {
                return Ok(results.into());
            }
        }
        Err(Declined)
    }
}
