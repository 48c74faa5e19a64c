//! The time and memory that generating takes.

use std::fs;
use std::path::PathBuf;

use serde_json::{Map, Value};

use crate::measure::{Cost, Unit, in_turns, median, row, run};
use crate::tools::{DOCUMENTS, document, ours, peer, work};

const ROUNDS: usize = 11;

pub fn beside_the_peer() {
    let out = work("out");
    for name in DOCUMENTS {
        let spec = document(name);
        let costs = in_turns(
            ROUNDS,
            || run(&mut ours(&spec, &out)),
            || run(&mut peer(&spec, &out)),
        );
        rows(&format!("Generate `{name}`"), &costs, 0.6, 1.0);
    }
}

pub fn ten_times_the_document() {
    let (out, name) = (work("out"), DOCUMENTS[1]);
    let (once, tenfold) = (repeated(name, 1), repeated(name, 10));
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
    let medians =
        |of: fn(&Cost) -> f64| (median(ours.iter().map(of)), median(theirs.iter().map(of)));
    let (seconds, memory) = (medians(|cost| cost.seconds), medians(|cost| cost.peak_mib));
    row(work, Unit::Seconds, seconds.0, seconds.1, time_target);
    row(
        "Peak memory of that",
        Unit::Mib,
        memory.0,
        memory.1,
        memory_target,
    );
}

/// A JSON document with each of its paths and components this many times, under new names.
fn repeated(name: &str, copies: usize) -> PathBuf {
    let text = fs::read_to_string(document(name)).unwrap();
    let mut whole: Value = serde_json::from_str(&text).unwrap();
    let places = [
        ("/paths", "/copy"),
        ("/components/schemas", "Copy"),
        ("/components/examples", "Copy"),
    ];
    let mut all = places.map(|_| Map::new());
    for copy in 0..copies {
        let renamed = [
            "#/components/schemas/",
            "#/components/examples/",
            "\"operationId\" : \"",
        ]
        .iter()
        .fold(text.clone(), |text, before| {
            text.replace(before, &format!("{before}Copy{copy}"))
        });
        let mut renamed: Value = serde_json::from_str(&renamed).unwrap();
        for ((place, prefix), all) in places.iter().zip(&mut all) {
            let members = renamed
                .pointer_mut(place)
                .and_then(Value::as_object_mut)
                .unwrap();
            all.extend(
                std::mem::take(members)
                    .into_iter()
                    .map(|(key, value)| (format!("{prefix}{copy}{key}"), value)),
            );
        }
    }
    for ((place, _), all) in places.iter().zip(all) {
        *whole.pointer_mut(place).unwrap() = all.into();
    }
    let path = work(&format!("{copies}-times-{name}"));
    fs::create_dir_all(work("")).unwrap();
    fs::write(&path, format!("{whole:#}")).unwrap();
    path
}
