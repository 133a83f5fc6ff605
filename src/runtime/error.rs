//! Errors travel by unwinding, from [`raise`] to the nearest [`catch`].
//!
//! Any allocation or long loop can fail, so a `Result` would run through every signature and every
//! inner loop. Unwinding costs nothing until it happens, and destructors free what was built.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};

/// Why a computation stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument outside the function's domain, such as an index out of range.
    InvalidArgument,
    /// A division by zero.
    DivisionByZero,
    /// An element has no inverse, or a modulus that must be prime is not.
    NotInvertible,
    /// Malformed text.
    Syntax,
    /// A result or a degree beyond what can be represented or computed.
    TooLarge,
    /// The memory limit was reached, or the system refused memory.
    OutOfMemory,
    /// The time limit was reached.
    TimeLimit,
    /// The caller's interrupt asked to stop.
    Interrupted,
    /// A fault in Chert.
    Internal,
}

/// A failure and its cause in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub kind: ErrorKind,
    pub message: Cow<'static, str>,
}

impl Error {
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Self {
        Self { kind, message: message.into() }
    }

    /// Unwinds to the nearest [`catch`], without running the panic hook.
    #[cold]
    #[doc(hidden)]
    pub fn raise(self) -> ! {
        panic::resume_unwind(Box::new(self))
    }

    #[cold]
    fn from_payload(payload: Box<dyn Any + Send>) -> Self {
        match payload.downcast::<Self>() {
            Ok(error) => *error,
            Err(other) => {
                let text = other.downcast_ref::<String>().map(String::as_str);
                let text = text.or(other.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
                Self::new(ErrorKind::Internal, format!("internal error: {text}"))
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Abandons the computation.
#[cold]
#[inline(never)]
pub fn raise(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> ! {
    Error::new(kind, message).raise()
}

/// Runs `work` under this thread's [limits](super::limits), and returns the error that it raises.
#[inline(always)]
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Error> {
    let _call = super::limits::Call::begin();
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(Error::from_payload)
}

/// Runs `work` on `state`, and if that raises an error, `undo` on the way out. That must raise none.
#[inline(always)]
pub fn or_undo<S, T>(state: &mut S, work: impl FnOnce(&mut S) -> T, undo: impl FnOnce(&mut S)) -> T {
    struct Undo<'a, S, F: FnOnce(&mut S)>(&'a mut S, Option<F>);
    impl<S, F: FnOnce(&mut S)> Drop for Undo<'_, S, F> {
        #[inline(always)]
        fn drop(&mut self) {
            if let Some(undo) = self.1.take() {
                undo(self.0);
            }
        }
    }
    let mut guard = Undo(state, Some(undo));
    let result = work(guard.0);
    guard.1 = None;
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_raised_error_reaches_catch() {
        assert_eq!(catch(|| 7), Ok(7));
        let caught = catch::<()>(|| raise(ErrorKind::DivisionByZero, "by zero"));
        assert_eq!(caught, Err(Error::new(ErrorKind::DivisionByZero, "by zero")));
    }

    #[test]
    fn a_panic_becomes_an_internal_error() {
        let error = catch::<()>(|| panic!("broken {}", 1)).unwrap_err();
        assert_eq!(error, Error::new(ErrorKind::Internal, "internal error: broken 1"));
    }
}
