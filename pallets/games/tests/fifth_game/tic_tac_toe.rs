//! The rules of tic-tac-toe.

use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use parlour_rules::{Acted, Outcome, Owed, Reason, Refusal, Rules, Seat, Status, Table};
use scale_info::TypeInfo;

const LINES: [[usize; 3]; 8] =
    [[0, 1, 2], [3, 4, 5], [6, 7, 8], [0, 3, 6], [1, 4, 7], [2, 5, 8], [0, 4, 8], [2, 4, 6]];

#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Options;

/// The cell to mark, from 0 to 8.
pub type Action = u8;
pub type Report = u8;
pub type View = [Option<Seat>; 9];
pub type Legal = Vec<u8>;

#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct State {
    cells: View,
    status: Status,
}

impl Rules for State {
    type Options = Options;
    type Action = Action;
    type Report = Report;
    type View = View;
    type Legal = Legal;

    fn check(_: &Options) -> Result<(), Refusal> {
        Ok(())
    }

    fn longest(_: &Options) -> u32 {
        5
    }

    fn start(_: &Options, first: Seat, _: &mut Table) -> Result<Self, Refusal> {
        Ok(State { cells: [None; 9], status: Status::Turn(Owed::By(first)) })
    }

    fn status(&self) -> Status {
        self.status
    }

    fn apply(&mut self, seat: Seat, cell: &u8, _: &mut Table) -> Result<Acted<u8>, Refusal> {
        let mark = self.cells.get_mut(usize::from(*cell)).ok_or(Refusal::PointOffBoard)?;
        if mark.is_some() {
            return Err(Refusal::PointOccupied);
        }
        *mark = Some(seat);
        let owns = |cell: &usize| self.cells.get(*cell) == Some(&Some(seat));
        self.status = if LINES.iter().any(|line| line.iter().all(owns)) {
            Status::Over(Outcome::win(seat, Reason::Score))
        } else if self.cells.iter().all(Option::is_some) {
            Status::Over(Outcome::draw(Reason::Score))
        } else {
            Status::Turn(Owed::By(!seat))
        };
        Ok(Acted::ordinary(*cell))
    }

    fn resign(&mut self, seat: Seat) {
        self.status = Status::Over(Outcome::win(!seat, Reason::Resignation));
    }

    fn time_out(&mut self, seat: Seat) {
        self.status = Status::Over(Outcome::win(!seat, Reason::Timeout));
    }

    fn view(&self) -> View {
        self.cells
    }

    fn legal(&self, _: Seat, _: &mut Table) -> Legal {
        (0..).zip(self.cells).filter(|(_, mark)| mark.is_none()).map(|(cell, _)| cell).collect()
    }
}
