//! The account from which the club's node pays for its players' moves.

use crate::folder::{Folder, Key};
use anyhow::{ensure, Context, Result};
use parlour_client::rules::Kind;
use parlour_client::{Account, Call, Chip, Client};

/// What the carrier is given when a club starts and finds it with less than [`LOW`].
const ALLOWANCE: Chip = Chip::whole(10_000);
const LOW: Chip = Chip::whole(100);

/// How a club carries moves.
#[derive(Clone, Copy, Debug, Default)]
pub struct Carrying {
    /// The most to spend in a day, if not the node's default.
    pub day_budget: Option<Chip>,
}

impl Carrying {
    pub(crate) fn check(self) -> Result<()> {
        let fits = self.day_budget.is_none_or(|it| Chip::ZERO < it && it <= ALLOWANCE);
        ensure!(fits, "the carrier's budget for a day is more than 0, and at most {ALLOWANCE}");
        Ok(())
    }

    /// The node's flags. The key is made now if there is none, so that any club can begin to carry.
    pub(crate) fn prepare(self, folder: &Folder) -> Result<String> {
        let file = Key::Carrier.file();
        if !folder.has(Key::Carrier) {
            folder.write(&file, &format!("{}\n", Account::new_phrase()?))?;
        }
        let budget = self.day_budget.map(|it| format!(" --carrier-day-budget {}", it.decimal()));
        Ok(format!("--carrier-key-file {file}{}", budget.unwrap_or_default()))
    }
}

/// The development chain's organiser is Alice, who plays, so there the house pays instead.
pub(crate) async fn provide(folder: &Folder, client: &Client, is_dev: bool) -> Result<()> {
    let to = folder.account(Key::Carrier)?.address();
    if client.balance(&to).await?.free < LOW {
        let patron = if is_dev { Key::House(Kind::Chess) } else { Key::Organiser };
        let paid =
            client.send(&folder.account(patron)?, Call::Transfer { to, amount: ALLOWANCE }).await;
        paid.with_context(|| format!("the {} can't give the carrier {ALLOWANCE}", patron.name()))?;
    }
    Ok(())
}
