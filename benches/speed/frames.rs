//! The real app's frame with no display: UI plus tessellation.

use billiard_mower::Document;
use billiard_mower::internal::{App, view_names};
use egui::{Context, Event, Vec2};

use crate::baseline;
use crate::drag::{self, RADIUS, START, document, frame};
use crate::measure::{Outcome, SLOPES, Times, header};
use crate::targets::Targets;

const FRAMES: usize = 400;
const LAWN_MEDIAN: &str = "A lawn frame at any slope and zoom, median, ms";
const SLOWEST: &str = "A frame of any view, 99th percentile, ms";

pub struct Rig(pub Context, pub App);

impl Rig {
    pub fn new(document: Document) -> Self {
        let ctx = Context::default();
        let mut rig = Self(ctx.clone(), App::new(&ctx, Some(document), None));
        // Lets fonts load.
        for _ in 0..8 {
            rig.step(Vec::new());
        }
        rig.await_answer();
        rig
    }

    /// Draws frames until the verdict is on screen, in place of "Measuring…".
    fn await_answer(&mut self) {
        while self.1.is_measuring() {
            std::thread::sleep(std::time::Duration::from_micros(500));
            self.step(Vec::new());
        }
    }

    /// A drag in which each move is timed until its answer is shown.
    fn drag_to_answers(mut self, slider: &str, moves: usize) -> Times {
        Times::of(moves, |index| {
            self.step(drag::events(&self.0, slider, index, moves));
            self.await_answer();
        })
    }

    pub fn step(&mut self, events: Vec<Event>) {
        frame(&self.0, Vec2::new(1440.0, 900.0), events, |ui| {
            self.1.frame(ui);
        });
    }

    fn drag(mut self, slider: &str) -> Times {
        Times::of(FRAMES, |index| {
            self.step(drag::events(&self.0, slider, index, FRAMES));
        })
    }
}

/// A new singular start on every frame, which is worse than any real drag.
fn every_singular_start((p, q): (u64, u64)) -> Result<Times, billiard_mower::Error> {
    let start = |index: u64| {
        document(
            (p, q),
            &[("a", &format!("{}/{p}", 1 + index * 7 % (p - 1)))],
        )
    };
    let documents: Vec<Document> = (0..FRAMES as u64).map(start).collect::<Result<_, _>>()?;
    let mut rig = Rig::new(documents[0].clone());
    Ok(Times::of(FRAMES, |index| {
        rig.1.load(documents[index].clone());
        rig.step(Vec::new());
    }))
}

pub fn lawn(targets: &mut Targets) -> Outcome {
    let columns = [
        "Slope",
        "Baseline",
        "Whole lawn",
        "Times faster",
        "Ten cells",
        "Width 1e-9",
        "Singular",
        "Singular, ten cells",
        "New singular start each frame",
    ];
    header(
        "The lawn at 1440 × 900: median / 99th percentile of a frame, in ms",
        &columns,
    );
    for slope @ (p, q) in SLOPES {
        let far = 0.3 + (10.0 / p.max(q) as f64).min(0.6);
        let cells = format!("0.3 0.3 {far} {far}");
        let whole = Rig::new(document(slope, &[])?).drag(START);
        let baseline = baseline::median(p, q);
        targets.limits.at_most(LAWN_MEDIAN, 2.0, whole.median());
        if p == 233 {
            let gain = baseline.unwrap_or(f64::NAN) / whole.median();
            targets
                .goals
                .at_least("Times as fast as the baseline at 233/144", 60.0, gain);
        }
        let mut judged = |times: Times| {
            targets.limits.at_most(LAWN_MEDIAN, 2.0, times.median());
            targets.limits.at_most(SLOWEST, 8.0, times.quantile(0.99));
            times
        };
        let whole = judged(whole);
        let (base, gain) = baseline.map_or(("too many cells".into(), "–".into()), |base| {
            (
                format!("{base:.2}"),
                format!("{:.1}", base / whole.median()),
            )
        });
        print!("| {p}/{q} | {base} | {whole} | {gain} |");
        for zoom in [&cells, "0.3 0.3 0.300000001 0.300000001"] {
            print!(
                " {} |",
                judged(Rig::new(document(slope, &[("zoom", zoom)])?).drag(START))
            );
        }
        if p == 1 {
            println!(" none | none | none |");
            continue;
        }
        for zoom in ["", &cells] {
            print!(
                " {} |",
                judged(
                    Rig::new(document(
                        slope,
                        &[("a", &format!("{}/{p}", p / 2)), ("zoom", zoom)]
                    )?)
                    .drag(RADIUS)
                )
            );
        }
        let times = every_singular_start(slope)?;
        targets.limits.at_most(SLOWEST, 8.0, times.quantile(0.99));
        println!(" {times} |");
    }
    Ok(())
}

