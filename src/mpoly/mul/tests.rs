//! Each product against the sum of all products of terms.

use crate::monomial::BlockKind;
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::{Coefficients, Int, Integers, Zn};
use crate::runtime::Rng;

/// Calls a generic function on Z and on moduli of every size, composite ones among them.
macro_rules! for_rings {
    ($check:ident) => {{
        $check($crate::ring::Integers);
        for n in [2, 32003, (1 << 31) - 1, (1 << 50) - 27, u64::MAX - 58] {
            $check($crate::ring::Zn::new(n));
        }
    }};
}
pub(crate) use for_rings;

/// The product by its definition.
pub fn plain_product<R: Coefficients>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    b: View<'_, R::Elem>,
) -> Poly<R::Elem> {
    let mut product = Poly::default();
    let unpacked: Vec<_> =
        b.terms().map(|(y, monomial)| (y, polys.layout(b).unpack_ints(monomial))).collect();
    for (x, monomial) in a.terms() {
        let left = polys.layout(a).unpack_ints(monomial);
        for (y, right) in &unpacked {
            let exponents: Vec<Int> = left.iter().zip(right).map(|(e, f)| e + f).collect();
            polys.push_term_int(&mut product, polys.ring.mul(x, y), &exponents);
        }
    }
    polys.canonicalise(&mut product);
    product
}

/// A polynomial ring, and two polynomials of one random shape: dense or scattered, with strides,
/// shifts and unused variables, and with coefficients of one size or of many.
pub fn operands<R: Coefficients>(ring: &R, rng: &mut Rng, terms: usize) -> (PolyRing<R>, [Poly<R::Elem>; 2]) {
    let kind = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex][rng.index(3)];
    let nvars = [0, 1, 2, 2, 3, 3, 4, 5, 9, 30][rng.index(10)];
    let polys = PolyRing::new(ring.clone(), kind, nvars);
    let degree = [1, 2, 4, 4, 9, 9, 70, 1 << 20, 1 << 62][rng.index(9)];
    let strides: Vec<Int> = (0..nvars)
        .map(|_| [0, 1, 1, 1, 1, 1, 1, 1, 1, 3, 3, 1i64 << (rng.below(2) * 62)][rng.index(12)].into())
        .collect();
    let operands = [(); 2].map(|()| {
        let (shift, bits) = (Int::from(rng.below(2) * 5), [0, 3, 20, 30, 55, 62, 90, 300, 700][rng.index(9)]);
        let mut operand = Poly::default();
        for _ in 0..rng.index(terms + 1) {
            let exponents: Vec<Int> =
                strides.iter().map(|s| s * &rng.below(degree + 1).into() + &shift).collect();
            let sized = ring.int(&(Int::random_bits(rng, bits + 1) - &(&Int::ONE << bits)));
            polys.push_term_int(&mut operand, if bits == 0 { ring.sample(rng) } else { sized }, &exponents);
        }
        polys.canonicalise(&mut operand);
        operand
    });
    (polys, operands)
}

#[track_caller]
pub fn assert_same<R: Coefficients>(polys: &PolyRing<R>, found: &Poly<R::Elem>, expected: &Poly<R::Elem>) {
    assert!(polys.is_canonical(found.view()), "{found:?} is not canonical");
    assert!(polys.equal(found.view(), expected.view()), "{found:?} is not {expected:?}");
}

#[test]
fn every_method_gives_the_product() {
    fn check<R: Coefficients>(ring: R) {
        let mut rng = Rng::new(1);
        for round in 0..240 {
            let (polys, [a, b]) = operands(&ring, &mut rng, [3, 12, 60][round % 3]);
            let (a, b) = (a.view(), b.view());
            let expected = plain_product(&polys, a, b);
            assert_same(&polys, &polys.mul(a, b), &expected);
            assert_same(&polys, &polys.mul_johnson(a, b), &expected);
        }
    }
    for_rings!(check);
    check(Zn::new(12));
    check(Integers);
}
