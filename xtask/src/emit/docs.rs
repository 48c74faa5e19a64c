//! A spec's text as rustdoc. It is parsed and written anew, so that nothing in it can become a
//! doctest, a link to an item, or HTML.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

const WIDTH: usize = 92;

/// HTML that documents use for layout. Any other `<word>` is a placeholder, and stays as text.
const BLOCK_TAGS: [&str; 16] = [
    "blockquote",
    "br",
    "details",
    "div",
    "h1",
    "h2",
    "h3",
    "h4",
    "hr",
    "ol",
    "p",
    "pre",
    "summary",
    "table",
    "tr",
    "ul",
];
const INLINE_TAGS: [&str; 16] = [
    "a", "b", "code", "em", "font", "i", "img", "small", "span", "strong", "sup", "tbody", "td",
    "th", "thead", "u",
];

/// The lines of one doc comment.
#[derive(Default)]
pub struct Docs {
    lines: Vec<String>,
    /// The paragraph or list item being written, as words.
    words: Vec<String>,
    is_mid_word: bool,
    is_item: bool,
    follows_item: bool,
}

impl Docs {
    /// The spec's text, or our own words if it has none.
    pub fn or_else(text: Option<&str>, fallback: impl FnOnce() -> String) -> Self {
        let docs = Self::default().spec(text);
        if docs.lines.is_empty() {
            docs.own(&fallback())
        } else {
            docs
        }
    }

    /// Adds a paragraph of our own Markdown. Text from a spec must go into it through [`code`].
    pub fn own(mut self, markdown: &str) -> Self {
        let mut is_code = false;
        let ends_word = |c| {
            is_code ^= c == '`';
            c == ' ' && !is_code
        };
        self.words = markdown.split(ends_word).map(str::to_owned).collect();
        self.end_block();
        self
    }

