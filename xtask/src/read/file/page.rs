//! Finding the document in a Markdown docs page.

use super::{Fault, Role, Tree, is_document, parse};
use crate::diagnostic::Position;

/// The text of a document, and where it stands in its file.
#[derive(Debug)]
pub struct Block {
    pub text: String,
    lines_before: usize,
    indent: usize,
}

impl Block {
    pub fn whole(text: String) -> Self {
        Self {
            text,
            lines_before: 0,
            indent: 0,
        }
    }

    pub fn in_page(&self, Position { line, column }: Position) -> Position {
        Position {
            line: line + self.lines_before,
            column: column + self.indent,
        }
    }
}

/// The one fenced block that is an OpenAPI document.
pub fn document(page: &str) -> Result<Option<(Block, Tree)>, Fault> {
    let mut found: Option<(Block, Tree)> = None;
    let mut broken = None;
    for block in blocks(page) {
        if !block.text.contains("openapi") && !block.text.contains("swagger") {
            continue;
        }
        match (parse(&block.text), &found) {
            (Ok(tree), _) if !is_document(&tree.value, Role::Spec) => {}
            (Ok(tree), None) => found = Some((block, tree)),
            (Ok(tree), Some((_, first))) if tree.value == first.value => {}
            (Ok(tree), Some((_, first))) if !has_content(&first.value) => {
                found = Some((block, tree));
            }
            (Ok(tree), Some(_)) if !has_content(&tree.value) => {}
            (Ok(_), Some((first, _))) => {
                let line = first.lines_before + 1;
                return Err(Fault {
                    message: format!(
                        "the page holds a second OpenAPI document, after the one at line {line}: save the one you want in a file of its own"
                    ),
                    position: Some(block.in_page(Position { line: 1, column: 1 })),
                });
            }
            (Err(fault), _) if names_version(&block.text) => {
                let position = fault.position.map(|position| block.in_page(position));
                broken.get_or_insert(Fault { position, ..fault });
            }
            (Err(_), _) => {}
        }
    }
    match (found, broken) {
        (Some(found), _) if has_content(&found.1.value) => Ok(Some(found)),
        (_, Some(fault)) => Err(fault),
        (found, None) => Ok(found),
    }
}

/// Tells a document from a snippet that only shows its first lines.
fn has_content(document: &serde_json::Value) -> bool {
    let sections = ["paths", "webhooks", "components", "definitions"];
    sections.iter().any(|key| document.get(key).is_some())
}

fn names_version(text: &str) -> bool {
    ["openapi", "swagger"].iter().any(|key| {
        let starts_with_key = |line: &str| {
            line.strip_prefix(key)
                .is_some_and(|rest| rest.starts_with(':'))
        };
        text.contains(&format!("\"{key}\"")) || text.lines().any(starts_with_key)
    })
}

/// Whether the text is a spec itself, so that any fence in it belongs to a description.
pub fn starts_as_document(text: &str) -> bool {
    let is_json = (text.trim_start().strip_prefix('{'))
        .is_some_and(|rest| rest.trim_start().starts_with('"'));
    // A page's front matter may have an `openapi` key too, but not one that holds a version.
    let is_version = |line: &str| {
        [("openapi:", "3."), ("swagger:", "2.")]
            .iter()
            .any(|(key, major)| {
                let value = line.strip_prefix(key).unwrap_or_default();
                value
                    .trim_start_matches([' ', '"', '\''])
                    .starts_with(major)
            })
    };
    let mut before_fences = text.lines().take_while(|line| fence(line).is_none());
    is_json || before_fences.any(is_version)
}

/// No JSON or YAML mapping has such a line.
pub fn has_fence_at_margin(text: &str) -> bool {
    text.lines().any(|line| fence(line).is_some())
}

/// The run of backticks or tildes that starts `line`, and the rest of the line.
fn fence(line: &str) -> Option<(&str, &str)> {
    let mark = line.chars().next().filter(|c| matches!(c, '`' | '~'))?;
    let (run, info) = line.split_at(line.len() - line.trim_start_matches(mark).len());
    (run.len() >= 3 && !(mark == '`' && info.contains('`'))).then_some((run, info))
}

/// Docs pages are often MDX, whose fences stand indented inside tags, where a CommonMark parser
/// would see HTML. A fence closes only at its own indent or less, as deeper ones belong to a
/// description in the document.
fn blocks(page: &str) -> Vec<Block> {
    let indent_of = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let mut blocks = Vec::new();
    let mut lines = page.lines().enumerate();
    while let Some((index, line)) = lines.next() {
        let indent = indent_of(line);
        let Some((opening, _)) = fence(&line[indent..]) else {
            continue;
        };
        let mut text = String::new();
        for (_, line) in lines.by_ref() {
            let own_indent = indent_of(line);
            let closes =
                |(run, info): (&str, &str)| run.starts_with(opening) && info.trim().is_empty();
            if own_indent <= indent + 1 && fence(&line[own_indent..]).is_some_and(closes) {
                break;
            }
            text.push_str(&line[own_indent.min(indent)..]);
            text.push('\n');
        }
        blocks.push(Block {
            text,
            lines_before: index + 1,
            indent,
        });
    }
    blocks
}
