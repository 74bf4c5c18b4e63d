"""Bounds on input, set well above real use. docs/limits.md lists them for users."""

MEGABYTE = 1024 * 1024

QUESTION_FILE_BYTES = 1 * MEGABYTE
FIGURE_FILE_BYTES = 20 * MEGABYTE
TABLE_FILE_BYTES = 200 * MEGABYTE
WORKBOOK_UNPACKED_BYTES = 500 * MEGABYTE
WORKBOOK_CELLS = 20_000_000  # rows times columns, in one sheet
TABLE_ROWS = 2_000_000
TABLE_COLUMNS = 5_000
CELL_CHARACTERS = 50_000
ANSWER_CHARACTERS = 300  # a longer number or formula goes to review
MATRIX_ANSWER_CHARACTERS = 2_000

SCAN_FILE_BYTES = 4_000 * MEGABYTE
SCAN_PAGES = 20_000  # in one file
SCAN_PIXELS = 80_000_000  # in one page

YAML_NODES = 50_000  # counted with aliases expanded
YAML_DEPTH = 30
EXPRESSION_CHARACTERS = 2_000
EXPRESSION_DEPTH = 40
EXPRESSION_NODES = 5_000  # counted with earlier steps written out in full
EXPONENT = 100
LIST_ENTRIES = 1_000
MATRIX_SIDE = 10
SUM_TERMS = 10_000
MATH_CHARACTERS = 20_000  # of LaTeX in one formula
MATH_DEPTH = 25
MATH_COLUMNS = 30
TEMPLATE_LOOP_TURNS = 100_000  # calls count too
TEMPLATE_OUTPUT_CHARACTERS = 2 * MEGABYTE
FIGURE_POINTS = 20_000  # in one line or curve
FIGURE_PIXELS = 100_000_000

VERSIONS = 50_000
COPIES = 5_000
ID_DIGITS = 14  # columns of the id grid
VARIANTS = 1_000  # of each question in an export
CACHE_BYTES = 100 * MEGABYTE
SYMPY_SECONDS = 20
TEX_SECONDS = 120  # for one batch of papers
