"""The marking desk without its pages: what a person has ruled, and the marks that follow."""
