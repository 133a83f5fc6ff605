//! Every kind of table against the ring's own arithmetic, with values at the edge of its sizes.

use super::*;
use crate::kernel::products::Marks;
use crate::runtime::Rng;

/// Sums `rows[i] columns[j]` at `i + j`, less the given values, in each of the ways that a table can.
fn check<R: Accumulate>(ring: &R, sizes: &Sizes, rows: &[R::Elem], columns: &[R::Elem], given: &[R::Elem]) {
    let cells: Vec<u32> = (0..given.len() as u32).collect();
    let mut expected: Vec<R::Elem> = given.iter().map(|value| ring.neg(value)).collect();
    let mut products = Vec::new();
    for (i, j) in (0..rows.len()).flat_map(|i| (0..columns.len()).map(move |j| (i, j))) {
        ring.add_mul(&mut expected[i + j], &rows[i], &columns[j]);
        products.push(Product { cell: (i + j) as u32, factors: [i as u32, (rows.len() + j) as u32] });
    }
    let nonzero: Vec<_> = expected.iter().cloned().enumerate().filter(|(_, x)| !ring.is_zero(x)).collect();
    let (mut sums, mut marks) = (ring.sums(sizes), Marks::new(given.len()));
    sums.grow(given.len());
    sums.push_factors(rows);
    sums.push_factors(columns);
    let runs = [(0, rows.len()), (rows.len(), columns.len())]
        .map(|(first, len)| Run { first, offsets: &cells[..len] });

    let mut found = Vec::new();
    sums.subtract(&cells, given);
    sums.add_block(runs[0], runs[1], &mut []);
    sums.take(&cells, &mut found);
    assert_eq!(found, expected, "{sizes:?}");

    sums.subtract(&cells, given);
    sums.add_block(runs[1], runs[0], marks.open(0..given.len()));
    assert_eq!(std::iter::from_fn(|| sums.take_first_marked(&mut marks)).collect::<Vec<_>>(), nonzero);

    sums.subtract(&cells, given);
    sums.add_products(&products);
    assert_eq!(std::iter::from_fn(|| sums.take_first(0..given.len())).collect::<Vec<_>>(), nonzero);
}

#[test]
fn integer_tables_hold_all_that_they_promise() {
    let mut rng = Rng::new(1);
    for round in 0..1500 {
        let mut size =
            || [1 + rng.below(140), 1 + rng.below(270), 28 + rng.below(5), 1 + rng.below(900)][round % 4];
        let (factors, terms) = ([size(), size()], 1 + rng.index(8));
        let subtracted = factors[0] + factors[1];
        let sizes = Sizes { factors, typical: subtracted * rng.below(2), terms, subtracted };
        let room = Integers.sums(&sizes).profile().room.min(2000);
        let (extreme, negative) = (rng.below(2) == 0, rng.below(2) == 0);
        let mut values = |len: usize, bits: u64, negative: bool| -> Vec<Int> {
            let value = |_| match extreme {
                true => ((&Int::ONE << bits) - &Int::ONE) * &Int::from(if negative { -1 } else { 1 }),
                false => Int::random_bits(&mut rng, bits) - &Int::random_bits(&mut rng, bits),
            };
            (0..len).map(value).collect()
        };
        let (rows, columns) = (values(terms, room, negative), values(19, factors[1], false));
        let mut given = values(terms + 18, subtracted, !negative);
        if room == factors[0] {
            given[0] = &rows[0] * &columns[0];
        }
        check(&Integers, &sizes, &rows, &columns, &given);
    }
}

#[test]
fn residue_tables_do_not_overflow() {
    let mut rng = Rng::new(2);
    for (bits, terms) in (1..=64).flat_map(|bits| [1, 3, 4, 15].map(|terms| (bits, terms))) {
        let ring = Zn::new((u64::MAX >> (64 - bits)) - rng.below(2).min(bits - 1));
        let (top, sizes) =
            (ring.neg(&ring.one()), Sizes { factors: [0; 2], typical: 0, terms, subtracted: 0 });
        let given: Vec<u64> = (0..2 * terms - 1).map(|_| ring.sample(&mut rng)).collect();
        check(&ring, &sizes, &vec![top; terms], &vec![top; terms], &given);
        check(&ring, &sizes, &given[..terms], &given[terms - 1..], &given);
    }
}
