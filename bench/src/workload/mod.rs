//! Seeded matches between made-up players, as calls and as signed transactions.

mod open_games;
mod player;
mod script;
mod secret_games;

pub use player::{Player, CARRIER};
pub use script::Script;

use anyhow::Result;
use pallet_games::{Clock, Endorsement, First, Opponent};
use parlour_rules::carried::Carried;
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::{toss, BySeat, Catalog, Kind, MatchId, Seat, State};
use parlour_runtime::units::{CHIP, DAY};
use parlour_runtime::{AccountId, Balance, Hash, Runtime, RuntimeCall, Signature};
use polkadot_sdk::pallet_balances;

/// A call of the Games pallet.
pub type Call = pallet_games::Call<Runtime>;

/// A signed transaction, encoded.
pub type Transaction = Vec<u8>;

/// The block of a chain at which a carried action is signed.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub genesis: Hash,
    pub number: u32,
    pub hash: Hash,
}

/// A call, and who makes it.
pub struct Step {
    pub seat: Seat,
    pub call: Call,
}

/// One match, with two accounts of its own. The creator starts.
pub struct Table {
    pub script: Script,
    players: BySeat<Player>,
}

impl Table {
    /// Tables with different seeds have different players and moves.
    pub fn new(id: MatchId, kind: Kind, seed: u64) -> Result<Self> {
        let players = BySeat::from_fn(|seat| Player::new(seed, seat));
        Ok(Table { script: Script::new(id, kind, seed)?, players })
    }

    /// The match with this id on a chain whose matches are of each game in turn.
    pub fn in_turn(id: MatchId) -> Result<Self> {
        Table::new(id, State::KINDS[id as usize % State::KINDS.len()], id)
    }

    pub fn id(&self) -> MatchId {
        self.script.id
    }

    pub fn kind(&self) -> Kind {
        State::kind(&self.script.game)
    }

    pub fn account(&self, seat: Seat) -> AccountId {
        self.players[seat].account()
    }

    /// The same call by each player.
    pub fn both(call: impl Fn(Seat) -> Call) -> [Step; 2] {
        Seat::BOTH.map(|seat| Step { seat, call: call(seat) })
    }

    /// From creation to the start of play, for a stake of one CHIP.
    pub fn start(&self, first: First) -> Vec<Step> {
        let (id, stake) = (self.id(), CHIP);
        let create = Call::create_match {
            game: self.script.game.clone(),
            opponent: Opponent::Only(self.account(Seat::Challenger)),
            stake,
            clock: Clock::PerMove { limit: DAY },
            first,
        };
        let mut steps = vec![
            Step { seat: Seat::Creator, call: create },
            Step { seat: Seat::Challenger, call: Call::join_match { id, stake } },
        ];
        steps.extend(Table::both(|_| Call::pay_stake { id }));
        if first == First::Toss {
            // Equal secrets give the toss to the creator.
            let (secret, salt) = ([1; 32], [2; 32]);
            let hash = |seat| toss::commitment(id, seat, &secret, &salt);
            steps.extend(Table::both(|seat| Call::commit_toss { id, hash: hash(seat) }));
            steps.extend(Table::both(|_| Call::reveal_toss { id, secret, salt }));
        }
        steps
    }

    /// The next game actions, as many as the game has left.
    pub fn play(&mut self, actions: usize) -> Vec<Step> {
        let id = self.id();
        let step = |next: script::Move| Step {
            seat: next.seat,
            call: Call::game_action(id, next.turn, next.action),
        };
        self.script.by_ref().take(actions).map(step).collect()
    }

    /// The same, signed for a carrier.
    pub fn carry(&mut self, actions: usize, anchor: Anchor) -> Vec<Carried> {
        let id = self.id();
        let sign = |next: script::Move| self.players[next.seat].carried(id, next, anchor);
        self.script.by_ref().take(actions).map(sign).collect()
    }

    pub fn start_and_play(&mut self, actions: usize) -> Vec<Step> {
        self.start(First::Creator).into_iter().chain(self.play(actions)).collect()
    }

    /// `seat` has the match paid out on a result that the opponent has signed.
    pub fn close_channel(&self, seat: Seat, result: ChannelResult, genesis_hash: Hash) -> Step {
        let id = self.id();
        let signature = self.endorse(!seat, &channel::result_message(&genesis_hash.0, id, &result));
        let opponent_signature = Endorsement { genesis_hash, id, signature };
        Step { seat, call: Call::close_channel { id, result, opponent_signature } }
    }

    pub fn endorse(&self, seat: Seat, message: &[u8]) -> Signature {
        self.players[seat].sign(message)
    }

    pub fn sign(&mut self, steps: Vec<Step>, genesis: Hash) -> Vec<Transaction> {
        let sign = |step: Step| self.players[step.seat].transact(step.call.into(), 0, genesis);
        steps.into_iter().map(sign).collect()
    }

    /// The yardstick: a transfer between the table's two accounts.
    pub fn transfer(&mut self, genesis: Hash) -> Transaction {
        let dest = self.account(Seat::Challenger).into();
        let call = pallet_balances::Call::transfer_keep_alive { dest, value: CHIP };
        self.players.creator.transact(RuntimeCall::Balances(call), 0, genesis)
    }

    /// Any call by one of the players, with a tip.
    pub fn send(
        &mut self,
        seat: Seat,
        call: RuntimeCall,
        tip: Balance,
        genesis: Hash,
    ) -> Transaction {
        self.players[seat].transact(call, tip, genesis)
    }
}

/// One move at each table. None depends on another, so a pool may order them as it likes.
pub fn one_move_each<'a>(
    tables: impl IntoIterator<Item = &'a mut Table>,
    genesis: Hash,
) -> Vec<Transaction> {
    let next = |table: &mut Table| {
        let steps = table.play(1);
        table.sign(steps, genesis)
    };
    tables.into_iter().flat_map(next).collect()
}
