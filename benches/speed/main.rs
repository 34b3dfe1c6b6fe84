//! Every speed and memory figure in docs/performance.md.
//!
//! `cargo bench` runs all parts; `cargo bench -- frames`, `process`, `map`, `search`, `curve`, `web` or `window` runs one. It fails if a
//! limit is missed, or could not be measured. Goals are only reported.

mod baseline;
mod drag;
mod frames;
mod map;
mod measure;
mod process;
mod search;
mod targets;
mod web;
mod window;

use measure::Outcome;
use targets::Targets;

fn main() -> Outcome {
    let parts: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let wanted = |part: &str| parts.is_empty() || parts.iter().any(|wanted| wanted == part);
    let mut targets = Targets::default();
    // The window goes first, while the process's memory is still its own.
    if wanted("window") {
        window::run(&mut targets)?;
    }
    if wanted("frames") {
        frames::lawn(&mut targets)?;
        frames::additions(&mut targets)?;
        frames::other_views(&mut targets)?;
        frames::paths_that_stop(&mut targets)?;
    }
    if wanted("process") {
        process::commands(&mut targets)?;
        process::exports(&mut targets)?;
        process::slivers(&mut targets)?;
        process::lessons(&mut targets)?;
    }
    if wanted("grid") {
        process::grid(&mut targets)?;
    }
    if wanted("map") {
        map::run(&mut targets)?;
    }
    if wanted("search") {
        search::run(&mut targets)?;
    }
    if wanted("curve") {
        search::curve(&mut targets)?;
    }
    if wanted("web") {
        web::run(&mut targets)?;
    }
    targets.goals.report("Goals");
    match targets.limits.report("Limits") {
        0 => Ok(()),
        missed => Err(format!("limits missed: {missed}").into()),
    }
}
