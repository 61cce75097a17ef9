//! A seek's terms as the flags that ask for them.

use crate::boards::go::points;
use crate::words;
use parlour_client::{Chip, Clock, SeekTerms};
use parlour_rules::{battleship, go, mastermind, Game};

/// The words of a command that seeks exactly these terms. Defaults are left out.
pub fn seek_command(terms: &SeekTerms) -> String {
    let usual = SeekTerms::new(terms.game.clone(), Chip::ZERO);
    let mut flags = Flags(format!("seek {}", words::kind(terms.kind())));
    match &terms.game {
        Game::Chess(_) => {}
        Game::Go(it) => {
            let usual = go::Options::default();
            flags.add("size", it.size, usual.size);
            flags.add("komi", points(it.komi), points(usual.komi));
            flags.add("handicap", it.handicap, usual.handicap);
        }
        Game::Mastermind(it) => {
            let usual = mastermind::Options::default();
            flags.add("pegs", it.pegs, usual.pegs);
            flags.add("colours", it.colours, usual.colours);
            flags.add("rounds", it.rounds, usual.rounds);
            flags.add("guesses", it.guesses, usual.guesses);
            flags.add("bonus", it.bonus, usual.bonus);
            flags.add("dispute-window", time(it.dispute_window), time(usual.dispute_window));
            flags.switch("strict", it.strict);
        }
        Game::Battleship(it) => {
            let usual = battleship::Options::default();
            flags.add("size", it.side, usual.side);
            flags.add("ships", lengths(&it.ships), lengths(&usual.ships));
        }
    }
    flags.add("clock", clock(terms.clock), clock(usual.clock));
    flags.add("stake", terms.stake.decimal(), usual.stake.decimal());
    flags.switch("off-chain", terms.off_chain);
    flags.0
}

struct Flags(String);

impl Flags {
    fn add<T: PartialEq + std::fmt::Display>(&mut self, name: &str, value: T, usual: T) {
        self.switch(&format!("{name} {value}"), value != usual);
    }

    fn switch(&mut self, name: &str, is_on: bool) {
        if is_on {
            self.0 += &format!(" --{name}");
        }
    }
}

fn lengths(ships: &[u8]) -> String {
    ships.iter().map(u8::to_string).collect::<Vec<_>>().join(",")
}

fn time(blocks: u32) -> String {
    let mut units = words::TIME_UNITS.into_iter();
    let unit = units.find(|(_, seconds)| blocks >= *seconds && blocks.is_multiple_of(*seconds));
    let (letter, seconds) = unit.unwrap_or(('s', 1));
    format!("{}{letter}", blocks / seconds)
}

fn clock(clock: Clock) -> String {
    match clock {
        Clock::OnRequest { window } => format!("afk:{}", time(window)),
        Clock::PerMove { limit } => time(limit),
        Clock::Bank { base, increment } => format!("{}+{}", time(base), time(increment)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::terms::{kind_parser, TermsArgs};
    use clap::Parser;

    #[derive(Parser)]
    struct Line {
        #[arg(value_parser = kind_parser())]
        game: parlour_rules::Kind,
        #[arg(long)]
        off_chain: bool,
        #[command(flatten)]
        terms: TermsArgs,
    }

    #[test]
    fn the_command_for_some_terms_is_the_one_that_gave_them() {
        for command in [
            "seek chess",
            "seek chess --clock 5m+0s --stake 0.25 --off-chain",
            "seek go --size 9 --komi -0.5 --handicap 2 --clock 90s",
            "seek battleship --size 6 --ships 3,2,2 --clock afk:1d",
            "seek mastermind --pegs 5 --colours 8 --rounds 2 --guesses 9 --bonus 0 \
                --dispute-window 2m --strict",
        ] {
            let line = Line::parse_from(command.split(' '));
            let terms = line.terms.sought(line.game, line.off_chain).unwrap();
            assert_eq!(seek_command(&terms), command);
        }
    }
}
