//! Off-chain play: each seat has a play key that really signs.

use super::*;
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::transcript::Entry;
use sp_runtime::app_crypto::{ed25519, Pair};

pub type Transcript = Vec<Entry<Action>>;

fn key(seat: Seat) -> ed25519::Pair {
    ed25519::Pair::from_seed(&[100 + seat as u8; 32])
}

pub fn key_account(seat: Seat) -> AccountId32 {
    key(seat).public().into()
}

/// A match in play off chain, which Alice starts.
pub fn open_channel(game: Game) -> MatchId {
    open_channel_on(game, PER_MOVE)
}

pub fn open_channel_on(game: Game, clock: Clock) -> MatchId {
    let id = start(game, clock);
    for seat in Seat::BOTH {
        assert_ok!(Games::set_play_key(origin(seat), id, key_account(seat)));
        assert_ok!(Games::open_channel(origin(seat), id));
    }
    id
}

/// Chess moves, with `offer`, `accept`, `decline` and `resign` for the other entries.
pub fn transcript(line: &str) -> Transcript {
    let entry = |word| match word {
        "offer" => Entry::OfferDraw,
        "accept" => Entry::AcceptDraw,
        "decline" => Entry::DeclineDraw,
        "resign" => Entry::Resign,
        uci => Entry::Act(chess_action(uci).into()),
    };
    line.split_whitespace().map(entry).collect()
}

fn endorse(seat: Seat, id: MatchId, message: impl FnOnce(&[u8]) -> Vec<u8>) -> EndorsementOf<Test> {
    let genesis_hash = System::block_hash(0);
    let signature = key(seat).sign(&message(genesis_hash.as_ref())).into();
    Endorsement { genesis_hash, id, signature }
}

pub fn sign(seat: Seat, id: MatchId, moves: &[Entry<Action>]) -> EndorsementOf<Test> {
    endorse(seat, id, |genesis| channel::transcript_message(genesis, id, &channel::digest(moves)))
}

pub fn sign_result(seat: Seat, id: MatchId, result: &ChannelResult) -> EndorsementOf<Test> {
    endorse(seat, id, |genesis| channel::result_message(genesis, id, result))
}

/// `seat` submits a transcript that their opponent has signed.
pub fn submit(seat: Seat, moves: Transcript) -> DispatchResultWithPostInfo {
    let signature = (!moves.is_empty()).then(|| sign(!seat, ID, &moves));
    Games::submit_transcript(origin(seat), ID, moves, signature)
}

pub fn result_of(line: &str, outcome: Outcome) -> ChannelResult {
    let moves = transcript(line);
    ChannelResult { outcome, turns: moves.len() as u32, transcript: channel::digest(&moves) }
}
