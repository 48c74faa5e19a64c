//! A Cargo dependency in the settings.

use std::path::Path;

use semver::VersionReq;
use toml::{Spanned, Table, Value};

use super::{Mistake, normal};
use crate::vocabulary::spelling::did_you_mean;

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

/// A dependency written in `root`, as the manifest in `out` must write it.
pub fn moved(written: Spanned<Value>, root: &Path, out: &Path) -> Result<Value, Mistake> {
    let span = written.span();
    let mut table = match written.into_inner() {
        version if is_version(&version) => return Ok(version),
        Value::Table(table) => table,
        _ => {
            let message = "expected a version, or a table such as `{ git = \"..\" }`";
            return Err((span, message.into()));
        }
    };
    check(&table).map_err(|message| (span, message))?;
    if let Some(Value::String(path)) = table.get_mut("path")
        && Path::new(path).is_relative()
        && let Some(from_out) = pathdiff::diff_paths(normal(&root.join(&path)), normal(out))
    {
        *path = from_out.to_string_lossy().replace('\\', "/");
    }
    Ok(table.into())
}

/// A manifest that Cargo cannot load would stop the whole workspace, and name a generated file.
fn check(table: &Table) -> Result<(), String> {
    let known = [SOURCES.as_slice(), &OPTIONS].concat();
    for (key, value) in table {
        let (fits, expected) = match key.as_str() {
            "version" => (is_version(value), "a version such as \"1.2\""),
            "default-features" | "workspace" => (value.is_bool(), "`true` or `false`"),
            "features" => (
                (value.as_array()).is_some_and(|names| names.iter().all(Value::is_str)),
                "a list of names",
            ),
            key if known.contains(&key) => (value.is_str(), "text"),
            key => {
                let (listed, hint) = (known.join("`, `"), did_you_mean(key, known.iter().copied()));
                return Err(format!(
                    "unknown field `{key}`, expected one of `{listed}`{hint}"
                ));
            }
        };
        if !fits {
            return Err(format!("`{key}` must be {expected}"));
        }
    }
    match SOURCES.iter().any(|key| table.contains_key(*key)) {
        true => Ok(()),
        false => Err(format!("give one of `{}`", SOURCES.join("`, `"))),
    }
}

fn is_version(value: &Value) -> bool {
    (value.as_str()).is_some_and(|text| text.parse::<VersionReq>().is_ok())
}
