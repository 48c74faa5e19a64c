//! What worked with the last release still works. See docs/compatibility.md.

mod callers;
mod environment;
mod interface;
mod surface;
mod values;
