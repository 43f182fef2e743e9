//! The methods that dwellings, modules, fixtures and openings have in common.

/// Reads the field `identity`.
macro_rules! identity_getters {
    () => {
        /// The name that references and findings use.
        pub fn name(&self) -> &str {
            &self.identity.name
        }

        /// Free text to show in place of the name.
        pub fn label(&self) -> Option<&str> {
            self.identity.label.as_deref()
        }

        /// Its identifier in another system, such as an IFC GlobalId.
        pub fn guid(&self) -> Option<&str> {
            self.identity.guid.as_deref()
        }

        /// Where its name is written, if it came from text.
        pub fn span(&self) -> Option<$crate::syntax::Span> {
            self.identity.origin.0
        }
    };
}

/// Sets the field `identity`.
macro_rules! identity_setters {
    () => {
        /// With free text to show in place of the name.
        pub fn with_label(mut self, label: impl Into<String>) -> Self {
            self.identity.label = Some(label.into());
            self
        }

        /// With its identifier in another system.
        pub fn with_guid(mut self, guid: impl Into<String>) -> Self {
            self.identity.guid = Some(guid.into());
            self
        }

        /// Makes findings about it point at this place, in a source of any language.
        pub fn at(mut self, span: impl Into<Option<$crate::syntax::Span>>) -> Self {
            self.identity.origin.0 = span.into();
            self
        }
    };
}

/// Reads the field `written_name`.
macro_rules! written_name_getter {
    () => {
        /// What its author calls it. That is its [name](Self::name), unless it was lowered from a
        /// language with other names.
        pub fn written_name(&self) -> &str {
            self.written_name.0.as_deref().unwrap_or(self.name())
        }
    };
}

/// Sets the field `written_name`.
macro_rules! written_name_setter {
    () => {
        /// With what a source in another language calls it, for reports to use in place of its
        /// name. Like its span, this is neither printed nor compared.
        pub fn with_written_name(mut self, name: impl Into<String>) -> Self {
            self.written_name.0 = Some(name.into().into());
            self
        }
    };
}

/// Reads the field `conditions`.
macro_rules! condition_getters {
    () => {
        /// Its `activity:`, `actor:`, `role:` and `lost:` bindings.
        pub fn bindings(&self) -> &[$crate::Binding] {
            &self.conditions.bindings
        }

        /// Its hard and soft prerequisites.
        pub fn prerequisites(&self) -> &[$crate::Prerequisite] {
            &self.conditions.prerequisites
        }
    };
}

/// Sets the field `conditions`.
macro_rules! condition_setters {
    () => {
        /// With one more binding.
        pub fn with_binding(mut self, kind: $crate::BindingKind, value: impl Into<String>) -> Self {
            self.conditions.bindings.push($crate::Binding::new(kind, value));
            self
        }

        /// With one more prerequisite.
        pub fn with_prerequisite(mut self, prerequisite: $crate::Prerequisite) -> Self {
            self.conditions.prerequisites.push(prerequisite);
            self
        }
    };
}

/// Reads and sets the field `geometry`.
macro_rules! geometry_accessors {
    () => {
        /// Its `P:` or `D:`.
        pub fn outline(&self) -> Option<&$crate::Outline> {
            self.geometry.outline.as_ref()
        }

        /// Its `An:`.
        pub fn anchor(&self) -> Option<&$crate::Anchor> {
            self.geometry.anchor.as_ref()
        }

        /// What its `( )` transforms amount to, to the nearest quarter turn.
        pub fn transform(&self) -> $crate::world::Symmetry {
            self.geometry.orientation.symmetry()
        }

        /// How many degrees it is turned anticlockwise after [that](Self::transform): at most 45
        /// either way.
        pub fn turn(&self) -> f64 {
            self.geometry.orientation.turn().degrees_anticlockwise()
        }

        /// With this outline.
        pub fn with_outline(mut self, outline: $crate::Outline) -> Self {
            self.geometry.outline = Some(outline);
            self
        }

        /// With this anchor.
        pub fn with_anchor(mut self, anchor: $crate::Anchor) -> Self {
            self.geometry.anchor = Some(anchor);
            self
        }

        /// Turned or mirrored with all that it holds, after any earlier transform.
        pub fn transformed(mut self, symmetry: $crate::world::Symmetry) -> Self {
            self.geometry.orientation = self.geometry.orientation.then(symmetry.into());
            self
        }

        /// Turned with all that it holds, after any earlier transform. The degrees count
        /// anticlockwise, as in [`geometry`](crate::geometry), so `(Turn 30)` is `turned(-30.0)`.
        pub fn turned(mut self, degrees: f64) -> Self {
            let turn = $crate::figure::Angle::anticlockwise(degrees);
            self.geometry.orientation = self.geometry.orientation.then(turn.into());
            self
        }
    };
}

/// A getter and a builder method for each optional field that is `Copy`.
macro_rules! optional {
    ($($(#[$doc:meta])+ $field:ident, $with:ident: $type:ty;)+) => {$(
        $(#[$doc])+
        pub fn $field(&self) -> Option<$type> {
            self.$field
        }

        #[doc = concat!("Sets [`", stringify!($field), "`](Self::", stringify!($field), ").")]
        pub fn $with(mut self, $field: impl Into<Option<$type>>) -> Self {
            self.$field = $field.into();
            self
        }
    )+};
}
