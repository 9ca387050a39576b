//! A hash table from ids to vertices.
//!
//! Looking up names is most of the time that a large edge list takes, and nearly all of that is
//! waiting for memory. A library's table cannot be asked to fetch many slots at once; this one can.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;

use crate::Vertex;
use crate::graph::prefetch;

/// Ids of up to this many bytes are held whole, so that a match needs no second look.
pub(super) const LONGEST_HELD: usize = 11;

/// A short id with its length, or a long one's hash. It is never all zeros.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(Rust, packed(4))]
pub(super) struct Key(u64, u32);

#[derive(Default)]
pub(super) struct TextIndex {
    /// Open addressing, at most half full. An empty slot has the default key.
    slots: Vec<(Key, Vertex)>,
    filled: usize,
    hasher: RandomState,
}

impl TextIndex {
    #[inline]
    pub(super) fn key(&self, id: &str) -> Key {
        if id.len() > LONGEST_HELD {
            return Key(self.hasher.hash_one(id), u32::MAX);
        }
        let word = |start, bytes: &[u8]| bytes.iter().fold(start, |w, &b| w << 8 | u64::from(b));
        let (head, tail) = id.as_bytes().split_at(id.len().min(8));
        Key(word(0, head), word(id.len() as u64 + 1, tail) as u32)
    }

    #[inline]
    fn home(&self, key: Key) -> usize {
        self.hasher.hash_one(key) as usize & self.slots.len().wrapping_sub(1)
    }

    /// Brings the slots of these keys into the cache.
    pub(super) fn prefetch(&self, keys: &[Key]) {
        let homes: Vec<_> = keys.iter().map(|&key| self.home(key)).collect();
        prefetch(homes.iter().filter_map(|&home| Some(self.slots.get(home)?.1)));
    }

    /// The first vertex under `key` that `is_it` accepts. Long ids may share a key.
    #[inline]
    pub(super) fn find(&self, key: Key, is_it: impl Fn(Vertex) -> bool) -> Option<Vertex> {
        let mut at = self.home(key);
        loop {
            let &(held, vertex) = self.slots.get(at).filter(|slot| slot.0 != Key::default())?;
            if held == key && is_it(vertex) {
                return Some(vertex);
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    pub(super) fn insert(&mut self, key: Key, vertex: Vertex) {
        self.filled += 1;
        if 2 * self.filled > self.slots.len() {
            let larger = vec![Default::default(); (2 * self.slots.len()).max(16)];
            let old = std::mem::replace(&mut self.slots, larger);
            old.into_iter().filter(|slot| slot.0 != Key::default()).for_each(|s| self.place(s));
        }
        self.place((key, vertex));
    }

    fn place(&mut self, slot: (Key, Vertex)) {
        let mut at = self.home(slot.0);
        while self.slots[at].0 != Key::default() {
            at = (at + 1) & (self.slots.len() - 1);
        }
        self.slots[at] = slot;
    }

    /// In no particular order.
    pub(super) fn vertices(&self) -> impl Iterator<Item = Vertex> {
        self.slots.iter().filter(|slot| slot.0 != Key::default()).map(|slot| slot.1)
    }
}
