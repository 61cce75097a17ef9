use super::support::*;
use crate::api::{Page, Shelf};
use parlour_rules::transcript::Rejected;
use parlour_rules::{Legal, Refusal, View};

fn all_pages<Info>(
    page: impl Fn(Option<u64>) -> Page<Info>,
    id: fn(&Info) -> MatchId,
) -> Vec<Vec<MatchId>> {
    std::iter::successors(Some(page(None)), |last| last.next.map(|cursor| page(Some(cursor))))
        .map(|page| page.items.iter().map(id).collect())
        .collect()
}

#[test]
fn open_matches_are_paged_by_game_and_leave_the_private_ones_out() {
    run(|| {
        (0..5).for_each(|_| _ = create(alice(), Opponent::Anyone));
        create(alice(), Opponent::Unlisted);
        create(alice(), Opponent::Only(BOB));
        let lobby =
            |limit| all_pages(|cursor| Games::open_matches(Kind::Chess, cursor, limit), |it| it.id);
        assert_eq!(lobby(2), [vec![4, 3], vec![2, 1], vec![0]]);
        assert_ok!(Games::join_match(bob(), 1, STAKE));
        assert_eq!(lobby(u32::MAX), [[3, 2, 4, 0]]);
        assert_eq!(lobby(0).len(), 4);
        assert_eq!(Games::open_matches(Kind::Go, Some(u64::MAX), 10).items, []);
    });
}

#[test]
fn an_accounts_matches_come_newest_first_on_three_shelves() {
    run(|| {
        NextMatchId::<Test>::put(254);
        for _ in 0..3 {
            assert_ok!(Games::resign(alice(), start(CHESS, PER_MOVE)));
            start(CHESS, PER_MOVE);
            create(carol(), Opponent::Only(BOB));
        }
        let shelf =
            |shelf| all_pages(|cursor| Games::matches_of(&BOB, shelf, cursor, 2), |it| it.id);
        assert_eq!(shelf(Shelf::Finished), [vec![260, 257], vec![254]]);
        assert_eq!(shelf(Shelf::Live), [vec![261, 258], vec![255]]);
        assert_eq!(shelf(Shelf::Invited), [vec![262, 259], vec![256]]);
    });
}

#[test]
fn time_left_reaches_zero_exactly_when_the_next_block_can_claim() {
    run(|| {
        start(CHESS, PER_MOVE);
        for left in (0..=10).rev() {
            assert_eq!(timing().time_left.creator, Some(left));
            assert_eq!(Games::legal_actions(ID).is_empty(), left == 0);
            wait(1);
            assert_eq!(
                promises::hypothetically(|| Games::claim_timeout(bob(), ID).is_ok()),
                left == 0
            );
        }
    });
}

#[test]
fn a_transcript_gets_the_same_judgement_as_the_match() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves("e2e4 e7e5 d1h5");
        let judged =
            Games::judge(&CHESS, Seat::Creator, &signing::transcript("e2e4 e7e5 d1h5")).unwrap();
        let (View::Chess(position), Some(Legal::Chess(legal))) = (&judged.position, &judged.legal)
        else {
            panic!()
        };
        assert_eq!(position.fen, "rnbqkbnr/pppp1ppp/8/4p2Q/4P3/8/PPPP1PPP/RNB1KBNR b KQkq - 1 2");
        assert_eq!(legal.moves.len(), 26);
        assert_eq!(Games::legal_actions(ID), [(Seat::Challenger, judged.legal.unwrap())]);
        assert_eq!(
            (view(), Games::history(ID), play().turn),
            (judged.position, judged.history, judged.turn)
        );

        let illegal = Games::judge(&CHESS, Seat::Creator, &signing::transcript("e2e4 e2e4"));
        assert_eq!(illegal, Err(Rejected { index: 1, refusal: Refusal::IllegalMove }));
    });
}

#[test]
fn reading_changes_nothing_and_an_unknown_match_reads_as_none() {
    run(|| {
        start(Game::Go(Default::default()), PER_MOVE);
        let stone = parlour_rules::go::Action::Play("D4".parse().unwrap()).into();
        frame_support::assert_storage_noop!(Games::preview(ID, Seat::Creator, &stone)
            .unwrap()
            .unwrap());
        assert_eq!(Games::preview(ID, Seat::Challenger, &stone), Some(Err(Refusal::NotYourTurn)));
        assert_eq!((Games::match_info(9), Games::preview(9, Seat::Creator, &stone)), (None, None));
        assert_eq!((Games::history(9), Games::legal_actions(9)), (vec![], vec![]));
    });
}
