//! The search for the shortest path from a side, against a plain version of its method.

use std::f64::consts::FRAC_PI_2;
use std::path::Path;
use std::time::Instant;

use billiard_mower::internal::{lengths_as_curve, lengths_one_by_one};
use billiard_mower::{Document, Error, Verdict};

use crate::measure::{Outcome, Times, header};
use crate::process::run_once;
use crate::targets::Targets;

/// The blade, the gap, and the most seconds that the search may take. Those are a fifth of what a
/// single-threaded C program of the plain method is reported to need, and a minute for the last.
const CASES: [(f64, f64, Option<f64>); 7] = [
    (0.25, 0.001, None),
    (0.15, 0.001, None),
    (0.1, 0.001, None),
    (0.06, 0.001, Some(0.18)),
    (0.04, 0.001, Some(1.6)),
    (0.03, 0.01, Some(5.4)),
    (0.02, 0.01, Some(60.0)),
];
/// The plain version is run for blades down to this.
const SMALLEST_PLAIN: f64 = 0.06;

/// Branch and bound with one margin for a whole path, and a full measurement in every box, on one thread.
/// It uses only the library's public measurements. Returns the lower bound and the best length.
fn plain(radius: f64, gap: f64) -> Result<[f64; 2], Error> {
    let mut document = Document::default();
    document.set(&[("r", &radius.to_string())])?;
    let mut best = billiard_mower::shortest(document.radius())?.length;
    let mut boxes = vec![[0.5, FRAC_PI_2 / 2.0, 0.5, FRAC_PI_2 / 2.0]];
    while let Some([a, angle, da, dangle]) = boxes.pop() {
        let length = best / (1.0 + gap);
        // With this start no box has its middle on a path that meets a corner.
        let start = format!("{a:.12}1");
        let slope = format!("{}/100000000", (angle.tan() * 1e8).round());
        let slope = if angle.tan() > 10.0 {
            format!("100000000/{}", (1e8 / angle.tan()).round())
        } else {
            slope
        };
        document.set(&[
            ("a", &start),
            ("slope", &slope),
            ("length", &format!("{length:.9}")),
        ])?;
        let orbit = document.orbit();
        let margin = da + length * dangle;
        let coverage = orbit.coverage(document.radius());
        if coverage.verdict == Verdict::Covered
            && let Some(finish) = orbit.finish(document.radius())
        {
            best = finish.length;
            boxes.push([a, angle, da, dangle]);
        } else if coverage
            .covering_radius
            .is_some_and(|covering| covering < radius + margin)
            && margin > 1e-6
        {
            let [by_a, by_angle] = if da > length * dangle {
                [da / 2.0, 0.0]
            } else {
                [0.0, dangle / 2.0]
            };
            boxes.extend([-1.0, 1.0].map(|side| {
                [
                    a + side * by_a,
                    angle + side * by_angle,
                    da - by_a,
                    dangle - by_angle,
                ]
            }));
        }
    }
    Ok([best / (1.0 + gap), best])
}

/// The program's lower bound and best length, and the most memory that it took in MB.
fn ours(radius: f64, gap: f64) -> Result<[f64; 3], Box<dyn std::error::Error>> {
    let line = format!("shortest --any --json -r {radius} --gap {gap}");
    let run = run_once(Path::new("."), &line, None)?;
    let found: serde_json::Value = serde_json::from_slice(&run.stdout)?;
    let [lower, length] =
        ["lower_bound", "length"].map(|key| found["any"][key].as_f64().unwrap_or(f64::NAN));
    Ok([lower, length, run.megabytes])
}

