//! The one question that is open, and its answer.

use crate::{Ask, Decision, Error, Player, Question, Reply, Result};
use parlour_rules::View;
use tokio::{sync::oneshot, time::Instant};

const MAX_REFUSALS: u32 = 20;

/// What makes a question the same one, as blocks pass.
#[derive(PartialEq)]
struct Topic {
    ask: Ask,
    /// The turn or, before play, the block in which the step began.
    step: u32,
    /// A fork can bring the same turn back with another position.
    position: Option<View>,
}

impl Topic {
    fn of(question: &Question) -> Topic {
        let play = question.situation.info.play();
        // A shot depends only on the cells left, and is asked for before its position is on chain.
        let position = play.map(|play| play.position.clone()).filter(|position| {
            matches!(question.ask, Ask::Move(_)) && !matches!(position, View::Battleship(_))
        });
        let step = play.map_or(question.situation.info.timing.since, |play| play.turn);
        Topic { ask: question.ask.clone(), step, position }
    }
}

enum Answer {
    Awaited(oneshot::Receiver<Decision>),
    /// Kept until the topic changes, so that a lost transaction is sent again unasked.
    Given(Decision),
}

#[derive(Default)]
pub(super) struct Desk {
    open: Option<(Topic, Answer)>,
    pub asked_at: Option<Instant>,
    is_wanted: bool,
    refusals: u32,
}

impl Desk {
    /// The answer to `question`, if the player has given it. They are asked once.
    pub fn consult(&mut self, question: Question, player: &mut dyn Player) -> Option<Decision> {
        self.is_wanted = true;
        let topic = Topic::of(&question);
        match &self.open {
            Some((open, Answer::Given(decision))) if *open == topic => Some(decision.clone()),
            Some((open, _)) if *open == topic => None,
            _ => {
                let (sender, receiver) = oneshot::channel();
                if self.open.replace((topic, Answer::Awaited(receiver))).is_some() {
                    self.refusals = 0;
                }
                self.asked_at = Some(Instant::now());
                player.ask(question, Reply(sender));
                None
            }
        }
    }

    pub fn begin_step(&mut self) {
        self.is_wanted = false;
    }

    /// Withdraws the question, unless this step has consulted it.
    pub fn sweep(&mut self) {
        if !self.is_wanted {
            *self = Desk::default();
        }
    }

    /// Throws the answer away so that the question is asked again, and says whether to go on.
    pub fn refuse(&mut self) -> bool {
        self.open = None;
        self.refusals += 1;
        self.refusals < MAX_REFUSALS
    }

    /// Waits for the open question's answer, or for ever if none is awaited.
    pub async fn answered(&mut self) -> Result<()> {
        let Some((_, answer)) = &mut self.open else { return std::future::pending().await };
        let Answer::Awaited(receiver) = answer else { return std::future::pending().await };
        *answer = Answer::Given(receiver.await.map_err(|_| Error::PlayerLeft)?);
        Ok(())
    }
}
