//! The pointer on the lawn, the layers, and the classroom's aids.

use egui::{Key, Modifiers};

use super::Window;
use crate::document::bundled::GALLERY;
use crate::document::lesson::Passage;
use crate::document::{Choice, Layer, Style};

#[test]
fn the_start_is_dragged_on_the_lawn_and_anything_else_pans_a_zoom() {
    let mut window = Window::new();
    window.drag(window.on_picture(0.02, 0.0), window.on_picture(0.7, 0.2));
    assert!(
        (window.document().start.to_f64() - 0.7).abs() < 0.003 && window.document().zoom.is_none()
    );
    window.load("zoom=0.25%200.25%200.75%200.75&layers=orbit");
    window.drag(window.on_picture(0.5, 0.5), window.on_picture(0.3, 0.4));
    let centre = window.document().zoom.unwrap().center();
    assert!(centre.distance((0.6, 0.55).into()) < 0.01, "{centre}");
    window.click("Reset view");
    assert_eq!(window.document().zoom, None);
}

#[test]
fn hovering_names_the_cell_and_the_distance() {
    let mut window = Window::new();
    window.hover(window.on_picture(0.52, 0.62));
    assert!(window.shows("in W_{5,4} is 0.06") && window.shows("from the path: missed"));
}

#[test]
fn the_wheel_zooms_about_the_pointer_within_bounds() {
    let mut window = Window::new();
    window.hover(window.on_picture(0.25, 0.75));
    (0..500).for_each(|_| window.wheel(1.0));
    let zoom = window.document().zoom.unwrap();
    assert!(
        (zoom.width() / 1e-9 - 1.0).abs() < 1e-3
            && zoom.center().distance((0.25, 0.75).into()) < 0.003,
        "{zoom}"
    );
    (0..500).for_each(|_| window.wheel(-1.0));
    assert!((window.document().zoom.unwrap().width() - 2.0).abs() < 1e-9);
    window.settle();
    window.press(Modifiers::NONE, Key::Num0);
    assert_eq!(window.document().zoom, None);
}

#[test]
fn resizing_after_a_pan_keeps_the_view_and_a_square_lawn() {
    let mut window = Window::new();
    window.drag(window.on_picture(0.5, 0.5), window.on_picture(0.3, 0.4));
    let panned = window.document().clone();
    for size in [[1024.0, 640.0], [700.0, 1000.0], [1900.0, 500.0]]
        .into_iter()
        .cycle()
        .take(30)
    {
        window.0.set_size(size.into()).run_steps(2);
        assert!((window.frame().aspect_ratio() - 1.0).abs() < 0.01);
    }
    assert_eq!(*window.document(), panned);
}

#[test]
fn each_layer_has_a_switch() {
    let mut window = Window::new();
    window.click("Layers");
    for (layer, _, label) in Layer::ALL {
        let before = window.document().layers.has(*layer);
        window.click(&label.to_string());
        assert_ne!(window.document().layers.has(*layer), before);
    }
    assert!(window.shows("Legend: Cells W_{i,j}; Even bounce; Odd bounce"));
}

#[test]
fn each_gallery_entry_loads_with_its_line() {
    let mut window = Window::new();
    for step in &GALLERY.steps {
        window.click("Gallery");
        window.click(step.text(Passage::Title));
        assert!(*window.document() == step.picture && window.shows(step.text(Passage::Note)));
    }
}

#[test]
fn a_click_on_the_formula_copies_its_exact_value() {
    let mut window = Window::new();
    let formula = window.written("r_cov = max(").unwrap().rect().center();
    window.hover(formula);
    window.button(formula, true);
    window.button(formula, false);
    let copied = egui::OutputCommand::CopyText("21/(25√89)".into());
    assert!(window.0.output().platform_output.commands.contains(&copied));
    window.enter("Blade radius r", "21/(25√89)");
    assert!(window.verdict().unwrap().starts_with("An exact tie"));
}

#[test]
fn the_manual_lists_the_shortcuts_that_help_shows() {
    let manual = include_str!("../../../docs/window.md");
    let window = Window::new();
    for (_, label, keys) in crate::app::command::listing(&window.0.ctx) {
        let row = format!("| {label} | {keys}");
        let rest = manual.split_once(&row).map(|(_, rest)| rest);
        assert!(
            rest.is_some_and(|rest| rest.starts_with([' ', ','])),
            "{row}"
        );
    }
}

#[test]
fn help_and_styles_are_a_click_away() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::F1);
    assert!(window.shows("Ctrl+Shift+Z") && window.shows("Sriprasert"));
    assert!(window.shows(concat!("Version ", env!("CARGO_PKG_VERSION"))));
    window.press(Modifiers::NONE, Key::Escape);
    window.click("View");
    window.click("Dark style");
    assert!(
        window.document().style == Style::Dark && window.0.ctx.global_style().visuals.dark_mode
    );
}
