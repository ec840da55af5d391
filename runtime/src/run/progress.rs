//! A progress bar, on a terminal only.

use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

const WIDTH: usize = 30;
const INTERVAL: Duration = Duration::from_millis(100);

pub struct Progress {
    on_terminal: bool,
    last: Instant,
    drawn: bool,
}

impl Default for Progress {
    fn default() -> Self {
        Self { on_terminal: stderr().is_terminal(), last: Instant::now(), drawn: false }
    }
}

impl Progress {
    pub fn show(&mut self, done: u64, total: u64) {
        if self.on_terminal && total > 0 && self.last.elapsed() >= INTERVAL {
            let percent = (done * 100 / total).min(100) as usize;
            let bar = "#".repeat(percent * WIDTH / 100);
            let _ = write!(stderr(), "\r[{bar:WIDTH$}] {percent:3}%");
            (self.last, self.drawn) = (Instant::now(), true);
        }
    }

    pub fn clear(&self) {
        if self.drawn {
            let _ = write!(stderr(), "\r{}\r", " ".repeat(WIDTH + 7));
        }
    }
}
