//! Presentation mode and the tour.

use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::document::bundled::TOUR;
use crate::document::lesson::Passage;
use crate::document::{Document, View};

impl Window {
    /// Gives the window this many pixels, whatever its zoom.
    pub fn resize(&mut self, size: egui::Vec2) {
        for _ in 0..4 {
            self.0
                .set_size(size / self.0.ctx.zoom_factor())
                .run_steps(2);
        }
    }
}

#[test]
fn a_slide_has_its_name_words_and_legend_and_a_larger_picture() {
    let mut window = Window::new();
    let pixels = |window: &Window| {
        let picture = window.0.get_by_label_contains("Picture of the view").rect();
        picture.height() * window.0.ctx.zoom_factor()
    };
    window.resize(vec2(1920.0, 1080.0));
    // Both have their axes' margins, which are 78 points in the window and grow with a slide's height.
    let in_window = pixels(&window) - 78.0;
    window.press(Modifiers::NONE, Key::F5);
    window.resize(vec2(1920.0, 1080.0));
    assert!(pixels(&window) - 78.0 * 1080.0 / 640.0 > in_window + 40.0);
    for shown in [
        "Lawn",
        "Legend: Mown",
        "covered exactly when",
        "r_cov = max",
        "Blade radius r",
    ] {
        assert!(window.shows(shown), "{shown}");
    }
    assert!(window.verdict().is_some() && !window.shows("Layers") && !window.shows("File"));
    window.click("Hide the sliders");
    assert!(!window.shows("Blade radius r"));
    window.click("Next");
    assert!(window.shows("Picture of the view Mowing"));
    window.press(Modifiers::NONE, Key::Escape);
    assert!(window.shows("Layers") && window.0.ctx.zoom_factor() < 1.01);
}

#[test]
fn the_tour_goes_through_the_paper_and_gives_the_document_back() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    window.enter("Start a", "1/7");
    let own = window.document().clone();
    window.press(Modifiers::NONE, Key::F6);
    let mut views = Vec::new();
    for (index, step) in TOUR.steps.iter().enumerate() {
        assert!(
            window.shows(&format!("{} of {}", index + 1, TOUR.steps.len()))
                && window.shows(step.text(Passage::Title))
        );
        assert_eq!(*window.document(), step.picture);
        views.push(window.document().view);
        window.press(Modifiers::NONE, [Key::PageDown, Key::ArrowRight][index % 2]);
    }
    for view in [
        View::Unfolding,
        View::Symmetry,
        View::Construction,
        View::Cell,
        View::Torus,
        View::Shortest,
    ] {
        assert!(views.contains(&view));
    }
    for _ in 0..4 {
        window.click("Previous");
    }
    window.enter("Blade radius r", "0.0625");
    assert!(window.shows("Four slopes tie"));
    window.0.run_steps(100);
    let remembered = Document::open(folder.path().join("last.toml"));
    assert!(remembered.is_err() || remembered.as_ref() == Ok(&own));
    window.click("Leave presentation");
    assert_eq!(*window.document(), own);
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(*window.document(), Document::default());
}

#[test]
fn a_clicker_blanks_the_screen_and_turns_pages_and_edits_nothing() {
    let mut window = Window::new();
    window.slide("Blade radius r", 0.9, 0.5);
    window.press(Modifiers::NONE, Key::F5);
    window.press(Modifiers::NONE, Key::ArrowRight);
    let before = window.document().clone();
    assert_eq!(before.view, View::Mowing);
    for (blank, back) in [
        (Key::B, Key::B),
        (Key::Period, Key::Period),
        (Key::B, Key::ArrowRight),
    ] {
        window.press(Modifiers::NONE, blank);
        assert!(window.shows("The screen is blank") && !window.shows("Picture of the view"));
        window.press(Modifiers::NONE, back);
        assert!(window.shows("Picture of the view") && *window.document() == before);
    }
    window.slide("Start a", 0.02, 0.6);
    let start = window.document().start.clone();
    for (key, view) in [
        (Key::ArrowRight, View::Construction),
        (Key::ArrowUp, View::Mowing),
    ] {
        window.press(Modifiers::NONE, key);
        assert_eq!(
            (window.document().view, &window.document().start),
            (view, &start)
        );
    }
}

#[test]
fn a_step_keeps_the_light_style_only_if_it_names_it() {
    use crate::document::{Contents, Style};

    let mut window = Window::new();
    window.load("style=dark");
    let lesson = Contents::from_toml("[[step]]\n[[step]]\nstyle = 'light'").unwrap();
    let app = window.0.state_mut();
    app.lessons
        .show(&mut app.visualizer, lesson.into_lesson().into(), 0);
    window.settle();
    assert_eq!(window.document().style, Style::Dark);
    window.click("Next");
    assert_eq!(window.document().style, Style::Light);
}
