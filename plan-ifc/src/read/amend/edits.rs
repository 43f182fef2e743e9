//! Records that are replaced, removed or added, and the text that results.

use std::collections::BTreeMap;
use std::fmt::Write;

use ifc_lite_core::{AttributeValue, DecodedEntity, EntityDecoder, IfcType};

use crate::read::records::Records;

pub(super) struct Edits<'a, 'b> {
    pub(super) records: &'a Records<'b>,
    decoder: EntityDecoder<'b>,
    /// `None` removes a record.
    changed: BTreeMap<u32, Option<DecodedEntity>>,
    last_id: u32,
    added: usize,
}

impl<'a, 'b> Edits<'a, 'b> {
    pub(super) fn new(records: &'a Records<'b>) -> Self {
        let last_id = records.last_id;
        Self { records, decoder: records.decoder(), changed: BTreeMap::new(), last_id, added: 0 }
    }

    /// A record as it now stands.
    pub(super) fn get(&self, id: u32) -> Option<DecodedEntity> {
        if let Some(changed) = self.changed.get(&id) {
            return changed.clone();
        }
        let (start, end) = self.records.index.get(id)?;
        self.decoder.decode_at_uncached(start, end).ok()
    }

    /// The records that an attribute refers to, less those that are missing or damaged.
    pub(super) fn follow(&self, entity: &DecodedEntity, name: &str) -> Vec<DecodedEntity> {
        self.records.references(entity, name).into_iter().filter_map(|id| self.get(id)).collect()
    }

    pub(super) fn set(&self, entity: &mut DecodedEntity, name: &str, value: AttributeValue) {
        let at = self.records.position(entity, name);
        if let Some(slot) =
            at.and_then(|at| std::sync::Arc::make_mut(&mut entity.attributes).get_mut(at))
        {
            *slot = value;
        }
    }

    pub(super) fn replace(&mut self, entity: DecodedEntity) {
        self.changed.insert(entity.id, Some(entity));
    }

    pub(super) fn remove(&mut self, id: u32) {
        self.changed.insert(id, None);
    }

    /// A reference to a new record. `None` once the file has grown fourfold, which only copies of
    /// shapes that many products share can bring about.
    pub(super) fn add(
        &mut self,
        class: IfcType,
        values: Vec<AttributeValue>,
    ) -> Option<AttributeValue> {
        const MOST_GROWTH: usize = 3;
        self.added += 1;
        let has_room = self.added <= MOST_GROWTH * self.records.count;
        self.last_id = self.last_id.checked_add(1).filter(|_| has_room)?;
        self.replace(DecodedEntity::new(self.last_id, class, values));
        Some(AttributeValue::EntityRef(self.last_id))
    }

    /// The whole text, if anything has changed.
    pub(super) fn apply(self) -> Option<Vec<u8>> {
        let Records { text, index, end: end_of_data, .. } = self.records;
        self.changed.first_key_value()?;
        let span = |&id: &u32| index.get(id).unwrap_or((*end_of_data, *end_of_data));
        let mut changes: Vec<_> = self.changed.iter().map(|(id, new)| (span(id), new)).collect();
        changes.sort_by_key(|(span, _)| *span);
        let (mut amended, mut copied) = (Vec::with_capacity(text.len()), 0);
        for ((start, end), new) in changes {
            amended.extend(&text[copied..start]);
            amended.extend(new.as_ref().map(record).unwrap_or_default().bytes());
            copied = end;
        }
        amended.extend(&text[copied..]);
        Some(amended)
    }
}

pub(super) fn references<'e>(
    entities: impl IntoIterator<Item = &'e DecodedEntity>,
) -> AttributeValue {
    AttributeValue::List(entities.into_iter().map(|it| AttributeValue::EntityRef(it.id)).collect())
}

fn record(entity: &DecodedEntity) -> String {
    let mut text = format!("#{}={}", entity.id, entity.ifc_type.as_str());
    write_list(&mut text, &entity.attributes);
    text + ";"
}

fn write_list(text: &mut String, values: &[AttributeValue]) {
    text.push('(');
    for (at, value) in values.iter().enumerate() {
        text.extend((at > 0).then_some(','));
        _ = match value {
            AttributeValue::EntityRef(id) => write!(text, "#{id}"),
            AttributeValue::String(it) => {
                write!(text, "'{}'", it.replace('\\', "\\\\").replace('\'', "''"))
            }
            AttributeValue::Integer(number) => write!(text, "{number}"),
            AttributeValue::Float(number) if number.fract() == 0.0 => write!(text, "{number}."),
            AttributeValue::Float(number) => write!(text, "{number}"),
            AttributeValue::Enum(word) => write!(text, ".{word}."),
            AttributeValue::List(members) => {
                write_list(text, members);
                continue;
            }
            AttributeValue::Typed { name, value } => {
                text.push_str(name);
                write_list(text, std::slice::from_ref(value));
                continue;
            }
            AttributeValue::Derived => write!(text, "*"),
            _ => write!(text, "$"),
        };
    }
    text.push(')');
}
