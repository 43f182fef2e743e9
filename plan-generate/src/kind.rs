//! The types of room, and what the generator assumes of each where a brief and a pack are silent.

use planisyn::ModuleType;

/// The module types that a room can have, the shared ones first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Entry,
    Circulation,
    Living,
    Kitchen,
    Bedroom,
    Sanitary,
    Service,
    Outdoor,
}

/// The main room of the first kind should be beside, and open to, a room of one of the others.
pub(crate) const NEIGHBOURS: [(Kind, &[Kind]); 2] =
    [(Kind::Living, &[Kind::Entry, Kind::Circulation]), (Kind::Kitchen, &[Kind::Living])];

/// Design habits for one [`Kind`]. They come from no standard.
pub(crate) struct Habits {
    /// The least clear width, in millimetres.
    pub(crate) min_width: i64,
    /// A comfortable clear width.
    pub(crate) usual_width: i64,
    /// A comfortable clear area, in square metres.
    pub(crate) usual_area: f64,
    /// The longest that the room may be, in widths.
    pub(crate) max_proportion: f64,
    /// Its claim on spare floor.
    pub(crate) growth: f64,
}

impl Kind {
    pub(crate) const ALL: [Self; 8] = [
        Self::Entry,
        Self::Circulation,
        Self::Living,
        Self::Kitchen,
        Self::Bedroom,
        Self::Sanitary,
        Self::Service,
        Self::Outdoor,
    ];

    pub(crate) fn module_type(self) -> ModuleType {
        match self {
            Self::Entry => ModuleType::Entry,
            Self::Circulation => ModuleType::Circulation,
            Self::Living => ModuleType::Living,
            Self::Kitchen => ModuleType::Kitchen,
            Self::Bedroom => ModuleType::Bedroom,
            Self::Sanitary => ModuleType::Sanitary,
            Self::Service => ModuleType::Service,
            Self::Outdoor => ModuleType::External,
        }
    }

    pub(crate) fn tag(self) -> &'static str {
        self.module_type().word()
    }

    /// Names that say a room is of this kind.
    fn usual_names(self) -> &'static [&'static str] {
        match self {
            Self::Entry => &["entry", "entrance", "hall", "foyer"],
            Self::Circulation => &["corridor", "passage", "hallway"],
            Self::Living => &["living", "lounge", "dining"],
            Self::Kitchen => &["kitchen"],
            Self::Bedroom => &["bedroom", "bed"],
            Self::Sanitary => &["bathroom", "bath", "ensuite", "toilet", "wc"],
            Self::Service => &["laundry", "utility", "store"],
            Self::Outdoor => &["terrace", "balcony", "porch"],
        }
    }

    /// The kind that a name such as `lounge` or `bed2` says.
    pub(crate) fn named_by(name: &str) -> Option<Self> {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_').to_lowercase();
        Self::ALL.into_iter().find(|kind| kind.usual_names().contains(&stem.as_str()))
    }

    pub(crate) fn habits(self) -> Habits {
        let (min_width, usual_width, usual_area, max_proportion, growth) = match self {
            Self::Entry => (1000, 1400, 4.5, 12.0, 0.4),
            Self::Circulation => (1000, 1100, 5.0, 12.0, 0.3),
            Self::Living => (2800, 3700, 22.0, 2.4, 1.3),
            Self::Kitchen => (1800, 2400, 10.0, 2.8, 1.0),
            Self::Bedroom => (2400, 3000, 12.0, 2.0, 1.2),
            Self::Sanitary => (1000, 1100, 4.5, 2.6, 0.5),
            Self::Service => (1000, 1200, 3.5, 2.8, 0.5),
            Self::Outdoor => (1500, 2000, 8.0, 4.0, 1.0),
        };
        Habits { min_width, usual_width, usual_area, max_proportion, growth }
    }

    pub(crate) fn is_hall(self) -> bool {
        matches!(self, Self::Entry | Self::Circulation)
    }

    /// Whether people may walk through it to reach any other room.
    pub(crate) fn is_shared(self) -> bool {
        self.is_hall() || matches!(self, Self::Living | Self::Kitchen)
    }

    /// Whether it must have a window, unless the brief says otherwise.
    pub(crate) fn needs_window(self) -> bool {
        matches!(self, Self::Living | Self::Bedroom)
    }

    /// Whether a door from a private room of kind `host` can be its only door, as an ensuite's is.
    pub(crate) fn can_be_inside(self, host: Self) -> bool {
        matches!(self, Self::Sanitary | Self::Service | Self::Outdoor)
            && matches!(host, Self::Bedroom | Self::Service)
    }

    /// How well it does to be entered from a `host`, from 0 to 1. With `None`, the generator adds no
    /// such door of its own accord.
    pub(crate) fn entered_from(self, host: Self) -> Option<f64> {
        match (self, host) {
            (_, host) if !host.is_shared() => None,
            (Self::Bedroom | Self::Sanitary, Self::Kitchen) => None,
            (Self::Bedroom, Self::Living) => Some(0.4),
            (Self::Sanitary, Self::Living) => Some(0.1),
            (Self::Service, Self::Living) => Some(0.4),
            (Self::Entry | Self::Circulation, Self::Kitchen) => Some(0.1),
            (Self::Entry | Self::Circulation, Self::Living) => Some(0.7),
            (Self::Living, Self::Kitchen) => Some(0.4),
            (Self::Outdoor, Self::Entry | Self::Circulation) => Some(0.4),
            _ => Some(1.0),
        }
    }
}
