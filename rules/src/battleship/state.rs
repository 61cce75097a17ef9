//! The course of a game: its phases, and how it ends.

use super::merkle::{climb, leaf};
use super::sea::Chart;
use super::{
    Action, Cell, Content, FleetError, Grid, Legal, Options, Placement, Report, Seed, Tree, View,
};
use crate::commitment::Hash;
use crate::{
    Acted, BoundedVec, BySeat, Effort, MatchId, Outcome, Owed, Reason, Refusal, Rules, Seat,
    Status, Table,
};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// A game of Battleship.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct State {
    options: Options,
    phase: Phase,
    charts: BySeat<Chart>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
enum Phase {
    Commit { first: Seat, owed: Owed },
    Fire { shooter: Seat },
    Answer { target: Seat, cell: Cell },
    Proof { winner: Seat, reason: Reason },
    Over(Outcome),
}

impl State {
    fn commit(&mut self, seat: Seat, root: Hash, first: Seat) -> Report {
        self.charts[seat].root = Some(root);
        self.phase = match Owed::among(|seat| self.charts[seat].root.is_none()) {
            Some(owed) => Phase::Commit { first, owed },
            None => Phase::Fire { shooter: first },
        };
        Report::Committed
    }

    fn fire(&mut self, target: Seat, cell: Cell) -> Result<Report, Refusal> {
        let index = cell.index(self.options.side).ok_or(Refusal::CellOffBoard)?;
        if self.charts[target].was_shot(index) {
            return Err(Refusal::RepeatedShot);
        }
        self.phase = Phase::Answer { target, cell };
        Ok(Report::Fired(cell))
    }

    /// Refuses an answer that is malformed rather than false, and returns its cell's index.
    fn check_answer(
        &self,
        shot: Cell,
        cell: Cell,
        content: Content,
        proof: &[Hash],
    ) -> Result<usize, Refusal> {
        let index = cell.index(self.options.side).ok_or(Refusal::CellOffBoard)?;
        if cell != shot {
            Err(Refusal::AnswerForOtherCell)
        } else if matches!(content, Content::Ship(it) if usize::from(it) >= self.options.ships.len())
        {
            Err(Refusal::ShipOutOfRange)
        } else if proof.len() != self.options.proof_length() {
            Err(Refusal::WrongProofLength)
        } else {
            Ok(index)
        }
    }

    fn answer(&mut self, seat: Seat, cell: Cell, index: usize, content: Content) -> Option<Report> {
        let impact = match self.charts[seat].record(&self.options, index, content) {
            Ok(impact) => impact,
            Err(cheat) => return self.catch(seat, cheat),
        };
        self.phase = if self.charts[seat].is_sunk(&self.options) {
            Phase::Proof { winner: !seat, reason: Reason::FleetSunk }
        } else {
            Phase::Fire { shooter: seat }
        };
        Some(Report::Answered { cell, impact })
    }

    fn reveal(
        &mut self,
        match_id: MatchId,
        seat: Seat,
        claim: Reason,
        seed: Seed,
        placements: &[Placement],
    ) -> Result<Option<Report>, Refusal> {
        let grid = match Grid::of(&self.options, placements) {
            Ok(grid) => grid,
            Err(FleetError::Refused(bad_input)) => return Err(bad_input),
            Err(FleetError::Overhang { .. } | FleetError::Overlap { .. }) => {
                return Ok(self.catch(seat, Reason::IllegalFleet));
            }
        };
        if self.charts[seat].root != Some(Tree::new(match_id, seat, seed, grid).root()) {
            return Ok(self.catch(seat, Reason::FalseOpening));
        }
        self.charts[seat].fleet = Some(BoundedVec::truncate_from(placements.to_vec()));
        self.phase = Phase::Over(Outcome::win(seat, claim));
        Ok(Some(Report::Revealed(placements.to_vec())))
    }

