//! One node with instant sealing for all tests, and `parlour` processes to run against it.

use parlour_client::{Account, Address, Call, Client};
use serde_json::{json, Value};
use std::io::{BufReader, Read, Write};
use std::net::TcpStream;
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

static NODE: LazyLock<Mutex<(Child, u16)>> =
    LazyLock::new(|| Mutex::new(start_node(&["--sealing", "instant"])));

/// The node stops when the process that this returns, with its port, is dropped.
fn start_node(sealing: &[&str]) -> (Child, u16) {
    let folder = std::env::var_os("PARLOUR_BIN").map(PathBuf::from);
    let node = folder.map_or(Path::new(PARLOUR).with_file_name("parlour-node"), |folder| {
        folder.join("parlour-node")
    });
    assert!(node.exists(), "build {} first, or set PARLOUR_BIN", node.display());
    let (rpc, peers) = (free_port(), free_port());
    let flags = format!("--dev --tmp --rpc-port {rpc} --listen-addr /ip4/127.0.0.1/tcp/{peers} --no-mdns --no-telemetry --no-prometheus");
    let mut keeper = Command::new("sh");
    keeper.args(["-c", KEEPER, "sh"]).arg(node).args(flags.split(' ')).args(sealing);
    let keeper =
        keeper.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    wait_for("the node to listen", || TcpStream::connect(("127.0.0.1", rpc)).ok());
    (keeper, rpc)
}

pub fn free_port() -> u16 {
    parlour_ports::free_port().unwrap()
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

    /// With a node of its own, which makes a block each second until it is dropped.
    pub fn with_real_blocks() -> (Desk, Child) {
        let (node, port) = start_node(&[]);
        (Desk { url: format!("ws://127.0.0.1:{port}"), ..Desk::without_node() }, node)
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
        let mut command = self.program(PARLOUR);
        command.args(shlex::split(line).unwrap());
        command
    }

    fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder);
        command.env("PARLOUR_URL", &self.url).env("PARLOUR_DATA_DIR", "data");
        command.env_remove("PARLOUR_ACCOUNT").env_remove("CLICOLOR_FORCE");
        command
    }

    /// As `start`, but with SIGHUP in force even if the tests run under `nohup`.
    pub fn start_attached(&self, line: &str) -> Running {
        let mut env = self.program("env");
        env.args(["--default-signal=HUP", PARLOUR]).args(shlex::split(line).unwrap());
        Desk::spawn(env, line)
    }

    pub fn start(&self, line: &str) -> Running {
        Desk::spawn(self.command(line), line)
    }

    /// Starts a command in a terminal, where it takes whoever types for a person.
    #[cfg(target_os = "linux")]
    pub fn start_in_terminal(&self, line: &str) -> Running {
        let mut script = self.program("script");
        script.args(["-qec", &format!("exec '{PARLOUR}' {line}"), "/dev/null"]);
        script.env("NO_COLOR", "1").env("SHELL", "/bin/sh");
        Desk::spawn(script, line)
    }

    /// Has the node seal so many empty blocks.
    pub fn pass_blocks(&self, count: u32) {
        let host = self.url.trim_start_matches("ws://");
        let body = r#"{"jsonrpc":"2.0","id":1,"method":"engine_createBlock","params":[true,true]}"#;
        let request = format!("POST / HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        for _ in 0..count {
            let (mut node, mut answer) = (TcpStream::connect(host).unwrap(), String::new());
            node.write_all(request.as_bytes()).unwrap();
            node.read_to_string(&mut answer).unwrap();
            assert!(answer.contains("\"result\""), "{answer}");
        }
    }

    fn spawn(mut command: Command, line: &str) -> Running {
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let (output, mut errors) = (child.stdout.take().unwrap(), child.stderr.take().unwrap());
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || pass_lines(output, sender));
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

    /// Waits until a match is as `is_so` wants it, and returns it.
    pub fn await_match(&self, id: &Value, is_so: impl Fn(&Value) -> bool) -> Value {
        wait_for(&format!("match {id}"), || Some(self.json(&format!("show {id}"))).filter(&is_so))
    }

    pub fn is_gone(&self, id: &Value) -> bool {
        self.run(&format!("show {id}")).errors.contains("there is no match")
    }

    pub fn await_removal(&self, id: &Value) {
        wait_for(&format!("match {id} to be cancelled"), || self.is_gone(id).then_some(()));
    }

    /// Gives an account some of Ferdie's CHIP, and returns its address.
    pub fn fund(&self, account: &str, amount: &str) -> Address {
        let to = Account::dev(account).unwrap().address();
        let gift = async {
            let transfer = Call::Transfer { to, amount: amount.parse().unwrap() };
            Client::connect(&self.url).await?.send(&Account::dev("ferdie").unwrap(), transfer).await
        };
        tokio::runtime::Runtime::new().unwrap().block_on(gift).unwrap();
        to
    }

    /// The id of a new match.
    pub fn create(&self, terms: &str) -> Value {
        self.json(&format!("create {terms}"))["match"].clone()
    }

    /// Waits until the challenger has paid and the creator has not.
    pub fn await_payment(&self, id: &Value) -> Value {
        self.await_match(id, |it| it["phase"] == "paying" && it["to_act"] == json!(["creator"]))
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

/// A question that waits at the end of a line counts as a line.
fn pass_lines(output: impl Read, lines: mpsc::Sender<String>) {
    let mut line = Vec::new();
    for byte in BufReader::new(output).bytes().map_while(Result::ok) {
        line.push(byte);
        if byte == b'\n' || line.ends_with(b"[y/N] ") || line.ends_with(b"[Y/n] ") {
            let _ =
                lines.send(String::from_utf8_lossy(&line).trim_end_matches(['\r', '\n']).into());
            line.clear();
        }
    }
    if !line.is_empty() {
        let _ = lines.send(String::from_utf8_lossy(&line).into());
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

    /// Presses keys, without Enter.
    #[cfg(target_os = "linux")]
    pub fn pressing(mut self, keys: &str) -> Self {
        self.child.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Asks it to stop, as a service manager would, and waits for it to exit.
    pub fn stop(self) -> Ended {
        self.signal("TERM").finish()
    }

    pub fn kill(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }

    pub fn signal(self, name: &str) -> Self {
        let kill = format!("kill -s {name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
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
        self.kill();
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
