//! The app in a native window.

use egui::Ui;

use crate::app::App;

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, frame: &mut eframe::Frame) {
        self.browser.parent = frame.winit_window().cloned();
        self.frame(ui);
        if self.presenting.is_none() {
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
        self.browser.parent = None;
        self.errands.wind_up();
        self.memory.close(&self.document);
    }
}
