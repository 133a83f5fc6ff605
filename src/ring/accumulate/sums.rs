//! An array of sums of products.
//!
//! The algorithms on monomials decide which products go to which cell, and hand them over in
//! batches through [`Sums`]. So neither side is compiled again for each variety of the other.

use std::mem::needs_drop;
use std::ops::Range;

use crate::kernel::cpu::tuned;
use crate::kernel::products::Marks;
use crate::runtime::memory;

/// The consecutive cells that take their products together.
const VECTOR_CELLS: usize = 4;

/// Bounds on what a table must hold, in the bits of [`growth_bits`](crate::ring::Ring::growth_bits).
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// The two factors of a product.
    pub factors: [u64; 2],
    /// The bits in an average product.
    pub typical: u64,
    /// The most products in a sum.
    pub terms: usize,
    /// A value that is subtracted from a sum.
    pub subtracted: u64,
}

impl Sizes {
    /// The bits in the magnitude of any sum.
    pub fn sum_bits(&self) -> u64 {
        (self.factors[0] + self.factors[1] + self.count_bits()).max(self.subtracted)
            + u64::from(self.subtracted > 0)
    }

    pub(super) fn count_bits(&self) -> u64 {
        self.terms.next_power_of_two().ilog2().into()
    }
}

/// Consecutive factors of a table, each with an offset. The offsets ascend.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub first: usize,
    pub offsets: &'a [u32],
}

impl Run<'_> {
    #[inline(always)]
    pub(super) fn factors(&self) -> Range<usize> {
        self.first..self.first + self.offsets.len()
    }
}

/// A product of two factors of a table, by their numbers, and the cell that it goes to.
#[derive(Clone, Copy)]
pub struct Product {
    pub cell: u32,
    pub factors: [u32; 2],
}

/// What a table costs and what it can hold.
#[derive(Clone, Copy)]
pub struct Profile {
    pub cell_bytes: usize,
    /// The time for one product in the cache, roughly.
    pub nanoseconds: f64,
    /// The bits that the first factor may have. It is at least what was asked for.
    pub room: u64,
}

/// A list of factors, and an array of cells that start at zero.
pub trait Sums<E> {
    fn profile(&self) -> Profile;

    /// Makes sure of `cells` cells.
    fn grow(&mut self, cells: usize);

    /// Appends to the factors.
    fn push_factors(&mut self, values: &[E]);

    /// Adds the product of each row and each column to the cell at the sum of their offsets, and
    /// marks that cell unless `marks` is empty.
    fn add_block(&mut self, rows: Run<'_>, columns: Run<'_>, marks: &mut [u8]);

    fn add_products(&mut self, products: &[Product]);

    /// Subtracts each value from its cell, which is zero.
    fn subtract(&mut self, cells: &[u32], values: &[E]);

    /// Appends the value of each cell to `values`, and leaves it zero.
    fn take(&mut self, cells: &[u32], values: &mut Vec<E>);

    /// Empties the cells in turn, up to the first that is not zero. Returns that one and its value.
    fn take_first(&mut self, cells: Range<usize>) -> Option<(usize, E)>;

    /// The same for the marked cells, which lose their marks.
    fn take_first_marked(&mut self, marks: &mut Marks) -> Option<(usize, E)>;
}

/// A form of factors, and a form of sums of their products. The default sum is zero.
pub trait Accumulator {
    type Elem: Default + PartialEq;
    type Factor;
    type Sum: Clone + Default;

    fn factor(&self, value: &Self::Elem) -> Self::Factor;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
    /// The sum that stands for `-value`.
    fn negated(&self, value: &Self::Elem) -> Self::Sum;
    fn finish(&self, sum: Self::Sum) -> Self::Elem;

    /// The value, unless it is zero.
    #[inline(always)]
    fn nonzero(&self, sum: Self::Sum) -> Option<Self::Elem> {
        Some(self.finish(sum)).filter(|value| *value != Self::Elem::default())
    }
}

/// The [`Sums`] of an [`Accumulator`].
pub struct Table<A: Accumulator> {
    accumulator: A,
    profile: Profile,
    factors: Vec<A::Factor>,
    cells: Vec<A::Sum>,
}

impl<A: Accumulator + 'static> Table<A> {
    pub fn boxed(accumulator: A, nanoseconds: f64, room: u64) -> Box<dyn Sums<A::Elem>> {
        Self::with_profile(accumulator, Profile { cell_bytes: size_of::<A::Sum>(), nanoseconds, room })
    }

    /// For sums that own memory beyond their cells.
    pub fn with_profile(accumulator: A, profile: Profile) -> Box<dyn Sums<A::Elem>> {
        Box::new(Self { accumulator, profile, factors: Vec::new(), cells: Vec::new() })
    }
}

