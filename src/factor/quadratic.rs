//! Polynomials of degree two in some variable (sections 8.2.1 and 8.2.2 of Schultz's paper).
//!
//! With `q = a x`, a root of `a x^2 + b x + c` among the fractions of the coefficients is a root of
//! the monic `q^2 + b q + a c`, and so is a polynomial. Finding it takes the square root of the
//! discriminant, or in characteristic 2 goes term by term. A primitive quadratic with no root is
//! irreducible.

use super::{Factorable, Input, Known, Part, Split, split_of};
use crate::mpoly::prelude::*;

/// The fixed cost of one image and its lift, and their cost for each term, in products of two
/// terms. They are estimates, and matter only to within a factor of two.
const LIFT_CALL: f64 = 1000.0;
const LIFT_TERM: f64 = 16.0;

/// Where there is no root, its series may run on until it leaves the box of the degrees. So that box
/// must be this small, or its sides this short. Both are estimates.
const SMALL_BOX: f64 = 4096.0;
const LOW_DEGREE: u64 = 4;

/// Coprime factors of a normal polynomial that no term divides, if it suits this method.
pub fn split<R: Factorable>(input @ Input { degrees, .. }: &Input<'_, R>) -> Split<R::Elem> {
    let volume: f64 = degrees.iter().map(|&degree| degree as f64 + 1.0).product();
    let is_small = volume <= SMALL_BOX || degrees.iter().all(|&degree| degree <= LOW_DEGREE);
    if is_small { split_within(input, 0.0) } else { Err(Declined) }
}

/// The same for any degrees, which add `surcharge` to the cost of a lift.
pub fn split_within<R: Factorable>(input: &Input<'_, R>, surcharge: f64) -> Split<R::Elem> {
    split_of(split_in(input.polys, input.a, suitable_variable(input, surcharge).ok_or(Declined)?))
}

/// The variable of degree two with the cheapest discriminant, if that promises to beat a lift.
fn suitable_variable<R: Factorable>(input: &Input<'_, R>, surcharge: f64) -> Option<usize> {
    let Input { polys, a, degrees, .. } = *input;
    let rival = LIFT_CALL + LIFT_TERM * a.len() as f64 + surcharge;
    let cost = |var| {
        let mut lengths = [0.0; 3];
        polys.layout(a).column(a.exps, var).for_each(|exponent| lengths[exponent as usize] += 1.0);
        // The square root costs about as much as the square.
        2.0 * lengths[1] * lengths[1] + lengths[0] * lengths[2]
    };
    let costs = (0..degrees.len()).filter(|&var| degrees[var] == 2).map(|var| (var, cost(var)));
    costs.filter(|&(_, cost)| cost <= rival).min_by(|x, y| x.1.total_cmp(&y.1)).map(|(var, _)| var)
}

/// The content of `f` in `var`, and the irreducible factors of the rest.
fn split_in<R: Factorable>(polys: &PolyRing<R>, f: View<'_, R::Elem>, var: usize) -> Vec<Part<R::Elem>> {
    let [c, b, a] = [0, 1, 2].map(|exponent| polys.coefficient(f, &[(var, exponent)]));
    let content = polys.gcd_all([&a, &b, &c].map(Poly::view).into_iter().filter(|coeff| !coeff.is_empty()));
    if content.len() > 1 {
        let mut parts = split_in(polys, polys.div_exact(f, content.view()).view(), var);
        parts.push(Part::simple(content, Known::Nothing));
        return parts;
    }
    let Some(root) = polys.quadratic_root(b.view(), polys.mul(polys.neg(a.view()).view(), c.view()).view())
    else {
        return vec![Part::simple(f.to_poly(), Known::Irreducible)];
    };
    let [_, lead, root] = polys.gcd_cofactors(a.view(), root.view());
    let top = polys.mul_monomial(lead.view(), polys.generator(var).view());
    let first = polys.unit_normal(polys.sub(top.view(), root.view())).0;
    let second = polys.div_exact(f, first.view());
    if polys.equal(first.view(), second.view()) {
        return vec![Part { poly: first, multiplicity: 2.into(), known: Known::Irreducible }];
    }
    [first, second].map(|poly| Part::simple(poly, Known::Irreducible)).into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::BlockKind;
    use crate::mpoly::text::Notation;
    use crate::ring::{Int, Integers, Zn};

    /// Checks the parts, in `x1`, of a product of powers.
    fn check<R: Factorable + Notation>(ring: R, factors: &[(&str, u64)]) {
        let polys = PolyRing::new(ring, BlockKind::DegRevLex, 3);
        let parse = |text: &str| polys.unit_normal(polys.expr(text)).0;
        let product: Vec<_> = factors.iter().map(|(base, power)| format!("({base})^{power}")).collect();
        let parts = split_in(&polys, parse(&product.join("*")).view(), 0);
        assert_eq!(parts.len(), factors.len(), "{factors:?}");
        for &(base, power) in factors {
            let part =
                parts.iter().find(|part| polys.equal(part.poly.view(), parse(base).view())).expect(base);
            assert_eq!(part.multiplicity, Int::from(power));
            assert_eq!(part.known == Known::Irreducible, base.contains("x1"));
        }
    }

    #[test]
    fn roots_squares_contents_and_irreducibles_in_every_characteristic() {
        for factors in [
            &[("(x2+x3)*x1+x3^2+1", 1), ("x2*x1+x3", 1)][..],
            &[("5*x2*x1+x3+1", 2)],
            &[("5*x1-x2", 1), ("7*x1+x3", 1), ("x2^2-x3^2", 1)],
            &[("x2*x1^2+x3", 1), ("x2+1", 1)],
            &[("x1^2+x2*x1+x2*x3", 1)],
            &[("x1+x2^100000000000000000000", 1), ("x1*x3+x2+1", 1)],
        ] {
            check(Integers, factors);
            [2, 3, 32003, u64::MAX - 58].into_iter().for_each(|p| check(Zn::new(p), factors));
        }
        check(Integers, &[("2*x1+3*x2", 1), ("2*x1-3*x2", 1)]);
        check(Zn::new(2), &[("x1^2+x1*x2+x2^2", 1)]);
        check(Zn::new(3), &[("x1^2+x2^2", 1)]);
        check(Zn::new(5), &[("x1+2*x2", 1), ("x1+3*x2", 1)]);
    }

    #[test]
    fn only_cheap_discriminants_are_taken() {
        let polys = PolyRing::new(Integers, BlockKind::Lex, 4);
        let choice = |text| {
            let a = polys.expr(text);
            let degrees = polys.degrees(a.view());
            let input = &Input::of(&polys, &a, &degrees);
            suitable_variable(input, 0.0).filter(|_| !matches!(split(input), Err(Declined)))
        };
        assert_eq!(choice("(x1+(x3+x4+1)^3)*(x1+x3)+x2^2"), Some(1));
        assert_eq!(choice("x1^2-(x2*x3*x4)^1000*(x2^2+x2+x3+x4)"), None);
        assert_eq!(choice("x1^2+x1*((x2+1)*(x3+1)*(x4+1))^4+1"), None);
    }
}
