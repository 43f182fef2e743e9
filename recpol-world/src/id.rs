//! Names of entities and lanes.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

use arrayvec::ArrayString;
use recpol_syntax::{Identifier, Plane};
use serde::{Serialize, Serializer};

/// An entity's identity: a name on a plane. It is cheap to clone.
///
/// Evaluation refuses a name that text could not spell (see [`is_name`](recpol_syntax::is_name)).
#[derive(Clone, PartialEq, Eq)]
pub struct Id(Spelling);

/// Each variant has the plane, so that it shares a word with the tag.
#[derive(Clone, PartialEq, Eq)]
enum Spelling {
    /// Most names fit in the room that a pointer to them would take.
    Short(Plane, ArrayString<16>),
    Long(Plane, Arc<str>),
}

impl Id {
    /// A name on any plane.
    #[inline]
    pub fn new(plane: Plane, name: impl AsRef<str>) -> Self {
        let name = name.as_ref();
        Self(match ArrayString::from(name) {
            Ok(short) => Spelling::Short(plane, short),
            Err(_) => Spelling::Long(plane, name.into()),
        })
    }

    /// `s^name`.
    pub fn shape(name: impl AsRef<str>) -> Self {
        Self::new(Plane::Shape, name)
    }

    /// `f^name`.
    pub fn form(name: impl AsRef<str>) -> Self {
        Self::new(Plane::Form, name)
    }

    /// `i^name`.
    pub fn instance(name: impl AsRef<str>) -> Self {
        Self::new(Plane::Instance, name)
    }

    /// The plane.
    #[inline]
    pub fn plane(&self) -> Plane {
        let (Spelling::Short(plane, _) | Spelling::Long(plane, _)) = self.0;
        plane
    }

    /// The part after the `^`.
    #[inline]
    pub fn name(&self) -> &str {
        match &self.0 {
            Spelling::Short(_, name) => name,
            Spelling::Long(_, name) => name,
        }
    }
}

impl Ord for Id {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.plane(), self.name()).cmp(&(other.plane(), other.name()))
    }
}

impl PartialOrd for Id {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Id {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.plane(), self.name()).hash(state);
    }
}

impl From<Identifier<'_>> for Id {
    fn from(written: Identifier<'_>) -> Self {
        Self::new(written.plane(), written.name())
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}^{}", self.plane().prefix(), self.name())
    }
}

impl fmt::Debug for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A named layer of constraints. Instances meet only in the lanes that they share.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lane(Arc<str>);

impl Lane {
    /// The name.
    pub fn name(&self) -> &str {
        &self.0
    }

    /// Whether text can spell it: as one word, or as a number with no leading zero.
    pub(crate) fn is_writable(&self) -> bool {
        let unsigned = self.0.strip_prefix('-').unwrap_or(&self.0);
        if unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
            return self
                .0
                .parse::<i64>()
                .is_ok_and(|it| it > i64::MIN && it.to_string() == *self.0);
        }
        let is_word_byte = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        unsigned.split('-').all(|part| !part.is_empty() && part.bytes().all(is_word_byte))
    }
}

/// `default_lane`, which holds whatever names no lane.
impl Default for Lane {
    fn default() -> Self {
        static DEFAULT: LazyLock<Lane> = LazyLock::new(|| "default_lane".into());
        DEFAULT.clone()
    }
}

impl From<&str> for Lane {
    fn from(name: &str) -> Self {
        Self(name.into())
    }
}

impl From<String> for Lane {
    fn from(name: String) -> Self {
        Self(name.into())
    }
}

impl fmt::Display for Lane {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
