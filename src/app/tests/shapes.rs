//! Every view in windows of every shape: nothing overlaps, and nothing leaves the window.

use egui::epaint::{ClippedShape, Vertex};
use egui::{Key, Modifiers, Rect, Role, Shape, TextureId, Vec2, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::document::View;
use crate::document::bundled::{EXERCISES, TOUR};
use crate::document::lesson::Passage;
use crate::message::msg;

const GLYPH: &str = "a glyph of a label";
const PHONE: Vec2 = vec2(390.0, 844.0);
const SIZES: [Vec2; 8] = [
    PHONE,
    vec2(375.0, 667.0),
    vec2(667.0, 375.0),
    vec2(640.0, 420.0),
    vec2(683.0, 740.0),
    vec2(800.0, 600.0),
    vec2(1366.0, 700.0),
    vec2(1920.0, 1080.0),
];

/// Something on screen: what it is, where it is, and the part of it that scrolling leaves in sight.
type Thing = (String, Rect, Rect);

impl Window {
    /// The ink of the text of each widget, and of each glyph of a label.
    fn texts(&self) -> Vec<Thing> {
        let mut things = Vec::new();
        let screen = self.0.ctx.content_rect();
        for ClippedShape {
            shape, clip_rect, ..
        } in &self.0.output().shapes
        {
            let mut add = |name: &str, rect: Rect| {
                things.push((name.into(), rect, rect.intersect(*clip_rect)));
            };
            match shape {
                // A dialog dims everything that was drawn before it.
                Shape::Rect(cover)
                    if cover.rect.contains_rect(screen) && !cover.fill.is_opaque() =>
                {
                    things.clear();
                }
                Shape::Text(text) if !text.galley.text().trim().is_empty() => {
                    add(text.galley.text(), shape.visual_bounding_rect());
                }
                Shape::Mesh(mesh) if mesh.texture_id != TextureId::default() => {
                    // Only a sprite is an upright copy of a part of its texture, and markers are square.
                    let is_glyph = |quad: &&[Vertex]| {
                        let size = quad[3].pos - quad[0].pos;
                        let part = quad[3].uv - quad[0].uv;
                        part.min_elem() > 0.0
                            && (size.x / part.x - size.y / part.y).abs() < 1.0
                            && (quad[1].pos - quad[0].pos) == vec2(size.x, 0.0)
                            && (quad[2].pos - quad[0].pos) == vec2(0.0, size.y)
                            && size.y - size.x > 1.5
                    };
                    for quad in mesh.vertices.windows(4).filter(is_glyph) {
                        add(GLYPH, Rect::from_min_max(quad[0].pos, quad[3].pos));
                    }
                }
                _ => {}
            }
        }
        things
    }

    /// The glyphs of which only the top or the bottom is in view.
    pub fn half_glyphs(&self) -> Vec<Rect> {
        let is_half = |(name, whole, seen): &Thing| {
            name == GLYPH && seen.height() > 1.0 && seen.height() < whole.height() - 3.0
        };
        self.texts()
            .into_iter()
            .filter(is_half)
            .map(|thing| thing.1)
            .collect()
    }

    fn controls(&self) -> Vec<Thing> {
        let tallest = self.0.ctx.global_style().spacing.interact_size.y.max(24.0) + 6.0;
        let dialog = self.0.ctx.memory(egui::Memory::top_modal_layer);
        self.0.ctx.viewport(|viewport| {
            let all = viewport
                .prev_pass
                .widgets
                .layers()
                .filter(|(layer, _)| dialog.is_none_or(|dialog| dialog == **layer))
                .flat_map(|(_, widgets)| widgets);
            // Pictures, formulas and scroll bars are taller or thinner than any control.
            let is_control = |widget: &&egui::WidgetRect| {
                widget.sense.is_focusable()
                    && widget.sense.senses_click()
                    && (20.0..tallest).contains(&widget.rect.height())
                    && widget.rect.width() > 15.0
            };
            all.filter(is_control)
                .map(|widget| ("a control".into(), widget.rect, widget.interact_rect))
                .collect()
        })
    }

    pub fn faults(&self) -> Vec<String> {
        let screen = self.0.ctx.content_rect().expand(1.0);
        let texts = self.texts();
        let controls = self.controls();
        if self.0.state().visualizer.dialog.is_some() {
            assert!(texts.len() > 2 && !controls.is_empty());
        } else {
            assert!(texts.len() > 10 && controls.len() > 2);
            assert!(texts.iter().any(|text| text.0 == GLYPH));
        }
        let meet = |one: &Rect, other: &Rect| one.intersect(*other).size().min_elem() > 2.0;
        // The strip of steps scrolls sideways, so its last button may be partly out of view.
        let add = msg!("lesson-bar-add-this-picture").to_string();
        let end_of_strip = self.0.query_by_label(&add).map(|button| button.rect());
        let scrolls = |whole: &Rect| end_of_strip.is_some_and(|end| end.contains_rect(*whole));
        let mut faults = Vec::new();
        for things in [&texts, &controls] {
            for (index, (name, whole, seen)) in things
                .iter()
                .enumerate()
                .filter(|(_, thing)| thing.2.is_positive())
            {
                let is_field = controls
                    .iter()
                    .any(|control| control.1.contains_rect(*seen) && control.1 != *whole);
                let is_cut = seen.width() < whole.width() - 2.0 && !is_field && !scrolls(whole);
                if is_cut || !screen.contains_rect(*seen) {
                    faults.push(format!("{name:?} at {whole} is cut off"));
                }
                let hit = things[..index]
                    .iter() // Glyphs that follow each other in a line may be kerned, or stand under a root sign.
                    .enumerate()
                    .find(|(at, other)| {
                        meet(seen, &other.2)
                            && !(name == GLYPH && other.0 == GLYPH && index - at < 12)
                    })
                    .map(|(_, other)| other);
                faults.extend(hit.map(|other| {
                    format!("{name:?} at {whole} meets {:?} at {}", other.0, other.1)
                }));
            }
        }
        for (name, _, seen) in &texts {
            let straddles = |control: &&Thing| {
                meet(seen, &control.2) && !control.1.expand(2.0).contains_rect(*seen)
            };
            faults.extend(
                controls
                    .iter()
                    .find(straddles)
                    .map(|control| format!("{name:?} at {seen} meets a control at {}", control.1)),
            );
        }
        faults
    }
}

fn assert_all_fits(is_presenting: bool) {
    let mut window = Window::new();
    if is_presenting {
        window.press(Modifiers::NONE, Key::F5);
    }
    let views = View::names().into_iter().map(|view| format!("view={view}"));
    let others = [
        "r=0.089",
        "view=shortest&any=true&r=1.2",
        "lawn=12x8m&r=0.5",
        "lawn=20x1",
        "lawn=1x4&beside.lawn=1x1",
        "a=1/2",
        "slope=phi",
        "length=6.02&segments=12",
        "view=map&any=true&r=1.2",
        "beside.a=1/16",
        "r=0.089&zoom=worst",
        "beside.view=construction",
    ];
    let mut faults = Vec::new();
    for settings in views.chain(others.map(String::from)) {
        window.load(&settings);
        for size in SIZES {
            window.resize(size);
            let found = window.faults();
            faults.extend(
                found
                    .into_iter()
                    .map(|fault| format!("{settings} at {size}: {fault}")),
            );
            let pictures = window.0.query_all_by_label_contains("Picture of the view");
            let area: f32 = pictures.map(|picture| picture.rect().area()).sum();
            let share = area / window.0.ctx.content_rect().area();
            if share < 0.17 {
                faults.push(format!(
                    "{settings} at {size}: the picture has {share} of the window"
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn nothing_overlaps_in_a_window_of_any_shape() {
    assert_all_fits(false);
}

#[test]
fn nothing_overlaps_on_a_slide_of_any_shape() {
    assert_all_fits(true);
}

#[test]
fn the_sliders_stay_in_view_on_a_laptop_whatever_is_open() {
    let mut window = Window::new();
    window.resize(vec2(1366.0, 680.0));
    let recent = |window: &Window| {
        ["Start a", "Blade radius r"]
            .map(|name| window.0.get_by_role_and_label(Role::Slider, name).rect())
    };
    let before = recent(&window);
    window.click("Gallery");
    window.click("A slope that never closes");
    window.0.run_steps(20);
    let stop = window.place_of("Stops after 40 segments");
    assert!(
        stop.top() > before[1].bottom() && stop.bottom() < 640.0,
        "{stop}"
    );
    assert_eq!(recent(&window), before);
}

#[test]
fn a_phone_reaches_every_view_and_section() {
    let mut window = Window::new();
    window.resize(PHONE);
    window.click("Choose a view");
    window.click("Torus");
    assert_eq!(window.document().view, View::Torus);
    window.click("More");
    assert!(
        window.shows("Stop early") && window.faults().is_empty(),
        "{:?}",
        window.faults()
    );
}

#[test]
fn a_window_too_small_for_anything_does_not_panic() {
    let mut window = Window::new();
    for presents in [false, true] {
        for settings in [
            "view=mowing",
            "view=cell&beside.view=unfolding",
            "view=shortest",
        ] {
            window.load(settings);
            for (width, height) in (60..700)
                .step_by(90)
                .flat_map(|width| (60..460).step_by(45).map(move |height| (width, height)))
            {
                window
                    .0
                    .set_size(vec2(width as f32, height as f32))
                    .run_steps(1);
            }
            assert_eq!(window.0.state().visualizer.presentation.is_some(), presents);
        }
        window.press(Modifiers::NONE, Key::F5);
    }
}

#[test]
fn two_panels_fill_a_laptop_with_all_their_words_in_sight() {
    let mut window = Window::new();
    window.load("beside.a=1/16");
    window.resize(vec2(1280.0, 680.0));
    assert!(window.frame_of("in panel 2").width() > 300.0);
    let formula = window.written("max(0.5, 0.5)").unwrap().rect();
    assert!((560.0..650.0).contains(&formula.bottom()), "{formula}");
}

#[test]
fn on_a_phone_the_lawn_takes_most_of_the_width_and_the_words_are_a_tap_away() {
    let mut window = Window::new();
    crate::app::render::theme::suit_fingers(&window.0.ctx);
    window.resize(vec2(375.0, 667.0));
    let picture = window.0.get_by_label_contains("Picture of the view").rect();
    assert!(picture.size().min_elem() > 0.85 * 375.0, "{picture}");
    assert!(window.verdict().is_some() && !window.shows("r_cov = max"));
    window.click("Details");
    assert!(
        window.shows("r_cov = max") && window.shows("Legend: Mown") && !window.shows("Picture of")
    );
    window.click("Details");
    assert!(window.shows("Picture of"));
}

#[test]
fn nothing_overlaps_in_the_tour_or_the_exercises() {
    let mut window = Window::new();
    let mut faults = Vec::new();
    for (key, lesson) in [(Key::F6, &TOUR), (Key::X, &EXERCISES)] {
        window.press(Modifiers::NONE, key);
        for step in &lesson.steps {
            for size in [
                vec2(375.0, 667.0),
                vec2(667.0, 375.0),
                vec2(1024.0, 768.0),
                vec2(1920.0, 1080.0),
            ] {
                window.resize(size);
                let with_accessible_name =
                    |fault| format!("{} at {size}: {fault}", step.text(Passage::Title));
                faults.extend(window.faults().into_iter().map(with_accessible_name));
            }
            window.press(Modifiers::NONE, Key::PageDown);
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
