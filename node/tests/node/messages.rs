//! Relay messages for matches that Alice created and Bob joined.

use codec::Encode;
use parlour_node::relay::{Channels, Kind, Message, Refusal, Relay, VERSION};
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::{transcript::Entry, Action, BySeat, MatchId, Outcome, Reason, Seat};
use parlour_runtime::{AccountId, Hash, Signature};
use polkadot_sdk::sp_keyring::Sr25519Keyring::{self, Alice, Bob};

pub const PLAYERS: BySeat<Sr25519Keyring> = BySeat { creator: Alice, challenger: Bob };
pub const GENESIS: Hash = Hash::repeat_byte(1);
/// The one match of [`relay`] that has no channel.
pub const ON_CHAIN: MatchId = 1_000_000;

struct AllButOne;

impl Channels for AllButOne {
    fn signers(&self, id: MatchId) -> Result<BySeat<AccountId>, Refusal> {
        let signers = BySeat::from_fn(|seat| PLAYERS[seat].to_account_id());
        (id != ON_CHAIN).then_some(signers).ok_or(Refusal::NoChannel)
    }
}

pub fn relay() -> Relay {
    Relay::new(GENESIS, AllButOne)
}

/// The relay doesn't judge moves, so any entries will do.
pub fn transcript_by(
    players: BySeat<Sr25519Keyring>,
    genesis: Hash,
    match_id: MatchId,
    seat: Seat,
    moves: &[Entry<Action>],
) -> Message {
    let bytes = channel::transcript_message(&genesis.0, match_id, &channel::digest(moves));
    let (payload, signature) = (moves.encode(), sign(players[seat], &bytes));
    Message { version: VERSION, match_id, seat, kind: Kind::Transcript, payload, signature }
}

fn sign(signer: Sr25519Keyring, bytes: &[u8]) -> Vec<u8> {
    Signature::from(signer.sign(bytes)).encode()
}

pub fn transcript_of(genesis: Hash, id: MatchId, seat: Seat, moves: &[Entry<Action>]) -> Message {
    transcript_by(PLAYERS, genesis, id, seat, moves)
}

pub fn transcript(id: MatchId, seat: Seat, entries: usize) -> Message {
    transcript_of(GENESIS, id, seat, &vec![Entry::OfferDraw; entries])
}

pub fn result(id: MatchId, seat: Seat, turns: u32) -> Message {
    let outcome = Outcome::draw(Reason::Agreement);
    let result = ChannelResult { outcome, turns, transcript: [0; 32] };
    let signature = sign(PLAYERS[seat], &channel::result_message(&GENESIS.0, id, &result));
    let payload = result.encode();
    Message { version: VERSION, match_id: id, seat, kind: Kind::Result, payload, signature }
}
