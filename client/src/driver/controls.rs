//! What a player can do without being asked.

use crate::Chip;
use std::sync::Arc;
use tokio::sync::{mpsc, Notify};

#[derive(Clone, Copy, Debug)]
pub(super) enum Command {
    Resign,
    OfferDraw,
    AnswerDraw(bool),
    StartAfkCheck,
    ProposeStake(Chip),
}

/// Acts in a [`Driver`](crate::Driver)'s match out of turn, from any thread. No method blocks, and
/// a refusal comes back as [`Update::Refused`](crate::Update::Refused).
#[derive(Clone, Debug)]
pub struct Controls {
    commands: mpsc::UnboundedSender<Command>,
    leave: Arc<Notify>,
}

impl Controls {
    pub(super) fn new() -> (Controls, mpsc::UnboundedReceiver<Command>) {
        let (commands, receiver) = mpsc::unbounded_channel();
        (Controls { commands, leave: Arc::default() }, receiver)
    }

    /// Gives up or, if the match is not yet paid by both, cancels it.
    pub fn resign(&self) {
        self.send(Command::Resign);
    }

    /// Offers a draw. Off chain, the offer goes out with the player's next move.
    pub fn offer_draw(&self) {
        self.send(Command::OfferDraw);
    }

    /// Answers the opponent's draw offer.
    pub fn answer_draw(&self, accept: bool) {
        self.send(Command::AnswerDraw(accept));
    }

    /// Gives the opponent a deadline. Off chain, this takes the match to the chain.
    pub fn start_afk_check(&self) {
        self.send(Command::StartAfkCheck);
    }

    /// Proposes a stake, within the driver's limit.
    pub fn propose_stake(&self, amount: Chip) {
        self.send(Command::ProposeStake(amount));
    }

    /// Stops the driver at once. The match and its clocks go on.
    pub fn leave(&self) {
        self.leave.notify_one();
    }

    pub(super) async fn left(&self) {
        self.leave.notified().await
    }

    fn send(&self, command: Command) {
        // Once the driver has stopped, there is nothing left to act in.
        let _ = self.commands.send(command);
    }
}
