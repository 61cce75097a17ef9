//! The commands that run until they are stopped: a club, and a member's node.

use crate::commands::web::PageArgs;
use crate::context::Context;
use crate::exit::interrupted;
use crate::{output, text};
use anyhow::Result;
use parlour_client::Chip;
use parlour_club::{Carrying, Club, Follower, Options, Proxy, Site, WebAddress};
use serde_json::json;
use std::net::IpAddr;
use std::path::{Path, PathBuf};

const PLAIN_HTTP: &str = "this is plain HTTP. Anyone on the network can read an invitation as it is \
    used, or alter the page and so take a player's account. Keep it to a network that you trust, or \
    serve HTTPS with --cert and --key.";

#[derive(clap::Args)]
pub struct HostArgs {
    /// The club's name, which the page shows
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    page: PageArgs,
    /// The IP address to listen on; 0.0.0.0 is every network
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    listen: IpAddr,
    /// The address that players open, for links, such as https://club.example
    #[arg(long, value_name = "URL")]
    address: Option<WebAddress>,
    /// Serve HTTPS with this certificate chain, in PEM form
    #[arg(long, value_name = "FILE", requires = "key")]
    cert: Option<PathBuf>,
    /// The certificate's private key, in PEM form
    #[arg(long, value_name = "FILE", requires = "cert")]
    key: Option<PathBuf>,
    /// Believe X-Forwarded-For from this IP address or range; give it once for each proxy
    #[arg(long, value_name = "ADDRESS")]
    proxy: Vec<Proxy>,
    /// Turn members' own nodes away
    #[arg(long)]
    no_peers: bool,
    /// The most to spend in a day on carrying players' moves [default: 100]
    #[arg(long, value_name = "CHIP")]
    carrier_day_budget: Option<Chip>,
    /// Carry no moves, so that players pay for their own
    #[arg(long, conflicts_with = "carrier_day_budget")]
    no_carrier: bool,
    /// The node's own port, on loopback [default: any free one]
    #[arg(long, value_name = "PORT", value_parser = clap::value_parser!(u16).range(1..))]
    node_port: Option<u16>,
    /// Run the development chain, whose keys everybody knows. Without --dir it is not kept
    #[arg(long)]
    pub dev: bool,
}

pub async fn host(args: HostArgs, folder: &Path, context: &Context) -> Result<()> {
    let options = Options {
        folder: folder.to_owned(),
        name: args.name.clone(),
        is_dev: args.dev,
        site: Site {
            listen: (args.listen, args.page.port).into(),
            tls: args.cert.clone().zip(args.key.clone()),
            proxies: args.proxy.clone(),
        },
        address: args.address.clone(),
        page: args.page.load()?,
        node_port: args.node_port,
        takes_peers: !args.no_peers,
        carrying: (!args.no_carrier).then_some(Carrying { day_budget: args.carrier_day_budget }),
        bot_program: std::env::current_exe()?,
    };
    context.out().hint("Starting the chain...");
    let club = tokio::select! {
        club = Club::start(options, output::warn) => club?,
        () = interrupted() => return Ok(()),
    };
    let Club { name, address, listens_on, is_new, .. } = &club;
    context.out().result(
        json!({
            "address": address,
            "url": address.socket(),
            "name": name,
            "listen": listens_on,
            "new": is_new,
        }),
        format!("\n{} is open at {address}, with a house bot for each game.\n", text::safe(name)),
    );
    context.out().hint(next_steps(&args, &club, folder));
    if !address.is_secure() && !args.listen.is_loopback() {
        output::warn(PLAIN_HTTP);
    }
    if args.address.is_some() && args.listen.is_loopback() && args.proxy.is_empty() {
        output::warn(format!(
            "behind a proxy, add --proxy {}, or all players will share the limits of one address",
            args.listen
        ));
    }
    interrupted().await;
    club.stop().await;
    Ok(())
}

fn next_steps(args: &HostArgs, club: &Club, folder: &Path) -> String {
    let shown = text::safe(&folder.display().to_string());
    if args.dev {
        let node =
            args.node_port.map_or(club.address.socket(), |it| format!("ws://127.0.0.1:{it}"));
        return format!(
            "  Browser    {}\n  Terminal   parlour lobby --url {node}\n  Logs       {shown}/logs\n\n\
             Everybody knows this chain's keys. Ctrl-C stops it.",
            club.address
        );
    }
    let mut lines = vec![
        format!("  Invite a player   {}", super::command("invite --chips 50", folder)),
        format!("  See how it is     {}\n", super::command("status", folder)),
    ];
    if args.listen.is_loopback() && args.address.is_none() {
        lines.push(
            "Only this computer can reach it. To let your network in, add --listen 0.0.0.0.".into(),
        );
    }
    if args.cert.is_some() && args.address.is_none() {
        lines.push(
            "For links with the certificate's name in them, add --address https://NAME.".into(),
        );
    }
    if club.is_new {
        lines.push(format!(
            "The keys in {shown} can take any balance. Keep that folder private, and back it up."
        ));
    }
    lines.push("Ctrl-C stops the club and its clocks. The same command starts it again.".into());
    lines.join("\n")
}

/// Run a node of your own that checks a club's chain
#[derive(clap::Args)]
#[command(after_help = "Example:\n  parlour club follow https://club.example --dir ~/my-node")]
pub struct FollowArgs {
    /// The address of the club's page
    address: WebAddress,
    /// Your node's port, on loopback
    #[arg(long, value_name = "PORT", default_value_t = 9944)]
    node_port: u16,
}

pub async fn follow(args: FollowArgs, folder: &Path, context: &Context) -> Result<()> {
    let follower = tokio::select! {
        follower = Follower::start(&args.address, folder, args.node_port, output::warn) => follower?,
        () = interrupted() => return Ok(()),
    };
    let Follower { name, url, .. } = &follower;
    context.out().result(
        json!({ "url": url, "name": name }),
        format!(
            "Your node follows {}, and answers at {url}. Ctrl-C stops it.\n\
             To play through it once it has caught up: parlour web --url {url}",
            text::short(name, 64)
        ),
    );
    interrupted().await;
    follower.stop().await;
    Ok(())
}
