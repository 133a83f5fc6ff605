//! The operations of this folder, against terms held as plain exponent vectors.

use super::Geobucket;
use crate::mpoly::prelude::*;
use crate::runtime::{catch, limits};

/// Runs `check` in many rings, each time with a source of polynomials of mixed sizes and widths.
pub(super) fn in_many_rings<R: Ring>(
    ring: R,
    check: impl Fn(&PolyRing<R>, &mut dyn FnMut() -> Poly<R::Elem>),
) {
    let mut rng = Rng::new(5);
    for round in 0..300 {
        let kind = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex][round % 3];
        let polys = PolyRing::new(ring.clone(), kind, [1, 2, 3, 9, 30][rng.index(5)]);
        check(&polys, &mut || {
            let degree = [1, 2, 3, 127, 128, 1 << 31, u64::MAX - 1][rng.index(7)];
            let terms = [0, 1, 2, 7, 70][rng.index(5)];
            let mut a = polys.sample(&mut rng, terms, degree);
            let bits = a.bits + [0, 0, 9, 70][rng.index(4)];
            polys.repack(&mut a, polys.order.round_bits(bits));
            a
        });
    }
}

pub(super) fn unpacked<R: Ring>(polys: &PolyRing<R>, a: &Poly<R::Elem>) -> Vec<(R::Elem, Vec<Int>)> {
    a.view().terms().map(|(coeff, m)| (coeff.clone(), polys.layout(a.view()).unpack_ints(m))).collect()
}

/// Asserts that `a` is the canonical sum of the terms.
#[track_caller]
pub(super) fn assert_sum<R: Ring>(
    polys: &PolyRing<R>,
    a: &Poly<R::Elem>,
    terms: impl IntoIterator<Item = (R::Elem, Vec<Int>)>,
) {
    let mut expected = std::collections::BTreeMap::new();
    terms
        .into_iter()
        .for_each(|(c, exponents)| polys.ring.add_assign(expected.entry(exponents).or_default(), &c));
    expected.retain(|_, coeff| !polys.ring.is_zero(coeff));
    assert!(polys.is_canonical(a.view()));
    assert_eq!(expected, unpacked(polys, a).into_iter().map(|(c, exponents)| (exponents, c)).collect());
}

fn check_sums<R: Ring>(polys: &PolyRing<R>, next: &mut dyn FnMut() -> Poly<R::Elem>) {
    let (a, b) = (next(), next());
    let both = |b: &Poly<R::Elem>| [unpacked(polys, &a), unpacked(polys, b)].concat();
    let mut sum = polys.add(a.view(), b.view());
    assert_sum(polys, &sum, both(&b));
    assert_sum(polys, &polys.sub(a.view(), b.view()), both(&polys.neg(b.view())));
    assert_sum(polys, &polys.sub(sum.view(), b.view()), unpacked(polys, &a));
    polys.sub_assign(&mut sum, b.view());
    assert_sum(polys, &sum, unpacked(polys, &a));
    polys.add_assign(&mut sum, b.view());
    assert_sum(polys, &sum, both(&b));

    let (mut bucket, mut terms) = (Geobucket::default(), Vec::new());
    for part in [next(), next(), next(), polys.neg(a.view()), a] {
        terms.extend(unpacked(polys, &part));
        bucket.add(polys, part);
    }
    assert_sum(polys, &bucket.drain(polys), terms);
}

#[test]
fn sums_hold_the_terms_of_both() {
    in_many_rings(Integers, check_sums);
    in_many_rings(Zn::new(6), check_sums);
}

#[test]
fn sums_under_a_limit_are_the_same() {
    limits::set_time_limit(Some(std::time::Duration::MAX));
    catch(|| in_many_rings(Integers, check_sums)).unwrap();
}

#[test]
fn degrees_are_the_greatest_exponents() {
    in_many_rings(Zn::new(7), |polys, next| {
        let a = next();
        let greatest = |of: &dyn Fn(&[Int]) -> Int| {
            unpacked(polys, &a).iter().map(|t| of(&t.1)).max().unwrap_or((-1).into())
        };
        for (var, degree) in polys.degrees_int(a.view()).into_iter().enumerate() {
            assert_eq!(degree, greatest(&|exponents| exponents[var].clone()));
            assert_eq!(degree, polys.degree_int(a.view(), var));
            assert_eq!(polys.degrees(a.view())[var], degree.to_u64().unwrap_or(0));
            assert_eq!(polys.used_vars(a.view()).contains(&var), degree.signum() > 0);
        }
        assert_eq!(
            polys.total_degree(a.view()),
            greatest(&|all| all.iter().fold(Int::ZERO, |sum, e| sum + e))
        );
    });
}

#[test]
fn monomials_multiply_and_divide() {
    in_many_rings(Integers, |polys, next| {
        let (a, b) = (next(), next());
        let Some((_, shift)) = unpacked(polys, &b).pop() else { return };
        let monomial = b.view().slice(b.len() - 1..b.len());
        let product = polys.mul_monomial(a.view(), monomial);
        let shifted = |(c, all): (Int, Vec<Int>)| (c, all.iter().zip(&shift).map(|(e, s)| e + s).collect());
        assert_sum(polys, &product, unpacked(polys, &a).into_iter().map(shifted));
        assert_sum(polys, &polys.div_monomial(product.view(), monomial).unwrap(), unpacked(polys, &a));
        let bare = polys.div_monomial(product.view(), polys.monomial_content(product.view()).view()).unwrap();
        assert!(
            a.is_empty()
                || (0..polys.nvars())
                    .all(|v| polys.div_monomial(bare.view(), polys.generator(v).view()).is_none())
        );
    });
}

#[test]
fn derivatives_undo_integrals() {
    in_many_rings(Integers, |polys, next| {
        let (a, var) = (next(), polys.nvars() / 2);
        let (scale, integral) = polys.integral(a.view(), var);
        assert!(a.is_empty() || Int::content(&integral.coeffs).gcd(&scale).is_one());
        assert_sum(
            polys,
            &polys.derivative(integral.view(), var),
            unpacked(polys, &polys.scale(a.view(), &scale)),
        );
    });
}

#[test]
fn the_univariate_view_keeps_every_term() {
    in_many_rings(Zn::new(101), |polys, next| {
        let (a, var) = (next(), polys.nvars() / 2);
        let parts = polys.to_univariate(a.view(), var);
        assert!(parts.is_sorted_by(|x, y| x.0 > y.0));
        for (exponent, part) in &parts {
            assert!(polys.degree_int(part.view(), var).is_zero());
            assert_sum(
                polys,
                part,
                unpacked(polys, &polys.coefficient(a.view(), &[(var, exponent.to_u64().unwrap())])),
            );
        }
        let joined = polys.join_univariate(parts.iter().map(|(e, part)| (e.clone(), part.view())), var);
        assert_sum(polys, &joined, unpacked(polys, &a));
        for value in [0, 1, 17] {
            let terms = unpacked(polys, &a).into_iter().map(|(c, mut exponents)| {
                (
                    polys.ring.mul(&c, &polys.ring.pow_int(&value, &std::mem::take(&mut exponents[var]))),
                    exponents,
                )
            });
            assert_sum(polys, &polys.evaluate_one(a.view(), var, &value), terms);
        }
    });
}
