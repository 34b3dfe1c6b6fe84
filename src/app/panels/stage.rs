//! The main area: the verdict above, the picture, its legend and notes beside it, a reading below.

use egui::{Align, Layout, Rect, Role, ScrollArea, Sense, Ui, UiBuilder, pos2, vec2};

use super::menu::tab_of;
use super::picture::{Pointer, Shown};
use super::transport::transport;
use crate::app::paint::{self, Painter};
use crate::app::player::Player;
use crate::app::{plot, theme, widgets};
use crate::document::Document;
use crate::figure::{self, Canvas, Handle, Item, Sheet, Study, Text, legend, words};
use crate::model::{Kind, Verdict};

const MARGIN: f32 = 14.0;
const ROW: f32 = 32.0;

#[derive(Default)]
pub struct Stage {
    painter: Painter,
    pub pointer: Pointer,
}

/// A part of the stage whose size does not depend on what is in it, so that the picture holds still.
fn region(ui: &mut Ui, name: &str, rect: Rect, layout: Layout) -> Ui {
    let mut child = ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(layout));
    child.shrink_clip_rect(rect.expand(5.0));
    child
}

/// Cuts a strip off the top of `rest`, or off the bottom.
fn strip(rest: &mut Rect, height: f32, top: bool) -> Rect {
    let height = height.min(rest.height() / 3.0);
    let (above, below) = rest.split_top_bottom_at_y(if top {
        rest.top() + height
    } else {
        rest.bottom() - height
    });
    *rest = if top { below } else { above };
    if top { above } else { below }
}

impl Stage {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        study: &Study,
        document: &mut Document,
        player: &mut Player,
        presenting: bool,
    ) {
        let whole = ui.available_rect_before_wrap();
        if whole.width().min(whole.height()) < 6.0 * MARGIN {
            return;
        }
        let spare = (whole.width() - whole.height() - 260.0).max(0.0) / 2.0;
        let mut rest = whole.shrink2(vec2(MARGIN + spare, MARGIN - 4.0));
        let inset = |rect: Rect| rect.with_min_x(rect.left() + 12.0);
        let (row, column) = (
            Layout::left_to_right(Align::Center),
            Layout::top_down(Align::Min),
        );
        if tab_of(document.view).1.len() > 1 && !presenting {
            siblings(
                &mut region(ui, "views", inset(strip(&mut rest, ROW, true)), row),
                document,
            );
            strip(&mut rest, 4.0, true);
        }
        let header = strip(
            &mut rest,
            if whole.width() < 560.0 { 74.0 } else { 52.0 },
            true,
        );
        verdict(&mut region(ui, "verdict", inset(header), column), study);
        if let Some(timeline) = study.timeline() {
            transport(
                &mut region(ui, "transport", inset(strip(&mut rest, ROW, false)), row),
                study,
                &timeline,
                document,
                player,
            );
        }
        let footer = inset(strip(&mut rest, ROW - 4.0, false));

        let beside = if presenting {
            0.0
        } else {
            (rest.width() * 0.26)
                .clamp(150.0, 250.0)
                .min(rest.width() / 2.0)
        };
        let pixel = f64::from(ui.ctx().pixels_per_point()).recip();
        let mut canvas = Canvas {
            area: kurbo::Rect::ZERO,
            pixel,
            weight: if presenting { 1.2 } else { 1.0 },
            axes: true,
            bare: false,
            live: true,
            held: self.pointer.held_range(),
        };
        let margins = canvas.margins();
        let aspect = figure::aspect(study, true) as f32;
        let padding = vec2(margins.x_value() as f32, margins.y_value() as f32);
        let height = (rest.height() - padding.y)
            .min((rest.width() - beside - padding.x) / aspect)
            .max(8.0);
        let width = height * aspect;
        let height = if figure::stretches(study) {
            (rest.height() - padding.y).clamp(height, width.max(height))
        } else {
            height
        };
        let area = Rect::from_min_size(rest.min, vec2(width, height) + padding);
        canvas.area = paint::to_rect(area);
        let sheet = figure::draw(study, canvas);
        let response = plot::show(ui, area, self.painter.shapes(ui, &sheet.items));
        let response = widgets::named(response, Role::Image, &description(study));
        let shown = Shown {
            response: &response,
            study,
            sheet: &sheet,
        };
        // A tab may just have changed the view, and the frames are those of the old one.
        if document.view == study.document.view {
            self.pointer.respond(ui, &shown, document);
        }
        // Picking a moment takes the place of playing.
        if self.pointer.is_picking()
            && study.view().handle == Handle::Anywhere
            && study.timeline().is_some()
        {
            player.stop();
        }

        let reading = shown.reading();
        foot(
            &mut region(ui, "footer", footer, Layout::right_to_left(Align::Center)),
            reading.or(sheet.status.clone()),
            document,
        );
        if !presenting {
            let top = area.top() + margins.y0 as f32 - 4.0;
            let side = Rect::from_min_max(
                pos2(area.right(), top),
                pos2(
                    (area.right() + 260.0).min(rest.right()),
                    rest.bottom().max(top),
                ),
            );
            ScrollArea::vertical().show(&mut region(ui, "beside", side, column), |ui| {
                notes(ui, study, &sheet, document);
            });
        }
    }
}

