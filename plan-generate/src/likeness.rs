//! How much two layouts differ.

use crate::programme::Programme;

/// The share of the floor that is put to another use in `b` than in `a`, once `b` is mirrored or
/// turned to match as well as it can. Swapping two bedrooms therefore changes nothing.
pub(crate) fn difference(programme: &Programme, a: &[[f64; 4]], b: &[[f64; 4]]) -> f64 {
    let size = programme.size.map(f64::from);
    let uses = || programme.rooms.iter().map(|need| (need.cut_out.is_none()).then_some(need.kind));
    let symmetries = if size[0] == size[1] { 8 } else { 4 };
    let alike = (0..symmetries).map(|symmetry| {
        let pairs = uses().zip(a).flat_map(|ours| uses().zip(b).map(move |theirs| (ours, theirs)));
        let same_use = pairs.filter(|(ours, theirs)| ours.0 == theirs.0);
        same_use.map(|(ours, theirs)| common_area(*ours.1, image(*theirs.1, symmetry, size))).sum()
    });
    1.0 - alike.fold(0.0, f64::max) / (size[0] * size[1])
}

/// Bits 0 and 1 of `symmetry` flip x and y, and bit 2 swaps them.
fn image(mut room: [f64; 4], symmetry: usize, size: [f64; 2]) -> [f64; 4] {
    for axis in (0..2).filter(|axis| symmetry >> axis & 1 == 1) {
        (room[axis], room[axis + 2]) = (size[axis] - room[axis + 2], size[axis] - room[axis]);
    }
    if symmetry >> 2 == 1 { [room[1], room[0], room[3], room[2]] } else { room }
}

fn common_area(a: [f64; 4], b: [f64; 4]) -> f64 {
    (0..2).map(|axis| (a[axis + 2].min(b[axis + 2]) - a[axis].max(b[axis])).max(0.0)).product()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::brief::Brief;

    #[test]
    fn only_a_change_of_use_counts() {
        let rooms = "[{ name = 'a', type = 'LIV' }, { name = 'b', type = 'BED' }, { name = 'c', type = 'BED' }]";
        let brief = Brief::parse(&format!("size = [8000, 8000]\nroom = {rooms}")).unwrap();
        let programme = Programme::new(&brief, None);
        let from_base = |other: [[f64; 4]; 3]| {
            let base = [[0.0, 0.0, 4.0, 8.0], [4.0, 0.0, 8.0, 3.0], [4.0, 3.0, 8.0, 8.0]];
            let [base, other] =
                [base, other].map(|rooms| rooms.map(|room| room.map(|at| at * 1000.0)));
            difference(&programme, &base, &other)
        };
        let mirrored_and_swapped =
            [[4.0, 0.0, 8.0, 8.0], [0.0, 3.0, 4.0, 8.0], [0.0, 0.0, 4.0, 3.0]];
        let turned = [[0.0, 4.0, 8.0, 8.0], [0.0, 0.0, 3.0, 4.0], [3.0, 0.0, 8.0, 4.0]];
        let living_in_the_middle =
            [[2.0, 0.0, 6.0, 8.0], [0.0, 0.0, 2.0, 8.0], [6.0, 0.0, 8.0, 8.0]];
        assert_eq!(
            [mirrored_and_swapped, turned, living_in_the_middle].map(from_base),
            [0.0, 0.0, 0.5]
        );
    }
}
