//! The main area: the page, with the other views of its tab above it and its own controls below.

use std::mem::discriminant;

use egui::{Align, CursorIcon, Id, Layout, Rect, Role, ScrollArea, Sense, Ui, UiBuilder, vec2};

use super::marks::MarkRequest;
use super::picture::ShownPicture;
use super::pointer::Pointer;
use super::search::{offers_search, search};
use super::text_box;
use super::transport::transport;
use super::view_entry::ViewEntry;
use crate::app::command::Command;
use crate::app::render::coordinates;
use crate::app::render::paint::SceneRenderer;
use crate::app::render::{plot, theme};
use crate::app::state::announcer::Announcer;
use crate::app::state::editor::Edit;
use crate::app::state::open::OpenDocument;
use crate::app::state::studies::Studies;
use crate::app::state::zoom_animation::ZoomAnimation;
use crate::app::widgets;
use crate::document::lesson::FreeSliders;
use crate::document::{Document, PanelId, View};
use crate::figure::wording::description;
use crate::figure::{
    self, DrawOptions, Drawing, Handle, Page, PageKind, Panel, Study, Text, TextBox, TextPosition,
    TextRole,
};
use crate::message::{Message, msg};
use crate::model::Kind;
use crate::model::map::MapRequest;
use crate::model::search::curve::CurveRequest;

/// The room round the page view, at its sides and above and below it.
const MARGIN: egui::Vec2 = vec2(12.0, 8.0);
/// The page keeps its text this far in, and the lines of controls do the same.
const INSET: f32 = 12.0;

/// A page view that is lower than this gives the footer's room to the picture.
const LOW: f32 = 460.0;
/// One that is narrower than this gives up its margins too.
const NARROW: f32 = 560.0;
/// A single square picture and its text need no more width than the page view's height and this. In a wider
/// page view they stand in the middle.
const MAX_SPARE: f32 = 300.0;
/// Nothing can be shown in a page view with a side shorter than this.
const LEAST: f32 = 80.0;
/// Nor any words in less room than one line of them.
const MIN_WORDS: f64 = 20.0;

/// What the page view shows and may change.
pub struct PageInputs<'a> {
    pub studies: &'a Studies,
    pub open: &'a mut OpenDocument,
    pub commands: &'a mut Vec<Command>,
    pub free: FreeSliders,
}

impl<'a> PageInputs<'a> {
    pub fn new(
        Edit { open, studies, .. }: Edit<'a>,
        free: FreeSliders,
        commands: &'a mut Vec<Command>,
    ) -> Self {
        Self {
            studies,
            open,
            commands,
            free,
        }
    }
}

/// The map and the curve that a picture has asked for.
type Requests = (Option<MapRequest>, Option<CurveRequest>);

/// The page on screen, with what it keeps from frame to frame. Each array of two has an item for each panel.
#[derive(Default)]
pub struct PageView {
    renderers: [SceneRenderer; 2],
    overlay_renderers: [SceneRenderer; 2],
    inset_renderer: SceneRenderer,
    pointers: [Pointer; 2],
    /// What the pictures of each panel asked for in the last frame.
    wanted: [Vec<Requests>; 2],
    /// Whether the keyboard has asked for a mark, which the next frame makes.
    pub wants_mark: bool,
    pub mark_request: Option<MarkRequest>,
    /// Whether a small screen has the text in place of the pictures.
    pub shows_details: bool,
    /// It counts the pages that have been turned, so that each starts at the top of its text.
    page_number: u64,
    /// The reply and the answer that were last scrolled to.
    revealed: (String, bool),
    /// The last layout, which is kept while the lawn's corner is dragged.
    layout: Option<figure::Layout>,
    pub announcer: Announcer,
    /// The exact value of each panel's formula, as it was last shown.
    pub values: [Option<String>; 2],
    /// The last scale of a slide's text, with the room and the view that it was for. It is not allowed to grow again
    /// for these, because the text would change size whenever a number wrapped.
    fitted: Option<(kurbo::Size, View, f64)>,
}

