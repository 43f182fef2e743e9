//! Fitting a name and its figures into a room, clear of whatever is there.

use super::Panel;
use super::space::Obstacle;
use super::wrap::{balance, shorten};
use crate::scene::font::LINE_HEIGHT;
use crate::scene::{Bounds, Layer, Region, Stroke, Style, Text, Vec2, Weight, printable, xy};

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
    is_turned: bool,
}

impl Label {
    pub(crate) fn new(name: &str, figures: impl IntoIterator<Item = String>) -> Self {
        Self { name: printable(name), figures: figures.into_iter().collect() }
    }

    /// Writes it inside `room`, or leaves it out if not even a stub of the name fits.
    pub(crate) fn place(&self, panel: &mut Panel, room: &Region) {
        let bounds = room.bounds();
        if bounds.shortest_side() < panel.px(SMALLEST * LEADING + 2.0 * LEAST_MARGIN) {
            return;
        }
        let steps = if panel.space.hard_searches < PATIENCE { STEPS } else { 0 };
        let obstacles = Obstacle::ALL.map(|least| panel.space.within(bounds, least));
        let is_crowded = obstacles[0].len() > CROWDED;
        let found = self.attempts(panel, bounds).find_map(|(setting, least)| {
            let spot = Search { room, obstacles: &obstacles[least as usize], pixel: panel.px(1.0) };
            Some((spot.best(setting.extent(), steps)?, setting, least))
        });
        panel.space.hard_searches += usize::from(is_crowded || found.is_none());
        if let Some((centre, setting, least)) = found {
            setting.write(panel, centre, least > Obstacle::Line);
        }
    }

    /// Each setting with the least obstacle that it must avoid, from the best to the last resort.
    fn attempts(
        &self,
        panel: &Panel,
        room: Bounds,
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
            self.settings(&self.figures[..figures], sizes).map(move |setting| (setting, least))
        });
        let margins = panel.px(2.0 * LEAST_MARGIN + 1.0);
        whole.chain(self.stubs(room, tiny, margins).map(|stub| (stub, Obstacle::Text)))
    }

    /// Level text at any of the sizes is better than turned text.
    fn settings<'a>(
        &self,
        figures: &'a [String],
        sizes: Vec<f64>,
    ) -> impl Iterator<Item = Setting<'a>> {
        let mut names: Vec<_> =
            (1..=MOST_LINES).map(|lines| balance(&self.name, Weight::Bold, lines)).collect();
        names.dedup();
        let poses = [false, true].map(|is_turned| sizes.iter().map(move |&size| (size, is_turned)));
        let poses: Vec<_> = poses.into_iter().flatten().collect();
        poses.into_iter().flat_map(move |(size, is_turned)| {
            names.clone().into_iter().map(move |name| Setting { name, figures, size, is_turned })
        })
    }

    /// The start of the name, cut to the room's length and then to less.
    fn stubs(&self, room: Bounds, size: f64, margins: f64) -> impl Iterator<Item = Setting<'_>> {
        let is_turned = room.size().y > room.size().x;
        [1.0, 0.6, 0.3].into_iter().filter_map(move |share| {
            let width = (room.longest_side() * share - margins) / size;
            let stub = shorten(&self.name, Weight::Bold, width);
            let says_enough = stub.chars().count() > SHORTEST_STUB;
            says_enough.then(|| Setting { name: vec![stub], figures: &[], size, is_turned })
        })
    }
}

impl Setting<'_> {
    fn lines(&self) -> impl Iterator<Item = Text> {
        let line = |content: &String, size| Text::new(content, Vec2::default(), size);
        let name = self.name.iter().map(move |it| line(it, self.size).bold());
        name.chain(self.figures.iter().map(move |it| line(it, self.size * FIGURE_SIZE)))
    }

    fn height(&self) -> f64 {
        self.lines().map(|line| line.size * LEADING).sum()
    }

    fn extent(&self) -> Vec2 {
        let size = xy(self.lines().map(|line| line.width()).fold(0.0, f64::max), self.height());
        if self.is_turned { size.swapped() } else { size }
    }

    fn write(&self, panel: &mut Panel, centre: Vec2, may_cover: bool) {
        let bounds = Bounds::centred(centre, self.extent());
        let covers = |kind| panel.space.hits(bounds, kind);
        if may_cover && (covers(Obstacle::Line) || covers(Obstacle::Solid)) {
            let plate = Stroke::rounded(bounds.grown(panel.px(1.5)), panel.px(3.0));
            panel.canvas.draw(Layer::Labels, Style::PLATE, [plate]);
        }
        panel.space.take(bounds, Obstacle::Text);
        let mut top = self.height() / 2.0;
        for line in self.lines().map(|line| line.turned(self.is_turned)) {
            let anchor = centre + line.direction().left() * (top - line.size * LEADING / 2.0);
            top -= line.size * LEADING;
            panel.canvas.write(Layer::Labels, Text { anchor, ..line });
        }
    }
}

/// A search for a clear place in one room.
struct Search<'a> {
    room: &'a Region,
    obstacles: &'a [Bounds],
    pixel: f64,
}

impl Search<'_> {
    /// The centre for a box of `size` that best trades margin against nearness to the middle.
    fn best(&self, size: Vec2, steps: i32) -> Option<Vec2> {
        let bounds = self.room.bounds();
        let slack = (bounds.grown(-LEAST_MARGIN * self.pixel * 1.01).size() - size) * 0.5;
        if slack.x < 0.0 || slack.y < 0.0 {
            return None;
        }
        let ample = AMPLE_MARGIN * self.pixel;
        let margin_at = |offset| self.margin(Bounds::centred(bounds.centre() + offset, size));
        if margin_at(Vec2::default()) >= ample {
            return Some(bounds.centre());
        }
        let shares = || (-steps..=steps).map(|step| f64::from(step) / f64::from(STEPS));
        let offsets = shares().flat_map(|y| shares().map(move |x| xy(slack.x * x, slack.y * y)));
        let scored = offsets.filter_map(|offset| {
            let margin = margin_at(offset);
            let score = margin.min(ample) - offset.length() * PULL_TO_MIDDLE;
            (margin >= LEAST_MARGIN * self.pixel).then_some((score, offset))
        });
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, offset)| bounds.centre() + offset)
    }

    fn margin(&self, label: Bounds) -> f64 {
        let mut margin = f64::MAX;
        for obstacle in self.obstacles {
            margin = margin.min(label.gap_to(*obstacle));
            if margin < 0.0 {
                return margin;
            }
        }
        margin.min(self.room.margin_round(label))
    }
}
