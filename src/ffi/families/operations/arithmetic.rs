//! Sums, products, powers, quotients and roots.

macro_rules! ring_operations {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to `b + c`.
            fn add(a: out, b: poly, c: poly) {
                let (b, c) = if a.holds(c) { (c, b) } else { (b, c) };
                a.write(b, &[c], |a| match a {
                    Destination::Spare(a, b) => ctx.add_into(a, b, c),
                    Destination::Operand(a) => ctx.add_assign(a, c),
                })
            }

            /// Sets `a` to `b - c`.
            fn sub(a: out, b: poly, c: poly) {
                a.write(b, &[c], |a| match a {
                    Destination::Spare(a, b) => ctx.sub_into(a, b, c),
                    Destination::Operand(a) => ctx.sub_assign(a, c),
                })
            }

            /// Sets `a` to `-b`.
            fn neg(a: out, b: poly) {
                if a.holds(b) { a.edit(|a| ctx.neg_assign(a)) } else { a.edit(|a| ctx.neg_into(a, b)) }
            }

            /// Sets `a` to the derivative of `b` by the variable of index `var`.
            fn derivative(a: out, b: poly, var: var) {
                match a.holds(b) {
                    true => a.set(ctx.derivative(b, var)),
                    false => a.edit(|a| ctx.derivative_into(a, b, var)),
                }
            }

            /// Sets `a` to `b c`.
            fn mul(a: out, b: poly, c: poly) {
                let (b, c) = if a.holds(c) { (c, b) } else { (b, c) };
                a.write(b, &[c], |a| ctx.mul_to(a, c))
            }

            /// Sets `q` to `a / b` and returns 1, or else to zero and returns 0.
            fn divides(q: out, a: poly, b: poly) -> c_int {
                let is_exact = q.write(a, &[b], |q| ctx.divides_to(q, b));
                if !is_exact {
                    q.edit(|q| q.clear());
                }
                is_exact.into()
            }

            /// Sets `a` to `b^k`. Returns 0 if that is too large to compute.
            fn pow_ui(a: out, b: poly, k: ulong) -> c_int | 0 { a.store(ctx.pow(b, k)) }

            /// The same for any `k` that is not negative.
            fn pow_fmpz(a: out, b: poly, k: (*const fmpz)) -> c_int | 0 { a.store(ctx.pow_int(b, &*k)) }

            /// Sets `q` to a square root of `a` and returns 1, or else sets it to zero and returns 0.
            fn sqrt(q: out, a: poly) -> c_int { q.set_or_zero(ctx.sqrt(a)) }

            /// Whether `a` is a square.
            fn is_square(a: poly) -> c_int { ctx.sqrt(a).is_some().into() }
        }
    };
}

macro_rules! division_operations {
    ($family:ident, $how:literal $(, $algorithm:ident)?) => {
        operations! { $family, ctx;
            #[doc = concat!(" Sets `q` to the quotient of `a` by `b`, and drops the remainder.", $how)]
            fn div $($algorithm)?(q: out, a: poly, b: poly) {
                let is_zero = ctx.is_trivial() || ctx.is_composite_remainder(a, &[b]);
                q.set(if is_zero { Default::default() } else { pastey::paste!(ctx.[<div $(_ $algorithm)?>](a, b)) })
            }

            #[doc = concat!(" Sets `q` and `r` to the quotient and the remainder of `a` by `b`.", $how)]
            fn divrem $($algorithm)?(q: out, r: out, a: poly, b: poly) {
                let (quotient, remainder) = match ctx.is_trivial() || ctx.is_composite_remainder(a, &[b]) {
                    true => (Default::default(), a.to_poly()),
                    false => pastey::paste!(ctx.[<div_rem $(_ $algorithm)?>](a, b)),
                };
                q.set(quotient);
                r.set(remainder);
            }

            #[doc = concat!(" Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`.", $how)]
            fn divrem_ideal $($algorithm)?(q: outs, r: out, a: poly, b: polys, len: slong) {
                let divisors = views(b, count(len, "length"));
                let (quotients, remainder) = match ctx.is_trivial() || ctx.is_composite_remainder(a, &divisors) {
                    true => (memory::collect(divisors.iter().map(|_| Default::default())), a.to_poly()),
                    false => ctx.div_rem_list(a, &divisors),
                };
                scatter(q, quotients.into_iter().map(Into::into));
                r.set(remainder);
            }
        }
    };
}

/// The methods that can be asked for by name.
macro_rules! algorithm_operations {
    ($family:ident) => {
        division_operations!($family, " Uses a heap.", monagan_pearce);
        operations! { $family, ctx;
            /// As `divides`, by a heap.
            fn divides_monagan_pearce(q: out, a: poly, b: poly) -> c_int {
                q.set_outcome(ctx.divides_by(a, b, &[div::Method::Heap]))
            }

            /// Sets `q` to `a / b`. It is an error unless that is exact.
            fn divexact(q: out, a: poly, b: poly) {
                q.write(a, &[b], |q| require(ctx.divides_to(q, b), "the division is not exact"))
            }

            /// Sets `a` to `b c` by Johnson's heap.
            fn mul_johnson(a: out, b: poly, c: poly) { a.set_some(ctx.mul_by(b, c, &[mul::Method::Heap])); }
        }
    };
}

/// The methods on threads and on arrays.
macro_rules! array_operations {
    ($family:ident) => {
        dense_product!($family);
        // FLINT's manual has callers test for this function with `#ifdef`.
        verbatim!(after for $family: "#define FAMILY_divides_heap_threaded FAMILY_divides_heap_threaded");
        operations! { $family, ctx;
            /// Sets `a` to `b c` by heaps, on the threads that are allowed.
            fn mul_heap_threaded(a: out, b: poly, c: poly) { a.set(ctx.mul_heap_threaded(b, c)) }

            /// As `divides`, by a heap on one thread. `divides` itself is faster, and uses the threads allowed.
            fn divides_heap_threaded(q: out, a: poly, b: poly) -> c_int {
                q.set_outcome(ctx.divides_by(a, b, &[div::Method::Heap]))
            }

            /// Sets `a` to `b c` by accumulating in arrays. Returns 0 if they would be too large.
            fn mul_array(a: out, b: poly, c: poly) -> c_int | 0 {
                a.set_some(ctx.mul_by(b, c, &[mul::Method::Array]))
            }

            /// The same: both use the threads that are allowed.
            fn mul_array_threaded(a: out, b: poly, c: poly) -> c_int | 0 {
                a.set_some(ctx.mul_by(b, c, &[mul::Method::Array]))
            }
        }
    };
}

macro_rules! dense_product {
    ($family:ident) => {
        operations! { $family, ctx;
            /// Sets `a` to `b c` by one dense product. Returns 0 if that would be too large.
            fn mul_dense(a: out, b: poly, c: poly) -> c_int | 0 {
                a.set_some(ctx.mul_by(b, c, &[mul::Method::Grid, mul::Method::Kronecker]))
            }
        }
    };
}
