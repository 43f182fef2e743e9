//! PlanScript's words, by where they stand.

use crate::index::Vocabulary;
use crate::index::vocabulary::Words::{self, Plain, Told};

pub(super) const COMPASS: Words = Plain("north south east west");
pub(super) const EDGES: Words = Plain("left right top bottom");

pub(super) const FILE: Vocabulary = &[Told(&[
    ("units", "The unit of bare lengths, which is the metre unless given."),
    ("defaults", "Widths for openings that give none."),
    ("site", "Where the street and the sun are."),
    ("plan", "The floor, as in `plan \"Cabin\" { ... }`."),
])];
pub(super) const DEFAULTS: Vocabulary = &[Plain("door_width window_width")];
pub(super) const SITE: Vocabulary = &[Plain("street hemisphere")];

const ROOMS: Words = Told(&[("room", "A room, as in `room bed { rect (0, 0) (4, 3) }`.")]);
const LABEL: Words = Told(&[("label", "Text to show in place of its name.")]);
pub(super) const FIGURES: Words = Told(&[
    ("rect", "A rectangle, by two corners or by its size."),
    ("polygon", "A shape by its corners, as in `polygon (0, 0) (4, 0) (0, 3)`."),
]);
const PLACING: Words = Told(&[
    ("attach", "Against one side of a room or zone, as in `attach east_of hall`."),
    ("align", "Which edges line up, as in `align top` or `align my left with hall.right`."),
    ("gap", "How far it stands from what it is attached to."),
]);
const IN_WALL: Words = Told(&[
    ("between", "In the wall that two rooms share, as in `between hall and bed`."),
    ("on", "In the wall along one side of a room, as in `on hall.edge south`."),
    ("at", "Where its centre is, from the wall's west or south end."),
    ("width", "Its width, which rule packs take as the clear width."),
]);

pub(super) const PLAN: Vocabulary = &[
    ROOMS,
    Told(&[
        ("opening", "A door or window, as in `opening door d1 { between hall and bed }`."),
        ("assert", "Something that must hold, as in `assert no_overlap rooms`."),
        ("footprint", "The building's boundary, as in `footprint rect (0, 0) (9, 5)`."),
        ("zone", "Rooms that are drawn in their own coordinates and moved together."),
        ("courtyard", "Ground that is open to the sky, which no room may cover."),
        ("wall_thickness", "For one side of a room, as in `wall_thickness bed.north 0.3`."),
    ]),
];
pub(super) const ROOM: Vocabulary = &[
    FIGURES,
    PLACING,
    LABEL,
    Told(&[
        ("fill", "The gap between two rooms, as in `fill between hall and bed`."),
        ("extend", "Makes `auto` a distance, as in `extend from hall.top to bed.bottom`."),
        ("width", "Resizes a `fill` from west to east."),
        ("height", "Resizes a `fill` from south to north."),
    ]),
];
pub(super) const ZONE: Vocabulary = &[ROOMS, PLACING, LABEL];
pub(super) const COURTYARD: Vocabulary = &[FIGURES, LABEL];
pub(super) const DOOR: Vocabulary = &[IN_WALL, Told(&[("swing", "The room that it opens into.")])];
pub(super) const WINDOW: Vocabulary = &[IN_WALL, Told(&[("sill", "The height of its sill.")])];

pub(super) const ASSERTIONS: Vocabulary = &[Told(&[
    ("no_overlap", "No two rooms cover the same floor: `no_overlap rooms`."),
    ("inside", "Nothing is outside the footprint: `inside footprint all_rooms`."),
    ("min_room_area", "A room's least area, as in `min_room_area bed >= 12`."),
    ("openings_on_walls", "Every opening lies within its wall."),
    ("rooms_connected", "A chain of shared walls joins all the rooms."),
    ("orientation", "How a room lies on the site, as in `orientation bed has_window east`."),
])];
