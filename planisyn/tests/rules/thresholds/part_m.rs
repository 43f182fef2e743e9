use super::*;

fn double_beds(trials: &mut Trials, prefix: &str, clear: i64) {
    let (main, double) = (format!("{prefix}-MAIN-BED"), format!("{prefix}-DOUBLE-BED"));
    trials.at_least(&main, clear, |side| bed(1500, [side, clear, clear]));
    trials.at_least(&main, clear, |foot| bed(1500, [clear, clear, foot]));
    trials.at_least(&double, clear, |side| bed(1500, [side, 0, clear]));
    trials.at_least(&double, clear, |foot| bed(1500, [clear, 0, foot]));
}

#[test]
fn category_2() {
    let mut trials = Trials::of("part-m4-2");
    trials.at_least("M42-HALL", 900, corridor);
    trials.at_least("M42-OBSTRUCTION", 750, |width| pinch(width, 900));
    for (hall, width) in [(1200, 750), (1199, 775), (1050, 775), (1049, 800), (900, 800)] {
        trials.at_least("M42-DOOR-WIDTH", width, |width| corridor(hall).door(width, ""));
    }
    trials.at_most("M42-STEPS", 25, threshold);
    trials.at_least("M42-RAMP", 900, |width| ramp([width, 1200], 100));
    trials.at_least("M42-RAMP", 1200, |length| ramp([900, length], 100));
    trials.at_least("M42-KITCHEN", 1200, galley);
    trials.at_least("M42-WINDOW-ROUTE", 750, |gap| {
        bed(1500, [1500, 1500, gap]).door_at(0, 800, "").opening("W1@E1500 width=1000")
    });
    double_beds(&mut trials, "M42", 750);
    trials.at_least("M42-SINGLE-BED", 750, |side| bed(900, [side, 0, 0]));
    trials.finish();
}

#[test]
fn category_3() {
    let mut trials = Trials::of("part-m4-3");
    trials.at_least("M43-HALL", 1050, corridor);
    trials.at_least("M43-DOOR-APPROACH", 1200, corridor);
    trials.at_least("M43-DOOR-WIDTH", 850, door);
    trials.at_most("M43-STEPS", 25, threshold);
    trials.at_most("M43-THRESHOLD", 15, threshold);
    trials.at_least("M43-RAMP", 1200, |width| ramp([width, 1500], 100));
    trials.at_least("M43-RAMP", 1500, |length| ramp([1200, length], 100));
    trials.at_least("M43-KITCHEN", 1500, galley);
    double_beds(&mut trials, "M43", 1000);
    trials.at_least("M43-MAIN-BEDROOM", 4500, |length| room("BED", 3000, length));
    trials.at_least("M43-MAIN-BEDROOM", 3000, |width| room("BED", width, 6000));
    let double =
        |width, length| room("BED", width, length).with("bed.bed", [1500, 2000], [1000, 0], "");
    trials.at_least("M43-DOUBLE-BEDROOM", 4000, |length| double(3125, length));
    trials.at_least("M43-DOUBLE-BEDROOM", 3000, |width| double(width, 6000));
    trials.at_least("M43-BEDROOM", 3400, |length| room("BED", 2500, length));
    trials.at_least("M43-BEDROOM", 2400, |width| room("BED", width, 6000));
    trials.at_least("M43-BEDROOM-SQUARE", 1200, |width| strip("BED", "bed", width));
    trials.at_least("M43-LIVING-TURNING", 1400, |width| strip("LIV", "sofa", width));
    let nook = |width, length| {
        room("LIV", width + 500, length).with("sofa.sofa", [500, length], [width, 0], "")
    };
    trials.at_least("M43-LIVING-TURNING", 1500, |side| nook(side, side));
    trials.at_least("M43-LIVING-TURNING", 1700, |length| nook(1400, length));
    trials.at_least("M43-BATHROOM-TURNING", 1500, |width| with_shower(strip("SAN", "wc", width)));
    trials.finish();
}
