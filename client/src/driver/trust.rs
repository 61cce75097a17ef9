//! Whether the node's carrier is worth trying. It is handed the block, and touches nothing else.

use crate::Address;

/// A carrier is used only with more blocks than this before a deadline: the two that it may waste,
/// and eight in which the player's own transaction can go through every tip.
const LEAST_BLOCKS: u32 = 10;

/// The blocks for which a carrier is first left alone. Each further failure doubles them.
const REST: u32 = 60;

/// The failures that it takes to earn a rest.
const STRIKES: u32 = 2;

/// So many actions carried in a row make up for one failure.
const REDEMPTION: u32 = 20;

#[derive(Default)]
pub(super) struct Trust {
    /// The account that the node has offered, since it last failed to carry.
    pub offered: Option<Address>,
    failures: u32,
    streak: u32,
    rests_until: u32,
}

impl Trust {
    pub fn allows(&self, block: u32, blocks_left: Option<u32>) -> bool {
        block >= self.rests_until && blocks_left.is_none_or(|left| left > LEAST_BLOCKS)
    }

    pub fn note_no_offer(&mut self, block: u32) {
        self.rests_until = block.saturating_add(REST);
    }

    pub fn note_success(&mut self) {
        self.streak = (self.streak + 1) % REDEMPTION;
        self.failures = self.failures.saturating_sub(u32::from(self.streak == 0));
    }

    pub fn note_failure(&mut self, block: u32) {
        (self.offered, self.failures, self.streak) = (None, self.failures + 1, 0);
        if let Some(doublings) = self.failures.checked_sub(STRIKES) {
            let rest = REST.saturating_mul(2u32.saturating_pow(doublings));
            self.rests_until = block.saturating_add(rest);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rest_after_failure(trust: &mut Trust, block: u32) -> usize {
        trust.note_failure(block);
        (block..).take_while(|block| !trust.allows(*block, None)).count()
    }

    #[test]
    fn a_carrier_that_fails_every_other_time_is_rested_for_longer_and_longer() {
        let mut trust = Trust::default();
        let rests = [0, 1_000, 2_000, 3_000].map(|block| {
            trust.note_success();
            rest_after_failure(&mut trust, block)
        });
        assert_eq!(rests, [0, 60, 120, 240]);
    }

    #[test]
    fn a_rare_failure_earns_no_rest() {
        let mut trust = Trust::default();
        for block in 0..5 {
            assert_eq!(rest_after_failure(&mut trust, block), 0);
            (0..REDEMPTION).for_each(|_| trust.note_success());
        }
    }
}
