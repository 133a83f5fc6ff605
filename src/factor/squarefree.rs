//! Squarefree factorization, one variable at a time, by Yun's algorithm (section 8.1 of Schultz's paper).
//!
//! A variable's turn takes out the factors that depend on it separably, each as often as its
//! multiplicity modulo the characteristic says. What no turn takes has no derivative, and is a p-th
//! power. Its root gives the next digits of the multiplicities. So no GCD meets that power, which is
//! sparse where its quotients are not.

use super::lopsided::HIGH_DEGREE;
use super::{Factorable, Known, Part};
use crate::mpoly::prelude::*;

/// Coprime squarefree factors of a normal polynomial that no term divides, with their multiplicities.
pub fn decompose<R: Factorable>(polys: &PolyRing<R>, mut a: Poly<R::Elem>) -> Vec<(Poly<R::Elem>, Int)> {
    let (mut factors, mut power, p) = (Vec::new(), Int::ONE, polys.ring.characteristic());
    while a.len() > 1 {
        let (degrees, mut vars) = (polys.degrees(a.view()), polys.used_vars(a.view()));
        // A turn in a low degree may leave nothing of a high one.
        if degrees.iter().any(|&degree| degree >= HIGH_DEGREE) {
            vars.sort_by_key(|&var| degrees[var]);
        }
        for var in vars {
            let derivative = polys.derivative(a.view(), var);
            if derivative.is_empty() {
                continue;
            }
            let [repeated, radical, rest] = polys.gcd_cofactors(a.view(), derivative.view());
            let takes_all = || p.is_zero() || polys.degree_int(a.view(), var) < p;
            let parts;
            (parts, a) = match repeated.len() {
                1 => (vec![(radical, 1)], repeated),
                _ => yun(polys, [repeated, radical, rest], var, takes_all()),
            };
            for (mut part, digit) in parts {
                let multiplicity = &power * &digit.into();
                // Factors of the root may have had lower digits.
                for i in 0..if power.is_one() { 0 } else { factors.len() } {
                    let (earlier, lower): &mut (Poly<_>, Int) = &mut factors[i];
                    if let Some([common, first, second]) = polys.cancel(earlier.view(), part.view()) {
                        let sum = &*lower + &multiplicity;
                        (*earlier, part) = (first, second);
                        factors.push((common, sum));
                    }
                }
                factors.push((part, multiplicity));
            }
        }
        if a.len() > 1 {
            let (root, exponent) = frobenius_root(polys, a.view()).expect("it has no derivative");
            (a, power) = (root, power * &exponent);
        }
    }
    factors.retain(|(part, _)| part.len() > 1);
    factors
}

/// The same as parts of which so much is known.
pub fn parts<R: Factorable>(polys: &PolyRing<R>, a: View<'_, R::Elem>, known: Known) -> Vec<Part<R::Elem>> {
    let part = |(poly, multiplicity)| Part { poly, multiplicity, known };
    decompose(polys, a.to_poly()).into_iter().map(part).collect()
}

/// In characteristic `p`, the `q`-th root of a polynomial that no term divides, and `q`, which is
/// the greatest power of `p` that it can be, unless that is one.
pub fn frobenius_root<R: Factorable>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
) -> Option<(Poly<R::Elem>, Int)> {
    let ((shifts, strides), p) = (polys.deflation(a), polys.ring.characteristic());
    let stride = Int::content(&strides);
    let count = std::iter::successors(stride.checked_div(&p), |rest| rest.checked_div(&p)).count() as u64;
    (count > 0).then(|| {
        let roots = a.map(|coeff| (0..count).fold(coeff.clone(), |c, _| polys.ring.frobenius_root(&c)));
        (polys.deflate(roots.view(), &shifts, &vec![p.pow(count); polys.nvars()]), p.pow(count))
    })
}

/// The parts that a variable's turn takes, and what it leaves.
type Turn<E> = (Vec<(Poly<E>, u64)>, Poly<E>);

/// From `repeated = gcd(a, a')` and the cofactors of `a` and `a'`. It works on those alone, which are
/// small. The turn `takes_all` that depends on the variable if its degree is below the characteristic.
fn yun<R: Factorable>(
    polys: &PolyRing<R>,
    [repeated, mut radical, mut rest]: [Poly<R::Elem>; 3],
    var: usize,
    takes_all: bool,
) -> Turn<R::Elem> {
    let (mut parts, mut multiplicity) = (Vec::new(), 1);
    while radical.len() > 1 {
        checkpoint();
        polys.sub_assign(&mut rest, polys.derivative(radical.view(), var).view());
        let part;
        [part, radical, rest] = polys.gcd_cofactors(radical.view(), rest.view());
        if part.len() > 1 {
            parts.push((part, multiplicity));
        }
        multiplicity += 1;
    }
    // If what is left of `repeated` is free of the variable, leading coefficients show it.
    let shown =
        |a: View<'_, R::Elem>| if takes_all { polys.leading_coefficient(a, var) } else { a.to_poly() };
    let left =
        parts.iter().filter(|part| part.1 > 1).fold(shown(repeated.view()), |left, (part, multiplicity)| {
            polys.div_exact(left.view(), polys.pow(shown(part.view()).view(), multiplicity - 1).view())
        });
    (parts, left)
}
