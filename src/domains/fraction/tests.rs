use super::*;
use crate::modular::Modular;
use crate::mpoly::prelude::*;
use crate::mpoly::text::{Names, Notation};

/// The reference multiplies everything out, and takes one GCD at the end. The operands are made of a
/// few forms, so that they share many.
fn check_against_school_formulas<R: Modular + Notation>(ring: R) {
    let (polys, mut rng) = (PolyRing::new(ring, BlockKind::DegLex, 3), Rng::new(23));
    let field = Fractions(&polys);
    let forms = ["2", "-3", "x1", "x1-x2", "2*x3+1", "x1*x2-4*x3^2"].map(|f| polys.expr(f));
    let reduced =
        |num: Poly<_>, den: Poly<_>| field.reduced(FractionView { num: num.view(), den: den.view() });
    let times = |a: &Poly<_>, b: &Poly<_>| polys.mul(a.view(), b.view());
    let mut product =
        || (0..rng.index(4)).fold(polys.one(), |p, _| times(&p, &forms[rng.index(forms.len())]));
    for _ in 0..150 {
        let [x, z] = [(); 2].map(|()| reduced(polys.sub(product().view(), product().view()), product()));
        // A difference makes the numerator of the sum cancel.
        for y in [field.sub(z.view(), x.view()), z] {
            let (ad, cb, bd) = (times(&x.num, &y.den), times(&y.num, &x.den), times(&x.den, &y.den));
            let mut text = Vec::new();
            field.write_text(y.view(), Names::Numbered, &mut |piece| text.extend_from_slice(piece));
            let mut pairs = vec![
                (field.add(x.view(), y.view()), reduced(polys.add(ad.view(), cb.view()), bd.clone())),
                (field.sub(x.view(), y.view()), reduced(polys.sub(ad.view(), cb.view()), bd.clone())),
                (field.mul(x.view(), y.view()), reduced(times(&x.num, &y.num), bd)),
                (field.parse(text, Names::Numbered).unwrap(), y.clone()),
            ];
            if !y.num.is_empty() {
                pairs.push((field.div(x.view(), y.view()), reduced(ad, cb)));
                let square = reduced(times(&y.den, &y.den), times(&y.num, &y.num));
                pairs.push((field.pow(y.view(), &(-2).into()), square));
            }
            for (found, expected) in pairs {
                assert!(field.is_canonical(found.view()) && field.equal(found.view(), expected.view()));
            }
        }
    }
}

#[test]
fn fractions_agree_with_the_school_formulas() {
    check_against_school_formulas(Integers);
    check_against_school_formulas(Zn::new(7));
}
