//! Plain rows of names or numbers: edge lists and tables, adjacency lists and matrices.
//!
//! Nothing marks these, so the first rows are studied to find the separator, any title and header,
//! and the meaning. Whatever is a guess gets a note, and what stays unclear is refused.

mod columns;
mod dialect;
mod edges;
mod heading;
mod lists;
mod matrix;
mod multiline;
mod notation;
mod pairs;
pub(super) mod pasted;
mod rows;
mod typed;

use std::borrow::Cow;

use super::error::{Result, refuse};
use super::{Builder, Format, scan};
use dialect::Dialect;
use notation::Notation;
use rows::{Row, Table};

/// The first line of an edge list that we write, where a guess about it would go wrong.
pub(super) const EDGE_LIST_MARK: &str = "# CliqueScope edge list";

pub(super) fn is_marked_as_edge_list(text: &str) -> bool {
    text.trim_start().starts_with(EDGE_LIST_MARK)
}

/// NetworkX dates its adjacency lists in a comment, and not its edge lists.
fn is_from_networkx(text: &str) -> bool {
    scan::lines(text).take(3).any(|line| line.starts_with("# GMT "))
}

/// Reads `text` as `graph.format`, or sets that to what the text turns out to be.
pub(super) fn read(text: &str, hint: Option<Format>, graph: &mut Builder) -> Result {
    let chosen = graph.format;
    graph.unordered = true;
    if is_marked_as_edge_list(text) {
        graph.format = Some(Format::EdgeList);
        return edges::read_literally(&Table::sample(text, Dialect::default(), graph)?, graph);
    }
    if matches!(chosen, None | Some(Format::AdjacencyList)) && multiline::recognises(text) {
        return multiline::read(text, graph);
    }
    // Under `Source,Target`, the dash in `Oslo - Central` is part of a name.
    let tabular = matches!(chosen, Some(Format::Matrix | Format::Csv)) || has_table_header(text);
    let notation = if tabular { None } else { Notation::of(text) };
    match notation {
        Some(notation) => typed::read(text, notation, graph)?,
        None => read_rows(Table::sample(text, Dialect::of(text), graph)?, hint, graph)?,
    }
    if graph.listed() == 0 && chosen.is_none() && graph.count() == 0 && !graph.expects_symmetry {
        graph.format = None;
        graph.leave();
        refuse!("no edges were found: a line should hold two vertices, as in \"a b\" or \"a,b\"");
    }
    check_snap_count(text, graph);
    Ok(())
}

fn has_table_header(text: &str) -> bool {
    scan::content(scan::opening(text)).take(heading::TALLEST).any(|line| {
        let cells = line.split([',', ';', '\t']).map(Cow::Borrowed).collect();
        let header = Row { cells, ..Row::default() };
        columns::named(&header).is_some_and(|(source, _)| header.cell(source).len() > 3)
    })
}

fn read_rows(mut table: Table, hint: Option<Format>, graph: &mut Builder) -> Result {
    let chosen = graph.format;
    if let Some(first) = table.sample.first().filter(|row| columns::lists_vertices(row)) {
        graph.reach(first.line);
        refuse!("this is a table of vertices: open the table of edges instead");
    }
    if matches!(chosen, None | Some(Format::Matrix)) {
        match matrix::find(&table, chosen.is_some()) {
            Some(shape) => return matrix::read(&table, &shape, graph),
            None if chosen.is_some() => refuse!("no rows of numbers were found"),
            None => {}
        }
    }
    let resembles_matrix = chosen.is_none() && matrix::resembles(&table);
    let heading = heading::take(&mut table, graph)?;
    if resembles_matrix && heading.ends.is_none() {
        refuse!(
            "this looks like an adjacency matrix with rows or columns that do not belong: keep \
             only the square, with any names above it and to its left"
        );
    }
    // One odd name among many is only a name.
    let mut programs = table.sample.iter().filter(|row| pasted::is_program(row));
    if chosen.is_none()
        && (programs.clone().count() * 3 >= table.sample.len()
            || programs.clone().any(|row| notation::vertex_set(row.line.trim_ascii()).is_some()))
        && let Some(row) = programs.next()
    {
        graph.reach(row.line);
        refuse!(
            "this looks like a program: keep only its list of edges, or choose the format edgelist"
        );
    }
    let is_list = match chosen {
        Some(format) => format == Format::AdjacencyList,
        None => heading.allows_lists() && lists::recognises(&table, hint, graph)?,
    };
    if is_list {
        return lists::read(&table, graph);
    }
    let delimited = table.dialect.separator.is_some();
    graph.format = chosen.or(Some(if delimited { Format::Csv } else { Format::EdgeList }));
    edges::read(&table, &heading, chosen.is_some(), graph)
}

/// SNAP's files count their edges in a comment. People sample them, so a shortfall is no error.
fn check_snap_count(text: &str, graph: &mut Builder) {
    let mut comments = scan::lines(text).take(10).filter(|line| line.starts_with("# Nodes:"));
    let promised = comments.find_map(|line| scan::digits(line.split_once("Edges: ")?.1));
    if let Some(promised) = promised.filter(|&promised| promised > graph.listed() as u64) {
        let listed = graph.listed();
        graph.note(&format!("a comment says {promised} edges, but {listed} are listed: cut off?"));
    }
}
