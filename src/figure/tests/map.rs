//! The map in every format.

use kurbo::Point;

use super::study;
use crate::document::{Choice, Style};
use crate::export::{Format, export};
use crate::figure::{Color, Palette};
use crate::model::map::MapScale;

fn lightness(Color([r, g, b, _]): Color) -> f64 {
    0.299 * f64::from(r) + 0.587 * f64::from(g) + 0.114 * f64::from(b)
}

#[test]
fn in_grey_the_scale_runs_steadily_towards_the_paper_and_stops_short_of_it() {
    for (style, ..) in Style::ALL {
        let palette = Palette::of(*style);
        let from_paper = |step: u32| {
            (lightness(palette.ramp(f64::from(step) / 20.0)) - lightness(palette.paper)).abs()
        };
        assert!(
            (0..20).all(|step| from_paper(step) > from_paper(step + 1) + 3.0),
            "{style:?}"
        );
        assert!(from_paper(20) > 30.0, "{style:?}");
    }
}

#[test]
fn a_bare_image_has_the_heading_across_and_the_start_upward() {
    // At this size, a pixel is one path.
    let document = study("view=map|lawn=3x2|r=0.4|bare=true|size=600").document;
    let bytes = export(&document, Format::Png).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes))
        .read_info()
        .unwrap();
    let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut rgb).unwrap();
    assert_eq!(reader.info().size(), (600, 400));
    let palette = Palette::of(Style::Light);
    let scale = MapScale::new(document.lawn, 0.4).unwrap();
    for (index, pixel) in rgb.chunks(3).enumerate() {
        let centre = Point::new(
            ((index % 600) as f64 + 0.5) * 0.15,
            1.0 - ((index / 600) as f64 + 0.5) / 400.0,
        );
        let wanted = scale
            .length_at(centre)
            .map_or(palette.paper, |length| palette.ramp(scale.share(length)));
        assert!(
            pixel
                .iter()
                .zip(wanted.0)
                .all(|(own, wanted)| own.abs_diff(wanted) <= 2),
            "{centre}"
        );
    }
}

#[test]
fn each_vector_format_holds_the_map_of_both_panels() {
    let document = study("view=map|r=0.3|beside.r=0.4|size=200").document;
    for (format, image) in [
        (Format::Svg, "<image "),
        (Format::Pdf, "/Image"),
        (Format::Tex, "BI /W"),
    ] {
        let bytes = export(&document, format).unwrap();
        // Each panel has its map, and the two keys may share one image.
        assert!(
            String::from_utf8_lossy(&bytes).matches(image).count() >= 3,
            "{format:?}"
        );
    }
}

#[test]
fn a_blade_that_is_too_small_is_named() {
    assert!(
        super::header(&study("view=map|r=0.001"))
            .starts_with("The blade is too small for the map.")
    );
}

#[test]
fn the_headline_says_never_only_of_a_path_that_cannot_finish() {
    for (settings, said) in [
        ("a=0.02&slope=8/5&r=0.06", "never mow"),
        ("a=1/6&slope=3/4&r=0.1", "never mow"),
        ("slope=1/0&r=0.2", "never mow"),
        // It stops in a corner after one segment. Followed on from there, it would finish.
        ("a=1/2&slope=2&r=0.5", "never mow"),
        (
            "a=0.3&heading=45.001&r=0.15",
            "not finish within a distance of 40.",
        ),
        (
            "a=3/4&slope=2&r=0.25&segments=1",
            "after a distance of 3.29907.",
        ),
    ] {
        let document = crate::Document::from_link(&format!("#view=map&{settings}")).unwrap();
        let header = crate::figure::header(&crate::figure::Study::new(document));
        assert!(header.contains(said), "{settings}: {header}");
    }
}
