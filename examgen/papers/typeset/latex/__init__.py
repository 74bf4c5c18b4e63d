"""Documents as LaTeX, built with PyLaTeX and compiled by pdflatex."""
