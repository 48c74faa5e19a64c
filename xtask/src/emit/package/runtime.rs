//! How a crate gets the runtime: as a dependency, or as a copy in `src/runtime`.

use super::{Package, Runtime, templates};

/// The lines of `lib.rs` that make it `crate::runtime`.
pub fn declaration(package: &Package) -> String {
    match package.runtime {
        Runtime::Copied => {
            "#[allow(unused, reason = \"no spec needs all of it\")]\nmod runtime;".into()
        }
        Runtime::Shared(_) => format!(
            "use ::billing_runtime as runtime;\n\n::billing_runtime::generated_by!({:?});",
            env!("CARGO_PKG_VERSION")
        ),
    }
}

pub fn files(package: &Package) -> impl Iterator<Item = (String, String)> {
    let sources = match package.runtime {
        Runtime::Copied => templates::RUNTIME,
        Runtime::Shared(_) => &[],
    };
    sources.iter().map(|&(name, source)| {
        let name = if name == "lib.rs" { "mod.rs" } else { name };
        (format!("src/runtime/{name}"), as_module(source))
    })
}

/// A file of the runtime crate as one of a private module, whose macros must not reach the root.
fn as_module(source: &str) -> String {
    let source = source
        .replace("\r\n", "\n")
        .replace("crate::", "crate::runtime::");
    match source.contains("#[macro_export]") {
        true => source
            .replace("#[doc(hidden)]\n#[macro_export]\n", "")
            .replace("\npub use ", "\npub(crate) use "),
        false => source,
    }
}
