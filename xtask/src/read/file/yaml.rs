//! The only user of serde_yaml, which is archived. [`Tree`] makes up for its gaps: merge keys, and
//! integers past 64 bits.

use super::{Fault, Tree};
use crate::diagnostic::Position;
use crate::read::limits;

/// Far more brackets than the prose of any document leaves open.
const OPEN_BRACKETS: usize = 5_000;

pub fn parse(text: &str) -> Result<Tree, Fault> {
    // serde_yaml scans the whole text before it checks depth, in time quadratic in that depth.
    if leaves_many_brackets_open(text) {
        return Err(Fault::new(limits::too_deep()));
    }
    let error = match only_document(text) {
        Ok(tree) => return Ok(tree),
        Err(error) => error,
    };
    // Text that went through the wrong encoding has these in its prose, and YAML forbids them. Their
    // replacement is as long, so positions hold.
    let is_control = |c: char| matches!(c, '\u{80}'..='\u{9F}');
    if !error.message.contains("control characters") || !text.contains(is_control) {
        return Err(error);
    }
    let mut tree = only_document(&text.replace(is_control, "\u{A0}"))?;
    let line = text
        .lines()
        .take_while(|line| !line.contains(is_control))
        .count()
        + 1;
    let message = format!(
        "YAML forbids control characters, the first of which is on line {line}; reading each as a space"
    );
    tree.warnings.push((Vec::new(), message));
    Ok(tree)
}

fn only_document(text: &str) -> Result<Tree, Fault> {
    let mut found: Option<Tree> = None;
    for document in serde_yaml::Deserializer::from_str(text) {
        let tree = Tree::build(document, text, true).map_err(fault)?;
        match &found {
            Some(_) if tree.value.is_null() => {}
            Some(first) if !first.value.is_null() => {
                return Err(Fault::new(
                    "the file holds several YAML documents, parted by `---`: keep one",
                ));
            }
            _ => found = Some(tree),
        }
    }
    Ok(found.unwrap_or_default())
}

fn leaves_many_brackets_open(text: &str) -> bool {
    let mut open = 0_usize;
    text.bytes().any(|byte| {
        match byte {
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            _ => {}
        }
        open > OPEN_BRACKETS
    })
}

fn fault(error: serde_yaml::Error) -> Fault {
    let position = error.location().map(|at| Position {
        line: at.line(),
        column: at.column(),
    });
    let mut cause = error.to_string();
    if let Some(Position { line, column }) = position {
        cause = cause.replacen(&format!(" at line {line} column {column}"), "", 1);
    }
    let expanded = limits::too_expanded("YAML aliases");
    let message = if cause.contains(&limits::too_deep()) {
        limits::too_deep()
    } else if cause.contains(&expanded) {
        expanded
    } else if cause.starts_with("repetition limit") {
        "YAML aliases are expanded more than 100 times for each value in the file, which is the limit".to_owned()
    } else {
        format!("invalid YAML: {cause}")
    };
    Fault { message, position }
}
