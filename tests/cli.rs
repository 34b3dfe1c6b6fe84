//! The command line's contract, on the real binary.

#![cfg(test)]

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

fn command(folder: &Path, arguments: &[impl AsRef<std::ffi::OsStr>]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_billiard-mower"));
    command
        .args(arguments)
        .current_dir(folder)
        .env("BILLIARD_MOWER_STATE", folder);
    command
        .env_remove("BILLIARD_MOWER_PAGE")
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env_remove("WAYLAND_SOCKET");
    command
}

/// Splits a line into arguments as a shell does, for single quotes and comments.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split(" #").next().unwrap().split('\'').enumerate();
    parts
        .flat_map(|(index, part)| {
            if index % 2 == 0 {
                part.split_whitespace().collect()
            } else {
                vec![part]
            }
        })
        .collect()
}

/// The exit status, standard output and standard error.
fn run_in(folder: &Path, line: &str) -> (i32, String, String) {
    let output = command(folder, &words(line)).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn run(line: &str) -> (i32, String, String) {
    run_in(tempfile::tempdir().unwrap().path(), line)
}

fn object(line: &str) -> Value {
    serde_json::from_str(&run(&format!("{line} --json")).1).unwrap()
}

#[track_caller]
fn assert_holds(found: &Value, wanted: &Value) {
    for (key, value) in wanted.as_object().unwrap() {
        assert_eq!(found.get(key), Some(value), "{key}");
    }
}

/// The release 76c5b19 wrote it.
#[test]
fn a_released_proof_for_a_rectangle_holds() {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let (status, said, _) = run_in(&fixtures, "verify proof-rectangle.txt");
    assert!(
        status == 0 && said.contains("134 points") && said.contains("2.14786"),
        "{said}"
    );
}

#[test]
fn a_rectangle_is_reported_in_its_own_unit() {
    // The path runs round a rhombus whose sides are those of a 3, 4, 5 triangle.
    let line = "--lawn '8 x 6 m' -a 1/2 --slope 1 -r 120cm";
    let found = object(&format!("check {line}"));
    assert_holds(
        &found,
        &json!({"lawn": [8.0, 6.0], "length": 20.0, "end": [4.0, 0.0], "covering_radius_exact": "2.4", "uncovered_share": 0.25, "uncovered_area": 12.0}),
    );
    assert!((found["heading"].as_f64().unwrap() - 0.75_f64.atan().to_degrees()).abs() < 1e-12);
    assert_eq!(
        run(&format!("orbit {line}")).1,
        "x,y\n4,0\n8,3\n4,6\n0,3\n4,0\n"
    );
    assert_holds(&object("check"), &json!({"lawn": [1.0, 1.0]}));
    assert_holds(&object("shortest --lawn 4x3 -r 0.25"), &json!({"m": null}));
    assert_holds(&object("shortest --lawn 2x2 -r 0.2"), &json!({"m": 26}));
    let (status, _, message) = run("check -r 15cm");
    assert!(status == 2 && message.contains("the lawn has no unit"));
}

#[test]
fn the_shortest_path_from_a_side_covers_when_it_is_typed_back() {
    for (lawn, r) in [
        ("1x1", "0.25"),
        ("1x1", "0.2"),
        ("1x1", "0.7"),
        ("1x1", "5"),
        ("3x2m", "40cm"),
        ("1x1", "1e-9"),
    ] {
        let found = &object(&format!("shortest --any --gap 0.5% --lawn {lawn} -r {r}"))["any"];
        let [length, lower] = ["length", "lower_bound"].map(|key| found[key].as_f64().unwrap());
        assert!(lower <= length && (length <= 1.005 * lower || r == "1e-9"));
        let [a, slope] = ["a", "slope"].map(|key| found[key].as_str().unwrap());
        let line = format!("check --lawn {lawn} -r {r} -a {a} --slope {slope} --length {length}");
        assert_eq!(run(&line).0, 0, "{line}");
        assert!(r == "1e-9" || object(&line)["finish"]["length"].as_f64().unwrap() <= length);
    }
    assert!(object("shortest -r 0.25").get("any").is_none());
    assert!(
        run("shortest --any -r 0.25 --gap 1")
            .2
            .contains("such as 1%")
    );
}

#[test]
fn a_search_reports_both_sides_and_its_own_limits() {
    let line = "shortest --any --lawn 3x2m -r 1.01";
    let found = object(line);
    let length = |side: &str| found[side]["length"].as_f64().unwrap();
    assert!(
        (5.091..5.1).contains(&length("any")) && (2.855..2.862).contains(&length("any_turned"))
    );
    assert_holds(
        &found["any_turned"],
        &json!({"complete": true, "tie_margin": 0.0}),
    );
    let text = run(line).1;
    let flags = text
        .lines()
        .find_map(|line| line.strip_prefix("As flags"))
        .unwrap();
    assert!(flags.contains("--lawn 2x3m"));
    assert_eq!(run(&format!("check -r 1.01 {flags}")).0, 0);

    let tied = object("shortest --any -r 0.200000001");
    assert_eq!(tied.get("any_turned"), Some(&Value::Null));
    assert!(tied["any"]["tie_margin"].as_f64().unwrap() > 1e-9);
    assert_holds(
        &object("shortest --any -r 1e-5 --gap 0.0001%")["any"],
        &json!({"complete": false}),
    );

    let tiny = object("shortest --any -r 0.0001");
    let bound = tiny["billiard_bound"].as_f64().unwrap();
    assert!(
        (bound - 9998.5855).abs() < 1e-3 && tiny["any"]["lower_bound"].as_f64().unwrap() > 9998.5
    );
    assert_holds(
        &object("shortest --any --lawn 3x2 -r 2.5")["any"],
        &json!({"length": 0.0, "lower_bound": 0.0}),
    );
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupted_search_prints_its_bounds_and_dies_of_the_signal() {
    use std::os::unix::process::ExitStatusExt;

    for (signal, number) in [("-INT", 2), ("-TERM", 15)] {
        let folder = tempfile::tempdir().unwrap();
        let mut search = command(
            folder.path(),
            &words("shortest --any --lawn 1x2.639 -r 0.43 --gap 0.0001% --effort 1000"),
        );
        let child = search.stdout(Stdio::piped()).spawn().unwrap();
        // It has threads only once it is searching, and so listening.
        let tasks = format!("/proc/{}/task", child.id());
        for _ in 0..3000 {
            if std::fs::read_dir(&tasks).is_ok_and(|tasks| tasks.count() > 1) {
                break;
            }
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        Command::new("kill")
            .args([signal, &child.id().to_string()])
            .status()
            .unwrap();
        let output = child.wait_with_output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        assert!(
            text.contains("is between") && text.contains("has not ended"),
            "{text}"
        );
        assert_eq!(output.status.signal(), Some(number));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn commands_work_where_no_thread_can_start() {
    let folder = tempfile::tempdir().unwrap();
    for line in [
        "shortest --any -r 0.25",
        "export --view shortest --any -r 0.25 -o a.svg",
    ] {
        // No thread can get a stack of a petabyte.
        let mut starved = command(folder.path(), &words(line));
        let output = starved
            .env("RUST_MIN_STACK", "1000000000000000")
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
        assert_eq!(String::from_utf8(output.stdout).unwrap(), run(line).1);
    }
}

#[test]
fn check_reports_each_kind() {
    let periodic = object("check");
    assert_holds(
        &periodic,
        &json!({"kind": "periodic", "a": "0.02", "p": 8, "q": 5, "segments": 26, "end": [0.02, 0.0], "covered": false,
        "covering_radius_exact": "21/(25√89)", "uncovered_regions": 27, "worst_point_count": 27}),
    );
    for (key, wanted) in [
        ("length", 18.867_962),
        ("covering_radius", 0.089_04),
        ("uncovered_area", 0.075_055),
    ] {
        assert!(
            (periodic[key].as_f64().unwrap() - wanted).abs() < 1e-5,
            "{key}"
        );
    }
    assert_holds(
        &object("check -p 0 -q 7 -a 0,25"),
        &json!({"kind": "period-2", "p": 0, "q": 1, "covering_radius": 0.75, "worst_point_count": null}),
    );
    assert_holds(
        &object("check -a 1/2"),
        &json!({"kind": "singular", "segments": 6, "end": [1.0, 0.0], "covering_radius_exact": "3/√89", "finish": null, "worst_points": [[0.0, 1.0]]}),
    );
    assert_holds(
        &object("check --slope pi --segments 7"),
        &json!({"kind": "finite", "p": null, "segments": 7, "uncovered_regions": null}),
    );
    assert_holds(&object("check --segments 26"), &json!({"kind": "periodic"}));
    assert_eq!(
        object("check -p 999999999 -q 1e9")["worst_points"]
            .as_array()
            .unwrap()
            .len(),
        1000
    );
}

#[test]
fn the_exit_status_is_the_verdict() {
    assert_eq!(
        ["0.09", "21/(25√89)", "0.06"].map(|r| run(&format!("check -r {r}")).0),
        [0, 1, 1]
    );
    let (status, printed, message) = run("check --slope phi --segments 1e6 -r 1e-5 --json");
    assert!(status == 2 && printed.contains("\"covered\":null") && message.contains("10,000"));
}

#[test]
fn orbit_lists_the_vertices() {
    assert_eq!(
        run("orbit -a 1/4 --slope 1").1,
        "x,y\n0.25,0\n1,0.75\n0.75,1\n0,0.25\n0.25,0\n"
    );
    assert_eq!(
        object("orbit -a 1/2 --slope 2"),
        json!({"points": [[0.5, 0.0], [1.0, 1.0]]})
    );
}

#[test]
fn shortest_lists_every_slope() {
    let found = object("shortest -r 0.1");
    assert_eq!(
        (&found["m"], found["slopes"].as_array().unwrap().len()),
        (&json!(26), 2)
    );
    assert_holds(&found["slopes"][1], &json!({"p": 5, "q": 1, "a": "0.1"}));
    assert!((found["slopes"][0]["offset_max"].as_f64().unwrap() - 0.509_901_95).abs() < 1e-8);
    assert!(
        run("shortest -r 0.098")
            .1
            .contains("27 has the factor 3; 28 has the factor 4")
    );
}

#[test]
fn flags_override_a_file_whatever_its_name() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        run_in(
            folder.path(),
            "export -a 1/6 --slope 3/4 -r 0.1 --size 64 -o 'สนาม lawn.PNG'"
        )
        .0,
        0
    );
    assert!(
        run_in(folder.path(), "check 'สนาม lawn.PNG'")
            .1
            .starts_with("An exact tie")
    );
    assert_eq!(run_in(folder.path(), "check 'สนาม lawn.PNG' -r 0.11").0, 0);
}

#[test]
fn bad_input_and_every_limit_get_one_message_and_leave_no_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("long.toml"), "#".repeat(1_100_000)).unwrap();
    fs::write(folder.path().join("huge.png"), b"\x89PNG\r\n\x1a\n").unwrap();
    fs::File::options()
        .write(true)
        .open(folder.path().join("huge.png"))
        .unwrap()
        .set_len(300 << 20)
        .unwrap();
    for (line, cause) in [
        ("check -a 1", "strictly between 0 and 1"),
        ("check -r -1", "greater than 0"),
        ("check -p 1000000001", "1,000,000,000"),
        ("check -p 0 -q 0", "both be 0"),
        ("check -r 1e201", "±200"),
        (&format!("check -a 0.{}", "3".repeat(199)), "200 characters"),
        ("check --layers orbit,gird", "did you mean grid?"),
        ("check --zoom 0 0 1e-10 1", "at least 1e-9"),
        ("check nowhere.toml", "no such file"),
        ("check long.toml", "1 MB"),
        ("check huge.png", "256 MB"),
        ("shortest -r 0", "greater than 0"),
        ("shortest -r 1e-10", "at least 1e-9"),
        ("orbit -p 4999999 -q 1", "10,000,000"),
        ("export --size 16385 -o x.png", "16,384"),
        ("export --size 16384 -o x.png", "16,384"),
        ("export --bare --zoom 0 0 1e-9 1 -o x.png", "16,384"),
        ("export --size 1cm --dpi 24 -o x.png", "9 pixels wide"),
        ("export --size 1cm --dpi 24 -o x.gif", "at least 16"),
        ("export -o x.png/", "give the name of a file"),
        ("export -o x.jpg", ".png, .svg"),
        ("export -o nowhere/x.png", "no such file or folder"),
    ] {
        let (status, printed, message) = run_in(folder.path(), line);
        assert!(
            status == 2
                && printed.is_empty()
                && message.lines().count() == 1
                && message.contains(cause),
            "{line}: {message}"
        );
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = command(&std::env::temp_dir(), &words("orbit -p 100003 -q 7"))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[cfg(all(target_os = "linux", feature = "gui"))]
#[test]
fn a_full_disk_and_a_missing_display_are_plain_failures() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command(&std::env::temp_dir(), &["check"])
        .stdout(full)
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(2)
            && String::from_utf8_lossy(&output.stderr).contains("the disk is full")
    );
    let (status, _, message) = run("");
    assert!(
        status == 2 && message.contains("no display") && message.contains("billiard-mower export"),
        "{message}"
    );
}

/// In a `console` block of the docs, a line that starts with `$ billiard-mower` is run, and the
/// lines under it must be what it prints.
#[test]
fn the_commands_in_the_docs_and_the_help_do_what_they_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = tempfile::tempdir().unwrap();
    fs::copy(
        root.join("assets/lessons/exercises.toml"),
        folder.path().join("lesson.toml"),
    )
    .unwrap();
    let mut count = 0;
    for page in fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")])
    {
        let text = fs::read_to_string(&page).unwrap().replace("\r\n", "\n");
        for example in text.split("\n$ billiard-mower ").skip(1) {
            let (line, shown) = example
                .split("```")
                .next()
                .map(|example| example.split_once('\n').unwrap_or((example, "")))
                .unwrap();
            let (status, printed, message) = run_in(folder.path(), line);
            assert_eq!((printed + &message).trim(), shown.trim(), "{line}");
            assert!(status < 2 || !shown.is_empty());
            count += 1;
        }
    }
    for line in run("--help")
        .1
        .lines()
        .filter_map(|line| line.strip_prefix("  billiard-mower "))
        .filter(|line| !line.starts_with(' '))
    {
        assert!(
            run_in(folder.path(), line.split("  ").next().unwrap()).0 < 2,
            "{line}"
        );
        count += 1;
    }
    assert!(count >= 15, "{count}");
}

