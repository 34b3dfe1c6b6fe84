//! Starting eframe in the page's canvas.

use egui::{Context, Event, FullOutput, PointerButton, RawInput};
use wasm_bindgen::prelude::Closure;

use super::fingers::Fingers;
use super::host;
use super::mirror::AccessibilityMirror;

/// What the page asks of the app between frames.
pub trait Hosted: eframe::App + 'static {
    /// Does some of the work that is under way, and returns whether there is more. A hidden tab has no frames.
    fn work(&mut self) -> bool;
    /// Stores the lesson now. Returns whether the tab can close without losing it.
    fn store_lesson(&mut self) -> bool;
    /// The pages to print, each an SVG; or a sentence on why there are none.
    fn printed(&self) -> Result<Vec<String>, String>;
}

/// Input handling that eframe lacks in a browser: touch, and the accessibility tree.
#[derive(Default)]
struct BrowserInput {
    mirror: AccessibilityMirror,
    fingers: Fingers,
}

/// `packaging/web/keys.js` presses this button outside the page, only to make eframe run a frame at once.
fn is_fake_press(event: &Event) -> bool {
    matches!(event, Event::PointerButton { button: PointerButton::Extra2, pos, .. } if pos.x < 0.0)
}

impl egui::Plugin for BrowserInput {
    fn debug_name(&self) -> &'static str {
        "the page"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        input.events.retain(|event| !is_fake_press(event));
        self.fingers
            .filter(&mut input.events, |point| self.mirror.role_at(point));
        self.mirror.before_frame(ctx, input);
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        self.mirror.after_frame(ctx, output);
    }
}

/// Gives the page's scripts the functions that they call between frames.
fn listen<App: Hosted>(runner: &eframe::WebRunner, ctx: &Context) {
    let own = ctx.clone();
    let wake = Closure::<dyn FnMut()>::new(move || own.request_repaint());

    let app = runner.clone();
    let work = Closure::<dyn FnMut() -> bool>::new(move || {
        app.app_mut::<App>().is_some_and(|mut app| app.work())
    });

    let app = runner.clone();
    let print = Closure::<dyn FnMut() -> Vec<String>>::new(move || {
        let printed = app
            .app_mut::<App>()
            .map(|app| app.printed().unwrap_or_else(|reason| vec![reason]));
        printed.unwrap_or_default()
    });

    let app = runner.clone();
    let store_lesson = Closure::<dyn FnMut() -> bool>::new(move || {
        app.app_mut::<App>()
            .is_none_or(|mut app| app.store_lesson())
    });

    // A panic during a frame leaves the app borrowed, so a failed borrow means that it has stopped.
    let app = runner.clone();
    let is_alive = Closure::<dyn FnMut() -> bool>::new(move || app.app_mut::<App>().is_some());

    host::listen(&wake, &work, &print, &store_lesson, &is_alive);
    // These closures are never dropped, because the page can call them at any time.
    wake.forget();
    work.forget();
    print.forget();
    store_lesson.forget();
    is_alive.forget();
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
            context.egui_ctx.add_plugin(BrowserInput::default());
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
