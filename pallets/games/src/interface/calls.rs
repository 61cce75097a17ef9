#[frame_support::pallet_macros::pallet_section]
mod calls {
    #[pallet::call]
    impl<T: Config> Pallet<T> {
        /// Create a match and wait for an opponent. A deposit for its storage is held until the
        /// match is cancelled, or freed some time after it ends.
        ///
        /// - `game`: the game and its options.
        /// - `opponent`: who may join.
        /// - `stake`: your opening proposal, which you don't pay yet. Zero is a friendly game.
        /// - `clock`: how long a player may take, in blocks.
        /// - `first`: who starts.
        #[pallet::call_index(0)]
        #[pallet::weight(T::WeightInfo::create_match())]
        pub fn create_match(
            origin: OriginFor<T>,
            game: GameOf<T>,
            opponent: Opponent<T::AccountId>,
            stake: BalanceOf<T>,
            clock: Clock,
            first: First,
        ) -> DispatchResult {
            lobby::create::<T>(ensure_signed(origin)?, game, opponent, stake, clock, first)
        }

        /// Join a match and propose a stake. A deposit for the match's storage is held.
        ///
        /// - `id`: the match.
        /// - `stake`: your proposal. Naming the creator's amount fixes the stake.
        #[pallet::call_index(1)]
        #[pallet::weight(T::WeightInfo::join_match())]
        pub fn join_match(
            origin: OriginFor<T>,
            id: MatchId,
            stake: BalanceOf<T>,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::join_match(), |it, who| it.join(who, stake))
        }

        /// Join one of the matches that others have opened to anyone, picked at random.
        ///
        /// - `kind`: the game.
        /// - `stake`: your proposal. Naming the creator's amount fixes the stake.
        #[pallet::call_index(2)]
        #[pallet::weight(T::WeightInfo::join_random(T::MaxLiveMatches::get()))]
        pub fn join_random(
            origin: OriginFor<T>,
            kind: KindOf<T>,
            stake: BalanceOf<T>,
        ) -> DispatchResultWithPostInfo {
            let (id, skipped) = lobby::pick::<T>(&ensure_signed(origin.clone())?, kind)?;
            Self::update(origin, id, T::WeightInfo::join_random(skipped), |it, who| {
                it.join(who, stake)
            })
        }

