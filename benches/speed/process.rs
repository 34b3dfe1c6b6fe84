//! Whole runs of the program, from start to exit.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::measure::{Outcome, SLOPES, Times, header};
use crate::targets::Targets;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_billiard-mower");

/// The median time in ms, or `None` if the command fails. Status 1 is a verdict, not a failure.
fn time(folder: &Path, program: &str, arguments: &[&str], runs: usize) -> Option<f64> {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .current_dir(folder)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let mut worked = true;
    let times = Times::of(runs, |_| {
        worked &= command.status().is_ok_and(|status| {
            status.success() || (program == PROGRAM && status.code() == Some(1))
        });
    });
    worked.then(|| times.median())
}

fn ours(folder: &Path, line: &str, runs: usize) -> Result<f64, String> {
    time(folder, PROGRAM, &line.split(' ').collect::<Vec<_>>(), runs)
        .ok_or(format!("failed: {line}"))
}

pub struct Run {
    pub seconds: f64,
    /// The peak memory.
    pub megabytes: f64,
    pub stdout: Vec<u8>,
}

/// Runs the program once in `folder` with the arguments in `line`, on so many `threads` or else on all.
pub fn run_once(
    folder: &Path,
    line: &str,
    threads: Option<usize>,
) -> Result<Run, Box<dyn std::error::Error>> {
    run_program(PROGRAM, folder, line, threads)
}

/// The same for another build of the program.
pub fn run_program(
    program: &str,
    folder: &Path,
    line: &str,
    threads: Option<usize>,
) -> Result<Run, Box<dyn std::error::Error>> {
    // GNU time prints the peak memory in kB.
    let mut command = Command::new("time");
    command.args(["-f", "%M", program]).args(line.split(' '));
    command.current_dir(folder);
    command.envs(threads.map(|count| ("RAYON_NUM_THREADS", count.to_string())));
    let began = std::time::Instant::now();
    let output = command.output()?;
    let seconds = began.elapsed().as_secs_f64();
    let errors = String::from_utf8(output.stderr)?;
    if !output.status.success() {
        return Err(format!("{line}: {errors}").into());
    }
    let kilobytes: f64 = errors.lines().last().unwrap_or_default().parse()?;
    Ok(Run {
        seconds,
        megabytes: kilobytes / 1000.0,
        stdout: output.stdout,
    })
}

pub fn commands(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    for (line, limit) in [
        ("check --slope 701408733/433494437 --json", 10.0),
        ("check --slope phi --segments 1000 -r 0.0005 --json", 100.0),
        (
            "check --slope phi --segments 10000 -r 0.00005 --json",
            100.0,
        ),
        ("shortest -r 1e-9 --json", 50.0),
        ("shortest --lawn 1.01x1 -r 1.01e-6 --json", 1000.0),
        ("export --size 2000 -o lawn.png", 300.0),
    ] {
        targets.limits.at_most(
            &format!("`{line}`, ms"),
            limit,
            ours(folder.path(), line, 21)?,
        );
    }
    Ok(())
}

/// The largest grid of cases, with plain slopes and with dense ones.
pub fn grid(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    for cases in [
        "--vary p=3;4;6;7;8;9 --vary r=0.03;0.05;0.07;0.09",
        "--vary slope=34/21;89/55;233/144;701408733/433494437;phi;pi --vary r=0.001;0.002;0.005;0.01",
    ] {
        let line = format!("export {cases} --size 2000 -o grid.png");
        let run = run_once(folder.path(), &line, None)?;

        let name = "A grid of 24 lawns at 2,000 px";
        targets
            .limits
            .at_most(&format!("{name}, s"), 2.0, run.seconds);
        targets
            .limits
            .at_most(&format!("{name}, MB"), 200.0, run.megabytes);
    }
    Ok(())
}

/// Every view at the thinnest, the tallest, the deepest and the widest zoom, with memory capped.
pub fn slivers(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    let zooms = [
        "0 0 1e-9 1",
        "0 0 1 1e-9",
        "0 0 0.1 1",
        "0 0 1e-9 1e-9",
        "-100 -100 100 100",
    ];
    for view in billiard_mower::internal::view_names() {
        for (slope, zoom) in ["701408733/433494437", "233/144"]
            .into_iter()
            .flat_map(|s| zooms.map(|z| (s, z)))
        {
            for bare in [false, true] {
                // Status 2 is a refusal. Running out of memory aborts, with another.
                let line = format!(
                    "ulimit -v 1000000; \"$0\" export --view {view} --slope {slope} -r 3e-10 --zoom {zoom} \
                     --bare={bare} -o x.png || [ $? = 2 ]"
                );
                let took =
                    time(folder.path(), "sh", &["-c", &line, PROGRAM], 1).unwrap_or(f64::NAN);
                targets.limits.at_most(
                    "A PNG of any view and zoom, drawn or refused within 1 GB, ms",
                    1000.0,
                    took,
                );
            }
        }
    }
    Ok(())
}

