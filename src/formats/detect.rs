//! Which format a text is in. Content decides; the file's name only settles doubts.

use super::Format;
use super::error::{Result, quoted, refuse};
use super::read::{dimacs, dot, gml, json, matrix_market, metis, nauty, pajek, tgf, xml};

/// The format that `text` shows itself to be in, or `None` for plain rows, which `table` sorts out.
pub(super) fn announced(text: &str, name: &str) -> Result<Option<Format>> {
    let hint = Format::suggested_by(name);
    if let Some(format) = xml::recognise(text)? {
        return Ok(Some(format));
    }
    if is_server_error(text) {
        refuse!("this is a server's error page, {}: download the file again", quoted(text.trim()));
    }
    if let Some(name) = foreign_format(text, name) {
        refuse!(
            "this is a {name} file, which cannot be read: export it as GraphML or an edge list"
        );
    }
    if super::table::is_marked_as_edge_list(text) {
        return Ok(None);
    }
    let when = |recognised: bool, format| recognised.then_some(format);
    Ok(when(json::recognises(text), Format::Json)
        .or_else(|| when(dot::recognises(text), Format::Dot))
        .or_else(|| when(gml::recognises(text), Format::Gml))
        .or_else(|| when(matrix_market::recognises(text), Format::MatrixMarket))
        .or_else(|| when(pajek::recognises(text), Format::Pajek))
        .or_else(|| dimacs::recognise(text, hint))
        .or_else(|| nauty::recognise(text, hint))
        .or_else(|| when(tgf::recognises(text, hint), Format::Tgf))
        .or_else(|| when(metis::recognises(text, hint), Format::Metis))
        // A file with such a name and no mark is damaged, and its own reader says best how.
        .or_else(|| hint.filter(|hint| ALWAYS_MARKED.contains(hint) && !is_numbers(text))))
}

const ALWAYS_MARKED: [Format; 5] =
    [Format::GraphMl, Format::Gexf, Format::Gml, Format::Dot, Format::Json];

fn is_numbers(text: &str) -> bool {
    super::scan::opening(text).bytes().all(|byte| byte.is_ascii_digit() || byte <= b' ')
}

/// Graph formats that we do not read, and that would otherwise pass for plain rows.
fn foreign_format(text: &str, name: &str) -> Option<&'static str> {
    let opening = super::scan::opening(text).trim_start().to_ascii_lowercase();
    let squeezed: String = opening.split_ascii_whitespace().take(3).collect();
    let starts = [
        ("dln=", "UCINET DL"),
        ("dl,n=", "UCINET DL"),
        ("dlnr=", "UCINET DL"),
        ("*nodedata", "NetDraw VNA"),
        ("*tiedata", "NetDraw VNA"),
        ("nodedef>", "GUESS GDF"),
        ("(tlp", "Tulip"),
        ("leda.graph", "LEDA"),
        ("33d32945", "SteinLib"),
    ];
    let marked = starts.into_iter().find(|(start, _)| squeezed.starts_with(start));
    let lgl = name.to_ascii_lowercase().ends_with(".lgl") && opening.starts_with("# ");
    // R leaves out the edges that do not fit on the screen.
    let printed = squeezed.starts_with("igraph") && opening.contains("\n+ edges");
    marked
        .map(|(_, format)| format)
        .or(lgl.then_some("LGL"))
        .or(printed.then_some("printed igraph"))
}

/// `404: Not Found` would otherwise pass for an adjacency list.
fn is_server_error(text: &str) -> bool {
    let endings = ["not found", "forbidden", "unauthorized", "bad request", "too many requests"];
    text.len() < 40 && endings.iter().any(|end| text.trim().to_ascii_lowercase().ends_with(end))
}
