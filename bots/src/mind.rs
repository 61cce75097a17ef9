//! What a bot thinks with.

use crate::Strength;
use std::time::{Duration, Instant};

/// A bot's strength, its luck, and the time that it has.
pub struct Mind {
    pub(crate) strength: Strength,
    pub(crate) rng: fastrand::Rng,
    deadline: Option<Instant>,
}

impl Mind {
    /// One that nobody can predict. Make one for each decision, so that a bot's moves tell nothing
    /// of its secrets.
    pub fn new(strength: Strength) -> Mind {
        Mind { strength, rng: fresh_rng(), deadline: None }
    }

    /// One that plays the same game again from the same seed.
    pub fn seeded(strength: Strength, seed: u64) -> Mind {
        Mind { strength, rng: fastrand::Rng::with_seed(seed), deadline: None }
    }

    /// Cuts any search short once `time` has passed from now.
    pub fn within(self, time: Duration) -> Mind {
        Mind { deadline: Instant::now().checked_add(time), ..self }
    }

    pub(crate) fn is_out_of_time(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// Whether a slip with this chance in a hundred happens now.
    pub(crate) fn slips(&mut self, chance: u8) -> bool {
        chance > 0 && self.rng.u8(..100) < chance
    }
}

/// A generator that nobody can predict.
pub fn fresh_rng() -> fastrand::Rng {
    getrandom::u64().map_or_else(|_| fastrand::Rng::new(), fastrand::Rng::with_seed)
}
