//! Real records, against the values that python-chess and sgfmill gave for them. The records are
//! not part of the project, so these tests run only where `../shared` is beside the checkout.

use crate::export::assert_survives_export;
use parlour_records::{Record, Records};
use serde_json::Value;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

type Row = HashMap<String, String>;

/// The folder of one game's records, and the rows of its `games.tsv`.
fn table(game: &str) -> Option<(PathBuf, Vec<Row>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/data").join(game);
    let Ok(text) = std::fs::read_to_string(folder.join("games.tsv")) else {
        eprintln!("skipped: there is no {}", folder.display());
        return None;
    };
    let mut lines = text.lines().map(|line| line.split('\t').map(String::from));
    let header = lines.next()?;
    Some((folder, lines.map(|cells| header.clone().zip(cells).collect()).collect()))
}

fn number(row: &Row, column: &str) -> Option<i64> {
    row[column].parse().ok()
}

/// The ply that completed 75 quiet moves, going by the clock of the last position.
fn seventy_fifth_move(row: &Row) -> Option<i64> {
    let quiet_plies: i64 = row["final_fen"].split(' ').nth(4)?.parse().ok()?;
    (quiet_plies >= 150).then_some(number(row, "plies")? - (quiet_plies - 150))
}

/// Verifies a file, and exports each game of it that the chain can host.
fn check_file(path: &Path) -> Vec<Value> {
    let check = |record: Record| {
        if record.script().is_ok() {
            assert_survives_export(&record);
        }
        serde_json::to_value(record.summary).unwrap()
    };
    Records::open(path).unwrap().map(Result::unwrap).map(check).collect()
}

#[test]
fn real_games_of_chess_end_as_python_chess_says() {
    let Some((folder, rows)) = table("chess") else { return };
    for rows in rows.chunk_by(|one, other| one["file"] == other["file"]) {
        let games = check_file(&folder.join(&rows[0]["file"]));
        assert_eq!(games.len(), rows.len(), "{}", rows[0]["file"]);
        for (game, row) in games.iter().zip(rows) {
            let ends = [
                (seventy_fifth_move(row), "seventy_five_moves"),
                (number(row, "first_fivefold_ply"), "fivefold_repetition"),
                (number(row, "first_insufficient_ply"), "insufficient_material"),
            ];
            let last = match row["ending"].as_str() {
                end @ ("checkmate" | "stalemate") => end,
                _ => "ongoing",
            };
            let early = ends.into_iter().filter(|(ply, _)| ply.is_some()).min();
            let (plies, status) = early.unwrap_or((number(row, "plies"), last));
            let found = (game["moves"].as_i64(), game["status"].as_str());
            assert_eq!(found, (plies, Some(status)), "{row:?}");
            if plies == number(row, "plies") {
                assert_eq!(game["fen"], row["final_fen"], "{row:?}");
            }
        }
    }
}

#[test]
fn real_games_of_go_end_as_sgfmill_says() {
    let Some((folder, rows)) = table("go") else { return };
    for row in rows {
        let [game] = &check_file(&folder.join(&row["file"]))[..] else { panic!("{row:?}") };
        let found = (game["moves"].as_i64(), game["status"].as_str().unwrap());
        if let Some(repeat) = number(&row, "first_repeat_move") {
            assert_eq!(found, (Some(repeat - 1), "illegal"), "{row:?}");
            continue;
        }
        let status = if row["ends_two_passes"] == "1" { "two_passes" } else { "ongoing" };
        assert_eq!(found, (number(&row, "moves"), status), "{row:?}");
        assert_eq!(game["area"].as_i64(), number(&row, "area_B_minus_W"), "{row:?}");
    }
}
