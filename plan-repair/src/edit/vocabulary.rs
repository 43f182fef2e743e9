//! One change to a plan, as a value.

use planisyn::geometry::{Edge, Xy};
use planisyn::{Hinge, Leaf, ModuleType, Plan, Swing};

use super::partition::Partition;
use crate::classes;
use crate::costs::{Costs, Job};
use crate::layout::fixture_named;

/// One change to a plan. Places are world millimetres, and a door is named as in `bath.D1`.
///
/// In a set of edits the walls move first, in their order. The order of the rest does not matter.
/// [`Edit::Remove`], [`Edit::SetUse`] and [`Edit::SetRise`] are for editors: no search makes them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Edit {
    /// Moves or turns a fixture, with what is set into it and the chairs or bedside tables at it.
    #[non_exhaustive]
    Move {
        /// Its name.
        fixture: String,
        /// The room that it ends in.
        room: String,
        /// The middle of the box round it, square to its front.
        centre: Xy,
        /// The unit vector out of its front. [`planisyn::measure::facings`] gives the present one.
        facing: Xy,
    },
    /// Puts in a new fixture. A shower is laid level with the floor, and a sink, a cooktop or an
    /// appliance whose middle is on a bench is built into it.
    #[non_exhaustive]
    Fit {
        /// Its name.
        fixture: String,
        /// Its class.
        class: String,
        /// Its width along its front, and its depth.
        size: [i64; 2],
        /// The fixture whose place it takes, such as a bath.
        replaces: Option<String>,
        /// Its room.
        room: String,
        /// Its middle.
        centre: Xy,
        /// The unit vector out of its front.
        facing: Xy,
    },
    /// Takes a fixture away.
    #[non_exhaustive]
    Remove {
        /// Its name.
        fixture: String,
    },
    /// Hangs a door another way, or makes it slide.
    #[non_exhaustive]
    Rehang {
        /// The door.
        door: String,
        /// How it is built.
        leaf: Leaf,
        /// Which way it opens, seen from the room in its name. A sliding door has none.
        swing: Option<Swing>,
        /// The jamb that it hangs on, or slides towards.
        hinge: Hinge,
    },
    /// Widens a door or a passage, or narrows it. Its width is then no longer an estimate.
    #[non_exhaustive]
    Widen {
        /// The door.
        door: String,
        /// How far its low jamb goes back, and its high one.
        by: [i64; 2],
    },
    /// Moves a door or a passage along its wall.
    #[non_exhaustive]
    MoveDoor {
        /// The door.
        door: String,
        /// How far towards its high jamb.
        by: i64,
    },
    /// Sets the lip of a door or a shower.
    #[non_exhaustive]
    Threshold {
        /// The door or the shower.
        subject: String,
        /// Its height, which is 0 to level it.
        height: i64,
    },
    /// Says what a room is for.
    #[non_exhaustive]
    SetUse {
        /// The room.
        room: String,
        /// Its type.
        kind: ModuleType,
    },
    /// Says how high a stair, a step or a ramp climbs.
    #[non_exhaustive]
    SetRise {
        /// Its name.
        fixture: String,
        /// The height.
        rise: i64,
    },
    /// Moves a partition, with its doors and whatever stands against it.
    #[non_exhaustive]
    MoveWall {
        /// A room that it bounds.
        room: String,
        /// Its centre line, with that room to the left.
        line: Edge,
        /// How far away from that room.
        by: i64,
    },
}

impl Edit {
    /// An [`Edit::Move`].
    pub fn move_fixture(fixture: &str, room: &str, centre: Xy, facing: Xy) -> Self {
        Self::Move { fixture: fixture.into(), room: room.into(), centre, facing }
    }

    /// An [`Edit::Remove`].
    pub fn remove(fixture: &str) -> Self {
        Self::Remove { fixture: fixture.into() }
    }

    /// An [`Edit::Fit`] that replaces nothing.
    pub fn fit(
        class: &str,
        name: &str,
        size: [i64; 2],
        room: &str,
        centre: Xy,
        facing: Xy,
    ) -> Self {
        let (fixture, class, room) = (name.into(), class.into(), room.into());
        Self::Fit { fixture, class, size, replaces: None, room, centre, facing }
    }

