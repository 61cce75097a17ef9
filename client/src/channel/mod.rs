//! An off-chain game: its transcript, and the signatures that make it enforceable.

use crate::relay::Content;
use crate::secrets::{SavedChannel, SignedPrefix};
use crate::{Call, Endorsement, Hash, MatchInfo, Secrets, Signature, Transcript};
use parlour_rules::channel::{self, ChannelResult};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{Action, MatchId, Refusal, Seat, State};

/// A transcript that the rules accept.
#[derive(Clone)]
pub(crate) struct Record {
    entries: Transcript,
    replay: Replay<State>,
}

impl Record {
    pub fn of(info: &MatchInfo, entries: Transcript) -> Option<Record> {
        let replay = Replay::of(info.id, &info.game, info.play()?.first, &entries).ok()?;
        Some(Record { entries, replay })
    }

    pub fn entries(&self) -> &[Entry<Action>] {
        &self.entries
    }

    pub fn replay(&self) -> &Replay<State> {
        &self.replay
    }

    pub fn digest(&self) -> Hash {
        channel::digest(&self.entries)
    }

    /// How it ends, if it is finished.
    pub fn result(&self) -> Option<ChannelResult> {
        let outcome = self.replay.status().outcome()?;
        Some(ChannelResult { outcome, turns: self.replay.turn(), transcript: self.digest() })
    }

    /// This record with more entries, every one of which must be `author`'s.
    fn extended(&self, author: Seat, added: &[Entry<Action>]) -> Result<Record, Refusal> {
        let mut record = self.clone();
        for entry in added {
            if record.replay.push(entry)? != author {
                return Err(Refusal::NotYourTurn);
            }
            record.entries.push(entry.clone());
        }
        Ok(record)
    }
}

/// One player's side of an off-chain game. It is a value: a change gives a new one, which the
/// driver saves before it acts on it.
#[derive(Clone)]
pub(crate) struct Channel {
    genesis: Hash,
    id: MatchId,
    seat: Seat,
    record: Record,
    signed: Option<SignedPrefix>,
    result_signature: Option<Signature>,
}

impl Channel {
    /// The game before its first move. None if this match can't be played off chain.
    pub fn new(genesis: Hash, info: &MatchInfo, seat: Seat) -> Option<Channel> {
        let record = Record::of(info, Transcript::new())?;
        Some(Channel { genesis, id: info.id, seat, record, signed: None, result_signature: None })
    }

    /// The saved game, if there is one and it is truly this match's.
    pub fn restore(
        genesis: Hash,
        info: &MatchInfo,
        seat: Seat,
        secrets: &Secrets,
    ) -> Option<Channel> {
        let saved = secrets.channel.as_ref()?;
        let record = Record::of(info, saved.transcript.clone())?;
        let opponent = info.player(!seat)?.signer();
        let is_signed = |content: Content, signature: &Signature| {
            signature.verify(&content.signed_bytes(&genesis, info.id), &opponent)
        };
        if let Some(SignedPrefix { entries, signature }) = &saved.opponent_signed {
            let prefix = record.entries.get(..*entries)?.to_vec();
            is_signed(Content::Transcript(prefix), signature).then_some(())?;
        }
        let result_signature = saved.opponent_result_signature.filter(|signature| {
            record.result().is_some_and(|result| is_signed(Content::Result(result), signature))
        });
        let signed = saved.opponent_signed;
        Some(Channel { genesis, id: info.id, seat, record, signed, result_signature })
    }

    pub fn saved(&self) -> SavedChannel {
        SavedChannel {
            transcript: self.record.entries.clone(),
            opponent_signed: self.signed,
            opponent_result_signature: self.result_signature,
        }
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    /// The length of the longest transcript that the opponent has signed.
    pub fn signed_entries(&self) -> usize {
        self.signed.map_or(0, |signed| signed.entries)
    }

    /// The game actions in that transcript.
    pub fn signed_turns(&self) -> usize {
        let signed = self.record.entries.iter().take(self.signed_entries());
        signed.filter(|entry| matches!(entry, Entry::Act(_))).count()
    }

    /// Our entries since then, which only the opponent could bring to the chain.
    pub fn unanswered(&self) -> &[Entry<Action>] {
        self.record.entries.get(self.signed_entries()..).unwrap_or_default()
    }

    pub fn with_own(&self, added: &[Entry<Action>]) -> Result<Channel, Refusal> {
        Ok(Channel { record: self.record.extended(self.seat, added)?, ..self.clone() })
    }

    /// Takes in what the opponent has signed. None if it is not a true step forward.
    pub fn with_theirs(&self, content: Content, signature: Signature) -> Option<Channel> {
        match content {
            Content::Transcript(entries) => {
                let added = entries.strip_prefix(self.record.entries());
                let record = self.record.extended(!self.seat, added.filter(|it| !it.is_empty())?);
                let signed = Some(SignedPrefix { entries: entries.len(), signature });
                Some(Channel { record: record.ok()?, signed, ..self.clone() })
            }
            Content::Result(result) => {
                let is_news = self.result_signature.is_none() && self.record.result()? == result;
                is_news.then(|| Channel { result_signature: Some(signature), ..self.clone() })
            }
        }
    }

    /// What the opponent may still need from us.
    pub fn outgoing(&self) -> Vec<Content> {
        let has_moved = !self.unanswered().is_empty();
        let transcript = has_moved.then(|| Content::Transcript(self.record.entries.clone()));
        transcript.into_iter().chain(self.record.result().map(Content::Result)).collect()
    }

    /// The call that brings the longest enforceable transcript to the chain.
    pub fn submission(&self) -> Call {
        Call::SubmitTranscript {
            id: self.id,
            moves: self.record.entries.iter().take(self.signed_entries()).cloned().collect(),
            opponent_signature: self.signed.map(|signed| self.endorsement(signed.signature)),
        }
    }

    /// The call that pays the match out, once the opponent has signed the result.
    pub fn closing(&self) -> Option<Call> {
        let opponent_signature = self.endorsement(self.result_signature?);
        Some(Call::CloseChannel { id: self.id, result: self.record.result()?, opponent_signature })
    }

    fn endorsement(&self, signature: Signature) -> Endorsement {
        Endorsement { genesis_hash: self.genesis, id: self.id, signature }
    }
}

#[cfg(test)]
mod tests;
