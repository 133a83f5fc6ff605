//! The floating-point modes that Chert's doubles need: rounding to nearest, no traps, no flushing.
//!
//! A caller may have set any others. Reading them takes about 5 ns, which is a third of a tiny call,
//! so the boundary does not: whatever computes in doubles holds a [`StandardModes`] while it does.
//! The C tests run with every trap unmasked, and so find a path that does not.

use std::cell::Cell;

thread_local! {
    /// The caller's control word, while the standard modes are known to be in force.
    static CALLERS: Cell<Option<Control>> = const { Cell::new(None) };
}

/// Keeps the standard modes in force until it is dropped. One inside another costs a nanosecond.
#[must_use]
pub struct StandardModes {
    is_outermost: bool,
}

impl StandardModes {
    #[inline(always)]
    pub fn enter() -> Self {
        let is_outermost = CALLERS.get().is_none();
        if is_outermost {
            take_over();
        }
        Self { is_outermost }
    }
}

impl Drop for StandardModes {
    #[inline(always)]
    fn drop(&mut self) {
        if self.is_outermost {
            hand_back();
        }
    }
}

#[inline(never)]
fn take_over() {
    let callers = Control::read();
    CALLERS.set(Some(callers));
    if !callers.is_standard() {
        Control::STANDARD.write();
    }
}

/// Tells whether the modes had been taken over.
#[inline(never)]
fn hand_back() -> bool {
    let Some(callers) = CALLERS.take() else { return false };
    if !callers.is_standard() {
        callers.write();
    }
    true
}

/// Runs a function of the caller's under the caller's modes. What it does to them lasts.
pub(super) fn with_callers_modes<T>(callback: impl FnOnce() -> T) -> T {
    let had_taken_over = hand_back();
    let _resume = super::OnDrop(|| had_taken_over.then(take_over).unwrap_or(()));
    callback()
}

/// The register that holds the modes: MXCSR or FPCR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Control(u32);

#[cfg(target_arch = "x86_64")]
impl Control {
    const STANDARD: Self = Self(0x1f80);
    /// These bits record exceptions, and set no mode.
    const FLAGS: u32 = 0x3f;
    #[cfg(test)]
    const ROUNDING_SHIFT: u32 = 13;

    fn read() -> Self {
        let mut word = 0;
        // SAFETY: the instruction writes the four bytes given.
        unsafe { std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        Self(word)
    }

    fn write(self) {
        // SAFETY: the word is the standard one or was read from the register.
        unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const self.0, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
impl Control {
    const STANDARD: Self = Self(0);
    const FLAGS: u32 = 0;
    #[cfg(test)]
    const ROUNDING_SHIFT: u32 = 22;

    fn read() -> Self {
        let word: u64;
        // SAFETY: the instruction only reads the register.
        unsafe { std::arch::asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
        Self(word as u32)
    }

    fn write(self) {
        // SAFETY: the word is the standard one or was read from the register.
        unsafe { std::arch::asm!("msr fpcr, {}", in(reg) u64::from(self.0), options(nostack)) };
    }
}

impl Control {
    fn is_standard(self) -> bool {
        self.0 & !Self::FLAGS == Self::STANDARD.0
    }
}

/// Puts every test under the rounding mode of `CHERT_TEST_ROUNDING`, from 0 to 3 in the processor's own
/// numbering, as a caller might. Each test's thread inherits it from the first.
#[cfg(test)]
pub(super) fn round_as_the_tests_are_told() {
    if let Ok(mode) = std::env::var("CHERT_TEST_ROUNDING") {
        tests::rounding(mode.parse().expect("the mode is a number")).write();
    }
}

#[cfg(test)]
mod tests {
    use std::hint::black_box;

    use super::*;
    use crate::runtime::{ErrorKind, catch, raise, threads};

    pub(super) fn rounding(mode: u32) -> Control {
        assert!(mode < 4);
        Control(Control::STANDARD.0 | mode << Control::ROUNDING_SHIFT)
    }

    /// No other mode rounds both of these away from zero.
    fn rounds_to_nearest() -> bool {
        [1.0, -1.0].into_iter().all(|sign: f64| black_box(black_box(sign) / black_box(10.0)).abs() == 0.1)
    }

    #[test]
    fn the_caller_gets_its_modes_back_in_callbacks_and_after_errors() {
        for mode in 1..4 {
            rounding(mode).write();
            let outcome = catch::<()>(|| {
                let _modes = StandardModes::enter();
                drop(StandardModes::enter());
                assert!(rounds_to_nearest() && !with_callers_modes(rounds_to_nearest) && rounds_to_nearest());
                raise(ErrorKind::Interrupted, "stop")
            });
            assert_eq!(outcome.unwrap_err().kind, ErrorKind::Interrupted);
            assert_eq!(Control::read().0 & !Control::FLAGS, rounding(mode).0);
        }
    }

    #[test]
    fn workers_do_not_inherit_the_callers_modes() {
        rounding(1).write();
        threads::release();
        let meeting = std::sync::Barrier::new(4);
        threads::run_on(4, &|| assert!((meeting.wait(), rounds_to_nearest()).1));
    }
}
