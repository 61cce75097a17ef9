//! A game driven by GTP names, and boards drawn in ASCII.

use parlour_rules::go::{Action, Board, Colour, Options, Point, Report, State, View};
use parlour_rules::{Acted, Outcome, Positions, Reason, Refusal, Rules, Seat, Status, Table};

pub const BLACK: Seat = Seat::Challenger;
pub const WHITE: Seat = Seat::Creator;
pub const NINE: Options = Options { size: 9, komi: 15, handicap: 0 };

/// Black walls off 45 points on the left, and White 36 on the right.
pub const WALLS: &str = "E1 F1 E2 F2 E3 F3 E4 F4 E5 F5 E6 F6 E7 F7 E8 F8 E9 F9";

pub fn point(name: &str) -> Point {
    name.parse().unwrap()
}

/// The points in the order in which the rules list them.
pub fn points(names: &str) -> Vec<Point> {
    let mut points: Vec<Point> = names.split_whitespace().map(point).collect();
    points.sort_by_key(|point| (point.row, point.column));
    points
}

pub fn stone(name: &str) -> Action {
    Action::Play(point(name))
}

pub fn dead(names: &str) -> Action {
    Action::MarkDead(points(names))
}

/// `X` is Black and `O` is White.
pub fn drawn(picture: &str) -> Board {
    let lines: Vec<&str> = picture.trim().lines().collect();
    let mut board = Board::new(lines.len() as u8).unwrap();
    for (line, row) in lines.iter().rev().zip(0..) {
        for (mark, column) in line.split_whitespace().zip(0..) {
            let stone = match mark {
                "X" => Some(Colour::Black),
                "O" => Some(Colour::White),
                _ => None,
            };
            board.set(Point { column, row }, stone).unwrap();
        }
    }
    board
}

#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    pub state: State,
    pub positions: Positions,
}

impl Game {
    pub fn new(options: Options) -> Self {
        let mut positions = Positions::default();
        let state = State::start(&options, BLACK, &mut Table::new(7, &mut positions)).unwrap();
        Game { state, positions }
    }

    pub fn after(moves: &str) -> Self {
        let mut game = Game::new(NINE);
        game.play(moves);
        game
    }

    pub fn table(&mut self) -> Table<'_> {
        Table::new(7, &mut self.positions)
    }

    pub fn to_act(&self) -> Seat {
        if self.state.status().may_act(BLACK) {
            BLACK
        } else {
            WHITE
        }
    }

    pub fn try_act(&mut self, action: &Action) -> Result<Acted<Report>, Refusal> {
        self.state.act(self.to_act(), action, &mut Table::new(7, &mut self.positions))
    }

    #[track_caller]
    pub fn act(&mut self, action: Action) -> Vec<Report> {
        self.try_act(&action).unwrap().reports
    }

    /// Takes each step, a point or `pass` or `resume`, and returns the last one's reports.
    #[track_caller]
    pub fn play(&mut self, steps: &str) -> Vec<Report> {
        let mut reports = Vec::new();
        for step in steps.split_whitespace() {
            reports = self.act(match step {
                "pass" => Action::Pass,
                "resume" => Action::Resume,
                name => stone(name),
            });
        }
        reports
    }

    #[track_caller]
    pub fn refuses(&mut self, action: Action, refusal: Refusal) {
        let before = self.clone();
        assert_eq!(self.try_act(&action), Err(refusal));
        assert_eq!(*self, before, "a refusal changed the game");
    }

    #[track_caller]
    pub fn assert_won(&self, winner: Seat, reason: Reason) {
        assert_eq!(self.state.status(), Status::Over(Outcome::win(winner, reason)));
    }

    pub fn view(&self) -> View {
        self.state.view()
    }

    /// Every stone that the player to move may place.
    pub fn legal_points(&mut self) -> Vec<Point> {
        let (state, seat) = (self.state.clone(), self.to_act());
        match state.legal(seat, &mut self.table()) {
            parlour_rules::go::Legal::Play(points) => points,
            marking => panic!("not in play: {marking:?}"),
        }
    }
}
