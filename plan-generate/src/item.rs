//! The things that a brief can ask for, at ordinary sizes.

/// What a brief can ask for in a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Bed,
    SingleBed,
    Robe,
    Desk,
    Wc,
    Basin,
    Shower,
    Bath,
    /// A bench with a sink and a cooktop in it.
    Kitchen,
    Fridge,
    Bench,
    Washer,
    Cupboard,
    Sofa,
    Table,
}

impl Item {
    pub(crate) const ALL: [Self; 15] = [
        Self::Bed,
        Self::SingleBed,
        Self::Robe,
        Self::Desk,
        Self::Wc,
        Self::Basin,
        Self::Shower,
        Self::Bath,
        Self::Kitchen,
        Self::Fridge,
        Self::Bench,
        Self::Washer,
        Self::Cupboard,
        Self::Sofa,
        Self::Table,
    ];

    /// Its name in a brief.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::SingleBed => "single_bed",
            Self::Kitchen => "kitchen",
            _ => self.usual().0,
        }
    }

    /// Its class, width and depth, and the clear floor before it.
    pub(crate) fn usual(self) -> (&'static str, i64, i64, i64) {
        match self {
            Self::Bed => ("bed", 1500, 2000, 600),
            Self::SingleBed => ("bed", 900, 2000, 0),
            Self::Robe => ("robe", 1400, 600, 700),
            Self::Desk => ("desk", 1200, 600, 900),
            Self::Wc => ("wc", 400, 700, 600),
            Self::Basin => ("basin", 500, 400, 700),
            Self::Shower => ("shower", 900, 900, 600),
            Self::Bath => ("bath", 1700, 750, 700),
            Self::Kitchen => ("bench", 2400, 600, 1000),
            Self::Fridge => ("fridge", 700, 700, 1000),
            Self::Bench => ("bench", 1200, 600, 900),
            Self::Washer => ("washer", 600, 600, 900),
            Self::Cupboard => ("cupboard", 900, 450, 600),
            Self::Sofa => ("sofa", 2000, 900, 400),
            Self::Table => ("table", 1400, 800, 0),
        }
    }
}
