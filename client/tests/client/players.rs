//! Players for tests, and a handle on a driver that runs one.

use parlour_client::rules::{battleship, chess, go, mastermind, Legal, View};
use parlour_client::*;
use std::{future::Future, time::Duration};
use tokio::{sync::mpsc, task::JoinHandle};

/// The code that every test player makes, and never guesses.
pub const CODE: [u8; 4] = [5, 4, 3, 3];

pub const SHORT_MASTERMIND: mastermind::Options = mastermind::Options {
    pegs: 4,
    colours: 6,
    rounds: 2,
    guesses: 2,
    bonus: 6,
    dispute_window: 90,
    strict: false,
};

pub fn small_sea() -> battleship::Options {
    battleship::Options { side: 5, ships: vec![2, 1].try_into().unwrap() }
}

/// A fleet in the first three cells of the top row.
pub fn fleet() -> Vec<battleship::Placement> {
    let place = |column| battleship::Placement {
        start: battleship::Cell { column, row: 0 },
        heading: battleship::Heading::Across,
    };
    vec![place(0), place(2)]
}

pub fn chess_move(uci: &str) -> Decision {
    Decision::Act(chess::Action::Move(uci.parse().unwrap()).into())
}

/// Plays any game briefly. The second player mates in chess. The first wins Go with a lone stone,
/// and Battleship by a shot. Mastermind is drawn.
pub fn brisk(question: &Question) -> Option<Decision> {
    let turn = question.situation.info.play().map_or(0, |play| play.turn as usize);
    let action = match &question.ask {
        Ask::Code(_) => return Some(Decision::Code(CODE.to_vec())),
        Ask::Fleet(_) => return Some(Decision::Fleet(fleet())),
        Ask::Draw => return Some(Decision::Draw(true)),
        Ask::Stake { theirs, .. } => return Some(Decision::Stake(*theirs)),
        Ask::Move(Legal::Chess(_)) => {
            return Some(chess_move(["f2f3", "e7e5", "g2g4", "d8h4"][turn]))
        }
        Ask::Move(Legal::Go(go::Legal::Play(points))) if turn == 0 => {
            go::Action::Play(points[40]).into()
        }
        Ask::Move(Legal::Go(go::Legal::Play(_))) => go::Action::Pass.into(),
        Ask::Move(Legal::Go(go::Legal::Mark(_))) => go::Action::MarkDead(Vec::new()).into(),
        Ask::Move(Legal::Mastermind(_)) => mastermind::Action::Guess(vec![0, 1, 3, 5]).into(),
        Ask::Move(Legal::Battleship(battleship::Legal::Fire(cells))) => {
            battleship::Action::Fire(cells[0]).into()
        }
        other => panic!("a player should never be asked {other:?}"),
    };
    Some(Decision::Act(action))
}

/// Plays briskly, but makes no move from `turn` on.
pub fn silent_from(turn: u32) -> impl Fn(&Question) -> Option<Decision> {
    move |question| {
        let is_late = question.situation.info.play().is_some_and(|play| play.turn >= turn);
        let is_silent = is_late && matches!(question.ask, Ask::Move(_));
        (!is_silent).then(|| brisk(question)).flatten()
    }
}

pub fn plies(situation: &Situation) -> u16 {
    match situation.position() {
        Some(View::Chess(view)) => view.plies,
        _ => 0,
    }
}

/// Turns a hang into a failure.
pub async fn soon<T>(future: impl Future<Output = T>) -> T {
    tokio::time::timeout(Duration::from_secs(120), future).await.expect("the test is stuck")
}

enum Heard {
    Update(Update),
    Unanswered(Box<Question>, Reply),
}

struct Scripted<Decide> {
    decide: Decide,
    heard: mpsc::UnboundedSender<Heard>,
}

impl<Decide: FnMut(&Question) -> Option<Decision> + Send> Player for Scripted<Decide> {
    fn ask(&mut self, question: Question, reply: Reply) {
        match (self.decide)(&question) {
            Some(decision) => reply.send(decision),
            None => drop(self.heard.send(Heard::Unanswered(Box::new(question), reply))),
        }
    }

    fn update(&mut self, update: &Update) {
        drop(self.heard.send(Heard::Update(update.clone())));
    }
}

/// A running driver.
pub struct Seated {
    pub controls: Controls,
    task: JoinHandle<Result<Summary>>,
    heard: mpsc::UnboundedReceiver<Heard>,
    pondering: Vec<Reply>,
}

impl Seated {
    pub fn start(
        driver: Driver,
        decide: impl FnMut(&Question) -> Option<Decision> + Send + 'static,
    ) -> Seated {
        let (sender, heard) = mpsc::unbounded_channel();
        let controls = driver.controls();
        let mut player = Scripted { decide, heard: sender };
        let task = tokio::spawn(async move { driver.run(&mut player).await });
        Seated { controls, task, heard, pondering: Vec::new() }
    }

    async fn next(&mut self) -> Heard {
        match soon(self.heard.recv()).await {
            Some(heard) => heard,
            None => panic!("the driver stopped: {:?}", (&mut self.task).await),
        }
    }

    /// Waits for a question that the script leaves open.
    pub async fn asked(&mut self) -> (Question, Reply) {
        loop {
            if let Heard::Unanswered(question, reply) = self.next().await {
                return (*question, reply);
            }
        }
    }

    /// Waits for such a question, and leaves the player thinking about it.
    pub async fn ponders(&mut self) -> Question {
        let (question, reply) = self.asked().await;
        self.pondering.push(reply);
        question
    }

    /// Waits for an update that passes the test.
    pub async fn hears(&mut self, test: impl Fn(&Update) -> bool) -> Update {
        loop {
            match self.next().await {
                Heard::Update(update) if test(&update) => return update,
                Heard::Update(_) => {}
                Heard::Unanswered(_, reply) => self.pondering.push(reply),
            }
        }
    }

    pub async fn sees(&mut self, test: impl Fn(&Situation) -> bool) {
        self.hears(|update| matches!(update, Update::Changed(it) if test(it))).await;
    }

    pub async fn result(self) -> Result<Summary> {
        soon(self.task).await.unwrap()
    }

    pub async fn summary(self) -> Summary {
        self.result().await.unwrap()
    }

    /// Drops the driver wherever it is, as killing its process would.
    pub async fn kill(self) {
        self.task.abort();
        assert!(self.task.await.is_err_and(|error| error.is_cancelled()));
    }
}
