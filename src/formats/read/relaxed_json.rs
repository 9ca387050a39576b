//! JSON as Python prints it and as JavaScript programmers write it.

use std::borrow::Cow;

use serde_json::value::RawValue;

use super::dot_tokens::skip_space;

/// Splits `edges = […]` or `G = nx.Graph([…])` into the code and what it is given.
pub(super) fn split_code(text: &str) -> (&str, &str) {
    let start = skip_space(text);
    let is_code = |c: char| c.is_ascii_alphanumeric() || " _.=(".contains(c);
    let value = start.trim_start_matches(is_code);
    let code = &text[..text.len() - value.len()];
    let is_given = code.trim_end().ends_with(['=', '(']) && value.starts_with(['[', '{']);
    match is_given && start.starts_with(|c: char| c.is_ascii_alphabetic()) {
        true => (code, value),
        false => ("", text),
    }
}

/// What follows the ends of `calls` calls, past any further arguments such as `dtype=int`.
fn after_calls(text: &str, mut calls: usize) -> &str {
    let mut chars = text.chars();
    while calls > 0 {
        match chars.next() {
            Some('(') => calls += 1,
            Some(')') => calls -= 1,
            // Further data must not be dropped unseen.
            Some('[' | '{') => return text,
            Some(_) => {}
            None => break,
        }
    }
    chars.as_str()
}

/// Turns comments, trailing commas, single quotes, tuples, sets and bare words such as `NaN` into
/// JSON, keeping every line where it is. Valid JSON is left alone.
pub(in crate::formats) fn mend(text: Cow<'_, str>) -> Cow<'_, str> {
    if serde_json::from_str::<&RawValue>(&text).is_ok() {
        return text;
    }
    let mut json = String::with_capacity(text.len());
    let (code, mut rest) = split_code(&text);
    json.extend(code.matches('\n'));
    let mut calls = code.rsplit('\n').next().unwrap_or_default().matches('(').count();
    let mut depth = 0_usize;
    // The depth and place of the latest brace, while no colon has shown that it starts an object.
    let mut set: Option<(usize, usize)> = None;
    loop {
        let start = skip_space(rest);
        let skipped = &rest[..rest.len() - start.len()];
        json.extend(skipped.chars().map(|c| if c == '\n' { c } else { ' ' }));
        let Some(first) = start.chars().next() else { return json.into() };
        rest = &start[first.len_utf8()..];
        match first {
            '"' | '\'' => rest = copy_string(first, rest, &mut json),
            ',' if skip_space(rest).starts_with([']', '}', ')']) => json.push(' '),
            ';' if skip_space(rest).is_empty() => {}
            '{' => {
                depth += 1;
                set = (!skip_space(rest).starts_with('}')).then_some((depth, json.len()));
                json.push('{');
            }
            '(' | '[' => {
                depth += 1;
                json.push('[');
            }
            ')' | ']' | '}' => {
                let ended = set.take_if(|&mut (inside, _)| inside == depth && first == '}');
                if let Some((_, start)) = ended {
                    json.replace_range(start..=start, "[");
                }
                json.push(if first == '}' && ended.is_none() { '}' } else { ']' });
                depth = depth.saturating_sub(1);
                if depth == 0 {
                    rest = after_calls(rest, std::mem::take(&mut calls));
                }
            }
            ':' => {
                set = None;
                json.push(':');
            }
            ',' => json.push(','),
            _ => {
                let ends = |c: char| c.is_ascii_whitespace() || "[]{}(),:\"".contains(c);
                rest = &rest[rest.find(ends).unwrap_or(rest.len())..];
                let word = &start[..start.len() - rest.len()];
                let is_key = skip_space(rest).starts_with(':');
                match word {
                    "True" | "False" if !is_key => json += &word.to_ascii_lowercase(),
                    "set" if rest.starts_with("()") => {}
                    "None" if !is_key => json += "null",
                    _ if !is_key && serde_json::from_str::<&RawValue>(word).is_ok() => json += word,
                    _ => json.extend(["\"", word, "\""]),
                }
            }
        }
    }
}

/// Copies a string whose opening `quote` is just before `text`, and returns what follows it.
fn copy_string<'a>(quote: char, text: &'a str, json: &mut String) -> &'a str {
    json.push('"');
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        match c {
            _ if c == quote => {
                json.push('"');
                break;
            }
            '"' => *json += "\\\"",
            '\\' => match chars.next() {
                Some('\'') => json.push('\''),
                escaped => json.extend([c].into_iter().chain(escaped)),
            },
            _ => json.push(c),
        }
    }
    chars.as_str()
}
