//! What each method gains on the kind of input that it is there for: the time without it, over the time with it.
//! A method that gains less than a factor of two anywhere is not worth its page.

mod timing;

use std::hint::black_box;

use chert::monomial::BlockKind;
use chert::mpoly::PolyRing;
use chert::mpoly::text::Names;
use chert::ring::Zn;
use chert::runtime::trace::observe;

const G: &str = "(x1^9*x2+x2^7*x3^3+x3^8*x4+x4^9+x1*x4^5+3)";
const H: &str = "(x1^8*x4^2+x2^9+x3^6*x1+x4^7*x2+5)";
const BOX: &str = "((x1^60-1)/(x1-1)*(x2^60-1)/(x2-1))";
const SQUARE: &str = "((x1+x2+1)^20+(x1*x2+3)^20)";
const CROWDED: &str = "(1+x1+x2^2+x3^3*x1+x4)^7";
const SCATTERED: &str = "(x1^31+x2^23*x3+x3^41*x4+x4^37*x1^5+x1^13*x2^17+1)^4";
const OTHER: &str = "(x1^19*x3^7+x2^43+x3^29*x2^3+x4^47+x4^11*x2^53+2)^4";

fn main() {
    let polys = PolyRing::new(Zn::new((1 << 31) - 1), BlockKind::Lex, 4);
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let binomials = |n| (1..=4).map(|var| format!("(x{var}^{n}-1)")).collect::<Vec<_>>().join("*");
    for (method, first, second) in [
        ("mul/term", "(x1+x2+x3+x4+1)^8", "3*x1"),
        ("mul/line", "(x1+x2)^30", "(x1-3*x2)^40"),
        ("mul/ranked", "(x1+x2+x3+1)^2", "(x1*x4+x2+x3^2)^2"),
        ("mul/grid", "(x1+x2+x3+1)^36", "(x1+x2+x3+2)^36"),
        ("mul/kronecker", BOX, BOX),
        ("mul/array", CROWDED, CROWDED),
        ("divides/term", "x1*(x1+x2+x3+x4+1)^8", "3*x1"),
        ("divides/schoolbook", &format!("{G}*{H}"), G),
        ("divides/scan", "(x1+x2+x3+x4+1)^8*(x1+x2)", "x1+x2"),
        ("divides/kronecker", &format!("{BOX}^2"), BOX),
        ("divides/array", &format!("{CROWDED}^2"), CROWDED),
        ("divides/hashed", &format!("{SCATTERED}*{OTHER}"), OTHER),
        ("divrem/scan", "(x1+x2+x3+x4+1)^8", "x1+x2"),
        ("divrem/array", "(x1+x2+x3+x4+1)^16", "(x1+x2+x3+2)^4"),
        ("gcd/proportional", CROWDED, &format!("5*x1*{CROWDED}")),
        ("gcd/univariate", "x1^6-1", "x1^4+x1^3-x1-1"),
        ("gcd/trial", G, &format!("{G}*(x1+x2)")),
        ("gcd/leading", "(x2^2+x3^2)*(x1^2+2)", "(x2^2+x3^2)*(x4^2+x2)"),
        ("gcd/separated", &binomials(20), &binomials(21)),
        (
            "gcd/brown",
            &format!("{SQUARE}*((x1+1)^20*(x2+3)^20+1)"),
            &format!("{SQUARE}*((x1+5)^20*(x2+2)^20+1)"),
        ),
        ("gcd/sparse", &format!("{G}*{H}"), &format!("{G}*({H}+1)")),
        ("factor/translates", &format!("{G}*{H}"), "0"),
        ("factor/gao", "x1^15+x2^17+x3^11*x1+1", "0"),
        ("factor/unimodular", "(x1^30*x2^31+x1^29*x2^30+1)^2", "0"),
        ("factor/quadratic", "(x1+x2+x3+1)^2", "0"),
        ("factor/content", "((x1+x2+1)^16+x1)*((x3+x4+x2+2)^16+x3)", "0"),
        ("factor/segment", "(x1*x2+x3)*(x1^2*x2^2+x1*x2*x3+x3^2+x1^3+x2^4*x3+x3^4)", "0"),
        ("factor/dumas", "(x2+x3+1)*x1^6+(x2^2+x3^2+x2*x3+x3+2)^3", "0"),
        ("factor/lopsided", "(x1+x2^500+x3+1)*(x1+x3^500+x2*x3+x2+1)+x2", "0"),
        ("factor/bivariate", "((x1+2)^40*(x2+3)^40+x1)*((x1+5)^40*(x2+7)^40+x2)", "0"),
        ("lift/exponential", "((x1+2*x2+x3+x4)^6+x1^7*x2+x3^4+1)*((x1-x2+3*x3+x4)^6+x2^5-x3*x4^7+2)", "0"),
        ("resultant/minors", "x1^3+x2*x1^2+x3*x1+x4", "x1^3+x4*x1^2+x2^2*x1+x3"),
    ] {
        if !method.contains(&filter) {
            continue;
        }
        let [a, b] =
            [first, second].map(|text| polys.parse(text, Names::Numbered).expect("the text is sound"));
        let (a, b) = (a.view(), b.view());
        let work = || match method.split('/').next() {
            Some("mul") => _ = black_box(polys.mul(a, b)),
            Some("divides") => _ = black_box(polys.divides(a, b)),
            Some("divrem") => _ = black_box(polys.div_rem(a, b)),
            Some("gcd") => _ = black_box(polys.gcd(a, b)),
            Some("resultant") => _ = black_box(polys.resultant(a, b, 0)),
            _ => _ = black_box(polys.factor(a)),
        };
        let is_tried = observe(&[], work).1.iter().any(|(name, _)| *name == method);
        let [with, without] = timing::compare(5, |is_disabled, repeats| {
            // The sparse method would still give up at the cost of Brown's, unless it is forced.
            let work = || match (method, is_disabled) {
                ("gcd/brown", true) => _ = black_box(polys.gcd_by(a, b, &[chert::gcd::Method::Sparse])),
                _ => work(),
            };
            observe(&[method][..usize::from(is_disabled)], || (0..repeats).for_each(|_| work()));
        });
        let note = if is_tried { "" } else { "   (not tried)" };
        println!(
            "{method:26}{:12.2} us {:12.2} us without {:8.1}{note}",
            1e6 * with,
            1e6 * without,
            without / with
        );
    }
}
