//! Each game's position as text. Colour only adds to it: every board can be read without.

pub mod battleship;
pub mod chess;
pub mod go;
pub mod mastermind;
pub mod scene;

use anstyle::{Ansi256Color, Style};
use std::fmt::Display;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Text and background from the 256-colour palette, so that a board looks the same in any theme.
fn ink(text: u8, background: u8) -> Style {
    Ansi256Color(text).on(Ansi256Color(background))
}

#[cfg(test)]
fn plain(board: &str) -> Vec<String> {
    let text = anstream::adapter::strip_str(board).to_string();
    text.lines().map(|line| line.trim_end().to_owned()).collect()
}
