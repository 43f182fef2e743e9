//! What a source says of an element in words, before and after.

use std::collections::BTreeMap;

use crate::model::Element;

/// Each attribute and property that is not as it was, in words. What only one of the two sources
/// could have held, as when a database is compared with an IFC file, is not a change.
pub(super) fn changes(elements @ [old, new]: [&Element; 2]) -> Vec<String> {
    let mut values: BTreeMap<&str, [Vec<&str>; 2]> = BTreeMap::new();
    for (side, element) in elements.into_iter().enumerate() {
        let mut stated = Vec::new();
        if old.attributes().is_some() == new.attributes().is_some() {
            stated.extend(element.long_name().map(|name| ("long name", name)));
            stated.extend(element.predefined_type().map(|kind| ("predefined type", kind)));
        }
        for list in [Element::attributes, Element::properties] {
            let shared = list(old).and(list(new)).and(list(element)).unwrap_or_default();
            stated.extend(shared.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        }
        stated
            .into_iter()
            .for_each(|(name, value)| values.entry(name).or_default()[side].push(value));
    }
    let describe = |(name, mut sides): (&str, [Vec<&str>; 2])| {
        sides.iter_mut().for_each(|side| side.sort_unstable());
        let [before, now] = sides.each_ref().map(|side| side.join(", "));
        match (before.is_empty(), now.is_empty()) {
            _ if before == now => None,
            (true, _) => Some(format!("{name} set to \"{now}\"")),
            (_, true) => Some(format!("{name} \"{before}\" removed")),
            _ => Some(format!("{name} changed from \"{before}\" to \"{now}\"")),
        }
    };
    values.into_iter().filter_map(describe).collect()
}

/// How many pairs of elements could not be compared in each way.
#[derive(Default)]
pub(super) struct Unseen {
    shapes: usize,
    attributes: usize,
    properties: usize,
}

impl Unseen {
    pub(super) fn count(&mut self, pair: [&Element; 2]) {
        let lacks = |has: fn(&Element) -> bool| usize::from(!pair.into_iter().all(has));
        self.shapes += lacks(|it| it.mesh().is_some() || it.bounds().is_none());
        self.attributes += lacks(|it| it.attributes().is_some());
        self.properties += lacks(|it| it.properties().is_some());
    }

    pub(super) fn in_words(&self) -> Vec<String> {
        let counted = [
            ("shapes", self.shapes),
            ("attributes", self.attributes),
            ("properties", self.properties),
        ];
        let some = counted.into_iter().filter(|&(_, count)| count > 0).map(|(what, count)| {
            format!("the {what} of {count} element{}", if count == 1 { "" } else { "s" })
        });
        let never = [
            "changes of shape that keep the box and the surface area",
            "materials, relations, systems and georeferencing",
        ];
        some.chain(never.map(String::from)).collect()
    }
}
