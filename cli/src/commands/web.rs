//! `parlour web`: serves the app that is built into the binary, on loopback.

use crate::context::Context;
use anyhow::Result;
use parlour_club::{Page, PageServer};
use serde_json::json;
use std::path::PathBuf;

/// Serve the web app on this computer
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  parlour web\n  parlour web --port 8080 --url ws://127.0.0.1:9945"
)]
pub struct Args {
    #[command(flatten)]
    page: PageArgs,
}

#[derive(clap::Args)]
pub struct PageArgs {
    /// The port to listen on; 0 picks a free one
    #[arg(long, default_value_t = 3000)]
    pub port: u16,
    /// Serve this build of the web app, instead of the built-in one
    #[arg(long, value_name = "FOLDER")]
    page: Option<PathBuf>,
}

impl PageArgs {
    pub fn load(&self) -> Result<Page> {
        self.page.as_deref().map_or_else(|| Ok(Page::built_in()), Page::read)
    }
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    let (page, node) = (args.page.load()?, context.url()?);
    let server = PageServer::bind(args.page.port).await?;
    let address = server.address();
    context.out().result(
        json!({ "address": address, "url": node }),
        format!("Parlour is at {address}, and uses the node at {node}. Ctrl-C stops it."),
    );
    server.serve(page, &node).await;
    Ok(())
}
