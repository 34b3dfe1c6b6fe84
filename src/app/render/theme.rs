//! The window's fonts, spacing and colours, which follow the figure's style.

use std::sync::Arc;

use egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, FontTweak,
    Stroke, TextStyle, Theme, Visuals, vec2,
};

use crate::document::Style;
use crate::figure::text::Font;
use crate::figure::{Color, Palette};

/// The size of the window's type, in points.
pub const BODY: f32 = 14.0;
/// The size of its small type.
pub const SMALL: f32 = 12.5;

pub fn color(Color([r, g, b, a]): Color) -> Color32 {
    Color32::from_rgba_unmultiplied(r, g, b, a)
}

pub fn strong(size: f32) -> FontId {
    // egui has two built-in families; the app has no use for a monospaced one.
    FontId::new(size, FontFamily::Monospace)
}

/// A font with its contextual forms turned off, so that `->` and `1920x1080` show as they were
/// typed. egui has no switch for a font's features, so the feature's tag is changed to one that no
/// shaper asks for.
fn without_ligatures(font: &[u8]) -> Vec<u8> {
    use skrifa::raw::TableProvider;
    /// After a count of two bytes, each feature has a tag of four and an offset of two.
    const RECORD: usize = 6;
    let mut bytes = font.to_vec();
    let features = skrifa::FontRef::new(font).and_then(|font| font.gsub()?.feature_list());
    let Ok(features) = features else { return bytes };
    let list = features.offset_data().as_bytes().as_ptr().addr() - font.as_ptr().addr();
    for (index, record) in features.feature_records().iter().enumerate() {
        if record.feature_tag() == "calt" {
            let at = list + 2 + RECORD * index;
            bytes[at..at + 4].copy_from_slice(b"calX");
        }
    }
    bytes
}

/// The bundled fonts. egui has no bold, so its monospace family stands for that.
fn fonts() -> FontDefinitions {
    let mut fonts = FontDefinitions::empty();
    for (family, name, bytes) in [
        (FontFamily::Proportional, "regular", Font::REGULAR.bytes()),
        (FontFamily::Monospace, "semibold", Font::SEMIBOLD.bytes()),
    ] {
        fonts.font_data.insert(
            name.into(),
            Arc::new(FontData::from_owned(without_ligatures(bytes))),
        );
        fonts.families.insert(family, vec![name.into()]);
    }

    let [thai, signs] = Font::FALLBACKS;
    for (name, font, families) in [
        ("thai", thai, &[FontFamily::Proportional][..]),
        ("thai bold", Font::THAI_BOLD, &[FontFamily::Monospace]),
        (
            "signs",
            signs,
            &[FontFamily::Proportional, FontFamily::Monospace],
        ),
    ] {
        // Setting up their hinting is slow, and egui does it at the start, whether or not they are used.
        let unhinted = FontTweak {
            hinting: Some(false),
            ..FontTweak::default()
        };
        fonts.font_data.insert(
            name.into(),
            Arc::new(FontData::from_static(font.bytes()).tweak(unhinted)),
        );
        for family in families {
            fonts
                .families
                .entry(family.clone())
                .or_default()
                .push(name.into());
        }
    }
    fonts
}

/// Sets the fonts and the spacing, which are the same in every style.
pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    ctx.all_styles_mut(|style| {
        style.text_styles = [
            (TextStyle::Body, FontId::proportional(BODY)),
            (TextStyle::Button, FontId::proportional(BODY)),
            (TextStyle::Small, FontId::proportional(SMALL)),
            (TextStyle::Heading, strong(19.0)),
            (TextStyle::Monospace, strong(BODY)),
        ]
        .into();

        style.spacing.item_spacing = vec2(8.0, 6.0);
        style.spacing.button_padding = vec2(10.0, 4.0);
        style.spacing.interact_size.y = 26.0;
        style.spacing.icon_width = 16.0;
        style.spacing.scroll = egui::style::ScrollStyle {
            foreground_color: true,
            dormant_handle_opacity: 0.35,
            floating_width: 4.0,
            ..egui::style::ScrollStyle::thin()
        };
        style.interaction.selectable_labels = false;
    });
}

/// The height of a control under a finger, in points.
const FINGER: f32 = 40.0;

pub fn suit_fingers(ctx: &Context) {
    ctx.all_styles_mut(|style| {
        style.spacing.interact_size = vec2(FINGER, FINGER);
        style.spacing.item_spacing.y = 2.0;
        style.spacing.icon_width = 22.0;
    });
}

pub fn is_for_fingers(ctx: &Context) -> bool {
    ctx.global_style().spacing.interact_size.y >= FINGER
}

/// A bar whose track is not lost on the paper.
pub fn progress_bar(ui: &mut egui::Ui, bar: egui::ProgressBar) {
    ui.scope(|ui| {
        ui.visuals_mut().extreme_bg_color = ui.visuals().widgets.inactive.bg_fill;
        ui.add(bar.fill(ui.visuals().hyperlink_color));
    });
}

/// The height of a line of controls, with the room under it.
pub fn row_height(ui: &egui::Ui) -> f32 {
    ui.spacing().interact_size.y + ui.spacing().item_spacing.y
}

/// Gives the window the colours of a `style`. A figure for print leaves it light.
pub fn apply(ctx: &Context, style: Style) {
    let palette = Palette::of(if style == Style::Dark {
        style
    } else {
        Style::Light
    });
    let (theme, mut visuals) = if style == Style::Dark {
        (Theme::Dark, Visuals::dark())
    } else {
        (Theme::Light, Visuals::light())
    };

    let shade = |amount| color(palette.paper.mix(palette.muted, amount));
    let ink = color(palette.ink);
    let accent = color(palette.accent);

    visuals.extreme_bg_color = color(palette.paper);
    visuals.panel_fill = shade(0.055);
    visuals.window_fill = shade(0.055);
    visuals.faint_bg_color = shade(0.1);
    visuals.window_stroke = Stroke::new(1.0, shade(0.3));
    visuals.weak_text_color = Some(color(palette.muted));
    visuals.hyperlink_color = accent;
    // A blinking cursor would keep an idle window repainting.
    visuals.text_cursor.blink = false;
    visuals.error_fg_color = color(palette.alarm_text());
    visuals.selection.bg_fill = color(palette.paper.mix(palette.accent, 0.2));
    visuals.selection.stroke = Stroke::new(1.0, color(palette.accent.mix(palette.ink, 0.25)));

    let widgets = &mut visuals.widgets;
    for (widget, fill, edge) in [
        (&mut widgets.noninteractive, shade(0.055), shade(0.22)),
        (&mut widgets.inactive, shade(0.13), shade(0.32)),
        (&mut widgets.hovered, shade(0.2), shade(0.6)),
        (&mut widgets.active, shade(0.26), accent),
        (&mut widgets.open, shade(0.2), shade(0.4)),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.expansion = 0.0;
        widget.bg_stroke = Stroke::new(1.0, edge);
        widget.fg_stroke = Stroke::new(1.3, ink);
        widget.corner_radius = CornerRadius::same(4);
    }

    ctx.set_theme(theme);
    ctx.set_visuals_of(theme, visuals);
}
