//! Squarefree factorization, one variable at a time: Yun's algorithm, or Musser's where a
//! multiplicity may reach the characteristic (section 8.1 of Schultz's paper).
//!
//! A variable's turn takes out the factors that depend on it separably and whose multiplicity is
//! not a multiple of the characteristic. What no turn takes has no derivative, and is a p-th power.

use super::Factorable;
use crate::mpoly::{Poly, PolyRing};
use crate::ring::Int;

/// Coprime squarefree factors of a normal polynomial that no term divides, with their multiplicities.
pub fn decompose<R: Factorable>(polys: &PolyRing<R>, mut a: Poly<R::Elem>) -> Vec<(Poly<R::Elem>, Int)> {
    let (mut factors, mut power, p) = (Vec::new(), Int::ONE, polys.ring.characteristic());
    while a.len() > 1 {
        for var in polys.used_vars(a.view()) {
            let derivative = polys.derivative(a.view(), var);
            if derivative.is_empty() {
                continue;
            }
            let [repeated, radical, rest] = polys.gcd_cofactors(a.view(), derivative.view());
            let parts;
            (parts, a) = if repeated.len() == 1 {
                (vec![(radical, 1)], repeated)
            } else if p.is_zero() || polys.degree_int(a.view(), var) < p {
                yun(polys, repeated, radical, rest, var)
            } else {
                musser(polys, repeated, radical)
            };
            factors
                .extend(parts.into_iter().map(|(part, multiplicity)| (part, &power * &multiplicity.into())));
        }
        if a.len() > 1 {
            let (shifts, strides) = (vec![Int::ZERO; polys.nvars()], vec![p.clone(); polys.nvars()]);
            a = polys.deflate(
                a.view().map(|coeff| polys.ring.frobenius_root(coeff)).view(),
                &shifts,
                &strides,
            );
            power *= &p;
        }
    }
    factors
}

/// The parts that a variable's turn takes, and what it leaves.
type Turn<E> = (Vec<(Poly<E>, u64)>, Poly<E>);

/// From `repeated = gcd(a, a')` and the cofactors of `a` and `a'`. It works on those alone, which are small.
fn yun<R: Factorable>(
    polys: &PolyRing<R>,
    repeated: Poly<R::Elem>,
    mut radical: Poly<R::Elem>,
    mut rest: Poly<R::Elem>,
    var: usize,
) -> Turn<R::Elem> {
    let (mut parts, mut multiplicity) = (Vec::new(), 1);
    while radical.len() > 1 {
        polys.sub_assign(&mut rest, polys.derivative(radical.view(), var).view());
        let part;
        [part, radical, rest] = polys.gcd_cofactors(radical.view(), rest.view());
        if part.len() > 1 {
            parts.push((part, multiplicity));
        }
        multiplicity += 1;
    }
    // What is left of `repeated` is free of the variable, so leading coefficients show it.
    let mut left = polys.leading_coefficient(repeated.view(), var);
    for (part, multiplicity) in &parts {
        let lead = polys.leading_coefficient(part.view(), var);
        left = polys.div_exact(left.view(), polys.pow(lead.view(), multiplicity - 1).view());
    }
    (parts, left)
}

fn musser<R: Factorable>(
    polys: &PolyRing<R>,
    mut repeated: Poly<R::Elem>,
    mut radical: Poly<R::Elem>,
) -> Turn<R::Elem> {
    let (mut parts, mut multiplicity) = (Vec::new(), 1);
    while radical.len() > 1 {
        let part;
        [radical, part, repeated] = polys.gcd_cofactors(radical.view(), repeated.view());
        if part.len() > 1 {
            parts.push((part, multiplicity));
        }
        multiplicity += 1;
    }
    (parts, repeated)
}
