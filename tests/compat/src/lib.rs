//! What today's generator makes of the release's specs.

include!(concat!(env!("OUT_DIR"), "/crate/src/root.rs"));
