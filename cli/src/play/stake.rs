//! Asking a person about a stake that they did not name on the command line.

use super::keyboard::{yes_or_no, Keyboard};
use crate::exit::interrupted;
use crate::output::Output;
use anyhow::{Context, Result};
use parlour_client::{Chip, Decision};

pub fn prompt(theirs: Chip, ours: Chip) -> String {
    format!("Your opponent proposes {theirs}, against your {ours}.\nType `yes` to agree and pay it, another amount, or `no` to cancel the match.")
}

pub fn answer(theirs: Chip, line: &str) -> Result<Decision> {
    match yes_or_no(line) {
        Some(true) => Ok(Decision::Stake(theirs)),
        Some(false) => Ok(Decision::Resign),
        None => line
            .parse()
            .ok()
            .map(Decision::Stake)
            .context("Type `yes`, `no`, or an amount such as 2.5."),
    }
}

/// Only a plain yes is consent: not another word, Ctrl-C or the end of input.
pub async fn confirm(question: String, keyboard: &mut Keyboard, out: Output) -> bool {
    keyboard.discard_typed_ahead();
    out.write(&format!("{question} [y/N] "));
    let line = tokio::select! { line = keyboard.line() => line, () = interrupted() => None };
    if line.is_none() || !keyboard.is_person {
        out.say("");
    }
    line.and_then(|line| yes_or_no(&line)).unwrap_or(false)
}
