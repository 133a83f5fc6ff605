//! A call that is stopped at any place leaves its inputs as they were and its outputs valid: in every
//! family, and whichever of its handles are the same.

use std::ffi::CStr;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use super::prelude::*;
use super::{fmpq_mpoly::*, fmpz_mod_mpoly::*, fmpz_mod_mpoly_q::*, fmpz_mpoly::*, fmpz_mpoly_q::*};
use super::{fq_nmod_mpoly::*, nmod_mpoly::*};
use crate::domains::rational::DenseRational;
use crate::ffi::boundary::errors::{FIRST, RETURNS};
use crate::ffi::fq_nmod::{fq_nmod_ctx_init_ui, fq_nmod_gen, fq_nmod_init};
use crate::runtime::faults::{inject_everywhere, inject_wherever_possible, without_faults};

/// What the test needs of a kind of handle.
struct Family<'a, H> {
    read: &'a dyn Fn(&CStr) -> H,
    copy: &'a dyn Fn(&H) -> H,
    text: &'a dyn Fn(&H) -> String,
    is_valid: &'a dyn Fn(&H) -> bool,
}

impl<H> Family<'_, H> {
    /// Stops `call`, whose handles are `outputs` outputs and then the inputs, with every aliasing of them.
    fn stop(&self, name: &str, outputs: usize, inputs: &[&CStr], call: &dyn Fn(&[*mut H])) -> usize {
        RETURNS.set(true);
        let spares = vec![c"2^70*x1*x2-x2"; outputs];
        let values: Vec<_> = inputs.iter().chain(&spares).map(|text| (self.read)(text)).collect();
        let texts: Vec<_> = values.iter().map(self.text).collect();
        let stop = |places: Vec<usize>| {
            inject_wherever_possible(&format!("{name} on {inputs:?} in {places:?}"), || {
                let mut handles: Vec<_> = without_faults(|| values.iter().map(self.copy).collect());
                let first = handles.as_mut_ptr();
                call(&places.iter().map(|&place| first.wrapping_add(place)).collect::<Vec<_>>());
                let after: Vec<_> = without_faults(|| handles.iter().map(self.text).collect());
                let Some(kind) = FIRST.take() else { return after };
                for (place, handle) in handles.iter().enumerate() {
                    match places[outputs..].contains(&place) {
                        true => assert_eq!(after[place], texts[place], "an input has changed"),
                        false => {
                            assert!(without_faults(|| (self.is_valid)(handle)), "an output is not valid")
                        }
                    }
                }
                raise(kind, "stopped")
            })
        };
        aliasings(outputs, inputs.len()).map(stop).sum()
    }
}

/// The value in each place: an output is an input or a spare of its own, and the inputs differ or are one.
fn aliasings(outputs: usize, inputs: usize) -> impl Iterator<Item = Vec<usize>> {
    (1..=inputs).flat_map(move |distinct| {
        let places = move |choice: usize| {
            let output = |i| Some(choice / (distinct + 1).pow(i as u32) % (distinct + 1));
            let outputs = (0..outputs).map(|i| output(i).filter(|&j| j < distinct).unwrap_or(inputs + i));
            outputs.chain((0..inputs).map(|i| i % distinct)).collect::<Vec<_>>()
        };
        let are_apart = move |places: &Vec<usize>| (0..outputs).all(|i| !places[..i].contains(&places[i]));
        (0..(distinct + 1).pow(outputs as u32)).map(places).filter(are_apart)
    })
}

fn made<T>(init: impl FnOnce(*mut T)) -> T {
    let mut value = MaybeUninit::zeroed();
    init(value.as_mut_ptr());
    unsafe { value.assume_init() }
}

