//! The window's language: the system's at first, then the one that the user chose.

use egui::Context;

use crate::app::{App, platform};
use crate::message::{Language, Locale};

const CHOSEN: &str = "language.txt";

impl App {
    pub(super) fn chosen_language(&self) -> Option<Language> {
        Language::of_code(self.memory.storage.read(CHOSEN)?.trim())
    }

    /// Takes up the language that the first document names, or else the remembered one, or else the system's.
    pub(crate) fn speak_at_start(&mut self, ctx: &Context, named: Language) {
        let named = Some(named).filter(|language| *language != Language::English);
        let language = named
            .or(self.chosen_language())
            .unwrap_or_else(platform::locale::language);
        self.speak(ctx, language.into());
    }

    pub(super) fn choose_language(&mut self, ctx: &Context, language: Language) {
        // If this fails, the next start follows the system again.
        let _ = self.memory.storage.write(CHOSEN, language.code());
        self.notice = None;
        self.speak(ctx, language.into());
    }

    pub(crate) fn speak(&mut self, ctx: &Context, locale: Locale) {
        self.locale = locale;
        locale.set();
        platform::set_language(&locale.code());
        self.page_view.forget_type_size();
        ctx.request_repaint();
    }
}
