//! Whether a piece that makes a hole is a door, a window or a doorway, and how wide it opens.

use plan_import::plane::Span;
use plan_import::words::{self, Thing};
use planisyn::geometry::Xy;
use planisyn::{Leaf, Length, OpeningKind};

use crate::catalogue::{self, Kind};
use crate::home::{Hole, Piece, Sash};

/// What can be walked through starts no higher than this, and is at least this high, in millimetres.
pub(crate) const HIGHEST_SILL: f64 = 300.0;
const LOWEST_HEAD: f64 = 1500.0;
/// And it is at least this wide, in millimetres.
pub(crate) const NARROWEST: f64 = 400.0;
/// What an open leaf and the stop opposite take from the width of that leaf, in millimetres.
const LEAF_AND_STOP: f64 = 65.0;
/// The share of its width that the catalogue's door frame leaves. It scales with its jambs.
const WITHIN_FRAME: f64 = 0.88;
/// A door with no sash that is wider than this, in millimetres, has two leaves.
const WIDEST_LEAF: f64 = 1200.0;
/// And one that is wider than this, in millimetres, is for a car if it does not slide.
const WIDEST_PAIR: f64 = 2100.0;
/// Hinges no further apart than this share of the width carry one leaf, drawn swinging both ways.
const SAME_HINGE: f64 = 0.05;
pub(crate) const CLEAR_WIDTH: &str = "clear width";

/// What it is, and whether that is only from its size.
pub(crate) fn kind(piece: &Piece, hole: &Hole, sill: f64, height: f64) -> (OpeningKind, bool) {
    let id = catalogue::id(piece);
    let named = match id {
        "doorFrame" | "roundDoorFrame" | "serviceHatch" => Some(OpeningKind::Passage),
        _ if id.starts_with("fixed") => return (OpeningKind::Window, false),
        _ if id.contains("renchWindow") || id.starts_with("slider") => None,
        _ => catalogue::by_words(piece, words::opening),
    };
    let opens =
        !hole.sashes.is_empty() || catalogue::by_words(piece, words::leaf) == Some(Leaf::Sliding);
    let is_way = sill <= HIGHEST_SILL && height >= LOWEST_HEAD;
    match named {
        // A door that is raised has steps before it, which its threshold stands for.
        Some(OpeningKind::Door) if height >= LOWEST_HEAD => (OpeningKind::Door, false),
        Some(OpeningKind::Passage) if hole.sashes.is_empty() => (OpeningKind::Passage, false),
        _ if !is_way => (OpeningKind::Window, false),
        Some(OpeningKind::Window) if opens => (OpeningKind::Door, true),
        Some(OpeningKind::Window) => (OpeningKind::Window, true),
        _ => (OpeningKind::Door, !opens && id.is_empty()),
    }
}

/// Whether it has the name and the size of a door, like a model that was imported as furniture.
pub(crate) fn looks_like_one(piece: &Piece) -> bool {
    let is_of_fixture =
        matches!(catalogue::by_words(piece, words::fixture), Some(Thing::Fixture(_)));
    catalogue::by_words(piece, words::opening) == Some(OpeningKind::Door)
        && !is_of_fixture
        && piece.height() >= LOWEST_HEAD
        && piece.width >= NARROWEST
        && piece.depth < NARROWEST
}

/// The way through a door or a doorway.
pub(crate) struct Way {
    /// In shares of the model's width.
    pub(crate) across: Span,
    pub(crate) width: f64,
    /// How the width was estimated, unless it is stated.
    pub(crate) basis: Option<String>,
    pub(crate) leaf: Option<Leaf>,
    pub(crate) opens_towards: Option<Xy>,
    pub(crate) hinged_towards: Option<Xy>,
}

/// `allowance` is the least that is taken from the whole width of the piece.
pub(crate) fn way(piece: &Piece, hole: &Hole, kind: OpeningKind, allowance: f64) -> Way {
    let whole = Span::new(hole.across[0], hole.across[1]);
    let overall = whole.length() * piece.width;
    let mut way = match kind {
        OpeningKind::Passage => {
            let is_framed = catalogue::id(piece) == "doorFrame";
            let (width, basis) = match is_framed {
                true => (overall * WITHIN_FRAME, "what its frame leaves".to_owned()),
                false => (overall - allowance, format!("the overall width less {allowance} mm")),
            };
            plain(whole, width, basis, None)
        }
        _ => hinged(piece, hole, whole).unwrap_or_else(|| sashless(piece, whole, allowance)),
    };
    if kind == OpeningKind::Door && way.width > overall - allowance {
        way.width = overall - allowance;
        way.basis = Some(format!("the overall width less {allowance} mm"));
    }
    if let Some(width) = stated(piece, CLEAR_WIDTH).filter(|&width| width > 0.0 && width <= overall)
    {
        let half = (width / piece.width).max(way.across.length()) / 2.0;
        let across = Span::new(way.across.middle() - half, way.across.middle() + half);
        (way.across, way.width, way.basis) = (across.moved_into(whole), width, None);
    }
    way
}