#[cfg(unix)]
#[test]
fn an_interrupted_export_leaves_nothing_behind() {
    use std::os::unix::process::ExitStatusExt;
    for signal in [2, 15] {
        let folder = tempfile::tempdir().unwrap();
        let files = || fs::read_dir(folder.path()).unwrap().count();
        let mut child = command(folder.path(), &words("export --frames 10000 -o long.gif"))
            .spawn()
            .unwrap();
        while files() == 0 && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
        Command::new("sh")
            .arg("-c")
            .arg(format!("kill -{signal} {}", child.id()))
            .status()
            .unwrap();
        assert_eq!((child.wait().unwrap().signal(), files()), (Some(signal), 0));
    }
}

#[test]
fn a_zoom_in_one_word_leaves_the_flags_after_it_alone() {
    let folder = tempfile::tempdir().unwrap();
    let saved = |zoom: &str| {
        let (status, _, message) =
            run_in(folder.path(), &format!("export {zoom} -r 0.1 -o x.toml"));
        assert_eq!(status, 0, "{zoom}: {message}");
        fs::read_to_string(folder.path().join("x.toml")).unwrap()
    };

    let in_four_words = saved("--zoom -0.25 0 0.5 0.75");
    assert!(in_four_words.contains("zoom"), "{in_four_words}");
    assert_eq!(saved("--zoom '-0.25;0;0.5;0.75'"), in_four_words);
    assert_eq!(saved("--zoom '-0.25 0 0.5 0.75'"), in_four_words);
    assert_eq!(saved("--zoom ''"), saved(""));
}

