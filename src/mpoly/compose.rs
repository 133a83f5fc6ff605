//! Putting polynomials in the place of the variables.

use super::Geobucket;
use super::horner::{Algebra, Multiplier};
use super::univariate::dense_len;
use crate::mpoly::prelude::*;
use crate::upoly;

impl<R: Coefficients> PolyRing<R> {
    /// `a` with `images[var]`, which belong to `target`, for each variable.
    pub fn compose(
        &self,
        a: View<'_, R::Elem>,
        images: &[View<'_, R::Elem>],
        target: &Self,
    ) -> Poly<R::Elem> {
        self.compose_terms(a, Sparse { target, images })
            .unwrap_or_else(|| self.compose_horner(a, images, target))
    }

    /// The same by Horner's rule.
    pub fn compose_horner(
        &self,
        a: View<'_, R::Elem>,
        images: &[View<'_, R::Elem>],
        target: &Self,
    ) -> Poly<R::Elem> {
        self.horner(a, &Sparse { target, images }).drain(target)
    }

    /// The same term by term.
    pub fn compose_geobucket(
        &self,
        a: View<'_, R::Elem>,
        images: &[View<'_, R::Elem>],
        target: &Self,
    ) -> Poly<R::Elem> {
        let algebra = Sparse { target, images };
        let (mut multiplier, mut sum, mut powers) =
            (Multiplier::new(&algebra), Geobucket::default(), Vec::new());
        for (index, coeff) in a.coeffs.iter().enumerate() {
            checkpoint();
            let mut product = algebra.constant(coeff);
            self.list_powers(&mut powers, a, index);
            powers.drain(..).for_each(|(var, exponent)| multiplier.mul(&mut product, var, exponent));
            algebra.add(&mut sum, product);
        }
        sum.drain(target)
    }

    /// `a` with a variable of `target`, or else zero, for each of its own.
    pub fn rename(&self, a: View<'_, R::Elem>, images: &[Option<usize>], target: &Self) -> Poly<R::Elem> {
        let (mut result, mut powers) = (Poly::default(), Vec::new());
        let layout = self.layout(a);
        if !layout.is_narrow() {
            let mut generators = memory::collect(images.iter().map(|_| Poly::default()));
            for var in self.used_vars(a) {
                generators[var] = images[var].map_or_else(Poly::default, |image| target.generator(image));
            }
            return self.compose_geobucket(a, &memory::collect(generators.iter().map(Poly::view)), target);
        }
        target.reserve(&mut result, a.len());
        for (coeff, monomial) in a.terms() {
            checkpoint();
            let mut vanishes = false;
            powers.clear();
            layout.for_each_power(monomial, |var, exponent| match images[var] {
                Some(image) => {
                    memory::reserve(&mut powers, 1);
                    powers.push((image, exponent));
                }
                None => vanishes = true,
            });
            if !vanishes {
                target.push_powers(&mut result, coeff.clone(), &powers);
            }
        }
        target.canonicalise(&mut result);
        result
    }

    /// Maps terms to terms, if no image has several and products of exponents fit a word.
    fn compose_terms(&self, a: View<'_, R::Elem>, map: Sparse<'_, R>) -> Option<Poly<R::Elem>> {
        let (layout, Sparse { target, images }) = (self.layout(a), map);
        let room = 64usize.checked_sub(layout.value_bits(a.exps))?;
        let mut image_powers = memory::filled(images.len(), Vec::new());
        for var in self.used_vars(a) {
            let (image, layout) = (images[var], target.layout(images[var]));
            if image.len() > 1 || layout.value_bits(image.exps) > room {
                return None;
            }
            layout.for_each_power(image.exps, |to, exponent| {
                memory::reserve(&mut image_powers[var], 1);
                image_powers[var].push((to, exponent));
            });
        }
        let (mut result, mut powers) = (Poly::default(), Vec::new());
        target.reserve(&mut result, a.len());
        for (coeff, monomial) in a.terms() {
            checkpoint();
            let mut coeff = coeff.clone();
            powers.clear();
            layout.for_each_power(monomial, |var, exponent| {
                match images[var].coeffs {
                    [factor] if self.ring.is_one(factor) => {}
                    [factor] => coeff = self.ring.mul(&coeff, &self.ring.pow(factor, exponent)),
                    _ => coeff = self.ring.zero(),
                }
                memory::reserve(&mut powers, image_powers[var].len());
                powers.extend(image_powers[var].iter().map(|&(to, step)| (to, step * exponent)));
            });
            target.push_powers(&mut result, coeff, &powers);
        }
        target.canonicalise(&mut result);
        Some(result)
    }

    /// `a` with a dense univariate polynomial for each variable.
    pub fn compose_dense(&self, a: View<'_, R::Elem>, images: &[&[R::Elem]]) -> Vec<R::Elem> {
        self.horner(a, &Dense { ring: &self.ring, images })
    }
}

struct Sparse<'a, R: Coefficients> {
    target: &'a PolyRing<R>,
    images: &'a [View<'a, R::Elem>],
}

impl<R: Coefficients> Sparse<'_, R> {
    fn mul(&self, value: &mut Geobucket<R::Elem>, factor: View<'_, R::Elem>) {
        let sum = value.drain(self.target);
        value.add(self.target, self.target.mul(sum.view(), factor));
    }
}

