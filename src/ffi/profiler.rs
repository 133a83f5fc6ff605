//! Timers, and the memory in use.

use super::prelude::*;
use crate::runtime::StandardModes;
use crate::runtime::process::uncancelled;

header!("flint/profiler.h", includes "flint.h");
// A timer's structure has no name in FLINT, and C++ tells types apart by their names.
verbatim!(
    before,
    "
#include <sys/time.h>
#include <time.h>

// Milliseconds of processor time and of real time.
typedef struct { slong cpu, wall; } timeit_t[1];"
);
verbatim!(after, include_str!("c/profiler.h.in"));

#[repr(C)]
pub(super) struct Timer {
    cpu: slong,
    wall: slong,
}

/// C passes an array as a pointer.
type timeit_t = *mut Timer;

fn milliseconds(clock: libc::clockid_t) -> slong {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call writes only `time`.
    unsafe { libc::clock_gettime(clock, &mut time) };
    1000 * time.tv_sec + time.tv_nsec / 1_000_000
}

fn now() -> Timer {
    Timer { cpu: milliseconds(libc::CLOCK_PROCESS_CPUTIME_ID), wall: milliseconds(libc::CLOCK_MONOTONIC) }
}

export! {
    /// Starts a timer.
    fn timeit_start(timer: timeit_t) { timer.write(now()) }

    /// Leaves in the timer the milliseconds since its start.
    fn timeit_stop(timer: timeit_t) {
        let now = now();
        *timer = Timer { cpu: now.cpu - (*timer).cpu, wall: now.wall - (*timer).wall };
    }

    /// Prints the seconds for one of `reps` repetitions.
    fn timeit_print(timer: timeit_t, reps: ulong) {
        let _modes = StandardModes::enter();
        let [cpu, wall] = [(*timer).cpu, (*timer).wall].map(|time| 0.001 * time as f64 / reps as f64);
        uncancelled(|| libc::fprintf(stdout(), c"cpu/wall(s): %g %g\n".as_ptr(), cpu, wall));
    }

    /// Prints the present and the greatest size of the process, virtual and resident.
    fn print_memory_usage() {
        let _modes = StandardModes::enter();
        let status = uncancelled(|| std::fs::read_to_string("/proc/self/status")).unwrap_or_default();
        let [size, peak, resident, most] = ["VmSize:", "VmPeak:", "VmRSS:", "VmHWM:"].map(|key| {
            let kilobytes = status.split_whitespace().skip_while(|&word| word != key).nth(1);
            kilobytes.and_then(|digits| digits.parse::<f64>().ok()).unwrap_or(0.0) / 1024.0
        });
        write(stdout(), format!("virt/peak/res/peak(MB): {size:.2} {peak:.2} {resident:.2} {most:.2}\n"));
    }
}
