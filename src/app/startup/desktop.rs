//! The app in a native window.

use std::path::Path;

use egui::{IconData, Ui};

use crate::app::App;
use crate::app::platform::{self, Renderer};
use crate::app::state::notice::Notice;
use crate::document::{Contents, Document};
use crate::error::Result;
use crate::export::raster::Raster;
use crate::figure::{self, Study};

/// Runs the window until it is closed. Without `contents` it opens as it was left. `file` is where they are from.
pub fn launch(
    contents: Option<&Contents>,
    file: Option<&Path>,
    renderer: Option<Renderer>,
) -> Result<()> {
    platform::open_window(icon().unwrap_or_default(), renderer, &|ctx| {
        let document = contents.cloned().map(Contents::into_document);
        let mut app = App::new(ctx, document, platform::usual_folder());
        if let Some(lesson @ Contents::Lesson(_)) = contents {
            app.take(ctx, lesson.clone(), file.map(Path::to_owned));
            app.notice = figure::lesson::complaint(lesson)
                .map(Notice::Problem)
                .or(app.notice);
        }
        Box::new(app)
    })
}

fn icon() -> Result<IconData> {
    let study = Study::new(Document::from_toml(include_str!(
        "../../../assets/icon.toml"
    ))?);
    let raster = Raster::new(&figure::compose(&study, 128).scene);
    Ok(IconData {
        width: raster.width,
        height: raster.height,
        rgba: raster.rgba(),
    })
}

/// The room that a desktop's bars and a window's own title take from the screen.
const BARS: egui::Vec2 = egui::vec2(16.0, 88.0);

/// Shrinks a window that would reach past the screen, or under its bars.
fn fit_screen(ctx: &egui::Context) {
    let size = ctx.viewport_rect().size();
    let (screen, is_maximized) =
        ctx.input(|input| (input.viewport().monitor_size, input.viewport().maximized));
    let fitting = screen
        .filter(|screen| screen.min_elem() > 4.0 * BARS.y)
        .map_or(size, |screen| size.min(screen - BARS));
    if fitting != size && is_maximized != Some(true) {
        ctx.send_viewport_cmd(egui::ViewportCommand::InnerSize(fitting));
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, frame: &mut eframe::Frame) {
        self.file_chooser.parent = frame.winit_window().cloned();
        self.frame(ui);
        // The screen is known only once the window is on it.
        if ui.ctx().cumulative_frame_nr() == 1 {
            fit_screen(ui.ctx());
        }
        if !self.mode.is_presenting() {
            self.memory.window = Some(ui.ctx().viewport_rect().size() * ui.ctx().zoom_factor());
        }
    }

    /// The paper behind the picture. Clearing to it is far cheaper than painting it, in software.
    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.extreme_bg_color.to_normalized_gamma_f32()
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        // This closes the system's file dialog, if one is open.
        self.dialog = None;
        self.file_chooser.parent = None;
        self.tasks.wind_up();
        self.end_lesson();
        self.memory.close(&self.open.document);
    }
}
