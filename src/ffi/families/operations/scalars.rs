//! The operations that take or give a coefficient, for each way that C has of passing one.

macro_rules! scalar_operations {
    ($family:ident, $scalar:ident) => {
        scalar_setters!($family, $scalar);
        coefficient_getter!($family, $scalar, ui);
        coefficient_getter!($family, $scalar, fmpz);
        getters! { $family, _ctx, $scalar;
            /// The coefficient of the term of index `i`.
            fn get_term_coeff $scalar(a: poly, i: slong) { a.coeffs[index(i, a.len())].to_owned() }
        }
    };
}

/// Those that only take one.
macro_rules! scalar_setters {
    ($family:ident, $scalar:ident) => {
        scalar_arithmetic!($family, $scalar);
        coefficient_setter!($family, $scalar, ui);
        coefficient_setter!($family, $scalar, fmpz);
        operations! { $family, ctx;
            /// Sets the coefficient of the term of index `i`. A zero stays there.
            fn set_term_coeff $scalar(a: out, i: slong, c: $scalar) {
                a.edit(|a| {
                    let i = index(i, a.len());
                    a.coeffs[i] = c;
                })
            }
        }
    };
}

macro_rules! scalar_arithmetic {
    ($family:ident, $scalar:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to the constant `c`.
            fn set $scalar(a: out, c: $scalar) { a.edit(|a| ctx.set_term(a, c, &[])) }

            /// Whether `a` is the constant `c`.
            fn equal $scalar(a: poly, c: $scalar) -> c_int { (ctx.as_constant(a) == Some(c)).into() }

            /// Sets `a` to `b + c`.
            fn add $scalar(a: out, b: poly, c: $scalar) { a.copy(b).edit(|a| ctx.add_constant(a, &c)) }

            /// Sets `a` to `b - c`.
            fn sub $scalar(a: out, b: poly, c: $scalar) {
                a.copy(b).edit(|a| ctx.add_constant(a, &ctx.ring.neg(&c)))
            }

            /// Sets `a` to `b c`.
            fn scalar_mul $scalar(a: out, b: poly, c: $scalar) { a.copy(b).edit(|a| ctx.scale_assign(a, &c)) }

        }
        scalar_arithmetic!($family, $scalar, ffmpz);
        scalar_arithmetic!($family, $scalar, ui);
        scalar_arithmetic!($family, $scalar, fmpz);
    };
    ($family:ident, $scalar:ident, $exponent:ident) => {
        operations! { $family, ctx;
            /// Appends a term as it is, in amortised constant time.
            fn push_term $scalar $exponent(a: out, c: $scalar, exp: {exponents $exponent}) {
                a.edit(|a| ctx.push_exponents(a, c, exp))
            }
        }
    };
}

macro_rules! coefficient_setter {
    ($family:ident, $scalar:ident, $exponent:ident) => {
        operations! { $family, ctx;
            /// Sets the coefficient of the monomial with these exponents.
            fn set_coeff $scalar $exponent(a: out, c: $scalar, exp: {exponents $exponent}) {
                a.edit(|a| ctx.set_coeff(a, exp, c))
            }
        }
    };
}

macro_rules! coefficient_getter {
    ($family:ident, $scalar:ident, $exponent:ident) => {
        getters! { $family, ctx, $scalar;
            /// The coefficient of the monomial with these exponents.
            fn get_coeff $scalar $exponent(a: poly, exp: {exponents $exponent}) { ctx.coeff(a, exp) }
        }
    };
}

/// Those that exist only for the family's own kind of scalar.
macro_rules! own_scalar_operations {
    ($family:ident, $scalar:ident) => {
        operations! { $family, _ctx;
            /// Whether `a` is a constant.
            fn is $scalar(a: terms) -> c_int { a.is_constant().into() }
        }
        operations! { $family, ctx;
            /// Sets the coefficient in `a` of the monomial of `m`, which must have one term.
            fn set_coeff $scalar monomial(a: out, c: $scalar, m: terms) {
                let exponents = ctx.layout(m).unpack_ints(monomial(m).exps);
                a.edit(|a| ctx.set_coeff(a, &exponents[..], c));
            }
        }
        getters! { $family, ctx, $scalar;
            /// The value of `a`, which must be a constant.
            fn get $scalar(a: poly) {
                require(a.is_constant(), "the polynomial is not a constant");
                ctx.as_constant(a).unwrap_or_default()
            }

            /// The coefficient in `a` of the monomial of `m`, which must have one term.
            fn get_coeff $scalar monomial(a: poly, m: terms) { ctx.coeff_of_monomial(a, monomial(m)) }
        }
    };
}

/// Those of the families whose coefficients are residues.
macro_rules! field_operations {
    ($family:ident, $scalar:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to `b + c d`.
            fn scalar_addmul $scalar(a: out, b: poly, c: poly, d: $scalar) {
                let scaled = ctx.scale(c, &d);
                match (a.holds(b), a.holds(c)) {
                    (true, _) => a.edit(|a| ctx.add_assign(a, scaled.view())),
                    (false, true) => a.set(ctx.add(b, scaled.view())),
                    (false, false) => a.edit(|a| ctx.add_into(a, b, scaled.view())),
                }
            }

            /// Sets `a` to `b` over its leading coefficient, which must exist and have an inverse.
            fn make_monic(a: out, b: poly) {
                let inverse = ctx.ring.inv(b.coeffs.first().unwrap_or(&ctx.ring.zero()));
                a.copy(b).edit(|a| ctx.scale_assign(a, &inverse));
            }

            /// Sets `q` to a solution of `q^2 + a q = b` and returns 1, or else returns 0.
            fn quadratic_root(q: out, a: poly, b: poly) -> c_int { q.set_or_zero(ctx.quadratic_root(a, b)) }

            /// Sets `m` to the greatest monomial that divides `a`, or to zero if `a` is zero.
            fn term_content(m: out, a: poly) {
                m.set(if a.is_empty() { Poly::default() } else { ctx.monomial_content(a) })
            }
        }
    };
}
