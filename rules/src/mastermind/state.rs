//! The course of a game: its phases, its score, and how it ends.

use super::round::Round;
use super::{Action, Legal, Options, Report, View};
use crate::commitment::{Hash, Salt};
use crate::{
    Acted, BySeat, Effort, MatchId, Outcome, Owed, Reason, Refusal, Rules, Seat, Status, Table,
};
use alloc::{vec, vec::Vec};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use core::cmp::Ordering;
use scale_info::TypeInfo;

/// A game of Mastermind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct State {
    options: Options,
    phase: Phase,
    round: Round,
    scores: BySeat<u16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
enum Phase {
    FirstCommit,
    Guess,
    Feedback,
    Reveal,
    /// The round is scored, and its breaker makes the next code.
    NextCommit,
    /// The last round is scored, but can still be disputed.
    Closing,
    /// The maker wins for this reason, if the round stands up to a full check.
    Proof(Reason),
    Over(Outcome),
}

impl State {
    fn breaker(&self) -> Seat {
        !self.round.maker
    }

    fn is_disputable(&self) -> bool {
        !self.options.strict && matches!(self.phase, Phase::NextCommit | Phase::Closing)
    }

    fn next_round(&self) -> u8 {
        self.round.number.saturating_add(u8::from(self.phase != Phase::FirstCommit))
    }

    fn outcome_by_score(&self) -> Outcome {
        match self.scores.creator.cmp(&self.scores.challenger) {
            Ordering::Greater => Outcome::win(Seat::Creator, Reason::Score),
            Ordering::Less => Outcome::win(Seat::Challenger, Reason::Score),
            Ordering::Equal => Outcome::draw(Reason::Score),
        }
    }

    fn commit(&mut self, maker: Seat, commitment: Hash) -> Report {
        self.round = Round::new(self.next_round(), maker, Some(commitment));
        self.phase = Phase::Guess;
        Report::RoundStarted { round: self.round.number, maker, breaker: !maker }
    }

    fn reveal(&mut self, id: MatchId, code: &[u8], salt: &Salt) -> Result<Vec<Report>, Refusal> {
        if let Some(cheat) = self.round.open(&self.options, id, code, salt)? {
            self.phase = Phase::Over(Outcome::win(self.breaker(), cheat));
            return Ok(Vec::new());
        }
        let mut reports = vec![Report::Revealed(code.to_vec())];
        if let Phase::Proof(reason) = self.phase {
            self.end_for_maker_unless_they_lied(reason);
        } else if self.options.strict && self.round.has_lie(&self.options) {
            self.phase = Phase::Over(Outcome::win(self.breaker(), Reason::FalseFeedback));
        } else {
            reports.push(self.score_round());
        }
        Ok(reports)
    }

    fn score_round(&mut self) -> Report {
        let points = self.round.points(&self.options);
        let total = &mut self.scores[self.round.maker];
        *total = total.saturating_add(points.into());
        self.phase = if self.next_round() < self.options.rounds {
            Phase::NextCommit
        } else if self.options.strict {
            Phase::Over(self.outcome_by_score())
        } else {
            Phase::Closing
        };
        let broken = self.round.is_broken(&self.options);
        Report::RoundEnded { round: self.round.number, broken, points, scores: self.scores }
    }

    fn dispute(&mut self, indices: &[u8], window_open: bool) -> Result<Report, Refusal> {
        if !self.is_disputable() {
            return Err(Refusal::NothingToDispute);
        }
        if !window_open {
            return Err(Refusal::DisputeTooLate);
        }
        self.phase = Phase::Over(if self.round.has_lie_among(&self.options, indices)? {
            Outcome::win(self.breaker(), Reason::FalseFeedback)
        } else {
            Outcome::win(self.round.maker, Reason::BaselessDispute)
        });
        Ok(Report::Disputed(indices.to_vec()))
    }

    fn end_for_maker_unless_they_lied(&mut self, reason: Reason) {
        self.phase = Phase::Over(if self.round.has_lie(&self.options) {
            Outcome::win(self.breaker(), Reason::FalseFeedback)
        } else {
            Outcome::win(self.round.maker, reason)
        });
    }

