//! Common encryption of small files that are built here, in shapes that common tools do not write.

mod build;
mod hostile;
mod offsets;
mod records;
mod rotation;
mod video;
