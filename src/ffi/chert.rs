//! What FLINT lacks: errors that return, limits on time and memory, and interrupts. All are per thread.

use std::ffi::c_uint;
use std::rc::Rc;
use std::time::Duration;

use super::boundary::errors::{FIRST, RETURNS, first_message};
use super::prelude::*;
use crate::runtime::{ErrorKind, StandardModes, headroom, limits};

header!("chert/chert.h");
verbatim!(
    before,
    concat!("#include <stddef.h>\n\n#define CHERT_VERSION \"", env!("CARGO_PKG_VERSION"), "\"")
);
verbatim!(before, "typedef enum { CHERT_ERRORS_ABORT, CHERT_ERRORS_RETURN } chert_error_mode;");

type chert_error_mode = c_uint;

/// There was no error.
pub const CHERT_OK: c_int = 0;
/// An argument is outside the function's domain, such as an index out of range.
pub const CHERT_INVALID_ARGUMENT: c_int = 1;
/// A division by zero.
pub const CHERT_DIVISION_BY_ZERO: c_int = 2;
/// An element has no inverse, or a modulus that must be prime is not.
pub const CHERT_NOT_INVERTIBLE: c_int = 3;
/// Malformed text.
pub const CHERT_SYNTAX: c_int = 4;
/// A result or a degree is beyond what can be represented or computed.
pub const CHERT_TOO_LARGE: c_int = 5;
/// The memory limit was reached, or the system refused memory.
pub const CHERT_OUT_OF_MEMORY: c_int = 6;
/// The time limit was reached.
pub const CHERT_TIME_LIMIT: c_int = 7;
/// The interrupt asked to stop.
pub const CHERT_INTERRUPTED: c_int = 8;
/// A fault in Chert.
pub const CHERT_INTERNAL: c_int = 9;

fn code(kind: ErrorKind) -> c_int {
    match kind {
        ErrorKind::InvalidArgument => CHERT_INVALID_ARGUMENT,
        ErrorKind::DivisionByZero => CHERT_DIVISION_BY_ZERO,
        ErrorKind::NotInvertible => CHERT_NOT_INVERTIBLE,
        ErrorKind::Syntax => CHERT_SYNTAX,
        ErrorKind::TooLarge => CHERT_TOO_LARGE,
        ErrorKind::OutOfMemory => CHERT_OUT_OF_MEMORY,
        ErrorKind::TimeLimit => CHERT_TIME_LIMIT,
        ErrorKind::Interrupted => CHERT_INTERRUPTED,
        ErrorKind::Internal => CHERT_INTERNAL,
    }
}

export! {
    /// Chooses whether a failed call aborts, as in FLINT, or returns with its inputs whole.
    fn chert_set_error_mode(mode: chert_error_mode) {
        require(mode <= 1, "there is no such mode");
        RETURNS.set(mode == 1);
        if mode == 1 {
            headroom::keep_reserve();
        }
    }

    /// `CHERT_OK`, or the code of the first error since the last clear.
    fn chert_error_code() -> c_int { FIRST.get().map_or(CHERT_OK, code) }

    /// The function and the cause of that error, or an empty string. It lasts until the next clear.
    fn chert_error_message() -> *const c_char { first_message() }

    /// Forgets the recorded error.
    fn chert_error_clear() { FIRST.set(None) }

    /// Limits the time of each later call. Zero means no limit.
    fn chert_set_time_limit(seconds: f64) {
        let _modes = StandardModes::enter();
        require(seconds >= 0.0, "the limit is negative or not a number");
        limits::set_time_limit(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0));
    }

    /// Limits the memory that each later call holds at once, beyond what it was given. Zero means no limit.
    fn chert_set_memory_limit(bytes: usize) { limits::set_memory_limit((bytes > 0).then_some(bytes)) }

    /// Makes long calls run `poll(data)` every few milliseconds, less often if it is slow, and stop if that is nonzero.
    /// It runs on the calling thread, and must return. A null `poll` removes the interrupt.
    fn chert_set_interrupt(poll: Option<unsafe extern "C" fn(*mut c_void) -> c_int>, data: *mut c_void) {
        limits::set_interrupt(poll.map(|poll| Rc::new(move || poll(data) != 0) as _));
    }
}
