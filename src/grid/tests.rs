use super::*;
use crate::ring::prelude::*;
use crate::runtime::catch;

fn random_shape(rng: &mut Rng) -> Shape {
    let degrees: Vec<usize> = (0..rng.index(5)).map(|_| rng.index(6)).collect();
    Shape::new(&degrees, [0, 3, 5, 8, usize::MAX][rng.index(5)])
}

fn exponents(shape: &Shape) -> Vec<Vec<usize>> {
    let mut all = Vec::new();
    shape.for_each(|exponents| all.push(exponents.to_vec()));
    all
}

#[test]
fn a_shape_numbers_its_exponents_in_order() {
    let mut rng = Rng::new(1);
    for _ in 0..200 {
        let shape = random_shape(&mut rng);
        let all = exponents(&shape);
        assert!(
            all.is_sorted_by(|a, b| a < b) && all.iter().all(|e| e.iter().sum::<usize>() <= shape.total())
        );
        assert!(all.iter().map(|e| shape.index(e.iter().copied())).eq(0..shape.size()));
        assert_eq!(Shape::count(shape.degrees(), shape.total()), shape.size() as f64);
    }
    assert_eq!(Shape::new(&[60; 4], 60).size(), 635_376);
    assert_eq!(catch(|| Shape::new(&[100; 9], 100)).unwrap_err().kind, ErrorKind::TooLarge);
}

#[test]
fn values_agree_with_substitution_and_interpolate_back() {
    let mut rng = Rng::new(2);
    for round in 0..120 {
        let field = Zn::new([7, 32003, (1 << 50) - 27, u64::MAX - 58][round % 4]);
        let (shape, width) = (random_shape(&mut rng), [1, 1, 3][round % 3]);
        let nodes: Vec<_> = (shape.degrees().iter())
            .map(|&degree| {
                let (start, step) = (field.random(&mut rng), field.random_unit(&mut rng));
                Nodes::new(
                    &field,
                    (0..=degree as u64).map(|i| field.add(&start, &field.mul(&i, &step))).collect(),
                )
            })
            .collect();
        let (all, grid) = (exponents(&shape), Grid::new(shape, width));
        let coeffs: Vec<u64> = (0..grid.size()).map(|_| field.sample(&mut rng)).collect();
        let mut array = coeffs.clone();
        grid.evaluate(&nodes, &mut array);
        for index in (0..8).map(|_| rng.index(grid.size())) {
            let terms =
                all.iter().zip(coeffs[index % width..].iter().step_by(width)).map(|(powers, coeff)| {
                    let factors = nodes.iter().zip(&all[index / width]).zip(powers);
                    factors.fold(*coeff, |x, ((nodes, &i), &e)| {
                        field.mul(&x, &field.pow(&nodes.points()[i], e as u64))
                    })
                });
            assert_eq!(array[index], terms.fold(0, |sum, term| field.add(&sum, &term)));
        }
        grid.interpolate(&nodes, &mut array);
        assert_eq!(array, coeffs);
    }
}

#[test]
fn a_large_grid_is_right_on_any_number_of_threads() {
    let (field, mut rng) = (Zn::new(32003), Rng::new(3));
    let (grid, nodes) = (Grid::new(Shape::new(&[35; 4], 35), 1), Nodes::new(&field, (0..36).collect()));
    let coeffs: Vec<u64> = (0..grid.size()).map(|_| field.random(&mut rng)).collect();
    let mut array = coeffs.clone();
    grid.evaluate::<Zn>(&[&nodes; 4], &mut array);
    let (mut expected, mut terms) = (0, coeffs.iter());
    grid.shape().for_each(|powers| {
        let factors = [3, 20, 5, 7].iter().zip(powers).map(|(point, &e)| field.pow(point, e as u64));
        expected = field.add(&expected, &factors.fold(*terms.next().unwrap(), |x, y| field.mul(&x, &y)));
    });
    assert_eq!(array[grid.shape().index([3, 20, 5, 7])], expected);
    threads::set_count(3);
    grid.interpolate::<Zn>(&[&nodes; 4], &mut array);
    assert_eq!(array, coeffs);
}
