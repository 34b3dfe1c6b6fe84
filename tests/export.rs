//! The one export call, and what comes back from the files that it writes.

#![cfg(test)]

use std::io::Cursor;

use billiard_mower::{Document, ErrorKind, Format, export};

const CAPTION: &str = r#"a<b & 50% x_1 \input{x} √2 r² </text> $x$ "q""#;

fn document(settings: &[(&str, &str)]) -> Document {
    let mut document = Document::default();
    document.set(&[("size", "240"), ("frames", "6")]).unwrap();
    document.set(settings).unwrap();
    document
}

fn text(settings: &[(&str, &str)], format: Format) -> String {
    String::from_utf8(export(&document(settings), format).unwrap()).unwrap()
}

fn decode(settings: &[(&str, &str)]) -> (png::Info<'static>, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(
        export(&document(settings), Format::Png).unwrap(),
    ))
    .read_info()
    .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    (reader.info().clone(), pixels)
}

#[test]
fn version_1_files_always_open() {
    let mut wanted = Document::default();
    let settings = [
        ("a", "1/6"),
        ("p", "6"),
        ("q", "8"),
        ("r", "1/(2*sqrt(89))"),
        ("segments", "9"),
        ("view", "mowing"),
        ("progress", "0.25"),
        ("zoom", "0.1 0.2 0.6 0.7"),
        ("layers", "orbit,grid,covered,bounces"),
        ("style", "print"),
        ("mirrors", "true"),
        ("size", "96"),
        ("dpi", "150"),
        ("caption", "Größe <√2> & 50% \"x_1\""),
        ("legend", "false"),
        ("axes", "false"),
        ("transparent", "true"),
        ("animate", "sweep-r"),
        ("frames", "30"),
    ];
    wanted.set(&settings).unwrap();
    for extension in ["toml", "png", "svg"] {
        assert_eq!(
            Document::open(format!(
                "{}/tests/fixtures/version-1.{extension}",
                env!("CARGO_MANIFEST_DIR")
            )),
            Ok(wanted.clone())
        );
    }
}

/// These were saved by the release 02ee6c6.
#[test]
fn files_and_links_with_two_panels_always_open() {
    let mut wanted = Document::default();
    let settings = [
        ("a", "1/6"),
        ("slope", "6/8"),
        ("r", "21/(25*sqrt(89))"),
        ("segments", "9"),
        ("zoom", "0.1 0.2 0.6 0.7"),
        ("magnifier", "on"),
        ("size", "160"),
        ("caption", r"Größe $\frac{a}{2}$ & 50\%"),
        ("math", "true"),
        ("layout", "slide"),
        ("beside", "a=1/16&slope=phi&r=0.05&segments=all&view=mowing"),
        ("beside.layers", "orbit,start"),
        ("beside.progress", "0.5"),
        ("beside.zoom", ""),
    ];
    wanted.set(&settings).unwrap();
    let fixture = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/two-panels");
    for extension in ["toml", "png", "svg"] {
        assert_eq!(
            Document::open(format!("{fixture}.{extension}")).as_ref(),
            Ok(&wanted)
        );
    }
    assert_eq!(
        Document::from_link(include_str!("fixtures/two-panels.link")),
        Ok(wanted)
    );
}

#[test]
fn exported_figures_bring_back_their_document() {
    let folder = tempfile::tempdir().unwrap();
    let original = document(&[
        ("slope", "sqrt(2)"),
        ("size", "3,5 cm"),
        ("caption", &format!("{CAPTION}\n]]> </billiard-mower>")),
    ]);
    for format in [Format::Png, Format::Svg, Format::Toml] {
        let path = folder.path().join("รูป figure");
        std::fs::write(&path, export(&original, format).unwrap()).unwrap();
        assert_eq!(Document::open(&path).as_ref(), Ok(&original));
    }
}

#[test]
fn the_same_settings_give_the_same_bytes() {
    for format in [
        Format::Png,
        Format::Svg,
        Format::Pdf,
        Format::Tex,
        Format::Gif,
    ] {
        let [first, again, other] =
            ["0.06", "3/50", "0.07"].map(|r| export(&document(&[("r", r)]), format).unwrap());
        assert!(first == again && first != other, "{format:?}");
    }
}

