//! The names of the variables.

use super::notation::write_word;
use crate::runtime::{checkpoint, limits::PIECE_TERMS, memory};

/// What the variables are called.
#[derive(Clone, Copy, Debug)]
pub enum Names<'a> {
    /// `x1`, `x2` and so on.
    Numbered,
    /// One name for each variable, in any encoding.
    Given(&'a [&'a [u8]]),
}

impl Names<'_> {
    pub(super) fn write(self, text: &mut Vec<u8>, var: usize) {
        // Room for the name, and for the operators and the word that may follow it.
        const SPARE: usize = 64;
        match self {
            Self::Numbered => {
                memory::reserve(text, SPARE);
                text.push(b'x');
                write_word(text, var as u64 + 1);
            }
            Self::Given(names) => {
                memory::reserve(text, names[var].len() + SPARE);
                text.extend_from_slice(names[var]);
            }
        }
    }
}

/// Recognises names. They may hold any bytes, so the longest that matches is the one meant.
pub struct Dictionary {
    numbered: usize,
    /// A trie, whose root is the first node.
    nodes: Vec<Node>,
}

/// No node links to the root, so a link of zero is none.
#[derive(Default)]
struct Node {
    byte: u8,
    child: usize,
    sibling: usize,
    name: Option<usize>,
}

impl Dictionary {
    /// The names of `nvars` variables, and one more with the index `nvars`.
    pub fn new(names: Names<'_>, nvars: usize, extra: Option<&[u8]>) -> Self {
        let mut dictionary = Self { numbered: 0, nodes: Vec::new() };
        match names {
            Names::Numbered => dictionary.numbered = nvars,
            Names::Given(names) => (0..nvars).for_each(|var| dictionary.insert(names[var], var)),
        }
        extra.into_iter().for_each(|name| dictionary.insert(name, nvars));
        dictionary
    }

    fn insert(&mut self, name: &[u8], index: usize) {
        if index % PIECE_TERMS == PIECE_TERMS - 1 {
            checkpoint();
        }
        memory::reserve(&mut self.nodes, name.len() + 1);
        if self.nodes.is_empty() {
            self.nodes.push(Node::default());
        }
        let mut node = 0;
        for &byte in name {
            node = self.child(node, byte).unwrap_or_else(|| {
                let new = self.nodes.len();
                let sibling = std::mem::replace(&mut self.nodes[node].child, new);
                self.nodes.push(Node { byte, sibling, ..Node::default() });
                new
            });
        }
        self.nodes[node].name.get_or_insert(index);
    }

    #[inline]
    fn child(&self, node: usize, byte: u8) -> Option<usize> {
        let mut child = self.nodes.get(node)?.child;
        while child != 0 && self.nodes[child].byte != byte {
            child = self.nodes[child].sibling;
        }
        (child != 0).then_some(child)
    }

    /// The index and the length of the longest name that `text` starts with.
    #[inline]
    pub(super) fn find(&self, text: &[u8]) -> Option<(usize, usize)> {
        let (mut found, mut node) = (self.find_numbered(text), 0);
        for (at, &byte) in text.iter().enumerate() {
            let Some(child) = self.child(node, byte) else { break };
            node = child;
            if found.is_none_or(|(_, len)| len <= at) {
                found = self.nodes[node].name.map(|index| (index, at + 1)).or(found);
            }
        }
        found
    }

    #[inline]
    fn find_numbered(&self, text: &[u8]) -> Option<(usize, usize)> {
        let [b'x', b'1'..=b'9', ..] = text else { return None };
        let (mut number, mut len) = (0, 1);
        while let Some(&digit @ b'0'..=b'9') = text.get(len) {
            (number, len) = (10 * number + usize::from(digit - b'0'), len + 1);
            if number > self.numbered {
                return None;
            }
        }
        Some((number - 1, len))
    }
}
