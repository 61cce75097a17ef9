use crate::harness::{command, refusal, Node};
use parlour_runtime::{presets::HOUSE, AccountId};
use polkadot_sdk::sp_core::Bytes;
use polkadot_sdk::sp_keyring::{Ed25519Keyring, Sr25519Keyring};
use serde_json::{json, Value};

fn exported(args: &[&str]) -> Value {
    serde_json::from_str(&command(&[&["export-chain-spec"], args].concat()).unwrap()).unwrap()
}

fn committed(chain: &str) -> String {
    format!("{}/../chain-spec/{chain}.json", env!("CARGO_MANIFEST_DIR"))
}

fn key(byte: u8) -> String {
    AccountId::new([byte; 32]).to_string()
}

/// Runs `new-spec` with sound arguments and these.
fn new_spec(extra: &[&str]) -> Result<String, String> {
    let validator = [1, 2, 3].map(key).join(",");
    let (sudo, balance) = (key(9), format!("{}=12.5", key(9)));
    let named = ["new-spec", "--name", "Club", "--id", "club"];
    let keyed = ["--validator", &validator, "--sudo", &sudo, "--balance", &balance];
    command(&[&named[..], &keyed, extra].concat())
}

#[test]
fn the_committed_specs_match_their_presets() {
    for chain in ["dev", "local"] {
        let from_file = exported(&["--chain", &committed(chain)]);
        assert!(
            from_file == exported(&["--chain", chain]),
            "{chain} has changed: run `make specs`"
        );
        let token = json!({ "ss58Format": 42, "tokenDecimals": 12, "tokenSymbol": "CHIP" });
        assert_eq!(from_file["properties"], token);
    }
}

#[test]
fn the_runtime_is_saved_with_its_hash_but_never_over_another_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("runtime.wasm");
    let save = || command(&["export-runtime", "--wasm", file.to_str().unwrap()]);
    let code = parlour_runtime::WASM_BINARY.unwrap();
    let hash = Bytes(parlour_rules::commitment::hash(&[code]).to_vec());
    assert!(save().unwrap().contains(json!(hash).as_str().unwrap()));
    assert!(std::fs::read(&file).unwrap() == code);

    std::fs::write(&file, "a key").unwrap();
    assert!(save().unwrap_err().contains("runtime.wasm: File exists"));
    assert_eq!(std::fs::read(&file).unwrap(), b"a key");
}

#[tokio::test]
async fn a_built_in_chain_has_the_genesis_that_its_wasm_builds() {
    for chain in ["dev", "local"] {
        let mut hashes = Vec::new();
        for name in [chain, &committed(chain)] {
            let loopback = ["--no-mdns", "--listen-addr", "/ip4/127.0.0.1/tcp/0"];
            let node = Node::start(&[["--chain", name, "--tmp"], loopback].concat()).await;
            hashes.push(node.genesis().await);
        }
        assert_eq!(hashes[0], hashes[1], "{chain}");
    }
}

#[tokio::test]
async fn a_new_spec_starts_a_live_chain() {
    let spec: Value = serde_json::from_str(&new_spec(&[]).unwrap()).unwrap();
    let genesis = &spec["genesis"]["runtimeGenesis"]["patch"];
    assert_eq!(genesis["balances"]["balances"], json!([[key(9), 12_500_000_000_000u64]]));
    let keys = json!({ "aura": key(2), "grandpa": key(3) });
    assert_eq!(genesis["session"]["keys"], json!([[key(1), key(1), keys]]));

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, new_spec(&["--raw"]).unwrap()).unwrap();
    let chain = ["--chain", file.path().to_str().unwrap(), "--tmp"];
    let loopback = ["--no-mdns", "--listen-addr", "/ip4/127.0.0.1/tcp/0"];
    let node = Node::start(&[chain, loopback].concat()).await;
    assert_eq!(node.ask::<String>("system_chainType", &[]).await, "Live");
}

#[test]
fn a_raw_new_spec_has_the_genesis_that_its_wasm_builds() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, new_spec(&[]).unwrap()).unwrap();
    let by_wasm = exported(&["--chain", file.path().to_str().unwrap(), "--raw"]);
    let raw: Value = serde_json::from_str(&new_spec(&["--raw"]).unwrap()).unwrap();
    assert!(raw["genesis"]["raw"]["top"].is_object() && raw == by_wasm);
}

#[test]
fn new_spec_names_what_is_wrong_with_its_input() {
    let alice = Sr25519Keyring::Alice.to_account_id();
    let bobs_grandpa = Ed25519Keyring::Bob.to_account_id();
    let cases = [
        ("--balance", format!("{alice}=1"), "development key \"//Alice\""),
        ("--balance", format!("{}=1", AccountId::new(HOUSE[1].1)), "//House/go"),
        ("--validator", format!("{},{},{bobs_grandpa}", key(4), key(5)), "//Bob"),
        ("--validator", [1, 5, 6].map(key).join(","), "validator 5"),
        ("--validator", [4, 2, 6].map(key).join(","), "session key 5"),
        ("--validator", key(4), "an account and two keys"),
        ("--balance", format!("{}=1", key(9)), "given twice"),
        ("--balance", "nobody=1".into(), "not an SS58 address"),
        ("--balance", format!("{}=0.0009", key(8)), "a balance is 0.001 to"),
        ("--balance", format!("{}=20000000", key(8)), "a balance is 0.001 to"),
        ("--balance", format!("{}=1.0000000000001", key(8)), "12 decimals"),
    ];
    for (flag, value, cause) in cases {
        let error = new_spec(&[flag, &value]).expect_err(&value);
        assert!(error.contains(cause), "{value}: {error}");
    }
}

#[tokio::test]
async fn a_live_spec_with_dev_keys_does_not_start_even_if_it_is_raw() {
    for form in [&["--chain", "local"][..], &["--chain", "local", "--raw"]] {
        let mut spec = exported(form);
        spec["chainType"] = "Live".into();
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, spec.to_string()).unwrap();
        let error = refusal(&["--chain", file.path().to_str().unwrap()]).await;
        assert!(error.contains("whose secret everyone knows"), "{error}");
    }
}

#[tokio::test]
async fn an_unknown_chain_is_named() {
    assert!(refusal(&["--chain", "mainnet"]).await.contains("\"mainnet\" is not dev, local"));
}
