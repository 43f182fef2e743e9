//! Which doors are ways into a home.

use plan_import::{Opening, codes};
use planisyn::OpeningKind::Door;
use planisyn::rules::{Pack, Status};

use crate::support::{Area, Imported, Sketch};

const FRONT: Area = [500, -300, 1300, 0];
const HALL_END: Area = [500, 4000, 1500, 4100];
const BEDROOM_SIDE: Area = [6100, 1000, 6200, 2000];

/// A hall and a bedroom, with no walls to find other rooms from.
fn outlined() -> Sketch {
    let sketch = Sketch::square().space("Hall", [0, 0, 2000, 4000]);
    sketch.space("Bedroom", [2100, 0, 6100, 4000]).door([2000, 1000, 2100, 2000])
}

fn inner(door: Opening) -> Opening {
    door.external(false)
}

fn entrance_width(home: &Imported) -> Status {
    let report = Pack::builtin("livable-housing").unwrap().check(&home.plans[0]);
    report.outcome("LHD-ENTRANCE-WIDTH").unwrap().status()
}

#[test]
fn an_inner_door_to_a_missing_room_is_no_entrance() {
    for place in [HALL_END, BEDROOM_SIDE] {
        assert_eq!(entrance_width(&outlined().door(FRONT).door(place).import()), Status::Passed);
        let home = outlined().door(FRONT).opening(Door, place, inner).import();
        assert_eq!(entrance_width(&home), Status::Failed);
        assert!(home.said(codes::OPENING_LEFT_OUT).contains("inner door"));
    }
}

#[test]
fn the_inner_door_of_a_flat_is_its_entrance_and_in_doubt_if_there_are_others() {
    let flat = outlined().opening(Door, HALL_END, inner);
    let home = flat.clone().import();
    assert_eq!((entrance_width(&home), home.warnings()), (Status::Passed, vec![]));
    for other in [flat.clone().door(BEDROOM_SIDE), flat.opening(Door, FRONT, inner)] {
        assert_eq!(other.import().warnings(), [codes::ENTRANCE_IN_DOUBT.name()]);
    }
}

#[test]
fn no_door_of_an_outbuilding_and_no_garage_door_is_the_entrance() {
    let garage = outlined().door(FRONT).space("Garage", [-3100, 0, -100, 4000]);
    let garage = garage.door([-2900, -300, -400, 0]);
    let with_side_door = garage.clone().door([-3200, 1000, -3100, 2000]);
    let joined = garage.clone().door([-100, 1000, 0, 2000]);
    let privy = outlined().door(FRONT).space("Bathroom", [-3100, 0, -100, 4000]);
    for sketch in [garage, with_side_door, joined, privy.door([-2900, -300, -1900, 0])] {
        assert_eq!(entrance_width(&sketch.import()), Status::Failed);
    }
}
