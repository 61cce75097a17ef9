//! Why a file can't be read any further. A fault in one game is a [`Fault`](super::Fault) instead.

use std::io;

/// The most bytes in one game, with its comments, its variations and any text before it.
pub const MAX_GAME_BYTES: u64 = 16 << 20;

/// The most bytes in a PGN tag.
pub const MAX_TAG_BYTES: usize = 16 << 10;

/// How deeply variations may nest.
pub const MAX_DEPTH: u32 = 100_000;

/// The most moves in a main line, setup stones included. No legal game of chess has as many.
pub const MAX_MOVES: usize = 20_000;

/// A limit that keeps memory and time bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Limit {
    #[error("is longer than the limit of {} MiB", MAX_GAME_BYTES >> 20)]
    GameBytes,
    #[error("has a tag longer than the limit of {} KiB", MAX_TAG_BYTES >> 10)]
    TagBytes,
    #[error("nests variations deeper than the limit of {MAX_DEPTH}")]
    Depth,
    #[error("has more than the limit of {MAX_MOVES} moves")]
    Moves,
}

/// Why a file can't be read any further.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("it is a {0} archive; unpack it first")]
    Packed(&'static str),
    #[error("it is saved as UTF-32; save it as UTF-8")]
    Utf32,
    #[error("it is not a text file")]
    Binary,
    #[error("it holds no game in PGN or SGF")]
    NoGames,
    #[error("game {game} {limit}")]
    Beyond { game: u64, limit: Limit },
}
