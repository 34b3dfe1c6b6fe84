//! A small picture of what an export will be, drawn off the UI thread.

use egui::{ColorImage, Rect, Role, Sense, TextureHandle, TextureOptions, Ui, Vec2, pos2};

use crate::app::platform::Job;
use crate::app::widgets;
use crate::document::Document;
use crate::error::Result;
use crate::export::raster::Raster;
use crate::export::{self, Format};
use crate::figure::{self, Study, motion};
use crate::steps::Pace;

/// The picture, and the size in pixels that the export will have.
type Rendered = (ColorImage, (u32, u32));

#[derive(Default)]
pub struct Preview {
    /// What was last sent to be drawn.
    asked: Option<(Document, Format)>,
    job: Option<Job<Rendered>>,
    shown: Option<Result<(TextureHandle, (u32, u32))>>,
}

async fn draw(document: Document, format: Format, side: f64, pace: &Pace) -> Result<Rendered> {
    let mut study = Study::new(document);
    if format == Format::Gif {
        let mut moment = motion::moment(&study, study.document.animation(), 0.35);
        moment.transparent = false;
        study = Study::new(moment);
    }
    study.prepare(pace).await;
    let size = export::page(&study, format)?.scene.size;
    let full = export::image_size(size, study.document.pixels(format.usual_width()))?;
    let raster = Raster::new(
        &figure::compose(
            &study,
            (side * (size.width / size.height).min(1.0)).max(1.0) as u32,
        )
        .scene,
    );
    let image = raster.image(pace).await;
    Ok((
        ColorImage::from_rgba_unmultiplied(image.size.map(|side| side as usize), &image.rgba),
        full,
    ))
}

impl Preview {
    pub fn ui(&mut self, ui: &mut Ui, side: f32, document: &Document, format: Format) {
        if let Some(drawn) = Job::finished(&mut self.job) {
            self.shown = Some(drawn.map(|(image, size)| {
                (
                    ui.ctx()
                        .load_texture("preview", image, TextureOptions::LINEAR),
                    size,
                )
            }));
        }
        if self.job.is_none()
            && self
                .asked
                .as_ref()
                .is_none_or(|asked| asked.0 != *document || asked.1 != format)
        {
            self.asked = Some((document.clone(), format));
            let (document, side) = (
                document.clone(),
                f64::from(side * ui.ctx().pixels_per_point()).min(2000.0),
            );
            self.job = Some(Job::start(ui.ctx(), async move |pace| {
                draw(document, format, side, pace).await
            }));
        }
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(side), Sense::hover());
        widgets::named(response, Role::Image, &"Preview");
        ui.painter()
            .rect_filled(rect, 4.0, ui.visuals().widgets.hovered.bg_fill);
        match &self.shown {
            Some(Ok((texture, (width, height)))) => {
                let size = texture.size_vec2() * (side / texture.size_vec2().max_elem());
                let place = egui::emath::GuiRounding::round_to_pixels(
                    Rect::from_center_size(rect.center(), size),
                    ui.ctx().pixels_per_point(),
                );
                ui.painter().image(
                    texture.id(),
                    place,
                    Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)),
                    egui::Color32::WHITE,
                );
                ui.painter().rect_stroke(
                    place,
                    0.0,
                    ui.visuals().window_stroke,
                    egui::StrokeKind::Outside,
                );
                let on_paper = format.inches(document).map(|inches| {
                    let cm = inches * 2.54;
                    format!(
                        "; {cm:.1} × {:.1} cm on paper",
                        cm * f64::from(*height) / f64::from(*width)
                    )
                });
                ui.weak(format!(
                    "{width} × {height} pixels{}",
                    on_paper.unwrap_or_default()
                ));
            }
            Some(Err(error)) => {
                widgets::problem(
                    &mut ui.new_child(egui::UiBuilder::new().max_rect(rect.shrink(16.0))),
                    &error.sentence(),
                );
                ui.weak("Nothing to preview");
            }
            None => drop(ui.weak("Drawing…")),
        }
    }
}
