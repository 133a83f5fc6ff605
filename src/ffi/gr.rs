//! Programs include this without using it. Chert has none of FLINT's generic rings.

header!("flint/gr.h", includes "flint.h");
