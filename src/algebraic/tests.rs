use super::frame::Frame;
use super::{AlgebraicField, Fraction};
use crate::mpoly::prelude::*;
use crate::mpoly::text::Names;
use crate::runtime::catch;

/// The parameters are among the others, so that no test relies on where they are.
const NAMES: Names<'_> = Names::Given(&[b"x", b"t", b"y", b"z", b"w", b"s", b"u"]);
const VARIABLES: [usize; 3] = [0, 2, 4];
const PARAMS: [usize; 2] = [1, 5];
const GENS: [usize; 2] = [3, 6];

/// Fields of each kind: the number of parameters, and the minimal polynomials of `z` and `u`.
const FIELDS: [(usize, &[&str]); 11] = [
    (0, &[]),
    (1, &[]),
    (0, &["z^2+5"]),
    (0, &["3*z^3-z+7"]),
    (0, &["z^2-5", "u^2-12"]),
    (0, &["2*z-3", "z*u^2+u+1"]),
    (1, &["z^2-t^3"]),
    (1, &["t*z^2-1", "u^2-z"]),
    (1, &["z^2+1"]),
    (2, &["z^2-t*z-s"]),
    (2, &["z^2-2", "u^2+t*u+s*z"]),
];

struct Setting {
    polys: PolyRing<Integers>,
    field: AlgebraicField,
    /// The parameters and generators.
    constants: Vec<usize>,
}

impl Setting {
    fn new(params: usize, minpolys: &[&str]) -> Self {
        Self::ordered(BlockKind::Lex, params, minpolys)
    }

    fn ordered(kind: BlockKind, params: usize, minpolys: &[&str]) -> Self {
        let polys = PolyRing::new(Integers, kind, 7);
        let minpolys: Vec<_> = minpolys.iter().map(|text| polys.parse(text, NAMES).unwrap()).collect();
        let (params, gens) = (&PARAMS[..params], &GENS[..minpolys.len()]);
        let field =
            AlgebraicField::new(&polys, params, gens, &minpolys.iter().map(Poly::view).collect::<Vec<_>>());
        Self { polys, field, constants: [params, gens].concat() }
    }

    fn read(&self, text: &str) -> Poly<Int> {
        self.polys.parse(text, NAMES).unwrap()
    }

    fn text(&self, a: &Poly<Int>) -> String {
        String::from_utf8(self.polys.to_text(a.view(), NAMES)).unwrap()
    }

    fn monic(&self, a: &Poly<Int>) -> String {
        self.text(&self.field.monic_associate(&self.polys, a.view()))
    }

    fn mul(&self, a: &Poly<Int>, b: &Poly<Int>) -> Poly<Int> {
        self.polys.mul(a.view(), b.view())
    }

    fn vanishes(&self, a: &Poly<Int>, b: &Poly<Int>) -> bool {
        self.field.reduce(&self.polys, self.polys.sub(a.view(), b.view()).view()).numerator.is_empty()
    }

    /// The factors as sorted text, once they are seen to multiply back.
    fn factors(&self, a: &Poly<Int>) -> Vec<(String, Int)> {
        let factors = self.field.factor(&self.polys, a.view()).factors;
        let powers: Vec<_> = factors.iter().map(|(base, e)| (e.clone(), base.view())).collect();
        let Fraction { numerator, denominator } = self.field.unit(&self.polys, a.view(), &powers).unwrap();
        let product =
            powers.iter().fold(numerator, |all, (e, base)| self.mul(&all, &self.polys.pow_int(*base, e)));
        assert!(self.vanishes(&product, &self.mul(a, &denominator)));
        sorted(factors.iter().map(|(base, e)| (self.text(base), e.clone())))
    }

    fn expect(&self, a: &str, factors: &[(&str, u64)]) {
        let expected = sorted(factors.iter().map(|&(base, e)| (self.monic(&self.read(base)), e.into())));
        assert_eq!(self.factors(&self.read(a)), expected);
    }

    /// The factors of a squarefree polynomial by Trager's algorithm in all the variables.
    fn reference(&self, a: &Poly<Int>) -> Vec<(String, Int)> {
        let frame = Frame::new(&self.field, &self.polys, &[a.view()]);
        let a = frame.import(a.view()).numerator;
        let factor =
            |selector: &Poly<Int>| frame.associate(frame.algebra().gcd(a.view(), selector.view()).view());
        sorted(frame.tower.trager(a.view()).iter().map(|selector| (self.text(&factor(selector)), Int::ONE)))
    }

    /// A few terms of degree at most `degree` in each of `vars` variables, and a term that keeps it from the field.
    fn random(&self, rng: &mut Rng, vars: usize, terms: usize, degree: u64) -> Poly<Int> {
        let mut a = self.polys.term(Int::ONE, &[(VARIABLES[rng.index(vars)], degree + 1)]);
        for _ in 0..terms {
            let mut powers: Vec<_> =
                VARIABLES[..vars].iter().map(|&var| (var, rng.below(degree + 1))).collect();
            powers.extend(self.constants.iter().map(|&var| (var, rng.below(2))));
            self.polys.add_assign(&mut a, self.polys.term((rng.below(19) as i64 - 9).into(), &powers).view());
        }
        a
    }
}

