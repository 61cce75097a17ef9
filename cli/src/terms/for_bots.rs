//! What a match's flags mean to a bot.

use super::TermsArgs;
use anyhow::{ensure, Result};
use parlour_bots::host::Named;
use parlour_rules::{standard, Game};

impl TermsArgs {
    /// The unusual terms that these flags let a bot stake on.
    pub fn named(&self, game: Game) -> Named {
        Named { game, clock: self.clock, size: self.size, first: self.first.map(Into::into) }
    }

    /// Refuses flags that would have no effect on a bot that makes no offers.
    pub fn check_without_offers(&self, game: &Game) -> Result<()> {
        ensure!(
            self.stake.is_none(),
            "--stake goes with --offer or --seek; to limit a stake, use --max-stake"
        );
        ensure!(
            self.opponent.is_none() && !self.unlisted,
            "--opponent and --unlisted go with --offer"
        );
        ensure!(
            self.mastermind.rounds.is_none() && !self.mastermind.strict,
            "--rounds and --strict go with --offer or --seek"
        );
        let names_any = !standard::in_game(game).is_empty()
            || self.clock.is_some_and(|clock| !standard::in_pace(clock.pace()).is_empty());
        ensure!(
            names_any || *self == TermsArgs::default(),
            "these terms are standard, so the bot takes them anyway; to offer them, add --offer"
        );
        Ok(())
    }
}
