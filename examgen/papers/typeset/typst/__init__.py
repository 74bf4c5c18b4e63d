"""Documents as Typst, compiled by the embedded compiler."""
