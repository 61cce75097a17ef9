//! A benchmark for each function of [`WeightInfo`](crate::WeightInfo), at its worst case.
//!
//! One named `x_for_y` is another candidate for the worst case of `x`, which `make weights` gives
//! the dearest figures of them all. Such a benchmark is `extra`, so the SDK's tools leave it out.
//! `docs/weights.md` has the method.

mod channels;
mod scenes;
mod stage;
mod work;

use crate::{
    congestion, costs, history::PAGE_BYTES, positions::ORDINARY_BUCKET, sweep, Call, Config,
    CongestedBlocks, First, HistoryPages, MatchId, Matches, Opponent, Pallet, Phase, Toss, Venue,
    WeightInfo,
};
use channels::{GoMargin, Submission};
use frame_benchmarking::{benchmarking, v2::*};
use frame_support::{dispatch::DispatchClass, traits::Get, weights::WeightMeter};
use parlour_rules::transcript::{Played, MAX_ACTIONS};
use parlour_rules::Seat::{Challenger, Creator};
use parlour_rules::{battleship, chess, go, mastermind};
use parlour_rules::{Action, Game, Kind, Outcome, Reason, Rules, Seat, State};
use scenes::{Battle, Round, CHESS, CODE, GUESS, SALT};
use sp_runtime::{AccountId32, MultiSignature};
use stage::{by_key, play_key, player, signer, TOSS_SECRET};
use work::{also, decide, ensure_acted, Arrival};

/// The match that is measured.
const ID: MatchId = 1_000;

const WRONG_SCENE: BenchmarkError = BenchmarkError::Stop("the scene is not the one expected");

/// A runtime that the benchmarks can run in: it has the four games and the usual accounts.
pub trait Standard:
    Config<Games = State, Signature = MultiSignature> + frame_system::Config<AccountId = AccountId32>
{
}

impl<T> Standard for T where
    T: Config<Games = State, Signature = MultiSignature>
        + frame_system::Config<AccountId = AccountId32>
{
}

#[benchmarks(where T: Standard)]
mod benchmarks {
    use super::*;

    #[benchmark]
    fn create_match() -> Result<(), BenchmarkError> {
        let game = scenes::largest_game();
        stage::players::<T>(&game)?;
        let (origin, stake, clock) =
            (signer::<T>(Creator), stage::stake::<T>(), stage::clock::<T>());

        #[extrinsic_call]
        _(origin, game, Opponent::Anyone, stake, clock, First::Toss);

        assert!(matches!(stage::record::<T>()?.phase, Phase::Open { .. }));
        Ok(())
    }

    #[benchmark]
    fn join_match() -> Result<(), BenchmarkError> {
        stage::listed::<T>(0)?;
        let origin = signer::<T>(Challenger);

        #[extrinsic_call]
        _(origin, ID, stage::stake::<T>());

        assert!(matches!(stage::record::<T>()?.phase, Phase::Paying { .. }));
        Ok(())
    }

    #[benchmark]
    fn join_random(p: Linear<0, { T::MaxLiveMatches::get() }>) -> Result<(), BenchmarkError> {
        stage::listed::<T>(p)?;
        let origin = signer::<T>(Challenger);

        #[extrinsic_call]
        _(origin, Kind::Battleship, stage::stake::<T>());

        assert!(matches!(stage::record::<T>()?.phase, Phase::Paying { .. }));
        Ok(())
    }

    #[benchmark]
    fn propose_stake() -> Result<(), BenchmarkError> {
        stage::negotiating::<T>(scenes::largest_game(), First::Toss)?;
        let origin = signer::<T>(Challenger);

        #[extrinsic_call]
        _(origin, ID, stage::stake::<T>());

        assert!(matches!(stage::record::<T>()?.phase, Phase::Paying { .. }));
        Ok(())
    }

    #[benchmark]
    fn pay_stake() -> Result<(), BenchmarkError> {
        stage::half_paid::<T>(scenes::handicap_go(), First::Creator)?;
        stage::ask_for_channel::<T>(&Seat::BOTH)?;
        let origin = signer::<T>(Challenger);

        #[extrinsic_call]
        _(origin, ID);

        assert_eq!(stage::record::<T>()?.phase.play().map(|play| play.venue), Some(Venue::Channel));
        Ok(())
    }