/// Real gardens, the cost of halving the blade, and a proof.
fn large(targets: &mut Targets) -> Outcome {
    /// The seconds of one core that r = 0.01 took with no sieve.
    const WITHOUT_SIEVE: f64 = 25.0;
    let folder = tempfile::tempdir()?;
    let median = |line: &str, threads| -> Result<[f64; 2], Box<dyn std::error::Error>> {
        let runs = (0..5).map(|_| run_once(folder.path(), line, threads));
        let (seconds, megabytes) = runs
            .map(|run| run.map(|run| (run.seconds, run.megabytes)))
            .collect::<Result<(Vec<_>, Vec<_>), _>>()?;
        Ok([Times(seconds).median(), Times(megabytes).median()])
    };
    header(
        "The search on one core, s",
        &["r", "Gap 0.1%", "Gap 0.001%"],
    );
    let mut before = f64::INFINITY;
    for radius in ["0.04", "0.02", "0.01", "0.005", "0.0025"] {
        let [usual, fine] = ["0.1%", "0.001%"]
            .map(|gap| median(&format!("shortest --any -r {radius} --gap {gap}"), Some(1)));
        let seconds = [usual?[0], fine?[0]];
        println!("| {radius} | {:.3} | {:.3} |", seconds[0], seconds[1]);
        targets.limits.at_most(
            "The search's cost when r is halved, times",
            8.0,
            seconds[0] / before,
        );
        if radius == "0.01" {
            targets.limits.at_most(
                "The search at r = 0.01 on one core, s",
                WITHOUT_SIEVE / 10.0,
                seconds[0],
            );
        }
        before = seconds[0];
    }
    for settings in ["-r 0.005", "--lawn 20x15m -r 0.1"] {
        let line = format!("shortest --any {settings}");
        let run = run_once(folder.path(), &format!("{line} --json"), None)?;
        let found: serde_json::Value = serde_json::from_slice(&run.stdout)?;
        let is_complete = ["any", "any_turned"]
            .iter()
            .all(|side| found[side]["complete"] != false);
        let [seconds, megabytes] = median(&line, None)?;
        targets.limits.at_most(
            &format!("`{line}`, to the end, s"),
            60.0,
            if is_complete { seconds } else { f64::NAN },
        );
        targets
            .limits
            .at_most("A search's memory, MB", 200.0, megabytes);
    }
    let [writing, _] = median("shortest --any -r 0.04 --proof proof.txt", None)?;
    let [verifying, _] = median("verify proof.txt", None)?;
    targets.limits.at_most(
        "Writing and verifying the proof at r = 0.04, s",
        5.0,
        writing + verifying,
    );
    Ok(())
}

/// The curve for 400 blades from 0.02 to 0.5, against a search for each.
pub fn curve(targets: &mut Targets) -> Outcome {
    const BLADES: usize = 400;

    // The two take turns, so that a slow spell of the machine falls on both.
    let [mut first, mut whole, mut speedup] = [(); 3].map(|()| Times::default());
    for _ in 0..5 {
        let began = Instant::now();
        let mut first_pass = None;
        let together = lengths_as_curve(0.02, 0.5, BLADES, || {
            first_pass.get_or_insert(began.elapsed().as_secs_f64());
        });
        let seconds = began.elapsed().as_secs_f64();
        let separate = lengths_one_by_one(0.02, 0.5, BLADES);

        first.0.push(first_pass.unwrap_or(f64::NAN));
        whole.0.push(seconds);
        speedup
            .0
            .push(began.elapsed().as_secs_f64() / seconds - 1.0);

        let ratios = together
            .iter()
            .zip(&separate)
            .map(|(own, other)| own / other);
        let excess = 100.0 * (ratios.fold(0.0, f64::max) - 1.0);
        targets.limits.at_most(
            "A length of the curve, over that of its own search, %",
            0.1,
            excess,
        );
    }

    targets
        .limits
        .at_most("The curve of 400 blades, s", 2.0, whole.median());
    targets
        .limits
        .at_most("Its first rough form, s", 0.2, first.median());
    targets.limits.at_least(
        "That curve, times as fast as 400 searches",
        2.0,
        speedup.median(),
    );

    let folder = tempfile::tempdir()?;
    let line = "export --view length --any --zoom=1/30;0;5/6;1 --size 400 -o curve.csv";
    let run = run_once(folder.path(), line, None)?;
    targets
        .limits
        .at_most("That curve's memory, MB", 100.0, run.megabytes);
    Ok(())
}

pub fn run(targets: &mut Targets) -> Outcome {
    large(targets)?;
    header(
        "The shortest path from a side",
        &[
            "r",
            "Gap",
            "Lower bound",
            "Length",
            "Seconds",
            "Plain, seconds",
            "Plain, bounds",
        ],
    );
    for (radius, gap, limit) in CASES {
        let [lower, length, memory] = ours(radius, gap)?;
        let seconds = Times::of(5, |_| drop(ours(radius, gap))).median() / 1000.0;
        print!(
            "| {radius} | {}% | {lower} | {length} | {seconds:.3} |",
            100.0 * gap
        );
        targets
            .limits
            .at_most("A search's memory, MB", 200.0, memory);
        if let Some(limit) = limit {
            targets.limits.at_most(
                &format!("The search at r = {radius} to {}%, s", 100.0 * gap),
                limit,
                seconds,
            );
        }
        if radius < SMALLEST_PLAIN {
            println!(" not run | |");
            continue;
        }
        let began = Instant::now();
        let [plain_lower, plain_length] = plain(radius, gap)?;
        let plain_seconds = began.elapsed().as_secs_f64();
        println!(" {plain_seconds:.2} | {plain_lower:.4} to {plain_length:.4} |");
        // Each lower bound holds for the other's path.
        let excess = (lower / plain_length).max(plain_lower / length);
        targets.limits.at_most(
            "Either search's bound, over the other's length",
            1.0,
            excess,
        );
        if limit.is_some() {
            targets.goals.at_least(
                "The search, times as fast as the plain one at r = 0.06",
                5.0,
                plain_seconds / seconds,
            );
        }
    }
    Ok(())
}
