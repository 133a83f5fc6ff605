//! GCDs and resultants. On failure the outputs stay as they were.

macro_rules! gcd_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
            fn gcd(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.composite_cofactors(a, b).map_or_else(|| ctx.gcd(a, b), |[gcd, ..]| gcd)))
            }

            /// The same, with `abar = a / g` and `bbar = b / g`.
            fn gcd_cofactors(g: out, abar: out, bbar: out, a: poly, b: poly) -> c_int | 0 {
                let results = ctx.composite_cofactors(a, b).unwrap_or_else(|| ctx.gcd_cofactors(a, b));
                [g, abar, bbar].iter().zip(results).for_each(|(output, result)| output.set(result));
                1
            }

            /// The GCD by Brown's dense interpolation.
            fn gcd_brown(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, gcd::Algorithm::Brown)))
            }

            /// The GCD by Hensel lifting.
            fn gcd_hensel(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, gcd::Algorithm::Hensel)))
            }

            /// The GCD by Zippel's sparse interpolation.
            fn gcd_zippel(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, gcd::Algorithm::Zippel)))
            }

            /// The GCD by Ben-Or and Tiwari's sparse interpolation.
            fn gcd_zippel2(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, gcd::Algorithm::BenOrTiwari)))
            }

            /// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
            /// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
            fn content_vars(g: out, a: poly, vars: (*mut slong), length: slong) -> c_int | 0 {
                g.set_some(Some(ctx.content_in(a, &listed_variables(vars, length.max(0), ctx.nvars()))))
            }
        }
    };
}

macro_rules! subresultant_gcd {
    ($family:ident) => {
        operations! { $family, ctx;
            /// The GCD by a subresultant remainder sequence.
            fn gcd_subresultant(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, gcd::Algorithm::Subresultant)))
            }
        }
    };
}

macro_rules! resultant_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
            fn resultant(r: out, a: poly, b: poly, var: var) -> c_int | 0 {
                r.set_some(Some(ctx.resultant(a, b, var)))
            }

            /// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
            fn discriminant(d: out, a: poly, var: var) -> c_int | 0 {
                d.set_some(Some(ctx.discriminant(a, var)))
            }
        }
    };
}
