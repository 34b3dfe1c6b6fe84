//! The web page in headless Chromium, against `JSXGraph`. `web.mjs` does the timing.

use std::process::{Command, Stdio};

use crate::measure::{Outcome, header};
use crate::targets::Targets;

const SLOPES: [&str; 5] = ["8/5", "89/55", "233/144", "987/610", "4181/2584"];

pub fn run(targets: &mut Targets) -> Outcome {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/web.sh");
    let output = Command::new("bash")
        .arg(script)
        .args(SLOPES)
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("the web page could not be timed".into());
    }
    header(
        "Headless Chromium at 1280 × 800, ms",
        &["Slope", "The page", "JSXGraph"],
    );
    for line in String::from_utf8(output.stdout)?.lines() {
        let (name, times) = line.split_once(' ').ok_or("a line has no times")?;
        let times: Vec<f64> = times.split(' ').map(str::parse).collect::<Result<_, _>>()?;
        let [ours, theirs] = times[..] else {
            return Err(format!("cannot read {line}").into());
        };
        println!("| {name} | {ours:.1} | {theirs:.1} |");
        if name == "start" {
            targets
                .goals
                .at_most("The page's start, against JSXGraph's", 3.0, ours / theirs);
            continue;
        }
        if name != SLOPES[0] {
            targets.goals.at_most(
                &format!("A frame of the page at {name}, against JSXGraph's"),
                1.0,
                ours / theirs,
            );
        }
    }
    Ok(())
}
