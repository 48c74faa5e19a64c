//! The whole pipeline: specs in, a crate's files out.

use std::fmt;
use std::path::Path;

use rayon::prelude::*;

use crate::config;
use crate::diagnostic::{Diagnostic, Failure};
use crate::emit::{self, Files, Package};
use crate::output::{Plan, Unmarked};
use crate::spec::unread::{self, Depth};
use crate::spec::{Loaded, Spec};

/// A crate's files, in memory.
pub struct GeneratedCrate {
    pub(crate) name: String,
    pub(crate) files: Files,
    pub(crate) modules: Vec<Loaded>,
}

impl GeneratedCrate {
    /// The crate `NAME-client`, with the one module `NAME`.
    ///
    /// # Errors
    ///
    /// If the spec cannot be used. The error names each place.
    pub fn standalone(spec: &Spec) -> Result<Self, Failure> {
        Self::new(&format!("{}-client", spec.name), std::slice::from_ref(spec))
    }

    /// The crate `name`, with a module and a feature for each spec.
    ///
    /// # Errors
    ///
    /// If the name or any spec cannot be used. The error names each place.
    pub fn new(name: &str, specs: &[Spec]) -> Result<Self, Failure> {
        Self::build(&Package::named(name), specs)
    }

    pub(crate) fn build(package: &Package, specs: &[Spec]) -> Result<Self, Failure> {
        let (mut modules, mut errors) = (Vec::<Loaded>::new(), Vec::new());
        for (spec, loaded) in specs
            .iter()
            .zip(specs.par_iter().map(Spec::load).collect::<Vec<_>>())
        {
            match loaded {
                Ok(loaded)
                    if modules
                        .iter()
                        .any(|other| other.api.name == loaded.api.name) =>
                {
                    errors.push(Diagnostic::in_file(
                        &spec.source.spec,
                        format!("another spec is also the module `{}`", loaded.api.name),
                    ));
                }
                Ok(loaded) if package.modules.contains(&loaded.api.name) => {
                    errors.push(Diagnostic::in_file(
                        &spec.source.spec,
                        format!(
                            "`modules` in {} also lists `{}`",
                            config::FILE,
                            loaded.api.name
                        ),
                    ));
                }
                Ok(loaded) => modules.push(loaded),
                Err(failure) => errors.extend(failure.0),
            }
        }
        if !errors.is_empty() {
            return Err(Failure(errors));
        }
        // Only now, as a bad module name is the better thing to say of `--name`.
        let in_manifest = |message: String| Diagnostic::in_file("Cargo.toml", message);
        if !is_crate_name(&package.name) || specs.is_empty() {
            return Err(in_manifest(format!(
                "a crate needs a spec, and a name that Cargo accepts: `{}`",
                package.name
            ))
            .into());
        }
        // One provider may refer to another's files.
        for (index, spec) in specs.iter().enumerate() {
            let Some(folder) = &spec.folder else { continue };
            let read = modules.iter().flat_map(|module| module.origins.paths());
            let unread = unread::warnings(folder, Depth::All, read);
            modules[index].warnings.extend(unread);
        }
        let apis: Vec<_> = modules.iter().map(|loaded| &loaded.api).collect();
        let files = emit::files(package, &apis).map_err(in_manifest)?;
        Ok(Self {
            name: package.name.clone(),
            files,
            modules,
        })
    }

    /// Each file's path in the crate, with `/` between folders, and its text. In order of path.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files
            .iter()
            .map(|(path, text)| (path.as_str(), text.as_str()))
    }

    /// What was assumed about the specs, and where.
    pub fn warnings(&self) -> impl Iterator<Item = impl fmt::Display> {
        self.modules.iter().flat_map(|module| &module.warnings)
    }

    /// Writes the files that differ, and removes generated ones that are stale.
    ///
    /// # Errors
    ///
    /// If a file that the generator did not write is in the way, or writing fails. The folder is
    /// then as it was.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<(), Failure> {
        Plan::new(folder.as_ref(), &self.files, Unmarked::Refuse)?.apply()
    }
}

impl fmt::Debug for GeneratedCrate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GeneratedCrate")
            .field("files", &self.files.keys())
            .finish_non_exhaustive()
    }
}

pub(crate) fn is_crate_name(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
}
