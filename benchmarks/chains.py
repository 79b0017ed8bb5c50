"""CPU time to enumerate the chains of every size and mobility up to the limit. The target is 20 s each."""

import subprocess
import sys

from grader.base import limits

TARGET = 20
# A fresh process for each, since smaller chains are remembered and would make the larger ones quicker.
ONE = """
import sys, time
from grader.mechanics.chains import enumerate_chains
atlas = enumerate_chains(int(sys.argv[1]), int(sys.argv[2]))
print(atlas.count, atlas.inversions, time.process_time())
"""


def main() -> int:
    slowest = 0.0
    print("links  mobility  chains  inversions  seconds")
    for links in range(4, limits.CHAIN_LINKS + 1):
        for dof in range(1 + links % 2, links - 2, 2):
            command = [sys.executable, "-c", ONE, str(links), str(dof)]
            chains, inversions, seconds = subprocess.check_output(command, text=True).split()
            print(f"{links:5}  {dof:8}  {chains:>6}  {inversions:>10}  {float(seconds):7.2f}")
            slowest = max(slowest, float(seconds))
    print(f"slowest: {slowest:.2f} s (target {TARGET} s)")
    return int(slowest > TARGET)


if __name__ == "__main__":
    sys.exit(main())
