//! What is drawn from the atlas, painted here as a driver would paint it, and held against geometry.

use std::collections::HashMap;
use std::f64::consts::PI;

use egui::epaint::{ImageData, Mesh};
use egui::{ColorImage, Context, RawInput, Shape, TextureId, pos2};
use kurbo::{Point, Vec2};

use crate::app::render::atlas::Atlas;
use crate::app::render::coordinates::to_pos;
use crate::app::render::stamp::{Stamp, stamp};
use crate::figure::Color;

const BLACK: Color = Color([0, 0, 0, 255]);

struct Driver {
    ctx: Context,
    textures: HashMap<TextureId, ColorImage>,
    meshes: Vec<Mesh>,
}

impl Driver {
    fn new(density: f32) -> Self {
        let ctx = Context::default();
        ctx.set_zoom_factor(density);
        Atlas::install(&ctx);
        Self {
            ctx,
            textures: HashMap::new(),
            meshes: Vec::new(),
        }
    }

    fn frame(&mut self, work: impl Fn(&mut Stamp<'_>)) {
        let mut shapes = Vec::new();
        let mut output = self.ctx.run_ui(RawInput::default(), |ui| {
            stamp(ui.ctx(), &mut shapes, &work);
        });
        for (id, deltas) in &output.textures_delta.set {
            for delta in deltas {
                let ImageData::Color(image) = &delta.image;
                let Some([left, top]) = delta.pos else {
                    self.textures.insert(*id, (**image).clone());
                    continue;
                };
                let texture = self.textures.get_mut(id).unwrap();
                for (index, texel) in image.pixels.iter().enumerate() {
                    texture[(left + index % image.width(), top + index / image.width())] = *texel;
                }
            }
        }
        output.textures_delta.clear();
        let mesh = |shape| match shape {
            Shape::Mesh(mesh) => Mesh::clone(&mesh),
            other => panic!("{other:?} is not from the atlas"),
        };
        self.meshes = shapes.into_iter().map(mesh).collect();
    }

    /// The opacity of the first triangle over a point.
    fn ink(&self, at: Point) -> f64 {
        let within = |mesh: &Mesh, triangle: &[u32]| {
            let corners = [0, 1, 2].map(|index| mesh.vertices[triangle[index] as usize]);
            let weights = [1, 2, 3].map(|index| {
                let [from, to] =
                    [index, index + 1].map(|index| corners[index % 3].pos - to_pos(at));
                from.x * to.y - from.y * to.x
            });
            let weights = weights.map(|weight| weight / weights.iter().sum::<f32>());
            weights.iter().all(|weight| *weight >= 0.0).then(|| {
                let uv = (0..3).fold(pos2(0.0, 0.0), |uv, index| {
                    uv + corners[index].uv.to_vec2() * weights[index]
                });
                let texture = &self.textures[&mesh.texture_id];
                let [x, y] = [uv.x, uv.y].map(|share| (share * texture.width() as f32) as usize);
                f64::from(texture[(x, y)].a()) * f64::from(corners[0].color.a()) / 255.0 / 255.0
            })
        };
        let of = |mesh: &Mesh| {
            mesh.indices
                .chunks(3)
                .find_map(|triangle| within(mesh, triangle))
        };
        self.meshes.iter().find_map(of).unwrap_or(0.0)
    }
}

#[test]
fn a_line_holds_the_ink_of_its_width_and_lies_where_it_should() {
    let mut rng = fastrand::Rng::with_seed(16);
    for density in [1.0, 2.0] {
        let mut driver = Driver::new(density);
        for _ in 0..40 {
            let middle = Point::new(100.0 + rng.f64(), 100.0);
            let along = Vec2::from_angle(rng.f64() * PI);
            let width = 0.2 + 3.5 * rng.f64();
            driver.frame(|stamp| {
                stamp.path(
                    &[middle - along * 50.0, middle + along * 70.0],
                    width,
                    BLACK,
                );
            });
            let mut mass = 0.0;
            let mut moment = 0.0;
            for offset in (-400..=400).map(|step| f64::from(step) / 100.0) {
                let ink = driver.ink(middle + along.turn_90() * offset) / 100.0;
                mass += ink;
                moment += ink * offset;
            }
            assert!((mass / width - 1.0).abs() < 0.025, "{mass} for {width}");
            assert!((moment / mass).abs() < 0.01, "off by {}", moment / mass);
        }
    }
}

#[test]
fn sprites_stay_whole_as_the_atlas_fills_grows_and_starts_again() {
    let mut driver = Driver::new(1.0);
    let centres = [
        Point::new(300.0, 300.0),
        Point::new(900.0, 300.0),
        Point::new(1500.0, 300.0),
    ];
    for step in 0..90 {
        // The first is the same in every frame, and the others are new.
        let radii = [
            5.0,
            6.0 + f64::from(step) / 2.0,
            20.0 + f64::from(step * 37 % 200),
        ];
        driver.frame(|stamp| {
            for (centre, radius) in centres.into_iter().zip(radii) {
                stamp.ring(centre, radius / 2.0, radius, BLACK);
            }
            stamp.polygon(
                &[(0.0, 0.0), (9.0, 0.0), (0.0, 9.0)].map(Point::from),
                BLACK,
            );
        });
        assert!(driver.ink(Point::new(2.0, 2.0)) > 0.99);
        for (centre, radius) in centres.into_iter().zip(radii) {
            for way in (0..16).map(|turn| Vec2::from_angle(f64::from(turn) * PI / 8.0)) {
                let inks = [0.0, 0.75 * radius, radius + 1.5]
                    .map(|reach| driver.ink(centre + way * reach));
                assert!(
                    inks[0] < 0.01 && inks[1] > 0.9 && inks[2] < 0.01,
                    "step {step}, radius {radius}: {inks:?}"
                );
            }
        }
    }
    let sides = driver.textures.values().map(ColorImage::width);
    assert!(sides.filter(|side| *side == 2048).count() > 1);
}
