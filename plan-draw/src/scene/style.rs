//! Layers, colours and pens: the look of every drawing.

use std::fmt;

/// What a figure is part of. Later layers are drawn over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Site,
    Floors,
    /// The clear floor of each room, which only a CAD program needs apart from the walls.
    Interiors,
    /// The drawing that a plan was read from.
    Source,
    Reach,
    Grid,
    Fixtures,
    Stairs,
    Walls,
    Windows,
    Doors,
    Zones,
    Removed,
    New,
    Marks,
    Dimensions,
    Labels,
    Findings,
    Sheet,
}

impl Layer {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Site => "site",
            Self::Floors => "floors",
            Self::Interiors => "interiors",
            Self::Source => "source",
            Self::Reach => "reach",
            Self::Grid => "grid",
            Self::Fixtures => "fixtures",
            Self::Stairs => "stairs",
            Self::Walls => "walls",
            Self::Windows => "windows",
            Self::Doors => "doors",
            Self::Zones => "zones",
            Self::Removed => "removed",
            Self::New => "new",
            Self::Marks => "marks",
            Self::Dimensions => "dimensions",
            Self::Labels => "labels",
            Self::Findings => "findings",
            Self::Sheet => "sheet",
        }
    }
}

/// `0xRRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Colour(pub(crate) u32);

/// Those used for text have a contrast of at least 4.5 to 1 with the paper and every floor.
impl Colour {
    pub(crate) const PAPER: Self = Self(0xffffff);
    pub(crate) const INK: Self = Self(0x23272e);
    pub(crate) const PENCIL: Self = Self(0x59616c);
    pub(crate) const FAINT: Self = Self(0xb9bfc7);
    pub(crate) const BELOW: Self = Self(0xdde0e5);
    pub(crate) const GLASS: Self = Self(0xcfe6f5);
    pub(crate) const LINEN: Self = Self(0xeceef1);

    pub(crate) const ERROR: Self = Self(0xc01f2f);
    pub(crate) const WARNING: Self = Self(0x955600);
    pub(crate) const PASSED: Self = Self(0x14612a);
    pub(crate) const NOTE: Self = Self(0x1c5fa8);
    pub(crate) const SOURCE: Self = Self(0xe39ac4);
    pub(crate) const WORK: Self = Self(0x0b6e4f);
    pub(crate) const TRAIL: Self = Self(0x7fa9d6);
    pub(crate) const REACH: Self = Self(0x3f9d6a);

    pub(crate) const LIVING_FLOOR: Self = Self(0xfbf5e9);
    pub(crate) const SLEEPING_FLOOR: Self = Self(0xf5f0f6);
    pub(crate) const WET_FLOOR: Self = Self(0xe8f2f7);
    pub(crate) const KITCHEN_FLOOR: Self = Self(0xf9efe0);
    pub(crate) const SERVICE_FLOOR: Self = Self(0xeff1f0);
    pub(crate) const PLAIN_FLOOR: Self = Self(0xf9f9f7);
    pub(crate) const REACHED_FLOOR: Self = Self(0xd2ebdb);
    pub(crate) const GROUND: Self = Self(0xeef4e7);
    pub(crate) const PLANTING: Self = Self(0xd0ddc2);
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

/// The pattern of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dash {
    Solid,
    Dashed,
    Dotted,
    Chain,
}

impl Dash {
    /// The lengths that are drawn and left by turns, in pixels.
    pub(crate) const fn pattern(self) -> &'static [f64] {
        match self {
            Self::Solid => &[],
            Self::Dashed => &[6.0, 4.0],
            Self::Dotted => &[2.0, 3.0],
            Self::Chain => &[12.0, 4.0, 2.0, 4.0],
        }
    }
}

/// How lines are drawn. The width is in pixels, so it is the same at any scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub(crate) colour: Colour,
    pub(crate) width: f64,
    pub(crate) dash: Dash,
}

/// How a figure is filled and outlined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Style {
    pub(crate) fill: Option<Colour>,
    pub(crate) fill_opacity: f64,
    pub(crate) pen: Option<Pen>,
}

impl Style {
    pub(crate) const SOLID: Self = Self::fill(Colour::INK);
    pub(crate) const OUTLINE: Self = Self::line(Colour::INK, 0.9);
    pub(crate) const DETAIL: Self = Self::line(Colour::PENCIL, 0.7);
    pub(crate) const HAIRLINE: Self = Self::line(Colour::FAINT, 0.7);
    /// Behind text that has to lie over something else.
    pub(crate) const PLATE: Self = Self::fill(Colour::PAPER).washed(Colour::PAPER, 0.88);

    pub(crate) const fn fill(colour: Colour) -> Self {
        Self { fill: Some(colour), fill_opacity: 1.0, pen: None }
    }

    pub(crate) const fn line(colour: Colour, width: f64) -> Self {
        Self { fill: None, fill_opacity: 1.0, pen: Some(Pen { colour, width, dash: Dash::Solid }) }
    }

    pub(crate) const fn filled(self, colour: Colour) -> Self {
        self.washed(colour, 1.0)
    }

    /// With a fill that lets what is beneath show through.
    pub(crate) const fn washed(self, colour: Colour, fill_opacity: f64) -> Self {
        Self { fill: Some(colour), fill_opacity, ..self }
    }

    pub(crate) fn dashed(self, dash: Dash) -> Self {
        Self { pen: self.pen.map(|pen| Pen { dash, ..pen }), ..self }
    }
}
