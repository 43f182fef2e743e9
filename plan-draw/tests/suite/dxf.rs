use std::process::Command;
use std::{env, fs};

use plan_draw::Options;

use crate::hostile::saying;
use crate::{drawings_in, repository};

/// What `audit.py` says of these files, and whether it accepts them.
fn audit(files: &[(String, String)]) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(env::var_os("RECPOL_PYTHON").unwrap_or("python3".into()));
    command.arg(repository().join("plan-draw/tests/audit.py")).env("PYTHONUTF8", "1");
    for (name, content) in files {
        let path = folder.path().join(name).with_extension("dxf");
        fs::write(&path, content).unwrap();
        command.arg(path);
    }
    let output = command.output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
#[ignore = "needs Python with ezdxf"]
fn ezdxf_finds_nothing_to_mend_and_reads_the_text_back() {
    let text = "Küche 台所 50% a^J \\U+0041 {x}";
    let mut drawings =
        drawings_in(&repository().join("examples"), &Options::default().dimensions(true));
    drawings.push(("text".to_owned(), saying(text)));
    let files: Vec<_> =
        drawings.iter().map(|(name, it)| (name.replace('.', "-"), it.to_dxf())).collect();
    let (is_sound, output) = audit(&files);
    assert!(is_sound, "{output}");
    assert!(output.contains("house-psyn: Millimeters; A-ANNO-DIMS"), "{output}");
    assert!(output.lines().any(|line| line.trim() == text), "{output}");
}

#[test]
#[ignore = "needs Python with ezdxf"]
fn the_audit_notices_a_broken_file() {
    let broken = saying("room").to_dxf().replace("  7\nBold\n", "  7\nMissing\n");
    let (is_sound, output) = audit(&[("broken".to_owned(), broken)]);
    assert!(!is_sound && output.contains("Missing"), "{output}");
}
