"""A Cox model of payoffs and defaults, beside R's coxph."""

import json
import subprocess
from pathlib import Path

import numpy as np

from book import YANG, covariates, read, simulate
from service import Service, compare, require_equal

# The age is the time scale, and a single live state cannot follow a past delinquency.
TERMS = [name for name in YANG if name not in ("loanAge", "everDelinquent")]


def write_rows(loans, economy, path):
    """Writes the transitions as R will read them, and returns their columns and number."""
    rows = covariates(read(loans), economy, from_states=range(7))
    rows["to"] = rows.to.map({-1: 1, 7: 2}).fillna(0)
    columns = ["loanAge", "to", *TERMS]
    rows[columns].to_numpy(float).tofile(path)
    return columns, len(rows)


def run(directory, size):
    (loans,), economy = simulate(directory, 2_070_000 * size, "single-file")
    with Service(directory, "2g") as service:
        service.job("/macro/imports", files=[economy])
        service.job("/datasets/book/imports", files=[loans])
        specification = {"dataset": "book", "family": "cox", "covariates": TERMS}
        version, first = service.job("/models/bench/versions", specification)
        _, again = service.job("/models/bench/versions", specification)

    columns, count = write_rows(loans, economy, directory / "rows")
    fits = json.loads(subprocess.run(["Rscript", Path(__file__).with_name("cox.R"), directory / "rows", ",".join(columns)],
                                     check=True, stdout=subprocess.PIPE).stdout)
    equation = version["equations"][0]
    require_equal("rows", equation["observations"], count, 0)
    difference = require_equal("the fit", [[c["estimate"], c["standardError"]] for c in equation["coefficients"]],
                               np.vstack([fit["estimates"] for fit in fits]), 1e-5)
    peer = sum(fit["seconds"] for fit in fits)
    print(f"{count:,} transitions, {len(TERMS)} covariates, 2 causes, Efron's ties")
    compare("training job", again, "coxph", peer)
    compare("  first after start", first, "coxph", peer)
    print(f"Coefficients and standard errors agree to {difference:.0e} relative.")
