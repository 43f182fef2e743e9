use super::*;

fn routes(trials: &mut Trials) {
    trials.at_least("ADA-ROUTE", 914, corridor);
    trials.at_least("ADA-ROUTE", 914, |width| pinch(width, 611));
    trials.at_least("ADA-ROUTE", 812, |width| pinch(width, 610));
    trials.at_most("ADA-ROUTE", 610, |length| pinch(850, length));
    let by = |link| large("LIV").upstairs("BED", link, "");
    trials.either_side("ADA-ROUTE-STAIRS", by("lift"), by("stair"));
    trials.at_most("ADA-ROUTE-STAIRS", 25, threshold);
    trials.at_least("ADA-RAMP", 914, |width| ramp([width, 1200], 100));
    trials.at_least("ADA-RAMP", 1200, |length| ramp([914, length], 100));
    trials.at_most("ADA-RAMP", 762, |rise| ramp([914, 10_000], rise));
    let turning_into = |hall, width| corridor(hall).door(width, "").doorless();
    trials.at_least("ADA-DOORWAY", 1065, |hall| turning_into(hall, 913));
    trials.either_side(
        "ADA-ROUTE-BATHROOM",
        large("LIV").leading_to("BED"),
        large("SAN").leading_to("BED"),
    );
}

/// A room of this depth whose 900 door has this much wall past its low and its high jamb.
fn behind_door(attributes: &str, [low, high]: [i64; 2], depth: i64) -> Sketch {
    room("LIV", depth, low + 900 + high).door_at(low, 900, attributes)
}

fn doors(trials: &mut Trials) {
    trials.at_least("ADA-DOOR-WIDTH", 812, |width| door(width).wall(610));
    trials.at_least("ADA-DOOR-WIDTH", 914, |width| door(width).wall(611));
    trials
        .at_most("ADA-THRESHOLD", 13, |height| threshold(height).entrance("width=950 threshold=0"));
    trials.at_most("ADA-THRESHOLD-BEVEL", 7, |height| {
        threshold(height).entrance("width=950 threshold=0")
    });

    let sides = [
        ("ADA-DOOR-PULL", "swing=in", &[(455, 1524), (609, 1219)][..], None),
        ("ADA-DOOR-PUSH", "swing=out", &[(609, 1065)], Some(1219)),
        ("ADA-SLIDING-DOOR-INSIDE", "leaf=sliding", &[(609, 1065)], Some(1219)),
    ];
    for (id, opens, past_latch, head_on) in sides {
        let hung = format!("{opens} hinge=low");
        let sketch =
            |walls, depth| behind_door(&hung, walls, depth).entrance("width=950 leaf=sliding");
        for &(wall, depth) in past_latch {
            trials.at_least(id, wall, |wall| sketch([0, wall], depth));
            trials.at_least(id, depth, |depth| sketch([0, wall], depth));
        }
        if let Some(depth) = head_on {
            trials.at_least(id, depth, |depth| sketch([0, 0], depth));
            trials.at_least(id, 558, |wall| sketch([wall, 0], 1065));
        }
    }
    trials.at_least("ADA-SLIDING-DOOR-OUTSIDE", 1065, |hall| {
        corridor(hall).door(900, "leaf=sliding hinge=low")
    });
}

/// A bathroom with a WC on its north wall, whose centre line is this far from the west one.
fn bathroom([width, depth]: [i64; 2], centre: i64) -> Sketch {
    room("SAN", width + 800, depth)
        .door_at(0, 600, "leaf=sliding")
        .with("wc.pan", [400, 700], [centre - 200, depth - 700], "")
        .with("bath.tub", [800, depth], [width, 0], "")
}

/// The same with the WC at the far end, so that the door is not before it.
fn open_side([width, depth]: [i64; 2]) -> Sketch {
    room("SAN", width + 800, depth)
        .door_at(0, 900, "leaf=sliding")
        .with("wc.pan", [400, 700], [width - 650, depth - 700], "front=S")
        .with("bath.tub", [800, depth], [width, 0], "")
}

