//! The generator's command, where this package's tests can run it.

fn main() -> std::process::ExitCode {
    billing_codegen::run()
}