    #[benchmark(extra)]
    fn pay_stake_for_chess() -> Result<(), BenchmarkError> {
        stage::half_paid::<T>(CHESS, First::Creator)?;
        stage::ask_for_channel::<T>(&Seat::BOTH)?;
        let origin = signer::<T>(Challenger);

        #[extrinsic_call]
        pay_stake(origin, ID);

        assert_eq!(stage::record::<T>()?.phase.play().map(|play| play.venue), Some(Venue::Channel));
        Ok(())
    }

    #[benchmark]
    fn cancel_match() -> Result<(), BenchmarkError> {
        stage::half_paid::<T>(scenes::largest_game(), First::Toss)?;
        let who = player(Challenger);

        #[block]
        {
            decide::<T>(|it| it.cancel(&who))?;
        }

        Ok(())
    }

    #[benchmark]
    fn commit_toss() -> Result<(), BenchmarkError> {
        stage::half_committed::<T>(scenes::largest_game())?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID, stage::toss_commitment(Challenger));

        let phase = stage::record::<T>()?.phase;
        assert!(matches!(phase, Phase::Toss { toss: Toss::Revealing { .. }, .. }));
        Ok(())
    }

    #[benchmark]
    fn reveal_toss() -> Result<(), BenchmarkError> {
        stage::half_revealed::<T>(scenes::handicap_go())?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID, TOSS_SECRET, SALT);

        assert_eq!(stage::record::<T>()?.phase.play().map(|play| play.venue), Some(Venue::Channel));
        Ok(())
    }

    #[benchmark(extra)]
    fn reveal_toss_for_chess() -> Result<(), BenchmarkError> {
        stage::half_revealed::<T>(CHESS)?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        reveal_toss(origin, ID, TOSS_SECRET, SALT);

        assert_eq!(stage::record::<T>()?.phase.play().map(|play| play.venue), Some(Venue::Channel));
        Ok(())
    }

    #[benchmark]
    fn set_play_key() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        let (origin, key) = (signer::<T>(Creator), account::<AccountId32>("new key", 0, 0));

        #[extrinsic_call]
        _(origin, ID, key.clone());

        assert_eq!(stage::record::<T>()?.creator.play_key, Some(key));
        Ok(())
    }

    // A breaker who gives up between rounds has every feedback checked.
    #[benchmark]
    fn resign() -> Result<(), BenchmarkError> {
        stage::playing::<T>(&scenes::mastermind(Round::NextCommit, false)?)?;
        let who = play_key(Challenger);

        #[block]
        {
            decide::<T>(|it| it.resign(&who))?.store();
        }

        Ok(())
    }

    #[benchmark(extra)]
    fn resign_for_chess() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        let who = play_key(Challenger);

        #[block]
        {
            decide::<T>(|it| it.resign(&who))?.store();
        }

        Ok(())
    }

    #[benchmark]
    fn offer_draw() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID);

        assert!(matches!(stage::record::<T>()?.phase, Phase::Playing { draw_offer: Some(_), .. }));
        Ok(())
    }

    #[benchmark]
    fn answer_draw() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        Pallet::<T>::offer_draw(by_key(Creator).into(), ID)?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID, false);

        assert!(matches!(stage::record::<T>()?.phase, Phase::Playing { draw_offer: None, .. }));
        Ok(())
    }

    #[benchmark]
    fn start_afk_check() -> Result<(), BenchmarkError> {
        stage::unhurried::<T>()?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID);

        assert!(stage::record::<T>()?.timer.check.is_some());
        Ok(())
    }

    #[benchmark]
    fn claim_timeout() -> Result<(), BenchmarkError> {
        stage::playing::<T>(&scenes::mastermind(Round::NextCommit, false)?)?;
        stage::let_time_pass::<T>();

        #[block]
        {
            decide::<T>(|it| it.claim_timeout())?.store();
        }

        Ok(())
    }

    #[benchmark(extra)]
    fn claim_timeout_for_chess() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        stage::let_time_pass::<T>();

        #[block]
        {
            decide::<T>(|it| it.claim_timeout())?.store();
        }

        Ok(())
    }

    #[benchmark]
    fn settle() -> Result<(), BenchmarkError> {
        stage::submitted::<T>()?;
        stage::let_time_pass::<T>();
        let who = play_key(Challenger);

        #[block]
        {
            decide::<T>(|it| it.settle(Some(&who)))?;
        }

        Ok(())
    }

    #[benchmark]
    fn open_channel() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        stage::ask_for_channel::<T>(&[Creator])?;
        let origin = by_key(Challenger);

        #[extrinsic_call]
        _(origin, ID);

        assert_eq!(stage::record::<T>()?.phase.play().map(|play| play.venue), Some(Venue::Channel));
        Ok(())
    }

    #[benchmark]
    fn close_channel() -> Result<(), BenchmarkError> {
        stage::submitted::<T>()?;
        let (who, signature) = (play_key(Challenger), channels::endorse_result::<T>(Creator)?);

        #[block]
        {
            decide::<T>(|it| it.close_channel(&who, channels::RESULT, signature))?;
        }

        Ok(())
    }

    #[benchmark]
    fn submit_transcript(a: Linear<1, MAX_ACTIONS>) -> Result<(), BenchmarkError> {
        let actions = go::samples::longest_game().map_err(scenes::refused)?;
        let submission = Submission::of::<T>(Game::Go(Default::default()), actions, a)?;
        let margin = GoMargin::new()?;

        #[block]
        {
            submission.dispatch::<T>()?;
            margin.spend(a)?;
        }

        assert!(channels::is_submitted::<T>()?);
        Ok(())
    }

    #[benchmark(extra)]
    fn submit_transcript_for_chess(
        a: Linear<1, { chess::MAX_PLIES.into() }>,
    ) -> Result<(), BenchmarkError> {
        let actions = chess::samples::longest_game().into_iter().map(chess::Action::Move);
        let submission = Submission::of::<T>(CHESS, actions.collect(), a)?;

        #[block]
        {
            submission.dispatch::<T>()?;
        }

        assert!(channels::is_submitted::<T>()?);
        Ok(())
    }

    #[benchmark]
    fn chess_move() -> Result<(), BenchmarkError> {
        let scene = scenes::chess(chess::Action::Move)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);
        let Action::Chess(chess::Action::Move(step)) = scene.action else {
            return Err(WRONG_SCENE);
        };

        #[extrinsic_call]
        _(origin, ID, 0, step.from, step.to, step.promotion);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn chess_claim_draw() -> Result<(), BenchmarkError> {
        let scene = scenes::chess(|_| chess::Action::ClaimDraw)?;
        stage::playing::<T>(&scene)?;
        let arrival = Arrival::of(&scene);

        #[block]
        {
            arrival.decide::<T>()?;
        }

        Ok(())
    }

    #[benchmark]
    fn chess_move_and_claim_draw() -> Result<(), BenchmarkError> {
        let scene = scenes::chess(chess::Action::MoveAndClaimDraw)?;
        stage::playing::<T>(&scene)?;
        let arrival = Arrival::of(&scene);

        #[block]
        {
            arrival.decide::<T>()?;
        }

        Ok(())
    }

    #[benchmark]
    fn go_play() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::ordinary_stone)?;
        stage::playing::<T>(&scene)?;
        work::crowd_bucket::<T>(&scene, ORDINARY_BUCKET)?;
        let origin = by_key(scene.seat);
        let Action::Go(go::Action::Play(point)) = scene.action else { return Err(WRONG_SCENE) };

        #[extrinsic_call]
        _(origin, ID, 0, point);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    // One stone can both capture and reach the cap. The block's root then hashes its whole bucket,
    // which is far larger than the values that a write is weighed for.
    #[benchmark]
    fn go_play_heavy() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::count_at_the_cap)?;
        stage::playing::<T>(&scene)?;
        let bucket = work::crowd_bucket::<T>(&scene, MAX_ACTIONS as usize + 1)?;
        let (arrival, second) = (Arrival::of(&scene), scenes::go(go::samples::greatest_capture)?);

        #[block]
        {
            also(arrival.decide::<T>()?, second)?.store();
            sp_io::hashing::blake2_256(&bucket);
        }

        Ok(())
    }

    #[benchmark]
    fn go_pass() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::ordinary_stone)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    // The capture stands for the longest list of stones that the count could remove.
    #[benchmark]
    fn go_pass_heavy() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::count_at_the_cap)?.instead(go::Action::Pass);
        stage::playing::<T>(&scene)?;
        let (arrival, second) = (Arrival::of(&scene), scenes::go(go::samples::greatest_capture)?);

        #[block]
        {
            also(arrival.decide::<T>()?, second)?.store();
        }

        Ok(())
    }

    // The longest list of dead stones, and the longest way round what is left.
    #[benchmark]
    fn go_mark_dead() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::count_by_agreement)?;
        stage::playing::<T>(&scene)?;
        let (arrival, second) = (Arrival::of(&scene), scenes::go(go::samples::count_by_passing)?);

        #[block]
        {
            also(arrival.decide::<T>()?, second)?.store();
        }

        Ok(())
    }

    #[benchmark]
    fn go_resume() -> Result<(), BenchmarkError> {
        let scene = scenes::go(go::samples::count_by_agreement)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn mastermind_commit() -> Result<(), BenchmarkError> {
        let scene = scenes::mastermind(Round::NextCommit, false)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0, [0; 32]);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn mastermind_guess() -> Result<(), BenchmarkError> {
        let scene = scenes::mastermind(Round::LastGuess, false)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0, GUESS.to_vec());

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn mastermind_feedback() -> Result<(), BenchmarkError> {
        let scene = scenes::mastermind(Round::LastFeedback, false)?;
        stage::playing::<T>(&scene)?;
        let answer = mastermind::feedback(&CODE, &GUESS);
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0, GUESS.to_vec(), answer.exact, answer.misplaced);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn mastermind_reveal() -> Result<(), BenchmarkError> {
        let scene = scenes::mastermind(Round::Reveal, true)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0, CODE.to_vec(), SALT);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark(extra)]
    fn mastermind_reveal_for_open_window() -> Result<(), BenchmarkError> {
        let scene = scenes::mastermind(Round::Reveal, false)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        mastermind_reveal(origin, ID, 0, CODE.to_vec(), SALT);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn mastermind_dispute() -> Result<(), BenchmarkError> {
        let every_feedback = mastermind::Action::Dispute((0..mastermind::MAX_GUESSES).collect());
        let scene = scenes::mastermind(Round::NextCommit, false)?.instead(every_feedback);
        stage::playing::<T>(&scene)?;
        let arrival = Arrival::of(&scene);

        #[block]
        {
            arrival.decide::<T>()?;
        }

        Ok(())
    }

    #[benchmark]
    fn battleship_commit() -> Result<(), BenchmarkError> {
        let scene = scenes::battleship(Battle::SecondCommit)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);

        #[extrinsic_call]
        _(origin, ID, 0, [0; 32]);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn battleship_fire() -> Result<(), BenchmarkError> {
        let scene = scenes::battleship(Battle::LastShot)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);
        let Action::Battleship(battleship::Action::Fire(cell)) = scene.action else {
            return Err(WRONG_SCENE);
        };

        #[extrinsic_call]
        _(origin, ID, 0, cell);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn battleship_answer() -> Result<(), BenchmarkError> {
        let scene = scenes::battleship(Battle::LastAnswer)?;
        stage::playing::<T>(&scene)?;
        let origin = by_key(scene.seat);
        let Action::Battleship(battleship::Action::Answer { cell, content, salt, proof }) =
            scene.action
        else {
            return Err(WRONG_SCENE);
        };

        #[extrinsic_call]
        _(origin, ID, 0, cell, content, salt, proof);

        ensure_acted::<T>(scene.seat)?;
        Ok(())
    }

    #[benchmark]
    fn battleship_reveal() -> Result<(), BenchmarkError> {
        let scene = scenes::battleship(Battle::Reveal)?;
        stage::playing::<T>(&scene)?;
        let arrival = Arrival::of(&scene);

        #[block]
        {
            arrival.decide::<T>()?;
        }

        Ok(())
    }

    // Nobody has acted, so that a listener which rates players, and is weighed apart, does nothing.
    #[benchmark]
    fn end_match() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        let sitting = work::load::<T>()?;

        #[block]
        {
            sitting.end(Outcome::win(Creator, Reason::FalseOpening));
        }

        let Phase::Finished { outcome, .. } = stage::record::<T>()?.phase else {
            return Err(WRONG_SCENE);
        };
        assert_eq!(outcome.winner(), Some(Creator));
        Ok(())
    }

    #[benchmark(extra)]
    fn end_match_for_half_paid() -> Result<(), BenchmarkError> {
        stage::half_paid::<T>(scenes::largest_game(), First::Toss)?;
        let sitting = work::load::<T>()?;

        #[block]
        {
            sitting.end(Outcome::refund(Reason::Cancelled));
        }

        assert!(!Matches::<T>::contains_key(ID));
        Ok(())
    }

    #[benchmark(extra)]
    fn end_match_for_listed() -> Result<(), BenchmarkError> {
        stage::listed::<T>(0)?;
        let sitting = work::load::<T>()?;

        #[block]
        {
            sitting.end(Outcome::refund(Reason::Cancelled));
        }

        assert!(!Matches::<T>::contains_key(ID));
        Ok(())
    }

    #[benchmark]
    fn history_page() -> Result<(), BenchmarkError> {
        stage::paid::<T>(CHESS, First::Creator)?;
        let mut sitting = work::load::<T>()?;

        #[block]
        {
            sitting.log(&Played { seat: Creator, report: [0u8; PAGE_BYTES] });
        }

        assert!(HistoryPages::<T>::contains_key(ID, 0));
        Ok(())
    }

    #[benchmark]
    fn sweep_idle() -> Result<(), BenchmarkError> {
        stage::paid::<T>(CHESS, First::Creator)?;
        let kept;

        #[block]
        {
            kept = sweep::run::<T>(&mut WeightMeter::new());
        }

        assert_eq!(kept, 0);
        Ok(())
    }

    // The sweep's longest way through the dearest record, and the dearest timeout besides.
    #[benchmark]
    fn sweep_step() -> Result<(), BenchmarkError> {
        stage::unhurried::<T>()?;
        stage::let_time_pass::<T>();
        let mut round = scenes::mastermind(Round::NextCommit, false)?.position;
        let one_step = costs::sweep_step::<T>().saturating_add(T::WeightInfo::sweep_idle());

        #[block]
        {
            sweep::run::<T>(&mut WeightMeter::with_limit(one_step));
            round.time_out(Challenger);
        }

        assert!(stage::record::<T>()?.timer.check.is_some());
        assert!(round.status().outcome().is_some());
        Ok(())
    }

    #[benchmark]
    fn free_match() -> Result<(), BenchmarkError> {
        stage::any_game::<T>()?;
        stage::edit::<T>(|record| record.log.pages = 0);
        work::load::<T>()?.end(Outcome::draw(Reason::Agreement));
        let sitting = work::load::<T>()?;

        #[block]
        {
            sitting.free();
        }

        assert!(!Matches::<T>::contains_key(ID));
        Ok(())
    }

    #[benchmark]
    fn on_finalize() -> Result<(), BenchmarkError> {
        let whole_block = T::BlockWeights::get().max_block;
        frame_system::Pallet::<T>::register_extra_weight_unchecked(
            whole_block,
            DispatchClass::Normal,
        );
        // This is the read that lets every call count the item as cached.
        benchmarking::remove_from_whitelist(CongestedBlocks::<T>::hashed_key().to_vec());

        #[block]
        {
            congestion::note_block::<T>();
        }

        assert_eq!(CongestedBlocks::<T>::get(), 1);
        Ok(())
    }

    impl_benchmark_test_suite!(Pallet, with_keystore(), crate::mock::Test);
}

#[cfg(test)]
fn with_keystore() -> sp_io::TestExternalities {
    let mut externalities = crate::mock::externalities();
    let keystore = sp_keystore::testing::MemoryKeystore::new();
    externalities.register_extension(sp_keystore::KeystoreExt::new(keystore));
    externalities
}
