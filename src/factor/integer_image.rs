//! The polynomial in `t` that an integer polynomial becomes at a point of small integers.

use super::image::Subject;
use crate::kernel::crt::Crt;
use crate::modular::{Law, MonomialTable};
use crate::mpoly::prelude::*;

/// With so many terms for each bit of a coefficient, a prime's tables and its share of the
/// remaindering cost less than its vector products save.
const TERMS_PER_BIT: u64 = 8;

/// Terms that repay bringing one prime's tables into the cache.
const CHUNK: usize = 1 << 15;

pub fn at(subject: &Subject<'_, Int>, point: &[Int]) -> Vec<Int> {
    let Subject { coeffs, exponents, .. } = *subject;
    let box_bits: u64 =
        point.iter().zip(&exponents.degrees).map(|(x, &degree)| x.bits() * u64::from(degree)).sum();
    let coeff_bits = Int::max_bits(coeffs) + u64::from(coeffs.len().ilog2()) + 1;
    if TERMS_PER_BIT.saturating_mul(box_bits + coeff_bits) > coeffs.len() as u64 {
        return by_integers(subject, point);
    }
    // In quarters of a bit, rounded up.
    let weights: Vec<_> = point.iter().map(|x| x.pow(4).bits() as i32).collect();
    let quarters = exponents.weighted_degrees(&weights).into_iter().max().unwrap_or(0) as u64;
    by_residues(subject, point, &Crt::for_bits(quarters.div_ceil(4) + coeff_bits))
}

fn by_integers(&Subject { coeffs, exponents, grading, .. }: &Subject<'_, Int>, point: &[Int]) -> Vec<Int> {
    let table = MonomialTable::new(&Integers, Law::Product, point, &exponents.degrees, coeffs.len() / 8);
    let (mut image, mut terms) =
        (memory::filled(grading.degree() + 1, Int::ZERO), coeffs.iter().zip(grading.groups()));
    table.for_each_block(&Integers, exponents, |_, monomials| {
        for (monomial, (coeff, group)) in monomials.iter().zip(&mut terms) {
            image[group].add_mul(monomial, coeff);
        }
    });
    image
}

fn by_residues(
    &Subject { coeffs, exponents, grading, .. }: &Subject<'_, Int>,
    point: &[Int],
    crt: &Crt,
) -> Vec<Int> {
    let table = |(&modulus, point): (_, Vec<u64>)| {
        let field = Zn::from(modulus);
        (field, MonomialTable::new(&field, Law::Product, &point, &exponents.degrees, coeffs.len()))
    };
    let tables: Vec<_> = crt.moduli().zip(crt.reduce(point)).map(table).collect();
    let share = coeffs.len().div_ceil(threads::shares(coeffs.len()));
    let sums = threads::map(coeffs.len().div_ceil(share), |index| {
        let mut sums: Vec<_> = tables.iter().map(|_| memory::filled(grading.degree() + 1, 0u128)).collect();
        let coeffs = &coeffs[index * share..coeffs.len().min((index + 1) * share)];
        for (first, chunk) in (index * share..).step_by(CHUNK).zip(coeffs.chunks(CHUNK)) {
            let part = exponents.part(first, chunk.len());
            for (((field, table), residues), sums) in tables.iter().zip(crt.reduce(chunk)).zip(&mut sums) {
                table.for_each_block(field, &part, |start, values| {
                    field.mul_pointwise(values, &residues[start..][..values.len()]);
                    let groups = grading.groups_from(first + start);
                    values.iter().zip(groups).for_each(|(&value, group)| sums[group] += u128::from(value));
                });
            }
        }
        sums
    });
    let total = |(prime, (field, _)): (usize, &(Zn, _))| -> Vec<u64> {
        let sum = |group: usize| sums.iter().map(|share| share[prime][group]).sum();
        memory::collect((0..grading.degree() + 1).map(|group| field.modulus().reduce_wide(sum(group))))
    };
    crt.combine(&tables.iter().enumerate().map(total).collect::<Vec<_>>())
}

#[test]
fn residues_agree_with_integers() {
    use crate::mpoly::graded::{Exponents, Grading};
    let polys = crate::mpoly::PolyRing::new(Integers, crate::monomial::BlockKind::Lex, 4);
    let mut rng = crate::runtime::Rng::new(3);
    let a = polys.random_below(&mut rng, 40_000, |_| 20, |rng| Integers.sample(rng));
    let exponents = Exponents::new(&polys.order, a.view(), &[0, 1, 2, 3]).unwrap();
    let grading = Grading::new(exponents.weighted_degrees(&[1, -2, 0, 3]), false);
    let subject =
        Subject { order: &polys.order, coeffs: &a.coeffs, exponents: &exponents, grading: &grading };
    let point = [2, -3, 1021, -7].map(Int::from);
    for count in [1, 3] {
        threads::set_count(count);
        assert_eq!(at(&subject, &point), by_integers(&subject, &point));
    }
}
