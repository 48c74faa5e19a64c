//! One file: its bytes decoded, its document found and parsed, and the position of each value.

mod encoding;
mod outline;
mod page;
mod tree;
mod yaml;

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde_json::Value;

use self::outline::Outline;
use self::page::Block;
pub use self::tree::Tree;
use super::limits;
use crate::diagnostic::{Diagnostic, Excerpt, Position};

const NOT_OPENAPI: &str = "this is not an OpenAPI document: expected JSON or YAML with a top-level `openapi` key, or a Markdown page with one in a fenced block";

/// What a file is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Spec,
    /// An overlay, or the target of a reference.
    Other,
}

/// Why a text could not be used.
#[derive(Debug)]
struct Fault {
    message: String,
    position: Option<Position>,
}

impl Fault {
    fn new(message: impl Into<String>) -> Self {
        let (message, position) = (message.into(), None);
        Self { message, position }
    }
}

#[derive(Debug)]
pub struct File {
    pub path: PathBuf,
    block: Block,
    outline: Outline,
    landmarks: OnceLock<Vec<(usize, Position)>>,
}

impl File {
    pub fn load(path: &Path, role: Role) -> Result<(Self, Tree), Diagnostic> {
        let refusal = |fault: Fault| Diagnostic {
            position: fault.position,
            ..Diagnostic::in_file(path, fault.message)
        };
        let text = bytes(path).and_then(encoding::decode).map_err(refusal)?;
        let (block, mut tree) =
            document(&text, role).map_err(|fault| refusal(fault).quoting(&text))?;
        let file = Self {
            path: path.to_owned(),
            block,
            outline: std::mem::take(&mut tree.outline),
            landmarks: OnceLock::new(),
        };
        Ok((file, tree))
    }

    /// Where the value at `keys` stands, or the nearest value around it.
    pub fn find(&self, keys: &[String]) -> Option<(Position, Excerpt)> {
        let text = &self.block.text;
        let offset = self.outline.offset(keys)?;
        let landmarks = self.landmarks.get_or_init(|| landmarks(text));
        let (start, position) =
            landmarks[landmarks.partition_point(|(start, _)| *start <= offset) - 1];
        let position = self
            .block
            .in_page(advance(position, text.get(start..offset)?));
        Some((position, Excerpt::around(text, offset, position.line)?))
    }

    pub fn has(&self, keys: &[String]) -> bool {
        self.outline.node(keys).is_some()
    }

    /// How the number or boolean at `keys` is written.
    pub fn spelling(&self, keys: &[String]) -> Option<&str> {
        self.block.text.get(self.outline.literal(keys)?)
    }
}

/// The position at about every thousandth byte. Line starts would not do: a minified file has one.
fn landmarks(text: &str) -> Vec<(usize, Position)> {
    let next = |&(start, position): &(usize, Position)| {
        let end = (start + 1_000..text.len()).find(|end| text.is_char_boundary(*end))?;
        Some((end, advance(position, &text[start..end])))
    };
    std::iter::successors(Some((0, Position { line: 1, column: 1 })), next).collect()
}

/// The position after `text`, which starts at `start`.
fn advance(start: Position, text: &str) -> Position {
    match text.rsplit_once('\n') {
        Some((lines, last)) => Position {
            line: start.line + lines.bytes().filter(|byte| *byte == b'\n').count() + 1,
            column: last.chars().count() + 1,
        },
        None => Position {
            column: start.column + text.chars().count(),
            ..start
        },
    }
}

fn bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    let unreadable = |error| Fault::new(format!("cannot read the file: {error}"));
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if metadata.is_dir() {
        return Err(Fault::new(
            "this is a directory: name the JSON, YAML or Markdown file in it",
        ));
    }
    let limit = limits::FILE_MIB << 20;
    let mut bytes = Vec::new();
    if metadata.len() <= limit {
        bytes.reserve(metadata.len() as usize);
        // A pipe has no length to check beforehand.
        let mut file = fs::File::open(path).map_err(unreadable)?.take(limit + 1);
        file.read_to_end(&mut bytes).map_err(unreadable)?;
    }
    if metadata.len().max(bytes.len() as u64) > limit {
        let mib = limits::FILE_MIB;
        let message = format!("the file is larger than {mib} MiB, which is the limit");
        return Err(Fault::new(message));
    }
    Ok(bytes)
}

