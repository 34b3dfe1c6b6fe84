//! The app in a web page.

use crate::app::state::notice::Notice;
use crate::app::{App, platform};
use crate::error::Result;
use crate::export::print;
use crate::steps::at_once;

pub fn launch() {
    platform::open_canvas(|ctx| App::new(ctx, None, None));
}

impl App {
    /// The browser takes Escape for itself to leave a full screen, and a clicker's F5 to reload.
    fn follow_screen(&mut self) {
        let visualizer = &mut self.visualizer;
        let is_handout = self.lessons.is_showing_handout(&visualizer.editor);
        match (platform::take_screen_change(), &mut visualizer.presentation) {
            (Some(true), _) => visualizer.fill_screen(),
            // Leaving the full screen does not leave a student's lesson.
            (Some(false), Some(presentation)) if is_handout => presentation.fills_screen = false,
            (Some(false), Some(presentation)) if presentation.fills_screen => {
                visualizer.leave_presentation();
            }
            _ => {}
        }
    }

    /// The lesson's worksheet if there is a lesson, and else the figure.
    fn pages(&self) -> Result<Vec<String>> {
        let editor = &self.visualizer.editor;
        let shown = self
            .lessons
            .session
            .get(editor)
            .map(|session| &session.lesson);
        at_once(
            async |pace| match shown.or(editor.draft().lesson.as_ref()) {
                Some(lesson) => print::worksheet(lesson, pace).await,
                None => Ok(vec![print::figure(editor.document(), pace).await?]),
            },
        )
    }
}

impl platform::Hosted for App {
    fn work(&mut self) -> bool {
        self.poll_task();
        self.visualizer.tasks.progress().is_some()
    }

    fn store_lesson(&mut self) -> bool {
        self.lessons.store_draft(&mut self.visualizer)
    }

    fn printed(&self) -> std::result::Result<Vec<String>, String> {
        self.pages().map_err(|error| error.sentence().to_string())
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        match platform::followed_link() {
            Some(Ok(document)) => {
                self.visualizer.notice = None;
                self.open_contents(document.into(), None);
            }
            Some(Err(notice)) => self.visualizer.notice = Some(Notice::Problem(notice)),
            None => {}
        }
        self.follow_screen();
        self.frame(ui);
        // The address is that of the lesson which the page carries, until the next document is kept.
        if self.lessons.is_showing_handout(&self.visualizer.editor)
            && self.visualizer.memory.document.take().is_some()
        {
            platform::clear_address();
        }
        platform::set_presenting(self.visualizer.presentation.is_some());
        let announcement = &self.visualizer.page_view.announcer.text;
        platform::announce(&announcement.spoken(), &announcement.to_unicode());
        platform::ready();
    }

    /// The paper behind the picture. Clearing to it is far cheaper than painting it, in software.
    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.extreme_bg_color.to_normalized_gamma_f32()
    }

    fn as_any_mut(&mut self) -> Option<&mut dyn std::any::Any> {
        Some(self)
    }
}
