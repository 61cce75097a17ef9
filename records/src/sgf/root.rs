//! What a record says of its game: the board, komi, handicap and players.

use super::scan::MainLine;
use crate::encoding::decode;
use crate::text;
use encoding_rs::Encoding;
use parlour_rules::go::{Board, Options, Point};
use sgf_parse::{go::Prop, SgfProp, SimpleText};

impl MainLine {
    fn raw(&self, name: &str) -> Option<&[u8]> {
        let fact = self.facts.iter().find(|fact| fact.name == name)?;
        Some(fact.value.trim_ascii()).filter(|value| !value.is_empty())
    }

    fn text(&self, name: &str) -> Option<String> {
        let declared = self.raw("CA").and_then(Encoding::for_label);
        Some(SimpleText { text: decode(self.raw(name)?, declared).into_owned() }.to_string())
    }

    /// The names of Black and White.
    pub fn players(&self) -> [Option<String>; 2] {
        ["PB", "PW"].map(|name| self.text(name))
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

    /// The komi in half points, unless it is no such number.
    pub fn komi(&self) -> Option<i16> {
        let Some(written) = self.text("KM") else { return Some(0) };
        let mut points: f64 = written.replace(',', ".").parse().ok()?;
        // Fox writes hundredths, and Chinese records count stones, each worth two points.
        if points >= 200.0 && points % 25.0 == 0.0 {
            points /= 100.0;
        }
        if points.fract().abs() % 0.5 == 0.25 {
            points *= 2.0;
        }
        let halves = points * 2.0;
        (halves.fract() == 0.0).then_some(halves as i16)
    }

    /// The stones of a handicap that the record names but doesn't place, White moving first.
    pub fn implied_handicap(&self, size: u8) -> Vec<Point> {
        let white_starts = self.steps.first().is_some_and(|step| step.name == "W");
        let handicap = self.text("HA").and_then(|stones| stones.parse().ok());
        let handicap = handicap.filter(|_| white_starts).unwrap_or(0);
        Options { size, komi: 0, handicap }.handicap_points()
    }
}
