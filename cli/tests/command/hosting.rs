//! A bot that an author puts together from `parlour-bots`, against the command's.

use crate::harness::Desk;
use parlour_bots::host::{Contender, Host, Listener, Named, News, Source};
use parlour_bots::{purse::Purse, Level};
use parlour_client::{Account, Chip, Client, SecretStore, SeekTerms, Settings, Summary};
use parlour_rules::{chess, go, Kind};
use std::future::{pending, ready};
use std::sync::{Arc, Mutex};
use tokio::runtime::Runtime;

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<String>>>);

impl Listener for Log {
    fn hear(&self, news: News) {
        if let News::SatDown(info) = news {
            self.0.lock().unwrap().push(format!("sat down at {}", info.id));
        }
    }

    async fn match_ended(&self, summary: &Summary) {
        self.0.lock().unwrap().push(format!("ended {} for {}", summary.id, summary.stake));
    }
}

async fn bot(desk: &Desk, name: &str, stake_limit: Chip) -> Contender {
    let (account, warn) = (Account::dev(name).unwrap(), |fault| eprintln!("{fault}"));
    let losses = desk.folder.path().join("losses.json");
    Contender {
        client: Client::connect(&desk.url).await.unwrap(),
        store: SecretStore::new(desk.folder.path().join("secrets")),
        settings: Settings { stake_limit, ..Settings::default() },
        purse: Arc::new(Purse::new(account.address(), stake_limit, stake_limit, losses, warn)),
        named: Named::new(chess::Options),
        engines: None,
        level: Level::One,
        account,
        warn,
    }
}

#[test]
fn a_host_plays_an_invitation_for_a_stake_and_tells_its_listener() {
    let (desk, log) = (Desk::with_node(), Log::default());
    desk.fund("//Author", "50");
    let id = desk.create("chess --opponent //Author --first me --stake 1 -a dave");
    let guest = desk.start(&format!("play {id} --stake 1 -a dave")).typing("e4, resign");
    let count = Runtime::new().unwrap().block_on(async {
        let bot = bot(&desk, "//Author", Chip::whole(1)).await;
        let host = Host::new(bot.clone(), Kind::Chess, Source::Invitations, Some(1), log.clone());
        host.run_until(pending()).await.unwrap();
        bot.purse.balance().unwrap()
    });
    guest.finish().expect(0);
    assert_eq!(
        *log.0.lock().unwrap(),
        [format!("sat down at {id}"), format!("ended {id} for 1 CHIP")]
    );
    assert_eq!(count, (Chip::ZERO, Chip::ZERO));
}

#[test]
fn a_bot_whose_parts_disagree_is_refused_before_it_can_lose_anything() {
    let desk = Desk::with_node();
    Runtime::new().unwrap().block_on(async {
        let sound = bot(&desk, "//Muddled", Chip::whole(1)).await;
        let refusal = |bot, source, others| async {
            let host = Host::new(bot, Kind::Chess, source, None, Log::default());
            host.run_beside(others, ready(())).await.unwrap_err().to_string()
        };
        let borrower = Contender { account: Account::dev("//Other").unwrap(), ..sound.clone() };
        assert!(refusal(borrower, Source::Lobby, vec![]).await.contains("its purse is that of"));

        let friendly = Contender { settings: Settings::default(), ..sound.clone() };
        assert!(refusal(friendly, Source::Lobby, vec![]).await.contains("`stake_limit` is 0 CHIP"));

        let seeks = Source::Seeks(SeekTerms::new(go::Options::default(), Chip::whole(1)), None);
        assert!(refusal(sound.clone(), seeks, vec![]).await.contains("terms are of Go"));

        let ward = (bot(&desk, "//Ward", Chip::whole(1)).await, "ward".into());
        assert!(refusal(sound, Source::Lobby, vec![ward]).await.contains("ward would stake"));
    });
}
