//! The functions of `packaging/web/host.js`.

use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind};
use crate::message::{Message, msg};

#[wasm_bindgen(js_namespace = mowerHost)]
extern "C" {
    pub fn canvas() -> eframe::web_sys::HtmlCanvasElement;
    /// The first frame has been drawn, or else the app could not start.
    pub fn ready();
    pub fn fail(cause: &str);
    /// Gives the host a way to ask for a frame, for work without one, for the pages to print, to store the lesson,
    /// and whether the app is still running.
    pub fn listen(
        wake: &Closure<dyn FnMut()>,
        work: &Closure<dyn FnMut() -> bool>,
        print: &Closure<dyn FnMut() -> Vec<String>>,
        store_lesson: &Closure<dyn FnMut() -> bool>,
        is_alive: &Closure<dyn FnMut() -> bool>,
    );
    /// Opens the browser's print dialog.
    pub fn print();
    #[wasm_bindgen(js_name = setPresenting)]
    pub fn set_presenting(is_presenting: bool);
    /// Whether the user has asked to fill the screen or has stopped filling it, since this was last called.
    #[wasm_bindgen(js_name = takeScreenChange)]
    pub fn take_screen_change() -> Option<bool>;
    /// Says `spoken`. A braille display gets `written`, with its formulas as symbols.
    pub fn announce(spoken: &str, written: &str);
    #[wasm_bindgen(js_name = setLanguage)]
    pub fn set_language(code: &str);
    #[wasm_bindgen(js_name = isTouched)]
    pub fn is_touched() -> bool;
    #[wasm_bindgen(js_name = fillScreen)]
    pub fn fill_screen(fills: bool);

    /// The page's address up to its `#`.
    pub fn address() -> String;
    /// The rest of the address, if the user has opened or changed it since this was last called.
    #[wasm_bindgen(js_name = takeLink)]
    pub fn take_link() -> Option<String>;
    /// The link that was last remembered.
    pub fn remembered() -> Option<String>;
    pub fn remember(link: &str);
    /// Takes the link off the page's address.
    #[wasm_bindgen(js_name = clearAddress)]
    pub fn clear_address();
    /// What the names of this page's own texts start with: its address if it carries a lesson, and else nothing.
    #[wasm_bindgen(js_name = storageScope)]
    pub fn storage_scope() -> String;
    /// A text in the browser's storage. Storing none removes it.
    pub fn stored(name: &str) -> Option<String>;
    #[wasm_bindgen(catch)]
    pub fn store(name: &str, text: Option<&str>) -> Result<(), JsValue>;
    #[wasm_bindgen(js_name = storedNames)]
    pub fn stored_names() -> Vec<String>;
    /// The same for a storage that only this tab, or this frame of it, sees. It outlasts a reload.
    #[wasm_bindgen(js_name = storedInTab)]
    pub fn stored_in_tab(name: &str) -> Option<String>;
    #[wasm_bindgen(js_name = storeInTab)]
    pub fn store_in_tab(name: &str, text: Option<&str>);
    #[wasm_bindgen(js_name = clearTab)]
    pub fn clear_tab();
    /// Whether the page is inside another one.
    #[wasm_bindgen(js_name = isFramed)]
    pub fn is_framed() -> bool;
    /// The lesson that this copy of the page carries.
    pub fn handout() -> Option<String>;
    #[wasm_bindgen(catch, js_name = pageWithLesson)]
    pub fn page_with_lesson(title: &str, lesson: &str) -> Result<String, JsValue>;

    /// Opens the browser's file picker.
    pub fn pick();
    /// The name of a file that has been picked or dropped since this was last called.
    #[wasm_bindgen(js_name = takeFile)]
    pub fn take_file() -> Option<String>;
    /// The bytes of that file, if it has no more than `max`.
    #[wasm_bindgen(catch)]
    pub async fn read(max: f64) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = saveLicences)]
    pub fn save_licences();
    pub fn download(name: &str, bytes: &[u8]);
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(text: &str) -> bool;
    /// Promises the clipboard an image, and gives that promise up unless it has been kept.
    #[wasm_bindgen(js_name = promiseImage)]
    pub fn promise_image();
    #[wasm_bindgen(js_name = forgetImage)]
    pub fn forget_image();
    #[wasm_bindgen(catch, js_name = copyImage)]
    pub async fn copy_image(png: &[u8]) -> Result<JsValue, JsValue>;
}

/// The host fails with a reason in plain words.
pub fn failed(reason: &JsValue) -> Error {
    ErrorKind::System.because(
        reason
            .as_string()
            .map_or(msg!("system-browser-refused"), Message::verbatim),
    )
}
