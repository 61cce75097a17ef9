//! An engine's process, spoken to a line at a time.

use anyhow::{bail, Context, Result};
use std::process::Stdio;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStdin, ChildStdout, Command};

/// The longest line that an engine may write.
const MAX_LINE: u64 = 64 * 1024;

/// Dropping it kills the engine.
pub struct Process {
    _child: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Process {
    /// Splits `command` into words as a shell would, and runs it without one.
    pub fn start(command: &str) -> Result<Self> {
        let words = shlex::split(command).context("its command has an unclosed quote")?;
        let (program, arguments) = words.split_first().context("its command is empty")?;
        let mut child = Command::new(program)
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .kill_on_drop(true)
            .spawn()
            .context("it can't be started")?;
        let (input, output) =
            child.stdin.take().zip(child.stdout.take()).context("it has no pipes")?;
        Ok(Process { _child: child, input, output: BufReader::new(output) })
    }

    pub async fn send(&mut self, line: &str) -> Result<()> {
        self.input
            .write_all(format!("{line}\n").as_bytes())
            .await
            .ok()
            .context("it has stopped running")
    }

    pub async fn receive(&mut self) -> Result<String> {
        let mut line = Vec::new();
        match (&mut self.output).take(MAX_LINE).read_until(b'\n', &mut line).await? as u64 {
            0 => bail!("it has stopped running"),
            MAX_LINE => bail!("it wrote a line of more than {MAX_LINE} bytes"),
            _ => Ok(String::from_utf8_lossy(&line).trim().to_owned()),
        }
    }
}
