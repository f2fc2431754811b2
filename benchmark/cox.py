"""Times a Cox model of payoffs and defaults on simulated loans, beside R's coxph.

Needs Linux, curl, target/rollcast.jar, pandas, statsmodels, and R with survival and jsonlite. Its files are removed at the end.
"""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from service import JAR, Service
from speed import YANG, covariates

# The age is the time scale, and a single live state cannot follow a past delinquency.
TERMS = [name for name in YANG if name not in ("loanAge", "everDelinquent")]


def write_rows(loans, economy, path):
    """Writes the transitions as R will read them, and returns their columns and number."""
    rows = covariates(pd.read_csv(loans, sep="|", header=None, dtype={39: str}), economy, from_states=range(7))
    rows["to"] = rows.to.map({-1: 1, 7: 2}).fillna(0)
    columns = ["loanAge", "to", *TERMS]
    rows[columns].to_numpy(float).tofile(path)
    return columns, len(rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--loan-months", type=int, default=2_070_000, help="a loan's last month is no transition")
    parser.add_argument("--heap", default="1g")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="rollcast-benchmark") as name:
        directory = Path(name)
        subprocess.run(["java", "-jar", JAR, "simulate", directory, f"--loan-months={arguments.loan_months}", "--layout=single-file"],
                       check=True, stdout=subprocess.DEVNULL)
        loans, economy = directory / "simulated-loans.csv", directory / "simulated-economy.csv"
        with Service(directory, arguments.heap) as service:
            service.job("/macro/imports", files=[economy])
            service.job("/datasets/book/imports", files=[loans])
            specification = {"dataset": "book", "family": "cox", "covariates": TERMS}
            version, first = service.job("/models/bench/versions", specification)
            _, again = service.job("/models/bench/versions", specification)

        columns, count = write_rows(loans, economy, directory / "rows")
        fits = json.loads(subprocess.run(["Rscript", Path(__file__).with_name("cox.R"), directory / "rows", ",".join(columns)],
                                         check=True, stdout=subprocess.PIPE).stdout)

    equation = version["equations"][0]
    ours = np.array([[c["estimate"], c["standardError"]] for c in equation["coefficients"]])
    difference = np.max(np.abs(ours / np.vstack([fit["estimates"] for fit in fits]) - 1))
    if count != equation["observations"] or not difference < 1e-5:
        raise SystemExit(f"The answers differ: {count} and {equation['observations']} rows, by {difference:.1e}")
    peer = sum(fit["seconds"] for fit in fits)
    print(f"{count:,} simulated transitions, {len(TERMS)} covariates, 2 causes, Efron's ties")
    print(f"coxph     {peer:6.1f} s   fitting only, from rows in memory; {sum(fit['processorSeconds'] for fit in fits):.1f} s of processor time")
    print(f"Rollcast  {first:6.1f} s   the whole job, with the database read; ratio {peer / first:.1f}")
    print(f"  again   {again:6.1f} s   once the JIT compiler has warmed up; ratio {peer / again:.1f}")
    print(f"Coefficients and standard errors agree to {difference:.0e} relative.")


if __name__ == "__main__":
    main()
