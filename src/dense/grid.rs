//! Evaluation and interpolation on a [`Shape`], after van der Hoeven and Schost's "Multi-point
//! evaluation in higher dimensions".
//!
//! With any exponents, a shape holds all smaller ones. So a triangular change of basis in one
//! variable acts on each line of the shape by itself, however short, and triangles of the same kind
//! in different variables commute. Evaluation is the change to Newton's basis in every variable,
//! and then the change to values in every variable; interpolation is the reverse.
//!
//! For each variable the lines are sorted by length and laid side by side in tiles, so that the
//! arithmetic runs in full vectors. A table of indices leads from each such layout to the next.

use std::borrow::Borrow;

use super::{Nodes, Shape, Step};
use crate::kernel::products::{TILE, Triangle};
use crate::ring::Field;
use crate::runtime::{ErrorKind, checkpoint, memory, raise, threads};

/// The rows of tiles in one task: some tens of microseconds of work.
const TASK_ROWS: usize = 1 << 11;

/// In a table, a place that no entry comes to.
const PADDING: u32 = u32::MAX;

/// The layout in which one variable is transformed.
struct Stage {
    var: usize,
    /// The rows in each tile.
    tiles: Vec<usize>,
    /// For each place, that of the same entry in the stage before. The first stage follows the last.
    sources: Vec<u32>,
}

/// What is needed to transform arrays of one shape. It serves for any field and any points.
///
/// An array has `width` entries for each exponent, next to each other: entry `k` of exponent number
/// `i` is at `i width + k`. They are separate polynomials, or the coefficients in one more variable.
pub struct Grid {
    shape: Shape,
    width: usize,
    stages: Vec<Stage>,
    /// For each place of the first stage, the index in the array.
    entry: Vec<u32>,
    /// For each index in the array, the place in the last stage.
    exit: Vec<u32>,
}

impl Grid {
    pub fn new(shape: Shape, width: usize) -> Self {
        if shape.size().saturating_mul(width) > Shape::MAX_LEN {
            raise(ErrorKind::TooLarge, "a dense array would have more than 2^31 entries");
        }
        let mut grid = Self { shape, width, stages: Vec::new(), entry: Vec::new(), exit: Vec::new() };
        for var in (0..grid.shape.degrees().len()).filter(|&var| grid.shape.degrees()[var] > 0 && width > 0) {
            let (tiles, places) = grid.lay_out(var);
            let mut sources = memory::filled(tiles.iter().sum::<usize>() * TILE, PADDING);
            if grid.stages.is_empty() {
                grid.entry = memory::filled(sources.len(), PADDING);
                places.iter().zip(0..).for_each(|(&place, index)| grid.entry[place as usize] = index);
            }
            places.iter().zip(&grid.exit).for_each(|(&place, &source)| sources[place as usize] = source);
            grid.stages.push(Stage { var, tiles, sources });
            grid.exit = places;
        }
        if let Some(stage) = grid.stages.first_mut() {
            for (source, &index) in stage.sources.iter_mut().zip(&grid.entry) {
                *source = grid.exit.get(index as usize).copied().unwrap_or(PADDING);
            }
        }
        grid
    }

    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The entries in an array.
    pub fn size(&self) -> usize {
        self.shape.size() * self.width
    }

    /// Replaces the coefficient of each `x^e` by the value where variable `v` is point `e[v]` of
    /// `nodes[v]`. Each variable needs more points than its degree.
    pub fn evaluate<F: Field>(&self, nodes: &[impl Borrow<Nodes<F>>], array: &mut [F::Elem]) {
        self.transform(nodes, &[Step::PowersToNewton, Step::NewtonToValues], array, &mut Default::default());
    }

    /// The inverse of [`Self::evaluate`].
    pub fn interpolate<F: Field>(&self, nodes: &[impl Borrow<Nodes<F>>], array: &mut [F::Elem]) {
        self.transform(nodes, &[Step::ValuesToNewton, Step::NewtonToPowers], array, &mut Default::default());
    }

    /// Makes each change of basis in turn, in all the variables. Calls may share their `scratch`.
    pub fn transform<F: Field>(
        &self,
        nodes: &[impl Borrow<Nodes<F>>],
        steps: &[Step],
        array: &mut [F::Elem],
        scratch: &mut [Vec<F::Elem>; 2],
    ) {
        assert!(array.len() == self.size() && nodes.len() == self.shape.degrees().len());
        let Some(room) = self.stages.iter().map(|stage| stage.sources.len()).max() else { return };
        for buffer in scratch.iter_mut().filter(|buffer| buffer.len() < room) {
            *buffer = memory::filled(room, F::Elem::default());
        }
        let [source, target] = scratch;
        // In a box all lines are whole: any two steps commute across variables.
        let rounds = steps.chunks(if self.shape.is_box() { steps.len().max(1) } else { 1 });
        for (index, (steps, stage)) in
            rounds.flat_map(|steps| self.stages.iter().map(move |s| (steps, s))).enumerate()
        {
            let nodes: &Nodes<F> = nodes[stage.var].borrow();
            assert!(nodes.points().len() > self.shape.degrees()[stage.var]);
            let matrices: Vec<_> = steps.iter().map(|&step| nodes.matrix(step)).collect();
            let (table, input) =
                if index == 0 { (&self.entry, &*array) } else { (&stage.sources, &source[..]) };
            run_stage(nodes.field(), &matrices, &stage.tiles, table, input, target);
            std::mem::swap(source, target);
        }
        if !steps.is_empty() {
            let tasks = array.chunks_mut(TASK_ROWS * TILE).zip(self.exit.chunks(TASK_ROWS * TILE));
            threads::for_each(tasks, |(array, table)| gather(array, table, source));
        }
    }

