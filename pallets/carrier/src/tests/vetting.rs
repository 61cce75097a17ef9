use super::support::*;
use crate::api::Vetted;
use pallet_games::{costs::largest_errand, MAX_TRANSCRIPT_BYTES};
use sp_runtime::Perbill;

/// Vets actions that were signed at the current block, as a node does once that block is built.
fn vet(
    run: usize,
    actions: impl FnOnce() -> Vec<Carried>,
) -> (Vec<Carried>, Vec<Result<Vetted<u64>, DispatchError>>) {
    let best = System::block_number();
    System::set_block_number(best + 1);
    let actions = actions();
    System::set_block_number(best);
    let runs: Vec<_> = actions.chunks(run).map(<[_]>::to_vec).collect();
    let verdicts = Carrier::vet(CARRIER, &runs, hash_of(best), |weight, _| weight.ref_time());
    (actions, verdicts.concat())
}

#[test]
fn vetting_tries_each_action_by_itself_in_the_next_block_and_changes_no_match() {
    run(|| {
        let (id, mating) = (start(), nearly_over());
        let (_, verdicts) = vet(1, || {
            vec![signed(id, 0, "e2e4"), signed(id, 1, "e7e5"), signed(mating, 3, FOOLS_MATE[3])]
        });
        let found: Vec<_> =
            verdicts.into_iter().map(|it| it.map(|it| (it.seat, it.is_heavy))).collect();
        assert_eq!(
            found,
            [Ok((Creator, false)), Err(Engine::StaleTurn.into()), Ok((Challenger, true))]
        );
        assert_eq!([id, mating].map(turn), [0, 3]);
    });
}

#[test]
fn a_batch_that_is_packed_by_its_shares_is_all_taken_within_an_errand_and_its_quoted_fees() {
    for mates in [0, 3, 30] {
        run(|| {
            let ids: Vec<_> =
                (0..128).map(|it| if it < mates { nearly_over() } else { start() }).collect();
            let next = |id: &u64| signed(*id, turn(*id), FOOLS_MATE[turn(*id) as usize]);
            let (mut actions, verdicts) = vet(1, || ids.iter().map(next).collect());
            let mut left = Perbill::one().deconstruct();
            let fits = |it: &Vetted<u64>| {
                left.checked_sub(it.share.deconstruct()).map(|rest| left = rest).is_some()
            };
            let packed: Vec<_> =
                verdicts.into_iter().map(Result::unwrap).take_while(fits).collect();
            actions.truncate(packed.len());

            assert!(codec::Encode::encoded_size(&actions) <= MAX_TRANSCRIPT_BYTES as usize + 2);
            let (declared, used) =
                carry(actions, packed.iter().filter(|it| it.is_heavy).count() as u32);
            assert_eq!((refusals(), packed.len() > 8), (vec![], true));
            assert!(declared.ref_time() <= largest_errand::<Test>().ref_time());
            assert!(used.ref_time() <= packed.iter().map(|it| it.fee).sum());
        });
    }
}

#[test]
fn the_second_action_of_a_run_is_tried_on_top_of_the_first() {
    run(|| {
        let id = start();
        let (_, verdicts) = vet(3, || {
            (0..).zip(&FOOLS_MATE[..3]).map(|(turn, uci)| signed(id, turn, uci)).collect()
        });
        let seats: Vec<_> = verdicts.into_iter().map(|it| it.unwrap().seat).collect();
        assert_eq!((seats, turn(id)), (vec![Creator, Challenger], 0));
    });
}
