use super::{Convolve, schoolbook};
use crate::kernel::simd::test_moduli;
use crate::ring::{Integers, Zn};
use crate::runtime::Rng;

/// Checks a ring's products, short and long, against the schoolbook method.
pub fn check_convolve<R: Convolve>(ring: &R) {
    let mut rng = Rng::new(16);
    // Minus one is the greatest residue, and gives the greatest sums.
    for a in (1..16).map(|len| vec![ring.neg(&ring.one()); len]) {
        assert_eq!(ring.convolve(&a, &a), schoolbook(ring, &a, &a, 0..2 * a.len() - 1));
    }
    for most in (1..40).step_by(3).chain([100, 300, 600]) {
        let lens = [most, 1 + rng.index(most)];
        let [a, b] = lens.map(|len| (0..len).map(|_| ring.sample(&mut rng)).collect::<Vec<_>>());
        let full = a.len() + b.len() - 1;
        let expected = schoolbook(ring, &a, &b, 0..full);
        for range in [0..full, 0..most, full / 3..full / 2, full / 2..full] {
            assert_eq!(ring.convolve_range(&a, &b, range.clone()), expected[range]);
        }
    }
}

#[test]
fn products_agree_with_the_schoolbook() {
    check_convolve(&Integers);
    test_moduli().for_each(|modulus| check_convolve(&Zn::from(modulus)));
}
