//! Rendered pixels against brute-force distance and exact arithmetic.

use kurbo::Point;
use num_rational::BigRational;
use num_traits::Signed;

use super::{study, traced};
use crate::export::raster::Raster;
use crate::figure::{Palette, Study, compose};
use crate::model::geometry::LAWN;
use crate::model::number::ratio;
use crate::model::tracer;

const BARE: &str = "bare=true|layers=covered,uncovered";

/// Each pixel's centre on the lawn and its share of the missed colour, and the size of a pixel.
fn shares(study: &Study, size: u32) -> (Vec<(Point, f64)>, f64) {
    let raster = Raster::new(&compose(study, size).scene);
    let view = study.document.zoom.unwrap_or(LAWN);
    let palette = Palette::of(study.document.style);
    let pixel = view.width() / f64::from(size);
    let mown = f64::from(palette.covered.0[1]);
    let missed = f64::from(palette.uncovered.0[1]);
    let share = |(index, rgba): (u32, &[u8])| {
        let centre = Point::new(
            view.x0 + (f64::from(index % size) + 0.5) * pixel,
            view.y1 - (f64::from(index / size) + 0.5) * pixel,
        );
        (centre, (f64::from(rgba[1]) - mown) / (missed - mown))
    };
    (
        (0..).zip(raster.rgba().chunks(4)).map(share).collect(),
        pixel,
    )
}

fn assert_true_to(study: &Study, path: &[Point], size: u32) {
    let (pixels, pixel) = shares(study, size);
    let mut seen = [0, 0];
    for (centre, share) in pixels {
        let margin = (tracer::distance(path, centre) - study.radius()) / pixel;
        if margin.abs() > 1.7 {
            assert!(
                (share - f64::from(margin > 0.0)).abs() < 0.01,
                "{share} at {centre}, {margin} px out: {}",
                study.document.to_toml()
            );
            seen[usize::from(margin > 0.0)] += 1;
        }
    }
    assert!(seen[0] > 0 && seen[1] > 0, "{}", study.document.to_toml());
}

#[test]
fn each_pixel_is_mown_or_missed_as_brute_force_says() {
    for settings in [
        "",
        "a=0.15|slope=3/4|r=0.04",
        "a=1/2",
        "a=1/2|slope=2/1|r=0.3",
        "a=0.3|slope=1/0|r=0.1",
        "a=0.3|slope=0/1|r=0.1",
        "a=0.8|slope=phi|segments=7|r=0.09",
        "a=0.97|slope=1/3|segments=3|r=0.12",
        "a=0.1|slope=1/50|r=0.008",
        "a=0.001|slope=50/1|r=0.008",
        "zoom=0.1 0.15 0.3 0.25",
        "length=3.3",
        "length=0.4|r=0.2",
        "a=0.3|slope=1/0|length=0.5|r=0.1",
        "a=0.3|slope=0/1|length=1.5|r=0.1",
        "slope=phi|length=5",
    ] {
        let study = study(&format!("{BARE}|{settings}"));
        assert_true_to(&study, &traced(&study), 300);
    }
}

#[test]
fn no_missed_colour_shows_beside_a_gap_smaller_than_a_pixel() {
    for slope in ["8/5", "1/50", "50/1"] {
        let orbit = format!("bare=true|a=0.305|slope={slope}|layers=orbit,covered,uncovered");
        let covering = study(&orbit).covering_radius().unwrap();
        let study = study(&format!("{orbit}|r={}", covering * 0.999));
        let page = compose(&study, 500);
        let rgba = Raster::new(&page.scene).rgba();
        assert!(
            rgba.chunks(4)
                .all(|pixel| pixel[0] <= pixel[1].saturating_add(8)),
            "{slope}"
        );
        assert!(
            page.omitted_notes
                .iter()
                .any(|note| note.to_string().starts_with("Not covered"))
        );
        let mut marked = study.document.clone();
        marked
            .set(&[("layers", "orbit,covered,uncovered,worst")])
            .unwrap();
        let alarm = Palette::of(marked.style).uncovered.0;
        let rgba = Raster::new(&compose(&Study::new(marked), 500).scene).rgba();
        assert!(
            rgba.chunks(4).filter(|pixel| *pixel == alarm).count() > 100,
            "no markers at {slope}"
        );
    }
}

