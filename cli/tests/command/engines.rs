use crate::harness::{wait_for, Desk, Ended, Running};
use std::path::PathBuf;

/// Does `$1` when it is first asked for a move, and plays Fool's mate once restarted.
const CHESS_ENGINE: &str = r#"
while read -r line; do
  echo "$line" >> heard
  case $line in
    uci) echo uciok ;;
    isready) echo readyok ;;
    *f2f3) move=e7e5 ;;
    *g2g4) move=d8h4 ;;
    go*) if [ -e failed ]; then echo "bestmove $move"; else touch failed; eval "$1"; fi ;;
  esac
done"#;

/// Plays on the same point every time.
const GO_ENGINE: &str = r#"
while read -r line; do
  echo "$line" >> heard
  case $line in
    genmove*) printf '= E5\n\n' ;;
    *) printf '=\n\n' ;;
  esac
done"#;

/// Answers with the lines of the file `replies`, one a search, and waits while there is a file `hold`.
const SCRIPTED_ENGINE: &str = r#"
searches=0
while read -r line; do
  echo "$line" >> heard
  case $line in uci|go*) while [ -e hold ]; do sleep 0.05; done ;; esac
  case $line in
    uci) echo $$ > pid; echo uciok ;;
    isready) echo readyok ;;
    go*) searches=$((searches + 1))
      set -- $(sed -n "${searches}p" replies)
      echo "info depth 9 score cp $2 pv $1"; echo "bestmove $1" ;;
  esac
done"#;

/// Bob's bot, whose engine gives each of the comma-separated `replies`: a move and its score.
fn scripted_bot(desk: &Desk, replies: &str, flags: &str) -> Running {
    desk.write("engine.sh", SCRIPTED_ENGINE);
    desk.write("replies", &replies.replace(", ", "\n"));
    desk.start(&format!("bot chess --uci 'sh engine.sh' {flags} --json -a bob"))
}

fn against(desk: &Desk, game: &str, engine: &str, typed: &str) -> Ended {
    let id = desk.paid_match(game);
    let kind = game.split(' ').next().unwrap();
    let bot = desk.start(&format!("bot {kind} {engine} --matches 1 --json -a bob"));
    let mut person = desk.start(&format!("play {id} -a alice"));
    for line in typed.split(", ") {
        person.until("Type a");
        person = person.typing(line);
    }
    person.finish().expect(0);
    bot.finish().expect(0)
}

fn heard(desk: &Desk) -> String {
    std::fs::read_to_string(desk.folder.path().join("heard")).unwrap_or_default()
}

fn times_heard(desk: &Desk, command: &str) -> usize {
    heard(desk).lines().filter(|line| line.split(' ').next() == Some(command)).count()
}

fn release(desk: &Desk) {
    std::fs::remove_file(desk.folder.path().join("hold")).unwrap();
}

#[test]
fn an_engine_claims_a_draw_by_its_own_score() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess");
    // It could claim with its fourth move and before its fifth, but is ahead until its sixth.
    let replies = "g8f6 90, f6g8 90, g8f6 90, f6g8 90, g8f6 90, f6g8 -90";
    let bot = scripted_bot(&desk, replies, "--matches 1");
    let alice = desk.start(&format!("play {id} -a alice")).typing("Nf3, Ng1, Nf3, Ng1, Nf3, Ng1");
    let last = bot.finish().expect(0).last();
    alice.finish().expect(0);
    assert_eq!(last["reason"], "threefold_repetition");
    assert_eq!(last["position"]["moves"], 11);
}

#[test]
fn an_engine_weighs_a_draw_offer_by_its_own_score_and_not_by_the_pieces() {
    let desk = Desk::with_node();
    for (replies, moves, reason) in [
        ("e7e5 0, d8h4 900, b8c6 900", ["e4", "Nf3", "Nxh4"].as_slice(), "resignation"),
        ("e7e5 -900", &["e4"], "agreement"),
    ] {
        let id = desk.paid_match("chess");
        let bot = scripted_bot(&desk, replies, "--matches 1");
        let mut alice = desk.start(&format!("play {id} -a alice"));
        for made in moves {
            alice = alice.typing(made);
            alice.until("Your opponent played");
        }
        desk.json(&format!("draw {id} -a alice"));
        if desk.await_match(&id, |it| it["draw_offer"].is_null())["phase"] == "playing" {
            desk.json(&format!("resign {id} -a alice"));
        }
        assert_eq!(bot.finish().expect(0).last()["reason"], reason);
    }
}