    /// Ends the game against a cheat, whose action is not worth a report.
    fn catch(&mut self, cheat: Seat, how: Reason) -> Option<Report> {
        self.phase = Phase::Over(Outcome::win(!cheat, how));
        None
    }

    fn concede(&mut self, loser: Seat, reason: Reason) {
        if self.status().is_decided() {
            return;
        }
        self.phase = match self.charts[!loser].root {
            Some(_) => Phase::Proof { winner: !loser, reason },
            None => Phase::Over(Outcome::win(!loser, reason)),
        };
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

    /// A shot and an answer for each cell, a commitment and a reveal.
    fn longest(options: &Options) -> u32 {
        (options.area() as u32).saturating_mul(2).saturating_add(2)
    }

    fn start(options: &Options, first: Seat, _: &mut Table) -> Result<Self, Refusal> {
        options.check()?;
        let phase = Phase::Commit { first, owed: Owed::ByBoth };
        Ok(State { options: options.clone(), phase, charts: BySeat::default() })
    }

    fn status(&self) -> Status {
        match self.phase {
            Phase::Commit { owed, .. } => Status::Turn(owed),
            Phase::Fire { shooter } => Status::Turn(Owed::By(shooter)),
            Phase::Answer { target, .. } => Status::Turn(Owed::By(target)),
            Phase::Proof { winner, .. } => Status::Proof(winner),
            Phase::Over(outcome) => Status::Over(outcome),
        }
    }

    fn apply(
        &mut self,
        seat: Seat,
        action: &Action,
        table: &mut Table,
    ) -> Result<Acted<Report>, Refusal> {
        let report = match (self.phase, action) {
            (Phase::Commit { first, .. }, Action::Commit(root)) => {
                Some(self.commit(seat, *root, first))
            }
            (Phase::Fire { .. }, Action::Fire(cell)) => Some(self.fire(!seat, *cell)?),
            (Phase::Answer { cell: shot, .. }, Action::Answer { cell, content, salt, proof }) => {
                let index = self.check_answer(shot, *cell, *content, proof)?;
                let leaf = leaf(table.match_id, seat, shot, *content, salt);
                if self.charts[seat].root == Some(climb(leaf, index, proof)) {
                    self.answer(seat, shot, index, *content)
                } else {
                    self.catch(seat, Reason::FalseProof)
                }
            }
            (Phase::Proof { reason, .. }, Action::Reveal { seed, placements }) => {
                self.reveal(table.match_id, seat, reason, *seed, placements)?
            }
            _ => return Err(Refusal::WrongAction),
        };
        Ok(Acted { reports: report.into_iter().collect(), effort: Effort::Ordinary })
    }

    fn resign(&mut self, seat: Seat) {
        self.concede(seat, Reason::Resignation);
    }

    fn time_out(&mut self, seat: Seat) {
        match self.phase {
            Phase::Proof { winner, reason } => {
                self.phase = Phase::Over(Outcome::unopened(winner, reason))
            }
            _ => self.concede(seat, Reason::Timeout),
        }
    }

    fn view(&self) -> View {
        let pending = |seat| match self.phase {
            Phase::Answer { target, cell } if target == seat => Some(cell),
            _ => None,
        };
        let seas = BySeat::from_fn(|seat| self.charts[seat].view(&self.options, pending(seat)));
        View { options: self.options.clone(), seas }
    }

    fn legal(&self, seat: Seat, _: &mut Table) -> Legal {
        match self.phase {
            Phase::Commit { .. } => Legal::Commit,
            Phase::Fire { .. } => {
                let cells = self.options.cells().enumerate();
                let open = cells.filter(|(index, _)| !self.charts[!seat].was_shot(*index));
                Legal::Fire(open.map(|(_, cell)| cell).collect())
            }
            Phase::Answer { cell, .. } => Legal::Answer(cell),
            Phase::Proof { .. } | Phase::Over(_) => Legal::Reveal,
        }
    }
}
