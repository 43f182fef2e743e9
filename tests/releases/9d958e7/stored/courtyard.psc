# Two wings and a link round a courtyard, in feet. Each wing is drawn from its own corner, and
# then moved as one.
units ft

defaults {
  door_width 36in
  window_width 5
}

site { street south }

plan "Courtyard house" {
  footprint rect (0, 0) (52, 36)

  zone day {
    label "Day wing"
    room living { rect (0, 0) (18, 22) label "Living" }
    room kitchen { rect size (auto, 14) attach north_of living label "Kitchen" }
  }

  zone night {
    label "Night wing"
    attach east_of day
    gap 16
    align bottom
    room passage { rect (0, 0) (5, 36) label "Passage" }
    room bed1 { rect size (13, 14) attach east_of passage align top label "Bedroom 1" }
    room bed2 { rect size (13, 13) attach east_of passage align bottom label "Bedroom 2" }
    room bath { fill between bed1 and bed2 label "Bath" }
  }

  room foyer {
    rect span x from living.right to passage.left y (0, 9)
    label "Foyer"
  }

  courtyard patio {
    rect (18, 9) (34, 36)
    label "Patio"
  }

  wall_thickness living.west 10in
  wall_thickness kitchen.west 10in

  opening door front { on foyer.edge south swing foyer }
  opening door to_living { between foyer and living swing living }
  opening door to_passage { between foyer and passage swing foyer }
  opening door to_kitchen { between living and kitchen at 75% swing kitchen }
  opening door to_bed1 { between passage and bed1 at 3 swing bed1 }
  opening door to_bed2 { between passage and bed2 at 10 swing bed2 }
  opening door to_bath { between passage and bath at 2.5 swing bath }
  opening door to_patio { on kitchen.edge east swing kitchen }

  opening window w_foyer { on foyer.edge north width 10 }
  opening window w_living { on living.edge south width 9 }
  opening window w_kitchen { on kitchen.edge north }
  opening window w_bed1 { on bed1.edge east }
  opening window w_bed2 { on bed2.edge east }
  opening window w_bath { on bath.edge east width 3 sill 5 }

  assert no_overlap rooms
  assert inside footprint all_rooms
  assert openings_on_walls
  assert rooms_connected
  assert orientation living has_window good_sun
  assert orientation kitchen garden_view
}
