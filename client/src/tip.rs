//! Outbidding a flood.
//!
//! An author who runs out of time leaves a block that doesn't count as congested, so clocks run on
//! while a transaction waits. The pool puts any tip ahead of none.

use crate::{tournament::Fixture, Chip, MatchInfo};
use parlour_rules::Seat;

/// The blocks that a transaction misses before it is first tipped.
const BLOCKS_UNTIPPED: u32 = 2;

/// With no more blocks than this before a deadline, there is no time to rise step by step.
const LAST_BLOCKS: u32 = 2;

const LEAST_CAP: Chip = Chip(Chip::whole(1).0 / 1_000);

/// The part of the cap that each bid offers.
const DIVISORS: [u128; 4] = [1_000, 100, 10, 1];

/// The most that one transaction tips in a match for `stake`: a hundredth of it, and at least
/// 0.001 CHIP.
pub fn tip_cap(stake: Chip) -> Chip {
    Chip(stake.0 / 100).max(LEAST_CAP)
}

/// The free balance to keep for the tips of a match for `stake`: thirty at the cap. A flood can make
/// a player tip until they have nothing left, and this much makes that cost more than the match pays.
pub fn tip_reserve(stake: Chip) -> Chip {
    Chip(tip_cap(stake).0.saturating_mul(30))
}

/// The tips of one transaction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bidding {
    cap: Chip,
    tip: Chip,
    /// The most that the signer may be able to afford.
    means: Chip,
    /// The last block in which it is in time.
    deadline: Option<u32>,
    is_backed: bool,
}

impl Bidding {
    /// For a transaction on which no stake depends.
    pub fn least() -> Bidding {
        let (tip, means) = (Chip::ZERO, Chip(u128::MAX));
        Bidding { cap: LEAST_CAP, tip, means, deadline: None, is_backed: false }
    }

    /// For a player's transaction. Until they have paid, the stake may be the opponent's word alone.
    /// From then on the match can start at any moment, with their next step waiting behind this one.
    pub fn of(info: &MatchInfo, seat: Seat, fixture: Option<Fixture>) -> Bidding {
        let stake = if info.is_paid_by(seat) { info.stake() } else { Chip::ZERO };
        let stake = fixture.map_or(stake, |it| it.fee);
        let left = info.timing.window_left.or(info.timing.time_left[seat]);
        let deadline = left.map(|left| info.timing.block.saturating_add(left));
        Bidding { cap: tip_cap(stake), deadline, ..Bidding::least() }
    }

    /// Says that another account will take over if the first can't afford a tip.
    pub fn backed(self) -> Bidding {
        Bidding { is_backed: true, ..self }
    }

    pub fn is_backed(&self) -> bool {
        self.is_backed
    }

    pub fn tip(&self) -> Chip {
        self.tip
    }

    /// Whether the deadline is too close for the tip to rise step by step.
    pub fn is_pressed(&self, best: u32) -> bool {
        self.deadline.is_some_and(|last| best < last && last - best <= LAST_BLOCKS)
    }

    /// The best block at which a transaction is first tipped, if it was asked for at `wanted` and the
    /// pool took it at `taken`. Close to the deadline, the blocks in between count as missed.
    pub fn first_bid(&self, wanted: u32, taken: u32) -> u32 {
        let usual = taken + BLOCKS_UNTIPPED;
        (taken.max(wanted + 1)..usual).find(|best| self.is_pressed(*best)).unwrap_or(usual)
    }

    /// Goes on to the next tip, and says whether there was one.
    pub fn raise(&mut self, best: u32) -> bool {
        let mut steps = DIVISORS.iter().map(|divisor| Chip(self.cap.0 / divisor));
        let next = steps.find(|step| *step > self.tip).filter(|_| !self.is_pressed(best));
        self.raise_to(next.unwrap_or(self.cap))
    }

    /// Goes up to a given tip, whatever the cap, and says whether that is a rise.
    pub fn raise_to(&mut self, tip: Chip) -> bool {
        let before = self.tip;
        self.tip = before.max(tip.min(self.means));
        self.tip > before
    }

    /// Deals with a tip that the signer can't afford, and says whether they should go on. If not,
    /// it is their backer's turn, or even the bare fee is too much.
    pub fn retreat(&mut self) -> bool {
        let goes_on = !std::mem::take(&mut self.is_backed) && self.tip > Chip::ZERO;
        if goes_on {
            let is_least = self.tip.0 <= LEAST_CAP.0 / DIVISORS[0];
            self.tip = if is_least { Chip::ZERO } else { Chip(self.tip.0 / 10) };
            self.means = self.tip;
        }
        goes_on
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The blocks at which a transaction that was sent at block 10 bids, and its tips.
    fn bids(deadline: u32) -> Vec<String> {
        let (cap, deadline) = (tip_cap(Chip::whole(100)), Some(deadline));
        let mut bidding = Bidding { cap, deadline, ..Bidding::least() };
        assert_eq!(bidding.tip(), Chip::ZERO);
        let bid = |best| bidding.raise(best).then(|| format!("{best}: {}", bidding.tip.decimal()));
        (Bidding { deadline, ..Bidding::least() }.first_bid(10, 10)..30).filter_map(bid).collect()
    }

    #[test]
    fn tips_rise_tenfold_to_a_hundredth_of_the_stake_and_stop() {
        assert_eq!(bids(100), ["12: 0.001", "13: 0.01", "14: 0.1", "15: 1"]);
        assert_eq!(tip_cap(Chip::ZERO).decimal(), "0.001");
    }

    #[test]
    fn the_cap_is_offered_while_there_is_still_a_block_to_land_in() {
        assert_eq!(bids(15), ["12: 0.001", "13: 1"]);
        assert_eq!(bids(13), ["11: 1"]);
        assert_eq!(bids(12), ["11: 1"]);
    }

    #[test]
    fn blocks_that_pass_before_the_pool_takes_a_transaction_count_only_close_to_the_deadline() {
        let bidding = Bidding { deadline: Some(20), ..Bidding::least() };
        let first = [11, 17, 18, 19].map(|taken| bidding.first_bid(10, taken));
        assert_eq!(first, [13, 18, 18, 19]);
    }

    #[test]
    fn a_backer_takes_over_at_the_tip_that_was_too_much_and_only_then_is_it_lowered() {
        let mut bidding = Bidding::least().backed();
        bidding.raise(0);
        let tip = bidding.tip();
        assert_eq!((bidding.retreat(), bidding.tip()), (false, tip));
        assert_eq!((bidding.retreat(), bidding.tip()), (true, Chip::ZERO));
        assert!(!bidding.raise(0) && !bidding.retreat());
    }
}
