//! The `billiard-mower` program.

fn main() -> std::process::ExitCode {
    billiard_mower::internal::main()
}
