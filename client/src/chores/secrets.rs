//! The chores that commit to, answer from and open a player's secrets. A wrong opening forfeits,
//! so only a secret that opens the commitment on chain is ever used.

use super::finality::{may_answer, may_open};
use super::Scene;
use crate::{Call, Toss};
use parlour_rules::battleship;
use parlour_rules::mastermind::{self, feedback};

pub(super) fn toss(scene: &Scene, toss: &Toss) -> Option<Call> {
    let (id, seat) = (scene.info.id, scene.seat);
    match toss {
        _ if !scene.owes() => None,
        Toss::Committing(_) => {
            Some(Call::CommitToss { id, hash: scene.secrets.toss?.commitment(id, seat) })
        }
        Toss::Revealing { .. } => {
            let share = scene.secrets.live_toss(scene.info, seat).filter(|_| may_open(scene))?;
            Some(Call::RevealToss { id, secret: share.secret, salt: share.salt })
        }
    }
}

pub(super) fn mastermind(
    scene: &Scene,
    view: &mastermind::View,
    legal: &mastermind::Legal,
) -> Option<Call> {
    use mastermind::{Action, Legal};
    let (id, seat) = (scene.info.id, scene.seat);
    // Committing or settling gives up the right to dispute, so this comes first.
    if let Legal::Commit { may_dispute: true, .. } | Legal::Settle { may_dispute: true } = legal {
        let lies = false_feedbacks(view);
        if !lies.is_empty() {
            return Some(scene.act(Action::Dispute(lies)));
        }
    }
    let committed = || scene.secrets.live_code(scene.info, seat);
    let action = match legal {
        Legal::Guess => return None,
        Legal::Settle { .. } => return Some(Call::Settle { id }),
        Legal::Commit { round, .. } => {
            Action::Commit(scene.secrets.code(*round)?.commitment(id, seat))
        }
        Legal::Feedback(guess) => {
            let secret = committed().filter(|_| may_answer(scene))?;
            Action::Feedback { guess: guess.clone(), feedback: feedback(&secret.code, guess) }
        }
        Legal::Reveal { .. } => {
            let secret = committed().filter(|_| may_open(scene))?;
            Action::Reveal { code: secret.code.clone(), salt: secret.salt }
        }
    };
    Some(scene.act(action))
}

fn false_feedbacks(view: &mastermind::View) -> Vec<u8> {
    let Some(code) = &view.code else { return Vec::new() };
    (0..)
        .zip(&view.rows)
        .filter(|(_, row)| row.feedback.is_some_and(|it| it != feedback(code, &row.guess)))
        .map(|(index, _)| index)
        .collect()
}

pub(super) fn battleship(scene: &Scene, legal: &battleship::Legal) -> Option<Call> {
    use battleship::{Action, Legal};
    let committed = || scene.secrets.live_fleet(scene.info, scene.seat);
    let action = match legal {
        Legal::Commit => Action::Commit(scene.secrets.fleet(scene.info, scene.seat)?.root()),
        Legal::Answer(cell) if may_answer(scene) => committed()?.answer(*cell).ok()?,
        Legal::Reveal if may_open(scene) => committed()?.reveal(),
        Legal::Fire(_) | Legal::Answer(_) | Legal::Reveal => return None,
    };
    Some(scene.act(action))
}
