//! Agreeing on the dead stones, and going back to play when that fails.

use super::state::Phase;
use super::{Bitboard, Colour, Point, Proposal, Report, Stage, State};
use crate::{Acted, Effort, Refusal, Seat};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// Play resumes after this many proposals without agreement.
pub const MAX_PROPOSALS: u8 = 4;

/// How far the marking has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) struct Marking {
    pub proposals: u8,
    /// The last set named. The players alternate, so it is always the marker's opponent's.
    pub last: Option<Bitboard>,
}

impl State {
    /// Who names the next set.
    pub(super) fn marker(&self, marking: &Marking) -> Seat {
        let first = self.seat_of(self.to_move());
        if marking.proposals.is_multiple_of(2) {
            first
        } else {
            !first
        }
    }

    pub(super) fn mark(
        &mut self,
        marking: Marking,
        named: &[Point],
    ) -> Result<Acted<Report>, Refusal> {
        let dead = self.whole_groups(named)?;
        let score = self.score_without(dead);
        let mut reports = alloc::vec![Report::Marked { dead: dead.to_vec(), score }];
        let proposals = marking.proposals.saturating_add(1);
        if marking.last == Some(dead) {
            reports.push(self.conclude(dead, score));
        } else if proposals >= MAX_PROPOSALS {
            reports.push(self.resume());
        } else {
            self.phase = Phase::Marking(Marking { proposals, last: Some(dead) });
        }
        Ok(Acted { reports, effort: Effort::Heavy })
    }

    pub(super) fn resume(&mut self) -> Report {
        self.phase = Phase::Playing;
        self.resumed = true;
        self.passes = 0;
        Report::Resumed
    }

    /// The points as a set, provided that they are whole groups and none is named twice.
    fn whole_groups(&self, named: &[Point]) -> Result<Bitboard, Refusal> {
        if named.len() > self.options.points().into() {
            return Err(Refusal::DeadListTooLong);
        }
        let mut dead = Bitboard::default();
        for &point in named {
            self.board.check_bounds(point)?;
            self.board.at(point).ok_or(Refusal::DeadPointEmpty)?;
            if dead.contains(point) {
                return Err(Refusal::DeadPointRepeated);
            }
            dead.insert(point);
        }
        for stones in Colour::BOTH.map(|colour| self.board.stones(colour)) {
            let left_out = (dead & stones).neighbours() & stones.without(dead);
            if !left_out.is_empty() {
                return Err(Refusal::DeadGroupIncomplete);
            }
        }
        Ok(dead)
    }

    pub(super) fn marking_stage(&self, marking: &Marking) -> Stage {
        Stage::Marking {
            proposal: marking.last.map(|dead| Proposal {
                by: !self.marker(marking),
                dead: dead.to_vec(),
                score: self.score_without(dead),
            }),
            proposals_left: MAX_PROPOSALS.saturating_sub(marking.proposals),
        }
    }
}