/// The distance from a point to a periodic orbit, in exact arithmetic and with no use of cells: the
/// unfolded ray and its mirror images are the lines px ± qy = ±pa + 2n.
fn distance_to_lines(study: &Study, point: Point) -> f64 {
    let (p, q) = study.orbit.slope().working_fraction();
    let exact =
        |value: f64, factor: u64| BigRational::from_float(value).unwrap() * ratio(factor, 1);
    let x = exact(point.x, p);
    let y = exact(point.y, q);
    let start = study.document.start.exact() * ratio(p, 1);
    let off_lines = |w: BigRational| {
        let turns = w / ratio(2, 1);
        crate::model::number::float(&(&turns - turns.round()).abs()) * 2.0
            / (p as f64).hypot(q as f64)
    };
    [&x - &y, &x + &y]
        .into_iter()
        .flat_map(|w| [&w - &start, &w + &start])
        .map(off_lines)
        .fold(1.0, f64::min)
}

#[test]
fn the_mean_tone_is_the_share_of_points_that_are_missed_at_any_slope() {
    let tone = |study: &Study| {
        let (pixels, _) = shares(study, 400);
        pixels.iter().map(|pixel| pixel.1).sum::<f64>() / pixels.len() as f64
    };
    let mut rng = fastrand::Rng::with_seed(44);
    for (p, q) in [
        (34_u64, 21_u64),
        (233, 144),
        (987, 610),
        (1, 1000),
        (1000, 3),
        (701_408_733, 433_494_437),
    ] {
        const POINTS: usize = 10_000;
        let study = study(&format!(
            "{BARE}|a=0.0213|slope={p}/{q}|r=0.25/sqrt({})",
            p * p + q * q
        ));
        let points = (0..POINTS).map(|_| Point::new(rng.f64(), rng.f64()));
        let missed = points
            .filter(|point| distance_to_lines(&study, *point) >= study.radius())
            .count();
        let share = missed as f64 / POINTS as f64;
        assert!(
            share > 0.05 && (tone(&study) - share).abs() < 0.016,
            "{p}/{q}: {share}"
        );
    }
    for settings in [
        "slope=phi|segments=5000|r=0.00007",
        "slope=pi|segments=300|r=0.001",
    ] {
        let study = study(&format!("{BARE}|{settings}"));
        let area = tracer::uncovered_area(&traced(&study), study.radius(), 301);
        assert!(
            area > 0.05 && (tone(&study) - area).abs() < 0.01,
            "{settings}: {area}"
        );
    }
}

#[test]
fn fine_patterns_show_no_moire() {
    // From patterns of 6 pixels down to a fraction of one, every block of the image has the same tone.
    for size in [100, 137, 194, 274, 388, 548, 560, 640, 822] {
        let (pixels, _) = shares(&study(&format!("{BARE}|slope=233/144|r=0.001")), size);
        let mut blocks = [(0.0, 0.0); 400];
        for (centre, share) in pixels {
            let block = &mut blocks[(centre.x * 20.0) as usize + 20 * (centre.y * 20.0) as usize];
            *block = (block.0 + share, block.1 + 1.0);
        }
        let tones = blocks.map(|(sum, count)| sum / count);
        let spread = tones.iter().fold(0.0_f64, |a, b| a.max(*b))
            - tones.iter().fold(1.0_f64, |a, b| a.min(*b));
        assert!(spread < 0.02, "{spread} at {size}");
    }
}

