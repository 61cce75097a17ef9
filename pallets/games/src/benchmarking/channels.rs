//! Signed results and transcripts.

use super::scenes::{self, refused};
use super::stage::{self, Staged};
use super::{Standard, ID};
use crate::{history::MAX_PAGES, Call, Endorsement, EndorsementOf, First, HistoryPages, Venue};
use alloc::vec::Vec;
use codec::{Decode, Encode};
use core::hint::black_box;
use frame_benchmarking::benchmarking::add_to_whitelist;
use frame_support::traits::UnfilteredDispatchable;
use frame_system::pallet_prelude::BlockNumberFor;
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::go::{self, samples::Sample};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{Action, Game, Outcome, Positions, Reason, Rules, Seat, State, Table, Verdict};
use sp_runtime::{traits::IdentifyAccount, KeyTypeId, MultiSigner};

const KEY_TYPE: KeyTypeId = KeyTypeId(*b"play");

pub const RESULT: ChannelResult = ChannelResult {
    outcome: Outcome { verdict: Verdict::Win(Seat::Creator), reason: Reason::Resignation },
    turns: 2,
    transcript: [0; 32],
};

/// Gives `seat` a play key that signs `message`, with ECDSA, the slowest scheme to check.
fn endorse<T: Standard>(
    seat: Seat,
    message: impl FnOnce(&[u8]) -> Vec<u8>,
) -> Staged<EndorsementOf<T>> {
    let key = sp_io::crypto::ecdsa_generate(KEY_TYPE, None);
    stage::edit::<T>(|record| {
        if let Some(player) = record.player_mut(seat) {
            player.play_key = Some(MultiSigner::from(key).into_account());
        }
    });
    let genesis_hash = frame_system::Pallet::<T>::block_hash(BlockNumberFor::<T>::from(0u32));
    let signature = sp_io::crypto::ecdsa_sign(KEY_TYPE, &key, &message(genesis_hash.as_ref()));
    Ok(Endorsement { genesis_hash, id: ID, signature: signature.ok_or("no signature")?.into() })
}

pub fn endorse_result<T: Standard>(seat: Seat) -> Staged<EndorsementOf<T>> {
    endorse::<T>(seat, |genesis| channel::result_message(genesis, ID, &RESULT))
}

/// A `submit_transcript` call as it arrives.
pub struct Submission {
    sender: Seat,
    call: Vec<u8>,
}

impl Submission {
    /// Opens a channel, and signs the first `count` actions, each after an answer and an offer.
    pub fn of<T: Standard>(
        game: Game,
        actions: Vec<impl Into<Action>>,
        count: u32,
    ) -> Staged<Self> {
        let padded = |action| [Entry::DeclineDraw, Entry::OfferDraw, Entry::Act(action)];
        let actions = actions.into_iter().take(count as usize).map(Into::into);
        let moves: Vec<_> = actions.flat_map(padded).skip(1).collect();
        let replay = Replay::<State>::of(ID, &game, Seat::Creator, &moves);
        let replay = replay.map_err(|rejected| refused(rejected.refusal))?;
        let author = replay.last_author().ok_or("the transcript is empty")?;

        stage::paid::<T>(game, First::Creator)?;
        stage::ask_for_channel::<T>(&Seat::BOTH)?;
        // Pages are weighed apart.
        for page in 0..MAX_PAGES {
            add_to_whitelist(HistoryPages::<T>::hashed_key_for(ID, page).into());
        }
        let message = |it: &[u8]| channel::transcript_message(it, ID, &channel::digest(&moves));
        let opponent_signature = Some(endorse::<T>(author, message)?);
        let call = Call::<T>::submit_transcript { id: ID, moves, opponent_signature };
        Ok(Submission { sender: !author, call: call.encode() })
    }

    pub fn dispatch<T: Standard>(&self) -> Staged {
        let call = Call::<T>::decode(&mut &*self.call).map_err(|_| "the call is malformed")?;
        call.dispatch_bypass_filter(stage::by_key(self.sender).into())?;
        Ok(())
    }
}

pub fn is_submitted<T: Standard>() -> Staged<bool> {
    let venue = stage::record::<T>()?.phase.play().map(|play| play.venue);
    Ok(matches!(venue, Some(Venue::Submitted { .. })))
}

/// What a game of Go could cost beyond the longest sample, which is not the proven worst.
pub struct GoMargin {
    search: Sample,
    count: scenes::Scene,
}

impl GoMargin {
    /// A stone's searches take at most a step for each point, and one more for each neighbour.
    const MOST_STEPS: u16 = 19 * 19 + 4;

    pub fn new() -> Staged<Self> {
        let search = go::samples::ordinary_stone().map_err(refused)?;
        Ok(GoMargin { search, count: scenes::go(go::samples::count_at_the_cap)? })
    }

    /// Does the longest search for liberties once for each stone, and then the dearest count.
    pub fn spend(mut self, stones: u32) -> Staged {
        let Sample { state, action: go::Action::Play(point), .. } = self.search else {
            return Err("the sample is no stone".into());
        };
        for _ in 0..stones * u32::from(Self::MOST_STEPS.div_ceil(go::ORDINARY_STEPS)) {
            black_box(black_box(state.board()).after(state.to_move(), point)).map_err(refused)?;
        }
        let mut memory = Positions::default();
        let table = &mut Table::new(ID, &mut memory);
        self.count.position.act(self.count.seat, &self.count.action, table).map_err(refused)?;
        Ok(())
    }
}
