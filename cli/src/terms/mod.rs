//! The flags that describe a new match.

mod flags;
mod for_bots;
mod values;

pub use flags::seek_command;
pub use values::{blocks, rating_range};

use crate::exit::Exit;
use crate::{names, words};
use anyhow::{bail, ensure, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use parlour_client::{Chip, Client, Clock, First, Opponent, SeekTerms, Terms};
use parlour_rules::{battleship, chess, go, mastermind, Catalog, Game, Kind, Rules, State};
use values::{clock, fleet, half_points};

/// Reads a game's name, and offers the names in help and completions.
pub fn kind_parser() -> impl TypedValueParser<Value = Kind> {
    let names = State::KINDS.iter().map(|kind| words::kind(*kind));
    PossibleValuesParser::new(names)
        .try_map(|name| kind_named(&name).ok_or("there is no such game"))
}

pub fn kind_named(name: &str) -> Option<Kind> {
    State::KINDS.iter().copied().find(|kind| words::kind(*kind).eq_ignore_ascii_case(name))
}

pub fn check_off_chain(kind: Kind, off_chain: bool) -> Result<()> {
    ensure!(
        !off_chain || matches!(kind, Kind::Chess | Kind::Go),
        "only chess and Go can be played off chain"
    );
    Ok(())
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Starter {
    Me,
    Opponent,
    Toss,
}

impl From<Starter> for First {
    fn from(starter: Starter) -> First {
        match starter {
            Starter::Me => First::Creator,
            Starter::Opponent => First::Challenger,
            Starter::Toss => First::Toss,
        }
    }
}

#[derive(Default, PartialEq, clap::Args)]
#[command(next_help_heading = "The match")]
pub struct TermsArgs {
    /// What each player stakes, in CHIP [default: 0, a friendly game]
    #[arg(long, value_name = "CHIP")]
    pub stake: Option<Chip>,
    /// Invite one player: an address, a nickname, a development account, `house` for the bot, or `house:1` or `house:2` for a weaker one
    #[arg(long, value_name = "WHO")]
    opponent: Option<String>,
    /// Keep it out of the lobby: only whoever has its id can join
    #[arg(long, conflicts_with = "opponent")]
    unlisted: bool,
    /// Who starts [default: toss]
    #[arg(long, value_name = "WHO")]
    first: Option<Starter>,
    /// `5m` for each move, `5+3` or `10m+5s` for a Fischer clock, or `afk:3m` for no limit until an AFK check
    #[arg(long, value_parser = clock)]
    clock: Option<Clock>,

    /// Go: 9, 13 or 19 lines [default: 19]. Battleship: 5 to 12 cells each way [default: 10]
    #[arg(long, help_heading = "Go and Battleship")]
    size: Option<u8>,
    /// Go: White's compensation, in whole or half points [default: 7.5]
    #[arg(long, help_heading = "Go and Battleship", value_parser = half_points, allow_negative_numbers = true)]
    komi: Option<i16>,
    /// Go: 2 to 9 stones for the player who starts
    #[arg(long, help_heading = "Go and Battleship", value_name = "STONES")]
    handicap: Option<u8>,
    /// Battleship: `classic`, `loose`, or lengths such as 4,3,2 [default: classic]
    #[arg(long, help_heading = "Go and Battleship", value_parser = fleet, value_name = "FLEET")]
    ships: Option<battleship::Options>,

    #[command(flatten)]
    mastermind: MastermindArgs,
}

#[derive(Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Mastermind")]
struct MastermindArgs {
    /// 2 to 8 [default: 4]
    #[arg(long)]
    pegs: Option<u8>,
    /// 2 to 8 [default: 6]
    #[arg(long, alias = "colors")]
    colours: Option<u8>,
    /// An even number from 2 to 16 [default: 4]
    #[arg(long)]
    rounds: Option<u8>,
    /// 1 to 24 in a round [default: 12]
    #[arg(long)]
    guesses: Option<u8>,
    /// Points for an unbroken code, 0 to 24 [default: 6]
    #[arg(long, value_name = "POINTS")]
    bonus: Option<u8>,
    /// The least time in which to dispute a feedback [default: 90s]
    #[arg(long, value_name = "TIME", value_parser = blocks)]
    dispute_window: Option<u32>,
    /// Have the chain check every feedback at the reveal, with no dispute window
    #[arg(long)]
    strict: bool,
}

impl TermsArgs {
    /// The game, checked against the rules. A flag of another game is refused, never ignored.
    pub fn game(&self, kind: Kind) -> Result<Game> {
        let misplaced = [
            ("--size is", self.size.is_some(), &[Kind::Go, Kind::Battleship][..]),
            (
                "--komi and --handicap are",
                self.komi.is_some() || self.handicap.is_some(),
                &[Kind::Go],
            ),
            ("--ships is", self.ships.is_some(), &[Kind::Battleship]),
            (
                "Mastermind's options are",
                self.mastermind != MastermindArgs::default(),
                &[Kind::Mastermind],
            ),
        ];
        if let Some((flags, ..)) =
            misplaced.iter().find(|(_, given, kinds)| *given && !kinds.contains(&kind))
        {
            bail!("{flags} not for {}", words::kind(kind));
        }
        let game = match kind {
            Kind::Chess => Game::Chess(chess::Options),
            Kind::Go => {
                let usual = go::Options::default();
                Game::Go(go::Options {
                    size: self.size.unwrap_or(usual.size),
                    komi: self.komi.unwrap_or(usual.komi),
                    handicap: self.handicap.unwrap_or(usual.handicap),
                })
            }
            Kind::Mastermind => Game::Mastermind(self.mastermind.options()),
            Kind::Battleship => {
                let preset = self.ships.clone().unwrap_or_default();
                Game::Battleship(battleship::Options {
                    side: self.size.unwrap_or(preset.side),
                    ..preset
                })
            }
        };
        State::check(&game).map_err(|refusal| Exit::BadInput.because(refusal.to_string()))?;
        Ok(game)
    }

    /// The terms of a seek. A flag that a seek can't honour is refused, never ignored.
    pub fn sought(&self, kind: Kind, off_chain: bool) -> Result<SeekTerms> {
        ensure!(
            self.opponent.is_none() && !self.unlisted,
            "--opponent and --unlisted are not for a seek, which meets whoever wants the same terms"
        );
        ensure!(
            self.first.is_none_or(|first| first == Starter::Toss),
            "--first is not for a seek: both players ask for the same terms, so a toss decides who starts"
        );
        check_off_chain(kind, off_chain)?;
        let usual = SeekTerms::new(self.game(kind)?, self.stake.unwrap_or_default());
        Ok(SeekTerms { clock: self.clock.unwrap_or(usual.clock), off_chain, ..usual })
    }

    /// The game and the clock of a tournament. A flag that it can't honour is refused, never ignored.
    pub fn for_tournament(&self, kind: Kind) -> Result<(Game, Clock)> {
        ensure!(self.stake.is_none(), "a tournament's games have no stake: use --fee");
        ensure!(
            self.opponent.is_none() && !self.unlisted,
            "--opponent and --unlisted are not for a tournament: use --invite"
        );
        ensure!(
            self.first.is_none(),
            "--first is not for a tournament, whose players take turns to start"
        );
        // A bank bounds a round's length far better than a limit for each move does.
        let clock = self.clock.unwrap_or(match kind {
            Kind::Go => Clock::Bank { base: 1_200, increment: 10 },
            _ => Clock::Bank { base: 600, increment: 5 },
        });
        ensure!(
            !matches!(clock, Clock::OnRequest { .. }),
            "others wait for a tournament's games, so its --clock must run by itself, as 2m or 10+5 does"
        );
        Ok((self.game(kind)?, clock))
    }

    pub fn invites_house(&self) -> bool {
        self.house_level().is_some()
    }

    /// What follows `house:`, which no nickname can begin with.
    fn house_level(&self) -> Option<&str> {
        match self.opponent.as_deref()? {
            "house" => Some("3"),
            who => who.strip_prefix("house:"),
        }
    }

    pub async fn terms(&self, game: Game, client: &Client) -> Result<Terms> {
        let opponent = match (self.house_level(), self.opponent.as_deref()) {
            (Some(level), _) => {
                Opponent::Only(names::house_bot(client, State::kind(&game), level.parse()?).await?)
            }
            (_, Some(who)) => Opponent::Only(names::resolve(client, who).await?),
            _ if self.unlisted => Opponent::Unlisted,
            _ => Opponent::Anyone,
        };
        let first = self.first.map_or(First::Toss, First::from);
        let usual = Terms::new(game, self.stake.unwrap_or_default());
        Ok(Terms { opponent, first, clock: self.clock.unwrap_or(usual.clock), ..usual })
    }
}

impl MastermindArgs {
    fn options(&self) -> mastermind::Options {
        let usual = mastermind::Options::default();
        mastermind::Options {
            pegs: self.pegs.unwrap_or(usual.pegs),
            colours: self.colours.unwrap_or(usual.colours),
            rounds: self.rounds.unwrap_or(usual.rounds),
            guesses: self.guesses.unwrap_or(usual.guesses),
            bonus: self.bonus.unwrap_or(usual.bonus),
            dispute_window: self.dispute_window.unwrap_or(usual.dispute_window),
            strict: self.strict,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use parlour_rules::standard::unusual;

    #[test]
    fn every_default_and_preset_is_standard() {
        let defaults = State::KINDS.iter().map(|kind| TermsArgs::default().game(*kind));
        let boards =
            [9, 13].map(|size| TermsArgs { size: Some(size), ..Default::default() }.game(Kind::Go));
        let fleets = ["classic", "loose"].map(|name| {
            TermsArgs { ships: fleet(name).ok(), ..Default::default() }.game(Kind::Battleship)
        });
        for game in defaults.chain(boards).chain(fleets) {
            let Terms { game, clock, .. } = Terms::new(game.unwrap(), Chip::ZERO);
            assert_eq!(unusual(&game, clock.pace()), [], "{game:?}");
        }
    }
}