fn sorted(factors: impl Iterator<Item = (String, Int)>) -> Vec<(String, Int)> {
    let mut factors: Vec<_> = factors.collect();
    factors.sort();
    factors
}

#[test]
fn the_papers_monic_associates() {
    let setting = Setting::new(1, &["z^2-t"]);
    let example = setting.read("3*t*(t^2-1)*x^2 + 6*t*x - 30*t*z*(t+1)");
    assert_eq!(setting.monic(&example), setting.text(&setting.read("(t^2-1)*x^2 + 2*x - 10*z*(t+1)")));
    assert_eq!(setting.monic(&setting.read("t*z*x^2 + 1")), "x^2*t^2+z");
}

#[test]
fn the_papers_examples() {
    let (first, second) = ("(y+z+1)*x+1", "(y+z-1)*x+1");
    Setting::new(0, &["z^2+5"]).expect("(y^2+2*z*y-6)*x^2 + 2*(y+z)*x + 1", &[(first, 1), (second, 1)]);
    let (first, second) = ("(t^2-1)*(x*y+20*z*x)-z", "(t^2-1)*(t*x*y-z*x)+21*z");
    Setting::new(1, &["z^2-t^3+t"]).expect(&format!("({first})*({second})"), &[(first, 1), (second, 1)]);
    Setting::new(1, &["z^2-t^3"]).expect("x^2-t", &[("t*x-z", 1), ("t*x+z", 1)]);
    Setting::new(1, &["z^2-t"]).expect("((y+z)*x+t)*((y-z)*x+t)", &[("(y+z)*x+t", 1), ("(y-z)*x+t", 1)]);
    Setting::new(1, &["z^2-t"]).expect("x^2+17*(t-1)*z*x-t^2", &[("x^2+17*(t-1)*z*x-t^2", 1)]);
    Setting::new(1, &["t^3*z^2-1"]).expect("x^2-t", &[("x+t^2*z", 1), ("x-t^2*z", 1)]);
    Setting::new(1, &["z^2-4*t-1"]).expect("x^2+x-t", &[("2*x+1+z", 1), ("2*x+1-z", 1)]);
    Setting::new(1, &["t*z^2-1"]).expect("t*x^2-1", &[("x+z", 1), ("x-z", 1)]);
    let example = "(t^3-t-t^2+1)*x^2 - x*(2*t+1)*z - t^4 + t^2";
    Setting::new(1, &["z^2-(t-1)^3"])
        .expect(example, &[("(t^3-t^2-t+1)*x+z*t^2", 1), ("(t-1)^2*x-z*t-z", 1)]);
}

#[test]
fn factors_agree_with_tragers() {
    let mut rng = Rng::new(1);
    for (index, (params, minpolys)) in FIELDS.into_iter().enumerate() {
        let setting = Setting::ordered([BlockKind::Lex, BlockKind::DegRevLex][index % 2], params, minpolys);
        for vars in [1, 2] {
            let [a, b] = [1, 2 - vars as u64].map(|degree| setting.random(&mut rng, vars, 3, degree));
            let product = setting.mul(&a, &b);
            assert_eq!(setting.factors(&product), setting.reference(&product), "{}", setting.text(&product));
        }
    }
}

#[test]
fn repeated_factors_are_counted() {
    let mut rng = Rng::new(2);
    for (params, minpolys) in FIELDS {
        let setting = Setting::new(params, minpolys);
        let [a, b] = [(); 2].map(|()| setting.random(&mut rng, 3, 4, 1));
        let mut expected = setting.factors(&b);
        expected.extend(setting.factors(&a).into_iter().map(|(base, e)| (base, e * &2.into())));
        assert_eq!(setting.factors(&setting.mul(&setting.mul(&a, &a), &b)), sorted(expected.into_iter()));
    }
}

#[test]
fn gcds_find_what_was_planted() {
    let mut rng = Rng::new(3);
    for (params, minpolys) in FIELDS {
        let setting = Setting::ordered(BlockKind::DegLex, params, minpolys);
        for vars in 1..=3 {
            let [g, a] = [(); 2].map(|()| setting.random(&mut rng, vars, 4, 2));
            let b = setting.polys.add(setting.mul(&a, &setting.read("x-3")).view(), setting.read("7").view());
            let gcd =
                setting.field.gcd(&setting.polys, setting.mul(&g, &a).view(), setting.mul(&g, &b).view());
            assert_eq!(setting.text(&gcd), setting.monic(&g));
        }
    }
}

