//! The messages of the worker that builds the paper's models and decodes their solutions.