    pub fn spec(mut self, text: Option<&str>) -> Self {
        let text = printable(text.unwrap_or_default());
        if text
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b" .,;:'()/?%-".contains(&byte))
        {
            self.text(&text);
        } else {
            self.markdown(&text);
        }
        self.end_block();
        self
    }

    /// Adds a spec's text about `name`, if there is any.
    pub fn labelled(mut self, name: &str, text: Option<&str>) -> Self {
        if text.is_some() {
            self.words.push(format!("{}:", code(name)));
        }
        self.spec(text)
    }

    pub fn heading(mut self, title: &str) -> Self {
        self.separate(false);
        self.lines.push(format!("# {title}"));
        self
    }

    /// Adds Rust of our own, which rustdoc compiles and does not run.
    pub fn example(mut self, lines: Vec<String>) -> Self {
        self.separate(false);
        self.lines.push("```no_run".to_owned());
        self.lines.extend(lines);
        self.lines.push("```".to_owned());
        self
    }

    /// One line of our own Markdown, as it is.
    pub fn line(markdown: impl Into<String>) -> Self {
        Self {
            lines: vec![markdown.into()],
            ..Self::default()
        }
    }

    /// Writes the comment. No line holds a line break, so nothing can leave it.
    pub fn write(&self, text: &mut String, indent: &str, slashes: &str) {
        for line in &self.lines {
            text.extend([
                indent,
                slashes,
                if line.is_empty() { "" } else { " " },
                line,
                "\n",
            ]);
        }
    }

    /// The comment at the top of a module.
    pub fn inner(&self) -> String {
        let mut text = String::new();
        self.write(&mut text, "", "//!");
        text
    }

    fn markdown(&mut self, text: &str) {
        let mut code_block = None::<String>;
        let mut link = None;
        for event in Parser::new_ext(text, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::CodeBlock(_)) => code_block = Some(String::new()),
                Event::End(TagEnd::CodeBlock) => {
                    self.code_block(&code_block.take().unwrap_or_default())
                }
                Event::Text(text) => match &mut code_block {
                    Some(block) => block.push_str(&text),
                    None => self.text(&text),
                },
                Event::Code(text) => self.glue(&code(&text)),
                Event::Html(html) | Event::InlineHtml(html) => self.html(&html),
                Event::SoftBreak | Event::HardBreak => self.is_mid_word = false,
                Event::Start(Tag::Item | Tag::TableHead | Tag::TableRow) => self.start_item(),
                Event::Start(Tag::TableCell) if !self.words.is_empty() => self.text(" - "),
                Event::Start(Tag::Link { dest_url, .. }) => {
                    link = Some((dest_url, self.words.len()))
                }
                Event::End(TagEnd::Link) => {
                    let is_shown = |url: &str, from| {
                        self.words
                            .iter()
                            .skip(from)
                            .any(|word: &String| word.contains(url))
                    };
                    if let Some((url, _)) = link.take().filter(|(url, from)| {
                        url.starts_with("http") && !is_shown(url, from.saturating_sub(1))
                    }) {
                        self.text(&format!(" ({url})"));
                    }
                }
                Event::End(
                    TagEnd::Paragraph
                    | TagEnd::Heading(_)
                    | TagEnd::Item
                    | TagEnd::Table
                    | TagEnd::HtmlBlock,
                ) => {
                    self.end_block();
                }
                _ => {}
            }
        }
    }

    fn html(&mut self, mut html: &str) {
        while let Some((before, tag, after)) = html.split_once('<').and_then(|(before, rest)| {
            let (tag, after) = rest.split_once('>')?;
            Some((before, tag, after))
        }) {
            self.text(before);
            let name = tag
                .trim_start_matches('/')
                .split([' ', '/', '\n'])
                .next()
                .unwrap_or_default()
                .to_ascii_lowercase();
            match name.as_str() {
                "li" if !tag.starts_with('/') => self.start_item(),
                "li" => self.end_block(),
                name if BLOCK_TAGS.contains(&name) => self.end_block(),
                name if INLINE_TAGS.contains(&name) || name.starts_with("!--") => {}
                _ => self.text(&format!("<{tag}>")),
            }
            html = after;
        }
        self.text(html);
    }

    fn text(&mut self, text: &str) {
        for (index, word) in text.split(char::is_whitespace).enumerate() {
            self.is_mid_word &= index == 0;
            if !word.is_empty() {
                self.glue(&escape(word));
            }
        }
    }

    /// Adds to the word being written, or starts one.
    fn glue(&mut self, markdown: &str) {
        match self.words.last_mut().filter(|_| self.is_mid_word) {
            // Two code spans that touch would read as one.
            Some(word) if !(word.ends_with('`') && markdown.starts_with('`')) => {
                word.push_str(markdown)
            }
            _ => self.words.push(markdown.to_owned()),
        }
        self.is_mid_word = true;
    }

    fn start_item(&mut self) {
        self.end_block();
        self.is_item = true;
    }

    fn end_block(&mut self) {
        let (words, is_item) = (
            std::mem::take(&mut self.words),
            std::mem::take(&mut self.is_item),
        );
        self.is_mid_word = false;
        if words.is_empty() {
            return;
        }
        self.separate(is_item);
        let (first, rest) = if is_item { ("- ", "  ") } else { ("", "") };
        let mut line = String::new();
        for word in &words {
            if !line.is_empty() && line.len() + word.len() < WIDTH {
                line.push(' ');
                line.push_str(word);
            } else {
                let indent = if line.is_empty() { first } else { rest };
                let full =
                    std::mem::replace(&mut line, [indent, &escape_line_start(word)].concat());
                self.lines
                    .extend(Some(full).filter(|full| !full.is_empty()));
            }
        }
        self.lines.push(line);
    }

    fn code_block(&mut self, block: &str) {
        self.end_block();
        if block.trim().is_empty() {
            return;
        }
        self.separate(false);
        let fence = "`".repeat(longest_run(block).max(2) + 1);
        self.lines.push(format!("{fence}text"));
        self.lines.extend(
            block
                .trim_end()
                .lines()
                .map(|line| line.trim_end().replace('\t', "    ")),
        );
        self.lines.push(fence);
    }

    fn separate(&mut self, is_item: bool) {
        let continues_list = is_item && self.follows_item;
        if !self.lines.is_empty() && !continues_list {
            self.lines.push(String::new());
        }
        self.follows_item = is_item;
    }
}

