//! Exports the functions of `c/variadic.c`.
//!
//! A Rust library hides the symbols that it compiles from C. So each gets an exported twin whose
//! whole body is one jump, which leaves the arguments where they are.

use std::ffi::{c_char, c_int};

unsafe extern "C-unwind" {
    pub fn chert_variadic_throw(code: c_int, format: *const c_char, ...) -> !;
    fn chert_variadic_set_throw();
    fn chert_variadic_printf();
    fn chert_variadic_fprintf();
    fn chert_variadic_sprintf();
    fn chert_variadic_snprintf();
    fn chert_variadic_vprintf();
    fn chert_variadic_vfprintf();
    fn chert_variadic_vsprintf();
    fn chert_variadic_vsnprintf();
}

macro_rules! jumps {
    ($($name:ident => $target:ident,)*) => {$(
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name() {
            #[cfg(target_arch = "x86_64")]
            std::arch::naked_asm!("jmp {}", sym $target);
            #[cfg(target_arch = "aarch64")]
            std::arch::naked_asm!("b {}", sym $target);
        }
    )*};
}

jumps! {
    flint_throw => chert_variadic_throw,
    flint_set_throw => chert_variadic_set_throw,
    flint_printf => chert_variadic_printf,
    flint_fprintf => chert_variadic_fprintf,
    flint_sprintf => chert_variadic_sprintf,
    flint_snprintf => chert_variadic_snprintf,
    flint_vprintf => chert_variadic_vprintf,
    flint_vfprintf => chert_variadic_vfprintf,
    flint_vsprintf => chert_variadic_vsprintf,
    flint_vsnprintf => chert_variadic_vsnprintf,
}
