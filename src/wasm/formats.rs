//! `formats` for JavaScript.

use std::sync::Arc;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::graph::JsGraph;
use crate::formats::read_with_progress;
use crate::{Format, Graph, Limits, ReadOptions, write_graph};

/// A graph, and how it was read. Call `free()` when done with it.
#[wasm_bindgen(js_name = Reading, getter_with_clone)]
pub struct JsReading {
    graph: Arc<Graph>,
    /// The id of the format that the file was read as.
    #[wasm_bindgen(readonly)]
    pub format: String,
    /// The format and the counts, in one line.
    #[wasm_bindgen(readonly)]
    pub summary: String,
    /// Whatever was dropped or assumed.
    #[wasm_bindgen(readonly)]
    pub notes: Vec<String>,
}

#[wasm_bindgen(js_class = Reading)]
impl JsReading {
    /// The graph, which outlives this reading.
    pub fn graph(&self) -> JsGraph {
        JsGraph(Arc::clone(&self.graph))
    }
}

/// Reads a graph file within the page's limits. `name` is a hint; `format` overrides detection.
/// `progress` is called after each megabyte with the share read, from 0 to 1.
#[wasm_bindgen(js_name = readGraph)]
pub fn read(
    bytes: &[u8],
    name: Option<String>,
    format: Option<String>,
    #[wasm_bindgen(unchecked_optional_param_type = "(share: number) => void")] progress: Option<
        js_sys::Function,
    >,
) -> Result<JsReading, JsError> {
    let format = format.filter(|id| !id.is_empty()).map(|id| id.parse()).transpose()?;
    let report = |share: f64| {
        // A progress bar that throws is no reason to lose the graph.
        let _ = progress.as_ref().map(|progress| progress.call1(&JsValue::NULL, &share.into()));
    };
    let options = ReadOptions { name, format, limits: Limits::PAGE };
    let reading = read_with_progress(bytes, &options, &report)?;
    Ok(JsReading {
        format: reading.format.id().into(),
        summary: reading.summary(),
        notes: reading.notes,
        graph: Arc::new(reading.graph),
    })
}

/// A format, for a picker.
#[derive(Serialize, Tsify)]
pub struct FormatInfo {
    id: &'static str,
    name: String,
    extension: &'static str,
    writable: bool,
}

/// Every format that can be read.
#[wasm_bindgen]
pub fn formats() -> Result<Vec<Ts<FormatInfo>>, JsError> {
    let describe = |format: Format| FormatInfo {
        id: format.id(),
        name: format.to_string(),
        extension: format.extension(),
        writable: format.is_writable(),
    };
    Format::all().map(|format| Ok(describe(format).into_ts()?)).collect()
}

/// The text of a file that holds `graph`.
#[wasm_bindgen(js_name = writeGraph)]
pub fn write(graph: &JsGraph, format: &str) -> Result<String, JsError> {
    Ok(write_graph(&graph.0, format.parse()?)?)
}

/// What `writeGraph` leaves out of `graph` in this format, as a sentence, if anything.
#[wasm_bindgen(js_name = writeLoss)]
pub fn write_loss(graph: &JsGraph, format: &str) -> Result<Option<String>, JsError> {
    Ok(format.parse::<Format>()?.loss(&graph.0))
}

/// The most that `readGraph` takes.
#[derive(Serialize, Tsify)]
pub struct PageLimits {
    bytes: usize,
    vertices: usize,
    edges: usize,
}

/// Lets a page refuse a file before loading it, and hold other graphs to the same size.
#[wasm_bindgen(js_name = pageLimits)]
pub fn page_limits() -> Result<Ts<PageLimits>, JsError> {
    let Limits { bytes, vertices, edges } = Limits::PAGE;
    Ok(PageLimits { bytes, vertices, edges }.into_ts()?)
}
