//! Bytes to one clean OpenAPI 3.0 document.
//!
//! [`file`] parses, [`overlay`] edits the parsed tree, [`clean`] copies it into plain 3.0 with every
//! reference settled by [`references`], and [`typed`] hands that to openapiv3. [`Origins`] remembers
//! the way back.

mod annotations;
mod clean;
mod file;
mod limits;
mod origins;
mod overlay;
mod references;
#[cfg(test)]
pub(crate) mod tests;
mod typed;

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use indexmap::IndexMap;
use serde_json::Value;

pub use self::origins::Origins;
use crate::diagnostic::{Diagnostic, Failure, Note, Pointer};

/// The files that make up a spec.
#[derive(Clone, Debug)]
pub struct Source {
    pub spec: PathBuf,
    /// Applied in order.
    pub overlays: Vec<PathBuf>,
    /// Whether a remote or dangling reference is a warning rather than an error.
    pub allow_unresolved: bool,
}

/// A spec as OpenAPI 3.0 in one piece.
///
/// Every reference is `#/components/<kind>/<key>` and exists. Only a schema may be a reference to a
/// reference, and never in a circle. Path items and security schemes are never references.
#[derive(Debug)]
pub struct Document {
    pub api: openapiv3::OpenAPI,
    /// For each path, the operations whose methods openapiv3 has no field for.
    pub other_operations: IndexMap<String, Vec<OtherOperation>>,
    /// From `webhooks` or `x-webhooks`. Their pointers start with `/webhooks`.
    pub webhooks: IndexMap<String, openapiv3::PathItem>,
    /// The keys of `components.schemas` that were made up for schemas declared elsewhere.
    pub hoisted: BTreeSet<String>,
    /// Each says what was assumed.
    pub warnings: Vec<Note>,
    pub origins: Origins,
}

/// An operation under `query` or `additionalOperations`.
#[derive(Debug)]
pub struct OtherOperation {
    /// As it is sent.
    pub method: String,
    pub at: Pointer,
    pub operation: openapiv3::Operation,
}

/// What [`Document`] holds, as JSON.
#[derive(Debug)]
pub struct JsonDocument {
    pub root: Value,
    /// The spec's own file with the overlays applied: what one more overlay would act on.
    pub spec: Value,
    other_files: HashMap<usize, Value>,
    pub hoisted: BTreeSet<String>,
    pub warnings: Vec<Note>,
    pub origins: Origins,
}

impl JsonDocument {
    /// The file that the part at `at` was made from, and its place there.
    pub fn written(&self, at: &Pointer) -> (&Value, Pointer) {
        let place = self.origins.place(at);
        let file = self.other_files.get(&place.file).unwrap_or(&self.spec);
        (file, origins::pointer(&place.keys))
    }
}

/// Reads a spec with its overlays and the files it refers to.
pub fn read(source: &Source) -> Result<Document, Failure> {
    with_deep_stack(source, || typed::document(clean_json(source)?))
}

/// Reads as [`read`] does, and stops short of openapiv3's types.
pub fn read_json(source: &Source) -> Result<JsonDocument, Failure> {
    with_deep_stack(source, || clean_json(source))
}

fn clean_json(source: &Source) -> Result<JsonDocument, Failure> {
    let mut origins = Origins::default();
    let mut root = origins.load(&source.spec, file::Role::Spec)?;
    for path in &source.overlays {
        overlay::apply(path, &mut root, &mut origins)?;
    }
    clean::document(root, origins, source.allow_unresolved)
}

/// Each level of a schema takes several large frames: in a debug build, more than a default stack
/// holds at the nesting limit.
fn with_deep_stack<T: Send>(
    source: &Source,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(64 << 20);
        let thread = thread.spawn_scoped(scope, work).map_err(|error| {
            Diagnostic::in_file(&source.spec, format!("cannot start a thread: {error}"))
        })?;
        thread
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
