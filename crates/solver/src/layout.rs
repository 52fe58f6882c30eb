//! Where to draw places that have distances but no coordinates.
