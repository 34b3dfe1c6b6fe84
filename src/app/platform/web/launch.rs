//! The app in the page's canvas.

use wasm_bindgen::prelude::Closure;

use super::{host, memory};
use crate::app::App;
use crate::app::state::notice::Notice;

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        match memory::followed_link() {
            Some(Ok(document)) => {
                self.notice = None;
                self.load(document);
            }
            Some(Err(notice)) => self.notice = Some(Notice::Problem(notice)),
            None => {}
        }
        self.frame(ui);
        host::announce(&self.stage.heading);
        host::ready();
    }

    /// The paper behind the picture. Clearing to it is far cheaper than painting it, in software.
    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.extreme_bg_color.to_normalized_gamma_f32()
    }
}

pub fn launch() {
    wasm_bindgen_futures::spawn_local(async {
        let options = eframe::WebOptions {
            dithering: false,
            ..Default::default()
        };
        let create = |context: &eframe::CreationContext<'_>| {
            let ctx = context.egui_ctx.clone();
            let wake = Closure::<dyn FnMut()>::new(move || ctx.request_repaint());
            host::listen(&wake);
            // The page calls it for as long as it is open.
            wake.forget();
            Ok(Box::new(App::new(&context.egui_ctx, None, None)) as Box<dyn eframe::App>)
        };
        if let Err(cause) = eframe::WebRunner::new()
            .start(host::canvas(), options, Box::new(create))
            .await
        {
            host::fail(&host::failed(&cause).to_string());
        }
    });
}