    /// Makes an [`Edit::Fit`] take the place of a fixture. Any other edit is left as it is.
    #[must_use]
    pub fn in_place_of(mut self, fixture: &str) -> Self {
        if let Self::Fit { replaces, .. } = &mut self {
            *replaces = Some(fixture.into());
        }
        self
    }

    /// An [`Edit::Rehang`] to one hinged leaf.
    pub fn rehang(door: &str, swing: Swing, hinge: Hinge) -> Self {
        Self::Rehang { door: door.into(), leaf: Leaf::Single, swing: Some(swing), hinge }
    }

    /// An [`Edit::Rehang`] to a leaf that slides past one jamb.
    pub fn slide(door: &str, towards: Hinge) -> Self {
        Self::Rehang { door: door.into(), leaf: Leaf::Sliding, swing: None, hinge: towards }
    }

    /// An [`Edit::Widen`].
    pub fn widen(door: &str, by: [i64; 2]) -> Self {
        Self::Widen { door: door.into(), by }
    }

    /// An [`Edit::MoveDoor`].
    pub fn move_door(door: &str, by: i64) -> Self {
        Self::MoveDoor { door: door.into(), by }
    }

    /// An [`Edit::Threshold`].
    pub fn threshold(subject: &str, height: i64) -> Self {
        Self::Threshold { subject: subject.into(), height }
    }

    /// An [`Edit::SetUse`].
    pub fn set_use(room: &str, kind: ModuleType) -> Self {
        Self::SetUse { room: room.into(), kind }
    }

    /// An [`Edit::SetRise`].
    pub fn set_rise(fixture: &str, rise: i64) -> Self {
        Self::SetRise { fixture: fixture.into(), rise }
    }

    /// An [`Edit::MoveWall`], which makes the partition's own room larger if `by` is positive.
    pub fn move_wall(partition: &Partition, by: i64) -> Self {
        Self::MoveWall { room: partition.room().into(), line: partition.line(), by }
    }

    /// The name of the fixture, the door or the room that it changes. For a wall it is that of its room.
    pub fn subject(&self) -> &str {
        match self {
            Self::Move { fixture: name, .. }
            | Self::Fit { fixture: name, .. }
            | Self::Rehang { door: name, .. }
            | Self::Widen { door: name, .. }
            | Self::MoveDoor { door: name, .. }
            | Self::Remove { fixture: name }
            | Self::Threshold { subject: name, .. }
            | Self::SetUse { room: name, .. }
            | Self::SetRise { fixture: name, .. }
            | Self::MoveWall { room: name, .. } => name,
        }
    }

    /// What it costs to make it to `plan`.
    pub fn cost(&self, plan: &Plan, costs: &Costs) -> u64 {
        self.job(plan).map_or(0, |job| costs.of(job))
    }

    /// `None` if it is no work.
    pub(crate) fn job(&self, plan: &Plan) -> Option<Job> {
        Some(match self {
            Self::SetUse { .. } | Self::SetRise { .. } => return None,
            Self::Move { fixture, .. } | Self::Remove { fixture } => fixture_named(plan, fixture)
                .and_then(|at| classes::moving(&plan.fixtures()[at]))
                .unwrap_or(Job::MoveFurniture),
            Self::Fit { class, .. } => classes::fitting(class),
            Self::Rehang { leaf: Leaf::Sliding, .. } => Job::SlidingDoor,
            Self::Rehang { .. } => Job::RehangDoor,
            Self::Widen { .. } => Job::WidenDoor,
            Self::MoveDoor { .. } => Job::MoveDoor,
            Self::Threshold { subject, .. } if subject.contains('.') => Job::LevelThreshold,
            Self::Threshold { .. } => Job::FitPlumbing,
            Self::MoveWall { .. } => Job::MoveWall,
        })
    }

    pub(crate) fn is_wall(&self) -> bool {
        matches!(self, Self::MoveWall { .. })
    }
}
