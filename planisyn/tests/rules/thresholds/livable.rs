use super::*;
use crate::sketch::fixture;

#[test]
fn livable_housing() {
    let mut trials = Trials::of("livable-housing");
    trials.at_least("LHD-ENTRANCE-WIDTH", 820, |width| {
        large("LIV").entrance(&format!("width={width}"))
    });
    trials.at_most("LHD-ENTRANCE-THRESHOLD", 5, entry_threshold);
    trials.at_least("LHD-ENTRANCE-LANDING", 1200, porch);
    trials.at_least("LHD-DOOR-WIDTH", 820, door);
    trials.at_most("LHD-THRESHOLD", 5, threshold);
    trials.at_least("LHD-CORRIDOR", 1000, corridor);
    let upstairs =
        large("LIV").upstairs("SAN", "stair", &fixture("wc.pan", [400, 700], [3000, 0], ""));
    trials.either_side("LHD-TOILET-LEVEL", wc([2000, 2000]), upstairs.clone());
    trials.either_side("LHD-BATHROOM-LEVEL", large("SAN"), upstairs);
    trials.at_least("LHD-TOILET-SPACE", 900, |width| wc([width, 1900]));
    trials.at_least("LHD-TOILET-SPACE", 1200, |clear| wc([900, 700 + clear]));
    // The leaf is shut along the west wall up to 1000, and sweeps the floor below that.
    trials.at_least("LHD-TOILET-SPACE", 1200, |clear| {
        wc([900, 1700 + clear]).door(800, "swing=in hinge=low")
    });
    trials.at_most("LHD-SHOWER", 4, |lip| {
        large("SAN").with("shower.shower", [900, 900], [2000, 0], &format!("threshold={lip}"))
    });
    trials.at_least("LHD-RAMP-LANDING", 1200, |side| flush("landing", [side, 1500]));
    trials.finish();
}

#[test]
fn a_level_door_that_is_too_narrow_does_not_excuse_the_step_at_a_wide_one() {
    let sketch =
        large("LIV").entrance("width=950 threshold=40").opening("D2@E500 width=700 threshold=0");
    let report = sketch.report("livable-housing");
    let failed = |id| report.outcome(id).unwrap().failed();
    assert_eq!(failed("LHD-ENTRANCE-STEP") + failed("LHD-ENTRANCE-WIDTH"), 1);
}
