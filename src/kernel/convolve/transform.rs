//! The truncated Fourier transform of van der Hoeven.
//!
//! It stops at remainders of one vector's length, and multiplies those by the schoolbook method. That
//! is no more work than the last layers, needs no shuffles in any butterfly, and divides the length
//! of the tables by the vector's.

use std::cell::RefCell;
use std::sync::Arc;

use super::Sequence;
use super::buffer::{Buffer, LINE};
use super::passes::Layer;
use crate::kernel::Modulus;
use crate::kernel::simd::{Butterfly, dispatch};
use crate::runtime::memory;

/// Longer transforms go by rows and columns, since two of them would fill a second-level cache.
const BLOCKED_LEN: usize = 1 << 15;

/// A thread keeps tables for this many moduli, for transforms that are not blocked. For the others,
/// building the tables is a small part of the work.
const KEPT_TABLES: usize = 64;

/// The roots of unity for transforms modulo one number.
pub(super) struct Transform {
    pub modulus: Modulus,
    /// Each node's `w_j`, and its inverse, as table entries.
    pub roots: Vec<u64>,
    pub inverses: Vec<u64>,
    /// The entry for 1/2.
    pub half: u64,
    /// The words in a vector.
    pub width: usize,
}

impl Transform {
    /// Tables for `len` values, if the modulus has the roots of unity.
    pub fn of(modulus: &Modulus, len: usize) -> Option<Arc<Self>> {
        thread_local! {
            static KEPT: RefCell<Vec<Arc<Transform>>> = const { RefCell::new(Vec::new()) };
        }
        let len = len.next_power_of_two().max(2 * LINE);
        if modulus.n >> Modulus::VECTOR_BITS != 0 || modulus.n == 1 || (modulus.n - 1) & (len as u64 - 1) != 0
        {
            return None;
        }
        let suits = |kept: &&Arc<Self>| kept.modulus == *modulus && 2 * kept.roots.len() * kept.width >= len;
        if let Ok(Some(found)) = KEPT.try_with(|kept| kept.borrow().iter().rev().find(suits).cloned()) {
            return Some(found);
        }
        let transform = Arc::new(Self::new(modulus, len)?);
        if len <= BLOCKED_LEN {
            // While the thread is ending there is nowhere to keep it, which is no harm.
            let _ = KEPT.try_with(|kept| {
                let mut kept = kept.borrow_mut();
                kept.retain(|old| old.modulus != *modulus);
                kept.push(transform.clone());
                let excess = kept.len().saturating_sub(KEPT_TABLES);
                kept.drain(..excess);
            });
        }
        Some(transform)
    }

    fn new(modulus: &Modulus, len: usize) -> Option<Self> {
        fn form<S: Butterfly>(_: S) -> (usize, u64) {
            (S::WIDTH, S::RADIX_BITS)
        }
        let ((width, radix_bits), n) = (dispatch!(narrow modulus, |simd| form(simd)), modulus.n);
        // A root of -1 is all that a transform needs, whether or not the modulus is prime.
        let euler = |g: u64| modulus.pow(g, n / 2);
        let base = (2..n.min(1000)).find(|&g| euler(g) != 1).filter(|&g| euler(g) == n - 1)?;
        let (order, one) = ((len / width) as u64, modulus.pow(2, radix_bits));
        let root = modulus.pow(base, (n - 1) / order);
        let table = |root: u64| {
            let mut table = memory::with_capacity(order as usize / 2);
            table.push(one);
            while (table.len() as u64) < order / 2 {
                let done = table.len();
                table.extend_from_within(..);
                modulus.scale(&mut table[done..], modulus.pow(root, order / 4 / done as u64));
            }
            table
        };
        let (roots, inverses) = (table(root), table(modulus.pow(root, order - 1)));
        Some(Self { modulus: *modulus, roots, inverses, half: modulus.mul(one, n / 2 + 1), width })
    }

    /// The entry that undoes the doublings up through `len` words, and the leaves' division.
    pub fn final_scale(&self, len: usize) -> u64 {
        let (modulus, one) = (&self.modulus, self.roots[0]);
        let inverse = modulus.n - ((modulus.n - 1) >> (len / self.width).ilog2());
        modulus.mul(modulus.mul(one, one), inverse)
    }

