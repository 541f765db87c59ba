//! A client of rust-analyzer, over the Language Server Protocol, for a crate of one file.

use std::fmt::Write as _;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::harness::Scratch;

/// The errors with which a server asks for the request again.
const CONTENT_MODIFIED: i64 = -32801;
const SERVER_CANCELLED: i64 = -32802;

pub struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    uri: String,
    /// What the editor shows, which need not be on disk. It is all ASCII.
    text: String,
    /// Numbers both requests and versions of the text.
    count: u64,
}

impl Editor {
    /// Opens `src/lib.rs`, and waits until the server has built and loaded the macros.
    pub fn open(scratch: &Scratch) -> Self {
        let mut command = scratch.command("rust-analyzer", "");
        let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = (piped.spawn()).expect("run this through scripts/with-rust-analyzer");
        let root = uri(scratch.root.to_str().unwrap());
        let mut editor = Self {
            output: BufReader::new(server.stdout.take().unwrap()),
            server,
            uri: format!("{root}/src/lib.rs"),
            text: scratch.read("src/lib.rs"),
            count: 0,
        };
        let start = json!({
            "rootUri": root,
            "capabilities": { "experimental": { "serverStatusNotification": true } },
            "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
        });
        editor.request("initialize", &start).unwrap();
        editor.notify("initialized", &json!({}));
        let document =
            json!({ "uri": editor.uri, "languageId": "rust", "version": 0, "text": editor.text });
        editor.notify("textDocument/didOpen", &json!({ "textDocument": document }));
        while editor.receive()["params"]["quiescent"] != true {}
        editor
    }

    pub fn show(&mut self, text: &str) {
        (self.text, self.count) = (text.into(), self.count + 1);
        let change = json!({
            "textDocument": { "uri": self.uri, "version": self.count },
            "contentChanges": [{ "text": text }],
        });
        self.notify("textDocument/didChange", &change);
    }

    /// The text as it would be after the rename, or the server's refusal.
    pub fn rename(&mut self, place: &str, name: &str) -> Result<String, Value> {
        let mut request = self.at(place);
        request["newName"] = name.into();
        let answer = self.request("textDocument/rename", &request)?;
        let files = answer["documentChanges"].as_array().unwrap();
        assert_eq!(files.len(), 1, "{answer}");
        let mut edits = Vec::from_iter(files[0]["edits"].as_array().unwrap());
        edits.sort_by_key(|edit| self.offset(&edit["range"]["start"]));
        let mut text = self.text.clone();
        for edit in edits.into_iter().rev() {
            let [start, end] = ["start", "end"].map(|side| self.offset(&edit["range"][side]));
            text.replace_range(start..end, edit["newText"].as_str().unwrap());
        }
        Ok(text)
    }

    /// The line of each definition, or its address if it is in another file.
    pub fn definitions(&mut self, place: &str) -> Vec<String> {
        let answer = self.request("textDocument/definition", &self.at(place));
        let show = |found: &Value| {
            let address = found["uri"].as_str().unwrap();
            if address != self.uri {
                return address.into();
            }
            let line = found["range"]["start"]["line"].as_u64().unwrap();
            self.text.lines().nth(line as usize).unwrap().trim().into()
        };
        let answer = answer.unwrap();
        let mut lines: Vec<String> = answer.as_array().into_iter().flatten().map(show).collect();
        lines.dedup();
        lines
    }

    pub fn completions(&mut self, place: &str) -> Vec<String> {
        let answer = self.request("textDocument/completion", &self.at(place));
        let answer = answer.unwrap();
        let items = answer["items"].as_array().into_iter().flatten();
        (items.map(|item| item["label"].as_str().unwrap().into())).collect()
    }

    /// What the server itself would underline in red.
    pub fn errors(&mut self) -> Vec<String> {
        let document = json!({ "textDocument": { "uri": self.uri } });
        let answer = self.request("textDocument/diagnostic", &document).unwrap();
        let all = answer["items"].as_array().unwrap().iter();
        let errors = all.filter(|diagnostic| diagnostic["severity"] == 1);
        errors.map(ToString::to_string).collect()
    }

    /// `place` is a piece of the text, with `$` where the cursor is.
    fn at(&self, place: &str) -> Value {
        let piece = place.replace('$', "");
        assert_eq!(self.text.matches(&piece).count(), 1, "{place}");
        let before = &self.text[..self.text.find(&piece).unwrap() + place.find('$').unwrap()];
        let (line, last) = before.split('\n').enumerate().last().unwrap();
        json!({
            "textDocument": { "uri": self.uri },
            "position": { "line": line, "character": last.len() },
        })
    }

    fn offset(&self, position: &Value) -> usize {
        let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap());
        let lines = self.text.split_inclusive('\n').take(line as usize);
        lines.map(str::len).sum::<usize>() + column as usize
    }

    fn request(&mut self, method: &str, params: &Value) -> Result<Value, Value> {
        loop {
            self.count += 1;
            let id = self.count;
            self.send(&json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }));
            let mut answer = self.receive();
            while answer["id"] != id || answer.get("method").is_some() {
                answer = self.receive();
            }
            match answer["error"]["code"].as_i64() {
                None => return Ok(answer["result"].take()),
                Some(CONTENT_MODIFIED | SERVER_CANCELLED) => {}
                Some(_) => return Err(answer["error"].take()),
            }
        }
    }

    fn notify(&mut self, method: &str, params: &Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    fn send(&mut self, message: &Value) {
        let (input, text) = (self.server.stdin.as_mut().unwrap(), message.to_string());
        let message = format!("Content-Length: {}\r\n\r\n{text}", text.len());
        input.write_all(message.as_bytes()).unwrap();
    }

    fn receive(&mut self) -> Value {
        let mut length = 0;
        loop {
            let mut line = String::new();
            let has_ended = self.output.read_line(&mut line).unwrap() == 0;
            assert!(
                !has_ended,
                "rust-analyzer ended: is it installed? scripts/test sees to that"
            );
            match line.trim().strip_prefix("Content-Length: ") {
                Some(number) => length = number.parse().unwrap(),
                None if line.trim().is_empty() => break,
                None => {}
            }
        }
        let mut body = vec![0; length];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn uri(path: &str) -> String {
    path.bytes().fold("file://".into(), |mut uri, byte| {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            write!(uri, "%{byte:02X}").unwrap();
        }
        uri
    })
}
