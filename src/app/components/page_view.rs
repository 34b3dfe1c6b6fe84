//! The main area: the page, with the other views of its tab above it and its own controls below.

use egui::{Align, Id, Layout, Rect, Role, ScrollArea, Sense, Ui, UiBuilder, vec2};

use super::menu::tab_of;
use super::picture::{Pointer, ShownPicture};
use super::search::{offers_search, search};
use super::text_box;
use super::transport::transport;
use crate::app::command::Command;
use crate::app::render::coordinates;
use crate::app::render::paint::Painter;
use crate::app::render::{plot, theme};
use crate::app::state::open::OpenDocument;
use crate::app::state::studies::Studies;
use crate::app::widgets;
use crate::document::{Document, PanelId, View};
use crate::figure::{
    self, DrawOptions, Handle, Medium, Page, Panel, StepText, Study, Text, TextBox,
};
use crate::model::Kind;

/// The room round the stage, at its sides and above and below it.
const MARGIN: egui::Vec2 = vec2(12.0, 8.0);
/// The page keeps its words this far in, and the lines of controls do the same.
const INSET: f32 = 12.0;

/// A stage lower than this gives the footer's room to the picture, and a narrower one its margins.
const LOW: f32 = 460.0;
const NARROW: f32 = 560.0;
/// A single square picture and its words need no more width than the stage's height and this. In a wider
/// stage they stand in the middle.
const MOST_SPARE: f32 = 300.0;
/// Nothing can be shown in a stage with a side shorter than this.
const LEAST: f32 = 80.0;
/// Nor any words in less room than one line of them.
const LEAST_WORDS: f64 = 20.0;

/// What the stage shows and may change.
pub struct PageInputs<'a> {
    pub studies: &'a Studies,
    pub open: &'a mut OpenDocument,
    pub commands: &'a mut Vec<Command>,
}

#[derive(Default)]
pub struct PageView {
    painters: [Painter; 2],
    pointers: [Pointer; 2],
    /// Whether a small screen has the words in place of the pictures.
    shows_details: bool,
    /// The last layout, which is kept while the lawn's corner is dragged.
    layout: Option<figure::Layout>,
    /// The active panel's heading, as plain text.
    pub heading: String,
    /// The exact value of each panel's formula, as it was last shown.
    pub values: [Option<String>; 2],
    /// The scale that a slide's words last had, with the room and the view that it was for. It does not
    /// grow again for these, or the type would jump with every line that a number wraps.
    fitted: Option<(kurbo::Size, View, f64)>,
}

/// A part of the stage whose size does not depend on what is in it, so that the picture holds still.
fn region(ui: &mut Ui, name: &str, rect: Rect, layout: Layout) -> Ui {
    let mut child = ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(layout));
    // The slack is for a focus ring.
    child.shrink_clip_rect(rect.expand(4.0));
    child
}

/// Cuts a line for controls off the top of `rest`, or off the bottom.
fn strip(rest: &mut Rect, height: f32, top: bool) -> Rect {
    let height = height.min(rest.height() / 3.0);
    let (above, below) = rest.split_top_bottom_at_y(if top {
        rest.top() + height
    } else {
        rest.bottom() - height
    });
    *rest = if top { below } else { above };
    if top { above } else { below }.shrink2(vec2(INSET, 0.0))
}

impl PageView {
    pub fn forget_type_size(&mut self) {
        self.fitted = None;
    }

    /// The stage of the ordinary window. Where the bar above `has_tabs`, it offers a tab's other views.
    pub fn in_window(&mut self, ui: &mut Ui, mut inputs: PageInputs<'_>, has_tabs: bool) {
        let whole = ui.available_rect_before_wrap();
        if whole.size().min_elem() < LEAST {
            return;
        }
        let (study, side) = (inputs.studies.of(inputs.open.active), inputs.open.active);
        let sides = if whole.width() < NARROW {
            0.0
        } else {
            MARGIN.x
        };
        let spare = if inputs.open.document.beside.is_some() {
            0.0
        } else {
            whole.width()
                - whole.height() * study.document.lawn.aspect().max(1.0) as f32
                - MOST_SPARE
        };
        let mut rest = whole.shrink2(vec2(sides + spare.max(0.0) / 2.0, MARGIN.y));
        let row = Layout::left_to_right(Align::Center);
        let line = theme::row_height(ui);
        // The rows are there for either panel, so that choosing the other moves nothing.
        let has_siblings = |study: &&Study| tab_of(study.document.view).1.len() > 1;
        if has_tabs && inputs.studies.all().iter().any(has_siblings) {
            let ui = &mut region(ui, "views", strip(&mut rest, line + 4.0, true), row);
            inputs
                .open
                .document
                .edit_panel(side, |panel| siblings(ui, panel));
        }
        if inputs.studies.all().into_iter().any(offers_search) {
            let ui = &mut region(ui, "search", strip(&mut rest, line + 4.0, true), row);
            if offers_search(study) {
                let is_running = inputs.studies.are_searching();
                inputs.open.document.edit_panel(side, |panel| {
                    search(ui, study, is_running, panel, inputs.commands);
                });
            }
        }
        let playing = inputs.studies.playing(side);
        if let Some(timeline) = inputs.studies.of(playing).timeline() {
            let ui = &mut region(ui, "transport", strip(&mut rest, line, false), row);
            inputs.open.document.edit_panel(playing, |panel| {
                transport(
                    ui,
                    inputs.studies.of(playing),
                    &timeline,
                    panel,
                    &mut inputs.open.player,
                );
            });
        }
        let has_footer =
            (whole.height() >= LOW && !theme::is_for_fingers(ui)) || study.view().switch.is_some();
        let footer =
            has_footer.then(|| strip(&mut rest, ui.spacing().interact_size.y + 2.0, false));
        let page = self.page(ui, &inputs, rest, Medium::Window, None, &|_| 0.0);
        let reading = self.show(ui, &page, &mut inputs);
        if let Some(footer) = footer {
            let ui = &mut region(ui, "footer", footer, Layout::right_to_left(Align::Center));
            inputs
                .open
                .document
                .edit_panel(side, |panel| foot(ui, study, reading, panel));
        }
    }

