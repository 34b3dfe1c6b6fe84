//! A small picture of what an export will be.

use egui::{Ui, Vec2};

use crate::app::render::scene_image::SceneImage;
use crate::document::Document;
use crate::error::Result;
use crate::export::{self, Format};
use crate::figure::{self, Scene, Study, motion};
use crate::steps::Pace;

/// With the size in pixels that the export will have.
#[derive(Default)]
pub struct Preview(SceneImage<(Document, Format), (u32, u32)>);

async fn draw(
    document: Document,
    format: Format,
    side: f64,
    pace: &Pace,
) -> Result<(Scene, (u32, u32))> {
    let mut study = Study::new(document);
    if format == Format::Gif {
        let mut moment = motion::moment(&study, study.document.animation(), 0.35);
        moment.transparent = false;
        study = Study::new(moment);
    }
    study.prepare(pace).await;
    let size = export::page(&study, format)?.scene.size;
    let full = export::image_size(size, study.document.pixels(format.usual_width()))?;
    let pixels = (side * (size.width / size.height).min(1.0)).max(1.0) as u32;
    Ok((figure::compose(&study, pixels).scene, full))
}

impl Preview {
    pub fn ui(&mut self, ui: &mut Ui, side: f32, document: &Document, format: Format) {
        let pixels = f64::from(side * ui.ctx().pixels_per_point()).min(2000.0);
        self.0.update(
            ui.ctx(),
            &(document.clone(), format),
            async move |(document, format), pace| draw(document, format, pixels, pace).await,
        );
        self.0.preview(ui, Vec2::splat(side));
        ui.weak(match &self.0.shown {
            Some(Ok((_, (width, height)))) => {
                let on_paper = format.inches(document).map(|inches| {
                    let cm = inches * 2.54;
                    format!(
                        "; {cm:.1} × {:.1} cm on paper",
                        cm * f64::from(*height) / f64::from(*width)
                    )
                });
                format!("{width} × {height} pixels{}", on_paper.unwrap_or_default())
            }
            Some(Err(_)) => "Nothing to preview".into(),
            None => "Drawing…".into(),
        });
    }
}
