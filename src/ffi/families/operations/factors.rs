//! Factorizations. On failure the outputs stay as they were.

/// The container and the calls that fill it. Its constant is declared in C as `$constant`, and passed as
/// the kind `$scalar`.
macro_rules! factor_container {
    ($family:ident, $constant:literal, $scalar:ident, $held:ty) => {
        factor_container!($family, $constant, $scalar, $held, mut);
    };
    // In one family, FLINT calls the factorization constant while it swaps a base.
    ($family:ident, $constant:literal, $scalar:ident, $held:ty, $access:tt) => {
        pastey::paste! { type [<$family _factor_struct>] = Factors<$held, [<$family _struct>]>; }
        verbatim!(before for $family:
            "// `constant` times `num` bases `poly`, each to its power in `exp`.\n",
            "typedef struct {\n  ", $constant, ";\n  FAMILY_struct *poly;\n",
            "  slong alloc;\n  slong num;\n  fmpz *exp;\n  slong exp_alloc;\n} FAMILY_factor_struct;\n\n",
            "typedef FAMILY_factor_struct FAMILY_factor_t[1];"
        );
        operations! { $family, _ctx;
            /// Frees `f`.
            fn factor_clear(f: [mut factor]) { *f = Factors::constant(Default::default()) }

            /// Makes room for `len` bases and their exponents, which a caller may then fill.
            fn factor_fit_length(f: [mut factor], len: slong) { (*f).powers.fit(len.max(0) as usize) }

            /// The number of bases.
            fn factor_length(f: [const factor]) -> slong { (*f).powers.polys.len() as slong }

            /// Sets `b` to the base of index `i`.
            fn factor_get_base(b: out, f: [const factor], i: slong) { b.copy((*f).powers.polys.view(i)); }

            /// Exchanges `b` with the base of index `i`.
            fn factor_swap_base(b: [mut], f: [$access factor], i: slong) {
                std::ptr::swap(b, (*f).powers.polys.entry(i))
            }

            /// The exponent of the base of index `i`, which must fit.
            fn factor_get_exp_si(f: [mut factor], i: slong) -> slong { (*f).powers.exp_si(i) }
        }
        getters! { $family, ctx, $scalar;
            /// The constant factor.
            fn factor_get_constant $scalar(f: [const factor]) { (*f).constant.value(&ctx.ring) }
        }
        operations! { $family, ctx;
            /// Initialises `f` as one.
            fn factor_init(f: [mut factor]) { f.write(Factors::one(&ctx.ring)) }

            /// Sets `f` to the factorization of `a` into irreducible bases. Returns 0 on failure.
            fn factor(f: [mut factor], a: poly) -> c_int | 0 { Factors::store(f, &ctx.ring, ctx.factor(a)) }

            /// The same into squarefree bases that are coprime.
            fn factor_squarefree(f: [mut factor], a: poly) -> c_int | 0 {
                Factors::store(f, &ctx.ring, ctx.factor_squarefree(a))
            }

            /// Sorts the powers by exponent, and then by base.
            fn factor_sort(f: [mut factor]) { (*f).powers.sort(|a, b| ctx.compare(a, b)) }

            /// Sets `a` to the product. Returns 0 if that is too large to compute, or an exponent is negative.
            fn factor_expand(a: out, f: [const factor]) -> c_int | 0 {
                if (*f).powers.exps().iter().any(Int::is_negative) {
                    return 0;
                }
                let constant = ctx.constant((*f).constant.value(&ctx.ring));
                a.set_some(Some((*f).powers.pairs().fold(constant, |product, (exponent, base)| {
                    ctx.mul(product.view(), ctx.pow_int(base, &exponent).view())
                })))
            }
        }
    };
}

/// What every family has beyond that, but the rational one. In print, `$times` comes before each base, and
/// `$text` is that of the constant `$c` of the ring `$ring`.
macro_rules! factor_operations {
    ($family:ident, $times:literal) => {
        factor_operations!($family, $times, |_ring, c| c.to_string());
    };
    ($family:ident, $times:literal, |$ring:ident, $c:ident| $text:expr) => {
        operations! { $family, _ctx;
            /// Exchanges `f` and `g`.
            fn factor_swap(f: [mut factor], g: [mut factor]) { std::ptr::swap(f, g) }
        }
        operations! { $family, ctx;
            /// Sets `f` to `g`.
            fn factor_set(f: [mut factor], g: [const factor]) {
                let powers = Powers::new((*g).powers.pairs().map(|(exp, base)| (exp, base.to_poly())));
                *f = Factors { constant: Constant::new(&ctx.ring, (*g).constant.value(&ctx.ring)), powers };
            }

            /// Sets `f` to one.
            fn factor_one(f: [mut factor]) { *f = Factors::one(&ctx.ring) }

            /// Compares by constant, by length, and then power by power: -1, 0 or 1.
            fn factor_cmp(f: [const factor], g: [const factor]) -> c_int { (*f).compare(&*g, ctx) as c_int }

            /// Writes `f` to the standard output. If `x` is null, the variables are `x1`, `x2`, ...
            fn factor_print_pretty(f: [const factor], x: names) {
                print(stdout(), |sink| {
                    let ($ring, $c) = (&ctx.ring, (*f).constant.value(&ctx.ring));
                    sink($text.as_ref());
                    for (exponent, base) in (*f).powers.pairs() {
                        sink(concat!($times, "(").as_bytes());
                        for_printing(ctx).write_text(base, x.names(), sink);
                        sink(format!(")^{exponent}").as_bytes());
                    }
                });
            }

            /// Factors `a` into powers of variables, and bases that have no content in any of their variables.
            fn factor_content(f: [mut factor], a: poly) -> c_int | 0 {
                Factors::store(f, &ctx.ring, ctx.factor_content(a))
            }

            /// The irreducible factorization by dense lifting with known leading coefficients.
            fn factor_wang(f: [mut factor], a: poly) -> c_int | 0 {
                Factors::store(f, &ctx.ring, ctx.factor_by(a, &[factor::Method::Wang]))
            }

            /// The irreducible factorization by dense lifting with recombination.
            fn factor_zassenhaus(f: [mut factor], a: poly) -> c_int | 0 {
                Factors::store(f, &ctx.ring, ctx.factor_by(a, &[factor::Method::Zassenhaus]))
            }

            /// The irreducible factorization by sparse Hensel lifting.
            fn factor_zippel(f: [mut factor], a: poly) -> c_int | 0 {
                Factors::store(f, &ctx.ring, ctx.factor_by(a, &[factor::Method::Zippel]))
            }
        }
    };
}