    fn concede(&mut self, loser: Seat, reason: Reason) {
        match self.phase {
            Phase::Closing | Phase::Proof(_) | Phase::Over(_) => {}
            Phase::Guess | Phase::Feedback | Phase::Reveal if loser == self.breaker() => {
                self.phase = Phase::Proof(reason);
            }
            // The lies may be why the breaker gave up, and the code is there to check them against.
            Phase::NextCommit if loser == self.breaker() => {
                self.end_for_maker_unless_they_lied(reason);
            }
            _ => self.phase = Phase::Over(Outcome::win(!loser, reason)),
        }
    }
}

impl Rules for State {
    type Options = Options;
    type Action = Action;
    type Report = Report;
    type View = View;
    type Legal = Legal;

    fn check(options: &Options) -> Result<(), Refusal> {
        options.check()
    }

    /// In each pair of rounds a player commits and reveals once. They may end with a dispute.
    fn longest(options: &Options) -> u32 {
        let per_round = u32::from(options.guesses).saturating_add(1);
        per_round.saturating_mul(options.rounds.into()).saturating_add(1)
    }

    fn start(options: &Options, first: Seat, _: &mut Table) -> Result<Self, Refusal> {
        options.check()?;
        Ok(State {
            options: *options,
            phase: Phase::FirstCommit,
            round: Round::new(0, first, None),
            scores: BySeat::default(),
        })
    }

    fn status(&self) -> Status {
        let (maker, breaker) = (self.round.maker, self.breaker());
        let window = self.options.dispute_window;
        match self.phase {
            Phase::FirstCommit | Phase::Feedback => Status::Turn(Owed::By(maker)),
            Phase::NextCommit if self.is_disputable() => {
                Status::TurnAfterWindow { seat: breaker, window }
            }
            Phase::Guess | Phase::NextCommit => Status::Turn(Owed::By(breaker)),
            Phase::Reveal => Status::Reveal(Owed::By(maker)),
            Phase::Closing => {
                Status::Closing { outcome: self.outcome_by_score(), disputer: breaker, window }
            }
            Phase::Proof(_) => Status::Proof(maker),
            Phase::Over(outcome) => Status::Over(outcome),
        }
    }

    fn apply(
        &mut self,
        seat: Seat,
        action: &Action,
        table: &mut Table,
    ) -> Result<Acted<Report>, Refusal> {
        let reports = match (self.phase, action) {
            (Phase::FirstCommit | Phase::NextCommit, Action::Commit(commitment)) => {
                vec![self.commit(seat, *commitment)]
            }
            (Phase::Guess, Action::Guess(guess)) => {
                self.round.guess(&self.options, guess)?;
                self.phase = Phase::Feedback;
                vec![Report::Guessed(guess.clone())]
            }
            (Phase::Feedback, Action::Feedback { guess, feedback }) => {
                self.round.answer(&self.options, guess, *feedback)?;
                let played_out = self.round.is_played_out(&self.options);
                self.phase = if played_out { Phase::Reveal } else { Phase::Guess };
                vec![Report::Answered(*feedback)]
            }
            (Phase::Reveal | Phase::Proof(_), Action::Reveal { code, salt }) => {
                self.reveal(table.match_id, code, salt)?
            }
            (_, Action::Dispute(indices)) => vec![self.dispute(indices, table.window_open)?],
            _ => return Err(Refusal::WrongAction),
        };
        Ok(Acted { reports, effort: Effort::Ordinary })
    }

    fn resign(&mut self, seat: Seat) {
        self.concede(seat, Reason::Resignation);
    }

    fn time_out(&mut self, seat: Seat) {
        match self.phase {
            Phase::Proof(claim) => self.phase = Phase::Over(Outcome::unopened(seat, claim)),
            _ => self.concede(seat, Reason::Timeout),
        }
    }

    fn view(&self) -> View {
        View {
            options: self.options,
            round: self.round.number,
            maker: self.round.maker,
            commitment: self.round.commitment,
            rows: self.round.rows(&self.options),
            code: self.round.code(&self.options),
            scores: self.scores,
        }
    }

    fn legal(&self, _: Seat, table: &mut Table) -> Legal {
        let may_dispute = self.is_disputable() && table.window_open;
        match self.phase {
            Phase::FirstCommit | Phase::NextCommit => {
                Legal::Commit { round: self.next_round(), may_dispute }
            }
            Phase::Guess => Legal::Guess,
            Phase::Feedback => Legal::Feedback(self.round.last_guess(&self.options)),
            Phase::Reveal | Phase::Proof(_) => Legal::Reveal { round: self.round.number },
            Phase::Closing | Phase::Over(_) => Legal::Settle { may_dispute },
        }
    }
}
