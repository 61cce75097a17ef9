//! Seeded mutations of both formats. `PARLOUR_FUZZ_SECONDS` makes the test run for that long.

use crate::export::assert_survives_export;
use crate::script::play;
use crate::{PGN, SGF};
use parlour_records::text;
use parlour_records::{Format, Records, Standing};
use parlour_rules::Rules;
use std::io::Cursor;
use std::time::{Duration, Instant};

const QUICK_ROUNDS: u64 = 3_000;

const SAMPLES: [&str; 8] = [
    PGN,
    SGF,
    "[FEN \"r3k2r/1P6/8/3pP3/8/8/8/R3K2R w KQkq d6 0 9\"]\n9. exd6 0-0 10. bxa8(Q) Rxa8 ½-½\n",
    "{intro} 1. f3 $2 e5 (1... d5 {x} (1... ♞f6)) 2. g2-g4?? Qh4# 0-1\n\n1. Nf3 Nf6 2. Ng1 Ng8 *",
    "(;SZ[9]HA[2]KM[375]AB[cg][gc]C[a\\]b];W[tt];B[];W[aa](;B[ab];W[];B[ba])(;B[ee]))",
    "(;CA[Shift_JIS]SZ[5]PB[本因坊]AB[ab:bb][ba]AW[ca];W[cb];AE[bb];W[bb];W[aa];B[ba])",
    "(\nPB[Ash[3d]]KO[750]HA[2]C[a :] b];B[pd];B[dp];W[pp](;B[dd])(;B[cc]))\n;W[aa])",
    "Game one: 1. e4 {x} e5 *\n[Event \"b\"]\n1. e4N [1. d4 d5] e5 2. Bc4!N *",
];

const TROUBLE: &[u8] = b"()[]{};:\"\\$%*.-=/ \n\r\0\x1b\x81\xa0\xc2\xef\xfe\xff0189abhstzBKNOQW";

fn mutant(random: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = random.choice(SAMPLES).unwrap().as_bytes().to_vec();
    for _ in 0..random.usize(1..8) {
        let at = random.usize(..=bytes.len());
        let end = bytes.len().min(at + random.usize(..12));
        let donor = random.choice(SAMPLES).unwrap().as_bytes();
        let (cut, patch) = match random.u8(..32) {
            0 => (at..bytes.len(), Vec::new()),
            1 => (at..at, bytes[at..end].repeat(random.usize(..3_000))),
            2..=6 => (at..end, Vec::new()),
            7..=11 => (at..at, donor[random.usize(..donor.len())..].to_vec()),
            12..=15 => (at..at, vec![random.u8(..)]),
            16..=23 => (at..at, vec![*random.choice(TROUBLE).unwrap()]),
            _ => (at..end.min(at + 1), vec![*random.choice(TROUBLE).unwrap()]),
        };
        bytes.splice(cut, patch);
    }
    bytes
}

fn check(bytes: Vec<u8>, hint: Option<Format>) {
    let most_games = bytes.len() as u64;
    let Ok(records) = Records::new(Cursor::new(bytes), hint) else { return };
    for (record, number) in records.map_while(Result::ok).zip(1..) {
        let summary = &record.summary;
        assert!(summary.game == number && number <= most_games);
        assert_eq!(summary.status == Standing::Illegal, summary.reason.is_some());
        for shown in
            record.players.iter().flatten().chain(&record.notes).chain([&summary.to_string()])
        {
            assert_eq!(*shown, text::safe(shown));
        }
        if let Ok(script) = record.script() {
            assert_eq!(record.read_back(&play(&script).game().view()).as_ref(), Some(summary));
            assert_survives_export(&record);
        }
    }
}

#[test]
fn no_mutation_crashes_a_reader_or_sets_it_at_odds_with_the_chain() {
    let seconds = std::env::var("PARLOUR_FUZZ_SECONDS").map_or(0, |text| text.parse().unwrap());
    let deadline = Instant::now() + Duration::from_secs(seconds);
    let mut seed = 0;
    while seed < QUICK_ROUNDS || Instant::now() < deadline {
        let mut random = fastrand::Rng::with_seed(seed);
        let bytes = mutant(&mut random);
        let hint = random.choice([None, Some(Format::Pgn), Some(Format::Sgf)]).unwrap();
        let passed = std::panic::catch_unwind(|| check(bytes.clone(), hint)).is_ok();
        assert!(passed, "seed {seed}: {}", bytes.escape_ascii());
        seed += 1;
    }
    println!("{seed} mutations passed");
}
