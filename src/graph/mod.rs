//! Simple undirected graphs, and the structures derived from them.

mod adjacency;
pub(crate) mod bits;
pub(crate) mod cores;
pub(crate) mod generate;
#[cfg(feature = "wasm")]
mod packed;

pub use adjacency::{Graph, GraphError, Vertex};

/// Reads scattered values in one tight loop, so that their cache misses overlap.
#[inline(always)]
pub(crate) fn prefetch(values: impl Iterator<Item = u32>) {
    std::hint::black_box(values.fold(0, |all, value| all ^ value));
}
