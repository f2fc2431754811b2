#!/usr/bin/env python3
"""Checks the reference model against real loans that it has never seen.

    mvn package -DskipTests && python3 benchmark/reference.py loans.csv MACRO_FILE...

Each row of loans.csv is a loan as it was made, in Rollcast's field names, with its `vintage` and the `worstMonthsBehind` that it
reached by --until. Each is projected from its first payment along its own region's real economy. Needs numpy, pandas and scipy.
"""
import argparse
import io
import json
import subprocess
import tempfile
from pathlib import Path

import pandas as pd
from scipy.stats import mannwhitneyu

from service import Service

TRAITS = ["loanId", "firstPaymentMonth", "termMonths", "originalBalance", "interestRate", "creditScore", "originalLtv", "cltv", "dti",
          "borrowers", "mortgageInsurance", "purpose", "occupancy", "propertyState", "msa"]


def chances(service, directory, model, month, loans, until):
    """Each loan's probability of default."""
    given = [{name: value for name, value in loan.items() if pd.notna(value)}
             | {"month": month, "state": "CURRENT", "balance": loan["originalBalance"]} for loan in loans[TRAITS].to_dict("records")]
    body = directory / "request.json"
    body.write_text(json.dumps({"model": model, "loans": given, "followHistory": True, "months": (pd.Period(until) - pd.Period(month)).n}))
    job = service.call("/projections?wait=600", "-H", "Content-Type: application/json", "-d", f"@{body}")
    if job.get("status") != "SUCCEEDED":
        raise SystemExit(job)
    table = subprocess.run(["curl", "-sSf", service.url + job["resultUrl"] + "/loans"], capture_output=True, check=True).stdout
    return pd.read_csv(io.BytesIO(table), dtype={"loanId": str}).set_index("loanId")["probability.DEFAULT"]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("loans")
    parser.add_argument("macro", nargs="+")
    parser.add_argument("--until", default="2022-09")
    parser.add_argument("--model", default="reference")
    arguments = parser.parse_args()
    loans = pd.read_csv(arguments.loans, dtype={"loanId": str, "msa": str, "borrowers": "Int64"})
    with tempfile.TemporaryDirectory() as name, Service(Path(name), "2g") as service:
        service.job("/macro/imports", files=arguments.macro)
        found = [chances(service, Path(name), arguments.model, month, made, arguments.until) for month, made in loans.groupby("firstPaymentMonth")]
    loans["predicted"], loans["actual"] = 100 * loans.loanId.map(pd.concat(found)), 100.0 * (loans.worstMonthsBehind >= 7)
    for groups in loans.vintage, pd.qcut(loans.predicted, 10, labels=range(1, 11)).rename("tenth"):
        table = loans.groupby(groups, observed=True).agg(loans=("actual", "size"), predicted=("predicted", "mean"), actual=("actual", "mean"))
        print(table.assign(error=100 * (table.predicted / table.actual - 1)).round(2), end="\n\n")
    bad, good = loans.predicted[loans.actual > 0], loans.predicted[loans.actual == 0]
    print(f"AUC {mannwhitneyu(bad, good).statistic / len(bad) / len(good):.4f}")


if __name__ == "__main__":
    main()
