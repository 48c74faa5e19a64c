//! The `billing-codegen` command, which this workspace runs as `cargo xtask`.

/// Generating is mostly small allocations, which this makes much cheaper than the system's does.
#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    billing_codegen::run()
}
