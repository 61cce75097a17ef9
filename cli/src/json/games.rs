//! Each game's options, position and history as JSON.

use super::{by_seat, merge, name};
use parlour_client::History;
use parlour_rules::{battleship, chess, go, mastermind, Game, Report, View};
use serde_json::{json, Value};

fn texts(items: &[impl ToString]) -> Vec<String> {
    items.iter().map(ToString::to_string).collect()
}

pub fn options(game: &Game) -> Value {
    match game {
        Game::Chess(_) => json!({}),
        Game::Go(options) => {
            json!({ "size": options.size, "komi": f32::from(options.komi) / 2.0, "handicap": options.handicap })
        }
        Game::Mastermind(options) => json!({
            "pegs": options.pegs,
            "colours": options.colours,
            "rounds": options.rounds,
            "guesses": options.guesses,
            "bonus": options.bonus,
            "dispute_window": options.dispute_window,
            "strict": options.strict,
        }),
        Game::Battleship(options) => {
            json!({ "size": options.side, "ships": options.ships.to_vec() })
        }
    }
}

pub fn position(view: &View) -> Value {
    match view {
        View::Chess(view) => {
            json!({ "fen": view.fen, "moves": view.plies, "draw_claimable": view.draw_claimable })
        }
        View::Go(view) => {
            let (stage, dead, score) = match &view.stage {
                go::Stage::Playing => ("playing", &[][..], view.score),
                go::Stage::Marking { proposal: None, .. } => ("marking", &[][..], view.score),
                go::Stage::Marking { proposal: Some(named), .. } => {
                    ("marking", &named.dead[..], named.score)
                }
                go::Stage::Counted { removed, score } => ("counted", &removed[..], *score),
            };
            json!({
                "black": texts(&view.black),
                "white": texts(&view.white),
                "moves": view.moves,
                "moves_left": view.moves_left,
                "stage": stage,
                "dead": texts(dead),
                "score": count(score),
            })
        }
        View::Mastermind(view) => {
            let row = |row: &mastermind::Row| json!({ "guess": row.guess, "feedback": row.feedback.map(feedback) });
            json!({
                "round": view.round,
                "maker": name(view.maker),
                "rows": view.rows.iter().map(row).collect::<Vec<_>>(),
                "code": view.code,
                "scores": by_seat(|seat| json!(view.scores[seat])),
            })
        }
        View::Battleship(view) => json!({ "seas": by_seat(|seat| sea(&view.seas[seat])) }),
    }
}

fn count(score: go::Score) -> Value {
    json!({ "black": score.black, "white": score.white, "margin": f32::from(score.margin) / 2.0 })
}

fn feedback(feedback: mastermind::Feedback) -> Value {
    json!({ "exact": feedback.exact, "misplaced": feedback.misplaced })
}

fn sea(sea: &battleship::Sea) -> Value {
    json!({
        "misses": texts(&sea.misses),
        "hits": sea.hits.iter().map(|ship| texts(ship)).collect::<Vec<_>>(),
        "pending": sea.pending.map(|cell| cell.to_string()),
        "fleet": sea.fleet.as_deref().map(fleet),
    })
}

fn fleet(ships: &[battleship::Placement]) -> Value {
    ships
        .iter()
        .map(|ship| json!({ "start": ship.start.to_string(), "heading": name(ship.heading) }))
        .collect()
}

pub fn history(history: &History) -> Value {
    let lines = history.iter().map(|played| {
        let (action, details) = match &played.report {
            Report::Chess(chess::Report::Moved(made)) => {
                ("move", json!({ "move": made.to_string() }))
            }
            Report::Chess(chess::Report::DrawClaimed) => ("claim_draw", json!({})),
            Report::Go(report) => of_go(report),
            Report::Mastermind(report) => of_mastermind(report),
            Report::Battleship(report) => of_battleship(report),
        };
        merge(json!({ "seat": name(played.seat), "type": action }), details)
    });
    lines.collect()
}

fn of_go(report: &go::Report) -> (&'static str, Value) {
    use go::Report::*;
    match report {
        Played { point, captured } => {
            ("play", json!({ "point": point.to_string(), "captured": texts(captured) }))
        }
        Passed => ("pass", json!({})),
        MarkingStarted => ("marking_started", json!({})),
        Marked { dead, score } => ("mark", json!({ "dead": texts(dead), "score": count(*score) })),
        Resumed => ("resume", json!({})),
        Counted { removed, score } => {
            ("counted", json!({ "dead": texts(removed), "score": count(*score) }))
        }
    }
}

fn of_mastermind(report: &mastermind::Report) -> (&'static str, Value) {
    use mastermind::Report::*;
    match report {
        RoundStarted { round, .. } => ("commit", json!({ "round": round })),
        Guessed(guess) => ("guess", json!({ "guess": guess })),
        Answered(answer) => ("feedback", feedback(*answer)),
        Revealed(code) => ("reveal", json!({ "code": code })),
        RoundEnded { round, broken, points, .. } => {
            ("round_ended", json!({ "round": round, "broken": broken, "points": points }))
        }
        Disputed(rows) => ("dispute", json!({ "rows": rows })),
    }
}

fn of_battleship(report: &battleship::Report) -> (&'static str, Value) {
    use battleship::{Impact, Report::*};
    match report {
        Committed => ("commit", json!({})),
        Fired(cell) => ("fire", json!({ "cell": cell.to_string() })),
        Answered { cell, impact } => {
            let (impact, ship) = match impact {
                Impact::Miss => ("miss", None),
                Impact::Hit(ship) => ("hit", Some(ship)),
                Impact::Sunk(ship) => ("sunk", Some(ship)),
            };
            ("answer", json!({ "cell": cell.to_string(), "impact": impact, "ship": ship }))
        }
        Revealed(ships) => ("reveal", json!({ "fleet": fleet(ships) })),
    }
}
