//! What can be said about the clique number without searching.

use serde::Serialize;

use super::context::Progress;
use super::event::Unwatched;
use super::local_search::LocalSearch;
use super::order::initial_order;
use super::recipe::Order;
use crate::graph::cores::{CoreFinder, greedy_colours};
use crate::{Graph, Vertex};

/// One lower bound on the size of a maximum clique, and four upper bounds.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bounds {
    /// The local search's clique.
    pub clique: Vec<Vertex>,
    /// The colours that greedy colouring uses, in descending order of degree.
    pub greedy_colours: u32,
    /// Δ + 1.
    pub degree_bound: u32,
    /// The largest core number + 1.
    pub core_bound: u32,
    /// LCNmax + 1.
    pub local_core_bound: u32,
}

impl Bounds {
    /// Works them all out. For a graph with no vertices, each is 0.
    pub fn of(graph: &Graph) -> Self {
        let mut progress = Progress::default();
        let mut search = LocalSearch::new(graph);
        while search.pass(graph, &mut progress, &mut Unwatched) {}
        progress.best.sort_unstable();

        let by_degree = initial_order(graph, Order::Degree, &mut Unwatched).vertices;

        let mut finder = CoreFinder::new(graph);
        let mut local_core_bound = 0;
        for peeled in finder.peeled.clone() {
            // NK(u) has one vertex more than u's degree at removal, and a core cannot exceed that.
            if peeled.degree >= local_core_bound {
                local_core_bound = local_core_bound.max(finder.nk_core(graph, peeled.vertex) + 1);
            }
        }
        Self {
            clique: progress.best,
            greedy_colours: greedy_colours(graph, &by_degree).into_iter().max().unwrap_or(0),
            degree_bound: by_degree.first().map_or(0, |&v| graph.degree(v) as u32 + 1),
            core_bound: finder.peeled.last().map_or(0, |last| last.core + 1),
            local_core_bound,
        }
    }

    /// The least of the upper bounds.
    pub fn upper(&self) -> u32 {
        self.greedy_colours.min(self.local_core_bound)
    }
}
