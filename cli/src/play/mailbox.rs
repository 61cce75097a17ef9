//! A player that passes everything on, since the driver must never wait for a person.

use parlour_client::{Player, Question, Reply, Update};
use tokio::sync::mpsc;

pub enum Notice {
    Asked(Box<Question>, Reply),
    Update(Update),
}

pub struct Mailbox(pub mpsc::UnboundedSender<Notice>);

impl Player for Mailbox {
    fn ask(&mut self, question: Question, reply: Reply) {
        let _ = self.0.send(Notice::Asked(Box::new(question), reply));
    }

    fn update(&mut self, update: &Update) {
        let _ = self.0.send(Notice::Update(update.clone()));
    }
}
