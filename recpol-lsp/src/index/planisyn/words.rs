//! PlaniSyn's words, by where they stand.

use recpol::planisyn::measure::Measure;
use recpol::planisyn::{Category, FixtureClass, Hinge, Leaf, ModuleType, Mount, Swing};

use crate::index::vocabulary::Words::{self, Listed, Plain, Told};
use crate::index::vocabulary::bare;
use crate::index::{Kind, Term, Vocabulary};

pub(super) const COMPASS: Words = Plain("N E S W");
pub(super) const CORNERS: Words = Plain("NE NW SE SW EN ES WN WS");
pub(super) const AXES: Words = Plain("X Y");
pub(super) const FROM: Words = Told(&[("from", "The end of the wall to measure from.")]);
pub(super) const WALL: Words = Told(&[("wall", "In or against this wall, as in `wall N`.")]);
pub(super) const CORNER: Words =
    Told(&[("corner", "With its back to one wall and its side to another, as in `corner NE`.")]);

pub(super) const TRANSFORMS: Words = Told(&[
    ("Rotate", "So many quarter turns clockwise."),
    ("Turn", "So many degrees clockwise."),
    ("Mirror", "`X` swaps north and south, and `Y` east and west."),
]);

const DWELLING: Words = Told(&[("DWL", "A dwelling.")]);
const MODULES: Words = Told(&[
    ("ENT", "An entry."),
    ("CIR", "A corridor, landing or stairwell."),
    ("SAN", "A bathroom or toilet."),
    ("BED", "A bedroom."),
    ("LIV", "A living room, dining room or study."),
    ("KIT", "A kitchen."),
    ("SVC", "A laundry, store or garage."),
    ("EXT", "A porch, terrace or path."),
]);
const CLASSES: Words = Listed(|| bare(FixtureClass::ALL.iter().map(|class| class.name())));

/// The types of what is declared inside `holder`.
pub(super) fn types(holder: Option<Kind>) -> Vocabulary {
    match holder {
        None => &[DWELLING],
        Some(Kind::Dwelling) => &[MODULES],
        Some(_) => &[CLASSES],
    }
}

const PLACING: Words = Told(&[
    ("D:", "A rectangle, width then height, as in `D: 4000,3000`."),
    ("P:", "An outline as a walk, as in `P: N3000 E4000 S3000 W4000`."),
    ("An:", "Where it stands, as in `An: hall.E 300`, `An: @200,0` or `An: wall N`."),
    ("A:", "Attributes, as in `A: level=1; label=\"Study\"`."),
]);
const BORDER: Words = Told(&[("B:", "Its share of the walls, as in `B: 50 N120`.")]);
const OPENINGS: Words =
    Told(&[("O:", "Doors, windows and passages, as in `O: D1@S500 width=950`.")]);

pub(super) fn parameters(holder: Option<Kind>) -> Vocabulary {
    match holder {
        None => &[],
        Some(Kind::Dwelling) => &[PLACING, BORDER],
        Some(Kind::Room) => &[PLACING, BORDER, OPENINGS],
        Some(_) => &[PLACING],
    }
}

pub(super) fn actions(holder: Option<Kind>) -> Vocabulary {
    const OF_DWELLING: Words = Told(&[
        ("DOOR", "A door between two rooms, as in `{ DOOR hall main width=900 }`."),
        ("PASSAGE", "A gap between two rooms, as in `{ PASSAGE hall main width=1200 }`."),
        ("LEVEL", "A storey, as in `{ LEVEL 1 elevation=2900 }`."),
    ]);
    const OF_ROOM: Words = Told(&[
        ("ENGAGING", "It shares a wall with another module."),
        ("COUPLING", "It shares one of its openings with another, as in `{ COUPLING hall D1 }`."),
        ("ACCEPTS", "Another module, or a fixture, may reach into it."),
    ]);
    const ENTANGLING: Words = Told(&[("ENTANGLING", "It reaches into a module that accepts it.")]);
    match holder {
        None => &[],
        Some(Kind::Dwelling) => &[OF_DWELLING],
        Some(Kind::Room) => &[OF_ROOM, ENTANGLING],
        Some(_) => &[ENTANGLING],
    }
}

