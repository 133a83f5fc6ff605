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


            /// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
            /// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
            fn content_vars(g: out, a: poly, vars: (*mut slong), length: slong) -> c_int | 0 {
                g.store(ctx.content_in(a, &listed_variables(vars, length.max(0), ctx.nvars())))
            }
            /// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
            fn resultant(r: out, a: poly, b: poly, var: var) -> c_int | 0 {
                r.store(ctx.resultant(a, b, var))
            }

            /// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
            fn discriminant(d: out, a: poly, var: var) -> c_int | 0 { d.store(ctx.discriminant(a, var)) }
        }
        named_gcds!($family; brown Brown "Brown's dense interpolation", hensel Hensel "Hensel lifting");
        named_gcds!($family; zippel Zippel "Zippel's sparse interpolation");
        named_gcds!($family; zippel2 Sparse "Ben-Or and Tiwari's sparse interpolation");
    };
}

/// The GCDs by one method, each given by its name in C, its name in Rust and its description.
macro_rules! named_gcds {
    ($family:ident; $($name:ident $method:ident $doc:literal),*) => {
        operations! { $family, ctx; $(
            #[doc = concat!(" The GCD by ", $doc, ".")]
            fn gcd $name(g: out, a: poly, b: poly) -> c_int | 0 { g.store(ctx.gcd_by(a, b, &[gcd::Method::$method])) }
        )* }
    };
}
