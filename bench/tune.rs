//! Measures the crossovers of `src/kernel/thresholds.rs` for the instruction set in use, and writes them there.
//!
//! At each of a range of sizes it times the threshold at that size against one just above, so that only the
//! outermost call changes its method. The best threshold is that with the least time over all the sizes. It
//! replaces the old one only if it gains more than noise would.

mod timing;

use std::hint::black_box;

use chert::domains::rational::{DenseRational, RationalPolys};
use chert::finite_field::Gf;
use chert::kernel::cpu::Level;
use chert::kernel::{Reciprocal, thresholds, thresholds::*};
use chert::monomial::BlockKind;
use chert::mpoly::text::Names;
use chert::mpoly::{Poly, PolyRing};
use chert::ring::{Convolve, FiniteField, Int, Integers, Rational, Zn};
use chert::runtime::Rng;
use chert::upoly;

/// The least gain, on average over the sizes between the old threshold and the new.
const LEAST_GAIN: f64 = 0.1;

/// Some work, and its size as the threshold counts it.
type Case = (usize, Box<dyn FnMut()>);

/// A threshold, the least and the greatest size to try, and a case of about a given size.
type Crossover = (&'static Threshold, [usize; 2], fn(usize, &mut Rng) -> Case);

fn case<T>(size: usize, mut work: impl FnMut() -> T + 'static) -> Case {
    (size, Box::new(move || _ = black_box(work())))
}

fn field() -> Zn {
    Zn::new((1 << 50) - 27)
}

fn extension() -> Gf {
    Gf::with_degree(32003, 3).expect("the field fits a word")
}

fn dense<F: FiniteField>(field: &F, len: usize, rng: &mut Rng) -> Vec<F::Elem> {
    (0..len).map(|_| field.random_unit(rng)).collect()
}

fn integers(len: usize, bits: u64, rng: &mut Rng) -> Vec<Int> {
    (0..len).map(|_| Int::random_of_bits(rng, bits).with_random_sign(rng)).collect()
}

fn ring(nvars: usize) -> PolyRing<Integers> {
    PolyRing::new(Integers, BlockKind::Lex, nvars)
}

/// Just so many terms, with exponents up to `degree` in the first three variables.
fn sparse(polys: &PolyRing<Integers>, terms: usize, degree: u64, rng: &mut Rng) -> Poly<Int> {
    let mut a = Poly::default();
    while a.len() < terms {
        let powers: Vec<_> = (0..3).map(|var| (var, rng.below(degree + 1))).collect();
        polys.add_assign(&mut a, polys.term(Int::random_of_bits(rng, 14), &powers).view());
    }
    a
}

/// A degree at which the products of two factors of so many terms meet now and then.
fn degree_for(terms: usize) -> u64 {
    2 + (4.0 * terms as f64).cbrt() as u64
}

fn product(products: usize, rng: &mut Rng) -> Case {
    let (polys, short) = (ring(3), products.isqrt().max(2));
    let [a, b] = [short, products.div_ceil(short)].map(|terms| sparse(&polys, terms, degree_for(short), rng));
    case(a.len() * b.len(), move || polys.mul(a.view(), b.view()))
}

/// The ring, a product, and its second factor.
fn multiple(nvars: usize, terms: [usize; 2], rng: &mut Rng) -> (PolyRing<Integers>, Poly<Int>, Poly<Int>) {
    let polys = ring(nvars);
    let [q, b] = terms.map(|len| sparse(&polys, len.max(2), degree_for(terms[0]), rng));
    (polys.clone(), polys.mul(q.view(), b.view()), b)
}

fn division(nvars: usize, terms: usize, rng: &mut Rng) -> Case {
    let (polys, a, b) = multiple(nvars, [terms.isqrt() + 1, terms.isqrt().max(7)], rng);
    case(a.len(), move || polys.divides(a.view(), b.view()))
}

/// A GCD of two products of this degree, with factors of so many bits, and the bits that its remainders reach.
fn univariate_gcd(degree: usize, bits: u64, rng: &mut Rng) -> Case {
    let polys = ring(1);
    let [g, a, b] = [degree / 2, degree - degree / 2, degree - degree / 2]
        .map(|d| polys.dense_in(&integers(d + 1, bits, rng), 0));
    let [a, b] = [a, b].map(|cofactor| polys.mul(g.view(), cofactor.view()));
    case((Int::max_bits(&a.coeffs) + Int::max_bits(&b.coeffs)) as usize * degree, move || {
        polys.gcd(a.view(), b.view())
    })
}

fn scaled_sum<F: FiniteField>(field: F, len: usize, rng: &mut Rng) -> Case {
    let [mut a, b] = [len; 2].map(|len| dense(&field, len, rng));
    case(len, move || field.add_scaled(&mut a, &b, &b[0]))
}

fn convolution<R: Convolve>(ring: R, products: usize, mut draw: impl FnMut(usize) -> Vec<R::Elem>) -> Case {
    let short = products.isqrt().max(2);
    let [a, b] = [short, products.div_ceil(short)].map(&mut draw);
    case(a.len() * b.len(), move || ring.convolve(&a, &b))
}

fn quotient(size: usize, len: usize, rng: &mut Rng) -> Case {
    let [a, b] = [2 * len - 1, len].map(|len| dense(&field(), len, rng));
    case(size, move || upoly::div(&field(), &a, &b))
}

fn modular_power(degree: usize, rng: &mut Rng) -> Case {
    let [a, modulus] = [degree, degree + 1].map(|len| dense(&field(), len, rng));
    case(degree, move || upoly::QuotientRing::new(&field(), &modulus).pow(&a, &field().order()))
}

const CROSSOVERS: &[Crossover] = &[
    (&MUL_LINE, [2, 16], |len, rng| {
        let polys = ring(2);
        let [a, b] = [len; 2].map(|len| polys.dense_in(&integers(len, 14, rng), 0));
        case(len, move || polys.mul(a.view(), b.view()))
    }),
    (&MUL_UNRANKED, [8, 160], product),
    (&MUL_PLANNED, [32, 1000], |products, rng| {
        let (polys, short) = (ring(40), products.isqrt());
        let [a, b] =
            [short, products.div_ceil(short)].map(|terms| sparse(&polys, terms, degree_for(short), rng));
        case(a.len() * b.len(), move || polys.mul(a.view(), b.view()))
    }),
    (&DIVIDES_UNCOPIED, [16, 256], |terms, rng| division(3, terms, rng)),
    (&DIVIDES_PLANNED, [16, 400], |terms, rng| division(12, terms, rng)),
    (&DIVREM_PLANNED, [16, 400], |terms, rng| {
        // Arrays are for terms that crowd.
        let (polys, degree) = (ring(3), (terms as f64 / 2.0).cbrt() as u64);
        let [q, b, r] =
            [(terms / 4, degree), (10, 2), (4, 1)].map(|(len, top)| sparse(&polys, len, top, rng));
        let a = polys.add(polys.mul(q.view(), b.view()).view(), r.view());
        case(a.len(), move || polys.div_rem(a.view(), b.view()))
    }),
    (&DIVIDES_UNSCANNED, [2, 9], |terms, rng| {
        let (polys, a, b) = multiple(3, [1000, terms], rng);
        case(terms, move || polys.divides(a.view(), b.view()))
    }),
    (&GCD_DIVIDING, [2, 15], |degree, rng| {
        let (polys, g) =
            (PolyRing::new(Zn::new(32003), BlockKind::Lex, 1), dense(&Zn::new(32003), degree / 2 + 1, rng));
        let [a, b] = [(); 2].map(|()| {
            polys.dense_in(&upoly::mul(&polys.ring, &g, &dense(&polys.ring, degree - degree / 2 + 1, rng)), 0)
        });
        case(degree, move || polys.gcd(a.view(), b.view()))
    }),
    (&GCD_MODULAR_BITS, [48, 800], |bits, rng| univariate_gcd(6, bits as u64 / 24, rng)),
    (&RESULTANT_SURVEYED, [8, 60], |terms, rng| {
        let polys = ring(3);
        let [a, b] = [terms / 2; 2].map(|terms| sparse(&polys, terms, 3, rng));
        case(a.len() + b.len(), move || polys.resultant(a.view(), b.view(), 0))
    }),
    (&SUM_FRESH, [8, 512], |terms, rng| {
        let polys = ring(3);
        // The processor would learn the order of one pair's terms.
        let mut pairs = [(); 32].map(|()| [2 * terms, terms].map(|terms| sparse(&polys, terms, 20, rng)));
        case(terms, move || {
            for [a, b] in &mut pairs {
                polys.add_assign(a, b.view());
                polys.sub_assign(a, b.view());
            }
        })
    }),
    (&SORT_BUFFERED, [4, 100], |terms, rng| {
        let polys = ring(3);
        let shuffled = [(); 64].map(|()| {
            let mut a = sparse(&polys, terms, 20, rng);
            // A change of exponents leaves most terms near their places.
            (1..terms).for_each(|i| a.exps.swap(i, i - rng.index(i / 3 + 2)));
            a
        });
        case(terms, move || shuffled.iter().for_each(|a| polys.sort_terms(&mut a.clone())))
    }),
    (&SQRT_PLANNED, [32, 1000], |terms, rng| {
        let (polys, len) = (ring(3), (2 * terms).isqrt());
        let square = polys.pow(sparse(&polys, len, degree_for(len), rng).view(), 2);
        case(square.len(), move || polys.sqrt(square.view()))
    }),
    (&PRINT_TABULATED, [4, 200], |terms, rng| {
        let (polys, a) = (ring(3), sparse(&ring(3), terms, 9, rng));
        case(terms, move || polys.to_text(a.view(), Names::Numbered))
    }),
    (&RATIONAL_DIVISION_PLANNED, [64, 2000], |terms, rng| {
        let (polys, a, b) = multiple(3, [terms / 8, 12], rng);
        let [a, b] = [a, b].map(|f| RationalPolys::new(&polys).scaled(Rational::ONE, f));
        case(a.primitive.len(), move || RationalPolys::new(&polys).div_rem(a.view(), b.view()))
    }),
    (&RATIONAL_VALUE_HALVED, [8, 400], |len, rng| {
        let [num, den] = [(); 2].map(|()| Int::random_of_bits(rng, 40));
        let (a, point) =
            (DenseRational::scaled(&Rational::ONE, integers(len, 40, rng)), Rational::new(&num, &den));
        case(len, move || a.evaluate(&point))
    }),
    (&RESIDUE_BY_GMP, [2, 40], |limbs, rng| {
        let (a, modulus) = (Int::random_of_bits(rng, 64 * limbs as u64), Reciprocal::new((1 << 50) - 27));
        case(limbs, move || black_box(&a).residue(&modulus))
    }),
    (&ZN_VECTORS, [1, 24], |len, rng| scaled_sum(field(), len, rng)),
    (&GF_VECTORS, [1, 24], |len, rng| scaled_sum(extension(), len, rng)),
    (&ZN_CONVOLUTION, [4, 100], |products, rng| {
        convolution(field(), products, |len| dense(&field(), len, rng))
    }),
    (&GF_CONVOLUTION, [4, 100], |products, rng| {
        convolution(extension(), products, |len| dense(&extension(), len, rng))
    }),
    (&INT_CONVOLUTION, [4, 200], |products, rng| {
        convolution(Integers, products, |len| integers(len, 20, rng))
    }),
    (&SHIFT_HALVED, [8, 400], |len, rng| {
        let a = dense(&field(), len, rng);
        case(len, move || upoly::taylor_shift(&field(), &a, &a[0]))
    }),
    (&DIVISION_HALVED, [8, 200], |len, rng| quotient(len, len, rng)),
    (&DIVISION_BY_NEWTON, [1, 16], |multiple, rng| {
        quotient(multiple, multiple * field().fast_product_len(), rng)
    }),
    (&HALF_GCD, [1, 16], |multiple, rng| {
        let len = multiple * field().fast_product_len() * 9 / 8;
        let [a, b] = [2 * len + 1, 2 * len].map(|len| dense(&field(), len, rng));
        case(multiple, move || upoly::gcd(&field(), &a, &b))
    }),
    (&HALF_GCD_OVER_LANES, [2000, 16000], |len, rng| {
        let [a, b] = [len, len - 1].map(|len| dense(&field(), 8 * len, rng).as_chunks().0.to_vec());
        case(len, move || upoly::lanes::gcd(&field(), &a, &b))
    }),
    (&FROM_ROOTS_HALVED, [2, 64], |len, rng| {
        let roots = dense(&field(), len, rng);
        case(len, move || upoly::from_roots(&field(), &roots))
    }),
    (&QUOTIENT_VECTORS, [2, 16], modular_power),
    (&QUOTIENT_TRIANGLES, [16, 192], modular_power),
    (&GRAEFFE_BY_PRODUCTS, [6, 60], |len, rng| {
        let field = Zn::from(chert::kernel::primes::fourier_prime(0).modulus());
        let f = upoly::from_roots(&field, &dense(&field, len - 1, rng));
        case(len, move || upoly::distinct_roots(&field, &f, &mut Rng::new(1)))
    }),
    (&INT_RESULTANT_MODULAR, [3, 30], |len, rng| {
        let [a, b] = [len; 2].map(|len| integers(len, 60, rng));
        case(len, move || upoly::integer::resultant(&a, &b))
    }),
    (&LIFT_BY_NEWTON, [100, 1600], |digits, rng| {
        let field = Zn::new(32003);
        let factors = [(); 4].map(|()| [dense(&field, 5, rng), vec![1]].concat());
        let f = factors.iter().fold(vec![1], |f, factor| upoly::mul(&field, &f, factor));
        let f: Vec<_> = f.into_iter().map(Int::from).collect();
        case(digits, move || upoly::factor::integer::hensel::lift(&field, &f, &factors, digits))
    }),
];

fn measure((threshold, [least, most], draw): Crossover) -> usize {
    let (old, mut rng) = (threshold.get(), Rng::new(1));
    let sizes = std::iter::successors(Some(least), |size| Some(size + (size / 6).max(1)))
        .take_while(|&size| size <= most);
    // Each size, and the logarithm of what the later method gains there.
    let mut gains = Vec::from_iter(sizes.map(|size| {
        let (size, mut work) = draw(size, &mut rng);
        let [earlier, later] = timing::compare(if most > 10_000 { 2 } else { 15 }, |is_later, repeats| {
            threshold.set(size + usize::from(!is_later));
            (0..repeats).for_each(|_| work());
        });
        (size, (earlier / later).ln())
    }));
    gains.retain(|(size, _)| (least..=most).contains(size));
    let total =
        |from: usize| gains.iter().filter(|(size, _)| *size >= from).map(|(_, gain)| gain).sum::<f64>();
    let candidates = gains.iter().map(|&(size, _)| size).chain([most + 1]);
    let best = candidates.max_by(|&a, &b| total(a).total_cmp(&total(b))).unwrap_or(old);
    let between = gains.iter().filter(|(size, _)| (best.min(old)..best.max(old)).contains(size)).count();
    let gain = (total(best) - total(old)) / between.max(1) as f64;
    let chosen = if gain > LEAST_GAIN { best } else { old };
    println!("{:28}{old:6} ->{chosen:6}   (best {best}, by {:.0}%)", threshold.name, 100.0 * gain.exp_m1());
    threshold.set(chosen);
    chosen
}

fn main() -> std::io::Result<()> {
    assert!(
        thresholds::ALL.iter().map(|t| t.name).eq(CROSSOVERS.iter().map(|c| c.0.name)),
        "each threshold needs a case"
    );
    let level = Level::current();
    if std::env::var("CHERT_CPU").is_ok_and(|asked| !asked.eq_ignore_ascii_case(&format!("{level:?}"))) {
        println!("This processor has no more than {level:?}.");
        return Ok(());
    }
    println!("{level:?}");
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/kernel/thresholds.rs");
    let mut source = std::fs::read_to_string(path)?;
    let filter = std::env::args().nth(1).unwrap_or_default();
    for &crossover in CROSSOVERS.iter().filter(|crossover| crossover.0.name.contains(&filter)) {
        let opening = format!(" {} = [", crossover.0.name);
        let start = source.find(&opening).expect("the module has the threshold") + opening.len();
        let row = start..start + source[start..].find(']').expect("the row ends");
        let mut sizes: Vec<_> = source[row.clone()].split(", ").map(String::from).collect();
        sizes[level as usize] = measure(crossover).to_string();
        source.replace_range(row, &sizes.join(", "));
    }
    std::fs::write(path, source)
}
