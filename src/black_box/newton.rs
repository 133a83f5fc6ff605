//! Dense Newton interpolation, from the values on a whole grid (section 6.1 of Schultz's paper).

use super::{Interpolation, Skeleton};
use crate::grid::{Grid, Nodes, Shape};
use crate::mpoly::prelude::*;

/// The greatest degree in one variable. Its triangles of divided differences take half a gigabyte.
const MAX_DEGREE: u32 = 1 << 13;

impl<F: FiniteField> Interpolation<'_, '_, F> {
    /// The terms of the polynomial, unless a point is refused. The field has more elements than any degree.
    pub fn newton(&mut self, rng: &mut Rng) -> Option<(Skeleton, Vec<F::Elem>)> {
        let (field, degrees) = (&self.polys.ring, self.degrees);
        if degrees.iter().any(|&degree| degree > MAX_DEGREE) {
            raise(ErrorKind::TooLarge, "the degrees are too large for dense interpolation");
        }
        let degrees: Vec<_> = degrees.iter().map(|&degree| degree as usize).collect();
        let grid = Grid::new(Shape::new(&degrees, usize::MAX), 1);
        let nodes: Vec<_> =
            degrees.iter().map(|&d| Nodes::new(field, distinct_points(field, d + 1, rng))).collect();

        let (mut values, mut refused) = (memory::with_capacity(grid.size()), false);
        grid.shape().for_each(|indices| {
            if !refused {
                checkpoint();
                let point: Vec<_> =
                    nodes.iter().zip(indices).map(|(nodes, &i)| nodes.points()[i].clone()).collect();
                let value = (self.black_box)(field, &point);
                refused = value.is_none();
                values.extend(value);
            }
        });
        if refused {
            return None;
        }
        grid.interpolate(&nodes, &mut values);

        let (mut terms, mut coeffs) = (Vec::new(), values.iter());
        grid.shape().for_each(|exponents| {
            if coeffs.next().is_some_and(|coeff| !field.is_zero(coeff)) {
                terms.push(exponents.iter().map(|&exponent| exponent as u32).collect());
            }
        });
        values.retain(|coeff| !field.is_zero(coeff));
        Some((Skeleton { groups: vec![terms] }, values))
    }
}

/// Zero is among them only if the units are too few, since black boxes often refuse it.
fn distinct_points<F: FiniteField>(field: &F, count: usize, rng: &mut Rng) -> Vec<F::Elem> {
    let mut points = field.distinct_units(count - usize::from(field.order() == count.into()), rng);
    points.resize(count, field.zero());
    points
}
