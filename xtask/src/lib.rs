//! The generator behind `cargo xtask`.

pub mod diagnostic;

pub mod read;
