//! Prints an assertion for each value that the release writes and reads back whole.

use std::fmt::Debug;
use std::panic::{UnwindSafe, catch_unwind};

use billing_clients as clients;
use serde::{Serialize, de::DeserializeOwned};

fn print<T: Serialize + DeserializeOwned + Debug>(
    name: &str,
    pattern: &str,
    make: impl FnOnce() -> T + UnwindSafe,
    fits: fn(&T) -> bool,
) -> Option<()> {
    // A type that must contain itself has no example, and a file has no JSON form.
    let stored = serde_json::to_string(&catch_unwind(make).ok()?).ok()?;
    let read: T = serde_json::from_str(&stored).ok()?;
    (fits(&read) && serde_json::to_string(&read).ok()? == stored).then_some(())?;
    let unlisted = format!("{read:?}").matches("Unlisted(").count();
    let fits = format!("|v| matches!(v, {pattern})");
    println!("{name} value\topens::<{name}>({stored:?}, {unlisted}, {fits});");
    Some(())
}

#[test]
fn record() {
    include!("samples.rs.in");
}
