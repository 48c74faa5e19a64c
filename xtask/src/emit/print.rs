//! Tokens to text, laid out as a person would.

use proc_macro2::{Ident, Span, TokenStream};

use super::package;

/// Keywords that can be written as raw identifiers. `lower` avoids the few that cannot.
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.binary_search(&name).is_ok()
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
    package::header(".rs") + &sections.join("\n")
}

/// Items with no blank lines between them, as for imports.
pub fn compact(tokens: TokenStream) -> syn::Result<String> {
    Ok(prettyplease::unparse(&syn::parse2(tokens)?))
}

/// Items with a blank line after each, and after each method.
pub fn items(tokens: TokenStream) -> syn::Result<String> {
    let printed = compact(tokens)?;
    let mut text = String::with_capacity(printed.len() + printed.len() / 16);
    let mut previous = "";
    // Comments and literals each stay on their own line, so indentation shows the structure.
    for line in printed.lines() {
        let ends_item = !previous.starts_with([' ', '/', '#']) && previous.ends_with(['}', ';']);
        let starts_method = ["    ///", "    fn ", "    #["]
            .iter()
            .any(|start| line.starts_with(start));
        if ends_item
            || (starts_method
                && (previous == "    }"
                    || previous.ends_with(';') && !previous.starts_with("    ///")))
        {
            text.push('\n');
        }
        text.push_str(line);
        text.push('\n');
        previous = line;
    }
    Ok(text)
}
