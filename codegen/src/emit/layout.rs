//! Turns tokens into text: `prettyplease`, then what it cannot do.

use anyhow::Result;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

const WIDTH: usize = 112;

/// A `//` comment, or a blank line if the text is empty. `quote!` drops both, so they travel as markers.
pub fn comment(text: &str) -> TokenStream {
    let text = Literal::string(text);
    quote! { #[note = #text] marker!(); }
}

/// The lines of `text`, wrapped to leave room for a comment's prefix.
pub fn wrap(text: &str) -> Vec<String> {
    textwrap::wrap(text, WIDTH - 8).into_iter().map(String::from).collect()
}

pub fn print(tokens: TokenStream) -> Result<String> {
    let text = prettyplease::unparse(&syn::parse2(tokens)?);
    let mut source = text.lines().filter(|line| line.trim() != "marker!();");
    let mut lines: Vec<String> = Vec::new();
    while let Some(line) = source.next() {
        let (indent, rest) = line.split_at(line.len() - line.trim_start().len());
        if let Some(literal) = rest.strip_prefix("#[note = ").and_then(|rest| rest.strip_suffix(']')) {
            let text = wrap(&syn::parse_str::<syn::LitStr>(literal)?.value());
            lines.extend(
                text.iter().map(|line| if line.is_empty() { String::new() } else { format!("{indent}// {line}") }),
            );
        } else if rest.starts_with("let ") || rest.starts_with("coefficients!") {
            let mut statement = rest.to_owned();
            while !statement.ends_with(';') {
                statement = join(&statement, source.next().unwrap_or(";").trim());
            }
            lines.extend(break_statement(indent, &statement.replace(" : ", ": ")));
        } else if rest.ends_with('{') && !indent.is_empty() {
            let mut literal = rest.to_owned();
            while !literal.contains('}') {
                literal = join(&literal, source.next().unwrap_or("}").trim());
            }
            lines.extend(break_statement(indent, &literal));
        } else {
            lines.push(line.to_owned());
        }
    }
    Ok(lines.join("\n") + "\n")
}

/// Undoes a line break.
fn join(before: &str, after: &str) -> String {
    if after.starts_with([')', ']', '}']) {
        format!("{}{}{after}", before.trim_end_matches(','), if after.starts_with('}') { " " } else { "" })
    } else {
        format!("{before}{}{after}", if before.ends_with(['(', '[']) || after.starts_with('.') { "" } else { " " })
    }
}

/// `prettyplease` gives each item of a long list a line. Here a list is filled like prose instead,
/// and the two sides of a dot product stand one above the other.
fn break_statement(indent: &str, statement: &str) -> Vec<String> {
    let fill = |text: &str, hanging: &str| {
        let (first, others) = (format!("{indent}    "), format!("{indent}    {hanging}"));
        let options =
            textwrap::Options::new(WIDTH).initial_indent(&first).subsequent_indent(&others).break_words(false);
        // A field stays on one line with its value.
        textwrap::wrap(&text.replace(": ", ":~"), options)
            .iter()
            .map(|line| line.replace(":~", ": "))
            .collect::<Vec<_>>()
    };
    let between = |open: &str, close: &str| {
        let (start, end) = (statement.find(open)? + open.len(), statement.rfind(close)?);
        Some((&statement[..start], statement[start..end].trim(), &statement[end..]))
    };
    let (head, middle, tail) = if indent.len() + statement.len() <= WIDTH {
        return vec![format!("{indent}{statement}")];
    } else if let Some((head, guard)) = statement.split_once(".ok_or(") {
        return vec![format!("{indent}{head}"), format!("{indent}    .ok_or({guard}")];
    } else if let Some((head, sides, tail)) = between("k.dot(", "])") {
        let rows = format!("{sides}],").replace("], [", "],\n[");
        (head, rows.lines().flat_map(|row| fill(row, " ")).collect(), &tail[1..])
    } else if let Some((head, list, tail)) = between("{", "}") {
        (head, fill(&format!("{list},").replace("..,", ".."), ""), tail)
    } else if let Some((head, inner, tail)) = between("(", ")") {
        (head, fill(inner, ""), tail)
    } else {
        return vec![format!("{indent}{statement}")];
    };
    [vec![format!("{indent}{head}")], middle, vec![format!("{indent}{tail}")]].concat()
}
