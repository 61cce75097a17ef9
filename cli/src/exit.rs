//! The exit codes, and which error gets which.

use parlour_client::Error;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::LazyLock;
#[cfg(unix)]
use tokio::signal::unix;
use tokio::sync::watch;

pub const HELP: &str = "\
Exit codes:
  0  done
  1  refused by the chain or the rules
  2  bad arguments, or a file, account or engine that can't be used
  3  no node, or one that this version can't speak to
  4  the match or tournament was left unfinished, and can be resumed";

#[derive(Clone, Copy, Debug)]
pub enum Exit {
    Refused = 1,
    BadInput = 2,
    NoNode = 3,
    Unfinished = 4,
}

impl Exit {
    pub fn of(error: &anyhow::Error) -> Exit {
        if let Some(failure) = error.downcast_ref::<Failure>() {
            return failure.exit;
        }
        if error.is::<parlour_club::Stopped>() {
            return Exit::NoNode;
        }
        if error.is::<parlour_bots::host::Unfinished>() {
            return Exit::Unfinished;
        }
        match error.downcast_ref::<Error>() {
            None
            | Some(
                Error::BadAmount { .. }
                | Error::BadAddress(_)
                | Error::BadAccount(_)
                | Error::Secrets { .. }
                | Error::LaterSecrets { .. }
                | Error::MissingSecret { .. },
            ) => Exit::BadInput,
            Some(Error::Unreachable { .. } | Error::Incompatible(_) | Error::OtherChain) => {
                Exit::NoNode
            }
            Some(error) if error.is_transient() => Exit::NoNode,
            Some(Error::PlayerLeft) => Exit::Unfinished,
            Some(_) => Exit::Refused,
        }
    }

    pub fn because(self, message: impl Into<String>) -> anyhow::Error {
        Failure { exit: self, message: message.into() }.into()
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> ExitCode {
        ExitCode::from(exit as u8)
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
struct Failure {
    exit: Exit,
    message: String,
}

static IS_TERMINATING: AtomicBool = AtomicBool::new(false);

/// Whether another program has asked this one to stop, so that nobody is there to answer a question.
pub fn is_terminating() -> bool {
    IS_TERMINATING.load(Ordering::Relaxed)
}

/// Waits for Ctrl-C, a polite request to stop, or the closing of the terminal. One that came since
/// the first call counts too. A second ends the process at once, but for a hangup, which a closing
/// terminal can send twice.
pub async fn interrupted() {
    static HEARD: LazyLock<watch::Receiver<bool>> = LazyLock::new(|| {
        let (sender, heard) = watch::channel(false);
        tokio::spawn(async move {
            tokio::select! {
                () = signal() => {}
                () = hangup() => IS_TERMINATING.store(true, Ordering::Relaxed),
            }
            sender.send_replace(true);
            signal().await;
            std::process::exit(Exit::Unfinished as i32);
        });
        heard
    });
    let _ = HEARD.clone().wait_for(|heard| *heard).await;
}

async fn signal() {
    #[cfg(unix)]
    if let Ok(mut terminate) = unix::signal(unix::SignalKind::terminate()) {
        return tokio::select! {
            _ = terminate.recv() => IS_TERMINATING.store(true, Ordering::Relaxed),
            _ = tokio::signal::ctrl_c() => (),
        };
    }
    let _ = tokio::signal::ctrl_c().await;
}

/// Never returns in a process that was told to outlive its terminal, as by `nohup`.
async fn hangup() {
    #[cfg(unix)]
    {
        // SAFETY: this installs no handler, and nothing else here deals with the signal.
        let is_ignored = unsafe { libc::signal(libc::SIGHUP, libc::SIG_IGN) } == libc::SIG_IGN;
        if let Some(Ok(mut hangup)) =
            (!is_ignored).then(|| unix::signal(unix::SignalKind::hangup()))
        {
            hangup.recv().await;
            return;
        }
    }
    std::future::pending().await
}
