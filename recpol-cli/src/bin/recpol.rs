//! The `recpol` command.

fn main() -> std::process::ExitCode {
    recpol_cli::recpol()
}
