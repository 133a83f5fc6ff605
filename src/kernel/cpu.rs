//! Which instructions the kernels may use.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// A set of instructions. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Scalar,
    /// AVX2, FMA, BMI2 and carry-less products.
    Avx2,
    /// AVX-512 F, DQ, BW, VL and IFMA, and carry-less products of vectors.
    Avx512,
}

impl Level {
    /// The best that this processor has, capped by `CHERT_CPU=scalar|avx2|avx512`.
    #[inline]
    pub fn current() -> Self {
        /// Threads that race to set it agree, and a lock could be inherited by a forked child.
        static LEVEL: AtomicU8 = AtomicU8::new(u8::MAX);
        #[cold]
        fn choose() -> Level {
            let level = match std::env::var("CHERT_CPU").as_deref() {
                Ok("scalar") => Level::Scalar,
                Ok("avx2") => Level::detect().min(Level::Avx2),
                _ => Level::detect(),
            };
            LEVEL.store(level as u8, Relaxed);
            level
        }
        match LEVEL.load(Relaxed) {
            0 => Self::Scalar,
            1 => Self::Avx2,
            2 => Self::Avx512,
            _ => choose(),
        }
    }

    /// Every level up to the current one.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Scalar, Self::Avx2, Self::Avx512].into_iter().filter(|&level| level <= Self::current())
    }

    fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            macro_rules! has {
                ($($feature:tt),*) => { $(is_x86_feature_detected!($feature))&&* };
            }
            if has!("avx2", "fma", "bmi1", "bmi2", "lzcnt", "popcnt", "pclmulqdq") {
                let ifma = has!("avx512f", "avx512dq", "avx512bw", "avx512vl", "avx512ifma", "vpclmulqdq");
                return if ifma { Self::Avx512 } else { Self::Avx2 };
            }
        }
        Self::Scalar
    }
}

/// Starts to bring memory into the cache.
#[inline(always)]
pub fn prefetch<E>(address: *const E) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing, whatever the address.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast())
    };
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// Runs the closure `work`, compiled for the current level, so that plain loops get its vectors and multiplies.
/// Only what is inlined into `work` gains: mark its callees `#[inline(always)]`. A first argument names
/// the function of one level.
macro_rules! tuned {
    (|| $work:expr) => {
        $crate::kernel::cpu::tuned!($crate::kernel::cpu::with_current_level, || $work)
    };
    ($level:path, || $work:expr) => {
        $level(
            #[inline(always)]
            || $work,
        )
    };
}
pub(crate) use tuned;

#[inline(always)]
pub fn with_current_level<T>(work: impl FnOnce() -> T) -> T {
    match Level::current() {
        // SAFETY: the level was detected.
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 => unsafe { with_avx512(work) },
        // SAFETY: likewise.
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 => unsafe { with_avx2(work) },
        _ => work(),
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt,pclmulqdq")]
pub(super) fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt,pclmulqdq")]
#[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vl,avx512ifma,vpclmulqdq")]
pub(super) fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
    work()
}
