//! Every plan and command that the README and the manual show.
//!
//! A fence marked `rp`, `psyn` or `psc` holds a whole file that passes, or with ` fails` one that
//! does not. A name after that saves it for the page's commands, and so does a name on any other
//! fence. Each `recpol` or `planscript` line of an `sh` fence must run, and each `$` line of a
//! `console` fence must print the lines under it, where `...` stands for any.

use std::path::PathBuf;

use crate::sandbox::{Sandbox, repository};

fn pages() -> Vec<PathBuf> {
    let manual = repository().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    manual
        .filter(|path| path.extension().is_some_and(|it| it == "md"))
        .chain([repository().join("README.md")])
        .collect()
}

/// Each fence's words and its text.
fn fences(page: &str) -> impl Iterator<Item = (Vec<&str>, &str)> {
    let fenced = page.split("\n```").skip(1).step_by(2);
    fenced.map(|fence| {
        fence.split_once('\n').map(|(info, body)| (info.split(' ').collect(), body)).unwrap()
    })
}

fn is_ours(line: &str) -> bool {
    line.starts_with("recpol ") || line.starts_with("planscript ")
}

/// `open` would serve for ever, so only its arguments are tried. Unoptimised, a search for better
/// layouts would run to its time limit, and a PNG takes as long as fifty other drawings.
fn shortened(line: &str) -> String {
    let command = line.split('#').next().unwrap();
    match command.split(' ').nth(1) {
        Some("open") => format!("{command} --help"),
        Some("generate") => format!("{command} --time-limit 1"),
        _ => line.replace(".png", ".svg"),
    }
}

fn run_console(sandbox: &Sandbox, session: &str, page: &str) -> usize {
    let session = format!("\n{session}");
    let exchanges: Vec<_> =
        session.split("\n$ ").skip(1).map(|it| it.split_once('\n').unwrap_or((it, ""))).collect();
    for (line, shown) in &exchanges {
        let printed = sandbox.shell(&format!("{line} 2>&1")).stdout;
        let mut rest = printed.lines().map(str::trim_end);
        for expected in
            shown.lines().map(str::trim_end).filter(|it| !["", "..."].contains(&it.trim()))
        {
            assert!(
                rest.any(|it| it == expected),
                "{page}: `{line}` does not print\n{expected}\nin\n{printed}"
            );
        }
    }
    exchanges.len()
}

#[test]
fn what_the_manual_shows_is_what_happens() {
    // A stand-in for the reader's own building model.
    let export = "recpol convert examples/us-flat.psyn -o model.ifc && cat model.ifc";
    let model = Sandbox::new().shell(export).exits(0).stdout;
    let mut tried = 0;
    for path in pages() {
        let (page, sandbox) = (path.file_name().unwrap().to_str().unwrap(), Sandbox::new());
        sandbox.write("model.ifc", &model);
        for (words, body) in fences(&std::fs::read_to_string(&path).unwrap()) {
            words
                .iter()
                .filter(|word| word.contains('.'))
                .for_each(|name| _ = sandbox.write(name, format!("{body}\n")));
            match words[0] {
                language @ ("rp" | "psyn" | "psc") => {
                    let run = sandbox
                        .write(&format!("fence.{language}"), body)
                        .recpol(&format!("check fence.{language}"));
                    assert_eq!(
                        run.status,
                        Some(i32::from(words.contains(&"fails"))),
                        "{page}: {body}\n{run:#?}"
                    );
                    tried += 1;
                }
                "sh" => {
                    for line in body.lines().filter(|line| is_ours(line)) {
                        let run = sandbox.shell(&shortened(line));
                        assert!(matches!(run.status, Some(0 | 1)), "{page}: {line}\n{run:#?}");
                        tried += 1;
                    }
                }
                "console" => tried += run_console(&sandbox, body, page),
                _ => {}
            }
        }
    }
    assert!(tried > 30, "only {tried} were found");
}

#[test]
fn the_command_on_the_crates_front_page_runs() {
    let mut front_page =
        include_str!("../../src/lib.rs").lines().filter_map(|it| it.strip_prefix("//! "));
    Sandbox::new().shell(front_page.find(|line| is_ours(line)).unwrap()).exits(0);
}

#[test]
fn every_link_leads_somewhere() {
    let anchor = |heading: &str| {
        let kept = heading
            .trim_start_matches('#')
            .trim()
            .chars()
            .filter(|c| c.is_alphanumeric() || " -_".contains(*c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    for path in pages() {
        let text = std::fs::read_to_string(&path).unwrap();
        let targets = text.split("](").skip(1).filter_map(|after| Some(after.split_once(')')?.0));
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, heading) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_heading = || {
                std::fs::read_to_string(&file)
                    .unwrap()
                    .lines()
                    .any(|it| it.starts_with('#') && anchor(it) == heading)
            };
            assert!(
                file.exists() && (heading.is_empty() || has_heading()),
                "{}: {target}",
                path.display()
            );
        }
    }
}
