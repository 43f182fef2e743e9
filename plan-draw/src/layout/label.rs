//! Fitting a name and its figures into a room, clear of whatever is there.

use super::Panel;
use super::space::Obstacle;
use super::wrap::{balance, shorten};
use crate::scene::font::LINE_HEIGHT;
use crate::scene::{
    Axes, Bounds, Drawable, Layer, Oblong, Region, Stroke, Style, Text, Upright, Weight, Xy,
    printable, readable, xy,
};

/// The sizes of a name in pixels, in the order that they are tried.
const SIZES: [f64; 5] = [14.0, 12.5, 11.0, 9.5, 8.0];
const SMALLEST: f64 = 6.5;
/// A name is no taller than this many millimetres, unless that makes it hard to read.
const TALLEST: f64 = 290.0;
const EASY_TO_READ: f64 = 11.0;
/// The size of the figures beside that of the name.
const FIGURE_SIZE: f64 = 0.86;
const LEADING: f64 = 1.05 * LINE_HEIGHT;
const MOST_LINES: usize = 3;
/// The pixels that a label must have, and would like to have, all round it.
const LEAST_MARGIN: f64 = 2.0;
const AMPLE_MARGIN: f64 = 16.0;
/// The margin that a label gives up to be one unit nearer the middle of its room.
const PULL_TO_MIDDLE: f64 = 0.08;
/// The places tried on each side of the middle, along each axis.
const STEPS: i32 = 10;
/// More than a float can be out by, in world units.
const ROUNDING: f64 = 1e-3;
/// A room with more obstacles than this is slow to search.
const CROWDED: usize = 300;
/// After this many slow or fruitless searches, the rest try the middle only.
const PATIENCE: usize = 100;
/// A name cut down to fewer characters than this tells the reader nothing.
const SHORTEST_STUB: usize = 3;

/// What to write in a room.
pub(crate) struct Label {
    name: String,
    /// Lines beneath the name. The last are dropped first.
    figures: Vec<String>,
}

/// One way to set a label.
struct Setting<'a> {
    name: Vec<String>,
    figures: &'a [String],
    size: f64,
    direction: Xy,
}

impl Label {
    pub(crate) fn new(name: &str, figures: impl IntoIterator<Item = String>) -> Self {
        Self { name: printable(name), figures: figures.into_iter().collect() }
    }

    /// Writes it inside `room`, or leaves it out if not even a stub of the name fits.
    pub(crate) fn place(&self, panel: &mut Panel, room: &Region) {
        let whole = room.oblong();
        if whole.shortest_side() < panel.px(SMALLEST * LEADING + 2.0 * LEAST_MARGIN) {
            return;
        }
        let steps = if panel.space.hard_searches < PATIENCE { STEPS } else { 0 };
        let obstacles = Obstacle::ALL.map(|least| panel.space.within(whole, least));
        let is_crowded = obstacles[0].len() > CROWDED;
        let search = Search::new(room, steps, panel.px(1.0));
        let found = self.attempts(panel, whole).find_map(|(setting, least)| {
            let obstacles = &obstacles[least as usize];
            Some((search.best(setting.extent(), setting.direction, obstacles)?, setting, least))
        });
        panel.space.hard_searches += usize::from(is_crowded || found.is_none());
        if let Some((place, setting, least)) = found {
            setting.write(panel, place, least > Obstacle::Line);
        }
    }

    /// Each setting with the least obstacle that it must avoid, from the best to the last resort.
    fn attempts(
        &self,
        panel: &Panel,
        room: Oblong,
    ) -> impl Iterator<Item = (Setting<'_>, Obstacle)> {
        let tallest = TALLEST.max(panel.px(EASY_TO_READ));
        let sizes = SIZES.map(|size| panel.px(size)).into_iter().filter(move |&it| it <= tallest);
        let (readable, tiny) = (panel.px(SIZES[3]), panel.px(SMALLEST));
        let large = sizes.clone().filter(move |&size| size >= readable);
        let small = sizes.clone().filter(move |&size| size < readable).chain([tiny]);
        let (all, first) = (self.figures.len(), self.figures.len().min(1));
        let tiers = [
            (Obstacle::Wish, all, large.clone().take(2).collect::<Vec<_>>()),
            (Obstacle::Line, all, large.clone().collect()),
            (Obstacle::Solid, all, sizes.collect()),
            (Obstacle::Solid, first, large.clone().chain(small.clone()).collect()),
            (Obstacle::Solid, 0, large.clone().skip(1).chain(small.clone()).collect()),
            (Obstacle::Text, first, vec![readable]),
            (Obstacle::Text, 0, small.collect()),
        ];
        let whole = tiers.into_iter().flat_map(move |(least, figures, sizes)| {
            self.settings(&self.figures[..figures], sizes, room)
                .map(move |setting| (setting, least))
        });
        let margins = panel.px(2.0 * LEAST_MARGIN + 1.0);
        whole.chain(self.stubs(room, tiny, margins).map(|stub| (stub, Obstacle::Text)))
    }

    /// Level text at any of the sizes is better than turned text.
    fn settings<'a>(
        &self,
        figures: &'a [String],
        sizes: Vec<f64>,
        room: Oblong,
    ) -> impl Iterator<Item = Setting<'a>> {
        let mut names: Vec<_> =
            (1..=MOST_LINES).map(|lines| balance(&self.name, Weight::Bold, lines)).collect();
        names.dedup();
        let poses =
            directions(room).map(|direction| sizes.iter().map(move |&size| (size, direction)));
        let poses: Vec<_> = poses.flatten().collect();
        poses.into_iter().flat_map(move |(size, direction)| {
            names.clone().into_iter().map(move |name| Setting { name, figures, size, direction })
        })
    }

    /// The start of the name, cut to the room's length and then to less.
    fn stubs(&self, room: Oblong, size: f64, margins: f64) -> impl Iterator<Item = Setting<'_>> {
        let direction =
            readable(if room.size.y > room.size.x { room.axis.left() } else { room.axis });
        [1.0, 0.6, 0.3].into_iter().filter_map(move |share| {
            let width = (room.extent(direction) * share - margins) / size;
            let stub = shorten(&self.name, Weight::Bold, width);
            let says_enough = stub.chars().count() > SHORTEST_STUB;
            says_enough.then(|| Setting { name: vec![stub], figures: &[], size, direction })
        })
    }
}

