//! The score in a UCI engine's `info` lines.

/// A lead that no count of pawns reaches.
const MATE: i32 = 1_000_000;

/// The mover's lead in hundredths of a pawn, once `line` has been added to what was `known`.
pub fn revised(known: Option<i32>, line: &str) -> Option<i32> {
    let words: Vec<&str> = line.split_whitespace().take_while(|word| *word != "string").collect();
    let Some(lead) = main_line_score(&words) else { return known };
    Some(match known {
        Some(known) if words.contains(&"lowerbound") => known.max(lead),
        Some(known) if words.contains(&"upperbound") => known.min(lead),
        _ => lead,
    })
}

fn main_line_score(words: &[&str]) -> Option<i32> {
    let is_other_line = words.windows(2).any(|pair| pair[0] == "multipv" && pair[1] != "1");
    if words.first() != Some(&"info") || is_other_line {
        return None;
    }
    words.windows(3).find_map(|three| match (three[0], three[1], three[2].parse::<i32>().ok()?) {
        ("score", "cp", lead) => Some(lead.clamp(-MATE, MATE)),
        ("score", "mate", moves) => Some(if moves > 0 { MATE } else { -MATE }),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(lines: &[&str]) -> Option<i32> {
        lines.iter().fold(None, |known, line| revised(known, line))
    }

    #[test]
    fn the_last_score_of_the_best_line_counts() {
        let lines = [
            "info depth 1 score cp -300 pv e2e4",
            "info depth 9 multipv 1 score cp 45 wdl 100 850 50 pv d2d4",
            "info depth 9 multipv 2 score cp -900 pv g2g4",
            "info string score cp -900",
            "info depth 10 currmove e2e4",
            "score cp -900",
            "info score cp many",
        ];
        assert_eq!(after(&lines), Some(45));
        assert_eq!(after(&lines[2..]), None);
    }

    #[test]
    fn a_mate_outweighs_any_material() {
        assert_eq!(after(&["info score mate 12"]), Some(MATE));
        assert_eq!(after(&["info score mate -3"]), Some(-MATE));
        assert_eq!(after(&["info score cp -2147483648"]), Some(-MATE));
    }

    #[test]
    fn a_bound_moves_the_score_only_its_own_way() {
        assert_eq!(after(&["info score cp 50", "info score cp -400 lowerbound"]), Some(50));
        assert_eq!(after(&["info score cp -400", "info score cp 50 lowerbound"]), Some(50));
        assert_eq!(after(&["info score cp 50", "info score cp 90 upperbound"]), Some(50));
    }
}
