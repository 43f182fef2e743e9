//! A scratch folder with the examples in it, and the commands run there.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub(crate) const RECPOL: &str = env!("CARGO_BIN_EXE_recpol");

pub(crate) const OVERLAP: &str = "< s^Box | { MakeShape 1,1 : 3,2 } >
< f^Box | { CallShape < s^Box > } >
< i^A | { CallForm < f^Box > } ; { Place 1,1 } >
< i^B | { CallForm < f^Box > } ; { Place 3,1 } >
";

pub(crate) fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

pub(crate) struct Sandbox(tempfile::TempDir);

#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Sandbox {
    pub(crate) fn new() -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        for entry in walkdir::WalkDir::new(repository().join("examples")) {
            let path = entry.unwrap().into_path();
            if path.is_file() {
                let name = path.strip_prefix(repository()).unwrap().to_str().unwrap();
                sandbox.write(name, fs::read(&path).unwrap());
            }
        }
        sandbox
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs `recpol` with arguments that hold no spaces.
    pub(crate) fn recpol(&self, line: &str) -> Run {
        self.run(Command::new(RECPOL).args(line.split_whitespace()), "")
    }

    /// Runs a line of shell, with the commands under test first on its path.
    pub(crate) fn shell(&self, line: &str) -> Run {
        let ours = Path::new(RECPOL).parent().unwrap().to_owned();
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let path =
            std::env::join_paths([ours].into_iter().chain(std::env::split_paths(&inherited)));
        self.run(Command::new("sh").args(["-c", line]).env("PATH", path.unwrap()), "")
    }

    pub(crate) fn run(&self, command: &mut Command, stdin: &str) -> Run {
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(stdin.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Run {
    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        let start = |text: &str| text.chars().take(3000).collect::<String>();
        assert_eq!(self.status, Some(status), "{}\n{}", start(&self.stdout), start(&self.stderr));
        self
    }

    #[track_caller]
    pub(crate) fn says(self, words: &str) -> Self {
        assert!(
            self.stdout.contains(words) || self.stderr.contains(words),
            "no `{words}` in {self:#?}"
        );
        self
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }

    /// The findings of the first file in a JSON report.
    pub(crate) fn findings(&self) -> Vec<Value> {
        self.json()["files"][0]["findings"].as_array().unwrap().clone()
    }
}
