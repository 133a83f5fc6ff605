//! GCDs and resultants. On failure the outputs stay as they were.

macro_rules! gcd_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
            fn gcd(g: out, a: poly, b: poly) -> c_int | 0 {
                let (a, b) = if g.holds(b) { (b, a) } else { (a, b) };
                match ctx.composite_cofactors(a, b) {
                    Some([gcd, ..]) => g.set(gcd),
                    None => g.write(a, &[b], |g| ctx.gcd_to(g, b)),
                }
                1
            }

            /// The same, with `abar = a / g` and `bbar = b / g`.
            fn gcd_cofactors(g: out, abar: out, bbar: out, a: poly, b: poly) -> c_int | 0 {
                let is_crossed = g.holds(a) || g.holds(b) || abar.holds(b) || bbar.holds(a)
                    || g.is(&abar) || g.is(&bbar) || abar.is(&bbar);
                match ctx.composite_cofactors(a, b).or_else(|| is_crossed.then(|| ctx.gcd_cofactors(a, b))) {
                    Some(results) => [g, abar, bbar].iter().zip(results).for_each(|(out, result)| out.set(result)),
                    None => abar.write(a, &[], |a| bbar.write(b, &[], |b| g.edit(|g| ctx.gcd_cofactors_to(g, [a, b])))),
                }
                1
            }

            /// The GCD by Brown's dense interpolation.
            fn gcd_brown(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, &[gcd::Method::Brown])))
            }

            /// The GCD by Hensel lifting.
            fn gcd_hensel(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, &[gcd::Method::Hensel])))
            }

            /// The GCD by Zippel's sparse interpolation.
            fn gcd_zippel(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, &[gcd::Method::Zippel])))
            }

            /// The GCD by Ben-Or and Tiwari's sparse interpolation.
            fn gcd_zippel2(g: out, a: poly, b: poly) -> c_int | 0 {
                g.set_some(Some(ctx.gcd_by(a, b, &[gcd::Method::Sparse])))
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
                g.set_some(Some(ctx.gcd_by(a, b, &[gcd::Method::Subresultant])))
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
