//! The one texture of a periodic lawn, held against brute-force distance.

use kurbo::{Point, Rect};

use crate::app::render::tile::TextureTile;
use crate::document::Document;
use crate::figure::{self, DrawOptions, Study};
use crate::model::tracer;

#[test]
fn a_periodic_lawn_is_one_tile_that_is_true_everywhere() {
    let mut rng = fastrand::Rng::with_seed(16);
    for (p, q, zoom) in [
        (34, 21, ""),
        (55, 34, ""),
        (3, 40, ""),
        (233, 144, "0.3;0.5;0.45;0.65"),
    ] {
        let link = format!(
            "#a=0.0213&slope={p}/{q}&r=0.2/sqrt({})&zoom={zoom}",
            p * p + q * q
        );
        let study = Study::new(Document::from_link(&link).unwrap());
        let area = Rect::new(13.0, 7.0, 813.0, 807.0);
        let drawing = figure::draw(&study, DrawOptions::for_screen(area, 1.0));
        let tile = TextureTile::of(&drawing.painter.items, 1.0).unwrap();
        // The ground, the gaps and the two families of lines.
        assert_eq!(tile.items, 4);
        let image = tile.image(1.0);
        let plot = drawing.targets.plots[0];
        let palette = drawing.palette;
        let path = tracer::trace(&study.document.start, p, q, 9999);
        let mut seen = [0; 2];
        for _ in 0..3000 {
            let at: Point =
                plot.page.origin() + kurbo::Vec2::new(rng.f64(), rng.f64()) * plot.page.width();
            let uv = tile.place(at);
            let [x, y] = [(uv.x, 0), (uv.y, 1)].map(|(share, axis)| {
                ((share.rem_euclid(1.0) * image.size[axis] as f32) as usize) % image.size[axis]
            });
            let texel = image[(x, y)];
            let distance = tracer::distance(&path, plot.to_world(at)) * plot.scale().x;
            if distance > study.radius() * plot.scale().x + 2.0 {
                assert_eq!(texel.to_array(), palette.uncovered.0, "{link} at {at}");
                seen[0] += 1;
            } else if distance < 0.15 {
                assert!(
                    texel.r() < palette.covered.0[0] - 25,
                    "{link} at {at}: {texel:?}"
                );
                seen[1] += 1;
            }
        }
        assert!(seen.iter().all(|count| *count > 20), "{link}: {seen:?}");
    }
}
