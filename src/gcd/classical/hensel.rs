//! The EZ-GCD of Moses and Yun, with the remedies of Wang's EEZ-GCD (section 2.3 of Freund's paper).
//!
//! With `c` the GCD of the two leading coefficients, one univariate GCD and its cofactor in a
//! multiple `U` of `G` are lifted to `H = c G / lc(G)` and `c U / H`.
//!
//! - Zeros keep series sparse, but a *bad zero* kills a leading coefficient or enlarges the GCD. So
//!   a variable is set to zero only if the degrees stay those of a random point. The rest are
//!   lifted one at a time, and nothing is ever expanded about the whole point.
//! - If the GCD has a *common divisor* with the cofactor of each input, `U` is a combination of both.
//!
//! No image has a lower degree in the main variable than `G` has. So if the primitive part of `H`
//! divides both inputs, it is the primitive part of `G`.

use crate::gcd::{Common, Pair};
use crate::lift::classical::{self, Ideal, Supports};
use crate::modular::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::mpoly::prelude::*;
use crate::upoly;

const ATTEMPTS: usize = 30;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let polys = pair.polys;
    let inputs = pair.inputs.map(|input| polys.split_term(input.to_poly()).0);
    inputs.iter().for_each(|input| classical::require_moderate_degrees(polys, input.view()));
    let leads = |var| inputs.each_ref().map(|input| polys.leading_coefficient(input.view(), var));
    // A short leading coefficient keeps `c` short, and a high degree leaves less to lift.
    let cost = |&axis: &usize| {
        let [a, b] = leads(pair.vars[axis]);
        (a.len().min(b.len()), std::cmp::Reverse(pair.degrees_along(axis).into_iter().min()))
    };
    let main = pair.vars[pair.shared_axes().min_by_key(cost).ok_or(Declined)?];
    let [a, b] = leads(main);
    let (scale, lead) = (polys.gcd(a.view(), b.view()), polys.ring.mul(&a.coeffs[0], &b.coeffs[0]));

    let unlucky = || polys.unlucky_primes(&pair.inputs);
    let common = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let least_order = classical::least_order(pair.terms(), attempt.index);
        let supports = Supports::default();
        let mut problem = LiftedGcd { pair, inputs: &inputs, main, scale: &scale, degree: 0, supports };
        let request = Request { least_order, lead: &lead, multiples: &pair.inputs };
        R::reconstruct(polys, &mut problem, &request, attempt)
    });
    pair.with_content(common.ok_or(Declined)?, main)
}

struct LiftedGcd<'a, R: Modular> {
    pair: &'a Pair<'a, R>,
    /// The inputs without the terms that divide them.
    inputs: &'a [Poly<R::Elem>; 2],
    main: usize,
    scale: &'a Poly<R::Elem>,
    /// The degree of the univariate GCD.
    degree: u64,
    supports: Supports,
}

impl<R: Modular> Problem<R> for LiftedGcd<'_, R> {
    type Answer = Outcome<Common<R::Elem>>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let polys = self.pair.polys.over(map.field.clone());
        let inputs = self.inputs.each_ref().map(|input| map.of_poly(&polys, input.view()));
        let others = self.pair.vars.iter().filter(|&&var| var != self.main);
        let point = others.map(|&var| (var, map.field.random_unit(rng))).collect();
        let image = Image::at(&polys, &inputs, Ideal { main: self.main, point })?;
        self.degree = image.gcd.len() as u64 - 1;
        let mut lifted = Vec::new();
        if self.degree > 0 {
            let image = image.with_zeros(&inputs);
            lifted.push(image.lift(inputs, map.of_poly(&polys, self.scale.view()), rng)?);
        }
        self.supports.agree(&polys, &lifted).then_some(lifted)
    }

    fn accept(&mut self, mut candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let Some(Candidate { poly, .. }) = candidates.pop() else { return Some(Err(Impossible)) };
        self.pair.divide_by_primitive_part(poly, self.main, self.degree).map(Ok)
    }
}

/// The two inputs at a point, and their GCD there.
struct Image<'a, F: FiniteField> {
    polys: &'a PolyRing<F>,
    ideal: Ideal<F::Elem>,
    inputs: [Vec<F::Elem>; 2],
    gcd: Vec<F::Elem>,
}

impl<'a, F: FiniteField> Image<'a, F> {
    /// There is none where a leading coefficient vanishes.
    fn at(polys: &'a PolyRing<F>, inputs: &[Poly<F::Elem>; 2], ideal: Ideal<F::Elem>) -> Option<Self> {
        let [a, b] = inputs.each_ref().map(|input| {
            let image = ideal.image(polys, input.view());
            (image.len() as u64 > polys.degree(input.view(), ideal.main)).then_some(image)
        });
        let inputs = [a?, b?];
        Some(Self { gcd: upoly::gcd(&polys.ring, &inputs[0], &inputs[1]), inputs, ideal, polys })
    }

    /// Sets each variable to zero where that is harmless. Those are lifted first, while all is sparse.
    fn with_zeros(mut self, inputs: &[Poly<F::Elem>; 2]) -> Self {
        for index in 0..self.ideal.point.len() {
            let mut ideal = self.ideal.clone();
            ideal.point[index].1 = self.polys.ring.zero();
            ideal.point[..=index].rotate_right(1);
            self = Self::at(self.polys, inputs, ideal)
                .filter(|image| image.gcd.len() == self.gcd.len())
                .unwrap_or(self);
        }
        self
    }

    /// The image of `H`, or of an input if that is a multiple of `G` of the same degree.
    fn lift(self, inputs: [Poly<F::Elem>; 2], scale: Poly<F::Elem>, rng: &mut Rng) -> Option<Poly<F::Elem>> {
        let (polys, field) = (self.polys, &self.polys.ring);
        if let Some(input) = self.inputs.iter().position(|image| image.len() == self.gcd.len()) {
            return inputs.into_iter().nth(input);
        }
        let [short, long] = if inputs[0].len() <= inputs[1].len() { [0, 1] } else { [1, 0] };
        let combination = std::iter::once_with(|| {
            polys.add(inputs[long].view(), polys.scale(inputs[short].view(), &field.random_unit(rng)).view())
        });
        let multiples = [short, long].into_iter().map(|input| inputs[input].clone()).chain(combination);
        let (multiple, cofactor) = multiples
            .map(|multiple| {
                let cofactor = upoly::div(field, &self.ideal.image(polys, multiple.view()), &self.gcd);
                (multiple, cofactor)
            })
            .find(|(_, cofactor)| cofactor.len() > 1 && upoly::gcd(field, cofactor, &self.gcd).len() == 1)?;

        let product = polys.mul(multiple.view(), scale.view());
        let leads = [scale, polys.leading_coefficient(multiple.view(), self.ideal.main)];
        let lifted = classical::lift(polys, &self.ideal, product.view(), &[self.gcd, cofactor], &leads, rng);
        lifted.ok()?.into_iter().next()
    }
}
