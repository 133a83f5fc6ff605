//! Finds what belongs to each header in the expanded source.

use std::collections::BTreeMap;
use std::error::Error;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::format_ident;
use syn::{Attribute, Expr, ExprLit, Item, ItemMod, Lit, Visibility, parse_quote};

#[derive(Default)]
pub struct Header {
    pub summary: String,
    pub includes: Vec<String>,
    /// C text for either side of the declarations.
    pub before: String,
    pub after: String,
    pub items: Vec<Item>,
    pub types: Vec<String>,
}

type Headers = BTreeMap<String, Header>;

/// The headers of the module `ffi`, by their paths.
pub fn headers(source: &str) -> Result<Headers, Box<dyn Error>> {
    let tokens: Vec<TokenTree> = source.parse::<TokenStream>()?.into_iter().collect();
    let start = tokens.windows(2).position(|pair| is_word(&pair[0], "mod") && is_word(&pair[1], "ffi"));
    let module = tokens[start.ok_or("there is no module ffi")?..][..3].iter().cloned().collect();
    let mut headers = Headers::new();
    visit(&syn::parse2(without_bodies(module))?, None, &mut headers)?;
    Ok(headers)
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// Empties every function: expanded bodies hold syntax that only the compiler reads.
fn without_bodies(tokens: TokenStream) -> TokenStream {
    let mut in_signature = false;
    let strip = |token: TokenTree| match &token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            let is_body = std::mem::take(&mut in_signature);
            let inside = if is_body { TokenStream::new() } else { without_bodies(group.stream()) };
            Group::new(Delimiter::Brace, inside).into()
        }
        TokenTree::Punct(mark) if mark.as_char() == ';' => {
            in_signature = false;
            token
        }
        _ => {
            in_signature |= is_word(&token, "fn");
            token
        }
    };
    tokens.into_iter().map(strip).collect()
}

/// A module's items go to the header that it names, or else to its parent's.
fn visit(module: &ItemMod, inherited: Option<&str>, headers: &mut Headers) -> Result<(), String> {
    let Some((_, items)) = &module.content else { return Ok(()) };
    let own = items.iter().filter_map(directive).find(|(key, _)| key == "header").map(|(_, name)| name);
    let name = own.as_deref().or(inherited);
    if let Some(name) = name {
        headers
            .entry(name.into())
            .or_insert_with(|| Header { summary: summary(module), ..Header::default() });
    }
    for item in items {
        match (item, name.and_then(|name| headers.get_mut(name))) {
            (Item::Mod(child), _) => visit(child, name, headers)?,
            (_, Some(header)) => header.add(item)?,
            (_, None) => {}
        }
    }
    Ok(())
}

impl Header {
    fn add(&mut self, item: &Item) -> Result<(), String> {
        if let Some((key, text)) = directive(item) {
            match key.as_str() {
                "include" if !self.includes.contains(&text) => self.includes.push(text),
                "before" => self.before += &format!("{}\n\n", text.trim()),
                "after" => self.after += &format!("{}\n\n", text.trim()),
                _ => {}
            }
            return Ok(());
        }
        match item {
            Item::Fn(function) if is_public(&function.vis) && function.sig.abi.is_some() => {
                if comment(&function.attrs).next().is_none() {
                    return Err(format!("{} has no comment", function.sig.ident));
                }
                self.items.push(item.clone());
            }
            Item::Struct(definition) if is_public(&definition.vis) => {
                let name = &definition.ident;
                self.add_type(item.clone(), name.to_string());
                if let Some(stem) = name.to_string().strip_suffix("_struct") {
                    let handle = format_ident!("{stem}_t");
                    self.add_type(parse_quote!(pub type #handle = [#name; 1];), handle.to_string());
                }
            }
            Item::Const(constant) if is_public(&constant.vis) => self.items.push(item.clone()),
            _ => {}
        }
        Ok(())
    }

    fn add_type(&mut self, item: Item, name: String) {
        self.items.push(item);
        self.types.push(name);
    }
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// Reads the `const _ = (key, text)` that `header!` and `verbatim!` leave. A name between the two replaces
/// `FAMILY` in the text.
fn directive(item: &Item) -> Option<(String, String)> {
    let Item::Const(constant) = item else { return None };
    let Expr::Tuple(tuple) = &*constant.expr else { return None };
    match &tuple.elems.iter().map(string).collect::<Option<Vec<_>>>()?[..] {
        [key, text] if constant.ident == "_" => Some((key.clone(), text.clone())),
        [key, name, text] if constant.ident == "_" => Some((key.clone(), text.replace("FAMILY", name))),
        _ => None,
    }
}

fn string(expression: &Expr) -> Option<String> {
    let Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) = expression else { return None };
    Some(text.value())
}

fn comment(attributes: &[Attribute]) -> impl Iterator<Item = String> {
    let docs = attributes.iter().filter(|attribute| attribute.path().is_ident("doc"));
    docs.filter_map(|doc| string(&doc.meta.require_name_value().ok()?.value))
}

/// The first paragraph of a module's comment.
fn summary(module: &ItemMod) -> String {
    comment(&module.attrs).take_while(|line| !line.trim().is_empty()).collect::<String>().trim().into()
}
