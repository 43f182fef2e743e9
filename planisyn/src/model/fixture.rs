//! A fixture or element, as declared.

use super::{Anchor, Conditions, Geometry, Identity, Interaction, Mount, Outline};
use crate::figure::{Figure, point};
use crate::geometry::{Region, Xy};
use crate::world::{CellSet, Side};

/// Something that a module encases, such as `< bed.queen | D: 1530,2100 | An: @1700,2330 >`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Fixture {
    pub(crate) identity: Identity,
    pub(crate) class: String,
    pub(crate) geometry: Geometry,
    pub(crate) front: Option<Side>,
    pub(crate) mount: Option<Mount>,
    pub(crate) height: Option<i64>,
    pub(crate) threshold: Option<i64>,
    pub(crate) rise: Option<i64>,
    pub(crate) underside: Option<i64>,
    pub(crate) to: Option<String>,
    pub(crate) interactions: Vec<Interaction>,
    pub(crate) conditions: Conditions,
}

impl Fixture {
    /// A fixture of a lower-case class, [known](crate::FixtureClass) or not. Until it is anchored
    /// it stands in the bottom-left corner of its module.
    pub fn new(class: impl Into<String>, name: impl Into<String>, outline: Outline) -> Self {
        Self {
            identity: Identity::named(name),
            class: class.into(),
            geometry: Geometry::of(outline),
            front: None,
            mount: None,
            height: None,
            threshold: None,
            rise: None,
            underside: None,
            to: None,
            interactions: Vec::new(),
            conditions: Conditions::default(),
        }
    }

    /// A fixture that covers exactly these world cells.
    pub fn covering(class: impl Into<String>, name: impl Into<String>, cells: &CellSet) -> Self {
        Self::new(class, name, Outline::of(cells)).with_anchor(Anchor::Point(cells.bounds().min()))
    }

    /// A fixture that covers this region of world cells, with its corners rounded to whole ones.
    pub fn covering_region(
        class: impl Into<String>,
        name: impl Into<String>,
        region: &Region,
    ) -> Self {
        let figure = Figure::rounded(region);
        Self::new(class, name, Outline::of_figure(&figure))
            .with_anchor(Anchor::Point(figure.bounds().min()))
    }

    /// A rectangle, `width` from west to east and `depth` from south to north, that is then turned
    /// `degrees` anticlockwise, to the nearest thousandth. Its centre goes within half a cell of
    /// `centre`, in world cells. Its [front](Self::front) is a side from before the turn.
    ///
    /// ```
    /// use planisyn::geometry::Xy;
    ///
    /// let wc = planisyn::Fixture::turned_rectangle("wc", "pan", Xy::new(900.0, 800.0), 400, 700, 30.0);
    /// assert_eq!(wc.turn(), 30.0);
    /// ```
    pub fn turned_rectangle(
        class: impl Into<String>,
        name: impl Into<String>,
        centre: Xy,
        width: i64,
        depth: i64,
        degrees: f64,
    ) -> Self {
        let degrees = (degrees * 1000.0).round() / 1000.0;
        let turned = Self::new(class, name, Outline::rectangle(width, depth)).turned(degrees);
        let [east, north] =
            turned.geometry.orientation.axes().map(|it| Xy::new(it.x.abs(), it.y.abs()));
        let size = (east * width as f64 + north * depth as f64).round();
        turned.with_anchor(Anchor::Point(point(centre - size / 2.0)))
    }

    identity_getters!();
    identity_setters!();
    geometry_accessors!();
    condition_getters!();
    condition_setters!();

    /// Its class, such as `bed`.
    pub fn class(&self) -> &str {
        &self.class
    }

    optional! {
        /// The side that it is used from, before any transform.
        front, with_front: Side;
        /// How it meets the floor, if not as its class does.
        mount, with_mount: Mount;
        /// The height of its top above the floor.
        height, with_height: i64;
        /// The height of the hob or lip round a shower.
        threshold, with_threshold: i64;
        /// The height that a stair, step, ramp or lift climbs.
        rise, with_rise: i64;
        /// The clear height beneath it.
        underside, with_underside: i64;
    }

    /// The module on another level that a `stair`, `ramp` or `lift` leads to.
    pub fn leads_to(&self) -> Option<&str> {
        self.to.as_deref()
    }

    /// Makes a `stair`, `ramp` or `lift` lead to a module on another level.
    pub fn leading_to(mut self, module: impl Into<String>) -> Self {
        self.to = Some(module.into());
        self
    }

    /// Its interactions. A fixture can only entangle.
    pub fn interactions(&self) -> &[Interaction] {
        &self.interactions
    }

    /// With one more interaction.
    pub fn with_interaction(mut self, interaction: Interaction) -> Self {
        self.interactions.push(interaction);
        self
    }
}
