//! What the generated crates cost to build.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::{printed, run, seconds_row, verdict};
use crate::tools::{
    DOCUMENTS, GENERATOR, cargo, document, emptied, ours, peer, rebuild, root, work,
};

const MOST_CRATES: usize = 120;

pub fn rebuilds() {
    for (name, rounds, target) in [
        (DOCUMENTS[0], 9, 0.6),
        (DOCUMENTS[1], 9, 0.5),
        (DOCUMENTS[2], 3, 0.5),
    ] {
        let (spec, whole, theirs) = (document(name), work("our-crate"), work("their-crate"));
        run(&mut ours(&spec, &whole));
        run(&mut peer(&spec, &theirs));
        let crates = [on_the_shared_runtime(&spec), whole, theirs];
        let build_each = || {
            crates.each_ref().map(|folder| {
                run(rebuild(folder, "src/lib.rs").env("CARGO_TARGET_DIR", work("target")))
            })
        };
        if name == DOCUMENTS[0] {
            build_each(); // Builds the dependencies.
        }
        let costs: Vec<_> = (0..rounds).map(|_| build_each()).collect();
        let [alone, whole, theirs] =
            [0, 1, 2].map(|side| Vec::from_iter(costs.iter().map(|round| round[side])));
        let work = format!("Debug rebuild of the crate for `{name}`");
        seconds_row(&work, &alone, &theirs, Some(target));
        seconds_row("That crate and the runtime together", &whole, &theirs, None);
    }
}

/// Generates a crate that depends on `billing-runtime`, as `billing-clients` does.
fn on_the_shared_runtime(spec: &Path) -> PathBuf {
    let project = emptied("our-project");
    fs::create_dir_all(project.join("specs/api")).unwrap();
    fs::copy(spec, project.join("specs/api/openapi.yaml")).unwrap();
    let runtime = root().join("templates/runtime");
    let settings = format!("name = \"on-runtime\"\nruntime = {{ path = {runtime:?} }}\n");
    fs::write(project.join("codegen.toml"), settings).unwrap();
    run(Command::new(&*GENERATOR)
        .arg("codegen")
        .current_dir(&project));
    project.join("generated")
}

pub fn dependency_trees() {
    let their_crate = work("their-crate");
    run(&mut peer(&document(DOCUMENTS[0]), &their_crate));
    let theirs = crates(&their_crate, &[]);

    let providers = fs::read_dir(root().join("specs"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    let each = providers.map(|provider| {
        let features = format!("rustls,{}", provider.to_string_lossy());
        crates(
            &root(),
            &[
                "--package",
                "billing-clients",
                "--no-default-features",
                "--features",
                &features,
            ],
        )
    });
    let ours = each.max().unwrap();
    let (ratio, verdict) = (ours as f64 / theirs as f64, verdict(ours <= MOST_CRATES));
    println!(
        "| Crates in the largest one-provider build | {ours} | {theirs} | {ratio:.2} | at most {MOST_CRATES} crates: {verdict} |"
    );
}

fn crates(folder: &Path, selection: &[&str]) -> usize {
    let arguments = ["tree", "--edges", "normal,build", "--prefix", "none"];
    printed(cargo(folder, &arguments).args(selection))
        .lines()
        .map(|line| line.trim_end_matches(" (*)"))
        .collect::<BTreeSet<_>>()
        .len()
}
