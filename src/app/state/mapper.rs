//! The map of finishing lengths, computed in the background: coarse at first, and then sharper.

use egui::Context;

use crate::app::platform::Job;
use crate::model::map::{FinishMap, MapRequest};
use crate::steps::Pace;

/// The paths of the first pass, times the segments that each may take. That is a frame or two of work.
const FIRST_PASS_WORK: f64 = if cfg!(target_family = "wasm") {
    150_000.0
} else {
    500_000.0
};
/// Each pass has this many times the paths of the one before.
const SHARPENING: usize = 9;

/// The computation of one panel's map.
#[derive(Default)]
pub struct Mapper {
    /// The latest map that is complete.
    pub map: Option<FinishMap>,
    wanted: Option<MapRequest>,
    /// The map that the passes lead to, and the pass that was started last.
    passes: Option<(MapRequest, MapRequest)>,
    job: Option<Job<FinishMap>>,
    /// A first pass is never cancelled, so that a drag shows a map however fast it moves.
    is_first_pass: bool,
}

impl Mapper {
    /// Takes in a pass that has ended, and starts the next. `wanted` is what the view has asked for, if it has been drawn.
    pub fn advance(&mut self, ctx: &Context, wanted: Option<MapRequest>) {
        if let Some(Ok(map)) = Job::finished(&mut self.job) {
            self.map = Some(map);
        }

        if let Some(wanted) = wanted {
            // The map must fit in one texture.
            let max_side = ctx.input(|input| input.max_texture_side);
            let size = wanted.size.map(|side| side.min(max_side));
            self.wanted = Some(MapRequest { size, ..wanted }.coarsened(usize::MAX));
        }
        let Some(wanted) = self.wanted else { return };

        let last_pass = self
            .passes
            .filter(|(goal, _)| *goal == wanted)
            .map(|(_, pass)| pass);
        if last_pass == Some(wanted)
            || (self.job.is_some() && (self.is_first_pass || last_pass.is_some()))
        {
            return;
        }

        let first_paths = (FIRST_PASS_WORK / wanted.scale.segments()) as usize;
        let pass =
            wanted.coarsened(last_pass.map_or(first_paths, |pass| SHARPENING * pass.paths()));
        self.is_first_pass = last_pass.is_none();
        self.passes = Some((wanted, pass));
        // Its progress is not shown, so it is not reported. That would redraw the window a hundred times.
        self.job = Some(Job::start(ctx, async move |_| {
            Ok(pass.compute(&Pace::default()).await)
        }));
    }
}
