"""The files that an author starts from: samples, copies of questions, and editors' schemas."""
