use recpol_verify::Verification;
use recpol_verify::world::{Definition, Id, Point, World};

/// The names re-verified when `i^A`, of a row of Instances far apart, is moved one cell east.
fn scope_of_nudge(extra: [&str; 4]) -> Vec<String> {
    let mut source = "< s^S | { MakeShape 1,1 : 2,2 } > < f^S | { CallShape s^S } >".to_owned();
    for ((name, extra), x) in ["A", "B", "C", "D"].into_iter().zip(extra).zip([1, 11, 21, 31]) {
        source += &format!("< i^{name} | {{ CallForm f^S }} {{ Place {x},1 }} {extra} >");
    }
    let world: World = source.parse().unwrap();
    let Some(Definition::Instance(a)) = world.definition(&Id::instance("A")) else { panic!() };
    let before = Verification::new(&world);
    assert_eq!(before.scope().verified(), None);
    let after = before.reverify(&world.with(a.clone().translate(Point::new(1, 0))).unwrap());
    assert_eq!(after.scope().changed().unwrap(), [Id::instance("A")]);
    after.scope().verified().unwrap().iter().map(|id| id.name().to_owned()).collect()
}

#[test]
fn an_edit_reaches_what_it_overlaps_before_and_after() {
    assert_eq!(scope_of_nudge([""; 4]), ["A"]);
    assert_eq!(scope_of_nudge(["", "{ Place -1,1 }", "{ Place 3,1 }", ""]), ["A", "B", "C"]);
}

#[test]
fn an_edit_reaches_what_names_it() {
    assert_eq!(scope_of_nudge(["", "", "{ RangeFit i^A }", ""]), ["A", "C"]);
    assert_eq!(scope_of_nudge(["", "{ DeclLane i^A i^D UNILATERAL }", "", ""]), ["A", "B", "D"]);
}

#[test]
fn a_change_cascades_as_declared() {
    let link = |to: &str, how: &str| format!("{{ DeclVerifIface i^{to} {how} }}");
    let onward = link("C", "CASCADE_NEXT");
    assert_eq!(scope_of_nudge([&link("B", "NO_CASCADE"), &onward, "", ""]), ["A"]);
    assert_eq!(scope_of_nudge([&link("B", "CASCADE_NEXT"), &onward, "", ""]), ["A", "B"]);
    let beyond = link("D", "CASCADE_ALL");
    assert_eq!(scope_of_nudge([&link("B", "CASCADE_ALL"), &onward, &beyond, ""]), ["A", "B", "C"]);
}
