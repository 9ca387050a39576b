//! Large graphs to and from workers. These are the page's own, and no part of the npm package.

use wasm_bindgen::prelude::*;

use super::graph::JsGraph;
use crate::{Graph, Vertex};

/// The edges, for `unpackGraph`.
#[wasm_bindgen(js_name = packLists)]
pub fn pack_lists(graph: &JsGraph) -> Vec<u32> {
    graph.0.packed_lists()
}

/// The labels, for `unpackGraph`.
#[wasm_bindgen(js_name = packLabels)]
pub fn pack_labels(graph: &JsGraph) -> Vec<u8> {
    graph.0.packed_labels()
}

/// Without labels, the vertices are called 1 to n.
#[wasm_bindgen(js_name = unpackGraph)]
pub fn unpack_graph(
    lists: Vec<u32>,
    labels: Option<Vec<u8>>,
    positions: Option<Vec<f64>>,
) -> Result<JsGraph, JsError> {
    let graph = Graph::unpack(lists, &labels.unwrap_or_default());
    JsGraph::placed(graph.ok_or_else(|| JsError::new("this is not a packed graph"))?, positions)
}

/// The names of a few vertices, where fetching them all would be slow.
#[wasm_bindgen(js_name = labelsOf)]
pub fn labels_of(graph: &JsGraph, vertices: &[Vertex]) -> Result<Vec<String>, JsError> {
    match vertices.iter().find(|&&vertex| vertex as usize >= graph.0.vertex_count()) {
        Some(vertex) => Err(JsError::new(&format!("the graph has no vertex {vertex}"))),
        None => Ok(graph.0.labels_of(vertices.iter().copied())),
    }
}
