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

/// What to do with a file that stands where a generated one belongs, and lacks its first line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unmarked {
    Refuse,
    /// In the `src` of a crate that is generated, take it for damaged, and keep it under another name.
    SetAside,
}

pub struct Plan<'a> {
    folder: &'a Path,
    changes: Vec<Change<'a>>,
    /// The name of the generated crate that the folder holds now.
    pub holds: Option<String>,
    /// Rust files in `src` that the generator did not write, and leaves alone.
    pub foreign: Vec<String>,
}

struct Change<'a> {
    path: String,
    old: Option<Vec<u8>>,
    new: Option<&'a str>,
    /// Where the old file goes, if it may be someone's work.
    kept_as: Option<String>,
}

fn is_marked(path: &str, content: &[u8]) -> bool {
    content.starts_with(marker(path).as_bytes())
}

impl<'a> Plan<'a> {
    pub fn new(folder: &'a Path, files: &'a Files, unmarked: Unmarked) -> Result<Self, Failure> {
        let manifest = read(&folder.join(MANIFEST))?.filter(|old| is_marked(MANIFEST, old));
        let may_set_aside = unmarked == Unmarked::SetAside && manifest.is_some();

        let mut others = Vec::new();
        list(folder, "src", &mut others)
            .map_err(|error| failed("list", &folder.join("src"), &error))?;
        others.retain(|path| !files.contains_key(path) && path.ends_with(".rs"));
        others.sort();

        let (mut changes, mut foreign, mut in_the_way) = (Vec::new(), Vec::new(), Vec::new());
        for path in files.keys().cloned().chain(others) {
            let place = folder.join(&path);
            let (old, new) = (read(&place)?, files.get(&path).map(String::as_str));
            if old.as_deref() == new.map(str::as_bytes) {
                continue;
            }
            if old.as_ref().is_none_or(|old| is_marked(&path, old)) {
                changes.push(Change {
                    path,
                    old,
                    new,
                    kept_as: None,
                });
            } else if new.is_none() {
                foreign.push(path);
            } else if may_set_aside && path.starts_with("src/") {
                let kept_as = Some(free_name(folder, &path));
                changes.push(Change {
                    path,
                    old,
                    new,
                    kept_as,
                });
            } else {
                let message = "the generator did not write this file and will not replace it; move it, or choose another folder";
                in_the_way.push(Diagnostic::in_file(place, message));
            }
        }
        if !in_the_way.is_empty() {
            return Err(Failure(in_the_way));
        }
        let holds = manifest.and_then(|manifest| package_name(&manifest));
        Ok(Self {
            folder,
            changes,
            holds,
            foreign,
        })
    }

    /// A line for each change, once it is made. Those of a first run would only list the crate.
    pub fn account(&self) -> impl Iterator<Item = String> {
        let is_first_run =
            self.holds.is_none() && self.changes.iter().all(|change| change.old.is_none());
        let changes = self.changes.iter().filter(move |_| !is_first_run);
        changes.map(|change| {
            let shown = |path| self.folder.join(path).display().to_string();
            let path = shown(&change.path);
            match (&change.old, change.new, &change.kept_as) {
                (.., Some(kept)) => {
                    format!("restored {path}; what was there is now {}", shown(kept))
                }
                (_, None, _) => format!("removed {path}"),
                (None, ..) => format!("wrote {path}"),
                (Some(_), ..) => format!("rewrote {path}"),
            }
        })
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
            let mut parents = Path::new(&change.path)
                .ancestors()
                .skip(1)
                .filter(|parent| parent.file_name().is_some());
            let _ = parents.try_for_each(|parent| fs::remove_dir(self.folder.join(parent)));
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
            let aside = match &change.kept_as {
                Some(path) => self.folder.join(path),
                None => staged(index, "old"),
            };
            let away = change.old.as_ref().map(|_| (place.clone(), aside));
            let there = change.new.map(|_| (staged(index, "new"), place.clone()));
            for (from, to) in away.into_iter().chain(there) {
                fs::rename(&from, &to).map_err(|error| failed("replace", &place, &error))?;
                moves.push((from, to));
            }
        }
        Ok(())
    }
}

fn package_name(manifest: &[u8]) -> Option<String> {
    let manifest: toml::Table = toml::from_slice(manifest).ok()?;
    Some(manifest.get("package")?.get("name")?.as_str()?.to_owned())
}

/// `path` with `.orig` added until no file has that name.
fn free_name(folder: &Path, path: &str) -> String {
    let mut name = format!("{path}.orig");
    while folder.join(&name).symlink_metadata().is_ok() {
        name += ".orig";
    }
    name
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
