//! The named measures of circles that must keep to, or out of, some place.

use crate::measure::registry::{Kind, Measure, Scope};
use crate::measure::turning;

pub(super) const MEASURES: &[Measure] = &[
    Measure {
        signature: "turning_past_swings(overlap?)",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The largest free circle that keeps out of the swing of its doors, but for this much.",
        statement: "the largest circle in {s} that is clear of its doors[ but for {0} mm] is {v} across",
        read: turning::past_swings,
    },
    Measure {
        signature: "turning_past_shower(overlap?)",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The largest that keeps off its level showers, but for this much.",
        statement: "the largest circle in {s} that is clear of the shower[ but for {0} mm] is {v} across",
        read: turning::past_shower,
    },
    Measure {
        signature: "turning_under_basin(overlap)",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The largest that may reach this far under a basin.",
        statement: "the largest circle in {s}, even {0} mm under the basin, is {v} across",
        read: turning::under_basin,
    },
    Measure {
        signature: "circle_inside",
        scope: Scope::Door,
        kind: Kind::Length,
        summary: "The largest circle that stands before it on its inside.",
        statement: "the circle inside {s} is {v} across",
        read: turning::circle_inside,
    },
    Measure {
        signature: "circle_outside",
        scope: Scope::Door,
        kind: Kind::Length,
        summary: "The same on its outside.",
        statement: "the circle outside {s} is {v} across",
        read: turning::circle_outside,
    },
    Measure {
        signature: "circle_past_swing",
        scope: Scope::Door,
        kind: Kind::Length,
        summary: "The lesser of those two, clear of the swing of doors and no farther off than a leaf.",
        statement: "the circle before {s} that is clear of the swing is {v} across",
        read: turning::circle_past_swing,
    },
    Measure {
        signature: "circle_in_front",
        scope: Scope::Fixture,
        kind: Kind::Length,
        summary: "The largest circle that stands before its front. For a lift, the least of all its stops.",
        statement: "the circle in front of {s} is {v} across",
        read: turning::circle_in_front,
    },
];
