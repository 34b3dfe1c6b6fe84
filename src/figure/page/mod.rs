//! A page: one picture, two, or a grid of cases, with their text.
//!
//! A page has a [kind](PageKind). From the kind, a [`Layout`] shares out the room and [`content`] lists the
//! text as [blocks](block::Block). A [`TextBox`] then places each list in its room.
//!
//! The methods of [`Page`] that list its blocks are in `content.rs`, `formulas.rs` and `step_content.rs`.

pub mod block;
mod cases;
mod content;
mod formulas;
pub mod kind;
pub mod layout;
mod legend;
pub mod lines;
pub mod parameters;
pub mod print;
mod step_content;
pub mod step_text;
pub mod text_box;

use kurbo::{Rect, Vec2};

use super::wording::description;
use super::{DrawOptions, Drawing, Item, Palette, PlotArea, Shape, Study, Tag, views};
use crate::document::PanelId;
use cases::CaseGrid;
use kind::PageKind;
use layout::{Layout, TextPosition};
use text_box::{TextBox, small_scale};

/// The share of a page's height that notes under the pictures may take before they shrink.
const MAX_NOTES: f64 = 0.12;

/// One picture of a page, with the study that it was drawn from.
pub struct Panel<'a> {
    pub study: &'a Study,
    pub drawing: Drawing,
}

/// Pictures that have been drawn in their places. The text is placed when it is asked for.
pub struct Page<'a> {
    pub layout: Layout,
    pub panels: Vec<Panel<'a>>,
    /// The panel that the sliders act on, if there are sliders.
    pub active: Option<PanelId>,
}

