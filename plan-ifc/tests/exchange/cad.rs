//! Writes small models as a CAD tool would, with none of the export's own properties.

use std::fmt::Write;

/// `[x0, y0, x1, y1]` in millimetres.
pub(crate) type Area = [i64; 4];

pub(crate) const STOREY_HEIGHT: i64 = 3000;
const ROOM_HEIGHT: i64 = 2600;

pub(crate) struct Cad {
    records: Vec<String>,
    building: usize,
    storeys: Vec<usize>,
    /// The storey that is being drawn.
    pub(crate) storey: usize,
    guids: usize,
}

pub(crate) fn corners([x0, y0, x1, y1]: Area) -> Vec<[i64; 2]> {
    vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]]
}

impl Cad {
    pub(crate) fn new() -> Self {
        Self::on_site([0.0, 0.0], 0.0)
    }

    /// A building with three storeys, at a place in millimetres and turned by some degrees.
    pub(crate) fn on_site([x, y]: [f64; 2], degrees: f64) -> Self {
        let mut cad =
            Self { records: Vec::new(), building: 0, storeys: Vec::new(), storey: 0, guids: 0 };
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

    fn add(&mut self, record: &str) -> usize {
        self.records.push(record.to_owned());
        self.records.len()
    }

    fn rooted(&mut self, class: &str, rest: &str) -> usize {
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
        (class, name, rest): (&str, &str, &str),
        polygon: &[[i64; 2]],
        [bottom, top]: [i64; 2],
        x_axis: [f64; 2],
    ) -> usize {
        let [dx, dy] = x_axis.map(|part| part / x_axis[0].hypot(x_axis[1]));
        let mut points = Vec::new();
        for [x, y] in polygon.iter().map(|corner| corner.map(|value| value as f64)) {
            let point =
                format!("IFCCARTESIANPOINT(({:.6},{:.6}))", x * dx + y * dy, y * dx - x * dy);
            points.push(format!("#{}", self.add(&point)));
        }
        let curve = self.add(&format!("IFCPOLYLINE(({},{}))", points.join(","), points[0]));
        let profile = self.add(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{curve})"));
        let solid = self.add(&format!("IFCEXTRUDEDAREASOLID(#{profile},#3,#1,{}.)", top - bottom));
        let body = self.add(&format!("IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#{solid}))"));
        let shape = self.add(&format!("IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))"));
        let floor = self.storey as i64 * STOREY_HEIGHT;
        let at = self.placement([0.0, 0.0, (floor + bottom) as f64], [dx, dy]);
        self.rooted(class, &format!("'{name}',$,$,#{at},#{shape},{rest}"))
    }

    pub(crate) fn shaped_space(&mut self, name: &str, polygon: &[[i64; 2]]) -> usize {
        let product = ("IFCSPACE", name, "$,.ELEMENT.,$,$");
        let space = self.prism(product, polygon, [0, ROOM_HEIGHT], [1.0, 0.0]);
        self.rooted("IFCRELAGGREGATES", &format!("$,$,#{},(#{space})", self.storeys[self.storey]));
        space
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
    pub(crate) fn hung_door(
        &mut self,
        polygon: &[[i64; 2]],
        [x, y]: [f64; 2],
        operation: &str,
    ) -> usize {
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
