//! Each line of a text, and about where its middle is.

use cadkit_core::geom_ops::arbitrary_axes;
use cadkit_core::text::plain_text;
use cadkit_core::{
    Attachment, Attribute, EntityKind, HAlign, Point3, Transform, VAlign, Value, Vec3,
};
use planisyn::geometry::Xy;

use super::Text;
use super::curves::{seen, seen_vector};

/// In heights of a capital: the width of a usual letter, and the step from line to line.
const LETTER: f64 = 0.75;
const LEADING: f64 = 5.0 / 3.0;

/// How a text is set.
struct Setting {
    anchor: Point3,
    height: f64,
    rotation: f64,
    normal: Vec3,
    /// The shares of the text that are to the left of the anchor and over it.
    lead: Xy,
}

pub(super) fn of(kind: &EntityKind, layer: usize, view: &Transform) -> Vec<Text> {
    match *kind {
        EntityKind::Text {
            position, height, rotation, ref value, halign, valign, normal, ..
        } => {
            let setting =
                Setting { anchor: position, height, rotation, normal, lead: lead(halign, valign) };
            let plain = if value.contains("%%") { &plain_text(value) } else { value };
            setting.lines(plain, layer, view)
        }
        EntityKind::MText { position, height, rotation, ref plain, attachment, normal, .. } => {
            use Attachment::*;
            let x = match attachment {
                TopCenter | MiddleCenter | BottomCenter => 0.5,
                TopRight | MiddleRight | BottomRight => 1.0,
                _ => 0.0,
            };
            let y = match attachment {
                MiddleLeft | MiddleCenter | MiddleRight => 0.5,
                BottomLeft | BottomCenter | BottomRight => 1.0,
                _ => 0.0,
            };
            Setting { anchor: position, height, rotation, normal, lead: Xy::new(x, y) }
                .lines(plain, layer, view)
        }
        _ => Vec::new(),
    }
}

/// A room stamp may keep its name in an attribute that is not shown.
pub(super) fn of_attribute(attribute: &Attribute, layer: usize, view: &Transform) -> Vec<Text> {
    let is_wanted = !attribute.invisible || attribute.tag.to_lowercase().contains("name");
    match (value(attribute), attribute.position, &attribute.display) {
        (Some(words), Some(anchor), Some(display)) if is_wanted => {
            let (height, rotation) = (display.height, display.rotation);
            let lead = lead(display.halign, display.valign);
            Setting { anchor, height, rotation, normal: Vec3::Z, lead }.lines(
                &plain_text(words),
                layer,
                view,
            )
        }
        _ => Vec::new(),
    }
}

pub(super) fn value(attribute: &Attribute) -> Option<&str> {
    if let Value::Text(text) = &attribute.value { Some(text) } else { None }
}

fn lead(across: HAlign, down: VAlign) -> Xy {
    let x = match across {
        HAlign::Center | HAlign::Middle => 0.5,
        HAlign::Right => 1.0,
        _ => 0.0,
    };
    let y = match (across, down) {
        (HAlign::Middle, _) | (_, VAlign::Middle) => 0.5,
        (_, VAlign::Top) => 0.0,
        _ => 1.0,
    };
    Xy::new(x, y)
}

impl Setting {
    fn lines(&self, text: &str, layer: usize, view: &Transform) -> Vec<Text> {
        let (x_axis, y_axis, _) = arbitrary_axes(self.normal);
        let [x_axis, y_axis] = [x_axis, y_axis].map(|it| seen_vector(view, it) * self.height);
        let (sin, cos) = self.rotation.sin_cos();
        let (along, up) = (x_axis * cos + y_axis * sin, y_axis * cos - x_axis * sin);
        let depth = 1.0 + LEADING * (text.lines().count() as f64 - 1.0);
        let top = seen(view, self.anchor) + up * (depth * self.lead.y);
        let line = |(row, words): (usize, &str)| {
            let words = words.replace(char::is_control, " ").trim().to_owned();
            let width = LETTER * words.chars().count() as f64;
            let middle =
                top + along * (width * (0.5 - self.lead.x)) - up * (0.5 + LEADING * row as f64);
            Text { layer, words, middle, up }
        };
        text.lines().enumerate().map(line).filter(|it| !it.words.is_empty()).collect()
    }
}