#[test]
fn a_draw_offer_in_mid_thought_costs_neither_the_process_nor_a_second_search() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess --clock 1h");
    let bot = scripted_bot(&desk, "e7e5 50", "--matches 1 --move-time 100");
    wait_for("the engine to start", || (times_heard(&desk, "isready") > 0).then_some(()));
    desk.write("hold", "");
    let mut alice = desk.start(&format!("play {id} -a alice")).typing("e4");
    wait_for("the search", || (times_heard(&desk, "go") == 1).then_some(()));
    desk.json(&format!("draw {id} -a alice"));
    alice.until("You offered a draw.");
    desk.json(&format!("show {id}"));
    release(&desk);
    alice.until("Your opponent played 1... e5");
    alice.typing("resign").finish().expect(0);
    bot.finish().expect(0);
    assert_eq!([times_heard(&desk, "uci"), times_heard(&desk, "go")], [1, 1]);
}

#[test]
fn an_engine_is_kept_between_matches_and_one_that_died_is_started_before_the_next_seat() {
    let desk = Desk::with_node();
    let mut bot = scripted_bot(&desk, "e2e4 0, e2e4 0", "--house --matches 3");
    let invite = || desk.create("chess --opponent bob --first opponent -a alice");
    let mut play = |id| {
        let mut alice = desk.start(&format!("play {id} -a alice"));
        alice.until("Your opponent played 1. e4");
        alice.typing("resign").finish().expect(0);
        bot.until(&format!("\"match\":{id},"));
    };
    play(invite());
    play(invite());
    assert_eq!(times_heard(&desk, "uci"), 1);

    desk.write("hold", "");
    let mut kill = std::process::Command::new("sh");
    assert!(kill
        .args(["-c", "kill $(cat pid)"])
        .current_dir(&desk.folder)
        .status()
        .unwrap()
        .success());
    let id = invite();
    wait_for("another start", || (times_heard(&desk, "uci") == 2).then_some(()));
    assert_eq!(desk.json(&format!("show {id}"))["phase"], "open");
    release(&desk);
    play(id);
    assert_eq!(bot.finish().expect(0).errors, "");
}

#[test]
fn an_engine_that_dies_hangs_or_cheats_is_reported_and_restarted() {
    for (fault, report) in [
        ("exit", "stopped running"),
        ("true", "gave no answer"),
        ("echo bestmove e7e4", "not a legal move"),
    ] {
        let desk = Desk::with_node();
        desk.write("engine.sh", CHESS_ENGINE);
        let bot = against(
            &desk,
            "chess --clock 12s+1s",
            &format!("--uci \"sh engine.sh '{fault}'\""),
            "f3, g4",
        );
        assert_eq!(bot.saying(report).saying("Restarting it").last()["reason"], "checkmate");
        assert!(heard(&desk).contains("winc 1000 binc 1000 movetime 1000"), "{}", heard(&desk));
    }
}

#[test]
fn the_built_in_bot_takes_over_from_an_engine_that_keeps_failing() {
    let desk = Desk::with_node();
    desk.write("engine.sh", GO_ENGINE);
    let bot = against(&desk, "go --size 9", "--gtp 'sh engine.sh'", "E5, resign");
    assert_eq!(bot.saying("The built-in bot plays the rest").last()["position"]["moves"], 2);
    assert!(heard(&desk)
        .contains("komi 7.5\nplay black E5\ntime_settings 0 1 1\ntime_left white 1 1\n"));
}

#[test]
fn an_engine_that_does_not_start_is_refused_before_any_match() {
    let desk = Desk::without_node();
    desk.run("bot chess --uci ./absent -a bob").expect(2).saying("can't be started");
    desk.run("bot go --gtp true -a bob").expect(2).saying("stopped running");
    desk.run("bot chess --uci cat --start-time 0.2 -a bob")
        .expect(2)
        .saying("did not start within --start-time: it gave no answer in 0.2 s");
}

fn installed(program: &str) -> Option<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path)
        .chain(["/usr/games".into()])
        .map(|folder| folder.join(program))
        .find(|file| file.exists())
}

#[test]
fn stockfish_and_gnu_go_play_a_staked_match_where_they_are_installed() {
    let engines = [
        ("stockfish", "chess", "--uci", "", ""),
        (
            "gnugo",
            "go",
            "--gtp",
            "--mode gtp --chinese-rules --positional-superko --level 0",
            "--size 9",
        ),
    ];
    for (program, game, flag, options, size) in engines {
        let Some(program) = installed(program) else { continue };
        let desk = Desk::with_node();
        let bot = format!(
            "bot {game} {flag} '{} {options}' --move-time 0.01 --matches 1 --off-chain --json",
            program.display()
        );
        let host =
            desk.start(&format!("{bot} --offer {size} --stake 1 --opponent dave -a charlie"));
        let guest = desk.run(&format!("{bot} --max-stake 1 -a dave")).expect(0);
        let host = host.finish().expect(0);
        assert_eq!((host.errors.as_str(), guest.errors.as_str()), ("", ""));
        let last = host.last();
        desk.json(&format!("export {} -o record -a dave", last["match"]));
        assert_eq!(desk.json("verify record")["moves"], last["position"]["moves"]);
    }
}
