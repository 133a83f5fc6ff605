//! What the Newton polytope says about the absolute factors of an irreducible polynomial (section
//! 9.1 of Schultz's paper).
//!
//! Conjugate factors have the same monomials, so the polytope of `m` of them is `m` times that of
//! one, and `m` divides every coordinate of every vertex.

use crate::mpoly::prelude::*;

/// A multiple of the number of absolute factors.
pub fn count_multiple<R: Ring>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Int {
    // The first and the last term of any face are vertices.
    let ends = |face: View<'_, R::Elem>| {
        Int::content(&[exponents(polys, face, 0), exponents(polys, face, face.len() - 1)].concat())
    };
    let mut multiple = ends(a).gcd(&Int::content(&polys.degrees_int(a)));
    for var in polys.used_vars(a) {
        if !multiple.is_one() {
            multiple = multiple.gcd(&ends(polys.leading_coefficient(a, var).view()));
        }
    }
    multiple
}

fn exponents<R: Ring>(polys: &PolyRing<R>, a: View<'_, R::Elem>, term: usize) -> Vec<Int> {
    polys.layout(a).unpack_ints(a.slice(term..term + 1).exps)
}

/// The `k` for which the leading monomial of `a` is the `k`-th power of that of `b`.
pub fn leading_ratio(polys: &PolyRing<Zn>, a: View<'_, u64>, b: View<'_, u64>) -> Option<usize> {
    let [a, b] = [a, b].map(|poly| exponents(polys, poly, 0));
    let ratio = Int::content(&a).checked_div(&Int::content(&b))?;
    a.iter().zip(&b).all(|(a, b)| *a == b * &ratio).then_some(ratio.to_u64()? as usize)
}

/// A polynomial whose polytope is a segment: a form in two coprime monomials `u` and `v` that are
/// not both powers to one exponent. Its absolute factors are `u - z v`, for the roots `z` of the form.
pub struct Segment {
    /// The exponents of `u` and `v`.
    ends: [Vec<Int>; 2],
    /// The power of `u` in each term.
    powers: Vec<Int>,
}

impl Segment {
    /// Recognises such a polynomial, if it has several terms and no monomial divides it.
    pub fn new<R: Ring>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Option<Self> {
        let ends = [0, a.len().checked_sub(2)? + 1].map(|term| exponents(polys, a, term));
        let degree = Int::content(ends.iter().flatten());
        let [u, v] = ends.map(|end| end.iter().map(|e| e.div_exact(&degree)).collect::<Vec<_>>());
        let are_coprime = u.iter().zip(&v).all(|(u, v)| u.is_zero() || v.is_zero());
        let var = u.iter().position(|e| !e.is_zero()).filter(|_| are_coprime)?;
        let power_of_u = |term| {
            let own = exponents(polys, a, term);
            let power = own[var].checked_div(&u[var])?;
            let expected = u.iter().zip(&v).map(|(u, v)| u * &power + &(v * &(&degree - &power)));
            expected.eq(own).then_some(power)
        };
        let powers = (0..a.len()).map(power_of_u).collect::<Option<_>>()?;
        Some(Self { ends: [u, v], powers })
    }

    /// Whether the form has degree one.
    pub fn is_linear(&self) -> bool {
        self.powers[0].is_one()
    }

    /// The coefficient of each power of `u`, from those of the terms.
    pub fn form<E: Clone + Default>(&self, coeffs: &[E]) -> Vec<E> {
        let index = |power: &Int| {
            power.small().unwrap_or_else(|| raise(ErrorKind::TooLarge, "the degrees are too large")) as usize
        };
        let mut form = memory::filled(index(&self.powers[0]) + 1, E::default());
        self.powers.iter().zip(coeffs).for_each(|(power, coeff)| form[index(power)] = coeff.clone());
        form
    }

    /// `u + v`.
    pub fn monomials<R: Ring>(&self, polys: &PolyRing<R>) -> Poly<R::Elem> {
        let mut sum = Poly::default();
        self.ends.iter().for_each(|end| polys.push_term_int(&mut sum, polys.ring.one(), end));
        sum
    }
}