#[test]
fn what_a_figure_leaves_out_is_said_in_every_format() {
    for name in ["x.png", "x.svg", "x.gif"] {
        let (status, _, notes) = run(&format!(
            "export --view mowing --slope 987/610 --bare --size 64 --frames 3 -o {name}"
        ));
        assert!(
            status == 0 && notes.matches("first 1,000 segments").count() == 1,
            "{name}: {notes}"
        );
    }
    assert!(
        run("export --transparent --size 64 --frames 2 -o x.gif")
            .2
            .contains("never transparent")
    );
    assert!(
        run("export --view cell --zoom 0 0 .5 .5 --bare --size 64 -o x.png")
            .2
            .contains("does not zoom")
    );
}

#[test]
fn a_stray_word_is_not_taken_for_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line| run_in(folder.path(), line);
    assert_eq!(run("-r 0.1 check --json"), run("check -r 0.1 --json"));
    assert_eq!(
        run("--caption check -o x.toml export --legend false --bare Yes --axes=off").0,
        0
    );
    let written = fs::read_to_string(folder.path().join("x.toml")).unwrap();
    assert!(written.ends_with("caption = \"check\"\nlegend = false\naxes = false\nbare = true\n"));
    for (line, advice) in [
        ("chek", "did you mean check?"),
        ("-r 0.1 Export -o x.png", "did you mean export?"),
        ("export --size 12 cm -o x.png", "type --size \"12 cm\""),
        ("check --layers orbit grid", "type --layers \"orbit grid\""),
        ("check --json true", "--json takes no value"),
    ] {
        let (status, _, message) = run(line);
        assert!(status == 2 && message.contains(advice), "{line}: {message}");
    }
    fs::write(folder.path().join("false"), "r = 1").unwrap();
    assert_eq!(run("check --mirrors false").0, 0);
}

