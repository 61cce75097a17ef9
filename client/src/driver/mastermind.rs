//! Choosing a Mastermind code.

use super::now::Now;
use super::session::{Next, Session};
use crate::secrets::{random, CodeSecret};
use crate::{Ask, Decision, Error, Result};
use parlour_rules::mastermind::Options;

impl Session<'_> {
    /// Only saves the code. Committing to it is then a chore.
    pub async fn choose_code(&mut self, now: &Now, options: Options, round: u8) -> Result<Next> {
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
