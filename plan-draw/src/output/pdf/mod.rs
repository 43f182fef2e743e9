//! PDF: pages at their true size, tagged for screen readers, with nothing in them that runs.

mod fonts;
mod ink;

use pdf_writer::types::StructRole;
use pdf_writer::writers::StructTreeRoot;
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, TextStr};

use self::ink::{Ink, Supplies, points};
use crate::scene::{Page, Role};

pub(crate) fn write(pages: &[Page], title: &str) -> Vec<u8> {
    let mut file = File { pdf: Pdf::new(), next: Ref::new(1) };
    let [catalogue, tree, resources, structure, document, about] = [(); 6].map(|()| file.id());
    let mut supplies = Supplies::default();
    let (mut ids, mut tags) = (Vec::new(), Vec::new());
    for (page, number) in pages.iter().zip(0..) {
        let (id, contents) = (file.id(), file.stream(&Ink::of(page, &mut supplies)));
        file.pdf
            .page(id)
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, points(page.size.x), points(page.size.y)))
            .contents(contents)
            .struct_parents(number)
            .pair(Name(b"Resources"), resources);
        ids.push(id);
        tags.push(file.tag(page, id, document));
    }
    file.pdf.pages(tree).count(ids.len() as i32).kids(ids);
    supplies.write(&mut file, resources);
    file.structure(structure, document, &tags);
    file.pdf.document_info(about).title(TextStr(title)).creator(TextStr("recpol"));

    let mut catalogue = file.pdf.catalog(catalogue);
    catalogue.pages(tree).lang(TextStr("en")).pair(Name(b"StructTreeRoot"), structure);
    catalogue.mark_info().marked(true);
    // A viewer would otherwise offer to shrink each page to the printer's margins.
    catalogue
        .viewer_preferences()
        .display_doc_title(true)
        .pair(Name(b"PrintScaling"), Name(b"None"))
        .pair(Name(b"PickTrayByPDFSize"), true);
    drop(catalogue);
    file.pdf.finish()
}

/// The name of a role's tag, unless it is not read out.
fn tag_of(role: &Role) -> Option<StructRole> {
    match role {
        Role::Title => Some(StructRole::H1),
        Role::Heading => Some(StructRole::H2),
        Role::Paragraph => Some(StructRole::P),
        Role::Picture(_) => Some(StructRole::Figure),
        Role::Margin => None,
    }
}

struct File {
    pdf: Pdf,
    next: Ref,
}

impl File {
    fn id(&mut self) -> Ref {
        self.next.bump()
    }

    fn stream(&mut self, bytes: &[u8]) -> Ref {
        const EFFORT: u8 = 6;
        let (id, packed) = (self.id(), miniz_oxide::deflate::compress_to_vec_zlib(bytes, EFFORT));
        self.pdf.stream(id, &packed).filter(Filter::FlateDecode);
        id
    }

    /// An element for each passage that is read out, numbered as [`Ink`] marks them.
    fn tag(&mut self, page: &Page, page_id: Ref, document: Ref) -> Vec<Ref> {
        let read = page.passages.iter().filter_map(|it| Some((&it.role, tag_of(&it.role)?)));
        let element = |((role, tag), mark): ((&Role, _), _)| {
            let id = self.id();
            let mut element = self.pdf.struct_element(id);
            element.kind(tag).parent(document).page(page_id);
            if let Role::Picture(description) = role {
                element.alt(TextStr(description));
            }
            element.children().marked_content_id(mark);
            id
        };
        read.zip(0..).map(element).collect()
    }

    /// The elements in reading order, and the way back to them from each page.
    fn structure(&mut self, root: Ref, document: Ref, tags: &[Vec<Ref>]) {
        let mut element = self.pdf.struct_element(document);
        element.kind(StructRole::Document).parent(root);
        element.insert(Name(b"K")).array().items(tags.iter().flatten());
        drop(element);
        let list = |tags: &Vec<Ref>| {
            let id = self.id();
            self.pdf.indirect(id).array().items(tags);
            id
        };
        let lists: Vec<Ref> = tags.iter().map(list).collect();
        let mut root: StructTreeRoot = self.pdf.indirect(root).start();
        root.child(document).parent_tree_next_key(lists.len() as i32);
        let mut tree = root.parent_tree();
        let mut entries = tree.nums();
        for (list, page) in lists.into_iter().zip(0..) {
            entries.insert(page, list);
        }
    }
}
