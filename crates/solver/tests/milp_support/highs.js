import "../../../core/tests/milp_support/highs.js";
