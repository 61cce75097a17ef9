//! Moves, codes and shots as players type them.

use crate::boards::mastermind::COLOURS;
use crate::records::notation;
use anyhow::{bail, ensure, Context, Result};
use parlour_bots::go::board_of;
use parlour_rules::{battleship, chess, go, mastermind, Refusal};

pub fn chess(view: &chess::View, legal: &chess::Legal, line: &str) -> Result<chess::Action> {
    const NO_CLAIM: &str =
        "A draw can be claimed only on a third repetition, or after 50 quiet moves.";
    match line.strip_suffix("claim").map(str::trim) {
        None => Ok(chess::Action::Move(notation::parse_move(&view.fen, line)?)),
        Some("") => legal.claim_draw.then_some(chess::Action::ClaimDraw).context(NO_CLAIM),
        Some(typed) => {
            let chosen = notation::parse_move(&view.fen, typed)?;
            legal
                .claim_draw_with
                .contains(&chosen)
                .then_some(chess::Action::MoveAndClaimDraw(chosen))
                .context(NO_CLAIM)
        }
    }
}

pub fn go(view: &go::View, us: go::Colour, legal: &[go::Point], line: &str) -> Result<go::Action> {
    if line.eq_ignore_ascii_case("pass") {
        return Ok(go::Action::Pass);
    }
    let point = line.parse()?;
    if !legal.contains(&point) {
        let refusal = board_of(view).and_then(|board| board.after(us, point).err());
        bail!("{}", refusal.unwrap_or(Refusal::Repetition));
    }
    Ok(go::Action::Play(point))
}

/// Reads `RGBY`, `1234`, `r g b y` or `red, green, blue, yellow`.
pub fn code(options: &mastermind::Options, line: &str) -> Result<mastermind::Pegs> {
    let palette = || (0..options.colours).zip(COLOURS);
    let mut pegs = Vec::new();
    for word in line.to_lowercase().split([' ', ',']) {
        if let Some((colour, _)) = palette().find(|(_, (_, name, _))| *name == word) {
            pegs.push(colour);
            continue;
        }
        for typed in word.chars() {
            let found = palette().find(|(colour, (letter, ..))| {
                typed.eq_ignore_ascii_case(letter) || typed == char::from(b'1' + colour)
            });
            let letters: String = palette().map(|(_, (letter, ..))| letter).collect();
            pegs.push(
                found
                    .with_context(|| {
                        format!("The colours are {letters}, or 1 to {}.", options.colours)
                    })?
                    .0,
            );
        }
    }
    ensure!(
        pegs.len() == usize::from(options.pegs),
        "A code has {} pegs, not {}.",
        options.pegs,
        pegs.len()
    );
    Ok(pegs)
}

pub fn shot(
    options: &battleship::Options,
    open: &[battleship::Cell],
    line: &str,
) -> Result<battleship::Action> {
    let last = battleship::Cell { column: options.side - 1, row: options.side - 1 };
    let cell =
        line.parse().ok().filter(|cell: &battleship::Cell| cell.index(options.side).is_some());
    let cell = cell.with_context(|| format!("The cells are A1 to {last}."))?;
    ensure!(open.contains(&cell), "You have already fired at {cell}.");
    Ok(battleship::Action::Fire(cell))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_is_read_from_letters_digits_or_names() {
        for line in ["RGBP", "rgbp", "1236", "r g 3 6", "red, Green,blue purple"] {
            assert_eq!(code(&Default::default(), line).unwrap(), [0, 1, 2, 5], "{line}");
        }
    }

    #[test]
    fn a_code_of_the_wrong_length_or_colours_is_refused() {
        for line in ["", "RGB", "RGBYO", "RGBW", "0123", "1237", "rgbé"] {
            assert!(code(&Default::default(), line).is_err(), "{line}");
        }
    }
}
