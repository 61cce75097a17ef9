//! A bot's seek, which stands whenever the bot has no match.

use super::{choosing::Table, Contender, Host, Listener, News};
use crate::{engines::Engine, purse::Upkeep};
use anyhow::Result;
use parlour_client::{Chip, Pairing, RatingRange, SeekTerms, SeekUpdate, Seeker};
use std::sync::Arc;
use tokio::sync::Mutex;
use tokio::task::{JoinError, JoinSet};

type Found = parlour_client::Result<Pairing>;

#[derive(Default)]
pub(super) struct Search {
    /// It outlasts its pairing, which a fork can undo, so that stopping still withdraws the seek.
    last: Option<(SeekTerms, Arc<Mutex<Seeker>>)>,
    task: JoinSet<Found>,
    engine: Option<Engine>,
}

impl Search {
    pub fn is_on(&self) -> bool {
        !self.task.is_empty()
    }

    /// Waits for ever if none is on.
    pub async fn ended(&mut self) -> Result<Found, JoinError> {
        match self.task.join_next().await {
            Some(found) => found,
            None => std::future::pending().await,
        }
    }
}

impl<L: Listener> Host<L> {
    /// Seeks a friendly game instead, while the day's limit has no room for the stake.
    pub(super) async fn seek(
        &mut self,
        named: SeekTerms,
        ratings: Option<RatingRange>,
    ) -> Result<()> {
        let Some(Table(engine)) = self.lay_table().await? else { return Ok(()) };
        let Contender { client, account, store, purse, .. } = self.bot.clone();
        let friendly = SeekTerms { stake: Chip::ZERO, ..named.clone() };
        let (standing, deposit) =
            tokio::try_join!(client.seeks_of(&purse.owner), client.match_deposit())?;
        self.search.last = None;
        let seeker = Seeker::open(&client, &account, named.clone(), &store).await?;
        let is_at_limit = !purse.grants_seek(&named);
        self.tell_of_limit(is_at_limit);
        let (terms, other, seeker) = match is_at_limit {
            true => (
                &friendly,
                &named,
                Seeker::open(&client, &account, friendly.clone(), &store).await?,
            ),
            false => (&named, &friendly, seeker),
        };
        // One that an earlier run left behind would make a second match.
        if let Some(left) = standing.iter().find(|it| it.terms == *other && other != terms) {
            let made = client.withdraw_seek(&account, left).await?;
            purse.end_seek(other, made.as_ref().map(|it| &it.info));
            purse.end_seek(terms, None);
            return Ok(());
        }
        let upkeep = Upkeep::of_seek(&client, terms).await?;
        let fits = standing.iter().any(|it| it.terms == *terms)
            || purse.funds().can_seek(&upkeep, deposit);
        self.tell_of_funds(fits);
        if !fits {
            purse.end_seek(terms, None);
            return Ok(());
        }
        let seeker = Arc::new(Mutex::new(seeker.among(ratings)));
        let (listener, warn) = (self.listener.clone(), self.bot.warn);
        let tell = move |update| match update {
            SeekUpdate::Waiting(seek) => listener.hear(News::Seeking(&seek.terms)),
            SeekUpdate::Delayed(error) => warn(format!("the seek: {error}")),
            _ => {}
        };
        (self.search.last, self.search.engine) = (Some((terms.clone(), seeker.clone())), engine);
        self.search.task.spawn(async move { seeker.lock().await.find(tell).await });
        Ok(())
    }

    pub(super) async fn end_search(&mut self, found: Found) -> Result<()> {
        let engine = self.search.engine.take();
        let Pairing { info, is_inherited, .. } = found?;
        let Some((terms, seeker)) = self.search.last.clone() else { return Ok(()) };
        // The next look settles a match that has ended, and so counts its loss.
        self.bot.purse.end_seek(&terms, Some(&info));
        if self.is_candidate(&info) && !(is_inherited && info.outcome().is_some()) {
            self.sit_down(&info, engine);
        }
        let forgotten = seeker.lock().await.forget();
        Ok(forgotten?)
    }

    /// A match that it is too late to prevent is left among those being played.
    pub(super) async fn call_search_off(&mut self) -> Result<()> {
        self.search.task.shutdown().await;
        let Some((terms, seeker)) = self.search.last.take() else { return Ok(()) };
        let made = seeker.lock().await.withdraw().await?.map(|pairing| pairing.info);
        self.bot.purse.end_seek(&terms, made.as_ref());
        self.playing.extend(made.map(|info| info.id));
        Ok(())
    }
}