/// Stops each of the family's functions, written as `name(outputs; inputs; further arguments)` with the
/// context left out. One without outputs changes its input in place.
macro_rules! stop {
    ($family:ident, $ctx:expr; $($name:ident($($out:ident),*; $($input:ident),*; $($rest:expr),*)),* $(,)?) => {
        pastey::paste! { unsafe {
            let ctx = $ctx;
            let new = || made(|a| [<$family _init>](a, ctx));
            let family = Family {
                read: &|text| {
                    let mut a = new();
                    assert_eq!([<$family _set_str_pretty>](&mut a, text.as_ptr(), null_mut(), ctx), 0);
                    a
                },
                copy: &|a| {
                    let mut b = new();
                    [<$family _set>](&mut b, a, ctx);
                    b
                },
                text: &|a| {
                    let text = [<$family _get_str_pretty>](a, null_mut(), ctx);
                    (CStr::from_ptr(text).to_string_lossy().into_owned(), libc::free(text.cast())).0
                },
                is_valid: &|a| [<$family _is_canonical>](a, ctx) != 0,
            };
            let injected = 0 $(+ family.stop(
                stringify!([<$family _ $name>]),
                <[&str]>::len(&[$(stringify!($out)),*]),
                &[$($input),*],
                &|handles| {
                    let mut handles = handles.iter();
                    let mut next = |_| *handles.next().unwrap();
                    [<$family _ $name>]($(next(stringify!($out)),)* $(next(stringify!($input)),)* $($rest,)* ctx);
                },
            ))*;
            assert!(injected > 0);
        } }
    };
}

/// The coefficients of `LONG` and `HUGE` are beyond a word, and those of the latter so long that products
/// of them are checkpoints. Beside `SHORT` a sum stays in place, and with `EVENS` it gains a content.
const LONG: &CStr = c"(x1+x2+2^40)^3*2+x1^2*x2+x2^3";
const SHORT: &CStr = c"2^70*x1^3-x1*x2^300";
const EVENS: &CStr = c"x1^2*x2+x2^3";
const TERM: &CStr = c"2^65*x1*x2";
const HUGE: &CStr = c"(3^1500*x1+2^2500*x2+5^1000)^2";
const FACTOR: &CStr = c"2^40*x1+x2+2^70";
const MULTIPLE: &CStr = c"(2^40*x1+x2+2^70)*(2^65*x1-x2)";
const SQUARE: &CStr = c"(2^40*x1+x2+2^70)^2";

macro_rules! stop_polynomials {
    ($family:ident, $ctx:expr, $scalar:ident, $c:expr) => {
        let (constant, new, old) = (c"2^80", [400u64, 1].as_ptr(), [0u64, 0].as_ptr());
        stop!($family, $ctx;
            set(a; LONG;), neg(a; LONG;), derivative(a; LONG; 0), pow_ui(a; FACTOR; 3), sqrt(a; SQUARE;),
            add(a; LONG, SHORT;), add(a; LONG, EVENS;), add(a; LONG, TERM;), add(a; HUGE, LONG;),
            sub(a; LONG, SHORT;), sub(a; LONG, EVENS;), sub(a; HUGE, HUGE;),
            mul(a; FACTOR, SHORT;), mul(a; LONG, TERM;), mul(a; LONG, constant;),
            divides(q; MULTIPLE, FACTOR;), divides(q; SQUARE, MULTIPLE;), div(q; MULTIPLE, FACTOR;),
            divrem(q, r; SQUARE, MULTIPLE;), get_term(m; LONG; 1), get_term_monomial(m; LONG; 1),
            gcd(g; MULTIPLE, SQUARE;), gcd_cofactors(g, a, b; MULTIPLE, FACTOR;),
            gcd_cofactors(g, a, b; SHORT, TERM;), term_content(m; SHORT;),
            resultant(r; FACTOR, MULTIPLE; 0), discriminant(d; MULTIPLE; 0),
            set_term_exp_ui(; LONG; 0, new), combine_like_terms(; LONG;), resize(; LONG; 20),
        );
        pastey::paste! { stop!($family, $ctx;
            [<add_ $scalar>](a; LONG; $c), [<sub_ $scalar>](a; HUGE; $c), [<add_ $scalar>](a; SHORT; $c),
            [<scalar_mul_ $scalar>](a; LONG; $c), [<evaluate_one_ $scalar>](a; LONG; 0, $c),
            [<push_term_ $scalar _ui>](; LONG; $c, new), [<push_term_ $scalar _ui>](; TERM; $c, new),
            [<set_coeff_ $scalar _ui>](; LONG; $c, new), [<set_coeff_ $scalar _ui>](; HUGE; $c, old),
            [<set_term_coeff_ $scalar>](; LONG; 1, $c),
        ); }
    };
}

