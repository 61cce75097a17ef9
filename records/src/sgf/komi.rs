//! Komi, in the units and under the names that servers write it.

use super::scan::MainLine;
use crate::text;

/// From here up, a round number can only be hundredths of a point.
const LEAST_HUNDREDTHS: f64 = 200.0;

#[derive(Default)]
pub struct Komi {
    /// Nothing, if the record's komi is no number of half points.
    pub halves: Option<i16>,
    /// Set if the number is a guess.
    pub note: Option<String>,
}

impl MainLine {
    /// Sina writes `KO`, which in the standard marks a move and has no value.
    pub fn komi(&self) -> Komi {
        let found =
            ["KM", "KO", "KOMI"].into_iter().find_map(|name| Some((name, self.text(name)?)));
        let Some((name, written)) = found else { return Komi { halves: Some(0), note: None } };
        let Ok(number) = written.replace(',', ".").parse::<f64>() else { return Komi::default() };

        let is_round = number != 0.0 && number % 25.0 == 0.0;
        let is_own = self.text("PC").is_some_and(|place| place == "Parlour");
        let in_doubt = is_round && !is_own && !written.contains(['.', ',']);
        // Nobody who gives stones asks for fifty points as well.
        let suggests_hundredths = self.is_from_fox() || (number == 50.0 && self.handicap() > 0);
        let in_hundredths =
            (is_round && number.abs() >= LEAST_HUNDREDTHS) || (in_doubt && suggests_hundredths);
        let mut points = if in_hundredths { number / 100.0 } else { number };
        // Chinese records count stones, each worth two points.
        if points.fract().abs() % 0.5 == 0.25 || (in_hundredths && points == 3.5) {
            points *= 2.0;
        }

        let halves = ((points * 2.0).fract() == 0.0).then_some((points * 2.0) as i16);
        let is_guess = halves.is_some() && (name != "KM" || in_doubt || points != number);
        let note =
            || format!("{name}[{}] is taken as a komi of {points}", text::short(&written, 24));
        Komi { halves, note: is_guess.then(note) }
    }
}
