use super::*;
use axum::body::{to_bytes, Body};
use futures::executor::block_on;

const SCRIPT: &str = "assets/index-0123456789abcdef.js";

fn page() -> Page {
    Page::default()
        .with_file(INDEX, "index".into())
        .with_file(SCRIPT, "the plain script".into())
        .with_file(&format!("{SCRIPT}.gz"), "gzipped".into())
        .with_file(&format!("{SCRIPT}.br"), "brotli".into())
}

fn get(page: &Page, name: &str, headers: &[(&str, &str)]) -> Response {
    let request = Request::get(format!("/{name}"));
    let request = headers.iter().fold(request, |request, (name, it)| request.header(*name, *it));
    page.answer(&request.body(Body::empty()).unwrap())
}

fn field<'a>(response: &'a Response, name: &str) -> Option<&'a str> {
    response.headers().get(name).map(|value| value.to_str().unwrap())
}

fn body(response: Response) -> Bytes {
    block_on(to_bytes(response.into_body(), usize::MAX)).unwrap()
}

#[test]
fn a_client_gets_the_smallest_copy_that_it_accepts() {
    for (accepted, encoding, content) in [
        ("gzip, deflate, br, zstd", Some("br"), "brotli"),
        ("gzip, deflate", Some("gzip"), "gzipped"),
        ("br;q=0, GZip ; q=0.5", Some("gzip"), "gzipped"),
        ("gzip;q=0.000", None, "the plain script"),
        ("identity", None, "the plain script"),
        ("brotli,;=,gzip;q", None, "the plain script"),
        ("", None, "the plain script"),
    ] {
        let response = get(&page(), SCRIPT, &[("accept-encoding", accepted)]);
        assert_eq!(field(&response, "content-encoding"), encoding, "{accepted}");
        assert_eq!(field(&response, "content-type"), Some("text/javascript; charset=utf-8"));
        assert_eq!(field(&response, "vary"), Some("accept-encoding"));
        assert_eq!(body(response), content, "{accepted}");
    }
    assert_eq!(body(get(&page(), SCRIPT, &[])), "the plain script");
}

#[test]
fn a_file_with_no_compressed_copy_is_sent_as_it_is() {
    let response = get(&page(), "", &[("accept-encoding", "gzip, br")]);
    assert_eq!(field(&response, "content-encoding"), None);
    assert_eq!(body(response), "index");
}

#[test]
fn only_a_file_that_is_named_after_its_content_is_kept_for_good() {
    let rule = |page: &Page, name| field(&get(page, name, &[]), "cache-control").map(String::from);
    assert_eq!(rule(&page(), SCRIPT).unwrap(), "public, max-age=31536000, immutable");
    assert_eq!(rule(&Page::default(), SCRIPT).unwrap(), "no-cache", "that it is missing");
    for name in [INDEX, "config.json", "assets/club-portrait.png", "logo-0123456789abcdef.png"] {
        assert_eq!(rule(&page().with_file(name, "".into()), name).unwrap(), "no-cache", "{name}");
    }
}

#[test]
fn a_file_is_sent_again_only_if_it_has_changed() {
    let first = get(&page(), "", &[]);
    let tag = field(&first, "etag").unwrap();
    for held in [tag, &format!("\"other\", W/{tag}")] {
        let again = get(&page(), "", &[("if-none-match", held)]);
        assert_eq!(again.status(), StatusCode::NOT_MODIFIED);
        assert_eq!(field(&again, "etag"), Some(tag));
        assert_eq!(body(again), "");
    }
    let upgraded = page().with_file(INDEX, "newer".into());
    assert_eq!(body(get(&upgraded, "", &[("if-none-match", tag)])), "newer");
}
