//! A graph as flat arrays, which cross to or from a worker as plain copies, with nothing to sort.
//!
//! They are never stored, so the layout has no version.

use super::{Graph, Vertex};

/// Ends each label. No UTF-8 text holds this byte.
const END_OF_LABEL: u8 = 0xff;

impl Graph {
    /// Every neighbour list, then where each of them ends, then the number of vertices.
    pub(crate) fn packed_lists(&self) -> Vec<u32> {
        let mut lists = Vec::with_capacity(self.neighbours.len() + self.offsets.len());
        lists.extend(&self.neighbours);
        lists.extend(self.offsets[1..].iter().map(|&end| end as u32));
        lists.push(self.vertex_count() as u32);
        lists
    }

    /// Empty if the vertices are called 1 to n.
    pub(crate) fn packed_labels(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for label in self.labels.iter().flatten() {
            bytes.extend(label.as_bytes());
            bytes.push(END_OF_LABEL);
        }
        bytes
    }

    /// Undoes the two above. It checks the arrays' shape, and trusts that the lists are symmetric.
    pub(crate) fn unpack(mut lists: Vec<u32>, labels: &[u8]) -> Option<Self> {
        let vertices = lists.pop()? as Vertex;
        let ends = lists.drain(lists.len().checked_sub(vertices as usize)?..);
        let offsets: Vec<_> = [0].into_iter().chain(ends.map(|end| end as usize)).collect();
        let in_range = lists.iter().copied().max().is_none_or(|highest| highest < vertices);
        if !in_range || !offsets.is_sorted() || offsets.last() != Some(&lists.len()) {
            return None;
        }
        let graph = Self { offsets, neighbours: lists, labels: None, positions: None };
        let Some(labels) = labels.strip_suffix(&[END_OF_LABEL]) else { return Some(graph) };
        let text = |label: &[u8]| str::from_utf8(label).ok().map(String::from);
        let labels = labels.split(|&byte| byte == END_OF_LABEL).map(text).collect::<Option<_>>()?;
        graph.with_labels(labels).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn again(graph: &Graph) -> Option<Graph> {
        Graph::unpack(graph.packed_lists(), &graph.packed_labels())
    }

    #[test]
    fn a_graph_comes_back_whole() {
        let path = Graph::from_edges(4, &[(2, 1), (0, 1)]).unwrap();
        let names = ["", "ÿ", "a\nb", ""].map(String::from).to_vec();
        let lone = Graph::from_edges(1, &[]).unwrap().with_labels(vec![String::new()]).unwrap();
        let empty = Graph::from_edges(0, &[]).unwrap();
        for graph in [path.clone(), path.with_labels(names).unwrap(), lone, empty] {
            assert_eq!(again(&graph), Some(graph));
        }
    }

    #[test]
    fn arrays_of_another_shape_are_refused() {
        for lists in [vec![], vec![3], vec![2, 0, 1, 2, 2], vec![1, 0, 2, 1, 2], vec![0, 0, 1]] {
            assert_eq!(Graph::unpack(lists, &[]), None);
        }
        assert_eq!(Graph::unpack(vec![0, 0, 2], b"one\xff"), None);
    }
}