#[test]
fn the_deepest_zoom_puts_cells_where_exact_arithmetic_does() {
    let settings = "a=0.02|slope=701408733/433494437|r=3e-10|zoom=0.812345678 0.912345678 0.812345682 0.912345682";
    let study = study(&format!("{BARE}|{settings}"));
    let (pixels, pixel) = shares(&study, 200);
    let mut seen = [0, 0];
    for (centre, share) in pixels.into_iter().step_by(13) {
        let margin = (distance_to_lines(&study, centre) - 3e-10) / pixel;
        if margin.abs() > 1.0 {
            assert!(
                (share - f64::from(margin > 0.0)).abs() < 0.01,
                "{share} at {centre}"
            );
            seen[usize::from(margin > 0.0)] += 1;
        }
    }
    assert!(seen[0] > 300 && seen[1] > 300);
}

#[test]
fn the_mown_trail_and_its_share_agree_with_brute_force() {
    for (orbit, progress) in [
        ("", 0.013),
        ("", 0.37),
        ("a=1/2|r=0.1", 0.6),
        ("slope=1/0|a=0.4|r=0.2", 0.3),
        ("slope=e|segments=30|r=0.02", 0.5),
    ] {
        let study = study(&format!(
            "bare=true|view=mowing|progress={progress}|{orbit}"
        ));
        let whole = traced(&study);
        let length: f64 = whole.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
        let trail = tracer::cut(&whole, progress * length);
        let left = crate::model::Survey::new(&crate::model::Chords::new(
            study.orbit.path.up_to(progress * study.orbit.length()),
        ))
        .uncovered_area(study.radius());
        assert!(
            (left - tracer::uncovered_area(&trail, study.radius(), 3000)).abs() < 2e-5,
            "{orbit}"
        );
        let palette = Palette::of(study.document.style);
        let rgba = Raster::new(&compose(&study, 200).scene).rgba();
        for (index, pixel) in (0..).zip(rgba.chunks(4)) {
            let centre = Point::new(
                (f64::from(index % 200) + 0.5) / 200.0,
                1.0 - (f64::from(index / 200) + 0.5) / 200.0,
            );
            let margin = tracer::distance(&trail, centre) - study.radius();
            let clear_of_arrow = centre.distance(whole[0]) > 0.09;
            assert!(
                margin.abs() < 0.01
                    || !clear_of_arrow
                    || (pixel == palette.grass.0) == (margin > 0.0),
                "{orbit} at {centre}"
            );
        }
    }
}

#[test]
fn the_torus_needs_the_blades_of_the_third_correction() {
    let any_missed = |settings: &str| {
        shares(
            &study(&format!("bare=true|view=torus|slope=3/4|{settings}")),
            300,
        )
        .0
        .iter()
        .any(|pixel| (pixel.1 - 1.0).abs() < 1e-9)
    };
    for a in ["0.05", "1/6", "0.6"] {
        assert!(any_missed(&format!("a={a}|r=0.18")) && !any_missed(&format!("a={a}|r=0.201")));
    }
    assert!(any_missed("a=0.1|mirrors=true|r=0.12") && !any_missed("a=0.1|mirrors=true|r=0.141"));
}

#[test]
fn small_and_large_figures_look_alike() {
    let study = study("");
    let [small, large] = [480, 3840].map(|size| Raster::new(&compose(&study, size).scene));
    let rows = small.height.min(large.height / 8) as usize;
    let few = small.rgba();
    let many = large.rgba();
    let difference = |(x, y): (usize, usize)| {
        let block: u32 = (0..64)
            .map(|at| u32::from(many[((y * 8 + at / 8) * 3840 + x * 8 + at % 8) * 4 + 1]))
            .sum();
        (f64::from(block) / 64.0 - f64::from(few[(y * 480 + x) * 4 + 1])).abs()
    };
    let mean = (0..rows)
        .flat_map(|y| (0..480).map(move |x| (x, y)))
        .map(difference)
        .sum::<f64>()
        / (rows * 480) as f64;
    assert!(mean < 3.0, "{mean}");
}
