//! A fixed sequence of 50-bit primes `p` for which `p - 1` is a large power of two times small primes.
//!
//! Such a field has long transforms, fast root finding and cheap discrete logarithms.

use super::primes::is_prime;
use super::{Modulus, Reciprocal};
use crate::runtime::process::Lock;
use crate::runtime::{ErrorKind, checkpoint, raise};

/// The sequence runs through each of these families in turn: the power of two that divides
/// `p - 1`, and the largest prime that may. They hold dozens, thousands and millions of primes.
const FAMILIES: [(u32, u64); 3] = [(32, 23), (24, 127), (16, 251)];

/// The first family: `(p - 1) / 2^32`, and the least primitive root. Root finding searches as many
/// elements as the odd part of `p - 1`, so the smallest of those come first.
#[rustfmt::skip]
const TABLE: [(u32, u8); 182] = [
    (258048, 11), (153600, 11), (211968, 7), (252928, 3), (139776, 17), (143616, 5), (160512, 15),
    (183040, 6), (189696, 7), (195840, 7), (218880, 7), (229632, 5), (249600, 11), (131712, 5),
    (161920, 7), (163200, 11), (174720, 29), (176256, 5), (201600, 31), (255360, 61), (145728, 17),
    (158400, 7), (175168, 3), (178752, 5), (205632, 5), (212160, 22), (221760, 19), (235200, 13),
    (262080, 11), (146016, 15), (155232, 5), (164640, 11), (181792, 3), (196000, 6), (220000, 6),
    (228000, 7), (249696, 13), (253920, 13), (258720, 38), (140400, 7), (142800, 19), (146608, 3),
    (155952, 5), (159120, 22), (162288, 11), (174960, 17), (193200, 11), (198288, 13), (198352, 3),
    (206448, 26), (228528, 19), (230736, 5), (240240, 17), (244720, 6), (259920, 7), (261360, 13),
    (135240, 19), (142296, 15), (149688, 37), (152152, 5), (153000, 13), (157320, 17), (163800, 33),
    (178360, 3), (189336, 5), (194040, 13), (201096, 5), (207000, 7), (217672, 3), (238680, 7),
    (255000, 14), (132940, 7), (137500, 6), (151620, 33), (157500, 41), (161700, 17), (166212, 5),
    (168948, 7), (175500, 19), (182988, 14), (184548, 29), (193116, 5), (198900, 23), (204820, 6),
    (209916, 5), (212940, 43), (229900, 3), (231660, 37), (231868, 3), (234612, 5), (238260, 41),
    (243340, 3), (244188, 43), (248292, 10), (260260, 3), (260820, 33), (133722, 5), (133770, 22),
    (134550, 14), (139150, 3), (139230, 11), (145002, 5), (150282, 5), (150898, 3), (151470, 7),
    (151606, 5), (154350, 23), (155142, 5), (158950, 6), (165186, 5), (169290, 17), (173250, 13),
    (180642, 15), (184110, 13), (187110, 23), (188650, 12), (191590, 6), (191862, 10), (194350, 3),
    (198198, 37), (199410, 7), (199650, 7), (204490, 3), (206310, 11), (206550, 7), (211926, 14),
    (219006, 7), (221578, 3), (226746, 11), (228150, 19), (235950, 7), (242242, 5), (248430, 17),
    (251370, 23), (259210, 3), (261250, 6), (132651, 5), (135135, 34), (135375, 17), (140875, 3),
    (143325, 46), (144417, 5), (144495, 7), (144585, 41), (146965, 3), (147147, 5), (150765, 11),
    (151263, 31), (155925, 26), (162435, 23), (162925, 6), (165165, 38), (169575, 11), (171171, 5),
    (180625, 6), (180895, 3), (185895, 7), (185955, 13), (192375, 7), (193545, 19), (199927, 3),
    (202521, 10), (203643, 47), (205335, 14), (207207, 5), (208845, 19), (211185, 22), (214291, 3),
    (215061, 10), (215475, 11), (217503, 17), (219375, 29), (226347, 10), (229425, 29), (238875, 22),
    (245157, 5), (245245, 6), (249375, 11), (251505, 37), (252105, 11), (252655, 3), (261855, 19),
];

/// A prime between 2^49 and 2^50, with no prime above 251 in `p - 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FourierPrime {
    pub p: u64,
    /// A primitive root.
    pub generator: u64,
}

/// The prime at `index` in the sequence. No prime occurs twice.
#[inline]
pub fn fourier_prime(index: usize) -> FourierPrime {
    match TABLE.get(index) {
        Some(&(cofactor, generator)) => {
            FourierPrime { p: u64::from(cofactor) << 32 | 1, generator: generator.into() }
        }
        None => searched_prime(index - TABLE.len()),
    }
}

