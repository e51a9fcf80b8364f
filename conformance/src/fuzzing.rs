//! The private parsers, opened to the fuzz targets. This is not a supported interface.
