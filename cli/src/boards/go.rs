//! The Go board, with dead stones and the count.

use super::{ink, paint, DIM};
use parlour_rules::go::{Options, Point, Score, View};

const WOOD: u8 = 179;
const GRID: u8 = 94;

/// Without colour, Black is `X` and White is `O`. A `dead` stone is `x` or `o` either way.
pub fn draw(view: &View, dead: &[Point], in_colour: bool) -> String {
    let size = view.options.size;
    let stars =
        Options { handicap: if size == 19 { 9 } else { 5 }, ..view.options }.handicap_points();
    let letter = |column| Point { column, row: 0 }.to_string().replace('1', " ");
    let letters = paint(DIM, format!("    {}", (0..size).map(letter).collect::<String>()));
    let mut text = format!("{letters}\n");
    for row in (0..size).rev() {
        text += &paint(DIM, format!("{:>2} ", row + 1));
        for column in 0..=size {
            let point = Point { column, row };
            let gap = match view.last_move {
                Some(last) if last == point => '(',
                Some(last) if last.row == row && last.column + 1 == column => ')',
                _ => ' ',
            };
            text += &paint(ink(160, WOOD), gap);
            if column < size {
                let (colour, mark) =
                    match (view.black.contains(&point), view.white.contains(&point)) {
                        (true, _) if dead.contains(&point) => (16, 'x'),
                        (_, true) if dead.contains(&point) => (231, 'o'),
                        (true, _) => (16, if in_colour { '●' } else { 'X' }),
                        (_, true) => (231, if in_colour { '●' } else { 'O' }),
                        _ => (GRID, if stars.contains(&point) { '+' } else { '.' }),
                    };
                text += &paint(ink(colour, WOOD), mark);
            }
        }
        text += &paint(DIM, format!(" {}\n", row + 1));
    }
    text + &letters
}

/// A number of half points, such as `7.5`.
pub fn points(halves: i16) -> String {
    (f32::from(halves) / 2.0).to_string()
}

/// A count in words.
pub fn count(score: Score, komi: i16) -> String {
    let lead = match score.leader() {
        Some(colour) => format!("{colour:?} by {}", points(score.margin.abs())),
        None => "a draw".into(),
    };
    format!("Black {}, White {} with {} komi: {lead}", score.black, score.white, points(komi))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boards::plain;
    use parlour_rules::go::{Action, State};
    use parlour_rules::transcript::{Entry, Replay};
    use parlour_rules::{Rules, Seat};

    #[test]
    fn the_last_move_and_dead_stones_show_without_colour() {
        let points = ["A1", "C1", "J1"].map(|name| name.parse().unwrap());
        let entries = points.map(|point| Entry::Act(Action::Play(point)));
        let options = Options { size: 9, ..Options::default() };
        let game = Replay::<State>::of(0, &options, Seat::Creator, &entries).unwrap();
        let board = plain(&draw(&game.game().view(), &points[1..2], false));
        assert_eq!(board[9..], [" 1  X . o . . . . .(X) 1", "    A B C D E F G H J"]);
    }
}
