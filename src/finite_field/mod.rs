//! The finite rings beyond Z/n in a word: [`Gf`] for the fields whose elements still fit one, and
//! [`Multiword`] for the rest.

mod construct;
pub mod defining;
mod embedding;
mod inclusion;
pub mod multiword;
mod polynomials;
mod ring;
mod sums;
mod table;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use embedding::{Coordinates, Embedding};
pub use inclusion::Inclusion;
pub use multiword::Multiword;

use crate::kernel::packed::{BinaryModulus, DigitModulus};
use crate::ring::{Ring, Zn};
use crate::runtime::process::Lock;
use table::Table;

/// A field GF(p^k). Elements are words, in a form that only the field can read, and clones are cheap.
#[derive(Clone, Debug)]
pub struct Gf(Arc<Description>);

#[derive(Debug)]
struct Description {
    prime_field: Zn,
    degree: usize,
    form: Form,
    /// For a form with digits, the images of `1, x, x^2, ...` under the power that fixes a digit.
    conjugates: Vec<u64>,
    /// The extensions that have been asked for.
    overfields: Lock<Vec<Arc<inclusion::Overfield>>>,
}

#[derive(Clone, Debug)]
enum Form {
    /// The coordinates are bits.
    Bits(BinaryModulus),
    /// Logarithms.
    Table(Arc<Table>),
    /// The coordinates are digits.
    Digits(DigitModulus),
    /// Two or four digits, which are elements of a subfield with a table.
    Tower(DigitModulus, Arc<Table>),
}

/// Evaluates the body with a `Packed` for the field: one of a single lane after `one`, and the widest
/// after `wide`. As with `dispatch!`, only what is inlined into the body gets the vector instructions.
macro_rules! packed {
    ($lanes:ident $field:expr, |$name:ident| $body:expr) => {{
        use $crate::finite_field::Form;
        use $crate::kernel::packed as forms;
        let prime = $field.0.prime_field.modulus();
        match &$field.0.form {
            Form::Bits(modulus) => packed!(@bits $lanes modulus, $name, $body),
            Form::Table(table) => packed!(@let $name = table.zech(), $body),
            Form::Digits(modulus) => match modulus.tail.len() {
                2 => packed!(@digits $lanes 2, prime, modulus, $name, $body),
                3 => packed!(@digits $lanes 3, prime, modulus, $name, $body),
                4 => packed!(@digits $lanes 4, prime, modulus, $name, $body),
                _ => packed!(@let $name = forms::ManyDigits { p: prime.n as u32, modulus }, $body),
            },
            Form::Tower(modulus, table) => match modulus.tail.len() {
                2 => packed!(@let $name = forms::Digits::<_, 2>::new(table.zech(), modulus), $body),
                _ => packed!(@let $name = forms::Digits::<_, 4>::new(table.zech(), modulus), $body),
            },
        }
    }};
    (@let $name:ident = $value:expr, $body:expr) => {{
        let $name = $value;
        $body
    }};
    (@bits one $modulus:ident, $name:ident, $body:expr) => {
        packed!(@let $name = forms::Carryless(*$modulus), $body)
    };
    (@bits wide $modulus:ident, $name:ident, $body:expr) => {
        match $modulus.level() {
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::cpu::Level::Avx512 => {
                forms::WideCarryless::run($modulus, #[inline(always)] |$name| $body)
            }
            _ => packed!(@bits one $modulus, $name, $body),
        }
    };
    (@digits one $count:literal, $prime:ident, $modulus:ident, $name:ident, $body:expr) => {{
        let base = forms::SmallPrime::new($prime);
        packed!(@let $name = forms::Digits::<_, $count>::new(base, $modulus), $body)
    }};
    (@digits wide $count:literal, $prime:ident, $modulus:ident, $name:ident, $body:expr) => {
        $crate::kernel::simd::dispatch!(narrow $prime, |simd| {
            packed!(@let $name = forms::Digits::<_, $count>::new(simd, $modulus), $body)
        })
    };
}
use packed;

impl Gf {
    pub fn prime_field(&self) -> &Zn {
        &self.0.prime_field
    }

    /// The image of a residue modulo `p`.
    #[inline]
    pub fn embed(&self, residue: u64) -> u64 {
        match &self.0.form {
            Form::Bits(_) | Form::Digits(_) => residue,
            Form::Table(table) | Form::Tower(_, table) => table.element(residue),
        }
    }

    /// The residue whose image is `a`, if `a` lies in the prime field.
    #[inline]
    pub fn project(&self, a: u64) -> Option<u64> {
        let number = match &self.0.form {
            Form::Bits(_) | Form::Digits(_) => Some(a),
            Form::Table(table) | Form::Tower(_, table) => table.number(a),
        };
        number.filter(|&number| number < self.p())
    }

    /// `a^p`.
    pub fn frobenius(&self, a: u64) -> u64 {
        if let Form::Digits(modulus) = &self.0.form {
            self.conjugate(modulus, a)
        } else {
            self.pow(&a, self.p())
        }
    }

    /// The `k` coordinates over Z/p. With a defining polynomial, they belong to the powers of its root.
    pub fn coordinates(&self, a: u64) -> Vec<u64> {
        self.with_coordinates_of(a, |coordinates| coordinates.collect())
    }

    /// Calls `read` with them.
    #[inline(always)]
    pub fn with_coordinates_of<T>(&self, a: u64, read: impl FnOnce(&mut dyn Iterator<Item = u64>) -> T) -> T {
        match &self.0.form {
            Form::Bits(_) => read(&mut (0..self.0.degree).map(|i| a >> i & 1)),
            Form::Table(table) => read(&mut table.coordinates(a)),
            Form::Digits(modulus) => read(&mut modulus.unpack(a)),
            Form::Tower(modulus, table) => {
                read(&mut modulus.unpack(a).flat_map(|digit| table.coordinates(digit)))
            }
        }
    }

    /// The element with these coordinates. Missing ones are zero.
    pub fn element(&self, coordinates: &[u64]) -> u64 {
        assert!(coordinates.len() <= self.0.degree);
        self.element_by(|i| coordinates.get(i).copied().unwrap_or(0))
    }

    /// The same from a function of the index.
    #[inline]
    pub fn element_by(&self, coordinate: impl Fn(usize) -> u64) -> u64 {
        let part = |first: usize, len: usize| (first..first + len).map(&coordinate);
        match (&self.0.form, self.0.degree) {
            (Form::Bits(_), degree) => part(0, degree).rfold(0, |bits, bit| bits << 1 | bit),
            (Form::Table(table), degree) => table.with_coordinates(part(0, degree)),
            (Form::Digits(modulus), degree) => modulus.pack(part(0, degree)),
            (Form::Tower(modulus, table), degree) => {
                let len = degree / modulus.tail.len();
                modulus.pack((0..degree).step_by(len).map(|first| table.with_coordinates(part(first, len))))
            }
        }
    }

    #[inline]
    fn p(&self) -> u64 {
        self.0.prime_field.modulus().n
    }

    /// The power that fixes each digit, which is linear over them.
    fn conjugate(&self, modulus: &DigitModulus, a: u64) -> u64 {
        let terms = modulus.unpack(a).zip(&self.0.conjugates);
        terms.fold(0, |sum, (digit, image)| self.add(&sum, &self.mul(&digit, image)))
    }
}
