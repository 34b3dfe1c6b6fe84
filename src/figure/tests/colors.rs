//! The user's own colours.

use super::study;
use crate::document::{Style, View};
use crate::export::raster::Raster;
use crate::figure::{Palette, compose};

#[test]
fn no_view_keeps_a_colour_that_has_been_replaced() {
    let usual = Palette::of(Style::Light);
    let own = "color=mown=#FFF4D6&missed=#7A003C&orbit=#123456&accent=#008080&measure=#805000";

    for view in View::names() {
        let scene = compose(&study(&format!("view={view}|r=0.3|slope=1/1|{own}")), 200).scene;
        for color in [
            usual.covered,
            usual.uncovered,
            usual.grass,
            usual.orbit,
            usual.accent,
            usual.second,
        ] {
            assert!(
                !scene.items.iter().any(|item| item.is_in(color)),
                "{color:?} in {view}"
            );
        }
    }
}

#[test]
fn the_grass_has_exactly_the_colours_that_were_given() {
    let study = study("bare=true|layers=covered,uncovered|color.mown=#14284b|colour.missed=fa0");
    let rgba = Raster::new(&compose(&study, 200).scene).rgba();
    let pixel = |x: usize, y: usize| &rgba[4 * (200 * y + x)..][..3];

    // (0.5, 0.6) is a worst-case point, and (0.5, 0.4) lies between two lines of the orbit.
    assert_eq!(pixel(100, 80), [0xFF, 0xAA, 0x00]);
    assert_eq!(pixel(100, 120), [0x14, 0x28, 0x4B]);
}

#[test]
fn colours_that_are_the_same_grey_get_a_warning() {
    for (settings, is_alike) in [
        ("style=light", false),
        ("style=dark", false),
        ("style=print", false),
        ("color=missed=#D55E00", false),
        ("color=missed=#D55E00&mown=#009E73", true),
        ("color=missed=#FFFF00", true),
        ("style=dark|color=missed=#800000", true),
    ] {
        let notes = compose(&study(settings), 64).omitted_notes;
        assert_eq!(
            notes
                .iter()
                .any(|note| note.to_string().contains("in grey")),
            is_alike,
            "{settings}"
        );
    }
}
