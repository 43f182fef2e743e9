//! The fixture classes that the language knows. Any other lower-case word is a class too.

use super::ModuleType::{Bedroom, Circulation, Kitchen, Living, Sanitary, Service};
use super::Mount::{Floor, Flush, Overhead};
use super::{ModuleType, Mount};

/// The highest lip, in millimetres, that leaves a shower level with the floor.
const LEVEL_SHOWER_LIP: i64 = 5;

/// A known class of fixture or element.
///
/// ```
/// use planisyn::{FixtureClass, ModuleType};
///
/// let home = FixtureClass::find("oven").and_then(FixtureClass::home);
/// assert_eq!(home, Some(ModuleType::Kitchen));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FixtureClass {
    name: &'static str,
    home: Option<ModuleType>,
    mount: Mount,
}

impl FixtureClass {
    /// Every known class.
    pub const ALL: &'static [Self] = &[
        Self::of("bed", Bedroom, Floor),
        Self::of("robe", Bedroom, Floor),
        Self::of("bedside", Bedroom, Floor),
        Self::of("wc", Sanitary, Floor),
        Self::of("basin", Sanitary, Floor),
        Self::of("shower", Sanitary, Floor),
        Self::of("bath", Sanitary, Floor),
        Self::of("bidet", Sanitary, Floor),
        Self::of("bench", Kitchen, Floor),
        Self::of("island", Kitchen, Floor),
        Self::of("sink", Kitchen, Floor),
        Self::of("cooktop", Kitchen, Floor),
        Self::of("oven", Kitchen, Floor),
        Self::of("fridge", Kitchen, Floor),
        Self::of("dishwasher", Kitchen, Floor),
        Self::of("pantry", Kitchen, Floor),
        Self::of("washer", Service, Floor),
        Self::of("dryer", Service, Floor),
        Self::of("tub", Service, Floor),
        Self::of("sofa", Living, Floor),
        Self::of("tv", Living, Floor),
        Self::of("stair", Circulation, Floor),
        Self::of("step", Circulation, Floor),
        Self::of("ramp", Circulation, Flush),
        Self::of("lift", Circulation, Flush),
        Self::of("path", Circulation, Flush),
        Self::anywhere("table", Floor),
        Self::anywhere("chair", Floor),
        Self::anywhere("desk", Floor),
        Self::anywhere("cupboard", Floor),
        Self::anywhere("shelf", Floor),
        Self::anywhere("column", Floor),
        Self::anywhere("car", Floor),
        Self::anywhere("furniture", Floor),
        Self::anywhere("rug", Flush),
        Self::anywhere("handrail", Overhead),
        Self::anywhere("grabrail", Overhead),
        Self::anywhere("hoist", Overhead),
        Self::anywhere("ceiling", Overhead),
    ];

    const fn of(name: &'static str, home: ModuleType, mount: Mount) -> Self {
        Self { name, home: Some(home), mount }
    }

    const fn anywhere(name: &'static str, mount: Mount) -> Self {
        Self { name, home: None, mount }
    }

    /// The known class of this name.
    pub fn find(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|class| class.name == name)
    }

    /// How text spells it.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The type of module that it belongs to, as `KIT_fixture` and its kin count it.
    pub const fn home(self) -> Option<ModuleType> {
        self.home
    }

    /// How it meets the floor unless `mount=` says otherwise.
    pub const fn mount(self) -> Mount {
        self.mount
    }

    /// The class that a fixture counts as, if it is declared with this word.
    pub(crate) fn counted_as(word: &str) -> &str {
        Self::meant_by(word).unwrap_or(word)
    }

    /// The known class that a word in common use stands for, such as `wc` for `toilet`.
    pub(crate) fn meant_by(word: &str) -> Option<&'static str> {
        Some(match word {
            "toilet" | "pan" | "loo" => "wc",
            "wardrobe" | "closet" => "robe",
            "nightstand" => "bedside",
            "vanity" | "washbasin" | "handbasin" | "lavatory" => "basin",
            "bathtub" => "bath",
            "counter" | "countertop" | "worktop" | "benchtop" => "bench",
            "hob" | "stove" | "cooker" | "range" => "cooktop",
            "refrigerator" => "fridge",
            "washing_machine" => "washer",
            "couch" => "sofa",
            "stairs" | "staircase" | "stairway" => "stair",
            "elevator" => "lift",
            _ => return None,
        })
    }

    /// How a fixture of any class, known or not, meets the floor if it has no `mount=`. Its lip is
    /// in millimetres. This goes by the word as written, since the canonical form depends on it.
    pub(crate) fn mount_of(name: &str, lip: Option<i64>) -> Mount {
        let is_level = name == "shower" && lip.is_some_and(|lip| lip <= LEVEL_SHOWER_LIP);
        if is_level { Flush } else { Self::find(name).map_or(Floor, Self::mount) }
    }
}
