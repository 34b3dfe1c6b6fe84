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

/// What paints a mark for each question, from the right end of its room. The current one is underlined. Only a student's
/// lesson with questions has marks.
pub fn marks(session: &LessonSession) -> Option<impl FnOnce(&Ui, Rect) + use<>> {
    let work = &session.saved.as_ref()?.work;
    let steps = session.lesson.steps.iter().enumerate();
    let marks: Vec<(Progress, bool)> = steps
        .filter(|(_, step)| step.is_question())
        .map(|(index, _)| (work.progress(index), index == session.step_index))
        .collect();
    (!marks.is_empty()).then_some(move |ui: &Ui, room| paint_marks(ui, room, &marks))
}

fn paint_marks(ui: &Ui, room: Rect, marks: &[(Progress, bool)]) {
    let pitch = (room.width() / marks.len() as f32).min(16.0);
    let half = 0.36 * pitch;
    for (place, (progress, is_current)) in marks.iter().rev().enumerate() {
        let x = room.right() - (place as f32 + 0.5) * pitch;
        let y = room.center().y - 1.0;
        progress_mark(ui, pos2(x, y), half.min(5.0), *progress);
        if *is_current {
            let stroke = ui.visuals().selection.stroke;
            ui.painter().hline(x - half..=x + half, y + 7.5, stroke);
        }
    }
}
