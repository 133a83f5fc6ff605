//! A monomial as a product of powers of single variables, at no cost for those that it lacks.

use super::{Field, Layout};
use crate::ring::Int;
use crate::runtime::memory;

impl Layout {
    /// Calls `visit` with the index and the low word of every field that is not zero, in order.
    #[inline(always)]
    pub fn for_each_field(&self, monomial: &[u64], mut visit: impl FnMut(usize, u64)) {
        if !self.is_narrow() {
            let fields = monomial.chunks_exact(self.bits() / 64).enumerate();
            return fields.filter(|(_, f)| f.iter().any(|&w| w != 0)).for_each(|(i, f)| visit(i, f[0]));
        }
        for (index, &word) in monomial.iter().enumerate() {
            let mut rest = word;
            while rest != 0 {
                let slot = self.slot_of_bit(rest.trailing_zeros());
                let value = rest >> (slot * self.bits()) & self.field_mask();
                rest ^= value << (slot * self.bits());
                visit(index * self.fields_per_word() + slot, value);
            }
        }
    }

    /// Calls `visit` with every variable that occurs and the low word of its exponent.
    #[inline(always)]
    pub fn for_each_power(&self, monomial: &[u64], mut visit: impl FnMut(usize, u64)) {
        self.for_each_field(monomial, |field, value| {
            if let Field::Exponent { var, .. } = self.table.fields[field] {
                visit(var, value);
            }
        });
    }

    /// Multiplies by `var^exponent`. If that does not fit, returns false and leaves nonsense.
    #[inline]
    pub fn mul_power(&self, monomial: &mut [u64], var: usize, exponent: u64) -> bool {
        if !self.is_narrow() {
            return self.mul_power_int(monomial, var, &exponent.into());
        }
        let limit = self.field_mask() >> 1;
        let mut add = |field: usize, value: u64| {
            let (word, shift) = self.position(field);
            monomial[word] = monomial[word].wrapping_add(value << shift);
            value <= limit && monomial[word] >> shift & (limit + 1) == 0
        };
        add(self.table.field_of_var[var], exponent)
            && self.table.degree_of_var[var]
                .is_none_or(|field| add(field, exponent.saturating_mul(self.table.weights[var])))
    }

    /// The same for an exponent of any size. It may be negative, if the power divides the monomial.
    pub fn mul_power_int(&self, monomial: &mut [u64], var: usize, exponent: &Int) -> bool {
        let mut add = |field: usize, value: &Int| {
            let sum = self.field_int(monomial, field) + value;
            let fits = (sum.bits() as usize) < self.bits();
            if fits {
                self.clear_field(monomial, field);
                self.fill_field(monomial, field, &sum.limbs());
            }
            fits
        };
        add(self.table.field_of_var[var], exponent)
            && self.table.degree_of_var[var]
                .is_none_or(|field| add(field, &(exponent * &self.table.weights[var].into())))
    }

    /// Divides by `var^exponent`, which must divide the monomial.
    #[inline(always)]
    pub fn div_power(&self, monomial: &mut [u64], var: usize, exponent: u64) {
        if !self.is_narrow() {
            self.mul_power_int(monomial, var, &-Int::from(exponent));
            return;
        }
        let (word, shift) = self.var_positions[var];
        monomial[word as usize] -= exponent << shift;
        if let Some(field) = self.table.degree_of_var[var] {
            let (word, shift) = self.position(field);
            monomial[word] -= (exponent * self.table.weights[var]) << shift;
        }
    }

    /// Makes the exponent of `var` zero.
    #[inline(always)]
    pub fn remove_var(&self, monomial: &mut [u64], var: usize) {
        match self.is_narrow() {
            true => self.div_power(monomial, var, self.exponent(monomial, var)),
            false => _ = self.mul_power_int(monomial, var, &-self.exponent_int(monomial, var)),
        }
    }

    #[inline]
    fn clear_field(&self, monomial: &mut [u64], field: usize) {
        let (word, shift) = self.position(field);
        match self.is_narrow() {
            true => monomial[word] &= !(self.field_mask() << shift),
            false => monomial[word..][..self.bits() / 64].fill(0),
        }
    }

    /// The bitwise union of the monomials, whose fields are zero where all of theirs are.
    pub fn union(&self, exps: &[u64]) -> Vec<u64> {
        let mut union = memory::filled(self.words(), 0);
        super::with_words!(self.words(), |words| {
            let count = super::Words::count(words);
            for monomial in exps.chunks_exact(count) {
                union[..count].iter_mut().zip(monomial).for_each(|(all, word)| *all |= word);
            }
        });
        union
    }
}
