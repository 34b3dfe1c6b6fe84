//! The app in a native window.

use std::path::Path;

use egui::{IconData, Ui};

use crate::app::App;
use crate::app::platform::{self, Renderer};
use crate::app::state::notice::Notice;
use crate::document::bundled::Bundled;
use crate::document::{Contents, Document};
use crate::error::Result;
use crate::export::raster::Raster;
use crate::figure::{self, Study};
use crate::message::Language;

/// Runs the window until it is closed. Without `contents` it opens as it was left. `file` is where they are from.
/// A `language` holds for this run, in place of the remembered one.
pub fn launch(
    contents: Option<&Contents>,
    file: Option<&Path>,
    language: Option<Language>,
    renderer: Option<Renderer>,
) -> Result<()> {
    platform::open_window(icon().unwrap_or_default(), renderer, &|ctx| {
        let document = contents.cloned().map(Contents::into_document);
        let mut app = App::new(ctx, document, platform::usual_folder());
        if let Some(language) = language {
            app.visualizer.set_locale(language.into());
        }
        if let Some(contents) = contents {
            app.open_at_start(contents, file);
        }
        Box::new(app)
    })
}

impl App {
    /// Takes up what the command line gave, which is from `file` if there is one.
    pub(crate) fn open_at_start(&mut self, contents: &Contents, file: Option<&Path>) {
        self.visualizer.pickers.recent_file = file.map(Path::to_owned);

        // A bundled lesson is shown in the window's language, as it is from the menu.
        if let Contents::Lesson(lesson) = contents
            && file.is_none()
            && let Some(bundled) = Bundled::of(lesson)
        {
            return self
                .lessons
                .teach(&mut self.visualizer, bundled.lesson(), None, 0);
        }

        self.open_contents(contents.clone(), file.map(Path::to_owned));
        if let Some(mistake) = figure::lesson::first_mistake(contents) {
            self.visualizer.notice = Some(Notice::Problem(mistake));
        }
    }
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
    /// Unlike `ui`, this also runs while the window is minimised.
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        if ctx.input(|input| input.viewport().close_requested()) {
            self.lessons.guard_closing(&mut self.visualizer);
        }
    }

    fn ui(&mut self, ui: &mut Ui, frame: &mut eframe::Frame) {
        self.visualizer.pickers.chooser.parent = frame.winit_window().cloned();
        self.frame(ui);
        // The screen is known only once the window is on it.
        if ui.ctx().cumulative_frame_nr() == 1 {
            fit_screen(ui.ctx());
        }
        if self.visualizer.presentation.is_none() {
            self.window.measure(ui.ctx());
        }
    }

    /// The paper behind the picture. Clearing to it is far cheaper than painting it, in software.
    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.extreme_bg_color.to_normalized_gamma_f32()
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        // This closes the system's file dialog, if one is open.
        let visualizer = &mut self.visualizer;
        visualizer.dialog = None;
        visualizer.pickers.chooser.parent = None;
        visualizer.tasks.shut_down();

        // The document is stored even if it has not changed, since another window may have stored its own.
        visualizer.memory.document = None;
        visualizer.memory.keep(visualizer.editor.own_document());
        self.lessons.close(visualizer);
        visualizer.memory.flush();
        self.window.store(&visualizer.memory.storage);
    }
}
