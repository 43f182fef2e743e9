//! The standards to choose from, and the one that is chosen.

use recpol::{Options, Pack};

pub(crate) struct Standards {
    /// How files are read, with no pack.
    reading: Options,
    /// Each is some packs to meet at once. The first has none, which leaves it to the plan.
    all: Vec<Vec<Pack>>,
    chosen: usize,
    options: Options,
}

impl Standards {
    /// The built-in packs and those that are given, which are the ones chosen.
    pub(crate) fn new(reading: Options, given: Vec<Pack>) -> Self {
        let builtins = Pack::builtins().map(|pack| vec![pack.clone()]);
        let mut all: Vec<Vec<Pack>> = [Vec::new()].into_iter().chain(builtins).collect();
        let titles = |packs: &[Pack]| Vec::from_iter(packs.iter().map(|it| it.title().to_owned()));
        let known = all.iter().position(|packs| titles(packs) == titles(&given));
        let chosen = known.unwrap_or(all.len());
        // A copy of a built-in pack that has been changed stands in for it.
        all.splice(chosen..known.map_or(chosen, |at| at + 1), [given.clone()]);
        Self { options: reading.clone().with_packs(given), reading, all, chosen }
    }

    pub(crate) fn titles(&self) -> Vec<String> {
        let title = |packs: &Vec<Pack>| match &packs[..] {
            [] => "None chosen".to_owned(),
            packs => packs.iter().map(Pack::title).collect::<Vec<_>>().join(" + "),
        };
        self.all.iter().map(title).collect()
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.all.iter().position(|packs| matches!(&packs[..], [pack] if pack.name() == name))
    }

    pub(crate) fn choose(&mut self, at: usize) -> Option<()> {
        self.options = self.reading.clone().with_packs(self.all.get(at)?.iter().cloned());
        self.chosen = at;
        Some(())
    }

    pub(crate) fn chosen(&self) -> usize {
        self.chosen
    }

    pub(crate) fn reading(&self) -> &Options {
        &self.reading
    }

    /// With the packs that are chosen.
    pub(crate) fn options(&self) -> &Options {
        &self.options
    }
}
