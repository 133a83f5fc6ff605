//! What the handles of dense univariate polynomials share.

/// Gives a handle with the fields `coeffs`, `alloc` and `length` its access to the coefficients,
/// which have the constant first and no leading zero.
macro_rules! dense_handle {
    ($handle:ty, $element:ty) => {
        dense_handle!($handle, $element, coeffs);
    };
    ($handle:ty, $element:ty, $field:ident) => {
        impl $handle {
            #[inline]
            pub(in crate::ffi) fn coeffs(&self) -> &[$element] {
                // SAFETY: the fields are a vector's parts.
                unsafe { slice(self.$field, self.length as usize) }
            }

            /// Takes the coefficients, and leaves zero.
            #[inline]
            pub(in crate::ffi) fn take(&mut self) -> Vec<$element> {
                // SAFETY: the fields are a vector's parts, and are overwritten at once.
                let coeffs = unsafe { from_parts(self.$field, self.alloc, self.length) };
                (self.$field, self.alloc, self.length) = (std::ptr::null_mut(), 0, 0);
                coeffs
            }

            /// Replaces the coefficients, dropping any leading zeros.
            #[inline]
            pub(in crate::ffi) fn set(&mut self, mut coeffs: Vec<$element>) {
                while coeffs.pop_if(|top| *top == <$element>::default()).is_some() {}
                drop(self.take());
                (self.$field, self.alloc, self.length) = into_parts(coeffs);
            }

            fn coeff(&self, index: slong) -> $element {
                self.coeffs().get(count(index, "index")).cloned().unwrap_or_default()
            }

            fn set_coeff(&mut self, index: slong, value: $element) {
                let (index, len) = (count(index, "index"), self.coeffs().len());
                if index + 1 < len {
                    // SAFETY: the coefficient exists.
                    return unsafe { *self.$field.add(index) = value };
                }
                if index >= len && value == <$element>::default() {
                    return;
                }
                if index >= self.alloc as usize {
                    let mut room = $crate::runtime::memory::with_capacity((index + 1).max(2 * len));
                    room.append(&mut self.take());
                    self.set(room);
                }
                let mut coeffs = self.take();
                coeffs.resize_with(len.max(index + 1), Default::default);
                coeffs[index] = value;
                self.set(coeffs);
            }
        }
    };
}

/// Gives a handle with the fields `p`, `exp`, `num` and `alloc` its access to the factors.
macro_rules! dense_factors {
    ($handle:ty, $factor:ty) => {
        impl $handle {
            /// Replaces the factors and their exponents.
            fn set<E>(&mut self, factors: Vec<(Vec<E>, u64)>, handle: impl Fn(Vec<E>) -> $factor) {
                let exponents: Box<[slong]> =
                    factors.iter().map(|&(_, exponent)| exponent as slong).collect();
                let bases: Box<[$factor]> = factors.into_iter().map(|(coeffs, _)| handle(coeffs)).collect();
                // SAFETY: both arrays hold `alloc` elements, and are overwritten at once.
                unsafe {
                    drop(from_parts(self.exp, self.alloc, self.alloc));
                    from_parts(self.p, self.alloc, self.alloc).iter_mut().for_each(|base| drop(base.take()));
                }
                (self.num, self.alloc) = (bases.len() as slong, bases.len() as slong);
                (self.p, self.exp) = (Box::into_raw(bases).cast(), Box::into_raw(exponents).cast());
            }
        }
    };
}
