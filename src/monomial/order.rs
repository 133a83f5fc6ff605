//! Monomial orders as tables of fields.

use std::ops::Range;
use std::sync::Arc;

use once_cell::race::OnceBox;

use super::Layout;
use crate::runtime::{checkpoint, memory};

/// How the variables of a block are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    Lex,
    DegLex,
    DegRevLex,
}

/// Consecutive variables that are compared together. Earlier blocks decide first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub kind: BlockKind,
    /// A positive weight for each variable, which counts in the block's degree.
    pub weights: Vec<u64>,
}

/// What one field of a packed monomial holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Field {
    /// The exponent of a variable. If `reversed`, a larger one makes the monomial smaller.
    Exponent { var: usize, reversed: bool },
    /// The weighted sum of the exponents of some variables.
    Degree { vars: Range<usize> },
}

/// The fields of an order, shared by its layouts.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Table {
    /// Least significant first.
    pub fields: Vec<Field>,
    pub field_of_var: Vec<usize>,
    /// The degree field that counts each variable.
    pub degree_of_var: Vec<Option<usize>>,
    pub weights: Vec<u64>,
    /// Their sum, or `u64::MAX` if that is more.
    pub total_weight: u64,
    /// The index and the variables of each degree field.
    pub degrees: Vec<(usize, Range<usize>)>,
}

impl Table {
    #[inline]
    pub fn is_unweighted(&self) -> bool {
        self.total_weight == self.weights.len() as u64
    }
}

/// A monomial order on a number of variables.
#[derive(Debug)]
pub struct Order {
    pub(super) table: Arc<Table>,
    /// The rounded width of the narrowest fields, which spares small inputs three divisions.
    least_bits: usize,
    /// Layouts are made when first used. This holds those of up to a word, by their width.
    narrow: [OnceBox<Layout>; 65],
    wide: OnceBox<WideLayout>,
}

/// A list of the layouts whose fields take several words.
#[derive(Debug)]
struct WideLayout {
    layout: Layout,
    next: OnceBox<WideLayout>,
}

impl Order {
    /// The narrowest field.
    pub const MIN_BITS: usize = 8;

    pub fn new(kind: BlockKind, nvars: usize) -> Self {
        Self::from_blocks(&[Block { kind, weights: memory::filled(nvars, 1) }])
    }

    pub fn from_blocks(blocks: &[Block]) -> Self {
        let nvars = blocks.iter().map(|block| block.weights.len()).sum();
        let graded = blocks.iter().filter(|block| block.kind != BlockKind::Lex).count();
        let (mut fields, mut weights) = (memory::with_capacity(nvars + graded), memory::with_capacity(nvars));
        for block in blocks {
            checkpoint();
            let vars = weights.len()..weights.len() + block.weights.len();
            weights.extend(&block.weights);
            if block.kind != BlockKind::Lex {
                fields.push(Field::Degree { vars: vars.clone() });
            }
            match block.kind {
                BlockKind::DegRevLex => {
                    fields.extend(vars.rev().map(|var| Field::Exponent { var, reversed: true }))
                }
                _ => fields.extend(vars.map(|var| Field::Exponent { var, reversed: false })),
            }
        }
        fields.reverse();
        let (mut field_of_var, mut degrees) = (memory::filled(nvars, 0), memory::with_capacity(graded));
        for (index, field) in fields.iter().enumerate() {
            match field {
                Field::Exponent { var, .. } => field_of_var[*var] = index,
                Field::Degree { vars } => degrees.push((index, vars.clone())),
            }
        }
        let mut degree_of_var = memory::filled(nvars, None);
        degrees.iter().for_each(|(field, vars)| degree_of_var[vars.clone()].fill(Some(*field)));
        let total_weight = weights.iter().fold(0, |sum: u64, &weight| sum.saturating_add(weight));
        let table = Arc::new(Table { fields, field_of_var, degree_of_var, weights, total_weight, degrees });
        let order =
            Self { table, least_bits: 0, narrow: [const { OnceBox::new() }; 65], wide: OnceBox::new() };
        Self { least_bits: order.round_bits(Self::MIN_BITS), ..order }
    }

    #[inline]
    pub fn nvars(&self) -> usize {
        self.table.weights.len()
    }

    /// The fields, least significant first.
    #[inline]
    pub fn fields(&self) -> &[Field] {
        &self.table.fields
    }

    /// The index of the field that holds the exponent of `var`.
    #[inline]
    pub fn field_of(&self, var: usize) -> usize {
        self.table.field_of_var[var]
    }

    /// The weight of each variable in the degree field that counts it.
    #[inline]
    pub fn weights(&self) -> &[u64] {
        &self.table.weights
    }

    /// Whether every weight is one.
    pub fn is_unweighted(&self) -> bool {
        self.table.is_unweighted()
    }

    /// The index and the variables of each degree field.
    #[inline]
    pub fn degree_fields(&self) -> &[(usize, Range<usize>)] {
        &self.table.degrees
    }

    /// The widest fields that take no more words than fields of `bits` bits do.
    pub fn round_bits(&self, bits: usize) -> usize {
        Self::round_bits_of(self.fields().len(), bits)
    }

    /// The same for any order with this number of fields.
    pub fn round_bits_of(fields: usize, bits: usize) -> usize {
        if bits > 64 {
            return bits.next_multiple_of(64);
        }
        let fields = fields.max(1);
        let words = fields.div_ceil(64 / bits.max(Self::MIN_BITS));
        64 / fields.div_ceil(words)
    }

    /// The width for fields whose values have up to `value_bits` bits.
    #[inline]
    pub fn bits_for(&self, value_bits: usize) -> usize {
        if value_bits < self.least_bits { self.least_bits } else { self.round_bits(value_bits + 1) }
    }

    /// The layout with fields of `bits` bits: from [`Self::MIN_BITS`] to 64, or a multiple of 64.
    #[inline(always)]
    pub fn layout(&self, bits: usize) -> &Layout {
        match self.narrow.get(bits) {
            Some(slot) => slot.get_or_init(|| Box::new(Layout::new(self.table.clone(), bits))),
            None => self.wide_layout(bits),
        }
    }

    fn wide_layout(&self, bits: usize) -> &Layout {
        let mut slot = &self.wide;
        loop {
            let node = slot.get_or_init(|| {
                Box::new(WideLayout { layout: Layout::new(self.table.clone(), bits), next: OnceBox::new() })
            });
            if node.layout.bits() == bits {
                return &node.layout;
            }
            slot = &node.next;
        }
    }
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.table == other.table
    }
}
