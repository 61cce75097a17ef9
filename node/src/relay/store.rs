//! The messages that a node holds: for each seat, its longest transcript and its first result.

use super::{Allowance, Kind, Message, Refusal};
use parlour_rules::{BySeat, MatchId, Seat};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The most matches held, which with two transcripts each is 64 MiB at worst.
pub const MAX_MATCHES: usize = 2_048;

/// The new messages that a seat may send at once: more than it has moves in the longest game.
pub const SEAT_BURST: u32 = 1_024;
const SEAT_PER_SECOND: u32 = 50;

/// Anyone can repeat a player's message, so repeats have an allowance apart from the player's.
const REPEAT_BURST: u32 = 16;
const REPEATS_PER_SECOND: u32 = 4;

/// A peer's repeat sooner than this is taken for an echo of the same wave, and goes no further.
const ECHO: Duration = Duration::from_secs(3);

/// What became of a message that was not refused.
pub enum Taken {
    New,
    /// It was held already. It is worth telling the peers again if `forward` is set.
    Repeat {
        forward: bool,
    },
}

struct Held {
    message: Arc<Message>,
    entries: usize,
    forwarded: Instant,
}

struct Mailbox {
    held: BTreeMap<(Kind, Seat), Held>,
    allowances: BySeat<Allowance>,
    repeats: Allowance,
    updated: Instant,
}

impl Mailbox {
    fn new(now: Instant) -> Self {
        Mailbox {
            held: BTreeMap::new(),
            allowances: BySeat::from_fn(|_| Allowance::new(SEAT_BURST, SEAT_PER_SECOND, now)),
            repeats: Allowance::new(REPEAT_BURST, REPEATS_PER_SECOND, now),
            updated: now,
        }
    }
}

#[derive(Default)]
pub struct Store {
    mailboxes: HashMap<MatchId, Mailbox>,
}

impl Store {
    /// Takes a message whose signature has been checked.
    pub fn take(
        &mut self,
        message: &Arc<Message>,
        entries: usize,
        from_peer: bool,
        now: Instant,
    ) -> Result<Taken, Refusal> {
        self.make_room_for(message.match_id);
        let mailbox = self.mailboxes.entry(message.match_id).or_insert_with(|| Mailbox::new(now));
        let place = (message.kind, message.seat);
        if let Some(held) = mailbox.held.get_mut(&place) {
            if held.message.payload == message.payload {
                let echo = from_peer && now < held.forwarded + ECHO;
                let forward = !echo && mailbox.repeats.spend(now);
                if forward {
                    held.forwarded = now;
                }
                return Ok(Taken::Repeat { forward });
            }
            match message.kind {
                Kind::Result => return Err(Refusal::ResultAlreadyHeld),
                Kind::Transcript if entries <= held.entries => return Err(Refusal::NotLonger),
                Kind::Transcript => {}
            }
        }
        if !mailbox.allowances[message.seat].spend(now) {
            return Err(Refusal::TooFast);
        }
        mailbox.held.insert(place, Held { message: message.clone(), entries, forwarded: now });
        mailbox.updated = now;
        Ok(Taken::New)
    }

    /// A match's messages in the order of play: the shorter transcript first, results last.
    pub fn latest(&self, id: MatchId) -> Vec<Arc<Message>> {
        let mut held: Vec<_> =
            self.mailboxes.get(&id).into_iter().flat_map(|it| it.held.values()).collect();
        held.sort_by_key(|it| (it.message.kind, it.entries));
        held.into_iter().map(|it| it.message.clone()).collect()
    }

    fn make_room_for(&mut self, id: MatchId) {
        if self.mailboxes.len() < MAX_MATCHES || self.mailboxes.contains_key(&id) {
            return;
        }
        let quietest = self.mailboxes.iter().min_by_key(|(id, it)| (it.updated, **id));
        if let Some(id) = quietest.map(|(id, _)| *id) {
            self.mailboxes.remove(&id);
        }
    }
}
