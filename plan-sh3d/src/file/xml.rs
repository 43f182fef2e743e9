//! XML as a tree of the elements that are wanted. No entity is ever defined or fetched.

use std::fmt::Display;

use planisyn::syntax::{self, Diagnostic};
use quick_xml::errors::SyntaxError;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::Limits;
use crate::codes::unreadable;

/// The format's longest list of attributes is about a quarter of this. Each is compared with all
/// before it.
const MOST_ATTRIBUTES: usize = 256;

pub(super) struct Element {
    pub(super) name: String,
    pub(super) line: usize,
    pub(super) text: String,
    pub(super) children: Vec<Element>,
    attributes: Vec<(String, String)>,
}

impl Element {
    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub(super) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn fault(&self, problem: impl Display) -> Diagnostic {
        fault(self.line, format!("<{}> {problem}", self.name))
    }

    /// The error for its being one too many.
    pub(super) fn past_limit(&self, name: &str, limit: impl Display) -> Diagnostic {
        let subject = format!("<{}> on line {} of Home.xml", self.name, self.line);
        syntax::Limits::exceeded(subject, name, limit)
    }
}

fn fault(line: usize, problem: impl Display) -> Diagnostic {
    unreadable(format!("line {line} of Home.xml: {problem}"))
}

/// The root element, with only the descendants that have a `wanted` name.
pub(super) fn parse(text: &str, wanted: &[&str], limits: &Limits) -> Result<Element, Diagnostic> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut tree = Tree { open: Vec::new(), root: None, count: 0, wanted, limits };
    let (mut line, mut counted) = (1, 0);
    loop {
        let position = reader.buffer_position() as usize;
        let passed = text.as_bytes().get(counted..position).unwrap_or_default();
        line += passed.iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        match reader.read_event() {
            Ok(Event::Start(start)) => tree.open(&start, line)?,
            Ok(Event::End(_)) => tree.close(),
            Ok(Event::Text(text)) => tree.write(&text),
            Ok(Event::CData(text)) => tree.write(&text),
            Ok(Event::GeneralRef(name)) => {
                let reference = format!("&{};", &*name);
                tree.write(&unescape(&reference).map_err(|error| fault(line, error))?);
            }
            Ok(Event::DocType(declared)) if declared.contains('[') => {
                let problem = "it has a DOCTYPE that may declare entities, which are not read";
                return Err(fault(line, problem).with_hint("Sweet Home 3D writes none: remove it"));
            }
            Ok(Event::Eof) => return tree.root.ok_or_else(|| truncated(text)),
            Ok(_) => {}
            Err(quick_xml::Error::Syntax(error)) if error != SyntaxError::InvalidBangMarkup => {
                return Err(fault(line, "the text is truncated, or this tag is never closed"));
            }
            Err(error) => return Err(fault(line, error)),
        }
    }
}

fn truncated(text: &str) -> Diagnostic {
    fault(text.lines().count(), "the text is truncated: it stops without </home>")
}

struct Tree<'a> {
    open: Vec<Element>,
    root: Option<Element>,
    count: usize,
    wanted: &'a [&'a str],
    limits: &'a Limits,
}

impl Tree<'_> {
    fn open(&mut self, start: &BytesStart, line: usize) -> Result<(), Diagnostic> {
        let mut element = Element {
            name: start.name().into_inner().to_owned(),
            line,
            text: String::new(),
            children: Vec::new(),
            attributes: Vec::new(),
        };
        if self.root.is_some() {
            return Err(element.fault("comes after the end of the home"));
        }
        if self.open.len() >= self.limits.nesting {
            return Err(element.past_limit("nesting", self.limits.nesting));
        }
        if self.wanted.contains(&element.name.as_str()) {
            self.count += 1;
            if self.count > self.limits.elements {
                return Err(element.past_limit("element", self.limits.elements));
            }
            for attribute in start.attributes() {
                if element.attributes.len() == MOST_ATTRIBUTES {
                    return Err(element.fault(format!("has over {MOST_ATTRIBUTES} attributes")));
                }
                let damaged = |error: &dyn Display| element.fault(format!("is damaged: {error}"));
                let attribute = attribute.map_err(|error| damaged(&error))?;
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                let value = value.map_err(|error| damaged(&error))?.into_owned();
                element.attributes.push((attribute.key.into_inner().to_owned(), value));
            }
        }
        self.open.push(element);
        Ok(())
    }

    fn close(&mut self) {
        let Some(element) = self.open.pop() else { return };
        match self.open.last_mut() {
            Some(parent) if self.wanted.contains(&element.name.as_str()) => {
                parent.children.push(element);
            }
            Some(_) => {}
            None => self.root = Some(element),
        }
    }

    fn write(&mut self, text: &str) {
        if let Some(element) = self.open.last_mut() {
            element.text.push_str(text);
        }
    }
}
