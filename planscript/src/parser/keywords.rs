//! The words of the language, grouped by where they can stand.

use planisyn::world::{Axis, Side};

use crate::tree::Outlook;
use crate::{Hemisphere, OpeningKind, Unit};

/// The words that can stand in one place, and what each means there.
pub(super) struct Words<T: 'static> {
    pub(super) spellings: &'static [&'static str],
    meanings: &'static [T],
}

impl<T: Copy> Words<T> {
    pub(super) fn find(&self, word: &str) -> Option<T> {
        let at = self.spellings.iter().position(|known| known.eq_ignore_ascii_case(word))?;
        Some(self.meanings[at])
    }
}

/// Declares a list of words, with an enum of their own or as values of an existing type.
macro_rules! words {
    ($list:ident: enum $kind:ident { $($word:literal => $variant:ident),+ $(,)? }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum $kind { $($variant),+ }
        words!($list: $kind { $($word => $kind::$variant),+ });
    };
    ($list:ident: $kind:ty { $($word:literal => $meaning:expr),+ $(,)? }) => {
        pub(super) const $list: &Words<$kind> =
            &Words { spellings: &[$($word),+], meanings: &[$($meaning),+] };
    };
}

words!(FILE: enum InFile {
    "units" => Units, "origin" => Origin, "axis" => Axis, "grid" => Grid, "defaults" => Defaults,
    "site" => Site, "plan" => Plan,
});
words!(DEFAULTS: enum InDefaults { "door_width" => DoorWidth, "window_width" => WindowWidth });
words!(SITE: enum InSite { "street" => Street, "hemisphere" => Hemisphere });
words!(PLAN: enum InPlan {
    "room" => Room, "opening" => Opening, "assert" => Assert, "footprint" => Footprint,
    "zone" => Zone, "courtyard" => Courtyard, "wall_thickness" => WallThickness,
});
words!(ROOM: enum InRoom {
    "rect" => Rect, "polygon" => Polygon, "fill" => Fill, "label" => Label, "attach" => Attach,
    "align" => Align, "gap" => Gap, "extend" => Extend, "width" => Width, "height" => Height,
});
words!(ZONE: enum InZone {
    "room" => Room, "label" => Label, "attach" => Attach, "align" => Align, "gap" => Gap,
});
words!(COURTYARD: enum InCourtyard { "rect" => Rect, "polygon" => Polygon, "label" => Label });
words!(DOOR: enum InOpening {
    "between" => Between, "on" => On, "at" => At, "width" => Width, "swing" => SwingOrSill,
});
words!(WINDOW: InOpening {
    "between" => InOpening::Between, "on" => InOpening::On, "at" => InOpening::At,
    "width" => InOpening::Width, "sill" => InOpening::SwingOrSill,
});
words!(FIGURES: enum FigureKind { "rect" => Rect, "polygon" => Polygon });
words!(RECTS: enum RectKind { "at" => At, "center" => Centre, "size" => Size, "span" => Span });
words!(ALIGNMENTS: enum Alignment {
    "top" => Top, "bottom" => Bottom, "left" => Left, "right" => Right, "center" => Centre,
    "my" => Mine,
});
words!(ASSERTIONS: enum AssertionKind {
    "no_overlap" => NoOverlap, "inside" => Inside, "min_room_area" => MinArea,
    "openings_on_walls" => OpeningsOnWalls, "rooms_connected" => RoomsConnected,
    "orientation" => Orientation,
});
words!(ORIENTATIONS: enum OrientationKind {
    "has_window" => HasWindow, "near" => Near, "away_from" => AwayFrom, "garden_view" => GardenView,
});
words!(UNITS: Unit {
    "m" => Unit::Metre, "cm" => Unit::Centimetre, "mm" => Unit::Millimetre, "ft" => Unit::Foot,
    "in" => Unit::Inch, "meters" => Unit::Metre, "metres" => Unit::Metre,
});
words!(OPENINGS: OpeningKind { "door" => OpeningKind::Door, "window" => OpeningKind::Window });
words!(HEMISPHERES: Hemisphere { "north" => Hemisphere::North, "south" => Hemisphere::South });
words!(AXES: Axis { "x" => Axis::X, "y" => Axis::Y });
words!(HEADINGS: Side {
    "right" => Side::East, "left" => Side::West, "up" => Side::North, "down" => Side::South,
});
words!(COMPASS: Side {
    "north" => Side::North, "south" => Side::South, "east" => Side::East, "west" => Side::West,
});
words!(EDGES: Side {
    "left" => Side::West, "right" => Side::East, "top" => Side::North, "bottom" => Side::South,
});
words!(DIRECTIONS: Side {
    "north_of" => Side::North, "south_of" => Side::South, "east_of" => Side::East,
    "west_of" => Side::West,
});
words!(OUTLOOKS: Outlook {
    "north" => Outlook::Towards(Side::North), "south" => Outlook::Towards(Side::South),
    "east" => Outlook::Towards(Side::East), "west" => Outlook::Towards(Side::West),
    "street" => Outlook::Street, "morning_sun" => Outlook::Towards(Side::East),
    "afternoon_sun" => Outlook::Towards(Side::West), "good_sun" => Outlook::GoodSun,
});
