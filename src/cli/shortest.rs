//! `shortest`: the shortest periodic covers for a blade, or the shortest path that starts on a side.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::interrupt::Deferred;
use super::output::{ascii, is_standard_stream, print, print_aside, tell};
use super::progress;
use super::proof_output::ProofOutput;
use crate::document::Document;
use crate::error::{ErrorKind, Result};
use crate::figure::Text;
use crate::figure::wording::baseline::Baseline;
use crate::figure::wording::{directions, measures, search, shortest};
use crate::model::number::{decimal_text, exact_text};
use crate::model::proof::{self, Theorem};
use crate::model::search::{Bounds, Question, Search, SearchStatus, SideBounds};
use crate::model::{Radius, Shortest};

/// How often a terminal is shown the bounds so far.
const REFRESH: Duration = Duration::from_millis(150);

pub fn run(document: &Document, proof: Option<&Path>, as_json: bool) -> Result<()> {
    if proof.is_some() && !document.any {
        return Err(ErrorKind::Invalid
            .verbatim("--proof needs --any: it proves the lower bound of that search"));
    }

    let periodic = document.lawn.shortest(&document.radius)?;
    if !document.any {
        return print(|out| {
            if as_json {
                writeln!(out, "{}", ascii(&object(&periodic, &document.radius)))
            } else {
                sentences(out, &periodic, &document.radius)
            }
        });
    }

    run_search(document, &periodic, proof, as_json)
}

/// Searches the paths from a side, proves the lower bound if that is asked for, and prints the result. After Ctrl+C it
/// still prints what it has found.
fn run_search(
    document: &Document,
    periodic: &Shortest,
    proof: Option<&Path>,
    as_json: bool,
) -> Result<()> {
    let interrupt = Deferred::install();
    // A file that cannot be written is refused before the search.
    let file = proof.map(ProofOutput::begin).transpose()?;
    let mut bounds = watched(document.search()?, &interrupt);
    let proved = file.map_or(Ok(None), |file| write_proof(&bounds, file, &interrupt));
    if let Ok(Some(theorem)) = &proved {
        bounds.proved = Some(theorem.claim.length.clone());
    }

    let report = |out: &mut dyn Write| {
        if as_json {
            writeln!(out, "{}", ascii(&object_with_search(periodic, &bounds)))
        } else {
            sentences_of_any(out, &bounds, periodic)
        }
    };
    let printed = if proof.is_some_and(is_standard_stream) {
        print_aside(report);
        Ok(())
    } else {
        print(report)
    };

    // JSON has no place for the remarks.
    if as_json {
        let proof_note = bounds.proved.is_some().then(|| search::caveat(&bounds));
        for remark in search::remarks(&bounds).into_iter().chain(proof_note) {
            tell(&format!("note: {}", Text::from(remark)));
        }
    }
    if bounds.status() == SearchStatus::GaveUp {
        tell(&format!(
            "note: to go further, try --effort {}, or a wider --gap",
            4 * document.effort
        ));
    }

    interrupt.deliver();
    printed.and(proved.map(drop))
}

/// Returns nothing, and leaves no file, if it is interrupted.
fn write_proof(
    bounds: &Bounds,
    mut file: ProofOutput,
    interrupt: &Deferred,
) -> Result<Option<Theorem>> {
    let prove = async |pace: &_| proof::prove(bounds, file.out(), pace).await;
    let outcome = progress::watched("Proving", || interrupt.has_arrived(), prove);
    outcome.map(|outcome| file.finish(outcome)).transpose()
}

/// Runs a search until it ends or is interrupted.
fn watched(mut search: Search, interrupt: &Deferred) -> Bounds {
    let on_terminal = io::stderr().is_terminal();
    let mut shown_at = Instant::now();
    let mut width = 0;
    while search.step() && !interrupt.has_arrived() {
        if on_terminal && shown_at.elapsed() > REFRESH {
            let bounds = search.bounds();
            let [lower, upper] = search::range(&bounds).map(|length| length.notation());
            let percent = (100.0 * bounds.done()) as u32;
            let line = format!("Searching, {percent}%: between {lower} and {upper}. Ctrl-C stops.");
            let _ = write!(io::stderr(), "\r{line:width$}");
            shown_at = Instant::now();
            width = width.max(line.len());
        }
    }
    if width > 0 {
        let _ = write!(io::stderr(), "\r{:1$}\r", "", width + 2);
    }
    search.bounds()
}

fn object_of_side(bounds: &SideBounds) -> Value {
    json!({
        "length": bounds.upper(),
        "lower_bound": bounds.lower,
        "a": bounds.best.start.to_string(),
        "slope": bounds.best.slope_text(),
        "complete": bounds.status == SearchStatus::Done,
        "tie_margin": bounds.tie_margin,
    })
}

