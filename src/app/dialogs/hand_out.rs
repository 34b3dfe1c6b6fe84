//! Handing a lesson out: as slides, a worksheet, its key, or a web page.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Align, Layout, Ui, vec2};

use super::Request;
use super::export::row;
use super::path::PathPicker;
use crate::app::platform::{FileChooser, IS_WEB, Purpose};
use crate::app::render::scene_image::SceneImage;
use crate::app::state::draft::LessonDraft;
use crate::app::state::recent::Recent;
use crate::app::tasks::Task;
use crate::app::widgets;
use crate::document::lesson::Lesson;
use crate::document::{Arrangement, Paper};
use crate::error::Result;
use crate::export::{self, Format};
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{self, deck};
use crate::figure::{Scene, Study};
use crate::steps::Pace;

#[derive(Clone, Copy, PartialEq, Eq)]
enum HandoutKind {
    Slides,
    Worksheet,
    Key,
    Page,
}

/// Each kind with its label, the end of its file's name, and what it is.
const KINDS: [(HandoutKind, &str, &str, &str); 4] = [
    (
        HandoutKind::Slides,
        "Slides",
        "-slides.pdf",
        "A PDF with a 16 : 9 slide for each step. Questions keep their answers hidden.",
    ),
    (
        HandoutKind::Worksheet,
        "Worksheet",
        "-worksheet.pdf",
        "A PDF in black and white, with two or three steps to a page and room to write.",
    ),
    (
        HandoutKind::Key,
        "Answer key",
        "-key.pdf",
        "The worksheet with every answer, and a solution to each exercise.",
    ),
    (
        HandoutKind::Page,
        "Web page",
        ".html",
        "One HTML file that opens at this lesson with its sliders live, and needs no network. \
        The answers are in it, so a student who looks can find them.",
    ),
];
const FROM_THE_DESKTOP: &str = "The web version writes this file. Save the lesson, open billiard-mower.html in a browser, and \
    drop the lesson on it. Then choose Edit, Hand out and Web page.";

pub struct HandOutDialog {
    kind: HandoutKind,
    paper: Paper,
    stem: String,
    picker: PathPicker,
    first_page: SceneImage<Arc<Lesson>>,
}

async fn first_page(lesson: &Lesson, side: f64, pace: &Pace) -> Result<(Scene, ())> {
    lesson::check(lesson)?;
    if export::lesson::is_deck(lesson) {
        let study = Study::new(lesson.document(0));
        study.prepare(pace).await;
        return Ok((
            deck::slides(&lesson.steps[0], &study, 1, side as u32).swap_remove(0),
            (),
        ));
    }
    let pixels = side * lesson.steps[0].picture.paper.size().aspect_ratio_width();
    Ok((
        Worksheet::plan(lesson, pace)
            .await
            .page(0, pixels as u32, pace)
            .await
            .scene,
        (),
    ))
}

impl HandOutDialog {
    pub fn new(draft: &LessonDraft, recent: &Recent, file_chooser: &FileChooser) -> Self {
        let stem = draft.file_stem();
        let path = recent.suggest(&format!("{stem}{}", KINDS[0].2));
        Self {
            kind: HandoutKind::Slides,
            paper: draft
                .lesson
                .as_ref()
                .map_or(Paper::A4, |lesson| lesson.steps[0].picture.paper),
            stem,
            picker: PathPicker::new(&path, Purpose::Write(Format::Pdf), file_chooser),
            first_page: SceneImage::default(),
        }
    }

    /// The lesson with the settings that make this kind of PDF.
    fn printed(&self, lesson: &Lesson) -> Arc<Lesson> {
        let mut printed = Lesson {
            answers: (self.kind == HandoutKind::Key).then_some(true),
            ..lesson.clone()
        };
        let first = &mut Arc::make_mut(&mut printed.steps[0]).picture;
        let is_paper = matches!(self.kind, HandoutKind::Worksheet | HandoutKind::Key);
        (first.layout, first.paper) = (
            if is_paper {
                Arrangement::Page
            } else {
                Arrangement::Slide
            },
            self.paper,
        );
        Arc::new(printed)
    }

    pub fn ui(&mut self, ui: &mut Ui, lesson: &Arc<Lesson>, idle: bool) -> Option<Request> {
        let is_stacked = ui.available_width() < 640.0;
        let side = (ui.ctx().content_rect().height() - 250.0)
            .min(ui.available_width())
            .clamp(120.0, if is_stacked { 220.0 } else { 400.0 });
        let layout = if is_stacked {
            Layout::top_down(Align::Min)
        } else {
            Layout::left_to_right(Align::Min)
        };
        let (printed, pixels) = (
            self.printed(lesson),
            f64::from(side * ui.ctx().pixels_per_point()),
        );
        self.first_page
            .update(ui.ctx(), &printed, async move |lesson, pace| {
                first_page(&lesson, pixels, pace).await
            });
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), layout, |ui| {
            self.first_page.preview(ui, vec2(side, side));
            ui.add_space(10.0);
            ui.vertical(|ui| self.form(ui));
        });
        ui.separator();
        if self.kind != HandoutKind::Page {
            let path = self.picker.ui(ui, "Export", idle)?;
            return Some(Request::run(Task::ExportLesson(self.printed(lesson), path)));
        }
        if !IS_WEB {
            ui.label(FROM_THE_DESKTOP);
            return ui
                .add(widgets::primary(ui, "Save the lesson…"))
                .clicked()
                .then_some(Request::SaveFirst);
        }
        let (name, button) = (
            PathBuf::from(format!("{}.html", self.stem)),
            widgets::primary(ui, "Download the page"),
        );
        ui.add_enabled(idle, button)
            .clicked()
            .then(|| Request::run(Task::ExportPage(lesson.clone(), name)))
    }

    fn form(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            for (kind, label, ending, _) in KINDS {
                if ui.selectable_value(&mut self.kind, kind, label).clicked()
                    && kind != HandoutKind::Page
                {
                    self.picker.set_name(&format!("{}{ending}", self.stem));
                }
            }
        });
        ui.add_space(4.0);
        ui.label(KINDS[self.kind as usize].3);
        if matches!(self.kind, HandoutKind::Worksheet | HandoutKind::Key) {
            ui.add_space(4.0);
            row(ui, "Paper", |ui| widgets::choice(ui, &mut self.paper));
        }
    }
}
