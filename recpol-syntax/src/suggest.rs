//! "Did you mean".

/// Longer words are not slips of the finger, and comparing them is quadratic.
const LONGEST: usize = 96;

/// The candidate that `written` is most likely a slip for, ignoring letter case.
///
/// Of equally close candidates, the first wins.
///
/// ```
/// assert_eq!(recpol_syntax::closest("palet", ["rack", "pallet"]), Some("pallet"));
/// assert_eq!(recpol_syntax::closest("crate", ["rack", "pallet"]), None);
/// ```
pub fn closest<S: AsRef<str>>(written: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    if written.len() > LONGEST {
        return None;
    }
    let written = written.to_lowercase();
    let allowed = (written.chars().count() / 3).max(1);
    candidates
        .into_iter()
        .filter(|candidate| candidate.as_ref().len().abs_diff(written.len()) <= allowed)
        .map(|found| (strsim::osa_distance(&written, &found.as_ref().to_lowercase()), found))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, found)| found)
}
