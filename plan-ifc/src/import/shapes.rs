//! The products whose shapes the import looks at.

use crate::read::Candidate;
use crate::stated;

/// Rooms, what bounds them, what is under and over them, and what stands in them.
const MEASURED: &str = "IfcSpace IfcWall IfcCurtainWall IfcPlate IfcRailing IfcMember IfcDoor \
    IfcOpeningElement IfcBuildingElementPart IfcSlab IfcCovering IfcRoof IfcBeam IfcStair \
    IfcStairFlight IfcRamp IfcRampFlight IfcTransportElement IfcColumn IfcChimney \
    IfcFurnishingElement IfcBuildingElementProxy IfcProxy IfcDistributionFlowElement";

/// That leaves out the site, foundations, reinforcement, fixings and sensors, and a window that
/// its opening stands for.
pub(super) fn is_measured(candidate: &Candidate<'_>) -> bool {
    let (class, specific) = (candidate.element.class(), candidate.element.specific_class());
    MEASURED.split(' ').any(|name| class.is_a(name) || specific.is_a(name))
        || class.is_a("IfcWindow") && !candidate.has_own_opening
        || candidate.is_host
        || candidate.is_in_filling
        || stated::text(candidate.product, stated::CLASS).is_some()
}
