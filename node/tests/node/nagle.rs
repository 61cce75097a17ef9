use std::net::{TcpListener, TcpStream};

#[test]
fn a_connection_to_a_port_that_was_already_open_sends_without_delay() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    parlour_node::nagle::turn_off();
    let _client = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    assert!(listener.accept().unwrap().0.nodelay().unwrap());
}
