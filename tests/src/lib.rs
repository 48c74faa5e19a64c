//! What the tests share.

#[cfg(doctest)]
mod docs;
pub mod scratch;
pub mod server;

use std::path::{Path, PathBuf};

/// The root of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("tests/ is in the checkout")
}

/// The folder of material that may not be committed. Tests that read it are `#[ignore]`.
pub fn shared() -> PathBuf {
    let folder = std::env::var_os("BILLING_SHARED_DIR")
        .expect("set BILLING_SHARED_DIR to the shared folder");
    root().join(folder)
}