/// The other views of this tab.
fn siblings(ui: &mut Ui, document: &mut Document) {
    for view in tab_of(document.view).1 {
        if ui
            .selectable_label(view == document.view, view.definition().label)
            .clicked()
        {
            document.set_view(view);
        }
    }
}

/// What a screen reader calls the picture.
fn description(study: &Study) -> String {
    let label = study.document.view.definition().label;
    format!("Picture of the view {label}. {}", words::verdict(study))
}

fn verdict(ui: &mut Ui, study: &Study) {
    let (headline, detail) = words::verdict_parts(study);
    let visuals = ui.visuals();
    let color = match study.verdict() {
        Some(Verdict::Missed | Verdict::Tie) => visuals.error_fg_color,
        _ => visuals.text_color(),
    };
    ui.label(
        egui::RichText::new(headline)
            .font(theme::strong(20.0))
            .color(color),
    );
    let response = widgets::named(
        widgets::body(ui, &Text::markup(detail)),
        Role::Label,
        &words::verdict(study),
    );
    ui.ctx().accesskit_node_builder(response.id, |node| {
        node.set_live(egui::accesskit::Live::Polite);
    });
}

fn foot(ui: &mut Ui, reading: Option<Text>, document: &mut Document) {
    if document.zoom.is_some() && ui.button("Reset view").clicked() {
        document.zoom = None;
    }
    if let Some(reading) = reading {
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            widgets::body(ui, &reading);
        });
    }
}

/// The legend, what the picture leaves out, and what the view is for.
fn notes(ui: &mut Ui, study: &Study, sheet: &Sheet, document: &mut Document) {
    let mut keys = Sheet::new(sheet.canvas, sheet.palette);
    let room = ui.available_rect_before_wrap();
    let height = legend::draw(&mut keys, &sheet.keys, paint::to_rect(room), false);
    let response = ui.allocate_response(vec2(room.width(), height as f32), Sense::hover());
    let names: Vec<String> = sheet.keys.iter().map(|key| key.text.to_string()).collect();
    widgets::named(
        response,
        Role::Label,
        &format!("Legend: {}", names.join("; ")),
    );
    let mut shapes = Vec::new();
    for item in &keys.items {
        if let Item::Shape(shape) = item {
            paint::add_shape(ui, shape, &mut shapes);
        }
    }
    ui.painter().extend(shapes);
    ui.spacing_mut().item_spacing.y = 10.0;
    ui.add_space(4.0);
    if let Some(switch) = study.view().switch {
        ui.checkbox((switch.value)(document), switch.label);
    }
    for note in &sheet.notes {
        widgets::remark(ui, note);
    }
    if study.orbit.kind() == Kind::Singular {
        let nearest = super::scales::step_start(&study.document.start, study.orbit.parts(), 1);
        if ui
            .button("Nearest periodic start")
            .on_hover_text(format!("One step along: a = {nearest}"))
            .clicked()
        {
            document.start = nearest;
        }
    }
    widgets::aside(
        ui,
        &Text::markup(study.document.view.definition().statement),
    );
}
