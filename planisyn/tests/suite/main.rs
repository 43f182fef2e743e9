//! Tests of the language: text in, findings or a plan out.

mod anchors;
mod checking;
mod corpus;
mod diff;
mod docs;
mod formatting;
mod functor;
mod heights;
mod interactions;
mod joints;
mod openings;
mod outlines;
mod properties;
mod random;
mod regions;
mod scale;
mod sloping;
mod sloping_reports;
mod support;
mod syntax;
mod turning;
mod units;
mod vocabulary;
mod walls;