#[test]
fn a_lesson_is_exported_whole_or_a_step_at_a_time() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line: &str| run_in(folder.path(), line);
    let read = |name: &str| fs::read(folder.path().join(name)).unwrap();
    let lesson =
        "title = 'Two'\nsize = 200\n[[step]]\nr = 0.1\n[[step]]\nask = 'Does it cover?'\nr = 0.05";
    fs::write(folder.path().join("two.toml"), lesson).unwrap();
    assert_eq!(
        (run("check two.toml").0, run("check two.toml --step 2").0),
        (0, 1)
    );
    assert!(
        run("orbit two.toml --step 3")
            .2
            .contains("there is no step 3")
    );
    for line in [
        "-o fig.png",
        "--step 2 -o second.png",
        "--step 2 --answers -o told.toml",
        "-o again.toml",
    ] {
        assert_eq!(run(&format!("export two.toml {line}")).0, 0);
    }
    assert_eq!(read("fig-02.png"), read("second.png"));
    assert!(
        run("export fig-02.png -o asked.toml").0 == 0 && read("asked.toml") != read("told.toml")
    );
    let has = |name: &str, text: &str| String::from_utf8_lossy(&read(name)).contains(text);
    assert!(has("asked.toml", "answers = false") && has("again.toml", "ask = \"Does it cover?\""));
    for (flags, page) in [
        ("", "595.276 841.89]"),
        ("--paper letter", "612 792]"),
        ("--layout slide", "960 540]"),
    ] {
        run(&format!("export two.toml {flags} -o out.pdf"));
        assert!(
            has("out.pdf", page) && has("out.pdf", "/Outlines"),
            "{flags}"
        );
    }
    assert!(
        run("export two.toml -o two.html")
            .2
            .contains("BILLIARD_MOWER_PAGE")
    );
    // The second figure is refused, so the first is not left either.
    fs::write(
        folder.path().join("two.toml"),
        format!("{lesson}\nmath = true\ncaption = '$x'"),
    )
    .unwrap();
    assert!(
        run("export two.toml -o none.svg")
            .2
            .contains("step 2: the caption")
    );
    assert!(!folder.path().join("none-01.svg").exists());
}

