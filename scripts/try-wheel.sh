#!/bin/sh
# Builds the wheel, installs it in a new environment, and runs the demo from an empty folder.
set -eu

place=$(mktemp -d)
trap 'rm -rf "$place"' EXIT

.venv/bin/pip wheel --quiet --no-deps --wheel-dir "$place/dist" .
.venv/bin/python -m venv "$place/env"
"$place/env/bin/pip" install --quiet "$place"/dist/*.whl
mkdir "$place/empty"
cd "$place/empty"
"$place/env/bin/grader" demo
for made in print.pdf grades.csv report.html instructor/key.pdf; do
    test -s "demo/$made"
done
