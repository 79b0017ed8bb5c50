"""Limits on input, all well above real use. docs/limits.md lists them."""

MB = 1024 * 1024

ANSWER_CHARACTERS = 500
WRITTEN_ANSWER_CHARACTERS = 20_000

FORM_BYTES = 4 * MB  # one student's answers, as a browser sends them

TABLE_BYTES = 100 * MB
TABLE_ROWS = 500_000
TABLE_COLUMNS = 5_000
TABLE_CELLS = 10_000_000
TABLE_PAGE_TAGS = 1_000_000  # in a web page that is read as a table

ZIP_MEMBERS = 50_000
ZIP_UNPACKED_BYTES = 4096 * MB
PDF_BYTES = 50 * MB
PDF_PAGES = 200
PDF_FIELDS = 20_000
PDF_STREAM_BYTES = 2 * MB  # one unpacked stream of text or objects; pictures are never unpacked

YAML_BYTES = 1 * MB
YAML_DEPTH = 30
YAML_VALUES = 100_000  # with every alias written out

EXPRESSION_CHARACTERS = 2_000
EXPRESSION_STEPS = 100_000  # per draw: loop turns, calls and items built
TEXT_CHARACTERS = 100_000
CHECK_DRAWS = 10_000  # of one template
PREVIEW_DRAWS = 200

MECHANISM_LINKS = 60
MECHANISM_JOINTS = 120
CHAIN_LINKS = 10

STUDENTS = 100_000
QUESTIONS = 200
VARIANTS = 500  # of each question, in an export
