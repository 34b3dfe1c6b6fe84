//! Starting eframe in the page's canvas.

use wasm_bindgen::prelude::Closure;

use super::host;

/// Runs the app that `create` makes, for as long as the page is open.
pub fn open_canvas(create: fn(&egui::Context) -> Box<dyn eframe::App>) {
    wasm_bindgen_futures::spawn_local(async move {
        let options = eframe::WebOptions {
            dithering: false,
            ..Default::default()
        };
        let create = move |context: &eframe::CreationContext<'_>| {
            let ctx = context.egui_ctx.clone();
            let wake = Closure::<dyn FnMut()>::new(move || ctx.request_repaint());
            host::listen(&wake);
            // The page calls it for as long as it is open.
            wake.forget();
            Ok(create(&context.egui_ctx))
        };
        if let Err(cause) = eframe::WebRunner::new()
            .start(host::canvas(), options, Box::new(create))
            .await
        {
            host::fail(&host::failed(&cause).to_string());
        }
    });
}
