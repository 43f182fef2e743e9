//! Each storey of a drawing by itself, for a program that lets people point at it.

use crate::Drawing;
use crate::scene::{Bounds, Floor, Item, Scene, xy};

/// In pixels.
const MARGIN: f64 = 8.0;

/// One storey with its marks and dimensions, and no title, scale or key.
#[derive(Clone, Debug)]
pub struct Storey {
    level: i64,
    drawing: Drawing,
}

impl Storey {
    /// The number of its level.
    pub fn level(&self) -> i64 {
        self.level
    }

    /// Such as `Ground floor`.
    pub fn name(&self) -> &str {
        &self.drawing.scene.title
    }

    /// What its picture covers from edge to edge, in the plan's millimetres.
    pub fn bounds(&self) -> Bounds {
        self.drawing.scene.page
    }

    /// Its picture. Findings keep their numbers.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }
}

impl Drawing {
    /// Its storeys, from the lowest. Only a drawing [of plans](Self::of_plans) has any.
    ///
    /// ```
    /// use plan_draw::planisyn::geometry::Xy;
    /// use plan_draw::{Drawing, Findings, Options, planisyn};
    ///
    /// let text = "< DWL.hut | { < LIV.den | D: 4m,3m > } { < BED.loft | D: 4m,3m | A: level=1 > } >";
    /// let plans = planisyn::parse(text)?.resolve()?;
    /// let storeys = Drawing::of_plans(&plans, &Findings::default(), &Options::default())?.storeys();
    /// let svg = storeys[1].drawing().to_svg();
    /// assert!(svg.contains(">loft</text>") && !svg.contains(">den</text>"));
    /// assert!(storeys[1].bounds().contains(Xy::new(2000.0, 1500.0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn storeys(&self) -> Vec<Storey> {
        self.scene.floors.iter().map(|floor| self.storey(floor)).collect()
    }

    fn storey(&self, floor: &Floor) -> Storey {
        let own = self.scene.items.iter().filter(|item| item.level == Some(floor.level));
        let mut items: Vec<Item> = own.cloned().collect();
        items.iter_mut().for_each(|item| item.figure.translate(-floor.offset));

        // A picture is a whole number of pixels across.
        let pixel = self.scene.pixel;
        let frame = floor.frame.grown(MARGIN * pixel);
        let size = frame.size() / pixel;
        let scene = Scene {
            title: crate::scene::printable(&floor.name),
            description: String::new(),
            items,
            page: Bounds::between(frame.min, frame.min + xy(size.x.ceil(), size.y.ceil()) * pixel),
            pixel,
            is_in_millimetres: self.scene.is_in_millimetres,
            floors: Vec::new(),
        };
        Storey { level: floor.level, drawing: Self { scene, id_prefix: self.id_prefix.clone() } }
    }
}
