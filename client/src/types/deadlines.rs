//! How long the waits of a match last.

use codec::Decode;
use parlour_rules::BySeat;
use scale_info::TypeInfo;

/// The lengths, in blocks, that a match's clock gives to its waits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[non_exhaustive]
pub struct Deadlines {
    /// What the clock gives each player for a move. No wait that the opponent starts is shorter.
    pub allowance: BySeat<u32>,
    /// What each player has for a reveal.
    pub reveal: BySeat<u32>,
    /// How long a submitted transcript can be replaced, unless both accept it.
    pub transcript: u32,
    /// How long a payment binds.
    pub payment: u32,
    /// What is left of that, while exactly one player has paid. At 0 the payment has lapsed.
    pub payment_left: Option<u32>,
    /// Who has yet to accept the standing transcript, while its window is open.
    pub may_accept: BySeat<bool>,
}

impl Deadlines {
    /// Whether `later` differs from this only in a payment's countdown, which has not run out.
    pub(crate) fn counts_down_to(&self, later: &Deadlines) -> bool {
        let is_counting = match (self.payment_left, later.payment_left) {
            (Some(before), Some(left)) if left > 0 => left <= before,
            (before, left) => before == left,
        };
        is_counting && *self == Deadlines { payment_left: self.payment_left, ..*later }
    }
}
