//! Asking a person whether they mean to resign.

use super::keyboard::Keyboard;
use super::stake;
use crate::exit::Exit;
use crate::output::Output;
use anyhow::Result;
use parlour_client::{Chip, MatchInfo};
use std::io::{self, IsTerminal};

pub(super) fn question(info: &MatchInfo) -> String {
    match info.stake() {
        _ if info.is_unpaid() => format!("Give match {} up?", info.id),
        Chip::ZERO => format!("Resign match {}?", info.id),
        stake => format!("Resign match {}, and lose {stake}?", info.id),
    }
}

/// `accept` is no yes here: it is meant for a draw offer that came meanwhile.
pub(super) fn is_confirmed(line: &str) -> bool {
    ["y", "yes"].iter().any(|yes| yes.eq_ignore_ascii_case(line))
}

/// Fails unless a person says yes. A program is not asked, nor anyone whom the chain will refuse.
pub async fn confirm_resignation(info: &MatchInfo, out: Output) -> Result<()> {
    let is_person = !out.json && io::stdin().is_terminal() && io::stdout().is_terminal();
    let is_in_play = !info.is_unpaid() && info.outcome().is_none();
    if is_person && is_in_play && !stake::confirm(question(info), &mut Keyboard::open(), out).await
    {
        return Err(Exit::Unfinished.because("You did not resign, and the match goes on."));
    }
    Ok(())
}
