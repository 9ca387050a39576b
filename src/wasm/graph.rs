//! A graph held in the module's memory.

use std::sync::Arc;

use wasm_bindgen::prelude::*;

use crate::{Graph, Vertex};

#[wasm_bindgen(typescript_custom_section)]
const VERTEX: &str = "/** A 0-based position in the labels. */\nexport type Vertex = number;";

/// A simple undirected graph. Call `free()` when done with it.
#[wasm_bindgen(js_name = Graph)]
pub struct JsGraph(pub(super) Arc<Graph>);

impl From<Graph> for JsGraph {
    fn from(graph: Graph) -> Self {
        Self(Arc::new(graph))
    }
}

impl JsGraph {
    pub(super) fn placed(graph: Graph, positions: Option<Vec<f64>>) -> Result<Self, JsError> {
        let Some(positions) = positions else { return Ok(graph.into()) };
        Ok(graph.with_positions(pairs(&positions, "positions")?.collect())?.into())
    }
}

#[wasm_bindgen(js_class = Graph)]
impl JsGraph {
    /// `edges` holds pairs of positions in `labels`, end to end; `positions` holds x, y pairs.
    #[wasm_bindgen(constructor)]
    pub fn new(
        labels: Vec<String>,
        edges: &[u32],
        positions: Option<Vec<f64>>,
    ) -> Result<JsGraph, JsError> {
        let edges: Vec<_> = pairs(edges, "edges")?.map(|[a, b]| (a, b)).collect();
        Self::placed(Graph::from_edges(labels.len(), &edges)?.with_labels(labels)?, positions)
    }

    #[wasm_bindgen(getter, js_name = vertexCount)]
    pub fn vertex_count(&self) -> usize {
        self.0.vertex_count()
    }

    #[wasm_bindgen(getter, js_name = edgeCount)]
    pub fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    /// The name of every vertex, in order.
    pub fn labels(&self) -> Vec<String> {
        self.0.labels_of(self.0.vertices())
    }

    /// Every edge once, as pairs of vertices end to end.
    pub fn edges(&self) -> Vec<u32> {
        self.0.edges().flat_map(<[Vertex; 2]>::from).collect()
    }

    /// The file's x, y pairs end to end, if it placed its vertices.
    pub fn positions(&self) -> Option<Vec<f64>> {
        self.0.positions().map(|positions| positions.as_flattened().to_vec())
    }

    /// The same vertices, joined exactly where this graph has no edge.
    pub fn complement(&self) -> Result<JsGraph, JsError> {
        Ok(self.0.complement()?.into())
    }
}

fn pairs<T: Copy>(flat: &[T], what: &str) -> Result<impl Iterator<Item = [T; 2]>, JsError> {
    let (pairs, rest) = flat.as_chunks::<2>();
    if !rest.is_empty() {
        return Err(JsError::new(&format!(
            "{what} must hold pairs, but has {} entries",
            flat.len()
        )));
    }
    Ok(pairs.iter().copied())
}
