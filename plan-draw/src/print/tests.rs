use planisyn::Units;

use super::flow::MARGIN;
use super::{Printout, Subject, Tone};
use crate::scene::{Bounds, Figure, Page, Text, Upright, Xy, xy};
use crate::{Findings, Options};

fn texts(page: &Page) -> impl Iterator<Item = &Text> {
    page.passages.iter().flat_map(|it| &it.figures).filter_map(|figure| match figure {
        Figure::Text(text) => Some(text),
        Figure::Shape(..) => None,
    })
}

fn printed(text: &str, units: Units) -> Vec<Page> {
    let plans = planisyn::parse(text).unwrap().resolve().unwrap();
    let (mut printout, options) = (Printout::new(units), Options::default().with_units(units));
    printout.drawing(Subject::Plans(&plans), &Findings::default(), &options).unwrap();
    printout.pages.done
}

/// The ratio that a page states, if its figures all lie on it and one has this size at that ratio.
fn true_scale(page: &Page, floor: Xy) -> Option<f64> {
    let caption = &texts(page).last().unwrap().content;
    let digits = caption.split_once("1:")?.1.chars().take_while(char::is_ascii_digit);
    let ratio: f64 = digits.collect::<String>().parse().unwrap();
    let boxes = || page.passages[0].figures.iter().map(|it| Bounds::holding(it.points()));
    let all = Bounds::around(boxes());
    assert!(all.min.x > 5.0 && all.min.y > 18.0, "{all:?}");
    assert!(all.max.x < page.size.x - 5.0 && all.max.y < page.size.y - 5.0, "{all:?}");
    assert!(boxes().any(|it| (it.size() * ratio - floor).length() < 0.5), "at 1:{ratio}");
    Some(ratio)
}

#[test]
fn a_plan_is_at_the_largest_standard_scale_that_fits_and_says_which() {
    for (width, depth, units, ratio, paper) in [
        (2000, 2500, Units::Metric, Some(20.0), xy(210.0, 297.0)),
        (6000, 9000, Units::Metric, Some(50.0), xy(210.0, 297.0)),
        (11000, 4000, Units::Metric, Some(50.0), xy(297.0, 210.0)),
        (12000, 10000, Units::Metric, Some(100.0), xy(210.0, 297.0)),
        (33000, 15000, Units::Metric, Some(100.0), xy(420.0, 297.0)),
        (40000, 50000, Units::Metric, Some(200.0), xy(297.0, 420.0)),
        (6000, 7000, Units::Imperial, Some(48.0), xy(215.9, 279.4)),
        (2_000_000, 2_000_000, Units::Metric, None, xy(210.0, 297.0)),
    ] {
        let pages =
            printed(&format!("< DWL.a | {{ < LIV.b | D: {width},{depth} | B: 50 > }} >"), units);
        let outside = xy(f64::from(width), f64::from(depth));
        assert_eq!((true_scale(&pages[0], outside), pages[0].size), (ratio, paper), "{width}");
    }
}

#[test]
fn each_storey_has_a_page_and_all_have_one_scale() {
    let pages = printed(include_str!("../../../examples/two-storey.psyn"), Units::Metric);
    let captions: Vec<_> = pages.iter().map(|page| &texts(page).last().unwrap().content).collect();
    assert!(matches!(captions[..], [a, b] if a == b && a.starts_with("Scale 1:")), "{captions:?}");
}

#[test]
fn text_of_any_length_stays_within_the_margins_and_loses_nothing() {
    let words = |count: usize| (0..count).map(|it| format!("w{it} ")).collect::<String>();
    let (mut printout, mut given) = (Printout::new(Units::Metric), String::new());
    for text in [words(3), words(2500), "x".repeat(900), words(40)] {
        printout.heading(&text);
        printout.banner(Tone::Bad, &text);
        printout.item("", Tone::Plain, &text, std::slice::from_ref(&text));
        printout.table([("", 0.3)], [[(Tone::Good, text.clone())]]);
        given += &text.repeat(5);
    }
    let mut shown = String::new();
    for page in &printout.pages.done {
        let mut above = page.size.y - MARGIN;
        for text in texts(page) {
            let bounds = Bounds::holding(text.oblong().corners());
            assert!(bounds.max.y <= above && bounds.min.y >= MARGIN, "{bounds:?}");
            assert!(bounds.max.x <= page.size.x - MARGIN + 1e-6, "{bounds:?}");
            above = bounds.min.y;
            shown += &text.content;
        }
    }
    assert!(shown.replace(' ', "") == given.replace(' ', ""));
}

#[test]
fn a_table_has_its_headings_on_every_page() {
    let mut printout = Printout::new(Units::Metric);
    printout.table([("Rule", 1.0)], (0..120).map(|row| [(Tone::Plain, row.to_string())]));
    let firsts =
        printout.pages.done.iter().map(|page| texts(page).next().unwrap().content.as_str());
    assert_eq!(firsts.collect::<Vec<_>>(), ["Rule"; 3]);
}
