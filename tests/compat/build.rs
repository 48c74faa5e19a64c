//! Unpacks the recorded release into code for the tests, and generates a crate from its specs.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use billing_codegen::{GeneratedCrate, Spec};
use flate2::read::GzDecoder;
use serde::Deserialize;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

#[derive(Deserialize)]
struct Files {
    specs: BTreeMap<String, String>,
    callers: Vec<Caller>,
    manifest: String,
}

#[derive(Deserialize)]
struct Caller {
    name: String,
    text: String,
    /// Whether it works without an account.
    runs: bool,
}

fn main() -> Result {
    println!("cargo::rerun-if-changed=recorded");
    println!("cargo::rerun-if-changed=exceptions.txt");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let text = unpack("files.json")?;
    let files: Files = serde_json::from_str(&text)?;
    fs::write(out.join("files.json"), text)?;
    fs::write(out.join("callers.rs"), callers(&files.callers))?;

    let modules = regenerate(&files.specs, &out)?;
    let features = &files.manifest.parse::<toml::Table>()?["features"];
    let is_fixture = |module: &str| modules.contains(module) && features.get(module).is_none();
    assertions(is_fixture, &out)
}

fn unpack(name: &str) -> io::Result<String> {
    io::read_to_string(GzDecoder::new(fs::File::open(format!(
        "recorded/{name}.gz"
    ))?))
}

/// A module for each program, with a test if it can run.
fn callers(callers: &[Caller]) -> String {
    let module = |Caller { name, text, runs }: &Caller| {
        let name = name
            .to_lowercase()
            .replace(|c: char| !c.is_alphanumeric(), "_");
        // The shared `is_live` would read the test's own arguments.
        let text = text.replace("billing_examples::", "crate::callers::");
        let test = match runs {
            true => "#[test] fn still_works() { super::succeeds(main()) }",
            false => "",
        };
        format!("mod {name} {{\n{text}\n{test}\n}}\n")
    };
    callers.iter().map(module).collect()
}

/// Writes the crate that `src/lib.rs` includes, and gives the names of its modules.
fn regenerate(specs: &BTreeMap<String, String>, out: &Path) -> Result<BTreeSet<String>> {
    if out.join("specs").exists() {
        fs::remove_dir_all(out.join("specs"))?;
    }
    let mut modules = BTreeSet::new();
    for (path, text) in specs {
        let (folder, _) = path.rsplit_once('/').ok_or("a spec is in a folder")?;
        fs::create_dir_all(out.join(folder))?;
        fs::write(out.join(path), text)?;
        modules.insert(folder.trim_start_matches("specs/").replace('-', "_"));
    }
    Spec::all_in(out.join("specs"))
        .and_then(|specs| GeneratedCrate::new("billing-compat", &specs))
        .and_then(|generated| generated.write(out.join("crate")))
        .map_err(|failure| failure.to_string())?;

    // `include!` refuses inner attributes.
    let root = fs::read_to_string(out.join("crate/src/lib.rs"))?;
    let items = root
        .split_inclusive('\n')
        .filter(|line| !line.starts_with("#![") && !line.starts_with("//!"));
    fs::write(out.join("crate/src/root.rs"), items.collect::<String>())?;

    println!("cargo::rustc-check-cfg=cfg(feature, values(any()))");
    let features = modules.iter().map(String::as_str);
    for feature in features.chain(["__signatures", "blocking", "testing"]) {
        println!("cargo::rustc-cfg=feature=\"{feature}\"");
    }
    Ok(modules)
}

/// Sorts the recorded lines, less the exceptions, by the crate that they are checked against.
fn assertions(is_fixture: impl Fn(&str) -> bool, out: &Path) -> Result {
    let listed = fs::read_to_string("exceptions.txt")?;
    let exceptions = exceptions(&listed)?;
    let mut unused = exceptions.clone();
    for kind in ["surface", "values"] {
        let (mut committed, mut regenerated) = (String::new(), String::new());
        for line in unpack(&format!("{kind}.tsv"))?.lines() {
            let (key, code) = line.split_once('\t').ok_or("a line has no key")?;
            let key = key.trim_start_matches("clients::");
            if exceptions.contains(key) {
                unused.remove(key);
                continue;
            }
            let module = key.split([':', ' ']).next().unwrap_or(key);
            let line = match kind {
                "surface" => format!("/* {key} */ const _: () = {{ {code} }};\n"),
                _ => format!("{code}\n"),
            };
            if !is_fixture(module) {
                committed += &line;
            }
            // Values cost machine code, so a provider's are read by the committed client alone.
            if is_fixture(module) || (kind == "surface" && module != "billing_codegen") {
                regenerated += &line;
            }
        }
        for (target, code) in [("committed", committed), ("regenerated", regenerated)] {
            let path = out.join(format!("{kind}_{target}.rs"));
            fs::write(path, format!("{{\n{code}}}\n"))?;
        }
    }
    match unused.first() {
        Some(key) => Err(format!("exceptions.txt: nothing recorded has the key `{key}`").into()),
        None => Ok(()),
    }
}

fn exceptions(text: &str) -> Result<BTreeSet<&str>> {
    let lines = text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines
        .map(|line| match line.split_once(" | ") {
            Some((key, reason)) if !reason.trim().is_empty() => Ok(key.trim()),
            _ => Err(format!("exceptions.txt: write `{line}` as `KEY | reason`").into()),
        })
        .collect()
}
