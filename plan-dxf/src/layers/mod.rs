//! What each layer and each block is taken to hold.

pub(crate) mod shapes;
mod words;

use plan_import::text::listed;
use plan_import::words::{self as names, Thing};
use planisyn::OpeningKind;
use planisyn::geometry::Bounds;
use planisyn::syntax::Diagnostic;
use rustc_hash::FxHashMap;

pub(crate) use self::words::{Words, own_name};
use crate::sheet::{Insert, Sheet, Stroke};
use crate::{Options, codes};

/// In millimetres. A block that is larger holds several things, whatever it is called.
const LARGEST_SYMBOL: f64 = 7000.0;
const LARGEST_FIXTURE: f64 = 4000.0;
/// Among walls that have no layer of their own, a block this small is something else.
const LARGEST_STRAY: f64 = 2500.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Wall,
    /// Its hatches are walls, and its lines are their pattern.
    WallFill,
    Door,
    Window,
    /// Doors and windows together.
    Opening,
    /// The wall over an opening.
    Header,
    Railing,
    Outline,
    Stair,
    Ramp,
    Sanitary,
    Fixture,
    Remark,
    Elsewhere,
    Hidden,
    Unknown,
}

impl Role {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Wall | Self::WallFill => "walls",
            Self::Door => "doors",
            Self::Window => "windows",
            Self::Opening | Self::Header => "openings",
            Self::Railing => "railings",
            Self::Outline => "rooms",
            Self::Stair => "stairs",
            Self::Sanitary | Self::Fixture => "fixtures",
            Self::Remark => "text",
            Self::Hidden => "hidden",
            Self::Ramp | Self::Elsewhere | Self::Unknown => "unread",
        }
    }

    pub(crate) fn is_fixture(self) -> bool {
        matches!(self, Self::Fixture | Self::Sanitary)
    }

    pub(crate) fn is_opening(self) -> bool {
        matches!(self, Self::Door | Self::Window | Self::Opening)
    }
}

/// How the role of a layer is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Given,
    Name,
    Shape,
}

/// A block that is all one thing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Symbol {
    pub(crate) insert: usize,
    pub(crate) role: Role,
}

#[derive(Clone, Debug)]
pub(crate) struct Roles {
    pub(crate) layers: Vec<(Role, Basis)>,
    /// For each insert, the symbol that it is or is part of.
    symbols: Vec<Option<Symbol>>,
    /// What is wholly outside this is hidden.
    pub(crate) window: Option<Bounds>,
    pub(crate) are_doors_given: bool,
}

impl Roles {
    /// As the options and the names of the layers say.
    pub(crate) fn new(sheet: &Sheet, options: &Options) -> Result<Self, Diagnostic> {
        let by_name = sheet.layers.iter().map(|layer| match layer.entities {
            0 => Role::Hidden,
            _ if layer.is_hidden => Role::Hidden,
            _ => match Words::of_name(&layer.name).role() {
                Role::Unknown if named(&layer.name) == Some(Role::Fixture) => Role::Fixture,
                role => role,
            },
        });
        let mut roles = Self {
            layers: by_name.map(|role| (role, Basis::Name)).collect(),
            symbols: vec![None; sheet.inserts.len()],
            window: None,
            are_doors_given: !options.door_layers.is_empty(),
        };
        roles.give(sheet, Role::Door, &options.door_layers, "--door-layers")?;
        roles.give(sheet, Role::Wall, &options.wall_layers, "--wall-layers")?;
        Ok(roles)
    }

    fn give(
        &mut self,
        sheet: &Sheet,
        role: Role,
        patterns: &[String],
        flag: &str,
    ) -> Result<(), Diagnostic> {
        let mut is_given = vec![false; sheet.layers.len()];
        for pattern in patterns {
            let lower = pattern.trim().to_lowercase();
            let mut is_met = false;
            for (layer, is_given) in sheet.layers.iter().zip(&mut is_given) {
                let name = layer.name.to_lowercase();
                let is_it = words::matches(&lower, &name) || lower == own_name(&name);
                // A layer that is turned off is read only if it is asked for by its whole name.
                *is_given |= is_it && !(layer.is_hidden && lower.contains('*'));
                is_met |= is_it;
            }
            if !is_met {
                let used =
                    || sheet.layers.iter().filter(|it| it.entities > 0).map(|it| it.name.as_str());
                let message = format!("{flag} names `{pattern}`, and no layer is called that");
                return Err(Diagnostic::error(codes::DXF_NO_MATCH, message)
                    .with_hint(format!("the layers are {}", listed(used())))
                    .with_suggestion(pattern, used()));
            }
        }
        for (own, is_given) in self.layers.iter_mut().zip(is_given).filter(|_| !patterns.is_empty())
        {
            *own = match (own.0, role) {
                (Role::WallFill, Role::Wall) | (Role::Opening, Role::Door) if is_given => {
                    (own.0, Basis::Given)
                }
                _ if is_given => (role, Basis::Given),
                (Role::Wall | Role::WallFill, Role::Wall) | (Role::Door, Role::Door) => {
                    (Role::Unknown, Basis::Given)
                }
                (Role::Opening, Role::Door) => (Role::Window, Basis::Name),
                _ => *own,
            };
        }
        Ok(())
    }

