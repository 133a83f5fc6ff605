//! Polynomials in one variable whose coefficients are polynomials.

macro_rules! univariate_operations {
    ($family:ident) => {
        pastey::paste! { type [<$family _univar_struct>] = Powers<[<$family _struct>]>; }
        verbatim!(before for $family:
            "// `length` nonzero polynomials `coeffs`, for descending powers `exps` of a main variable.\n",
            "typedef struct {\n  FAMILY_struct *coeffs;\n",
            "  slong alloc;\n  slong length;\n",
            "  fmpz *exps;\n  slong exps_alloc;\n} FAMILY_univar_struct;\n\n",
            "typedef FAMILY_univar_struct FAMILY_univar_t[1];"
        );
        operations! { $family, _ctx;
            /// Initialises `a` as zero.
            fn univar_init(a: [mut univar]) { a.write(Powers::default()) }

            /// Frees `a`.
            fn univar_clear(a: [mut univar]) { *a = Powers::default() }

            /// Exchanges `a` and `b`.
            fn univar_swap(a: [mut univar], b: [mut univar]) { std::ptr::swap(a, b) }

            /// Makes room for `length` terms.
            fn univar_fit_length(a: [mut univar], length: slong) { (*a).fit(length.max(0) as usize) }

            /// The number of terms.
            fn univar_length(a: [const univar]) -> slong { (*a).polys.len() as slong }

            /// Whether the degree in the main variable fits an `slong`.
            fn univar_degree_fits_si(a: [const univar]) -> c_int {
                (*a).exps().first().is_none_or(|degree| degree.bits() < 64).into()
            }

            /// The exponent of the term of index `i`, which must fit.
            fn univar_get_term_exp_si(a: [mut univar], i: slong) -> slong { (*a).exp_si(i) }

            /// Sets `c` to the coefficient of the term of index `i`.
            fn univar_get_term_coeff(c: out, a: [const univar], i: slong) { c.copy((*a).polys.view(i)); }

            /// Exchanges `c` with the coefficient of the term of index `i`.
            fn univar_swap_term_coeff(c: [mut], a: [mut univar], i: slong) {
                std::ptr::swap(c, (*a).polys.entry(i))
            }
        }
        operations! { $family, ctx;
            /// Sets `a` to `b` with the variable of index `var` as the main one.
            fn to_univar(a: [mut univar], b: poly, var: var) { *a = Powers::new(ctx.to_univariate(b, var)) }

            /// Sets `a` to `b` with the variable of index `var` for the main one.
            fn from_univar(a: out, b: [const univar], var: var) {
                a.set(ctx.join_univariate((*b).pairs(), var))
            }

            /// It is an error unless the exponents descend strictly, and the coefficients are canonical
            /// and not zero.
            fn univar_assert_canonical(a: [mut univar]) {
                let descend = naturals((*a).exps()).is_sorted_by(|high, low| high > low);
                let canonical = (*a).pairs().all(|(_, coeff)| !coeff.is_empty() && ctx.is_canonical(coeff));
                require(descend && canonical, "the polynomial is not canonical");
            }
        }
    };
}

macro_rules! further_univariate_operations {
    ($family:ident) => {
        operations! { $family, _ctx;
            /// Sets `a` to zero.
            fn univar_zero(a: [mut univar]) { (*a).polys.resize(0) }

            /// Sets the coefficient of the power `e` of the main variable.
            fn univar_set_coeff_ui(a: [mut univar], e: ulong, c: poly) {
                (*a).set_coeff(e.into(), c.to_poly())
            }
        }
        operations! { $family, ctx;
            /// Sets `r` to the resultant in the main variable. Returns 0 on failure.
            fn univar_resultant(r: out, a: [const univar], b: [const univar]) -> c_int | 0 {
                r.store(ctx.univariate_resultant((*a).pairs(), (*b).pairs()))
            }

            /// Sets `d` to the discriminant in the main variable. Returns 0 on failure.
            fn univar_discriminant(d: out, a: [const univar]) -> c_int | 0 {
                d.store(ctx.univariate_discriminant((*a).pairs()))
            }
        }
    };
}
