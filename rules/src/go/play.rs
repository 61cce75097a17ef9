//! Stones and passes, and the two ways in which play stops: two passes, and the move cap.

use super::marking::Marking;
use super::state::Phase;
use super::{Bitboard, Point, Report, State};
use crate::{Acted, Effort, Refusal, Table};

/// The most [steps](super::Placed::steps) that an [ordinary](Effort::Ordinary) stone takes.
pub const ORDINARY_STEPS: u16 = 48;

/// The most stones that an [ordinary](Effort::Ordinary) stone captures.
pub const ORDINARY_CAPTURES: u16 = 16;

impl State {
    pub(super) fn moves_left(&self) -> u16 {
        self.options.move_cap(self.resumed).saturating_sub(self.moves)
    }

    pub(super) fn play(
        &mut self,
        point: Point,
        table: &mut Table,
    ) -> Result<Acted<Report>, Refusal> {
        let colour = self.to_move();
        let placed = self.board.play(colour, point, table)?;
        let captures = placed.captured.len();
        self.captured_by[colour] = self.captured_by[colour].saturating_add(captures);
        self.last_move = Some(point);
        self.passes = 0;
        let mut acted = self.end_move(Report::Played { point, captured: placed.captured.to_vec() });
        if placed.steps > ORDINARY_STEPS || captures > ORDINARY_CAPTURES {
            acted.effort = Effort::Heavy;
        }
        Ok(acted)
    }

    pub(super) fn pass(&mut self) -> Acted<Report> {
        self.last_move = None;
        self.passes = self.passes.saturating_add(1);
        self.end_move(Report::Passed)
    }

    /// A move that stops play is heavy, so an ordinary action always has exactly one report.
    fn end_move(&mut self, report: Report) -> Acted<Report> {
        self.moves = self.moves.saturating_add(1);
        if self.passes < 2 && self.moves_left() > 0 {
            return Acted::ordinary(report);
        }
        Acted { reports: alloc::vec![report, self.stop()], effort: Effort::Heavy }
    }

    fn stop(&mut self) -> Report {
        if !self.resumed {
            self.phase = Phase::Marking(Marking::default());
            return Report::MarkingStarted;
        }
        // The cap outranks a second pass. Otherwise a player could throw a stone in too late for
        // it to be captured, and then pass to have it counted as alive.
        let removed =
            if self.moves_left() == 0 { self.board.doomed_stones() } else { Bitboard::default() };
        self.conclude(removed, self.score_without(removed))
    }
}
