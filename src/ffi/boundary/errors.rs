//! Where errors stop: each is recorded, and then returned or handed to the throw handler.

use std::cell::{Cell, UnsafeCell};
use std::ffi::{c_char, c_int};

use super::variadic::chert_variadic_throw;
use crate::ring::trim_integers;
use crate::runtime::{Error, ErrorKind, catch};

/// A longer message is cut short.
const MESSAGE_BYTES: usize = 512;

// These have no destructors, so that they serve in the caller's own, and in `atexit` handlers.
thread_local! {
    /// Whether this thread has asked for failed calls to return.
    pub static RETURNS: Cell<bool> = const { Cell::new(false) };
    /// The first error since the last clear.
    pub static FIRST: Cell<Option<ErrorKind>> = const { Cell::new(None) };
    static MESSAGE: UnsafeCell<[u8; MESSAGE_BYTES]> = const { UnsafeCell::new([0; MESSAGE_BYTES]) };
}

/// The message of the first error, or an empty one.
pub fn first_message() -> *const c_char {
    FIRST.get().map_or(c"".as_ptr(), |_| MESSAGE.with(UnsafeCell::get).cast())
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
pub fn record(name: &str, error: Error) -> [u8; MESSAGE_BYTES] {
    let (mut message, mut len) = ([0; MESSAGE_BYTES], 0);
    for character in name.chars().chain(": ".chars()).chain(error.message.chars()) {
        let Some(room) = message[..MESSAGE_BYTES - 1].get_mut(len..len + character.len_utf8()) else { break };
        len += if character == '\0' { ' ' } else { character }.encode_utf8(room).len();
    }
    if FIRST.get().is_none() {
        FIRST.set(Some(error.kind));
        // SAFETY: only this thread has the buffer, and C may not read it after a clear.
        MESSAGE.with(|kept| unsafe { kept.get().write(message) });
    }
    message
}

/// Whether the function of this name writes to a file.
pub const fn prints(name: &str) -> bool {
    let mut rest = name.as_bytes();
    while let [_, after @ ..] = rest {
        if let [b'p', b'r', b'i', b'n', b't', ..] = rest {
            return true;
        }
        rest = after;
    }
    false
}

unsafe extern "C-unwind" {
    /// Ends the thread if it has been cancelled, by unwinding.
    pub safe fn pthread_testcancel();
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
