//! Keeps only the groups of a text that bear on a plan. Most of a real file is handles, colours,
//! styles and blocks that nothing places, and parsing is most of the cost of reading it.

use rustc_hash::FxHashMap;

const VARIABLES: [&str; 3] = ["$ACADVER", "$DWGCODEPAGE", "$INSUNITS"];
const TABLES: [&str; 3] = ["LAYER", "LTYPE", "BLOCK_RECORD"];
const FRAMES: [&str; 3] = ["SECTION", "ENDSEC", "EOF"];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Section {
    Header,
    Tables,
    Blocks,
    Entities,
    #[default]
    Other,
}

impl Section {
    pub(super) fn named(name: &[u8]) -> Self {
        match &name.to_ascii_uppercase()[..] {
            b"HEADER" => Self::Header,
            b"TABLES" => Self::Tables,
            b"BLOCKS" => Self::Blocks,
            b"ENTITIES" => Self::Entities,
            _ => Self::Other,
        }
    }

    pub(super) fn has_shapes(self) -> bool {
        matches!(self, Self::Blocks | Self::Entities)
    }
}

/// What the last group of code 0 began.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Record {
    /// The start or the end of a section.
    Frame,
    Block,
    Insert,
    /// A line or a vertex, whose heights are 0 unless it gives them.
    Flat,
    #[default]
    Other,
}

/// A stretch of what is kept: one block, or what lies between blocks.
#[derive(Default)]
struct Stretch<'a> {
    start: usize,
    block: Option<&'a [u8]>,
    /// The blocks that it places.
    inserts: Vec<&'a [u8]>,
}

#[derive(Default)]
pub(super) struct Sieve<'a> {
    kept: Vec<u8>,
    before: Vec<Stretch<'a>>,
    last: Stretch<'a>,
    record: Record,
    /// Whether the variable of the header, or the record of another section, is wanted.
    is_wanted: bool,
}

impl<'a> Sieve<'a> {
    /// Takes the next group, which has this `text` in the file.
    pub(super) fn take(&mut self, section: Section, code: i32, value: &'a [u8], text: &[u8]) {
        let is_kept = match (section, code) {
            (_, 0) => self.begin(section, value),
            (Section::Header, 9) => {
                self.is_wanted = is_among(value, &VARIABLES);
                self.is_wanted
            }
            // An owner's handle tells what is in paper space, and a layer's colour if it is off.
            (Section::Tables, 5 | 62) | (Section::Entities, 330) => self.is_wanted,
            (_, 5 | 48 | 62 | 100 | 310 | 330 | 370 | 420 | 999..) => false,
            (_, 30 | 31) if self.record == Record::Flat => !matches!(value, b"0.0" | b"0"),
            (_, 2) => {
                match self.record {
                    Record::Block => _ = self.last.block.get_or_insert(value),
                    Record::Insert => self.last.inserts.push(value),
                    _ => {}
                }
                self.is_wanted
            }
            _ => self.is_wanted,
        };
        if is_kept {
            self.kept.extend_from_slice(text);
        }
    }

    fn begin(&mut self, section: Section, kind: &[u8]) -> bool {
        let has_shapes = section.has_shapes();
        self.record = match kind {
            b"LINE" | b"VERTEX" if has_shapes => Record::Flat,
            _ if is_among(kind, &FRAMES) => Record::Frame,
            _ if section == Section::Blocks && is_among(kind, &["BLOCK"]) => Record::Block,
            _ if has_shapes && is_among(kind, &["INSERT"]) => Record::Insert,
            _ => Record::Other,
        };
        if matches!(self.record, Record::Frame | Record::Block) {
            let next = Stretch { start: self.kept.len(), ..Stretch::default() };
            self.before.push(std::mem::replace(&mut self.last, next));
        }
        self.is_wanted = has_shapes
            || self.record == Record::Frame
            || section == Section::Tables && is_among(kind, &TABLES);
        self.is_wanted
    }