    pub(crate) fn has_walls(&self) -> bool {
        self.layers.iter().any(|it| matches!(it.0, Role::Wall | Role::WallFill))
    }

    /// Works out which blocks are one thing each, on a sheet that is in millimetres.
    pub(crate) fn find_symbols(&mut self, sheet: &Sheet) {
        let mut by_name = FxHashMap::default();
        let inserts = || sheet.inserts.iter();
        let names: Vec<_> = inserts()
            .map(|it| *by_name.entry(&it.name).or_insert_with(|| named(&it.name)))
            .collect();
        // A block with no telling name is a group if it holds fixtures that have one.
        let mut is_group = vec![false; names.len()];
        for (insert, _) in inserts().zip(&names).filter(|it| *it.1 == Some(Role::Fixture)) {
            insert.parent.into_iter().for_each(|parent| is_group[parent] = names[parent].is_none());
        }
        for (at, insert) in inserts().enumerate() {
            let outer = insert.parent.and_then(|parent| self.symbols[parent]);
            let own = || Some(Symbol { insert: at, role: self.role_of(sheet, insert, names[at])? });
            self.symbols[at] =
                outer.or_else(|| own().filter(|it| !is_group[at] || it.role == Role::Hidden));
        }
    }

    fn role_of(&self, sheet: &Sheet, insert: &Insert, named: Option<Role>) -> Option<Role> {
        let (layer, basis) = self.layers[insert.layer];
        if layer == Role::Hidden && sheet.layers[insert.layer].is_frozen {
            return Some(Role::Hidden);
        }
        let size = sheet.bounds_of(insert)?.size();
        let is_mixed = basis == Basis::Shape || sheet.layers[insert.layer].name == "0";
        let role = match (layer, named) {
            (Role::Remark | Role::Elsewhere | Role::Hidden, _) => return None,
            (Role::Fixture | Role::Sanitary | Role::Stair, _) => layer,
            (_, Some(Role::Door)) if !self.are_doors_given => Role::Door,
            (_, Some(Role::Window)) if layer != Role::Door => Role::Window,
            (Role::Door | Role::Window | Role::Opening, _) => layer,
            (Role::Wall, _) if !is_mixed => return None,
            (_, Some(role @ (Role::Fixture | Role::Stair | Role::Remark))) => role,
            (Role::Wall, _) => Role::Unknown,
            _ => return None,
        };
        let largest = match role {
            Role::Unknown => LARGEST_STRAY,
            Role::Fixture | Role::Sanitary | Role::Remark => LARGEST_FIXTURE,
            _ => LARGEST_SYMBOL,
        };
        (size.x.max(size.y) <= largest).then_some(role)
    }

    pub(crate) fn symbol(&self, stroke: &Stroke) -> Option<Symbol> {
        self.symbols[stroke.insert?]
    }

    pub(crate) fn of(&self, sheet: &Sheet, stroke: &Stroke) -> Role {
        if self.window.is_some_and(|window| !window.meets(stroke.bounds())) {
            return Role::Hidden;
        }
        match (self.layers[stroke.layer].0, self.symbol(stroke)) {
            (Role::Hidden, _) | (_, Some(Symbol { role: Role::Hidden, .. })) => Role::Hidden,
            (Role::Wall, Some(symbol)) if sheet.inserts[symbol.insert].layer != stroke.layer => {
                Role::Wall
            }
            (Role::Remark, _) => Role::Remark,
            (_, Some(symbol)) => symbol.role,
            (role, None) => role,
        }
    }

    /// The strokes whose role is wanted.
    pub(crate) fn strokes<'a>(
        &'a self,
        sheet: &'a Sheet,
        is_wanted: impl Fn(Role) -> bool + 'a,
    ) -> impl Iterator<Item = &'a Stroke> {
        sheet.strokes.iter().filter(move |stroke| is_wanted(self.of(sheet, stroke)))
    }
}

/// What the name of a block says that it is.
pub(crate) fn named(name: &str) -> Option<Role> {
    let name = own_name(name);
    match (names::opening(name), names::fixture(name)) {
        (_, Some(Thing::Fixture(class))) if class != "bath" && class != "bench" => {
            Some(Role::Fixture)
        }
        (Some(OpeningKind::Door), _) => Some(Role::Door),
        (Some(OpeningKind::Window), _) => Some(Role::Window),
        (_, Some(Thing::Fixture(_))) => Some(Role::Fixture),
        (_, Some(_)) => Some(Role::Remark),
        _ => (names::climb(name) == Some("stair")).then_some(Role::Stair),
    }
}
