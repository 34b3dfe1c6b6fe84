//! Ctrl-C, or a request to stop. It leaves no half-written file behind, and loses no search.
//!
//! The program then dies of the signal itself, because only that stops a shell's loop. If a handler cannot be
//! set up, the signal ends the program at once.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::document::atomic;

/// Windows has no signal to die of. This is the status that a Unix shell reports for Ctrl-C.
#[cfg(windows)]
const INTERRUPTED: i32 = 130;

#[cfg(unix)]
fn stop_signals() -> impl Iterator<Item = i32> {
    use std::io::IsTerminal;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    // Under nohup a hang-up is to be ignored, and standard error is then no terminal.
    let hang_up = std::io::stderr().is_terminal().then_some(SIGHUP);
    [SIGINT, SIGTERM].into_iter().chain(hang_up)
}

/// Removes half-written files when a signal ends the program.
#[cfg(unix)]
pub fn watch() {
    use signal_hook::iterator::Signals;

    // The thread starts first, since signals that were caught with no thread to act on them would be lost.
    let (sender, receiver) = std::sync::mpsc::channel::<Signals>();
    let thread = std::thread::Builder::new().spawn(move || {
        let Ok(mut signals) = receiver.recv() else {
            return;
        };
        for signal in &mut signals {
            atomic::remove_unfinished_files(|| {
                drop(signal_hook::low_level::emulate_default_handler(signal));
            });
        }
    });
    if thread.is_ok()
        && let Ok(signals) = Signals::new(stop_signals())
    {
        let _ = sender.send(signals);
    }
}

/// Removes half-written files when Ctrl-C ends the program.
#[cfg(windows)]
pub fn watch() {
    let _ =
        ctrlc::set_handler(|| atomic::remove_unfinished_files(|| std::process::exit(INTERRUPTED)));
}

/// Holds a signal back until the program has printed what it has found.
pub struct Deferred {
    /// The signal's number, or 0 while none has come.
    signal: Arc<AtomicUsize>,
}

impl Deferred {
    pub fn install() -> Self {
        let signal = Arc::new(AtomicUsize::new(0));
        #[cfg(unix)]
        for number in stop_signals() {
            let _ = signal_hook::flag::register_usize(number, signal.clone(), number as usize);
        }
        #[cfg(windows)]
        {
            let signal = signal.clone();
            let _ = ctrlc::set_handler(move || signal.store(1, Ordering::Relaxed));
        }
        Self { signal }
    }

    pub fn has_arrived(&self) -> bool {
        self.signal.load(Ordering::Relaxed) != 0
    }

    /// Ends the program if a signal has come.
    pub fn deliver(&self) {
        if self.has_arrived() {
            #[cfg(unix)]
            drop(signal_hook::low_level::emulate_default_handler(
                self.signal.load(Ordering::Relaxed) as i32,
            ));
            #[cfg(windows)]
            std::process::exit(INTERRUPTED);
        }
    }
}
