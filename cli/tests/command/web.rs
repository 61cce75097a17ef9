use crate::harness::Desk;
use crate::shapes;
use serde_json::Value;
use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

#[test]
fn the_app_and_its_node_are_served_on_loopback_and_nothing_else_is() {
    let desk = Desk::without_node();
    let mut server = desk.start("web --port 0 --json");
    let started: Value = serde_json::from_str(&server.until("address")).unwrap();
    shapes::check("web", &started);
    let port = started["address"].as_str().unwrap().strip_prefix("http://127.0.0.1:").unwrap();
    let fetch = |request: &str, host: &str| {
        let mut stream = TcpStream::connect(format!("127.0.0.1:{port}")).unwrap();
        write!(stream, "{request} HTTP/1.0\r\nHost: {host}:{port}\r\n\r\n").unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    };

    let page = fetch("GET /?match=7", "localhost");
    for part in ["200 OK", "content-type: text/html", "script-src 'self' 'wasm-unsafe-eval';"] {
        assert!(page.contains(part), "{page}");
    }
    assert!(
        fetch("GET /config.json", "127.0.0.1").ends_with(&format!("{{\"url\":\"{}\"}}", desk.url))
    );
    desk.write("private.txt", "");
    for (request, host, status) in [
        ("GET /private.txt", "localhost", "404"),
        ("GET /../index.html", "localhost", "404"),
        ("POST /", "localhost", "405"),
        ("GET /config.json", "elsewhere.invalid", "403"),
    ] {
        assert_eq!(fetch(request, host).split(' ').nth(1), Some(status), "{request}");
    }
    desk.run(&format!("web --port {port}")).expect(2).saying("--port");
}

#[test]
fn connections_that_stay_open_hold_up_no_others() {
    let desk = Desk::without_node();
    let mut server = desk.start("web --port 0 --json");
    let started: Value = serde_json::from_str(&server.until("address")).unwrap();
    let address = started["address"].as_str().unwrap().strip_prefix("http://").unwrap();
    let mut streams: Vec<_> = (0..24).map(|_| TcpStream::connect(address).unwrap()).collect();
    for stream in streams.iter_mut().rev() {
        write!(stream, "GET /config.json HTTP/1.1\r\nHost: {address}\r\n\r\n").unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        let mut status = [0; 12];
        stream.read_exact(&mut status).unwrap();
        assert_eq!(&status, b"HTTP/1.1 200");
    }
}
