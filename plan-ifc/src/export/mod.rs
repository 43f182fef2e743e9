//! From PlaniSyn to an IFC model.
