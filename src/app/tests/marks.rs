//! Marks, made by pointer and by keyboard.

use egui::{Event, Key, Modifiers, PointerButton, Pos2, TouchPhase, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::document::Contents;

impl Window {
    fn right_click(&mut self, pos: Pos2) {
        self.hover(pos);
        for pressed in [true, false] {
            self.0.event(Event::PointerButton {
                pos,
                button: PointerButton::Secondary,
                pressed,
                modifiers: Modifiers::NONE,
            });
            self.0.step();
        }
        self.settle();
    }

    fn write_label(&mut self, text: &str) {
        self.0.event(Event::Text(text.into()));
        self.settle();
        self.press(Modifiers::NONE, Key::Enter);
    }

    fn marks(&self) -> String {
        self.document().get("mark").unwrap().unwrap_or_default()
    }
}

#[test]
fn a_gap_is_marked_labelled_moved_and_deleted_and_each_is_one_step_of_undo() {
    let mut window = Window::new();
    window.right_click(window.on_picture(0.25, 0.6) + vec2(5.0, 4.0));
    window.write_label("A gap");
    assert_eq!(window.marks(), "0.25 0.6: A gap");

    let before = window.place_of("Mark at").center();
    window.drag(before, before + vec2(90.0, 120.0));
    assert!(
        window
            .place_of("Mark at")
            .center()
            .distance(before + vec2(90.0, 120.0))
            < 1.5
    );
    assert!(window.marks().starts_with("0.25 0.6 offset "));

    window.tap(window.place_of("Mark at").center());
    window.click("Delete the mark");
    assert_eq!(window.marks(), "");

    window.press(Modifiers::COMMAND, Key::Z);
    assert!(window.marks().contains("offset"));
    for wanted in ["0.25 0.6: A gap", ""] {
        window.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(window.marks(), wanted);
    }
    assert!(!window.editor().can_undo());
}

#[test]
fn all_of_it_has_a_way_by_keyboard() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::T);
    window.write_label("$x^2$");
    assert_eq!(window.marks(), "0.5 0.6: $x^2$");
    assert!(window.shows("Marked: (0.5, 0.6)"));

    let focus = |window: &mut Window| {
        window.0.get_by_label_contains("Mark at").focus();
        window.settle();
    };
    focus(&mut window);
    let before = window.place_of("Mark at").center();
    window.press(Modifiers::SHIFT, Key::ArrowLeft);
    assert!(
        window
            .place_of("Mark at")
            .center()
            .distance(before - vec2(40.0, 0.0))
            < 1.5
    );

    window.press(Modifiers::NONE, Key::Enter);
    window.fill("Position", "cell 9");
    assert!(window.shows("a point or a cell"));
    window.fill("Position", "cell 3 2");
    assert!(window.marks().starts_with("cell 3 2 offset"));

    focus(&mut window);
    window.press(Modifiers::NONE, Key::Delete);
    assert_eq!(window.marks(), "");
}

#[test]
fn a_long_press_marks_a_cell_where_the_grid_is_shown() {
    let mut window = Window::new();
    window.load("layers=orbit,grid");
    let pos = window.on_picture(0.3, 0.3);

    window.touch(0, TouchPhase::Start, pos);
    window.0.run_steps(25);
    window.touch(0, TouchPhase::End, pos);
    window.settle();
    assert_eq!(window.marks(), "cell 3 2");

    window.click("Point");
    window.click("Done");
    assert_eq!(window.marks(), "0.3 0.3");
    window.click("Remove the marks of this view");
    assert_eq!(window.marks(), "");
}

#[test]
fn the_fifty_first_mark_is_refused() {
    let mut window = Window::new();
    window.load(&"mark=0%201&".repeat(50));
    window.right_click(window.on_picture(0.7, 0.3));
    assert!(window.shows("at most 50 marks") && window.document().marks.len() == 50);
}

#[test]
fn a_student_can_mark_the_picture_of_an_exercise_beside_the_teachers_mark() {
    let lesson =
        Contents::from_toml("[[step]]\ngoal = 'covered'\nfree = ['r']\nmark = '0 1: Here'")
            .unwrap();
    let mut window = Window::new();
    window.0.state_mut().open_contents(lesson, None);
    window.settle();
    window.press(Modifiers::NONE, Key::F5);

    window.right_click(window.place_of("Picture of the view").center());
    window.write_label("Mine");
    assert!(window.marks().starts_with("0 1: Here\n") && window.marks().ends_with(": Mine"));
}

#[test]
fn a_finger_that_rests_before_a_pinch_makes_no_mark() {
    let mut window = Window::new();
    let [one, other] = [0.4, 0.6].map(|x| window.on_picture(x, 0.5));

    window.touch(0, TouchPhase::Start, one);
    window.0.run_steps(25);
    window.touch(1, TouchPhase::Start, other);
    for apart in [40.0, 80.0] {
        window.touch(1, TouchPhase::Move, other + vec2(apart, 0.0));
    }
    window.touch(1, TouchPhase::End, other);
    window.touch(0, TouchPhase::End, one);

    assert!(window.document().zoom.is_some() && window.marks().is_empty());
}
