"""Every benchmark, as the table in docs/benchmarks.md. Run it on a machine that is doing nothing else."""

import argparse
import platform

from benchmarks import chains, mechanisms, portal, scale, sheets
from grader.base.workers import job_count

MET = {True: "yes", False: "**no**", None: ""}
SUBJECTS = {"sheets": sheets, "scale": scale, "mechanisms": mechanisms, "chains": chains, "portal": portal}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=SUBJECTS, action="append")
    chosen = parser.parse_args().only or SUBJECTS
    print(f"Python {platform.python_version()}, {platform.machine()}, {job_count(None)} cores\n")
    print("| work | target | measured | met |\n|---|---|---|---|", flush=True)
    for name in chosen:
        for work, target, measured, met in SUBJECTS[name].rows():
            print(f"| {work} | {target} | {measured} | {MET[met]} |", flush=True)


if __name__ == "__main__":
    main()
