//! A piece of work to show on a plan.

use planisyn::geometry::Region;

/// One piece of work: what it removes is dashed, and what is new is marked.
///
/// ```
/// use plan_draw::planisyn::geometry::{Region, Xy};
/// use plan_draw::{Alteration, Drawing, Findings, Options, planisyn};
///
/// let plans = planisyn::parse("< DWL.hut | { < LIV.den | D: 4000,3000 > } >")?.resolve()?;
/// let was = Region::rectangle(Xy::new(500.0, 500.0), Xy::new(1500.0, 1200.0));
/// let work = Alteration::new("take out the table", 0, vec![was], Vec::new());
/// let findings = Findings::default().with_alterations([work]);
/// let dxf = Drawing::of_plans(&plans, &findings, &Options::default())?.to_dxf();
/// assert!(dxf.contains("A-DEMO") && !dxf.contains("A-NEWW"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Alteration {
    pub(super) words: String,
    pub(super) level: i64,
    pub(super) removed: Vec<Region>,
    pub(super) new: Vec<Region>,
}

impl Alteration {
    /// Work on a level, in world millimetres. Its letter goes by the last of what is new.
    pub fn new(
        words: impl Into<String>,
        level: i64,
        removed: Vec<Region>,
        new: Vec<Region>,
    ) -> Self {
        Self { words: words.into(), level, removed, new }
    }

    /// The letter of the one at this index: `A` to `Z`, then `AA` and on.
    pub fn letter(index: usize) -> String {
        let before = (index / 26).checked_sub(1).map(Self::letter).unwrap_or_default();
        format!("{before}{}", char::from(b'A' + (index % 26) as u8))
    }
}
