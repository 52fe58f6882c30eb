//! Quick lower bounds.