impl<A: Accumulator> Table<A> {
    /// The slices are separate arguments, which tells the compiler that stores leave the factors alone.
    #[inline(never)]
    fn add_rows<const MARK: bool>(
        accumulator: &A,
        factors: &[A::Factor],
        cells: &mut [A::Sum],
        marks: &mut [u8],
        &[rows, columns]: &[Run<'_>; 2],
    ) {
        let marks = if MARK { &mut marks[..cells.len()] } else { marks };
        let columns = factors[columns.factors()].iter().zip(columns.offsets);
        let mut add = |cell: usize, a: &A::Factor, b: &A::Factor| {
            accumulator.add_product(&mut cells[cell], a, b);
            if MARK {
                marks[cell] = Marks::SET;
            }
        };
        // Two rows at a time share the loads of the columns, and the mispredicted end of the loop.
        let ((pairs, last), (offsets, last_offset)) =
            (factors[rows.factors()].as_chunks::<2>(), rows.offsets.as_chunks::<2>());
        for ([first, second], &offsets) in pairs.iter().zip(offsets) {
            for (b, &offset) in columns.clone() {
                add(offsets[0] as usize + offset as usize, first, b);
                add(offsets[1] as usize + offset as usize, second, b);
            }
        }
        for (a, &row_offset) in last.iter().zip(last_offset) {
            columns.clone().for_each(|(b, &offset)| add(row_offset as usize + offset as usize, a, b));
        }
    }

    /// [`Self::add_rows`] for sums of one word, in vectors wherever the columns' cells are consecutive.
    #[inline(never)]
    fn add_runs(
        accumulator: &A,
        factors: &[A::Factor],
        cells: &mut [A::Sum],
        marks: &mut [u8],
        &[rows, columns]: &[Run<'_>; 2],
    ) {
        tuned!(|| {
            for (a, &row) in factors[rows.factors()].iter().zip(rows.offsets) {
                let (cells, mut index) = (&mut cells[row as usize..], 0);
                let (columns, offsets) = (&factors[columns.factors()], columns.offsets);
                while let Some(&offset) = offsets.get(index) {
                    let cell = offset as usize;
                    let mut add = |len: usize| {
                        for (sum, b) in cells[cell..][..len].iter_mut().zip(&columns[index..][..len]) {
                            accumulator.add_product(sum, a, b);
                        }
                        if !marks.is_empty() {
                            marks[row as usize + cell..][..len].fill(Marks::SET);
                        }
                        len
                    };
                    index +=
                        if starts_run(offsets, index, VECTOR_CELLS) { add(VECTOR_CELLS) } else { add(1) };
                }
            }
        });
    }
}

/// Whether `len` offsets from `index` on are consecutive.
#[inline(always)]
fn starts_run(offsets: &[u32], index: usize, len: usize) -> bool {
    offsets.get(index + len - 1).is_some_and(|last| (last - offsets[index]) as usize == len - 1)
}

impl<A: Accumulator> Sums<A::Elem> for Table<A> {
    fn profile(&self) -> Profile {
        self.profile
    }

    fn grow(&mut self, cells: usize) {
        if let Some(more) = cells.checked_sub(self.cells.len()) {
            memory::reserve(&mut self.cells, more);
            self.cells.resize(cells, A::Sum::default());
        }
    }

    fn push_factors(&mut self, values: &[A::Elem]) {
        memory::reserve(&mut self.factors, values.len());
        self.factors.extend(values.iter().map(|value| self.accumulator.factor(value)));
    }

    fn add_block(&mut self, rows: Run<'_>, columns: Run<'_>, marks: &mut [u8]) {
        debug_assert!(rows.offsets.is_sorted() && columns.offsets.is_sorted());
        let has_runs = || {
            (0..2).all(|half| starts_run(columns.offsets, half * columns.offsets.len() / 2, 2 * VECTOR_CELLS))
        };
        let add = match marks.is_empty() {
            _ if const { size_of::<A::Sum>() == 8 && !needs_drop::<A::Sum>() } && has_runs() => {
                Self::add_runs
            }
            true => Self::add_rows::<false>,
            false => Self::add_rows::<true>,
        };
        add(&self.accumulator, &self.factors, &mut self.cells, marks, &[rows, columns]);
    }

    fn add_products(&mut self, products: &[Product]) {
        let (cells, factors) = (&mut self.cells[..], &self.factors[..]);
        for &Product { cell, factors: [a, b] } in products {
            self.accumulator.add_product(
                &mut cells[cell as usize],
                &factors[a as usize],
                &factors[b as usize],
            );
        }
    }

    fn subtract(&mut self, cells: &[u32], values: &[A::Elem]) {
        debug_assert!(cells.len() >= values.len());
        let sums = &mut self.cells[..];
        cells
            .iter()
            .zip(values)
            .for_each(|(&cell, value)| sums[cell as usize] = self.accumulator.negated(value));
    }

    fn take(&mut self, cells: &[u32], values: &mut Vec<A::Elem>) {
        let (accumulator, sums) = (&self.accumulator, &mut self.cells[..]);
        memory::reserve(values, cells.len());
        values.extend(cells.iter().map(|&cell| accumulator.finish(std::mem::take(&mut sums[cell as usize]))));
    }

    fn take_first(&mut self, cells: Range<usize>) -> Option<(usize, A::Elem)> {
        let mut sums = cells.clone().zip(&mut self.cells[cells]);
        sums.find_map(|(cell, sum)| Some((cell, self.accumulator.nonzero(std::mem::take(sum))?)))
    }

    fn take_first_marked(&mut self, marks: &mut Marks) -> Option<(usize, A::Elem)> {
        let (accumulator, sums, mut value) = (&self.accumulator, &mut self.cells[..], None);
        let cell = marks.drain_until(|cell| {
            accumulator.nonzero(std::mem::take(&mut sums[cell])).map(|found| value = Some(found)).is_some()
        });
        cell.zip(value)
    }
}
