//! Writes the C headers: `chert-headers EXPANDED_SOURCE DIRECTORY`.
//!
//! cbindgen makes one header from a whole crate. This program cuts the crate's expanded source into
//! one piece for each `header!` in `src/ffi`, and runs cbindgen on each piece.

mod collect;

use std::error::Error;
use std::fs;
use std::path::Path;

use cbindgen::{Builder, Config, DocumentationStyle, Language, Style};
use collect::Header;
use quote::ToTokens;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [expanded, directory] = &arguments[..] else {
        return Err("usage: chert-headers EXPANDED_SOURCE DIRECTORY".into());
    };
    let piece = Path::new(expanded).with_file_name("piece.rs");
    for (name, header) in collect::headers(&fs::read_to_string(expanded)?)? {
        let source: String =
            header.items.iter().map(|item| format!("{}\n", item.to_token_stream())).collect();
        fs::write(&piece, source)?;
        let mut declarations = Vec::new();
        Builder::new().with_config(config(&header)).with_src(&piece).generate()?.write(&mut declarations);
        let text = frame(&name, &header, &String::from_utf8(declarations)?);
        write_if_changed(&Path::new(directory).join(name), &text)?;
    }
    Ok(())
}

fn config(header: &Header) -> Config {
    let mut config = Config {
        language: Language::C,
        style: Style::Type,
        documentation_style: DocumentationStyle::C99,
        no_includes: true,
        usize_is_size_t: true,
        line_length: 160,
        ..Config::default()
    };
    config.function.no_return = Some("__attribute__((noreturn))".into());
    config.export.include = header.types.clone();
    config
}

fn frame(name: &str, header: &Header, declarations: &str) -> String {
    let guard = format!("CHERT_{}", name.to_uppercase().replace(['/', '.'], "_"));
    let parts = [
        &format!("// {}\n// Made from src/ffi by `make headers`: do not edit.", header.summary),
        &format!("#ifndef {guard}\n#define {guard}"),
        &header.includes.iter().map(|file| format!("#include \"{file}\"\n")).collect::<String>(),
        "#ifdef __cplusplus\nextern \"C\" {\n#endif",
        &header.before,
        declarations,
        &header.after,
        "#ifdef __cplusplus\n}\n#endif",
        "#endif",
    ];
    let parts: Vec<&str> = parts.iter().map(|part| part.trim()).filter(|part| !part.is_empty()).collect();
    parts.join("\n\n") + "\n"
}

/// An unchanged header keeps its date, so that nothing is rebuilt for it.
fn write_if_changed(path: &Path, text: &str) -> std::io::Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, text)
}
