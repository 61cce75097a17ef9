//! Files as Go servers and chess magazines save them.

use crate::{first_record, outline, records};
use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use parlour_records::{Position, Record, Unhostable};
use parlour_rules::{go, Game};

fn options(record: &Record) -> go::Options {
    match record.script().unwrap().game {
        Game::Go(options) => options,
        other => panic!("{other:?}"),
    }
}

fn names(record: &Record) -> String {
    record.players.clone().map(Option::unwrap_or_default).join(" v ")
}

#[test]
fn a_root_node_needs_no_semicolon() {
    let game = "(\nPB[Ash]PW[Birch]\n;B[pd];W[dp];B[pp])";
    assert_eq!(outline(game), "3");
    assert_eq!(names(&first_record(game)), "Ash v Birch");
    let second = "(\nTE[Spring open]\nKO[7.5]\nPB[Ash]PW[Birch]\n;B[pd];W[dp];B[pp])";
    assert_eq!(outline(format!("(;SZ[19];B[dd])\n{second}")), "1, 3");
    assert_eq!(outline(format!("(;SZ[19];B[dd]\n{second}{second}")), "damaged 1, 3, 3");
    assert_eq!(outline("(B[pd];W[dp])"), "2");
}

#[test]
fn the_variations_of_such_a_root_belong_to_its_game() {
    let games = records("(\nPB[Ash]PW[Birch]SZ[19]\n;B[pd];W[dp](;B[pp];W[dd])(;B[dd]))");
    let [game] = &games[..] else { panic!("{games:?}") };
    let Some(Position::Go { black, white, .. }) = &game.summary.position else { panic!() };
    assert_eq!(game.summary.moves, 4);
    assert_eq!([black.join(" "), white.join(" ")], ["Q4 Q16", "D4 D16"]);
}

#[test]
fn a_komi_in_other_units_or_under_another_name_is_converted_and_noted() {
    for (root, halves, note) in [
        (
            "GM[1]FF[4]SZ[19]KM[50]HA[2]RU[Japanese]AP[foxwq]AB[pd][dp];W[pp];B[dd];W[];B[]",
            1,
            "KM[50] is taken as a komi of 0.5",
        ),
        (
            "SZ[19]TE[Spring open]KO[7.5]PB[Ash]PW[Birch];B[pd];W[dp];B[];W[]",
            15,
            "KO[7.5] is taken as a komi of 7.5",
        ),
        ("AP[GNU Go:3.8]KM[50]AP[foxwq]", 1, "of 0.5"),
        ("KM[50]HA[2]AB[pd][dp]", 1, "of 0.5"),
        ("KM[100]AP[foxwq]", 2, "of 1"),
        ("KM[-650]", -13, "of -6.5"),
        ("KM[375]", 15, "of 7.5"),
        ("KM[350]", 14, "of 7"),
        ("KM[2.75]", 11, "of 5.5"),
        ("KM[]KO[650]", 13, "KO[650] is taken as a komi of 6.5"),
        ("KOMI[6.5]", 13, "of 6.5"),
        ("KM[50]", 100, "KM[50] is taken as a komi of 50"),
    ] {
        let record = first_record(format!("(;{root})"));
        assert_eq!(options(&record).komi, halves, "{root}");
        assert!(matches!(&record.notes[..], [only] if only.ends_with(note)), "{:?}", record.notes);
    }
}

#[test]
fn a_plain_komi_is_no_guess() {
    for (root, halves) in [
        ("KM[6.5]KO[0]", 13),
        ("KM[0]AP[foxwq]", 0),
        ("KM[50.0]HA[2]AB[pd][dp]", 100),
        ("KM[50]PC[Parlour]HA[2]AB[pd][dp]", 100),
        (";B[aa]KO[]", 0),
    ] {
        let record = first_record(format!("(;{root})"));
        assert_eq!((options(&record).komi, record.notes), (halves, vec![]), "{root}");
    }
}

#[test]
fn a_handicap_written_as_blacks_moves_is_set_up() {
    for (text, handicap, moves) in [
        ("(;GM[1]SZ[19]HA[2]KM[0.5];B[pd];B[dp];W[pp];B[dd])", 2, 2),
        ("(;SZ[9];B[cc];B[gg];B[gc];B[cg];W[ee])", 4, 1),
        ("(;HA[2]AB[pd];B[dp];W[pp])", 2, 1),
        ("(;HA[2];B[pd];B[dp])", 2, 0),
    ] {
        let record = first_record(text);
        assert_eq!((options(&record).handicap, record.summary.moves), (handicap, moves), "{text}");
        assert_eq!(
            record.notes,
            [format!("Black's first {handicap} stones are taken as a handicap")]
        );
    }
    let free = first_record("(;HA[2];B[aa];B[bb];W[cc])");
    assert_eq!((free.summary.moves, free.script()), (1, Err(Unhostable::SetupStones)));
}

#[test]
fn moves_that_make_no_handicap_stay_moves() {
    for (text, moves) in [
        ("(;HA[2];B[pd];W[dp])", 2),
        ("(;HA[2]AB[pd][dp];B[dd];W[pp])", 2),
        ("(;HA[2];B[pd];B[];B[dp];W[pp])", 4),
        ("(;B[aa];B[bb];W[cc])", 3),
    ] {
        let record = first_record(text);
        assert_eq!((record.summary.moves, record.notes), (moves, vec![]), "{text}");
    }
}

#[test]
fn a_handicap_that_is_only_named_is_noted() {
    let notes = first_record("(;HA[3];W[aa])").notes;
    assert_eq!(notes, ["HA[3] places no stones, so the fixed handicap is taken"]);
}

