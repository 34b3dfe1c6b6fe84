//! A scene as a texture, drawn off the UI thread, and again whenever what it shows has changed.

use egui::{ColorImage, Context, Rect, TextureHandle, TextureOptions, Ui, pos2};

use crate::app::platform::Job;
use crate::error::Result;
use crate::export::raster::Raster;
use crate::figure::Scene;
use crate::message::msg;
use crate::steps::Pace;

/// `Subject` is what is drawn. `More` is any other result of drawing it, such as its size.
pub struct SceneImage<Subject, More: 'static = ()> {
    /// What was last sent to be drawn.
    asked: Option<Subject>,
    job: Option<Job<(ColorImage, More)>>,
    pub shown: Option<Result<(TextureHandle, More)>>,
}

impl<Subject, More> Default for SceneImage<Subject, More> {
    fn default() -> Self {
        Self {
            asked: None,
            job: None,
            shown: None,
        }
    }
}

impl<Subject: Clone + PartialEq + Send + 'static, More: Send> SceneImage<Subject, More> {
    pub fn update(
        &mut self,
        ctx: &Context,
        subject: &Subject,
        draw: impl AsyncFnOnce(Subject, &Pace) -> Result<(Scene, More)> + Send + 'static,
    ) {
        if let Some(drawn) = Job::finished(&mut self.job) {
            self.shown = Some(drawn.map(|(image, more)| {
                let texture = ctx.load_texture("rendering", image, TextureOptions::LINEAR);
                (texture, more)
            }));
        }

        if self.job.is_none() && self.asked.as_ref() != Some(subject) {
            let subject = self.asked.insert(subject.clone()).clone();
            self.job = Some(Job::start(ctx, async move |pace| {
                let (scene, more) = draw(subject, pace).await?;
                let image = Raster::new(&scene).image(pace).await;
                let size = image.size.map(|side| side as usize);
                Ok((ColorImage::from_rgba_unmultiplied(size, &image.rgba), more))
            }));
        }
    }

    /// Paints it as large as fits in the middle of `room`, once it has been drawn.
    pub fn paint(&self, ui: &Ui, room: Rect) {
        let Some(Ok((texture, _))) = &self.shown else {
            return;
        };
        let size = texture.size_vec2() * (room.size() / texture.size_vec2()).min_elem();
        let place = egui::emath::GuiRounding::round_to_pixels(
            Rect::from_center_size(room.center(), size),
            ui.ctx().pixels_per_point(),
        );
        let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
        ui.painter()
            .image(texture.id(), place, whole, egui::Color32::WHITE);
        ui.painter().rect_stroke(
            place,
            0.0,
            ui.visuals().window_stroke,
            egui::StrokeKind::Outside,
        );
    }

    /// Takes a room of this size, and fills it with the picture or with why there is none.
    pub fn preview(&self, ui: &mut Ui, size: egui::Vec2) {
        let (room, response) = ui.allocate_exact_size(size, egui::Sense::hover());
        response.widget_info(|| {
            egui::WidgetInfo::labeled(egui::Role::Image, true, msg!("preview-name"))
        });
        ui.painter()
            .rect_filled(room, 4.0, ui.visuals().widgets.hovered.bg_fill);
        self.paint(ui, room);
        if let Some(Err(error)) = &self.shown {
            let text = egui::RichText::from(error.sentence())
                .small()
                .color(ui.visuals().error_fg_color);
            ui.new_child(egui::UiBuilder::new().max_rect(room.shrink(16.0)))
                .add(egui::Label::new(text).wrap());
        }
    }
}
