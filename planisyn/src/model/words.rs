//! The closed vocabularies of the language, each with its spelling.

use std::fmt;

use serde::{Serialize, Serializer};

macro_rules! words {
    ($(
        $(#[$doc:meta])+
        $name:ident { $($(#[$variant_doc:meta])+ $variant:ident = $word:literal,)+ }
    )+) => {$(
        $(#[$doc])+
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $($(#[$variant_doc])+ $variant,)+
        }

        impl $name {
            /// Every value.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// How text spells it.
            pub const fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }

            /// The value that text spells this way.
            pub fn from_word(word: &str) -> Option<Self> {
                match word {
                    $($word => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.word())
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.word())
            }
        }
    )+};
}

words! {
    /// What a module is for. The ninth type, `DWL`, is a [`Dwelling`](crate::Dwelling).
    #[non_exhaustive]
    ModuleType {
        /// `ENT`: an entry hall or lobby.
        Entry = "ENT",
        /// `CIR`: a corridor, landing or stairwell.
        Circulation = "CIR",
        /// `SAN`: a bathroom or toilet.
        Sanitary = "SAN",
        /// `BED`: a bedroom.
        Bedroom = "BED",
        /// `LIV`: a living room, dining room or study.
        Living = "LIV",
        /// `KIT`: a kitchen.
        Kitchen = "KIT",
        /// `SVC`: a laundry, store or garage.
        Service = "SVC",
        /// `EXT`: a porch, terrace or path, out of doors.
        External = "EXT",
    }

    /// A design category of Specialist Disability Accommodation.
    #[non_exhaustive]
    Category {
        /// `improved_liveability`.
        ImprovedLiveability = "improved_liveability",
        /// `robust`.
        Robust = "robust",
        /// `fully_accessible`.
        FullyAccessible = "fully_accessible",
        /// `high_physical_support`.
        HighPhysicalSupport = "high_physical_support",
    }

    /// What an opening is. Its word is the first letter of the opening's name.
    #[non_exhaustive]
    OpeningKind {
        /// `D`.
        Door = "D",
        /// `W`.
        Window = "W",
        /// `P`: a gap with no door in it.
        Passage = "P",
    }

    /// Which way a door opens, seen from one module.
    #[non_exhaustive]
    Swing {
        /// Into the module.
        In = "in",
        /// Away from it.
        Out = "out",
        /// Either way, so that it sweeps the floor on both sides.
        Both = "both",
    }

    /// The jamb that a door hangs on, or slides towards.
    Hinge {
        /// The south or west jamb.
        Low = "low",
        /// The north or east jamb.
        High = "high",
    }

    /// How a door is built.
    #[non_exhaustive]
    Leaf {
        /// One hinged leaf.
        Single = "single",
        /// Two hinged leaves, each half the width.
        Double = "double",
        /// It slides along the wall, and sweeps no floor.
        Sliding = "sliding",
        /// It folds against its jamb.
        Folding = "folding",
    }

    /// How a fixture meets the floor.
    #[non_exhaustive]
    Mount {
        /// It stands on the floor and is in the way.
        Floor = "floor",
        /// It can be wheeled over, like a level shower or a rug.
        Flush = "flush",
        /// It takes no floor of its own, like a wall cupboard, a handrail or a hob in a bench.
        Overhead = "overhead",
    }

    /// What joins two levels. Its word is the class of the fixture.
    #[non_exhaustive]
    LinkKind {
        /// `stair`.
        Stair = "stair",
        /// `ramp`.
        Ramp = "ramp",
        /// `lift`.
        Lift = "lift",
    }

    /// What a binding says.
    #[non_exhaustive]
    BindingKind {
        /// What is done there.
        Activity = "activity",
        /// Who does it.
        Actor = "actor",
        /// What it serves as.
        Role = "role",
        /// What was left out on the way from another file. While one stands, the dwelling cannot pass.
        Lost = "lost",
    }

    /// An interaction that is declared by a word. The other one, encasing, is declared by nesting.
    #[non_exhaustive]
    InteractionKind {
        /// The two share a wall.
        Engaging = "ENGAGING",
        /// The two share a wall and an opening in it.
        Coupling = "COUPLING",
        /// This one reaches into the other.
        Entangling = "ENTANGLING",
        /// The other may reach into this one.
        Accepts = "ACCEPTS",
    }
}

impl OpeningKind {
    /// `door`, `window` or `passage`.
    pub const fn noun(self) -> &'static str {
        match self {
            Self::Door => "door",
            Self::Window => "window",
            Self::Passage => "passage",
        }
    }

    /// Whether people go through it.
    pub const fn is_traversable(self) -> bool {
        !matches!(self, Self::Window)
    }
}

impl Swing {
    /// The same swing, seen from the other side of the wall.
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::In => Self::Out,
            Self::Out => Self::In,
            Self::Both => Self::Both,
        }
    }
}

impl Hinge {
    /// The other jamb.
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::Low => Self::High,
            Self::High => Self::Low,
        }
    }
}
