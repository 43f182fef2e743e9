//! The packs that are compiled in. Each is read when it is first asked for.

use std::sync::OnceLock;

use super::{Pack, load};
use crate::Category;
use crate::syntax::Limits;

struct Builtin {
    name: &'static str,
    text: &'static str,
    pack: OnceLock<Pack>,
}

macro_rules! builtins {
    ($($name:literal),+) => {
        [$(Builtin {
            name: $name,
            text: include_str!(concat!("../../packs/", $name, ".toml")),
            pack: OnceLock::new(),
        }),+]
    };
}

static LISTED: [Builtin; 17] = builtins![
    "sda-improved-liveability",
    "sda-robust",
    "sda-fully-accessible",
    "sda-high-physical-support",
    "livable-housing",
    "ada-2010",
    "part-m4-2",
    "part-m4-3",
    "part-m4-3-adaptable",
    "part-m4-1",
    "ndss",
    "irc",
    "france-2015",
    "spain-db-sua",
    "norway-tek17",
    "netherlands-bbl",
    "planisyn-thesis"
];

/// What the SDA packs share. It is no standard by itself.
static SHARED: [Builtin; 1] = builtins!["sda-common"];

impl Builtin {
    #[expect(clippy::expect_used, reason = "the text is compiled in, and a test reads every pack")]
    fn pack(&self) -> &Pack {
        let read = || {
            load::pack(self.text, &Limits::default(), |name| {
                find(&SHARED, name).or_else(|| listed(name))
            })
        };
        self.pack.get_or_init(|| read().expect("a built-in pack is valid"))
    }
}

fn find(among: &'static [Builtin], name: &str) -> Option<&'static Pack> {
    among.iter().find(|builtin| builtin.name == name).map(Builtin::pack)
}

pub(super) fn listed(name: &str) -> Option<&'static Pack> {
    find(&LISTED, name)
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    LISTED.iter().map(|builtin| builtin.name)
}

pub(super) fn for_category(category: Category) -> &'static Pack {
    let [improved, robust, accessible, high_support, ..] = &LISTED;
    match category {
        Category::ImprovedLiveability => improved.pack(),
        Category::Robust => robust.pack(),
        Category::FullyAccessible => accessible.pack(),
        Category::HighPhysicalSupport => high_support.pack(),
    }
}