#[test]
fn saving_over_a_file_loses_nothing_in_silence() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lesson.toml");
    let lesson = "# For class 9\n[[step]]\nnote = '#1' # too easy?\n[[step]]\ntitle = “No. #2”\n";
    fs::write(&path, lesson).unwrap();
    for source in ["lesson.toml --step 2", "-r 0.1"] {
        let (status, _, message) =
            run_in(folder.path(), &format!("export {source} -o lesson.toml"));
        assert!(
            status == 2 && message.contains("a lesson of 2 steps"),
            "{message}"
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), lesson);
    }
    let (status, _, message) = run_in(folder.path(), "export lesson.toml -o lesson.toml");
    assert_eq!(status, 0);
    assert!(
        message.ends_with("were not kept:\n# For class 9\n# too easy?\n"),
        "{message}"
    );
    assert_eq!(
        run_in(folder.path(), "export lesson.toml -o lesson.toml").2,
        ""
    );
}

#[test]
fn figures_left_by_a_longer_lesson_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let export = |steps: usize| {
        fs::write(
            folder.path().join("lesson.toml"),
            "[[step]]\n".repeat(steps),
        )
        .unwrap();
        run_in(folder.path(), "export lesson.toml --size 64 -o f.png").2
    };
    assert!(!export(4).contains("not part"));
    assert!(export(3).contains("f-04.png is not part of this export"));
    assert!(export(1).contains("3 files, from f-02.png to f-04.png"));
    assert!(folder.path().join("f-04.png").exists());
}

