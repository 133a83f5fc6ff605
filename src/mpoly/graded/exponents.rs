//! The exponents of a polynomial, read in place, in only the variables that matter.

use std::ops::Range;

use crate::kernel::{cpu::tuned, word};
use crate::monomial::Order;
use crate::mpoly::prelude::*;

/// The least and the greatest value of each field, packed.
pub type Bounds = (Vec<u64>, Vec<u64>);

/// The variables whose exponent varies within any of some polynomials of narrow layout.
pub fn varying(order: &Order, inputs: &[(&Layout, &Bounds)]) -> Vec<usize> {
    let varies = |var, (layout, (least, greatest)): (&Layout, &Bounds)| {
        layout.exponent(least, var) != layout.exponent(greatest, var)
    };
    (0..order.nvars()).filter(|&var| inputs.iter().any(|&input| varies(var, input))).collect()
}

/// Where the exponent of one variable lies, and its least value.
#[derive(Clone, Copy)]
struct Axis {
    var: usize,
    word: usize,
    shift: u32,
    least: u32,
}

/// The terms of a polynomial as points with one axis for each of some variables. Coordinates count
/// from a corner, so a monomial factor makes no difference.
#[derive(Clone)]
pub struct Exponents<'a> {
    layout: &'a Layout,
    exps: &'a [u64],
    axes: Vec<Axis>,
    /// The monomial at the origin, but for its degree fields.
    corner: Vec<u64>,
    /// The greatest coordinate on each axis.
    pub degrees: Vec<u32>,
}

impl<'a> Exponents<'a> {
    /// The greatest degree in one variable, so that weighted degrees fit 32 bits.
    pub const MAX_DEGREE: u64 = 1 << 30;

    /// The exponents of `vars` in a nonzero polynomial, unless a field is wide or a degree too large.
    pub fn new<E>(order: &'a Order, a: View<'a, E>, vars: &[usize]) -> Option<Self> {
        Self::with_bounds(order, a, vars, order.layout(a.bits).field_bounds(a.exps))
    }

    /// The same, for a caller that has the bounds.
    pub fn with_bounds<E>(
        order: &'a Order,
        a: View<'a, E>,
        vars: &[usize],
        (corner, greatest): Bounds,
    ) -> Option<Self> {
        let layout = Some(order.layout(a.bits)).filter(|layout| layout.is_narrow())?;
        let (mut axes, mut degrees) = (Vec::with_capacity(vars.len()), Vec::with_capacity(vars.len()));
        for &var in vars {
            let ((word, shift), least) =
                (layout.position(order.field_of(var)), layout.exponent(&corner, var));
            axes.push(Axis { var, word, shift, least: least as u32 });
            degrees.push(
                Some(layout.exponent(&greatest, var) - least).filter(|&d| d <= Self::MAX_DEGREE)? as u32
            );
        }
        Some(Self { layout, exps: a.exps, axes, corner, degrees })
    }

