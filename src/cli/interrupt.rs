//! Ctrl-C, or a request to stop. It leaves no half-written file behind, and loses no search.
//!
//! If the watch cannot be set up, the signal ends the program as it usually does.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::document::atomic;

#[cfg(unix)]
pub fn watch() {
    use std::io::IsTerminal;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    // Under nohup a hang-up is to be ignored, and standard error is then no terminal.
    let hang_up = std::io::stderr().is_terminal().then_some(SIGHUP);
    let wanted = [SIGINT, SIGTERM].into_iter().chain(hang_up);
    let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else {
        return;
    };
    std::thread::spawn(move || {
        for signal in &mut signals {
            atomic::abandon_drafts(|| {
                drop(signal_hook::low_level::emulate_default_handler(signal));
            });
        }
    });
}

#[cfg(windows)]
pub fn watch() {
    /// What a shell reports for a program that Ctrl-C ended.
    const INTERRUPTED: i32 = 130;
    let _ = ctrlc::set_handler(|| atomic::abandon_drafts(|| std::process::exit(INTERRUPTED)));
}

/// A flag that Ctrl-C raises, in place of ending the program.
pub fn flag() -> Arc<AtomicBool> {
    let flag = Arc::new(AtomicBool::new(false));
    let raised = flag.clone();
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGINT, raised);
    #[cfg(windows)]
    let _ = ctrlc::set_handler(move || raised.store(true, std::sync::atomic::Ordering::Relaxed));
    flag
}
