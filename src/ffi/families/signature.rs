//! The notation in which the operations are written.

/// Defines exports of a family. In
///
/// ```text
/// operations! { fmpz_mpoly, ctx;
///     /// Sets `a` to `b` times a constant.
///     fn scalar_mul ui(a: out, b: poly, c: ui) { a.set(ctx.scale(b, &c)) }
/// }
/// ```
///
/// the words of the name are joined behind the family's, and the context becomes the last parameter.
/// The body sees it as the ring of polynomials, unless it is called `_ctx`. Each parameter has a kind,
/// which gives its type in C and what the body sees: see [`c_type!`] and [`argument!`].
macro_rules! operations {
    ($family:ident, $ctx:ident; $(
        $(#[$doc:meta])*
        fn $($word:ident)+($($name:ident: $kind:tt),*) $(-> $result:ty $(| $code:literal)?)? $body:block
    )*) => {
        pastey::paste! { export! { $(
            $(#[$doc])*
            fn [<$family $(_ $word)+>]($($name: c_type!($family, $kind),)* $ctx: c_type!($family, context))
                $(-> $result $(| $code)?)?
            {
                bind_context!($ctx, $ctx);
                $(let $name = argument!($ctx, $name, $kind);)*
                $body
            }
        )* } }
    };
}

/// Callers clear a polynomial after its context, so a context that is not needed is not touched.
macro_rules! bind_context {
    (_ctx, $ctx:ident) => {};
    ($used:ident, $ctx:ident) => {
        let $ctx = (*$ctx).polys();
    };
}

/// The ring of coefficients, whether or not the context has been bound.
macro_rules! ring_of {
    (_ctx, $ctx:ident) => {
        &(*$ctx).polys().ring
    };
    ($used:ident, $ctx:ident) => {
        &$ctx.ring
    };
}

/// The type of a parameter. A type that is no kind stands for itself, in brackets if need be.
#[rustfmt::skip]
macro_rules! c_type {
    (fmpz_mpoly_q, context) => { c_type!(fmpz_mpoly, context) };
    (fmpz_mod_mpoly_q, context) => { c_type!(fmpz_mod_mpoly, context) };
    ($family:ident, context) => { pastey::paste!(*const [<$family _ctx_struct>]) };
    ($family:ident, poly) => { pastey::paste!(*const [<$family _struct>]) };
    ($family:ident, out) => { pastey::paste!(*mut [<$family _struct>]) };
    ($family:ident, terms) => { c_type!($family, poly) };
    ($family:ident, terms_mut) => { c_type!($family, out) };
    ($family:ident, [const]) => { pastey::paste!(*const [<$family _struct>]) };
    ($family:ident, [mut]) => { pastey::paste!(*mut [<$family _struct>]) };
    ($family:ident, [const $handle:ident]) => { pastey::paste!(*const [<$family _ $handle _struct>]) };
    ($family:ident, [mut $handle:ident]) => { pastey::paste!(*mut [<$family _ $handle _struct>]) };
    ($family:ident, polys) => { pastey::paste!(*const *mut [<$family _struct>]) };
    ($family:ident, outs) => { pastey::paste!(*mut *mut [<$family _struct>]) };
    ($family:ident, var) => { slong };
    ($family:ident, ui) => { ulong };
    ($family:ident, si) => { slong };
    ($family:ident, fmpz) => { *const fmpz };
    ($family:ident, fmpq) => { *const fmpq };
    ($family:ident, fq_nmod) => { *const fq_nmod_struct };
    ($family:ident, {number fmpz_mod}) => { *const fmpz };
    ($family:ident, {number $kind:ident}) => { c_type!($family, $kind) };
    ($family:ident, {exponents ui}) => { *const ulong };
    ($family:ident, {exponents fmpz}) => { *const *mut fmpz };
    ($family:ident, {exponents ffmpz}) => { *const fmpz };
    ($family:ident, integers) => { *const fmpz };
    ($family:ident, names) => { *mut *const c_char };
    ($family:ident, rng) => { *mut flint_rand_struct };
    ($family:ident, ($type:ty)) => { $type };
    ($family:ident, $type:ty) => { $type };
}

/// What a body sees of a parameter. Scalars are copies, since C may point into the output for one.
/// The kinds `terms` and `terms_mut` are polynomials of which only the monomials and the storage matter.
#[rustfmt::skip]
macro_rules! argument {
    ($ctx:ident, $value:ident, context) => { (*$value).polys() };
    ($ctx:ident, $value:ident, poly) => { (*$value).view() };
    ($ctx:ident, $value:ident, out) => { Output::new($value) };
    ($ctx:ident, $value:ident, terms) => { (*$value).terms().view() };
    ($ctx:ident, $value:ident, terms_mut) => { Output::new((*$value).terms_mut()) };
    ($ctx:ident, $value:ident, var) => { variable($value, $ctx.nvars()) };
    ($ctx:ident, $value:ident, ui) => { $ctx.ring.word($value) };
    ($ctx:ident, $value:ident, si) => { $ctx.ring.int(&$value.into()) };
    ($ctx:ident, $value:ident, fmpz) => { $ctx.ring.int(&*$value) };
    ($ctx:ident, $value:ident, fmpq) => { (*$value).clone() };
    ($ctx:ident, $value:ident, fq_nmod) => { fq_nmod::value(&$ctx.ring, $value) };
    ($ctx:ident, $value:ident, {number si}) => { fmpq::from(Int::from($value)) };
    ($ctx:ident, $value:ident, {number $kind:ident}) => { fmpq::from((*$value).clone()) };
    ($ctx:ident, $value:ident, {exponents ui}) => { slice($value, $ctx.nvars()) };
    ($ctx:ident, $value:ident, {exponents fmpz}) => { &gather_naturals($value, $ctx.nvars())[..] };
    ($ctx:ident, $value:ident, {exponents ffmpz}) => { naturals(slice($value, $ctx.nvars())) };
    ($ctx:ident, $value:ident, integers) => { slice($value, $ctx.nvars()) };
    ($ctx:ident, $value:ident, names) => { NameList::new($value, $ctx.nvars()) };
    ($ctx:ident, $value:ident, rng) => { (*$value).rng() };
    ($ctx:ident, $value:ident, $other:tt) => { $value };
}

/// Defines exports that give a coefficient: words are returned, and others stored in a first parameter.
macro_rules! getters {
    ($family:ident, $ctx:ident, ui; $($getters:tt)*) => { getters! { $family, $ctx, ulong = ToWord::to_ui; $($getters)* } };
    ($family:ident, $ctx:ident, si; $($getters:tt)*) => { getters! { $family, $ctx, slong = to_si; $($getters)* } };
    ($family:ident, $ctx:ident, $word_type:ident = $convert:path; $(
        $(#[$doc:meta])* fn $($word:ident)+($($parameters:tt)*) $body:block
    )*) => {
        operations! { $family, $ctx; $(
            $(#[$doc])* fn $($word)+($($parameters)*) -> $word_type { $convert(&$body) }
        )* }
    };
    ($family:ident, $ctx:ident, fq_nmod; $(
        $(#[$doc:meta])* fn $($word:ident)+($($parameters:tt)*) $body:block
    )*) => {
        operations! { $family, $ctx; $(
            $(#[$doc])*
            /// It is stored in `c`.
            fn $($word)+(c: (*mut fq_nmod_struct), $($parameters)*) {
                crate::ffi::fq_nmod::store(ring_of!($ctx, $ctx), c, &$body)
            }
        )* }
    };
    ($family:ident, $ctx:ident, $scalar:ident; $(
        $(#[$doc:meta])* fn $($word:ident)+($($parameters:tt)*) $body:block
    )*) => {
        operations! { $family, $ctx; $(
            $(#[$doc])*
            /// It is stored in `c`.
            fn $($word)+(c: (*mut $scalar), $($parameters)*) { *c = $body }
        )* }
    };
}
