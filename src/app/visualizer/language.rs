//! The window's language: the system's at first, then the one that the user chose.

use egui::Context;

use crate::app::{App, platform};
use crate::message::{Language, Locale};

const CHOSEN: &str = "language.txt";

impl App {
    pub(crate) fn chosen_language(&self) -> Option<Language> {
        Language::of_code(self.memory.storage.read(CHOSEN)?.trim())
    }

    /// Takes up the language that the user chose, or else the one that a shared link names, or else the system's. A
    /// document's language is that of its figures, and never the window's.
    pub(crate) fn set_first_language(&mut self, ctx: &Context) {
        let language = self
            .chosen_language()
            .or(self.memory.link_language())
            .unwrap_or_else(platform::locale::language);
        self.set_locale(ctx, language.into());
    }

    pub(super) fn choose_language(&mut self, ctx: &Context, language: Language) {
        // If this fails, the next start follows the system again.
        let _ = self.memory.storage.write(CHOSEN, language.code());
        self.notice = None;
        self.set_locale(ctx, language.into());
    }

    pub(crate) fn set_locale(&mut self, ctx: &Context, locale: Locale) {
        self.locale = locale;
        locale.set();
        platform::set_language(&locale.code());
        self.page_view.forget_type_size();
        ctx.request_repaint();
    }
}
