//! What every part of the benchmark measures on, and how it times and prints.

use std::time::Instant;

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

pub const SLOPES: [(u64, u64); 7] = [
    (8, 5),
    (34, 21),
    (89, 55),
    (233, 144),
    (987, 610),
    (1, 1000),
    (701_408_733, 433_494_437),
];

/// Times in milliseconds.
#[derive(Default)]
pub struct Times(pub Vec<f64>);

impl Times {
    pub fn of(count: usize, mut work: impl FnMut(usize)) -> Self {
        let once = |index| {
            let began = Instant::now();
            work(index);
            began.elapsed().as_secs_f64() * 1000.0
        };
        Self((0..count).map(once).collect())
    }

    pub fn quantile(&self, share: f64) -> f64 {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        sorted
            .get((sorted.len() as f64 * share) as usize)
            .copied()
            .unwrap_or(f64::NAN)
    }

    pub fn median(&self) -> f64 {
        self.quantile(0.5)
    }
}

impl std::fmt::Display for Times {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.2} / {:.2}", self.median(), self.quantile(0.99))
    }
}

pub fn header(title: &str, columns: &[&str]) {
    println!(
        "\n{title}\n\n| {} |\n|{}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    );
}
