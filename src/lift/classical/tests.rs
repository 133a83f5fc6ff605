use super::*;
use crate::fixtures::ORDERS;
use crate::mpoly::prelude::*;

fn product(polys: &PolyRing<Zn>, factors: &[Poly<u64>]) -> Poly<u64> {
    factors.iter().fold(polys.one(), |product, factor| polys.mul(product.view(), factor.view()))
}

fn all_equal(polys: &PolyRing<Zn>, a: &[Poly<u64>], b: &[Poly<u64>]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| polys.equal(a.view(), b.view()))
}

/// Lifts the images of `factors` against `a`, with their leading coefficients.
fn lift_from(
    polys: &PolyRing<Zn>,
    ideal: &Ideal<u64>,
    a: &Poly<u64>,
    factors: &[Poly<u64>],
) -> Result<Vec<Poly<u64>>, Failure> {
    let parts: Vec<_> = factors.iter().map(|factor| ideal.image(polys, factor.view())).collect();
    let leads: Vec<_> = factors.iter().map(|f| polys.leading_coefficient(f.view(), ideal.main)).collect();
    lift(polys, ideal, a.view(), &parts, &leads, &mut Rng::new(1))
}

#[test]
fn a_series_is_the_expansion_of_the_shifted_polynomial() {
    let mut rng = Rng::new(20);
    for (kind, p) in ORDERS.into_iter().zip([2, 5, u64::MAX - 58]) {
        let polys = PolyRing::new(Zn::new(p), kind, 3);
        for _ in 0..20 {
            let (a, value) = (polys.sample(&mut rng, 12, 9), polys.ring.random(&mut rng));
            let mut images = [0, 1, 2].map(|var| polys.generator(var));
            polys.add_constant(&mut images[1], &value);
            let shifted = polys.compose(a.view(), &images.each_ref().map(Poly::view), &polys);
            let series = polys.taylor_series(a.view(), 1, &value);
            assert!(all_equal(&polys, &series, &polys.taylor_series(shifted.view(), 1, &0)));
            assert!(polys.equal(polys.taylor_sum(series, 1, &value).view(), a.view()));
        }
    }
}

#[test]
fn factors_come_back_from_every_good_point() {
    let mut rng = Rng::new(21);
    // Small fields give zeros, collisions and missing monomials.
    for p in [2, 3, 7, 101, u64::MAX - 58] {
        let mut lifted = 0;
        for round in 0..150 {
            let polys = PolyRing::new(Zn::new(p), ORDERS[round % 3], 2 + rng.index(3));
            let (field, main) = (&polys.ring, rng.index(polys.nvars()));
            let factors: Vec<_> = (0..2 + rng.index(3)).map(|_| polys.sample(&mut rng, 5, 2)).collect();
            let others = (0..polys.nvars()).filter(|&var| var != main);
            let ideal = Ideal { main, point: others.map(|var| (var, field.random(&mut rng))).collect() };
            if factors.iter().any(|factor| polys.degree(factor.view(), main) == 0) {
                continue;
            }
            let (a, images) =
                (product(&polys, &factors), factors.iter().map(|f| ideal.image(&polys, f.view())));
            let images: Vec<_> = images.collect();
            let coprime = |i: usize| (0..i).all(|j| upoly::gcd(field, &images[i], &images[j]).len() == 1);
            let keeps_degree = ideal.image(&polys, a.view()).len() as u64 > polys.degree(a.view(), main);
            let found = lift_from(&polys, &ideal, &a, &factors);
            if keeps_degree && (0..images.len()).all(coprime) {
                assert!(all_equal(&polys, &found.unwrap(), &factors));
                lifted += 1;
            } else {
                assert_eq!(found.unwrap_err(), Failure::BadPoint);
            }
        }
        assert!(lifted > 0);
    }
}

#[test]
fn an_image_that_splits_by_accident_is_refuted() {
    let polys = PolyRing::new(Zn::new(32003), BlockKind::Lex, 4);
    let factors = ["x2*x1^2+x3*x4+1", "x1+x2^2*x4^2+x3^3"].map(|text| polys.expr(text));
    let ideal = Ideal { main: 0, point: vec![(1, 2), (2, 3), (3, 5)] };
    for error in
        ["x2-2", "(x3-3)*x1", "(x4-5)^3", "(x2-2)*(x3-3)*(x4-5)", "(x4-5)^9"].map(|text| polys.expr(text))
    {
        let a = polys.add(product(&polys, &factors).view(), error.view());
        assert_eq!(lift_from(&polys, &ideal, &a, &factors).unwrap_err(), Failure::Refuted);
    }
}

#[test]
fn the_sparse_solver_agrees_with_the_dense_one_or_yields_to_it() {
    let polys = PolyRing::new(Zn::new(32003), BlockKind::DegLex, 4);
    let factors =
        ["x1^2*x3+x1*x2^4+x1*x3^3+7", "x1^3+x2^2*x3^5+x2", "x1*x2+x3^2-1"].map(|text| polys.expr(text));
    let (a, bounds) = (product(&polys, &factors), [20; 4]);
    let ideal = Ideal { main: 0, point: vec![(1, 11), (2, 13), (3, 17)] };
    let parts = factors.each_ref().map(|factor| ideal.image(&polys, factor.view()));
    let mut solver = Diophantine::new(&polys, &ideal, &bounds, &parts).unwrap();
    for level in 1..=2 {
        let images = factors.each_ref().map(|factor| ideal.tower(&polys, factor.view()).swap_remove(level));
        solver.add_variable(product(&polys, &images).view(), &images, &mut Rng::new(22));
    }
    for (texts, is_expected) in
        [(["5*x1*x2^4-x1*x3^3+2", "3*x2", "0"], true), (["x1*x2", "x1^2+x3", "x2"], false)]
    {
        let (solution, mut target) = (texts.map(|text| polys.expr(text)), Poly::default());
        for (d, factor) in solution.iter().zip(&factors) {
            let cofactor = polys.div_exact(a.view(), factor.view());
            polys.add_assign(&mut target, polys.mul(d.view(), cofactor.view()).view());
        }
        assert_eq!(solver.solve_sparse(target.view()).is_some(), is_expected);
        assert!(all_equal(&polys, &solver.solve(target.view()).unwrap(), &solution));
        assert!(all_equal(&polys, &solver.solve_dense(target.view()).unwrap(), &solution));
    }
    assert!(solver.solve(polys.one().view()).is_none());
}

#[test]
fn sparse_factors_in_many_variables() {
    // The dense solver alone would take about 7^14 univariate solutions.
    let (polys, mut rng) = (PolyRing::new(Zn::new((1 << 61) - 1), BlockKind::Lex, 16), Rng::new(23));
    let factors = [(); 2].map(|()| polys.random(&mut rng, 10, 6, |rng| polys.ring.random_unit(rng)));
    let ideal = Ideal { main: 0, point: (1..16).map(|var| (var, polys.ring.random(&mut rng))).collect() };
    let found = lift_from(&polys, &ideal, &product(&polys, &factors), &factors).unwrap();
    assert!(all_equal(&polys, &found, &factors));
}
