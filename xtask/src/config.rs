//! `codegen.toml`: what a project says about its crate, and the findings that it has accepted.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{self, Component, Path, PathBuf};
use std::{fs, io};

use serde::Deserialize;
use toml::{Spanned, Table, Value};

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

/// What the team has seen and decided to live with.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Accepted {
    pub lint: Vec<AcceptedFinding>,
    pub diff: Vec<AcceptedChange>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedFinding {
    pub provider: String,
    pub rule: String,
    /// A JSON pointer, as the finding gives it.
    pub at: String,
    pub reason: Reason,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AcceptedChange {
    /// As the report gives it.
    pub line: String,
    pub reason: Reason,
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
pub struct Reason(pub String);

impl TryFrom<String> for Reason {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        match text.trim() {
            "" => Err("say why this is accepted"),
            _ => Ok(Self(text)),
        }
    }
}

/// The file as it is written.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Settings {
    name: Option<Spanned<String>>,
    version: Option<semver::Version>,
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
        let out = match &self.out {
            Some(out)
                if out
                    .get_ref()
                    .components()
                    .all(|part| part == Component::CurDir) =>
            {
                return Err((out.span(), "the crate needs a folder of its own".into()));
            }
            Some(out) => root.join(out.get_ref()),
            None => root.join(DEFAULT_OUT),
        };
        let mut package = Package::named(self.name.as_ref().map_or(Ok(DEFAULT_NAME), crate_name)?);
        package.metadata = self.metadata()?;
        if let Some(version) = self.version {
            package.version = version.to_string();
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
            package.runtime = Runtime::Shared(dependency(runtime, root, &out)?);
        }
        for (name, value) in self.dependencies {
            if name.get_ref() == "billing-runtime" {
                return Err((name.span(), "set `runtime` in place of this".into()));
            }
            package.dependencies.insert(
                crate_name(&name)?.to_owned(),
                dependency(value, root, &out)?,
            );
        }
        Ok(Config {
            package,
            out,
            accepted: self.accept,
        })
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

fn crate_name(name: &Spanned<String>) -> Result<&str, Mistake> {
    match is_crate_name(name.get_ref()) {
        true => Ok(name.get_ref()),
        false => Err((
            name.span(),
            "a crate's name starts with a letter, and has only letters, digits, `-` and `_`".into(),
        )),
    }
}

/// A Cargo dependency written in `root`, as the manifest in `out` must write it.
fn dependency(written: Spanned<Value>, root: &Path, out: &Path) -> Result<Value, Mistake> {
    const SOURCES: [&str; 4] = ["version", "path", "git", "workspace"];
    const OPTIONS: [&str; 7] = [
        "branch",
        "default-features",
        "features",
        "package",
        "registry",
        "rev",
        "tag",
    ];

    let span = written.span();
    let mut table = match written.into_inner() {
        Value::String(version) if version.parse::<semver::VersionReq>().is_ok() => {
            return Ok(version.into());
        }
        Value::Table(table) => table,
        _ => {
            return Err((
                span,
                "expected a version, or a table such as `{ git = \"..\" }`".into(),
            ));
        }
    };
    let known = [SOURCES.as_slice(), &OPTIONS].concat();
    if let Some(key) = table.keys().find(|key| !known.contains(&key.as_str())) {
        return Err((
            span,
            format!(
                "unknown field `{key}`, expected one of `{}`",
                known.join("`, `")
            ),
        ));
    }
    if !SOURCES.iter().any(|key| table.contains_key(*key)) {
        return Err((span, format!("give one of `{}`", SOURCES.join("`, `"))));
    }
    if let Some(Value::String(path)) = table.get_mut("path")
        && Path::new(path).is_relative()
        && let Some(from_out) = pathdiff::diff_paths(normal(&root.join(&path)), normal(out))
    {
        *path = from_out.to_string_lossy().replace('\\', "/");
    }
    Ok(table.into())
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
