//! Dumas's criterion, for polynomials `a x^n + b` where `a` and `b` are coprime and free of `x`.
//!
//! A prime that divides `a b` exactly `m` times has the valuation `m / n` at a root, up to its sign.
//! So the root's degree is a multiple of `n / gcd(n, m)`, and it is `n` if no prime number divides `n`
//! and every `m`. That holds in any characteristic.

use super::Factorable;
use crate::kernel::word;
use crate::mpoly::{PolyRing, View};

/// Whether the criterion applies to a polynomial that has no content in any variable.
pub fn proves_irreducible<R: Factorable>(polys: &PolyRing<R>, f: View<'_, R::Elem>, degrees: &[u64]) -> bool {
    degrees.iter().enumerate().any(|(var, &n)| {
        if n == 0 || polys.layout(f).column(f.exps, var).any(|exponent| exponent != 0 && exponent != n) {
            return false;
        }
        let mut powers = [n, 0].into_iter().flat_map(|exponent| {
            polys.factor_squarefree(polys.coefficient(f, &[(var, exponent)]).view()).factors
        });
        let mut common = n;
        powers.any(|(_, m)| {
            common = word::gcd(common, m.to_u64().expect("a multiplicity is at most a degree"));
            common == 1
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::BlockKind;
    use crate::mpoly::text::Notation;
    use crate::ring::{Integers, Zn};

    fn proves<R: Factorable + Notation>(ring: R, text: &str) -> bool {
        let polys = PolyRing::new(ring, BlockKind::DegLex, 4);
        let f = polys.expr(text);
        proves_irreducible(&polys, f.view(), &polys.degrees(f.view()))
    }

    #[test]
    fn the_multiplicities_decide() {
        for (text, expected) in [
            ("2*x1^4-2*x2^6*x4^4+2*x2^6*x3^4*x4^8+x3^4*x4^12-1", true),
            ("(x2+x3)^2*x1^6+(x2+1)^3*(x3+1)^6", true),
            ("(x2+x3)^2*x1^6-(x2+1)^4*(x3+1)^6", false),
            ("x1^4+4*(x2+x3)^4", false),
            ("x1^3+x1*(x2+x3)^2+(x2+x3)^3+1", false),
        ] {
            assert_eq!([proves(Integers, text), proves(Zn::new(101), text)], [expected; 2], "{text}");
        }
        assert!(proves(Zn::new(3), "x1^3+x2^3+x2+1"));
        assert!(!proves(Zn::new(3), "x1^3+x2^6+x2^3+1"));
    }
}
