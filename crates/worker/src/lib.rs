//! The Web Workers, and the messages that they exchange with the page.