/// Our PNG against what Pillow writes by default for the same pixels.
fn sizes(targets: &mut Targets, folder: &Path) -> Outcome {
    const RESAVE: &str = "from PIL import Image; Image.open('ours.png').save('pillow.png')";
    header("A 2,000 px PNG, kB", &["Settings", "Ours", "Pillow"]);
    for settings in [
        "-r 0.06",
        "--slope 34/21 -r 0.01",
        "--slope 233/144 -r 0.002",
        "--view cell",
        "--view area",
        "--layout slide",
    ] {
        ours(
            folder,
            &format!("export {settings} --size 2000 -o ours.png"),
            1,
        )?;
        let size = |name: &str| {
            folder
                .join(name)
                .metadata()
                .map_or(f64::NAN, |file| file.len() as f64 / 1000.0)
        };
        let pillow =
            time(folder, "python3", &["-c", RESAVE], 1).map_or(f64::NAN, |_| size("pillow.png"));
        println!("| `{settings}` | {:.0} | {pillow:.0} |", size("ours.png"));
        targets.goals.at_most(
            "A PNG's size, against Pillow's",
            1.0,
            size("ours.png") / pillow,
        );
    }
    Ok(())
}

pub fn exports(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    let ours = |line: &str, runs| ours(folder.path(), line, runs);
    header(
        "`export --bare --size 2000` to PNG, and the largest of SVG, PDF and TikZ at any size",
        &[
            "Slope",
            "Time, ms",
            "Against 8/5",
            "Largest vector file, kB",
        ],
    );
    let mut first = None;
    let mut at_233 = 0.0;
    for (p, q) in SLOPES {
        let settings = format!("--slope {p}/{q} -r 0.45/sqrt({})", p * p + q * q);
        let time = ours(
            &format!("export {settings} --bare --size 2000 -o lawn.png"),
            15,
        )?;
        let mut largest = 0;
        for (name, size) in ["lawn.svg", "lawn.pdf", "lawn.tex"]
            .into_iter()
            .flat_map(|name| [(name, 1600), (name, 10_000)])
        {
            ours(&format!("export {settings} --size {size} -o {name}"), 1)?;
            largest = largest.max(folder.path().join(name).metadata()?.len() / 1000);
        }
        let against = time / *first.get_or_insert(time);
        println!("| {p}/{q} | {time:.0} | {against:.1} | {largest} |");
        targets.goals.at_most(
            "A bare 2,000 px PNG at any slope, against 8/5",
            4.0,
            against,
        );
        targets
            .limits
            .at_most("A vector file, kB", 2000.0, largest as f64);
        at_233 = if p == 233 { time } else { at_233 };
    }
    sizes(targets, folder.path())?;
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/reference.py");
    let reference = time(
        folder.path(),
        "python3",
        &[script, "233", "144", "reference.png"],
        3,
    );
    match reference {
        Some(time) => println!("\nShapely and matplotlib at 233/144: {time:.0} ms."),
        None => println!("\nThe comparison needs python3 with shapely and matplotlib."),
    }
    let gain = reference.unwrap_or(f64::NAN) / at_233;
    targets.goals.at_least(
        "That PNG at 233/144, times as fast as Shapely and matplotlib",
        20.0,
        gain,
    );
    Ok(())
}

/// The longest lesson, as a deck and as a worksheet: the tour's steps, over and over.
pub fn lessons(targets: &mut Targets) -> Outcome {
    let folder = tempfile::tempdir()?;
    let steps = include_str!("../../assets/lessons/tour.toml")
        .split("[[step]]")
        .skip(1);
    let lesson: Vec<&str> = std::iter::once("").chain(steps.cycle().take(200)).collect();
    std::fs::write(folder.path().join("long.toml"), lesson.join("[[step]]"))?;
    for (what, layout) in [("deck", "slide"), ("worksheet", "page")] {
        let line = format!("export long.toml --layout {layout} -o long.pdf");
        let run = run_once(folder.path(), &line, None)?;
        targets
            .limits
            .at_most(&format!("A {what} of 200 steps, s"), 20.0, run.seconds);
        targets.limits.at_most(
            &format!("A {what} of 200 steps, MB of memory"),
            500.0,
            run.megabytes,
        );
    }
    Ok(())
}
