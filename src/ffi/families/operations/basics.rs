//! Contexts, storage, text, comparisons and degrees.

/// Defines the family's polynomials as a [`Handle`](super::super::handle::Handle), in Rust and in C.
macro_rules! poly_handle {
    ($family:ident, $coeff:ident) => {
        poly_handle!($family, $coeff, "coeffs", "`coeffs`, `length` and `bits`");
    };
    ($family:ident, $coeff:ident, $field:literal, $visible:literal) => {
        inline_copies!($family);
        pastey::paste! { pub(super) type [<$family _struct>] = Handle<$coeff>; }
        verbatim!(
            before,
            concat!(
                "// A polynomial. Callers may read ",
                $visible,
                ".\n",
                "typedef struct {\n  ",
                stringify!($coeff),
                " *",
                $field,
                ";\n  ulong *exps;\n  slong alloc;\n  slong length;\n",
                "  flint_bitcnt_t bits;\n  slong exps_alloc;\n  slong words;\n} ",
                stringify!($family),
                "_struct;\n\n",
                "typedef ",
                stringify!($family),
                "_struct ",
                stringify!($family),
                "_t[1];"
            )
        );
    };
}

/// Copies for inlining of the functions that do next to nothing.
macro_rules! inline_copies {
    ($family:ident) => {
        inline_copies!(
            stringify!($family),
            concat!(stringify!($family), "_struct *"),
            concat!("const ", stringify!($family), "_ctx_struct *ctx")
        );
    };
    ($family:expr, $poly:expr, $ctx:expr) => {
        verbatim!(
            after,
            concat!(
                "CHERT_INLINE void ",
                $family,
                "_init(",
                $poly,
                "a, ",
                $ctx,
                ")\n",
                "{\n  const ",
                $family,
                "_struct zero = {0, 0, 0, 0, MPOLY_MIN_BITS, 0, 1};\n  (void) ctx, *a = zero;\n}\n\n",
                "CHERT_INLINE void ",
                $family,
                "_swap(",
                $poly,
                "a, ",
                $poly,
                "b, ",
                $ctx,
                ")\n",
                "{\n  const ",
                $family,
                "_struct first = *a;\n  (void) ctx, *a = *b, *b = first;\n}\n\n",
                "CHERT_INLINE slong ",
                $family,
                "_length(const ",
                $poly,
                "a, ",
                $ctx,
                ") { return (void) ctx, a->length; }\n",
                "CHERT_INLINE int ",
                $family,
                "_is_zero(const ",
                $poly,
                "a, ",
                $ctx,
                ") { return (void) ctx, !a->length; }"
            )
        );
    };
}

macro_rules! context_operations {
    ($family:ident) => {
        pastey::paste! { export! {
            /// The number of variables.
            fn [<$family _ctx_nvars>](ctx: c_type!($family, context)) -> slong { (&*ctx).minfo[0].nvars }

            /// The monomial order.
            fn [<$family _ctx_ord>](ctx: c_type!($family, context)) -> ordering_t { (&*ctx).minfo[0].ord }

            /// Frees a context.
            fn [<$family _ctx_clear>](ctx: c_type!($family, [mut ctx])) { (*ctx).release() }
        } }
    };
}

macro_rules! storage_operations {
    ($family:ident) => {
        operations! { $family, _ctx;
            /// Initialises `a` as zero.
            fn init(a: [mut]) { a.write(Default::default()) }

            /// Frees `a`.
            fn clear(a: [mut]) { (*a).clear() }

            /// Exchanges `a` and `b`.
            fn swap(a: [mut], b: [mut]) { std::ptr::swap(a, b) }

            /// Sets `a` to `b`.
            fn set(a: out, b: poly) { a.copy(b); }

            /// Sets `a` to zero.
            fn zero(a: out) { a.edit(|a| a.clear()) }
        }
        operations! { $family, ctx;
            /// Initialises `a` as zero, with room for `alloc` terms.
            fn init2(a: [mut], alloc: slong) {
                a.write(Default::default());
                (*a).terms_mut().edit(|a| ctx.reserve(a, alloc.max(0) as usize));
            }

            /// The same, with exponent fields of `bits` bits.
            fn init3(a: [mut], alloc: slong, bits: flint_bitcnt_t) {
                a.write(Default::default());
                (*a).terms_mut().edit(|a| {
                    a.bits = field_width(bits);
                    ctx.reserve(a, alloc.max(0) as usize);
                });
            }

            /// Makes room for `length` terms.
            fn fit_length(a: terms_mut, length: slong) { a.edit(|a| ctx.reserve(a, length.max(0) as usize)) }

            /// Leaves room for just `alloc` terms, and drops any terms beyond them.
            fn realloc(a: terms_mut, alloc: slong) { a.edit(|a| ctx.reallocate(a, count(alloc, "length"))) }

            /// Sets `a` to `b` with fields of `mpoly_fix_bits(bits)` bits. Returns 0 if they are too narrow.
            fn repack_bits(a: [mut], b: [const], bits: flint_bitcnt_t) -> c_int | 0 {
                let (bits, terms) = (ctx.order.round_bits(field_width(bits)), (*b).terms().view());
                let fits = ctx.layout(terms).value_bits(terms.exps) < bits;
                if fits {
                    Output::new(a).copy((*b).view());
                    (*a).terms_mut().edit(|a| ctx.repack(a, bits));
                }
                fits.into()
            }

            /// Sets `a` to one.
            fn one(a: out) { a.edit(|a| ctx.set_term(a, ctx.ring.one(), &[])) }

            /// Sets `a` to the variable of index `var`.
            fn r#gen(a: out, var: var) { a.edit(|a| ctx.set_term(a, ctx.ring.one(), &[(var, 1)])) }
        }
    };
}

