"""Times Rollcast beside its peers on simulated loans, and checks that their answers agree.

Needs Linux, curl, wrk, a build (mvn -Pdist package -DskipTests), pandas, Numba, DuckDB, statsmodels, scikit-learn, and R with
survival and jsonlite. The scale part needs 15 GB of disk. The spark part needs the build with Spark (-Pspark) and
20 GB of memory, and runs only when named. Each part removes its files.
"""

import argparse
import os
import platform
import tempfile
from pathlib import Path

import closing
import cox
import importing
import mllib
import monthly
import projection
import scale
import scoring
import start
import training

PARTS = {"training": training, "projection": projection, "importing": importing, "monthly": monthly, "scoring": scoring,
         "closing": closing, "start": start, "cox": cox, "scale": scale, "spark": mllib}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="part", help=f"any of {', '.join(PARTS)}; all but spark by default")
    parser.add_argument("--size", type=float, default=1, help="a factor on every part's number of loans")
    arguments = parser.parse_args()
    if set(arguments.parts) - set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    print(f"{len(os.sched_getaffinity(0))} cores, {platform.machine()}")
    for name in arguments.parts or [part for part in PARTS if part != "spark"]:
        print(f"\n{name}", flush=True)
        with tempfile.TemporaryDirectory(prefix="rollcast-benchmark") as directory:
            PARTS[name].run(Path(directory), arguments.size)


if __name__ == "__main__":
    main()
