//! Handing a lesson out: as slides, a worksheet, its key, or a web page.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Ui, vec2};

use crate::app::dialogs::row;
use crate::app::dialogs::{Dialog, PathPicker, PathPickers, Request, two_parts};
use crate::app::platform::{Purpose, files, locale, write_all};
use crate::app::render::scene_image::SceneImage;
use crate::app::state::draft::file_stem_from;
use crate::app::tasks::Task;
use crate::app::widgets;
use crate::document::lesson::Lesson;
use crate::document::{Arrangement, Paper};
use crate::export::{self, Format};
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{self, deck};
use crate::figure::{Scene, Study};
use crate::message::{Language, Message, msg};
use crate::steps::Pace;

/// What a lesson is handed out as.
#[derive(Clone, Copy, PartialEq, Eq)]
enum HandoutKind {
    Slides,
    Worksheet,
    Key,
    Page,
}

impl HandoutKind {
    fn file_name(self, stem: &str) -> String {
        if self == Self::Page {
            return format!("{stem}.html");
        }
        let label = KINDS[self as usize].1.to_string();
        format!("{stem}-{}.pdf", file_stem_from(&label))
    }
}

/// Each kind with its label and its description.
static KINDS: [(HandoutKind, Message, Message); 4] = [
    (
        HandoutKind::Slides,
        msg!("hand-out-slides"),
        msg!("hand-out-slides-help"),
    ),
    (
        HandoutKind::Worksheet,
        msg!("hand-out-worksheet"),
        msg!("hand-out-worksheet-help"),
    ),
    (
        HandoutKind::Key,
        msg!("hand-out-answer-key"),
        msg!("hand-out-key-help"),
    ),
    (
        HandoutKind::Page,
        msg!("hand-out-web-page"),
        msg!("hand-out-page-help"),
    ),
];
/// In a narrow dialog the form has this height for every kind, so that the dialog holds still.
const FORM_HEIGHT: f32 = 250.0;

/// What has been chosen in the dialog.
struct HandOutDialog {
    kind: HandoutKind,
    paper: Paper,
    language: Language,
    stem: String,
    picker: PathPicker,
    /// Asks for the empty web page, while there is none.
    page_picker: Option<PathPicker>,
    empty_page: Option<PathBuf>,
    page_warning: Option<Message>,
    first_page: SceneImage<Arc<Lesson>>,
}

async fn first_page(lesson: &Lesson, side: f64, pace: &Pace) -> Scene {
    if export::lesson::is_deck(lesson) {
        let study = Study::new(lesson.document(0));
        let draw = || deck::slides(&lesson.steps[0], &study, 1, side as u32).swap_remove(0);
        return study.drawn(usize::MAX, pace, draw).await;
    }
    let pixels = side * lesson.steps[0].picture.paper.size().aspect_ratio_width();
    let worksheet = Worksheet::plan(lesson, pace).await;
    worksheet.page(0, pixels as u32, pace).await.scene
}

/// The page is made from the `empty` one, if the user has chosen one.
fn export_page(lesson: Lesson, empty: Option<PathBuf>, path: PathBuf) -> Task {
    Task::write(path, async move |out, _| {
        let fill = |lesson: &Lesson, title: &str| files::page_with_lesson(lesson, title, empty);
        let (text, warning) = export::lesson::web_page(&lesson, fill).await?;
        write_all(out, text)?;
        Ok(Vec::from_iter(warning))
    })
}

/// `stem` starts the name of each file.
pub fn dialog(lesson: Arc<Lesson>, stem: String, pickers: &PathPickers) -> Dialog {
    let first_picture = &lesson.steps[0].picture;
    let page_picker = pickers.offer("billiard-mower.html", Purpose::OpenPage);
    let mut state = HandOutDialog {
        kind: HandoutKind::Slides,
        paper: first_picture.named_paper().unwrap_or_else(locale::paper),
        language: first_picture.language_in_window(),
        picker: pickers.offer(
            &HandoutKind::Slides.file_name(&stem),
            Purpose::Write(Format::Pdf),
        ),
        stem,
        page_picker: (!files::has_empty_page()).then(|| page_picker.without_focus()),
        empty_page: None,
        page_warning: lesson::warning_for_page(&lesson),
        first_page: SceneImage::default(),
    };

    Dialog::new(msg!("dialog-title-hand-out"), 820.0, move |ui, inputs| {
        state.ui(ui, &lesson, inputs.is_idle)
    })
}

