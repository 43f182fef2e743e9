//! What kind of trouble a measure stands for, which says what work could mend it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Concern {
    /// How wide a door is.
    Width,
    /// A step at a door or a shower.
    Lip,
    /// How a door is hung.
    Hang,
    /// The floor at a door.
    DoorSpace,
    /// The floor at a fixture, or where that stands.
    FixtureSpace,
    /// A shape that must fit somewhere on a room's floor.
    Floor,
    /// The way to a room, past what stands in it.
    Route,
    /// The size of a room between its walls.
    Size,
    /// What a room holds.
    Count,
    /// What no edit changes, such as a use, a height or the size of a bed.
    Fixed,
    /// Anything else, which any edit might change.
    Other,
}

impl Concern {
    pub(crate) fn of(measure: &str) -> Self {
        match measure {
            "clear_width" | "opening_width" => Self::Width,
            "threshold" | "step_free" => Self::Lip,
            "hinged" | "swing" => Self::Hang,
            "space_inside" | "space_outside" | "pull_space" | "push_space" | "hinge_side"
            | "circle_inside" | "circle_outside" | "circle_past_swing" | "pull_nib"
            | "push_nib" | "reveal_depth" | "between_doors" | "between_swings" => Self::DoorSpace,
            "clear_front" | "clear_of_swings" | "clear_side" | "clear_other_side" | "space"
            | "space_with_basin" | "side_wall" | "basin_offset" | "corner_distance"
            | "circle_in_front" | "zone_in_front" | "zone_from_wall" | "bed_side"
            | "bed_other_side" => Self::FixtureSpace,
            "turning_diameter"
            | "open_turning_diameter"
            | "free_square"
            | "fits"
            | "fits_outside_swings"
            | "t_turn"
            | "turning_past_swings"
            | "turning_past_shower"
            | "turning_under_basin" => Self::Floor,
            "route_width" | "pinch_length" | "window_route" | "pinch_to_door"
            | "pinch_to_corner" | "pinch_spacing" => Self::Route,
            "floor_area" | "clear_area" | "room_width" | "room_fits" | "corridor_width"
            | "living_area" | "habitable_area" | "habitable_share" | "storage_area" => Self::Size,
            "storeys" | "entrances" | "level_transition" | "category" | "bedroom_count"
            | "bedspaces" | "gross_area" | "type" | "level" | "height" | "entry_level"
            | "through_bedroom" | "through_bathroom" | "is_unfinished" | "entrance"
            | "main_entrance" | "passage" | "from_hall" | "width" | "depth" | "short_side"
            | "long_side" | "rise" | "gradient" | "double" | "straight" | "wc_rooms" => Self::Fixed,
            _ => Self::Other,
        }
    }

    /// Whether it is worth laying a room out afresh for it.
    pub(crate) fn is_of_layout(self) -> bool {
        matches!(self, Self::FixtureSpace | Self::Floor)
    }
}

/// The names in a condition.
pub(crate) fn words(condition: &str) -> impl Iterator<Item = &str> {
    let all = condition.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    all.filter(|word| word.starts_with(char::is_alphabetic))
}

/// Whether a condition can be met in more ways than one.
pub(crate) fn has_branches(condition: &str) -> bool {
    words(condition).any(|word| matches!(word, "OR" | "IF"))
}
