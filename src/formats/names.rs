//! The ids by which a file refers to its vertices.

use foldhash::HashMap;

use super::scan::digits;
use crate::Vertex;

const ABSENT: Vertex = Vertex::MAX;

/// The form in which an id is quickest to look up.
#[derive(Clone, Copy)]
enum Key {
    /// A small number is a position, several times faster than hashing.
    Number(usize),
    /// Up to 15 bytes, and their count. Held in the table itself, they save a cache miss.
    Short((u64, u64)),
    Long,
}

/// Gives each new id the next vertex. Ids are text, so that no two collide as numbers would.
#[derive(Default)]
pub(super) struct Names {
    /// Every id, end to end, and where each ends.
    text: String,
    ends: Vec<usize>,
    by_number: Vec<Vertex>,
    by_short_text: HashMap<(u64, u64), Vertex>,
    by_long_text: HashMap<Box<str>, Vertex>,
    small: u64,
}

impl Names {
    /// The table of small numbers is never much larger than the file.
    pub(super) fn for_file_of(bytes: usize) -> Self {
        Self { small: bytes.min(1 << 26) as u64, ..Self::default() }
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    fn key(&self, id: &str) -> Key {
        let padded = id.len() > 1 && id.starts_with('0');
        if let Some(number) = digits(id).filter(|&number| number < self.small && !padded) {
            return Key::Number(number as usize);
        }
        if id.len() > 15 {
            return Key::Long;
        }
        let word = |start, bytes: &[u8]| bytes.iter().fold(start, |w, &b| w << 8 | u64::from(b));
        let (head, tail) = id.as_bytes().split_at(id.len().min(8));
        Key::Short((word(0, head), word(id.len() as u64, tail)))
    }

    #[inline]
    pub(super) fn find(&self, id: &str) -> Option<Vertex> {
        self.look_up(id, self.key(id))
    }

    /// Parses first and looks up afterwards, in a loop short enough to have many loads in flight.
    pub(super) fn find_all(&self, ids: &[&str]) -> Vec<Option<Vertex>> {
        let keys: Vec<_> = ids.iter().map(|id| self.key(id)).collect();
        ids.iter().zip(keys).map(|(id, key)| self.look_up(id, key)).collect()
    }

    #[inline]
    fn look_up(&self, id: &str, key: Key) -> Option<Vertex> {
        match key {
            Key::Number(at) => self.by_number.get(at).copied().filter(|&found| found != ABSENT),
            Key::Short(words) => self.by_short_text.get(&words).copied(),
            Key::Long => self.by_long_text.get(id).copied(),
        }
    }

    /// Adds an id that `find` does not know.
    pub(super) fn add(&mut self, id: &str) -> Vertex {
        let vertex = self.len() as Vertex;
        match self.key(id) {
            Key::Number(number) => {
                self.by_number.resize(self.by_number.len().max(number + 1), ABSENT);
                self.by_number[number] = vertex;
            }
            Key::Short(words) => _ = self.by_short_text.insert(words, vertex),
            Key::Long => _ = self.by_long_text.insert(id.into(), vertex),
        }
        self.text.push_str(id);
        self.ends.push(self.text.len());
        vertex
    }

    pub(super) fn id(&self, vertex: Vertex) -> &str {
        let start = (vertex as usize).checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[vertex as usize]]
    }

    /// Two ids that differ only in case, accents, width or a full stop: a slip, as a rule.
    pub(super) fn look_alikes(&self) -> Option<[&str; 2]> {
        /// A file with more names than this was not typed.
        const MOST: usize = 10_000;
        const LATIN_1: &[u8; 32] = b"aaaaaaaceeeeiiiidnooooo*ouuuuyty";
        let fold = |c: char| match c {
            '\u{300}'..='\u{36f}' => None,
            'À'..='ÿ' => Some(char::from(LATIN_1[c as usize % 32])),
            '！'..='～' => char::from_u32(c as u32 - 0xfee0),
            _ => Some(c),
        };
        let mut seen = HashMap::<Box<str>, Vertex>::default();
        (0..self.len().min(MOST) as Vertex).find_map(|vertex| {
            let folded: String =
                self.id(vertex).trim_end_matches('.').chars().filter_map(fold).collect();
            let earlier = seen.insert(folded.to_ascii_lowercase().into(), vertex)?;
            Some([self.id(earlier), self.id(vertex)])
        })
    }

    /// The vertices by ascending id, if every id is a number.
    pub(super) fn numeric_order(&self) -> Option<Vec<Vertex>> {
        let mut large = Vec::new();
        for &vertex in self.by_short_text.values().chain(self.by_long_text.values()) {
            digits(self.id(vertex))?;
            large.push(vertex);
        }
        large.sort_unstable_by_key(|&vertex| (self.id(vertex).len(), self.id(vertex)));
        Some(self.by_number.iter().copied().filter(|&v| v != ABSENT).chain(large).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_that_differ_in_length_or_in_any_one_byte_stay_apart() {
        let mut ids = Vec::new();
        for length in 0..20 {
            ids.extend(["\0", "0", "a"].map(|letter| letter.repeat(length + 1)));
            ids.extend((0..=length).map(|at| "a".repeat(at) + "b" + &"a".repeat(length - at)));
        }
        let mut names = Names::for_file_of(100);
        for id in &ids {
            assert_eq!(names.find(id), None, "{id:?}");
            names.add(id);
        }
        assert!(ids.iter().zip(0..).all(|(id, vertex)| names.find(id) == Some(vertex)));
    }
}
