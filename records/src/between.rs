//! The text between games: prose is skipped, and moves never are.

use super::source::Source;
use super::{pgn, sgf, Format, Record};
use crate::{encoding, text};
use parlour_rules::Kind;

/// The next game, in either format. Text that holds moves and is no game counts as a damaged one.
/// A start that prose could imitate counts only in the file's `usual` format.
pub fn next_game(source: &mut Source, usual: Format) -> Option<Record> {
    let is_pgn = usual == Format::Pgn;
    let mut run = pgn::Run::default();
    let (mut begins_line, mut in_remark) = (true, false);
    loop {
        if source.skip_space() > 0 {
            (begins_line, in_remark) = (true, false);
        }
        let game = source.game();
        let ahead = source.ahead();
        let first = *ahead.first()?;
        if sgf::begins_properties(ahead) || (!is_pgn && sgf::begins_game(ahead)) {
            return Some(sgf::read(source));
        }
        if begins_line && (pgn::begins_tag(ahead) || (is_pgn && pgn::begins_game(ahead))) {
            return Some(pgn::read(source));
        }
        if let Some(node) = sgf::leading_move(ahead) {
            let record = stray(game, Kind::Go, node);
            sgf::skip_game(source);
            return Some(record);
        }
        if begins_line && is_pgn && first == b'{' {
            if pgn::skip_comment(source) {
                continue;
            }
            let reason = "a comment between games is never closed".into();
            return Some(Record::unreadable(game, Kind::Chess, reason));
        }

        in_remark |= begins_line && is_pgn && b";%".contains(&first);
        let width = word_width(ahead);
        if !in_remark && run.holds_moves_with(&ahead[..width]) {
            pgn::skip_game(source);
            return Some(stray(game, Kind::Chess, run.text()));
        }
        source.advance(width);
        begins_line = false;
    }
}

/// A word also ends where a game of Go or one of its moves could begin.
fn word_width(text: &[u8]) -> usize {
    let ends_word = |byte: &u8| matches!(byte, 0..=b' ' | b'(' | b';' | b']' | b'{');
    text.iter().skip(1).position(ends_word).map_or(text.len(), |rest| rest + 1)
}

fn stray(game: u64, kind: Kind, moves: &[u8]) -> Record {
    let moves = text::short(&encoding::decode(moves), 40);
    Record::unreadable(game, kind, format!("text outside any game holds moves: {moves}"))
}