/// A part of the page view whose size does not depend on what is in it, so that the picture holds still.
fn region(ui: &mut Ui, name: &str, rect: Rect, layout: Layout) -> Ui {
    let mut child = ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(layout));
    // Leave room for a focus ring.
    child.shrink_clip_rect(rect.expand(4.0));
    child
}

/// Cuts a line for controls off the top of `rest`, or off the bottom.
fn cut_row(rest: &mut Rect, height: f32, top: bool) -> Rect {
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
    /// Starts afresh on another step of a lesson.
    pub fn turn_page(&mut self) {
        self.forget_type_size();
        self.page_number += 1;
        self.announcer.turn_page();
        self.shows_details = false;
        self.revealed = Default::default();
    }

    /// Whether the last page left out its legend and its formula, for want of room.
    pub fn has_details(&self) -> bool {
        self.layout
            .as_ref()
            .is_some_and(figure::Layout::leaves_out_details)
    }

    /// The width that the last page had for controls.
    pub fn foot_width(&self) -> f32 {
        self.layout
            .as_ref()
            .map_or(0.0, |layout| layout.foot.width() as f32)
    }

    pub fn forget_type_size(&mut self) {
        self.fitted = None;
    }

    /// The page view of the ordinary window. Where the bar above `has_tabs`, it offers a tab's other views.
    pub fn in_window(&mut self, ui: &mut Ui, mut inputs: PageInputs<'_>, has_tabs: bool) {
        let whole = ui.available_rect_before_wrap();
        if whole.size().min_elem() < LEAST {
            return;
        }

        let study = inputs.studies.of(inputs.open.active);
        let panel_id = inputs.open.active;
        let mut rest = without_margins(whole, study, inputs.open.document.beside.is_some());
        let row = Layout::left_to_right(Align::Center);
        let line = theme::row_height(ui);

        // The rows are there for either panel, so that choosing the other moves nothing.
        let has_siblings = |study: &&Study| ViewEntry::of(&study.document).tab().1.len() > 1;
        let has_siblings = has_tabs && inputs.studies.all().iter().any(has_siblings);
        if has_siblings || inputs.studies.all().into_iter().any(offers_search) {
            let ui = &mut region(ui, "views", cut_row(&mut rest, line + 4.0, true), row);
            if has_siblings {
                inputs
                    .open
                    .document
                    .edit_panel(panel_id, |panel| siblings(ui, panel));
                ui.add_space(12.0);
            }
            if offers_search(study) {
                search(ui, inputs.open, inputs.studies, inputs.commands);
            }
        }

        let playing = inputs.studies.playing(panel_id);
        if let Some(timeline) = inputs.studies.of(playing).timeline() {
            let ui = &mut region(ui, "transport", cut_row(&mut rest, line, false), row);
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
            has_footer.then(|| cut_row(&mut rest, ui.spacing().interact_size.y + 2.0, false));

        let page = self.page(
            ui,
            &inputs,
            rest,
            PageKind::for_window(coordinates::to_rect(rest)),
            &|_| 0.0,
        );
        let reading = self.show(ui, &page, &mut inputs);
        if let Some(footer) = footer {
            let ui = &mut region(ui, "footer", footer, Layout::right_to_left(Align::Center));
            inputs
                .open
                .document
                .edit_panel(panel_id, |panel| foot(ui, study, reading, panel));
        }
    }

    /// The page view of presentation mode. Returns the room, of the height that `foot` gives for its
    /// width, that is kept for controls.
    pub fn on_slide(
        &mut self,
        ui: &mut Ui,
        mut inputs: PageInputs<'_>,
        kind: PageKind,
        foot: &dyn Fn(f64) -> f64,
    ) -> Option<Rect> {
        let whole = ui.available_rect_before_wrap();
        if whole.size().min_elem() < LEAST {
            return None;
        }

        let page = self.page(ui, &inputs, whole.shrink(4.0), kind, foot);
        self.show(ui, &page, &mut inputs);
        Some(coordinates::from_rect(page.layout.foot))
    }

    /// Lays the page out in `area`, and draws its pictures.
    fn page<'a>(
        &mut self,
        ui: &Ui,
        inputs: &PageInputs<'a>,
        area: Rect,
        kind: PageKind,
        foot: &dyn Fn(f64) -> f64,
    ) -> Page<'a> {
        let options = DrawOptions::for_screen(
            coordinates::to_rect(area),
            f64::from(ui.ctx().pixels_per_point()).recip(),
        );
        let studies = inputs.studies.all();

        // While the lawn's corner is dragged, the layout must not follow the lawn's shape.
        let is_held = |old: &figure::Layout| {
            self.pointers.iter().any(Pointer::is_resizing)
                && discriminant(&old.kind) == discriminant(&kind)
                && old.places.len() == studies.len()
        };
        let layout = self
            .layout
            .take()
            .filter(is_held)
            .unwrap_or_else(|| figure::Layout::new(kind, &studies, options, foot));
        self.layout = Some(layout.clone());

        let held = self.pointers.each_ref().map(Pointer::held_plot);
        let page = Page::new(&studies, layout, held);
        Page {
            active: Some(inputs.open.active),
            ..page
        }
    }

    /// Shows the page. Returns what is to be said of the point under the pointer.
    fn show(
        &mut self,
        ui: &mut Ui,
        page: &Page<'_>,
        inputs: &mut PageInputs<'_>,
    ) -> Option<Message> {
        self.announcer.update(page);
        text_box::announce(ui, &self.announcer.text);
        let announcement = page.outcome().unwrap_or_default();

        let mut readings = Vec::new();
        let mut headers = page.headers();
        self.details_button(ui, page.layout.text_position);
        if self.shows_details && (page.panels.len() > 1 || page.layout.kind.is_projected()) {
            headers = [None, None];
        }

        for (panel_id, panel) in PanelId::BOTH.into_iter().zip(&page.panels) {
            if let Some(header) = &headers[panel_id as usize] {
                text_box::show(
                    ui,
                    Id::unique(("header", panel_id.number())),
                    header,
                    &announcement,
                    inputs.commands,
                );
            }
            self.values[panel_id as usize].clone_from(&panel.drawing.explanation.exact);
            if !self.shows_details {
                readings.push(self.picture(ui, panel_id, panel, inputs));
            }
        }
        self.wants_mark = false;
        self.insets_outside(ui, &page.panels[0], inputs);

        for (index, text) in page.under_pictures().iter().enumerate() {
            text_box::show(
                ui,
                Id::unique(("under the pictures", index)),
                text,
                &announcement,
                inputs.commands,
            );
        }

        let room = if self.shows_details {
            page.layout.room_for_details()
        } else {
            page.room_for_body()
        };
        if room.size().min_side() >= MIN_WORDS {
            self.words(ui, page, room, &announcement, inputs.commands);
        }
        readings.into_iter().flatten().next()
    }

    /// Shows the insets that stand beside the picture. A click on one zooms to its point.
    fn insets_outside(&mut self, ui: &Ui, panel: &Panel<'_>, inputs: &mut PageInputs<'_>) {
        let shapes = self.inset_renderer.shapes(ui, &panel.drawing.items_outside);
        ui.painter().extend(shapes);

        for (index, (place, point)) in panel.drawing.insets_outside().enumerate() {
            let id = Id::unique(("inset", index));
            let response = ui.interact(coordinates::from_rect(place), id, Sense::click());
            let response =
                widgets::with_accessible_name(response, Role::Button, msg!("inset-zoom"));
            if response.on_hover_cursor(CursorIcon::ZoomIn).clicked()
                && let Some(zoom_animation) = ZoomAnimation::to_worst(panel.study, point)
            {
                inputs.open.player.start_zoom(zoom_animation);
                widgets::focus_picture(ui.ctx());
            }
        }
    }

    fn details_button(&mut self, ui: &mut Ui, position: TextPosition) {
        let place = match position {
            TextPosition::OnRequest { button } => Some(button),
            _ => None,
        };
        self.shows_details &= place.is_some() || self.has_details();
        let place = coordinates::from_rect(place.unwrap_or_default());
        let ui = &mut region(ui, "details", place, Layout::right_to_left(Align::Center));
        let button = egui::Button::new(msg!("picture-details"))
            .selected(self.shows_details)
            .wrap_mode(egui::TextWrapMode::Extend);
        self.shows_details ^= place.is_positive() && ui.add(button).clicked();
    }

    /// The page's main text, in a `room` that scrolls.
    fn words(
        &mut self,
        ui: &mut Ui,
        page: &Page<'_>,
        room: kurbo::Rect,
        announcement: &Text,
        commands: &mut Vec<Command>,
    ) {
        let ui = &mut region(
            ui,
            "words",
            coordinates::from_rect(room),
            Layout::top_down(Align::Min),
        );
        ScrollArea::vertical()
            .id_salt((self.page_number, self.shows_details))
            .auto_shrink(false)
            .min_scrolled_height(0.0)
            .show(ui, |ui| {
                // The text keeps clear of the scroll bar.
                let size = room.size() - kurbo::Size::new(8.0, 0.0);
                let room =
                    kurbo::Rect::from_origin_size(coordinates::to_point(ui.cursor().min), size);

                let view = page.panels[0].study.shown();
                let is_slide = page.layout.kind.is_projected();
                let kept = self
                    .fitted
                    .filter(|(old, of, _)| is_slide && (*old, *of) == (size, view));
                let words = if self.shows_details {
                    page.details(room)
                } else {
                    page.body(room, kept.map_or(page.layout.scale, |(.., scale)| scale))
                };
                self.fitted = is_slide.then(|| (size, view, words.scale()));
                ui.allocate_response(vec2(1.0, (words.bottom - room.y0) as f32), Sense::hover());

                if matches!(page.layout.kind, PageKind::Step(_)) && !self.shows_details {
                    self.reveal_reply(ui, page, &words);
                }

                // A line that the edge of the room would cut is left out until it is scrolled into view.
                let clip = ui.clip_rect();
                let whole = words.whole_lines(clip.top().into()..clip.bottom().into());
                ui.set_clip_rect(
                    clip.with_min_y(whole.start as f32)
                        .with_max_y(whole.end as f32),
                );
                text_box::show(ui, Id::unique("words"), &words, announcement, commands);
            });
    }

    /// Scrolls to what is said of an attempt, or else to the teacher's answer, when it appears.
    fn reveal_reply(&mut self, ui: &Ui, page: &Page<'_>, words: &TextBox) {
        let has_feedback =
            matches!(&page.layout.kind, PageKind::Step(step) if step.feedback.is_some());
        let placed = |role| words.placed.iter().find(|block| block.role == role);
        let reply = if has_feedback {
            placed(TextRole::Announced)
        } else {
            None
        };
        let answer = placed(TextRole::Answer);

        let now = (
            reply
                .map(|block| block.text.to_string())
                .unwrap_or_default(),
            answer.is_some(),
        );
        if std::mem::replace(&mut self.revealed, now.clone()) != now
            && let Some(first) = reply.or(answer)
        {
            let whole = first.rect.union(answer.unwrap_or(first).rect);
            let fitting = whole.with_size((
                whole.width(),
                (whole.height() + 2.0).min(f64::from(ui.clip_rect().height()) - 10.0),
            ));
            ui.scroll_to_rect(coordinates::from_rect(fitting), None);
        }
    }

    /// Notes the maps and the curves that a panel's pictures have asked for.
    fn note_requests(&mut self, ui: &Ui, panel_id: PanelId, study: &Study) {
        let wanted: Vec<Requests> = study
            .pictures()
            .into_iter()
            .map(|picture| (picture.wanted_map(), picture.wanted_length_curve()))
            .collect();
        if self.wanted[panel_id as usize] != wanted {
            self.wanted[panel_id as usize] = wanted;
            // The work on it starts in the next frame.
            ui.ctx().request_repaint();
        }
    }

    /// Shows one panel's picture, and lets the user act on it. Returns what is to be said of the point under the pointer.
    fn picture(
        &mut self,
        ui: &mut Ui,
        panel_id: PanelId,
        Panel { study, drawing }: &Panel<'_>,
        inputs: &mut PageInputs<'_>,
    ) -> Option<Message> {
        self.note_requests(ui, panel_id, study);

        let pointer = &mut self.pointers[panel_id as usize];
        let area = coordinates::from_rect(drawing.options.area);
        let response = plot::show(
            ui,
            panel_id.number(),
            area,
            self.renderers[panel_id as usize].shapes(ui, &drawing.painter.items),
        );

        let name = picture_name(
            study,
            drawing,
            panel_id,
            inputs.open.document.beside.is_some(),
        );
        let response = widgets::with_accessible_name(response, Role::Image, &name);
        widgets::offer_focus(&response);

        if panel_id != inputs.open.active
            && (response.is_pointer_button_down_on() || response.gained_focus())
        {
            inputs.commands.push(Command::Activate(panel_id));
        }

        let shown = ShownPicture {
            response: &response,
            reach: if theme::is_for_fingers(ui) { 1.6 } else { 1.0 },
            is_zooming: inputs.open.player.is_zooming(),
            free: inputs.free,
            follows_radius: inputs
                .open
                .follow
                .moves_orbit(&inputs.open.document, panel_id),
            study,
            drawing,
        };

        let wants_mark = panel_id == inputs.open.active && std::mem::take(&mut self.wants_mark);
        let clicked = pointer.mark_position(ui, &response);
        let edited = shown.edit_marks(ui, &mut inputs.open.document);
        if let Some(request) = edited.or_else(|| shown.new_mark(clicked, wants_mark)) {
            self.mark_request = Some(request);
        }

        let zoom_animation = inputs.open.document.edit_panel(panel_id, |panel| {
            // A tab may just have changed the view, and the plot areas are those of the old one.
            if panel.view != study.document.view {
                return None;
            }
            let zoom_animation = pointer.respond(ui, &shown, panel);
            shown.reset_view_button(ui, panel_id, panel);
            zoom_animation
        });
        if let Some(zoom_animation) = zoom_animation {
            inputs.open.activate(panel_id);
            inputs.open.player.start_zoom(zoom_animation);
        }

        // Stop playing while the user picks a moment.
        if pointer.is_picking()
            && study.view().handle != Handle::Start
            && study.timeline().is_some()
        {
            inputs.open.player.stop();
        }

        let overlay = self.overlay_renderers[panel_id as usize].shapes(ui, &shown.overlay(pointer));
        ui.painter().with_clip_rect(area).extend(overlay);
        shown.reading(pointer)
    }
}

