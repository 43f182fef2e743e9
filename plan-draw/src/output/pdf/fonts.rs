//! The built-in typeface, cut down to the characters that a document uses.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Name, Rect, Ref, Str};
use subsetter::GlyphRemapper;

use super::File;
use crate::scene::Weight;
use crate::scene::font::{ASCENT, CAP_HEIGHT, LINE_HEIGHT};

/// The codes are the document's own.
const COLLECTION: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
/// PDF measures glyphs in thousandths of an em.
const EM: f64 = 1000.0;

/// The characters that are set in one weight. Each has a code of its own, from 1, so that even one
/// with no glyph can be searched for and copied.
#[derive(Default)]
pub(super) struct Glyphs {
    characters: Vec<char>,
    codes: BTreeMap<char, u16>,
}

impl Glyphs {
    pub(super) fn is_empty(&self) -> bool {
        self.characters.is_empty()
    }

    pub(super) fn encode(&mut self, text: &str) -> Vec<u8> {
        let code = |character| {
            // When the codes run out, the rest share that of the missing glyph.
            let next = u16::try_from(self.characters.len() + 1).unwrap_or(0);
            let code = self.codes.entry(character).or_insert_with(|| {
                self.characters.extend((next > 0).then_some(character));
                next
            });
            code.to_be_bytes()
        };
        text.chars().flat_map(code).collect()
    }

    pub(super) fn embed(&self, weight: Weight, file: &mut File) -> Ref {
        let glyphs: Vec<u16> = self.characters.iter().map(|&it| glyph(weight, it)).collect();
        let kept = GlyphRemapper::new_from_glyphs(&glyphs);
        let subset = subsetter::subset(weight.file(), 0, &kept).ok();
        let in_file = |&glyph: &u16| subset.as_ref().and(kept.get(glyph)).unwrap_or(glyph);
        let to_glyphs =
            [0].into_iter().chain(glyphs.iter().map(in_file)).flat_map(u16::to_be_bytes);
        let to_glyphs = file.stream(&to_glyphs.collect::<Vec<_>>());
        let program = file.stream(subset.as_deref().unwrap_or(weight.file()));
        let mut to_text = UnicodeCmap::new(Name(b"Characters"), COLLECTION);
        self.characters.iter().zip(1..=u16::MAX).for_each(|(&it, code)| to_text.pair(code, it));
        let to_text = file.stream(&to_text.finish());

        let name = self.name(weight);
        let (name, [font, inner, descriptor]) =
            (Name(name.as_bytes()), [(); 3].map(|()| file.id()));
        file.pdf
            .type0_font(font)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(inner)
            .to_unicode(to_text);
        let width = |it: &char| (weight.width(it.encode_utf8(&mut [0; 4])) * EM) as f32;
        file.pdf
            .cid_font(inner)
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(COLLECTION)
            .font_descriptor(descriptor)
            .cid_to_gid_map_stream(to_glyphs)
            .widths()
            .consecutive(1, self.characters.iter().map(width));
        let [left, bottom, right, top] = weight.bounds().map(|it| (it * EM) as f32);
        file.pdf
            .font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(0.0)
            .ascent((ASCENT * EM) as f32)
            .descent(((ASCENT - LINE_HEIGHT) * EM) as f32)
            .cap_height((CAP_HEIGHT * EM) as f32)
            .stem_v(if weight == Weight::Bold { 165.0 } else { 87.0 })
            .font_file2(program);
        font
    }

    /// Six capitals come first, which keep one subset from another when documents are merged.
    fn name(&self, weight: Weight) -> String {
        let mix = |hash: u64, &it: &char| (hash ^ u64::from(it)).wrapping_mul(0x100_0000_01b3);
        let hash = self.characters.iter().fold(weight as u64, mix);
        let tag: String =
            (0..6).map(|at| char::from(b'A' + (hash / 26_u64.pow(at) % 26) as u8)).collect();
        format!("{tag}+DejaVuSans{}", if weight == Weight::Bold { "-Bold" } else { "" })
    }
}

fn glyph(weight: Weight, character: char) -> u16 {
    // A bitmap is drawn in its place.
    #[cfg(feature = "png")]
    let character =
        if crate::output::fallback::has_bitmap(weight, character) { ' ' } else { character };
    weight.glyph(character).unwrap_or(0)
}
