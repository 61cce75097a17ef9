//! The call that takes each game action to the chain.

use super::Call;
use parlour_rules::{battleship, chess, go, mastermind, Action, MatchId};

pub fn for_action(id: MatchId, turn: u32, action: Action) -> Call {
    match action {
        Action::Chess(action) => for_chess(id, turn, action),
        Action::Go(action) => for_go(id, turn, action),
        Action::Mastermind(action) => for_mastermind(id, turn, action),
        Action::Battleship(action) => for_battleship(id, turn, action),
    }
}

fn for_chess(id: MatchId, turn: u32, action: chess::Action) -> Call {
    use chess::{Action::*, Move as Ply};
    match action {
        Move(Ply { from, to, promotion }) => Call::chess_move { id, turn, from, to, promotion },
        ClaimDraw => Call::chess_claim_draw { id, turn },
        MoveAndClaimDraw(Ply { from, to, .. }) => {
            Call::chess_move_and_claim_draw { id, turn, from, to }
        }
    }
}

fn for_go(id: MatchId, turn: u32, action: go::Action) -> Call {
    use go::Action::*;
    match action {
        Play(point) => Call::go_play { id, turn, point },
        Pass => Call::go_pass { id, turn },
        MarkDead(dead) => Call::go_mark_dead { id, turn, dead },
        Resume => Call::go_resume { id, turn },
    }
}

fn for_mastermind(id: MatchId, turn: u32, action: mastermind::Action) -> Call {
    use mastermind::Action::*;
    match action {
        Commit(commitment) => Call::mastermind_commit { id, turn, commitment },
        Guess(guess) => Call::mastermind_guess { id, turn, guess },
        Feedback { guess, feedback: mastermind::Feedback { exact, misplaced } } => {
            Call::mastermind_feedback { id, turn, guess, exact, misplaced }
        }
        Reveal { code, salt } => Call::mastermind_reveal { id, turn, code, salt },
        Dispute(indices) => Call::mastermind_dispute { id, turn, indices },
    }
}

fn for_battleship(id: MatchId, turn: u32, action: battleship::Action) -> Call {
    use battleship::Action::*;
    match action {
        Commit(root) => Call::battleship_commit { id, turn, root },
        Fire(cell) => Call::battleship_fire { id, turn, cell },
        Answer { cell, content, salt, proof } => {
            Call::battleship_answer { id, turn, cell, content, salt, proof }
        }
        Reveal { seed, placements } => Call::battleship_reveal { id, turn, seed, placements },
    }
}
