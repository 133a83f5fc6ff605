//! The tables of a small field of odd characteristic.

use super::Gf;
use crate::kernel::packed::Zech;
use crate::kernel::primes::small_factors;
use crate::ring::{FiniteField, Ring};

/// A field's elements have a *number*, whose digits in base `p` are their coordinates.
#[derive(Debug)]
pub(super) struct Table {
    p: u64,
    degree: usize,
    zech: Vec<u16>,
    elements: Vec<u16>,
    numbers: Vec<u16>,
}

impl Table {
    /// The largest order. An element then fits 16 bits, and the table of sums the second-level cache.
    pub const MAX_ORDER: u64 = 1 << 16;
    const MAX_DEGREE: usize = 10;

    /// Tables with the coordinates of `field`.
    pub fn new(field: &Gf) -> Self {
        let (p, degree) = (field.p(), field.degree());
        let order = p.pow(degree as u32);
        let numbered = |number: u64| field.element(&digits(number, p, degree).collect::<Vec<_>>());
        let primes = small_factors(order - 1, order).0;
        let generates = |g: &u64| primes.iter().all(|&(q, _)| field.pow(g, (order - 1) / q) != 1);
        let generator = (p..order).map(numbered).find(generates).expect("the units are cyclic");

        // Multiplying by the generator is linear, so it is known from each half of a number.
        let half = p.pow(degree as u32 / 2);
        let image = |number: u64| {
            let coordinates = field.coordinates(field.mul(&numbered(number), &generator));
            std::array::from_fn::<u16, { Self::MAX_DEGREE }, _>(|i| {
                coordinates.get(i).map_or(0, |&c| c as u16)
            })
        };
        let lows: Vec<_> = (0..half).map(image).collect();
        let highs: Vec<_> = (0..order / half).map(|high| image(high * half)).collect();
        let (mut numbers, mut elements, mut number) =
            (vec![0; order as usize], vec![0; order as usize], 1u16);
        for element in 1..order as u16 {
            (numbers[element as usize], elements[number as usize]) = (number, element);
            let (low, high) =
                (&lows[(number % half as u16) as usize], &highs[(number / half as u16) as usize]);
            let sums = low.iter().zip(high).map(|(x, y)| (x + y).min((x + y).wrapping_sub(p as u16)));
            number = sums.rfold(0, |number, digit| number * p as u16 + digit);
        }
        let plus_one = |&number: &u16| {
            elements[(if (number + 1) % p as u16 == 0 { number + 1 - p as u16 } else { number + 1 }) as usize]
        };
        let zech = numbers[1..].iter().chain(&[1]).map(plus_one).collect();
        Self { p, degree, zech, elements, numbers }
    }

    #[inline(always)]
    pub fn zech(&self) -> Zech<'_> {
        Zech(&self.zech)
    }

    #[inline]
    pub fn element(&self, number: u64) -> u64 {
        self.elements[number as usize].into()
    }

    /// The number of a word that is an element.
    #[inline]
    pub fn number(&self, word: u64) -> Option<u64> {
        self.numbers.get(word as usize).map(|&number| number.into())
    }

    pub fn order(&self) -> u64 {
        self.elements.len() as u64
    }

    pub fn coordinates(&self, a: u64) -> impl Iterator<Item = u64> {
        digits(self.numbers[a as usize].into(), self.p, self.degree)
    }

    pub fn with_coordinates(&self, coordinates: impl DoubleEndedIterator<Item = u64>) -> u64 {
        self.element(coordinates.rfold(0, |number, digit| number * self.p + digit))
    }
}

fn digits(number: u64, p: u64, count: usize) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(number), move |rest| Some(rest / p)).map(move |rest| rest % p).take(count)
}
