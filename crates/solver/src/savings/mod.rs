//! s-CWT, the paper's savings heuristic.
