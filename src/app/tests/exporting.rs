//! The export dialog's presets, groups and memory.

use std::sync::mpsc;

use egui::{Event, Key, Modifiers};

use super::Window;
use crate::app::platform::Clipboard;
use crate::document::{Style, Width};
use crate::figure::Palette;

impl Window {
    /// The width and the first pixel of what Copy image puts on the clipboard.
    fn copied(&mut self) -> (usize, [u8; 4]) {
        let (sender, images) = mpsc::channel();
        self.0.state_mut().visualizer.tasks.clipboard = Clipboard::with(move |image| {
            sender
                .send((image.width, *image.bytes.first_chunk().unwrap()))
                .unwrap();
            Ok(())
        });

        self.0.event(Event::Copy);
        self.settle();
        self.wait_for("Copied the image");
        images.try_recv().unwrap()
    }
}

#[test]
fn copy_image_and_the_next_start_have_what_the_dialog_showed() {
    let folder = tempfile::tempdir().unwrap();
    let dark = Palette::of(Style::Dark).paper.0;

    let mut window = Window::remembering(Some(folder.path()));
    window.click("Export…");
    window.fill("Figure width", "200");
    for label in ["SVG", "Colours", "Dark", "Close"] {
        window.click(label);
    }
    assert_eq!(
        (window.copied(), window.document().style),
        ((200, dark), Style::Light)
    );
    window.quit();

    let mut window = Window::remembering(Some(folder.path()));
    assert_eq!(window.copied(), (200, dark));
    window.click("Export…");
    window.wait_for("5.3 ×");
    window.click("Close");

    // A style that is chosen for the window afterwards is meant for its figures too.
    window.load("style=print&size=100");
    assert_eq!(window.copied(), (100, [255; 4]));
}

#[test]
fn a_gif_does_not_keep_the_width_of_a_slide() {
    let mut window = Window::new();
    window.click("Export…");
    window.click("Slide");
    window.click("GIF");
    assert_eq!(window.document().size, Some(Width::Pixels(960)));
    window.click("PNG");
    assert_eq!(window.document().size, Some(Width::Pixels(1920)));
}

#[test]
fn the_dialog_warns_of_what_the_figure_does_not_say_itself() {
    let mut window = Window::new();
    window.load("view=cell&slope=30/1");
    for label in ["Export…", "Paper", "Colours"] {
        window.click(label);
    }
    window.wait_for("12.0 ×");
    window.fill("Missed grass, hex code", "ffff00");
    window.wait_for("hard to tell apart in grey");
    assert!(window.place_of("tell apart in grey") == window.place_of("stretched"));

    window.click("Missed grass: pick a colour");
    window.click("#000000");
    assert_eq!(
        window.document().get("color.missed").unwrap().unwrap(),
        "#000000"
    );

    window.click("Missed grass: use the style's colour");
    assert!(window.document().colors.is_empty());
}

#[test]
fn a_grid_from_the_dialog_follows_the_sliders_and_goes_with_one_click() {
    let mut window = Window::new();
    for label in [
        "Export…",
        "Grid of cases",
        "Five starts, from singular to best",
    ] {
        window.click(label);
    }
    let cases = &window.editor().study().cases;
    assert!(cases.len() == 5 && cases[0].orbit.kind() == crate::model::Kind::Singular);
    assert_eq!(cases[4].document.start, cases[4].document.start.best(8));

    window.fill("Values of the grid", "p=7");
    assert!(window.shows("at least two values"));
    window.fill("Values of the grid", "a=0.02; 1/16");
    window.click("Close");
    window.wait_for("mown in 1 of 2 cases");

    window.enter("Blade radius r", "0.1");
    window.wait_for("mown in all 2 cases");
    window.press(Modifiers::NONE, Key::Num1);
    assert!(window.shows("Remove the grid first") && window.document().beside.is_none());

    window.click("Remove the grid");
    assert!(window.verdict().is_some() && !window.editor().study().is_grid());
}

#[test]
fn a_slider_that_makes_a_case_impossible_removes_the_grid() {
    let mut window = Window::new();
    window.load("vary=p=0;1");
    window.slide("Run q", 0.2, -0.1);
    assert!(window.document().q == 0 && window.document().vary.is_empty());
}

#[test]
fn a_step_that_takes_the_words_of_an_export_says_so() {
    let mut window = Window::new();
    for label in ["Export…", "Paper", "Close", "Add to lesson"] {
        window.click(label);
    }
    assert!(window.shows("last chosen for an export"));
}

#[test]
fn the_dialog_writes_a_table_with_its_own_samples_and_copy_stays_a_picture() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("area.csv");

    let mut window = Window::new();
    window.load("view=area&size=300");
    for label in ["Export…", "CSV", "100"] {
        window.click(label);
    }
    window.wait_for("100 rows of r, missed");
    window.fill("File name", path.to_str().unwrap());
    window.wait_for("Saved");

    assert_eq!(std::fs::read_to_string(path).unwrap().lines().count(), 101);
    assert_eq!(window.copied().0, 300);

    // A view with no numbers opens the dialog on a picture.
    window.load("view=lawn&size=300");
    window.click("Export…");
    window.wait_for("300 ×");
    window.click("CSV");
    window.wait_for("Covering radius, Missed area and Finish");
}
