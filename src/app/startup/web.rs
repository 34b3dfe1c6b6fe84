//! The app in a web page.

use crate::app::state::notice::Notice;
use crate::app::{App, platform};

pub fn launch() {
    platform::open_canvas(|ctx| Box::new(App::new(ctx, None, None)));
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        match platform::followed_link() {
            Some(Ok(document)) => {
                self.notice = None;
                self.take(ui.ctx(), document.into(), None);
            }
            Some(Err(notice)) => self.notice = Some(Notice::Problem(notice)),
            None => {}
        }
        self.frame(ui);
        platform::announce(&self.stage.heading);
        platform::ready();
    }

    /// The paper behind the picture. Clearing to it is far cheaper than painting it, in software.
    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.extreme_bg_color.to_normalized_gamma_f32()
    }
}
