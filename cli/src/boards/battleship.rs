//! Battleship's seas, side by side.

use super::{ink, paint, BOLD, DIM};
use parlour_rules::battleship::{Cell, Options, Placement, Sea};

const WATER: u8 = 24;

pub const LEGEND: &str = "S ship   o miss   X hit   # sunk   ? waiting for the answer";

/// One sea under its title, with as much of its fleet as the viewer knows.
pub struct Chart<'a> {
    pub title: &'a str,
    pub sea: &'a Sea,
    pub fleet: &'a [Placement],
}

pub fn draw(options: &Options, charts: &[Chart]) -> String {
    let columns: Vec<Vec<String>> = charts.iter().map(|chart| chart.lines(options)).collect();
    let line =
        |index: usize| columns.iter().map(|lines| &*lines[index]).collect::<Vec<_>>().join("    ");
    (0..usize::from(options.side) + 2).map(line).collect::<Vec<_>>().join("\n")
}

/// The lengths of the ships that are still afloat.
pub fn afloat(options: &Options, sea: &Sea) -> Vec<u8> {
    let ships = options.ships.iter().zip(&sea.hits);
    ships
        .filter(|(length, hits)| hits.len() < usize::from(**length))
        .map(|(length, _)| *length)
        .collect()
}

impl Chart<'_> {
    fn lines(&self, options: &Options) -> Vec<String> {
        let width = 2 * usize::from(options.side);
        let letters: String =
            ('A'..).take(options.side.into()).flat_map(|letter| [letter, ' ']).collect();
        let mut lines = vec![
            paint(BOLD, format!("    {:<width$}", self.title)),
            paint(DIM, format!("    {letters}")),
        ];
        for row in 0..options.side {
            let cells: String =
                (0..options.side).map(|column| self.cell(options, Cell { column, row })).collect();
            lines.push(
                paint(DIM, format!("{:>2} ", row + 1)) + &paint(ink(WATER, WATER), ' ') + &cells,
            );
        }
        lines
    }

    fn cell(&self, options: &Options, cell: Cell) -> String {
        let hit = options.ships.iter().zip(&self.sea.hits).find(|(_, hits)| hits.contains(&cell));
        let mut ships =
            self.fleet.iter().zip(&options.ships).flat_map(|(at, length)| at.cells(*length));
        let (style, mark) = match hit {
            Some((length, hits)) if hits.len() == usize::from(*length) => (ink(210, 52), '#'),
            Some(_) => (ink(231, 160), 'X'),
            None if self.sea.pending == Some(cell) => (ink(16, 220), '?'),
            None if self.sea.misses.contains(&cell) => (ink(231, WATER), 'o'),
            None if ships.any(|part| part == cell) => (ink(16, 250), 'S'),
            None => (ink(74, WATER), '.'),
        };
        paint(style, format!("{mark} "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boards::plain;
    use parlour_rules::battleship::Heading;
    use parlour_rules::BoundedVec;

    #[test]
    fn sunk_hit_afloat_missed_and_pending_cells_differ_without_colour() {
        let cell = |column| Cell { column, row: 0 };
        let options = Options { side: 6, ships: BoundedVec::truncate_from(vec![1, 2]) };
        let hits = vec![vec![cell(0)], vec![cell(1)]];
        let sea =
            Sea { root: None, misses: vec![cell(3)], hits, pending: Some(cell(4)), fleet: None };
        let fleet =
            [0, 1].map(|column| Placement { start: cell(column), heading: Heading::Across });
        let board = plain(&draw(&options, &[Chart { title: "Yours", sea: &sea, fleet: &fleet }]));
        assert_eq!(board[2], " 1  # X S o ? .");
        assert_eq!(afloat(&options, &sea), [2]);
    }
}
