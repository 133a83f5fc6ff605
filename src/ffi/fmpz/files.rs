//! Reading from files, and GMP's portable format: four bytes for the signed number of bytes that follow, and
//! the magnitude, both with the most significant byte first.

use crate::ffi::prelude::*;
use crate::ring::Int;
use crate::runtime::process::uncancelled;
use crate::runtime::{ErrorKind, checkpoint, memory, raise};

/// Files are read in pieces, so that a damaged length takes no more memory than the file has.
const PIECE: usize = 1 << 16;

/// Reads white space, a sign and decimal digits, and leaves what follows them.
unsafe fn read_decimal(file: *mut FILE) -> Option<Int> {
    let next = || u8::try_from(unsafe { libc::fgetc(file) }).ok();
    let first = std::iter::from_fn(next).find(|byte| !b" \t\n\x0b\x0c\r".contains(byte))?;
    let (mut byte, mut digits) = (if first == b'-' { next() } else { Some(first) }, Vec::new());
    while let Some(digit @ b'0'..=b'9') = byte {
        if digits.len() % PIECE == PIECE - 1 {
            checkpoint();
        }
        memory::reserve(&mut digits, 1);
        digits.push(digit);
        byte = next();
    }
    if let (Some(byte), false) = (byte, digits.is_empty()) {
        unsafe { libc::ungetc(byte.into(), file) };
    }
    Int::from_digits(&digits).map(|magnitude| if first == b'-' { -magnitude } else { magnitude })
}

unsafe fn read_bytes(file: *mut FILE, len: usize) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    while bytes.len() < len {
        checkpoint();
        let (start, piece) = (bytes.len(), PIECE.min(len - bytes.len()));
        memory::extend(&mut bytes, std::iter::repeat_n(0, piece));
        if unsafe { libc::fread(bytes[start..].as_mut_ptr().cast(), 1, piece, file) } < piece {
            return None;
        }
    }
    Some(bytes)
}

/// The integer, and the number of bytes that it took.
unsafe fn read_raw(file: *mut FILE) -> Option<(Int, usize)> {
    let size = i32::from_be_bytes(unsafe { read_bytes(file, 4) }?.try_into().ok()?);
    let bytes = unsafe { read_bytes(file, size.unsigned_abs() as usize) }?;
    let limb = |bytes: &[u8]| bytes.iter().fold(0, |limb, &byte| limb << 8 | u64::from(byte));
    Some((Int::from_limbs(size < 0, &memory::collect(bytes.rchunks(8).map(limb))), 4 + bytes.len()))
}

fn raw_bytes(f: &Int) -> Vec<u8> {
    let (limbs, len) = (f.limbs(), f.bits().div_ceil(8) as usize);
    let size =
        i32::try_from(len).unwrap_or_else(|_| raise(ErrorKind::TooLarge, "the format has no room for it"));
    let mut bytes = memory::with_capacity(4 + len);
    bytes.extend((size * f.signum()).to_be_bytes());
    bytes.extend((0..len).rev().map(|i| limbs[i / 8].to_le_bytes()[i % 8]));
    bytes
}

export! {
    /// Reads white space, an optional minus sign and decimal digits. Returns 1, or 0 with `f` zero.
    fn fmpz_fread(file: *mut FILE, f: *mut fmpz) -> c_int {
        let value = uncancelled(|| read_decimal(file));
        let is_read = value.is_some();
        *f = value.unwrap_or_default();
        is_read.into()
    }

    /// Writes `f` as `mpz_out_raw` does. Returns the number of bytes, or 0 on failure.
    fn fmpz_out_raw(file: *mut FILE, f: *const fmpz) -> usize {
        let bytes = raw_bytes(&*f);
        if write(file, &bytes) < 0 { 0 } else { bytes.len() }
    }

    /// Reads that format. Returns the number of bytes, or 0 with `f` zero.
    fn fmpz_inp_raw(f: *mut fmpz, file: *mut FILE) -> usize {
        let len;
        (*f, len) = uncancelled(|| read_raw(file)).unwrap_or_default();
        len
    }
}
