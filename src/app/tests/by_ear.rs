//! What a screen reader is told.

use egui::{Key, Modifiers, Role};
use egui_kittest::kittest::{NodeT, Queryable};

use super::Window;
use crate::document::View;
use crate::document::lesson::Passage;
use crate::figure::Text;

impl Window {
    fn announced(&self) -> String {
        self.0
            .get_by_role(Role::Status)
            .accesskit_node()
            .label()
            .unwrap()
    }
}

#[test]
fn every_step_of_the_tour_speaks_its_title_and_then_its_note() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::F6);
    for step in &crate::document::bundled::TOUR.steps {
        let [title, note] = [Passage::Title, Passage::Note].map(|passage| step.text(passage));
        let said = window.announced();
        let words = note.split(['$', '×', '\n']).next().unwrap().trim();
        assert!(said.starts_with(title) && said.contains(words), "{said}");
        assert!(!said.contains(['$', '\\', '_', '{', '^']), "{said}");
        window.press(Modifiers::NONE, Key::PageDown);
    }
}

#[test]
fn an_exercise_speaks_its_question_and_then_the_gaps_without_a_number() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::X);
    assert!(
        window
            .announced()
            .starts_with("A larger blade. Make the blade large enough")
    );
    for (radius, trend) in [("0.01", "growing"), ("0.05", "shrinking")] {
        window.enter("Blade radius r", radius);
        let said = window.announced();
        assert!(
            said.contains(trend) && !said.contains(|c: char| c.is_ascii_digit()),
            "{said}"
        );
    }
    window
        .0
        .get_by_role_and_label(Role::Slider, "Blade radius r")
        .focus();
    window.press(Modifiers::NONE, Key::Enter);
    assert!(window.announced().contains("Not yet."));
}

#[test]
fn every_view_describes_its_own_picture_and_speaks_no_notation() {
    let mut window = Window::new();
    let mut descriptions = std::collections::BTreeSet::new();
    for view in View::names() {
        window.load(&format!("view={view}"));
        let picture = window.0.get_by_label_contains("Picture of the view");
        let name = picture.accesskit_node().label().unwrap();
        let description = Text::from(window.document().view.definition().description).spoken();
        assert!(name.contains(&description), "{name}");
        descriptions.insert(description);
        for node in window.0.query_all_by(|_| true) {
            let said = node.accesskit_node().label().unwrap_or_default();
            assert!(
                !said.contains(['$', '\\', '_', '{', '^', '√']),
                "{view}: {said}"
            );
        }
    }
    assert_eq!(descriptions.len(), View::names().len());
}

#[test]
fn a_slider_says_its_exact_value() {
    let mut window = Window::new();
    window.load("a=1/6");
    let slider = window.0.get_by_role_and_label(Role::Slider, "Start a");
    assert_eq!(slider.accesskit_node().value().unwrap(), "1/6");
}
