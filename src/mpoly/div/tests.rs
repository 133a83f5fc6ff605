//! Each division against the products that define it.

use crate::mpoly::mul::tests::{assert_same, for_rings, operands};
use crate::ring::Coefficients;
use crate::runtime::Rng;

#[test]
fn every_method_recovers_a_factor() {
    fn check<R: Coefficients>(ring: R) {
        let mut rng = Rng::new(2);
        for round in 0..240 {
            let (polys, [q, b]) = operands(&ring, &mut rng, [3, 12, 60][round % 3]);
            if b.is_empty() {
                continue;
            }
            let a = polys.mul_johnson(q.view(), b.view());
            let (a, b) = (a.view(), b.view());
            assert_same(&polys, &polys.div_exact(a, b), &q);
            assert_same(&polys, &polys.div(a, b), &q);
        }
    }
    for_rings!(check);
}
