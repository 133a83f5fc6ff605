//! Eight images at once, one in each lane.
