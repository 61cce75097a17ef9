//! The line that `verify` and `replay` print for a game.

use super::Fault;
use parlour_rules::{chess, go, Kind, Reason, Rules};
use serde::{Serialize, Serializer};
use std::fmt;

/// How a game stands after its last accepted move. Other programs rely on its JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Summary {
    /// The game's place in its file, from 1.
    pub game: u64,
    /// Chess or Go.
    #[serde(serialize_with = "in_lower_case")]
    pub kind: Kind,
    /// The moves accepted, passes included.
    pub moves: usize,
    /// Where the replay stopped.
    pub status: Standing,
    /// Why, if the status is [`Standing::Illegal`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The last position, unless there was none to start from.
    #[serde(flatten)]
    pub position: Option<Position>,
}

fn in_lower_case<S: Serializer>(kind: &Kind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&format!("{kind:?}").to_lowercase())
}

/// Where a replay stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    Ongoing,
    Illegal,
    Checkmate,
    Stalemate,
    InsufficientMaterial,
    FivefoldRepetition,
    SeventyFiveMoves,
    TwoPasses,
}

impl Standing {
    pub(super) fn of(game: &chess::State) -> Self {
        match game.status().outcome().map(|outcome| outcome.reason) {
            Some(Reason::Checkmate) => Standing::Checkmate,
            Some(Reason::Stalemate) => Standing::Stalemate,
            Some(Reason::InsufficientMaterial) => Standing::InsufficientMaterial,
            Some(Reason::FivefoldRepetition) => Standing::FivefoldRepetition,
            Some(Reason::SeventyFiveMoves) => Standing::SeventyFiveMoves,
            _ => Standing::Ongoing,
        }
    }

    fn words(self) -> &'static str {
        match self {
            Standing::Ongoing => "all legal",
            Standing::Illegal => "then stopped",
            Standing::Checkmate => "checkmate",
            Standing::Stalemate => "stalemate",
            Standing::InsufficientMaterial => "drawn by insufficient material",
            Standing::FivefoldRepetition => "drawn by fivefold repetition",
            Standing::SeventyFiveMoves => "drawn by the 75-move rule",
            Standing::TwoPasses => "both passed",
        }
    }
}

/// The last position of a game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Position {
    Chess {
        /// With an en passant square only if that capture is legal.
        fen: String,
        /// Whether it has now occurred three times, or follows 50 quiet moves.
        draw_claimable: bool,
    },
    Go {
        /// Black's stones as GTP points, by column and then by row.
        black: Vec<String>,
        /// White's stones.
        white: Vec<String>,
        /// Black's area minus White's as the board stands, before komi.
        area: i32,
    },
}

impl Position {
    pub(super) fn go(black: Vec<go::Point>, white: Vec<go::Point>, score: go::Score) -> Self {
        let [black, white] = [black, white].map(|mut stones| {
            stones.sort();
            stones.iter().map(ToString::to_string).collect()
        });
        Position::Go { black, white, area: i32::from(score.black) - i32::from(score.white) }
    }
}

impl Summary {
    pub(super) fn new(
        game: u64,
        kind: Kind,
        moves: usize,
        status: Standing,
        position: Option<Position>,
    ) -> Self {
        Summary { game, kind, moves, status, reason: None, position }
    }

    pub(super) fn of_chess(game: u64, view: &chess::View, status: Standing) -> Self {
        let position =
            Position::Chess { fen: view.fen.clone(), draw_claimable: view.draw_claimable };
        Summary::new(game, Kind::Chess, view.plies.into(), status, Some(position))
    }

    pub(super) fn of_go(game: u64, moves: usize, passed_twice: bool, position: Position) -> Self {
        let status = if passed_twice { Standing::TwoPasses } else { Standing::Ongoing };
        Summary::new(game, Kind::Go, moves, status, Some(position))
    }

    pub(super) fn blaming(self, fault: Option<&Fault>) -> Self {
        match fault {
            Some(fault) => {
                Summary { status: Standing::Illegal, reason: Some(fault.to_string()), ..self }
            }
            None => self,
        }
    }
}

/// Says how the game went, but not which game it is: `4 plies, checkmate`.
impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let unit = match (self.kind, self.moves) {
            (Kind::Chess, 1) => "ply",
            (Kind::Chess, _) => "plies",
            (_, 1) => "move",
            (_, _) => "moves",
        };
        if self.position.is_some() {
            write!(formatter, "{} {unit}, {}", self.moves, self.status.words())?;
        } else {
            formatter.write_str("not read")?;
        }
        match (&self.reason, &self.position) {
            (Some(reason), _) => write!(formatter, ": {reason}"),
            (_, Some(Position::Chess { draw_claimable: true, .. }))
                if self.status == Standing::Ongoing =>
            {
                formatter.write_str("; a draw can be claimed")
            }
            (_, Some(Position::Go { area, .. })) => match area.signum() {
                0 => formatter.write_str("; the areas are equal before komi"),
                1 => write!(formatter, "; Black's area leads by {area} before komi"),
                _ => write!(formatter, "; White's area leads by {} before komi", -area),
            },
            _ => Ok(()),
        }
    }
}
