//! The polynomial families, which share one definition of each export.
