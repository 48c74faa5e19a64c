//! The way back from a pointer in the clean document to a line of a file.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use serde_json::Value;

use super::file::{File, Role};
use super::limits;
use crate::diagnostic::{Diagnostic, Note, Pointer, one_for_each};
use crate::vocabulary::Annotation;

/// The index of the spec among the files: it is loaded first.
pub(super) const SPEC: usize = 0;

/// A value in a parsed file. In the spec, it is the value there once the overlays have been applied.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Origin {
    pub file: usize,
    pub keys: Vec<String>,
}

impl Origin {
    pub fn root(file: usize) -> Self {
        let keys = Vec::new();
        Self { file, keys }
    }

    pub fn join(&self, key: impl ToString) -> Self {
        let mut place = self.clone();
        place.keys.push(key.to_string());
        place
    }
}

pub(super) fn pointer(keys: &[String]) -> Pointer {
    keys.iter().fold(Pointer::root(), |at, key| at.join(key))
}

/// What an overlay did to the spec.
#[derive(Debug)]
pub(super) enum Edit {
    Wrote { at: Vec<String>, from: Origin },
    RemovedElement { list: Vec<String>, index: usize },
}

/// Where each part of a clean document came from.
#[derive(Debug, Default)]
pub struct Origins {
    files: Vec<File>,
    edits: Vec<Edit>,
    /// The parts of the clean document that stand elsewhere in their file.
    moves: HashMap<Vec<String>, Origin>,
    /// Reading's own warnings, which may be about something that the clean document lacks.
    warnings: Vec<(Note, Origin)>,
    warned: BTreeMap<Note, Origin>,
}

impl Origins {
    /// Traces each note to its file, line and column, or to those of the nearest thing around it.
    pub fn locate(&self, notes: Vec<Note>) -> Vec<Diagnostic> {
        let locate = |note: Note| match self.warned.get(&note) {
            Some(place) => self.diagnostic(place, note.message),
            None => self.diagnostic(&self.place(&note.at), note.message),
        };
        notes.into_iter().map(locate).collect()
    }

    /// As [`Self::locate`], but with one diagnostic for a line that an overlay, an alias or a
    /// reference put in many places.
    pub fn mistakes(&self, mut notes: Vec<Note>) -> Vec<Diagnostic> {
        // A named schema's annotation is also met at each use of the schema, where it is not written.
        let is_on_annotation = |note: &Note| {
            note.at
                .keys()
                .last()
                .is_some_and(|key| Annotation::named(&key).is_some())
        };
        let is_written = |note: &Note| {
            let origin = self.before_overlays(&self.place(&note.at));
            self.files[origin.file].has(&origin.keys)
        };
        let at_source = notes
            .iter()
            .filter(|note| is_on_annotation(note) && is_written(note));
        let told: HashSet<_> = at_source.map(|note| note.message.clone()).collect();
        notes.retain(|note| {
            !told.contains(&note.message)
                || !is_on_annotation(note)
                || is_written(note)
                || self.warned.contains_key(note)
        });
        let general = notes.iter().filter(|note| note.has_one_remedy);
        let general: HashSet<_> = general.map(|note| note.message.clone()).collect();
        one_for_each(self.locate(notes), |found| {
            found.position.filter(|_| !general.contains(&found.message))
        })
    }

    /// Where `at` stands in the spec's own file, once the overlays are applied. None, if it came from
    /// another file.
    pub fn in_spec(&self, at: &Pointer) -> Option<Pointer> {
        let place = self.place(at);
        (place.file == SPEC).then(|| pointer(&place.keys))
    }

    /// Every file that was read.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    /// Parses one more file.
    pub(super) fn load(&mut self, path: &Path, role: Role) -> Result<Value, Diagnostic> {
        if self.files.len() == limits::FILES {
            let limit = limits::FILES;
            let message = format!("the spec has more than {limit} files, which is the limit");
            return Err(Diagnostic::in_file(path, message));
        }
        let (loaded, tree) = File::load(path, role)?;
        let file = self.files.len();
        self.files.push(loaded);
        for (keys, message) in tree.warnings {
            self.warn(Note::new(&pointer(&keys), message), Origin { file, keys });
        }
        Ok(tree.value)
    }

    /// The index of the file loaded last.
    pub(super) fn newest(&self) -> usize {
        self.files.len() - 1
    }

    pub(super) fn path(&self, file: usize) -> &Path {
        &self.files[file].path
    }

    pub(super) fn edited(&mut self, edit: Edit) {
        self.edits.push(edit);
    }

    pub(super) fn moved(&mut self, clean: Vec<String>, from: Origin) {
        self.moves.insert(clean, from);
    }

    pub(super) fn warn(&mut self, note: Note, place: Origin) {
        self.warnings.push((note, place));
    }

    /// The warnings so far. Something that was inlined several times is warned of once.
    pub(super) fn take_warnings(&mut self) -> Vec<Note> {
        let mut seen = HashSet::new();
        let mut notes = Vec::new();
        for (mut note, place) in std::mem::take(&mut self.warnings) {
            if seen.insert((place.clone(), note.message.clone())) {
                // Things that cleaning left out or moved can have stood at one pointer.
                if self.warned.contains_key(&note) {
                    note.at = note.at.join(notes.len());
                }
                self.warned.insert(note.clone(), place);
                notes.push(note);
            }
        }
        notes
    }

    pub(super) fn diagnostic(&self, place: &Origin, message: String) -> Diagnostic {
        let written = self.before_overlays(place);
        let file = &self.files[written.file];
        let (position, excerpt) = file.find(&written.keys).unzip();
        Diagnostic {
            position,
            at: Some(pointer(&place.keys)),
            excerpt: excerpt.map(Box::new),
            ..Diagnostic::in_file(&file.path, message)
        }
    }

    /// How the file writes a number or a boolean: `1.10`, where the parsed value is 1.1.
    pub(super) fn spelling(&self, place: &Origin) -> Option<&str> {
        let written = self.before_overlays(place);
        self.files[written.file].spelling(&written.keys)
    }

    pub(super) fn place(&self, at: &Pointer) -> Origin {
        let keys: Vec<String> = at.keys().collect();
        let moved = (1..=keys.len()).rev().find_map(|length| {
            let mut place = self.moves.get(&keys[..length])?.clone();
            place.keys.extend_from_slice(&keys[length..]);
            Some(place)
        });
        moved.unwrap_or(Origin { file: SPEC, keys })
    }

    fn before_overlays(&self, place: &Origin) -> Origin {
        let mut place = place.clone();
        for edit in self.edits.iter().rev() {
            match edit {
                _ if place.file != SPEC => break,
                Edit::Wrote { at, from } if place.keys.starts_with(at) => {
                    place.keys.splice(..at.len(), from.keys.iter().cloned());
                    place.file = from.file;
                }
                Edit::RemovedElement { list, index } if place.keys.starts_with(list) => {
                    if let Some(key) = place.keys.get_mut(list.len())
                        && let Ok(later) = key.parse::<usize>()
                        && later >= *index
                    {
                        *key = (later + 1).to_string();
                    }
                }
                _ => {}
            }
        }
        place
    }
}
