//! Replays a written game through the rules.

use super::scan::{Flaw, GameText};
use super::tags::{unescape, Tags};
use crate::notation::{resolve, MoveError};
use crate::record::Line;
use crate::text;
use crate::{Fault, Record, Standing, Summary};
use parlour_rules::chess::{Color, Move, State};
use parlour_rules::{Kind, Rules, Seat};
use shakmaty::san::San;

/// What sites call standard chess in a `Variant` tag, in lower case.
const STANDARD: [&str; 7] =
    ["standard", "chess", "normal", "classical", "from position", "fromposition", "odds chess"];

pub fn judge(number: u64, text: GameText) -> Record {
    let record = match starting_position(&text.tags) {
        Ok(game) => replay(number, game, &text),
        Err(reason) => Record::unreadable(number, Kind::Chess, reason),
    };
    let bracketed = "moves in square brackets are taken for a variation";
    record
        .between(text.tags.players(), unescape)
        .noting(text.has_bracketed_moves.then(|| bracketed.into()))
}

fn starting_position(tags: &Tags) -> Result<State, String> {
    let unsupported = |name| format!("the variant {} is unsupported", text::short(name, 40));
    match (&tags.variant, &tags.fen) {
        (Some(name), _) if !STANDARD.contains(&name.to_lowercase().as_str()) => {
            Err(unsupported(name))
        }
        (_, Some(fen)) if is_shuffled(fen) => Err(unsupported("Chess960")),
        (_, Some(fen)) => State::from_fen(fen, Seat::Creator)
            .map_err(|error| format!("the FEN tag can't be used: {error}")),
        (_, None) => Ok(State::new(Seat::Creator)),
    }
}

/// Whether the FEN starts a game of Chess960 that standard castling can't follow.
fn is_shuffled(fen: &str) -> bool {
    let fields: Vec<&str> = fen.split_whitespace().collect();
    let [board, _, "KQkq", ..] = fields[..] else { return false };
    board.split_once("/pppppppp/8/8/8/8/PPPPPPPP/").is_some_and(|(black, white)| {
        let is_full_mirror = black.len() == 8 && black.eq_ignore_ascii_case(white);
        is_full_mirror && !matches!(black.as_bytes(), [b'r', _, _, _, b'k', _, _, b'r'])
    })
}

fn replay(number: u64, mut game: State, text: &GameText) -> Record {
    let from_the_start = text.tags.fen.is_none() || game == State::new(Seat::Creator);
    let mut moves = Vec::with_capacity(text.moves.len());
    let fault = play_all(&mut game, text, &mut moves).err();
    let summary = Summary::of_chess(number, &game.view(), Standing::of(&game));
    let surplus = fault.is_none().then(|| first_unplayed(text, moves.len())).flatten();
    Record::new(summary, fault, Some(Line::Chess { from_the_start, moves }))
        .noting(surplus.map(|word| format!("the record goes on after the game's end, from {word}")))
}

fn first_unplayed(text: &GameText, played: usize) -> Option<String> {
    text.moves.get(played).map(San::to_string).or_else(|| match text.flaw.as_ref()? {
        Flaw::Word(word) => Some(word.clone()),
        Flaw::Unclosed(what) => Some(format!("a {what} that is never closed")),
    })
}

fn play_all(game: &mut State, text: &GameText, played: &mut Vec<Move>) -> Result<(), Fault> {
    let has_ended = |game: &State| game.status().outcome().is_some();
    for &san in &text.moves {
        if has_ended(game) {
            break;
        }
        played.push(play(game, san).map_err(|error| refused(game, &san.to_string(), error))?);
    }
    match &text.flaw {
        Some(Flaw::Word(word)) if !has_ended(game) => Err(refused(game, word, MoveError::NotAMove)),
        Some(Flaw::Unclosed(what)) if !has_ended(game) => Err(Fault::Unreadable(format!(
            "a {what} at move {} is never closed",
            game.move_number()
        ))),
        _ => Ok(()),
    }
}

fn play(game: &mut State, san: San) -> Result<Move, MoveError> {
    let chosen = resolve(game, san)?;
    game.play(chosen)?;
    Ok(chosen)
}

fn refused(game: &State, written: &str, error: MoveError) -> Fault {
    let dots = if game.side_to_move() == Color::White { "." } else { "..." };
    Fault::Move(format!("move {}{dots} {written}: {error}", game.move_number()))
}
