//! The `scramcheck` program.

#![forbid(unsafe_code)]

fn main() -> std::process::ExitCode {
    scramcheck::cli::main()
}
