//! The session: one loop, which takes events in turn and checks documents when it has none.

mod notifications;
mod requests;

use std::collections::{BTreeSet, HashMap};
use std::io::{self, BufReader, Read, Write};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, SyncSender};
use std::thread;

use lsp_server::Message;
use recpol::{Language, Options};

use crate::client::Client;
use crate::document::Document;
use crate::features::diagnostics;
use crate::refusal::guarded;
use crate::search::{Found, Search};
use crate::settings::Settings;
use crate::transport::{self, Incoming};

/// How many messages may be read ahead.
const QUEUE: usize = 32;

enum Event {
    Incoming(Incoming),
    Found(Found),
    Closed(io::Result<()>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

struct Server {
    stage: Stage,
    client: Client,
    settings: Settings,
    documents: HashMap<String, Document>,
    /// Open documents of which a change was missed. Edits to an old text would damage the new.
    out_of_step: HashMap<String, Language>,
    /// Documents whose diagnostics are out of date.
    unpublished: BTreeSet<String>,
    search: Option<Search>,
    events: SyncSender<Event>,
}

pub(crate) fn run(
    input: Box<dyn Read + Send>,
    output: &mut dyn Write,
    options: Options,
) -> io::Result<bool> {
    let (sender, events) = mpsc::sync_channel(QUEUE);
    let mut server = Server::new(options, sender.clone());
    thread::Builder::new().spawn(move || {
        let mut deliver = |incoming| match sender.send(Event::Incoming(incoming)) {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        };
        let ending = transport::read_all(&mut BufReader::new(input), &mut deliver);
        let _ = sender.send(Event::Closed(ending));
    })?;
    loop {
        // Keystrokes that come faster than they can be checked are checked once.
        let event = match events.try_recv() {
            Ok(event) => event,
            Err(_) => {
                server.publish();
                server.client.flush(output)?;
                events.recv().map_err(io::Error::other)?
            }
        };
        let flow = server.take(event);
        server.client.flush(output)?;
        if let ControlFlow::Break(ending) = flow {
            return ending.map(|()| server.stage == Stage::ShutDown);
        }
    }
}

impl Server {
    fn new(options: Options, events: SyncSender<Event>) -> Self {
        Self {
            stage: Stage::Starting,
            client: Client::default(),
            settings: Settings::new(options),
            documents: HashMap::new(),
            out_of_step: HashMap::new(),
            unpublished: BTreeSet::new(),
            search: None,
            events,
        }
    }

    fn take(&mut self, event: Event) -> ControlFlow<io::Result<()>> {
        match event {
            Event::Incoming(Incoming::Message(Message::Request(request))) => {
                self.publish();
                self.request(request);
            }
            Event::Incoming(Incoming::Message(Message::Notification(notification))) => {
                if notification.method == "exit" {
                    return ControlFlow::Break(Ok(()));
                }
                self.notification(notification);
            }
            Event::Incoming(Incoming::Message(Message::Response(_))) => {}
            Event::Incoming(Incoming::Unreadable(id, refusal)) => {
                self.client.refuse_unreadable(&id, &refusal);
            }
            Event::Incoming(Incoming::Lost(excerpt)) => self.lose_step(&excerpt),
            Event::Found(found) => {
                if let Some(search) = &mut self.search {
                    search.take(found);
                }
                self.answer_from_search();
            }
            Event::Closed(ending) => {
                self.publish();
                return ControlFlow::Break(ending);
            }
        }
        ControlFlow::Continue(())
    }

    fn publish(&mut self) {
        let unpublished = std::mem::take(&mut self.unpublished);
        for document in unpublished.iter().filter_map(|uri| self.documents.get(uri)) {
            let all = guarded(|| Ok(diagnostics::all(document, &self.settings.faults)));
            let all = all.unwrap_or_else(|refusal| vec![diagnostics::unchecked(refusal.message)]);
            self.client.publish(document.uri.clone(), Some(document.version), all);
        }
    }

    fn answer_from_search(&mut self) {
        if let Some(search) = &mut self.search
            && let Some(document) = self.documents.get(search.uri.as_ref())
        {
            search.answer(document, &mut self.client);
        }
    }

    fn abandon_search(&mut self, is_outdated: impl FnOnce(&Search) -> bool) {
        if let Some(search) = self.search.take_if(|search| is_outdated(search)) {
            search.abandon(&mut self.client);
        }
    }
}
