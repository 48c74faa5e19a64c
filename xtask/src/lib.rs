//! Generates typed Rust clients from OpenAPI documents.
//!
//! Most uses need only the `billing-codegen` command. To generate from code:
//!
//! ```no_run
//! use billing_codegen::{GeneratedCrate, Spec};
//!
//! let spec = Spec::new("acme", "openapi.yaml").overlay("overlay.yaml");
//! GeneratedCrate::standalone(&spec)?.write("acme-client")?;
//! # Ok::<(), billing_codegen::Failure>(())
//! ```

#![warn(missing_docs)]

mod commands;
mod config;
mod diagnostic;
mod diff;
mod emit;
mod generated;
mod lint;
mod lower;
mod model;
mod node;
mod output;
mod read;
mod revision;
mod spec;
mod vocabulary;

pub use self::commands::run;
pub use self::diagnostic::Failure;
pub use self::generated::GeneratedCrate;
pub use self::spec::Spec;