#[test]
fn a_caption_stays_text_in_svg_and_tex() {
    let svg = text(&[("caption", CAPTION)], Format::Svg);
    let mut reader = quick_xml::Reader::from_str(&svg);
    let mut texts = Vec::new();
    loop {
        match reader.read_event().unwrap() {
            quick_xml::events::Event::Start(tag) if tag.name().as_ref() == b"text" => {
                let raw = reader.read_text(tag.name()).unwrap();
                texts.push(
                    quick_xml::escape::unescape(&raw.decode().unwrap())
                        .unwrap()
                        .into_owned(),
                );
            }
            quick_xml::events::Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!(texts.last().unwrap(), CAPTION);
    assert!(!svg.contains("<image"));
    let tex = text(&[("caption", CAPTION)], Format::Tex);
    assert!(
        !tex.contains(r"\input")
            && tex.contains(r"a$<$b \& 50\% x{\ttfamily\char95}1 {\ttfamily\char92}input")
    );
    assert!(text(&[], Format::Tex).contains(r"\frac{21}{25\sqrt{89}}"));
}

const FIGURES: [Format; 5] = [
    Format::Png,
    Format::Svg,
    Format::Pdf,
    Format::Tex,
    Format::Gif,
];

#[test]
fn only_a_character_that_no_font_has_is_refused() {
    for format in FIGURES {
        let outcome = |caption| export(&document(&[("caption", caption)]), format);
        assert!(
            outcome("สนามหญ้า x ∈ ℝ ⊂ ℂ, Ж, Tiếng Việt, e\u{301}").is_ok(),
            "{format:?}"
        );
        // Unicode will never give this code a character.
        let error = outcome("lawn \u{fdd0}").unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unprintable);
        let message = error.to_string();
        assert!(
            message.contains("U+FDD0") && message.contains("install") && !message.contains("PDF"),
            "{message}"
        );
    }
}

#[test]
fn thai_is_broken_between_its_words() {
    let svg = text(&[("caption", &"เครื่องตัดหญ้า".repeat(12))], Format::Svg);
    let lines: Vec<&str> = svg
        .lines()
        .filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next())
        .filter(|line| line.contains("หญ้า"))
        .collect();
    assert!(lines.len() > 1 && lines.concat() == "เครื่องตัดหญ้า".repeat(12));
    assert!(
        lines.iter().all(|line| ["เครื่อง", "ตัด", "หญ้า"]
            .iter()
            .any(|word| line.ends_with(word))),
        "{lines:?}"
    );
}

#[test]
fn tex_builds_the_accents_that_it_can_and_draws_the_rest() {
    let tex = |caption| text(&[("caption", caption), ("legend", "false")], Format::Tex);
    assert!(tex("Poincare\u{301} Vie\u{323}\u{302}t").contains(r"{Poincaré Vi\d{\^{e}}t}"));
    let drawn = tex("Tiếng Việt");
    assert!(drawn.is_ascii() && drawn.matches("controls").count() > 30);
}

#[test]
fn formulas_in_a_caption_are_set_only_on_request_and_never_reach_tex() {
    let caption = r"Costs \$5: $\def\x{\frac12}\x + \sqrt{\alpha}$";
    let pixels = |math| decode(&[("caption", caption), ("math", math)]).1;
    assert_ne!(pixels("true"), pixels("false"));
    assert!(text(&[("caption", caption)], Format::Tex).contains(r"{\ttfamily\char92}def"));
    let tex = text(&[("caption", caption), ("math", "true")], Format::Tex);
    assert!(tex.contains("Costs") && !tex.contains(r"\def\x") && !tex.contains("alpha"));
}

#[test]
fn a_mistake_in_a_formula_is_named_with_its_place() {
    let deep = format!("${}x{}$", "{".repeat(400), "}".repeat(400));
    for (caption, wanted) in [
        ("5$ each", "line 1, at character 2: this $ is never closed"),
        (
            "ok\nส $x + \\input{x}$",
            "line 2, at character 8: Undefined control sequence: \\input",
        ),
        ("$\\def\\x{\\x\\x}\\x$", "line 1"),
        ("$\\rule{1em}{9999em}$", "too large"),
        (
            r"$\begin{array}{c:c}\rule{0em}{99999999em}&b\end{array}$",
            "too large",
        ),
        (
            r"$\begin{array}{c}\rule{99999999em}{0em}\\\hdashline b\end{array}$",
            "too large",
        ),
        (&deep, "line 1"),
        (r"$1% 2% \oops$", "at character 8: Undefined"),
        (
            "a\n\\[ x",
            r"line 2, at character 1: this \[ is never closed",
        ),
    ] {
        let error = export(
            &document(&[("caption", caption), ("math", "true")]),
            Format::Svg,
        )
        .unwrap_err();
        assert!(error.to_string().contains(wanted), "{error}");
        assert!(export(&document(&[("caption", caption)]), Format::Svg).is_ok());
    }
}

