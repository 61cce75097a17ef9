//! What each account should own and have staked, worked out from events alone.

use crate::tests::support::*;
use frame_support::traits::fungible::Inspect;
use sp_runtime::AccountId32;
use std::collections::BTreeMap;

pub struct Ledger {
    owned: BTreeMap<AccountId32, Balance>,
    paid: BTreeMap<(MatchId, AccountId32), Balance>,
}

impl Ledger {
    pub fn new(accounts: &[AccountId32]) -> Self {
        let owned =
            accounts.iter().map(|who| (who.clone(), Balances::total_balance(who))).collect();
        Ledger { owned, paid: BTreeMap::new() }
    }

    pub fn note(&mut self, event: &Event<Test>) {
        match event {
            Event::StakePaid { id, player, stake } => {
                _ = self.paid.insert((*id, player.clone()), *stake)
            }
            Event::PaymentLapsed { id, player, .. } => _ = self.paid.remove(&(*id, player.clone())),
            Event::MatchEnded { id, result, .. } => {
                if let MatchResult::Won { winner, loser } = result {
                    let lost = self.paid[&(*id, loser.clone())];
                    *self.owned.get_mut(winner).unwrap() += lost;
                    *self.owned.get_mut(loser).unwrap() -= lost;
                }
                self.paid.retain(|(other, _), _| other != id);
            }
            _ => {}
        }
    }

    pub fn check(&self) -> Result<(), String> {
        for (who, owned) in &self.owned {
            let stakes = self
                .paid
                .iter()
                .filter(|((_, payer), _)| payer == who)
                .map(|(_, stake)| stake)
                .sum();
            let (expected, found) = ((*owned, stakes), (Balances::total_balance(who), staked(who)));
            if expected != found {
                return Err(format!("{who} should own and stake {expected:?}, not {found:?}"));
            }
        }
        promises::nothing_is_created_or_lost()
    }
}
