//! A picture of what an export will be, with its size and its warnings.

use egui::{Align, Layout, Ui, Vec2};

use crate::app::render::scene_image::SceneImage;
use crate::app::widgets;
use crate::document::{Caption, Document, TextParts};
use crate::error::Result;
use crate::export::{self, Format, csv};
use crate::figure::{self, Scene, Table};
use crate::message::{Message, msg};
use crate::steps::Pace;

/// The most pixels along a side of the preview.
const MAX_PIXELS: f32 = 2000.0;
/// In this width, the size and the button under the preview share a line.
const ONE_LINE: f32 = 520.0;

/// What the preview knows of the export, besides how it looks.
struct ExportFacts {
    /// Its width and height in pixels.
    size: (u32, u32),
    /// What it leaves out and does not say itself.
    warnings: Vec<Message>,
    /// The rows and the columns, if it is a table.
    table: Option<Message>,
}

/// The preview. It is drawn again, in the background, whenever the document or the format changes.
#[derive(Default)]
pub struct Preview(SceneImage<(Document, Format), ExportFacts>);

/// The figure, as large as fits in a `room` of so many pixels.
async fn draw(
    document: Document,
    format: Format,
    room: Vec2,
    pace: &Pace,
) -> Result<(Scene, ExportFacts)> {
    let study = export::still(document, format);
    study.prepare(pace).await;
    let full = export::page(&study, format)?;

    let aspect = full.scene.size.width / full.scene.size.height;
    let width = study.document.pixels(format.usual_width());
    let facts = ExportFacts {
        size: (width, (f64::from(width) / aspect).round().max(1.0) as u32),
        warnings: full.omitted_notes,
        table: None,
    };

    let pixels = f64::from(room.x).min(f64::from(room.y) * aspect).max(1.0) as u32;
    let draw = || figure::compose_for(&study, format.medium(&study.document, pixels)).scene;
    Ok((
        study.drawn(format.max_map_pixels(), pace, draw).await,
        facts,
    ))
}

/// The picture whose numbers a CSV file will hold.
async fn draw_table(document: Document, room: Vec2, pace: &Pace) -> Result<(Scene, ExportFacts)> {
    if csv::source(&document).is_none() {
        return Err(csv::no_numbers(|view| view.definition().label.clone()));
    }

    let study = csv::study(&document, pace).await?;
    let Table {
        columns, row_count, ..
    } = csv::table(&study)?;
    let description = msg!(
        "preview-table",
        rows = row_count,
        columns = columns.join(", ")
    );
    let warnings = csv::notes(&document, &study);

    let picture = Document {
        size: None,
        text: Some(TextParts::EMPTY),
        caption: Caption::Automatic,
        ..study.document
    };
    let (scene, facts) = draw(picture, Format::Png, room, pace).await?;
    let facts = ExportFacts {
        warnings,
        table: Some(description),
        ..facts
    };
    Ok((scene, facts))
}

impl Preview {
    /// Shows the preview in a `room` of this size. Returns whether the user has asked for a copy of it.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        room: Vec2,
        document: &Document,
        format: Format,
        can_copy: bool,
    ) -> bool {
        let pixels = (room * ui.ctx().pixels_per_point()).min(Vec2::splat(MAX_PIXELS));
        self.0.update(
            ui.ctx(),
            &(document.clone(), format),
            async move |(document, format), pace| {
                export::draw(&document, async |document| match format {
                    Format::Csv => draw_table(document, pixels, pace).await,
                    _ => draw(document, format, pixels, pace).await,
                })
                .await
            },
        );
        self.0.preview(ui, room);

        let size =
            egui::Label::new(egui::RichText::from(self.size(document, format)).weak()).wrap();
        let copy =
            |ui: &mut Ui| widgets::button(ui, can_copy, msg!("export-copy-to-clipboard")).clicked();
        let is_copied = if format == Format::Csv {
            ui.add(size);
            false
        } else if room.x < ONE_LINE {
            ui.add(size);
            copy(ui)
        } else {
            let line = egui::vec2(room.x, ui.spacing().interact_size.y);
            let from_right =
                ui.allocate_ui_with_layout(line, Layout::right_to_left(Align::Center), |ui| {
                    let is_copied = copy(ui);
                    ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(size));
                    is_copied
                });
            from_right.inner
        };

        if let Some(Ok((_, facts))) = &self.0.shown
            && !facts.warnings.is_empty()
        {
            widgets::body(ui, Message::paragraph(facts.warnings.iter().cloned()));
        }
        is_copied
    }

    fn size(&self, document: &Document, format: Format) -> Message {
        let (width, height) = match &self.0.shown {
            Some(Ok((
                _,
                ExportFacts {
                    table: Some(table), ..
                },
            ))) => return table.clone(),
            Some(Ok((_, facts))) => facts.size,
            Some(Err(_)) => return msg!("preview-nothing"),
            None => return msg!("preview-drawing"),
        };
        let pixels = format!("{width} × {height}");
        let Some(inches) = format.inches(document) else {
            return msg!("preview-size", pixels);
        };

        let across = inches * 2.54;
        let down = across * f64::from(height) / f64::from(width);
        msg!(
            "preview-size-on-paper",
            pixels,
            centimetres = format!("{across:.1} × {down:.1}")
        )
    }
}