#[test]
fn an_unescaped_bracket_stays_in_its_value_and_is_noted() {
    for value in [
        "US[Cedar[3d]]",
        "C[Ash [3d]: hello\nBirch [2k]: hi]",
        "C[Ash [3d] Birch [2k] agree]",
        "C[(Ash [3d]); then [a][b] (good)]",
        "C[a smile :] here]",
        "C[山田[三段]: 好]",
        &format!("C[Ash [3d]: {}]", "talk ".repeat(4_000)),
    ] {
        let text = format!("(;GM[1]FF[4]SZ[19]{value}PB[Ash];B[pd]{value};W[dp])");
        assert_eq!(outline(text.repeat(2)), "2, 2", "{value}");
        let record = first_record(text);
        assert_eq!(names(&record), "Ash v ");
        assert!(matches!(&record.notes[..], [only] if only.contains("unescaped ]")), "{value}");
    }
    assert_eq!(names(&first_record("(;PB[Ash[3d]]PW[[2k]Birch])")), "Ash[3d] v [2k]Birch");
}

#[test]
fn a_bracket_that_the_format_allows_is_no_guess() {
    let record = first_record("(;C[a frown :-[]GC[Ash [3d\\]: hi]PB[Ash];B[pd]C[;W[aa\\]];W[dp])");
    assert_eq!((names(&record), record.summary.moves, record.notes), ("Ash v ".into(), 2, vec![]));
}

#[test]
fn text_after_a_value_that_is_no_property_names_the_likely_cause() {
    let reason = first_record("(;C[a] b;B[aa])").summary.reason.unwrap();
    assert!(reason.ends_with("\"b\" is not an SGF property; inside a value, write ] as \\]"));
}

#[test]
fn a_sign_against_a_move_is_no_part_of_it() {
    assert_eq!(outline("1. e4 e5 2. Nf3 Nc6 3. Bc4N Bc5 *"), "6");
    let plain = first_record("1. e4 e5 2. Nf3 Nc6 3. Bc4 Bc5 4. O-O Nb8 5. Re1").summary;
    for sign in ["N", "!N", "N!?", "+N", "TN", "(N)", "N±", "²", "Δ", " ³"] {
        let text = "1. e4@ e5 2. Nf3 Nc6 3.Bc4@ Bc5 4. O-O@ Nb8@ 5. Rf1-e1@".replace('@', sign);
        assert_eq!(first_record(text).summary, plain, "{sign}");
    }
}

#[test]
fn a_pawn_on_the_last_rank_still_becomes_a_knight() {
    for (written, rank) in [("a8N", "N6k"), ("a8=NN", "N6k"), ("a7a8N", "N6k"), ("a8=QN", "Q6k")] {
        let record = first_record(format!("[FEN \"7k/P7/8/8/8/8/P7/K7 w\"] 1. {written}"));
        let Some(Position::Chess { fen, .. }) = record.summary.position else { panic!() };
        assert!(fen.starts_with(rank), "{written}: {fen}");
    }
}

#[test]
fn the_encoding_of_names_is_detected_and_noted() {
    for (encoding, black, white) in [
        (SHIFT_JIS, "山田", "川上"),
        (SHIFT_JIS, "井山裕太", "一力遼"),
        (GBK, "聂卫平", "马晓春"),
        (BIG5, "周俊勳", "林海峰"),
        (EUC_KR, "이창호", "조훈현"),
        (WINDOWS_1251, "Карпов", "Каспаров"),
    ] {
        for text in [
            format!("(;GM[1]FF[4]SZ[19]PB[{black}]PW[{white}];B[pd];W[dp])"),
            format!("(;CA[UTF-8]PB[{black}]PW[{white}];B[pd];W[dp])"),
            format!("[White \"{black}\"]\n[Black \"{white}\"]\n1. e4 e5"),
        ] {
            let record = first_record(encoding.encode(&text).0);
            assert_eq!((names(&record), record.summary.moves), (format!("{black} v {white}"), 2));
            assert_eq!(record.notes, [format!("the names are taken to be in {}", encoding.name())]);
        }
    }
}

#[test]
fn the_games_other_text_settles_names_that_are_too_short_to_tell() {
    for text in [
        "(;EV[第一届世界围棋公开赛]PB[柯洁]PW[古力])",
        "[Event \"第一届世界象棋公开赛\"][White \"柯洁\"][Black \"古力\"]",
    ] {
        assert_eq!(names(&first_record(GBK.encode(text).0)), "柯洁 v 古力");
    }
}

#[test]
fn latin_1_outranks_a_like_encoding_and_the_doubt_is_noted() {
    let record = first_record(WINDOWS_1252.encode("(;PB[Ståhlberg]PW[Maróczy])").0);
    assert_eq!(names(&record), "Ståhlberg v Maróczy");
    assert!(record.notes[0].contains("Latin-1, though they may be in"), "{:?}", record.notes);
}

#[test]
fn names_in_latin_1_or_a_declared_encoding_are_no_guess() {
    for (encoding, charset, black, white) in [
        (WINDOWS_1252, "", "José", "Zoë"),
        (WINDOWS_1252, "", "Hübner", "Peña"),
        (WINDOWS_1252, "", "Ståhlberg", "Sørensen"),
        (GBK, "CA[gb2312]", "聂卫平", "马晓春"),
        // The first of these is also UTF-8, by chance.
        (GBK, "CA[gb2312]", "陆平", "常昊"),
    ] {
        let text = format!("(;{charset}PB[{black}]PW[{white}])");
        let record = first_record(encoding.encode(&text).0);
        assert_eq!((names(&record), record.notes), (format!("{black} v {white}"), vec![]));
    }
}
