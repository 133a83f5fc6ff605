//! The [`Sums`] of integers of many words, on the vector kernel for their products.

use std::ops::Range;

use super::sums::{Product, Profile, Run, Sizes, Sums};
use crate::kernel::cpu::tuned;
use crate::kernel::products::Marks;
use crate::kernel::products::digits::{BITS, Kernel, LANES, MAX_DIGITS, Vector, to_limbs};
use crate::ring::Int;
use crate::runtime::memory;

/// Beyond this many bits in both factors, GMP's subquadratic products catch up.
const MAX_FACTOR_BITS: u64 = 12_000;
const _: () = assert!(MAX_FACTOR_BITS as usize <= MAX_DIGITS * BITS);

/// The sign, and a bit that keeps the top digit from carrying.
const SPARE_BITS: u64 = 2;

pub struct DigitTable {
    kernel: Kernel,
    profile: Profile,
    /// The vectors in a cell.
    width: usize,
    /// The digits of the factors, with a run of zeros before and after each.
    digits: Vec<u64>,
    /// Where each factor lies with its zeros, and whether it is negative.
    factors: Vec<(Range<usize>, bool)>,
    cells: Vec<Vector>,
    limbs: Vec<u64>,
}

impl DigitTable {
    /// A table, if the processor and the sizes suit one.
    pub fn new(sizes: &Sizes) -> Option<Self> {
        let [first, second] = sizes.factors;
        let kernel = Kernel::new().filter(|_| first.min(second) <= MAX_FACTOR_BITS)?;
        let width = (sizes.sum_bits() + SPARE_BITS).div_ceil((BITS * LANES) as u64);
        let room = width * (BITS * LANES) as u64 - SPARE_BITS - 1 - sizes.count_bits() - second;
        let profile = Profile {
            cell_bytes: width as usize * size_of::<Vector>(),
            nanoseconds: width as f64 * (3.0 + 0.4 * first.min(second) as f64 / BITS as f64),
            room: if second <= MAX_FACTOR_BITS { room.max(first) } else { first },
        };
        let (digits, width) = (vec![0; LANES], width as usize);
        Some(Self {
            kernel,
            profile,
            width,
            digits,
            factors: Vec::new(),
            cells: Vec::new(),
            limbs: Vec::new(),
        })
    }

    #[inline(always)]
    fn add_product(&mut self, cell: usize, a: usize, b: usize) {
        let ((a, a_negative), (b, b_negative)) = (self.factors[a].clone(), self.factors[b].clone());
        let sum = &mut self.cells[cell * self.width..][..self.width];
        self.kernel.add_product(sum, &self.digits[a], &self.digits[b], a_negative != b_negative);
    }

    /// Empties a cell, and returns its value unless that is zero.
    fn take_cell(&mut self, cell: usize) -> Option<Int> {
        let sum = &mut self.cells[cell * self.width..][..self.width];
        tuned!(|| {
            if sum.iter().all(Vector::is_zero) {
                return None;
            }
            let negative = to_limbs(sum, &mut self.limbs);
            sum.fill(Vector::default());
            Some(Int::from_limbs(negative, &self.limbs))
        })
    }
}

impl Sums<Int> for DigitTable {
    fn profile(&self) -> Profile {
        self.profile
    }

    fn grow(&mut self, cells: usize) {
        if let Some(more) = (cells * self.width).checked_sub(self.cells.len()) {
            memory::reserve(&mut self.cells, more);
            self.cells.resize(cells * self.width, Vector::default());
        }
    }

    fn push_factors(&mut self, values: &[Int]) {
        memory::reserve(&mut self.factors, values.len());
        for value in values {
            let (start, len) = (self.digits.len(), (value.bits() as usize).div_ceil(BITS));
            memory::reserve(&mut self.digits, len + 2 * LANES);
            tuned!(|| {
                for index in 0..len.div_ceil(LANES) {
                    self.digits.extend(self.kernel.digits(&value.limbs(), index));
                }
            });
            self.digits.resize(start + len + LANES, 0);
            self.factors.push((start - LANES..self.digits.len(), value.is_negative()));
        }
    }

    fn add_block(&mut self, rows: Run<'_>, columns: Run<'_>, marks: &mut [u8]) {
        debug_assert!(rows.offsets.is_sorted() && columns.offsets.is_sorted());
        tuned!(|| {
            for (a, &row_offset) in rows.factors().zip(rows.offsets) {
                for (b, &offset) in columns.factors().zip(columns.offsets) {
                    let cell = row_offset as usize + offset as usize;
                    self.add_product(cell, a, b);
                    if let Some(mark) = marks.get_mut(cell) {
                        *mark = Marks::SET;
                    }
                }
            }
        })
    }

    fn add_products(&mut self, products: &[Product]) {
        tuned!(|| {
            for &Product { cell, factors: [a, b] } in products {
                self.add_product(cell as usize, a as usize, b as usize);
            }
        })
    }

    fn subtract(&mut self, cells: &[u32], values: &[Int]) {
        debug_assert!(cells.len() >= values.len());
        tuned!(|| {
            for (&cell, value) in cells.iter().zip(values) {
                let sum = &mut self.cells[cell as usize * self.width..][..self.width];
                self.kernel.add_limbs(sum, &value.limbs(), !value.is_negative());
            }
        })
    }

    fn take(&mut self, cells: &[u32], values: &mut Vec<Int>) {
        memory::reserve(values, cells.len());
        values.extend(cells.iter().map(|&cell| self.take_cell(cell as usize).unwrap_or_default()));
    }

    fn take_first(&mut self, mut cells: Range<usize>) -> Option<(usize, Int)> {
        cells.find_map(|cell| Some((cell, self.take_cell(cell)?)))
    }

    fn take_first_marked(&mut self, marks: &mut Marks) -> Option<(usize, Int)> {
        let mut value = None;
        let cell = marks.drain_until(|cell| {
            value = self.take_cell(cell);
            value.is_some()
        });
        cell.zip(value)
    }
}
