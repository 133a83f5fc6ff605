//! The operations on polynomials, each on a small, a sparse and a dense input.

use chert::monomial::BlockKind;
use chert::mpoly::text::Names;
use chert::mpoly::{Poly, PolyRing};
use chert::ring::{Int, Integers, Ring, Zn};
use chert::runtime::Rng;
use criterion::{Criterion, criterion_group, criterion_main};

/// A name, the variables, the terms drawn, and the degree in each variable.
type Shape = (&'static str, usize, usize, u64);

const SHAPES: [Shape; 3] = [("small", 3, 5, 3), ("sparse", 6, 120, 10), ("dense", 2, 1200, 16)];

fn operands<R: Ring>(ring: R, (_, nvars, terms, degree): Shape) -> (PolyRing<R>, [Poly<R::Elem>; 3]) {
    let (polys, mut rng) = (PolyRing::new(ring, BlockKind::Lex, nvars), Rng::new(1));
    let coeff = |rng: &mut Rng| polys.ring.int(&Int::random_of_bits(rng, 14).with_random_sign(rng));
    let operands = [(); 3].map(|()| polys.random(&mut rng, terms, degree, coeff));
    (polys, operands)
}

/// Defines the benchmarks over one ring.
macro_rules! over {
    ($name:ident, $ring:expr) => {
        fn $name(criterion: &mut Criterion) {
            for shape in SHAPES {
                let (polys, [a, b, c]) = operands($ring, shape);
                let (ab, ac) = (polys.mul(a.view(), b.view()), polys.mul(a.view(), c.view()));
                let [a, b, ab, ac] = [&a, &b, &ab, &ac].map(Poly::view);
                let text = polys.to_text(ab, Names::Numbered);
                let mut group = criterion.benchmark_group(format!("{}/{}", stringify!($name), shape.0));
                group.bench_function("add", |bencher| bencher.iter(|| polys.add(ab, ac)));
                group.bench_function("mul", |bencher| bencher.iter(|| polys.mul(a, b)));
                group.bench_function("pow", |bencher| bencher.iter(|| polys.pow(a, 3)));
                group.bench_function("divides", |bencher| bencher.iter(|| polys.divides(ab, b)));
                group.bench_function("parse", |bencher| bencher.iter(|| polys.parse(&text, Names::Numbered)));
                group
                    .bench_function("to_text", |bencher| bencher.iter(|| polys.to_text(ab, Names::Numbered)));
                group.bench_function("gcd", |bencher| bencher.iter(|| polys.gcd(ab, ac)));
                group.bench_function("factor", |bencher| bencher.iter(|| polys.factor(ab)));
                // The resultant of the sparse pair would not fit in memory.
                if shape.0 != "sparse" {
                    group.bench_function("resultant", |bencher| bencher.iter(|| polys.resultant(a, b, 0)));
                }
            }
        }
    };
}

over!(integers, Integers);
over!(modulo_32003, Zn::new(32003));

criterion_group!(benches, integers, modulo_32003);
criterion_main!(benches);
