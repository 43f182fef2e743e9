//! Which cells reach one another across edges.

use super::CellSet;

impl CellSet {
    /// Whether it is one piece. Cells that meet only at a corner are not joined.
    pub fn is_connected(&self) -> bool {
        self.is_rect() || (!self.is_empty() && self.piece_labels().iter().all(|&piece| piece == 0))
    }

    /// Its edge-connected pieces, from the bottom and then from the left.
    pub fn components(&self) -> Vec<Self> {
        let mut rects: Vec<_> = self.piece_labels().into_iter().zip(self.rects()).collect();
        rects.sort_by_key(|&(piece, _)| piece);
        let pieces = rects.chunk_by(|a, b| a.0 == b.0);
        pieces.map(|piece| piece.iter().map(|&(_, rect)| rect).collect()).collect()
    }

    /// For each rectangle, the position of the first rectangle of its piece.
    fn piece_labels(&self) -> Vec<usize> {
        let bands = self.bands();
        let mut parents: Vec<usize> = (0..bands.rect_count()).collect();
        let mut first_below = 0;
        for (below, above) in bands.iter().zip(bands.iter().skip(1)) {
            let (lower, upper) = (below.flips.as_chunks::<2>().0, above.flips.as_chunks::<2>().0);
            let first_above = first_below + lower.len();
            let (mut i, mut j) = (0, 0);
            while below.top == above.bottom && i < lower.len() && j < upper.len() {
                if lower[i][0] < upper[j][1] && upper[j][0] < lower[i][1] {
                    let a = root(&mut parents, first_below + i);
                    let b = root(&mut parents, first_above + j);
                    parents[a.max(b)] = a.min(b);
                }
                if lower[i][1] < upper[j][1] { i += 1 } else { j += 1 }
            }
            first_below = first_above;
        }
        (0..parents.len()).map(|rect| root(&mut parents, rect)).collect()
    }
}

fn root(parents: &mut [usize], mut node: usize) -> usize {
    while parents[node] != node {
        parents[node] = parents[parents[node]];
        node = parents[node];
    }
    node
}
