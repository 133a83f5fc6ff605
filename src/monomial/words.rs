//! The length of a packed monomial, as a constant where that pays.

/// A number of words. With [`Fixed`], loops over a monomial unroll into a few instructions.
pub trait Words: Copy + Send + Sync {
    fn count(self) -> usize;

    /// Monomial `index` of a packed array.
    #[inline(always)]
    fn at(self, exps: &[u64], index: usize) -> &[u64] {
        &exps[index * self.count()..][..self.count()]
    }

    #[inline(always)]
    fn at_mut(self, exps: &mut [u64], index: usize) -> &mut [u64] {
        &mut exps[index * self.count()..][..self.count()]
    }
}

/// A number of words that is known when compiling.
#[derive(Clone, Copy)]
pub struct Fixed<const N: usize>;

impl<const N: usize> Words for Fixed<N> {
    #[inline(always)]
    fn count(self) -> usize {
        N
    }
}

impl Words for usize {
    #[inline(always)]
    fn count(self) -> usize {
        self
    }
}

/// Evaluates the body with `words` bound to the best [`Words`] for a count.
macro_rules! with_words {
    ($count:expr, |$words:ident| $body:expr) => {
        match $count {
            1 => {
                let $words = $crate::monomial::Fixed::<1>;
                $body
            }
            2 => {
                let $words = $crate::monomial::Fixed::<2>;
                $body
            }
            $words => $body,
        }
    };
}
pub(crate) use with_words;
