//! One finding with its source lines, in the manner of rustc.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use planisyn::syntax::{Diagnostic, Label, Severity, Span};

use super::parts::Source;
use crate::words::printable;

/// Lines further apart than this many bytes get excerpts of their own, and a longer line gets
/// none. Rendering reads the whole excerpt, once for every finding.
const EXCERPT: usize = 4096;

/// The finding in colour, ending in a blank line. `number` is its number on a drawing.
pub(super) fn render(source: &Source<'_>, finding: &Diagnostic, number: Option<usize>) -> String {
    let level = match finding.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::NOTE,
    };
    let number = number.map(|number| format!("({number}) ")).unwrap_or_default();
    let title = level.primary_title(number + finding.message()).id(printable(finding.code()));
    let name = printable(source.name);
    let mut group = annotate_snippets::Group::with_title(title);

    let is_note = finding.severity() == Severity::Note;
    let excerpts = if is_note { Vec::new() } else { excerpts(source, finding) };
    for Excerpt { span, labels } in &excerpts {
        let annotations = labels.iter().map(|&(label, kind, line)| {
            // Only a label's first line is marked: underlining a whole block hides what is in it.
            let start = label.span().start();
            let visible = line.start() + source.text[line.range()].trim_end().len();
            let end = label.span().end().min(visible).max(start);
            kind.span(start - span.start()..end - span.start())
                .label(Some(label.text()).filter(|it| !it.is_empty()))
        });
        let first_line = source.lines.position(span.start()).0;
        let snippet =
            Snippet::source(&source.text[span.range()]).path(&name).line_start(first_line);
        group = group.element(snippet.annotations(annotations));
    }
    let notes = finding.notes().iter().map(|note| Level::NOTE.message(printable(note)));
    let hint = finding.hint().map(|hint| Level::HELP.message(printable(hint)));
    let rendered = Renderer::styled().render(&[group.elements(notes.chain(hint))]);
    if !excerpts.is_empty() {
        return rendered + "\n\n";
    }
    let position = source.position(finding).map(|(line, column)| format!(":{line}:{column}"));
    // With no excerpt above it, the gutter's blank line leads nowhere.
    let lines: Vec<&str> = rendered.lines().filter(|line| plain(line).trim() != "|").collect();
    format!("{name}{}: {}\n\n", position.unwrap_or_default(), lines.join("\n"))
}

/// Text without its colours.
pub(super) fn plain(styled: &str) -> String {
    anstream::adapter::strip_str(styled).to_string()
}

/// Some whole lines, and the labels on them, each with its own line.
struct Excerpt<'a> {
    span: Span,
    labels: Vec<(&'a Label, AnnotationKind, Span)>,
}

/// The excerpts for a finding, the primary one first. None if that cannot be shown.
fn excerpts<'a>(source: &Source<'_>, finding: &'a Diagnostic) -> Vec<Excerpt<'a>> {
    let primary = finding.primary().map(|label| (label, AnnotationKind::Primary));
    let related = finding.related().iter().map(|label| (label, AnnotationKind::Context));
    let mut excerpts: Vec<Excerpt<'a>> = Vec::new();
    for (label, kind) in primary.into_iter().chain(related) {
        let line = source.lines.line(source.lines.position(label.span().start()).0);
        let is_showable = |line: &Span| {
            line.range().len() <= EXCERPT && source.text.get(label.span().range()).is_some()
        };
        let Some(line) = line.filter(is_showable) else {
            if excerpts.is_empty() {
                break;
            }
            continue;
        };
        match excerpts.iter_mut().find(|it| it.span.to(line).range().len() <= EXCERPT) {
            Some(near) => {
                near.span = near.span.to(line);
                near.labels.push((label, kind, line));
            }
            None => excerpts.push(Excerpt { span: line, labels: vec![(label, kind, line)] }),
        }
    }
    excerpts
}
