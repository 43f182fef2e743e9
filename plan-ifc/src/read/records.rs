//! One pass over the text: checks that it is whole, and notes where the records of interest are.

use std::ops::Range;

use ifc_lite_core::{
    AttributeValue, DecodedEntity, EntityDecoder, EntityScanner, IfcType, SchemaVersion,
    declared_schema_bounded, find_keyword,
};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::ReadError;
use super::index::{Index, Span};

const CLOSING: &[u8] = b"END-ISO-10303-21";
/// A guess that saves the index from growing step by step.
const BYTES_PER_RECORD: usize = 40;

/// The kinds of record that the reader goes through one by one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Group {
    Project,
    Storey,
    /// Sites, buildings and the like, which are elements only if they have a shape.
    Container,
    Element,
    Port,
    System,
    Aggregates,
    Contains,
    Voids,
    Fills,
    Nests,
    PortOfElement,
    JoinsPorts,
    DefinesType,
    DefinesProperties,
    Assigns,
    SpaceBoundary,
    MapConversion,
    /// Points, and lists of them.
    Point,
}

impl Group {
    fn of(class: &IfcType) -> Option<Self> {
        use IfcType::*;
        // The first match wins, so subtypes stand before their supertypes.
        let groups = [
            (IfcProject, Some(Self::Project)),
            (IfcBuildingStorey, Some(Self::Storey)),
            (IfcSpace, Some(Self::Element)),
            (IfcSpatialElement, Some(Self::Container)),
            (IfcVirtualElement, None),
            (IfcElement, Some(Self::Element)),
            (IfcProxy, Some(Self::Element)),
            (IfcPort, Some(Self::Port)),
            (IfcZone, None),
            (IfcSystem, Some(Self::System)),
            (IfcRelAggregates, Some(Self::Aggregates)),
            (IfcRelContainedInSpatialStructure, Some(Self::Contains)),
            (IfcRelVoidsElement, Some(Self::Voids)),
            (IfcRelFillsElement, Some(Self::Fills)),
            (IfcRelNests, Some(Self::Nests)),
            (IfcRelConnectsPortToElement, Some(Self::PortOfElement)),
            (IfcRelConnectsPorts, Some(Self::JoinsPorts)),
            (IfcRelDefinesByType, Some(Self::DefinesType)),
            (IfcRelDefinesByProperties, Some(Self::DefinesProperties)),
            (IfcRelAssignsToGroup, Some(Self::Assigns)),
            (IfcRelSpaceBoundary, Some(Self::SpaceBoundary)),
            (IfcMapConversion, Some(Self::MapConversion)),
            (IfcCartesianPoint, Some(Self::Point)),
            (IfcCartesianPointList, Some(Self::Point)),
        ];
        groups.into_iter().find(|(parent, _)| class.is_subtype_of(parent.clone()))?.1
    }
}

/// The records of a file that is known to be whole.
pub(super) struct Records<'a> {
    pub(super) text: &'a [u8],
    pub(super) index: Index,
    pub(super) count: usize,
    /// The highest record number.
    pub(super) last_id: u32,
    /// Where the last record ends.
    pub(super) end: usize,
    schema_name: String,
    schema: SchemaVersion,
    groups: FxHashMap<Group, Vec<u32>>,
    products: Vec<DecodedEntity>,
}

impl<'a> Records<'a> {
    pub(super) fn scan(text: &'a [u8]) -> Result<Self, ReadError> {
        let mut spans = Vec::with_capacity(text.len() / BYTES_PER_RECORD);
        let mut groups: FxHashMap<Group, Vec<u32>> = FxHashMap::default();
        let mut group_of_keyword = FxHashMap::default();
        let mut scanner = EntityScanner::new(text);
        let (mut last_id, mut last_end, mut unread) = (0, 0, None);
        while let Some((id, keyword, start, end)) = scanner.next_entity() {
            unread = unread.or_else(|| unread_record(text, last_end..start));
            spans.push((id, start, end));
            let classify = || Group::of(&IfcType::from_str(keyword));
            if let Some(group) = *group_of_keyword.entry(keyword).or_insert_with(classify) {
                groups.entry(group).or_default().push(id);
            }
            (last_id, last_end) = (last_id.max(id), end);
        }
        let count = spans.len();
        let twice = |(id, start, _)| malformed(text, start, format!("#{id} is defined twice"));
        let index = Index::new(spans).map_err(twice)?;
        let Some(closing) = find_keyword(&text[last_end..], CLOSING) else {
            return Err(ReadError::Truncated { line: line_at(text, text.trim_ascii_end().len()) });
        };
        if let Some(start) = scanner.malformed_record_start() {
            return Err(malformed(text, start, "a record, string or comment is never closed"));
        }
        if let Some(&start) = scanner.skipped_oversized_id_starts().first() {
            return Err(malformed(text, start, "the record number does not fit in 32 bits"));
        }
        if let Some(start) = unread.or_else(|| unread_record(text, last_end..last_end + closing)) {
            return Err(malformed(text, start, "a record must begin with #NUMBER="));
        }
        let schema_name = declared_schema_bounded(text)
            .ok_or_else(|| ReadError::NotIfc { found: "its header has no FILE_SCHEMA".into() })?;
        let schema = SchemaVersion::from_file_schema(&schema_name)
            .ok_or_else(|| ReadError::Schema { name: schema_name.clone() })?;
        let (end, products) = (last_end, Vec::new());
        let records =
            Self { text, index, count, last_id, end, schema_name, schema, groups, products };
        let mut products = records.all(Group::Element)?;
        products.extend(records.all(Group::Container)?);
        Ok(Self { products, ..records })
    }

