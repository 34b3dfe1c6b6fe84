//! Hundreds of seeded random actions. Nothing may panic, the verdict must be the model's, and no
//! later work may be lost.

use std::path::Path;

use egui::{Event, Key, Modifiers, Pos2, Role};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::state::editor::UndoStep;
use crate::app::widgets;
use crate::document::Document;
use crate::figure::Study;
use crate::figure::wording::description;
use crate::message::msg;
use crate::test_rounds::test_rounds;

const TEXTS: [&str; 19] = [
    "12 x 8 m",
    "1x30",
    "15 cm",
    "1/3",
    "0,25",
    "0",
    "1",
    "2",
    "233",
    "1e9",
    "1e-9",
    "1e200",
    "1e-200",
    "0.5",
    "phi",
    "1 2",
    "",
    "701408733/433494437",
    "1/(2√89)",
];
const KEYS: [Key; 28] = [
    Key::A,
    Key::N,
    Key::X,
    Key::G,
    Key::M,
    Key::Num1,
    Key::Num2,
    Key::Num4,
    Key::O,
    Key::K,
    Key::F6,
    Key::PageDown,
    Key::ArrowLeft,
    Key::ArrowRight,
    Key::ArrowUp,
    Key::Tab,
    Key::Escape,
    Key::Escape,
    Key::B,
    Key::R,
    Key::P,
    Key::Plus,
    Key::Minus,
    Key::Num0,
    Key::Comma,
    Key::Period,
    Key::F5,
    Key::F1,
];
const SIZES: [[f32; 2]; 8] = [
    [1280.0, 1300.0],
    [390.0, 844.0],
    [1440.0, 900.0],
    [1024.0, 640.0],
    [640.0, 420.0],
    [420.0, 150.0],
    [40.0, 30.0],
    [1.0, 1.0],
];

/// A random point of a random widget with one of `roles`.
fn target(window: &Window, rng: &mut fastrand::Rng, roles: &[Role]) -> Option<Pos2> {
    let nodes = window.0.query_all_by(|node| roles.contains(&node.role()));
    let rect = rng.choice(nodes.map(|node| node.rect()).collect::<Vec<_>>())?;
    Some(rect.lerp_inside([rng.f32(), rng.f32()]))
}

pub fn act(window: &mut Window, rng: &mut fastrand::Rng) -> Option<()> {
    let click = |window: &mut Window, at| {
        window.hover(at);
        window.button(at, true);
        window.button(at, false);
    };
    match rng.u8(..20) {
        0..5 => {
            let from = target(window, rng, &[Role::Slider, Role::Image])?;
            window.drag(
                from,
                from + egui::vec2(rng.f32() - 0.5, rng.f32() - 0.5) * 500.0,
            );
        }
        5..10 => click(
            window,
            target(
                window,
                rng,
                &[
                    Role::Button,
                    Role::CheckBox,
                    Role::RadioButton,
                    Role::DisclosureTriangle,
                ],
            )?,
        ),
        10..13 => {
            click(window, target(window, rng, &[Role::TextInput])?);
            if window.0.ctx.text_edit_focused() {
                window.0.key_press_modifiers(Modifiers::COMMAND, Key::A);
                window.0.event(Event::Text((*rng.choice(&TEXTS)?).into()));
                window.0.key_press(Key::Enter);
            }
        }
        // Keys come in quick runs, so that one may arrive while another's work is under way.
        13..16 => {
            for _ in 0..rng.u8(1..5) {
                window.0.key_press(*rng.choice(&KEYS)?);
                window.0.step();
            }
        }
        16 => window
            .0
            .key_press_modifiers(Modifiers::COMMAND, if rng.bool() { Key::Z } else { Key::Y }),
        17 | 18 => {
            window.hover(target(window, rng, &[Role::Image])?);
            window.wheel((rng.f32() - 0.4) * 60.0);
        }
        _ => drop(window.0.set_size((*rng.choice(&SIZES)?).into())),
    }
    Some(())
}

