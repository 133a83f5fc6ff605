//! Each kind of input is answered by the method that is there for it. So none can fail unseen behind another.

use crate::monomial::BlockKind;
use crate::mpoly::text::{Names, Notation};
use crate::mpoly::{Destination, Poly, PolyRing};
use crate::ring::{Integers, Zn};
use crate::runtime::trace::observe;
use crate::runtime::{ErrorKind, Miss, catch};
use crate::{factor, gcd, resultant::Eliminate};

/// The factors of this meet in most of their products, and fill no box.
const TANGLED: &str = "((x1+2*x2+x3+1)^3+x1^4*x2+x2^4*x3+x3^4*x1)*((x1-x2+3*x3+2)^3+x1^3*x3^2+x2^5-x3^4)";
const SPARSE: [&str; 3] = [
    "(x1^9*x2+x2^7*x3^3+x3^8*x4+x4^9+x1*x4^5+3)",
    "(x1^8*x4^2+x2^9+x3^6*x1+x4^7*x2+5)",
    "(x1^7+x2^8*x4+x3^9*x2+x4^6+7)",
];

/// The methods that answered within an operation on these texts, the outermost last.
fn answers<R: factor::Factorable + Eliminate + Notation>(
    ring: R,
    operation: &str,
    texts: &[&str],
) -> Vec<&'static str> {
    let polys = PolyRing::new(ring, BlockKind::Lex, 4);
    let inputs: Vec<_> = texts.iter().map(|text| polys.parse(text, Names::Numbered).unwrap()).collect();
    let (a, b) = (inputs[0].view(), inputs[inputs.len() - 1].view());
    let ((), tried) = observe(&[], || match operation {
        "mul" => _ = polys.mul(a, b),
        "divides" => _ = polys.divides(a, b),
        "divrem" => _ = polys.div_rem(a, b),
        "gcd" => _ = polys.gcd(a, b),
        "resultant" => _ = polys.resultant(a, b, 0),
        _ => _ = polys.factor(a),
    });
    tried.into_iter().filter(|(_, outcome)| *outcome != Err(Miss::Declined)).map(|(name, _)| name).collect()
}

#[test]
fn each_method_answers_for_its_kind_of_input() {
    let [g, a, b] = SPARSE;
    let (simplex, square) = ("(x1+x2+x3+x4+1)^18", "((x1^60-1)/(x1-1)*(x2^60-1)/(x2-1))");
    let (crowded, scattered) =
        ("(1+x1+x2^2+x3^3*x1+x4)^7", "(x1^31+x2^23*x3+x3^41*x4+x4^37*x1^5+x1^13*x2^17+1)^3");
    let other = "(x1^19*x3^7+x2^43+x3^29*x2^3+x4^47+x4^11*x2^53+2)^3";
    for (method, texts) in [
        ("mul/term", ["3*x1*x2", g]),
        ("mul/line", ["(x1+x2)^30", "(x1-3*x2)^40"]),
        ("mul/ranked", ["x1+x2", "x1+x3^2"]),
        ("mul/heap", ["x1^1000000000000000000000+x2", g]),
        ("mul/kronecker", [square, square]),
        ("mul/array", [crowded, crowded]),
        ("mul/sorted", [scattered, other]),
        ("divides/term", [g, "x1"]),
        ("divides/schoolbook", [&format!("{g}*{a}"), g]),
        ("divides/heap", ["x1^1000000000000000000000-x2^2", "x1^500000000000000000000+x2"]),
        ("divides/degrees", [simplex, "x1^19+x2"]),
        ("divides/scan", [simplex, "x1+x2"]),
        ("divides/kronecker", [&format!("{square}^2"), square]),
        ("divides/array", [&format!("{crowded}^2"), crowded]),
        ("divides/hashed", [&format!("{scattered}*{other}"), other]),
        ("divrem/scan", [simplex, "x1+x2"]),
        ("divrem/array", [simplex, "(x1+x2+x3+2)^3"]),
        ("divrem/heap", ["x1^1000000000000000000000+x2", "x1^500000000000000000000+1"]),
        ("gcd/disjoint", ["x1+x2", "x3+x4"]),
        ("gcd/proportional", [g, &format!("5*x1*{g}")]),
        ("gcd/univariate", ["x1^6-1", "x1^4+x1^3-x1-1"]),
        ("gcd/deflation", ["(x1^20+x2)*(x1^40+x2+1)", "(x1^20+x2)*(x1^20-x2^2)"]),
        ("gcd/trial", [g, &format!("{g}*(x1+x2)")]),
        ("gcd/leading", ["(x2^2+x3^2)*(x1^2+2)", "(x2^2+x3^2)*(x4^2+x2)"]),
        (
            "gcd/separated",
            ["(x1^50-1)*(x2^50-1)*(x3^50-1)*(x4^50-1)", "(x1^51-1)*(x2^51-1)*(x3^51-1)*(x4^51-1)"],
        ),
        ("gcd/brown", [&format!("({square}+1)*({square}+x1)"), &format!("({square}+1)*({square}+x2)")]),
        ("gcd/sparse", [&format!("{g}*{a}"), &format!("{g}*{b}")]),
        ("resultant/power", [g, "x2"]),
        ("resultant/deflation", ["x1^8+x2", "x1^4+x3"]),
        ("resultant/minors", ["x1^2+x2*x1+x3", "x1^2+x4"]),
        ("resultant/subresultants", ["x1^41+x2", "x1^30+x3"]),
        ("resultant/interpolation", ["(x1+x2+1)^12+x2", "(x1-x2+2)^11+x1"]),
    ] {
        let operation = method.split('/').next().unwrap();
        assert_eq!(answers(Zn::new((1 << 31) - 1), operation, &texts).last(), Some(&method));
    }
}

