//! Temporary folders, and commands run in them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

/// A folder outside the checkout, removed when dropped.
pub struct Scratch(TempDir);

/// How a command ended.
#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().expect("a temporary folder"))
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    /// Writes a file, with its folders.
    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().expect("a file is in a folder")).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative))
            .unwrap_or_else(|error| panic!("{relative}: {error}"))
    }

    /// Copies a folder of the checkout to the same place here.
    pub fn copy_from_checkout(&self, folder: &str) {
        for (path, content) in files_in(&crate::root().join(folder)) {
            self.write(&format!("{folder}/{path}"), content);
        }
    }

    pub fn run(&self, program: &str, arguments: &[&str]) -> Ran {
        Ran::of(
            Command::new(program)
                .args(arguments)
                .current_dir(self.0.path()),
        )
    }

    /// Runs Cargo on the crate or workspace in `folder`, with the checkout's versions of
    /// dependencies, which all scratch crates build once between them.
    pub fn cargo(&self, folder: &str, arguments: &[&str]) -> Ran {
        let lock = self.path(folder).join("Cargo.lock");
        if !lock.exists() {
            fs::copy(crate::root().join("Cargo.lock"), lock).unwrap();
        }
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(self.path(folder));
        Ran::of(
            cargo
                .env("CARGO_TARGET_DIR", crate::root().join("target/scratch"))
                .env("CARGO_PROFILE_DEV_DEBUG", "false")
                .env("CARGO_INCREMENTAL", "0"),
        )
    }
}

impl Default for Scratch {
    fn default() -> Self {
        Self::new()
    }
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let output = command
            .output()
            .unwrap_or_else(|error| panic!("{command:?}: {error}"));
        Self {
            code: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    #[track_caller]
    pub fn exited_with(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}\n{}", self.stdout, self.stderr);
        self
    }
}

/// Every file under a folder, by its path in it, in order.
pub fn files_in(folder: &Path) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for entry in
        fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()))
    {
        let (name, path) = entry
            .map(|entry| {
                (
                    entry.file_name().to_string_lossy().into_owned(),
                    entry.path(),
                )
            })
            .unwrap();
        if path.is_dir() {
            files.extend(
                files_in(&path)
                    .into_iter()
                    .map(|(inner, content)| (format!("{name}/{inner}"), content)),
            );
        } else {
            files.push((name, fs::read(path).unwrap()));
        }
    }
    files.sort();
    files
}
