"""Cross-validates "shape": "auto" beside XGBoost, on the same covariates and the same folds of loans.

Takes dcr.csv, the securitised mortgages of Roesch and Scheule's Deep Credit Risk. Needs curl,
target/rollcast.jar, pandas and xgboost.
"""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import xgboost

from service import Service

FOLDS = 5
FIELDS = {"balance": "balance_time", "currentLtv": "LTV_time", "interestRate": "interest_rate_time",
          "originalBalance": "balance_orig_time", "creditScore": "FICO_orig_time", "originalLtv": "LTV_orig_time"}
ATTRIBUTES = ["rate_time", "hpi_time", "gdp_time", "uer_time", "hpi_orig_time", "Interest_Rate_orig_time",
              "REtype_CO_orig_time", "REtype_PU_orig_time", "REtype_SF_orig_time", "investor_orig_time"]
COVARIATES = ["loanAge", *FIELDS, *ATTRIBUTES]
MAPPING = {"columns": {"loanId": "id", "month": "time", "exit": "status_time", "originationMonth": "orig_time", **FIELDS},
           "exitCodes": {"0": "none", "1": "default", "2": "prepaid"}, "firstPeriod": "2000-06", "step": "quarter", "eventRows": True}
MODELS = {
    "counting": {"family": "empirical"},
    "straight lines": {"covariates": COVARIATES},
    "auto": {"covariates": COVARIATES, "shape": "auto"},
}


def boosted_loss(rows, fold):
    """The best depth and number of rounds, both chosen on the test folds, which flatters XGBoost."""
    data = xgboost.DMatrix(rows[[*FIELDS.values(), *ATTRIBUTES]].assign(age=rows.time - rows.orig_time), rows.status_time)
    splits = [(np.flatnonzero(fold != k), np.flatnonzero(fold == k)) for k in range(FOLDS)]
    losses = []
    for depth in (2, 3, 4):
        settings = {"objective": "multi:softprob", "num_class": 3, "eta": 0.05, "max_depth": depth, "min_child_weight": 10,
                    "subsample": 0.8, "colsample_bytree": 0.8, "tree_method": "hist"}
        rounds = len(xgboost.cv(settings, data, 2000, folds=splits, metrics="mlogloss", early_stopping_rounds=40))
        total = 0
        for train, test in splits:
            predicted = xgboost.train(settings, data.slice(train), rounds).predict(data.slice(test))
            total -= np.log(predicted[np.arange(len(test)), rows.status_time.to_numpy()[test]].astype(float)).sum()
        losses.append(total / len(rows))
    return min(losses)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--seed", type=int, default=2026)
    arguments = parser.parse_args()
    rows = pd.read_csv(arguments.file).drop_duplicates()[[*MAPPING["columns"].values(), *ATTRIBUTES]]
    loans = rows.id.unique()
    fold = rows.id.map(dict(zip(loans, np.random.default_rng(arguments.seed).permutation(len(loans)) % FOLDS))).to_numpy()

    losses, seconds, scored = dict.fromkeys(MODELS, 0.0), dict.fromkeys(MODELS, 0.0), 0
    with tempfile.TemporaryDirectory(prefix="rollcast-benchmark") as name, Service(Path(name), "2g") as service:
        for k in range(FOLDS):
            for side, part in (("train", rows[fold != k]), ("test", rows[fold == k])):
                part.to_csv(Path(name) / "part.csv", index=False)
                service.job(f"/datasets/{side}{k}/imports", files=[Path(name) / "part.csv"], mapping=MAPPING)
            for label, specification in MODELS.items():
                version, took = service.job("/models/fold/versions", {"dataset": f"train{k}", "scheme": "termination", **specification})
                report, _ = service.job("/validations", {"model": f"fold/{version['version']}", "dataset": f"test{k}"})
                losses[label] += report["logLoss"] * report["observations"] / len(rows)
                seconds[label] += took / FOLDS
            scored += report["observations"]
    if scored != len(rows):
        raise SystemExit(f"Rollcast scored {scored} rows of {len(rows)}")

    start = time.perf_counter()
    losses["XGBoost"] = boosted_loss(rows, fold)
    seconds["XGBoost"] = (time.perf_counter() - start) / FOLDS
    print(f"{len(loans):,} loans, {len(rows):,} loan-quarters, {len(COVARIATES)} covariates, seed {arguments.seed}")
    for label, loss in losses.items():
        gain = (losses["counting"] - loss) / (losses["counting"] - losses["XGBoost"])
        print(f"{label:15} log loss {loss:.5f}   {gain:6.1%} of XGBoost's gain   {seconds[label]:.1f} s a fold")


if __name__ == "__main__":
    main()