/// The whole sequence.
pub fn fourier_primes() -> impl Iterator<Item = FourierPrime> {
    (0..).map(fourier_prime)
}

impl FourierPrime {
    /// Each prime has more bits than this.
    pub const BITS: u64 = 49;
    /// This many primes come from a table, and have roots of unity of order 2^32.
    pub const TABULATED: usize = TABLE.len();

    #[inline]
    pub fn modulus(&self) -> Modulus {
        Modulus::new(self.p)
    }

    /// The primes in `p - 1`, increasing, with their exponents.
    pub fn group_factors(&self) -> Vec<(u64, u32)> {
        small_factors(self.p - 1, FAMILIES[2].1).0
    }

    fn with_least_generator(p: u64) -> Self {
        let (modulus, factors) = (Reciprocal::new(p), Self { p, generator: 0 }.group_factors());
        let generates = |&g: &u64| factors.iter().all(|&(q, _)| modulus.pow(g, (p - 1) / q) != 1);
        Self { p, generator: (2..p).find(generates).expect("a prime has a primitive root") }
    }
}

/// The prime powers in `n` of primes up to `bound`, and what is left of `n`.
pub fn small_factors(mut n: u64, bound: u64) -> (Vec<(u64, u32)>, u64) {
    let mut factors = Vec::new();
    for q in std::iter::once(2).chain((3..=bound).step_by(2)) {
        let mut exponent = 0;
        while n.is_multiple_of(q) {
            (n, exponent) = (n / q, exponent + 1);
        }
        if exponent > 0 {
            factors.push((q, exponent));
        }
        if q.saturating_mul(q) >= n {
            factors.extend((2..=bound).contains(&n).then(|| (std::mem::replace(&mut n, 1), 1)));
            break;
        }
    }
    (factors, n)
}

/// The primes of one family that no earlier family has, in decreasing order.
fn family(index: usize) -> impl Iterator<Item = FourierPrime> {
    let (twos, bound) = FAMILIES[index];
    let odd_primes: Vec<u64> = (3..=bound).filter(|&q| is_prime(q)).collect();
    // A number is smooth exactly when it divides a high power of the product of the small primes.
    let products: Vec<u64> = odd_primes.chunks(8).map(|chunk| chunk.iter().product()).collect();
    let is_smooth = move |&cofactor: &u64| {
        let odd = Reciprocal::new(cofactor >> cofactor.trailing_zeros());
        let product = products.iter().fold(odd.reduce(1), |product, &factor| odd.mul(factor, product));
        (0..5).fold(product, |x, _| odd.mul(x, x)) == 0
    };
    let is_new = move |&p: &u64| {
        let has = |&(twos, bound)| (p - 1).trailing_zeros() >= twos && small_factors(p - 1, bound).1 == 1;
        !FAMILIES[..index].iter().any(has)
    };
    let cofactors = (1 << (49 - twos)..1 << (50 - twos)).rev().filter(is_smooth);
    let primes = cofactors.map(move |cofactor| cofactor << twos | 1).filter(|&p| is_prime(p));
    primes.filter(is_new).map(FourierPrime::with_least_generator)
}

#[inline(never)]
fn searched_prime(index: usize) -> FourierPrime {
    type LaterPrimes = Box<dyn Iterator<Item = FourierPrime> + Send>;
    static FOUND: Lock<(Vec<FourierPrime>, Option<LaterPrimes>)> = Lock::new((Vec::new(), None));
    loop {
        checkpoint();
        let (found, search) = &mut *FOUND.lock();
        if let Some(&prime) = found.get(index) {
            return prime;
        }
        let search = search.get_or_insert_with(|| Box::new((1..FAMILIES.len()).flat_map(family)));
        found.push(search.next().unwrap_or_else(|| raise(ErrorKind::TooLarge, "too many primes are needed")));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_the_first_family() {
        let mut primes: Vec<_> = family(0).collect();
        primes.sort_by_key(|prime| (prime.p - 1) >> (prime.p - 1).trailing_zeros());
        assert!(primes.into_iter().eq(fourier_primes().take(TABLE.len())));
    }

    #[test]
    fn later_primes_are_new_and_smooth() {
        let mut seen = std::collections::HashSet::new();
        for prime in fourier_primes().take(200).chain(family(2).take(3)) {
            assert!(is_prime(prime.p) && prime.p >> FourierPrime::BITS == 1 && seen.insert(prime.p));
            assert_eq!(prime.group_factors().iter().map(|&(q, e)| q.pow(e)).product::<u64>(), prime.p - 1);
        }
    }
}