/// The whole text if it is a document, or else the fenced block that is one.
fn document(text: &str, role: Role) -> Result<(Block, Tree), Fault> {
    if text.trim().is_empty() {
        return Err(Fault::new(
            "the file is empty: save the document in it, or download it again",
        ));
    }
    let whole = match parse(text) {
        Ok(tree) if is_document(&tree.value, role) => {
            return Ok((Block::whole(text.to_owned()), tree));
        }
        other => other,
    };
    if !page::starts_as_document(text)
        && let Some(found) = page::document(text)?
    {
        return Ok(found);
    }
    let start: String = text.trim_start().chars().take(1024).collect();
    let start = start.to_ascii_lowercase();
    let is_html = ["<!doctype html", "<html", "<head", "<body"];
    if start.starts_with('<') && is_html.iter().any(|tag| start.contains(tag)) {
        return Err(Fault::new(
            "this is an HTML page, not an OpenAPI document: download the raw JSON or YAML file, or the page as Markdown",
        ));
    }
    if !page::starts_as_document(text) && page::has_fence_at_margin(text) {
        return Err(Fault::new(
            "this is a Markdown page with no OpenAPI document in it: no fenced block has an `openapi` key",
        ));
    }
    match (whole, role) {
        (Ok(tree), Role::Other) => Ok((Block::whole(text.to_owned()), tree)),
        (Ok(tree), Role::Spec) => Err(Fault::new(what_it_is(&tree.value))),
        (Err(fault), Role::Spec) if !text.contains("openapi") && !text.contains("swagger") => {
            Err(Fault {
                message: format!("{NOT_OPENAPI} ({})", fault.message),
                ..fault
            })
        }
        (Err(fault), _) => Err(fault),
    }
}

fn is_document(value: &Value, role: Role) -> bool {
    match role {
        Role::Spec => value.get("openapi").is_some() || value.get("swagger").is_some(),
        Role::Other => value.is_object(),
    }
}

fn what_it_is(value: &Value) -> &'static str {
    let has = |pointer| value.pointer(pointer).is_some();
    if value.is_null() {
        "the file is empty but for comments: save the document in it"
    } else if has("/overlay") {
        "this is an overlay, not an OpenAPI document: pass it with `--overlay`"
    } else if has("/info/_postman_id") || has("/item") && has("/info") {
        "this is a Postman collection, not an OpenAPI document: convert it to OpenAPI 3 first"
    } else if has("/asyncapi") {
        "this is an AsyncAPI document: only OpenAPI 3 and Swagger 2.0 are read"
    } else if has("/swaggerVersion") {
        "this is a Swagger 1 document: convert it to OpenAPI 3 first"
    } else if has("/paths") {
        "the document does not say its version: add `openapi: 3.0.3`, `openapi: 3.1.0` or `swagger: '2.0'` at the top level"
    } else {
        NOT_OPENAPI
    }
}

fn parse(text: &str) -> Result<Tree, Fault> {
    if !text.trim_start().starts_with(['{', '[']) {
        return yaml::parse(text);
    }
    let mut json = serde_json::Deserializer::from_str(text);
    let parsed = Tree::build(&mut json, text, false).and_then(|tree| json.end().map(|()| tree));
    parsed.or_else(|error| {
        // serde_json counts columns in bytes.
        let line = error.line();
        let written = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        let starts = written
            .char_indices()
            .take_while(|(offset, _)| *offset < error.column());
        let column = starts.count().max(1);
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(cause, _)| cause);
        let fault = |message| Fault {
            message,
            position: Some(Position { line, column }),
        };
        if error.is_data() {
            return Err(fault(cause.to_owned()));
        }
        // YAML would also take broken JSON, and misread it: `1 2` is a string there. So only a text
        // whose first key is not JSON's is tried as YAML's flow style.
        let first_key = text.trim_start_matches(|c: char| c.is_whitespace() || "{[".contains(c));
        if first_key.starts_with('"') {
            return Err(fault(format!("invalid JSON: {cause}")));
        }
        yaml::parse(text)
    })
}
