//! Text to and from C.

use std::ffi::{CStr, c_char, c_int};

use libc::FILE;

use super::arguments::require;
use crate::ffi::heap;
use crate::runtime::process::uncancelled;

/// The bytes of the caller's string.
pub unsafe fn bytes<'a>(text: *const c_char) -> &'a [u8] {
    require(!text.is_null(), "a string is null");
    unsafe { CStr::from_ptr(text) }.to_bytes()
}

/// A copy that the caller frees with `flint_free`.
pub fn c_string(text: impl AsRef<[u8]>) -> *mut c_char {
    // SAFETY: there is no buffer to overrun.
    unsafe { c_string_in(std::ptr::null_mut(), text.as_ref()) }
}

/// Copies text into the caller's buffer, or into a new one if that is null.
pub unsafe fn c_string_in(buffer: *mut c_char, text: &[u8]) -> *mut c_char {
    unsafe {
        let buffer = if buffer.is_null() { heap::allocate(text.len() + 1).cast() } else { buffer };
        buffer.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
        buffer.add(text.len()).write(0);
        buffer
    }
}

/// Writes text, and returns the number of bytes, or -1 on failure.
pub unsafe fn write(file: *mut FILE, text: impl AsRef<[u8]>) -> c_int {
    let text = text.as_ref();
    let written = uncancelled(|| unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), file) });
    if written == text.len() { written.try_into().unwrap_or(c_int::MAX) } else { -1 }
}

/// C's standard output, so that our text and the caller's share a buffer.
pub fn stdout() -> *mut FILE {
    unsafe extern "C" {
        #[cfg_attr(target_vendor = "apple", link_name = "__stdoutp")]
        static mut stdout: *mut FILE;
    }
    // SAFETY: the C library initialises it before any code runs.
    unsafe { stdout }
}
