//! `cargo bench -p billing-bench [-- SECTION..]` prints the table in `docs/performance.md`.

mod building;
mod calling;
mod generating;
mod measure;
mod reading;
mod starting;
mod tools;

const SECTIONS: [(&str, fn()); 8] = [
    ("start", starting::first_commands),
    ("program", starting::programs),
    ("rebuild", building::rebuilds),
    ("generate", generating::beside_the_peer),
    ("scale", generating::ten_times_the_document),
    ("tree", building::dependency_trees),
    ("call", calling::create_plan),
    ("read", reading::page_of_subscriptions),
];

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let chosen: Vec<_> = arguments
        .iter()
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let names = SECTIONS.map(|(name, _)| name);
    assert!(
        chosen.iter().all(|name| names.contains(&name.as_str())),
        "the sections are {names:?}"
    );

    println!("| Work | Ours | Compared with | Ratio | Target |\n|---|---:|---:|---:|---|");
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|chosen| *chosen == name) {
            run();
        }
    }
}
