//! The life of a session, its settings, and messages that cannot be read.

use recpol::{Options, Pack};
use serde_json::{Value, json};

use crate::session::{Session, string};

const HUT: &str = "< DWL.hut | { < ENT.hall | D: 3m,3m | B: 50 | O: D1@S500 width=600 > } >";

#[test]
fn requests_are_taken_only_between_initialize_and_shutdown() {
    let mut session = Session::uninitialized(Options::default());
    assert_eq!(session.request("shutdown", Value::Null).unwrap_err()["code"], -32002);
    session.request("initialize", json!({})).unwrap();
    assert_eq!(session.request("initialize", json!({})).unwrap_err()["code"], -32600);
    assert_eq!(session.request("textDocument/dance", json!({})).unwrap_err()["code"], -32601);
    assert_eq!(session.request("textDocument/hover", json!([1])).unwrap_err()["code"], -32602);
    session.request("shutdown", Value::Null).unwrap();
    assert_eq!(session.request("textDocument/hover", json!({})).unwrap_err()["code"], -32600);
    assert!(session.exit());
    assert!(!Session::new().exit());
}

#[test]
fn each_unreadable_message_gets_one_error_and_the_next_is_served() {
    let frame =
        |body: &[u8]| [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat();
    let cases: [(Vec<u8>, i64, Value); 11] = [
        (frame(b"{ not json"), -32700, Value::Null),
        (frame(b"\"\xff\""), -32700, Value::Null),
        (frame(b""), -32700, Value::Null),
        (frame(&[b'['; 5000]), -32700, Value::Null),
        (frame(b"[]"), -32600, Value::Null),
        (frame(br#"{"id": "q", "method": 7}"#), -32600, "q".into()),
        (frame(br#"{"id": 1.5, "method": "shutdown"}"#), -32600, 1.5.into()),
        (b"Content-Length: many\r\n\r\n{}".into(), -32700, Value::Null),
        (b"hello\nthere\n\n".into(), -32700, Value::Null),
        (b"Content-Length: 99999999999\r\n\r\n".into(), -32600, Value::Null),
        (frame(&vec![b'x'; (16 << 20) + 1]), -32600, Value::Null),
    ];
    let mut session = Session::new();
    session.open("psyn", HUT);
    for (bytes, code, id) in cases {
        session.write(&bytes);
        let response = session.response();
        assert_eq!(
            (&response["error"]["code"], &response["id"]),
            (&code.into(), &id),
            "{response}"
        );
        assert_eq!(session.ask("documentSymbol")[0]["name"], "hut");
    }
}

#[test]
fn headers_may_come_in_any_order_and_case() {
    let (mut session, body) = (Session::new(), r#"{"id": 9, "method": "shutdown"}"#);
    let (kind, length) = ("Content-Type: application/vscode-jsonrpc", body.len());
    session.write(format!("{kind}\r\ncontent-length: {length}\r\nX-Other: 1\r\n\r\n{body}"));
    assert_eq!(session.response(), json!({"jsonrpc": "2.0", "id": 9, "result": null}));
}

#[test]
fn a_document_whose_change_was_lost_is_not_edited_until_it_comes_again() {
    let mut session = Session::new();
    session.open("psyn", HUT);
    let document = json!({"uri": session.uri, "version": 2});
    let change = |text| json!({"textDocument": document, "contentChanges": [{"text": text}]});
    let message = json!({"method": "textDocument/didChange", "params": change("HALF")});
    session.send(message.to_string().replace("HALF", "\\ud83d"));
    assert_eq!(session.response()["error"]["code"], -32700);
    let refusal = session.request("textDocument/formatting", session.params()).unwrap_err();
    assert_eq!(refusal["code"], -32801);
    assert!(string(&session.diagnostics[0]["message"]).contains("not checked"));

    session.notify("textDocument/didChange", change(HUT));
    assert!(session.ask("formatting").is_array() && session.diagnostics.is_empty());
}

#[test]
fn a_change_may_be_of_a_range() {
    let mut session = Session::new();
    let mut params = session.open("psyn", "< DWL.a | A: label=\"🛏\"; ‸evel=1 >").params();
    assert_eq!(session.errors(), ["ERR_ATTRIBUTE"]);
    params["textDocument"]["version"] = 2.into();
    params["contentChanges"] = json!([{"range": params["range"], "text": "l"}]);
    session.notify("textDocument/didChange", params);
    assert_eq!(session.receive()["params"]["version"], 2);
    assert!(session.errors().is_empty());
}

#[test]
fn settings_add_packs_to_those_that_it_started_with() {
    let mut session = Session::with(Options::default().with_packs(Pack::builtin("irc").cloned()));
    let of_irc = session.open("psyn", HUT).errors();
    assert!(!of_irc.is_empty());
    let mut errors_under = |settings| {
        session.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
        session.settle();
        session.errors()
    };
    assert_eq!(errors_under(json!({"rules": ["IRC", "irc"]})), of_irc);
    let with_sda = errors_under(json!({"recpol": {"rules": "sda-fully-accessible"}}));
    assert!(with_sda.starts_with(&of_irc) && with_sda.contains(&"SDA-DOOR-WIDTH".to_owned()));
    assert_eq!(errors_under(Value::Null), with_sda);
    assert_eq!(errors_under(json!({"rules": []})), of_irc);
    assert!(session.open("rp", "< s^A | { MakeShape 1,1 : 2,2 } >").diagnostics.is_empty());
}

#[test]
fn a_pack_that_cannot_be_used_is_no_silent_pass() {
    for (rules, why) in [
        (json!("ada-2001"), "did you mean `ada-2010`?"),
        (json!("absent.toml"), "cannot read absent.toml"),
        (json!(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")), "Cargo.toml, line "),
        (json!([7]), "`7` is not the name"),
    ] {
        let mut session = Session::new();
        session.open("psyn", HUT);
        session.notify("workspace/didChangeConfiguration", json!({"settings": {"rules": rules}}));
        session.settle();
        assert!(session.shown[0].contains(why), "{:?}", session.shown);
        assert_eq!(session.diagnostics[0]["message"], session.shown[0]);
    }
}

#[test]
fn an_incomplete_verdict_is_a_warning_that_says_what_to_supply() {
    let pack =
        "name = 'ours'\n[[rule]]\nid = 'LIP'\napplies_to = 'door'\nrequire = 'threshold <= 5'";
    let mut session = Session::with(Options::default().with_packs([pack.parse().unwrap()]));
    let warning = session.open("psyn", HUT).diagnostics.last().unwrap().clone();
    assert_eq!((&warning["severity"], session.under(&warning["range"])), (&2.into(), "DWL.hut"));
    let message = string(&warning["message"]);
    assert!(
        message.starts_with("`hut` is incomplete under ours\n") && message.contains("threshold")
    );
    assert!(session.open("psyn", &HUT.replace("600", "600 threshold=0")).diagnostics.is_empty());
}

#[test]
fn formatting_keeps_the_line_ends_and_leaves_a_broken_text_alone() {
    let mut session = Session::new();
    let edits = session.open("psyn", "\u{feff}# 🛏\r\n<DWL.a|{<LIV.b|D:30,40>}>").ask("formatting");
    assert_eq!(session.edited(&edits), "# 🛏\r\n< DWL.a |\r\n  { < LIV.b | D: 30,40 > }\r\n>\r\n");
    assert!(session.open("psyn", "<DWL.a|{").ask("formatting").is_null());
}
