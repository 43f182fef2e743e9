//! Small homes written for each case, and the corpus of real ones.

mod bad_files;
mod corpus;
mod doors;
mod furniture;
mod levels;
mod rooms;
mod support;
