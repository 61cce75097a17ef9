//! A bot that enters one tournament, and sees it through.

use super::printer::Printer;
use crate::commands::tournament::{attending, check_open};
use crate::context::Context;
use crate::exit::{interrupted, Exit};
use crate::names::Names;
use crate::output::{self, Output};
use crate::{json, words};
use anyhow::{ensure, Result};
use parlour_bots::host::{Contender, Entry, Listener, FAREWELL};
use parlour_client::tournament::{Id, Summary};
use parlour_client::Error;
use parlour_rules::MatchId;
use tokio::time::timeout;

struct Entrant {
    bot: Contender,
    printer: Printer,
    /// Whether it has said that it is ready since its last game.
    has_answered: bool,
}

impl attending::Attendee for Entrant {
    /// Another entrant can make the wait last for days, and the word lapses every few minutes. So it
    /// is repeated only from funds that no game needs.
    async fn word(&mut self) {
        if self.has_answered {
            let hint = "The bot waits for the round, and keeps its balance for the games.";
            self.bot.afford_ready(|| self.printer.out.hint(hint)).await;
        }
        self.has_answered = true;
    }

    async fn reconsider(&mut self, summary: &Summary) {
        self.bot.reconsider(summary).await;
    }

    async fn play(&mut self, game: MatchId) -> Result<()> {
        self.has_answered = false;
        let summary = tokio::select! {
            summary = self.bot.play_fixture(game) => summary?,
            () = interrupted() => return Err(Error::PlayerLeft.into()),
        };
        self.printer.match_ended(&summary).await;
        Ok(())
    }
}

pub async fn run(bot: Contender, printer: Printer, id: Id, context: &Context) -> Result<()> {
    let Printer { kind, out, .. } = printer;
    let Contender { client, account, purse, .. } = bot.clone();
    let details = client.tournament(id).await?;
    let (summary, its_kind) = (&details.summary, details.summary.terms.kind());
    ensure!(
        its_kind == kind,
        "tournament {id} is of {}, and this bot plays {}",
        words::kind(its_kind),
        words::kind(kind)
    );
    out.hint(words::tournament::card(&details, &Names::of_tournament(&client, &details).await));
    // A fee that is paid is played for, whatever the limits now are.
    if details.standing_of(&purse.owner).is_none() {
        check_open(&details, purse.owner)?;
        enter(&bot, summary).await?;
    }
    out.hint(format!("{} plays in tournament {id}. Ctrl-C stops it.", purse.owner));
    let mut entrant = Entrant { bot, printer, has_answered: false };
    let mut ended = attending::attend(context, &client, &account, id, &mut entrant).await;
    if ended.as_ref().is_err_and(|error| matches!(Exit::of(error), Exit::Unfinished)) {
        ended = withdraw(&entrant.bot, id, out).await;
    }
    if let Ok(Err(error)) = timeout(FAREWELL, purse.count_entries(&client, Some(id))).await {
        output::warn(error);
    }
    ended
}

async fn enter(bot: &Contender, summary: &Summary) -> Result<()> {
    let (id, fee, most) = (summary.id, summary.terms.fee, bot.purse.max_stake);
    let why = match bot.enter(summary).await? {
        Entry::Made => return Ok(()),
        Entry::AboveMaxStake => format!("its fee of {fee} is above the --max-stake of {most}"),
        Entry::UnusualTerms => "it has unusual terms that the bot's flags don't name".into(),
        Entry::ShortOfFunds => {
            "its balance doesn't cover the fee, and the moves and tips of all its games".into()
        }
        Entry::AboveDailyLimit => format!("its fee of {fee} is above what --max-daily-loss leaves"),
    };
    Err(Exit::Refused.because(format!("the bot won't enter tournament {id}: {why}")))
}

/// A bot that has stopped would lose its fee, so it takes its entry back while it can.
async fn withdraw(bot: &Contender, id: Id, out: Output) -> Result<()> {
    let withdrawal = async {
        if !bot.client.tournament(id).await?.summary.phase.is_before_start() {
            return Ok(None);
        }
        bot.client.withdraw_from_tournament(&bot.account, id).await?;
        bot.client.tournament(id).await.map(Some)
    };
    let Ok(withdrawn) = timeout(FAREWELL, withdrawal).await else {
        return Err(Exit::Unfinished.because(format!(
            "No withdrawal from tournament {id} is final, so the entry may stand. Start the bot again to play."
        )));
    };
    let Ok(Some(details)) = withdrawn else {
        return Err(Exit::Unfinished.because(format!(
            "Tournament {id} goes on, and so do its clocks. Start the bot again to resume it."
        )));
    };
    let object = json::of_tournament(&details, &Names::of_tournament(&bot.client, &details).await);
    out.result(object, format!("Withdrew from tournament {id}. Nothing is on hold for it."));
    Ok(())
}
