//! Writes small models as a CAD tool would, with none of the export's own properties.

use std::fmt::Write;

use planisyn::geometry::Xy;

/// `[x0, y0, x1, y1]` in millimetres.
pub(crate) type Area = [i64; 4];

pub(crate) const STOREY_HEIGHT: i64 = 3000;
pub(crate) const ROOM_HEIGHT: i64 = 2600;

const SPACE: &str = "$,.ELEMENT.,$,$";

pub(crate) struct Cad {
    records: Vec<String>,
    building: usize,
    storeys: Vec<usize>,
    /// The storey that is being drawn.
    pub(crate) storey: usize,
    /// How many degrees all that is being drawn is turned about the origin, within the building.
    pub(crate) turn: f64,
    guids: usize,
}

pub(crate) fn corners([x0, y0, x1, y1]: Area) -> Vec<Xy> {
    polygon(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]])
}

pub(crate) fn polygon(corners: &[[i64; 2]]) -> Vec<Xy> {
    corners.iter().map(|&[x, y]| Xy::new(x as f64, y as f64)).collect()
}

impl Cad {
    pub(crate) fn new() -> Self {
        Self::on_site([0.0, 0.0], 0.0)
    }

    /// A building with three storeys, at a place in millimetres and turned by some degrees.
    pub(crate) fn on_site([x, y]: [f64; 2], degrees: f64) -> Self {
        let mut cad = Self {
            records: Vec::new(),
            building: 0,
            storeys: Vec::new(),
            storey: 0,
            turn: 0.0,
            guids: 0,
        };
        cad.add("IFCDIRECTION((0.,0.,1.))");
        cad.add("IFCCARTESIANPOINT((0.,0.,0.))");
        cad.add("IFCAXIS2PLACEMENT3D(#2,$,$)");
        cad.add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#3,$)");
        cad.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)");
        cad.add("IFCUNITASSIGNMENT((#5))");
        cad.rooted("IFCPROJECT", "'Test',$,$,$,$,(#4),#6");
        let (sin, cos) = degrees.to_radians().sin_cos();
        cad.building = cad.placement([x, y, 0.0], [cos, sin]);
        cad.rooted("IFCBUILDING", &format!("'House',$,$,#{},$,$,.ELEMENT.,$,$,$", cad.building));
        for level in 0..3 {
            let at = cad.placement([0.0, 0.0, (level * STOREY_HEIGHT) as f64], [1.0, 0.0]);
            let storey =
                cad.rooted("IFCBUILDINGSTOREY", &format!("'L{level}',$,$,#{at},$,$,.ELEMENT.,$"));
            cad.storeys.push(storey);
        }
        cad
    }

    pub(crate) fn add(&mut self, record: &str) -> usize {
        self.records.push(record.to_owned());
        self.records.len()
    }

    pub(crate) fn rooted(&mut self, class: &str, rest: &str) -> usize {
        self.guids += 1;
        self.add(&format!("{class}('{:022}',$,{rest})", self.guids))
    }

    pub(crate) fn guid(&self, record: usize) -> &str {
        self.records[record - 1].split('\'').nth(1).unwrap()
    }

    fn placement(&mut self, [x, y, z]: [f64; 3], [dx, dy]: [f64; 2]) -> usize {
        let origin = self.add(&format!("IFCCARTESIANPOINT(({x:.3},{y:.3},{z:.3}))"));
        let along = self.add(&format!("IFCDIRECTION(({dx:.15},{dy:.15},0.))"));
        let axes = self.add(&format!("IFCAXIS2PLACEMENT3D(#{origin},#1,#{along})"));
        let within =
            if self.building == 0 { "$".to_owned() } else { format!("#{}", self.building) };
        self.add(&format!("IFCLOCALPLACEMENT({within},#{axes})"))
    }

    /// A product that is a polygon between two heights, with its own X axis along `x_axis`.
    pub(crate) fn prism(
        &mut self,
        product: (&str, &str, &str),
        polygon: &[Xy],
        heights: [i64; 2],
        x_axis: [f64; 2],
    ) -> usize {
        self.layers(product, &[(polygon.to_vec(), heights)], x_axis)
    }

    /// A product of several prisms. Its placement is as high as the first.
    pub(crate) fn layers(
        &mut self,
        product: (&str, &str, &str),
        layers: &[(Vec<Xy>, [i64; 2])],
        x_axis: [f64; 2],
    ) -> usize {
        let axis = Xy::from(x_axis).unit();
        let mut profiles = Vec::new();
        for (polygon, heights) in layers {
            let point =
                |&at: &Xy| format!("#{}", self.point(Xy::new(axis.dot(at), axis.cross(at))));
            let points: Vec<String> = polygon.iter().map(point).collect();
            let curve = self.add(&format!("IFCPOLYLINE(({},{}))", points.join(","), points[0]));
            profiles.push((
                self.add(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{curve})")),
                *heights,
            ));
        }
        self.extruded(product, &profiles, axis)
    }

    pub(crate) fn point(&mut self, Xy { x, y }: Xy) -> usize {
        self.add(&format!("IFCCARTESIANPOINT(({x:.6},{y:.6}))"))
    }

    fn extruded(
        &mut self,
        (class, name, rest): (&str, &str, &str),
        profiles: &[(usize, [i64; 2])],
        axis: Xy,
    ) -> usize {
        let (base, mut solids) = (profiles[0].1[0], Vec::new());
        for &(profile, [bottom, top]) in profiles {
            let origin = self.add(&format!("IFCCARTESIANPOINT((0.,0.,{}.))", bottom - base));
            let axes = self.add(&format!("IFCAXIS2PLACEMENT3D(#{origin},$,$)"));
            let solid = format!("IFCEXTRUDEDAREASOLID(#{profile},#{axes},#1,{}.)", top - bottom);
            solids.push(format!("#{}", self.add(&solid)));
        }
        let solids = solids.join(",");
        let body = self.add(&format!("IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',({solids}))"));
        let shape = self.add(&format!("IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))"));
        let floor = self.storey as i64 * STOREY_HEIGHT;
        let at = self.placement([0.0, 0.0, (floor + base) as f64], axis.turned(self.turn).into());
        self.rooted(class, &format!("'{name}',$,$,#{at},#{shape},{rest}"))
    }

    pub(crate) fn shaped_space(&mut self, name: &str, polygon: &[Xy]) -> usize {
        self.raised_space(name, polygon, 0)
    }

    pub(crate) fn raised_space(&mut self, name: &str, polygon: &[Xy], floor: i64) -> usize {
        let space =
            self.prism(("IFCSPACE", name, SPACE), polygon, [floor, ROOM_HEIGHT], [1.0, 0.0]);
        self.on_storey(space)
    }

    /// A space whose profile is this record.
    pub(crate) fn profiled_space(&mut self, name: &str, profile: usize) -> usize {
        let space = self.extruded(("IFCSPACE", name, SPACE), &[(profile, [0, ROOM_HEIGHT])], Xy::X);
        self.on_storey(space)
    }

    fn on_storey(&mut self, space: usize) -> usize {
        self.rooted("IFCRELAGGREGATES", &format!("$,$,#{},(#{space})", self.storeys[self.storey]));
        space
    }

    pub(crate) fn shaped_wall(&mut self, polygon: &[Xy]) -> usize {
        self.prism(("IFCWALL", "wall", "$,$"), polygon, [0, ROOM_HEIGHT], [1.0, 0.0])
    }

    pub(crate) fn space(&mut self, name: &str, area: Area) -> usize {
        self.shaped_space(name, &corners(area))
    }

    pub(crate) fn shapeless(&mut self, class: &str, name: &str) -> usize {
        self.rooted(class, &format!("'{name}',$,$,$,$,$,$,$,$"))
    }

    pub(crate) fn thing(
        &mut self,
        class: &str,
        name: &str,
        area: Area,
        heights: [i64; 2],
    ) -> usize {
        self.prism((class, name, "$,$"), &corners(area), heights, [1.0, 0.0])
    }

    pub(crate) fn wall(&mut self, area: Area) -> usize {
        self.thing("IFCWALL", "wall", area, [0, ROOM_HEIGHT])
    }

    pub(crate) fn hole(&mut self, wall: usize, area: Area) -> usize {
        let hole = self.thing("IFCOPENINGELEMENT", "hole", area, [0, 2100]);
        self.rooted("IFCRELVOIDSELEMENT", &format!("$,$,#{wall},#{hole}"));
        hole
    }

    /// A door with no host, which opens towards `[x, y]`.
    pub(crate) fn hung_door(&mut self, polygon: &[Xy], [x, y]: [f64; 2], operation: &str) -> usize {
        let rest = format!("$,2100.,$,.DOOR.,.{operation}.,$");
        self.prism(("IFCDOOR", "door", &rest), polygon, [0, 2100], [y, -x])
    }

    pub(crate) fn door(&mut self, area: Area) -> usize {
        let towards = if area[2] - area[0] > area[3] - area[1] { [0.0, 1.0] } else { [1.0, 0.0] };
        self.hung_door(&corners(area), towards, "NOTDEFINED")
    }

    pub(crate) fn window(&mut self, area: Area, heights: [i64; 2]) -> usize {
        self.prism(("IFCWINDOW", "window", "$,$,$,$,$,$"), &corners(area), heights, [1.0, 0.0])
    }

    pub(crate) fn property(&mut self, owner: usize, set: &str, name: &str, value: &str) {
        let property = self.add(&format!("IFCPROPERTYSINGLEVALUE('{name}',$,{value},$)"));
        let set = self.rooted("IFCPROPERTYSET", &format!("'{set}',$,(#{property})"));
        self.rooted("IFCRELDEFINESBYPROPERTIES", &format!("$,$,(#{owner}),#{set}"));
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        let mut text =
            String::from("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
        for (record, number) in self.records.iter().zip(1..) {
            writeln!(text, "#{number}={record};").unwrap();
        }
        (text + "ENDSEC;\nEND-ISO-10303-21;\n").into_bytes()
    }
}
