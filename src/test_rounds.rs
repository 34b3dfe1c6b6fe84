//! How long the slowest random tests run.

/// The number of rounds for a random test: `quick`, or ten times as many in the long runs of `.ci/fuzz tests`.
pub fn test_rounds(quick: usize) -> usize {
    let is_long_run = std::env::var_os("BILLIARD_MOWER_LONG_TESTS").is_some();
    if is_long_run { 10 * quick } else { quick }
}
