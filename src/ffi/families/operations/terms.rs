//! Single terms, and random polynomials.

macro_rules! term_operations {
    ($family:ident) => {
        operations! { $family, _ctx;
            /// The number of terms.
            fn length(a: terms) -> slong { a.len() as slong }

            /// Sets `a` to the terms of `b` in reverse.
            fn reverse(a: out, b: poly) { a.copy(b).edit(|a| a.reverse()) }
        }
        operations! { $family, ctx;
            /// Drops terms from the end, or appends zero terms.
            fn resize(a: terms_mut, length: slong) { a.edit(|a| ctx.resize(a, length.max(0) as usize)) }

            /// Sets `m` to the monomial of the term of index `i`.
            fn get_term_monomial(m: out, a: terms, i: slong) {
                m.set(ctx.monomial_of(term(a, i)))
            }

            /// Whether every exponent of the term of index `i` fits an `slong`.
            fn term_exp_fits_si(a: terms, i: slong) -> c_int { ctx.exponents_fit(term(a, i), 63).into() }

            /// Whether every exponent of the term of index `i` fits a `ulong`.
            fn term_exp_fits_ui(a: terms, i: slong) -> c_int { ctx.exponents_fit(term(a, i), 64).into() }

            /// The exponents of the term of index `i`.
            fn get_term_exp_fmpz(exp: (*mut *mut fmpz), a: terms, i: slong) {
                let (layout, monomial) = (ctx.layout(a), term(a, i).exps);
                scatter(exp, (0..ctx.nvars()).map(|var| layout.exponent_int(monomial, var)));
            }

            /// The same as words, which they must fit.
            fn get_term_exp_ui(exp: (*mut ulong), a: terms, i: slong) {
                unpack_words(&ctx, exp, term(a, i), 64)
            }

            /// The same as signed words, which they must fit.
            fn get_term_exp_si(exp: (*mut slong), a: terms, i: slong) {
                unpack_words(&ctx, exp.cast(), term(a, i), 63)
            }

            /// The exponent of one variable in the term of index `i`, which must fit.
            fn get_term_var_exp_ui(a: terms, i: slong, var: var) -> ulong {
                fitting_ui(&ctx.layout(a).exponent_int(term(a, i).exps, var))
            }

            /// The same as a signed word.
            fn get_term_var_exp_si(a: terms, i: slong, var: var) -> slong {
                fitting_si(&ctx.layout(a).exponent_int(term(a, i).exps, var), "exponent")
            }

            /// Sets the exponents of the term of index `i`, which stays where it is.
            fn set_term_exp_fmpz(a: terms_mut, i: slong, exp: {exponents fmpz}) {
                a.edit(|a| ctx.set_exponents(a, index(i, a.len()), exp))
            }

            /// The same from words.
            fn set_term_exp_ui(a: terms_mut, i: slong, exp: {exponents ui}) {
                a.edit(|a| ctx.set_exponents(a, index(i, a.len()), exp))
            }

            /// Puts the monomials in descending order, and combines nothing.
            fn sort_terms(a: terms_mut) { a.edit(|a| ctx.sort_terms(a)) }

            /// Adds neighbouring terms with equal monomials, and drops the zeros.
            fn combine_like_terms(a: out) { a.edit_whole(|a| ctx.combine_like_terms(a)) }

            /// Sets `c` to the coefficient in `a` of the product of the powers `vars[i]^exps[i]`.
            fn get_coeff_vars_ui(c: out, a: poly, vars: (*const slong), exps: (*const ulong), length: slong) {
                let vars = variables(vars, length.max(0), ctx.nvars());
                let exps = slice(exps, vars.len());
                let powers = memory::collect(vars.into_iter().zip(exps.iter().copied()));
                c.set(ctx.coefficient(a, &powers));
            }
        }
    };
}

/// Those of the families in which a term holds its whole coefficient.
macro_rules! stored_term_operations {
    ($family:ident) => {
        operations! { $family, _ctx;
            /// Sets `m` to the term of index `i`.
            fn get_term(m: out, a: poly, i: slong) {
                if m.holds(a) { m.set(term(a, i).to_poly()) } else { m.edit(|m| m.assign(term(a, i))) }
            }
        }
    };
}

/// Access to a coefficient where it is stored, as the C type `$coeff`.
macro_rules! coefficient_reference {
    ($family:ident, $coeff:ident) => {
        operations! { $family, _ctx;
            /// Where the coefficient of the term of index `i` is stored.
            fn term_coeff_ref(a: out, i: slong) -> *mut $coeff {
                a.edit(|a| a.coeffs.as_mut_ptr().add(index(i, a.len())))
            }
        }
    };
}

/// `$coeff` draws a coefficient from the ring `$ctx`, the generator `$state` and any `$size`.
macro_rules! random_operations {
    ($family:ident, |$ctx:ident, $state:ident $(, $size:ident)?| $coeff:expr) => {
        operations! { $family, $ctx;
            /// Sets `a` to a sum of `length` random terms, with exponents below `exp_bound`.
            fn randtest_bound(
                a: out, $state: rng, length: slong, $($size: flint_bitcnt_t,)? exp_bound: ulong
            ) {
                a.set($ctx.random_below($state, length.max(0) as usize, |_| exp_bound, |$state| $coeff))
            }

            /// The same with a bound for each variable.
            fn randtest_bounds(
                a: out, $state: rng, length: slong, $($size: flint_bitcnt_t,)? exp_bounds: (*mut ulong)
            ) {
                let bounds = slice(exp_bounds, $ctx.nvars());
                a.set($ctx.random_below($state, length.max(0) as usize, |var| bounds[var], |$state| $coeff))
            }

            /// The same with exponents that fit fields of `exp_bits` bits, and often only just.
            fn randtest_bits(
                a: out, $state: rng, length: slong, $($size: flint_bitcnt_t,)? exp_bits: flint_bitcnt_t
            ) {
                a.set($ctx.random_packed($state, length.max(0) as usize, exp_bits, |$state| $coeff))
            }
        }
    };
}