fn bathrooms(trials: &mut Trials) {
    trials.at_least("ADA-BATHROOM-TURNING", 1524, |width| strip("SAN", "wc", width));
    let with_basin = |sketch: Sketch, at| sketch.with("basin.basin", [500, 450], at, "");
    let roomy = bathroom([3000, 3000], 450);
    trials.either_side("ADA-BATHROOM-FIXTURES", with_basin(roomy.clone(), [2000, 0]), roomy);
    trials.at_least("ADA-BATHROOM-DOOR", 1219, |beyond| {
        room("SAN", 1560, 700 + beyond).door_at(0, 700, "swing=in hinge=low").with(
            "bath.tub",
            [800, 700 + beyond],
            [760, 0],
            "",
        )
    });
    trials.at_least("ADA-WC-POSITION", 405, |centre| bathroom([2000, 2000], centre));
    trials.at_most("ADA-WC-POSITION", 458, |centre| bathroom([2000, 2000], centre));
    trials.at_least("ADA-WC-CLEARANCE", 1524, |width| open_side([width, 1420]));
    trials.at_least("ADA-WC-CLEARANCE", 1420, |depth| open_side([1524, depth]));
    let shared =
        |offset: i64, depth| with_basin(bathroom([1524, depth], 450), [450 + offset, depth - 450]);
    trials.at_least("ADA-WC-CLEARANCE", 455, |offset| shared(offset, 1675));
    trials.at_least("ADA-WC-CLEARANCE", 1675, |depth| shared(455, depth));
    let shower = |size: [i64; 2], clear: i64| {
        room("SAN", 3000, clear + size[1]).with(
            "shower.shower",
            size,
            [1000, clear],
            "front=S; threshold=0",
        )
    };
    trials.at_least("ADA-SHOWER", 1524, |width| shower([width, 760], 760));
    trials.at_least("ADA-SHOWER", 760, |depth| shower([1524, depth], 760));
    trials.at_least("ADA-SHOWER", 760, |clear| shower([1524, 760], clear));
    trials.at_least("ADA-SHOWER", 914, |clear| shower([914, 914], clear));
}

fn kitchens(trials: &mut Trials) {
    trials.at_least("ADA-KITCHEN", 1015, |clear| galley(clear).leading_to("LIV"));
    trials.at_least("ADA-KITCHEN", 1524, |well| {
        room("KIT", 4000, well + 1200)
            .with("bench.south", [2400, 600], [1000, 0], "")
            .with("bench.north", [2400, 600], [1000, well + 600], "")
            .with("bench.end", [600, well + 1200], [3400, 0], "")
            .with("cooktop.hob", [600, 500], [1500, 50], "mount=overhead")
    });
    let alone = |id, width, clear: i64| {
        room("KIT", 4000, clear + 600).with(id, [width, 600], [2000, clear], "")
    };
    trials.at_least("ADA-WORK-SURFACE", 760, |width| alone("bench.top", width, 1219));
    trials.at_least("ADA-WORK-SURFACE", 787, |clear| alone("bench.top", 760, clear));
    trials.at_least("ADA-APPLIANCE", 760, |clear| alone("oven.oven", 600, clear));
}

#[test]
fn ada_2010() {
    let mut trials = Trials::of("ada-2010");
    routes(&mut trials);
    doors(&mut trials);
    trials.at_least("ADA-TURNING", 1524, |width| room("LIV", width, 4000));
    // Only a T fits between two cupboards in the corners of a 1524 square.
    trials.at_least("ADA-TURNING", 914, |stem| {
        room("LIV", 1524, 1524).with("cupboard.left", [305, 610], [0, 914], "").with(
            "cupboard.right",
            [1219 - stem, 610],
            [305 + stem, 914],
            "",
        )
    });
    bathrooms(&mut trials);
    kitchens(&mut trials);
    trials.finish();
}
