//! A room or other module, as declared.

use super::{
    Anchor, Border, Category, Conditions, Fixture, Geometry, Identity, Interaction, ModuleType,
    Opening, Origin, Outline,
};
use crate::figure::Figure;
use crate::geometry::Region;
use crate::world::CellSet;

/// A space with walls, such as `< BED.main | D: 4400,4600 | B: 50 >`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Module {
    pub(crate) identity: Identity,
    pub(crate) kind: ModuleType,
    pub(crate) unknown_use: bool,
    pub(crate) geometry: Geometry,
    pub(crate) border: Border,
    pub(crate) border_origin: Origin,
    pub(crate) level: Option<i64>,
    pub(crate) category: Option<Category>,
    pub(crate) height: Option<i64>,
    pub(crate) floor: Option<i64>,
    pub(crate) openings: Vec<Opening>,
    pub(crate) interactions: Vec<Interaction>,
    pub(crate) fixtures: Vec<Fixture>,
    pub(crate) conditions: Conditions,
}

impl Module {
    /// A module with no border. Until it is anchored it lies in the bottom-left corner of its
    /// dwelling's outline, or at `1,1` if that has none.
    pub fn new(kind: ModuleType, name: impl Into<String>, outline: Outline) -> Self {
        Self {
            identity: Identity::named(name),
            kind,
            unknown_use: false,
            geometry: Geometry::of(outline),
            border: Border::default(),
            border_origin: Origin::default(),
            level: None,
            category: None,
            height: None,
            floor: None,
            openings: Vec::new(),
            interactions: Vec::new(),
            fixtures: Vec::new(),
            conditions: Conditions::default(),
        }
    }

    /// A module whose outline is exactly these world cells.
    pub fn covering(kind: ModuleType, name: impl Into<String>, cells: &CellSet) -> Self {
        Self::new(kind, name, Outline::of(cells)).with_anchor(Anchor::Point(cells.bounds().min()))
    }

    /// A module whose outline is this region of world cells, with its corners rounded to whole ones.
    pub fn covering_region(kind: ModuleType, name: impl Into<String>, region: &Region) -> Self {
        Self::covering_figure(kind, name, &Figure::rounded(region))
    }

    pub(crate) fn covering_figure(
        kind: ModuleType,
        name: impl Into<String>,
        figure: &Figure,
    ) -> Self {
        Self::new(kind, name, Outline::of_figure(figure))
            .with_anchor(Anchor::Point(figure.bounds().min()))
    }

    identity_getters!();
    identity_setters!();
    geometry_accessors!();
    condition_getters!();
    condition_setters!();

    /// Under another name. References to the old one are not changed.
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.identity.name = name.into();
        self
    }

    /// Its type.
    pub fn kind(&self) -> ModuleType {
        self.kind
    }

    /// Of another type. References that name the old one are not changed.
    pub fn with_kind(mut self, kind: ModuleType) -> Self {
        self.kind = kind;
        self
    }

    /// Whether its type is only a stand-in, which text writes as `use=unknown`.
    pub fn has_unknown_use(&self) -> bool {
        self.unknown_use
    }

    /// Marks its type as only a stand-in, or not.
    pub fn with_unknown_use(mut self, unknown: bool) -> Self {
        self.unknown_use = unknown;
        self
    }

    /// Its `B:`.
    pub fn border(&self) -> &Border {
        &self.border
    }

    /// With this border: a number, `Margins` or a [`Border`].
    pub fn with_border(mut self, border: impl Into<Border>) -> Self {
        self.border = border.into();
        self
    }

    optional! {
        /// Its level, if not its dwelling's.
        level, with_level: i64;
        /// Its design category, if not its dwelling's.
        category, with_category: Category;
        /// Its ceiling height, if not its level's.
        height, with_height: i64;
        /// The height of its floor above its level's, or below if negative.
        floor, with_floor: i64;
    }

    /// Its doors, windows and passages.
    pub fn openings(&self) -> &[Opening] {
        &self.openings
    }

    /// With one more opening.
    pub fn with_opening(mut self, opening: Opening) -> Self {
        self.openings.push(opening);
        self
    }

    /// Its side of each interaction.
    pub fn interactions(&self) -> &[Interaction] {
        &self.interactions
    }

    /// With one more interaction.
    pub fn with_interaction(mut self, interaction: Interaction) -> Self {
        self.interactions.push(interaction);
        self
    }

    /// The fixtures that it encases.
    pub fn fixtures(&self) -> &[Fixture] {
        &self.fixtures
    }

    /// With one more fixture.
    pub fn with_fixture(mut self, fixture: Fixture) -> Self {
        self.fixtures.push(fixture);
        self
    }

    /// Its openings, to change in place.
    pub fn openings_mut(&mut self) -> &mut [Opening] {
        &mut self.openings
    }

    /// Its fixtures, to change or remove in place.
    pub fn fixtures_mut(&mut self) -> &mut Vec<Fixture> {
        &mut self.fixtures
    }

    /// Adds an opening in place.
    pub fn add_opening(&mut self, opening: Opening) {
        self.openings.push(opening);
    }

    /// Adds an interaction in place.
    pub fn add_interaction(&mut self, interaction: Interaction) {
        self.interactions.push(interaction);
    }

    /// Adds a fixture in place.
    pub fn add_fixture(&mut self, fixture: Fixture) {
        self.fixtures.push(fixture);
    }
}
