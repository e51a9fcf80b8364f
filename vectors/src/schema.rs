//! The JSON Schemas of the file formats. `schema/` holds a copy of each.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;

use crate::VectorFile;
use crate::catalogue::CatalogueFile;

/// The JSON Schema of a vector file.
pub fn vectors() -> String {
    of::<VectorFile>()
}

/// The JSON Schema of a catalogue file.
pub fn catalogue() -> String {
    of::<CatalogueFile>()
}

fn of<T: JsonSchema>() -> String {
    let schema = SchemaSettings::draft2020_12().into_generator().into_root_schema_for::<T>();
    serde_json::to_string_pretty(&schema).expect("a schema is JSON") + "\n"
}
