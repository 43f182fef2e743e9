use super::*;
use crate::sketch::fixture;

fn common(pack: &'static str, door_width: i64, route: i64, landing: i64) -> Trials {
    let mut trials = Trials::of(pack);
    let others = |kinds: &[&str]| {
        let rooms = kinds.iter().enumerate().map(|(at, kind)| {
            format!("{{ < {kind}.r{at} | D: 1000,1000 | An: {},20001 > }}", 1 + at * 1000)
        });
        large("LIV").beside(&rooms.collect::<String>())
    };
    trials.either_side(
        "SDA-ROOMS",
        others(&["KIT", "SAN", "BED", "SVC"]),
        others(&["KIT", "BED", "SVC"]),
    );
    trials.at_least("SDA-DOOR-WIDTH", door_width, door);
    trials.at_least("SDA-ROUTE", route, corridor);
    trials.at_least("SDA-ROUTE", route, |width| pinch(width, 900));
    trials.at_least("SDA-ROUTE-ENSUITE", route, |gap| {
        large("BED").leading_to("SAN").with("shelf.wall", [500, 6000 - gap], [2500, 0], "")
    });
    trials.at_least("SDA-ENTRY-LANDING", landing, porch);
    trials.at_most("SDA-ENTRY-THRESHOLD", 5, entry_threshold);
    trials.at_most("SDA-THRESHOLD", 5, threshold);
    trials.at_most("SDA-THRESHOLD-BEVEL", 3, threshold);
    trials.at_least("SDA-ROBE-WIDTH", 1400, |width| {
        large("BED").with("robe.robe", [width, 600], [2000, 0], "")
    });
    trials.at_least("SDA-STORAGE", 600, |width| {
        large("LIV").with("cupboard.store", [width, 700], [2000, 0], "")
    });
    trials.at_least("SDA-APPLIANCE-DEPTH", 700, |depth| {
        large("KIT").with("fridge.fridge", [900, depth], [2000, 0], "")
    });
    trials.at_least("SDA-PATH-LANDING", 1200, |side| flush("landing", [1500, side]));
    trials.at_least("SDA-STAIR", 1000, |width| {
        large("CIR").with("stair.up", [width, 3000], [2000, 0], "")
    });
    let turning = "{ < stair.up | P: N3000 E2000 S1000 W1000 S2000 W1000 | An: @2000,0 > }";
    let straight = fixture("stair.up", [1000, 3000], [2000, 0], "");
    trials.either_side(
        "SDA-STAIR-WINDERS",
        large("CIR").stating(&straight),
        large("CIR").stating(turning),
    );
    trials.at_least("SDA-LIFT", 1100, |width| flush("lift", [width, 1400]));
    trials.at_least("SDA-LIFT", 1400, |length| flush("lift", [1100, length]));
    trials
}

fn step_free(trials: &mut Trials) {
    let by = |link| large("LIV").upstairs("BED", link, "");
    trials.either_side("SDA-STEP-FREE", by("lift"), by("stair"));
}

fn laundry(clear: i64) -> Sketch {
    room("SVC", 4000, clear + 700).with("washer.washer", [700, 700], [2000, clear], "")
}

fn ambulant(pack: &'static str, door_width: i64) -> Trials {
    let mut trials = common(pack, door_width, 1000, 1200);
    trials.at_least("SDA-BEDROOM-SIZE", 3100, |side| room("BED", side, 4000));
    trials.at_least("SDA-KITCHEN", 1000, galley);
    trials.at_least("SDA-LAUNDRY", 1000, laundry);
    trials.at_least("SDA-PATH", 1000, |width| flush("path", [width, 3000]));
    trials
}

