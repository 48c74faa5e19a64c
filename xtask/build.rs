//! Embeds `templates/`, so that an installed generator needs no files beside it.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // `templates` is a link, which `cargo package` follows. Git on Windows may check it out as a file.
    let linked = Path::new("templates");
    let folder = if linked.is_dir() {
        linked
    } else {
        Path::new("../templates")
    };
    println!("cargo::rerun-if-changed={}", folder.display());

    let mut files = Vec::new();
    list(&std::path::absolute(folder)?, "", &mut files)?;
    files.sort();
    let entries = files
        .iter()
        .map(|(name, path)| format!("({name:?}, include_str!({path:?})),\n"));
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(
        out.join("templates.rs"),
        format!("&[\n{}]", entries.collect::<String>()),
    )
}

fn list(folder: &Path, prefix: &str, files: &mut Vec<(String, PathBuf)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            list(&entry.path(), &format!("{name}/"), files)?;
        } else if name.ends_with(".rs") || name.ends_with(".in") {
            files.push((name, entry.path()));
        }
    }
    Ok(())
}
