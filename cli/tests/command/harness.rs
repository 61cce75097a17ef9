//! One node with instant sealing for all tests, and `parlour` processes to run against it.

use serde_json::Value;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{mpsc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use tempfile::TempDir;

pub const ALICE: &str = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
pub const BOB: &str = "5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty";

const PARLOUR: &str = env!("CARGO_BIN_EXE_parlour");
const PATIENCE: Duration = Duration::from_secs(180);

/// A static is never dropped, so a shell stops the node when this process closes the shell's input.
const KEEPER: &str = r#""$@" & read -r _; kill $!"#;

static NODE: LazyLock<Mutex<(Child, u16)>> = LazyLock::new(|| {
    let folder = std::env::var_os("PARLOUR_BIN").map(PathBuf::from);
    let node = folder.map_or(Path::new(PARLOUR).with_file_name("parlour-node"), |folder| {
        folder.join("parlour-node")
    });
    assert!(node.exists(), "build {} first, or set PARLOUR_BIN", node.display());
    let (rpc, peers) = (free_port(), free_port());
    let flags = format!("--dev --tmp --sealing instant --rpc-port {rpc} --listen-addr /ip4/127.0.0.1/tcp/{peers} --no-mdns --no-telemetry --no-prometheus");
    let mut keeper = Command::new("sh");
    keeper.args(["-c", KEEPER, "sh"]).arg(node).args(flags.split(' '));
    let keeper =
        keeper.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    wait_for("the node to listen", || TcpStream::connect(("127.0.0.1", rpc)).ok());
    Mutex::new((keeper, rpc))
});

pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

pub fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        thread::sleep(Duration::from_millis(20));
    }
}

/// A user's folder, and the node that their commands reach.
pub struct Desk {
    pub folder: TempDir,
    pub url: String,
    /// Every transaction makes a block, so two tests at once would run each other's clocks out.
    _turn: Option<MutexGuard<'static, (Child, u16)>>,
}

impl Desk {
    pub fn with_node() -> Desk {
        let turn = NODE.lock().unwrap_or_else(PoisonError::into_inner);
        Desk {
            url: format!("ws://127.0.0.1:{}", turn.1),
            _turn: Some(turn),
            folder: TempDir::new().unwrap(),
        }
    }

    pub fn without_node() -> Desk {
        Desk {
            url: format!("ws://127.0.0.1:{}", free_port()),
            _turn: None,
            folder: TempDir::new().unwrap(),
        }
    }

    pub fn write(&self, name: &str, content: &str) {
        std::fs::write(self.folder.path().join(name), content).unwrap();
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(PARLOUR);
        command.args(shlex::split(line).unwrap()).current_dir(&self.folder);
        command.env("PARLOUR_URL", &self.url).env("PARLOUR_DATA_DIR", "data");
        command.env_remove("PARLOUR_ACCOUNT").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn start(&self, line: &str) -> Running {
        let mut command = self.command(line);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let (output, mut errors) = (child.stdout.take().unwrap(), child.stderr.take().unwrap());
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            BufReader::new(output)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        let errors = thread::spawn(move || {
            let mut text = String::new();
            errors.read_to_string(&mut text).unwrap();
            text
        });
        Running { line: line.into(), child, lines, seen: String::new(), errors: Some(errors) }
    }

    pub fn run(&self, line: &str) -> Ended {
        self.start(line).finish()
    }

    /// The last object of a command that must succeed.
    pub fn json(&self, line: &str) -> Value {
        self.run(&format!("{line} --json")).expect(0).last()
    }

    /// The id of a new match that Alice starts against Bob, and that both have paid for.
    pub fn paid_match(&self, game: &str) -> Value {
        let id =
            self.json(&format!("create {game} --stake 1 --first me -a alice"))["match"].clone();
        for step in ["join -a bob", "pay -a bob", "pay -a alice"] {
            self.json(&format!("{step} {id}"));
        }
        id
    }
}

/// Dropping it kills the process with SIGKILL.
pub struct Running {
    line: String,
    child: Child,
    lines: mpsc::Receiver<String>,
    seen: String,
    errors: Option<JoinHandle<String>>,
}

impl Running {
    /// Types each of the comma-separated `lines`.
    pub fn typing(mut self, lines: &str) -> Self {
        writeln!(self.child.stdin.as_mut().unwrap(), "{}", lines.replace(", ", "\n")).unwrap();
        self
    }

    /// Waits for a line of output that holds `text`.
    pub fn until(&mut self, text: &str) -> String {
        loop {
            let line = self.lines.recv_timeout(PATIENCE);
            let line = line
                .unwrap_or_else(|_| panic!("`{}` never said {text:?}:\n{}", self.line, self.seen));
            self.seen += &format!("{line}\n");
            if line.contains(text) {
                return line;
            }
        }
    }

    /// Ends its input, and waits for it to exit.
    pub fn finish(mut self) -> Ended {
        self.child.stdin.take();
        let status = wait_for(&self.line, || self.child.try_wait().unwrap());
        let output = self.lines.iter().fold(self.seen.clone(), |all, line| all + &line + "\n");
        Ended { code: status.code(), output, errors: self.errors.take().unwrap().join().unwrap() }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[derive(Debug)]
pub struct Ended {
    pub code: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl Ended {
    #[track_caller]
    pub fn expect(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}\n{}", self.output, self.errors);
        self
    }

    #[track_caller]
    pub fn saying(self, text: &str) -> Self {
        assert!(
            self.output.contains(text) || self.errors.contains(text),
            "no {text:?} in:\n{}\n{}",
            self.output,
            self.errors
        );
        self
    }

    /// Fails if standard output holds anything but one object a line.
    pub fn objects(&self) -> Vec<Value> {
        self.output
            .lines()
            .map(|line| Value::Object(serde_json::from_str(line).expect(line)))
            .collect()
    }

    pub fn last(&self) -> Value {
        self.objects().pop().expect("there is no output")
    }
}
