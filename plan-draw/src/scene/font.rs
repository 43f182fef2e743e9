//! The built-in typeface, DejaVu Sans, and the room that text takes in it.
//!
//! It is wider than the faces that a viewer may put in its place, so text that fits here fits there.

use std::sync::LazyLock;

use ttf_parser::Face;

pub(crate) const FAMILY: &str = "DejaVu Sans";
/// Above the baseline, in ems.
pub(crate) const ASCENT: f64 = 0.928;
/// From the top of a line to its bottom, in ems.
pub(crate) const LINE_HEIGHT: f64 = 1.164;
/// The height of a capital, in ems.
pub(crate) const CAP_HEIGHT: f64 = 0.729;
/// Given to a character that the face lacks, in ems. Most of those are square ideographs.
const MISSING_ADVANCE: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    Regular,
    Bold,
}

impl Weight {
    pub(crate) fn file(self) -> &'static [u8] {
        match self {
            Self::Regular => dejavu::sans::regular(),
            Self::Bold => dejavu::sans::bold(),
        }
    }

    fn face(self) -> Option<&'static Face<'static>> {
        static FACES: LazyLock<[Option<Face<'static>>; 2]> = LazyLock::new(|| {
            [Weight::Regular, Weight::Bold].map(|weight| Face::parse(weight.file(), 0).ok())
        });
        FACES[self as usize].as_ref()
    }

    /// The number of a character's glyph in the file, if the face has it.
    pub(crate) fn glyph(self, character: char) -> Option<u16> {
        Some(self.face()?.glyph_index(character)?.0)
    }

    /// The left, bottom, right and top of the box round every glyph, in ems.
    pub(crate) fn bounds(self) -> [f64; 4] {
        let Some(face) = self.face() else { return [0.0; 4] };
        let (all, em) = (face.global_bounding_box(), f64::from(face.units_per_em()));
        [all.x_min, all.y_min, all.x_max, all.y_max].map(|it| f64::from(it) / em)
    }

    /// The width of a character in ems, if the face has it.
    pub(crate) fn advance(self, character: char) -> Option<f64> {
        static ASCII: LazyLock<[[Option<f64>; 128]; 2]> = LazyLock::new(|| {
            let table = |it: Weight| std::array::from_fn(|code| it.look_up(char::from(code as u8)));
            [Weight::Regular, Weight::Bold].map(table)
        });
        let known = ASCII[self as usize].get(character as usize).copied();
        known.unwrap_or_else(|| self.look_up(character))
    }

    fn look_up(self, character: char) -> Option<f64> {
        let face = self.face()?;
        let advance = face.glyph_hor_advance(face.glyph_index(character)?)?;
        Some(f64::from(advance) / f64::from(face.units_per_em()))
    }

    /// The width of a line in ems. Kerning and ligatures, which are left out, make it narrower.
    pub(crate) fn width(self, text: &str) -> f64 {
        text.chars().map(|character| self.advance(character).unwrap_or(MISSING_ADVANCE)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vertical_metrics_are_the_face_s_own() {
        let face = Face::parse(Weight::Regular.file(), 0).unwrap();
        let capital = face.glyph_bounding_box(face.glyph_index('H').unwrap()).unwrap().y_max;
        let stated =
            [(face.ascender(), ASCENT), (face.height(), LINE_HEIGHT), (capital, CAP_HEIGHT)];
        for (units, ems) in stated {
            assert!((f64::from(units) / f64::from(face.units_per_em()) - ems).abs() < 0.001);
        }
    }
}
