//! Tokens to text, laid out as a person would.

use std::cell::RefCell;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::docs::Docs;

/// Keywords that can be written as raw identifiers. `lower` avoids the few that cannot.
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

pub fn is_keyword(name: &str) -> bool {
    name.len() <= 8 && name.starts_with(char::is_lowercase) && KEYWORDS.contains(&name)
}

pub fn ident(name: &str) -> Ident {
    if is_keyword(name) {
        Ident::new_raw(name, Span::call_site())
    } else {
        Ident::new(name, Span::call_site())
    }
}

/// A whole file, from sections that are already printed.
pub fn file(sections: &[&str]) -> String {
    let sections: Vec<_> = sections
        .iter()
        .copied()
        .filter(|section| !section.is_empty())
        .collect();
    sections.join("\n")
}

/// Items with no blank lines between them, as for imports.
pub fn compact(tokens: TokenStream) -> syn::Result<String> {
    Ok(prettyplease::unparse(&syn::parse2(tokens)?))
}

/// Prints items, with their doc comments and with a blank line after each item and method.
///
/// Doc comments are a fifth of the output and need no parsing, so they go around syn: the tokens
/// hold only a numbered attribute, which the comment replaces once the item is printed.
#[derive(Default)]
pub struct Printer {
    comments: RefCell<Vec<Docs>>,
}

const PLACEHOLDER: &str = "#[__docs";

impl Printer {
    /// The attribute that stands for `docs` until the next [`items`](Self::items).
    pub fn placeholder(&self, docs: Docs) -> TokenStream {
        let mut comments = self.comments.borrow_mut();
        let name = format_ident!("__docs{}", comments.len());
        comments.push(docs);
        quote!(#[#name])
    }

    pub fn items(&self, tokens: TokenStream) -> syn::Result<String> {
        let (printed, comments) = (compact(tokens)?, self.comments.take());
        let mut text = String::with_capacity(printed.len() * 2);
        let mut previous = "";
        // Literals stay on one line, so indentation shows the structure.
        for line in printed.lines() {
            let (indent, code) = line.split_at(line.len() - line.trim_ascii_start().len());
            let follows_item = !previous.starts_with([' ', '/']) && previous.ends_with(['}', ';']);
            let follows_member = previous == "    }" || previous.ends_with(';');
            let starts_method =
                indent.len() == 4 && (code.starts_with(['#', '/']) || code.starts_with("fn "));
            if follows_item || (starts_method && follows_member) {
                text.push('\n');
            }
            let number = code
                .strip_prefix(PLACEHOLDER)
                .and_then(|rest| rest.strip_suffix(']'));
            match number.and_then(|number| comments.get(number.parse::<usize>().ok()?)) {
                Some(docs) => docs.write(&mut text, indent, "///"),
                None => text.extend([line, "\n"]),
            }
            previous = line;
        }
        Ok(text)
    }
}
