//! Choosing a fleet, and sending a shot along with an answer.

use super::now::Now;
use super::session::{Next, Session};
use crate::secrets::{random, FleetSecret};
use crate::{Ask, Call, Decision, Error, Phase, Result};
use parlour_rules::battleship::{self, shuffle_equal_ships, Action, Cell, Content, Grid};
use parlour_rules::battleship::{Impact, Legal, Options, Placement, Sea, View};
use parlour_rules::{transcript::Played, Owed, Status};
use std::time::Duration;
use tokio::time::Instant;

/// How long an answer is held back, so that the next shot can share its transaction.
const SHOT_GRACE: Duration = Duration::from_millis(200);

impl Session<'_> {
    /// Only saves the fleet. Committing to it is then a chore.
    pub async fn choose_fleet(&mut self, now: &Now, options: &Options) -> Result<Next> {
        match self.consult(now, Ask::Fleet(options.clone())) {
            Some(Decision::Fleet(placements)) => {
                let saved = self.save_fleet(options, placements);
                self.decided(saved)
            }
            other => self.otherwise(now, other).await,
        }
    }

    fn save_fleet(&mut self, options: &Options, mut placements: Vec<Placement>) -> Result<()> {
        Grid::of(options, &placements).map_err(|why| Error::BadDecision(why.to_string()))?;
        shuffle_equal_ships(options, &mut placements, || u64::from_le_bytes(random()));
        self.vault.add_fleet(FleetSecret::new(random(), &placements))
    }

    /// Answers a shot. The player is asked for the next shot at once, and if that comes too late
    /// to go along, the same question simply stays open.
    pub async fn answer(
        &mut self,
        now: &Now,
        view: &View,
        (cell, content): (Cell, Content),
        answer: Call,
    ) -> Result<Next> {
        let mut calls = vec![answer];
        let Some(next) = after_answer(now, view, cell, content) else {
            return self.chore(now, calls).await;
        };
        let targets = open_cells(&view.options, &view.seas[!now.seat]);
        let shot = self.consult(&next, Ask::Move(Legal::Fire(targets.clone()).into()));
        let grace_ends = self.desk.asked_at.unwrap_or(self.changed_at) + SHOT_GRACE;
        match shot {
            Some(Decision::Act(parlour_rules::Action::Battleship(Action::Fire(target))))
                if targets.contains(&target) =>
            {
                let batch: Vec<Call> = [&calls[..], &[next.act(Action::Fire(target))]].concat();
                if self.refusal_of(&batch).is_none() {
                    calls = batch;
                }
            }
            None if now.has_time_to_spare() && Instant::now() < grace_ends => {
                return Ok(Next::WaitUntil(grace_ends));
            }
            _ => {}
        }
        self.chore(now, calls).await
    }
}

fn open_cells(options: &Options, sea: &Sea) -> Vec<Cell> {
    let was_shot =
        |cell: &Cell| sea.misses.iter().chain(sea.hits.iter().flatten()).any(|it| it == cell);
    options.cells().filter(|cell| !was_shot(cell)).collect()
}

/// The match as it will be once our answer is in. None if that sinks our last ship.
fn after_answer(now: &Now, view: &View, cell: Cell, content: Content) -> Option<Now> {
    let mut view = view.clone();
    let sea = &mut view.seas[now.seat];
    sea.pending = None;
    let impact = match content {
        Content::Water => {
            sea.misses.push(cell);
            Impact::Miss
        }
        Content::Ship(ship) => {
            let hits = sea.hits.get_mut(usize::from(ship))?;
            hits.push(cell);
            let length = *view.options.ships.get(usize::from(ship))?;
            if hits.len() == usize::from(length) {
                Impact::Sunk(ship)
            } else {
                Impact::Hit(ship)
            }
        }
    };
    if sea.hits.iter().flatten().count() == view.options.ship_cells() {
        return None;
    }

    let mut situation = now.situation.clone();
    let Phase::Playing { play, .. } = &mut situation.info.phase else { return None };
    play.position = view.into();
    play.turn += 1;
    situation.info.status = Some(Status::Turn(Owed::By(now.seat)));
    let report = battleship::Report::Answered { cell, impact }.into();
    situation.history.push(Played { seat: now.seat, report });
    Some(Now { head: now.head.clone(), situation, ..*now })
}
