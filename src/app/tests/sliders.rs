//! Sliders, fields, the verdict and undo.

use egui::{Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;

use super::Window;

#[test]
fn it_opens_on_figure_one_and_then_draws_nothing_more() {
    let mut window = Window::new();
    assert_eq!(
        window.verdict().unwrap(),
        "7.5% of the lawn is missed. The blade's radius must be larger than 21/(25√89) ≈ 0.08904."
    );
    assert!(
        window.shows("2√89 ≈ 18.87")
            && window.shows("Legend: Mown; Missed; Orbit; Blade; 27 worst-case points; Start")
    );
    assert!(window.shows("Picture of the view Lawn. 7.5% of the lawn is missed."));
    assert_eq!(window.0.run(), 1);
}

#[test]
fn typed_values_are_exact() {
    let mut window = Window::new();
    for (field, text) in [
        ("Start a", "1/6"),
        ("Rise p", "6"),
        ("Run q", "8"),
        ("Blade radius r", "0,1"),
    ] {
        window.enter(field, text);
    }
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("An exact tie: only 32 points")
    );
    assert_eq!(window.value_of("Slope"), "3/4");
    assert_eq!((window.document().p, window.document().q), (6, 8));
}

#[test]
fn bad_text_shows_its_cause_and_keeps_the_last_good_value() {
    let mut window = Window::new();
    window.enter("Rise p", "1 2");
    assert!(window.shows("a space splits its digits") && window.document().p == 8);
    window.enter("Rise p", "12");
    assert!(!window.shows("a space splits its digits") && window.document().p == 12);
}

#[test]
fn one_drag_is_one_step_of_undo() {
    let mut window = Window::new();
    window.slide("Blade radius r", 0.1, 0.9);
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("The whole lawn is mown")
    );
    let dragged = window.document().clone();
    window.slide("Rise p", 0.9, 0.5);
    assert_eq!(window.document().p, 15);
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(*window.document(), dragged);
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(*window.document(), crate::Document::default());
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    assert_eq!(*window.document(), dragged);
}

#[test]
fn taking_hold_of_a_handle_keeps_its_exact_value() {
    let mut window = Window::new();
    window.enter("Start a", "1/3");
    window.slide("Start a", 0.34, 0.34);
    assert_eq!(window.document().start.to_string(), "1/3");
}

#[test]
fn every_arrow_press_changes_the_value() {
    let mut window = Window::new();
    for (slider, values) in [
        ("Start a", ["0.999", "1/3", "0.001"]),
        ("Blade radius r", ["1e-9", "0.1", "21/(25√89)"]),
        ("Rise p", ["28", "5", "999999990"]),
        ("Run q", ["4", "48", "433494437"]),
    ] {
        for (value, key) in values
            .into_iter()
            .flat_map(|value| [(value, Key::ArrowRight), (value, Key::ArrowLeft)])
        {
            window.enter(slider, value);
            window.0.get_by_role_and_label(Role::Slider, slider).focus();
            window.settle();
            for _ in 0..4 {
                let before = window.document().clone();
                window.press(Modifiers::NONE, key);
                assert_ne!(*window.document(), before, "{slider} from {value}");
            }
        }
    }
}

#[test]
fn sliders_widen_for_a_typed_value_and_r_stays_useful() {
    let mut window = Window::new();
    window.enter("Rise p", "1e9");
    window.slide("Rise p", 1.0, 0.5);
    assert!(window.document().p.abs_diff(500_000_000) < 1000);
    window.enter("Start a", "0.1234567890123");
    window.slide("Blade radius r", 0.01, 0.03);
    assert!(
        window
            .verdict()
            .unwrap()
            .contains("% of the lawn is missed")
    );
    window.slide("Blade radius r", 0.4, 0.22);
    assert!(
        window.verdict().unwrap().starts_with("The whole lawn")
            && window.document().radius.to_f64() < 2e-8
    );
}

#[test]
fn one_click_sets_a_best_start_or_a_tie() {
    let mut window = Window::new();
    window.click("Best start");
    window.click("r = r_cov");
    assert!(
        window
            .document()
            .to_toml()
            .contains("a = \"0.0625\"\np = 8\nq = 5\nr = \"1/(2√89)\"")
    );
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("An exact tie: only 94 points")
    );
}

