//! Coordinates in finite fields, and the maps of one field into another.

use super::{Gf, Multiword, defining};
use crate::linalg;
use crate::ring::prelude::*;
use crate::upoly;

/// A finite ring with a basis over its prime ring. With a defining polynomial, that is the powers of its root.
pub trait Coordinates: FiniteField {
    /// All the coordinates, as least natural numbers.
    fn coordinates_of(&self, a: &Self::Elem) -> Vec<Int>;

    /// The element with these reduced coordinates. Missing ones are zero.
    fn with_coordinates(&self, coordinates: &[Int]) -> Self::Elem;
}

impl Coordinates for Zn {
    fn coordinates_of(&self, a: &u64) -> Vec<Int> {
        vec![(*a).into()]
    }

    fn with_coordinates(&self, coordinates: &[Int]) -> u64 {
        coordinates.first().map_or(0, |constant| self.int(constant))
    }
}

impl Coordinates for Gf {
    fn coordinates_of(&self, a: &u64) -> Vec<Int> {
        self.coordinates(*a).into_iter().map(Int::from).collect()
    }

    fn with_coordinates(&self, coordinates: &[Int]) -> u64 {
        self.element_by(|i| coordinates.get(i).and_then(Int::small).unwrap_or(0) as u64)
    }
}

impl Multiword {
    /// A field of `p^degree` elements, for a prime `p` and a degree from 2 on.
    pub fn with_degree(p: &Int, degree: usize) -> Self {
        let polynomial = match p.to_u64().map(Zn::new) {
            Some(base) => defining::sparse_irreducible(&base, degree),
            None => defining::sparse_irreducible(&Self::modulo(p), degree),
        };
        Self::extension(p, &polynomial)
    }
}

/// A field inside an extension `E`. It holds no copy of the smaller field, which may thus keep it.
#[derive(Debug)]
pub struct Embedding<E: Ring> {
    pub field: E,
    /// The images of the smaller field's basis.
    basis: Vec<E::Elem>,
    /// Coordinates that decide an element of the smaller field, each with what one there stands for.
    pivots: Vec<(usize, Vec<Int>)>,
}

impl<E: Coordinates> Embedding<E> {
    /// `small` is a prime field or has a defining polynomial, and its degree divides that of `field`.
    pub fn new<F: Coordinates>(small: &F, field: E) -> Self {
        let (degree, lift) =
            (small.degree(), |values: Vec<Int>| values.iter().map(|c| field.int(c)).collect::<Vec<_>>());
        let root = (degree > 1).then(|| {
            let power = small.pow(&small.with_coordinates(&[Int::ZERO, Int::ONE]), degree as u64);
            let defining = [lift(small.coordinates_of(&small.neg(&power))), vec![field.one()]].concat();
            upoly::distinct_roots(&field, &defining, &mut Rng::new(0))
                .expect("the polynomial splits")
                .swap_remove(0)
        });
        let basis = field.powers(&root.unwrap_or_default(), degree);
        let row = |(i, image)| {
            let unit = (0..degree).map(|j| if i == j { field.one() } else { field.zero() });
            lift(field.coordinates_of(image)).into_iter().chain(unit).collect()
        };
        let mut rows: Vec<Vec<_>> = basis.iter().enumerate().map(row).collect();
        let columns = linalg::row_reduce(&field, &mut rows);
        let meaning = |row: &Vec<_>| row[field.degree()..].iter().filter_map(|c| field.to_int(c)).collect();
        Self { pivots: columns.into_iter().zip(rows.iter().map(meaning)).collect(), basis, field }
    }

    pub fn embed<F: Coordinates>(&self, small: &F, a: &F::Elem) -> E::Elem {
        let coordinates: Vec<_> = small.coordinates_of(a).iter().map(|c| self.field.int(c)).collect();
        self.field.dot(&coordinates, &self.basis)
    }

    /// The element whose image is `b`, if there is one.
    pub fn project<F: Coordinates>(&self, small: &F, b: &E::Elem) -> Option<F::Elem> {
        let (given, mut coordinates) = (self.field.coordinates_of(b), vec![Int::ZERO; self.basis.len()]);
        for (column, meaning) in &self.pivots {
            coordinates.iter_mut().zip(meaning).for_each(|(sum, c)| sum.add_mul(c, &given[*column]));
        }
        let p = small.characteristic();
        coordinates.iter_mut().for_each(|c| *c = c.modulo(&p));
        Some(small.with_coordinates(&coordinates)).filter(|a| self.embed(small, a) == *b)
    }
}
