//! What is already on a panel, so that text can find a clear place.

use rstar::{AABB, RTree, RTreeObject};

use crate::scene::{Bounds, Drawable, Edge, Oblong, Region, Stroke, Upright};

/// A tree is built afresh to grow by one part in this many, or more.
const CHEAPER_IN_BULK: usize = 4;
/// It is quicker to look through this many things than to keep them in a tree. A house has fewer.
const MOST_LOOSE: usize = 768;
/// Past this many things of a kind in one room, the rest are not looked at. Text is exempt.
const MOST_NEIGHBOURS: usize = 400;

/// Something to keep clear of, from the most to the least harmless to cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Obstacle {
    /// Nothing yet, but the place where the number of a finding would best go.
    Wish,
    /// A thin line, such as the edge of a turning circle.
    Line,
    /// A wall, a fixture or the floor that a door sweeps.
    Solid,
    /// Never covered.
    Text,
}

impl Obstacle {
    pub(crate) const ALL: [Self; 4] = [Self::Wish, Self::Line, Self::Solid, Self::Text];
}

impl RTreeObject for Oblong {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        self.bounds().envelope()
    }
}

/// The obstacles of one kind.
#[derive(Default)]
struct Heap {
    tree: RTree<Oblong>,
    /// The latest, which are not in the tree yet.
    loose: Vec<(Bounds, Oblong)>,
}

pub(crate) struct Space {
    heaps: [Heap; Obstacle::ALL.len()],
    pixel: f64,
    /// How many labels were hard to place. A heap of rooms on one spot must not cost a search each.
    pub(crate) hard_searches: usize,
}

impl Space {
    pub(crate) fn new(pixel: f64) -> Self {
        Self { heaps: Default::default(), pixel, hard_searches: 0 }
    }

    pub(crate) fn take(&mut self, place: impl Into<Oblong>, kind: Obstacle) {
        self.take_all([place.into()], kind);
    }

    pub(crate) fn take_all(&mut self, boxes: impl IntoIterator<Item = Oblong>, kind: Obstacle) {
        let Heap { tree, loose } = &mut self.heaps[kind as usize];
        loose.extend(boxes.into_iter().map(|it| (it.bounds(), it)));
        if loose.len() <= MOST_LOOSE {
            return;
        }
        // Building a tree afresh costs a small part of inserting as many one by one.
        let added = loose.drain(..).map(|it| it.1);
        if added.len() < tree.size() / CHEAPER_IN_BULK {
            added.for_each(|it| tree.insert(it));
        } else {
            *tree = RTree::bulk_load(added.chain(tree.iter().copied()).collect());
        }
    }

    /// Takes lines, and `margin` on each side of them.
    pub(crate) fn take_lines(
        &mut self,
        lines: impl IntoIterator<Item = Edge>,
        margin: f64,
        kind: Obstacle,
    ) {
        self.take_all(lines.into_iter().map(|it| Oblong::from(it).grown(margin)), kind);
    }

    pub(crate) fn take_strokes<'a>(&mut self, strokes: impl IntoIterator<Item = &'a Stroke>) {
        let lines = strokes.into_iter().flat_map(|stroke| {
            let points = stroke.points();
            (1..points.len()).map(move |end| Edge::new(points[end - 1], points[end]))
        });
        self.take_lines(lines, self.pixel, Obstacle::Line);
    }

    pub(crate) fn take_region(&mut self, region: &Region, kind: Obstacle) {
        self.take_all(region.slabs(), kind);
        if region.rectangle_size().is_none() {
            self.take_lines(region.edges(), 0.0, kind);
        }
    }

    pub(crate) fn hits(&self, place: impl Into<Oblong>, kind: Obstacle) -> bool {
        self.touching(place.into(), kind).next().is_some()
    }

    /// What touches `place` and is at least as important as `least`.
    pub(crate) fn within(&self, place: Oblong, least: Obstacle) -> Vec<Oblong> {
        let kinds = Obstacle::ALL.into_iter().filter(|&kind| kind >= least);
        let most = |kind| if kind == Obstacle::Text { usize::MAX } else { MOST_NEIGHBOURS };
        kinds.flat_map(|kind| self.touching(place, kind).take(most(kind))).collect()
    }

    fn touching(&self, place: Oblong, kind: Obstacle) -> impl Iterator<Item = Oblong> {
        let (Heap { tree, loose }, bounds) = (&self.heaps[kind as usize], place.bounds());
        let near = loose.iter().filter(move |it| it.0.meets(bounds)).map(|it| &it.1);
        let near = near.chain(tree.locate_in_envelope_intersecting(&bounds.envelope()));
        near.copied().filter(move |it| it.gap_to(place) <= 0.0)
    }
}

#[test]
fn each_thing_is_found_once_whether_it_is_loose_or_in_the_tree() {
    use crate::scene::xy;

    let square = |at: usize| Oblong::from(Bounds::centred(xy(at as f64, 0.0), xy(0.5, 0.5)));
    let (mut space, count) = (Space::new(1.0), 7 * MOST_LOOSE);
    (0..count).for_each(|at| space.take(square(at), Obstacle::Solid));
    for at in (0..count).step_by(97) {
        assert_eq!(space.within(square(at), Obstacle::Wish), [square(at)]);
    }
    assert!(!space.hits(square(count), Obstacle::Solid));
}
