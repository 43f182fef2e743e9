//! How a door opens, from its `OperationType` or else its panels.

use planisyn::Leaf;

use super::stated::Panel;

#[derive(Clone, Copy)]
pub(super) struct Operation {
    /// `Single` stands for any number of leaves on hinges.
    pub(super) action: Leaf,
    /// Whether the file says that it is hung on hinges, and so opens towards its own Y axis.
    pub(super) has_side: bool,
    pub(super) swings_both_ways: bool,
    /// Whether two of its panels open, or one opens and one does not.
    pub(super) is_pair: bool,
    pub(super) has_fixed_panel: bool,
    /// Whether it hangs on, or slides to, the left as seen along its Y axis.
    pub(super) is_left: Option<bool>,
}

impl Operation {
    /// `None` for a door that turns about its middle, which is no leaf and no way for a wheelchair.
    pub(super) fn of(stated: &str, panels: &[Panel<'_>]) -> Option<Self> {
        let says = |word: &str| {
            stated.contains(word) || panels.iter().any(|it| it.operation.contains(word))
        };
        if says("REVOLVING") {
            return None;
        }
        let action = match () {
            () if ["SLIDING", "ROLLINGUP", "LIFTING"].into_iter().any(says) => Leaf::Sliding,
            () if says("FOLDING") => Leaf::Folding,
            () => Leaf::Single,
        };
        let opening = panels.iter().filter(|panel| panel.opens()).count();
        let is_double = stated.starts_with("DOUBLE_DOOR") || stated.starts_with("DOUBLE_PANEL");
        // Leaves that open opposite ways sweep the floor on both sides.
        let swings_both_ways = action == Leaf::Single
            && ["DOUBLE_SWING", "DOUBLE_ACTING", "OPPOSITE"].into_iter().any(says);
        Some(Self {
            action,
            has_side: stated.contains("SWING") || stated.contains("FOLDING") || swings_both_ways,
            swings_both_ways,
            is_pair: opening > 1 || is_double && opening == panels.len(),
            has_fixed_panel: says("FIXED"),
            is_left: match stated.rsplit('_').next() {
                Some("LEFT") if !is_double => Some(true),
                Some("RIGHT") if !is_double => Some(false),
                _ => None,
            },
        })
    }
}
