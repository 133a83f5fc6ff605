//! What the modular algorithms know of a field.

use super::graded::{Graded, MAX_IMAGE_LEN};
use super::residues::Residues;
use super::tower::Tower;
use crate::kernel::primes::fourier_prime;
use crate::mpoly::prelude::*;

/// A tower with one variable, and what is computed once for it.
#[derive(Clone, Debug)]
pub struct Constants {
    pub tower: Tower,
    /// Each product of two basis elements, as the coefficient of a power of the variable: see [`strides`].
    products: Poly<Int>,
    /// The product of the derivatives of the minimal polynomials that depend on the parameters, and its
    /// inverse up to a rational function. It multiplies each element that is integral over `Q[t]` into
    /// `Q[t][z]`, so it does the work of the paper's defect, and is far smaller.
    conductor: [Poly<Int>; 2],
    /// For each parameter, how far the degree of a lifted divisor can pass that of its multiple.
    growth: Vec<u32>,
}

/// The weight of each generator's exponent in the index of a product, and then the number of products.
pub fn strides(degrees: &[usize]) -> Vec<usize> {
    degrees.iter().fold(vec![1], |mut strides, degree| {
        strides.push(strides[strides.len() - 1].saturating_mul(2 * degree - 1));
        strides
    })
}

impl Constants {
    /// Raises an error unless a tower of these degrees can take one more level.
    pub fn admit(degrees: &[usize], next: &Int) {
        let _modes = StandardModes::enter();
        let degrees = degrees.iter().map(|&degree| degree as f64).chain([next.to_f64()]);
        if degrees.map(|degree| degree * (2.0 * degree - 1.0)).product::<f64>() > MAX_IMAGE_LEN as f64 {
            raise(ErrorKind::TooLarge, "the degree of the field is too large");
        }
    }

    pub fn new(tower: Tower) -> Self {
        let (polys, strides) = (&tower.polys, strides(&tower.degrees));
        let (mut products, mut conductor) = (polys.one(), polys.one());
        let mut varying: Vec<_> = tower.params().collect();
        for level in tower.levels() {
            let (var, minimal) = (tower.generator(level), tower.minimal[level].view());
            let step = polys.term(Int::ONE, &[(0, strides[level] as u64), (var, 1)]);
            let mut block = products.clone();
            for _ in 1..2 * tower.degrees[level] - 1 {
                block = tower.mul(block.view(), step.view());
                polys.append(&mut products, block.clone());
            }
            polys.canonicalise(&mut products);
            if polys.used_vars(minimal).iter().any(|var| varying.contains(var)) {
                varying.push(var);
                conductor = tower.mul(conductor.view(), polys.derivative(minimal, var).view());
            }
        }
        let conductor = tower.primitive(conductor);
        let conductor = [conductor.clone(), tower.inverse(conductor.view()).numerator];
        let growth = tower.params().map(|param| growth(&tower, param)).collect();
        Self { growth, products, conductor, tower }
    }
}

/// At infinity in a parameter, each conjugate of a generator grows at most as the slope of its Newton
/// polygon allows. A basis element and the dual one then add at most `degree - 1` of each slope.
fn growth(tower: &Tower, param: usize) -> u32 {
    let (mut slopes, mut total) = (vec![0.0; tower.polys.nvars()], 0.0);
    slopes[param] = 1.0;
    for level in tower.levels() {
        let (var, minimal, degree) =
            (tower.generator(level), tower.minimal[level].view(), tower.degrees[level]);
        let slope = |term: usize| {
            let exponents = tower.polys.degrees(minimal.slice(term..term + 1));
            let height: f64 = exponents.iter().zip(&slopes).map(|(&e, slope)| e as f64 * slope).sum();
            height / (degree as u64 - exponents[var]) as f64
        };
        slopes[var] = (1..minimal.len()).map(slope).fold(0.0, f64::max);
        total += 2.0 * (degree - 1) as f64 * slopes[var];
    }
    total.ceil() as u32
}

/// Polynomials over a field, in the variables of one problem.
pub struct Algebra<'a> {
    pub tower: &'a Tower,
    pub products: Graded<'a>,
    pub growth: &'a [u32],
    conductor: [Poly<Int>; 2],
}

impl<'a> Algebra<'a> {
    /// The tower is that of the constants, widened.
    pub fn new(tower: &'a Tower, constants: &'a Constants) -> Self {
        Self {
            tower,
            products: constants.tower.graded(constants.products.view(), &[1]),
            growth: &constants.growth,
            conductor: constants.conductor.each_ref().map(|poly| tower.adopt(&constants.tower, poly.view())),
        }
    }

    /// `a` times the conductor, unless that is one.
    pub fn times_conductor(&self, a: View<'_, Int>) -> Option<Poly<Int>> {
        let conductor = self.conductor[0].view();
        (!conductor.is_constant()).then(|| self.tower.mul(a, conductor))
    }

    /// The primitive part of `a` over the conductor.
    pub fn over_conductor(&self, a: View<'_, Int>) -> Poly<Int> {
        self.tower.primitive(self.tower.mul(a, self.conductor[1].view()))
    }

    /// A vector with an entry for each of our axes as one for those of the products.
    pub fn for_products(&self, first: u64, entries: &[u64]) -> Vec<u64> {
        [&[first], &entries[self.tower.vars..]].concat()
    }

    /// The field modulo the prime of this index and at a point, and the point modulo that prime.
    pub fn modulo(&self, prime: usize, point: &[Int]) -> (Residues, Vec<u64>) {
        let field = Zn::from(fourier_prime(prime).modulus());
        let point: Vec<_> = point.iter().map(|coordinate| field.int(coordinate)).collect();
        let products = self.products.image(&field, &self.for_products(1, &point));
        (Residues::new(field, &self.tower.degrees, products), point)
    }
}
