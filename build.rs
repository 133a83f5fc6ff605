//! Compiles the variadic functions, which stable Rust cannot define.

fn main() {
    const SOURCE: &str = "src/ffi/c/variadic.c";
    println!("cargo::rerun-if-changed={SOURCE}");
    println!("cargo::rerun-if-changed=src/ffi/c/types.h");
    if std::env::var_os("CARGO_FEATURE_CAPI").is_some() {
        // A throw handler written in C++ may leave by an exception.
        let flags = ["-fexceptions", "-fvisibility=hidden"];
        cc::Build::new().file(SOURCE).flags(flags).warnings_into_errors(true).compile("chert_variadic");
    }
}
