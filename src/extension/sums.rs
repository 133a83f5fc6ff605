//! Unreduced sums of products, for the forms whose sums have no limit on their terms.

use super::{Form, Gf};
use crate::kernel::packed::{Carryless, Digits, Packed, SmallPrime};
use crate::ring::accumulate::{Accumulator, Sizes, Sums, Table};
use crate::ring::{Accumulate, Ring};

impl Accumulate for Gf {
    #[inline]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let Form::Bits(modulus) = self.0.form else {
            return pairs.fold(0, |sum, (a, b)| self.add(&sum, &self.mul(a, b)));
        };
        let field = Carryless(modulus);
        field.reduce_sum(pairs.fold(0, |sum, (&a, &b)| field.add_product(sum, a, b)))
    }

    fn sums(&self, _: &Sizes) -> Box<dyn Sums<u64>> {
        match &self.0.form {
            Form::Bits(modulus) => Table::boxed(Unreduced(Carryless(*modulus)), 1.5, u64::MAX),
            Form::Digits(modulus) if modulus.tail.len() == 2 => {
                let field = Digits::<_, 2>::new(SmallPrime::new(self.prime_field().modulus()), modulus);
                Table::boxed(Unreduced(field), 3.0, u64::MAX)
            }
            _ => Table::boxed(self.clone(), 10.0, u64::MAX),
        }
    }
}

/// The other forms reduce as they go.
impl Accumulator for Gf {
    type Elem = u64;
    type Factor = u64;
    type Sum = u64;

    fn factor(&self, value: &u64) -> u64 {
        *value
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        self.add_mul(sum, a, b);
    }

    fn negated(&self, value: &u64) -> u64 {
        self.neg(value)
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
    use crate::ring::accumulate::Product;
    let mut rng = crate::runtime::Rng::new(29);
    for (p, degree) in [(2, 8), (2, 64), ((1 << 32) - 5, 2), (3, 4)] {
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