        /// Counter your opponent's proposal, or correct your own.
        ///
        /// - `id`: the match.
        /// - `amount`: your proposal. Naming your opponent's amount fixes the stake.
        #[pallet::call_index(3)]
        #[pallet::weight(T::WeightInfo::propose_stake())]
        pub fn propose_stake(
            origin: OriginFor<T>,
            id: MatchId,
            amount: BalanceOf<T>,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::propose_stake(), |it, who| {
                it.propose(who, amount)
            })
        }

        /// Put the agreed stake on hold, where it shows as reserved. Enough must stay free for the
        /// longest game at ten times the current fee. Both call this, even if the stake is zero.
        ///
        /// If you pay first, the match can start at any time in the next 300 blocks, or the clock's
        /// window if that is longer. Cancel it if you leave before then. A later payment starts
        /// nothing: your stake comes back, and you may pay again.
        ///
        /// - `id`: the match.
        #[pallet::call_index(4)]
        #[pallet::weight(T::WeightInfo::pay_stake().saturating_add(costs::lapse::<T>()))]
        pub fn pay_stake(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::pay_stake(), |it, who| it.pay(who))
        }

        /// Call a match off, or decline an invitation, until both have paid. Everything is
        /// refunded.
        ///
        /// - `id`: the match.
        #[pallet::call_index(5)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::cancel_match()))]
        pub fn cancel_match(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::cancel_match(), |it, who| it.cancel(who))
        }

        /// Commit to your share of the toss for who starts.
        ///
        /// - `id`: the match.
        /// - `hash`: the commitment to your secret and salt.
        #[pallet::call_index(6)]
        #[pallet::weight(T::WeightInfo::commit_toss())]
        pub fn commit_toss(
            origin: OriginFor<T>,
            id: MatchId,
            hash: [u8; 32],
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::commit_toss(), |it, who| {
                it.commit_toss(who, hash)
            })
        }

        /// Open your share of the toss, once both have committed. An opening that doesn't match
        /// your commitment forfeits the match.
        ///
        /// - `id`: the match.
        /// - `secret`: the secret that you committed to.
        /// - `salt`: its salt.
        #[pallet::call_index(7)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::reveal_toss()))]
        pub fn reveal_toss(
            origin: OriginFor<T>,
            id: MatchId,
            secret: [u8; 32],
            salt: [u8; 32],
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::reveal_toss(), |it, who| {
                it.reveal_toss(who, secret, salt)
            })
        }

        /// Let a throwaway account act for you in this match, so that moves need no wallet prompt.
        /// It pays its own fees, and can never stake or be paid. It can resign, so keep it safe.
        ///
        /// - `id`: the match.
        /// - `key`: that account. Name your own to have no play key.
        #[pallet::call_index(8)]
        #[pallet::weight(T::WeightInfo::set_play_key())]
        pub fn set_play_key(
            origin: OriginFor<T>,
            id: MatchId,
            key: T::AccountId,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::set_play_key(), |it, who| {
                it.set_play_key(who, key)
            })
        }

        /// Give up. Your opponent takes both stakes, after opening any secret that they hold.
        ///
        /// - `id`: the match.
        #[pallet::call_index(9)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::resign()))]
        pub fn resign(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::resign(), |it, who| it.resign(who))
        }

        /// Offer a draw. The offer stands until your opponent answers or moves.
        ///
        /// - `id`: the match.
        #[pallet::call_index(10)]
        #[pallet::weight(T::WeightInfo::offer_draw())]
        pub fn offer_draw(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::offer_draw(), |it, who| it.offer_draw(who))
        }

        /// Answer your opponent's draw offer. A draw returns each stake.
        ///
        /// - `id`: the match.
        /// - `accept`: whether you accept.
        #[pallet::call_index(11)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::answer_draw()))]
        pub fn answer_draw(
            origin: OriginFor<T>,
            id: MatchId,
            accept: bool,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::answer_draw(), |it, who| {
                it.answer_draw(who, accept)
            })
        }

        /// Give your opponent a deadline, where the match's clock sets none. Only doing what they
        /// owe clears it.
        ///
        /// - `id`: the match.
        #[pallet::call_index(12)]
        #[pallet::weight(T::WeightInfo::start_afk_check())]
        pub fn start_afk_check(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::start_afk_check(), |it, who| {
                it.start_afk_check(who)
            })
        }

        /// Claim that a deadline has passed. Anyone may. The late player loses, unless the match is
        /// unpaid or both are late: then both are refunded.
        ///
        /// - `id`: the match.
        #[pallet::call_index(13)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::claim_timeout()))]
        pub fn claim_timeout(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::claim_timeout(), |it, _| it.claim_timeout())
        }

        /// Pay out a match that only waits for a window to close. Anyone may once it has, and the
        /// player who could dispute may at once.
        ///
        /// - `id`: the match.
        #[pallet::call_index(14)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::settle()))]
        pub fn settle(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::settle(), |it, who| it.settle(Some(who)))
        }

        /// Take the next step for matches that have long been idle, and free old finished ones.
        /// Anyone may. The chain does this by itself in blocks that have room.
        #[pallet::call_index(15)]
        #[pallet::weight(costs::sweep_call::<T>())]
        pub fn sweep(origin: OriginFor<T>) -> DispatchResultWithPostInfo {
            ensure_signed(origin)?;
            let mut meter = WeightMeter::with_limit(costs::sweep_call::<T>());
            ensure!(sweep::run::<T>(&mut meter) > 0, Error::<T>::NothingToSweep);
            Ok(Some(meter.consumed()).into())
        }

        /// Ask to play chess or Go off chain, at any time before the first move. Once both have
        /// asked and play has begun, the play keys are fixed and the clock rests. Keep looking
        /// at the match as often as the clock asks, to answer an old transcript in time.
        ///
        /// - `id`: the match.
        #[pallet::call_index(16)]
        #[pallet::weight(T::WeightInfo::open_channel())]
        pub fn open_channel(origin: OriginFor<T>, id: MatchId) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::open_channel(), |it, who| it.open_channel(who))
        }

        /// End an off-chain match with the result that your opponent has signed, and pay it out.
        ///
        /// - `id`: the match.
        /// - `result`: how the transcript ends.
        /// - `opponent_signature`: your opponent's signature of that result.
        #[pallet::call_index(17)]
        #[pallet::weight(costs::ending_call::<T>(T::WeightInfo::close_channel()))]
        pub fn close_channel(
            origin: OriginFor<T>,
            id: MatchId,
            result: ChannelResult,
            opponent_signature: EndorsementOf<T>,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, T::WeightInfo::close_channel(), |it, who| {
                it.close_channel(who, result, opponent_signature)
            })
        }

        /// Bring an off-chain match to the chain, when your opponent stalls. This opens a window in
        /// which a longer transcript replaces yours, and which your opponent can end by accepting.
        /// After it, the match can be settled if it is over, or goes on here with its clock. So
        /// your time for a move can start in any block from now on.
        ///
        /// - `id`: the match.
        /// - `moves`: the transcript, up to an entry of your opponent's. It may be empty.
        /// - `opponent_signature`: your opponent's signature of it, unless it is empty.
        #[pallet::call_index(18)]
        #[pallet::weight(costs::transcript::<T>(channel::actions_in(moves)))]
        pub fn submit_transcript(
            origin: OriginFor<T>,
            id: MatchId,
            moves: Vec<Entry<ActionOf<T>>>,
            opponent_signature: Option<EndorsementOf<T>>,
        ) -> DispatchResultWithPostInfo {
            let weight = T::WeightInfo::submit_transcript(channel::actions_in(&moves));
            Self::update(origin, id, weight, |it, who| it.submit(who, &moves, opponent_signature))
        }

        /// Accept the transcript on chain, if you hold no longer one, so that nobody waits for its
        /// window. Whoever submitted it has accepted already. Once both have, a finished game is
        /// paid out, and any other goes on here with its clock.
        ///
        /// - `id`: the match.
        /// - `entries`: the length of the transcript that you accept.
        #[pallet::call_index(19)]
        #[pallet::weight(costs::ending_call::<T>(costs::acceptance::<T>()))]
        pub fn accept_transcript(
            origin: OriginFor<T>,
            id: MatchId,
            entries: u32,
        ) -> DispatchResultWithPostInfo {
            Self::update(origin, id, costs::acceptance::<T>(), |it, who| {
                it.accept_transcript(who, entries)
            })
        }

        /// Make a chess move. Castle by moving the king two squares, such as E1 to G1.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `from`: where the piece stands.
        /// - `to`: where it goes.
        /// - `promotion`: what a pawn becomes on the last rank. None for any other move.
        #[pallet::call_index(20)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::chess_move()))]
        pub fn chess_move(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            from: chess::Square,
            to: chess::Square,
            promotion: Option<chess::Promotion>,
        ) -> DispatchResultWithPostInfo {
            let action = chess::Action::Move(chess::Move { from, to, promotion });
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::chess_move()),
            )
        }

        /// On your turn, claim a draw by threefold repetition or the 50-move rule.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        #[pallet::call_index(21)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::chess_claim_draw()))]
        pub fn chess_claim_draw(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
        ) -> DispatchResultWithPostInfo {
            let action = chess::Action::ClaimDraw;
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::chess_claim_draw()),
            )
        }

        /// Make a move, and claim a draw by threefold repetition or the 50-move rule in the
        /// position that it gives. If the claim is wrong, the move is not made.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `from`: where the piece stands.
        /// - `to`: where it goes.
        #[pallet::call_index(22)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::chess_move_and_claim_draw()))]
        pub fn chess_move_and_claim_draw(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            from: chess::Square,
            to: chess::Square,
        ) -> DispatchResultWithPostInfo {
            let action = chess::Action::MoveAndClaimDraw(chess::Move { from, to, promotion: None });
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::chess_move_and_claim_draw()),
            )
        }

        /// Place a Go stone.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `point`: where, counting from 0 at the lower left.
        #[pallet::call_index(30)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::go_play_heavy()))]
        pub fn go_play(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            point: go::Point,
        ) -> DispatchResultWithPostInfo {
            let action = go::Action::Play(point);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::new(T::WeightInfo::go_play(), T::WeightInfo::go_play_heavy()),
            )
        }

        /// Pass. Two passes in a row stop play.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        #[pallet::call_index(31)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::go_pass_heavy()))]
        pub fn go_pass(origin: OriginFor<T>, id: MatchId, turn: u32) -> DispatchResultWithPostInfo {
            let action = go::Action::Pass;
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::new(T::WeightInfo::go_pass(), T::WeightInfo::go_pass_heavy()),
            )
        }

        /// Name the dead stones, once play has stopped. Naming the same ones as your opponent
        /// scores the game.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `dead`: every dead stone of either colour, in whole groups.
        #[pallet::call_index(32)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::go_mark_dead()))]
        pub fn go_mark_dead(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            dead: Vec<go::Point>,
        ) -> DispatchResultWithPostInfo {
            let action = go::Action::MarkDead(dead);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::go_mark_dead()),
            )
        }

        /// Go back to play instead of naming dead stones. This happens once only: the next two
        /// passes score the board as it stands.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        #[pallet::call_index(33)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::go_resume()))]
        pub fn go_resume(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
        ) -> DispatchResultWithPostInfo {
            let action = go::Action::Resume;
            Self::act(origin, id, turn, action.into(), ActionCost::flat(T::WeightInfo::go_resume()))
        }

        /// As the maker, commit to a code and start a round. This gives up your right to dispute
        /// the last round.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `commitment`: the commitment to your code and salt.
        #[pallet::call_index(40)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::mastermind_commit()))]
        pub fn mastermind_commit(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            commitment: [u8; 32],
        ) -> DispatchResultWithPostInfo {
            let action = mastermind::Action::Commit(commitment);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::mastermind_commit()),
            )
        }

        /// As the breaker, guess the code.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `guess`: one colour for each peg, from 0.
        #[pallet::call_index(41)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::mastermind_guess()))]
        pub fn mastermind_guess(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            guess: Vec<u8>,
        ) -> DispatchResultWithPostInfo {
            let action = mastermind::Action::Guess(guess);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::mastermind_guess()),
            )
        }

        /// As the maker, answer the last guess. A false answer can forfeit the match.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `guess`: the guess that you are answering.
        /// - `exact`: its pegs of the right colour in the right place.
        /// - `misplaced`: its other pegs of a right colour.
        #[pallet::call_index(42)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::mastermind_feedback()))]
        pub fn mastermind_feedback(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            guess: Vec<u8>,
            exact: u8,
            misplaced: u8,
        ) -> DispatchResultWithPostInfo {
            let feedback = mastermind::Feedback { exact, misplaced };
            let action = mastermind::Action::Feedback { guess, feedback };
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::mastermind_feedback()),
            )
        }

        /// As the maker, open your code. An opening that doesn't match your commitment forfeits the
        /// match.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `code`: the code that you committed to.
        /// - `salt`: its salt.
        #[pallet::call_index(43)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::mastermind_reveal()))]
        pub fn mastermind_reveal(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            code: Vec<u8>,
            salt: [u8; 32],
        ) -> DispatchResultWithPostInfo {
            let action = mastermind::Action::Reveal { code, salt };
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::mastermind_reveal()),
            )
        }

        /// As the breaker, dispute feedbacks of the round just revealed. If any was false the maker
        /// forfeits the match. Otherwise you do.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `indices`: the feedbacks, from 0.
        #[pallet::call_index(44)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::mastermind_dispute()))]
        pub fn mastermind_dispute(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            indices: Vec<u8>,
        ) -> DispatchResultWithPostInfo {
            let action = mastermind::Action::Dispute(indices);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::mastermind_dispute()),
            )
        }

        /// Commit to your fleet.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `root`: the Merkle root of your board.
        #[pallet::call_index(50)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::battleship_commit()))]
        pub fn battleship_commit(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            root: [u8; 32],
        ) -> DispatchResultWithPostInfo {
            let action = battleship::Action::Commit(root);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::battleship_commit()),
            )
        }

        /// Fire at your opponent's sea.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `cell`: where, counting from 0 at the upper left.
        #[pallet::call_index(51)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::battleship_fire()))]
        pub fn battleship_fire(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            cell: battleship::Cell,
        ) -> DispatchResultWithPostInfo {
            let action = battleship::Action::Fire(cell);
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::battleship_fire()),
            )
        }

        /// Prove what your opponent's shot did. A false proof forfeits the match.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `cell`: the cell that was fired at.
        /// - `content`: water, or which ship.
        /// - `salt`: that cell's salt.
        /// - `proof`: the hashes beside its path to the root, from the leaf up.
        #[pallet::call_index(52)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::battleship_answer()))]
        pub fn battleship_answer(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            cell: battleship::Cell,
            content: battleship::Content,
            salt: [u8; 32],
            proof: Vec<[u8; 32]>,
        ) -> DispatchResultWithPostInfo {
            let action = battleship::Action::Answer { cell, content, salt, proof };
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::battleship_answer()),
            )
        }

        /// As the winner, open your whole fleet to be paid. A false or illegal fleet forfeits the
        /// match.
        ///
        /// - `id`: the match.
        /// - `turn`: the match's current turn, from 0.
        /// - `seed`: the seed of your salts.
        /// - `placements`: where each ship lies, in the order of the match's options.
        #[pallet::call_index(53)]
        #[pallet::weight(costs::game_action::<T>(T::WeightInfo::battleship_reveal()))]
        pub fn battleship_reveal(
            origin: OriginFor<T>,
            id: MatchId,
            turn: u32,
            seed: [u8; 32],
            placements: Vec<battleship::Placement>,
        ) -> DispatchResultWithPostInfo {
            let action = battleship::Action::Reveal { seed, placements };
            Self::act(
                origin,
                id,
                turn,
                action.into(),
                ActionCost::flat(T::WeightInfo::battleship_reveal()),
            )
        }
    }
}
