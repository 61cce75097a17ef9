//! The steps of Mastermind.

use super::now::Now;
use super::session::{Next, Session};
use crate::secrets::{random, CodeSecret};
use crate::{Ask, Call, Decision, Error, Result};
use parlour_rules::mastermind::{feedback, Action, Legal, Options, View};
use parlour_rules::Status;

impl Now {
    /// The call that disputes the round's false feedbacks, if there are any and we still may.
    pub fn dispute(&self) -> Option<Call> {
        let Some(parlour_rules::View::Mastermind(view)) = self.situation.position() else {
            return None;
        };
        let (Status::TurnAfterWindow { seat, .. } | Status::Closing { disputer: seat, .. }) =
            self.info().status?
        else {
            return None;
        };
        let code = view.code.as_ref()?;
        let lies: Vec<u8> = (0..)
            .zip(&view.rows)
            .filter(|(_, row)| row.feedback.is_some_and(|it| it != feedback(code, &row.guess)))
            .map(|(index, _)| index)
            .collect();
        let may_dispute = seat == self.seat && self.info().timing.window_left.is_some();
        (may_dispute && !lies.is_empty()).then(|| self.act(Action::Dispute(lies)))
    }
}

impl Session<'_> {
    pub async fn play_mastermind(&mut self, now: &Now, view: &View, legal: Legal) -> Result<Next> {
        match legal {
            Legal::Commit { round, .. } => self.commit_code(now, view.options, round).await,
            Legal::Guess => self.make_move(now, legal.into()).await,
            Legal::Feedback(guess) => {
                let feedback = feedback(&self.committed_code(now)?.code, &guess);
                self.chore(now, vec![now.act(Action::Feedback { guess, feedback })]).await
            }
            Legal::Reveal { .. } => {
                let CodeSecret { code, salt, .. } = self.committed_code(now)?;
                self.reveal(now, now.act(Action::Reveal { code, salt })).await
            }
            Legal::Settle { .. } => Ok(Next::Wait),
        }
    }

    fn committed_code(&self, now: &Now) -> Result<CodeSecret> {
        let code = self.vault.secrets().live_code(now.info(), now.seat);
        code.cloned().ok_or(Error::MissingSecret { id: now.id, what: "code" })
    }

    async fn commit_code(&mut self, now: &Now, options: Options, round: u8) -> Result<Next> {
        if let Some(saved) = self.vault.secrets().mastermind.iter().find(|it| it.round == round) {
            let commit = Action::Commit(saved.commitment(now.id, now.seat));
            return self.chore(now, vec![now.act(commit)]).await;
        }
        if let Some(next) = self.weigh_draw(now).await? {
            return Ok(next);
        }
        match self.consult(now, Ask::Code(options)) {
            Some(Decision::Code(code)) => {
                let checked = options.check_pegs(&code).map_err(Error::Illegal);
                let secret = CodeSecret { round, code, salt: random() };
                let saved = checked.and_then(|()| self.vault.add_code(secret));
                self.decided(saved)
            }
            other => self.otherwise(now, other).await,
        }
    }
}