    /// The elements, and then the containers.
    pub(super) fn products(&self) -> &[DecodedEntity] {
        &self.products
    }

    /// The numbers of the records of a group, in file order.
    pub(super) fn numbers(&self, group: Group) -> &[u32] {
        self.groups.get(&group).map_or(&[], Vec::as_slice)
    }

    /// Where each record of a group is, in file order.
    pub(super) fn spans(&self, group: Group) -> Vec<Span> {
        let span = |&id: &u32| self.index.get(id).map(|(start, end)| (id, start, end));
        self.numbers(group).iter().filter_map(span).collect()
    }

    pub(super) fn schema_name(&self) -> &str {
        &self.schema_name
    }

    pub(super) fn decoder(&self) -> EntityDecoder<'a> {
        self.index.decoder(self.text)
    }

    /// Every record of a group, in file order.
    pub(super) fn all(&self, group: Group) -> Result<Vec<DecodedEntity>, ReadError> {
        let decoder = self.decoder();
        let decode = |(id, start, end)| {
            let damaged = |_| self.fault(id, format!("#{id} is not a well-formed record"));
            decoder.decode_at_uncached(start, end).map_err(damaged)
        };
        self.spans(group).into_iter().map(decode).collect()
    }

    /// The text of every record of a group.
    pub(super) fn texts(&self, group: Group) -> impl ParallelIterator<Item = &[u8]> {
        let spans = self.numbers(group).par_iter().filter_map(|&id| self.index.get(id));
        spans.map(|(start, end)| &self.text[start..end])
    }

    /// An error at the line of a record.
    pub(super) fn fault(&self, id: u32, problem: String) -> ReadError {
        malformed(self.text, self.index.get(id).map_or(0, |span| span.0), problem)
    }

    /// Where an attribute is, which differs between schemas. Exporters use classes from other
    /// schemas than they declare, so the newest schema is the fallback.
    pub(super) fn position(&self, entity: &DecodedEntity, name: &str) -> Option<usize> {
        let class = &entity.ifc_type;
        let names = self.schema.attribute_names(class.as_str()).unwrap_or(class.attribute_names());
        names.iter().position(|known| *known == name)
    }

    /// An attribute by name, if it has a value.
    pub(super) fn attribute<'e>(
        &self,
        entity: &'e DecodedEntity,
        name: &str,
    ) -> Option<&'e AttributeValue> {
        entity.get(self.position(entity, name)?).filter(|value| !value.is_null())
    }

    /// A text attribute that is not empty.
    pub(super) fn text_of<'e>(&self, entity: &'e DecodedEntity, name: &str) -> Option<&'e str> {
        self.attribute(entity, name)?.as_string().filter(|text| !text.is_empty())
    }

    /// An enumeration that says something.
    pub(super) fn choice_of<'e>(&self, entity: &'e DecodedEntity, name: &str) -> Option<&'e str> {
        self.attribute(entity, name)?.as_enum().filter(|choice| *choice != "NOTDEFINED")
    }

    /// The records that an attribute refers to, whether it is one reference or a list.
    pub(super) fn references(&self, entity: &DecodedEntity, name: &str) -> Vec<u32> {
        let Some(value) = self.attribute(entity, name) else { return Vec::new() };
        let members = value.unwrap_typed().as_list().unwrap_or(std::slice::from_ref(value));
        members.iter().filter_map(AttributeValue::as_entity_ref).collect()
    }

    /// The records that an attribute refers to, less those that are missing or damaged.
    pub(super) fn follow(
        &self,
        entity: &DecodedEntity,
        name: &str,
        decoder: &mut EntityDecoder<'_>,
    ) -> Vec<DecodedEntity> {
        let ids = self.references(entity, name);
        ids.into_iter().filter_map(|id| decoder.decode_by_id(id).ok()).collect()
    }
}

/// Where the scanner has passed over the remains of a record, in the gap after another.
fn unread_record(text: &[u8], gap: Range<usize>) -> Option<usize> {
    let is_header = gap.start == 0;
    let mut rest = text.get(gap.clone()).filter(|_| !is_header)?;
    loop {
        rest = match rest {
            [] => return None,
            [b'#' | b'=', ..] => return Some(gap.end - rest.len()),
            [b'/', b'*', comment @ ..] => {
                &comment[comment.windows(2).position(|pair| pair == b"*/")? + 2..]
            }
            [_, after @ ..] => after,
        };
    }
}

fn malformed(text: &[u8], offset: usize, problem: impl Into<String>) -> ReadError {
    ReadError::Malformed { line: line_at(text, offset), problem: problem.into() }
}

/// A line ends in LF, CRLF or CR.
fn line_at(text: &[u8], offset: usize) -> usize {
    let ends_line = |(at, byte): &(usize, &u8)| match byte {
        b'\r' => text.get(at + 1) != Some(&b'\n'),
        _ => **byte == b'\n',
    };
    1 + text.iter().enumerate().take(offset).filter(ends_line).count()
}