fn wheelchair(pack: &'static str, door_width: i64, landing: i64) -> Trials {
    let mut trials = common(pack, door_width, 1200, landing);
    step_free(&mut trials);
    bedroom(&mut trials);
    trials.at_least("SDA-LIVING-CIRCLE", 2250, |width| strip("LIV", "sofa", width));
    trials.at_least("SDA-KITCHEN", 1550, galley);
    let bench = |[width, depth]: [i64; 2]| {
        large("KIT").with("bench.low", [width, depth], [2000, 0], "").with(
            "cooktop.hob",
            [600, 600],
            [1400, 0],
            "",
        )
    };
    trials.at_least("SDA-KITCHEN-BENCH", 900, |width| bench([width, 600]));
    trials.at_least("SDA-KITCHEN-BENCH", 600, |depth| bench([900, depth]));
    trials.at_least("SDA-COOKTOP", 300, |gap| {
        large("KIT").with("cooktop.hob", [600, 600], [5400 - gap, 0], "")
    });
    trials.at_least("SDA-LAUNDRY", 1500, laundry);
    trials.at_least("SDA-WC-SPACE", 1900, |width| with_shower(wc([width, 2300])));
    trials.at_least("SDA-WC-SPACE", 2300, |depth| with_shower(wc([1900, depth])));
    let shower = |[width, depth]: [i64; 2], own: i64| {
        room("SAN", width, depth).with("shower.shower", [1160, own], [0, depth - own], "front=S")
    };
    trials.at_least("SDA-SHOWER-SPACE", 1600, |width| shower([width, 2350], 1100));
    trials.at_least("SDA-SHOWER-SPACE", 2350, |depth| shower([1600, depth], 1100));
    trials.at_least("SDA-SHOWER-SPACE", 1400, |clear| shower([1600, 900 + clear], 900));
    trials.at_least("SDA-PATH", 1200, |width| flush("path", [width, 3000]));
    let letterbox = |[width, depth]: [i64; 2]| {
        room("EXT", width, depth + 300).with("letterbox.post", [400, 300], [500, depth], "front=S")
    };
    trials.at_least("SDA-LETTERBOX", 2070, |depth| letterbox([1540, depth]));
    trials.at_least("SDA-LETTERBOX", 1540, |depth| letterbox([2070, depth]));
    trials
}

fn bedroom(trials: &mut Trials) {
    trials.at_least("SDA-BED-SIZE", 1530, |width| bed(width, [2000; 3]));
    trials.at_least("SDA-BED-SIZE", 2100, |length| {
        large("BED").with("bed.bed", [1530, length], [2000, 0], "")
    });
    trials.at_least("SDA-BED-TRANSFER", 1540, |clear| bed(1530, [clear, 1000, 1000]));
    trials.at_least("SDA-BED-CLEARANCE", 1000, |clear| bed(1530, [clear, 1540, 1000]));
    trials.at_least("SDA-BED-CLEARANCE", 1000, |clear| bed(1530, [1000, 1540, clear]));
    trials.at_least("SDA-BEDROOM-ALLOWANCE", 4070, |width| room("BED", width, 3100));
    trials.at_least("SDA-BEDROOM-ALLOWANCE", 3100, |depth| room("BED", 4070, depth));
    let bed_at = |at| large("BED").with("bed.bed", [1530, 2100], at, "");
    trials.at_least("SDA-BEDROOM-DOOR-INSIDE", 1450, |depth| bed_at([depth, 0]));
    trials.at_least("SDA-BEDROOM-DOOR-INSIDE", 1540, |width| bed_at([500, width]));
    trials.at_least("SDA-BEDROOM-DOOR-OUTSIDE", 1200, |width| large("BED").hall(width));
    trials.at_least("SDA-BEDROOM-DOOR-HINGE", 110, |gap| {
        large("BED").door(1000, "hinge=high").in_hall(
            "cupboard.linen",
            [400, 900],
            [2100, 4200 + gap],
            "",
        )
    });
    trials.at_least("SDA-ROBE-CLEARANCE", 1540, |clear| strip("BED", "robe", clear));
}

#[test]
fn improved_liveability() {
    ambulant("sda-improved-liveability", 820).finish();
}

#[test]
fn robust() {
    let mut trials = ambulant("sda-robust", 850);
    step_free(&mut trials);
    trials.finish();
}

#[test]
fn fully_accessible() {
    wheelchair("sda-fully-accessible", 900, 1200).finish();
}

#[test]
fn high_physical_support() {
    wheelchair("sda-high-physical-support", 950, 1500).finish();
}
