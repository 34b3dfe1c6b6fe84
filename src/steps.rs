//! Long work that advances in steps, so that it can show progress and be stopped between any two,
//! on a thread or with none.
//!
//! The work is written as an ordinary `async` function that calls [`Pace::reached`] now and then.
//! Nothing here waits for anything: `await` only marks where a step ends. To stop the work, drop it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// How work tells whoever runs it how far it has got.
#[derive(Clone, Default)]
pub struct Pace(Rc<Cell<f64>>);

impl Pace {
    /// Ends a step, with the share `done` of the whole work behind it.
    pub async fn reached(&self, done: f64) {
        self.0.set(done);
        let mut has_paused = false;
        poll_fn(|_| {
            if std::mem::replace(&mut has_paused, true) {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }
}

/// Does all of the work, with no pause.
pub fn at_once<T>(work: impl AsyncFnOnce(&Pace) -> T) -> T {
    Steps::new(work).finish()
}

/// Work that has been started, and that its caller advances one step at a time.
pub struct Steps<'a, T> {
    pace: Pace,
    work: Pin<Box<dyn Future<Output = T> + 'a>>,
}

impl<'a, T> Steps<'a, T> {
    pub fn new(work: impl AsyncFnOnce(&Pace) -> T + 'a) -> Self {
        let pace = Pace::default();
        let own = pace.clone();
        Self {
            pace,
            work: Box::pin(async move { work(&own).await }),
        }
    }

    /// Does one step. Once that has given the result, it must not be called again.
    pub fn advance(&mut self) -> Option<T> {
        match self
            .work
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    /// The share of the work that is done.
    pub fn done(&self) -> f64 {
        self.pace.0.get()
    }

    /// Does all the steps.
    fn finish(mut self) -> T {
        loop {
            if let Some(result) = self.advance() {
                return result;
            }
        }
    }
}