#[test]
fn gcds_survive_shared_cofactors_and_zero_divisors() {
    let p = crate::kernel::primes::fourier_prime(0).p;
    let setting = Setting::new(0, &[&format!("z^2-{p}-1")]);
    let gcd = |a: &str, b: &str| {
        setting.text(&setting.field.gcd(&setting.polys, setting.read(a).view(), setting.read(b).view()))
    };
    let radical = setting.monic(&setting.read("(x+z*y)*(x-y+1)"));
    assert_eq!(gcd("(x+z*y)^2*(x-y+1)", "(x+z*y)*(x-y+1)^2"), radical);
    assert_eq!(gcd("(x+z)*((z-1)*x+z+1)", "(x+z)*((z+1)*x+z-1)"), "x+z");
    assert_eq!(gcd("(x+z)*(x+1)", &format!("(x+z)*(x+1+{p})")), "x+z");
    assert_eq!(gcd("y^3*(x^2000000000000-z^2)", "y*(x^1000000000000+z)"), "x^1000000000000*y+y*z");
}

#[test]
fn arithmetic_is_exact() {
    let mut rng = Rng::new(4);
    for (params, minpolys) in FIELDS {
        let setting = Setting::new(params, minpolys);
        let (polys, field) = (&setting.polys, &setting.field);
        let [a, b] = [(); 2].map(|()| setting.random(&mut rng, 2, 5, 1));
        let (product, norm) = (setting.mul(&a, &b), |a: &Poly<Int>| field.norm(polys, a.view()));
        let Fraction { numerator, denominator } = field.divides(polys, product.view(), b.view()).unwrap();
        assert!(setting.vanishes(&numerator, &setting.mul(&a, &denominator)));
        assert!(
            field.divides(polys, polys.add(product.view(), polys.one().view()).view(), b.view()).is_none()
        );

        let element =
            setting.polys.evaluate_one(polys.evaluate_one(a.view(), 0, &3.into()).view(), 2, &5.into());
        let Fraction { numerator, denominator } = field.inverse(polys, element.view()).unwrap();
        assert!(setting.vanishes(&setting.mul(&element, &numerator), &denominator));

        let [x, y, both] = [&element, &b, &setting.mul(&element, &b)].map(norm);
        let left = setting.mul(&setting.mul(&x.numerator, &y.numerator), &both.denominator);
        let right = setting.mul(&setting.mul(&x.denominator, &y.denominator), &both.numerator);
        assert!(polys.equal(left.view(), right.view()));
    }
}

#[test]
fn fields_of_high_degree() {
    let generic = Setting::new(0, &["z^8-z-1"]);
    let (first, second) = ("(z^7-3)*x^3+5*z*x*y-z^5*y^2+11", "x^2*y+(z^6+z)*y^3-z^2*x+z");
    generic.expect(&format!("({first})*({second})"), &[(first, 1), (second, 1)]);
    let count = |setting: &Setting, text| setting.factors(&setting.read(text)).len();
    assert_eq!(count(&generic, "x^8-x-1"), 2);
    assert_eq!(count(&Setting::new(0, &["z^8+1"]), "x^16-y^16"), 16);
    let biquadratic = Setting::new(0, &["z^2-2", "u^2-3"]);
    assert_eq!(count(&biquadratic, "x^8-40*x^6+352*x^4-960*x^2+576"), 4);
    assert_eq!(count(&Setting::new(0, &["z^2-7", "u^2-11"]), "x^8-40*x^6+352*x^4-960*x^2+576"), 1);
}

#[test]
fn many_variables_are_lifted_in_blocks() {
    let (polys, mut rng) = (PolyRing::new(Integers, BlockKind::Lex, 41), Rng::new(5));
    let field = AlgebraicField::new(&polys, &[], &[40], &[polys.expr("x41^2-3").view()]);
    let [g, a, b] = [(); 3].map(|()| {
        let terms = (1..8).map(|coeff| (Int::from(coeff), (0..41).map(|_| rng.below(3)).collect::<Vec<_>>()));
        polys.polynomial(terms.chain([(Int::ONE, vec![0; 41])]))
    });
    let gcd = field.gcd(&polys, polys.mul(g.view(), a.view()).view(), polys.mul(g.view(), b.view()).view());
    assert!(polys.equal(gcd.view(), field.monic_associate(&polys, g.view()).view()));
}

#[test]
fn only_fields_are_accepted() {
    let towers: [&[&str]; 7] = [
        &["z^2-t^2"],
        &["(z^2-t)^2"],
        &["z^2-2", "u^2-8"],
        &["z^2-t^3", "u^2-t"],
        &["z^2-2", "(z^2-2)*u+1"],
        &["z^2-x"],
        &["z^2-u", "u^2-2"],
    ];
    for minpolys in towers {
        let error = catch(|| Setting::new(1, minpolys).field.degree()).unwrap_err();
        assert_eq!(error.kind, ErrorKind::InvalidArgument);
    }
}
