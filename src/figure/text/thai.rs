//! Where Thai may be broken in a web page.
//!
//! Thai has no spaces between its words. The page has no room for a dictionary, so it asks the browser's.

use wasm_bindgen::prelude::wasm_bindgen;

use super::Text;

#[wasm_bindgen(js_namespace = mowerHost)]
extern "C" {
    /// `text` with a zero-width space between any two Thai words.
    #[wasm_bindgen(js_name = breakThai)]
    fn break_thai(text: &str) -> String;
}

pub fn with_word_breaks(mut text: Text) -> Text {
    for (face, part) in &mut text.spans {
        if !face.is_maths() && part.contains(|c| ('\u{e01}'..='\u{e5b}').contains(&c)) {
            *part = break_thai(part);
        }
    }
    text
}
