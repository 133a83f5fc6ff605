//! Wang's multivariate Hensel lifting, for any number of factors with imposed leading coefficients
//! (algorithm 4 in section 10.2 of Schultz's paper).
//!
//! The variables come back one at a time. Each order of the factors' Taylor series in a variable
//! solves a [`diophantine`] equation in the variables before it. The solutions are unique, so a lift
//! that fails proves that there are no such factors.

mod diophantine;
mod fractions;
mod ideal;
mod sparse;
mod taylor;
#[cfg(test)]
mod tests;

pub use ideal::Ideal;

use crate::mpoly::prelude::*;
use crate::upoly;
use diophantine::Diophantine;
use taylor::Series;

/// The greatest degree in a variable. Work is at least quadratic in it, and would take many minutes.
pub const MAX_DEGREE: u64 = 1 << 18;

/// Why a lift gave no factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// A leading coefficient vanishes at the point, or two images have a common root.
    BadPoint,
    /// No factors have these images and leading coefficients.
    Refuted,
}

/// Raises an error if `a` is beyond dense lifting.
pub fn require_moderate_degrees<R: Ring>(polys: &PolyRing<R>, a: View<'_, R::Elem>) {
    if polys.degrees(a).iter().any(|&degree| degree > MAX_DEGREE) {
        raise(ErrorKind::TooLarge, "the degrees are too large for dense lifting");
    }
}

/// The size of field in which few points are bad for a polynomial of so many terms, and the sparse
/// solver's monomials seldom collide. An estimate, which doubles with each failed attempt.
pub fn least_order(terms: usize, failures: usize) -> u64 {
    (4000 + 16 * terms as u64) << failures.min(20)
}

/// The factors of `a` with the leading coefficients `leads`, whose images are multiples of `parts`.
/// The product of `leads` must be the leading coefficient of `a`, and that of `parts`, which are two
/// or more of positive degree, a multiple of its image.
pub fn lift<F: FiniteField>(
    polys: &PolyRing<F>,
    ideal: &Ideal<F::Elem>,
    a: View<'_, F::Elem>,
    parts: &[Vec<F::Elem>],
    leads: &[Poly<F::Elem>],
    rng: &mut Rng,
) -> Result<PolyList<F>, Failure> {
    let field = &polys.ring;
    let (products, degrees) = (ideal.tower(polys, a), polys.degrees(a));
    let leads: Vec<_> = leads.iter().map(|lead| ideal.tower(polys, lead.view())).collect();
    let with_lead = |(part, lead): (&Vec<F::Elem>, &PolyList<F>)| {
        let ratio = field.try_div(lead[0].coeffs.first()?, part.last()?)?;
        Some(upoly::scale(field, part, &ratio))
    };
    let parts: Vec<_> =
        parts.iter().zip(&leads).map(with_lead).collect::<Option<_>>().ok_or(Failure::BadPoint)?;
    let mut solver = Diophantine::new(polys, ideal, &degrees, &parts).ok_or(Failure::BadPoint)?;
    let mut factors: Vec<_> = parts.iter().map(|part| polys.dense_in(part, ideal.main)).collect();

    for (level, (var, value)) in ideal.point.iter().enumerate() {
        if level > 0 {
            solver.add_variable(products[level].view(), &factors, rng);
        }
        // Beyond order zero, a factor starts with what its leading coefficient contributes.
        let start = |(factor, lead): (Poly<F::Elem>, &PolyList<F>)| {
            let power = polys.term(field.one(), &[(ideal.main, polys.degree(factor.view(), ideal.main))]);
            let top = polys.mul_monomial(lead[level + 1].view(), power.view());
            let mut series = polys.taylor_series(top.view(), *var, value);
            series[0] = factor;
            series
        };
        let mut series: Vec<_> = factors.into_iter().zip(&leads).map(start).collect();
        let product = polys.taylor_series(products[level + 1].view(), *var, value);
        lift_series(polys, &solver, product, &mut series).ok_or(Failure::Refuted)?;
        factors = series.into_iter().map(|series| polys.taylor_sum(series, *var, value)).collect();
    }
    Ok(factors)
}

/// Completes series whose product agrees with `product` at order zero and in the leading coefficient.
/// In the end it agrees at every order, and the degrees leave room for no higher ones.
fn lift_series<F: FiniteField>(
    polys: &PolyRing<F>,
    solver: &Diophantine<'_, F>,
    product: Series<F::Elem>,
    factors: &mut [Series<F::Elem>],
) -> Option<()> {
    let (degree, count) = (product.len() - 1, factors.len());
    // The products of the first two, three, ... factors.
    let mut partial = vec![memory::filled(degree + 1, Poly::default()); count - 1];
    let multiply = |partial: &mut [Series<F::Elem>], factors: &[Series<F::Elem>], order: usize| {
        for i in 0..partial.len() {
            let before = if i == 0 { &factors[0] } else { &partial[i - 1] };
            partial[i][order] = polys.product_order(before, &factors[i + 1], order);
        }
    };
    multiply(&mut partial[..count - 2], factors, 0);
    for (order, mut error) in product.into_iter().enumerate().skip(1) {
        checkpoint();
        multiply(&mut partial, factors, order);
        polys.sub_assign(&mut error, std::mem::take(&mut partial[count - 2][order]).view());
        if !error.is_empty() {
            for (factor, correction) in factors.iter_mut().zip(solver.solve(error.view())?) {
                polys.add_to_order(factor, order, correction.view());
            }
            multiply(&mut partial[..count - 2], factors, order);
        }
        if factors.iter().map(|factor| factor.len() - 1).sum::<usize>() > degree {
            return None;
        }
    }
    Some(())
}

/// Notices an unlucky field, where the image of a polynomial loses a monomial.
#[derive(Default)]
pub struct Supports(Option<Vec<Poly<()>>>);

impl Supports {
    /// Whether the images have the monomials of those in the first call.
    pub fn agree<F: Ring>(&mut self, polys: &PolyRing<F>, images: &[Poly<F::Elem>]) -> bool {
        let first =
            self.0.get_or_insert_with(|| images.iter().map(|image| image.view().map(|_| ())).collect());
        let agree = |(first, image): (&Poly<()>, &Poly<F::Elem>)| {
            let bits = first.bits.max(image.bits);
            polys.aligned(first.view(), bits).view().exps == polys.aligned(image.view(), bits).view().exps
        };
        first.len() == images.len() && first.iter().zip(images).all(agree)
    }
}