impl Window {
    /// File dialogs are shut as soon as they have been drawn, so that nothing is written.
    pub fn shut_file_dialog(&mut self) {
        self.0.state_mut().visualizer.dialog.take_if(|dialog| {
            ![msg!("dialog-title-gallery"), msg!("dialog-title-help")].contains(&dialog.title)
        });
    }

    /// Closes what is open, stops what moves, and gives the picture the focus.
    #[track_caller]
    pub fn come_to_rest(&mut self) {
        // Escape closes what is open, and drops what is half typed.
        let is_clear = |window: &Self| {
            window.0.state().visualizer.dialog.is_none()
                && !window.shows("The screen is blank")
                && !window.0.ctx.text_edit_focused()
                && !widgets::has_refusal(&window.0.ctx)
        };
        self.repeat_until(10, is_clear, |window| {
            window.press(Modifiers::NONE, Key::Escape);
        });
        // A zoom animation ends by itself, and a sweep does not.
        let has_finished = |window: &Self| !window.editor().open().player.is_zooming();
        self.repeat_until(1000, has_finished, |window| window.0.step());
        self.editor_mut()
            .edit(UndoStep::Continue, |edit| edit.open.player.stop());
        self.settle();
        // With no widget in focus, the keys go to the picture.
        crate::app::input::focus::drop_focus(&self.0.ctx);
        widgets::focus_picture(&self.0.ctx);
    }

    /// Lets the window come to rest, makes an edit, and checks that it is remembered in `folder` and
    /// can be undone.
    #[track_caller]
    pub fn assert_an_edit_is_kept(&mut self, folder: &Path) {
        self.come_to_rest();
        let before = self.document().clone();
        self.press(Modifiers::NONE, Key::M);
        assert_ne!(*self.document(), before);
        if !self.editor().is_suspended() {
            self.wait_until(|window| {
                Document::open(folder.join("last.toml")).as_ref() == Ok(window.document())
            });
        }
        self.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(*self.document(), before);
    }
}

fn use_at_random(seed: u64) {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut compared = 0;
    let mut views = Vec::new();
    let actions = test_rounds(300);
    for action in 0..actions {
        act(&mut window, &mut rng);
        window.0.run_steps(3);
        window.shut_file_dialog();
        window.0.step();
        window.wait_until(|window| !window.editor().studies().are_busy());
        window.0.step();
        let document = window.document().clone();
        assert_eq!(
            Document::from_toml(&document.to_toml()).as_ref(),
            Ok(&document)
        );
        if !views.contains(&document.view) {
            views.push(document.view);
        }
        // A search may be under way, and has tests of its own.
        let panel = document.panel(window.editor().open().active);
        let searches = panel.any && panel.view.definition().with_any.is_some();
        if let Some(shown) = window.verdict().filter(|_| !searches) {
            let fresh = Study::new(panel);
            let header = crate::figure::header(&fresh);
            // A step speaks its introduction as it opens, then its headline, its gaps or how its exercise stands.
            let gaps = description::missed_share(&fresh)
                .map_or("none".into(), |share| description::gaps(share).to_string());
            let app = window.0.state();
            let is_true = app.lessons.session.get(&app.visualizer.editor).map_or(
                shown == header || (!fresh.document.answers && shown.starts_with(&gaps)),
                |session| {
                    header.starts_with(&shown)
                        || shown.starts_with(&session.text.introduction().to_unicode())
                        || (!fresh.document.answers && shown.starts_with(&gaps))
                        || session.text.feedback.is_some()
                },
            );
            assert!(is_true, "after action {action}: {shown} for {header}");
            compared += 1;
        }
        if action % 30 == 0 {
            window.assert_an_edit_is_kept(folder.path());
        }
    }
    assert!(
        compared > actions / 5 && views.len() >= 3,
        "{compared} verdicts in {views:?}"
    );
}

#[test]
fn random_use_keeps_the_verdict_true() {
    use_at_random(51);
}

#[test]
fn other_random_use_keeps_the_verdict_true() {
    use_at_random(52);
}