    /// What is kept, less the blocks that are never placed.
    pub(super) fn finish(self) -> Vec<u8> {
        let Self { mut kept, before: mut stretches, last, .. } = self;
        stretches.push(last);
        let (mut by_name, mut waiting) = (FxHashMap::<_, Vec<usize>>::default(), Vec::new());
        for (at, stretch) in stretches.iter().enumerate() {
            match stretch.block.filter(|name| may_go(name)) {
                Some(name) => by_name.entry(name.to_ascii_lowercase()).or_default().push(at),
                None => waiting.push(at),
            }
        }
        let mut is_placed = vec![false; stretches.len()];
        while let Some(at) = waiting.pop() {
            is_placed[at] = true;
            let names = stretches[at].inserts.iter().filter(|name| !is_pattern(name));
            waiting
                .extend(names.filter_map(|it| by_name.remove(&it.to_ascii_lowercase())).flatten());
        }
        let (whole, mut length) = (kept.len(), 0);
        for (at, stretch) in stretches.iter().enumerate().filter(|it| is_placed[it.0]) {
            let own = stretch.start..stretches.get(at + 1).map_or(whole, |next| next.start);
            kept.copy_within(own.clone(), length);
            length += own.len();
        }
        kept.truncate(length);
        kept
    }
}

/// Whether a block is the lines of a pattern, as they were kept before there was a `HATCH`.
pub(crate) fn is_pattern(name: &[u8]) -> bool {
    name.starts_with(b"*X")
}

/// Whether a block counts only where it is placed, and its name can be matched without decoding it.
fn may_go(name: &[u8]) -> bool {
    name.iter().all(|it| matches!(it, b' '..=b'~') && !matches!(it, b'\\' | b'^'))
        && !is_among(name, &["*MODEL_SPACE", "$MODEL_SPACE"])
}

fn is_among(value: &[u8], words: &[&str]) -> bool {
    words.iter().any(|word| value.eq_ignore_ascii_case(word.as_bytes()))
}

#[cfg(test)]
mod tests {
    use cadkit_core::Document;

    use super::super::soundness::needed_part;
    use crate::Options;
    use crate::sheet::expand;

    /// The blocks of a text, and the sheet that it gives.
    fn read(bytes: &[u8]) -> (Vec<String>, String) {
        let document: Document = cadkit_dxf::read(bytes, &Default::default()).unwrap();
        let sheet = expand(&document, &Options::default()).unwrap();
        (document.blocks.iter().map(|it| it.name.clone()).collect(), format!("{sheet:?}"))
    }

    #[test]
    fn what_is_kept_gives_the_same_sheet() {
        let block = |name: &str, inner: &str| {
            format!("0,BLOCK,2,{name},0,LINE,5,A1,62,1,11,9,30,0.0,0,INSERT,2,{inner},0,ENDBLK")
        };
        let blocks = [("Bed", "leg"), ("LEG", "-"), ("Spare", "Lamp"), ("Lamp", "-"), ("*X1", "-")];
        let groups = [
            "0,SECTION,2,HEADER,9,$LUNITS,70,2,9,$INSUNITS,70,5,0,ENDSEC",
            "0,SECTION,2,TABLES,0,LAYER,2,Off,62,-7,0,BLOCK_RECORD,5,1B,2,*Paper_Space,0,ENDSEC",
            "0,SECTION,2,BLOCKS",
            &blocks.map(|(name, inner)| block(name, inner)).join(","),
            &block("*Model_Space", "Bed"),
            "0,ENDSEC,0,SECTION,2,ENTITIES,0,INSERT,2,*X1,0,LINE,330,1B,21,7,0,ENDSEC,0,EOF",
        ];
        let made = groups.join(",").replace(',', "\n");
        assert_eq!(read(&needed_part(made.as_bytes()).unwrap()).0, ["Bed", "LEG"]);
        for text in [made.as_bytes(), include_bytes!("../../../examples/flat.dxf")] {
            assert_eq!(read(&needed_part(text).unwrap()).1, read(text).1);
        }
    }
}
