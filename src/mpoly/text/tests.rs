use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Names, Notation};
use crate::mpoly::mul::tests::{assert_same, for_rings};
use crate::mpoly::prelude::*;
use crate::ring::axioms::{elements, for_all};

const NAMES: Names<'_> = Names::Given(&[b"x", b"y", b"xy", "α[1]".as_bytes()]);

/// The expansion of a text over Z, or the error.
fn expanded(text: &str) -> String {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 4);
    match polys.parse(text, NAMES) {
        Ok(a) => String::from_utf8(polys.to_text(a.view(), NAMES)).unwrap(),
        Err(error) => error.to_string(),
    }
}

#[test]
fn words_print_as_their_digits() {
    let edges = (0..20).flat_map(|k| [10u64.pow(k) - 1, 10u64.pow(k), 10u64.pow(k) / 7]);
    for value in edges.chain([u64::MAX]).chain((0..10_000).map(|i| i * 10_001)) {
        let mut text = Vec::new();
        super::notation::write_word(&mut text, value);
        assert_eq!(text, value.to_string().as_bytes());
    }
}

#[test]
fn printed_text_reads_back() {
    fn check<R: Coefficients + Notation>(ring: R) {
        let exponent =
            prop_oneof![3 => 0..4u128, 1 => (any::<u128>(), 0..128u32).prop_map(|(e, shift)| e >> shift)];
        let terms = vec((elements(&ring), vec(exponent.prop_map(Int::from), 12)), 0..50);
        let kinds = select(vec![BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex]);
        for_all(100, (kinds, 0..=12usize, terms), |(kind, nvars, terms)| {
            let (polys, mut a) = (PolyRing::new(ring.clone(), kind, nvars), Poly::default());
            terms
                .into_iter()
                .for_each(|(coeff, exponents)| polys.push_term_int(&mut a, coeff, &exponents[..nvars]));
            polys.canonicalise(&mut a);
            let names = if nvars == 4 { NAMES } else { Names::Numbered };
            assert_same(&polys, &polys.parse(polys.to_text(a.view(), names), names).unwrap(), &a);
        });
    }
    for_rings!(check);
}

#[test]
fn expressions_mean_what_they_do_in_flint() {
    for (text, value) in [
        ("-1+x-2*y-xy*α[1]^3", "x-2*y-xy*α[1]^3-1"),
        ("x^2^3", "x^6"),
        ("-2^2", "-4"),
        ("0^0", "1"),
        ("--x*-y", "-x*y"),
        ("4/-2*x", "-2*x"),
        ("x*x/x-x", "0"),
        ("(x^2-y^2)/(x-y)", "x+y"),
        ("-3*y*(x+1)^2*(x-1)+y", "-3*x^3*y-3*x^2*y+3*x*y+4*y"),
        ("x^99999999999999999999999*x", "x^100000000000000000000000"),
        ("x^32767*x+y", "x^32768+y"),
    ] {
        assert_eq!(expanded(text), value, "{text}");
    }
    let polys = PolyRing::new(Zn::new(7), BlockKind::Lex, 4);
    assert_eq!(polys.to_text(polys.parse("x/2-y+7*xy", NAMES).unwrap().view(), NAMES), b"4*x+6*y");
}

#[test]
fn text_from_other_systems_is_read() {
    assert_eq!(expanded("\u{feff} x ** 2\r\n\t\u{2212}\u{a0}12\\\n   34 * x\\\r\ny ;\n"), "x^2-1234*xy");
}

#[test]
fn errors_give_the_cause_and_the_place() {
    for (text, message) in [
        ("", "expected a number, a name or `(`, but found the end of the text at line 1, column 1"),
        ("2x", "expected an operator, but found `x` at line 1, column 2"),
        ("1.5*x", "numbers must be integers, but there is a decimal point at line 1, column 2"),
        ("y+x^-1", "a polynomial has no negative powers, but there is one at line 1, column 3"),
        ("x^y", "expected an integer exponent, but found `y` at line 1, column 3"),
        ("x^0^-1", "a chain of powers with a negative one needs brackets at line 1, column 7"),
        ("x/0", "division by zero at line 1, column 3"),
        ("x/(y+1)", "the quotient is no polynomial at line 1, column 3"),
        ("x+\r\nα[1]*z", "unknown name `z` at line 2, column 6"),
        ("1\\\n2+xyz", "unknown name `xyz` at line 2, column 3"),
        ("x*(y+(1)", "this bracket is never closed at line 1, column 3"),
        ("x)", "this bracket was never opened at line 1, column 2"),
        ("x;y", "expected nothing after `;`, but found `y` at line 1, column 3"),
    ] {
        assert_eq!(expanded(text), message);
    }
}

#[test]
fn brackets_nest_beyond_any_stack() {
    assert_eq!(expanded(&format!("{}x{}", "-(".repeat(200_001), ")".repeat(200_001))), "-x");
}
