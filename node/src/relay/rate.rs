//! Limits on how often something may happen.

use std::time::{Duration, Instant};

/// Allows `burst` events at once, and then one for each `interval` that passes.
pub struct Allowance {
    interval: Duration,
    credit: Duration,
    /// When everything spent so far will have been earned back.
    repaid: Instant,
}

impl Allowance {
    pub fn new(burst: u32, per_second: u32, now: Instant) -> Self {
        let interval = Duration::from_secs(1) / per_second.max(1);
        Allowance { interval, credit: interval * burst, repaid: now }
    }

    /// Counts an event, unless it is one too many.
    pub fn spend(&mut self, now: Instant) -> bool {
        let repaid = self.repaid.max(now) + self.interval;
        let allowed = repaid <= now + self.credit;
        if allowed {
            self.repaid = repaid;
        }
        allowed
    }

    /// How long it is until one more event is allowed.
    pub fn wait(&self, now: Instant) -> Duration {
        (self.repaid.max(now) + self.interval).saturating_duration_since(now + self.credit)
    }
}
