//! Running Cargo on one of the generated crates.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Crate<'a> {
    pub parent: &'a Path,
    /// Its folder, its module and its feature.
    pub name: &'a str,
}

impl Crate<'_> {
    pub fn folder(&self) -> PathBuf {
        self.parent.join("crates").join(self.name)
    }

    /// Unlike `RUSTFLAGS`, `cargo rustc` denies warnings without rebuilding dependencies.
    pub fn check(&self) -> Result<(), String> {
        self.cargo(
            "rustc",
            &["--lib", "--profile", "check", "--", "-D", "warnings"],
        )
        .map(drop)
    }

    /// What one of its examples prints.
    pub fn run_example(&self, example: &str) -> Result<String, String> {
        self.cargo("run", &["--example", example])
    }

    /// TLS is left out: no generated code depends on it, and it takes longest to build.
    fn cargo(&self, command: &str, arguments: &[&str]) -> Result<String, String> {
        let output = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
            .args([
                command,
                "--quiet",
                "--no-default-features",
                "--features",
                self.name,
            ])
            .arg("--manifest-path")
            .arg(self.folder().join("Cargo.toml"))
            .arg("--target-dir")
            .arg(self.parent.join("target"))
            .args(arguments)
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .output()
            .map_err(|error| format!("cannot run Cargo: {error}"))?;
        match output.status.success() {
            true => Ok(String::from_utf8_lossy(&output.stdout).into_owned()),
            false => Err(format!(
                "`cargo {command}` failed:\n{}",
                String::from_utf8_lossy(&output.stderr)
            )),
        }
    }
}
