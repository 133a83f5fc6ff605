//! Lending what a handle owns, as an ordinary value.

use std::mem::ManuallyDrop;

/// A handle whose fields are the parts of a value.
pub trait Lender: Sized {
    type Value;

    /// # Safety
    /// The handle is overwritten or forgotten before it is used again, or else the value is.
    unsafe fn read(&self) -> Self::Value;

    /// The handle for a value that was read from this one, and may have changed.
    fn rebuilt(&self, value: Self::Value) -> Self;

    /// Lends the value, and takes it back even after an error.
    #[inline(always)]
    fn edit<T>(&mut self, edit: impl FnOnce(&mut Self::Value) -> T) -> T {
        struct Guard<'a, H: Lender>(&'a mut H, ManuallyDrop<H::Value>);
        impl<H: Lender> Drop for Guard<'_, H> {
            #[inline(always)]
            fn drop(&mut self) {
                // SAFETY: the handle's old parts belong to the loan, which ends here.
                unsafe { std::ptr::write(self.0, self.0.rebuilt(ManuallyDrop::take(&mut self.1))) }
            }
        }
        // SAFETY: the guard overwrites the handle.
        let value = ManuallyDrop::new(unsafe { self.read() });
        edit(&mut Guard(self, value).1)
    }
}
