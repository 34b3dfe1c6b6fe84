//! A student's progress at a glance. Each state has a shape of its own, as well as a colour.

use egui::{Pos2, Rect, Stroke, Ui, pos2, vec2};

use crate::app::lesson::session::LessonSession;
use crate::app::render::theme::color;
use crate::document::Style;
use crate::document::lesson::Progress;
use crate::figure::Palette;

/// An empty ring for not yet, a green disc with a tick for solved, and a grey disc for a solution that was shown.
pub fn progress_mark(ui: &Ui, centre: Pos2, radius: f32, progress: Progress) {
    let palette = Palette::of(if ui.visuals().dark_mode {
        Style::Dark
    } else {
        Style::Light
    });
    let painter = ui.painter();
    match progress {
        Progress::NotYet => {
            _ = painter.circle_stroke(centre, radius - 0.6, Stroke::new(1.2, color(palette.muted)));
        }
        Progress::Shown => _ = painter.circle_filled(centre, radius, color(palette.muted)),
        Progress::Solved => {
            painter.circle_filled(centre, radius, color(palette.grass));
            let tick = [vec2(-0.5, 0.05), vec2(-0.15, 0.4), vec2(0.5, -0.35)]
                .map(|point| centre + point * radius);
            painter.line(tick.into(), Stroke::new(1.4, color(palette.paper)));
        }
    }
}

/// A mark for each question of a student's lesson, from the right end of `room`. The current one is underlined.
pub fn progress_marks(ui: &Ui, room: Rect, session: &LessonSession) {
    let Some(saved) = &session.saved else { return };
    let steps = session.lesson.steps.iter().enumerate();
    let questions: Vec<usize> = steps
        .filter(|(_, step)| step.is_question())
        .map(|(index, _)| index)
        .collect();
    let pitch = (room.width() / questions.len().max(1) as f32).min(16.0);
    for (place, index) in questions.into_iter().rev().enumerate() {
        let centre = pos2(
            room.right() - (place as f32 + 0.5) * pitch,
            room.center().y - 1.0,
        );
        progress_mark(
            ui,
            centre,
            (0.36 * pitch).min(5.0),
            saved.work.progress(index),
        );
        if index == session.step_index {
            let half = 0.36 * pitch;
            ui.painter().hline(
                centre.x - half..=centre.x + half,
                centre.y + 7.5,
                ui.visuals().selection.stroke,
            );
        }
    }
}