    /// The product modulo `x^n - 1`, for `n` the first power of two from `len` on. Either `len` is
    /// that, or the product has at most `len` terms.
    pub fn product(&self, a: Sequence, b: Sequence, len: usize) -> Buffer {
        let size = len.next_power_of_two().max(2 * LINE);
        if size > BLOCKED_LEN {
            return self.blocked_product(a, b, len);
        }
        // Finer steps would save less than their calls cost.
        let wanted = len.next_multiple_of((size / 32).max(8 * LINE)).min(size);
        let values = |factor: Sequence| {
            let (mut data, filled) = (Buffer::aligned(size), factor.len().next_multiple_of(LINE));
            factor.read(&self.modulus, 0, &mut data);
            self.enter(&mut data[..filled]);
            self.down_truncated(&mut data, 0, self.width, filled, wanted);
            data
        };
        let (mut data, mut other) = (values(a), (a.identity() != b.identity()).then(|| values(b)));
        self.multiply_leaves(&mut data[..wanted], other.as_mut().map(|other| &mut other[..wanted]), 0);
        data[wanted..].fill(0);
        self.up_truncated(&mut data, 0, self.width, wanted);
        self.leave(&mut data[..wanted], size);
        data
    }

    /// Replaces a node by its descendants of `leaf` words.
    pub fn down(&self, data: &mut [u64], node: usize, leaf: usize) {
        debug_assert!(data.len().is_power_of_two() && leaf.is_power_of_two());
        let layers = (data.len() / leaf).ilog2();
        if layers % 2 == 1 {
            let (x, y) = data.split_at_mut(data.len() / 2);
            self.layer(Layer::Down, x, y, node);
        }
        for depth in (layers % 2..layers).step_by(2) {
            self.two_layers::<true>(data, data.len() >> depth, node << depth);
        }
    }

    /// Undoes [`Self::down`], but for a power of two.
    pub fn up(&self, data: &mut [u64], node: usize, leaf: usize) {
        debug_assert!(data.len().is_power_of_two() && leaf.is_power_of_two());
        let layers = (data.len() / leaf).ilog2();
        for depth in (layers % 2..layers).step_by(2).rev() {
            self.two_layers::<false>(data, data.len() >> depth, node << depth);
        }
        if layers % 2 == 1 {
            let (x, y) = data.split_at_mut(data.len() / 2);
            self.layer(Layer::Up, x, y, node);
        }
    }

    /// The first `wanted` words of [`Self::down`], for a node that is zero from `filled` on.
    pub fn down_truncated(&self, data: &mut [u64], node: usize, leaf: usize, filled: usize, wanted: usize) {
        let half = data.len() / 2;
        if wanted == data.len() && (filled > half || half <= 4 * leaf) {
            return self.down(data, node, leaf);
        }
        let (x, y) = data.split_at_mut(half);
        let (paired, filled) = (filled.saturating_sub(half), filled.min(half));
        self.layer(Layer::Down, &mut x[..paired], &mut y[..paired], node);
        if wanted > half {
            y[paired..filled].copy_from_slice(&x[paired..filled]);
            self.down_truncated(y, 2 * node + 1, leaf, filled, wanted - half);
        }
        self.down_truncated(x, 2 * node, leaf, filled, wanted.min(half));
    }

    /// The first `known` words of [`Self::up`], from as many of the leaves and the rest of the result.
    pub fn up_truncated(&self, data: &mut [u64], node: usize, leaf: usize, known: usize) {
        if known == data.len() {
            return self.up(data, node, leaf);
        }
        let half = data.len() / 2;
        let (x, y) = data.split_at_mut(half);
        if let Some(rest) = known.checked_sub(half) {
            self.up(x, 2 * node, leaf);
            self.layer(Layer::RightChild, &mut x[rest..], &mut y[rest..], node);
            self.up_truncated(y, 2 * node + 1, leaf, rest);
            self.layer(Layer::Up, &mut x[..rest], &mut y[..rest], node);
        } else if known > 0 {
            self.layer(Layer::LeftChild, &mut x[known..], &mut y[known..], node);
            self.up_truncated(x, 2 * node, leaf, known);
            self.layer(Layer::RightChild, &mut x[..known], &mut y[..known], node);
        }
    }
}
