//! The project, its units and contexts, the site and the building.

use planisyn::Plan;
use planisyn::geometry::Frame;

use super::step::{Ref, label, list};
use super::writer::{Object, Product, Writer};

const UNITS: [&str; 4] = [
    ".LENGTHUNIT.,.MILLI.,.METRE.",
    ".AREAUNIT.,$,.SQUARE_METRE.",
    ".VOLUMEUNIT.,$,.CUBIC_METRE.",
    ".PLANEANGLEUNIT.,$,.RADIAN.",
];

/// The building and its placement.
pub(super) fn write(writer: &mut Writer, first: &Plan) -> (Object, Ref) {
    let name = first.label().unwrap_or(first.name());
    let context = context(writer, first.north().unwrap_or(0));
    let units = list(UNITS.map(|unit| writer.data.add(format_args!("IFCSIUNIT(*,{unit})"))));
    let units = writer.data.add(format_args!("IFCUNITASSIGNMENT({units})"));
    let rest = format!("{},$,$,$,$,({context}),{units}", label(name));
    let project = writer.object("IfcProject", None, &format!("{}/IfcProject", writer.root), &rest);

    let mut container = |class: &str, name: &str, within: Option<Ref>, rest: &str| {
        let placement = writer.placement(within, Frame::WORLD, 0);
        let path = format!("{}/{class}", writer.root);
        let product =
            Product { class, guid: None, path, name, object_type: None, placement, shape: None };
        (writer.product(&product, rest), placement)
    };
    let (site, on_site) = container("IfcSite", "Site", None, "$,.ELEMENT.,$,$,$,$,$");
    let building = container("IfcBuilding", name, Some(on_site), "$,.ELEMENT.,$,$,$");
    writer.aggregate(&project, &[site.record]);
    writer.aggregate(&site, &[building.0.record]);
    building
}

fn context(writer: &mut Writer, north: i64) -> Ref {
    let (x, y) = (north as f64).to_radians().sin_cos();
    let north = writer.data.add(format_args!("IFCDIRECTION(({x:.9},{y:.9}))"));
    let world = writer.axes(Frame::WORLD, 0);
    let context = writer
        .data
        .add(format_args!("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{world},{north})"));
    writer.body_context = writer.data.add(format_args!(
        "IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{context},$,.MODEL_VIEW.,$)"
    ));
    context
}
