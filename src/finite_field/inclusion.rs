//! A field with too few points, inside one with enough whose elements still fit a word.

use std::sync::Arc;

use super::{Embedding, Gf};
use crate::ring::{FiniteField, Ring, Zn};

/// Up to this order, the images of all the elements take less time than a small GCD.
const TABLE_ORDER: u64 = 1 << 12;

/// A field inside a [`Gf`].
pub enum Inclusion<'a> {
    Prime(Gf),
    Extension(&'a Gf, Arc<Overfield>),
}

/// What a field keeps of one of its extensions.
#[derive(Debug)]
pub struct Overfield {
    embedding: Embedding<Gf>,
    /// For a small field, the image of each element, and the pairs of an image and its element in order.
    images: Vec<u64>,
    preimages: Vec<(u64, u64)>,
}

/// The orders to try, from the one that is wanted down to one above the field's own.
fn orders(wanted: u64, own: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(wanted), |order| Some(order / 2)).take_while(move |&order| order > own)
}

impl<'a> Inclusion<'a> {
    /// An extension with `order` elements, or as many as a word allows, unless the field has enough.
    pub fn of_prime_field(field: &Zn, order: u64) -> Option<Self> {
        let p = field.modulus().n;
        orders(order, p).find_map(|order| Gf::at_least(p, order)).map(Self::Prime)
    }

    /// The same for a field with a defining polynomial.
    pub fn of_extension(field: &'a Gf, order: u64) -> Option<Self> {
        let larger = orders(order, field.order().to_u64()?)
            .find_map(|order| Gf::containing(field.p(), field.degree(), order))?;
        let kept = || field.0.overfields.lock();
        let known = kept().iter().find(|known| known.embedding.field.degree() == larger.degree()).cloned();
        let overfield = known.unwrap_or_else(|| {
            let overfield = Arc::new(Overfield::new(field, larger));
            kept().push(overfield.clone());
            overfield
        });
        Some(Self::Extension(field, overfield))
    }

    /// The larger field.
    pub fn field(&self) -> &Gf {
        match self {
            Self::Prime(field) => field,
            Self::Extension(_, overfield) => &overfield.embedding.field,
        }
    }

    pub fn embed(&self, images: &mut [u64], values: &[u64]) {
        for (image, &value) in images.iter_mut().zip(values) {
            *image = match self {
                Self::Prime(field) => field.embed(value),
                Self::Extension(small, over) => match over.images.get(value as usize) {
                    Some(&image) => image,
                    None => over.embedding.embed(*small, &value),
                },
            };
        }
    }

    /// The elements that have these images, if there are any.
    pub fn project(&self, images: &[u64]) -> Option<Vec<u64>> {
        let mut values = crate::runtime::memory::with_capacity(images.len());
        for image in images {
            values.push(match self {
                Self::Prime(field) => field.project(*image)?,
                Self::Extension(small, over) if over.images.is_empty() => {
                    over.embedding.project(*small, image)?
                }
                Self::Extension(_, over) => {
                    over.preimages[over.preimages.binary_search_by_key(image, |pair| pair.0).ok()?].1
                }
            });
        }
        Some(values)
    }

    /// The automorphism that fixes just the smaller field.
    pub fn conjugate(&self, a: u64) -> u64 {
        match self {
            Self::Prime(field) => field.frobenius(a),
            Self::Extension(small, _) => self.field().pow_int(&a, &small.order()),
        }
    }
}

impl Overfield {
    fn new(small: &Gf, field: Gf) -> Self {
        let embedding = Embedding::new(small, field);
        // The elements of so small a field are the words below its order.
        let count = small.order().to_u64().filter(|&order| order <= TABLE_ORDER).unwrap_or(0);
        let images: Vec<_> = (0..count).map(|a| embedding.embed(small, &a)).collect();
        let mut preimages: Vec<_> = images.iter().copied().zip(0..).collect();
        preimages.sort_unstable();
        Self { embedding, images, preimages }
    }
}