    /// The rows in each tile of a variable's layout, and the place there of each entry.
    ///
    /// A line's length falls as the sum of its other exponents grows. Among the entries with one such
    /// sum and one exponent of `var`, the array's order is that of their lines: so counting finds them.
    fn lay_out(&self, var: usize) -> (Vec<usize>, Vec<u32>) {
        let (shape, width) = (&self.shape, self.width);
        let (degree, is_last) = (shape.degrees()[var], var + 1 == shape.degrees().len());
        let mut others = shape.degrees().to_vec();
        others.remove(var);
        let mut first_line = lines_by_sum(&others, shape.total());
        let (mut lines, mut tiles, mut starts, mut places) = (0, Vec::new(), Vec::new(), 0);
        for (sum, first) in first_line.iter_mut().enumerate() {
            (*first, lines) = (lines, lines + *first * width);
            while tiles.len() * TILE < lines {
                tiles.push(degree.min(shape.total() - sum) + 1);
                starts.push(places);
                places += tiles[tiles.len() - 1] * TILE;
            }
        }
        if places >= PADDING as usize {
            raise(ErrorKind::TooLarge, "a dense array would have more than 2^31 entries");
        }
        let sums = first_line.len();
        let mut next_line = memory::collect((0..(degree + 1) * sums).map(|i| first_line[i % sums] as u32));
        let mut places = memory::with_capacity(self.size());
        shape.for_each_run(|exponents, len| {
            let own = exponents.get(var).copied().unwrap_or(0);
            let sum = exponents.iter().sum::<usize>() - own;
            for last in 0..len {
                let (own, sum) = if is_last { (last, sum) } else { (own, sum + last) };
                let next = &mut next_line[own * sums + sum];
                let place = |line: usize| (starts[line / TILE] + own * TILE + line % TILE) as u32;
                match width {
                    1 => places.push(place(*next as usize)),
                    _ => places.extend((*next as usize..*next as usize + width).map(place)),
                }
                *next += width as u32;
            }
        });
        checkpoint();
        (tiles, places)
    }
}

/// How many exponents within the degrees have each sum, up to the total.
fn lines_by_sum(degrees: &[usize], total: usize) -> Vec<usize> {
    let mut counts = memory::filled(degrees.iter().sum::<usize>().min(total) + 1, 0);
    counts[0] = 1;
    for &degree in degrees {
        (1..counts.len()).for_each(|sum| counts[sum] += counts[sum - 1]);
        (degree + 1..counts.len()).rev().for_each(|sum| counts[sum] -= counts[sum - degree - 1]);
    }
    counts
}

/// Gathers each tile from `source`, and transforms it while it is in the cache.
fn run_stage<F: Field>(
    field: &F,
    matrices: &[&Triangle<F::Elem>],
    mut tiles: &[usize],
    mut table: &[u32],
    source: &[F::Elem],
    mut target: &mut [F::Elem],
) {
    let count = (table.len() / TILE).div_ceil(TASK_ROWS);
    let tasks = (0..count).filter_map(|_| {
        let mut rows = 0;
        let taken =
            tiles.iter().take_while(|&&len| (rows < TASK_ROWS).then(|| rows += len).is_some()).count();
        Some((
            tiles.split_off(..taken)?,
            table.split_off(..rows * TILE)?,
            target.split_off_mut(..rows * TILE)?,
        ))
    });
    threads::for_each(tasks, |(tiles, mut table, mut target)| {
        checkpoint();
        for &len in tiles {
            let (tile, indices);
            ((tile, target), (indices, table)) =
                (target.split_at_mut(len * TILE), table.split_at(len * TILE));
            gather(tile, indices, source);
            for matrix in matrices {
                let used = tile.iter().rposition(|x| !field.is_zero(x)).map_or(0, |last| last / TILE + 1);
                field.transform_tile(matrix, tile.as_chunks_mut().0, used);
            }
        }
    });
}

#[inline]
fn gather<E: Clone + Default>(target: &mut [E], table: &[u32], source: &[E]) {
    for (target, &index) in target.iter_mut().zip(table) {
        *target = source.get(index as usize).cloned().unwrap_or_default();
    }
}
