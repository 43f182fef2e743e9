//! Which shape is a product's body, and where that is.

use eyes_proofs::{Diff, Model, Tolerances};
use plan_ifc::ReadOptions;

use crate::step::{Ref, Step, one_wall, zipped};

/// A block 2 m high with its corner at a point of its profile.
fn block(step: &mut Step, [x, y]: [f64; 2], [width, depth]: [f64; 2], position: &str) -> Ref {
    let corners = [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth], [x, y]];
    let points = corners.map(|corner| step.point(&corner)).join(",");
    let curve = step.add(format!("IFCPOLYLINE(({points}))"));
    let profile = step.add(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"));
    let up = step.add("IFCDIRECTION((0.,0.,1.))");
    step.add(format!("IFCEXTRUDEDAREASOLID({profile},{position},{up},{})", step.length(2.0)))
}

/// A product at the site's origin, with representations by identifier, type and item.
fn product(step: &mut Step, class: &str, shapes: &[(&str, &str, Ref)]) -> Ref {
    let add = |(name, kind, item): &(&str, &str, Ref)| {
        step.add(format!("IFCSHAPEREPRESENTATION($,{name},'{kind}',({item}))"))
    };
    let all = shapes.iter().map(add).collect::<Vec<_>>().join(",");
    let (shape, place) =
        (step.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,({all}))")), step.on_site([0.0; 3]));
    step.add(format!("{class}('{class}',$,'it''s \\\\',$,$,{place},{shape},$)"))
}

fn mapped(step: &mut Step, item: &str, to: [f64; 3]) -> Ref {
    let source = step.add(format!("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({item}))"));
    let (zero, to) = (step.point(&[0.0; 3]), step.point(&to));
    let origin = step.add(format!("IFCAXIS2PLACEMENT3D({zero},$,$)"));
    let map = step.add(format!("IFCREPRESENTATIONMAP({origin},{source})"));
    let target = step.add(format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{to},$,$)"));
    step.add(format!("IFCMAPPEDITEM({map},{target})"))
}

fn width(model: &Model) -> Option<f64> {
    model.elements()[0].bounds().map(|bounds| bounds.size()[0])
}

#[test]
fn the_best_representation_is_the_body() {
    for (identifiers, expected) in [
        (&["'Body'", "'Clearance'"][..], Some(1.0)),
        (&["'Lighting'", "'Box'", "'Body'"], Some(3.0)),
        (&["'Body-FallBack'", "'Reference'"], Some(1.0)),
        (&["$", "'Facetation'", "'Body-FallBack'"], Some(2.0)),
        (&["'Surface'", "'Clearance'"], Some(1.0)),
        (&["'Clearance'"], None),
    ] {
        let mut step = Step::new();
        let shape = |(width, name): (i32, &&'static str)| {
            (*name, "SweptSolid", block(&mut step, [0.0; 2], [width.into(), 1.0], "$"))
        };
        let shapes: Vec<_> = (1..).zip(identifiers).map(shape).collect();
        product(&mut step, "IFCFURNISHINGELEMENT", &shapes);
        assert_eq!(width(&step.model()), expected, "{identifiers:?}");
    }
}

#[test]
fn a_mapped_body_is_not_lost_to_a_clearance() {
    let mut step = Step::new();
    let [body, clearance] = [1.0, 3.0].map(|width| block(&mut step, [0.0; 2], [width, 1.0], "$"));
    let body = mapped(&mut step, &body, [0.0; 3]);
    product(
        &mut step,
        "IFCFLOWTERMINAL",
        &[("'Body'", "MappedRepresentation", body), ("'Clearance'", "SweptSolid", clearance)],
    );
    assert_eq!(width(&step.model()), Some(1.0));
}

#[test]
fn shapes_may_be_in_a_product_representation() {
    let text = one_wall().text().replace("IFCPRODUCTDEFINITIONSHAPE", "IFCPRODUCTREPRESENTATION");
    let ifc = plan_ifc::read(text.replace("'IFC4'", "'IFC2X3'").as_bytes()).unwrap();
    assert_eq!(width(ifc.model()), Some(4.0));
}

