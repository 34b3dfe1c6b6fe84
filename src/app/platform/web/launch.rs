//! Starting eframe in the page's canvas.

use egui::{Context, FullOutput, RawInput};
use wasm_bindgen::prelude::Closure;

use super::fingers::Fingers;
use super::host;
use super::mirror::Mirror;

/// What the page asks of the app between frames.
pub trait Hosted: eframe::App + 'static {
    /// Does some of the work that is under way, and returns whether there is more. A hidden tab has no frames.
    fn work(&mut self, ctx: &Context) -> bool;
    /// The pages to print, each an SVG; or a sentence on why there are none.
    fn printed(&self) -> Result<Vec<String>, String>;
}

/// What eframe leaves undone in a browser.
#[derive(Default)]
struct Page {
    mirror: Mirror,
    fingers: Fingers,
}

impl egui::Plugin for Page {
    fn debug_name(&self) -> &'static str {
        "the page"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        self.fingers
            .filter(&mut input.events, |point| self.mirror.role_at(point));
        self.mirror.before_frame(ctx, input);
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        self.mirror.after_frame(ctx, output);
    }
}

fn listen<App: Hosted>(runner: &eframe::WebRunner, ctx: &Context) {
    let own = ctx.clone();
    let wake = Closure::<dyn FnMut()>::new(move || own.request_repaint());
    let (app, own) = (runner.clone(), ctx.clone());
    let work = Closure::<dyn FnMut() -> bool>::new(move || {
        app.app_mut::<App>().is_some_and(|mut app| app.work(&own))
    });
    let app = runner.clone();
    let print = Closure::<dyn FnMut() -> Vec<String>>::new(move || {
        let printed = app
            .app_mut::<App>()
            .map(|app| app.printed().unwrap_or_else(|reason| vec![reason]));
        printed.unwrap_or_default()
    });
    host::listen(&wake, &work, &print);
    // The page calls them for as long as it is open.
    wake.forget();
    work.forget();
    print.forget();
}

/// Runs the app that `create` makes, for as long as the page is open.
pub fn open_canvas<App: Hosted>(create: fn(&Context) -> App) {
    wasm_bindgen_futures::spawn_local(async move {
        let options = eframe::WebOptions {
            dithering: false,
            ..Default::default()
        };
        let runner = eframe::WebRunner::new();
        let own = runner.clone();
        let create = move |context: &eframe::CreationContext<'_>| {
            context.egui_ctx.add_plugin(Page::default());
            listen::<App>(&own, &context.egui_ctx);
            Ok(Box::new(create(&context.egui_ctx)) as Box<dyn eframe::App>)
        };
        if let Err(cause) = runner
            .start(host::canvas(), options, Box::new(create))
            .await
        {
            host::fail(&host::failed(&cause).to_string());
        }
    });
}
