//! The targets, each judged from what was measured in this run.

use crate::measure::header;

struct Row {
    target: String,
    measured: f64,
    is_met: bool,
}

#[derive(Default)]
pub struct Targets {
    /// What a user would notice. A miss fails the run.
    pub limits: Table,
    /// Ratios to other programs and to other frames, which a busy machine can tip. They are only reported.
    pub goals: Table,
}

#[derive(Default)]
pub struct Table(Vec<Row>);

impl Table {
    /// Notes a measurement against a limit. A target is judged by its worst; a NaN is a miss.
    fn note(
        &mut self,
        target: String,
        measured: f64,
        is_met: bool,
        is_worse: impl Fn(f64) -> bool,
    ) {
        match self.0.iter_mut().find(|row| row.target == target) {
            Some(row) if is_worse(row.measured) || measured.is_nan() => {
                *row = Row {
                    target,
                    measured,
                    is_met: is_met && row.is_met,
                };
            }
            Some(_) => {}
            None => self.0.push(Row {
                target,
                measured,
                is_met,
            }),
        }
    }

    pub fn at_most(&mut self, what: &str, limit: f64, measured: f64) {
        self.note(
            format!("{what} | at most {limit}"),
            measured,
            measured <= limit,
            |old| measured > old,
        );
    }

    pub fn at_least(&mut self, what: &str, limit: f64, measured: f64) {
        self.note(
            format!("{what} | at least {limit}"),
            measured,
            measured >= limit,
            |old| measured < old,
        );
    }

    /// Prints the verdicts, and returns how many targets were missed.
    pub fn report(&self, title: &str) -> usize {
        header(title, &["What", "Target", "Worst measured", "Met"]);
        for Row {
            target,
            measured,
            is_met,
        } in &self.0
        {
            println!(
                "| {target} | {measured:.2} | {} |",
                if *is_met { "yes" } else { "**no**" }
            );
        }
        self.0.iter().filter(|row| !row.is_met).count()
    }
}
