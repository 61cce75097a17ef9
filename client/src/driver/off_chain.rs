//! The steps of off-chain play. `docs/off-chain.md` gives the conduct that they follow.

use super::controls::Command;
use super::now::Now;
use super::session::{Next, Session};
use crate::channel::Channel;
use crate::chores::{self, OffChainGame};
use crate::relay::{Content, Message};
use crate::{Error, MatchInfo, Result, Situation, Venue};
use parlour_rules::{transcript::Entry, Action, Refusal, Seat};
use std::time::Duration;
use tokio::time::Instant;

/// How often the last message is sent again while an answer is awaited.
const RESEND: Duration = Duration::from_secs(3);

/// The same, after the node has turned it down.
const RESEND_SOON: Duration = Duration::from_millis(250);

pub(super) struct OffChain {
    channel: Channel,
    /// When the last action was taken, or the game ended.
    waiting_since: Instant,
    resend_at: Instant,
    /// Whether a draw offer goes out with our next move.
    offers_draw: bool,
}

impl OffChain {
    fn new(channel: Channel) -> OffChain {
        let now = Instant::now();
        OffChain { channel, waiting_since: now, resend_at: now, offers_draw: false }
    }

    pub fn game(&self) -> OffChainGame<'_> {
        OffChainGame { channel: &self.channel, silence: self.waiting_since.elapsed() }
    }

    pub fn restart_wait(&mut self) {
        self.waiting_since = Instant::now();
    }

    fn deadline(&self, info: &MatchInfo, seat: Seat) -> Instant {
        self.waiting_since + chores::patience(&self.channel, seat, info.clock)
    }
}

impl Session<'_> {
    /// Takes up the off-chain game if there is one, and takes in the opponent's latest message.
    pub fn hear(&mut self, info: &MatchInfo, seat: Seat) -> Result<()> {
        let (genesis, secrets) = (self.client.genesis(), self.vault.secrets());
        // A game that is back on chain may still lack our last move.
        let venue = info.play().map(|play| play.venue);
        let Some(venue) = venue.filter(|it| *it != Venue::Chain || secrets.channel.is_some())
        else {
            self.off_chain = None;
            return Ok(());
        };
        if self.off_chain.is_none() {
            let saved = Channel::restore(genesis, info, seat, secrets);
            self.off_chain = saved.or_else(|| Channel::new(genesis, info, seat)).map(OffChain::new);
        }
        let message = self.received.take().filter(|message| message.seat != seat);
        let heard = message
            .and_then(|message| message.open(&genesis, info))
            // A move that came after a submission would only make its window start again.
            .filter(|(content, _)| venue == Venue::Channel || matches!(content, Content::Result(_)))
            .and_then(|(content, signature)| {
                self.off_chain.as_ref()?.channel.with_theirs(content, signature)
            });
        heard.map_or(Ok(()), |channel| self.keep(channel))
    }

    /// Saves a change before anything is signed or sent because of it.
    fn keep(&mut self, channel: Channel) -> Result<()> {
        self.vault.save_channel(channel.saved())?;
        if let Some(game) = &mut self.off_chain {
            if channel.record().replay().status() != game.channel.record().replay().status() {
                game.restart_wait();
            }
            game.channel = channel;
            game.resend_at = Instant::now();
        }
        Ok(())
    }

    pub fn show_off_chain_game(&self, situation: &mut Situation, seat: Seat) {
        if let Some(game) = &self.off_chain {
            let left =
                game.deadline(&situation.info, seat).saturating_duration_since(Instant::now());
            situation.overlay(game.channel.record(), u32::try_from(left.as_secs() + 1).ok());
        }
    }

    fn game(&mut self) -> Result<&mut OffChain> {
        self.off_chain.as_mut().ok_or(Error::Illegal(Refusal::NotAnOffChainGame))
    }

    pub async fn step_off_chain(&mut self, now: &Now) -> Result<Next> {
        self.inbox.open(&now.head.rpc).await;
        let channel = self.game()?.channel.clone();
        let is_open = now.venue() == Some(Venue::Channel);
        if is_open && channel.record().replay().to_act() == Some(now.seat) {
            let legal = self.legal.take().or_else(|| channel.record().replay().clone().legal());
            self.legal = legal.clone();
            return self.make_move(now, legal.ok_or(Error::Illegal(Refusal::GameOver))?).await;
        }
        if is_open {
            self.send_messages(now, &channel).await?;
        }
        let looked_at = Instant::now();
        if let Some(next) = self.do_chore(now, None).await? {
            return Ok(next);
        }
        if !is_open {
            return Ok(Next::Wait);
        }
        let game = self.game()?;
        let deadline = Some(game.deadline(now.info(), now.seat)).filter(|it| *it > looked_at);
        Ok(Next::WaitUntil(deadline.map_or(game.resend_at, |it| it.min(game.resend_at))))
    }

    async fn send_messages(&mut self, now: &Now, channel: &Channel) -> Result<()> {
        if Instant::now() < self.game()?.resend_at {
            return Ok(());
        }
        let signer = match now.info().player(now.seat).and_then(|player| player.play_key) {
            Some(_) => self.vault.secrets().live_key(now.info(), now.seat),
            None => Some(self.account.clone()),
        };
        let signer = signer.ok_or(Error::MissingSecret { id: now.id, what: "play key" })?;
        let mut pause = RESEND;
        for content in channel.outgoing() {
            let message =
                Message::sign(&signer, &self.client.genesis(), now.id, now.seat, &content);
            if message.send(&now.head.rpc).await.is_err() {
                pause = RESEND_SOON;
            }
        }
        self.game()?.resend_at = Instant::now() + pause;
        Ok(())
    }

    pub fn move_off_chain(&mut self, now: &Now, action: Action) -> Result<()> {
        let is_offered = now.info().draw_offer() == Some(!now.seat);
        let declines = is_offered.then_some(Entry::DeclineDraw);
        let offers = self.game()?.offers_draw.then_some(Entry::OfferDraw);
        self.append(&Vec::from_iter(
            declines.into_iter().chain(offers).chain([Entry::Act(action)]),
        ))?;
        self.game()?.offers_draw = false;
        Ok(())
    }

    fn append(&mut self, entries: &[Entry<Action>]) -> Result<()> {
        let channel = self.game()?.channel.with_own(entries).map_err(Error::Illegal)?;
        self.keep(channel)
    }

    /// Carries a command out in the transcript, and says whether that was the way to.
    pub async fn obey_off_chain(&mut self, now: &Now, command: Command) -> Result<bool> {
        if now.venue() != Some(Venue::Channel) {
            return Ok(false);
        }
        let is_over = self.game()?.channel.record().result().is_some();
        match command {
            Command::Resign if now.owes() || is_over => self.append(&[Entry::Resign])?,
            Command::AnswerDraw(true) => self.append(&[Entry::AcceptDraw])?,
            Command::AnswerDraw(false) => self.declined = Some(now.turn()),
            Command::OfferDraw => self.game()?.offers_draw = true,
            Command::StartAfkCheck => {
                let submission = self.game()?.channel.submission();
                self.send(now, vec![submission]).await?;
            }
            Command::Resign | Command::ProposeStake(_) => return Ok(false),
        }
        Ok(true)
    }
}
