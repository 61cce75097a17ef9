//! Joins several games into one implementation of [`Rules`].

use crate::{Rules, Stored};

/// A choice of games. [`catalog!`](crate::catalog) implements it.
pub trait Catalog: Rules {
    /// Names a game, whatever its options.
    type Kind: Stored + Copy;

    /// Every game on offer.
    const KINDS: &'static [Self::Kind];

    /// The game that these options are for.
    fn kind(options: &Self::Options) -> Self::Kind;
}

/// Defines the enums `Kind`, `Game`, `State`, `Action`, `Report`, `View` and `Legal`, with a
/// variant for each game, and implements [`Catalog`] for `State`.
///
/// Each game is a module in scope with the types `Options`, `State`, `Action`, `Report`, `View` and
/// `Legal`. A game's place in the list is its encoding, so add new games at the end. The calling
/// crate depends on `codec` and `scale-info`.
#[macro_export]
macro_rules! catalog {
    (@enum $doc:literal $name:ident($inner:ident) [$($derive:path)?] $($game:ident $module:ident)+) => {
        #[doc = $doc]
        #[derive(Clone, Debug, PartialEq, Eq, scale_info::TypeInfo $(, $derive)?)]
        #[derive(codec::Encode, codec::Decode, codec::DecodeWithMemTracking)]
        #[allow(missing_docs, clippy::large_enum_variant)]
        pub enum $name {
            $($game($module::$inner),)+
        }

        $(impl From<$module::$inner> for $name {
            fn from(inner: $module::$inner) -> Self {
                $name::$game(inner)
            }
        })+
    };
    ($($game:ident => $module:ident),+ $(,)?) => {
        /// A game, whatever its options.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, scale_info::TypeInfo)]
        #[derive(codec::Encode, codec::Decode, codec::DecodeWithMemTracking, codec::MaxEncodedLen)]
        #[allow(missing_docs)]
        pub enum Kind {
            $($game,)+
        }

        $crate::catalog!(@enum "A game with its options."
            Game(Options) [codec::MaxEncodedLen] $($game $module)+);
        $crate::catalog!(@enum "The state of any game."
            State(State) [codec::MaxEncodedLen] $($game $module)+);
        $crate::catalog!(@enum "An action in any game." Action(Action) [] $($game $module)+);
        $crate::catalog!(@enum "Something that happened in any game."
            Report(Report) [] $($game $module)+);
        $crate::catalog!(@enum "The position of any game." View(View) [] $($game $module)+);
        $crate::catalog!(@enum "What a player may do in any game."
            Legal(Legal) [] $($game $module)+);

        impl $crate::Catalog for State {
            type Kind = Kind;

            const KINDS: &'static [Kind] = &[$(Kind::$game),+];

            fn kind(options: &Game) -> Kind {
                match options {
                    $(Game::$game(_) => Kind::$game,)+
                }
            }
        }

        impl $crate::Rules for State {
            type Options = Game;
            type Action = Action;
            type Report = Report;
            type View = View;
            type Legal = Legal;

            fn check(options: &Game) -> Result<(), $crate::Refusal> {
                match options {
                    $(Game::$game(options) => $module::State::check(options),)+
                }
            }

            fn longest(options: &Game) -> u32 {
                match options {
                    $(Game::$game(options) => $module::State::longest(options),)+
                }
            }

            fn plays_off_chain(options: &Game) -> bool {
                match options {
                    $(Game::$game(options) => $module::State::plays_off_chain(options),)+
                }
            }

            fn start(
                options: &Game,
                first: $crate::Seat,
                table: &mut $crate::Table,
            ) -> Result<Self, $crate::Refusal> {
                match options {
                    $(Game::$game(options) => {
                        $module::State::start(options, first, table).map(State::$game)
                    })+
                }
            }

            fn status(&self) -> $crate::Status {
                match self {
                    $(State::$game(state) => state.status(),)+
                }
            }

            fn apply(
                &mut self,
                seat: $crate::Seat,
                action: &Action,
                table: &mut $crate::Table,
            ) -> Result<$crate::Acted<Report>, $crate::Refusal> {
                match (self, action) {
                    $((State::$game(state), Action::$game(action)) => {
                        Ok(state.apply(seat, action, table)?.map(Report::$game))
                    })+
                    #[allow(unreachable_patterns)]
                    _ => Err($crate::Refusal::WrongGame),
                }
            }

            fn resign(&mut self, seat: $crate::Seat) {
                match self {
                    $(State::$game(state) => state.resign(seat),)+
                }
            }

            fn time_out(&mut self, seat: $crate::Seat) {
                match self {
                    $(State::$game(state) => state.time_out(seat),)+
                }
            }

            fn view(&self) -> View {
                match self {
                    $(State::$game(state) => View::$game(state.view()),)+
                }
            }

            fn legal(&self, seat: $crate::Seat, table: &mut $crate::Table) -> Legal {
                match self {
                    $(State::$game(state) => Legal::$game(state.legal(seat, table)),)+
                }
            }
        }
    };
}