    /// Other monomials of the same layout and within the same box, in the same coordinates.
    pub fn of<'b>(&self, exps: &'b [u64]) -> Exponents<'b>
    where
        'a: 'b,
    {
        Exponents { exps, ..self.clone() }
    }

    /// Consecutive terms, from `first` on and at most `count` of them.
    pub fn part(&self, first: usize, count: usize) -> Self {
        let words = self.layout.words();
        self.of(&self.exps[first * words..self.exps.len().min((first + count) * words)])
    }

    /// The number of terms.
    pub fn terms(&self) -> usize {
        self.exps.len() / self.layout.words()
    }

    pub fn layout(&self) -> &'a Layout {
        self.layout
    }

    /// The variable along an axis.
    pub fn var(&self, axis: usize) -> usize {
        self.axes[axis].var
    }

    /// The packed monomial of a term.
    pub fn monomial(&self, term: usize) -> &'a [u64] {
        self.layout.words().at(self.exps, term)
    }

    /// The coordinates of a term.
    pub fn point(&self, term: usize) -> impl Iterator<Item = u32> {
        let (monomial, mask) = (self.monomial(term), self.layout.field_mask());
        self.axes
            .iter()
            .map(move |axis| ((monomial[axis.word] >> axis.shift & mask) as u32).wrapping_sub(axis.least))
    }

    /// The coordinate of every term along one axis.
    pub fn column(&self, axis: usize) -> impl ExactSizeIterator<Item = u32> + use<'a> {
        let Axis { var, least, .. } = self.axes[axis];
        self.layout.column(self.exps, var).map(move |exponent| (exponent as u32).wrapping_sub(least))
    }

    /// Whether, in all of some polynomials, a variable of some degree occurs only in powers of a power.
    pub fn have_stride(all: &[&Self]) -> bool {
        /// Below this degree a stride saves less than copying the polynomials costs.
        const DEFLATING_DEGREE: u32 = 12;
        (0..all[0].axes.len()).any(|axis| {
            let degrees = all.iter().map(|exponents| exponents.degrees[axis]);
            let mut coordinates =
                degrees.clone().chain(all.iter().flat_map(|exponents| exponents.column(axis)));
            let divide =
                |stride, coordinate: u32| Some(word::gcd(stride, coordinate.into())).filter(|&s| s != 1);
            degrees.max() >= Some(DEFLATING_DEGREE) && coordinates.try_fold(0, divide).is_some()
        })
    }

    /// Whether a monomial of high degree divides the polynomial. Any bound on a degree would count it.
    pub fn has_high_monomial(&self) -> bool {
        self.axes.iter().any(|axis| self.layout.exponent(&self.corner, axis.var) >> 16 != 0)
    }

    /// The packed monomial at a point, if the box has that point and the layout has room for it.
    pub fn pack(&self, order: &Order, point: &[u32]) -> Option<Vec<u64>> {
        let mut exponents = vec![0; order.nvars()];
        self.layout.unpack(&mut exponents, &self.corner);
        for ((axis, &coordinate), &degree) in self.axes.iter().zip(point).zip(&self.degrees) {
            exponents[axis.var] += u64::from(Some(coordinate).filter(|&c| c <= degree)?);
        }
        (order.value_bits(&exponents) < self.layout.bits()).then(|| {
            let mut monomial = self.corner.clone();
            self.layout.pack(&mut monomial, &exponents);
            monomial
        })
    }

    /// The weighted sum of the coordinates of every term, modulo 2^32.
    pub fn weighted_degrees(&self, weights: &[i32]) -> Vec<i32> {
        /// Terms that stay in the first cache while each axis is added.
        const BLOCK: usize = 1024;
        let mut degrees = memory::filled(self.terms(), 0);
        let share = self.terms().div_ceil(threads::shares(self.terms())).max(1);
        threads::for_each(degrees.chunks_mut(share).enumerate(), |(index, degrees)| {
            for (first, degrees) in (index * share..).step_by(BLOCK).zip(degrees.chunks_mut(BLOCK)) {
                self.linear_form(degrees, first, 0..weights.len(), weights);
            }
        });
        degrees
    }

    /// Sets `sums[i]` to the sum over some axes of weight times coordinate, for term `first + i`.
    pub fn linear_form(&self, sums: &mut [i32], first: usize, axes: Range<usize>, weights: &[i32]) {
        let terms = self.axes[axes].iter().zip(weights).filter(|(_, weight)| **weight != 0);
        sums.fill(
            terms.clone().fold(0, |sum: i32, (axis, w)| sum.wrapping_sub(w.wrapping_mul(axis.least as i32))),
        );
        let (exps, mask) = (&self.exps[first * self.layout.words()..], self.layout.field_mask() as i32);
        tuned!(|| {
            with_words!(self.layout.words(), |words| {
                for (axis, weight) in terms {
                    assert!(axis.word < words.count());
                    for (sum, monomial) in sums.iter_mut().zip(exps.chunks_exact(words.count())) {
                        let word = if words.count() == 2 {
                            // A choice between two loads becomes vector code, and an index does not.
                            std::hint::select_unpredictable(axis.word == 0, monomial[0], monomial[1])
                        } else {
                            monomial[axis.word]
                        };
                        *sum = sum.wrapping_add(weight.wrapping_mul((word >> axis.shift) as i32 & mask));
                    }
                }
            })
        });
    }
}