impl HandOutDialog {
    fn in_language(&self, lesson: &Lesson) -> Lesson {
        let mut lesson = lesson.clone();
        for step in &mut lesson.steps {
            Arc::make_mut(step).picture.choose_language(self.language);
        }
        lesson
    }

    /// The lesson with the settings that make this kind of PDF.
    fn printed(&self, lesson: &Lesson) -> Arc<Lesson> {
        let mut printed = Lesson {
            answers: (self.kind == HandoutKind::Key).then_some(true),
            ..self.in_language(lesson)
        };
        let first = &mut Arc::make_mut(&mut printed.steps[0]).picture;
        let is_paper = matches!(self.kind, HandoutKind::Worksheet | HandoutKind::Key);
        first.layout = if is_paper {
            Arrangement::Page
        } else {
            Arrangement::Slide
        };
        first.paper = self.paper;
        Arc::new(printed)
    }

    fn ui(&mut self, ui: &mut Ui, lesson: &Arc<Lesson>, idle: bool) -> Option<Request> {
        let is_stacked = ui.available_width() < 640.0;
        let side = (ui.ctx().content_rect().height() - 250.0)
            .min(ui.available_width())
            .clamp(120.0, if is_stacked { 220.0 } else { 400.0 });

        let printed = self.printed(lesson);
        let pixels = f64::from(side * ui.ctx().pixels_per_point());
        self.first_page
            .update(ui.ctx(), &printed, async move |lesson, pace| {
                export::draw(&*lesson, async |lesson| {
                    Ok((first_page(&lesson, pixels, pace).await, ()))
                })
                .await
            });

        two_parts(ui, is_stacked, |ui| {
            self.first_page.preview(ui, vec2(side, side));
            ui.add_space(10.0);
            ui.vertical(|ui| {
                ui.set_min_height(FORM_HEIGHT);
                self.form(ui);
            });
        });
        ui.separator();

        let is_page = self.kind == HandoutKind::Page;
        let is_ready = !is_page || self.page_picker.is_none();
        let path = self
            .picker
            .ui(ui, msg!("export-button"), idle && is_ready)?;
        Some(Request::Run(if is_page {
            export_page(self.in_language(lesson), self.empty_page.clone(), path)
        } else {
            Task::write(path, async move |out, pace| {
                write_all(out, export::lesson::pdf(&printed, pace).await?)?;
                Ok(Vec::new())
            })
        }))
    }

    fn form(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            for (kind, label, _) in KINDS.clone() {
                if ui.selectable_value(&mut self.kind, kind, label).clicked() {
                    self.picker.purpose = if kind == HandoutKind::Page {
                        Purpose::WriteOther("html")
                    } else {
                        Purpose::Write(Format::Pdf)
                    };
                    self.picker.set_name(&kind.file_name(&self.stem));
                }
            }
        });

        ui.add_space(4.0);
        widgets::body(ui, &KINDS[self.kind as usize].2);
        if self.kind == HandoutKind::Page {
            widgets::small_text(ui, msg!("hand-out-page-storage"));
            if let Some(warning) = &self.page_warning {
                widgets::problem(ui, warning);
            }
        }

        // Without the empty page, no page for students can be made.
        if self.kind == HandoutKind::Page
            && let Some(picker) = &mut self.page_picker
        {
            ui.add_space(8.0);
            widgets::body(ui, msg!("hand-out-needs-page"));
            if let Some(path) = picker.ui(ui, msg!("hand-out-use-page"), true) {
                self.empty_page = Some(path);
                self.page_picker = None;
            }
        }

        ui.add_space(4.0);
        row(ui, msg!("export-language"), |ui| {
            widgets::choice(ui, &mut self.language);
        });
        if matches!(self.kind, HandoutKind::Worksheet | HandoutKind::Key) {
            row(ui, msg!("hand-out-paper"), |ui| {
                widgets::choice(ui, &mut self.paper);
            });
        }
    }
}