#[test]
fn a_slide_is_16_by_9_for_every_view_for_two_panels_and_in_a_gif() {
    let slide = [("layout", "slide"), ("size", "320")];
    for view in billiard_mower::internal::view_names() {
        for beside in ["", "a=1/2"] {
            let (info, _) = decode(&[slide[0], slide[1], ("view", view), ("beside", beside)]);
            assert_eq!((info.width, info.height), (320, 180), "{view} {beside}");
        }
    }
    let bytes = export(&document(&slide), Format::Gif).unwrap();
    assert_eq!(gif::Decoder::new(Cursor::new(bytes)).unwrap().height(), 180);
}

#[test]
fn an_automatic_caption_has_only_the_parameters_that_matter() {
    let construction = text(&[("view", "construction")], Format::Svg);
    assert!(construction.contains("built by reflecting") && construction.contains("slope 8/5."));
    assert!(!construction.contains("lade radius"));
    let shortest = text(&[("view", "length")], Format::Svg);
    assert!(shortest.contains("r = 0.06") && !shortest.contains("a = 0.02"));
}

#[test]
fn a_png_keeps_its_document_in_a_plain_chunk_and_a_pdf_is_old_enough_for_pdflatex() {
    let (info, _) = decode(&[("caption", "√ ก")]);
    assert!(info.utf8_text.is_empty() && info.uncompressed_latin1_text[0].text.is_ascii());
    assert!(
        export(&document(&[]), Format::Pdf)
            .unwrap()
            .starts_with(b"%PDF-1.5")
    );
}

#[test]
fn a_size_in_centimetres_is_written_into_the_png() {
    let (info, _) = decode(&[("size", "5.08 cm"), ("dpi", "150")]);
    assert_eq!((info.width, info.pixel_dims.unwrap().xppu), (300, 5906));
}

#[test]
fn a_bare_zoom_fills_the_image_and_a_background_can_be_clear() {
    let (info, pixels) = decode(&[
        ("bare", "true"),
        ("zoom", "0 0.1 0.5 0.35"),
        ("layers", "covered"),
        ("r", "1"),
    ]);
    assert_eq!((info.width, info.height), (240, 120));
    assert!(
        pixels
            .chunks(3)
            .all(|pixel| *pixel == pixels[..3] && pixel != [255; 3])
    );
    let (_, pixels) = decode(&[("transparent", "true")]);
    assert_eq!((pixels[3], pixels[(100 * 240 + 120) * 4 + 3]), (0, 255));
}

#[test]
fn mown_and_missed_differ_in_lightness_in_every_style() {
    for style in ["light", "dark", "print"] {
        let grey = |r| {
            let (_, pixels) = decode(&[
                ("style", style),
                ("bare", "true"),
                ("layers", "covered,uncovered"),
                ("slope", "1/0"),
                ("r", r),
            ]);
            0.3 * f64::from(pixels[600])
                + 0.59 * f64::from(pixels[601])
                + 0.11 * f64::from(pixels[602])
        };
        assert!((grey("0.01") - grey("1")).abs() > 100.0, "{style}");
    }
}

#[test]
fn every_animation_loops_and_moves() {
    for animation in ["mowing", "construction", "unfolding", "sweep-a", "sweep-r"] {
        let bytes = export(&document(&[("animate", animation)]), Format::Gif).unwrap();
        let mut decoder = gif::Decoder::new(Cursor::new(bytes)).unwrap();
        let mut changed = Vec::new();
        while let Some(frame) = decoder.read_next_frame().unwrap() {
            changed.push(
                frame
                    .buffer
                    .iter()
                    .filter(|index| Some(**index) != frame.transparent)
                    .count(),
            );
        }
        assert_eq!(
            (decoder.repeat(), decoder.width(), changed.len()),
            (gif::Repeat::Infinite, 240, 6)
        );
        assert!(
            changed.iter().all(|pixels| *pixels > 50),
            "{animation}: {changed:?}"
        );
    }
}

/// The pixels of the caption under a figure, row by row.
fn caption_rows(caption: &str) -> Vec<Vec<[u8; 3]>> {
    let settings = |caption| {
        [
            ("caption", caption),
            ("math", "true"),
            ("legend", "false"),
            ("size", "1000"),
        ]
    };
    let above = decode(&settings("")).0.height as usize;
    let pixels = decode(&settings(caption)).1;
    pixels
        .as_chunks::<3>()
        .0
        .chunks(1000)
        .skip(above)
        .map(<[_]>::to_vec)
        .collect()
}