fn sentences_of_any(out: &mut dyn Write, bounds: &Bounds, periodic: &Shortest) -> io::Result<()> {
    let lines = [search::headline(bounds), search::best(bounds)];
    for line in lines
        .into_iter()
        .chain(search::directions(bounds))
        .chain(search::others(bounds))
        .chain(search::remarks(bounds))
    {
        writeln!(out, "{}", Text::from(line))?;
    }

    let Question { lawn, radius, .. } = bounds.question();
    let baselines = [
        Some(Baseline::periodic(periodic)),
        Baseline::periodic_finish(bounds),
        Some(Baseline::billiard_bound(*lawn, radius)),
        Some(Baseline::rows(*lawn, radius)),
        Some(Baseline::any_shape(*lawn, radius)),
    ];
    writeln!(out, "\n{:<32}{}", "As flags", flags(bounds))?;
    for baseline in baselines.into_iter().flatten() {
        writeln!(
            out,
            "{:<32}{}",
            baseline.name.to_string(),
            Text::from(baseline.printed.plain())
        )?;
    }
    writeln!(out, "\n{}", Text::from(search::caveat(bounds)))
}

/// The flags that load the best path. They name the lawn only if it is turned.
fn flags(bounds: &Bounds) -> String {
    let side = bounds.best_side();
    let best = &side.best;
    let path = format!(
        "-a {} --slope {} --length {}",
        best.start,
        best.slope_text(),
        exact_text(&best.length)
    );
    if bounds.is_turned() {
        let lawn = side.question.lawn.to_string().replace(' ', "");
        format!("--lawn {lawn} {path}")
    } else {
        path
    }
}

fn object(found: &Shortest, blade: &Radius) -> Value {
    let slopes = found.slopes.iter().map(|slope| {
        let directions = found.directions(slope);
        json!({
            "p": slope.p,
            "q": slope.q,
            "a": slope.start.to_string(),
            "offset_min": slope.offset_min,
            "offset_max": slope.offset_max,
            "aim": {
                "along": decimal_text(&directions.along),
                "heading": decimal_text(&directions.heading),
                "length": decimal_text(&directions.length),
                "along_within": decimal_text(&directions.along_within),
                "heading_within": decimal_text(&directions.heading_within),
            },
        })
    });

    json!({
        "m": found.lawn.is_square().then_some(found.m),
        "length": found.length,
        "covering_radius": found.covering_radius.to_f64(),
        "covering_radius_exact": found.covering_radius.to_string(),
        "slopes": slopes.collect::<Vec<_>>(),
        "billiard_bound": found.lawn.billiard_bound(blade.to_f64()),
    })
}

/// The same, with the result of each side's search.
fn object_with_search(periodic: &Shortest, bounds: &Bounds) -> Value {
    let mut object = object(periodic, &bounds.question().radius);
    object["any"] = object_of_side(&bounds.bottom);
    object["any_turned"] = bounds.turned.as_ref().map(object_of_side).into();
    object
}

fn sentences(out: &mut dyn Write, found: &Shortest, blade: &Radius) -> io::Result<()> {
    writeln!(out, "{}", Text::from(shortest::summary(found)))?;
    let needed = measures::needed(&found.covering_radius, blade)
        .on(found.lawn)
        .in_words();
    writeln!(
        out,
        "From a best start the covering radius is {}.",
        Text::from(needed)
    )?;
    writeln!(out, "{}\n", Text::from(shortest::covering_starts(found)))?;

    for slope in &found.slopes {
        writeln!(
            out,
            "slope {}/{}, best start a = {}",
            slope.p, slope.q, slope.start
        )?;
        if !found.lawn.is_unit_square() {
            let to_follow = found.directions(slope);
            for sentence in [directions::route, directions::tolerance] {
                writeln!(out, "  {}", Text::from(sentence(&to_follow, found.lawn)))?;
            }
        }
    }

    if found.lawn.is_unit_square() && !found.skipped.is_empty() {
        let reasons: Vec<String> = found
            .skipped
            .iter()
            .map(|(m, factor)| format!("{m} has the factor {factor}"))
            .collect();
        writeln!(out, "\nSkipped: {}.", reasons.join("; "))?;
    }

    let bound = Baseline::billiard_bound(found.lawn, blade);
    if bound.length > 0.0 {
        let length = Text::from(bound.printed.plain());
        writeln!(
            out,
            "\nEvery billiard path that covers, periodic or not, is longer than {length}."
        )?;
    }
    Ok(())
}
