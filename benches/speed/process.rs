//! Whole runs of the program, from start to exit.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::{Outcome, SLOPES, Times, heading};

const PROGRAM: &str = env!("CARGO_BIN_EXE_billiard-mower");

/// The median time in ms, or `None` if the command fails. Status 1 is a verdict, not a failure.
fn time(folder: &Path, program: &str, arguments: &[&str], runs: usize) -> Option<f64> {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(folder).stdout(Stdio::null()).stderr(Stdio::null());
    let mut worked = true;
    let times = Times::of(runs, |_| {
        worked &= command
            .status()
            .is_ok_and(|status| status.success() || (program == PROGRAM && status.code() == Some(1)));
    });
    worked.then(|| times.median())
}

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    let ours = |line: &str, runs| {
        time(folder.path(), PROGRAM, &line.split(' ').collect::<Vec<_>>(), runs)
            .ok_or(format!("failed: {line}"))
    };
    heading("Whole process: median in ms", &["Command", "Time"]);
    for line in [
        "check --slope 701408733/433494437 --json",
        "check --slope 999999999/1000000000 --json",
        "check --slope phi --segments 1000 -r 0.0005 --json",
        "check --slope phi --segments 10000 -r 0.00005 --json",
        "shortest -r 1e-9 --json",
        "export --size 2000 -o lawn.png",
    ] {
        println!("| `{line}` | {:.1} |", ours(line, 21)?);
    }
    heading(
        "`export --bare --size 2000` to PNG, and the largest of SVG, PDF and TikZ at any size",
        &["Slope", "Time, ms", "Against 8/5", "Largest vector file, kB"],
    );
    let (mut first, mut at_233) = (None, 0.0);
    for (p, q) in SLOPES {
        let settings = format!("--slope {p}/{q} -r 0.45/sqrt({})", p * p + q * q);
        let time = ours(&format!("export {settings} --bare --size 2000 -o lawn.png"), 15)?;
        let mut largest = 0;
        for (name, size) in
            ["lawn.svg", "lawn.pdf", "lawn.tex"].into_iter().flat_map(|name| [(name, 1600), (name, 12_000)])
        {
            ours(&format!("export {settings} --size {size} -o {name}"), 1)?;
            largest = largest.max(folder.path().join(name).metadata()?.len() / 1000);
        }
        println!("| {p}/{q} | {time:.0} | {:.1} | {largest} |", time / *first.get_or_insert(time));
        at_233 = if p == 233 { time } else { at_233 };
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/reference.py");
    match time(folder.path(), "python3", &[script, "233", "144", "reference.png"], 3) {
        Some(time) => {
            println!(
                "\nShapely and matplotlib at 233/144: {time:.0} ms, {:.0} times as long.",
                time / at_233
            );
        }
        None => println!("\nThe comparison needs python3 with shapely and matplotlib."),
    }
    Ok(())
}
