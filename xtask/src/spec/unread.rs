//! Files under `specs/` that nothing reads. A misnamed overlay would otherwise just have no effect.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;

/// How the names of files that are for people start.
const FOR_PEOPLE: [&str; 4] = ["readme", "license", "licence", "notice"];

/// A warning for each file in `folder` that is not among `read`.
pub fn warnings<'a>(
    folder: &Path,
    depth: Depth,
    read: impl Iterator<Item = &'a Path>,
) -> Vec<Diagnostic> {
    let read: HashSet<_> = read.filter_map(|path| path.canonicalize().ok()).collect();
    let mut files = Vec::new();
    list(folder, depth, &mut files);
    files.retain(|path| !path.canonicalize().is_ok_and(|path| read.contains(&path)));
    files.sort();
    let message = "nothing reads this file: a provider's folder holds `openapi.yaml`, `overlay.yaml` and the \
                   files that they refer to; rename it, or move it out of `specs`";
    let warn = |path| Diagnostic::in_file(path, message);
    files.into_iter().map(warn).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    Top,
    All,
}

fn list(folder: &Path, depth: Depth, files: &mut Vec<PathBuf>) {
    let Ok(entries) = fs::read_dir(folder) else {
        return files.push(folder.to_owned());
    };
    for entry in entries.flatten() {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if name.starts_with('.') || FOR_PEOPLE.iter().any(|start| name.starts_with(start)) {
            continue;
        }
        if !entry.path().is_dir() {
            files.push(entry.path());
        } else if depth == Depth::All && !entry.path().is_symlink() {
            list(&entry.path(), depth, files);
        }
    }
}
