//! Taking medians side by side, and printing them.

use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_mib: f64,
}

/// The wall time and peak memory of a command, unless it fails.
pub fn try_run(command: &mut Command) -> Option<Cost> {
    let start = Instant::now();
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    let ended = child.wait4().ok().filter(|ended| ended.status.success())?;
    Some(Cost {
        seconds: start.elapsed().as_secs_f64(),
        peak_mib: ended.rusage.maxrss as f64 / f64::from(1 << 20),
    })
}

pub fn run(command: &mut Command) -> Cost {
    try_run(command).unwrap_or_else(|| panic!("this failed: {command:?}"))
}

/// The seconds that one of `repeats` calls takes.
pub fn timed(repeats: u32, mut work: impl FnMut()) -> f64 {
    let start = Instant::now();
    (0..repeats).for_each(|_| work());
    start.elapsed().as_secs_f64() / f64::from(repeats)
}

/// Runs both in turn, so that a change in the machine's load falls on both alike.
pub fn in_turns<T>(
    rounds: usize,
    mut ours: impl FnMut() -> T,
    mut theirs: impl FnMut() -> T,
) -> (Vec<T>, Vec<T>) {
    (0..rounds).map(|_| (ours(), theirs())).unzip()
}

pub fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let mut samples: Vec<_> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Micros,
    Mib,
}

impl Unit {
    pub fn show(self, value: f64) -> String {
        match self {
            Self::Seconds if value < 1.0 => format!("{value:.3} s"),
            Self::Seconds => format!("{value:.2} s"),
            Self::Micros => format!("{:.1} µs", value * 1e6),
            Self::Mib => format!("{value:.0} MiB"),
        }
    }
}

pub fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "**missed**" }
}

pub fn row(work: &str, unit: Unit, ours: f64, theirs: f64, target: f64) {
    let ratio = ours / theirs;
    let (ours, theirs) = (unit.show(ours), unit.show(theirs));
    println!(
        "| {work} | {ours} | {theirs} | {ratio:.2} | at most {target}: {} |",
        verdict(ratio <= target)
    );
}
