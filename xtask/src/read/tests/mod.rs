mod annotations;
mod files;
mod mutations;
mod operations;
mod overlays;
mod references;
mod schemas;
pub mod shared;
mod swagger;

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use super::{Origins, Source, read, read_json};
use crate::diagnostic::{Diagnostic, Failure, Note, Pointer};

/// Files in a temporary folder. The first is the spec, and those named `overlay*` are its overlays.
pub struct Folder {
    pub source: Source,
    _directory: TempDir,
}

impl Folder {
    pub fn new(files: &[(&str, impl AsRef<[u8]>)]) -> Self {
        let directory = TempDir::new().unwrap();
        let path = |name: &str| directory.path().join(name);
        for (name, content) in files {
            fs::create_dir_all(path(name).parent().unwrap()).unwrap();
            fs::write(path(name), content).unwrap();
        }
        let overlays = files.iter().filter(|(name, _)| name.starts_with("overlay"));
        let source = Source {
            spec: path(files[0].0),
            overlays: overlays.map(|(name, _)| path(name)).collect(),
            allow_unresolved: false,
        };
        Self {
            source,
            _directory: directory,
        }
    }

    pub fn of(spec: impl AsRef<[u8]>) -> Self {
        Self::new(&[("spec", spec)])
    }

    fn clean(&self) -> Clean {
        read(&self.source).unwrap_or_else(|failure| panic!("{failure}"));
        let document = read_json(&self.source).unwrap();
        Clean {
            root: document.root,
            hoisted: document.hoisted.into_iter().collect(),
            warnings: document
                .origins
                .locate(document.warnings)
                .iter()
                .map(brief)
                .collect(),
            origins: document.origins,
        }
    }

    fn errors(&self) -> Vec<String> {
        let Failure(errors) = read(&self.source).expect_err("the spec should be refused");
        errors.iter().map(brief).collect()
    }
}

struct Clean {
    root: Value,
    hoisted: Vec<String>,
    warnings: Vec<String>,
    origins: Origins,
}

impl Clean {
    fn schemas(&self) -> &Value {
        &self.root["components"]["schemas"]
    }

    /// `file:line:column` of the keys in `route`, which are parted by spaces.
    fn place(&self, route: &str) -> String {
        let at = route
            .split(' ')
            .fold(Pointer::root(), |at, key| at.join(key));
        let located = self.origins.locate(vec![Note::new(&at, "")]);
        brief(&located[0]).trim_end().to_owned()
    }
}

/// `file:line:column message`
fn brief(diagnostic: &Diagnostic) -> String {
    let file = diagnostic.file.file_name().unwrap().to_string_lossy();
    let position = diagnostic
        .position
        .map(|at| format!(":{}:{}", at.line, at.column));
    format!(
        "{file}{} {}",
        position.unwrap_or_default(),
        diagnostic.message
    )
}

/// A 3.1 document whose own text starts on line 3.
pub fn document(rest: &str) -> String {
    format!("openapi: 3.1.0\ninfo: {{title: T, version: '1'}}\n{rest}\n")
}

/// A 3.1 document whose schemas start on line 5.
pub fn with_schemas(schemas: &str) -> String {
    let indented = schemas.replace('\n', "\n    ");
    document(&format!("components:\n  schemas:\n    {indented}"))
}

fn yaml(text: &str) -> Value {
    let folder = Folder::of(document(&format!("x-value: {text}")));
    read_json(&folder.source).unwrap().root["x-value"].take()
}

fn to(key: &str) -> Value {
    json!({ "$ref": format!("#/components/schemas/{key}") })
}

#[track_caller]
pub fn assert_says(messages: &[String], expected: &[&str]) {
    let fits = messages
        .iter()
        .zip(expected)
        .all(|(message, part)| message.contains(part));
    assert!(
        fits && messages.len() == expected.len(),
        "expected {expected:#?}, got {messages:#?}"
    );
}
