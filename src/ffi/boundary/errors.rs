//! Where errors stop: each is recorded, and then returned or handed to the throw handler.

use std::cell::{Cell, RefCell};
use std::ffi::{CString, c_char, c_int};

use super::variadic::chert_variadic_throw;
use crate::ring::trim_integers;
use crate::runtime::{Error, ErrorKind, catch};

/// A longer message is cut short for the throw handler.
const THROWN_BYTES: usize = 512;

thread_local! {
    /// Whether this thread has asked for failed calls to return.
    pub static RETURNS: Cell<bool> = const { Cell::new(false) };
    /// The first error since the last clear.
    pub static FIRST: RefCell<Option<(ErrorKind, CString)>> = const { RefCell::new(None) };
}

/// Runs the body of the exported function `name`.
///
/// A function with a failure `code` returns it in either error mode when it declines its input.
/// Any other error aborts, unless the thread has asked for failed calls to return.
#[inline(always)]
pub fn guard<T: Default>(name: &'static str, code: Option<T>, body: impl FnOnce() -> T) -> T {
    match catch(body) {
        Ok(result) => result,
        Err(error) => {
            fail(name, error, code.is_some());
            code.unwrap_or_default()
        }
    }
}

#[cold]
#[inline(never)]
fn fail(name: &str, error: Error, has_code: bool) {
    let kind = error.kind;
    if kind == ErrorKind::OutOfMemory {
        // What the call took for its integers must serve any other purpose now.
        trim_integers();
    }
    let message = record(name, error);
    let declined = matches!(kind, ErrorKind::TooLarge | ErrorKind::NotInvertible | ErrorKind::Syntax);
    if !(RETURNS.get() || has_code && declined) {
        // SAFETY: the message ends in a zero byte. No Rust frame owns anything now, so that the
        // handler may `longjmp`.
        unsafe { chert_variadic_throw(flint_code(kind), c"%s\n".as_ptr(), message.as_ptr().cast::<c_char>()) }
    }
}

/// Keeps the error if it is the first, and returns its message in a form that needs no freeing.
pub fn record(name: &str, error: Error) -> [u8; THROWN_BYTES] {
    let text = format!("{name}: {error}").replace('\0', " ");
    let mut message = [0; THROWN_BYTES];
    let len = text.floor_char_boundary(THROWN_BYTES - 1);
    message[..len].copy_from_slice(&text.as_bytes()[..len]);
    let entry = (error.kind, CString::new(text).unwrap_or_default());
    let _ = FIRST.try_with(|first| _ = first.borrow_mut().get_or_insert(entry));
    message
}

/// The nearest `flint_err_t`.
fn flint_code(kind: ErrorKind) -> c_int {
    const FLINT_ERROR: c_int = 0;
    const FLINT_OVERFLOW: c_int = 1;
    const FLINT_IMPINV: c_int = 2;
    const FLINT_DIVZERO: c_int = 4;
    match kind {
        ErrorKind::TooLarge => FLINT_OVERFLOW,
        ErrorKind::NotInvertible => FLINT_IMPINV,
        ErrorKind::DivisionByZero => FLINT_DIVZERO,
        _ => FLINT_ERROR,
    }
}
