//! What all exports share: their guard, the way into the headers, and C's types and strings.

pub mod arguments;
#[macro_use]
mod dense;
pub mod errors;
pub mod loan;
pub mod text;
pub mod types;
mod variadic;

/// Defines exported functions, whose bodies may raise errors and are `unsafe` blocks.
///
/// `-> c_int | 0` says that FLINT reports failure by returning 0: see [`errors::guard`].
macro_rules! export {
    ($(
        $(#[$attribute:meta])*
        fn $name:ident($($argument:ident: $type:ty),* $(,)?) $(-> $result:ty $(| $code:literal)?)? $body:block
    )*) => {$(
        $(#[$attribute])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C-unwind" fn $name($($argument: $type),*) $(-> $result)? {
            let code = None $($(.or(Some($code)))?)?;
            #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
            let result $(: $result)? = $crate::ffi::boundary::errors::guard(stringify!($name), code, move || unsafe { $body });
            // A cancellation is put off while Chert writes, and comes here, where nothing is held.
            if const { $crate::ffi::boundary::errors::prints(stringify!($name)) } {
                $crate::ffi::boundary::errors::pthread_testcancel();
            }
            result
        }
    )*};
}

/// Sends the public functions, structures and constants of this module and of those inside it to a
/// header, which includes the files listed. Several modules may name one header.
///
/// `make headers` reads the constants that this leaves. It writes each type by the name that the
/// source gives it, and adds `typedef x_struct x_t[1]` to each structure `x_struct`.
macro_rules! header {
    ($name:expr $(, includes $($include:expr),+)?) => {
        const _: (&str, &str) = ("header", $name);
        $($(const _: (&str, &str) = ("include", $include);)+)?
    };
}

/// Puts C text into this module's header, `before` or `after` the declarations. With `for`, the pieces are
/// joined, and `FAMILY` in them stands for that name.
macro_rules! verbatim {
    ($place:ident for $family:ident: $($piece:expr),+) => {
        const _: (&str, &str, &str) = (stringify!($place), stringify!($family), concat!($($piece),+));
    };
    ($place:ident, $text:expr) => {
        const _: (&str, &str) = (stringify!($place), $text);
    };
}
