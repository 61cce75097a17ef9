//! The steps of off-chain play. `docs/off-chain.md` gives the conduct that they follow.

use super::controls::Command;
use super::now::Now;
use super::session::{Next, Session};
use crate::channel::Channel;
use crate::relay::{Content, Message};
use crate::{Call, Error, MatchInfo, Result, Situation, Venue};
use parlour_rules::{transcript::Entry, Action, Refusal, Seat};
use std::time::Duration;
use tokio::time::Instant;

/// How often the last message is sent again while an answer is awaited.
const RESEND: Duration = Duration::from_secs(3);

/// The same, after the node has turned it down.
const RESEND_SOON: Duration = Duration::from_millis(250);

/// How long the player who should close the channel is left to do so.
const CLOSING_PATIENCE: Duration = Duration::from_secs(5);

/// How long the opponent's signature of the result is awaited.
const RESULT_PATIENCE: Duration = Duration::from_secs(10);

pub(super) struct OffChain {
    channel: Channel,
    /// When the last action was taken, or the game ended.
    waiting_since: Instant,
    resend_at: Instant,
    /// Whether a draw offer goes out with our next move.
    offers_draw: bool,
}

impl OffChain {
    pub fn restart_wait(&mut self) {
        self.waiting_since = Instant::now();
    }

    fn deadline(&self, info: &MatchInfo) -> Instant {
        let is_over = self.channel.record().replay().to_act().is_none();
        let window = Duration::from_secs(info.clock.window().into());
        self.waiting_since + if is_over { RESULT_PATIENCE } else { window }
    }
}

impl Session<'_> {
    /// Takes up the off-chain game if there is one, and takes in the opponent's latest message.
    pub fn hear(&mut self, info: &MatchInfo, seat: Seat) -> Result<()> {
        let genesis = self.client.genesis();
        let Some(venue) = info.play().map(|play| play.venue).filter(|it| *it != Venue::Chain)
        else {
            self.off_chain = None;
            return Ok(());
        };
        if self.off_chain.is_none() {
            let saved = Channel::restore(genesis, info, seat, self.vault.secrets());
            let now = Instant::now();
            self.off_chain = saved.or_else(|| Channel::new(genesis, info, seat)).map(|channel| {
                OffChain { channel, waiting_since: now, resend_at: now, offers_draw: false }
            });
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

    pub fn show_off_chain_game(&self, situation: &mut Situation) {
        if let Some(game) = &self.off_chain {
            let left = game.deadline(&situation.info).saturating_duration_since(Instant::now());
            situation.overlay(game.channel.record(), u32::try_from(left.as_secs() + 1).ok());
        }
    }

    fn game(&mut self) -> Result<&mut OffChain> {
        self.off_chain.as_mut().ok_or(Error::Illegal(Refusal::NotAnOffChainGame))
    }

    pub async fn step_off_chain(&mut self, now: &Now) -> Result<Next> {
        self.inbox.open(&now.head.rpc).await;
        let channel = self.game()?.channel.clone();
        if let Some(Venue::Submitted { entries, .. }) = now.venue() {
            let is_stale = channel.signed_entries() > entries as usize;
            return match channel.closing().or(is_stale.then(|| channel.submission())) {
                Some(call) => self.chore(now, vec![call]).await,
                None => Ok(Next::Wait),
            };
        }
        let mut replay = channel.record().replay().clone();
        if replay.to_act() == Some(now.seat) {
            let legal = self.legal.take().or_else(|| replay.legal());
            self.legal = legal.clone();
            return self.make_move(now, legal.ok_or(Error::Illegal(Refusal::GameOver))?).await;
        }

        self.send_messages(now, &channel).await?;
        let game = self.game()?;
        let (due, call) = match channel.closing() {
            Some(closing) => {
                let winner = replay.status().outcome().and_then(|outcome| outcome.winner());
                let closes = winner.unwrap_or(Seat::Creator) == now.seat;
                (
                    game.waiting_since + if closes { Duration::ZERO } else { CLOSING_PATIENCE },
                    closing,
                )
            }
            None if channel.unanswered().last() == Some(&Entry::Resign) => {
                (game.deadline(now.info()), Call::Resign { id: now.id })
            }
            None => (game.deadline(now.info()), channel.submission()),
        };
        if Instant::now() < due {
            return Ok(Next::WaitUntil(due.min(game.resend_at)));
        }
        self.chore(now, vec![call]).await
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

    /// Our first unanswered step as a call, if the transcript that now stands stops just before it.
    pub fn unanswered_call(&self, now: &Now) -> Option<Call> {
        let channel = &self.off_chain.as_ref()?.channel;
        let Venue::Submitted { entries, .. } = now.venue()? else { return None };
        let id = now.id;
        let call = channel.unanswered().iter().find_map(|entry| match entry {
            Entry::Act(action) => Some(now.act(action.clone())),
            Entry::AcceptDraw => Some(Call::AnswerDraw { id, accept: true }),
            Entry::Resign => Some(Call::Resign { id }),
            Entry::OfferDraw | Entry::DeclineDraw => None,
        })?;
        let is_next = channel.signed_entries() == entries as usize;
        (is_next && self.refusal_of(std::slice::from_ref(&call)).is_none()).then_some(call)
    }
}
