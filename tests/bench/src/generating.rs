//! The time and memory that generating takes.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use serde_json::Value;

use crate::measure::{Cost, Unit, in_turns, median, row, run, seconds_row};
use crate::tools::{DOCUMENTS, document, ours, peer, work};

const ROUNDS: usize = 11;

/// What stands before each name that a copy must change.
const NAMES: [&str; 3] = [
    "#/components/schemas/",
    "#/components/examples/",
    "\"operationId\": \"",
];

pub fn beside_the_peer() {
    let out = work("out");
    for name in DOCUMENTS {
        let spec = document(name);
        let costs = in_turns(
            ROUNDS,
            || run(&mut ours(&spec, &out)),
            || run(&mut peer(&spec, &out)),
        );
        rows(&format!("Generate `{name}`"), &costs, 0.49, 1.0);
    }
}

pub fn ten_times_the_document() {
    let (out, name) = (work("out"), DOCUMENTS[1]);
    let (once, tenfold) = (repeated(name, 1).unwrap(), repeated(name, 10).unwrap());
    let costs = in_turns(
        ROUNDS,
        || run(&mut ours(&tenfold, &out)),
        || run(&mut ours(&once, &out)),
    );
    rows(
        &format!("Generate ten copies of `{name}`, against one"),
        &costs,
        12.0,
        12.0,
    );
}

fn rows(work: &str, (ours, theirs): &(Vec<Cost>, Vec<Cost>), time_target: f64, memory_target: f64) {
    seconds_row(work, ours, theirs, Some(time_target));
    let [ours, theirs] = [ours, theirs].map(|costs| median(costs.iter().map(|cost| cost.peak_mib)));
    row(
        "Peak memory of that",
        Unit::Mib,
        ours,
        theirs,
        Some(memory_target),
    );
}

/// A JSON document with each of its paths and components this many times, under new names.
fn repeated(name: &str, copies: usize) -> io::Result<PathBuf> {
    let path = work(&format!("{copies}-times-{name}"));
    fs::create_dir_all(work(""))?;
    let whole: Value = serde_json::from_slice(&fs::read(document(name))?)?;
    let mut file = BufWriter::new(fs::File::create(&path)?);

    // Written a member at a time: a child's peak memory is never reported below this process's own.
    let write_copies = |file: &mut dyn Write, members: &Value, prefix: &str| {
        let all = (0..copies).flat_map(|copy| {
            members
                .as_object()
                .into_iter()
                .flatten()
                .map(move |member| (copy, member))
        });
        for (index, (copy, (key, member))) in all.enumerate() {
            let renamed = NAMES.iter().fold(format!("{member:#}"), |text, before| {
                text.replace(before, &format!("{before}Copy{copy}"))
            });
            write!(
                file,
                "{}\"{prefix}{copy}{key}\": {renamed}",
                if index == 0 { "{" } else { ",\n" }
            )?;
        }
        write!(file, "}}")
    };
    let components = &whole["components"];
    write!(
        file,
        r#"{{"openapi": {}, "servers": {}, "paths": "#,
        whole["openapi"], whole["servers"]
    )?;
    write_copies(&mut file, &whole["paths"], "/copy")?;
    write!(file, r#", "components": {{"x-copies": {copies}"#)?;
    for kind in ["headers", "parameters", "securitySchemes"] {
        write!(file, r#", "{kind}": {}"#, components[kind])?;
    }
    for kind in ["schemas", "examples"] {
        write!(file, r#", "{kind}": "#)?;
        write_copies(&mut file, &components[kind], "Copy")?;
    }
    write!(file, r#"}}, "info": {}}}"#, whole["info"])?;
    file.flush().map(|()| path)
}
