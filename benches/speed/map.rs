//! The map of finishing lengths: a whole one, the first coarse one, and a drag of r over it.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use billiard_mower::Document;

use crate::drag::{self, RADIUS};
use crate::frames::Rig;
use crate::measure::{Outcome, Times};
use crate::process::{run_once, run_program};
use crate::targets::Targets;

const COLUMNS: u32 = 600;
const ROWS: u32 = 400;
/// The release whose map this one is compared with.
const RELEASE: &str = "76c5b19";

/// Seconds for the library's own finish at every pixel, on one core. It is estimated from one pixel in 400.
fn by_surveys() -> Result<f64, billiard_mower::Error> {
    const STRIDE: u32 = 20;
    let mut document = Document::default();
    let mut seconds = 0.0;
    for column in (STRIDE / 2..COLUMNS).step_by(STRIDE as usize) {
        for row in (STRIDE / 2..ROWS).step_by(STRIDE as usize) {
            let heading = format!("{}/{}", 45 * (2 * column + 1), COLUMNS);
            let start = format!("{}/{}", 2 * row + 1, 2 * ROWS);
            document.set(&[
                ("r", "0.1"),
                ("length", "60"),
                ("heading", &heading),
                ("a", &start),
            ])?;
            let orbit = document.orbit();
            let began = Instant::now();
            std::hint::black_box(orbit.finish(document.radius()));
            seconds += began.elapsed().as_secs_f64();
        }
    }
    Ok(seconds * f64::from(STRIDE * STRIDE))
}

/// Whether the window has a map on its screen. The key is a bitmap too, one pixel wide.
fn shows_a_map(rig: &Rig) -> bool {
    let textures = rig.0.tex_manager();
    let textures = textures.read();
    textures
        .allocated()
        .any(|(_, texture)| texture.name == "bitmap" && texture.size[0] > 1)
}

/// The same map from this program and from [`RELEASE`], which is built from the repository's history.
fn against_the_release(targets: &mut Targets, folder: &Path, line: &str) -> Outcome {
    let goal = format!("That map, times as fast as at {RELEASE}, on one core");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/released.sh");
    let mut build = Command::new("bash");
    let built = build
        .args([script, RELEASE])
        .stderr(Stdio::inherit())
        .output()?;
    if !built.status.success() {
        println!("\nThe comparison needs a clone of the repository that has {RELEASE}.");
        targets.goals.at_least(&goal, 2.0, f64::NAN);
        return Ok(());
    }

    let released = String::from_utf8(built.stdout)?;
    let mut speedups = Times::default();
    for _ in 0..9 {
        let before = run_program(released.trim_end(), folder, line, Some(1))?;
        let now = run_once(folder, line, Some(1))?;
        speedups.0.push(before.seconds / now.seconds);
    }
    targets.goals.at_least(&goal, 2.0, speedups.median());
    Ok(())
}

pub fn run(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    let line = format!("export --view map -r 0.1 --bare --size {COLUMNS} -o map.png");
    let run = run_once(folder.path(), &line, None)?;
    targets
        .limits
        .at_most("A map of 600 × 400 at r = 0.1, s", 3.0, run.seconds);
    targets
        .limits
        .at_most("That map's memory, MB", 100.0, run.megabytes);

    // The two take turns, so that a slow spell of the machine falls on both.
    let mut speedups = Times::default();
    for _ in 0..5 {
        let on_one_core = run_once(folder.path(), &line, Some(1))?.seconds;
        speedups.0.push(by_surveys()? / on_one_core);
    }
    targets.goals.at_least(
        "That map, times as fast as a finish for each pixel, on one core",
        10.0,
        speedups.median(),
    );
    against_the_release(targets, folder.path(), &line)?;

    let mut document = Document::default();
    document.set(&[("r", "0.1")])?;
    let mut rig = Rig::new(document.clone());
    document.set(&[("view", "map")])?;
    let first = Times::of(1, |_| {
        rig.1.load(document.clone());
        while !shows_a_map(&rig) {
            rig.step(Vec::new());
            std::thread::sleep(Duration::from_millis(1));
        }
    });
    targets.limits.at_most(
        "The first coarse map in the window, ms",
        100.0,
        first.median(),
    );
    // A real window waits for the screen between frames, and the map is computed meanwhile.
    let mut frames = Times::default();
    for index in 0..200 {
        let events = drag::events(&rig.0, RADIUS, index, 200);
        frames
            .0
            .extend(Times::of(1, |_| rig.step(events.clone())).0);
        std::thread::sleep(Duration::from_millis(14));
    }
    targets.limits.at_most(
        "A frame of the map while r is dragged, 99th percentile, ms",
        16.7,
        frames.quantile(0.99),
    );
    Ok(())
}
