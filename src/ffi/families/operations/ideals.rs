//! Vectors of polynomials, and Gröbner bases.

/// `$normal` is the family's word for a normalised polynomial, and `$size` its parameter for the size
/// of random coefficients, which `$coeff` draws.
macro_rules! ideal_operations {
    ($family:ident, $normal:ident, |$ctx:ident, $state:ident $(, $size:ident)?| $coeff:expr) => {
        pastey::paste! { type [<$family _vec_struct>] = Vector<[<$family _struct>]>; }
        verbatim!(before for $family:
            "// `length` polynomials `p`.\n",
            "typedef struct {\n  FAMILY_struct *p;\n  slong alloc;\n  slong length;\n} FAMILY_vec_struct;\n\n",
            "typedef FAMILY_vec_struct FAMILY_vec_t[1];\n\n",
            "#define FAMILY_vec_entry(vec, i) ((vec)->p + (i))"
        );
        operations! { $family, _ctx;
            /// Initialises `vec` as `len` zeros.
            fn vec_init(vec: [mut vec], len: slong) {
                vec.write(Vector::default());
                (*vec).resize(count(len, "length"));
            }

            /// Frees `vec`.
            fn vec_clear(vec: [mut vec]) { *vec = Vector::default() }

            /// Exchanges `x` and `y`.
            fn vec_swap(x: [mut vec], y: [mut vec]) { std::ptr::swap(x, y) }

            /// Makes room for `len` entries.
            fn vec_fit_length(vec: [mut vec], len: slong) { (*vec).fit(len.max(0) as usize) }

            /// Drops entries from the end, or appends zeros.
            fn vec_set_length(vec: [mut vec], len: slong) { (*vec).resize(count(len, "length")) }

            /// Sets `dest` to `src`.
            fn vec_set(dest: [mut vec], src: [const vec]) {
                *dest = Vector::new(memory::collect((*src).views().into_iter().map(View::to_poly)))
            }

            /// Appends `f`.
            fn vec_append(vec: [mut vec], f: poly) { (*vec).push(f.to_poly()) }
        }
        operations! { $family, ctx;
            /// Writes `vec` to the standard output.
            fn vec_print(vec: [const vec]) {
                print(stdout(), |sink| {
                    sink(b"[");
                    for (i, a) in (*vec).views().into_iter().enumerate() {
                        checkpoint();
                        sink(if i > 0 { b", " } else { b"" });
                        ctx.write_text(a, Names::Numbered, sink);
                    }
                    sink(b"]");
                });
            }

            /// The index of `f` in `vec`, to which it is appended if it is not there.
            fn vec_insert_unique(vec: [mut vec], f: poly) -> slong {
                let len = (*vec).len() as slong;
                (0..len).inspect(|_| checkpoint()).find(|&i| ctx.equal((*vec).view(i), f)).unwrap_or_else(|| {
                    (*vec).push(f.to_poly());
                    len
                })
            }

            /// Sets `res` to the normalised entries of `src`, without zeros and repeats.
            fn vec_set $normal unique(res: [mut vec], src: [const vec]) {
                *res = Vector::new(ctx.distinct_generators(&(*src).views()))
            }

            /// Sets `res` to the S-polynomial of `f` and `g`.
            fn spoly(res: out, f: poly, g: poly) { res.set(ctx.s_polynomial(f, g)) }

            /// Sets `res` to the normalised remainder of `f` by the entries of `vec`.
            fn reduction $normal part(res: out, f: poly, vec: [const vec]) {
                res.set(ctx.reduce(f, &(*vec).views()))
            }

            /// Whether `g` is a Gröbner basis and, unless `f` is null, its ideal holds the entries of `f`.
            fn vec_is_groebner(g: [const vec], f: [const vec]) -> c_int {
                let basis = (*g).views();
                let members = f.as_ref().map_or_else(Vec::new, Vector::views);
                (ctx.is_groebner(&basis) && members.iter().all(|&a| ctx.reduce(a, &basis).is_empty())).into()
            }

            /// Whether the entries are normalised and not zero, and none can be reduced by another.
            fn vec_is_autoreduced(f: [const vec]) -> c_int { ctx.is_autoreduced(&(*f).views()).into() }

            /// Sets `h` to the reduced form of the Gröbner basis `g`.
            fn vec_autoreduction_groebner(h: [mut vec], g: [const vec]) {
                *h = Vector::new(ctx.reduced_basis(&(*g).views()))
            }

            /// Sets `g` to a Gröbner basis for `f`, by Buchberger's algorithm.
            fn buchberger_naive(g: [mut vec], f: [const vec]) {
                *g = Vector::new(ctx.buchberger(&(*f).views(), |_, _| true).0)
            }

            /// The same within limits. If one is passed, returns 0, and `g` only generates the ideal.
            fn buchberger_naive_with_limits(
                g: [mut vec], f: [const vec], ideal_len_limit: slong, poly_len_limit: slong $(, $size: slong)?
            ) -> c_int {
                let (basis, complete) = ctx.buchberger(&(*f).views(), |len, a| {
                    len as slong <= ideal_len_limit && a.len() as slong <= poly_len_limit
                        $(&& Int::max_bits(a.coeffs) as slong <= $size)?
                });
                *g = Vector::new(basis);
                complete.into()
            }
        }
        pastey::paste! { export! {
            /// Sets `vec` to `len` random nonzero polynomials of up to `poly_len` terms.
            fn [<$family _vec_randtest_not_zero>](
                vec: c_type!($family, [mut vec]), $state: *mut flint_rand_struct, len: slong, poly_len: slong,
                $($size: slong,)? exp_bound: ulong, ctx: c_type!($family, [mut ctx])
            ) {
                let ($ctx, $state) = ((*ctx).polys(), (*$state).rng());
                let draw = |_| {
                    let terms = poly_len.max(0) as usize;
                    let a = $ctx.random_below($state, terms, |_| exp_bound, |$state| $coeff);
                    if a.is_empty() { $ctx.one() } else { a }
                };
                *vec = Vector::new(memory::collect((0..count(len, "length")).map(draw)));
            }
        } }
    };
}
