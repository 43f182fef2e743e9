//! Our geometry against IfcOpenShell's.

use super::{NAMES, model, text};

#[test]
#[ignore = "needs the corpus"]
fn every_box_matches_to_a_millimetre() {
    for name in NAMES {
        let model = model(name);
        let table = text(&format!("{name}.boxes.csv"));
        for row in table.lines().skip(1) {
            // Names may hold commas, so the columns are counted from both ends.
            let cells: Vec<&str> = row.split(',').collect();
            let (labels, numbers) = cells.split_at(cells.len() - 6);
            let element = &model[model.find(labels[0]).expect(row)];
            assert_eq!(element.class().name(), labels[1], "{name}: {row}");
            let storey = model.storey_of(element).map_or("", |storey| storey.name());
            assert_eq!(storey, labels[labels.len() - 1], "{name}: {row}");
            let bounds = element.bounds().expect(row);
            for (ours, theirs) in [bounds.min(), bounds.max()].as_flattened().iter().zip(numbers) {
                let theirs: f64 = theirs.parse().unwrap();
                assert!((ours - theirs).abs() <= 0.001, "{name}: {bounds:?} against {row}");
            }
        }
        let listed = table.lines().count() - 1;
        let shaped = model.elements().iter().filter(|element| element.bounds().is_some());
        let ours = shaped.filter(|element| !element.class().is_a("IfcOpeningElement")).count();
        assert_eq!(ours, listed, "{name}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn room_footprints_have_the_reference_areas() {
    for name in ["fzk-haus", "sample-house", "duplex-architecture", "office-a"] {
        let model = model(name);
        for row in text(&format!("{name}.rooms.csv")).lines().skip(1) {
            let room = &model[model.find(row.split(',').next().unwrap()).unwrap()];
            let expected = row.rsplit(',').nth(1).unwrap().parse::<f64>().unwrap() / 1e6;
            let area: f64 = room.footprint().iter().map(|ring| signed_area(ring)).sum();
            assert!((area / expected - 1.0).abs() < 0.002, "{name}: {area} against {row}");
        }
    }
}

fn signed_area(ring: &[[f64; 2]]) -> f64 {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    edges.map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0).sum()
}
