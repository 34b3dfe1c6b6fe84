//! Every speed and memory figure in docs/performance.md.
//!
//! `cargo bench` runs all parts; `cargo bench -- frames`, `process`, `web` or `window` runs one. It fails if a
//! target is missed, or could not be measured.

mod baseline;
mod drag;
mod frames;
mod process;
mod targets;
mod web;
mod window;

use std::time::Instant;

use targets::Targets;

type Outcome = Result<(), Box<dyn std::error::Error>>;

const SLOPES: [(u64, u64); 7] = [
    (8, 5),
    (34, 21),
    (89, 55),
    (233, 144),
    (987, 610),
    (1, 1000),
    (701_408_733, 433_494_437),
];

const OTHER_VIEWS: [&str; 11] = [
    "symmetry",
    "shortest",
    "mowing",
    "construction",
    "unfolding",
    "cell",
    "torus",
    "radius",
    "area",
    "slopes",
    "length",
];

/// Times in milliseconds.
#[derive(Default)]
struct Times(Vec<f64>);

impl Times {
    fn of(count: usize, mut work: impl FnMut(usize)) -> Self {
        let once = |index| {
            let began = Instant::now();
            work(index);
            began.elapsed().as_secs_f64() * 1000.0
        };
        Self((0..count).map(once).collect())
    }

    fn quantile(&self, share: f64) -> f64 {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        sorted
            .get((sorted.len() as f64 * share) as usize)
            .copied()
            .unwrap_or(f64::NAN)
    }

    fn median(&self) -> f64 {
        self.quantile(0.5)
    }
}

impl std::fmt::Display for Times {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.2} / {:.2}", self.median(), self.quantile(0.99))
    }
}

fn heading(title: &str, columns: &[&str]) {
    println!(
        "\n{title}\n\n| {} |\n|{}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    );
}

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
    }
    if wanted("web") {
        web::run(&mut targets)?;
    }
    match targets.report() {
        0 => Ok(()),
        missed => Err(format!("targets missed: {missed}").into()),
    }
}