#[test]
fn a_reference_opening_has_its_shape_and_is_not_cut_again() {
    for (identifier, is_cut) in [("'Body'", true), ("'Reference'", false)] {
        let mut step = Step::new();
        let wall = step.wall("wall", [[0.0; 3], [4.0, 0.25, 2.5]]);
        let hole = block(&mut step, [1.0, -0.5], [1.0, 1.0], "$");
        let hole = product(&mut step, "IFCOPENINGELEMENT", &[(identifier, "SweptSolid", hole)]);
        step.relate("IFCRELVOIDSELEMENT", format!("{wall},{hole}"));
        let model = step.model();
        let [wall, hole] = ["wall", "IFCOPENINGELEMENT"].map(|guid| model.find(guid).unwrap());
        assert_eq!(model[hole].bounds().unwrap().size(), [1.0, 1.0, 2.0]);
        assert_eq!(model[wall].mesh().unwrap().triangles().len() > 12, is_cut);
        assert_eq!(model.targets(hole, eyes_proofs::Relation::Voids), [wall]);
    }
}

#[test]
fn a_shape_in_map_coordinates_keeps_its_millimetres_wherever_they_are_written() {
    const AT: [f64; 2] = [512_345.678, 6_123_456.789];
    const SIZE: [f64; 2] = [3.217, 0.113];
    fn axes(step: &mut Step, [x, y]: [f64; 2], direction: &str) -> Ref {
        let (origin, up) = (step.point(&[x, y, 0.0]), step.add("IFCDIRECTION((0.,0.,1.))"));
        let along = step.add(format!("IFCDIRECTION(({direction},0.))"));
        step.add(format!("IFCAXIS2PLACEMENT3D({origin},{up},{along})"))
    }
    type Way = fn(&mut Step) -> Ref;
    let ways: [(&str, Way); 6] = [
        ("SweptSolid", |step| block(step, AT, SIZE, "$")),
        ("SweptSolid", |step| {
            let position = axes(step, AT, "1.,0.");
            block(step, [0.0; 2], SIZE, &position)
        }),
        ("SweptSolid", |step| {
            let position = axes(step, [0.0; 2], "0.,1.");
            block(step, [AT[1], -AT[0] - SIZE[0]], [SIZE[1], SIZE[0]], &position)
        }),
        ("MappedRepresentation", |step| {
            let item = block(step, [AT[0] - 5.0, AT[1]], SIZE, "$");
            mapped(step, &item, [5.0, 0.0, 0.0])
        }),
        ("Clipping", |step| {
            let solid = block(step, AT, [5.0, SIZE[1]], "$");
            let (origin, east) =
                (step.point(&[AT[0] + SIZE[0], AT[1], 0.0]), step.add("IFCDIRECTION((1.,0.,0.))"));
            let north = step.add("IFCDIRECTION((0.,1.,0.))");
            let position = step.add(format!("IFCAXIS2PLACEMENT3D({origin},{east},{north})"));
            let plane = step.add(format!("IFCPLANE({position})"));
            let beyond = step.add(format!("IFCHALFSPACESOLID({plane},.F.)"));
            step.add(format!("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{beyond})"))
        }),
        ("Tessellation", |step| {
            let corners =
                [[0.0, 0.0, 0.0], [SIZE[0], 0.0, 0.0], [0.0, SIZE[1], 0.0], [0.0, 0.0, 2.0]];
            let corner = |[x, y, z]: [f64; 3]| {
                format!("({})", [x + AT[0], y + AT[1], z].map(|it| step.length(it)).join(","))
            };
            let points =
                step.add(format!("IFCCARTESIANPOINTLIST3D(({}))", corners.map(corner).join(",")));
            step.add(format!(
                "IFCTRIANGULATEDFACESET({points},$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$)"
            ))
        }),
    ];
    for (metres_per_unit, (nth, (kind, draw))) in [1.0, 0.001]
        .into_iter()
        .flat_map(|unit| ways.iter().enumerate().map(move |way| (unit, way)))
    {
        let mut step = Step::with("IFC4", metres_per_unit, [0.0; 3], 0.0);
        let item = draw(&mut step);
        product(&mut step, "IFCWALL", &[("'Body'", kind, item)]);
        let bounds = step.model().elements()[0].bounds().unwrap();
        let errors = [0, 1].map(|axis| {
            (bounds.min()[axis] - AT[axis]).abs() + (bounds.size()[axis] - SIZE[axis]).abs()
        });
        assert!(errors.iter().all(|&error| error < 1e-4), "way {nth}: {errors:?}");
    }
}

