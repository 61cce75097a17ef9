//! A driver that stakes only on standard terms.

use crate::players::Seated;
use crate::table::*;
use parlour_client::rules::{go, standard::Unusual, MatchId};
use parlour_client::*;

fn rigged(stake: Chip) -> Terms {
    Terms { stake, ..terms(go::Options { size: 9, komi: 162, handicap: 0 }) }
}

fn wary_bob(table: &Table, id: MatchId) -> Seated {
    let driver = Driver::new(&table.client, &BOB, id, &table.store, settings());
    Seated::start(driver.staking_only_if(MatchInfo::is_standard), |_| None)
}

#[tokio::test]
async fn a_stake_is_paid_on_standard_terms_only_and_a_friendly_game_on_any() {
    let (table, _node) = Table::shared().await;
    let id = table.agree(rigged(STAKE)).await;
    assert_eq!(table.info(id).await.unusual_terms(), [Unusual::HighKomi]);
    let error = wary_bob(&table, id).result().await.unwrap_err();
    assert_eq!(error, Error::StakeAboveLimit { stake: STAKE, limit: Chip::ZERO });
    assert_eq!(table.info(id).await.phase, Phase::Paying { stake: STAKE, paid: None });
    table.send(&BOB, Call::CancelMatch { id }).await;

    for terms in [rigged(Chip::ZERO), terms(go::Options::default())] {
        let id = table.agree(terms).await;
        let mut bob = wary_bob(&table, id);
        bob.sees(|it| matches!(it.info.phase, Phase::Paying { paid: Some(_), .. })).await;
        table.send(&ALICE, Call::CancelMatch { id }).await;
        bob.summary().await;
    }
}

#[tokio::test]
async fn a_stake_that_is_put_on_a_friendly_game_after_the_check_is_not_agreed_to() {
    let (table, _node) = Table::shared().await;
    let id = table.client.create_match(&ALICE, rigged(Chip::ZERO)).await.unwrap();
    let raise = Call::ProposeStake { id, amount: STAKE };
    table.send(&ALICE, raise.clone()).await;
    table.send(&BOB, Call::JoinMatch { id, stake: Chip::ZERO }).await;
    let mut bob = wary_bob(&table, id);
    table.send(&ALICE, raise).await;

    let (question, reply) = bob.asked().await;
    assert_eq!(question.ask, Ask::Stake { theirs: STAKE, ours: Chip::ZERO, limit: Chip::ZERO });
    reply.send(Decision::Stake(STAKE));
    bob.hears(|it| matches!(it, Update::Refused(Error::StakeAboveLimit { .. }))).await;
    bob.asked().await.1.send(Decision::Resign);
    assert_eq!(bob.summary().await.stake, Chip::ZERO);
}
