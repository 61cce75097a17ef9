//! Feedback against a plain model.

use parlour_rules::mastermind::{feedback, is_possible, Feedback};
use std::collections::BTreeSet;

fn all_codes(pegs: u32, colours: u8) -> Vec<Vec<u8>> {
    let base = u32::from(colours);
    let code = |number| (0..pegs).map(|peg| (number / base.pow(peg) % base) as u8).collect();
    (0..base.pow(pegs)).map(code).collect()
}

/// Scores as a person does, by crossing pegs off.
fn crossed_off(code: &[u8], guess: &[u8]) -> Feedback {
    let mut used = [false; 8];
    let mut scored = Feedback { exact: 0, misplaced: 0 };
    for peg in 0..code.len() {
        if code[peg] == guess[peg] {
            scored.exact += 1;
            continue;
        }
        let is_spare =
            |at: &usize| !used[*at] && code[*at] != guess[*at] && code[*at] == guess[peg];
        if let Some(at) = (0..code.len()).find(is_spare) {
            used[at] = true;
            scored.misplaced += 1;
        }
    }
    scored
}

#[test]
fn feedback_agrees_with_a_plain_model_on_every_pair_of_default_codes() {
    let codes = all_codes(4, 6);
    assert_eq!(codes.len(), 1_296);
    for code in &codes {
        for guess in &codes {
            assert_eq!(feedback(code, guess), crossed_off(code, guess), "{code:?} {guess:?}");
        }
    }
}

#[test]
fn a_feedback_is_possible_exactly_when_some_code_gives_it() {
    let sizes = [(2, 8), (3, 8), (4, 6), (5, 5), (6, 4), (7, 3), (8, 3)];
    for (pegs, colours) in sizes.into_iter().flat_map(|(p, most)| (2..=most).map(move |c| (p, c))) {
        let codes = all_codes(pegs, colours);
        // The order of a guess's pegs makes no difference to which answers it can get.
        for guess in codes.iter().filter(|guess| pegs <= 3 || guess.is_sorted()) {
            let given: BTreeSet<_> = codes.iter().map(|code| crossed_off(code, guess)).collect();
            for (exact, misplaced) in (0..10).flat_map(|e| (0..10).map(move |m| (e, m))) {
                let claim = Feedback { exact, misplaced };
                let possible = is_possible(guess, colours, claim);
                assert_eq!(possible, given.contains(&claim), "{guess:?} in {colours}: {claim:?}");
            }
        }
    }
}
