//! When a chess player takes a draw. A lead is their own, in hundredths of a pawn.

use parlour_rules::chess::{Action, Legal, Move, View};
use parlour_rules::Seat;

/// An offer is accepted by a player who is further behind than this.
const LOSING: i32 = -200;

/// Whether `seat` accepts an offer, given the lead of whoever is to move.
pub fn accepts(view: &View, seat: Seat, movers_lead: i32) -> bool {
    let is_to_move = view.plies.is_multiple_of(2) == (view.white == seat);
    (if is_to_move { movers_lead } else { -movers_lead }) < LOSING
}

/// The move, unless the mover has no lead and can claim a draw.
pub fn move_or_claim(legal: &Legal, best: Move, lead: i32) -> Action {
    let drawing = legal.claim_draw_with.iter().find(|drawing| **drawing == best);
    match drawing.or(legal.claim_draw_with.first()) {
        _ if lead > 0 => Action::Move(best),
        _ if legal.claim_draw => Action::ClaimDraw,
        Some(drawing) => Action::MoveAndClaimDraw(*drawing),
        None => Action::Move(best),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_draw_is_claimed_in_either_way_but_never_with_a_lead() {
        let [best, back] = ["e2e4", "f3g1"].map(|text| text.parse::<Move>().unwrap());
        let legal = |claim_draw, claim_draw_with: &[Move]| Legal {
            moves: vec![best, back],
            claim_draw,
            claim_draw_with: claim_draw_with.to_vec(),
        };
        assert_eq!(move_or_claim(&legal(true, &[]), best, 0), Action::ClaimDraw);
        assert_eq!(move_or_claim(&legal(false, &[back]), best, -1), Action::MoveAndClaimDraw(back));
        assert_eq!(move_or_claim(&legal(true, &[back]), best, 1), Action::Move(best));
        assert_eq!(move_or_claim(&legal(false, &[]), best, -900), Action::Move(best));
    }
}
