//! The three levels that a player chooses from.

use parlour_client::Account;
use std::{fmt, str::FromStr};

/// How well a built-in bot plays. Each level beats the one below.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Makes a beginner's mistakes, and makes them often.
    One = 1,
    /// Looks a little way ahead, and slips now and then.
    Two = 2,
    /// Overlooks nothing that its search can reach.
    #[default]
    Three = 3,
}

impl Level {
    /// The weakest first.
    pub const ALL: [Level; 3] = [Level::One, Level::Two, Level::Three];

    /// The account that plays at this level for `house`, so that each level has its own rating. It
    /// is `house` itself at the top, and its path `//level-N` below.
    pub fn account(self, house: &Account) -> Account {
        match self {
            Level::Three => house.clone(),
            _ => house.derive(&format!("level-{self}")),
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (*self as u8).fmt(formatter)
    }
}

impl FromStr for Level {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Level> {
        let named = Level::ALL.into_iter().find(|level| level.to_string() == text);
        named.ok_or_else(|| anyhow::anyhow!("a level is 1, 2 or 3"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_levels_account_is_the_one_that_a_wallet_finds_at_its_path() {
        let house = Account::dev("//House/go").unwrap();
        let paths = ["//House/go//level-1", "//House/go//level-2", "//House/go"];
        assert_eq!(
            Level::ALL.map(|level| level.account(&house).address()),
            paths.map(|path| Account::dev(path).unwrap().address())
        );
    }
}
