//! The Elo formula, in integers.

/// A score, in ten-thousandths of a win.
pub(crate) type Score = i32;

pub(crate) const WIN: Score = 10_000;
pub(crate) const DRAW: Score = WIN / 2;
pub(crate) const LOSS: Score = 0;

/// No rating falls below this.
pub(crate) const FLOOR: u16 = 100;

const STEP: u16 = 25;

/// `1 / (1 + 10^(-lead / 400))` for leads of 0, 25, 50 and so on. A greater lead counts as 800.
const EXPECTED: [Score; 33] = [
    5000, 5359, 5715, 6063, 6401, 6725, 7034, 7325, 7597, 7850, 8083, 8296, 8490, 8666, 8823, 8965,
    9091, 9203, 9302, 9390, 9468, 9536, 9595, 9648, 9693, 9733, 9768, 9799, 9825, 9848, 9868, 9886,
    9901,
];

fn expected(own: u16, other: u16) -> Score {
    let lead = own.abs_diff(other);
    let at = |index: u16| {
        EXPECTED.get(usize::from(index)).or(EXPECTED.last()).map_or(DRAW, |score| *score)
    };
    let (below, above) = (at(lead / STEP), at(lead / STEP + 1));
    let stronger = below + (above - below) * Score::from(lead % STEP) / Score::from(STEP);
    if own >= other {
        stronger
    } else {
        WIN - stronger
    }
}

/// The rating after a game in which `own` made `score` against `other`, moving by `k` at most.
pub(crate) fn updated(own: u16, other: u16, score: Score, k: u8) -> u16 {
    let surprise = Score::from(k).saturating_mul(score.saturating_sub(expected(own, other)));
    // Rounding away from zero treats both players alike, so equal factors create no points.
    let change = surprise.saturating_add(surprise.signum() * DRAW) / WIN;
    own.saturating_add_signed(change as i16).max(FLOOR)
}
