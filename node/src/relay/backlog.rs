//! Messages that wait, shared fairly among matches.

use super::{Allowance, Message};
use parlour_rules::MatchId;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// What keeping a message costs beyond its payload and signature, rounded up.
const OVERHEAD_BYTES: usize = 512;

/// One match's messages, oldest first: at most a transcript and a result from each seat.
type Lane = VecDeque<Arc<Message>>;

/// A place in the order in which lanes are served.
type Turn = u64;

/// A bounded queue in which matches take turns, so that a busy one delays and displaces only itself.
///
/// A message replaces the last of its kind from its seat unchecked. A backlog must therefore hold
/// only checked messages, or only one peer's.
pub struct Backlog {
    room: usize,
    bytes: usize,
    lanes: BTreeMap<Turn, Lane>,
    turns: HashMap<MatchId, Turn>,
    sizes: BTreeSet<(usize, Turn)>,
    last_turn: Turn,
}

impl Backlog {
    /// An empty backlog that holds up to `room` bytes.
    pub fn new(room: usize) -> Self {
        Backlog {
            room,
            bytes: 0,
            lanes: BTreeMap::new(),
            turns: HashMap::new(),
            sizes: BTreeSet::new(),
            last_turn: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.lanes.is_empty()
    }

    /// Adds a message. If there is no room, the match that takes up the most gives way.
    pub fn push(&mut self, message: Arc<Message>) {
        let turn = self.turns.get(&message.match_id).copied();
        let turn = turn.unwrap_or_else(|| self.new_turn());
        let mut lane = self.remove(turn);
        // A transcript contains all those before it.
        lane.retain(|old| (old.seat, old.kind) != (message.seat, message.kind));
        lane.push_back(message);
        self.insert(turn, lane);

        while self.bytes > self.room {
            let Some(&(_, largest)) = self.sizes.last() else { break };
            let mut lane = self.remove(largest);
            lane.pop_front();
            self.insert(largest, lane);
        }
    }

    /// The oldest message of the match whose turn it is.
    pub fn pop(&mut self) -> Option<Arc<Message>> {
        let first = *self.lanes.keys().next()?;
        let mut lane = self.remove(first);
        let message = lane.pop_front();
        let last = self.new_turn();
        self.insert(last, lane);
        message
    }

    fn new_turn(&mut self) -> Turn {
        self.last_turn += 1;
        self.last_turn
    }

    fn remove(&mut self, turn: Turn) -> Lane {
        let lane = self.lanes.remove(&turn).unwrap_or_default();
        if let Some(message) = lane.front() {
            let size = bytes_in(&lane);
            self.turns.remove(&message.match_id);
            self.sizes.remove(&(size, turn));
            self.bytes -= size;
        }
        lane
    }

    fn insert(&mut self, turn: Turn, lane: Lane) {
        let Some(message) = lane.front() else { return };
        let size = bytes_in(&lane);
        self.turns.insert(message.match_id, turn);
        self.sizes.insert((size, turn));
        self.bytes += size;
        self.lanes.insert(turn, lane);
    }
}

fn bytes_in(lane: &Lane) -> usize {
    lane.iter().map(|it| OVERHEAD_BYTES + it.payload.len() + it.signature.len()).sum()
}

/// A backlog that lets messages out no faster than an allowance.
pub(super) struct Paced {
    backlog: Backlog,
    allowance: Allowance,
}

impl Paced {
    pub fn new(room: usize, allowance: Allowance) -> Self {
        Paced { backlog: Backlog::new(room), allowance }
    }

    pub fn push(&mut self, message: Arc<Message>) {
        self.backlog.push(message);
    }

    pub fn pop(&mut self, now: Instant) -> Option<Arc<Message>> {
        if self.backlog.is_empty() || !self.allowance.spend(now) {
            return None;
        }
        self.backlog.pop()
    }

    /// How long it is until `pop` gives a message, if any is waiting.
    pub fn wait(&self, now: Instant) -> Option<Duration> {
        (!self.backlog.is_empty()).then(|| self.allowance.wait(now))
    }
}
