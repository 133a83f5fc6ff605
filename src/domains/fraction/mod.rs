//! Fractions of polynomials, in lowest terms and with a normal denominator.
//!
//! Sums and products follow Henrici (Knuth, section 4.5.1): since the operands are in lowest terms,
//! only small pieces of the result can have a common factor. Each GCD brings its cofactors, so nothing
//! is divided twice. Normal polynomials have normal GCDs, cofactors and products.
//!
//! Programs also pass quotients that are not canonical. The result then has the right value, and keeps
//! the common factors and the signs that FLINT's does. A sum that cancels is always `0 / 1`.

mod domain;
mod numbers;
#[cfg(test)]
mod tests;
mod text;

pub use domain::{Domain, Elem};

use crate::mpoly::prelude::*;

/// A quotient. It is canonical when its parts are coprime, and the denominator is monic over a field or
/// has a positive leading coefficient over Z. Operations on canonical fractions return canonical ones.
#[derive(Clone, Debug)]
pub struct Fraction<E> {
    pub num: Poly<E>,
    pub den: Poly<E>,
}

/// A borrowed [`Fraction`].
#[derive(Debug)]
pub struct FractionView<'a, E> {
    pub num: View<'a, E>,
    pub den: View<'a, E>,
}

impl<E: Clone> Fraction<E> {
    /// What `fill` leaves in empty storage.
    #[inline]
    pub fn made_by(fill: impl FnOnce(&mut Self)) -> Self {
        let mut result = Self { num: Poly::default(), den: Poly::default() };
        fill(&mut result);
        result
    }

    /// Makes this a copy of `x`, in its own storage if that has room.
    #[inline]
    pub fn assign(&mut self, x: FractionView<'_, E>) {
        self.den.assign(x.den);
        self.num.assign(x.num);
    }

    #[inline(always)]
    pub fn view(&self) -> FractionView<'_, E> {
        FractionView { num: self.num.view(), den: self.den.view() }
    }
}

impl<E: Clone> FractionView<'_, E> {
    pub fn to_fraction(self) -> Fraction<E> {
        Fraction { num: self.num.to_poly(), den: self.den.to_poly() }
    }
}

impl<E> Clone for FractionView<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for FractionView<'_, E> {}

/// The field of fractions of a ring of polynomials.
pub struct Fractions<'a, D>(pub &'a D);

type Operand<'a, D> = FractionView<'a, Elem<D>>;

/// Two polynomials, and their GCD and cofactors unless they are coprime.
struct Cancelled<'a, E> {
    inputs: [View<'a, E>; 2],
    common: Option<[Poly<E>; 3]>,
}

impl<E> Cancelled<'_, E> {
    fn cofactors(&self) -> [View<'_, E>; 2] {
        self.common.as_ref().map_or(self.inputs, |[_, a, b]| [a.view(), b.view()])
    }
}

