use crate::calls::remark;
use crate::harness::{binary, command, until, Node};
use polkadot_sdk::sp_keyring::Sr25519Keyring::Alice;
use serde_json::Value;

#[tokio::test]
async fn a_killed_node_loses_no_finalised_transaction() {
    let folder = tempfile::tempdir().unwrap();
    let args = ["--dev", "--base-path", folder.path().to_str().unwrap()];
    for finalised_so_far in 0..3 {
        let node = Node::start(&args).await;
        assert_eq!(node.next_nonce(Alice).await, finalised_so_far);
        node.send(Alice, remark()).await.reaches("finalized").await;
        drop(node);
    }
}

#[tokio::test]
async fn the_offline_commands_copy_check_revert_and_purge_a_chain() {
    let folder = tempfile::tempdir().unwrap();
    let [original, copy, file] =
        ["original", "copy", "blocks"].map(|name| folder.path().join(name).display().to_string());
    let on = |path: &str, args: &[&str]| {
        command(&[args, &["--chain", "dev", "--base-path", path]].concat()).unwrap()
    };
    let best = |path: &str| {
        let info: Value = serde_json::from_str(&on(path, &["chain-info"])).unwrap();
        info["best_number"].as_u64().unwrap()
    };
    let node = Node::start(&["--dev", "--base-path", &original]).await;
    until(async || node.finalised().await.number >= 2).await;
    node.stop();

    on(&original, &["export-blocks", "--to", "2", &file]);
    on(&copy, &["import-blocks", &file]);
    assert_eq!(best(&copy), 2);
    on(&copy, &["check-block", "2"]);
    let state: Value = serde_json::from_str(&on(&copy, &["export-state"])).unwrap();
    assert!(state["genesis"]["raw"]["top"].is_object());

    let before = best(&original);
    on(&original, &["revert", "1"]);
    assert_eq!(best(&original), before - 1);
    on(&original, &["purge-chain", "-y"]);
    assert_eq!(best(&original), 0);
}

#[test]
fn the_compiled_runtime_is_kept_beside_the_database_unless_a_folder_is_shared() {
    let folder = tempfile::tempdir().unwrap();
    let has = |path: &str| folder.path().join(path).exists();
    let open = |base: &str, shared: &str| {
        let mut node = std::process::Command::new(binary());
        node.args(["export-state", "--dev", "--base-path", base]).current_dir(&folder);
        assert!(node.env("PARLOUR_CACHE_DIR", shared).output().unwrap().status.success());
    };
    open("alone", "");
    assert!(has("alone/chains/parlour_dev/compiled/modules"));

    open("sharing", ".");
    assert!(has("parlour-compiled/modules") && !has("sharing/chains/parlour_dev/compiled"));
    assert!(has("alone/chains/parlour_dev/compiled/modules"), "other files are left alone");
}
