//! The generator behind `cargo xtask`.

pub mod diagnostic;
