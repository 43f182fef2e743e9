use std::sync::{Arc, LazyLock};

use recpol_syntax::{Diagnostic, Limits};

use super::{Identity, Pose};
use crate::{
    Axis, Body, Breach, CellSet, Form, Located, Orientation, Point, Ranges, Rect, Relation,
    Transform, TransformInterface, codes,
};

/// A Form turned, stretched and perhaps placed in the world.
///
/// Instances are equal when their cells, constraints and [`breaches`](Instance::breaches) are, so
/// turning a symmetric Form changes nothing unless some constraint minds.
#[derive(Clone, Debug)]
pub struct Instance {
    identity: Identity,
    form: Form,
    pose: Pose,
    body: Arc<Body>,
    /// Most Instances have none.
    obligations: Option<Arc<Obligations>>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Obligations {
    pub(crate) ranges: Ranges,
    pub(crate) relations: Vec<Located<Relation>>,
}

impl Instance {
    pub(crate) fn new(
        identity: Identity,
        form: Form,
        pose: Pose,
        obligations: Option<Arc<Obligations>>,
    ) -> Result<Self, Diagnostic> {
        Ok(Self { identity, form, body: pose.body()?, pose, obligations })
    }

    pub(super) fn identity(&self) -> &Identity {
        &self.identity
    }

    pub(crate) fn pose(&self) -> &Pose {
        &self.pose
    }

    pub(super) fn weight(&self) -> usize {
        let anchors = self.obligations.as_deref().and_then(|it| it.ranges.place());
        self.body.weight() + anchors.map_or(0, |cells| cells.rect_count())
    }

    fn obligations(&self) -> &Obligations {
        static NONE: LazyLock<Obligations> = LazyLock::new(Obligations::default);
        self.obligations.as_deref().unwrap_or(&NONE)
    }

    /// The Form that it comes from, through any chain of `CallInstance`.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// Its members and latches as turned and stretched. Add [`Instance::origin`] to place them.
    #[inline]
    pub fn body(&self) -> &Body {
        &self.body
    }

    /// The bottom-left of its bounding box in the world. `None` if it is unplaced.
    #[inline]
    pub fn origin(&self) -> Option<Point> {
        self.pose.placed.then_some(self.pose.origin)
    }

    /// The cell that it turns about, which `RangePlace` bounds. `None` if it is unplaced.
    pub fn anchor(&self) -> Option<Point> {
        self.pose.placed.then(|| self.pose.anchor())
    }

    /// Its cells in the world. `None` if it is unplaced.
    pub fn cells(&self) -> Option<CellSet> {
        Some(self.body.cells().translated(self.origin()?))
    }

    /// Its bounding box in the world. `None` if it is unplaced.
    pub fn bounds(&self) -> Option<Rect> {
        Some(self.body.cells().bounds().translated(self.origin()?))
    }

    /// How it is turned and mirrored from its Form.
    pub fn orientation(&self) -> Orientation {
        self.pose.orientation
    }

    /// What its `Range*` predicates leave open.
    pub fn ranges(&self) -> &Ranges {
        &self.obligations().ranges
    }

    /// The lanes, bilateral constraints and cascades that it declares, sorted.
    pub fn relations(&self) -> &[Located<Relation>] {
        &self.obligations().relations
    }

    /// This Instance after more transforms. It belongs to no world.
    ///
    /// # Errors
    /// If a stretch is too short, or the result is past a limit.
    pub fn transformed(
        &self,
        transforms: &[Transform],
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        self.reposed(self.pose.clone(), transforms, limits)
    }

    /// This Instance with `transforms` applied to `pose` in place of its own.
    pub(crate) fn reposed(
        &self,
        mut pose: Pose,
        transforms: &[Transform],
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        transforms.iter().try_for_each(|&transform| pose.apply(transform, limits))?;
        Self::new(self.identity.clone(), self.form.clone(), pose, self.obligations.clone())
    }

    fn is_stretched(&self, axis: Axis) -> bool {
        let differs = |own: Arc<Body>| own.lines(axis) != self.body.lines(axis);
        self.pose.reshaped
            && self.form.0.body.turned(self.orientation().symmetry()).is_ok_and(differs)
    }

    /// The error for doing to it what its Form's `DeclTransIface` forbids.
    pub fn interface_breach(&self) -> Option<Diagnostic> {
        let (admits, form) = (self.form.admits(), self.form.id());
        if admits.value == TransformInterface::ANY {
            return None;
        }
        let stretched = Axis::ALL.into_iter().any(|axis| self.is_stretched(axis));
        let done = admits.objection(self.orientation(), stretched)?;
        let message = format!("`{}` is {done}, which `{form}` does not admit", self.id());
        Some(
            Diagnostic::error(codes::TRANSFORM_INTERFACE, message)
                .at(self.span())
                .with_related(admits.span(), format!("it admits {}", admits.value))
                .with_subject(self.id())
                .with_hint("drop the transform, or define a second Form that is made that way"),
        )
    }

    /// The ways in which it is outside its ranges or its Form's interface. `RangeFit` is not among
    /// them, since it depends on other Instances.
    pub fn breaches(&self) -> Vec<Breach> {
        let mut breaches = Vec::new();
        breaches.extend(self.interface_breach().map(|_| Breach::Interface));
        let Some(Obligations { ranges, .. }) = self.obligations.as_deref() else { return breaches };
        let orientation = self.orientation();
        if ranges.place().zip(self.anchor()).is_some_and(|(cells, at)| !cells.contains(at)) {
            breaches.push(Breach::Place);
        }
        if ranges.rotate().is_some_and(|turns| !orientation.turns_among(|t| turns.contains(&t))) {
            breaches.push(Breach::Rotate);
        }
        if ranges.mirror().is_some_and(|axes| orientation.mirrors().any(|a| !axes.contains(&a))) {
            breaches.push(Breach::Mirror);
        }
        for axis in Axis::ALL {
            let named = ranges.stretch(axis).is_some_and(|range| range.binds_unstretched());
            let permitted = ranges.permits_stretch(axis, self.body.size().along(axis));
            if !permitted && (named || self.is_stretched(axis)) {
                breaches.push(Breach::Stretch(axis));
            }
        }
        breaches
    }
}

impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity
            && self.form.id() == other.form.id()
            && self.origin() == other.origin()
            && self.body == other.body
            && self.obligations() == other.obligations()
            && self.breaches() == other.breaches()
    }
}

impl Eq for Instance {}
