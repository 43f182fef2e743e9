# A studio on a tapering lot, with a window in the sloping wall.
plan "Wedge studio" {
  footprint polygon (0, 0) (9, 0) (7, 6) (0, 6)

  room entry { rect (0, 0) (3, 3) label "Entry" }
  room bath { rect size (auto, 3) attach north_of entry label "Shower room" }

  room living {
    polygon [
      (3, 0),
      (9, 0),
      (7, 6),
      (3, 6),
    ]
    label "Studio"
  }

  opening door front { on entry.edge south swing entry }
  opening door to_bath { between entry and bath swing bath }
  opening door to_living { between entry and living swing living }
  opening window w_south { on living.edge south width 3 }
  opening window w_east { on living.edge east width 2.4 }
  opening window w_north { on living.edge north width 2 }

  assert no_overlap rooms
  assert inside footprint all_rooms
  assert openings_on_walls
}
