//! A bot's news, in words and JSON.

use crate::names::Names;
use crate::output::{self, Output};
use crate::{json, words};
use parlour_bots::host::{Listener, News, Objection};
use parlour_bots::Level;
use parlour_client::{Client, Summary};
use parlour_rules::Kind;

#[derive(Clone)]
pub struct Printer {
    pub client: Client,
    pub kind: Kind,
    pub out: Output,
}

impl Listener for Printer {
    fn hear(&self, news: News) {
        let out = self.out;
        match news {
            News::Counted { limit, lost, in_play } => out.hint(format!(
                "The limit on a day's losses is {limit}: {lost} lost, and {in_play} in play."
            )),
            News::Started(bot) => {
                let (who, kind, most) =
                    (bot.purse.owner, words::kind(self.kind), bot.purse.max_stake);
                let level = match bot.level {
                    Level::Three => String::new(),
                    lower => format!(" at level {lower}"),
                };
                out.hint(format!(
                    "{who} plays {kind}{level} for up to {most} a match. Ctrl-C stops it."
                ))
            }
            News::Seeking(terms) => out.hint(format!("Seeking {}.", words::sought(terms))),
            News::SatDown(info) => out.hint(words::title(info)),
            News::Declined(id, objection) => {
                out.say(format!("Declined match {id}. {}", why(objection)))
            }
            News::AtLimit => {
                out.hint("The day's limit leaves nothing to stake, so new games are friendly.")
            }
            News::BelowLimit => out.hint("The day's limit leaves room for stakes again."),
            News::ShortOfFunds => {
                out.hint("New matches wait, since the balance is needed for those in play.")
            }
            _ => {}
        }
    }

    async fn match_ended(&self, summary: &Summary) {
        let info = &summary.situation.info;
        let names = Names::of(&self.client, [info]).await;
        let ending = words::ending(info, summary.outcome, summary.stake, Some(summary.seat));
        self.out
            .result(json::of_summary(summary, &names), format!("Match {}: {ending}", summary.id));
    }

    fn is_gone(&self) -> bool {
        output::failure().is_some()
    }
}

fn why(objection: Objection) -> String {
    match objection {
        Objection::OnlyOffers => "This bot only makes offers.".into(),
        Objection::OnlySeeks => "This bot only seeks.".into(),
        Objection::UnusualTerms(info) => words::unusual(info, None).join(" "),
        Objection::Stake(stake) => format!("The bot won't stake {stake} on it."),
        _ => String::new(),
    }
}
