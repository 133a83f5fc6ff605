use super::Normalise;
use crate::fixtures::ORDERS;
use crate::mpoly::prelude::*;

fn views<E>(polys: &[Poly<E>]) -> Vec<View<'_, E>> {
    polys.iter().map(Poly::view).collect()
}

/// Buchberger's criterion, on every pair.
fn all_pairs_reduce<R: Normalise>(polys: &PolyRing<R>, basis: &[View<'_, R::Elem>]) -> bool {
    let reduces = |f, g| polys.reduce(polys.s_polynomial(f, g).view(), basis).is_empty();
    basis.iter().all(|&f| basis.iter().all(|&g| reduces(f, g)))
}

fn check_random_ideals<R: Normalise>(ring: R) {
    let (mut rng, mut completed) = (Rng::new(3), 0);
    for round in 0..300 {
        let polys = PolyRing::new(ring.clone(), ORDERS[round % 3], 3);
        let small = |rng: &mut Rng| ring.int(&(rng.below(7) as i64 - 3).into());
        let generators: Vec<_> = (0..round % 5).map(|_| polys.random(&mut rng, 3, 2, small)).collect();
        let generators = views(&generators);
        assert_eq!(polys.is_groebner(&generators), all_pairs_reduce(&polys, &generators));
        let (basis, complete) = polys.buchberger(&generators, |len, a| len <= 16 && a.len() <= 12);
        if complete {
            completed += 1;
            let reduced = polys.reduced_basis(&views(&basis));
            for basis in [views(&basis), views(&reduced)] {
                assert!(all_pairs_reduce(&polys, &basis) && polys.is_groebner(&basis));
                assert!(generators.iter().all(|&a| polys.reduce(a, &basis).is_empty()));
            }
            assert!(polys.is_autoreduced(&views(&reduced)));
            assert!(polys.is_autoreduced(&views(&polys.autoreduce(&generators))));
        }
    }
    assert!(completed > 200);
}

#[test]
fn bases_pass_buchbergers_criterion() {
    check_random_ideals(Integers);
    check_random_ideals(Zn::new(101));
}

#[test]
fn the_cyclic_ideal_is_eliminated() {
    let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
    let generators = ["x1+x2+x3", "x1*x2+x2*x3+x3*x1", "2*x1*x2*x3-2"].map(|text| polys.expr(text));
    let basis = polys.reduced_basis(&views(&polys.buchberger(&views(&generators), |_, _| true).0));
    let texts: Vec<_> = basis.iter().map(|a| polys.show(a)).collect();
    assert_eq!(texts, ["x1+x2+x3", "x2^2+x2*x3+x3^2", "x3^3-1"]);
}
