//! Unreduced sums of products, for the forms whose sums have no limit on their terms.

use std::sync::Arc;

use super::{Form, Gf};
use crate::kernel::packed::{Carryless, DigitModulus, Digits, Packed, SmallPrime};
use crate::ring::Accumulate;
use crate::ring::accumulate::{Accumulator, Plain, Sizes, Sums, Table};

impl Accumulate for Gf {
    fn sums(&self, _: &Sizes) -> Box<dyn Sums<u64>> {
        match &self.0.form {
            Form::Bits(modulus) => Table::boxed(Unreduced(Carryless(*modulus)), 1.5, u64::MAX),
            Form::Digits(modulus) if modulus.tail.len() == 2 => self.digit_sums::<2>(modulus),
            Form::Digits(modulus) if modulus.tail.len() == 3 => self.digit_sums::<3>(modulus),
            Form::Digits(modulus) if modulus.tail.len() == 4 => self.digit_sums::<4>(modulus),
            Form::Table(table) => Table::boxed(Logarithms(table.clone()), 4.0, u64::MAX),
            _ => Table::boxed(Plain(self.clone()), 30.0, u64::MAX),
        }
    }

    /// Kronecker's substitution goes on into the prime field.
    fn image_count(&self, sizes: &Sizes, points: Option<usize>) -> Option<usize> {
        let has_digits = points.is_none() && matches!(self.0.form, Form::Digits(_));
        has_digits
            .then(|| Some((self.prime_field().image_count(sizes, None)? + 1) * (2 * self.0.degree - 1)))?
    }
}

impl Gf {
    fn digit_sums<const N: usize>(&self, modulus: &DigitModulus) -> Box<dyn Sums<u64>>
    where
        [u128; N]: Default,
    {
        let field = Digits::<_, N>::new(SmallPrime::new(self.prime_field().modulus()), modulus);
        Table::boxed(Unreduced(field), 0.7 * (N * N) as f64, u64::MAX)
    }
}

/// Zech's logarithms are always reduced.
struct Logarithms(Arc<super::Table>);

impl Accumulator for Logarithms {
    type Elem = u64;
    type Factor = u64;
    type Sum = u64;

    fn factor(&self, value: &u64) -> u64 {
        *value
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        let field = self.0.zech();
        *sum = field.add_product(*sum, *a, *b);
    }

    fn negated(&self, value: &u64) -> u64 {
        self.0.zech().sub(0, *value)
    }

    fn finish(&self, sum: u64) -> u64 {
        sum
    }
}

struct Unreduced<P>(P);

impl<P: Packed<Sum: Default>> Accumulator for Unreduced<P> {
    type Elem = u64;
    type Factor = P::Vector;
    type Sum = P::Sum;

    #[inline(always)]
    fn factor(&self, value: &u64) -> P::Vector {
        self.0.splat(*value)
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut P::Sum, a: &P::Vector, b: &P::Vector) {
        *sum = self.0.add_product(*sum, *a, *b);
    }

    fn negated(&self, value: &u64) -> P::Sum {
        let field = self.0;
        field.add_product(field.empty_sum(), field.sub(field.splat(0), field.splat(*value)), field.splat(1))
    }

    #[inline(always)]
    fn finish(&self, sum: P::Sum) -> u64 {
        self.0.first(self.0.reduce_sum(sum))
    }
}

#[test]
fn tables_agree_with_plain_arithmetic() {
    use crate::ring::{Ring, accumulate::Product};
    let mut rng = crate::runtime::Rng::new(29);
    for (p, degree) in [(2, 8), (2, 64), ((1 << 32) - 5, 2), (32003, 3), (65521, 4), (3, 4), (3, 23)] {
        let field = Gf::with_degree(p, degree).unwrap();
        let values: Vec<u64> = (0..1000).map(|_| field.sample(&mut rng)).collect();
        let mut table = field.sums(&Sizes { factors: [0; 2], typical: 0, terms: 500, subtracted: 0 });
        table.grow(1);
        table.push_factors(&values);
        table.subtract(&[0], &values[..1]);
        table.add_products(&(0..500).map(|i| Product { cell: 0, factors: [i, 500 + i] }).collect::<Vec<_>>());
        let (mut taken, (a, b)) = (Vec::new(), values.split_at(500));
        table.take(&[0], &mut taken);
        assert_eq!(field.sum_products(a.iter().zip(b)), field.dot(a, b));
        assert_eq!(taken, [field.sub(&field.dot(a, b), &values[0])]);
    }
}
