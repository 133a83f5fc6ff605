//! The syntax of expressions:
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = factor {("*" | "/") factor}
//! factor  = {"+" | "-"} (digits | name | "(" sum ")") {("^" | "**") ["-"] digits}
//! ```
//!
//! As in FLINT, `x^2^3` is `(x^2)^3`. Open brackets wait on the heap, so they may nest to any depth.
//! [`fractions`] has what the text of a fraction may hold besides.

mod fractions;

use std::borrow::Cow;
use std::mem::{replace, take};

pub use super::names::Dictionary;
use crate::mpoly::prelude::*;
use fractions::{Function, lone_product};

/// The base of a factor.
pub enum Atom<S> {
    Number(Int),
    /// An index in the [`Dictionary`].
    Name(usize),
    Bracket(S),
}

/// What expressions mean.
pub trait Semantics {
    /// A sum in progress, at first zero.
    type Sum: Default;
    /// A product in progress.
    type Product;
    /// Whether text has the wider syntax of fractions.
    const OF_FRACTIONS: bool;

    fn one(&self) -> Self::Product;

    /// Which of the two a sum is, if either.
    fn zero_or_one(&self, sum: Self::Sum) -> Option<u8>;

    /// Multiplies or divides by a power, or says why that has no meaning.
    fn apply(
        &self,
        product: &mut Self::Product,
        divide: bool,
        base: Atom<Self::Sum>,
        exponent: Int,
    ) -> Result<(), &'static str>;

    /// Adds or subtracts a product, and makes it one again.
    fn add(&self, sum: &mut Self::Sum, product: &mut Self::Product, negative: bool);
}

/// Reads a whole text. An error gives the cause, the line and the column.
pub fn read<S: Semantics>(text: &[u8], names: &Dictionary, semantics: &S) -> Result<S::Sum, Error> {
    let joined = join_lines(text);
    let mut reader = Reader { text: &joined, at: 0, names };
    reader.sum(semantics).map_err(|Fault(at, cause)| {
        let (line, column) = locate(text, at);
        Error::new(ErrorKind::Syntax, format!("{cause} at line {line}, column {column}"))
    })
}

/// A position in the joined text, and what is wrong there.
struct Fault(usize, Cow<'static, str>);

/// The state of the whole text, or of one open bracket.
struct Level<S: Semantics> {
    sum: S::Sum,
    product: S::Product,
    negative: bool,
    /// Whether the next factor divides.
    divide: bool,
    /// What the next factor's base is the argument of.
    function: Option<&'static Function>,
}

impl<S: Semantics> Level<S> {
    fn new(semantics: &S) -> Self {
        Self {
            sum: S::Sum::default(),
            product: semantics.one(),
            negative: false,
            divide: false,
            function: None,
        }
    }

    #[inline]
    fn end_product(&mut self, semantics: &S) {
        semantics.add(&mut self.sum, &mut self.product, take(&mut self.negative));
    }
}

/// Bytes read between checkpoints.
const BATCH: usize = 1 << 16;

const UNICODE_MINUS: &str = "\u{2212}";
/// The byte-order mark, and the no-break spaces.
const UNICODE_BLANKS: [&str; 4] = ["\u{feff}", "\u{a0}", "\u{202f}", "\u{2007}"];

struct Reader<'a> {
    text: &'a [u8],
    at: usize,
    names: &'a Dictionary,
}