/// The views of this tab.
fn siblings(ui: &mut Ui, document: &mut Document) {
    ui.spacing_mut().item_spacing.x = 4.0;
    for entry in ViewEntry::of(document).tab().1 {
        entry.button(ui, document);
    }
}

/// The part of the `whole` page view that the page and its rows of controls take.
fn without_margins(whole: Rect, study: &Study, is_pair: bool) -> Rect {
    let side_margin = if whole.width() < NARROW {
        0.0
    } else {
        MARGIN.x
    };
    let spare = if is_pair || study.is_grid() {
        0.0
    } else {
        whole.width() - whole.height() * study.document.lawn.aspect().max(1.0) as f32 - MAX_SPARE
    };
    whole.shrink2(vec2(side_margin + spare.max(0.0) / 2.0, MARGIN.y))
}

/// From the right: what only this view or this path has, and then the reading.
fn foot(ui: &mut Ui, study: &Study, reading: Option<Message>, document: &mut Document) {
    if let Some(switch) = study.view().switch {
        ui.checkbox((switch.value)(document), switch.label);
    }
    let shows_own_path = study.view().shows_orbit() && !study.is_grid();
    if study.orbit.kind() == Kind::Singular && shows_own_path && document.answers {
        let nearest = super::scales::step_start(&study.document.start, study.orbit.parts(), 1);
        let button = ui.button(msg!("picture-nearest-periodic-start"));
        if button
            .on_hover_text(msg!(
                "picture-nearest-start-tip",
                start = nearest.to_string()
            ))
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

/// What a screen reader calls a picture: its view, its panel if there are two, and what it shows.
fn picture_name(study: &Study, drawing: &Drawing, panel_id: PanelId, is_pair: bool) -> Message {
    let view = study.view().label;
    let heading = Message::paragraph([drawing.explanation.header(), description::of(study)]);
    if is_pair {
        msg!(
            "picture-name-in-panel",
            view,
            number = panel_id.number(),
            heading
        )
    } else {
        msg!("picture-name", view, heading)
    }
}
