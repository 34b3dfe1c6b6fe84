//! The real app's frame with no display: UI plus tessellation.

use std::hint::black_box;

use billiard_mower::Document;
use billiard_mower::internal::App;
use egui::{Context, Event, RawInput, Rect, Ui, Vec2};

use crate::drag::{self, RADIUS, START, document};
use crate::{Outcome, SLOPES, Times, baseline, heading};

const FRAMES: usize = 400;

pub fn frame(ctx: &Context, size: Vec2, events: Vec<Event>, ui: impl FnMut(&mut Ui)) {
    let screen_rect = Some(Rect::from_min_size(egui::Pos2::ZERO, size));
    let mut output =
        ctx.run_ui(RawInput { screen_rect, events, max_texture_side: Some(8192), ..RawInput::default() }, ui);
    output.textures_delta.clear();
    black_box(ctx.tessellate(output.shapes, output.pixels_per_point));
}

struct Rig(Context, App);

impl Rig {
    fn new(document: Document) -> Self {
        let ctx = Context::default();
        let mut rig = Self(ctx.clone(), App::new(&ctx, Some(document), None));
        // Lets fonts load, and the first measuring of a long path end.
        for _ in 0..8 {
            rig.step(Vec::new());
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        rig
    }

    fn step(&mut self, events: Vec<Event>) {
        frame(&self.0, Vec2::new(1440.0, 900.0), events, |ui| self.1.frame(ui));
    }

    fn drag(mut self, slider: &str) -> Times {
        Times::of(FRAMES, |index| self.step(drag::events(&self.0, slider, index, FRAMES)))
    }
}

/// A new singular start on every frame, which is worse than any real drag.
fn every_singular_start((p, q): (u64, u64)) -> Result<Times, billiard_mower::Error> {
    let start = |index: u64| document((p, q), &[("a", &format!("{}/{p}", 1 + index * 7 % (p - 1)))]);
    let documents: Vec<Document> = (0..FRAMES as u64).map(start).collect::<Result<_, _>>()?;
    let mut rig = Rig::new(documents[0].clone());
    Ok(Times::of(FRAMES, |index| {
        rig.1.load(documents[index].clone());
        rig.step(Vec::new());
    }))
}

pub fn run() -> Outcome {
    let columns = [
        "Slope",
        "Baseline",
        "Whole lawn",
        "Times faster",
        "Ten cells",
        "Width 1e-9",
        "Singular",
        "Singular, ten cells",
        "New singular start each frame",
    ];
    heading("The lawn at 1440 × 900: median / 99th percentile of a frame, in ms", &columns);
    for slope @ (p, q) in SLOPES {
        let far = 0.3 + (10.0 / p.max(q) as f64).min(0.6);
        let cells = format!("0.3 0.3 {far} {far}");
        let whole = Rig::new(document(slope, &[])?).drag(START);
        let (base, gain) = baseline::median(p, q).map_or(("too many cells".into(), "–".into()), |base| {
            (format!("{base:.2}"), format!("{:.1}", base / whole.median()))
        });
        print!("| {p}/{q} | {base} | {whole} | {gain} |");
        for zoom in [&cells, "0.3 0.3 0.300000001 0.300000001"] {
            print!(" {} |", Rig::new(document(slope, &[("zoom", zoom)])?).drag(START));
        }
        if p == 1 {
            println!(" none | none | none |");
            continue;
        }
        for zoom in ["", &cells] {
            print!(
                " {} |",
                Rig::new(document(slope, &[("a", &format!("{}/{p}", p / 2)), ("zoom", zoom)])?).drag(RADIUS)
            );
        }
        println!(" {} |", every_singular_start(slope)?);
    }
    heading(
        "Other views: the worst over all slopes, with a and then r dragged",
        &["View", "Median, ms", "99th percentile, ms", "At"],
    );
    for view in ["mowing", "construction", "unfolding", "cell", "torus", "radius", "area", "slopes", "length"]
    {
        let (mut median, mut worst) = (0.0_f64, (0.0, String::new()));
        for slope @ (p, q) in SLOPES {
            let singular = format!("{}/{}", (p / 2).max(1), p.max(2));
            for (slider, a, zoom) in [
                (START, "0.02", ""),
                (RADIUS, "0.02", ""),
                (RADIUS, &singular, ""),
                (RADIUS, "0.02", "0.5 0.5 0.500001 0.500001"),
            ] {
                let times = Rig::new(document(
                    slope,
                    &[("view", view), ("a", a), ("zoom", zoom), ("mirrors", "true")],
                )?)
                .drag(slider);
                median = median.max(times.median());
                if times.quantile(0.99) > worst.0 {
                    worst = (times.quantile(0.99), format!("{p}/{q}"));
                }
            }
        }
        println!("| {view} | {median:.2} | {:.2} | {} |", worst.0, worst.1);
    }
    Ok(())
}