impl<R: Coefficients> Algebra<R::Elem> for Sparse<'_, R> {
    type Value = Geobucket<R::Elem>;
    type Power = Poly<R::Elem>;
    const BALANCED: bool = false;

    fn constant(&self, coeff: &R::Elem) -> Self::Value {
        self.target.constant(coeff.clone()).into()
    }

    fn add(&self, sum: &mut Self::Value, mut other: Self::Value) {
        sum.add(self.target, other.drain(self.target));
    }

    fn is_zero(&self, value: &Self::Value) -> bool {
        value.is_empty()
    }

    fn power(&self, var: usize, exponent: &Int) -> Self::Power {
        self.target.pow_int(self.images[var], exponent)
    }

    fn mul_power(&self, value: &mut Self::Value, power: &Self::Power) {
        self.mul(value, power.view());
    }

    fn mul_var(&self, value: &mut Self::Value, var: usize) {
        self.mul(value, self.images[var]);
    }
}

struct Dense<'a, R: Coefficients> {
    ring: &'a R,
    images: &'a [&'a [R::Elem]],
}

impl<R: Coefficients> Algebra<R::Elem> for Dense<'_, R> {
    type Value = Vec<R::Elem>;
    type Power = Vec<R::Elem>;
    const BALANCED: bool = true;

    fn constant(&self, coeff: &R::Elem) -> Self::Value {
        upoly::normalised(self.ring, vec![coeff.clone()])
    }

    fn add(&self, sum: &mut Self::Value, mut other: Self::Value) {
        if sum.len() < other.len() {
            std::mem::swap(sum, &mut other);
        }
        upoly::add_assign(self.ring, sum, &other);
    }

    fn is_zero(&self, value: &Self::Value) -> bool {
        value.is_empty()
    }

    fn power(&self, var: usize, exponent: &Int) -> Self::Power {
        match self.images[var] {
            [] => Vec::new(),
            [constant] => self.constant(&self.ring.pow_int(constant, exponent)),
            image => {
                let degree = dense_len(&(exponent * &(image.len() - 1).into())) - 1;
                upoly::pow(self.ring, image, (degree / (image.len() - 1)) as u64)
            }
        }
    }

    fn mul_power(&self, value: &mut Self::Value, power: &Self::Power) {
        *value = upoly::mul(self.ring, value, power);
    }

    fn mul_var(&self, value: &mut Self::Value, var: usize) {
        *value = upoly::mul(self.ring, value, self.images[var]);
    }
}
