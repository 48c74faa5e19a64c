//! `codegen.toml`: what a project says about its crate, and the findings that it has accepted.

mod accepted;
mod dependency;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{self, Component, Path, PathBuf};
use std::{fs, io};

use serde::Deserialize;
use toml::{Spanned, Table, Value};

pub use self::accepted::{Accepted, AcceptedChange, AcceptedFinding};
use crate::diagnostic::{Diagnostic, Position};
use crate::emit::{Package, Runtime};
use crate::generated::is_crate_name;
use crate::spec::check_module_name;
use crate::vocabulary::spelling::unknown_to_serde;

pub const FILE: &str = "codegen.toml";
const DEFAULT_NAME: &str = "billing-clients";
const DEFAULT_OUT: &str = "generated";

pub struct Config {
    pub package: Package,
    /// The crate's folder.
    pub out: PathBuf,
    pub accepted: Accepted,
}

/// The file as it is written.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Settings {
    name: Option<Spanned<String>>,
    version: Option<Spanned<String>>,
    out: Option<Spanned<PathBuf>>,
    modules: Vec<Spanned<String>>,
    runtime: Option<Spanned<Value>>,
    dependencies: BTreeMap<Spanned<String>, Spanned<Value>>,
    accept: Accepted,
    authors: Option<Vec<String>>,
    categories: Option<Vec<String>>,
    description: Option<String>,
    documentation: Option<String>,
    homepage: Option<String>,
    keywords: Option<Vec<String>>,
    license: Option<String>,
    publish: Option<Spanned<Value>>,
    repository: Option<String>,
}

/// A mistake, and the bytes of the file that hold it.
type Mistake = (Range<usize>, String);

impl Config {
    /// The settings of the project whose `specs/` is in `root`.
    pub fn of_project(root: &Path) -> Result<Self, Diagnostic> {
        let path = root.join(FILE);
        let text = match fs::read_to_string(&path) {
            Ok(text) => text,
            Err(error) if error.kind() == io::ErrorKind::NotFound && !path.is_symlink() => {
                concat!("license = \"", env!("CARGO_PKG_LICENSE"), "\"").to_owned()
            }
            Err(error) => {
                return Err(Diagnostic::in_file(
                    path,
                    format!("cannot read this: {error}"),
                ));
            }
        };
        let text = text.trim_start_matches('\u{feff}');
        let settings = toml::from_str::<Settings>(text).map_err(|error| {
            let (_, hint) = unknown_to_serde(error.message()).unwrap_or_default();
            (
                error.span().unwrap_or_default(),
                error.message().to_owned() + &hint,
            )
        });
        settings
            .and_then(|settings| settings.checked(root))
            .map_err(|(span, message)| {
                Diagnostic {
                    position: Some(position(text, span.start)),
                    ..Diagnostic::in_file(path, message)
                }
                .quoting(text)
            })
    }
}

impl Settings {
    fn checked(self, root: &Path) -> Result<Config, Mistake> {
        let out = self.folder(root)?;
        let mut package = Package::named(self.name.as_ref().map_or(Ok(DEFAULT_NAME), crate_name)?);
        package.metadata = self.metadata()?;
        if let Some(version) = self.version {
            let parsed = version.get_ref().parse::<semver::Version>();
            let message = "a version has three numbers, as in \"2.1.0\"";
            package.version = parsed
                .map_err(|_| (version.span(), message.into()))?
                .to_string();
        }
        for module in self.modules {
            let (span, name) = (module.span(), module.into_inner());
            if package.modules.contains(&name) {
                return Err((span, format!("`{name}` is listed twice")));
            }
            check_module_name(&name)
                .map_err(|problem| (span, format!("`{name}` cannot name a module: {problem}")))?;
            package.modules.push(name);
        }
        if let Some(runtime) = self.runtime {
            package.runtime = Runtime::Shared(dependency::moved(runtime, root, &out)?);
        }
        for (name, value) in self.dependencies {
            let (span, name) = (name.span(), crate_name(&name)?);
            if name == "billing-runtime" {
                return Err((span, "set `runtime` in place of this".into()));
            }
            if is_setting(name) && value.get_ref().get("package").is_none() {
                let message = format!(
                    "`{name}` is a setting, so put it above `[dependencies]`; for the crate of that name, add `package = \"{name}\"`"
                );
                return Err((span, message));
            }
            let value = dependency::moved(value, root, &out)?;
            package
                .depend_on(name, value)
                .map_err(|message| (span, message))?;
        }
        Ok(Config {
            package,
            out,
            accepted: self.accept,
        })
    }

    fn folder(&self, root: &Path) -> Result<PathBuf, Mistake> {
        let Some(written) = &self.out else {
            return Ok(root.join(DEFAULT_OUT));
        };
        let out = root.join(written.get_ref());
        let (place, specs) = (
            normal(&root.join(".").join(written.get_ref())),
            normal(&root.join("specs")),
        );
        if specs.parent() == Some(&place) || place.starts_with(&specs) {
            let message = "the crate needs a folder of its own, outside `specs`";
            return Err((written.span(), message.into()));
        }
        Ok(out)
    }

    fn metadata(&self) -> Result<Table, Mistake> {
        let publish = match &self.publish {
            Some(publish) if !matches!(publish.get_ref(), Value::Boolean(_) | Value::Array(_)) => {
                return Err((
                    publish.span(),
                    "expected `true`, `false` or a list of registries".into(),
                ));
            }
            Some(publish) => Some(publish.get_ref().clone()),
            None => self.license.is_none().then_some(false.into()),
        };
        let entries = [
            ("authors", self.authors.clone().map(Value::from)),
            ("categories", self.categories.clone().map(Value::from)),
            ("description", self.description.clone().map(Value::from)),
            ("documentation", self.documentation.clone().map(Value::from)),
            ("homepage", self.homepage.clone().map(Value::from)),
            ("keywords", self.keywords.clone().map(Value::from)),
            ("license", self.license.clone().map(Value::from)),
            ("publish", publish),
            ("repository", self.repository.clone().map(Value::from)),
        ];
        let given = entries
            .into_iter()
            .filter_map(|(key, value)| Some((key.to_owned(), value?)));
        Ok(given.collect())
    }
}

/// A setting added at the end of the file falls into its last table. Only serde has the list of them.
fn is_setting(key: &str) -> bool {
    let probe = Table::from_iter([(key.to_owned(), Table::new().into())]).to_string();
    let error = toml::from_str::<Settings>(&probe).err();
    error.is_none_or(|error| unknown_to_serde(error.message()).is_none())
}

fn crate_name(name: &Spanned<String>) -> Result<&str, Mistake> {
    match is_crate_name(name.get_ref()) {
        true => Ok(name.get_ref()),
        false => Err((
            name.span(),
            "a crate's name starts with a letter, and has only letters, digits, `-` and `_`".into(),
        )),
    }
}

/// The absolute path with no `..`, by its text alone, as Cargo resolves a dependency's.
fn normal(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path::absolute(path).as_deref().unwrap_or(path).components() {
        match part {
            Component::ParentDir => drop(normal.pop()),
            part => normal.push(part),
        }
    }
    normal
}

fn position(text: &str, offset: usize) -> Position {
    let before = text.get(..offset).unwrap_or(text);
    Position {
        line: before.matches('\n').count() + 1,
        column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
    }
}
