//! Values as Markdown. Whatever comes from a spec goes through [`code`].

use std::fmt::Display;

/// A code span that shows `text` on one line, whatever it holds.
pub fn code(text: impl Display) -> String {
    let mut shown = String::new();
    for character in text.to_string().chars() {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            // Escapes line breaks, and the invisible characters that could disguise a change.
            _ => shown.extend(character.escape_debug()),
        }
    }
    if shown.is_empty() || shown.trim() != shown {
        shown = format!("\"{shown}\"");
    }
    let longest_run = shown.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run + 1);
    let padding = if longest_run > 0 { " " } else { "" };
    format!("{fence}{padding}{shown}{padding}{fence}")
}

/// A code span for each item, or "none".
pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let spans: Vec<_> = items.into_iter().map(code).collect();
    if spans.is_empty() {
        "none".to_owned()
    } else {
        spans.join(", ")
    }
}

/// A [`list`] whose order means nothing.
pub fn set(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.sort();
    list(items)
}

/// A [`set`] of keys with their values.
pub fn settings(entries: &[(String, String)]) -> String {
    set(entries.iter().map(|(key, value)| format!("{key}={value}")))
}

#[cfg(test)]
mod tests {
    use pulldown_cmark::{Event, Parser};

    use super::code;

    #[test]
    fn any_text_is_one_code_span() {
        for (text, shown) in [
            ("plain", "plain"),
            ("", "\"\""),
            (" a ", "\" a \""),
            ("`", "`"),
            ("a``b` <img src=x> [c](d) @e", "a``b` <img src=x> [c](d) @e"),
            ("a\n\n# b\r", "a\\n\\n# b\\r"),
            ("a\u{202e}b", "a\\u{202e}b"),
            ("ends\\", "ends\\"),
        ] {
            let markdown = code(text);
            let events: Vec<_> = Parser::new(&markdown).collect();
            assert_eq!(events[1..events.len() - 1], [Event::Code(shown.into())]);
        }
    }
}
