use resvg::tiny_skia::Pixmap;

use crate::hostile::saying;
use crate::picture::{lines, size};

const SIDE: u16 = 400;

fn image(text: &str) -> Pixmap {
    Pixmap::decode_png(&saying(text).to_png_within(SIDE).unwrap()).unwrap()
}

#[test]
fn the_image_keeps_within_its_bound() {
    let image = image("room");
    assert_eq!(image.width().max(image.height()), u32::from(SIDE));
}

/// No font is loaded from the machine, so this ink can only come from those that are built in.
#[test]
fn text_in_any_script_leaves_ink_where_it_was_measured() {
    for text in ["Küche", "مطبخ", "台所"] {
        let (drawing, image) = (saying(text), image(text));
        let zoom = f64::from(image.width()) / size(&drawing)[0];
        let label = lines(&drawing).into_iter().find(|line| line.layer == "labels").unwrap();
        let ink = label.ink.bounds();
        let [left, top, right, bottom] =
            [ink.min.x, ink.min.y, ink.max.x, ink.max.y].map(|it| (it * zoom).round() as u32);
        let pixels = (left..right).flat_map(|x| (top..bottom).map(move |y| (x, y)));
        let inked = pixels.filter(|&(x, y)| image.pixel(x, y).unwrap().red() < 200);
        assert!(inked.count() > 10, "{text}");
    }
}

#[test]
fn characters_that_the_typeface_lacks_are_not_all_one_box() {
    assert_ne!(image("台所"), image("寝室"));
}
