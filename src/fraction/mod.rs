//! Fractions of polynomials, in lowest terms and with a normal denominator.
//!
//! Sums and products follow Henrici (Knuth, section 4.5.1): since the operands are in lowest terms,
//! only small pieces of the result can have a common factor. Each GCD brings its cofactors, so nothing
//! is divided twice. Normal polynomials have normal GCDs, cofactors and products.

mod domain;
#[cfg(test)]
mod tests;
mod text;

pub use domain::{Domain, Elem};

use crate::mpoly::{Poly, View};
use crate::ring::{Int, Ring};
use crate::runtime::{ErrorKind, raise};

/// A quotient. It is canonical when its parts are coprime, and the denominator is monic over a field or
/// has a positive leading coefficient over Z. Operations take and return canonical fractions.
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

impl<E> Fraction<E> {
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

    /// The image of the quotient of two coprime integers, unless that of the second is zero.
    pub fn number(&self, num: &Int, den: &Int) -> Option<Fraction<Elem<D>>> {
        let polys = self.0.polys();
        let [num, den] = [num, den].map(|part| polys.constant(polys.ring.int(part)));
        (!den.is_empty()).then(|| self.normalised(num, den))
    }

    /// The canonical form of any quotient.
    pub fn reduced(&self, x: Operand<'_, D>) -> Fraction<Elem<D>> {
        refuse_zero(x.den, "the denominator is zero");
        if x.num.is_empty() {
            return self.polynomial(Poly::default());
        }
        match self.cancel(x.num, x.den).common {
            Some([_, num, den]) => self.normalised(num, den),
            None => self.normalised(x.num.to_poly(), x.den.to_poly()),
        }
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

    pub fn neg(&self, x: Operand<'_, D>) -> Fraction<Elem<D>> {
        Fraction { num: self.0.polys().neg(x.num), den: x.den.to_poly() }
    }

    pub fn add(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        if x.num.is_empty() { y.to_fraction() } else { self.combine(x, y, |a, b| self.0.polys().add(a, b)) }
    }

    pub fn sub(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        if x.num.is_empty() { self.neg(y) } else { self.combine(x, y, |a, b| self.0.polys().sub(a, b)) }
    }

    /// For `a / (g b)` and `c / (g d)` with `b` and `d` coprime, `a d + c b` is coprime to `b d`. So it
    /// can only cancel against `g`.
    fn combine(
        &self,
        x: Operand<'_, D>,
        y: Operand<'_, D>,
        sum: impl Fn(View<'_, Elem<D>>, View<'_, Elem<D>>) -> Poly<Elem<D>>,
    ) -> Fraction<Elem<D>> {
        if y.num.is_empty() {
            return x.to_fraction();
        }
        if self.0.polys().equal(x.den, y.den) {
            return self.over(sum(x.num, y.num), x.den);
        }
        let dens = self.cancel(x.den, y.den);
        let [b, d] = dens.cofactors();
        let [first, second] = [(x.num, d), (y.num, b)].map(|(num, factor)| self.unless_one(num, factor));
        let num = sum(first.as_ref().map_or(x.num, Poly::view), second.as_ref().map_or(y.num, Poly::view));
        match dens.common.as_ref().and_then(|[g, ..]| self.cancel(num.view(), g.view()).common) {
            Some([_, num, rest]) => Fraction { num, den: self.product_of_three([b, d, rest.view()]) },
            None if x.den.len() * d.len() <= y.den.len() * b.len() => {
                Fraction { num, den: self.0.mul(x.den, d) }
            }
            None => Fraction { num, den: self.0.mul(y.den, b) },
        }
    }

    pub fn mul(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        if x.num.is_empty() || y.num.is_empty() {
            return self.polynomial(Poly::default());
        }
        if self.equal(x, y) {
            return Fraction { num: self.0.mul(x.num, x.num), den: self.0.mul(x.den, x.den) };
        }
        let (first, second) = (self.cancel(x.num, y.den), self.cancel(y.num, x.den));
        let ([a, d], [c, b]) = (first.cofactors(), second.cofactors());
        Fraction { num: self.0.mul(a, c), den: self.0.mul(b, d) }
    }

    pub fn div(&self, x: Operand<'_, D>, y: Operand<'_, D>) -> Fraction<Elem<D>> {
        refuse_zero(y.num, "division by zero");
        let Fraction { num, den } = self.mul(x, FractionView { num: y.den, den: y.num });
        self.normalised(num, den)
    }

    pub fn inverse(&self, x: Operand<'_, D>) -> Fraction<Elem<D>> {
        refuse_zero(x.num, "division by zero");
        self.normalised(x.den.to_poly(), x.num.to_poly())
    }

    /// `x` to a power of either sign, where 0^0 is 1.
    pub fn pow(&self, x: Operand<'_, D>, exponent: &Int) -> Fraction<Elem<D>> {
        if exponent.is_negative() {
            return self.pow(self.inverse(x).view(), &-exponent);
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

    /// The canonical form of a quotient of coprime polynomials.
    fn normalised(&self, mut num: Poly<Elem<D>>, mut den: Poly<Elem<D>>) -> Fraction<Elem<D>> {
        let (polys, unit) = (self.0.polys(), self.0.unit_part(&den.coeffs[0]));
        if !polys.ring.is_one(&unit) {
            let inverse = polys.ring.inv(&unit);
            polys.scale_assign(&mut num, &inverse);
            polys.scale_assign(&mut den, &inverse);
        }
        Fraction { num, den }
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

fn refuse_zero<E>(divisor: View<'_, E>, message: &'static str) {
    if divisor.is_empty() {
        raise(ErrorKind::DivisionByZero, message);
    }
}
