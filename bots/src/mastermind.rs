//! Guesses a code that could still be the right one.

use crate::Mind;
use parlour_rules::mastermind::{feedback, Options, Pegs, Row};

/// The pegs left to choose at which a search is too small to be worth cutting short.
const FEW_PEGS: u8 = 4;

/// A new guess that fits every answer that it remembers, which the last always is. If the maker's
/// answers fit no code, or time runs out, it is any guess.
pub fn guess(options: &Options, rows: &[Row], mind: &mut Mind) -> Pegs {
    let chance = mind.strength.slips.forgets_answer;
    let mut remembered: Vec<&Row> = rows.iter().collect();
    remembered.retain(|row| Some(*row) == rows.last() || !mind.slips(chance));
    let mut code = Pegs::new();
    if !(Search { options, rows, remembered }).complete(&mut code, mind) {
        code = (0..options.pegs).map(|_| mind.rng.u8(..options.colours)).collect();
    }
    code
}

struct Search<'a> {
    options: &'a Options,
    rows: &'a [Row],
    remembered: Vec<&'a Row>,
}

impl Search<'_> {
    /// Adds pegs depth first. Dropping a hopeless start early keeps even 8 pegs of 8 colours quick.
    fn complete(&self, code: &mut Pegs, mind: &mut Mind) -> bool {
        let missing = self.options.pegs - code.len() as u8;
        let is_late = missing > FEW_PEGS && mind.is_out_of_time();
        if is_late || !self.remembered.iter().all(|row| could_fit(code, missing, row)) {
            return false;
        }
        if missing == 0 {
            return self.rows.iter().all(|row| row.guess != *code);
        }
        let mut colours: Pegs = (0..self.options.colours).collect();
        mind.rng.shuffle(&mut colours);
        for colour in colours {
            code.push(colour);
            if self.complete(code, mind) {
                return true;
            }
            code.pop();
        }
        false
    }
}

/// Each missing peg adds one at most to the exact pegs, and one at most to the shared ones.
fn could_fit(start: &[u8], missing: u8, row: &Row) -> bool {
    let Some(given) = row.feedback else { return true };
    let so_far = feedback(start, &row.guess);
    let reaches = |count: u8, target: u8| (count..=count + missing).contains(&target);
    reaches(so_far.exact, given.exact)
        && reaches(so_far.exact + so_far.misplaced, given.exact + given.misplaced)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Level, Strength};
    use parlour_rules::mastermind::Feedback;
    use std::time::Duration;

    #[test]
    fn every_size_of_code_is_broken_within_fourteen_guesses() {
        let mut mind = Mind::seeded(Strength::QUICK, 1);
        for (pegs, colours) in (2..=8).flat_map(|pegs| (2..=8).map(move |colours| (pegs, colours)))
        {
            let options = Options { pegs, colours, ..Options::default() };
            let code = guess(&options, &[], &mut mind);
            let mut rows: Vec<Row> = Vec::new();
            while rows.last().is_none_or(|row| row.guess != code) {
                let guess = guess(&options, &rows, &mut mind);
                rows.push(Row { feedback: Some(feedback(&code, &guess)), guess });
                assert!(rows.len() <= 14, "{pegs} pegs of {colours} colours");
            }
        }
    }

    #[test]
    fn the_lowest_level_forgets_old_answers_but_never_the_last_and_repeats_no_guess() {
        let (options, code) = (Options::default(), [0, 1, 2, 3]);
        let row = |guess: Pegs| Row { feedback: Some(feedback(&code, &guess)), guess };
        let rows = [row(vec![0, 1, 2, 4]), row(vec![5; 4])];
        let mind = &mut Mind::seeded(Strength::of(Level::One), 1);
        let guesses: Vec<Pegs> = (0..3_000).map(|_| guess(&options, &rows, mind)).collect();
        assert!(guesses.iter().any(|guess| !could_fit(guess, 0, &rows[0])));
        assert!(guesses.iter().all(|guess| !guess.contains(&5) && *guess != rows[0].guess));
    }

    #[test]
    fn a_long_search_is_given_up_for_a_legal_guess_when_time_is_up() {
        let options = Options { pegs: 8, colours: 8, ..Options::default() };
        let answer = Feedback { exact: 7, misplaced: 0 };
        let rows = [Row { guess: vec![0; 8], feedback: Some(answer) }];
        let mind = &mut Mind::seeded(Strength::QUICK, 1).within(Duration::ZERO);
        let guess = guess(&options, &rows, mind);
        assert!(options.check_pegs(&guess).is_ok() && !could_fit(&guess, 0, &rows[0]));
    }

    #[test]
    fn contradictory_answers_still_get_a_legal_guess() {
        let row =
            |exact| Row { guess: vec![0; 4], feedback: Some(Feedback { exact, misplaced: 0 }) };
        let options = Options::default();
        let guess = guess(&options, &[row(1), row(2)], &mut Mind::seeded(Strength::QUICK, 1));
        assert_eq!(options.check_pegs(&guess), Ok(()));
    }
}