#[test]
fn a_proof_is_written_whole_and_verify_has_three_outcomes() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line| run_in(folder.path(), line);
    let path = folder.path().join("proof.txt");
    let (status, _, message) = run("shortest --any -r 2 --proof proof.txt");
    assert!(status == 2 && message.contains("nothing to prove"));
    assert!(
        run("shortest -r 0.3 --proof proof.txt")
            .2
            .contains("needs --any")
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    assert_eq!(run("verify proof.txt").0, 2);

    let (status, json, note) = run("shortest --any --lawn 3x2 -r 1.01 --json --proof proof.txt");
    assert!(status == 0 && note.contains("Proved") && serde_json::from_str::<Value>(&json).is_ok());
    assert_eq!(run("verify proof.txt").0, 0);
    let proof = fs::read_to_string(&path).unwrap();
    fs::write(&path, proof.replace("length 2.8", "length 2.9")).unwrap();
    let (status, printed, _) = run("verify proof.txt");
    assert!(status == 1 && printed.starts_with("The proof fails at line"));
    fs::write(&path, "a = 0.5").unwrap();
    assert_eq!(run("verify proof.txt").0, 2);
}

/// Only root can make another user's file, so for anyone else this checks their own.
#[cfg(unix)]
#[test]
fn a_save_respects_the_owner_and_the_group_of_a_file() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    const NOBODY: u32 = 65534;

    let folder = tempfile::tempdir().unwrap();
    let set_mode = |path: &std::path::Path, mode| {
        std::fs::set_permissions(path, std::fs::Permissions::from_mode(mode)).unwrap();
    };
    let path = folder.path().join("shared.toml");
    let access = || {
        let metadata = std::fs::metadata(&path).unwrap();
        (metadata.uid(), metadata.gid(), metadata.mode())
    };
    // The other user may have no way to the folder that the program was built in.
    let program = folder.path().join("program");
    let copied = std::process::Command::new("cp")
        .arg(env!("CARGO_BIN_EXE_billiard-mower"))
        .arg(&program)
        .status();
    assert!(copied.unwrap().success());
    let save = |radius: &str| {
        let mut command = std::process::Command::new(&program);
        command.args(["export", "-r", radius, "-o"]).arg(&path);
        command
    };

    set_mode(folder.path(), 0o777);
    std::fs::write(&path, "r = 0.1").unwrap();
    set_mode(&path, 0o644);
    let is_root = chown(&path, Some(4321), Some(4322)).is_ok();
    let before = access();
    assert!(save("0.2").status().unwrap().success());
    assert_eq!(access(), before);

    if is_root {
        let refused = save("0.3").uid(NOBODY).gid(NOBODY).output().unwrap();
        assert!(String::from_utf8_lossy(&refused.stderr).contains("permission is denied"));
    }
    assert!(std::fs::read_to_string(&path).unwrap().contains("0.2"));
}

