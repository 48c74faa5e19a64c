//! The generator on any document. What must be compiled to be tested is in `tests/fixtures`.

mod annotations;
#[path = "../fixtures/build/arbitrary.rs"]
mod arbitrary;
mod choices;
mod corpus;
mod files;
#[path = "../fixtures/build/guide.rs"]
mod guide;
mod lowering;
mod messages;
mod names;
mod overlays;
mod paging;
mod paths;
mod properties;
mod provider;
mod published;
mod sparse;
mod versions;
mod webhooks;

use std::collections::BTreeMap;

use billing_codegen::{GeneratedCrate, Spec};
use billing_tests::scratch::Scratch;

const CODEGEN: &str = env!("CARGO_BIN_EXE_codegen");

/// What a spec becomes, without the files that every crate has.
#[derive(Debug, PartialEq)]
struct Output {
    files: BTreeMap<String, String>,
    warnings: String,
}

impl Output {
    fn text(&self) -> String {
        self.files.values().map(String::as_str).collect()
    }
}

/// The module made from `spec`, or the errors.
fn generate(spec: impl AsRef<[u8]>) -> Result<Output, String> {
    let scratch = Scratch::new();
    let spec = Spec::new("api", scratch.write("spec", spec));
    let generated = GeneratedCrate::standalone(&spec).map_err(|failure| failure.to_string())?;
    let files = generated
        .files()
        .filter(|(path, _)| path.starts_with("src/api/"));
    Ok(Output {
        files: files
            .map(|(path, text)| (path.to_owned(), text.to_owned()))
            .collect(),
        warnings: generated
            .warnings()
            .map(|warning| format!("{warning}\n"))
            .collect(),
    })
}

/// A document with these top-level members, in YAML's flow style.
fn document(members: &str) -> String {
    format!("openapi: 3.0.3\ninfo: {{title: t, version: v}}\n{members}")
}

/// A document with these schemas, in which `@Name` is a reference.
fn with_schemas(schemas: &str) -> String {
    let mut pieces = schemas.split('@');
    let start = pieces.next().unwrap_or_default().to_owned();
    let schemas = pieces.fold(start, |text, piece| {
        let (name, rest) = piece.split_at(
            piece
                .find(|c: char| !c.is_alphanumeric())
                .unwrap_or(piece.len()),
        );
        format!("{text}{{$ref: '#/components/schemas/{name}'}}{rest}")
    });
    document(&format!(
        "paths: {{}}\ncomponents: {{schemas: {{{schemas}}}}}"
    ))
}
