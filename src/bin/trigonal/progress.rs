//! Progress bars on standard error. They show on a terminal only, and only once a run is long.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub struct Bar {
    bar: ProgressBar,
    start: Instant,
}

impl Bar {
    pub fn new() -> Self {
        Self { bar: ProgressBar::hidden(), start: Instant::now() }
    }

    /// Says how much of a stage is done. A new stage starts at 0. With no total, only the count shows.
    pub fn update(&self, stage: &'static str, done: u64, total: Option<u64>) {
        if done == 0 {
            let template = if total.is_some() {
                "{msg} {wide_bar} {percent}%, at most {eta} left"
            } else {
                "{spinner} {msg}: {human_pos}"
            };
            self.bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
            self.bar.set_length(total.unwrap_or(u64::MAX));
            self.bar.set_message(stage);
            self.bar.reset();
        }
        if self.bar.is_hidden() && self.start.elapsed() > PATIENCE {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.set_position(done);
    }

    /// Runs `print` with the bar out of its way.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}
