//! Guesses a code that could still be the right one.

use parlour_rules::mastermind::{feedback, Options, Pegs, Row};

/// A guess that fits every answer so far, or any guess if the maker's answers fit no code.
pub fn guess(options: &Options, rows: &[Row], rng: &mut fastrand::Rng) -> Pegs {
    let mut code = Pegs::new();
    if !complete(&mut code, options, rows, rng) {
        code = (0..options.pegs).map(|_| rng.u8(..options.colours)).collect();
    }
    code
}

/// Adds pegs depth first. Dropping a hopeless start early keeps even 8 pegs of 8 colours quick.
fn complete(code: &mut Pegs, options: &Options, rows: &[Row], rng: &mut fastrand::Rng) -> bool {
    let missing = options.pegs - code.len() as u8;
    if !rows.iter().all(|row| could_fit(code, missing, row)) {
        return false;
    }
    if missing == 0 {
        return true;
    }
    let mut colours: Pegs = (0..options.colours).collect();
    rng.shuffle(&mut colours);
    for colour in colours {
        code.push(colour);
        if complete(code, options, rows, rng) {
            return true;
        }
        code.pop();
    }
    false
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
    use parlour_rules::mastermind::Feedback;

    #[test]
    fn every_size_of_code_is_broken_within_fourteen_guesses() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (pegs, colours) in (2..=8).flat_map(|pegs| (2..=8).map(move |colours| (pegs, colours)))
        {
            let options = Options { pegs, colours, ..Options::default() };
            let code = guess(&options, &[], &mut rng);
            let mut rows: Vec<Row> = Vec::new();
            while rows.last().is_none_or(|row| row.guess != code) {
                let guess = guess(&options, &rows, &mut rng);
                rows.push(Row { feedback: Some(feedback(&code, &guess)), guess });
                assert!(rows.len() <= 14, "{pegs} pegs of {colours} colours");
            }
        }
    }

    #[test]
    fn contradictory_answers_still_get_a_legal_guess() {
        let row =
            |exact| Row { guess: vec![0; 4], feedback: Some(Feedback { exact, misplaced: 0 }) };
        let options = Options::default();
        let guess = guess(&options, &[row(1), row(2)], &mut fastrand::Rng::with_seed(1));
        assert_eq!(options.check_pegs(&guess), Ok(()));
    }
}