#[test]
fn a_proof_replaces_only_a_proof() {
    let folder = tempfile::tempdir().unwrap();
    let prove = |name: &str| {
        run_in(
            folder.path(),
            &format!("shortest --any -r 0.6 --proof {name}"),
        )
    };
    for (name, text) in [
        ("lesson.toml", "[[step]]\nr = 0.1"),
        ("mistake.toml", "r = = 0.1"),
        ("document.txt", "r = 0.1"),
    ] {
        let path = folder.path().join(name);
        fs::write(&path, text).unwrap();
        let (status, _, complaint) = prove(name);
        assert!(
            status == 2 && complaint.contains("would replace it"),
            "{complaint}"
        );
        assert_eq!(fs::read_to_string(path).unwrap(), text);
    }
    assert_eq!([prove("proof.toml").0, prove("proof.toml").0], [0, 0]);
}

#[test]
fn a_proof_goes_through_a_pipe() {
    let folder = tempfile::tempdir().unwrap();
    // At this tie the proof starts again with a shorter length.
    let line = "shortest --any -r 0.5 --proof";
    let (_, usual_text, _) = run_in(folder.path(), &format!("{line} proof.txt"));
    let (status, proof, said) = run_in(folder.path(), &format!("{line} -"));
    let path = folder.path().join("proof.txt");
    assert_eq!((status, said), (0, usual_text));
    assert!(proof == fs::read_to_string(&path).unwrap() && !folder.path().join("-").exists());

    let verify = |input: Stdio| {
        command(folder.path(), &["verify", "-"])
            .stdin(input)
            .output()
            .unwrap()
    };
    assert!(
        verify(fs::File::open(path).unwrap().into())
            .stdout
            .starts_with(b"The proof holds.")
    );
    assert!(String::from_utf8_lossy(&verify(Stdio::null()).stderr).contains("standard input"));
}

#[test]
fn a_bound_that_cannot_be_proved_is_not_called_zero() {
    let complaint = |radius: &str| run(&format!("shortest --any -r {radius} --proof proof.txt")).2;
    assert!(complaint("1.118033988").contains("no length could be proved"));
    assert!(complaint("1.2").contains("the lower bound is 0"));
}

#[test]
fn a_bundled_lesson_is_exported_by_name_in_one_language() {
    let folder = tempfile::tempdir().unwrap();
    let written = |source: &str| {
        let line = format!("export --language de '{source}' -o out.toml");
        assert_eq!(run_in(folder.path(), &line).0, 0, "{source}");
        fs::read_to_string(folder.path().join("out.toml")).unwrap()
    };
    let lessons = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons");

    let tour = written("tour");
    assert!(
        tour.contains("Entfaltung")
            && tour.contains("view = \"torus\"")
            && !tour.contains("Unfolding")
    );
    assert_eq!(written(&format!("{lessons}/tour.toml")), tour);
    assert!(written("exercises").contains("goal = \"tie\""));

    fs::write(folder.path().join("gallery"), "[[step]]\ntitle = 'Mine'").unwrap();
    assert!(written("gallery").contains("Mine"));

    let (status, _, complaint) = run(&format!("export '{lessons}/th/exercises.toml' -o out.pdf"));
    assert!(
        status == 2 && complaint.contains("only the translated texts"),
        "{complaint}"
    );
}

#[test]
fn the_search_claims_nothing_of_paths_that_are_no_billiard_paths() {
    let said = run("shortest --any -r 0.3 --proof proof.txt").1;
    assert!(
        said.starts_with("The shortest billiard path that starts on a side and covers the lawn is")
    );
    assert!(said.contains("Proved in exact arithmetic: no billiard path that starts on a side"));
}
