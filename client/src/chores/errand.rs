//! The largest transaction that a match may need. Clocks stop only for a block that has no room for
//! an errand, so anything larger could be kept out while its sender's time runs.

use crate::{Call, Error, Result};

const GAME_CALLS: usize = 4;

/// Refuses more than four game calls and a transfer, or a transcript and a transfer.
pub(crate) fn check_errand(calls: &[Call]) -> Result<()> {
    let is_transfer =
        |call: &&Call| matches!(call, Call::Transfer { .. } | Call::TransferAll { .. });
    let transfers = calls.iter().filter(is_transfer).count();
    let has_transcript = calls.iter().any(|call| matches!(call, Call::SubmitTranscript { .. }));
    let room = if has_transcript { 1 } else { GAME_CALLS };
    let fits = transfers <= 1 && calls.len() - transfers <= room;
    fits.then_some(()).ok_or(Error::Oversized { calls: calls.len() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Address, Chip};

    #[test]
    fn an_errand_is_four_game_calls_or_a_transcript_with_one_transfer() {
        let game = Call::PayStake { id: 0 };
        let transfer = Call::Transfer { to: Address([0; 32]), amount: Chip::ZERO };
        let transcript =
            Call::SubmitTranscript { id: 0, moves: Vec::new(), opponent_signature: None };
        for (calls, fits) in [
            (vec![&game, &game, &game, &game, &transfer], true),
            (vec![&transcript, &transfer], true),
            (vec![&game, &game, &game, &game, &game], false),
            (vec![&game, &transfer, &transfer], false),
            (vec![&transcript, &game], false),
        ] {
            let calls: Vec<Call> = calls.into_iter().cloned().collect();
            assert_eq!(check_errand(&calls).is_ok(), fits, "{calls:?}");
        }
    }
}
