//! How an operation chooses among its methods, and what a method may answer.
//!
//! An operation has one enum of methods, made by [`methods!`], and one table of them, run by [`route!`]. The
//! rows are tried in order, until a method finds the result or shows that there is none.

use super::trace::Step;

/// Why a method has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Miss {
    /// It has proven that there is none: no exact quotient, no common factor, no proper factor.
    Impossible,
    /// The input does not suit it, or its attempts or its budget are spent. This proves nothing.
    Declined,
}

/// What a method answers.
pub type Outcome<T> = Result<T, Miss>;

impl Miss {
    /// Lets a method go on if the condition holds, as in `Declined.unless(fits)?`.
    #[inline(always)]
    pub fn unless(self, condition: bool) -> Outcome<()> {
        if condition { Ok(()) } else { Err(self) }
    }
}

/// One of the ways to do an operation.
pub trait Method: Copy + PartialEq {
    /// What the trace says for [`Miss::Impossible`].
    const IMPOSSIBLE: &str;

    /// `operation/method`.
    fn name(self) -> &'static str;
}

/// One call's way through a table.
#[derive(Clone, Copy)]
pub struct Route<'a, M> {
    /// The methods that the caller has asked for. With none, the table chooses.
    pub forced: &'a [M],
    /// The terms in each operand, for the trace.
    pub terms: &'a [usize],
}

impl<M: Method> Route<'_, M> {
    #[inline(always)]
    pub fn allows(self, method: M) -> bool {
        self.forced.is_empty() || self.forced.contains(&method)
    }

    /// The nanoseconds that a method may take, given those of its rival. One that is forced gets far more,
    /// and so declines only what would exhaust the time or the memory.
    pub fn allowance(self, rival: f64) -> f64 {
        if self.forced.is_empty() { rival } else { 3e6 + 50.0 * rival }
    }

    /// Runs a method as a step of the trace.
    #[inline(always)]
    pub fn attempt<T>(self, method: M, run: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
        let step = Step::begin(|| (method.name(), self.terms))?;
        let outcome = run();
        if let Some(step) = step {
            step.end(outcome.as_ref().err().copied(), M::IMPOSSIBLE);
        }
        outcome
    }
}

/// Defines the enum `Method` of an operation, from the operation's name, its word for
/// [`Miss::Impossible`], and the methods.
macro_rules! methods {
    ($operation:literal, $impossible:literal; $($(#[$doc:meta])* $method:ident,)*) => {
        #[doc = concat!("The methods of `", $operation, "`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Method { $($(#[$doc])* $method,)* }

        impl Method {
            pub const ALL: &[Self] = &[$(Self::$method),*];
        }

        impl $crate::runtime::route::Method for Method {
            const IMPOSSIBLE: &str = $impossible;

            fn name(self) -> &'static str {
                pastey::paste! { match self { $(Self::$method => concat!($operation, "/", stringify!([<$method:snake>])),)* } }
            }
        }
    };
}
pub(crate) use methods;

/// Runs a table, as the last expression of a function that returns an [`Outcome`]. Its rows are
///
/// ```text
/// Method if it can take the input, when it pays => its outcome;
/// let what later rows need = value;
/// ```
///
/// Either condition may be left out. A forced method need not pay, and no other runs, but for those marked
/// `@always`: these only reduce the problem, or settle one that is too small for any method.
macro_rules! route {
    (@row $route:expr, $method:ident, $applies:expr, $run:expr) => {
        if $applies {
            match $route.attempt(Method::$method, || $run) {
                Err($crate::runtime::Miss::Declined) => {}
                outcome => return outcome,
            }
        }
    };
    ($route:expr;) => { Err($crate::runtime::Miss::Declined) };
    ($route:expr; let $name:pat = $value:expr; $($rest:tt)*) => {{
        let $name = $value;
        $crate::runtime::route!($route; $($rest)*)
    }};
    ($route:expr; @always $method:ident if $can:expr => $run:expr; $($rest:tt)*) => {{
        $crate::runtime::route!(@row $route, $method, $can, $run);
        $crate::runtime::route!($route; $($rest)*)
    }};
    ($route:expr; $method:ident $(if $can:expr)? $(, when $pays:expr)? => $run:expr; $($rest:tt)*) => {{
        $crate::runtime::route!(
            @row $route, $method,
            $route.allows(Method::$method) $(&& $can)? $(&& (!$route.forced.is_empty() || $pays))?, $run
        );
        $crate::runtime::route!($route; $($rest)*)
    }};
}
pub(crate) use route;
