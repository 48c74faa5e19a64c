//! Embeds `templates/`, so that an installed generator needs no files beside it.
//!
//! `cargo package` follows the links `templates` and `runtime/*`. The runtime needs links of its
//! own, because a package leaves out any folder that has a `Cargo.toml`.

use std::path::{self, Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // Git on Windows may check a link out as a file.
    let [templates, runtime, manifest] = match Path::new("templates").is_dir() {
        true => ["templates", "runtime/src", "runtime/manifest.toml"],
        false => [
            "../templates",
            "../templates/runtime/src",
            "../templates/runtime/Cargo.toml",
        ],
    };
    println!("cargo::rerun-if-changed={templates}");

    let (templates, runtime) = (table(templates, ".in")?, table(runtime, ".rs")?);
    let manifest = path::absolute(manifest)?;
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(
        out.join("templates.rs"),
        format!(
            "pub static CRATE: &[(&str, &str)] = &[{templates}];
             pub static RUNTIME: &[(&str, &str)] = &[{runtime}];
             pub static RUNTIME_MANIFEST: &str = include_str!({manifest:?});"
        ),
    )
}

/// Rust for the name and text of each file under `folder` that ends in `suffix`.
fn table(folder: &str, suffix: &str) -> io::Result<String> {
    let mut files = Vec::new();
    list(&path::absolute(folder)?, "", &mut files)?;
    files.retain(|(name, _)| name.ends_with(suffix));
    files.sort();
    let entries = files
        .iter()
        .map(|(name, path)| format!("({name:?}, include_str!({path:?})),\n"));
    Ok(entries.collect())
}

fn list(folder: &Path, prefix: &str, files: &mut Vec<(String, PathBuf)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            list(&entry.path(), &format!("{name}/"), files)?;
        } else {
            files.push((name, entry.path()));
        }
    }
    Ok(())
}
