//! Taking medians side by side, and printing them.

use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_mib: f64,
}

/// The wall time and peak memory of a command, which must succeed.
pub fn run(command: &mut Command) -> Cost {
    let start = Instant::now();
    let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn();
    match child.and_then(|mut child| child.wait4()) {
        Ok(ended) if ended.status.success() => Cost {
            seconds: start.elapsed().as_secs_f64(),
            peak_mib: ended.rusage.maxrss as f64 / f64::from(1 << 20),
        },
        _ => panic!("this failed: {command:?}"),
    }
}

/// What a command prints. It must succeed.
pub fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {stderr}");
    String::from_utf8(output.stdout).unwrap()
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

pub fn row(work: &str, unit: Unit, ours: f64, theirs: f64, target: Option<f64>) {
    let ratio = ours / theirs;
    let (ours, theirs) = (unit.show(ours), unit.show(theirs));
    let target = target.map(|most| format!("at most {most}: {} ", verdict(ratio <= most)));
    let target = target.unwrap_or_default();
    println!("| {work} | {ours} | {theirs} | {ratio:.2} | {target}|");
}

pub fn seconds_row(work: &str, ours: &[Cost], theirs: &[Cost], target: Option<f64>) {
    let seconds = |costs: &[Cost]| median(costs.iter().map(|cost| cost.seconds));
    row(work, Unit::Seconds, seconds(ours), seconds(theirs), target);
}
