//! Matches written as PGN and SGF.

use crate::script::play;
use crate::{first_record, PGN, SGF};
use parlour_records::{export, Date, ExportError, Heading, Record};
use parlour_rules::transcript::{Entry, Played};
use parlour_rules::{chess, go, BySeat, Game, Outcome, Reason, Seat};

fn heading(outcome: Option<Outcome>) -> Heading {
    Heading {
        match_id: 7,
        site: "Parlour".into(),
        date: Some(Date { year: 2026, month: 3, day: 9 }),
        players: BySeat { creator: "Alice".into(), challenger: "Bob".into() },
        first: Seat::Creator,
        outcome,
    }
}

pub fn exported(record: &Record, heading: &Heading) -> String {
    let script = record.script().unwrap();
    export(&script.game, heading, play(&script).history()).unwrap()
}

/// Checks that a game which the chain can host comes back the same from its export.
pub fn assert_survives_export(record: &Record) {
    let again = first_record(exported(record, &heading(None))).summary;
    assert_eq!((again.moves, &again.position), (record.summary.moves, &record.summary.position));
}

#[test]
fn chess_is_written_in_the_export_format() {
    let heading = Heading {
        first: Seat::Challenger,
        ..heading(Some(Outcome::win(Seat::Creator, Reason::Timeout)))
    };
    let expected = "[Event \"Parlour match 7\"]\n[Site \"Parlour\"]\n[Date \"2026.03.09\"]\n\
        [Round \"-\"]\n[White \"Bob\"]\n[Black \"Alice\"]\n[Result \"0-1\"]\n\
        [Termination \"time forfeit\"]\n\n\
        1. e4 Nf6 2. e5 d5 3. exd6 e6 4. dxc7 Be7 5. cxb8=Q O-O {Black wins: timeout}\n0-1\n\n";
    assert_eq!(exported(&first_record(PGN), &heading), expected);
}

#[test]
fn a_counted_game_of_go_has_its_handicap_margin_and_dead_stones() {
    let script = first_record("(;SZ[9]KM[0.5]HA[2];W[aa];B[];W[])").script().unwrap();
    let mut replay = play(&script);
    for _ in Seat::BOTH {
        replay.push(&Entry::Act(go::Action::MarkDead(vec!["A9".parse().unwrap()]).into())).unwrap();
    }
    let written = export(&script.game, &heading(replay.status().outcome()), replay.history());
    let expected = "(;GM[1]FF[4]CA[UTF-8]SZ[9]KM[0.5]RU[Chinese]EV[Parlour match 7]PC[Parlour]\n\
        PB[Alice]PW[Bob]DT[2026-03-09]HA[2]AB[cg][gc]\n\
        RE[B+80.5]GC[Black wins: score. Dead stones: A9.]\n;W[aa];B[];W[])\n";
    assert_eq!(written.unwrap(), expected);
}

#[test]
fn each_verdict_has_its_result_in_both_formats() {
    for (outcome, pgn, sgf) in [
        (Some(Outcome::win(Seat::Creator, Reason::Resignation)), "1-0", "RE[B+R]"),
        (Some(Outcome::win(Seat::Challenger, Reason::Timeout)), "0-1", "RE[W+T]"),
        (Some(Outcome::draw(Reason::Agreement)), "1/2-1/2", "RE[0]"),
        (Some(Outcome::refund(Reason::Abandoned)), "*", "RE[Void]"),
    ] {
        let write = |text| exported(&first_record(text), &heading(outcome));
        assert!(write(PGN).contains(&format!("[Result \"{pgn}\"]")));
        assert!(write(SGF).contains(sgf));
    }
    assert!(!exported(&first_record(SGF), &heading(None)).contains("RE["));
}

#[test]
fn no_name_breaks_out_of_its_tag() {
    let mut heading = heading(None);
    heading.players.creator = "a\"]\n[FEN \"x\"] 1. h4 \\".into();
    heading.players.challenger = "b];B[cc])(;C[\x1b\\".into();
    let expected = ["a\"] [FEN \"x\"] 1. h4 \\", "b];B[cc])(;C[�\\"].map(|name| Some(name.into()));
    for text in [PGN, SGF] {
        let record = first_record(text);
        let again = first_record(exported(&record, &heading));
        assert_eq!((again.summary, &again.players), (record.summary, &expected));
    }
}

#[test]
fn a_name_is_cut_only_beyond_255_bytes() {
    for (name, written) in
        [("a".repeat(255), "a".repeat(255)), ("🂡".repeat(64), "🂡".repeat(62) + "…")]
    {
        let mut heading = heading(None);
        heading.players.creator = name;
        assert!(exported(&first_record(PGN), &heading).contains(&format!("[White \"{written}\"]")));
    }
}

#[test]
fn a_history_that_is_not_legal_is_refused() {
    let report = chess::Report::Moved("e2e5".parse().unwrap()).into();
    let history = [Played { seat: Seat::Creator, report }];
    let written = export(&Game::Chess(chess::Options), &heading(None), &history);
    assert_eq!(written, Err(ExportError::IllegalHistory(1)));
}