impl Reader<'_> {
    fn sum<S: Semantics>(&mut self, semantics: &S) -> Result<S::Sum, Fault> {
        let (mut level, mut outer) = (Level::new(semantics), Vec::new());
        let mut next_checkpoint = BATCH;
        loop {
            if self.at >= next_checkpoint {
                checkpoint();
                next_checkpoint = self.at + BATCH;
            }
            let mut next = self.signs(&mut level.negative);
            if S::OF_FRACTIONS {
                (level.function, next) = self.function(next);
            }
            let mut start = self.at;
            if next == b'(' {
                memory::reserve(&mut outer, 1);
                outer.push((replace(&mut level, Level::new(semantics)), start));
                self.at += 1;
                continue;
            }
            let mut base = match S::OF_FRACTIONS && next.is_ascii_digit() {
                true => self.decimal(semantics)?,
                false => self.atom(next)?,
            };
            let next = loop {
                let fault = |cause: &'static str| Fault(start, cause.into());
                if let Some(function) = level.function.take_if(|_| S::OF_FRACTIONS) {
                    base = function.value(semantics, base).map_err(fault)?;
                }
                let (exponent, next) = self.exponent(S::OF_FRACTIONS)?;
                if S::OF_FRACTIONS && next == b'^' {
                    base = Atom::Bracket(lone_product(semantics, [(base, exponent)]).map_err(fault)?);
                    continue;
                }
                let applied = semantics.apply(&mut level.product, level.divide, base, exponent);
                applied.map_err(fault)?;
                if next != b')' && !(S::OF_FRACTIONS && next == b']') {
                    break next;
                }
                let (enclosing, opened) =
                    outer.pop().ok_or_else(|| self.fault("this bracket was never opened"))?;
                level.end_product(semantics);
                (base, start) = (Atom::Bracket(replace(&mut level, enclosing).sum), opened);
                self.at += 1;
            };
            level.divide = next == b'/';
            match next {
                b'*' | b'/' => self.at += 1,
                b'+' | b'-' => level.end_product(semantics),
                _ => break,
            }
        }
        self.end()?;
        if let Some((_, opened)) = outer.last() {
            return Err(Fault(*opened, "this bracket is never closed".into()));
        }
        level.end_product(semantics);
        Ok(level.sum)
    }

    /// Skips blanks, and returns the next byte: zero at the end, and `-` for any minus sign.
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        match self.text.get(self.at) {
            Some(&byte @ b'!'..=b'~') => byte,
            _ => self.peek_past_blanks(),
        }
    }

    fn peek_past_blanks(&mut self) -> u8 {
        loop {
            let rest = &self.text[self.at..];
            match rest.first() {
                None => return 0,
                Some(b' ' | b'\t'..=b'\r') => self.at += 1,
                Some(&byte) if byte.is_ascii() => return byte,
                Some(&byte) => match UNICODE_BLANKS.iter().find(|blank| rest.starts_with(blank.as_bytes())) {
                    Some(blank) => self.at += blank.len(),
                    None => return if rest.starts_with(UNICODE_MINUS.as_bytes()) { b'-' } else { byte },
                },
            }
        }
    }

    /// Passes the sign that [`Self::peek`] has found.
    #[inline(always)]
    fn skip_sign(&mut self) {
        self.at += if self.text[self.at].is_ascii() { 1 } else { UNICODE_MINUS.len() };
    }

    /// Passes any signs, and returns the next byte.
    #[inline(always)]
    fn signs(&mut self, negative: &mut bool) -> u8 {
        loop {
            let next = self.peek();
            if next != b'+' && next != b'-' {
                return next;
            }
            *negative ^= next == b'-';
            self.skip_sign();
        }
    }

    #[inline(always)]
    fn atom<S>(&mut self, next: u8) -> Result<Atom<S>, Fault> {
        if next.is_ascii_digit() {
            return Ok(Atom::Number(self.number()));
        }
        match self.names.find(&self.text[self.at..]) {
            Some((index, len)) => {
                self.at += len;
                Ok(Atom::Name(index))
            }
            None => {
                Err(self.unknown_name(self.at).unwrap_or_else(|| self.expected("a number, a name or `(`")))
            }
        }
    }

    #[inline(always)]
    fn number(&mut self) -> Int {
        let (start, mut value) = (self.at, 0u64);
        while let Some(&digit @ b'0'..=b'9') = self.text.get(self.at) {
            value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            self.at += 1;
        }
        match self.at - start {
            ..=18 => value.into(),
            _ => Int::from_digits(&self.text[start..self.at]).unwrap_or_default(),
        }
    }

    /// The product of the exponents that follow, and the byte after them. With `in_steps`, a chain with
    /// a negative one stops short at a `^`, since its product would hide a division by zero.
    #[inline(always)]
    fn exponent(&mut self, in_steps: bool) -> Result<(Int, u8), Fault> {
        let mut product: Option<Int> = None;
        loop {
            let start = self.at;
            match self.peek() {
                b'^' => self.at += 1,
                b'*' if self.text.get(self.at + 1) == Some(&b'*') => self.at += 2,
                next => return Ok((product.unwrap_or(Int::ONE), next)),
            }
            let negative = self.peek() == b'-';
            if negative {
                self.skip_sign();
            }
            if !self.peek().is_ascii_digit() {
                return Err(self.expected("an integer exponent"));
            }
            let exponent = if negative { -self.number() } else { self.number() };
            if let Some(earlier) = product.take_if(|earlier| negative || earlier.is_negative()) {
                if in_steps {
                    self.at = start;
                    return Ok((earlier, b'^'));
                }
                return Err(self.fault("a chain of powers with a negative one needs brackets"));
            }
            product = Some(match product {
                Some(earlier) => earlier * &exponent,
                None => exponent,
            });
        }
    }

    fn end(&mut self) -> Result<(), Fault> {
        let closed = self.peek() == b';';
        self.at += usize::from(closed);
        match self.peek() {
            _ if self.at == self.text.len() => Ok(()),
            _ if closed => Err(self.expected("nothing after `;`")),
            b'.' => Err(self.fault("numbers must be integers, but there is a decimal point")),
            _ => {
                let start =
                    self.text[..self.at].iter().rposition(|&byte| !in_word(byte)).map_or(0, |i| i + 1);
                let runs_on = start < self.at && in_word(self.text[self.at]);
                let unknown = self.unknown_name(start).filter(|_| runs_on);
                Err(unknown.unwrap_or_else(|| self.expected("an operator")))
            }
        }
    }

    /// The fault of a word that starts here and looks like a name.
    #[cold]
    fn unknown_name(&self, start: usize) -> Option<Fault> {
        let word = self.text[start..].split(|&byte| !in_word(byte)).next()?;
        let shown = String::from_utf8_lossy(&word[..word.len().min(64)]);
        (!word.first()?.is_ascii_digit()).then(|| Fault(start, format!("unknown name `{shown}`").into()))
    }

    #[cold]
    fn expected(&self, what: &str) -> Fault {
        let rest = &self.text[self.at..];
        let found = match String::from_utf8_lossy(&rest[..rest.len().min(4)]).chars().next() {
            Some(character) => format!("`{}`", character.escape_debug()),
            None => "the end of the text".into(),
        };
        Fault(self.at, format!("expected {what}, but found {found}").into())
    }

    #[cold]
    fn fault(&self, cause: &'static str) -> Fault {
        Fault(self.at, cause.into())
    }
}