impl<'a> Page<'a> {
    /// Draws the pictures. `held` has the main plot area of each one that a drag holds fixed.
    pub fn new(studies: &[&'a Study], layout: Layout, held: [Option<PlotArea>; 2]) -> Self {
        let page = Self::draw(studies, layout, held);
        // Headers that may not shrink any further push the pictures of a figure down.
        if matches!(page.layout.kind, PageKind::Figure) && page.header_overflow() > 0.5 {
            let layout = page
                .layout
                .with_taller_headers(studies, page.header_overflow());
            return Self::draw(studies, layout, held);
        }

        // Notes are known only once the pictures are drawn. If they need room, the pictures are drawn again, smaller.
        let TextPosition::Above { legend, .. } = page.layout.text_position else {
            return page;
        };
        let notes = page.notes_under_pictures();
        if notes.is_empty() {
            return page;
        }

        let trial = page
            .text_box(legend, small_scale(page.layout.scale))
            .with(&notes);
        let mut layout = page.layout;
        let height = (trial.bottom - legend.y0 + 1.0).min(MAX_NOTES * layout.options.area.height());
        layout.make_room_for_notes(height);
        Self::draw(studies, layout, held)
    }

    fn draw(studies: &[&'a Study], layout: Layout, held: [Option<PlotArea>; 2]) -> Self {
        // Two charts of one kind have the same axes.
        let shared_range = match studies {
            [one, other]
                if one.shown() == other.shown()
                    && one.document.lawn.unit() == other.document.lawn.unit() =>
            {
                one.view().range.map(|range| range(one).union(range(other)))
            }
            _ => None,
        };

        let mut panels = Vec::new();
        for ((study, place), held) in studies.iter().zip(&layout.places).zip(held) {
            let options = DrawOptions {
                area: place.picture,
                held,
                shared_range,
                spare_room: layout.spare_room(),
                ..layout.options
            };
            let drawing = match layout.kind {
                _ if !study.is_grid() => views::draw(study, options),
                PageKind::Figure => cases::draw(study, &CaseGrid::across(study, options), options),
                _ => cases::draw(study, &CaseGrid::within(study, options), options),
            };
            panels.push(Panel { study, drawing });
        }

        Self {
            layout,
            panels,
            active: None,
        }
    }

    fn palette(&self) -> Palette {
        self.panels[0].drawing.palette
    }

    fn is_pair(&self) -> bool {
        self.panels.len() > 1
    }

    fn text_box(&self, room: Rect, scale: f64) -> TextBox {
        TextBox::new(self.palette(), room, scale).with_min_text(self.layout.options.min_text)
    }

    /// The header over each picture, if it has one. Two headers have the same size of type.
    pub fn headers(&self) -> [Option<TextBox>; 2] {
        let scale = self.layout.header_scale(self.panels.len());
        let mut headers = PanelId::BOTH.map(|panel_id| self.header(panel_id, scale));

        // If one has shrunk to fit, so does the other.
        let scales = headers.iter().flatten().map(TextBox::scale);
        let min = scales.fold(f64::INFINITY, f64::min);
        for (panel_id, own) in PanelId::BOTH.into_iter().zip(&mut headers) {
            if own.as_ref().is_some_and(|own| own.scale() > min) {
                *own = self.header(panel_id, min);
            }
        }

        // On a slide, room that neither of two headers needs goes above them.
        let rooms = self.layout.places.iter().filter_map(|place| place.header);
        let spare = rooms
            .zip(headers.iter().flatten())
            .map(|(room, own)| room.y1 - own.bottom);
        let spare = spare.fold(f64::INFINITY, f64::min);
        if self.is_pair() && self.layout.kind.is_projected() && spare.is_finite() && spare > 1.0 {
            headers = PanelId::BOTH.map(|panel_id| {
                let room = self.layout.places[panel_id as usize].header? + Vec2::new(0.0, spare);
                Some(self.text_box(room, min).with(&self.header_blocks(panel_id)))
            });
        }
        headers
    }

    /// One panel's header, at this `scale` or as much smaller as it needs to be.
    fn header(&self, panel_id: PanelId, scale: f64) -> Option<TextBox> {
        let room = self.layout.places.get(panel_id as usize)?.header?;
        Some(
            self.text_box(room, scale)
                .shrunk_to_fit(&self.header_blocks(panel_id)),
        )
    }

    /// How far the longer header runs past its room.
    fn header_overflow(&self) -> f64 {
        let overflows = self.layout.places.iter().zip(self.headers());
        overflows
            .filter_map(|(place, header)| Some(header?.bottom - place.header?.y1))
            .fold(0.0, f64::max)
    }

    /// The room for the main text, less what insets have taken of it.
    pub fn room_for_body(&self) -> Rect {
        let mut room = self.layout.body;
        for (inset, _) in self.panels[0].drawing.insets_outside() {
            if self.layout.text_position == TextPosition::Beside {
                room.y1 = room.y1.min(inset.y0 - content::GAP);
            } else {
                room.x1 = room.x1.min(inset.x0 - content::GAP);
            }
        }
        room
    }

    /// The main text, from the top of `room` at this `scale`. On a slide it shrinks to fit, and elsewhere it may run over.
    pub fn body(&self, room: Rect, scale: f64) -> TextBox {
        let text_box = self.text_box(room, scale);
        let blocks = self.body_blocks();
        match self.layout.kind {
            PageKind::Window | PageKind::Phone | PageKind::Figure => text_box.with(&blocks),
            _ if self.layout.scrolls() => text_box.with(&blocks),
            PageKind::Slide | PageKind::Step(_) | PageKind::Worksheet => {
                text_box.shrunk_to_fit(&blocks)
            }
        }
    }

    /// All the text that a phone's page leaves out.
    pub fn details(&self, room: Rect) -> TextBox {
        self.text_box(room, 1.0).with(&self.details_blocks())
    }

    /// The legend and the notes, where the main text stands above the pictures and these under them.
    pub fn under_pictures(&self) -> Vec<TextBox> {
        let TextPosition::Above { legend, notes } = self.layout.text_position else {
            return Vec::new();
        };
        let parts = [
            (legend, self.legend_under_pictures()),
            (notes, self.notes_under_pictures()),
        ];
        let scale = small_scale(self.layout.scale);
        let with_room = parts.into_iter().filter(|(room, _)| room.height() > 0.0);
        with_room
            .map(|(room, blocks)| self.text_box(room, scale).shrunk_to_fit(&blocks))
            .collect()
    }

    /// Everything on the page except its main text, in reading order.
    pub fn items_without_body(&self) -> Vec<Item> {
        let mut items = Vec::new();
        for (panel, header) in self.panels.iter().zip(self.headers()) {
            items.extend(header.iter().flat_map(|header| header.items().to_vec()));
            items.push(Item::Shape(Shape::Tag(Tag::Picture(
                description::of(panel.study).into(),
            ))));
            items.extend_from_slice(&panel.drawing.painter.items);
        }
        items.extend(
            self.under_pictures()
                .iter()
                .flat_map(|text_box| text_box.items().to_vec()),
        );
        items
    }
}
