//! IFC's objectified relationships, as plain pairs of record numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use super::records::{Group, Records};
use super::{ReadError, ReadOptions};

/// Pairs of the related record and the relating one, such as a part and its whole.
pub(super) type Pairs = Vec<(u32, u32)>;

pub(super) struct Relations {
    pub(super) part_of: Pairs,
    pub(super) contained_in: Pairs,
    pub(super) voids: Pairs,
    pub(super) fills: Pairs,
    pub(super) bounds: Pairs,
    pub(super) joined_ports: Pairs,
    pub(super) member_of: Pairs,
    /// The owner of each nested record. Ports are among them.
    pub(super) owners: FxHashMap<u32, u32>,
    pub(super) types: FxHashMap<u32, u32>,
}

impl Relations {
    pub(super) fn new(records: &Records<'_>, options: &ReadOptions<'_>) -> Result<Self, ReadError> {
        let read = |group, related, relating| pairs(records, group, related, relating);
        let mut owners = read(Group::Nests, "RelatedObjects", "RelatingObject")?;
        owners.extend(read(Group::PortOfElement, "RelatingPort", "RelatedElement")?);
        let mut bounds = Vec::new();
        if options.space_boundaries {
            bounds = read(Group::SpaceBoundary, "RelatedBuildingElement", "RelatingSpace")?;
        }
        let types = read(Group::DefinesType, "RelatedObjects", "RelatingType")?;
        Ok(Self {
            part_of: read(Group::Aggregates, "RelatedObjects", "RelatingObject")?,
            contained_in: read(Group::Contains, "RelatedElements", "RelatingStructure")?,
            voids: read(Group::Voids, "RelatedOpeningElement", "RelatingBuildingElement")?,
            fills: read(Group::Fills, "RelatedBuildingElement", "RelatingOpeningElement")?,
            bounds,
            joined_ports: read(Group::JoinsPorts, "RelatedPort", "RelatingPort")?,
            member_of: read(Group::Assigns, "RelatedObjects", "RelatingGroup")?,
            owners: owners.into_iter().collect(),
            types: types.into_iter().collect(),
        })
    }

    /// Hands each storey's value down to whatever it holds, however indirectly. Containment counts
    /// before being a part, and that before sitting in a wall.
    pub(super) fn inherit<T: Copy>(&self, storeys: FxHashMap<u32, T>) -> FxHashMap<u32, T> {
        let nested: Pairs = self.owners.iter().map(|(&part, &whole)| (part, whole)).collect();
        let weakest_first = [&self.voids, &self.fills, &nested, &self.part_of, &self.contained_in];
        let parents: FxHashMap<u32, u32> = weakest_first.into_iter().flatten().copied().collect();
        let mut children: FxHashMap<u32, Vec<u32>> = FxHashMap::default();
        for (child, parent) in parents.into_iter().filter(|(id, _)| !storeys.contains_key(id)) {
            children.entry(parent).or_default().push(child);
        }
        let mut pending: Vec<(u32, T)> = storeys.into_iter().collect();
        let mut inherited = FxHashMap::default();
        while let Some((id, value)) = pending.pop() {
            inherited.insert(id, value);
            pending.extend(children.remove(&id).into_iter().flatten().map(|child| (child, value)));
        }
        inherited
    }
}

/// Each distinct pair that the relationships of a group state, in file order.
pub(super) fn pairs(
    records: &Records<'_>,
    group: Group,
    related: &str,
    relating: &str,
) -> Result<Pairs, ReadError> {
    let mut pairs = Vec::new();
    for relationship in records.all(group)? {
        let sources = records.references(&relationship, related);
        for target in records.references(&relationship, relating) {
            pairs.extend(sources.iter().map(|&source| (source, target)));
        }
    }
    let mut seen = FxHashSet::default();
    pairs.retain(|pair| seen.insert(*pair));
    Ok(pairs)
}
