//! The obvious way to draw the orbit: one `egui_plot` polygon for each cell.

use egui::{Context, Vec2};
use egui_plot::{Plot, Polygon};

use crate::drag;
use crate::measure::Times;

/// The median time of a frame at 1000 × 1000, unless there are too many cells to finish.
pub fn median(p: u64, q: u64) -> Option<f64> {
    let cells = Some(p * q).filter(|cells| *cells < 1_000_000)?;
    let ctx = Context::default();
    // For the fonts that the app installs.
    drop(billiard_mower::internal::App::new(&ctx, None, None));
    let times = Times::of((2_000_000 / cells).clamp(3, 200) as usize, |index| {
        let t = 0.1 + 0.004 * index as f64;
        drag::frame(&ctx, Vec2::splat(1000.0), Vec::new(), |ui| {
            Plot::new("baseline").data_aspect(1.0).show(ui, |plot| {
                for (i, j) in (0..p).flat_map(|i| (0..q).map(move |j| (i, j))) {
                    let place = |index: u64, parts: u64, local: f64| {
                        (index as f64
                            + if index.is_multiple_of(2) {
                                local
                            } else {
                                1.0 - local
                            })
                            / parts as f64
                    };
                    let corners = [(t, 0.0), (1.0, 1.0 - t), (1.0 - t, 1.0), (0.0, t)]
                        .map(|(x, y)| [place(i, p, x), place(j, q, y)]);
                    plot.polygon(Polygon::new("", corners.to_vec()));
                }
            });
        });
    });
    Some(times.median())
}
