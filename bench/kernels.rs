//! The vector kernels, with each instruction set that this processor has.

use std::hint::black_box;

use chert::kernel::Modulus;
use chert::kernel::cpu::Level;
use chert::kernel::lanes::LANES;
use chert::kernel::primes::fourier_prime;
use chert::ring::Zn;
use chert::runtime::Rng;
use chert::upoly;
use criterion::{Bencher, Criterion, Throughput, criterion_group, criterion_main};

/// Two slices of this length fit the first-level cache.
const LEN: usize = 1 << 10;

/// Times a kernel on two slices of `len` residues, for which it does `elements` units of work.
fn measure(
    criterion: &mut Criterion,
    name: &str,
    [len, elements]: [usize; 2],
    kernel: impl Fn(&mut Bencher, &Modulus, &mut [u64], &[u64]),
) {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(elements as u64));
    for level in Level::available() {
        let (modulus, mut rng) = (Modulus::with_level(fourier_prime(0).p, level), Rng::new(1));
        let [mut a, b] = [(); 2].map(|()| (0..len).map(|_| rng.below(modulus.n)).collect::<Vec<_>>());
        group.bench_function(format!("{level:?}"), |bencher| kernel(bencher, &modulus, &mut a, &b));
    }
}

fn kernels(c: &mut Criterion) {
    measure(c, "mul_pointwise", [LEN; 2], |bencher, m, a, b| bencher.iter(|| m.mul_pointwise(a, b)));
    measure(c, "add_scaled", [LEN; 2], |bencher, m, a, b| bencher.iter(|| m.add_scaled(a, b, b[0])));
    measure(c, "dot", [LEN; 2], |bencher, m, a, b| bencher.iter(|| m.dot(black_box(a), b)));
    measure(c, "power_sums", [LEN, LEN * LANES], |bencher, m, a, b| {
        bencher.iter(|| m.power_sums(&mut [[0; LANES]], a, b, &[LEN]));
    });
    for len in [LEN, 64 * LEN] {
        measure(c, &format!("convolution_{len}"), [len, 2 * len], |bencher, m, a, b| {
            bencher.iter(|| upoly::mul(&Zn::from(*m), a, b));
        });
    }
    measure(c, "resultants_of_degree_7", [LEN, LEN / 16], |bencher, m, a, b| {
        let (numerators, denominators) = a[..LEN / 8].split_at_mut(LEN / 16);
        bencher.iter(|| m.resultants([numerators, denominators], b, LEN / 16, [7, 7]));
    });
}

criterion_group!(benches, kernels);
criterion_main!(benches);