/// What the magnifier, a second panel and a rectangle add to a frame.
pub fn additions(targets: &mut Targets) -> Outcome {
    header(
        "With a magnifier, two panels or a rectangle: median of a frame, in ms",
        &["Slope", "Plain", "Magnifier", "Two panels", "3 × 2"],
    );
    for slope @ (p, q) in SLOPES {
        let off = ("magnifier", "off");
        // This blade leaves the same share of that lawn.
        let blade = format!("2.7/sqrt({})", 4 * p * p + 9 * q * q);
        let kinds = [
            document(slope, &[off])?,
            document(slope, &[("magnifier", "on")])?,
            document(slope, &[off, ("beside.a", "0.3")])?,
            document(slope, &[off, ("lawn", "3x2"), ("r", &blade)])?,
        ];
        // They take turns, since the machine's speed drifts. A turn is a whole drag, or one would find the
        // numbers of another already set.
        let turn = |_| {
            kinds
                .clone()
                .map(|document| Rig::new(document).drag(START).median())
        };
        let turns: [[f64; 4]; 7] = std::array::from_fn(turn);
        let [plain, magnified, pair, oblong] =
            std::array::from_fn(|kind| Times(turns.map(|turn| turn[kind]).into()).median());
        println!("| {p}/{q} | {plain:.2} | {magnified:.2} | {pair:.2} | {oblong:.2} |");
        targets.goals.at_most(
            "A frame on a rectangle, in frames on the square",
            1.25,
            oblong / plain,
        );
        targets.goals.at_most(
            "A frame with the magnifier, in plain frames",
            2.0,
            magnified / plain,
        );
        targets.goals.at_most(
            "A frame with two panels, in plain frames",
            2.0,
            pair / plain,
        );
        targets.limits.at_most(LAWN_MEDIAN, 2.0, magnified);
    }
    Ok(())
}

pub fn paths_that_stop(targets: &mut Targets) -> Outcome {
    header(
        "Paths that stop: from a move of a slider to the frame with its verdict, median / 99th percentile in ms",
        &["Slope", "Segments", "Dragging a", "Dragging r"],
    );
    for slope in ["phi", "sqrt(2)", "701408733/433494437"] {
        for segments in [100, 1000, 10_000, 100_000] {
            let count = segments.to_string();
            let radius = format!("0.5/{segments}");
            let cut = document(
                (1, 1),
                &[("slope", slope), ("segments", &count), ("r", &radius)],
            )?;
            let [start, radius] =
                [START, RADIUS].map(|slider| Rig::new(cut.clone()).drag_to_answers(slider, 60));
            println!("| {slope} | {segments} | {start} | {radius} |");
            let (what, limit) = match segments {
                ..=1000 => ("The verdict on up to 1,000 segments, median, ms", 8.0),
                _ => ("The verdict on up to 100,000 segments, median, ms", 100.0),
            };
            targets
                .limits
                .at_most(what, limit, start.median().max(radius.median()));
        }
    }
    Ok(())
}

/// The lawn and the map have benchmarks of their own.
pub fn other_views(targets: &mut Targets) -> Outcome {
    header(
        "Other views: the worst over all slopes, with a and then r dragged",
        &["View", "Median, ms", "99th percentile, ms", "At"],
    );
    for view in view_names()
        .into_iter()
        .filter(|view| !["lawn", "map"].contains(view))
    {
        let mut median = 0.0_f64;
        let mut worst = (0.0, String::new());
        for slope @ (p, q) in SLOPES {
            let singular = format!("{}/{}", (p / 2).max(1), p.max(2));
            for (slider, a, zoom) in [
                (START, "0.02", ""),
                (RADIUS, "0.02", ""),
                (RADIUS, &singular, ""),
                (RADIUS, "0.02", "0.5 0.5 0.500001 0.500001"),
            ] {
                let times = Rig::new(document(
                    slope,
                    &[
                        ("view", view),
                        ("a", a),
                        ("zoom", zoom),
                        ("mirrors", "true"),
                    ],
                )?)
                .drag(slider);
                median = median.max(times.median());
                if times.quantile(0.99) > worst.0 {
                    worst = (times.quantile(0.99), format!("{p}/{q}"));
                }
            }
        }
        targets.limits.at_most(SLOWEST, 8.0, worst.0);
        println!("| {view} | {median:.2} | {:.2} | {} |", worst.0, worst.1);
    }
    Ok(())
}
