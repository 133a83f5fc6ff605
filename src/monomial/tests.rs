use std::cmp::Ordering;

use super::*;
use crate::ring::Int;
use crate::runtime::Rng;

/// The order by its definition.
fn compare(kind: BlockKind, a: &[Int], b: &[Int]) -> Ordering {
    let degree = |e: &[Int]| e.iter().fold(Int::ZERO, |sum, e| sum + e);
    match kind {
        BlockKind::Lex => a.cmp(b),
        BlockKind::DegLex => degree(a).cmp(&degree(b)).then(a.cmp(b)),
        BlockKind::DegRevLex => degree(a).cmp(&degree(b)).then(b.iter().rev().cmp(a.iter().rev())),
    }
}

fn packed(layout: &Layout, exponents: &[Int]) -> Vec<u64> {
    let mut monomial = vec![0; layout.words()];
    layout.pack_ints(&mut monomial, exponents);
    monomial
}

#[test]
fn packed_arithmetic_matches_the_exponents() {
    let mut rng = Rng::new(7);
    for round in 0..3000 {
        let kind = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex][round % 3];
        let order = Order::new(kind, [0, 1, 2, 3, 8, 9, 30][rng.index(7)]);
        let size = [1, 6, 7, 15, 31, 62, 63, 64, 130][rng.index(9)];
        let [a, b]: [Vec<Int>; 2] =
            [(); 2].map(|()| (0..order.nvars()).map(|_| Int::random_bits(&mut rng, size)).collect());
        let sum: Vec<Int> = a.iter().zip(&b).map(|(a, b)| a + b).collect();
        let layout = order.layout(order.bits_for(order.value_bits_int(&sum)));
        let (x, y) = (packed(layout, &a), packed(layout, &b));
        assert_eq!(layout.unpack_ints(&x), a);
        assert_eq!(layout.cmp(&x, &y), compare(kind, &a, &b));
        assert_eq!(layout.value_bits(&x), order.value_bits_int(&a));

        let mut result = x.clone();
        layout.mul(&mut result, &x, &y);
        assert_eq!(result, packed(layout, &sum));
        assert!(!layout.overflows(&result));
        assert_eq!(layout.div(&mut result, &x, &y), a.iter().zip(&b).all(|(a, b)| a >= b));

        let (least, greatest) = layout.field_bounds(&[x.clone(), y].concat());
        for (var, (a, b)) in a.iter().zip(&b).enumerate() {
            assert_eq!(layout.exponent_int(&least, var), *a.min(b));
            assert_eq!(layout.exponent_int(&greatest, var), *a.max(b));
        }

        let wider = order.layout(order.round_bits(layout.bits() + rng.index(100)));
        assert_eq!(layout.repack(&x, wider), packed(wider, &a));
        assert_eq!(wider.repack(&packed(wider, &a), layout), x);
        if let Some(words) = a.iter().map(Int::to_u64).collect::<Option<Vec<_>>>() {
            layout.pack(&mut result, &words);
            assert_eq!((result, order.value_bits(&words)), (x, order.value_bits_int(&a)));
        }
    }
}

#[test]
fn an_earlier_block_decides_first() {
    let order = Order::from_blocks(&[
        Block { kind: BlockKind::DegLex, weights: vec![1, 3] },
        Block { kind: BlockKind::DegRevLex, weights: vec![1, 1] },
    ]);
    let layout = order.layout(8);
    let descending = [[0, 1, 0, 0], [2, 0, 9, 9], [0, 0, 2, 0], [0, 0, 1, 1], [0, 0, 1, 0]];
    let monomials = descending.map(|exponents| packed(layout, &exponents.map(Int::from)));
    assert!(monomials.is_sorted_by(|a, b| layout.cmp(a, b).is_gt()));
}

#[test]
fn threads_find_the_extremes_wherever_they_lie() {
    const MONOMIALS: usize = 200_001;
    crate::runtime::threads::set_count(3);
    let order = Order::new(BlockKind::Lex, 3);
    for bits in [32, 128] {
        let layout = order.layout(bits);
        let monomial = |exponents: [u64; 3]| packed(layout, &exponents.map(Int::from));
        let mut exps = monomial([5, 5, 5]).repeat(MONOMIALS);
        for (index, exponents) in [(1, [9, 1, 5]), (MONOMIALS / 2, [5, 8, 2]), (MONOMIALS - 1, [3, 5, 7])] {
            exps[index * layout.words()..][..layout.words()].copy_from_slice(&monomial(exponents));
        }
        assert_eq!(layout.field_bounds(&exps), (monomial([3, 1, 2]), monomial([9, 8, 7])));
    }
}
