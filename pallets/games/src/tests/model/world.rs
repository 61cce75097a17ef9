//! One run of the model: takes a step, and then checks everything.

use super::{clocks::Stopwatch, money::Ledger, steps};
use crate::tests::support::{signing::Transcript, *};
use codec::{Decode, Encode};
use fastrand::Rng;
use frame_support::traits::fungible::Mutate;
use frame_support::traits::{tokens::Preservation, Hooks, UnfilteredDispatchable};
use parlour_rules::Catalog;
use sp_io::storage;
use sp_runtime::{AccountId32, StateVersion};
use std::collections::{BTreeMap, BTreeSet};

const ACCOUNTS: u8 = 8;
const LIVE_MATCHES: usize = 5;

/// A fault that the model must notice.
#[derive(Clone, Copy, PartialEq)]
pub enum Planted {
    WinnerShortChanged,
    CongestionCounts,
}

struct Tracked {
    kind: Kind,
    players: BySeat<Option<AccountId32>>,
    stopwatch: Stopwatch,
    off_chain: Transcript,
}

pub struct World {
    rng: Rng,
    planted: Option<Planted>,
    accounts: Vec<AccountId32>,
    ledger: Ledger,
    live: BTreeMap<MatchId, Tracked>,
    /// The events and endings that the run has reached.
    pub seen: BTreeSet<String>,
}

fn is_honest(who: &AccountId32) -> bool {
    AsRef::<[u8]>::as_ref(who)[0] <= ACCOUNTS / 2
}

/// Every event, and every call about a match, has the match's id first.
fn id_in(item: &impl Encode) -> Option<MatchId> {
    MatchId::decode(&mut &item.encode()[1..]).ok()
}

fn name_of(item: &impl std::fmt::Debug) -> String {
    format!("{item:?}").split([' ', '{']).next().unwrap().rsplit("::").next().unwrap().into()
}

impl World {
    pub fn new(seed: u64, planted: Option<Planted>) -> Self {
        let accounts: Vec<_> = (1..=ACCOUNTS).map(|byte| AccountId32::new([byte; 32])).collect();
        accounts.iter().for_each(|who| _ = Balances::set_balance(who, ENDOWMENT));
        let (rng, ledger) = (Rng::with_seed(seed), Ledger::new(&accounts));
        World { rng, planted, accounts, ledger, live: BTreeMap::new(), seen: BTreeSet::new() }
    }

    pub fn step(&mut self) -> Result<(), String> {
        System::reset_events();
        match self.rng.u8(..100) {
            0..=7 => self.pass_blocks(),
            _ => {
                let Some((who, call)) = self.pick_call() else { return Ok(()) };
                // The state is then the one that was checked last.
                if !self.dispatch(who, call)? {
                    return Ok(());
                }
            }
        }
        let events = events();
        events.iter().try_for_each(|event| self.note(event))?;
        for (id, tracked) in &mut self.live {
            let own = events.iter().filter(|event| id_in(event) == Some(*id));
            tracked.stopwatch.follow(&Matches::<Test>::get(id).unwrap(), own);
            tracked.stopwatch.check(*id)?;
        }
        self.ledger.check()?;
        self.live.keys().copied().try_for_each(promises::either_player_can_end)
    }

    fn pass_blocks(&mut self) {
        let (blocks, congested) = match self.rng.u8(..100) {
            0 => (7 * DAY, false),
            1 | 2 => (self.rng.u32(170..320), false),
            3..=12 => (self.rng.u32(1..60), true),
            _ => (self.rng.u32(1..3), false),
        };
        if congested && self.planted != Some(Planted::CongestionCounts) {
            for _ in 0..blocks {
                fill_block();
                next_block();
            }
        } else {
            wait(blocks);
        }
        self.live.values_mut().for_each(|tracked| tracked.stopwatch.pass(blocks, congested));
        Games::on_idle(System::block_number(), Weights::get().max_block);
    }

