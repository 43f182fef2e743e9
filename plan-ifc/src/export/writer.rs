//! The records that every part of an export needs: products, relationships and properties.

use planisyn::Plan;
use rustc_hash::FxHashMap;

use super::global_ids::GlobalIds;
use super::step::{Data, Ref, Text, label, list};

/// Something with a GlobalId.
#[derive(Clone)]
pub(super) struct Object {
    pub(super) record: Ref,
    /// The ids of its relationships and property sets follow from this.
    id: String,
}

/// What every product has.
pub(super) struct Product<'a> {
    pub(super) class: &'a str,
    /// The GlobalId that the plan has for it.
    pub(super) guid: Option<&'a str>,
    /// Where it is in the plan, from which a GlobalId follows.
    pub(super) path: String,
    pub(super) name: &'a str,
    pub(super) object_type: Option<&'a str>,
    pub(super) placement: Ref,
    pub(super) shape: Option<Ref>,
}

pub(super) enum Value {
    Text(String),
    Length(i64),
    Flag(bool),
}

pub(super) fn text(value: Option<impl ToString>) -> Option<Value> {
    value.map(|value| Value::Text(value.to_string()))
}

pub(super) struct Writer {
    pub(super) data: Data,
    pub(super) body_context: Ref,
    ids: GlobalIds,
    /// What the paths of things that belong to no one dwelling start with.
    pub(super) root: String,
    shared: FxHashMap<String, Ref>,
}

impl Writer {
    pub(super) fn new(first: &Plan) -> Self {
        Self {
            data: Data::default(),
            body_context: Ref::default(),
            ids: GlobalIds::default(),
            root: first.guid().unwrap_or(first.name()).to_owned(),
            shared: FxHashMap::default(),
        }
    }

    /// A record that is written once, however often it is asked for.
    pub(super) fn shared(&mut self, record: String) -> Ref {
        *self.shared.entry(record).or_insert_with_key(|record| self.data.add(record))
    }

    /// `rest` is the attributes from `Name` on.
    pub(super) fn object(
        &mut self,
        class: &str,
        guid: Option<&str>,
        path: &str,
        rest: &str,
    ) -> Object {
        let id = self.ids.claim(guid, path);
        let record = self.data.add(format_args!("{}('{id}',$,{rest})", class.to_ascii_uppercase()));
        Object { record, id }
    }

    /// `rest` is the attributes after `Representation`.
    pub(super) fn product(&mut self, product: &Product, rest: &str) -> Object {
        let (name, object_type) = (label(product.name), label(product.object_type));
        let shape = product.shape.map_or("$".to_owned(), |shape| shape.to_string());
        let rest = format!("{name},$,{object_type},{},{shape},{rest}", product.placement);
        self.object(product.class, product.guid, &product.path, &rest)
    }

    /// A relationship of which `owner` has only one of this class.
    pub(super) fn relate(&mut self, class: &str, owner: &Object, ends: &str) {
        self.object(class, None, &format!("{}/{class}", owner.id), &format!("$,$,{ends}"));
    }

    pub(super) fn aggregate(&mut self, whole: &Object, parts: &[Ref]) {
        if !parts.is_empty() {
            self.relate("IfcRelAggregates", whole, &format!("{},{}", whole.record, list(parts)));
        }
    }

    pub(super) fn contain(&mut self, place: &Object, elements: &[Ref]) {
        if !elements.is_empty() {
            let ends = format!("{},{}", list(elements), place.record);
            self.relate("IfcRelContainedInSpatialStructure", place, &ends);
        }
    }

    /// Those that have no value are left out. At least one must have.
    pub(super) fn properties<'a>(
        &mut self,
        owner: &Object,
        set: &str,
        values: impl IntoIterator<Item = (&'a str, Option<Value>)>,
    ) {
        let mut members = Vec::new();
        for (name, value) in values {
            let value = match value {
                Some(Value::Text(text)) => format!("IFCTEXT({})", Text(&text)),
                Some(Value::Length(length)) => format!("IFCLENGTHMEASURE({length}.)"),
                Some(Value::Flag(true)) => "IFCBOOLEAN(.T.)".to_owned(),
                Some(Value::Flag(false)) => "IFCBOOLEAN(.F.)".to_owned(),
                None => continue,
            };
            members
                .push(self.data.add(format_args!("IFCPROPERTYSINGLEVALUE('{name}',$,{value},$)")));
        }
        let (path, rest) = (format!("{}/{set}", owner.id), format!("'{set}',$,{}", list(members)));
        let set = self.object("IfcPropertySet", None, &path, &rest);
        self.relate(
            "IfcRelDefinesByProperties",
            &set,
            &format!("({}),{}", owner.record, set.record),
        );
    }

    pub(super) fn finish(self, name: &str) -> String {
        self.data.into_file(name)
    }
}
