//! A match's board with the figures that belong under it.

use super::battleship::{afloat, Chart, LEGEND};
use crate::words::{lengths, subject};
use parlour_client::Situation;
use parlour_rules::go::{self, Stage};
use parlour_rules::{battleship, Seat, View};

/// The countdown to Go's move cap shows from this many moves before it.
const COUNTDOWN: u16 = 40;

/// Nothing, until play has started.
pub fn draw(situation: &Situation, in_colour: bool) -> Option<String> {
    let who = |seat| subject(&situation.info, seat, situation.seat);
    Some(match situation.position()? {
        View::Chess(view) => {
            let board = super::chess::draw(view, situation.seat.unwrap_or(view.white), in_colour);
            board
                + if view.in_check && situation.info.outcome().is_none() { "\nCheck." } else { "" }
        }
        View::Go(view) => of_go(view, in_colour),
        View::Mastermind(view) => {
            let own = situation.code.as_deref().filter(|_| situation.seat == Some(view.maker));
            let scores = Seat::BOTH.map(|seat| format!("{} {}", who(seat), view.scores[seat]));
            format!("{}\nPoints: {}", super::mastermind::draw(view, own), scores.join(", "))
        }
        View::Battleship(view) => of_battleship(view, situation),
    })
}

fn of_go(view: &go::View, in_colour: bool) -> String {
    let count = |score| super::go::count(score, view.options.komi);
    let (dead, caption) = match &view.stage {
        Stage::Counted { removed, score } => (&removed[..], count(*score)),
        Stage::Marking { proposal: Some(named), .. } => {
            (&named.dead[..], format!("Proposed: {}", count(named.score)))
        }
        Stage::Marking { .. } => (&[][..], format!("As it stands: {}", count(view.score))),
        Stage::Playing => {
            let [black, white] = if in_colour { ["", ""] } else { [" (X)", " (O)"] };
            let mut caption = format!(
                "Captures: Black{black} {}, White{white} {}",
                view.captured_by_black, view.captured_by_white
            );
            if view.moves_left <= COUNTDOWN {
                let then =
                    if view.resumed { "the board is counted" } else { "dead stones are marked" };
                caption +=
                    &format!("\nMoves left until the cap: {}. Then {then}.", view.moves_left);
            }
            (&[][..], caption)
        }
    };
    format!("{}\n{caption}", super::go::draw(view, dead, in_colour))
}

fn of_battleship(view: &battleship::View, situation: &Situation) -> String {
    let near = situation.seat.unwrap_or(Seat::Creator);
    let titles =
        if situation.seat.is_some() { ["Yours", "Theirs"] } else { ["Creator", "Challenger"] };
    let charts = [(near, titles[0]), (!near, titles[1])].map(|(seat, title)| {
        let own = situation.fleet.as_deref().filter(|_| situation.seat == Some(seat));
        let sea = &view.seas[seat];
        Chart { title, sea, fleet: own.or(sea.fleet.as_deref()).unwrap_or_default() }
    });
    let fleets = charts.each_ref().map(|chart| match afloat(&view.options, chart.sea) {
        ships if ships.is_empty() => format!("{}: all sunk.", chart.title),
        ships => format!("{} afloat: {}.", chart.title, lengths(&ships)),
    });
    format!("{}\n{LEGEND}\n{}", super::battleship::draw(&view.options, &charts), fleets.join(" "))
}
