//! Fractions of polynomials.

/// Defines the fractions `$family` of the polynomials `$base`. `$coeff` draws a coefficient from the ring
/// `$ctx`, the generator `$state` and any `$size`.
macro_rules! fraction_operations {
    ($family:ident, $base:ident, |$ctx:ident, $state:ident $(, $size:ident)?| $coeff:expr) => {
        pastey::paste! { type [<$family _struct>] = FractionHandle<Int>; }
        verbatim!(before for $base:
            "// A fraction in lowest terms, whose denominator is monic or has a positive leading coefficient.\n",
            "typedef struct {\n  FAMILY_struct num;\n  FAMILY_struct den;\n} FAMILY_q_struct;\n\n",
            "typedef FAMILY_q_struct FAMILY_q_t[1];\n\n",
            "#define FAMILY_q_numref(x) (&(x)->num)\n",
            "#define FAMILY_q_denref(x) (&(x)->den)"
        );
        verbatim!(after for $base:
            "CHERT_INLINE int FAMILY_q_is_zero(const FAMILY_q_struct *x, const FAMILY_ctx_struct *ctx) { return (void) ctx, !x->num.length; }"
        );
        operations! { $family, _ctx;
            /// Frees `x`.
            fn clear(x: [mut]) { *x = FractionHandle::default() }

            /// Exchanges `x` and `y`.
            fn swap(x: [mut], y: [mut]) { std::ptr::swap(x, y) }

            /// Sets `res` to `x`.
            fn set(res: out, x: poly) { res.copy(x); }

            /// Whether `x` is zero.
            fn is_zero(x: poly) -> c_int { x.num.is_empty().into() }
        }
        operations! { $family, $ctx;
            /// Initialises `res` as zero.
            fn init(res: [mut]) {
                res.write(FractionHandle::default());
                (*res).den = $ctx.one().into();
            }

            /// Sets `res` to zero.
            fn zero(res: out) { res.edit(|res| Fractions($ctx).set_term(res, $ctx.ring.zero(), &[])) }

            /// Sets `res` to one.
            fn one(res: out) { res.edit(|res| Fractions($ctx).set_term(res, $ctx.ring.one(), &[])) }

            /// Sets `res` to the variable of index `i`.
            fn r#gen(res: out, i: var) { res.edit(|res| Fractions($ctx).set_term(res, $ctx.ring.one(), &[(i, 1)])) }

            /// Sets `res` to the integer `c`.
            fn set_fmpz(res: out, c: fmpz) { res.edit(|res| Fractions($ctx).set_term(res, c, &[])) }

            /// The same from a word.
            fn set_si(res: out, c: si) { res.edit(|res| Fractions($ctx).set_term(res, c, &[])) }

            /// Brings `x`, whose denominator must not be zero, to its canonical form.
            fn canonicalise(x: [mut]) { *x = Fractions($ctx).reduced((*x).view()).into() }

            /// Whether `x` and its two parts are canonical.
            fn is_canonical(x: poly) -> c_int { Fractions($ctx).is_canonical(x).into() }

            /// Whether `x` is one.
            fn is_one(x: poly) -> c_int { ($ctx.is_one(x.num) && $ctx.is_one(x.den)).into() }

            /// Whether `x` equals `y`.
            fn equal(x: poly, y: poly) -> c_int { Fractions($ctx).equal(x, y).into() }

            /// The text of `f`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
            fn get_str_pretty(f: poly, x: names) -> *mut c_char {
                to_c_string(|sink| Fractions($ctx).write_text(f, x.names(), sink))
            }

            /// Writes it to the standard output.
            fn print_pretty(f: poly, x: (*mut *const c_char)) {
                let x = NameList::of_used(x, &$ctx.order, &[f.num, f.den]);
                print(stdout(), |sink| Fractions($ctx).write_text(f, x.names(), sink));
            }

            /// Sets `res` to a quotient of random polynomials of up to `length` terms, with exponents
            /// below `exp_bound`.
            fn randtest(res: out, $state: rng, length: slong, $($size: ulong,)? exp_bound: slong) {
                let (terms, bound) = (length.max(0) as usize, exp_bound.max(1) as u64);
                let [num, den] = [terms, 1 + $state.index(terms.max(1))]
                    .map(|terms| $ctx.random_below($state, terms, |_| bound, |$state| $coeff));
                let den = if den.is_empty() { $ctx.one() } else { den };
                res.set(Fractions($ctx).reduced(Fraction { num, den }.view()))
            }

            /// Sets `res` to `-x`.
            fn neg(res: out, x: poly) { res.copy(x).edit(|res| $ctx.neg_assign(&mut res.num)) }

            /// Sets `res` to `1 / x`.
            fn inv(res: out, x: poly) { res.fill([x], |res| Fractions($ctx).inverse_into(res, x)) }

            /// Sets `res` to `x + y`.
            fn add(res: out, x: poly, y: poly) { res.fill([x, y], |res| Fractions($ctx).add_into(res, x, y)) }

            /// Sets `res` to `x - y`.
            fn sub(res: out, x: poly, y: poly) { res.fill([x, y], |res| Fractions($ctx).sub_into(res, x, y)) }

            /// Sets `res` to `x y`.
            fn mul(res: out, x: poly, y: poly) { res.fill([x, y], |res| Fractions($ctx).mul_into(res, x, y)) }

            /// Sets `res` to `x / y`.
            fn div(res: out, x: poly, y: poly) { res.fill([x, y], |res| Fractions($ctx).div_into(res, x, y)) }
        }
        pastey::paste! { export! {
            /// Reads an expression in decimals, the variables, `+ - * / ^`, `inv` and brackets, and returns 0.
            /// Otherwise sets `res` to zero and returns -1, and `chert_error_message` tells why and where.
            fn [<$family _set_str_pretty>](
                res: c_type!($family, out), text: *const c_char, x: c_type!($family, names),
                ctx: c_type!($base, [mut ctx])
            ) -> c_int | -1 {
                let (res, polys) = (Output::new(res), (*ctx).polys());
                res.edit(|res| Fractions(polys).set_term(res, Int::ZERO, &[]));
                let parsed = Fractions(polys).parse(bytes(text), NameList::new(x, polys.nvars()).names());
                res.set(parsed.unwrap_or_else(|error| error.raise()));
                0
            }
        } }
    };
}

