//! A home as its file describes it, but in millimetres with north up, and heights from the ground.

use plan_import::Subject;
use planisyn::geometry::{Edge, Frame, Region, Xy};

pub(crate) struct Home {
    pub(crate) name: String,
    /// In degrees clockwise from the top of the plan.
    pub(crate) north: Option<f64>,
    /// There is always one.
    pub(crate) levels: Vec<Level>,
    pub(crate) walls: Vec<Wall>,
    pub(crate) rooms: Vec<Room>,
    pub(crate) labels: Vec<Label>,
    /// Those in groups too.
    pub(crate) pieces: Vec<Piece>,
    pub(crate) groups: Vec<Group>,
}

pub(crate) struct Level {
    pub(crate) subject: Subject,
    pub(crate) name: String,
    pub(crate) elevation: f64,
    pub(crate) height: f64,
    pub(crate) is_hidden: bool,
}

pub(crate) struct Wall {
    pub(crate) subject: Subject,
    pub(crate) level: usize,
    /// From the middle of its start to the middle of its end.
    pub(crate) line: Edge,
    /// The angle of its arc in radians, which bows to the left if that is positive.
    pub(crate) bend: f64,
    /// How far its left face and its right face are from its line.
    pub(crate) faces: [f64; 2],
    pub(crate) bottom: f64,
    /// At its start and at its end, like `joins`.
    pub(crate) tops: [f64; 2],
    pub(crate) joins: [Option<usize>; 2],
}

impl Wall {
    pub(crate) fn top(&self) -> f64 {
        self.tops[0].max(self.tops[1])
    }

    pub(crate) fn lowest_top(&self) -> f64 {
        self.tops[0].min(self.tops[1])
    }
}

pub(crate) struct Room {
    pub(crate) subject: Subject,
    pub(crate) level: usize,
    pub(crate) name: String,
    pub(crate) corners: Vec<Xy>,
    pub(crate) has_floor: bool,
    pub(crate) has_ceiling: bool,
}

pub(crate) struct Label {
    pub(crate) level: usize,
    pub(crate) at: Xy,
    pub(crate) text: String,
}

pub(crate) struct Group {
    pub(crate) subject: Subject,
    pub(crate) name: String,
    /// Its pieces, with those of the groups within it. Such a group is listed before it.
    pub(crate) pieces: std::ops::Range<usize>,
}

/// A piece of furniture, a light, a door or a window.
pub(crate) struct Piece {
    pub(crate) subject: Subject,
    pub(crate) level: usize,
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) catalogue_id: String,
    /// About its centre, with its front towards negative `y`.
    pub(crate) frame: Frame,
    pub(crate) is_mirrored: bool,
    /// The box round it, as it is tilted.
    pub(crate) width: f64,
    pub(crate) depth: f64,
    pub(crate) bottom: f64,
    pub(crate) top: f64,
    /// The share of its height at which things can be put on it.
    pub(crate) surface: Option<f64>,
    pub(crate) tilt: Option<Tilt>,
    pub(crate) is_hidden: bool,
    pub(crate) is_light: bool,
    /// Whether it makes a well in the floor above.
    pub(crate) is_staircase: bool,
    pub(crate) hole: Option<Hole>,
}

impl Piece {
    /// The point at these shares of its model's width from the left, and depth from the back.
    pub(crate) fn at(&self, across: f64, forward: f64) -> Xy {
        let across = if self.is_mirrored { 1.0 - across } else { across };
        self.frame.to_world(Xy::new((across - 0.5) * self.width, (0.5 - forward) * self.depth))
    }

    pub(crate) fn front(&self) -> Xy {
        -self.frame.y_axis()
    }

    pub(crate) fn height(&self) -> f64 {
        self.top - self.bottom
    }

    pub(crate) fn rectangle(&self) -> Region {
        Region::polygon(
            [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| self.at(x, y)),
        )
    }
}

/// How a piece is turned out of the upright, in radians, and its size before that.
pub(crate) struct Tilt {
    /// Its front goes up.
    pub(crate) pitch: f64,
    /// Then its right goes down.
    pub(crate) roll: f64,
    /// Width, depth and height.
    pub(crate) size: [f64; 3],
}

impl Tilt {
    /// Where the model's width, depth and height now point, each as right, forward and up.
    pub(crate) fn axes(&self) -> [[f64; 3]; 3] {
        let ((sin, cos), (roll_sin, roll_cos)) = (self.pitch.sin_cos(), self.roll.sin_cos());
        let rolled =
            |[x, y, z]: [f64; 3]| [x * roll_cos + z * roll_sin, y, z * roll_cos - x * roll_sin];
        [[1.0, 0.0, 0.0], [0.0, cos, sin], [0.0, -sin, cos]].map(rolled)
    }

    /// The width, depth and height of the box round a tilted block.
    pub(crate) fn extents(&self) -> [f64; 3] {
        let axes = self.axes();
        [0, 1, 2]
            .map(|way| axes.iter().zip(self.size).map(|(axis, size)| axis[way].abs() * size).sum())
    }
}

/// The part of a door or a window that goes in a wall, in shares of its model's size.
pub(crate) struct Hole {
    /// From the left.
    pub(crate) across: [f64; 2],
    /// From the back.
    pub(crate) through: [f64; 2],
    /// From the bottom.
    pub(crate) up: [f64; 2],
    pub(crate) sashes: Vec<Sash>,
}

impl Hole {
    pub(crate) const WHOLE: Self =
        Self { across: [0.0, 1.0], through: [0.0, 1.0], up: [0.0, 1.0], sashes: Vec::new() };
}

/// A hinged leaf, in shares of its model's width.
pub(crate) struct Sash {
    pub(crate) hinge: f64,
    pub(crate) width: f64,
    /// The ends of its sweep, in radians from the right towards the back.
    pub(crate) angles: [f64; 2],
}
