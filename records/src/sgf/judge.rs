//! Replays a written game on the board alone: either colour may move, after any number of passes.

use super::from_sgf;
use super::root::{fixed_handicap, unescape};
use super::scan::{MainLine, Property};
use crate::record::{GoLine, Line};
use crate::text;
use crate::{encoding, Fault, Position, Record, Summary};
use parlour_rules::go::{Board, Colour, Point};
use parlour_rules::{Kind, Positions, Refusal, Table};
use sgf_parse::go::{Move, Prop};
use sgf_parse::SgfProp;

pub fn judge(number: u64, written: &MainLine) -> Record {
    let record = match written.board() {
        Ok(board) => replay(number, board, written),
        Err(reason) => Record::unreadable(number, Kind::Go, reason),
    };
    let loose = |value| format!("an unescaped ] is taken as text, in \"{value}\"");
    record.between(written.players(), unescape).noting(written.loose_value.as_ref().map(loose))
}

fn replay(number: u64, board: Board, written: &MainLine) -> Record {
    let komi = written.komi();
    let line = GoLine { setup: board, edited: false, komi: komi.halves, moves: Vec::new() };
    let notes = komi.note.into_iter().collect();
    let mut game =
        Game { board, positions: Positions::default(), is_remembered: false, line, notes };
    let fault = game.play_all(written).err();

    let Game { board, line, notes, .. } = game;
    let [black, white] = Colour::BOTH.map(|colour| board.stones(colour).to_vec());
    let position = Position::go(black, white, board.score(0));
    let summary = Summary::of_go(number, line.moves.len(), line.ends_in_two_passes(), position);
    Record::new(summary, fault, Some(Line::Go(Box::new(line)))).noting(notes)
}

struct Game {
    board: Board,
    positions: Positions,
    /// A board that is half set up never stood, so it is remembered only when a move follows.
    is_remembered: bool,
    line: GoLine,
    notes: Vec<String>,
}

impl Game {
    fn play_all(&mut self, written: &MainLine) -> Result<(), Fault> {
        let implied = written.implied_handicap(self.board.size());
        if !implied.is_empty() {
            let stones = implied.len();
            self.notes
                .push(format!("HA[{stones}] places no stones, so the fixed handicap is taken"));
        }
        for point in implied {
            self.set_up(point, Some(Colour::Black));
        }
        let of_black = written.steps.iter().take_while(|step| matches!(step.name, "AB" | "B"));
        let (opening, rest) = written.steps.split_at(of_black.count());
        opening.iter().try_for_each(|step| self.take(step))?;
        self.take_as_handicap(written.handicap());
        rest.iter().try_for_each(|step| self.take(step))?;
        written.flaw.as_ref().map_or(Ok(()), |flaw| Err(self.unreadable(flaw)))
    }

    /// Makes a setup of Black's opening moves, if they complete the handicap that the record
    /// has `named`, or else stand as a fixed one does.
    fn take_as_handicap(&mut self, named: u8) {
        let stones = self.board.stones(Colour::Black);
        let Ok(count @ 2..) = u8::try_from(stones.len()) else { return };
        let moves = &self.line.moves;
        let is_handicap = match named {
            0 => stones == fixed_handicap(self.board.size(), count).into_iter().collect(),
            _ => count == named,
        };
        if is_handicap && !moves.is_empty() && moves.iter().all(|(_, point)| point.is_some()) {
            self.line = GoLine { setup: self.board, edited: false, moves: Vec::new(), ..self.line };
            (self.positions, self.is_remembered) = (Positions::default(), false);
            self.notes.push(format!("Black's first {count} stones are taken as a handicap"));
        }
    }

    fn take(&mut self, step: &Property) -> Result<(), Fault> {
        let value: String = encoding::decode(&step.value).split_whitespace().collect();
        let quoted = || format!("{}[{}]", step.name, text::short(&value, 24));
        let is_move = matches!(step.name, "B" | "W");
        let parsed = if is_move && value.eq_ignore_ascii_case("pass") { "" } else { &value };

        let (points, stone) = match Prop::new(step.name.into(), vec![parsed.into()]) {
            Prop::B(chosen) => return self.play(Colour::Black, chosen, quoted),
            Prop::W(chosen) => return self.play(Colour::White, chosen, quoted),
            Prop::AB(points) => (points, Some(Colour::Black)),
            Prop::AW(points) => (points, Some(Colour::White)),
            Prop::AE(points) => (points, None),
            _ if is_move => return Err(self.refused(&quoted(), "That is not a point.")),
            _ if value.is_empty() => return Ok(()),
            _ => return Err(self.unreadable(&format!("{} names no point", quoted()))),
        };
        let size = self.board.size();
        let points: Option<Vec<Point>> = points.into_iter().map(|at| from_sgf(at, size)).collect();
        let off_board = || self.unreadable(&format!("{} is off the board", quoted()));
        for point in points.ok_or_else(off_board)? {
            self.set_up(point, stone);
        }
        Ok(())
    }

    fn set_up(&mut self, point: Point, stone: Option<Colour>) {
        if self.board.at(point) == stone || self.board.set(point, stone).is_err() {
            return;
        }
        self.is_remembered = false;
        if self.line.moves.is_empty() {
            self.line.setup = self.board;
        } else {
            self.line.edited = true;
        }
    }

    fn play(
        &mut self,
        colour: Colour,
        chosen: Move,
        quoted: impl Fn() -> String,
    ) -> Result<(), Fault> {
        let point = match chosen {
            // `tt` is the older way to write a pass.
            Move::Move(point) if (point.x, point.y) != (19, 19) => {
                let off_board = || self.refused(&quoted(), Refusal::PointOffBoard.message());
                Some(from_sgf(point, self.board.size()).ok_or_else(off_board)?)
            }
            _ => None,
        };
        let mut table = Table::new(0, &mut self.positions);
        if !std::mem::replace(&mut self.is_remembered, true) {
            self.board.remember(&mut table);
        }
        if let Some(point) = point {
            self.board.play(colour, point, &mut table).map_err(|refusal| {
                let why = match refusal {
                    Refusal::Suicide => "That move is suicide.",
                    _ => refusal.message(),
                };
                self.refused(&format!("{colour:?} {point}"), why)
            })?;
        }
        self.line.moves.push((colour, point));
        Ok(())
    }

    fn refused(&self, written: &str, why: &str) -> Fault {
        Fault::Move(format!("move {}, {written}: {why}", self.line.moves.len() + 1))
    }

    fn unreadable(&self, why: &str) -> Fault {
        Fault::Unreadable(format!("at move {}, {why}", self.line.moves.len() + 1))
    }
}
