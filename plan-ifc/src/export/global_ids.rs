//! GlobalIds that are unique in a file and the same from run to run.

use rustc_hash::FxHashSet;
use uuid::Uuid;

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const LENGTH: usize = 22;
const BITS_PER_DIGIT: usize = 6;
/// Changing this would change every derived GlobalId.
const NAMESPACE: Uuid = Uuid::from_u128(0x6f1d_52c4_8b0e_4a77_9c35_e2a1_47d9_b803);

#[derive(Default)]
pub(super) struct GlobalIds {
    used: FxHashSet<String>,
}

impl GlobalIds {
    /// `kept` if it is a GlobalId that nothing has yet, or else one that follows from `path`.
    pub(super) fn claim(&mut self, kept: Option<&str>, path: &str) -> String {
        let mut id = kept.filter(|id| is_global_id(id)).map_or_else(|| derived(path), String::from);
        let mut attempt = 0;
        while !self.used.insert(id.clone()) {
            attempt += 1;
            id = derived(&format!("{path}#{attempt}"));
        }
        id
    }
}

/// The first digit holds only the two bits that 21 digits leave of 128.
fn is_global_id(text: &str) -> bool {
    text.len() == LENGTH
        && text.starts_with(['0', '1', '2', '3'])
        && text.bytes().all(|byte| DIGITS.contains(&byte))
}

fn derived(path: &str) -> String {
    compressed(Uuid::new_v5(&NAMESPACE, path.as_bytes()).as_u128())
}

fn compressed(bits: u128) -> String {
    let digit = |place: usize| DIGITS[(bits >> (BITS_PER_DIGIT * place)) as usize % DIGITS.len()];
    (0..LENGTH).rev().map(digit).map(char::from).collect()
}
