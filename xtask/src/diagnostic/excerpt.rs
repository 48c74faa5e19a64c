//! The source line under a message.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::Position;

/// How many characters are kept on each side of the place. A minified file is one line.
const REACH: usize = 70;
const ELLIPSIS: &str = "...";

/// Part of one line of a file, with a stretch of it marked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    line: usize,
    text: String,
    marked: Range<usize>,
}

impl Excerpt {
    /// What surrounds the byte `offset` of `text`, which is on `line` of its file.
    pub fn around(text: &str, offset: usize, line: usize) -> Option<Self> {
        let (before, after) = text.split_at_checked(offset)?;
        let kept = |characters: &mut dyn Iterator<Item = char>| {
            let mut line = characters.take_while(|c| !matches!(c, '\n' | '\r'));
            let length: usize = line.by_ref().take(REACH).map(char::len_utf8).sum();
            (length, line.next().map_or("", |_| ELLIPSIS))
        };
        let (back, opening) = kept(&mut before.chars().rev());
        let (forward, closing) = kept(&mut after.chars());
        let (before, after) = (&before[offset - back..], &after[..forward]);
        let start = opening.len() + before.len();
        Some(Self {
            line,
            text: [opening, before, after, closing].concat(),
            marked: start..start + member_length(after),
        })
    }

    /// What surrounds `position` in the whole text of a file.
    pub fn at(text: &str, position: Position) -> Option<Self> {
        let line = text.split('\n').nth(position.line.checked_sub(1)?)?;
        let column = line.char_indices().nth(position.column.checked_sub(1)?);
        let offset = column.map_or(line.len(), |(offset, _)| offset);
        Self::around(line, offset, position.line).filter(|found| !found.text.trim().is_empty())
    }
}

/// The length of the scalar that starts `text`, with the scalar that it is the key of, if any.
fn member_length(text: &str) -> usize {
    let key = scalar_length(text);
    let value = text[key..].strip_prefix(':').map(str::trim_start);
    match value.map(|value| (value, scalar_length(value))) {
        Some((value, length @ 1..)) => text.len() - value.len() + length,
        _ => key,
    }
}

fn scalar_length(text: &str) -> usize {
    let end = match text.chars().next() {
        None | Some('{' | '[' | '|' | '>' | '#') => Some(0),
        Some(quote @ ('"' | '\'')) => {
            let mut is_escaped = false;
            let closing = text[1..].find(|c| {
                let closes = c == quote && !is_escaped;
                is_escaped = c == '\\' && quote == '"' && !is_escaped;
                closes
            });
            closing.map(|index| index + 2)
        }
        Some(_) => {
            let mut open = 0_usize;
            let mut characters = text.char_indices();
            let end = characters.find(|&(index, c)| {
                let rest = &text[index + c.len_utf8()..];
                match c {
                    '{' | '[' => open += 1,
                    '}' | ']' if open > 0 => open -= 1,
                    '}' | ']' | ',' => return open == 0,
                    ':' => return rest.is_empty() || rest.starts_with(' '),
                    ' ' => return rest.starts_with('#'),
                    _ => {}
                }
                false
            });
            end.map(|(index, _)| index)
        }
    };
    text[..end.unwrap_or(text.len())].trim_end().len()
}

/// Each line starts with a line break.
impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let snippet = Snippet::source(&self.text)
            .line_start(self.line)
            .annotation(AnnotationKind::Primary.span(self.marked.clone()));
        // The line is cut already, and a wide character takes two columns.
        let renderer = Renderer::plain().term_width(REACH * 10);
        let rendered = renderer.render(&[Group::with_level(Level::ERROR).element(snippet)]);
        // The margin lines up with the arrow above it.
        let indent = if self.line < 10 { " " } else { "" };
        let mut lines = rendered.lines();
        lines.try_for_each(|line| write!(f, "\n{indent}{line}"))
    }
}