const IDENTITY: Words = Told(&[
    ("label=", "Text to show in place of its name."),
    ("guid=", "Its identifier in another system."),
]);
const INHERITED: Words = Told(&[
    ("level=", "The storey, which is 0 unless given."),
    ("category=", "The design category, which picks a rule pack if none is given."),
]);
const HEIGHT: Words = Told(&[("height=", "The height of its ceiling.")]);
const DOORWAY: Words = Told(&[
    ("width=", "The clear width. `~850` marks an estimate."),
    ("leaf=", "How the door is built."),
    ("swing=", "Which way the door opens."),
    ("hinge=", "The jamb that the door hangs on."),
    ("threshold=", "The height of the lip across it."),
    ("sill=", "The height of its bottom edge above the floor."),
    ("height=", "Its own height."),
]);

pub(super) const OF_JOINT: Vocabulary = &[DOORWAY, IDENTITY, WALL, FROM];
pub(super) const OF_LEVEL: Vocabulary =
    &[Told(&[("elevation=", "The height of its floor.")]), HEIGHT, IDENTITY];

pub(super) fn attributes(holder: Option<Kind>) -> Vocabulary {
    const OF_DWELLING: Words = Told(&[
        ("cell=", "Millimetres in a cell."),
        ("north=", "True north, in degrees clockwise from the grid's."),
    ]);
    const OF_ROOM: Words = Told(&[
        ("floor=", "The height of its floor above its level's."),
        ("use=", "`unknown` if its type is only a stand-in."),
    ]);
    const OF_FIXTURE: Words = Told(&[
        ("front=", "The side that it is used from."),
        ("mount=", "Whether it stands on the floor, is flush with it or is overhead."),
        ("height=", "The height of its top."),
        ("threshold=", "The height of a shower's lip."),
        ("rise=", "What a stair or ramp climbs."),
        ("underside=", "The clear height beneath it."),
        ("to=", "The module that a stair, ramp or lift leads to."),
    ]);
    const INSET: Words = Told(&[("inset=", "Picks the edge that is this far in from that side.")]);
    match holder {
        None => &[],
        Some(Kind::Dwelling) => &[INHERITED, OF_DWELLING, IDENTITY],
        Some(Kind::Room) => &[INHERITED, HEIGHT, OF_ROOM, IDENTITY],
        Some(Kind::Opening) => &[DOORWAY, INSET, IDENTITY],
        Some(_) => &[OF_FIXTURE, IDENTITY],
    }
}

pub(super) fn values(key: &str, is_of_joint: bool) -> Vocabulary {
    const HINGES: Words = Listed(|| bare(Hinge::ALL));
    match key {
        "category" => const { &[Listed(|| bare(Category::ALL))] },
        "leaf" => const { &[Listed(|| bare(Leaf::ALL))] },
        "mount" => const { &[Listed(|| bare(Mount::ALL))] },
        "swing" if is_of_joint => &[Plain("both")],
        "swing" => const { &[Listed(|| bare(Swing::ALL))] },
        "hinge" if is_of_joint => &[COMPASS, HINGES],
        "hinge" => &[HINGES],
        "front" => &[COMPASS],
        "use" => &[Plain("unknown")],
        _ => &[],
    }
}

pub(super) const BINDINGS: Words = Told(&[
    ("activity:", "What is done there. It is recorded, and not checked."),
    ("actor:", "Who does it. It is recorded, and not checked."),
    ("role:", "What it serves as."),
    ("lost:", "What an import left out. The dwelling cannot pass until this is deleted."),
]);

/// What a condition can name. A fixture has its room's measures too, and a room its dwelling's.
pub(super) fn conditions(holder: Option<Kind>, is_first: bool) -> Vocabulary {
    fn measures(subject: &str) -> Vec<Term> {
        let own = Measure::all().filter(|measure| measure.subject() == subject);
        own.map(|it| Term::new(it.name(), format!("`{}`: {}", it.signature(), it.summary())))
            .collect()
    }
    const ALL: Vocabulary = &[
        Listed(|| measures("fixture")),
        Listed(|| measures("room")),
        Listed(|| measures("dwelling")),
        Told(&[("D", "Its doors."), ("W", "Its windows."), ("P", "Its passages.")]),
        MODULES,
        CLASSES,
        Listed(|| bare(ModuleType::ALL.iter().map(|kind| format!("{kind}_fixture")))),
        Plain("fixture SOFT IF THEN ELSE AND OR NOT"),
        BINDINGS,
    ];
    let start = match holder {
        Some(Kind::Fixture) => 0,
        Some(Kind::Room) => 1,
        _ => 2,
    };
    &ALL[start..ALL.len() - usize::from(!is_first)]
}