#[test]
fn the_sides_of_a_footprint_come_in_any_order_and_direction() {
    let footprint = |sides: &[[usize; 2]]| {
        let mut step = Step::new();
        let corners = [[0.0, 0.0], [2.0, 0.0], [2.0, 3.0], [0.0, 3.0]].map(|it| step.point(&it));
        let side = |&[from, to]: &[usize; 2]| {
            step.add(format!("IFCPOLYLINE(({},{}))", corners[from], corners[to]))
        };
        let sides = sides.iter().map(side).collect::<Vec<_>>().join(",");
        let set = step.add(format!("IFCGEOMETRICCURVESET(({sides}))"));
        product(&mut step, "IFCSPACE", &[("'FootPrint'", "GeometricCurveSet", set)]);
        step.model().elements()[0].footprint().concat().len()
    };
    assert_eq!(footprint(&[[0, 1], [3, 2], [0, 3], [1, 2]]), 4);
    assert_eq!(footprint(&[[0, 1], [1, 2]]), 0);
    assert_eq!(footprint(&[[0, 1], [1, 2], [2, 0], [2, 3], [3, 0]]), 0);
}

#[test]
fn a_map_conversion_gives_north_before_true_north_does() {
    let north = |axis: &str| {
        let mut step = one_wall();
        let direction = step.add("IFCDIRECTION((0.,-1.))");
        let context =
            step.add(format!("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,$,{direction})"));
        step.add(format!("IFCMAPCONVERSION({context},$,500.,600.,0.,{axis},$)"));
        let text = step
            .text()
            .replace("'project',$,$,$,$,$,$,$,", &format!("'project',$,$,$,$,$,$,({context}),"));
        plan_ifc::read(text.as_bytes()).unwrap().true_north().unwrap()
    };
    assert_eq!([north("4.,3."), north("$,$")], [[0.6, 0.8], [0.0, -1.0]]);
}

#[test]
fn what_macos_adds_to_an_archive_is_no_model() {
    let text = one_wall().text();
    let entries =
        [("._a.ifc", ""), ("x/._a.ifc", ""), ("x/__MACOSX/a.ifc", ""), ("x/a.ifc", &text)];
    assert_eq!(width(plan_ifc::read(&zipped(&entries)).unwrap().model()), Some(4.0));
}

#[test]
fn a_diff_sees_how_a_door_opens_and_what_is_said_of_it() {
    let door = |rest: &str, clear: f64| {
        let mut step = Step::new();
        let door = step.product("IFCDOOR", "door", [[0.0; 3], [1.0, 0.1, 2.0]], rest);
        let width =
            step.add(format!("IFCPROPERTYSINGLEVALUE('ClearWidth',$,IFCLENGTHMEASURE({clear}),$)"));
        let set = step.add(format!("IFCPROPERTYSET('set',$,'Sizes',$,({width}))"));
        step.relate("IFCRELDEFINESBYPROPERTIES", format!("({door}),{set}"));
        let options = ReadOptions::new().with_properties_of("IfcDoor");
        plan_ifc::read_with(step.text().as_bytes(), &options).unwrap().into_model()
    };
    let old = door("$,2.,1.,.DOOR.,.SINGLE_SWING_LEFT.,$", 0.9);
    let diff =
        Diff::new(&old, &door("$,2.,0.8,$,.SLIDING_TO_LEFT.,$", 0.7), &Tolerances::default());
    let details = [
        "Sizes.ClearWidth changed from \"900 mm\" to \"700 mm\"",
        "bearing of the swing \"0°\" removed",
        "operation changed from \"SINGLE_SWING_LEFT\" to \"SLIDING_TO_LEFT\"",
        "overall width changed from \"1000 mm\" to \"800 mm\"",
        "predefined type \"DOOR\" removed",
    ];
    assert_eq!(diff.changes()[0].details(), details);
}
