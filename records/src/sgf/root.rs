//! What a record says of its game: the board, handicap and players.

use super::scan::MainLine;
use crate::encoding::decode;
use crate::names::{self, Names};
use crate::text;
use encoding_rs::Encoding;
use parlour_rules::go::{Board, Options, Point};
use sgf_parse::{go::Prop, SgfProp, SimpleText};

impl MainLine {
    fn raw(&self, name: &str) -> Option<&[u8]> {
        let fact = self.facts.iter().find(|fact| fact.name == name)?;
        Some(fact.value.trim_ascii()).filter(|value| !value.is_empty())
    }

    pub fn text(&self, name: &str) -> Option<String> {
        Some(unescape(decode(self.raw(name)?).into_owned()))
    }

    /// The names of Black and White.
    pub fn players(&self) -> Names {
        let declared = self.raw("CA").and_then(Encoding::for_label);
        names::decode(["PB", "PW"].map(|name| self.raw(name)), declared, &self.others)
    }

    pub fn is_from_fox(&self) -> bool {
        self.facts.iter().any(|fact| fact.name == "AP" && fact.value.starts_with(b"foxwq"))
    }

    /// The stones that the record says Black was given.
    pub fn handicap(&self) -> u8 {
        self.text("HA").and_then(|stones| stones.parse().ok()).unwrap_or(0)
    }

    /// The empty board, or why the game is unsupported.
    pub fn board(&self) -> Result<Board, String> {
        if let Some(game) = self.text("GM").filter(|game| game.parse() != Ok(1)) {
            let game = text::short(&game, 24);
            return Err(format!("GM[{game}] is another game than Go, and is unsupported"));
        }
        let size = self.text("SZ").unwrap_or("19".into());
        let board = match Prop::new("SZ".into(), vec![size.clone()]) {
            Prop::SZ((columns, rows)) if columns == rows => Board::new(columns).ok(),
            _ => None,
        };
        board.ok_or_else(|| {
            let size = text::short(&size, 24);
            format!("the board SZ[{size}] is unsupported: it must be square, with 2 to 19 lines")
        })
    }

    /// The stones of a handicap that the record names but doesn't place, White moving first.
    pub fn implied_handicap(&self, size: u8) -> Vec<Point> {
        let white_starts = self.steps.first().is_some_and(|step| step.name == "W");
        fixed_handicap(size, if white_starts { self.handicap() } else { 0 })
    }
}

pub fn fixed_handicap(size: u8, handicap: u8) -> Vec<Point> {
    Options { size, komi: 0, handicap }.handicap_points()
}

pub fn unescape(text: String) -> String {
    SimpleText { text }.to_string()
}