#[test]
fn a_singular_start_is_explained_and_offers_a_way_out() {
    let mut window = Window::new();
    window.slide("Start a", 0.3, 0.503);
    assert!(
        window.shows("stops at the corner (1, 0) after 6 segments") && window.shows("Limit orbit")
    );
    window.click("r = r_cov");
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("The path hits a corner. An exact tie")
    );
    window.click("Nearest periodic start");
    assert!(window.document().start.to_string() == "0.501" && window.shows("Period"));
}

#[test]
fn tab_reaches_the_sliders_and_the_picture() {
    let mut window = Window::new();
    let mut reached = Vec::new();
    for _ in 0..32 {
        window.press(Modifiers::NONE, Key::Tab);
        reached.extend(
            window
                .0
                .query_by(|node| node.is_focused() && node.label().is_some())
                .and_then(|node| egui_kittest::kittest::NodeT::accesskit_node(&node).label()),
        );
    }
    for wanted in [
        "File",
        "Charts",
        "Start a, exact value",
        "Run q",
        "Best start",
        "Layers",
        "Picture of the view",
    ] {
        assert!(
            reached.iter().any(|label| label.starts_with(wanted)),
            "{wanted} in {reached:?}"
        );
    }
    assert_eq!(*window.document(), crate::Document::default());
}

#[test]
fn a_screen_reader_is_told_each_range_and_can_set_each_slider() {
    use egui::accesskit::{Action, ActionData, ActionRequest};
    use egui_kittest::kittest::NodeT;
    let mut window = Window::new();
    window.click("Mowing");
    window.click("Stop early");
    for (slider, value) in [
        ("Start a", 0.28),
        ("Rise p", 25.0),
        ("Run q", 3.0),
        ("Blade radius r", 0.089),
        ("Segments N", 7.0),
        ("Progress", 0.5),
    ] {
        let node = window
            .0
            .get_by_role_and_label(Role::Slider, slider)
            .accesskit_node();
        assert!(
            node.min_numeric_value().unwrap() < value && value < node.max_numeric_value().unwrap()
        );
        assert!(node.data().supports_action(Action::SetValue));
        let (target_node, target_tree) = node.locate();
        let data = Some(ActionData::NumericValue(value));
        let request = ActionRequest {
            action: Action::SetValue,
            target_tree,
            target_node,
            data,
        };
        window.0.event(egui::Event::AccessKitActionRequest(request));
        window.settle();
    }
    let wanted =
        "a = 0.28\np = 25\nq = 3\nr = 0.089\nsegments = 7\nview = \"mowing\"\nprogress = 0.5";
    assert_eq!(
        Ok(window.document().clone()),
        crate::Document::from_toml(wanted)
    );
}

#[test]
fn text_shows_as_it_was_typed() {
    let window = Window::new();
    let glyphs = |text: &str| -> Vec<_> {
        let font = egui::FontId::proportional(14.0);
        let color = egui::Color32::BLACK;
        let galley = window
            .0
            .ctx
            .fonts_mut(|fonts| fonts.layout_no_wrap(text.into(), font, color));
        galley.rows[0]
            .glyphs
            .iter()
            .map(|glyph| glyph.uv_rect.size.y)
            .collect()
    };
    for text in ["1920x1080->", "<=>", "2*3"] {
        let apart: Vec<_> = text.chars().flat_map(|c| glyphs(&c.to_string())).collect();
        assert_eq!(glyphs(text), apart, "{text}");
    }
}

#[test]
fn with_the_answers_hidden_no_control_gives_one() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::A);
    let posed = window.document().clone();
    for key in [Key::B, Key::R, Key::C, Key::Num1, Key::Num2] {
        window.press(Modifiers::NONE, key);
        assert!(*window.document() == posed && window.shows("would give an answer away"));
    }
    window.hover(window.on_picture(0.5, 0.5));
    for result in [
        "missed.",
        "√89",
        "Period",
        "▲",
        "Load ",
        "from the path",
        "27 worst",
    ] {
        assert!(!window.shows(result), "{result}");
    }
    // The best start 3/16 would have caught this drag.
    window.slide("Start a", 0.02, 0.19);
    assert_eq!(window.document().start.to_string(), "0.19");
    window.press(Modifiers::NONE, Key::A);
    assert!(window.shows("The whole lawn is mown") && window.shows("Period"));
}
