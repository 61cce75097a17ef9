use crate::harness::{Desk, Ended};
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
    std::fs::read_to_string(desk.folder.path().join("heard")).unwrap()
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