#[test]
fn each_factoring_method_answers_for_its_kind_of_input() {
    let [g, a, _] = SPARSE;
    for (method, modulus, text) in [
        ("factor/linear", 0, "x1*x2^2+x2^2+x3^3"),
        ("factor/frobenius", 3, "x1^3+x2^3+x3^6"),
        ("factor/translates", 0, &format!("{g}*{a}")),
        ("factor/gao", 0, "x1^5+x2^7+1"),
        ("factor/unimodular", 0, "(x1^30*x2^31+x1^29*x2^30+1)^2"),
        ("factor/quadratic", 0, "(x1+x2+x3+1)^2"),
        ("factor/content", 0, "(x1+x2+1)^3*(x3+x4+x2+2)^3"),
        ("factor/univariate", 0, "x1^6-1"),
        ("factor/bivariate", 32003, "((x1+x2+1)^3+x1)*((x1-x2+2)^3+x2)"),
        ("factor/hensel", 0, TANGLED),
        ("lift/exponential", 0, TANGLED),
        ("lift/exponential", 32003, TANGLED),
        ("lift/stepwise", 7, TANGLED),
    ] {
        let answers = match modulus {
            0 => answers(Integers, "factor", &[text]),
            p => answers(Zn::new(p), "factor", &[text]),
        };
        assert!(answers.contains(&method), "{method}: {answers:?}");
        assert!(method != "lift/exponential" || !answers.contains(&"lift/stepwise"));
    }
}

#[test]
fn a_method_that_is_asked_for_runs_or_fails() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 4);
    let [g, a, b] = SPARSE;
    let [f, x, y] = [TANGLED, &format!("{g}*{a}"), &format!("{g}*{b}")]
        .map(|text| polys.parse(text, Names::Numbered).unwrap());
    let check = |name: &'static str, work: &dyn Fn()| {
        assert!(observe(&[], work).1.contains(&(name, Ok(()))), "{name}");
        assert_eq!(observe(&[name], || catch(work)).0.unwrap_err().kind, ErrorKind::TooLarge, "{name}");
    };
    use crate::runtime::route::Method as _;
    for method in [gcd::Method::Brown, gcd::Method::Sparse, gcd::Method::Hensel, gcd::Method::Zippel] {
        check(method.name(), &|| _ = polys.gcd_by(x.view(), y.view(), &[method]));
    }
    for method in [factor::Method::Zippel, factor::Method::Wang, factor::Method::Zassenhaus] {
        check(method.name(), &|| _ = polys.factor_by(f.view(), &[method]));
    }
}

#[test]
fn results_keep_the_storage_of_their_destinations() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 4);
    let read = |text: &str| polys.parse(text, Names::Numbered).unwrap();
    let [f, g, term] = ["6*x1^2*x2+4*x1*x3", "x2+x3+1", "10*x1^3"].map(read);
    let (product, mut spares) = (polys.mul(f.view(), g.view()), [(); 2].map(|()| read("(x1+x2+x3)^9")));
    let (mut operand, [first, second]) = (f.clone(), &mut spares);
    let places = |all: [&Poly<_>; 3]| all.map(|poly| poly.exps.as_ptr());
    let before = places([first, second, &operand]);
    let holds = |poly: &Poly<_>, text: &str| polys.equal(poly.view(), read(text).view());

    polys.mul_to(Destination::Spare(first, f.view()), g.view());
    assert!(polys.equal(first.view(), product.view()));
    assert!(polys.divides_to(Destination::Spare(first, product.view()), f.view()) && holds(first, "x2+x3+1"));
    polys.gcd_to(Destination::Spare(first, f.view()), term.view());
    assert!(holds(first, "2*x1"));
    polys.mul_to(Destination::Operand(&mut operand), term.view());
    assert!(!polys.divides_to(Destination::Operand(&mut operand), read("7*x1").view()));
    assert!(polys.divides_to(Destination::Operand(&mut operand), term.view()));
    polys.gcd_cofactors_to(
        first,
        [Destination::Operand(&mut operand), Destination::Spare(second, term.view())],
    );
    assert!(holds(first, "2*x1") && holds(&operand, "3*x1*x2+2*x3") && holds(second, "5*x1^2"));
    assert_eq!(places([first, second, &operand]), before);
}
