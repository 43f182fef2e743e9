//! Floors at other heights than their level's, and what hangs above a floor.

use planisyn::{Dwelling, Mount};

use crate::support::{assert_error, fixture, plan};

const ATTIC: &str = "\
< DWL.attic | A: cell=10 |
  { < BED.loft | D: 400,300 | A: floor=-15 |
      { < ceiling.eaves | D: 400,100 | A: front=N; rise=90; underside=120 > }
  > }
>
";

#[test]
fn a_floor_and_an_underside_are_in_cells_and_survive_printing() {
    let plan = plan(ATTIC);
    let eaves = fixture(&plan, "eaves");
    assert_eq!((plan.modules()[0].floor(), eaves.underside()), (Some(-150), Some(1200)));
    assert_eq!(eaves.mount(), Mount::Overhead);
    assert_eq!(ATTIC.parse::<Dwelling>().unwrap().to_string(), ATTIC);
    let canonical = planisyn::parse(ATTIC).unwrap().canonical().unwrap();
    assert!(canonical.contains("floor=-15") && canonical.contains("underside=120"));
}

#[test]
fn an_underside_is_not_below_the_floor() {
    assert_error(&ATTIC.replace("underside=120", "underside=-1"), "ERR_ATTRIBUTE", "ceiling.eaves");
}
