//! Chess as a match: claims, resignation, timeouts and the limit on its length.

use super::material::can_mate;
use super::{Action, Color, Legal, Move, Options, Report, State, View, MAX_PLIES};
use crate::{Acted, Effort, Outcome, Owed, Reason, Refusal, Rules, Seat, Status, Table};
use alloc::{vec, vec::Vec};

impl State {
    fn play_within_limit(&mut self, chosen: Move) -> Result<(), Refusal> {
        self.play(chosen)?;
        if self.sheet.plies >= MAX_PLIES {
            self.end(Outcome::draw(Reason::MoveLimit));
        }
        Ok(())
    }

    fn claim_draw(&mut self) -> Result<(), Refusal> {
        let reason = self.claim().ok_or(Refusal::NoDrawToClaim)?;
        self.end(Outcome::draw(reason));
        Ok(())
    }

    /// The game after a move and a claim. A move that itself ends the game leaves nothing to claim.
    fn after_claim_with(&self, chosen: Move) -> Result<(State, Vec<Report>), Refusal> {
        let mut next = self.clone();
        next.play_within_limit(chosen)?;
        let mut reports = vec![Report::Moved(chosen)];
        if next.sheet.outcome.is_none() {
            next.claim_draw()?;
            reports.push(Report::DrawClaimed);
        }
        Ok((next, reports))
    }

    /// Ends the game, unless it has ended already.
    fn end(&mut self, outcome: Outcome) {
        self.sheet.outcome.get_or_insert(outcome);
    }
}

impl Rules for State {
    type Options = Options;
    type Action = Action;
    type Report = Report;
    type View = View;
    type Legal = Legal;

    fn check(_: &Options) -> Result<(), Refusal> {
        Ok(())
    }

    fn longest(_: &Options) -> u32 {
        u32::from(MAX_PLIES / 2)
    }

    fn plays_off_chain(_: &Options) -> bool {
        true
    }

    fn start(_: &Options, first: Seat, _: &mut Table) -> Result<Self, Refusal> {
        Ok(State::new(first))
    }

    fn status(&self) -> Status {
        self.sheet.outcome.map_or(Status::Turn(Owed::By(self.to_move())), Status::Over)
    }

    fn apply(&mut self, _: Seat, action: &Action, _: &mut Table) -> Result<Acted<Report>, Refusal> {
        match *action {
            Action::Move(chosen) => {
                self.play_within_limit(chosen)?;
                Ok(Acted::ordinary(Report::Moved(chosen)))
            }
            Action::ClaimDraw => {
                self.claim_draw()?;
                Ok(Acted::ordinary(Report::DrawClaimed))
            }
            Action::MoveAndClaimDraw(chosen) => {
                let (next, reports) = self.after_claim_with(chosen)?;
                *self = next;
                Ok(Acted { reports, effort: Effort::Ordinary })
            }
        }
    }

    fn resign(&mut self, seat: Seat) {
        self.end(Outcome::win(!seat, Reason::Resignation));
    }

    fn time_out(&mut self, seat: Seat) {
        let opponent = if seat == self.sheet.white { Color::Black } else { Color::White };
        self.end(if can_mate(self.position.board(), opponent) {
            Outcome::win(!seat, Reason::Timeout)
        } else {
            Outcome::draw(Reason::TimeoutVsInsufficientMaterial)
        });
    }

    fn view(&self) -> View {
        View {
            white: self.sheet.white,
            fen: self.fen(),
            plies: self.sheet.plies,
            last_move: self.sheet.last_move,
            in_check: self.position.in_check(),
            occurrences: self.occurrences(),
            draw_claimable: self.claim().is_some(),
        }
    }

    fn legal(&self, seat: Seat, _: &mut Table) -> Legal {
        let may_act = self.status().may_act(seat);
        let moves = if may_act { self.moves() } else { Vec::new() };
        let allows_claim = |chosen: &Move| {
            self.after_claim_with(*chosen)
                .is_ok_and(|(_, reports)| reports.contains(&Report::DrawClaimed))
        };
        let claim_draw_with = moves.iter().copied().filter(allows_claim).collect();
        Legal { moves, claim_draw: may_act && self.claim().is_some(), claim_draw_with }
    }
}