macro_rules! text_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// The text of `a`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
            fn get_str_pretty(a: poly, x: names) -> *mut c_char {
                to_c_string(|sink| ctx.write_text(a, x.names(), sink))
            }

            /// Writes the text of `a` to a file. Returns a positive number on success.
            fn fprint_pretty(file: (*mut FILE), a: [const], x: (*mut *const c_char)) -> c_int {
                let x = NameList::of_used(x, &ctx.order, &[(*a).terms().view()]);
                print(file, |sink| for_printing(ctx).write_text((*a).view(), x.names(), sink))
            }

            /// Writes it to the standard output.
            fn print_pretty(a: [const], x: (*mut *const c_char)) -> c_int {
                let x = NameList::of_used(x, &ctx.order, &[(*a).terms().view()]);
                print(stdout(), |sink| for_printing(ctx).write_text((*a).view(), x.names(), sink))
            }

            /// Reads an expression in integers, the variables, `+ - * / ^` and brackets, and returns 0.
            /// Otherwise sets `a` to zero and returns -1, and `chert_error_message` tells why and where.
            fn set_str_pretty(a: out, text: (*const c_char), x: names) -> c_int | -1 {
                a.edit(|a| a.clear());
                a.set(ctx.parse(bytes(text), x.names()).unwrap_or_else(|error| error.raise()));
                0
            }
        }
    };
}

macro_rules! comparison_operations {
    ($family:ident) => {
        operations! { $family, _ctx;
            /// Whether `a` is zero.
            fn is_zero(a: terms) -> c_int { a.is_empty().into() }
        }
        operations! { $family, ctx;
            /// Whether `a` is one.
            fn is_one(a: poly) -> c_int { ctx.is_one(a).into() }

            /// Whether `a` is the variable of index `var`, or any variable if `var` is negative.
            fn is_gen(a: poly, var: slong) -> c_int {
                let is_wanted = |found| var < 0 || found as slong == var;
                (ctx.as_generator(a).is_some_and(is_wanted) || ctx.is_trivial()).into()
            }

            /// Whether `a` equals `b`.
            fn equal(a: poly, b: poly) -> c_int { ctx.equal(a, b).into() }

            /// Compares by length, then by the monomials, then by the coefficients: -1, 0 or 1.
            fn cmp(a: poly, b: poly) -> c_int { ctx.compare(a, b) as c_int }

            /// Whether no coefficient is zero and the monomials descend strictly.
            fn is_canonical(a: poly) -> c_int { ctx.is_canonical(a).into() }

            /// It is an error unless `a` is canonical.
            fn assert_canonical(a: poly) { require(ctx.is_canonical(a), "the polynomial is not canonical") }
        }
    };
}

macro_rules! degree_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Whether the degree in every variable fits an `slong`.
            fn degrees_fit_si(a: terms) -> c_int {
                (a.bits <= 64 || ctx.degrees_int(a).iter().all(|degree| degree.bits() < 64)).into()
            }

            /// The degree in each variable, or -1 for zero.
            fn degrees_fmpz(degrees: (*mut *mut fmpz), a: terms) { scatter(degrees, ctx.degrees_int(a)) }

            /// The same as words, which they must fit.
            fn degrees_si(degrees: (*mut slong), a: terms) {
                let degrees = slice_mut(degrees, ctx.nvars());
                match a.bits {
                    _ if a.is_empty() => degrees.fill(-1),
                    ..=64 => {
                        let greatest = ctx.layout(a).field_maxima(a.exps);
                        ctx.layout(a).unpack(slice_mut(degrees.as_mut_ptr().cast(), ctx.nvars()), &greatest);
                    }
                    _ => {
                        for (target, degree) in degrees.iter_mut().zip(ctx.degrees_int(a)) {
                            *target = fitting_si(&degree, "degree");
                        }
                    }
                }
            }

            /// The degree in one variable, or -1 for zero.
            fn degree_fmpz(degree: (*mut fmpz), a: terms, var: var) { *degree = ctx.degree_int(a, var) }

            /// The same as a word, which it must fit.
            fn degree_si(a: terms, var: var) -> slong { fitting_si(&ctx.degree_int(a, var), "degree") }

            /// Whether the total degree fits an `slong`.
            fn total_degree_fits_si(a: terms) -> c_int { (ctx.total_degree(a).bits() < 64).into() }

            /// The total degree, or -1 for zero.
            fn total_degree_fmpz(degree: (*mut fmpz), a: terms) { *degree = ctx.total_degree(a) }

            /// The same as a word, which it must fit.
            fn total_degree_si(a: terms) -> slong { fitting_si(&ctx.total_degree(a), "degree") }

            /// Sets `used[i]` to whether the variable of index `i` occurs.
            fn used_vars(used: (*mut c_int), a: terms) { mark_used(&ctx.order, used, &[a]) }
        }
    };
}
