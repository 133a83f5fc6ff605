//! Putting polynomials in the place of the variables, and rescaling exponents.

macro_rules! substitution_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to `b` with `c[i]` for its variable `i`.
            /// `b` belongs to `ctx_b`, and the rest to `ctx`.
            /// Returns 0 if the result is too large to compute.
            fn compose $family(a: out, b: poly, c: polys, ctx_b: context) -> c_int | 0 {
                a.store(ctx_b.compose(b, &views(c, ctx_b.nvars()), ctx))
            }

            /// Sets `a` to `b` with the variable `c[i]` of `ctx` for its variable `i`, or zero if
            /// `c[i]` is negative. Only the variables that occur need an index in range.
            fn compose $family r#gen(a: out, b: [const], c: (*const slong), ctx_b: context) {
                let used = used_flags(&ctx_b.order, &[(*b).terms().view()]);
                let image = |(&var, used)| (var >= 0 && used != 0).then(|| variable(var, ctx.nvars()));
                let images = memory::collect(slice(c, ctx_b.nvars()).iter().zip(used).map(image));
                a.set(ctx_b.rename((*b).view(), &images, ctx));
            }

            /// Sets `a` to `b` with `shift[v] + stride[v] e` for each exponent `e` of the variable `v`.
            /// None of those may be negative.
            fn inflate(a: out, b: [const], shift: integers, stride: integers) {
                require_natural_images(&ctx, (*b).terms().view(), shift, stride);
                a.set(ctx.inflate((*b).view(), shift, stride))
            }
        }
    };
}

macro_rules! further_substitution_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Composes by Horner's rule.
            fn compose $family horner(a: out, b: poly, c: polys, ctx_b: context) -> c_int | 0 {
                a.store(ctx_b.compose_horner(b, &views(c, ctx_b.nvars()), ctx))
            }

            /// The same term by term, summed in a geobucket.
            fn compose $family geobucket(a: out, b: poly, c: polys, ctx_b: context) -> c_int | 0 {
                a.store(ctx_b.compose_geobucket(b, &views(c, ctx_b.nvars()), ctx))
            }

            /// Undoes `inflate`. Each quotient must be exact, and a stride of zero gives the exponent zero.
            fn deflate(a: out, b: poly, shift: integers, stride: integers) {
                a.set(ctx.deflate(b, shift, stride))
            }

            /// The least exponent of each variable, and the GCD of the others' distances from it.
            fn deflation(shift: (*mut fmpz), stride: (*mut fmpz), a: poly) {
                let (mut shifts, mut strides) = ctx.deflation(a);
                slice_mut(shift, ctx.nvars()).swap_with_slice(&mut shifts);
                slice_mut(stride, ctx.nvars()).swap_with_slice(&mut strides);
            }
        }
    };
}

/// Between the family and its dense univariate polynomials `$dense`, whose structure is `$handle`.
macro_rules! dense_operations {
    ($family:ident, $dense:ident, $handle:ident) => {
        operations! { $family, ctx;
            /// Whether no variable occurs but that of index `var`.
            fn is $dense(a: poly, var: var) -> c_int { ctx.is_univariate(a, var).into() }

            /// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
            fn get $dense(a: (*mut $handle), b: poly, var: var) -> c_int | 0 {
                ctx.is_univariate(b, var).then(|| (*a).set(ctx.to_dense(b, var))).is_some().into()
            }

            /// Sets `a` to `b` in the variable of index `var`.
            fn set $dense(a: out, b: (*const $handle), var: var) { a.set(ctx.dense_in((*b).coeffs(), var)) }
        }
    };
}

macro_rules! dense_composition {
    ($family:ident, $dense:ident, $handle:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
            fn compose $dense(a: (*mut $handle), b: poly, c: (*const *mut $handle)) -> c_int | 0 {
                let images = memory::collect(slice(c, ctx.nvars()).iter().map(|&image| (*image).coeffs()));
                let composed = ctx.compose_dense(b, &images);
                (*a).set(composed);
                1
            }
        }
    };
}
