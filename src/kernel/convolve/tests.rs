use super::*;
use crate::kernel::primes::fourier_prime;
use crate::kernel::simd::test_moduli;
use crate::runtime::{Rng, threads};

fn coefficient(m: &Modulus, a: &[u64], b: &[u64], k: usize) -> u64 {
    let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
    terms.fold(0, |sum, i| m.add(sum, m.mul(a[i], b[k - i])))
}

/// Random residues, or all near the largest.
fn residues(m: &Modulus, rng: &mut Rng, len: usize) -> Vec<u64> {
    let spread = if rng.below(3) == 0 { m.n.min(2) } else { m.n };
    (0..len).map(|_| m.n - 1 - rng.below(spread)).collect()
}

fn fourier_moduli() -> impl Iterator<Item = Modulus> {
    Level::available()
        .flat_map(|level| [fourier_prime(0).p, 998244353].map(|p| Modulus::with_level(p, level)))
}

#[test]
fn any_range_of_a_product_meets_the_definition() {
    let mut rng = Rng::new(11);
    for m in test_moduli().chain(fourier_moduli()) {
        for round in (0..60).step_by(if m.n % 1024 == 1 { 1 } else { 3 }) {
            let lens = [(); 2].map(|()| 1 + rng.index(round * round / 6 + 1));
            let [a, b] = lens.map(|len| residues(&m, &mut rng, len));
            let (b, full) = if round % 5 == 4 { (&a, 2 * a.len() - 1) } else { (&b, a.len() + b.len() - 1) };
            let ends = [rng.index(full), rng.index(full)];
            let range = if round % 2 == 0 { 0..full } else { ends[0].min(ends[1])..ends[0].max(ends[1]) + 1 };
            let shape = Shape::new(a.len(), b.len(), range.clone());
            let product = m.convolve(Sequence::Residues(&a), Sequence::Residues(b), &shape).into_vec();
            assert_eq!(product.len(), range.len());
            for (k, &c) in range.zip(&product).step_by(1 + full / 100) {
                assert_eq!(c, coefficient(&m, &a, b, k), "{m:?} {shape:?}");
            }
        }
    }
}

#[test]
fn sums_longer_than_their_capacity_are_right() {
    let mut rng = Rng::new(28);
    for m in test_moduli() {
        let [a, b] = [(); 2].map(|()| residues(&m, &mut rng, 5000));
        let product = schoolbook::product(&m, Sequence::Residues(&a), Sequence::Residues(&b), 4998..5001);
        assert!((4998..5001).map(|k| coefficient(&m, &a, &b, k)).eq(product), "{m:?}");
    }
}

#[test]
fn long_products_have_the_right_value_at_a_point() {
    let mut rng = Rng::new(12);
    for (m, count) in fourier_moduli().zip([1, 2].into_iter().cycle()) {
        threads::set_count(count);
        for lens in [[9000, 12_000], [16_385, 16_385], [700, 50_000], [40_000, 25_537]] {
            let ([a, b], x) = (lens.map(|len| residues(&m, &mut rng, len)), rng.below(m.n));
            let value = |f: &[u64]| f.iter().rfold(0, |sum, &c| m.add(m.mul(sum, x), c));
            for b in [&a, &b] {
                let shape = Shape::new(a.len(), b.len(), 0..a.len() + b.len() - 1);
                let product = m.convolve(Sequence::Residues(&a), Sequence::Residues(b), &shape);
                assert_eq!(value(&product), m.mul(value(&a), value(b)), "{m:?} {shape:?}");
            }
        }
    }
}

#[test]
fn words_are_reduced_as_they_are_read() {
    let mut rng = Rng::new(13);
    for m in [0, FourierPrime::TABULATED - 1].map(|index| fourier_prime(index).modulus()) {
        let edges = [0, 1, m.n, m.n - 1, 1 << 63, (1 << 63) - 1, u64::MAX, u64::MAX / m.n * m.n];
        let words: Vec<u64> = (0..5000).map(|_| rng.word()).chain(edges).collect();
        let (signed, mut read): (Vec<i64>, _) = (words.iter().map(|&x| x as i64).collect(), words.clone());
        Sequence::Words(&words).read(&m, 0, &mut read);
        assert!(read.iter().zip(&words).all(|(&r, &x)| r == x % m.n));
        Sequence::Signed(&signed).read(&m, 0, &mut read);
        assert!(read.iter().zip(&signed).all(|(&r, &x)| r == m.reduce_signed(x)));
    }
}