/// Any text as a code span on one line.
pub fn code(text: &str) -> String {
    let text = printable(text).replace('`', "'").replace(['\n', '\t'], " ");
    if text.trim().is_empty() {
        format!("`\"{text}\"`")
    } else {
        format!("`{text}`")
    }
}

/// Without the characters that rustc refuses in a comment, or that hide text.
fn printable(text: &str) -> String {
    let is_hidden = |c: char| {
        (c.is_control() && !matches!(c, '\n' | '\t'))
            || matches!(c, '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if text.contains(is_hidden) {
        text.replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace(is_hidden, "")
    } else {
        text.to_owned()
    }
}

fn longest_run(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}

/// One word, with a URL in it made a link and everything else inert.
fn escape(word: &str) -> String {
    let start = word
        .find("https://")
        .into_iter()
        .chain(word.find("http://"))
        .min();
    if let Some((before, rest)) = start.map(|start| word.split_at(start)) {
        let end = rest
            .find(|c: char| !c.is_ascii_graphic() || "<>\"`\\".contains(c))
            .unwrap_or(rest.len());
        let url = rest[..end].trim_end_matches(['.', ',', ';', '!', '?', ')', ']', '\'']);
        return format!("{}<{url}>{}", escape(before), escape(&rest[url.len()..]));
    }
    let mut escaped = String::with_capacity(word.len());
    for (index, c) in word.char_indices() {
        let is_inside = |side: Option<char>| side.is_some_and(char::is_alphanumeric);
        let is_inert = c == '_'
            && is_inside(word[..index].chars().next_back())
            && is_inside(word[index + 1..].chars().next());
        if "\\`*_[]<>~|".contains(c) && !is_inert {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// A word that would start a list, a heading or a rule if it started a line.
fn escape_line_start(word: &str) -> String {
    let digits = word.bytes().take_while(u8::is_ascii_digit).count();
    match word.as_bytes().get(digits) {
        Some(b'.' | b')') if digits > 0 && word.len() == digits + 1 => {
            [&word[..digits], "\\", &word[digits..]].concat()
        }
        Some(b'-' | b'+' | b'#' | b'=') if digits == 0 => format!("\\{word}"),
        _ => word.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spec_text_stays_text() {
        let table = [
            ("Plain words.", "Plain words."),
            (
                "A [kind] of <Link>, a_b or _c_",
                "A \\[kind\\] of \\<Link\\>, a_b or c",
            ),
            ("Run:\n\n    let x = 1;", "Run:\n\n```text\nlet x = 1;\n```"),
            ("> ```rust\n> panic!()\n> ```", "```text\npanic!()\n```"),
            ("~~~\n```\nopen", "````text\n```\nopen\n````"),
            (
                "Units:<ul><li>Day</li><li>`Week`</ul>Next<br>Last",
                "Units:\n\n- Day\n- `Week`\n\nNext\n\nLast",
            ),
            (
                "See https://a.test/x_y. Or [this](https://b.test), [that](/c)",
                "See <https://a.test/x_y>. Or this (<https://b.test>), that",
            ),
            ("a\u{202e}b\rc", "ab c"),
            ("- 1", "\\- 1"),
        ];
        for (text, expected) in table {
            assert_eq!(
                Docs::default().spec(Some(text)).lines.join("\n"),
                expected,
                "{text:?}"
            );
        }
    }
}
