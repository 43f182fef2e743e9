//! Tiers 1 to 3 on a million building-like boxes, beside rstar listing the boxes that intersect.

use eyes_proofs::{Bounds, Check, Element, Model, Storey, StoreyId};
use recpol_benches::{Target, criterion, peak_memory_mb, race, report, time};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

const ELEMENTS: usize = 1_000_000;
const STOREYS: usize = 10;
const STOREY_HEIGHT: f64 = 3.0;
/// Rooms along each side of a block, and their size to the wall centre lines.
const ROOMS: usize = 8;
const ROOM: f64 = 4.0;
const BLOCK_SPACING: f64 = 50.0;
const BLOCKS_IN_A_ROW: usize = 11;

/// A class, a name, and a box relative to the south-west corner of a room.
type Part = (&'static str, &'static str, [f64; 3], [f64; 3]);

const IN_EACH_ROOM: &[Part] = &[
    ("IfcSpace", "Office", [0.1, 0.1, 0.0], [3.9, 3.9, 2.8]),
    ("IfcWall", "Partition", [-0.1, -0.1, 0.0], [4.1, 0.1, 2.8]),
    ("IfcWall", "Partition", [-0.1, 0.1, 0.0], [0.1, 3.9, 2.8]),
    ("IfcDoor", "Door", [0.5, -0.12, 0.0], [1.4, 0.12, 2.1]),
    ("IfcWindow", "Window", [-0.05, 1.0, 0.9], [0.05, 2.5, 2.1]),
    ("IfcColumn", "Column", [-0.15, -0.15, 0.0], [0.15, 0.15, 2.8]),
    ("IfcCovering", "Ceiling", [0.1, 0.1, 2.5], [3.9, 3.9, 2.53]),
    ("IfcFurniture", "Desk", [1.5, 2.0, 0.0], [3.1, 2.8, 0.75]),
    ("IfcFurniture", "Chair", [2.0, 1.6, 0.0], [2.5, 2.1, 0.9]),
    ("IfcLightFixture", "Light", [1.7, 1.7, 2.42], [2.3, 2.3, 2.5]),
    ("IfcOutlet", "Socket", [0.1, 3.0, 0.3], [0.12, 3.1, 0.4]),
    ("IfcPipeSegment", "Heating flow", [0.1, 3.0, 2.6], [4.0, 3.05, 2.65]),
    ("IfcPipeFitting", "Coupling", [0.0, 2.99, 2.59], [0.1, 3.06, 2.66]),
];

/// Office blocks of ten storeys, with about `count` elements in all.
fn town(count: usize) -> Model {
    let mut model = Model::new();
    for block in 0.. {
        let corner =
            [block % BLOCKS_IN_A_ROW, block / BLOCKS_IN_A_ROW].map(|n| n as f64 * BLOCK_SPACING);
        for level in 0..STOREYS {
            let z = level as f64 * STOREY_HEIGHT;
            let storey =
                model.add_storey(Storey::new(&format!("Block {block} level {level}"), Some(z)));
            add_storey(&mut model, storey, [corner[0], corner[1], z], level + 1 == STOREYS);
        }
        if model.elements().len() >= count {
            break;
        }
    }
    model
}

fn add_storey(model: &mut Model, storey: StoreyId, origin: [f64; 3], is_top: bool) {
    let mut add = |(class, name, min, max): Part, [column, row]: [usize; 2]| {
        let at = [origin[0] + column as f64 * ROOM, origin[1] + row as f64 * ROOM, origin[2]];
        let [min, max] = [min, max].map(|point| std::array::from_fn(|axis| at[axis] + point[axis]));
        let guid = format!("{:022}", model.elements().len());
        let element = Element::new(&guid, class).with_name(name).with_storey(storey);
        model.add(element.with_bounds(Bounds::new(min, max)));
    };
    for room in 0..ROOMS * ROOMS {
        for &(class, name, min, mut max) in IN_EACH_ROOM {
            // Walls in line stop where the next begins, except at the end of the row.
            if class == "IfcWall" && max[0] > ROOM && room % ROOMS + 1 < ROOMS {
                max[0] = ROOM - 0.1;
            }
            add((class, name, min, max), [room % ROOMS, room / ROOMS]);
        }
    }
    let side = ROOMS as f64 * ROOM + 0.1;
    add(("IfcWall", "North wall", [-0.1, -0.1, 0.0], [side, 0.1, 2.8]), [0, ROOMS]);
    add(("IfcWall", "East wall", [-0.1, 0.1, 0.0], [0.1, side - 0.2, 2.8]), [ROOMS, 0]);
    add(("IfcSlab", "Floor", [-0.1, -0.1, -0.2], [side, side, 0.0]), [0, 0]);
    if is_top {
        add(("IfcRoof", "Roof", [-0.5, -0.5, 2.8], [side + 0.4, side + 0.4, 3.1]), [0, 0]);
    } else {
        add(("IfcStair", "Stair", [0.2, 3.0, 0.0], [3.8, 3.9, 3.0]), [0, 0]);
    }
}

/// The worst case for a spatial index: one room's elements, copied over and over on one spot.
fn heap(count: usize) -> Model {
    let mut model = Model::new();
    let storey = model.add_storey(Storey::new("Ground", Some(0.0)));
    for &(class, name, min, max) in IN_EACH_ROOM.iter().cycle().take(count) {
        let element = Element::new(name, class).with_storey(storey);
        model.add(element.with_bounds(Bounds::new(min, max)));
    }
    model
}

/// Bulk-loads the boxes and lists each pair that intersects.
fn intersecting_pairs(model: &Model) -> Vec<(u32, u32)> {
    let boxes = model.elements().iter().filter_map(Element::bounds).zip(0..);
    let entries =
        boxes.map(|(b, id)| GeomWithData::new(Rectangle::from_corners(b.min(), b.max()), id));
    let tree = RTree::bulk_load(entries.collect());
    let pairs = tree.intersection_candidates_with_other_tree(&tree);
    pairs.map(|(a, b)| (a.data, b.data)).filter(|(a, b)| a < b).collect()
}

fn main() {
    let check = Check::new().only(["tier1", "tier2", "tier3"]).expect("the tiers exist");
    let small = town(ELEMENTS / 100);
    let mut criterion = criterion();
    criterion.bench_function("tiers 1-3, two blocks", |b| b.iter(|| check.run(&small)));
    criterion.final_summary();

    let model = town(ELEMENTS);
    let result = check.run(&model);
    let memory = peak_memory_mb();
    print!("{} elements\n{}", model.elements().len(), result.table());
    assert_eq!(result.findings(), [], "a proof that stops early would flatter the timing");

    let (ours, rstar) = race(3, || check.run(&model), || intersecting_pairs(&model));
    println!(
        "tiers 1-3: {ours:.2} s on {} threads; rstar: {rstar:.2} s",
        rayon::current_num_threads()
    );
    report("tiers 1-3, in times rstar's load and pairs", ours / rstar, Target::AtMost(3.0));
    if let Some(memory) = memory {
        report("peak memory with the model, MB", memory, Target::AtMost(1000.0));
    }
    let heap = heap(ELEMENTS / 10);
    println!("{} elements on one spot: {:.2} s", ELEMENTS / 10, time(|| check.run(&heap)));
}
