//! Plays each level of a built-in bot against the one below, and the lowest against random moves.
//!
//! ```sh
//! cargo run --release --example series -- chess 100
//! ```

mod games;

use anyhow::{bail, Context, Result};
use games::{Ended, Player};
use parlour_bots::Level;
use parlour_rules::{BySeat, Seat};

const USAGE: &str = "name chess, go9, go13, go19, mastermind or battleship, and a number of games";

const PAIRINGS: [(Level, Option<Level>); 3] =
    [(Level::One, None), (Level::Two, Some(Level::One)), (Level::Three, Some(Level::Two))];

type Game = fn(BySeat<Player>) -> Ended;

fn game_named(name: &str) -> Result<Game> {
    Ok(match name {
        "chess" => games::chess,
        "go9" => |players| games::go(9, players),
        "go13" => |players| games::go(13, players),
        "go19" => |players| games::go(19, players),
        "mastermind" => games::mastermind,
        "battleship" => games::battleship,
        _ => bail!(USAGE),
    })
}

/// A series, as the higher level sees it.
#[derive(Debug, Default)]
struct Tally {
    won: u32,
    drawn: u32,
    lost: u32,
    tries: f64,
}

/// A game's number is its seed, and the players take turns to start.
fn series(game: Game, (higher, lower): (Level, Option<Level>), games: u32) -> Tally {
    let mut tally = Tally::default();
    for number in 0..games {
        let rng = &mut fastrand::Rng::with_seed(number.into());
        let ours = if number % 2 == 0 { Seat::Creator } else { Seat::Challenger };
        let level = |seat| if seat == ours { Some(higher) } else { lower };
        let Ended { winner, tries } = game(BySeat::from_fn(|seat| Player::new(level(seat), rng)));
        match winner {
            Some(seat) if seat == ours => tally.won += 1,
            Some(_) => tally.lost += 1,
            None => tally.drawn += 1,
        }
        tally.tries += tries.map_or(0.0, |tries| tries[ours] / f64::from(games));
    }
    tally
}

fn main() -> Result<()> {
    let mut words = std::env::args().skip(1);
    let game = game_named(&words.next().context(USAGE)?)?;
    let games = words.next().and_then(|word| word.parse().ok()).context(USAGE)?;
    for pairing @ (higher, lower) in PAIRINGS {
        let Tally { won, drawn, lost, tries } = series(game, pairing, games);
        let lower = lower.map_or("random moves".into(), |level| format!("level {level}"));
        let tries = if tries > 0.0 { format!(", needing {tries:.1} tries") } else { String::new() };
        println!("Level {higher} against {lower}: won {won}, drew {drawn}, lost {lost}{tries}");
    }
    Ok(())
}

#[test]
fn each_level_wins_a_short_series_against_the_one_below_by_two_to_one() {
    for (name, games) in [("chess", 2), ("go9", 8), ("mastermind", 200), ("battleship", 100)] {
        for pairing in PAIRINGS {
            let tally = series(game_named(name).unwrap(), pairing, games);
            assert!(tally.won > 2 * tally.lost, "{name}, {pairing:?}: {tally:?}");
        }
    }
}
