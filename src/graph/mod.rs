//! Simple undirected graphs, and the structures derived from them.

mod adjacency;
pub(crate) mod bits;
pub(crate) mod cores;
pub(crate) mod generate;
#[cfg(feature = "wasm")]
mod packed;

pub use adjacency::{Graph, GraphError, Vertex};
