//! Comparing two ways to do the same work on a machine that is not quiet.

use std::time::{Duration, Instant};

/// The least time in seconds for `work` under each of two settings. They take turns, so that a slow spell
/// of the machine meets both.
pub fn compare(rounds: usize, mut work: impl FnMut(bool, u32)) -> [f64; 2] {
    const SAMPLE: Duration = Duration::from_micros(300);
    let mut time = |setting, repeats| {
        let start = Instant::now();
        work(setting, repeats);
        start.elapsed()
    };
    let mut repeats = 1;
    while time(false, repeats).min(time(true, repeats)) < SAMPLE {
        repeats *= 2;
    }
    (0..rounds).fold([f64::INFINITY; 2], |least, _| {
        [false, true].map(|setting| {
            least[usize::from(setting)].min(time(setting, repeats).as_secs_f64() / f64::from(repeats))
        })
    })
}
