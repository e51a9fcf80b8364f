//! Properties that the fuzz targets assert.

#![forbid(unsafe_code)]