macro_rules! stop_fractions {
    ($family:ident, $ctx:expr) => {
        let (x, y) = (c"(2^70*x1+x2)/(x1*(x1+2^65))", c"3*x1/(2^66*(x1+2^65))");
        let c = fmpq::new(&large(), &(&Int::ONE << 90));
        stop!($family, $ctx;
            set(a; x;), neg(a; x;), inv(a; x;), add(a; x, y;), sub(a; x, y;), mul(a; x, y;), div(a; x, y;),
            add(a; x, FACTOR;), mul(a; FACTOR, TERM;), add_fmpq(a; x; &c), mul_fmpq(a; y; &c),
            div_fmpz(a; x; &c.num), canonicalise(; x;),
        );
    };
}

fn large() -> Int {
    Int::from(7).pow(40)
}

#[test]
fn over_the_integers() {
    let (ctx, c) = (&mut made(|ctx| unsafe { fmpz_mpoly_ctx_init(ctx, 2, 0) }), large());
    stop_polynomials!(fmpz_mpoly, &raw mut *ctx, fmpz, &c);
    stop_fractions!(fmpz_mpoly_q, &raw mut *ctx);
    let (multiple, divisor) = (c"2^70*(x1+x2+2^70)^2", &Int::ONE << 65);
    stop!(fmpz_mpoly, &raw mut *ctx;
        primitive_part(a; multiple;), scalar_divexact_fmpz(a; multiple; &divisor), reverse(a; LONG;),
        scalar_divides_fmpz(a; multiple; &c), spoly(a; LONG, SHORT;),
    );
}

#[test]
fn over_the_rationals() {
    let ctx = &mut made(|ctx| unsafe { fmpq_mpoly_ctx_init(ctx, 2, 0) });
    for c in [fmpq::new(&Int::from(3).pow(50), &Int::from(7).pow(2000)), large().into()] {
        stop_polynomials!(fmpq_mpoly, &raw mut *ctx, fmpq, &c);
        stop!(fmpq_mpoly, &raw mut *ctx; scalar_div_fmpq(a; HUGE; &c), make_monic(a; HUGE;), integral(a; LONG; 0));
        let dense =
            DenseRational::scaled(&fmpq::new(&Int::ONE, &large()), vec![Int::from(3).pow(90), 2.into()]);
        for index in [0, 1, 5] {
            inject_everywhere("set_coeff", || {
                let mut changed = without_faults(|| dense.clone());
                crate::runtime::or_undo(&mut changed, |f| f.set_coeff(index, &c), |f| assert_eq!(*f, dense));
                changed
            });
        }
    }
}

#[test]
fn modulo_a_word() {
    let ctx = &mut made(|ctx| unsafe { nmod_mpoly_ctx_init(ctx, 2, 0, 32003) });
    stop_polynomials!(nmod_mpoly, &raw mut *ctx, ui, 77);
    stop!(nmod_mpoly, &raw mut *ctx; make_monic(a; LONG;), scalar_addmul_ui(a; LONG, SHORT; 5));
}

#[test]
fn modulo_large_primes() {
    for bits in [127, 521] {
        let (prime, c) = ((&Int::ONE << bits) - &Int::ONE, large());
        let ctx = &mut made(|ctx| unsafe { fmpz_mod_mpoly_ctx_init(ctx, 2, 0, &prime) });
        stop_polynomials!(fmpz_mod_mpoly, &raw mut *ctx, fmpz, &c);
        stop_fractions!(fmpz_mod_mpoly_q, &raw mut *ctx);
        stop!(fmpz_mod_mpoly, &raw mut *ctx; make_monic(a; LONG;), scalar_addmul_fmpz(a; LONG, SHORT; &c));
    }
}

#[test]
fn over_a_finite_field() {
    let ctx = &mut made(|ctx| unsafe { fq_nmod_mpoly_ctx_init_deg(ctx, 2, 0, u64::MAX - 58, 2) });
    let field = made(|field| unsafe { fq_nmod_ctx_init_ui(field, u64::MAX - 58, 2, c"a".as_ptr()) });
    let c = made(|c| unsafe { (fq_nmod_init(c, &field), fq_nmod_gen(c, &field)).1 });
    stop_polynomials!(fq_nmod_mpoly, &raw mut *ctx, fq_nmod, &c);
    stop!(fq_nmod_mpoly, &raw mut *ctx; make_monic(a; LONG;), scalar_addmul_fq_nmod(a; LONG, SHORT; &c));
}