/// Defines operations between a fraction and a number, each given by its name, its sign and its kind of number.
/// With `checked`, they return 0 for a number that has no image, or for division by zero.
macro_rules! fraction_number_operations {
    ($family:ident; $($operation:ident $sign:literal $kind:ident),*) => {
        operations! { $family, ctx; $(
            #[doc = concat!(" Sets `res` to `x ", $sign, " c`.")]
            fn $operation $kind(res: out, x: poly, c: {number $kind}) {
                with_number!(ctx, res = x $operation c).unwrap_or_else(|| raise(ErrorKind::DivisionByZero, "division by zero"))
            }
        )* }
    };
    ($family:ident, checked; $($operation:ident $sign:literal $kind:ident),*) => {
        operations! { $family, ctx; $(
            #[doc = concat!(" Sets `res` to `x ", $sign, " c` and returns 1, or returns 0 if a denominator has no inverse.")]
            fn $operation $kind(res: out, x: poly, c: {number $kind}) -> c_int | 0 {
                with_number!(ctx, res = x $operation c).is_some().into()
            }
        )* }
    };
}

/// Division is the product with the inverse of the rational number, which may have an image though the
/// number has none.
macro_rules! with_number {
    ($ctx:ident, $res:ident = $x:ident div $c:ident) => {{
        let inverse = fmpq { num: $c.den, den: $c.num };
        with_number!($ctx, $res = $x mul inverse)
    }};
    ($ctx:ident, $res:ident = $x:ident $operation:ident $c:ident) => {
        Fractions($ctx).with_number(&$c.num, &$c.den, |y| {
            $res.fill([$x], |res| pastey::paste!(Fractions($ctx).[<$operation _into>](res, $x, y)))
        })
    };
}