    /// The stage of presentation mode. Returns the room, of the height that `foot` gives for its
    /// width, that is kept for controls.
    pub fn on_slide(
        &mut self,
        ui: &mut Ui,
        mut inputs: PageInputs<'_>,
        step_text: Option<StepText>,
        foot: &dyn Fn(f64) -> f64,
    ) -> Option<Rect> {
        let whole = Some(ui.available_rect_before_wrap())
            .filter(|whole| whole.size().min_elem() >= LEAST)?;
        let page = self.page(
            ui,
            &inputs,
            whole.shrink(4.0),
            Medium::Slide,
            step_text,
            foot,
        );
        self.show(ui, &page, &mut inputs);
        Some(coordinates::from_rect(page.layout.foot))
    }

    fn page<'a>(
        &mut self,
        ui: &Ui,
        inputs: &PageInputs<'a>,
        area: Rect,
        medium: Medium,
        step_text: Option<StepText>,
        foot: &dyn Fn(f64) -> f64,
    ) -> Page<'a> {
        let canvas = DrawOptions {
            area: coordinates::to_rect(area),
            pixel: f64::from(ui.ctx().pixels_per_point()).recip(),
            weight: 1.0,
            axes: true,
            bare: false,
            live: true,
            held: None,
        };
        let studies = inputs.studies.all();
        let is_held = |old: &figure::Layout| {
            self.pointers.iter().any(Pointer::is_resizing)
                && (old.medium, old.places.len()) == (medium, studies.len())
        };
        let layout = self
            .layout
            .take()
            .filter(is_held)
            .unwrap_or_else(|| match &step_text {
                Some(text) => figure::Layout::for_step(&studies, canvas, text, foot),
                None => figure::Layout::within(&studies, medium, canvas, foot),
            });
        self.layout = Some(layout.clone());
        Page {
            active: Some(inputs.open.active),
            step_text,
            ..Page::new(
                &studies,
                layout,
                self.pointers.each_ref().map(Pointer::held_frame),
            )
        }
    }

    /// Shows the page. Returns what is to be said of the point under the pointer.
    fn show(&mut self, ui: &mut Ui, page: &Page<'_>, inputs: &mut PageInputs<'_>) -> Option<Text> {
        let live = page.spoken();
        self.heading = match page.step_text.as_ref().map(StepText::title) {
            Some(title) if !title.is_empty() && title != live => format!("{title}. {live}"),
            _ => live.clone(),
        };
        let (mut readings, mut headings) = (Vec::new(), page.headings());
        self.details_button(ui, page.layout.details);
        if self.shows_details && page.panels.len() > 1 {
            headings = [None, None];
        }
        for (side, panel) in PanelId::BOTH.into_iter().zip(&page.panels) {
            if let Some(heading) = &headings[side as usize] {
                let live = (side == inputs.open.active).then_some(live.as_str());
                text_box::show(
                    ui,
                    Id::unique(("heading", side.number())),
                    heading,
                    live,
                    inputs.commands,
                );
            }
            self.values[side as usize].clone_from(&panel.sheet.explanation.exact);
            if !self.shows_details {
                readings.push(self.picture(ui, side, panel, inputs));
            }
        }
        if let Some(legend) = page.legend() {
            text_box::show(ui, Id::unique("legend"), &legend, None, inputs.commands);
        }
        let is_in_words = |heading: &TextBox| {
            heading
                .blocks
                .iter()
                .all(|block| !live.starts_with(&block.text))
        };
        let live = headings
            .iter()
            .flatten()
            .all(is_in_words)
            .then_some(live.as_str());
        let room = if self.shows_details {
            page.layout.room_for_details()
        } else {
            page.layout.words
        };
        if room.size().min_side() >= LEAST_WORDS {
            self.words(ui, page, room, live, inputs.commands);
        }
        readings.into_iter().flatten().next()
    }

    fn details_button(&mut self, ui: &mut Ui, place: Option<kurbo::Rect>) {
        self.shows_details &= place.is_some();
        let place = coordinates::from_rect(place.unwrap_or_default());
        let ui = &mut region(ui, "details", place, Layout::right_to_left(Align::Center));
        let button = egui::Button::new("Details")
            .selected(self.shows_details)
            .wrap_mode(egui::TextWrapMode::Extend);
        self.shows_details ^= place.is_positive() && ui.add(button).clicked();
    }

    fn words(
        &mut self,
        ui: &mut Ui,
        page: &Page<'_>,
        room: kurbo::Rect,
        live: Option<&str>,
        commands: &mut Vec<Command>,
    ) {
        let ui = &mut region(
            ui,
            "words",
            coordinates::from_rect(room),
            Layout::top_down(Align::Min),
        );
        ScrollArea::vertical()
            .auto_shrink(false)
            .min_scrolled_height(0.0)
            .show(ui, |ui| {
                // The words keep clear of the scroll bar.
                let size = room.size() - kurbo::Size::new(8.0, 0.0);
                let room =
                    kurbo::Rect::from_origin_size(coordinates::to_point(ui.cursor().min), size);
                let (view, is_slide) = (
                    page.panels[0].study.shown(),
                    page.layout.medium == Medium::Slide,
                );
                let kept = self
                    .fitted
                    .filter(|(old, of, _)| is_slide && (*old, *of) == (size, view));
                let words = if self.shows_details {
                    page.details(room)
                } else {
                    page.words(room, kept.map_or(page.layout.scale, |(.., scale)| scale))
                };
                self.fitted = is_slide.then(|| (size, view, words.scale()));
                ui.allocate_response(vec2(1.0, (words.bottom - room.y0) as f32), Sense::hover());
                text_box::show(ui, Id::unique("words"), &words, live, commands);
            });
    }

    fn picture(
        &mut self,
        ui: &mut Ui,
        side: PanelId,
        Panel { study, sheet }: &Panel<'_>,
        inputs: &mut PageInputs<'_>,
    ) -> Option<Text> {
        let (pointer, area) = (
            &mut self.pointers[side as usize],
            coordinates::from_rect(sheet.canvas.area),
        );
        let response = plot::show(
            ui,
            side.number(),
            area,
            self.painters[side as usize].shapes(ui, &sheet.items),
        );
        let place = if inputs.open.document.beside.is_some() {
            format!(" in panel {}", side.number())
        } else {
            String::new()
        };
        let name = format!(
            "Picture of the view {}{place}. {}",
            study.view().label,
            sheet.explanation.heading()
        );
        let response = widgets::named(response, Role::Image, &name);
        if side != inputs.open.active
            && (response.is_pointer_button_down_on() || response.gained_focus())
        {
            inputs.commands.push(Command::Activate(side));
        }
        let shown = ShownPicture {
            response: &response,
            reach: if theme::is_for_fingers(ui) { 1.6 } else { 1.0 },
            is_flying: inputs.open.player.is_flying(),
            study,
            sheet,
        };
        let flight = inputs.open.document.edit_panel(side, |panel| {
            // A tab may just have changed the view, and the frames are those of the old one.
            if panel.view != study.document.view {
                return None;
            }
            let flight = pointer.respond(ui, &shown, panel);
            shown.way_back(ui, side, panel);
            flight
        });
        if let Some(flight) = flight {
            inputs.open.activate(side);
            inputs.open.player.fly(flight);
        }
        // Picking a moment takes the place of playing.
        if pointer.is_picking()
            && study.view().handle != Handle::Start
            && study.timeline().is_some()
        {
            inputs.open.player.stop();
        }
        shown.reading(pointer)
    }
}

/// The other views of this tab.
fn siblings(ui: &mut Ui, document: &mut Document) {
    ui.spacing_mut().item_spacing.x = 4.0;
    for view in tab_of(document.view).1 {
        if ui
            .selectable_label(view == document.view, view.definition().label)
            .clicked()
        {
            document.set_view(view);
        }
    }
}

/// From the right: what only this view or this path has, and then the reading.
fn foot(ui: &mut Ui, study: &Study, reading: Option<Text>, document: &mut Document) {
    if let Some(switch) = study.view().switch {
        ui.checkbox((switch.value)(document), switch.label);
    }
    if study.orbit.kind() == Kind::Singular && study.view().shows_orbit() && document.answers {
        let nearest = super::scales::step_start(&study.document.start, study.orbit.parts(), 1);
        let button = ui.button("Nearest periodic start");
        if button
            .on_hover_text(format!("One step along: a = {nearest}"))
            .clicked()
        {
            document.start = nearest;
        }
    }
    if let Some(reading) = reading {
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            widgets::body(ui, &reading)
        });
    }
}
