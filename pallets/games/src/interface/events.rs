#[frame_support::pallet_macros::pallet_section]
mod events {
    #[pallet::event]
    #[pallet::generate_deposit(pub(crate) fn deposit_event)]
    pub enum Event<T: Config> {
        /// A match was created, and waits for an opponent.
        MatchCreated {
            /// The match.
            id: MatchId,
            /// Its creator.
            player: T::AccountId,
            /// The game and its options.
            game: GameOf<T>,
            /// Who may join.
            opponent: Opponent<T::AccountId>,
            /// The creator's opening proposal.
            stake: BalanceOf<T>,
            /// The clock.
            clock: Clock,
            /// Who starts.
            first: First,
        },
        /// An opponent joined.
        MatchJoined {
            /// The match.
            id: MatchId,
            /// The challenger.
            player: T::AccountId,
            /// The stake that they proposed.
            stake: BalanceOf<T>,
        },
        /// A player proposed a stake.
        StakeProposed {
            /// The match.
            id: MatchId,
            /// Who proposed it.
            player: T::AccountId,
            /// The amount.
            stake: BalanceOf<T>,
        },
        /// A player named their opponent's amount, which fixed the stake. Both now pay.
        StakeAgreed {
            /// The match.
            id: MatchId,
            /// Who agreed.
            player: T::AccountId,
            /// What each pays.
            stake: BalanceOf<T>,
        },
        /// A player's stake was put on hold.
        StakePaid {
            /// The match.
            id: MatchId,
            /// Who paid.
            player: T::AccountId,
            /// The amount.
            stake: BalanceOf<T>,
        },
        /// Both have paid, and now commit to the toss.
        TossStarted {
            /// The match.
            id: MatchId,
        },
        /// A player committed to the toss.
        TossCommitted {
            /// The match.
            id: MatchId,
            /// Who committed.
            player: T::AccountId,
        },
        /// A player opened their share of the toss.
        TossRevealed {
            /// The match.
            id: MatchId,
            /// Who revealed.
            player: T::AccountId,
            /// Their share.
            secret: [u8; 32],
        },
        /// Play began.
        MatchStarted {
            /// The match.
            id: MatchId,
            /// Who starts: White in chess, Black in Go, the first maker, the first to fire.
            player: T::AccountId,
        },
        /// A player's play key changed.
        PlayKeySet {
            /// The match.
            id: MatchId,
            /// Whose key it is.
            player: T::AccountId,
            /// The account that may now act for them, if any.
            key: Option<T::AccountId>,
        },
        /// A game action had an effect. One action may have several.
        Played {
            /// The match.
            id: MatchId,
            /// Whose action it was, even if their play key sent it.
            player: T::AccountId,
            /// The turn that it was made in.
            turn: u32,
            /// What happened.
            report: ReportOf<T>,
        },
        /// A player must now open a commitment.
        RevealDue {
            /// The match.
            id: MatchId,
            /// Who must.
            player: T::AccountId,
            /// The blocks that they have.
            window: u32,
        },
        /// A player may now dispute what was revealed.
        DisputeWindowOpened {
            /// The match.
            id: MatchId,
            /// Who may.
            player: T::AccountId,
            /// The blocks that they have.
            window: u32,
        },
        /// A player resigned.
        Resigned {
            /// The match.
            id: MatchId,
            /// Who resigned.
            player: T::AccountId,
        },
        /// A player offered a draw.
        DrawOffered {
            /// The match.
            id: MatchId,
            /// Who offered.
            player: T::AccountId,
        },
        /// A player answered a draw offer.
        DrawAnswered {
            /// The match.
            id: MatchId,
            /// Who answered.
            player: T::AccountId,
            /// Whether they accepted.
            accepted: bool,
        },
        /// A player must act within the window, or run out of time.
        AfkCheckStarted {
            /// The match.
            id: MatchId,
            /// Who must act.
            player: T::AccountId,
            /// The blocks that they have.
            window: u32,
        },
        /// A player ran out of time, and it was claimed.
        TimedOut {
            /// The match.
            id: MatchId,
            /// Who was late.
            player: T::AccountId,
        },
        /// A player was caught cheating, and forfeits.
        CheatCaught {
            /// The match.
            id: MatchId,
            /// Who cheated.
            player: T::AccountId,
            /// How.
            how: Reason,
        },
        /// A player called the match off.
        MatchCancelled {
            /// The match.
            id: MatchId,
            /// Who did: either player, or the invitee.
            player: T::AccountId,
        },
        /// The match ended, and the stakes were paid out.
        MatchEnded {
            /// The match.
            id: MatchId,
            /// Who won, if anyone.
            result: MatchResult<T::AccountId>,
            /// Why it ended.
            reason: Reason,
            /// What each player had agreed to stake. Zero if they never agreed.
            stake: BalanceOf<T>,
            /// What each player received from the stakes on hold, their own included.
            payouts: BySeat<BalanceOf<T>>,
        },
        /// The match was removed from storage, and its deposits were released.
        MatchFreed {
            /// The match.
            id: MatchId,
        },
        /// A player asked to play off chain.
        ChannelRequested {
            /// The match.
            id: MatchId,
            /// Who asked.
            player: T::AccountId,
        },
        /// Both asked, so play is off chain: the play keys are fixed and the clock rests.
        ChannelOpened {
            /// The match.
            id: MatchId,
        },
        /// A transcript was put on chain. It stands unless a longer one comes within the window.
        TranscriptSubmitted {
            /// The match.
            id: MatchId,
            /// Who submitted it. Nobody if the sweep did.
            player: Option<T::AccountId>,
            /// Its length.
            entries: u32,
            /// The blocks until it stands.
            window: u32,
        },
        /// An off-chain match was closed with a result that both players agreed.
        ChannelClosed {
            /// The match.
            id: MatchId,
            /// Who brought the result.
            player: T::AccountId,
            /// The digest of the finished transcript.
            transcript: [u8; 32],
        },
        /// A player has paid, and waits for the other. If that payment comes within the window,
        /// the match starts.
        PaymentStands {
            /// The match.
            id: MatchId,
            /// Who has paid.
            player: T::AccountId,
            /// The blocks for which they are bound, unless they cancel.
            window: u32,
        },
        /// The second payment came too late to start the match, so the first went back. The match
        /// waits for it to be made again.
        PaymentLapsed {
            /// The match.
            id: MatchId,
            /// Who had paid first.
            player: T::AccountId,
            /// What they got back.
            stake: BalanceOf<T>,
        },
        /// A player gave up their right to replace the transcript. When both have, it stands.
        TranscriptAccepted {
            /// The match.
            id: MatchId,
            /// Who accepted it.
            player: T::AccountId,
            /// Its length.
            entries: u32,
        },
    }
}
