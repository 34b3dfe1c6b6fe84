//! A percentage on a terminal, while long work goes on.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::steps::{Pace, Steps};

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(150);

/// Does `work`, and shows how far it has got after this `label`. It is given up as soon as `is_stopped`.
pub fn watched<T>(
    label: &str,
    is_stopped: impl Fn() -> bool,
    work: impl AsyncFnOnce(&Pace) -> T,
) -> Option<T> {
    let began = Instant::now();
    let on_terminal = io::stderr().is_terminal();
    let mut shown = None;
    let mut steps = Steps::new(work);

    let outcome = loop {
        let outcome = steps.advance();
        let percent = if outcome.is_some() {
            100
        } else {
            (steps.done() * 100.0) as u32
        };
        if on_terminal && began.elapsed() > PATIENCE && shown.replace(percent) != Some(percent) {
            // The spaces wipe out a longer number, as when one stage ends and the next begins.
            let _ = write!(io::stderr(), "\r{label}: {percent}%  ");
        }

        if outcome.is_some() || is_stopped() {
            break outcome;
        }
    };

    if shown.is_some() {
        let _ = writeln!(io::stderr());
    }
    outcome
}
