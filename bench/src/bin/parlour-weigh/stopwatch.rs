//! Times spans too long for a median to find an undisturbed one on a busy machine.

use std::time::{Duration, Instant};

/// How long this thread has been ready to run while others had the processors. Only Linux tells.
fn time_kept_waiting() -> Duration {
    let figures = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    let nanoseconds = figures.split_whitespace().nth(1).and_then(|figure| figure.parse().ok());
    Duration::from_nanos(nanoseconds.unwrap_or(0))
}

/// Counts work, and waits for the disk or a lock. It stops while others have the processors.
pub struct Stopwatch {
    started: Instant,
    kept_waiting: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Stopwatch { started: Instant::now(), kept_waiting: time_kept_waiting() }
    }

    fn lost(&self) -> Duration {
        time_kept_waiting().saturating_sub(self.kept_waiting)
    }

    pub fn elapsed(&self) -> Duration {
        let lost = self.lost();
        self.started.elapsed().saturating_sub(lost)
    }

    /// Whether others have kept this thread waiting for over a tenth of the time.
    pub fn was_disturbed(&self) -> bool {
        self.lost() * 10 > self.started.elapsed()
    }
}
