//! The actions that wait to be sent together, and how long they may.

use pallet_carrier::{api::Vetted, Carried};
use parlour_runtime::{Balance, RuntimeCall};
use polkadot_sdk::{sp_runtime::Perbill, sp_timestamp::Timestamp};
use std::time::Duration;
use tokio::time::Instant;

/// A wait that is shorter than this gathers too little to be worth a timer.
const LEAST_WAIT: Duration = Duration::from_millis(3);

pub struct Batch {
    actions: Vec<Carried>,
    heavy: u32,
    shares: u32,
    pub due: Instant,
}

impl Batch {
    /// A batch waits for a third of what is left of the slot, so that it makes the same block as a
    /// transaction that was sent at once, with time in hand to reach the author.
    pub fn new(slot: Option<Duration>) -> Self {
        let left = |slot: Duration| {
            let slot = (slot.as_millis() as u64).max(1);
            Duration::from_millis(slot - Timestamp::current().as_millis() % slot)
        };
        let wait = slot.map(|slot| left(slot) / 3).filter(|wait| *wait >= LEAST_WAIT);
        Batch {
            actions: Vec::new(),
            heavy: 0,
            shares: 0,
            due: Instant::now() + wait.unwrap_or_default(),
        }
    }

    pub fn has_room_for(&self, run: &[(Carried, Vetted<Balance>)]) -> bool {
        let shares: u32 = run.iter().map(|(_, vetted)| vetted.share.deconstruct()).sum();
        self.shares + shares <= Perbill::one().deconstruct()
    }

    pub fn push(&mut self, action: Carried, vetted: &Vetted<Balance>) {
        self.actions.push(action);
        self.heavy += u32::from(vetted.is_heavy);
        self.shares += vetted.share.deconstruct();
    }

    pub fn into_call(self) -> RuntimeCall {
        // No share is so small that more than the bound would fit.
        let actions = pallet_carrier::Batch::truncate_from(self.actions);
        pallet_carrier::Call::carry { actions, heavy: self.heavy }.into()
    }
}
