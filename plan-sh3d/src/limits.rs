//! Bounds on what a file may cost.

/// How large a home may be. Past a limit, reading stops with `ERR_LIMIT`.
///
/// ```
/// let mut limits = plan_sh3d::Limits::default();
/// limits.walls *= 10;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of `Home.xml`, once unzipped: 64 MiB.
    pub xml_bytes: u64,
    /// Elements within elements, and so groups within groups: 128. Each level takes stack.
    pub nesting: usize,
    /// Elements that are read, the corners of rooms among them: 100,000.
    pub elements: usize,
    /// Levels: 200.
    pub levels: usize,
    /// Walls: 5,000.
    pub walls: usize,
    /// Rooms: 2,000.
    pub rooms: usize,
    /// Pieces of furniture, doors and windows: 20,000.
    pub pieces: usize,
    /// Pairs of walls, rooms, edges of rooms and pieces whose boxes meet on a storey: 200,000.
    pub overlaps: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            xml_bytes: 64 << 20,
            nesting: 128,
            elements: 100_000,
            levels: 200,
            walls: 5_000,
            rooms: 2_000,
            pieces: 20_000,
            overlaps: 200_000,
        }
    }
}
