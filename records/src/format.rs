//! Tells PGN from SGF.

use super::{pgn, sgf};
use parlour_rules::Kind;
use std::path::Path;

/// A format for game records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Portable Game Notation, for chess.
    Pgn,
    /// Smart Game Format, for Go.
    Sgf,
}

impl Format {
    /// The format in which this game is recorded, if it has one.
    pub fn for_kind(kind: Kind) -> Option<Format> {
        match kind {
            Kind::Chess => Some(Format::Pgn),
            Kind::Go => Some(Format::Sgf),
            _ => None,
        }
    }

    /// The format that a file's extension names, in either case.
    pub fn for_path(path: &Path) -> Option<Format> {
        let extension = path.extension()?;
        [Format::Pgn, Format::Sgf]
            .into_iter()
            .find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::Pgn => "pgn",
            Format::Sgf => "sgf",
        }
    }

    /// The format of the text that begins with `head`. Content outranks the `hint` of a file's
    /// name, which decides only if `head` shows a game in both formats or in neither.
    pub(super) fn detect(head: &[u8], hint: Option<Format>) -> Format {
        let begins_line = |at: usize| at == 0 || head[at - 1] == b'\n';
        let pgn = (0..head.len()).find(|&at| begins_line(at) && pgn::begins_game(&head[at..]));
        let sgf = (0..head.len()).find(|&at| sgf::begins_game(&head[at..]));
        match (pgn, sgf) {
            (Some(_), None) => Format::Pgn,
            (None, Some(_)) => Format::Sgf,
            (Some(pgn), Some(sgf)) if sgf < pgn => hint.unwrap_or(Format::Sgf),
            _ => hint.unwrap_or(Format::Pgn),
        }
    }
}
