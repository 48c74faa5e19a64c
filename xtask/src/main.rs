fn main() -> std::process::ExitCode {
    billing_codegen::run()
}
