//! One line for each thing that happens in a match.

use super::waits::possessive;
use super::{ending, subject, time};
use crate::boards;
use crate::records::notation;
use parlour_client::{Chip, Event, MatchInfo, Situation};
use parlour_rules::{battleship, chess, go, mastermind, Report, Seat};

/// Nothing for an event that a player need not know, or that is told from the match's state, which
/// can't be missed: a move, an ending, or a [`payment`](super::payment) that stands.
pub fn event(event: &Event, info: &MatchInfo, viewer: Option<Seat>) -> Option<String> {
    let (player, deed) = match event {
        Event::StakeProposed { player, stake, .. } => (player, format!("proposed {stake}")),
        Event::StakePaid { player, stake, .. } if *stake > Chip::ZERO => {
            (player, format!("paid {stake}"))
        }
        Event::PaymentLapsed { player, stake, .. } => {
            let whose = possessive(info, info.seat_of(player)?, viewer);
            return Some(format!(
                "{whose} lapsed payment of {stake} went back, and is owed again."
            ));
        }
        Event::TranscriptAccepted { player, .. } => {
            (player, "accepted the game as the chain now has it".into())
        }
        Event::Resigned { player, .. } => (player, "resigned".into()),
        Event::DrawAnswered { player, accepted: false, .. } => (player, "declined the draw".into()),
        Event::AfkCheckStarted { player, window, .. } => {
            (player, format!("must act within {}: an AFK check began", time(*window)))
        }
        Event::TimedOut { player, .. } => (player, "ran out of time".into()),
        Event::CheatCaught { player, how, .. } => {
            (player, format!("forfeited: {}", ending::reason(*how)))
        }
        Event::MatchCancelled { player, .. } => (player, "called the match off".into()),
        Event::Rated { player, before, after, .. } => {
            (player, format!("went from a rating of {before} to {after}"))
        }
        Event::TranscriptSubmitted { window, .. } => {
            return Some(format!(
                "The game was taken to the chain. It goes on there, or is paid, within {}.",
                time(*window)
            ))
        }
        _ => return None,
    };
    // Events come before the change that seats a new challenger.
    let seat = info.seat_of(player).unwrap_or(Seat::Challenger);
    Some(format!("{} {deed}.", subject(info, seat, viewer)))
}

/// A sentence for each line of the history, from the index `first` on.
pub fn played(situation: &Situation, first: usize) -> Vec<String> {
    let moves = notation::san_line(parlour_bots::chess_moves(situation));
    let lines = situation.history.iter().enumerate().skip(first).map(|(index, played)| {
        let who = subject(&situation.info, played.seat, situation.seat);
        match &played.report {
            Report::Chess(chess::Report::Moved(made)) => {
                let dots = if index.is_multiple_of(2) { "." } else { "..." };
                let san = moves.get(index).cloned().unwrap_or(made.to_string());
                format!("{who} played {}{dots} {san}", index / 2 + 1)
            }
            Report::Chess(chess::Report::DrawClaimed) => format!("{who} claimed a draw."),
            Report::Go(report) => of_go(who, report),
            Report::Mastermind(report) => of_mastermind(who, report),
            Report::Battleship(report) => of_battleship(who, report),
        }
    });
    lines.collect()
}

fn of_go(who: &str, report: &go::Report) -> String {
    match report {
        go::Report::Played { point, captured } if captured.is_empty() => {
            format!("{who} played {point}.")
        }
        go::Report::Played { point, captured } => {
            format!("{who} played {point} and captured {}.", captured.len())
        }
        go::Report::Passed => format!("{who} passed."),
        go::Report::MarkingStarted => {
            "Play has stopped. The players now name the dead stones.".into()
        }
        go::Report::Marked { dead, .. } => {
            format!("{who} marked {} of the stones dead.", dead.len())
        }
        go::Report::Resumed => {
            "Play goes on. The next two passes count every stone as alive.".into()
        }
        go::Report::Counted { .. } => "The game was counted.".into(),
    }
}

fn of_mastermind(who: &str, report: &mastermind::Report) -> String {
    use boards::mastermind::{answer, letters};
    match report {
        mastermind::Report::RoundStarted { round, .. } => {
            format!("{who} made the code for round {}.", round + 1)
        }
        mastermind::Report::Guessed(guess) => format!("{who} guessed {}.", letters(guess)),
        mastermind::Report::Answered(feedback) => format!("  {}.", answer(*feedback)),
        mastermind::Report::Revealed(code) => format!("{who} revealed {}.", letters(code)),
        mastermind::Report::RoundEnded { broken, points, .. } => {
            format!(
                "The code {}, and its maker scored {points}.",
                if *broken { "was broken" } else { "held" }
            )
        }
        mastermind::Report::Disputed(_) => format!("{who} disputed a feedback."),
    }
}

fn of_battleship(who: &str, report: &battleship::Report) -> String {
    match report {
        battleship::Report::Committed => format!("{who} placed a fleet."),
        battleship::Report::Fired(cell) => format!("{who} fired at {cell}."),
        battleship::Report::Answered { cell, impact } => match impact {
            battleship::Impact::Miss => format!("  {cell}: miss."),
            battleship::Impact::Hit(_) => format!("  {cell}: hit!"),
            battleship::Impact::Sunk(_) => format!("  {cell}: hit and sunk!"),
        },
        battleship::Report::Revealed(_) => format!("{who} revealed the fleet."),
    }
}