/// Level, and then along each axis of a room that is not nearly so.
fn directions(room: Oblong) -> impl Iterator<Item = Xy> {
    /// In degrees.
    const NEARLY: f64 = 4.0;
    let axis = if room.axis.angle().abs() < NEARLY { Xy::X } else { room.axis };
    let own = [axis, readable(axis.left())].into_iter().filter(|&it| it != Xy::X);
    [Xy::X].into_iter().chain(own)
}

impl Setting<'_> {
    fn lines(&self) -> impl Iterator<Item = Text> {
        let line = |content: &String, size| Text::new(content, Xy::ZERO, size);
        let name = self.name.iter().map(move |it| line(it, self.size).bold());
        name.chain(self.figures.iter().map(move |it| line(it, self.size * FIGURE_SIZE)))
    }

    fn height(&self) -> f64 {
        self.lines().map(|line| line.size * LEADING).sum()
    }

    fn extent(&self) -> Xy {
        xy(self.lines().map(|line| line.width()).fold(0.0, f64::max), self.height())
    }

    fn write(&self, panel: &mut Panel, place: Oblong, may_cover: bool) {
        let covers = |kind| panel.space.hits(place, kind);
        if may_cover && (covers(Obstacle::Line) || covers(Obstacle::Solid)) {
            let axes = Axes { origin: place.centre, x_axis: place.axis, y_axis: place.axis.left() };
            let plate = Bounds::centred(Xy::ZERO, place.size).grown(panel.px(1.5));
            let plate = Stroke::rounded(plate, panel.px(3.0)).placed(axes);
            panel.canvas.draw(Layer::Labels, Style::PLATE, [plate]);
        }
        panel.space.take(place, Obstacle::Text);
        let mut top = self.height() / 2.0;
        for line in self.lines().map(|line| line.along(self.direction)) {
            let anchor = place.centre + line.direction.left() * (top - line.size * LEADING / 2.0);
            top -= line.size * LEADING;
            panel.canvas.write(Layer::Labels, Text { anchor, ..line });
        }
    }
}

/// A search for a clear place in one room.
struct Search<'a> {
    room: &'a Region,
    middle: Xy,
    walls: Vec<Oblong>,
    steps: i32,
    pixel: f64,
}

impl<'a> Search<'a> {
    fn new(room: &'a Region, steps: i32, pixel: f64) -> Self {
        let walls = room.edges().map(Oblong::from).collect();
        Self { room, middle: room.centroid(), walls, steps, pixel }
    }

    /// The place for a box along `axis` that best trades margin against nearness to the middle.
    fn best(&self, size: Xy, axis: Xy, obstacles: &[Oblong]) -> Option<Oblong> {
        let whole = Oblong::holding(self.room.corners().iter().copied(), axis);
        let slack = (whole.grown(-LEAST_MARGIN * self.pixel * 1.01).size - size) * 0.5;
        if slack.x < 0.0 || slack.y < 0.0 {
            return None;
        }
        let (ample, at) = (AMPLE_MARGIN * self.pixel, |centre| Oblong { centre, axis, size });
        let mut obstacles = [obstacles, &self.walls].concat();
        if self.margin(at(self.middle), &mut obstacles, |gap| gap >= ample).is_ok() {
            return Some(at(self.middle));
        }
        let shares = || (-self.steps..=self.steps).map(|step| f64::from(step) / f64::from(STEPS));
        let mut best: Option<(f64, Xy)> = None;
        // A step of some length widens a gap by no more than that, which rules out most places.
        let mut last_blocked = (f64::MAX, self.middle);
        for (x, y) in shares().flat_map(|y| shares().map(move |x| (x, y))) {
            let centre = whole.centre + axis * (slack.x * x) + axis.left() * (slack.y * y);
            let pull = centre.distance(self.middle) * PULL_TO_MIDDLE;
            let score = |margin: f64| margin.min(ample) - pull;
            let is_enough = |margin: f64| {
                margin >= LEAST_MARGIN * self.pixel && best.is_none_or(|it| score(margin) >= it.0)
            };
            if is_enough(last_blocked.0 + centre.distance(last_blocked.1) + ROUNDING) {
                match self.margin(at(centre), &mut obstacles, is_enough) {
                    Ok(margin) => best = Some((score(margin), centre)),
                    Err(gap) => last_blocked = (gap, centre),
                }
            }
        }
        best.map(|(_, centre)| at(centre))
    }

    /// If it is not enough, or the label is out of the room, the error is the most that it can be.
    /// What is in the way goes to the front, since it is likely to be in the way of the next place.
    fn margin(
        &self,
        label: Oblong,
        obstacles: &mut [Oblong],
        is_enough: impl Fn(f64) -> bool,
    ) -> Result<f64, f64> {
        let mut margin = f64::MAX;
        let blocker = obstacles.iter().position(|&it| {
            margin = margin.min(label.gap_to(it));
            !is_enough(margin)
        });
        if let Some(at) = blocker {
            obstacles[..=at].rotate_right(1);
            return Err(margin);
        }
        self.room.contains(label.centre).then_some(margin).ok_or(margin)
    }
}
