//! The real app, driven by its labels as a person would drive it. No display or GPU is needed.

mod aiming;
mod blade;
mod by_ear;
mod compare;
mod editor;
mod exporting;
mod files;
mod four_numbers;
mod gaps;
mod gestures;
mod languages;
mod lawn;
mod lengths;
mod lessons;
mod map;
mod marks;
mod memory;
mod monkey;
mod one_gesture;
mod presenting;
mod rectangles;
mod remembering;
mod scrolling;
mod search;
mod shapes;
mod sliders;
mod stamps;
mod steady;
mod stops;
mod student;
mod tiles;
mod views;
mod way_in;

use std::path::Path;
use std::time::Duration;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Role, Vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

use super::App;
use super::state::editor::Editor;
use crate::document::Document;

fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    }
}

struct Window(Harness<'static, App>);

impl Window {
    fn new() -> Self {
        Self::remembering(None)
    }

    fn remembering(folder: Option<&Path>) -> Self {
        Self::with_frame_time(folder, 0.05)
    }

    fn with_frame_time(folder: Option<&Path>, seconds: f32) -> Self {
        let builder = Harness::builder()
            .with_size([1280.0, 1300.0])
            .with_step_dt(seconds)
            .with_max_steps(60);
        let mut window =
            Self(builder.build_eframe(|context| {
                App::new(&context.egui_ctx, None, folder.map(Path::to_owned))
            }));
        // Tests leave the real clipboard alone.
        window.0.state_mut().visualizer.tasks.clipboard =
            super::platform::Clipboard::with(|_| Ok(()));
        window.settle();
        window
    }

    fn quit(mut self) {
        eframe::App::on_exit(self.0.state_mut(), None);
    }

    fn editor(&self) -> &Editor {
        &self.0.state().visualizer.editor
    }

    fn editor_mut(&mut self) -> &mut Editor {
        &mut self.0.state_mut().visualizer.editor
    }

    fn document(&self) -> &Document {
        self.editor().document()
    }

    fn settle(&mut self) {
        self.0.run_steps(4);
    }

    /// Runs frames until work on another thread has had its effect.
    #[track_caller]
    fn wait_until(&mut self, done: impl Fn(&Self) -> bool) {
        for _ in 0..6000 {
            if done(self) {
                return;
            }
            std::thread::sleep(Duration::from_millis(10));
            self.0.step();
        }
        panic!("it never happened in {:#?}", self.0.root());
    }

    /// Repeats `action` until `done`, and fails if that takes over `limit` times.
    #[track_caller]
    fn repeat_until(
        &mut self,
        limit: usize,
        done: impl Fn(&Self) -> bool,
        action: impl Fn(&mut Self),
    ) {
        for _ in 0..limit {
            if done(self) {
                return;
            }
            action(self);
        }
        assert!(done(self), "not done after {limit} tries");
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) {
        self.wait_until(|window| window.shows(text));
        self.settle();
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some() || self.written(text).is_some()
    }

    /// The last widget whose name has `text` in it, with its formulas as symbols.
    fn written<'a>(&'a self, text: &'a str) -> Option<egui_kittest::Node<'a>> {
        self.0
            .query_all_by(move |node| {
                node.data()
                    .braille_label()
                    .is_some_and(|label| label.contains(text))
            })
            .next_back()
    }

    /// Where the last widget is whose name has `text` in it.
    fn place_of(&self, text: &str) -> Rect {
        let mut named = self.0.get_all_by_label_contains(text);
        named.next_back().unwrap().rect()
    }

    /// Clicks the last widget of this name, which is the one on top.
    fn click(&mut self, label: &str) {
        let named = self.0.query_all_by_label(label).next_back();
        named
            .or_else(|| self.written(label))
            .unwrap_or_else(|| panic!("no {label}"))
            .click();
        self.settle();
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.0.key_press_modifiers(modifiers, key);
        self.settle();
    }

    /// Types over a field's text, and does not press Enter.
    fn type_in(&mut self, field: &str, text: &str) {
        let is_field = |node: &egui_kittest::Node<'_>| node.accesskit_node().is_text_input();
        self.0
            .get_all_by_label(field)
            .find(is_field)
            .unwrap()
            .focus();
        self.0.step();
        self.0.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.0.event(Event::Text(text.into()));
        self.0.step();
    }

    fn fill(&mut self, field: &str, text: &str) {
        self.type_in(field, text);
        self.press(Modifiers::NONE, Key::Enter);
    }

    /// Types into the field beside a slider.
    fn enter(&mut self, slider: &str, text: &str) {
        self.fill(&format!("{slider}, exact value"), text);
    }

    fn button(&mut self, pos: Pos2, pressed: bool) {
        self.0.event(button(pos, pressed));
        self.0.step();
    }

    fn hover(&mut self, pos: Pos2) {
        self.0.hover_at(pos);
        self.0.step();
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.hover(from);
        self.button(from, true);
        for step in 1..=5 {
            self.hover(from.lerp(to, step as f32 / 5.0));
        }
        self.button(to, false);
        self.settle();
    }

    /// Clicks a point of the window.
    fn tap(&mut self, pos: Pos2) {
        self.hover(pos);
        self.button(pos, true);
        self.button(pos, false);
        // A click on the map waits to see whether a second follows.
        self.0.run_steps(8);
    }

    /// The text in the field beside a slider.
    fn value_of(&self, slider: &str) -> String {
        let label = format!("{slider}, exact value");
        let field = self.0.get_by_role_and_label(Role::TextInput, &label);
        field.value().unwrap()
    }

    /// Sets what the controls would, with settings written as in a link.
    fn load(&mut self, settings: &str) {
        let document = Document::from_link(&format!("#{settings}")).unwrap();
        self.0.state_mut().load(document);
        self.settle();
    }

    /// The point at `share` of a slider's rail.
    fn on_slider(&self, slider: &str, share: f32) -> Pos2 {
        self.0
            .get_by_role_and_label(Role::Slider, slider)
            .rect()
            .shrink2(Vec2::new(8.0, 0.0))
            .lerp_inside([share, 0.5])
    }

    fn slide(&mut self, slider: &str, from: f32, to: f32) {
        self.drag(self.on_slider(slider, from), self.on_slider(slider, to));
    }

    /// The picture's frame, inside its axes.
    fn frame(&self) -> Rect {
        self.frame_of("Picture of the view")
    }

    fn frame_of(&self, name: &str) -> Rect {
        let area = self.0.get_by_label_contains(name).rect();
        Rect::from_min_max(
            area.min + Vec2::new(50.0, 30.0),
            area.max - Vec2::new(26.0, 48.0),
        )
    }

    /// The point at shares of the frame, with y upward.
    fn on_picture(&self, x: f32, y: f32) -> Pos2 {
        self.frame().lerp_inside([x, 1.0 - y])
    }

    fn wheel(&mut self, lines: f32) {
        let delta = Vec2::new(0.0, lines);
        self.0.event(Event::MouseWheel {
            unit: egui::MouseWheelUnit::Line,
            delta,
            phase: egui::TouchPhase::Move,
            source: egui::MouseWheelSource::Wheel,
            modifiers: Modifiers::NONE,
        });
        self.0.step();
    }

    /// The sentence that a screen reader announces, with its formulas as symbols.
    fn verdict(&self) -> Option<String> {
        self.0.query_by_role(Role::Status).and_then(|node| {
            node.accesskit_node()
                .data()
                .braille_label()
                .map(String::from)
        })
    }
}
