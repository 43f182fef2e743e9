//! The page's files, compiled in.

macro_rules! files {
    ($($name:literal)+) => { &[$(($name, include_str!(concat!("../../page/", $name)))),+] };
}

static FILES: &[(&str, &str)] = files! {
    "actions.js" "adding.js" "announce.js" "controls.css" "dialogs.js" "dom.js"
    "drawing.js" "fields.js" "files.js" "findings.js" "fixes.js" "geometry.js"
    "gestures.js" "icon.svg" "index.html" "inspector.js" "keys.js" "layout.css"
    "main.js" "panel.css" "plan.css" "pointing.js" "server.js" "sheet.js"
    "state.js" "tape.js" "text.js" "tools.js" "viewport.js" "wanted.js"
    "words.js"
};

/// The media type and the text of the file at a path.
pub(super) fn find(path: &str) -> Option<(&'static str, &'static str)> {
    let path = if path.is_empty() { "index.html" } else { path };
    let &(name, text) = FILES.iter().find(|(name, _)| *name == path)?;
    let kind = match name.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        _ => "image/svg+xml",
    };
    Some((kind, text))
}

#[test]
fn every_file_of_the_page_is_served() {
    for entry in std::fs::read_dir("page").unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert_eq!(find(&name).is_some(), !name.ends_with(".d.ts"), "{name}");
    }
}
