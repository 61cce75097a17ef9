//! A running club: its node, its house bots, its desk and its port.

use crate::desk::Desk;
use crate::folder::{
    games, Charter, Folder, Key, Run, CHARTER, KEYSTORE, LAST_RUN, NODE_KEY, SPEC,
};
use crate::invitations::Cashier;
use crate::node::{self, Program};
use crate::parts::{Part, Parts};
use crate::port::{self, Backstage, Listener, Page, Site};
use crate::{carrier, founding, Carrying, Warn, WebAddress};
use anyhow::{ensure, Result};
use parlour_client::{club::game_name, Chip};
use parlour_ports::free_port;
use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use tokio::task::JoinSet;

const DEFAULT_NAME: &str = "Parlour";

/// The most that a house bot stakes on a match, in a club and on the development chain.
const HOUSE_STAKE: Chip = Chip::whole(10);
const DEV_HOUSE_STAKE: Chip = Chip::whole(100);

pub struct Options {
    pub folder: PathBuf,
    /// Names a new club, or renames one.
    pub name: Option<String>,
    /// Whether its chain is the development chain, whose keys everybody knows.
    pub is_dev: bool,
    pub site: Site,
    /// Where players find it, if that is not where it listens.
    pub address: Option<WebAddress>,
    pub page: Page,
    /// The node's own port on loopback, if it is not to be chosen by chance.
    pub node_port: Option<u16>,
    /// Whether members' nodes may connect.
    pub takes_peers: bool,
    /// How it pays for its players' moves, if it does.
    pub carrying: Option<Carrying>,
    /// The `parlour` command, which plays for the house.
    pub bot_program: PathBuf,
}

pub struct Club {
    pub name: String,
    pub address: WebAddress,
    pub listens_on: SocketAddr,
    /// Whether this run made it.
    pub is_new: bool,
    folder: Folder,
    parts: Parts,
    tasks: JoinSet<()>,
    _claim: File,
}

impl Club {
    /// Makes the club if need be, and returns once its chain has made a block.
    pub async fn start(options: Options, warn: Warn) -> Result<Club> {
        let Options { is_dev, site, .. } = &options;
        ensure!(
            !is_dev || (site.listen.ip().is_loopback() && options.address.is_none()),
            "everybody knows the development chain's keys, so it is served on this computer alone"
        );
        let name = options.name.clone().unwrap_or(DEFAULT_NAME.into());
        founding::check_name(&name)?;
        options.carrying.map_or(Ok(()), Carrying::check)?;
        let (folder, program) = (Folder::at(&options.folder), Program::find()?);
        founding::check_folder(&folder)?;
        let claim = folder.claim().await?;
        let listener = Listener::bind(site).await?;
        let node_port = match options.node_port {
            Some(port) => node::require_free(port)?,
            None => free_port()?,
        };

        let wanted = Charter { name, is_dev: *is_dev };
        let is_new = founding::found_once(&folder, &program, &wanted).await?;
        let mut charter = folder.charter()?;
        ensure!(
            charter.is_dev == *is_dev,
            "the club in {} was made {} --dev, and can only be started so",
            folder.path().display(),
            if charter.is_dev { "with" } else { "without" }
        );
        if options.name.is_some() && charter.name != wanted.name {
            charter = wanted;
            folder.save(CHARTER, &charter)?;
        }
        folder.make_private()?;

        let mut club = Club {
            name: charter.name,
            address: options.address.clone().unwrap_or(listener.address()),
            listens_on: listener.local(),
            is_new,
            parts: Parts::new(&folder, warn),
            tasks: JoinSet::new(),
            folder,
            _claim: claim,
        };
        match club.open(options, &program, listener, node_port, warn).await {
            Ok(()) => Ok(club),
            Err(error) => {
                club.stop().await;
                Err(error)
            }
        }
    }

    async fn open(
        &mut self,
        options: Options,
        program: &Program,
        listener: Listener,
        node_port: u16,
        warn: Warn,
    ) -> Result<()> {
        let folder = self.folder.clone();
        let house_stake = if options.is_dev { DEV_HOUSE_STAKE } else { HOUSE_STAKE };
        let spec = folder.read(SPEC)?;
        let cashier = Arc::new(Cashier::new(&folder, warn)?);
        let mut info = Desk::describe(&folder, &self.name, house_stake)?;
        self.record_run(node_port, warn)?;

        let peer_port = free_port()?;
        let carrier = options.carrying.map(|it| it.prepare(&folder)).transpose()?;
        let role = format!("{} {}", validator_flags(options.is_dev), carrier.unwrap_or_default());
        let validator = program.part(node_port, peer_port, &role);
        let client = self.parts.keep_node(validator, node_port).await?;
        let mut blocks = client.blocks();
        info["peer"] = client.request("system_localPeerId", &[]).await?;

        self.tasks.spawn(cashier.clone().pay(client.clone()));
        let backstage = Backstage {
            node_url: node::url(node_port),
            peer_port: options.takes_peers.then_some(peer_port),
            desk: Desk::new(info, spec, cashier),
        };
        self.tasks.spawn(listener.serve(port::club_routes(options.page, backstage)));

        if options.carrying.is_some() {
            if let Err(error) = carrier::provide(&folder, &client, options.is_dev).await {
                warn(format!("{error:#}. Without funds it leaves players to pay for their moves."));
            }
        }
        for kind in games() {
            let (game, url) = (game_name(kind), node::url(node_port));
            let flags = format!(
                "bot {game} --house --all-levels --max-stake {} --url {url} --phrase-file {} \
                 --data-dir house",
                house_stake.decimal(),
                Key::House(kind).file()
            );
            self.parts.keep(Part::new(&format!("{game}-bot"), &options.bot_program, &flags));
        }
        let first = blocks.next().await?.number;
        while blocks.next().await?.number == first {}
        Ok(())
    }

    /// Keeps the folder's record of the run up to date, for the organiser's other commands.
    fn record_run(&mut self, node_port: u16, warn: Warn) -> Result<()> {
        let (folder, mut states) = (self.folder.clone(), self.parts.states.subscribe());
        let mut run = Run { address: self.address.clone(), node_port, parts: Vec::new() };
        folder.save(LAST_RUN, &run)?;
        self.tasks.spawn(async move {
            while states.changed().await.is_ok() {
                run.parts = states.borrow_and_update().clone();
                if let Err(error) = tokio::task::block_in_place(|| folder.save(LAST_RUN, &run)) {
                    warn(format!("{error:#}"));
                }
            }
        });
        Ok(())
    }

    /// Returns once every process has gone. The chain stops before the port does, so that no clock
    /// runs while players are shut out.
    pub async fn stop(mut self) {
        self.parts.stop().await;
        self.tasks.shutdown().await;
    }
}

fn validator_flags(is_dev: bool) -> String {
    let access = if is_dev { "--rpc-cors all" } else { "--rpc-methods safe" };
    // The house and the organiser's commands need a few connections of their own.
    let connections = port::MAX_CONNECTIONS + 100;
    format!(
        "--validator --force-authoring --keystore-path {KEYSTORE} --node-key-file {NODE_KEY} \
         --rpc-max-connections {connections} {access}"
    )
}
