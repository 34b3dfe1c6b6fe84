//! `orbit`: the path's vertices, streamed.

use crate::error::{ErrorKind, Result};
use crate::model::Orbit;
use crate::model::number::grouped;

const MOST_POINTS: u64 = 10_000_000;

pub fn run(orbit: &Orbit, as_json: bool) -> Result<()> {
    if orbit.segments() >= MOST_POINTS {
        return Err(ErrorKind::Limit.because(format!(
            "this path has {} points, and at most {} are listed; use --segments to list the first ones",
            grouped(orbit.segments() + 1),
            grouped(MOST_POINTS)
        )));
    }
    super::output::print(|out| {
        if !as_json {
            writeln!(out, "x,y")?;
            return orbit
                .points()
                .try_for_each(|[x, y]| writeln!(out, "{x},{y}"));
        }
        write!(out, "{{\"points\":[")?;
        for (index, [x, y]) in orbit.points().enumerate() {
            write!(out, "{}[{x:?},{y:?}]", if index == 0 { "" } else { "," })?;
        }
        writeln!(out, "]}}")
    })
}
