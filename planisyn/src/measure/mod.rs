//! Measures of a resolved plan, in millimetres, each with a witness that can be drawn.
