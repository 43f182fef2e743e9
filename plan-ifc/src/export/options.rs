//! What a plan does not say.

macro_rules! lengths {
    ($($(#[$doc:meta])+ $field:ident, $with:ident = $default:literal, at least $least:literal;)+) => {
        /// The sizes that stand in for those that a plan does not give, in millimetres.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[must_use]
        pub struct Options {
            $(pub(super) $field: i64,)+
        }

        impl Default for Options {
            fn default() -> Self {
                Self { $($field: $default,)+ }
            }
        }

        impl Options {$(
            $(#[$doc])+
            #[doc = concat!("The default is ", $default, ", and the least is ", $least, ".")]
            pub fn $with(mut self, millimetres: u32) -> Self {
                self.$field = i64::from(millimetres).max($least);
                self
            }
        )+}
    };
}

lengths! {
    /// From floor to ceiling, where neither a module nor its level has a `height`.
    ceiling_height, with_ceiling_height = 2700, at least 1000;
    /// The thickness of each floor and of the flat roof.
    slab_thickness, with_slab_thickness = 200, at least 1;
    /// The thickness of an outside wall that has no border. It stands outside the outline.
    outer_wall, with_outer_wall = 200, at least 1;
    /// The thickness of a wall between two modules that have no borders. It straddles the outline.
    partition, with_partition = 100, at least 2;
    /// The width of an opening that has no `width`.
    opening_width, with_opening_width = 850, at least 1;
    /// The height of a door or a passage that has no `height`.
    door_height, with_door_height = 2100, at least 1;
    /// The height of a window that has no `height`.
    window_height, with_window_height = 1200, at least 1;
    /// The height above the floor of a window that has no `sill`.
    sill_height, with_sill_height = 900, at least 0;
}
