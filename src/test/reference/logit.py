"""Writes a simulated tape, and what statsmodels and scikit-learn make of it.

Run from the project's root; the tests read the two files that it writes.
"""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy.interpolate import CubicSpline
from sklearn.metrics import log_loss, roc_auc_score

OUT = Path("src/test/resources/reference")
STATES = {-1: "PREPAID", 0: "CURRENT", 1: "D30", 2: "DEFAULT"}
TERMS = ["creditScore", "loanAge", "utilisation", "branch[east]", "branch[south]"]


def simulate():
    random = np.random.default_rng(7)
    rows = []
    for loan in range(300):
        score = int(random.integers(600, 800))
        branch = random.choice(["north", "east", "south"], p=[0.6, 0.2, 0.2])
        behind = 0
        for age in range(1, 25):
            use = round(float(random.uniform(0, 1)), 2)
            rows.append((f"L{loan}", f"{2020 + (age - 1) // 12}-{(age - 1) % 12 + 1:02d}", max(behind, 0),
                         "prepaid" if behind < 0 else "", score, age, use, branch, behind))
            if behind in (-1, 2):
                break
            risk = (700 - score) / 80 + use + 0.5 * (branch == "east")
            odds = np.exp([-3.5 + 0.03 * age, 0, risk - 2.8] if behind == 0 else [0.8 - risk / 2, 0, risk / 2 - 1.2])
            behind += int(random.choice([-1, 0, 1], p=odds / odds.sum()))
    return pd.DataFrame(rows, columns=["loanId", "month", "monthsDelinquent", "exit", "creditScore", "loanAge",
                                       "utilisation", "branch", "state"])


def transitions(tape):
    rows = tape.assign(to=tape.groupby("loanId").state.shift(-1)).dropna(subset=["to"]).astype({"to": int})
    for level in ("east", "south"):
        rows[f"branch[{level}]"] = (rows.branch == level).astype(float)
    return rows


def fit(state, rows):
    outcomes = [state, state - 1, state + 1]
    y = rows.to.map(outcomes.index).to_numpy()
    result = sm.MNLogit(y, sm.add_constant(rows[TERMS].to_numpy(float))).fit(method="newton", tol=1e-12, disp=0)
    predicted = result.predict()
    return {
        "from": STATES[state], "observations": len(rows), "logLikelihood": result.llf, "aic": result.aic, "bic": result.bic,
        "coefficients": coefficients(outcomes, TERMS, result.params, result.bse),
        "pValues": result.pvalues.T.ravel().tolist(),
        "logLoss": log_loss(y, predicted),
        "moves": [{"to": STATES[to], "predicted": predicted[:, k].mean(), "observed": (y == k).mean(),
                   "auc": roc_auc_score(y == k, predicted[:, k])} for k, to in enumerate(outcomes)],
        "firstRow": {"loanId": rows.loanId.iloc[0], "month": rows.month.iloc[0],
                     "probabilities": {STATES[to]: predicted[0, k] for k, to in enumerate(outcomes)}},
    }


def clustered(state, rows, weights):
    """Whole-number weights, by repeating rows; within a cluster that is the same as weighting them."""
    rows = rows.loc[rows.index.repeat(weights)]
    outcomes = [state, state - 1, state + 1]
    loans = pd.factorize(rows.loanId)[0]
    result = sm.MNLogit(rows.to.map(outcomes.index).to_numpy(), sm.add_constant(rows[TERMS].to_numpy(float))).fit(
        method="newton", tol=1e-12, disp=0, cov_type="cluster", cov_kwds={"groups": loans, "use_correction": False})
    count = loans.max() + 1
    return {"from": STATES[state], "coefficients": coefficients(outcomes, TERMS, result.params, result.bse * np.sqrt(count / (count - 1)))}


def curved(rows):
    """SciPy's natural spline on the same knots spans the same curves, so the likelihoods must agree."""
    knots = np.quantile(rows.creditScore, np.linspace(0.05, 0.95, 5))
    tails = np.clip(rows.creditScore, knots[0], knots[-1])
    basis = CubicSpline(knots, np.eye(5), bc_type="natural")
    spline = basis(tails) + basis(tails, 1) * (rows.creditScore - tails).to_numpy()[:, None]
    x = np.column_stack([spline, np.log(rows.loanAge), rows.utilisation, rows.utilisation * np.log(rows.loanAge)])
    return sm.MNLogit(rows.to.to_numpy(), x).fit(method="newton", tol=1e-12, disp=0).llf


def coefficients(outcomes, terms, estimates, errors):
    return [{"to": STATES[to], "term": term, "estimate": estimates[j, k], "standardError": errors[j, k]}
            for k, to in enumerate(outcomes[1:]) for j, term in enumerate(["intercept"] + terms)]


def main():
    tape = simulate()
    rows = transitions(tape)
    OUT.mkdir(parents=True, exist_ok=True)
    tape.drop(columns="state").to_csv(OUT / "simulated-tape.csv", index=False)
    by_state = {state: rows[rows.state == state] for state in (0, 1)}
    figures = {
        "equations": [fit(state, own) for state, own in by_state.items()],
        "clustered": [clustered(state, own, np.ones(len(own), int)) for state, own in by_state.items()],
        "weightedByAge": [clustered(state, own, own.loanAge) for state, own in by_state.items()],
        "curvedLogLikelihood": curved(by_state[0]),
    }
    (OUT / "logit.json").write_text(json.dumps(figures, indent=1) + "\n")


if __name__ == "__main__":
    main()
