//! Where a model's elements are defined in its file, for reports that must point at a line.

use std::collections::HashMap;

use eyes_proofs::Model;
use memchr::memchr_iter;

/// The characters of a GlobalId.
const ID_LENGTH: usize = 22;

/// The line of each element, by its GlobalId. A zipped file has none.
pub(crate) fn lines(bytes: &[u8], model: &Model) -> HashMap<String, usize> {
    if bytes.starts_with(b"PK") {
        return HashMap::new();
    }
    let mut wanted: HashMap<&[u8], &str> =
        model.elements().iter().map(|it| (it.guid().as_bytes(), it.guid())).collect();
    let (mut found, mut line, mut counted) = (HashMap::new(), 1, 0);
    for quote in memchr_iter(b'\'', bytes) {
        let Some([id @ .., b'\'']) = bytes.get(quote + 1..quote + ID_LENGTH + 2) else { continue };
        if let Some(id) = opens_an_entity(&bytes[..quote]).then(|| wanted.remove(id)).flatten() {
            line += memchr_iter(b'\n', &bytes[counted..quote]).count();
            counted = quote;
            found.insert(id.to_owned(), line);
        }
    }
    found
}

/// Whether it ends as `#7=IFCWALL(` does. A property may hold the same id as its value.
fn opens_an_entity(before: &[u8]) -> bool {
    let Some(before) = before.trim_ascii_end().strip_suffix(b"(") else { return false };
    let mut backwards = before.iter().rev();
    backwards.find(|it| !it.is_ascii_alphanumeric() && !it.is_ascii_whitespace()) == Some(&b'=')
}
