//! The views as the window lists them, in their tabs.

use egui::Ui;

use crate::app::widgets;
use crate::document::{Document, View};
use crate::figure::Tab;
use crate::message::{Message, msg};

/// One entry of the list. The view `shortest` has two, because the search for any path makes it another picture.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ViewEntry {
    Plain(View),
    AnyPath,
}

impl ViewEntry {
    pub fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for view in View::ALL {
            all.extend((*view == View::Map).then_some(Self::AnyPath));
            all.push(Self::Plain(*view));
        }
        all
    }

    /// The one that a document shows. With the search on, the view `slopes` is the map.
    pub fn of(document: &Document) -> Self {
        match (document.view, document.any) {
            (View::Shortest, true) => Self::AnyPath,
            (View::Slopes, true) => Self::Plain(View::Map),
            (view, _) => Self::Plain(view),
        }
    }

    fn view(self) -> View {
        match self {
            Self::Plain(view) => view,
            Self::AnyPath => View::Shortest,
        }
    }

    pub fn label(self) -> &'static Message {
        let plain = self.view().definition();
        match (self, plain.with_any) {
            (Self::AnyPath, Some(searching)) => searching.label,
            _ => plain.label,
        }
    }

    /// Changes the document's view to this. The map and the chart of lengths keep the search if it is on.
    pub fn choose(self, document: &mut Document) {
        document.set_view(self.view());
        match self {
            Self::AnyPath => document.any = true,
            Self::Plain(View::Shortest | View::Slopes) => document.any = false,
            Self::Plain(_) => {}
        }
    }

    /// The next entry, or the one before. The list wraps round.
    pub fn neighbour(self, forward: bool) -> Self {
        let all = Self::all();
        let index = all.iter().position(|entry| *entry == self).unwrap_or(0);
        let step = if forward { 1 } else { all.len() - 1 };
        all[(index + step) % all.len()]
    }

    /// The label of its tab, and that tab's entries in order.
    pub fn tab(self) -> (Message, Vec<Self>) {
        let tab = self.view().definition().tab;
        let label = match tab {
            Tab::Own => return (self.label().clone(), vec![self]),
            Tab::Proof => msg!("tab-why-it-works"),
            Tab::Shortest => msg!("tab-shortest-path"),
            Tab::Charts => msg!("tab-charts"),
        };

        let mut entries = Self::all();
        entries.retain(|entry| entry.view().definition().tab == tab);
        (label, entries)
    }

    /// A button that chooses it.
    pub fn button(self, ui: &mut Ui, document: &mut Document) {
        let is_current = self == Self::of(document);
        if ui.selectable_label(is_current, self.label()).clicked() {
            self.choose(document);
            widgets::focus_picture(ui.ctx());
        }
    }
}

/// Every tab, where its first entry stands.
pub fn tabs() -> Vec<(Message, Vec<ViewEntry>)> {
    let opened_by = |entry: ViewEntry| Some(entry.tab()).filter(|(_, all)| all[0] == entry);
    ViewEntry::all().into_iter().filter_map(opened_by).collect()
}
