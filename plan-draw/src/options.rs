//! What a drawing shows.

use planisyn::Units;
use planisyn::geometry::Edge;

use crate::Error;

/// What a drawing shows. By default: names, areas, overall dimensions and a list of the findings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) labels: bool,
    pub(crate) dimensions: bool,
    pub(crate) finding_list: bool,
    pub(crate) title: Option<String>,
    pub(crate) id_prefix: String,
    pub(crate) limit: usize,
    pub(crate) units: Option<Units>,
    /// The micrometres of a building in one pixel, if that is not left to the layout.
    pixel: Option<u32>,
    /// Lines in whole millimetres, each with its level.
    pub(crate) source: Vec<(i64, [[i64; 2]; 2])>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            labels: true,
            dimensions: false,
            finding_list: true,
            title: None,
            id_prefix: String::new(),
            limit: 200_000,
            units: None,
            pixel: None,
            source: Vec::new(),
        }
    }
}

impl Options {
    /// Whether rooms are labelled with their names and areas.
    pub fn labels(self, labels: bool) -> Self {
        Self { labels, ..self }
    }

    /// Whether each side has its walls and openings dimensioned, and each rectangular room its size.
    pub fn dimensions(self, dimensions: bool) -> Self {
        Self { dimensions, ..self }
    }

    /// Whether the key lists the findings. A page that lists them itself can leave that out.
    pub fn finding_list(self, finding_list: bool) -> Self {
        Self { finding_list, ..self }
    }

    /// A title in place of the plan's own name.
    pub fn with_title(self, title: impl Into<String>) -> Self {
        Self { title: Some(title.into()), ..self }
    }

    /// The units of the figures on a plan. Without them, a PlanScript plan has its own and any other is metric.
    pub fn with_units(self, units: Units) -> Self {
        Self { units: Some(units), ..self }
    }

    /// Starts every id in the SVG with this, so that several drawings can share a page.
    ///
    /// Anything but an ASCII letter, a digit or `-` becomes `_`.
    pub fn with_id_prefix(self, prefix: &str) -> Self {
        let id_prefix = prefix.replace(|it: char| !it.is_ascii_alphanumeric() && it != '-', "_");
        Self { id_prefix, ..self }
    }

    /// Also shows these lines faintly on a level of a dwelling, such as those of the drawing that it
    /// was read from.
    pub fn with_source(mut self, level: i64, lines: impl IntoIterator<Item = Edge>) -> Self {
        let whole =
            |line: Edge| [line.from, line.to].map(|end| [end.x, end.y].map(|it| it.round() as i64));
        self.source.extend(lines.into_iter().map(|line| (level, whole(line))));
        self
    }

    /// The most pieces to draw: openings, walls, every four corners of a room or a fixture, and the
    /// rectangles that make up instances. The default is 200,000.
    pub fn with_limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// How many millimetres of a building make one pixel, and at least 1. Text and pens keep their
    /// size in pixels. Without this, a usual scale is chosen.
    pub fn with_pixel(self, millimetres: f64) -> Self {
        Self { pixel: Some((millimetres.max(1.0) * 1000.0).round() as u32), ..self }
    }

    /// In millimetres.
    pub(crate) fn pixel(&self) -> Option<f64> {
        self.pixel.map(|it| f64::from(it) / 1000.0)
    }

    /// Refuses too many pieces, or none.
    pub(crate) fn admit(&self, pieces: usize) -> Result<(), Error> {
        match pieces {
            0 => Err(Error::Empty),
            _ if pieces > self.limit => Err(Error::Limit { limit: self.limit }),
            _ => Ok(()),
        }
    }
}
