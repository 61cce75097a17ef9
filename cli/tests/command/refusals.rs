use crate::harness::Desk;

#[test]
fn bad_arguments_exit_2_before_any_node_is_asked() {
    let desk = Desk::without_node();
    let cases = [
        ("create draughts", "possible values"),
        ("create chess --stake 1e3", "not an amount"),
        ("create chess --stake 0.0000000000001", "12 decimal places"),
        ("create chess --clock 5", "its unit"),
        ("create chess --komi 6.5", "not for chess"),
        ("create go --size 10", "9, 13 or 19"),
        ("create mastermind --rounds 3", "even"),
        ("create battleship --off-chain", "only chess and Go"),
        ("bot go --uci stockfish", "chess engine"),
        ("bot chess --stake 5", "--max-stake"),
        ("bot chess --offer --stake 5 --max-stake 1", "above"),
        ("bot chess --offer --stake 5 --max-daily-loss 1", "above --max-daily-loss"),
        ("bot go --size 9", "add --offer"),
        ("bot chess --clock 10s --unlisted", "go with --offer"),
        ("bot chess --start-time 0", "seconds"),
        ("replay absent.pgn", "can't read absent.pgn"),
        ("secrets import absent.json", "absent.json"),
        ("lobby --url 127.0.0.1", "ws://"),
    ];
    for (line, cause) in cases {
        assert_eq!(desk.run(&format!("{line} --json -a alice")).expect(2).saying(cause).output, "");
    }
}

#[test]
fn a_missing_node_exits_3_and_asks_whether_it_is_running() {
    Desk::without_node().run("lobby").expect(3).saying("at that address running?");
}

#[test]
fn the_chains_refusals_exit_1_and_leave_standard_output_empty() {
    let desk = Desk::with_node();
    let id = desk.json("create chess --opponent bob -a alice")["match"].clone();
    let cases = [
        (format!("join {id} -a eve"), "error: "),
        (format!("pay {id} -a alice"), "error: "),
        ("play 999999 -a alice".into(), "there is no match 999999"),
        ("watch 999999".into(), "there is no match 999999"),
        ("create chess --clock 1s -a alice".into(), "error: "),
        ("create chess -a //Penniless".into(), "fee"),
    ];
    for (line, cause) in cases {
        assert_eq!(desk.run(&format!("{line} --json")).expect(1).saying(cause).output, "");
    }
    desk.json(&format!("cancel {id} -a alice"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let desk = Desk::with_node();
    for line in ["completions bash", "profile alice", "balance alice --json"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ended = desk.command(line).stdout(writer).output().unwrap();
        assert_eq!((ended.status.code(), &ended.stderr[..]), (Some(0), &b""[..]), "{line}");
    }
}
