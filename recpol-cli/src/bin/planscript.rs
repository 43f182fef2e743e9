//! The `planscript` command, for scripts written around the original compiler.

fn main() -> std::process::ExitCode {
    recpol_cli::planscript()
}
