//! Bringing a folder in line with generated files. Checking and writing share one [`Plan`], so they
//! cannot disagree.

use std::path::{Path, PathBuf};
use std::{fs, io};

use similar::TextDiff;

use crate::diagnostic::{Diagnostic, Failure};
use crate::emit::{Files, marker};

/// Where new files wait, and old ones are kept, until every change has been made.
const STAGING: &str = ".billing-codegen-staging";

const MANIFEST: &str = "Cargo.toml";

/// Which existing files may be replaced or removed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ownership {
    /// Only those whose first line says that they were generated.
    MarkedFiles,
    /// Also everything in `src`, however broken, once the manifest shows that the crate is generated.
    /// Until then, nothing else may be in `src`.
    WholeSource,
}

pub struct Plan<'a> {
    folder: &'a Path,
    changes: Vec<Change<'a>>,
}

struct Change<'a> {
    path: String,
    old: Option<Vec<u8>>,
    new: Option<&'a str>,
}

fn is_marked(path: &str, content: &[u8]) -> bool {
    content.starts_with(marker(path).as_bytes())
}

impl<'a> Plan<'a> {
    pub fn new(folder: &'a Path, files: &'a Files, ownership: Ownership) -> Result<Self, Failure> {
        let claims_source = ownership == Ownership::WholeSource;
        let is_generated_crate =
            read(&folder.join(MANIFEST))?.is_some_and(|old| is_marked(MANIFEST, &old));

        let mut stale = Vec::new();
        list(folder, "src", &mut stale)
            .map_err(|error| failed("list", &folder.join("src"), &error))?;
        stale.retain(|path| !files.contains_key(path));
        stale.sort();

        let (mut changes, mut in_the_way) = (Vec::new(), Vec::new());
        for path in files.keys().cloned().chain(stale) {
            let place = folder.join(&path);
            let (old, new) = (read(&place)?, files.get(&path).map(String::as_str));
            if old.as_deref() == new.map(str::as_bytes) {
                continue;
            }
            let is_claimed = claims_source && is_generated_crate && path.starts_with("src/");
            if is_claimed || old.as_ref().is_none_or(|old| is_marked(&path, old)) {
                changes.push(Change { path, old, new });
            } else if new.is_some() || claims_source {
                let message = "the generator did not write this file and will not replace it; move it, or choose another folder";
                in_the_way.push(Diagnostic::in_file(place, message));
            }
        }
        if in_the_way.is_empty() {
            Ok(Self { folder, changes })
        } else {
            Err(Failure(in_the_way))
        }
    }

    /// The paths that would be written or removed.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.changes.iter().map(|change| change.path.as_str())
    }

    pub fn unified_diff(&self) -> String {
        let diffs = self.changes.iter().map(|change| {
            let old = String::from_utf8_lossy(change.old.as_deref().unwrap_or_default());
            let name = self.folder.join(&change.path).display().to_string();
            let diff = TextDiff::from_lines(&*old, change.new.unwrap_or_default());
            diff.unified_diff()
                .header(
                    &name,
                    if change.new.is_some() {
                        &name
                    } else {
                        "(removed)"
                    },
                )
                .to_string()
        });
        diffs.collect()
    }

    /// Makes every change, or none.
    pub fn apply(&self) -> Result<(), Failure> {
        if self.changes.is_empty() {
            return Ok(());
        }
        let staging = self.folder.join(STAGING);
        let mut moves = Vec::new();
        let applied = self.stage_and_move(&staging, &mut moves);
        let is_whole = applied.is_ok()
            || moves
                .iter()
                .rev()
                .all(|(from, to)| fs::rename(to, from).is_ok());
        // If undoing failed too, the old files are still in there.
        if is_whole {
            let _ = fs::remove_dir_all(&staging);
        }
        // Only a folder that is now empty can be removed this way.
        let emptied = self.changes.iter().filter(|change| {
            if applied.is_ok() {
                change.new.is_none()
            } else {
                change.old.is_none()
            }
        });
        for change in emptied {
            let parents = Path::new(&change.path)
                .ancestors()
                .skip(1)
                .filter(|parent| parent.file_name().is_some());
            let _ = parents
                .into_iter()
                .try_for_each(|parent| fs::remove_dir(self.folder.join(parent)));
        }
        Ok(applied?)
    }

    fn stage_and_move(
        &self,
        staging: &Path,
        moves: &mut Vec<(PathBuf, PathBuf)>,
    ) -> Result<(), Diagnostic> {
        fs::create_dir_all(staging).map_err(|error| failed("write to", self.folder, &error))?;
        let staged = |index: usize, state: &str| staging.join(format!("{index}.{state}"));
        for (index, change) in self.changes.iter().enumerate() {
            let place = self.folder.join(&change.path);
            if let (Some(text), Some(parent)) = (change.new, place.parent()) {
                let written =
                    fs::create_dir_all(parent).and_then(|()| fs::write(staged(index, "new"), text));
                written.map_err(|error| failed("write", &place, &error))?;
            }
        }
        for (index, change) in self.changes.iter().enumerate() {
            let place = self.folder.join(&change.path);
            let away = change
                .old
                .as_ref()
                .map(|_| (place.clone(), staged(index, "old")));
            let there = change.new.map(|_| (staged(index, "new"), place.clone()));
            for (from, to) in away.into_iter().chain(there) {
                fs::rename(&from, &to).map_err(|error| failed("replace", &place, &error))?;
                moves.push((from, to));
            }
        }
        Ok(())
    }
}

fn read(path: &Path) -> Result<Option<Vec<u8>>, Diagnostic> {
    match fs::read(path) {
        Ok(content) => Ok(Some(content)),
        // A link that leads nowhere is still someone's file.
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            Ok(path.is_symlink().then(Vec::new))
        }
        Err(error) => Err(failed("read", path, &error)),
    }
}

/// The regular files under `folder/path`. Links are not followed.
fn list(folder: &Path, path: &str, files: &mut Vec<String>) -> io::Result<()> {
    let entries = match fs::read_dir(folder.join(path)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
        entries => entries?,
    };
    for entry in entries {
        let entry = entry?;
        let (inner, kind) = (
            format!("{path}/{}", entry.file_name().to_string_lossy()),
            entry.file_type()?,
        );
        if kind.is_dir() {
            list(folder, &inner, files)?;
        } else if kind.is_file() {
            files.push(inner);
        }
    }
    Ok(())
}

fn failed(action: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::in_file(path, format!("cannot {action} this: {error}"))
}
