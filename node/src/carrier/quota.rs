//! How often one signer may have an action tried. A trial costs them nothing, and can be heavy.

use super::Refusal;
use pallet_carrier::{Carried, Error};
use parlour_rules::MatchId;
use parlour_runtime::Runtime;
use polkadot_sdk::sp_runtime::DispatchError;
use std::collections::HashMap;

const TRIALS_A_BLOCK: usize = 4;

/// The trials since the last block, for each signer in each match.
#[derive(Default)]
pub struct Quota(HashMap<(MatchId, [u8; 32]), usize>);

impl Quota {
    /// Takes one trial for each of the `count` actions that begin with this one, or none.
    pub fn draw(&mut self, first: &Carried, count: usize) -> Result<(), Refusal> {
        let used = self.0.entry((first.id, first.signer)).or_default();
        (*used + count <= TRIALS_A_BLOCK).then(|| *used += count).ok_or(Refusal::Busy)
    }

    /// Gives back a trial that ended before the signature held, or a forger could use a player's up.
    pub fn note_refusal(&mut self, action: &Carried, error: DispatchError) {
        use Error::{AnchorUnknown, BadSignature, Expired, TooLong};
        let key = (action.id, action.signer);
        if [AnchorUnknown::<Runtime>, BadSignature, Expired, TooLong]
            .map(Into::into)
            .contains(&error)
        {
            if let Some(used @ 2..) = self.0.remove(&key) {
                self.0.insert(key, used - 1);
            }
        }
    }
}
