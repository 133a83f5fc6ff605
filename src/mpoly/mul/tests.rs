//! Each product against the sum of all products of terms.

use std::sync::Arc;

use super::Method;
use crate::monomial::{Block, Order};
use crate::mpoly::prelude::*;

/// Calls a generic function on Z and on moduli of every size.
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

/// One of the plain orders, or now and then two blocks with weights.
fn random_order(rng: &mut Rng, nvars: usize) -> Order {
    let (first, heaviest) = if rng.below(5) == 0 { (rng.index(nvars + 1), 2) } else { (0, 1) };
    let block = |len| Block {
        kind: [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex][rng.index(3)],
        weights: (0..len).map(|_| 1 + rng.below(heaviest)).collect(),
    };
    Order::from_blocks(&[first, nvars - first].map(block)[usize::from(first == 0)..])
}

/// A polynomial ring, and two polynomials of one random shape: dense or scattered, with strides,
/// shifts and unused variables, and with coefficients of one size or of many.
pub fn operands<R: Coefficients>(ring: &R, rng: &mut Rng, terms: usize) -> (PolyRing<R>, [Poly<R::Elem>; 2]) {
    let nvars = [0, 1, 2, 2, 3, 3, 4, 5, 9, 30][rng.index(10)];
    let polys = PolyRing { ring: ring.clone(), order: Arc::new(random_order(rng, nvars)) };
    let is_homogeneous = nvars > 1 && rng.below(5) == 0;
    let degree = [1, 2, 4, 4, 9, 9, 70, 1 << 20, 1 << 62][rng.index(9)];
    let strides: Vec<Int> = (0..nvars)
        .map(|_| [0, 1, 1, 1, 1, 1, 1, 1, 1, 3, 3, 1i64 << (rng.below(2) * 62)][rng.index(12)].into())
        .collect();
    let operands = [(); 2].map(|()| {
        let (shift, bits) = (Int::from(rng.below(2) * 5), [0, 3, 20, 30, 55, 62, 90, 300, 700][rng.index(9)]);
        let mut operand = Poly::default();
        for _ in 0..rng.index(terms + 1) {
            let mut exponents: Vec<Int> =
                strides.iter().map(|s| s * &rng.below(degree + 1).into() + &shift).collect();
            if is_homogeneous {
                let most =
                    strides.iter().fold(Int::ZERO, |sum, stride| sum + &(stride * &degree.into()) + &shift);
                exponents[nvars - 1] = exponents[..nvars - 1].iter().fold(most, |rest, e| rest - e);
            }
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

/// Operands that take several windows, pieces and tasks.
pub fn large_operands<R: Coefficients>(
    ring: &R,
    rng: &mut Rng,
) -> impl Iterator<Item = (PolyRing<R>, [Poly<R::Elem>; 2])> {
    use BlockKind::{DegLex, DegRevLex, Lex};
    let shapes = [
        (Lex, 4, 9, [700, 700]),
        (DegRevLex, 8, 20, [300, 400]),
        (DegLex, 30, 1, [12, 6000]),
        (Lex, 3, 8, [2000, 2000]),
    ];
    shapes.into_iter().map(|(kind, nvars, degree, terms)| {
        let polys = PolyRing::new(ring.clone(), kind, nvars);
        let operands = terms
            .map(|terms| polys.random(rng, terms, degree, |rng| ring.int(&(rng.word() as i64 >> 20).into())));
        (polys, operands)
    })
}

/// Checks the table's choice and every method that does not decline, and counts those.
fn check_methods<R: Coefficients>(
    polys: &PolyRing<R>,
    [a, b]: [View<'_, R::Elem>; 2],
    expected: &Poly<R::Elem>,
    accepted: &mut [usize],
) {
    assert_same(polys, &polys.mul(a, b), expected);
    for (&method, count) in Method::ALL.iter().zip(accepted) {
        let product = polys.mul_by(a, b, &[method]).inspect(|product| assert_same(polys, product, expected));
        *count += usize::from(product.is_some_and(|product| product.len() > 1));
    }
}

#[test]
fn every_method_gives_the_product() {
    fn check<R: Coefficients>(ring: R) {
        let (mut rng, mut accepted) = (Rng::new(1), [0; Method::ALL.len()]);
        for round in 0..150 {
            let (polys, [a, b]) = operands(&ring, &mut rng, [3, 12, 60][round % 3]);
            let (a, b) = (a.view(), if round % 5 == 0 { a.view() } else { b.view() });
            check_methods(&polys, [a, b], &plain_product(&polys, a, b), &mut accepted);
        }
        // Terms and lines are rare among these.
        assert!(accepted[0] > 0 && accepted[2..].iter().all(|&count| count >= 10), "{accepted:?}");
    }
    for_rings!(check);
    check(Zn::new(12));
}

#[test]
fn long_products_agree_on_any_number_of_threads() {
    fn check<R: Coefficients>(ring: R) {
        for (polys, [a, b]) in large_operands(&ring, &mut Rng::new(9)) {
            let expected = polys.mul_by(a.view(), b.view(), &[Method::Heap]).unwrap();
            for count in [1, 3] {
                threads::set_count(count);
                assert_same(&polys, &polys.mul_heap_threaded(a.view(), b.view()), &expected);
                check_methods(&polys, [a.view(), b.view()], &expected, &mut [0; Method::ALL.len()]);
            }
        }
    }
    check(Integers);
    check(Zn::new(3));
}

#[test]
fn lines_of_monomials_multiply_as_sequences() {
    fn check<R: Coefficients>(ring: R) {
        let (mut rng, mut accepted) = (Rng::new(9), 0);
        for round in 0..200 {
            let polys = PolyRing { ring: ring.clone(), order: Arc::new(random_order(&mut rng, 3)) };
            let direction = [1 + rng.below(2) as i64, rng.below(3) as i64 - 1, rng.below(3) as i64 - 1];
            let [a, b] = [(); 2].map(|()| {
                let mut powers: Vec<i64> = (0..20).filter(|_| round % 2 == 0 || rng.below(4) > 0).collect();
                powers.truncate(8 + rng.index(12));
                // Now and then one term is off the line.
                let stray = rng.below(100) as i64;
                polys.polynomial(powers.into_iter().map(|k| {
                    let [x, y, z] = direction.map(|step| (20 + k * step) as u64);
                    (ring.add(&ring.sample(&mut rng), &ring.one()), [x - 20, y, z + u64::from(k == stray)])
                }))
            });
            let expected = plain_product(&polys, a.view(), b.view());
            assert!(polys.equal(polys.mul(a.view(), b.view()).view(), expected.view()));
            let product = polys.mul_by(a.view(), b.view(), &[Method::Line]);
            accepted +=
                usize::from(product.inspect(|product| assert_same(&polys, product, &expected)).is_some());
        }
        assert!(accepted > 20);
    }
    for_rings!(check);
}

#[test]
fn long_coefficients_need_no_thousands_of_primes() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 2);
    let [a, b] = ["3^60000*(x1+x2+1)^4+1", "5^60000*(x1+x2+2)^4+1"]
        .map(|text| polys.parse(text, crate::mpoly::text::Names::Numbered).unwrap());
    let expected = polys.mul_by(a.view(), b.view(), &[Method::Heap]).unwrap();
    // Their weights alone would take 90 MB.
    crate::runtime::limits::set_memory_limit(Some(1 << 26));
    assert_same(&polys, &crate::runtime::catch(|| polys.mul(a.view(), b.view())).unwrap(), &expected);
}
