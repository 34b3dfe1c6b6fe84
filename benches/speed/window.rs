//! Real frames in a real window, so that the graphics driver's work is counted; and memory.

use std::time::{Duration, Instant};

use billiard_mower::Document;
use billiard_mower::internal::App;
use egui::{Context, RawInput, Ui, ViewportBuilder, ViewportCommand};

use crate::drag::{self, START, document};
use crate::measure::{Outcome, SLOPES, Times, header};
use crate::targets::Targets;

const FRAMES: usize = 400;
const LONG_DRAG: usize = 10_000;
/// The frames of one drag, and those before it that are not timed.
const DRAG: usize = 40;
const WARM_UP: usize = 4;
const ROUND: usize = WARM_UP + DRAG;
/// One frame of a 60 Hz screen, in ms.
const FRAME_LIMIT: f64 = 16.7;
const IDLE: &str = "Frames drawn in five idle seconds";

/// Resident memory in MB, where the system says.
fn resident() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status.lines().find_map(|line| {
        line.strip_prefix("VmRSS:")?
            .split_whitespace()
            .next()?
            .parse::<f64>()
            .ok()
    });
    kilobytes.unwrap_or(f64::NAN) / 1024.0
}

struct Driver<'a> {
    app: App,
    targets: &'a mut Targets,
    /// The resident memory after the first stage, and after the latest.
    memory: Option<(f64, f64)>,
    /// What is still to be dragged, last first: a name, the document and the number of frames.
    stages: Vec<(String, Document, usize)>,
    frame: usize,
    last: Instant,
    times: Times,
    renderer: eframe::Renderer,
    /// When the dragging ended, and the frames drawn from one second after that.
    idle: Option<(Instant, u32)>,
}

impl eframe::App for Driver<'_> {
    fn raw_input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        if let Some(step) = (self.frame % ROUND).checked_sub(WARM_UP) {
            input.events = drag::events(ctx, START, self.frame / ROUND * DRAG + step, DRAG);
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        self.app.clear_color(visuals)
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let Some((name, document, count)) = self.stages.last() else {
            self.app.frame(ui);
            return self.rest(ui.ctx());
        };
        self.app.frame(ui);
        let elapsed = std::mem::replace(&mut self.last, Instant::now()).elapsed();
        if self.frame == 0 {
            self.app.load(document.clone());
        } else if self.frame % ROUND >= WARM_UP {
            self.times.0.push(elapsed.as_secs_f64() * 1000.0);
        }
        self.frame += 1;
        if self.frame == count / DRAG * ROUND {
            let now = resident();
            let times = std::mem::take(&mut self.times);
            println!("| {name} | {times} | {now:.1} |");
            if self.renderer == eframe::Renderer::Glow {
                self.targets.limits.at_most(
                    "A frame with glow, median, ms",
                    FRAME_LIMIT,
                    times.median(),
                );
            }
            let (first, latest) = self.memory.unwrap_or((now, now));
            self.targets.limits.at_most(
                "Memory at any slope, over that at 8/5, MB",
                20.0,
                now - first,
            );
            if *count == LONG_DRAG {
                self.targets.limits.at_most(
                    "Memory gained over 10,000 frames, MB",
                    2.0,
                    now - latest,
                );
            }
            self.memory = Some((first, now));
            self.stages.pop();
            self.frame = 0;
        }
        ui.ctx().request_repaint();
    }
}

impl Driver<'_> {
    fn rest(&mut self, ctx: &Context) {
        let (since, repaints) = self.idle.get_or_insert_with(|| {
            let ctx = ctx.clone();
            std::thread::spawn(move || {
                std::thread::sleep(Duration::from_millis(6100));
                ctx.request_repaint();
            });
            (Instant::now(), 0)
        });
        match since.elapsed().as_secs() {
            0 => {}
            1..6 => *repaints += 1,
            _ if ctx.input(|input| input.viewport().close_requested()) => {}
            _ => {
                self.targets.limits.at_most(IDLE, 0.0, f64::from(*repaints));
                ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        }
    }
}

pub fn run(targets: &mut Targets) -> Outcome {
    if cfg!(target_os = "linux")
        && ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .all(|name| std::env::var_os(name).is_none())
    {
        println!(
            "Real frames need a display; try xvfb-run -s '-screen 0 1440x900x24' cargo bench."
        );
        targets.limits.at_most(IDLE, 0.0, f64::NAN);
        return Ok(());
    }
    for renderer in [eframe::Renderer::Glow, eframe::Renderer::Wgpu] {
        header(
            &format!("A real window at 1440 × 900 with {renderer}"),
            &[
                "Slope",
                "Frame to frame, median / 99th percentile, ms",
                "Resident MB",
            ],
        );
        let mut stages = Vec::new();
        for (p, q) in SLOPES {
            stages.push((
                format!("{p}/{q}"),
                document((p, q), &[("magnifier", "on")])?,
                FRAMES,
            ));
        }
        if renderer == eframe::Renderer::Glow {
            stages.push((
                "233/144, 10,000 more frames".into(),
                document((233, 144), &[("magnifier", "on")])?,
                LONG_DRAG,
            ));
        }
        stages.reverse();
        let options = eframe::NativeOptions {
            viewport: ViewportBuilder::default().with_inner_size([1440.0, 900.0]),
            renderer,
            dithering: false,
            ..Default::default()
        };
        let targets = &mut *targets;
        let create = move |context: &eframe::CreationContext<'_>| {
            let app = App::new(&context.egui_ctx, None, None);
            Ok(Box::new(Driver {
                app,
                targets,
                memory: None,
                stages,
                frame: 0,
                last: Instant::now(),
                times: Times::default(),
                renderer,
                idle: None,
            }) as Box<dyn eframe::App + '_>)
        };
        eframe::run_native("speed", options, Box::new(create))?;
    }
    Ok(())
}
