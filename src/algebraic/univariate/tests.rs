use super::*;
use crate::algebraic::algebra::{Algebra, Constants};

fn level(degree: usize, minimal: &[i64]) -> Level {
    Level { degree, minimal: minimal.iter().map(|&coeff| coeff.into()).collect() }
}

#[test]
fn the_lattice_agrees_with_trager() {
    let fields = [
        vec![level(2, &[-1_000_003, 0, 1])],
        vec![level(5, &[-1, -1, 0, 0, 0, 1])],
        vec![level(4, &[1, 0, 0, 0, 1])],
        vec![level(2, &[-5, 0, 1]), level(3, &[7, 1, 0, -2, 0, 0, 1, 0])],
    ];
    let mut rng = Rng::new(6);
    for field in &fields {
        let (levels, size) = (Levels(field), Levels(field).degree());
        let constants = Constants::new(levels.tower());
        let (tower, algebra) = (&constants.tower, Algebra::new(&constants.tower, &constants));
        // The last factor, x^4 + 1, splits at every place and in only one of the fields.
        let mut a = tower.polys.polynomial([4, 0].map(|e| (Int::ONE, [e, 0, 0][..=field.len()].to_vec())));
        for degree in [1, 2, 2] {
            let factor: Vec<_> = (0..(degree + 1) * size).map(|_| Int::from(1 + rng.below(99))).collect();
            a = tower.mul(a.view(), unflatten(tower, &factor).view());
        }
        let flat = flatten(tower, a.view(), 10 * size);
        let Survey::Factors(local) = Local::choose(levels, &flat, &mut rng) else { panic!("it has factors") };
        let (mut found, expected) =
            (recombine::parts(levels, &flat, &local).unwrap(), levels.by_trager(&flat));
        assert_eq!(found.len(), expected.len());
        found.pop();
        let factor = |part: &Part| {
            let factor = algebra.gcd(a.view(), unflatten(tower, &part.selector).view());
            assert_eq!(tower.polys.degree(factor.view(), 0), part.degree as u64);
            tower.polys.unit_normal(tower.associate(factor.view(), 0)).0
        };
        let expected: Vec<_> = expected.iter().map(factor).collect();
        for factor in found.iter().map(factor) {
            assert!(expected.iter().any(|other| tower.polys.equal(factor.view(), other.view())));
        }
    }
}

#[test]
fn tragers_shift_is_reduced_as_it_goes() {
    let root = |(index, prime): (usize, i64)| {
        let mut minimal = vec![0; 3 << index];
        (minimal[0], minimal[2 << index]) = (-prime, 1);
        level(2, &minimal)
    };
    let field: Vec<_> = [2, 3, 5, 7, 11].into_iter().enumerate().map(root).collect();
    let mut a = vec![Int::ZERO; 3 * 32];
    (a[0], a[64]) = ((-2310).into(), Int::ONE);
    let parts = Levels(&field).by_trager(&a);
    assert_eq!(parts.iter().map(|part| part.degree).collect::<Vec<_>>(), [1, 1]);
}
