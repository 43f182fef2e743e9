# A two-bedroom cottage along one hall. Only the hall has coordinates: move or widen it, and the
# rooms follow.
units m

defaults {
  door_width 870mm
  window_width 1.5
}

site {
  street south
  hemisphere south
}

plan "Cottage" {
  footprint rect (0, 0) (9.6, 12)

  room entry {
    rect at (4, 0) size (1.6, 7.2)
    label "Entry hall"
  }

  room bed1 {
    rect size (4, 4.2)
    attach west_of entry
    align bottom
    label "Main bedroom"
  }

  room bath {
    rect size (auto, 3)
    attach north_of bed1
    label "Bathroom"
  }

  room bed2 {
    rect size (4, 4.2)
    attach east_of entry
    align bottom
    label "Second bedroom"
  }

  room kitchen {
    rect size (auto, 3)
    attach north_of bed2
    label "Kitchen"
  }

  room living {
    rect size (auto, 4.8)
    attach north_of entry
    extend from bath.left to kitchen.right
    label "Living and dining"
  }

  opening door front { on entry.edge south at 50% width 920mm swing entry }
  opening door to_bed1 { between entry and bed1 at 3.2 swing bed1 }
  opening door to_bed2 { between entry and bed2 at 3.2 swing bed2 }
  opening door to_bath { between entry and bath at 0.8 swing bath }
  opening door to_living { between entry and living at 50% swing living }
  opening door to_kitchen { between living and kitchen at 1.2 width 1 swing living }
  opening door garden { on living.edge north at 7.6 width 1 swing living }

  opening window w_bed1 { on bed1.edge south at 50% sill 0.8 }
  opening window w_bed2 { on bed2.edge east at 50% sill 0.8 }
  opening window w_bath { on bath.edge west at 50% width 0.8 sill 1.4 }
  opening window w_kitchen { on kitchen.edge east at 50% sill 1 }
  opening window w_living { on living.edge north at 3 width 3.6 sill 0.4 }

  assert no_overlap rooms
  assert inside footprint all_rooms
  assert openings_on_walls
  assert rooms_connected
  assert min_room_area bed1 >= 16
  assert orientation entry near street
  assert orientation living has_window good_sun
  assert orientation bed2 has_window morning_sun
}
