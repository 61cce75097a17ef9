//! Terms that are not standard, and whom they favour.

use super::{lengths, time};
use crate::boards::go::points;
use parlour_client::{Clock, First, MatchInfo};
use parlour_rules::standard::{self, Favours, Unusual, KOMI};
use parlour_rules::{Catalog, Game, Kind, Seat, State};

/// A sentence for each unusual term.
pub fn unusual(info: &MatchInfo, viewer: Option<Seat>) -> Vec<String> {
    sentences(&info.game, info.clock, starter(info), viewer)
}

pub(super) fn sentences(
    game: &Game,
    clock: Clock,
    starter: Option<Seat>,
    viewer: Option<Seat>,
) -> Vec<String> {
    let sentence = |term: Unusual| {
        let favourite = favourite(term.favours(), State::kind(game), starter, viewer);
        format!("{} favours {favourite}.", self::term(term, game, clock))
    };
    standard::unusual(game, clock.pace()).into_iter().map(sentence).collect()
}

fn term(term: Unusual, game: &Game, clock: Clock) -> String {
    match (term, game, clock) {
        (Unusual::Handicap, Game::Go(go), _) => format!("A handicap of {} stones", go.handicap),
        (Unusual::LowKomi | Unusual::HighKomi, Game::Go(go), _) => {
            let [komi, least, most] = [go.komi, *KOMI.start(), *KOMI.end()].map(points);
            format!("A komi of {komi}, where {least} to {most} is standard,")
        }
        (Unusual::Code, Game::Mastermind(options), _) => {
            format!("A code of {} pegs in {} colours", options.pegs, options.colours)
        }
        (Unusual::Scoring, Game::Mastermind(options), _) => format!(
            "A guess limit of {}, with a bonus of {} for an unbroken code,",
            options.guesses, options.bonus
        ),
        (Unusual::ShortDispute, Game::Mastermind(options), _) => {
            format!("A dispute window as short as {}", time(options.dispute_window))
        }
        (Unusual::Fleet, Game::Battleship(options), _) => {
            format!("A fleet of {1} on {0}x{0}", options.side, lengths(&options.ships))
        }
        (Unusual::ShortClock, _, clock) => format!("A clock of only {}", time(clock.window())),
        (Unusual::SmallIncrement, _, Clock::Bank { increment, .. }) => {
            format!("An increment of only {}", time(increment))
        }
        (other, ..) => format!("{other:?}"),
    }
}

fn favourite(favours: Favours, kind: Kind, starter: Option<Seat>, viewer: Option<Seat>) -> String {
    let (side, seat) = match (favours, kind, starter) {
        (Favours::Faster, ..) => return "whoever has the faster program and connection".into(),
        (Favours::Neither, ..) => return "neither side, unless one has practised it".into(),
        (Favours::Starter, Kind::Go, starter) => ("Black", starter),
        (Favours::Starter, _, starter) => ("whoever starts", starter),
        (Favours::Second, Kind::Go, starter) => ("White", starter.map(|seat| !seat)),
        (Favours::Second, _, starter) => ("whoever goes second", starter.map(|seat| !seat)),
    };
    format!("{side}: {}", who(seat, viewer))
}

/// Who starts, unless that waits for a toss.
pub(super) fn starter(info: &MatchInfo) -> Option<Seat> {
    info.play().map(|play| play.first).or(match info.first {
        First::Creator => Some(Seat::Creator),
        First::Challenger => Some(Seat::Challenger),
        First::Toss => None,
    })
}

/// The player in a seat. With no seat, the toss has yet to pick one.
pub(super) fn who(seat: Option<Seat>, viewer: Option<Seat>) -> &'static str {
    match (seat, viewer) {
        (None, _) => "a toss decides who",
        (Some(_), Some(_)) if seat == viewer => "you",
        (Some(_), Some(_)) => "your opponent",
        (Some(Seat::Creator), None) => "the creator",
        (Some(Seat::Challenger), None) => "the challenger",
    }
}
