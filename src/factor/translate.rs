//! Products in which few terms meet, split by a look at their terms.
//!
//! Let `a = f g`. Its first two terms are the first of one factor, say `g`, times the first two of `f`. So
//! their ratio is that of those two, and it takes each term of `f_0 g` to one of `f_1 g`. Unless other
//! products fall on them or imitate them, the terms of `a` that have such a translate are just `f_0 g`.
//! One merge finds them, and a division shows whether they are. The last two terms give a second chance.

use std::ops::Range;

use super::{Factorable, Input, Known, Split};
use crate::kernel::search::count_while;
use crate::mpoly::prelude::*;

/// A translate with another coefficient is a sign that terms meet. After so many, there is no hope.
const MAX_MISFITS: usize = 8;

/// The terms that are searched before their coefficients are first compared.
const FIRST_STRETCH: usize = 64;

/// The greatest degree. Beyond it, showing that the parts are coprime could cost more than other methods.
const MAX_DEGREE: u64 = 1 << 12;

/// Two coprime factors of a normal polynomial that no term divides, if its terms show them.
pub fn split<R: Factorable>(input: &Input<'_, R>) -> Split<R::Elem> {
    let Input { polys, a, degrees, known } = *input;
    Declined.unless(a.len() >= 4 && degrees.iter().all(|&degree| degree <= MAX_DEGREE))?;
    let split_at = |first| {
        let terms = translated_terms(input, first)?;
        let factor = (2..=a.len() / 2).contains(&terms.len()).then(|| polys.split_term(terms).0)?;
        Some([polys.divides(a, factor.view())?, factor])
    };
    let parts = split_at(0).or_else(|| split_at(a.len() - 2)).ok_or(Declined)?;
    let are_coprime = known == Known::Squarefree || polys.gcd(parts[0].view(), parts[1].view()).len() == 1;
    Declined.unless(are_coprime).map(|()| input.parts(parts))
}

/// The terms that are to another as term `first` is to the next. They are sought in stretches that
/// double, so that a hopeless search ends early and a long one can be shared among threads.
fn translated_terms<R: Factorable>(input: &Input<'_, R>, first: usize) -> Option<Poly<R::Elem>> {
    let Input { polys, a, .. } = *input;
    let (ring, layout) = (&polys.ring, polys.layout(a));
    let (mut terms, mut misfits, mut start) = (Poly { bits: a.bits, ..Poly::default() }, 0, 0);
    while start < a.len() {
        let len = start.max(FIRST_STRETCH).min(a.len() - start);
        let shares = threads::shares(len);
        let pairs = threads::map(shares, |share| {
            let range = start + len * share / shares..start + len * (share + 1) / shares;
            with_words!(a.words(), |words| translates(layout, words, a.exps, first, range))
        });
        for [i, j] in pairs.into_iter().flatten() {
            checkpoint();
            if ring.mul(&a.coeffs[i], &a.coeffs[first + 1]) == ring.mul(&a.coeffs[j], &a.coeffs[first]) {
                terms.push(a.coeffs[i].clone(), a.words().at(a.exps, i));
            } else if misfits < MAX_MISFITS + terms.len() {
                misfits += 1;
            } else {
                return None;
            }
        }
        start += len;
    }
    Some(terms)
}

/// The pairs `[i, j]`, with `i` in the range, of monomials whose ratio is that of `first` and the next.
fn translates(
    layout: &Layout,
    words: impl Words,
    exps: &[u64],
    first: usize,
    range: Range<usize>,
) -> Vec<[usize; 2]> {
    let mut buffer = vec![0; 2 * words.count()];
    let (left, right) = buffer.split_at_mut(words.count());
    let (left, right) = (words.at_mut(left, 0), words.at_mut(right, 0));
    let mut compare = |i, j| {
        // Guard bits leave room for the products of two monomials.
        layout.mul(left, words.at(exps, i), words.at(exps, first + 1));
        layout.mul(right, words.at(exps, j), words.at(exps, first));
        layout.cmp(left, right)
    };
    let (len, mut pairs, mut i) = (exps.len() / words.count(), Vec::new(), range.start);
    let mut j = if i == 0 { 1 } else { count_while(len, |j| compare(i, j).is_lt()) };
    while i < range.end && j < len {
        let order = compare(i, j);
        if order.is_eq() {
            memory::reserve(&mut pairs, 1);
            pairs.push([i, j]);
        }
        (i, j) = (i + usize::from(order.is_ge()), j + usize::from(order.is_le()));
    }
    pairs
}

#[test]
fn a_long_search_finds_the_same_terms_on_any_threads() {
    let polys = crate::mpoly::PolyRing::new(crate::ring::Integers, crate::monomial::BlockKind::DegRevLex, 3);
    let scattered = |seed: u64| {
        let term = |k: u64| {
            let exponent = |var: u64| (k + seed).pow(3) % (1999 + 2 * var);
            format!("{}*x1^{}*x2^{}*x3^{}", k + 1, exponent(0), exponent(2), exponent(6))
        };
        polys.expr((0..300).map(term).collect::<Vec<_>>().join("+"))
    };
    let a = polys.mul(scattered(100).view(), scattered(700).view());
    let [alone, shared] = [1, 3].map(|count| {
        threads::set_count(count);
        translated_terms(&Input::of(&polys, &a, &polys.degrees(a.view())), 0).unwrap()
    });
    assert_eq!(alone.len(), 300);
    assert!(polys.equal(alone.view(), shared.view()));
}

#[test]
fn scattered_products_split_and_others_are_left() {
    for kind in crate::fixtures::ORDERS {
        let polys = crate::mpoly::PolyRing::new(crate::ring::Integers, kind, 3);
        let parts = |text: &str| {
            let a = polys.unit_normal(polys.expr(text)).0;
            split(&Input::of(&polys, &a, &polys.degrees(a.view()))).ok()
        };
        let factors = ["3*x1^100*x2+5*x2^7*x3-x3^90+2", "7*x1^60*x3^50-11*x1*x2^20+x2^3"];
        let found = parts(&format!("({})*({})", factors[0], factors[1])).unwrap();
        assert!(
            factors
                .iter()
                .all(|f| found.iter().any(|part| polys.equal(part.poly.view(), polys.expr(f).view())))
        );
        assert!(parts(&format!("({})*({})+x1", factors[0], factors[1])).is_none());
        // These parts have a common factor.
        assert!(parts("(x1^9-x2^9)*(x1^2-x2^2)").is_none());
    }
}
