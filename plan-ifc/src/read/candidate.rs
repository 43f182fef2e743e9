//! What a caller chooses the products to mesh by.

use eyes_proofs::Element;

use super::Product;

/// What is known of a product before it is meshed.
pub(crate) struct Candidate<'a> {
    pub(crate) element: &'a Element,
    pub(crate) product: &'a Product,
    /// Whether an opening is cut in it.
    pub(crate) is_host: bool,
    /// Whether it is a door's or a window's frame, leaf or pane, or a part of one.
    pub(crate) is_in_filling: bool,
    /// Whether it alone fills an opening, which has a mesh.
    pub(crate) has_own_opening: bool,
}
