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
//! In a large array the lines are first sorted by one leading exponent, which keeps the entries
//! that a table gathers together within the cache.

use std::borrow::Borrow;

use super::{Nodes, Shape, Step};
use crate::kernel::products::{TILE, Triangle, gather};
use crate::ring::prelude::*;

/// The rows of tiles in one task: some tens of microseconds of work.
const TASK_ROWS: usize = 1 << 11;

/// Smaller arrays fit the cache whole.
const CACHED_ENTRIES: usize = 1 << 15;

/// In a table, a place that no entry comes to.
const PADDING: u32 = u32::MAX;

/// The layout in which one variable is transformed.
struct Stage {
    var: usize,
    /// The rows in each tile.
    tiles: Vec<usize>,
    /// For each place, that of the same entry in the stage before, or at first in the array.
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
    /// For each index in the array, the place in the last stage.
    exit: Vec<u32>,
}

impl Grid {
    pub fn new(shape: Shape, width: usize) -> Self {
        if shape.size().saturating_mul(width) > Shape::MAX_LEN {
            raise(ErrorKind::TooLarge, "a dense array would have more than 2^31 entries");
        }
        let vars: Vec<_> =
            (0..shape.degrees().len()).filter(|&var| shape.degrees()[var] > 0 && width > 0).collect();
        let (mut stages, mut exit) = (Vec::new(), memory::collect(0..(shape.size() * width) as u32));
        for vars in vars.chunks(threads::shares(exit.len())) {
            let mut layouts = threads::map(vars.len(), |i| lay_out(&shape, width, vars[i]));
            stages.extend(threads::map(vars.len(), |i| {
                let ((tiles, places), before) = (&layouts[i], if i == 0 { &exit } else { &layouts[i - 1].1 });
                let mut sources = memory::filled(tiles.iter().sum::<usize>() * TILE, PADDING);
                places.iter().zip(before).for_each(|(&place, &source)| sources[place as usize] = source);
                Stage { var: vars[i], tiles: tiles.clone(), sources }
            }));
            exit = layouts.swap_remove(vars.len() - 1).1;
        }
        Self { shape, width, stages, exit }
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
        self.transform(nodes, &Step::INTERPOLATION, array, &mut Default::default());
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
        for steps in steps.chunks(if self.shape.is_box() { steps.len().max(1) } else { 1 }) {
            for (index, stage) in self.stages.iter().enumerate() {
                let nodes: &Nodes<F> = nodes[stage.var].borrow();
                assert!(nodes.points().len() > self.shape.degrees()[stage.var]);
                let matrices: Vec<_> = steps.iter().map(|&step| nodes.matrix(step)).collect();
                let input = if index == 0 { &*array } else { &source[..] };
                run_stage(nodes.field(), &matrices, &stage.tiles, &stage.sources, input, target);
                std::mem::swap(source, target);
            }
            let tasks = array.chunks_mut(TASK_ROWS * TILE).enumerate();
            threads::for_each(tasks, |(task, array)| {
                gather(array, &self.exit[task * TASK_ROWS * TILE..], source)
            });
        }
    }
}

/// The rows in each tile of a variable's layout, and the place there of each entry.
///
/// The lines with one leading exponent and one sum of the others form a class, and have one length.
/// Among a class's entries with one exponent of `var`, the array's order is that of their lines: so
/// counting finds them.
fn lay_out(shape: &Shape, width: usize, var: usize) -> (Vec<usize>, Vec<u32>) {
    let (degrees, total) = (shape.degrees(), shape.total());
    let others = || (0..degrees.len()).filter(|&other| other != var && degrees[other] > 0);
    // With fewer variables, a class is too small to fill a tile.
    let leading = others().next().filter(|_| others().count() >= 3 && shape.size() * width > CACHED_ENTRIES);
    let rest: Vec<usize> =
        others().filter(|&other| Some(other) != leading).map(|other| degrees[other]).collect();
    let (counts, leads) = (lines_by_sum(&rest, total), leading.map_or(1, |leading| degrees[leading] + 1));
    let (mut first_lines, mut tiles, mut lines) = (memory::filled(leads * counts.len(), 0), Vec::new(), 0);
    for (class, first) in first_lines.iter_mut().enumerate() {
        let (lead, sum) = (class / counts.len(), class % counts.len());
        let Some(budget) = total.checked_sub(lead + sum) else { continue };
        (*first, lines) = (lines as u32, lines + counts[sum] * width);
        tiles.resize(lines.div_ceil(TILE), 0);
        tiles[*first as usize / TILE..]
            .iter_mut()
            .for_each(|rows| *rows = (degrees[var].min(budget) + 1).max(*rows));
    }
    let mut end = 0;
    let starts = memory::collect(tiles.iter().map(|rows| {
        let next = end + rows * TILE;
        std::mem::replace(&mut end, next)
    }));
    if end >= PADDING as usize {
        raise(ErrorKind::TooLarge, "a dense array would have more than 2^31 entries");
    }
    let (mut next_lines, mut places) =
        (first_lines.repeat(degrees[var] + 1), memory::filled(shape.size() * width, 0));
    let (is_last, mut rest) = (var + 1 == degrees.len(), &mut places[..]);
    shape.for_each_run(|exponents, len| {
        let (own, lead) =
            (exponents.get(var).copied().unwrap_or(0), leading.map_or(0, |leading| exponents[leading]));
        let class = lead * counts.len() + exponents.iter().sum::<usize>() - own - lead;
        let run = rest.split_off_mut(..len * width).unwrap_or_default();
        for last in 0..len {
            let (own, class) = if is_last { (last, class) } else { (own, class + last) };
            let next = &mut next_lines[own * first_lines.len() + class];
            let place = |line: usize| (starts[line / TILE] + own * TILE + line % TILE) as u32;
            match width {
                1 => run[last] = place(*next as usize),
                _ => (0..width).for_each(|k| run[last * width + k] = place(*next as usize + k)),
            }
            *next += width as u32;
        }
    });
    checkpoint();
    (tiles, places)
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
            let tile;
            (tile, target) = target.split_at_mut(len * TILE);
            gather(tile, table, source);
            table = &table[tile.len()..];
            for matrix in matrices {
                let used = tile.iter().rposition(|x| !field.is_zero(x)).map_or(0, |last| last / TILE + 1);
                field.transform_tile(matrix, tile.as_chunks_mut().0, used);
            }
        }
    });
}