impl<D: Domain> Fractions<'_, D> {
    /// A polynomial as a fraction.
    pub fn polynomial(&self, num: Poly<Elem<D>>) -> Fraction<Elem<D>> {
        Fraction { num, den: self.0.polys().one() }
    }

    /// Makes `x` a coefficient times some powers of variables, each given as `(var, exponent)`.
    pub fn set_term(&self, x: &mut Fraction<Elem<D>>, coeff: Elem<D>, powers: &[(usize, u64)]) {
        let polys = self.0.polys();
        polys.set_term(&mut x.den, polys.ring.one(), &[]);
        polys.set_term(&mut x.num, coeff, powers);
    }

    /// The canonical form of any quotient.
    pub fn reduced(&self, x: Operand<'_, D>) -> Fraction<Elem<D>> {
        refuse_zero(x.den, "the denominator is zero");
        if x.num.is_empty() {
            return self.polynomial(Poly::default());
        }
        let common = self.cancel(x.num, x.den).common;
        let mut reduced = common.map_or_else(|| x.to_fraction(), |[_, num, den]| Fraction { num, den });
        self.normalise(&mut reduced);
        reduced
    }

    pub fn is_canonical(&self, x: Operand<'_, D>) -> bool {
        let polys = self.0.polys();
        polys.is_canonical(x.num)
            && polys.is_canonical(x.den)
            && x.den.coeffs.first().is_some_and(|lead| polys.ring.is_one(&self.0.unit_part(lead)))
            && if x.num.is_empty() { polys.is_one(x.den) } else { self.cancel(x.num, x.den).common.is_none() }
    }

    pub fn equal(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> bool {
        self.0.polys().equal(x.num, y.num) && self.0.polys().equal(x.den, y.den)
    }

    pub fn add(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        Fraction::made_by(|sum| self.add_into(sum, x, y))
    }

    pub fn sub(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        Fraction::made_by(|difference| self.sub_into(difference, x, y))
    }

    pub fn mul(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        Fraction::made_by(|product| self.mul_into(product, x, y))
    }

    pub fn div(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        Fraction::made_by(|quotient| self.div_into(quotient, x, y))
    }

    /// `target = x + y`, perhaps in the storage of `target`.
    pub fn add_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>, y: Operand<'_, D>) {
        self.sum_into(target, x, y, false);
    }

    /// `target = x - y`, likewise.
    pub fn sub_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>, y: Operand<'_, D>) {
        self.sum_into(target, x, y, true);
    }

    fn sum_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>, y: Operand<'_, D>, minus: bool) {
        let polys = self.0.polys();
        refuse_zero_denominators(x, y);
        let sum = |target: &mut Poly<Elem<D>>, a: View<'_, Elem<D>>, b: View<'_, Elem<D>>| match minus {
            true => polys.sub_into(target, a, b),
            false => polys.add_into(target, a, b),
        };
        if x.num.is_empty() || y.num.is_empty() || (polys.is_one(x.den) && polys.is_one(y.den)) {
            target.den.assign(if x.num.is_empty() { y.den } else { x.den });
            return sum(&mut target.num, x.num, y.num);
        }
        let one = polys.ring.one();
        let sign = if minus { polys.ring.neg(&one) } else { one.clone() };
        if !self.sum_over_number(target, (&one, x), (&sign, y))
            && !self.sum_over_number(target, (&sign, y), (&one, x))
        {
            *target = self.combine(x, y, |a, b| {
                let mut num = Poly::default();
                sum(&mut num, a, b);
                num
            });
        }
    }

    /// For `a / (g b)` and `c / (g d)` with `b` and `d` coprime, `a d + c b` is coprime to `b d`. So it
    /// can only cancel against `g`.
    fn combine(
        &self,
        x: Operand<'_, D>,
        y: Operand<'_, D>,
        sum: impl Fn(View<'_, Elem<D>>, View<'_, Elem<D>>) -> Poly<Elem<D>>,
    ) -> Fraction<Elem<D>> {
        if self.0.polys().equal(x.den, y.den) {
            return self.over(sum(x.num, y.num), x.den);
        }
        let dens = self.cancel(x.den, y.den);
        let [b, d] = dens.cofactors();
        let [first, second] = [(x.num, d), (y.num, b)].map(|(num, factor)| self.unless_one(num, factor));
        let num = sum(first.as_ref().map_or(x.num, Poly::view), second.as_ref().map_or(y.num, Poly::view));
        if num.is_empty() {
            return self.polynomial(num);
        }
        match dens.common.as_ref().and_then(|[g, ..]| self.cancel(num.view(), g.view()).common) {
            Some([_, num, rest]) => Fraction { num, den: self.product_of_three([b, d, rest.view()]) },
            None if x.den.len() * d.len() <= y.den.len() * b.len() => {
                Fraction { num, den: self.0.mul(x.den, d) }
            }
            None => Fraction { num, den: self.0.mul(y.den, b) },
        }
    }

    /// `target = x y`, perhaps in the storage of `target`.
    pub fn mul_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>, y: Operand<'_, D>) {
        refuse_zero_denominators(x, y);
        if x.num.is_empty() || y.num.is_empty() {
            return self.set_term(target, self.0.polys().ring.zero(), &[]);
        }
        if self.product_with_number(target, x, y) || self.product_with_number(target, y, x) {
            return;
        }
        // Each numerator is coprime to a denominator that both share.
        let shared = self.0.polys().equal(x.den, y.den);
        let [first, second] = [[x.num, y.den], [y.num, x.den]].map(|inputs @ [num, den]| match shared {
            true => Cancelled { inputs, common: None },
            false => self.cancel(num, den),
        });
        let ([a, d], [c, b]) = (first.cofactors(), second.cofactors());
        let num = self.0.mul(a, c);
        match [b, d].map(|factor| self.0.polys().is_one(factor)) {
            [true, _] => target.den.assign(d),
            [_, true] => target.den.assign(b),
            _ => target.den = self.0.mul(b, d),
        }
        target.num = num;
    }

    /// `target = x / y`, likewise.
    pub fn div_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>, y: Operand<'_, D>) {
        refuse_zero(y.num, "division by zero");
        self.mul_into(target, x, FractionView { num: y.den, den: y.num });
        self.normalise(target);
    }

    /// `target = 1 / x`, likewise.
    pub fn inverse_into(&self, target: &mut Fraction<Elem<D>>, x: Operand<'_, D>) {
        refuse_zero(x.num, "division by zero");
        target.assign(FractionView { num: x.den, den: x.num });
        self.normalise(target);
    }

    /// `x` to a power of either sign, where 0^0 is 1.
    pub fn pow(&self, x: Operand<'_, D>, exponent: &Int) -> Fraction<Elem<D>> {
        if exponent.is_negative() {
            return self.pow(Fraction::made_by(|inverse| self.inverse_into(inverse, x)).view(), &-exponent);
        }
        Fraction { num: self.0.pow(x.num, exponent), den: self.0.pow(x.den, exponent) }
    }

    /// Takes two nonzero polynomials.
    fn cancel<'a>(&self, a: View<'a, Elem<D>>, b: View<'a, Elem<D>>) -> Cancelled<'a, Elem<D>> {
        let polys = self.0.polys();
        let common = if polys.is_one(a) || polys.is_one(b) { None } else { self.0.cancel(a, b) };
        Cancelled { inputs: [a, b], common }
    }

    /// The canonical form of a quotient whose denominator is normal.
    fn over(&self, num: Poly<Elem<D>>, den: View<'_, Elem<D>>) -> Fraction<Elem<D>> {
        if num.is_empty() {
            return self.polynomial(num);
        }
        match self.cancel(num.view(), den).common {
            Some([_, num, den]) => Fraction { num, den },
            None => Fraction { num, den: den.to_poly() },
        }
    }

    /// Makes a quotient of coprime polynomials canonical.
    fn normalise(&self, Fraction { num, den }: &mut Fraction<Elem<D>>) {
        let (polys, unit) = (self.0.polys(), self.0.unit_part(&den.coeffs[0]));
        if !polys.ring.is_one(&unit) {
            let inverse = polys.ring.inv(&unit);
            polys.scale_assign(num, &inverse);
            polys.scale_assign(den, &inverse);
        }
    }

    /// `a factor`, unless the factor is one.
    fn unless_one(&self, a: View<'_, Elem<D>>, factor: View<'_, Elem<D>>) -> Option<Poly<Elem<D>>> {
        (!self.0.polys().is_one(factor)).then(|| self.0.mul(a, factor))
    }

    /// Multiplies the two shorter factors first.
    fn product_of_three(&self, mut factors: [View<'_, Elem<D>>; 3]) -> Poly<Elem<D>> {
        factors.sort_by_key(|factor| factor.len());
        let [short, middle, long] = factors;
        self.0.mul(self.unless_one(middle, short).as_ref().map_or(middle, Poly::view), long)
    }
}

#[inline]
fn refuse_zero_denominators<E>(x: FractionView<'_, E>, y: FractionView<'_, E>) {
    [x.den, y.den].into_iter().for_each(|den| refuse_zero(den, "the denominator is zero"));
}

fn refuse_zero<E>(divisor: View<'_, E>, message: &'static str) {
    if divisor.is_empty() {
        raise(ErrorKind::DivisionByZero, message);
    }
}
