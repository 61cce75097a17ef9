//! A round of Mastermind. Each peg shows its letter, so colour is never needed.

use super::{ink, paint, DIM};
use parlour_rules::mastermind::{Feedback, View};

/// Each colour's letter, name and place in the palette.
pub const COLOURS: [(char, &str, u8); 8] = [
    ('R', "red", 203),
    ('G', "green", 77),
    ('B', "blue", 75),
    ('Y', "yellow", 227),
    ('O', "orange", 208),
    ('P', "purple", 141),
    ('C', "cyan", 87),
    ('W', "white", 255),
];

/// A code as letters, such as `RGBY`.
pub fn letters(code: &[u8]) -> String {
    code.iter()
        .map(|colour| COLOURS.get(usize::from(*colour)).map_or('?', |found| found.0))
        .collect()
}

fn pegs(code: &[u8]) -> String {
    let background = |colour: u8| COLOURS.get(usize::from(colour)).map_or(244, |found| found.2);
    code.iter()
        .map(|colour| paint(ink(16, background(*colour)), format!(" {} ", letters(&[*colour]))))
        .collect()
}

/// The colours in play, with the digit and the letter that stand for each.
pub fn legend(colours: u8) -> String {
    let named = (0..colours)
        .zip(COLOURS)
        .map(|(colour, (_, name, _))| format!("{}{}{name}", colour + 1, pegs(&[colour])));
    named.collect::<Vec<_>>().join("  ")
}

pub fn answer(feedback: Feedback) -> String {
    format!("{} exact, {} misplaced", feedback.exact, feedback.misplaced)
}

/// The round's guesses, under the code if it has been revealed or is the viewer's `own`.
pub fn draw(view: &View, own: Option<&[u8]>) -> String {
    let hidden = || paint(DIM, " ? ".repeat(view.options.pegs.into()));
    let code = view.code.as_deref().or(own).map_or_else(hidden, pegs);
    let mut text = format!("Round {} of {}\nCode {code}", view.round + 1, view.options.rounds);
    for (row, number) in view.rows.iter().zip(1..) {
        let answer = row.feedback.map_or("waiting for the answer".into(), |feedback| {
            let marks = "●".repeat(feedback.exact.into()) + &"○".repeat(feedback.misplaced.into());
            format!("{marks:<width$}  {}", answer(feedback), width = view.options.pegs.into())
        });
        text += &format!("\n{number:>4} {}  {answer}", pegs(&row.guess));
    }
    text
}