    fn pick_call(&mut self) -> Option<(AccountId32, Call<Test>)> {
        let rng = &mut self.rng;
        let anyone = rng.choice(&self.accounts)?.clone();
        if self.live.len() < LIVE_MATCHES {
            return Some((anyone, steps::new_match(rng, &self.accounts)));
        }
        let (&id, tracked) = rng.choice(self.live.iter_mut())?;
        let seat = rng.choice(Seat::BOTH)?;
        let who = tracked.players[seat].clone().filter(|_| rng.u8(..20) > 0).unwrap_or(anyone);
        let call = match rng.u8(..100) {
            0..=14 => steps::untimely(rng, id),
            // An account that is not in this seat would make the seat's moves in the wrong one.
            _ if tracked.players[!seat].as_ref() == Some(&who) => return None,
            15..=17 if !is_honest(&who) => {
                let turn = Matches::<Test>::get(id)?.phase.play()?.turn;
                Call::mastermind_dispute { id, turn, indices: vec![rng.u8(..2)] }
            }
            _ => steps::sensible(rng, id, seat, &mut tracked.off_chain)?,
        };
        let cheats = !is_honest(&who) && rng.u8(..6) == 0;
        Some((who, if cheats { steps::mangled(rng, &call)? } else { call }))
    }

    /// Says whether the call was taken. One that is refused must change nothing.
    fn dispatch(&mut self, who: AccountId32, call: Call<Test>) -> Result<bool, String> {
        // A root is slow to find, so only a refusal pays for one.
        storage::start_transaction();
        if call.clone().dispatch_bypass_filter(RuntimeOrigin::signed(who.clone())).is_err() {
            let after = storage::root(StateVersion::V1);
            storage::rollback_transaction();
            return (storage::root(StateVersion::V1) == after)
                .then_some(false)
                .ok_or(format!("the refused {call:?} left a trace"));
        }
        storage::commit_transaction();
        let is_game_action = call.encode()[0] >= 20;
        if let Some(tracked) =
            id_in(&call).filter(|_| is_game_action).and_then(|id| self.live.get_mut(&id))
        {
            let seat = tracked.players.find(|player| player.as_ref() == Some(&who)).unwrap();
            if tracked.stopwatch.is_late(seat) {
                return Err(format!("{call:?} was taken with no blocks left"));
            }
            tracked.stopwatch.press(seat);
        }
        Ok(true)
    }

    fn note(&mut self, event: &Event<Test>) -> Result<(), String> {
        self.ledger.note(event);
        self.seen.insert(name_of(event));
        match event.clone() {
            Event::MatchCreated { id, player, game, clock, .. } => {
                let players = BySeat { creator: Some(player), challenger: None };
                let (kind, stopwatch) = (parlour_rules::State::kind(&game), Stopwatch::new(clock));
                self.live.insert(id, Tracked { kind, players, stopwatch, off_chain: Vec::new() });
            }
            Event::MatchJoined { id, player, .. } => {
                self.live.get_mut(&id).unwrap().players.challenger = Some(player)
            }
            Event::TimedOut { id, player } => {
                let Tracked { players, stopwatch, .. } = &self.live[&id];
                if !stopwatch.is_late(players.find(|it| it.as_ref() == Some(&player)).unwrap()) {
                    return Err(format!("{event:?} with blocks left"));
                }
            }
            Event::CheatCaught { player, .. } if is_honest(&player) => {
                return Err(format!("{event:?} was honest"))
            }
            Event::MatchEnded { reason: Reason::Failed, .. } => return Err(format!("{event:?}")),
            Event::MatchEnded { id, result, reason, stake, .. } => {
                let kind = self.live.remove(&id).ok_or("a match ended twice")?.kind;
                self.seen.insert(format!("{kind:?}:{reason:?}"));
                let planted = self.planted == Some(Planted::WinnerShortChanged) && stake > 0;
                if let (MatchResult::Won { winner, loser }, true) = (result, planted) {
                    Balances::transfer(&winner, &loser, 1, Preservation::Preserve).unwrap();
                }
            }
            _ => {}
        }
        Ok(())
    }
}
