//! One provider's files, and the model made from them.

pub mod unread;

use std::fs;
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Failure, Note, Pointer};
use crate::emit::{RESERVED_MODULES, is_keyword};
use crate::lower::{self, names};
use crate::model::Api;
use crate::read::{self, Origins, Source};

/// The extensions under which a provider's folder may hold its files, whose content decides the format.
const EXTENSIONS: [&str; 4] = ["yaml", "yml", "json", "md"];

/// An OpenAPI document with its overlays, and the name of the module to make of it.
#[derive(Clone, Debug)]
pub struct Spec {
    pub(crate) name: String,
    pub(crate) source: Source,
    /// A folder in which every file is meant to be part of it.
    pub(crate) folder: Option<PathBuf>,
}

/// A spec's model, with what there is to say about it.
pub(crate) struct Loaded {
    pub api: Api,
    pub warnings: Vec<Diagnostic>,
    /// The places that say too little to give a type.
    pub free_json: Vec<Pointer>,
    pub origins: Origins,
}

impl Spec {
    /// The document at `path`: JSON, YAML or a Markdown page. In `name`, `-` becomes `_` for the module.
    pub fn new(name: impl Into<String>, path: impl Into<PathBuf>) -> Self {
        Self {
            name: name.into(),
            folder: None,
            source: Source {
                spec: path.into(),
                overlays: Vec::new(),
                allow_unresolved: false,
            },
        }
    }

    /// Applies an overlay, after any added before.
    #[must_use]
    pub fn overlay(mut self, path: impl Into<PathBuf>) -> Self {
        self.source.overlays.push(path.into());
        self
    }

    /// Whether a remote or dangling `$ref` becomes free JSON with a warning, in place of an error.
    #[must_use]
    pub fn allow_unresolved(mut self, allow: bool) -> Self {
        self.source.allow_unresolved = allow;
        self
    }

    /// A spec for each folder in `specs`, named after it: its `openapi.yaml`, and its `overlay.yaml`
    /// if it has one. Either may also end in `.yml`, `.json` or `.md`.
    ///
    /// # Errors
    ///
    /// If `specs` cannot be listed or has no folder, or a folder has no document or several.
    pub fn all_in(specs: impl AsRef<Path>) -> Result<Vec<Self>, Failure> {
        let specs = specs.as_ref();
        let unreadable =
            |error| Diagnostic::in_file(specs, format!("cannot list the folder: {error}"));
        let entries = fs::read_dir(specs)
            .and_then(|entries| entries.collect::<Result<Vec<_>, _>>())
            .map_err(unreadable)?;
        let mut names: Vec<_> = entries
            .iter()
            .filter(|entry| entry.path().is_dir())
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect();
        names.retain(|name| !name.starts_with('.'));
        names.sort();
        if names.is_empty() {
            return Err(Diagnostic::in_file(
                specs,
                "there is no provider here; add `NAME/openapi.yaml`",
            )
            .into());
        }
        names
            .into_iter()
            .map(|name| Self::in_folder(&specs.join(&name), name))
            .collect()
    }

    pub(crate) fn in_folder(folder: &Path, name: String) -> Result<Self, Failure> {
        let find = |stem: &str| {
            let mut found = EXTENSIONS
                .iter()
                .map(|extension| folder.join(format!("{stem}.{extension}")))
                .filter(|path| path.exists());
            match (found.next(), found.next()) {
                (Some(first), Some(second)) => Err(Diagnostic::in_file(
                    second,
                    format!("keep only this or {}", first.display()),
                )),
                (first, _) => Ok(first),
            }
        };
        let document = find("openapi")?
            .ok_or_else(|| Diagnostic::in_file(folder, "this folder has no `openapi.yaml`; give the document that name, whatever its version or format"))?;
        let spec = Self {
            folder: Some(folder.to_owned()),
            ..Self::new(name, document)
        };
        Ok(find("overlay")?.into_iter().fold(spec, Self::overlay))
    }

    /// Reads and lowers the spec.
    pub(crate) fn load(&self) -> Result<Loaded, Failure> {
        let module = self.module_name()?;
        let mut document = read::read(&self.source)?;
        let lowered = lower::lower(&document, &module)
            .map_err(|errors| Failure(document.origins.mistakes(errors)))?;
        let mut warnings: Vec<Note> = std::mem::take(&mut document.warnings);
        warnings.extend(lowered.warnings);
        Ok(Loaded {
            api: lowered.api,
            warnings: document.origins.mistakes(warnings),
            free_json: lowered.free_json,
            origins: document.origins,
        })
    }

    fn module_name(&self) -> Result<String, Diagnostic> {
        let module = self.name.replace('-', "_");
        let Err(problem) = check_module_name(&module) else {
            return Ok(module);
        };
        Err(Diagnostic::in_file(
            &self.source.spec,
            format!("`{}` cannot name a module: {problem}", self.name),
        ))
    }
}

/// Whether a module of this name can stand at a generated crate's root, and if not, why.
pub(crate) fn check_module_name(name: &str) -> Result<(), &'static str> {
    if names::snake(name) != name || name.ends_with('_') {
        Err(
            "use lower-case letters and digits, with single `_` or `-` between words, and start with a letter",
        )
    } else if is_keyword(name) || RESERVED_MODULES.contains(&name) {
        Err("Rust or the generated crate already uses it")
    } else {
        Ok(())
    }
}
