use plan_repair::Costs;

#[test]
fn a_file_changes_only_the_costs_that_it_names() {
    let costs = Costs::parse("# Ours\r\nwiden_door\u{a0}= 3\r\n").unwrap();
    assert_eq!(
        (costs.get("widen_door"), costs.get("move_wall"), costs.get("paint")),
        (Some(3), Some(100), None)
    );
    assert_eq!(Costs::parse("").unwrap(), Costs::default());
}

#[test]
fn every_slip_is_refused_at_its_place() {
    let text = "move_wal = 5\nwiden_door = 0\nmove_door = 1.5\nrehang_door = 'dear'";
    let errors = Costs::parse(text).unwrap_err();
    let places = Vec::from_iter(errors.iter().map(|it| &text[it.span().unwrap().range()]));
    assert_eq!(places, ["move_wal", "0", "1.5", "'dear'"]);
    assert_eq!(errors[0].hint(), Some("did you mean `move_wall`?"));
    assert_eq!(Costs::parse("move_wall = ").unwrap_err()[0].code(), "ERR_COSTS");
}
