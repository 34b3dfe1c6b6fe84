//! What the charts draw at the edges of their range, and whether their words agree.

use super::views::{drawing, strokes};
use super::{header, study};
use crate::figure::Drawing;

fn notes(drawing: &Drawing) -> String {
    drawing
        .explanation
        .notes
        .iter()
        .map(ToString::to_string)
        .collect()
}

#[test]
fn the_finish_is_followed_past_the_default_cut() {
    let settings = "lawn=12x8 m|r=15cm|slope=phi|view=finish";
    let said = header(&study(settings));
    assert!(
        said.starts_with("The lawn is finished after a distance of 1199.8"),
        "{said}"
    );
    let covers = |length| {
        study(&format!("{settings}|length={length}"))
            .finish()
            .is_some()
    };
    assert!(covers("1199.9") && !covers("1199.7"));
    let said = header(&study(&format!("{settings}|segments=100")));
    assert!(said.starts_with("The lawn is not finished when the path stops, after 100 segments."));
}

#[test]
fn a_curve_has_as_many_segments_as_its_words_say() {
    let study = study("slope=phi|length=1e9|r=1e-6|view=finish");
    assert!(header(&study).contains("first 10,000 segments"));
    assert_eq!(study.curve().unwrap().path.segments, 10_000);
    assert!(notes(&drawing(&study)).contains("only the first 10,000 segments"));
}

#[test]
fn the_line_for_the_blade_is_at_its_radius_or_is_not_drawn() {
    for (r, is_drawn) in [(0.5, true), (30.0, true), (100.0, false)] {
        let drawing = drawing(&study(&format!("lawn=12x8|r={r}|view=finish")));
        let dashes = strokes(&drawing, 0, drawing.palette.accent, 1.8);
        assert_eq!(!dashes.is_empty(), is_drawn);
        assert!(dashes.iter().all(|dash| (dash.p0.y - r).abs() < 1e-9));
        assert_eq!(notes(&drawing).contains("above the chart"), !is_drawn);
    }
}

#[test]
fn no_curve_of_lengths_starts_in_mid_air() {
    for settings in ["lawn=3x2|r=1.3", "lawn=1x4|r=1", "r=0.3", "lawn=20x1|r=0.4"] {
        let drawing = drawing(&study(&format!("{settings}|view=length|any=true|gap=50%")));
        let palette = drawing.palette;
        for (color, width) in [(palette.orbit, 2.0), (palette.grass, 1.6)] {
            let pieces = strokes(&drawing, 0, color, width);
            let heights = pieces.iter().flat_map(|piece| [piece.p0.y, piece.p1.y]);
            let top = drawing.targets.plots[0].world.y1;
            assert!(heights.fold(0.0, f64::max) > 0.999 * top, "{settings}");
        }
    }
}
