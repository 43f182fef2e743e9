//! From an IFC model to PlaniSyn.