fn plain(across: Span, width: f64, basis: String, leaf: Option<Leaf>) -> Way {
    Way { across, width, basis: Some(basis), leaf, opens_towards: None, hinged_towards: None }
}

/// A leaf when it is shut.
struct Shut {
    hinge: f64,
    across: Span,
    /// Positive if it opens to the front, and near 0 if it swings both ways.
    forward: f64,
}

fn shut(sash: &Sash) -> Shut {
    let halfway = (sash.angles[0] + sash.angles[1]) / 2.0;
    // One that folds right back lies along the wall at both ends of its sweep.
    let along = if halfway.cos().abs() > 0.1 { halfway.cos() } else { sash.angles[0].cos() };
    let across = Span::new(sash.hinge, sash.hinge + sash.width * along.signum());
    Shut { hinge: sash.hinge, across, forward: -halfway.sin() }
}

fn hinged(piece: &Piece, hole: &Hole, whole: Span) -> Option<Way> {
    let mut leaves: Vec<Shut> = hole.sashes.iter().map(shut).collect();
    leaves.retain(|leaf| leaf.across.shared(whole).is_some());
    let forward = leaves.iter().map(|leaf| leaf.forward).sum::<f64>() / leaves.len() as f64;
    leaves.sort_by(|a, b| a.hinge.total_cmp(&b.hinge));
    leaves.dedup_by(|a, b| a.hinge - b.hinge < SAME_HINGE && a.across.shared(b.across).is_some());
    let mut across = leaves.iter().map(|leaf| leaf.across).reduce(Span::hull)?.shared(whole)?;
    let covered: f64 = leaves.iter().map(|leaf| leaf.across.length()).sum();
    // Leaves with a post or a pane between them are two doors, of which the wider counts.
    if across.length() > covered + SAME_HINGE {
        leaves.sort_by(|a, b| b.across.length().total_cmp(&a.across.length()));
        leaves.truncate(1);
        across = leaves[0].across.shared(whole)?;
    }
    let leaf = match leaves.len() {
        _ if catalogue::by_words(piece, words::leaf) == Some(Leaf::Folding) => Some(Leaf::Folding),
        1 => None,
        2 => Some(Leaf::Double),
        _ => Some(Leaf::Folding),
    };
    let width = across.length() * piece.width - LEAF_AND_STOP * leaves.len() as f64;
    let basis = format!("the width of each leaf less {LEAF_AND_STOP} mm");
    let to_hinge = piece.at(leaves[0].hinge, 0.5) - piece.at(across.middle(), 0.5);
    Some(Way {
        opens_towards: (forward.abs() > 0.1).then(|| piece.front() * forward),
        hinged_towards: (leaves.len() == 1).then_some(to_hinge),
        ..plain(across, width, basis, leaf)
    })
}

/// The file does not say how it opens, so only its name and its width can.
fn sashless(piece: &Piece, whole: Span, allowance: f64) -> Way {
    let slides =
        catalogue::kind(piece) == Kind::SlidingDoors || catalogue::id(piece).starts_with("slider");
    let named = if slides { Some(Leaf::Sliding) } else { catalogue::by_words(piece, words::leaf) };
    let within = whole.length() * piece.width - allowance;
    let less = |leaves: f64| {
        let taken = allowance + leaves * LEAF_AND_STOP;
        (within - leaves * LEAF_AND_STOP, format!("the overall width less {taken} mm"))
    };
    let ((width, basis), leaf) = match named {
        Some(Leaf::Sliding) if within > WIDEST_LEAF => {
            let width =
                within.min(whole.length() * piece.width * WITHIN_FRAME) / 2.0 - LEAF_AND_STOP;
            ((width, "what one of two sliding panels uncovers".to_owned()), named)
        }
        Some(Leaf::Double | Leaf::Folding) => (less(2.0), named),
        None if within > WIDEST_PAIR => (less(1.0), Some(Leaf::Sliding)),
        None if within > WIDEST_LEAF => (less(2.0), Some(Leaf::Double)),
        _ => (less(1.0), named),
    };
    plain(whole, width, basis, leaf)
}

pub(crate) fn mentions(piece: &Piece, words: &str) -> bool {
    [&piece.description, &piece.name].iter().any(|text| text.to_lowercase().contains(words))
}

/// The length after these words in its description or its name, as in "clear width 850 mm".
pub(crate) fn stated(piece: &Piece, words: &str) -> Option<f64> {
    [&piece.description, &piece.name].into_iter().find_map(|text| {
        let text = text.to_lowercase();
        let after = text.split_once(words)?.1.trim_start_matches([' ', ':', '=']);
        let (figure, rest) =
            after.split_at(after.find(|it: char| !it.is_ascii_digit() && it != '.')?);
        let unit = rest.trim_start().split(|it: char| !it.is_alphabetic()).next()?;
        let length: Length = format!("{figure}{unit}").parse().ok().filter(|_| !unit.is_empty())?;
        Some(length.millimetres())
    })
}