fn in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// The length of a backslash and a line end at the start of `text`, with the next line's indentation,
/// which FORM puts inside long numbers.
fn continuation(text: &[u8]) -> usize {
    let len = match text {
        [b'\\', b'\r', b'\n', ..] => 3,
        [b'\\', b'\r' | b'\n', ..] => 2,
        _ => return 0,
    };
    len + text[len..].iter().take_while(|&&byte| byte == b' ' || byte == b'\t').count()
}

/// The positions of the bytes that are no part of a continuation.
fn kept(text: &[u8]) -> impl Iterator<Item = usize> {
    let mut next = 0;
    std::iter::from_fn(move || {
        while let len @ 1.. = continuation(&text[next..]) {
            next += len;
        }
        (next < text.len()).then(|| (next, next += 1).0)
    })
}

fn join_lines(text: &[u8]) -> Cow<'_, [u8]> {
    if !text.contains(&b'\\') {
        return text.into();
    }
    let mut joined = memory::with_capacity(text.len());
    joined.extend(kept(text).map(|at| text[at]));
    joined.into()
}

/// The line and the column, in characters and from one, of a position in the joined text.
fn locate(text: &[u8], joined_at: usize) -> (usize, usize) {
    let before = &text[..kept(text).nth(joined_at).unwrap_or(text.len())];
    let before = before.strip_prefix(UNICODE_BLANKS[0].as_bytes()).unwrap_or(before);
    let (mut line, mut column, mut last) = (1, 1, 0);
    for &byte in before {
        match byte {
            b'\n' if last == b'\r' => {}
            b'\n' | b'\r' => (line, column) = (line + 1, 1),
            _ => column += usize::from(byte & 0xc0 != 0x80),
        }
        last = byte;
    }
    (line, column)
}
