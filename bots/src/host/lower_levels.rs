//! The house's weaker bots, which play friendly games from accounts that the strongest provides for.

use super::{Contender, Host, Listener, Source, RETRY};
use anyhow::{ensure, Result};
use parlour_client::{Call, Chip};
use parlour_rules::Kind;
use std::future::Future;
use std::time::Duration;
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::{sleep, timeout};

/// What a level is given at a time, once it is down to half as much. A move costs 0.001 or so.
const ALLOWANCE: Chip = Chip::whole(100);

const BETWEEN_CHECKS: Duration = Duration::from_secs(60);

impl<L: Listener> Host<L> {
    /// Like [`Host::run_until`], with `others` taking invitations for as long, each under its nickname
    /// if that is free. This bot gives each 100 CHIP whenever it has under 50, so their `max_stake`
    /// must be zero. Their faults never stop it, since it alone has stakes to lose.
    pub async fn run_beside(
        self,
        others: Vec<(Contender, String)>,
        until: impl Future<Output = ()>,
    ) -> Result<()> {
        self.check()?;
        for (bot, nickname) in &others {
            bot.check()?;
            ensure!(bot.purse.max_stake == Chip::ZERO, "{nickname} would stake its allowance");
        }
        let (stop, stopped) = watch::channel(());
        let mut levels = JoinSet::new();
        for (bot, nickname) in others {
            let (patron, listener, stopped) =
                (self.bot.clone(), self.listener.clone(), stopped.clone());
            levels.spawn(
                LowerLevel { bot, nickname, patron, kind: self.kind, listener, stopped }.run(),
            );
        }
        let ended = self.run_until(until).await;
        drop(stop);
        levels.join_all().await;
        ended
    }
}

struct LowerLevel<L> {
    bot: Contender,
    nickname: String,
    patron: Contender,
    kind: Kind,
    listener: L,
    stopped: watch::Receiver<()>,
}

impl<L: Listener> LowerLevel<L> {
    async fn run(self) {
        tokio::select! {
            provided = self.provide() => self.report(provided),
            () = self.stopped() => return,
        }
        let keep_providing = async {
            loop {
                sleep(BETWEEN_CHECKS).await;
                self.report(self.provide().await);
            }
        };
        tokio::select! {
            () = self.keep_playing() => {}
            () = keep_providing => {}
        }
    }

    async fn stopped(&self) {
        let _ = self.stopped.clone().changed().await;
    }

    async fn keep_playing(&self) {
        loop {
            let host = Host::new(
                self.bot.clone(),
                self.kind,
                Source::Invitations,
                None,
                self.listener.clone(),
            );
            self.report(host.run_until(self.stopped()).await);
            if timeout(RETRY, self.stopped()).await.is_ok() {
                return;
            }
        }
    }

    async fn provide(&self) -> Result<()> {
        self.top_up().await?;
        self.take_nickname().await
    }

    async fn top_up(&self) -> Result<()> {
        let (client, to) = (&self.bot.client, self.bot.account.address());
        let free = client.balance(&to).await?.free;
        if free + free < ALLOWANCE {
            self.patron.purse.count_funds(client).await?;
            let can_spare = self.patron.purse.funds().can_spare(ALLOWANCE);
            ensure!(can_spare, "its allowance waits, since stakes in play need the balance");
            client.send(&self.patron.account, Call::Transfer { to, amount: ALLOWANCE }).await?;
        }
        Ok(())
    }

    /// Takes it unless the bot has one, or somebody else has this.
    async fn take_nickname(&self) -> Result<()> {
        let (Contender { client, account, .. }, nickname) = (&self.bot, self.nickname.clone());
        if client.account_named(&nickname).await?.is_none()
            && client.profile(&account.address()).await?.nickname.is_none()
        {
            client.send(account, Call::SetNickname { nickname }).await?;
        }
        Ok(())
    }

    fn report(&self, done: Result<()>) {
        if let Err(error) = done {
            (self.bot.warn)(format!("level {}: {error:#}", self.bot.level));
        }
    }
}
