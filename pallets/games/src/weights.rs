//! Estimates, until the benchmarks replace them.

use frame_support::weights::{constants::ParityDbWeight, Weight};

/// The weights of the pallet's calls and hooks. A call that can end a match is weighed without
/// `end_match` and `history_page`, which `costs` adds.
pub trait WeightInfo {
    fn create_match() -> Weight;
    fn join_match() -> Weight;
    fn join_random(p: u32) -> Weight;
    fn propose_stake() -> Weight;
    fn pay_stake() -> Weight;
    fn cancel_match() -> Weight;
    fn commit_toss() -> Weight;
    fn reveal_toss() -> Weight;
    fn set_play_key() -> Weight;
    fn resign() -> Weight;
    fn offer_draw() -> Weight;
    fn answer_draw() -> Weight;
    fn start_afk_check() -> Weight;
    fn claim_timeout() -> Weight;
    fn settle() -> Weight;
    fn open_channel() -> Weight;
    fn close_channel() -> Weight;
    fn submit_transcript(a: u32) -> Weight;
    fn chess_move() -> Weight;
    fn chess_claim_draw() -> Weight;
    fn chess_move_and_claim_draw() -> Weight;
    fn go_play() -> Weight;
    fn go_play_heavy() -> Weight;
    fn go_pass() -> Weight;
    fn go_pass_heavy() -> Weight;
    fn go_mark_dead() -> Weight;
    fn go_resume() -> Weight;
    fn mastermind_commit() -> Weight;
    fn mastermind_guess() -> Weight;
    fn mastermind_feedback() -> Weight;
    fn mastermind_reveal() -> Weight;
    fn mastermind_dispute() -> Weight;
    fn battleship_commit() -> Weight;
    fn battleship_fire() -> Weight;
    fn battleship_answer() -> Weight;
    fn battleship_reveal() -> Weight;
    fn end_match() -> Weight;
    fn history_page() -> Weight;
    fn sweep_idle() -> Weight;
    fn sweep_step() -> Weight;
    fn free_match() -> Weight;
    fn on_finalize() -> Weight;
}

fn estimate(micros: u64, reads: u64, writes: u64) -> Weight {
    Weight::from_parts(micros.saturating_mul(1_000_000), 0)
        .saturating_add(ParityDbWeight::get().reads_writes(reads, writes))
}

impl WeightInfo for () {
    fn create_match() -> Weight {
        estimate(120, 8, 8)
    }
    fn join_match() -> Weight {
        estimate(120, 8, 9)
    }
    fn join_random(p: u32) -> Weight {
        estimate(130, 8, 9).saturating_add(estimate(5, 1, 0).saturating_mul(p.into()))
    }
    fn propose_stake() -> Weight {
        estimate(30, 1, 1)
    }
    fn pay_stake() -> Weight {
        estimate(110, 5, 4)
    }
    fn cancel_match() -> Weight {
        estimate(25, 1, 0)
    }
    fn commit_toss() -> Weight {
        estimate(30, 1, 1)
    }
    fn reveal_toss() -> Weight {
        estimate(45, 2, 2)
    }
    fn set_play_key() -> Weight {
        estimate(30, 1, 1)
    }
    fn resign() -> Weight {
        estimate(30, 1, 1)
    }
    fn offer_draw() -> Weight {
        estimate(30, 1, 1)
    }
    fn answer_draw() -> Weight {
        estimate(30, 1, 1)
    }
    fn start_afk_check() -> Weight {
        estimate(30, 1, 1)
    }
    fn claim_timeout() -> Weight {
        estimate(30, 1, 1)
    }
    fn settle() -> Weight {
        estimate(30, 1, 0)
    }
    fn open_channel() -> Weight {
        estimate(30, 1, 1)
    }
    fn close_channel() -> Weight {
        estimate(100, 2, 0)
    }
    fn submit_transcript(a: u32) -> Weight {
        estimate(300, 2, 33).saturating_add(estimate(25, 0, 0).saturating_mul(a.into()))
    }
    fn chess_move() -> Weight {
        estimate(50, 1, 1)
    }
    fn chess_claim_draw() -> Weight {
        estimate(40, 1, 1)
    }
    fn chess_move_and_claim_draw() -> Weight {
        estimate(50, 1, 1)
    }
    fn go_play() -> Weight {
        estimate(50, 2, 2)
    }
    fn go_play_heavy() -> Weight {
        estimate(600, 2, 2)
    }
    fn go_pass() -> Weight {
        estimate(30, 1, 1)
    }
    fn go_pass_heavy() -> Weight {
        estimate(400, 1, 1)
    }
    fn go_mark_dead() -> Weight {
        estimate(400, 1, 1)
    }
    fn go_resume() -> Weight {
        estimate(30, 1, 1)
    }
    fn mastermind_commit() -> Weight {
        estimate(40, 1, 1)
    }
    fn mastermind_guess() -> Weight {
        estimate(40, 1, 1)
    }
    fn mastermind_feedback() -> Weight {
        estimate(40, 1, 1)
    }
    fn mastermind_reveal() -> Weight {
        estimate(40, 1, 1)
    }
    fn mastermind_dispute() -> Weight {
        estimate(40, 1, 1)
    }
    fn battleship_commit() -> Weight {
        estimate(45, 1, 1)
    }
    fn battleship_fire() -> Weight {
        estimate(45, 1, 1)
    }
    fn battleship_answer() -> Weight {
        estimate(45, 1, 1)
    }
    fn battleship_reveal() -> Weight {
        estimate(500, 1, 1)
    }
    fn end_match() -> Weight {
        estimate(250, 10, 12)
    }
    fn history_page() -> Weight {
        estimate(5, 0, 1)
    }
    fn sweep_idle() -> Weight {
        estimate(10, 1, 0)
    }
    fn sweep_step() -> Weight {
        estimate(40, 1, 3)
    }
    fn free_match() -> Weight {
        estimate(250, 4, 40)
    }
    fn on_finalize() -> Weight {
        estimate(15, 1, 1)
    }
}