#[test]
fn boxes_dashes_and_clear_ink_are_drawn_as_latex_draws_them() {
    let count = |caption, color: [u8; 3]| {
        caption_rows(caption)
            .concat()
            .iter()
            .filter(|pixel| **pixel == color)
            .count()
    };
    let red = [255, 0, 0];
    let yellow = [255, 255, 0];
    let letters = count(r"$\textcolor{#ff0000}{\textbf{MMM}}$", red);
    for boxed in [
        r"$\colorbox{#ffff00}{\textcolor{#ff0000}{\textbf{MMM}}}$",
        r"$\fcolorbox{blue}{#ffff00}{\textcolor{#ff0000}{\textbf{MMM}}}$",
    ] {
        assert!(letters > 30 && count(boxed, red) > letters / 2 && count(boxed, yellow) > 300);
        let tex = text(&[("caption", boxed), ("math", "true")], Format::Tex);
        assert!(
            tex.contains("{mowerTone1}{HTML}{FFFF00}") && tex.find("FFFF00") < tex.find("FF0000")
        );
    }
    let longest_stroke = |line: &str| {
        let rows = caption_rows(&format!(
            r"$\begin{{array}}{{c}}\hspace{{9em}}\\{line} x\end{{array}}$"
        ));
        rows.iter()
            .flat_map(|row| row.split(|pixel| *pixel == [255; 3]).map(<[_]>::len))
            .max()
            .unwrap()
    };
    assert!(longest_stroke(r"\hline") > 150 && longest_stroke(r"\hdashline") < 20);
    assert_eq!(
        caption_rows(r"$a\textcolor{transparent}{\frac12}b$"),
        caption_rows(r"$a\phantom{\frac12}b$")
    );
}

#[test]
fn an_emoji_is_drawn_as_one_picture_or_refused_by_name() {
    for (emoji, code) in [
        ("1\u{fe0f}\u{20e3}", "U+20E3"),
        ("👍🏽", "U+1F"),
        ("🇹🇭", "U+1F1"),
        ("👩\u{200d}🔬", "U+1F"),
    ] {
        // Which of the two happens depends on the system's fonts.
        match export(&document(&[("caption", &format!("{emoji}x"))]), Format::Tex) {
            Err(error) => assert!(
                error.kind() == ErrorKind::Unprintable && error.to_string().contains(code),
                "{error}"
            ),
            Ok(tex) => {
                let fills = |tex: &str| tex.matches(r"\fill[mowerInk]").count();
                assert_eq!(
                    fills(&String::from_utf8(tex).unwrap()),
                    fills(&text(&[("caption", "")], Format::Tex)) + 2,
                    "{emoji}"
                );
            }
        }
    }
}

#[test]
fn latex_is_read_as_teachers_type_it() {
    for (typed, meant) in [
        (
            r"$A = 12.5% \text{ of the lawn}$",
            r"$A = 12.5\% \text{ of the lawn}$",
        ),
        (r"So \(x^2\) is", "So $x^2$ is"),
        (r"So $$\frac12$$ is", "So\n$\\displaystyle\\frac12$\nis"),
        (
            "So\n\\[\n\\frac12\n\\]\nis",
            "So\n$\\displaystyle\\frac12$\nis",
        ),
        (r"95\% \& \#1\\ next", "95% & #1\nnext"),
        ("$a$$b$", r"$a$\(b\)"),
    ] {
        assert!(caption_rows(typed) == caption_rows(meant), "{typed}");
    }
    assert!(caption_rows("$1% + x$") != caption_rows("$1$"));
}

#[test]
fn a_vector_page_has_no_limit_in_pixels() {
    let mut poster = Document::default();
    poster
        .set(&[("size", "140cm"), ("layout", "slide")])
        .unwrap();
    let pdf = export(&poster, Format::Pdf).unwrap();
    // 140 cm is 3968.5 points.
    assert!(String::from_utf8_lossy(&pdf).contains("0 0 3968.5"));
    assert!(export(&poster, Format::Svg).is_ok() && export(&poster, Format::Png).is_err());
}

#[test]
fn a_label_stays_text_in_every_format() {
    let mut document = Document::default();
    let mark = r"0.5 0.6: </text><b> & \input{x} 5%";
    document.set(&[("mark", mark), ("size", "12cm")]).unwrap();
    let text = |format| String::from_utf8(export(&document, format).unwrap()).unwrap();

    let svg = text(Format::Svg);
    assert!(!svg.contains("<b>") && svg.contains("&lt;b&gt;"));
    assert_eq!(Document::from_bytes(svg.as_bytes()).as_ref(), Ok(&document));
    let tex = text(Format::Tex);
    assert!(!tex.contains(r"\input") && tex.contains("input") && tex.contains(r"5\%"));

    document.set(&[("mark", r"0.5 0.6: $\nope$")]).unwrap();
    let error = export(&document, Format::Png).unwrap_err().to_string();
    assert!(
        error.contains("0.5 0.6") && error.contains("Undefined control sequence"),
        "{error}"
    );
}
