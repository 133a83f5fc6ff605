//! Contexts, storage, text, comparisons and degrees.

/// Defines the family's polynomials as a [`Handle`](super::super::handle::Handle), in Rust and in C.
macro_rules! poly_handle {
    ($family:ident, $coeff:ident) => {
        poly_handle!($family, $coeff, "coeffs", "`coeffs`, `length` and `bits`");
    };
    ($family:ident, $coeff:ident, $field:literal, $visible:literal) => {
        pastey::paste! { pub(super) type [<$family _struct>] = Handle<$coeff>; }
        verbatim!(before for $family:
            "// A polynomial. Callers may read ", $visible, ".\n",
            "typedef struct {\n  ", stringify!($coeff), " *", $field, ";\n  ulong *exps;\n",
            "  slong alloc;\n  slong length;\n  flint_bitcnt_t bits;\n  slong exps_alloc;\n  slong words;\n",
            "} FAMILY_struct;\n\ntypedef FAMILY_struct FAMILY_t[1];"
        );
        // Copies for inlining of the functions that do next to nothing.
        verbatim!(after for $family: "
CHERT_INLINE void FAMILY_init(FAMILY_struct *a, const FAMILY_ctx_struct *ctx)
{
  const FAMILY_struct zero = {0, 0, 0, 0, MPOLY_MIN_BITS, 0, 1};
  (void) ctx, *a = zero;
}

CHERT_INLINE void FAMILY_swap(FAMILY_struct *a, FAMILY_struct *b, const FAMILY_ctx_struct *ctx)
{
  const FAMILY_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}

CHERT_INLINE slong FAMILY_length(const FAMILY_struct *a, const FAMILY_ctx_struct *ctx) { return (void) ctx, a->length; }
CHERT_INLINE int FAMILY_is_zero(const FAMILY_struct *a, const FAMILY_ctx_struct *ctx) { return (void) ctx, !a->length; }"
        );
    };
}

/// Makes the family's context own a `$polys`, and any field `$held` that C sees.
macro_rules! boxed_context {
    ($context:ident, $polys:ty $(, $held:ident)?) => {
        impl Boxed for $context {
            type Polys = $polys;

            #[inline(always)]
            fn pointer(&self) -> *mut c_void {
                self.ring
            }

            unsafe fn release_fields(&mut self) {
                $(unsafe { self.$held[0].release() })?
            }
        }
    };
}

/// The two usual ways to make a context. `$doc` describes the parameter that follows the order, if there is
/// one, and the context is made from its `$value`.
macro_rules! context_initialisers {
    ($family:ident $(, $doc:literal, $name:ident: $type:ty => $value:expr)?) => {
        pastey::paste! { export! {
            #[doc = concat!(" Initialises a context of `nvars` variables in the order `ord`", $($doc,)? ".")]
            fn [<$family _ctx_init>](ctx: c_type!($family, [mut ctx]), nvars: slong, ord: ordering_t $(, $name: $type)?) {
                ctx.write_bytes(0, 1);
                ctx.write([<$family _ctx_struct>]::new(Shape::plain(nvars, ord) $(, $value)?));
            }
            /// Initialises a context of up to `max_nvars` variables in a random order.
            fn [<$family _ctx_init_rand>](
                ctx: c_type!($family, [mut ctx]), state: *mut flint_rand_struct, max_nvars: slong $(, $name: $type)?
            ) {
                ctx.write_bytes(0, 1);
                ctx.write([<$family _ctx_struct>]::new(random_shape((*state).rng(), max_nvars) $(, $value)?));
            }
        } }
    };
}

/// The life of contexts and of polynomials.
macro_rules! storage_operations {
    ($family:ident) => {
        pastey::paste! { export! {
            /// The number of variables.
            fn [<$family _ctx_nvars>](ctx: c_type!($family, context)) -> slong { (&*ctx).minfo[0].nvars }

            /// The monomial order.
            fn [<$family _ctx_ord>](ctx: c_type!($family, context)) -> ordering_t { (&*ctx).minfo[0].ord }

            /// Frees a context.
            fn [<$family _ctx_clear>](ctx: c_type!($family, [mut ctx])) { (*ctx).release() }
        } }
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

/// Comparisons and degrees.
macro_rules! query_operations {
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
