//! graph6 and sparse6, which pack six bits into each printable character.

use crate::Vertex;
use crate::formats::error::{Result, refuse};
use crate::formats::{Builder, Format, scan};

/// The character that stands for six zero bits.
pub(in crate::formats) const ZERO: u8 = b'?';

fn is_packed(byte: u8) -> bool {
    (ZERO..=b'~').contains(&byte)
}

fn without_header(line: &str) -> &str {
    line.strip_prefix(">>graph6<<").or(line.strip_prefix(">>sparse6<<")).unwrap_or(line)
}

fn graphs(text: &str) -> impl Iterator<Item = &str> {
    scan::content(text).map(without_header).filter(|line| !line.is_empty())
}

pub(in crate::formats) fn recognise(text: &str, hint: Option<Format>) -> Option<Format> {
    let first = graphs(text).next()?;
    let format = if first.starts_with(':') { Format::Sparse6 } else { Format::Graph6 };
    let well_formed = |line: &str| match line.strip_prefix(':') {
        Some(packed) => packed.bytes().all(is_packed),
        None => {
            line.bytes().all(is_packed)
                && size(line.as_bytes()).is_some_and(|(n, rest)| {
                    triangle(n) == rest.len() as u128 && is_padded(n, rest)
                })
        }
    };
    let headed = ["graph6", "sparse6"].map(|name| format!(">>{name}<<"));
    let expected = matches!(hint, Some(Format::Graph6 | Format::Sparse6)) && !first.contains(' ');
    (expected
        || headed.iter().any(|header| text.trim_start().starts_with(header))
        || graphs(text).take(10).all(well_formed))
    .then_some(format)
}

/// The number of vertices, in one, four or eight characters, and what follows it.
fn size(packed: &[u8]) -> Option<(u64, &[u8])> {
    let (size, rest) = match packed {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6)?,
        [b'~', rest @ ..] => rest.split_at_checked(3)?,
        _ => packed.split_at_checked(1)?,
    };
    Some((size.iter().fold(0, |size, byte| size << 6 | u64::from(byte - ZERO)), rest))
}

/// The characters that hold a bit for every pair of vertices.
fn triangle(vertices: u64) -> u128 {
    (u128::from(vertices) * u128::from(vertices.saturating_sub(1)) / 2).div_ceil(6)
}

/// Whether the bits after the last pair are zeros, as they seldom are in a word such as `AB`.
fn is_padded(vertices: u64, packed: &[u8]) -> bool {
    let spare = 6 * packed.len() as u64 - vertices * vertices.saturating_sub(1) / 2;
    packed.last().is_none_or(|last| u64::from((last - ZERO).trailing_zeros()) >= spare)
}

pub(super) fn read(text: &str, graph: &mut Builder) -> Result {
    let mut graphs = graphs(text);
    let line = graphs.next().unwrap_or_default();
    graph.reach(line);
    let sparse = line.strip_prefix(':');
    graph.format = Some(if sparse.is_some() { Format::Sparse6 } else { Format::Graph6 });
    let packed = sparse.unwrap_or(line).as_bytes();
    if let Some(index) = packed.iter().position(|&byte| !is_packed(byte)) {
        refuse!("character {} is not between ? and ~", line.len() - packed.len() + index + 1);
    }
    let Some((count, packed)) = size(packed) else {
        refuse!("the file is cut off inside the number of vertices");
    };
    graph.set_count(&count.to_string())?;
    let bits =
        &mut packed.iter().flat_map(|byte| (0..6).rev().map(move |i| (byte - ZERO) >> i & 1));
    if sparse.is_some() {
        read_sparse(count as Vertex, bits, graph)?;
    } else {
        let (needed, found) = (triangle(count) as u64, packed.len() as u64);
        if found != needed {
            let fault = if found < needed { "cut off" } else { "too long" };
            refuse!("the line is {fault}: {count} vertices need {needed} characters, not {found}");
        }
        let pairs = (0..count as Vertex).flat_map(|b| (0..b).map(move |a| (a, b)));
        for ((a, b), _) in pairs.zip(bits).filter(|&(_, bit)| bit == 1) {
            graph.edge(a, b)?;
        }
    }
    if graphs.next().is_some() {
        graph.note_further_graphs();
    }
    graph.note("the format names no vertices, so they are numbered from 1");
    Ok(())
}

/// Each step is one bit, which moves on to the next vertex, and then a vertex: a later one to
/// jump to, or an earlier one to join. Whatever is incomplete or out of range is padding.
fn read_sparse(count: Vertex, bits: &mut dyn Iterator<Item = u8>, graph: &mut Builder) -> Result {
    let width = Vertex::BITS - count.saturating_sub(1).leading_zeros();
    let mut current = 0;
    while let Some(advance) = bits.next() {
        current += Vertex::from(advance);
        let other =
            (0..width).try_fold(0, |value, _| Some(value << 1 | Vertex::from(bits.next()?)));
        match other {
            Some(other) if other > current && other < count => current = other,
            Some(other) if other <= current && current < count => graph.edge(other, current)?,
            _ => break,
        }
    }
    // Padding is ones, of which some writers add more than they need.
    if bits.skip(5).any(|bit| bit == 0) {
        refuse!("the line goes on after its last vertex, {count}");
    }
    Ok(())
}
