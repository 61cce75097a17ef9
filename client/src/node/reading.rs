//! Reading new blocks no faster than the line carries them.
//!
//! Everything shares one connection, so a long download holds up the requests that a player's next
//! step needs. The match is read from the state, which lets a block's events go unread.

use super::blocks::{Block, Entry};
use super::rpc::{Header, Rpc};
use super::runtime::Runtime;
use crate::{Hash, Result};
use codec::Encode;
use parlour_rules::commitment::hash;
use std::time::Duration;
use tokio::time::Instant;

/// The longest that one block's events should take: half of the time between blocks.
const TIME_FOR_BLOCK: Duration = Duration::from_millis(500);

/// Events up to this size are read however slow the line has been.
const ALWAYS_READ: u64 = 16 * 1024;

/// After so long, a line that was slow is tried with twice as much.
const PROBATION: Duration = Duration::from_secs(30);

pub(super) fn hash_of(header: &Header) -> Hash {
    hash(&[&header.encode()])
}

pub(super) fn number_of(header: &Header) -> u32 {
    u32::try_from(header.number).unwrap_or(u32::MAX)
}

/// How many bytes of events the line carries in time.
#[derive(Default)]
struct Pace {
    /// What a slow download showed that to be, and when.
    slow: Option<(u64, Instant)>,
}

impl Pace {
    fn note(&mut self, bytes: usize, took: Duration, now: Instant) {
        if took > TIME_FOR_BLOCK {
            let in_time = bytes as f64 * TIME_FOR_BLOCK.div_duration_f64(took);
            self.slow = Some(((in_time as u64).max(ALWAYS_READ), now));
        }
    }

    /// None if the line has not been slow of late.
    fn limit(&self, now: Instant) -> Option<u64> {
        let (bytes, at) = self.slow?;
        let doublings = (now - at).as_secs() / PROBATION.as_secs();
        (doublings < 10).then(|| bytes << doublings)
    }
}

impl Entry {
    /// A block that there is no time to read. If it upgraded the runtime, the next read finds that.
    pub(super) fn unread(header: &Header, previous: &Entry) -> Entry {
        let (number, hash) = (number_of(header), hash_of(header));
        Entry {
            block: Block { number, hash, events: Vec::new(), after_gap: true },
            parent: header.parent_hash.0,
            author: previous.runtime.clone(),
            runtime: previous.runtime.clone(),
            fates: None,
        }
    }
}

pub(super) struct Reader {
    pub genesis: Hash,
    pace: Pace,
}

impl Reader {
    pub fn new(genesis: Hash) -> Reader {
        Reader { genesis, pace: Pace::default() }
    }

    /// Reads a block, with its events if the line has room for them.
    pub async fn read(
        &mut self,
        rpc: &Rpc,
        header: &Header,
        previous: Option<&Entry>,
    ) -> Result<Entry> {
        let at = hash_of(header);
        // A block's events are written by the runtime that it starts with.
        let author = match previous {
            Some(previous) => previous.runtime.clone(),
            None => {
                let start = Instant::now();
                let (runtime, bytes) = Runtime::load(rpc, self.genesis, at).await?;
                self.pace.note(bytes, start.elapsed(), Instant::now());
                runtime
            }
        };
        let key = author.events_key()?;
        let (version, events) = tokio::try_join!(rpc.version(at), self.events(rpc, key, at))?;
        let (events, fates) = events.map(|bytes| author.read_events(bytes)).unzip();
        let runtime = if version == author.version {
            author.clone()
        } else {
            Runtime::load(rpc, self.genesis, at).await?.0
        };
        let parent = header.parent_hash.0;
        let after_gap = events.is_none() || previous.is_none_or(|it| it.block.hash != parent);
        let events = events.unwrap_or_default();
        let block = Block { number: number_of(header), hash: at, events, after_gap };
        Ok(Entry { block, parent, author, runtime, fates })
    }

    async fn events(&mut self, rpc: &Rpc, key: Vec<u8>, at: Hash) -> Result<Option<Vec<u8>>> {
        if let Some(limit) = self.pace.limit(Instant::now()) {
            if rpc.storage_size(key.clone(), at).await? > limit {
                return Ok(None);
            }
        }
        let start = Instant::now();
        let bytes = rpc.storage(key, at).await?.unwrap_or_default();
        self.pace.note(bytes.len(), start.elapsed(), Instant::now());
        Ok(Some(bytes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slow_download_sets_a_limit_that_doubles_until_it_is_gone() {
        let (mut pace, start) = (Pace::default(), Instant::now());
        pace.note(400_000, TIME_FOR_BLOCK, start);
        assert_eq!(pace.limit(start), None);
        pace.note(400_000, TIME_FOR_BLOCK * 8, start);
        let limits = [0, 1, 10].map(|periods| pace.limit(start + PROBATION * periods));
        assert_eq!(limits, [Some(50_000), Some(100_000), None]);
        pace.note(100, TIME_FOR_BLOCK * 8, start);
        assert_eq!(pace.limit(start), Some(ALWAYS_READ));
    }
}
