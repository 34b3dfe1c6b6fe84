//! The floor for the web page's frames: an eframe app that only clears its canvas.
//! `benches/speed/web.sh` builds it.

#[cfg(target_family = "wasm")]
fn main() {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen(js_namespace = mowerHost)]
    extern "C" {
        fn canvas() -> eframe::web_sys::HtmlCanvasElement;
        fn ready();
    }

    struct Floor;

    impl eframe::App for Floor {
        fn ui(&mut self, _: &mut egui::Ui, _: &mut eframe::Frame) {
            ready();
        }

        /// Opaque, as the program's is.
        fn clear_color(&self, _: &egui::Visuals) -> [f32; 4] {
            [1.0; 4]
        }
    }

    wasm_bindgen_futures::spawn_local(async {
        let options = eframe::WebOptions {
            dithering: false,
            ..Default::default()
        };
        // If it cannot start, the benchmark times out waiting for it.
        let _ = eframe::WebRunner::new()
            .start(canvas(), options, Box::new(|_| Ok(Box::new(Floor))))
            .await;
    });
}

#[cfg(not(target_family = "wasm"))]
fn main() {
    eprintln!("This is for the browser. The desktop's floor is in benches/speed/window.rs.");
}
