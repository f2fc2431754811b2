"""Writes what statsmodels, scikit-learn, SciPy and R (pROC, survival) make of a validation.

It reads the simulated tape of logit.py. Run from the project's root.
"""

import io
import json
import subprocess

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import stats
from sklearn.metrics import brier_score_loss, log_loss, mean_absolute_error, mean_squared_error, roc_auc_score
from statsmodels.stats.proportion import proportion_confint
from statsmodels.tools.eval_measures import aicc

from logit import OUT, STATES, TERMS, simulate, transitions

CUTOFF = "2021-01"


def r(code, table):
    """Runs R on a table, which it sees as d, and returns the numbers that it prints."""
    script = f"d <- read.csv(file('stdin')); cat(format(local({{{code}}}), digits = 17))"
    done = subprocess.run(["Rscript", "-e", script], input=table.to_csv(index=False), text=True, capture_output=True, check=True)
    return np.loadtxt(io.StringIO(done.stdout), ndmin=1)


def chi_square(statistic, df):
    return {"statistic": statistic, "degreesOfFreedom": df, "pValue": stats.chi2.sf(statistic, df)}


def logit(state, rows, terms):
    y = rows.to.map([state, state - 1, state + 1].index).to_numpy()
    return sm.MNLogit(y, sm.add_constant(rows[terms].to_numpy(float))).fit(method="newton", tol=1e-12, disp=0)


def move(to, y, p):
    n, events = len(y), int(y.sum())
    table = pd.DataFrame({"y": y.astype(int), "p": p})
    lower, _, upper = r("pROC::ci.auc(pROC::roc(d$y, d$p, direction = '<', quiet = TRUE), method = 'delong')", table)
    hosmer = r("g <- cut(d$p, unique(quantile(d$p, 0:10 / 10)), include.lowest = TRUE);"
               "o <- xtabs(cbind(1 - y, y) ~ g, d); e <- xtabs(cbind(1 - p, p) ~ g, d); sum((o - e)^2 / e)", table)[0]
    deciles = table.groupby(pd.qcut(p, 10))
    plain = np.full(n, y.mean())
    return {
        "to": STATES[to], "events": events, "logLoss": log_loss(y, p), "brier": brier_score_loss(y, p),
        "observedInterval": dict(zip(["lower", "upper"], proportion_confint(events, n, method="wilson"))),
        "auc": roc_auc_score(y, p), "aucInterval": {"lower": lower, "upper": upper},
        "ks": stats.ks_2samp(p[y], p[~y]).statistic,
        "jeffreysP": stats.beta.cdf(p.mean(), events + 0.5, n - events + 0.5), "binomialP": stats.binom.sf(events - 1, n, p.mean()),
        "hosmerLemeshow": chi_square(hosmer, 8),
        "counting": {"predicted": y.mean(), "logLoss": log_loss(y, plain), "brier": brier_score_loss(y, plain)},
        "deciles": [{"observations": len(g), "events": int(g.y.sum()), "predicted": g.p.mean()} for _, g in deciles],
    }


def fit(state, result):
    model, slopes = result.model, 2 * len(TERMS)
    shares = np.bincount(model.endog) / result.nobs
    null = np.zeros_like(result.params)
    null[0] = np.log(shares[1:] / shares[0])
    null = null.ravel(order="F")
    plain, gradient = model.loglike(null), model.score(null)
    kept = [i for i in range(len(null)) if i % (len(TERMS) + 1)]
    estimates = result.params.ravel(order="F")[kept]
    return {
        "from": STATES[state], "nullLogLikelihood": plain, "aic": result.aic, "bic": result.bic,
        "aicc": aicc(result.llf, result.nobs, len(null)), "mcFaddenR2": 1 - result.llf / plain,
        "coxSnellR2": 1 - np.exp(2 * (plain - result.llf) / result.nobs),
        "likelihoodRatio": chi_square(2 * (result.llf - plain), slopes),
        "wald": chi_square(estimates @ np.linalg.solve(result.cov_params()[np.ix_(kept, kept)], estimates), slopes),
        "score": chi_square(gradient @ np.linalg.solve(-model.hessian(null), gradient), slopes),
    }


def paired(rows, other):
    result = sm.OLS(rows.loss - rows[other], np.ones(len(rows))).fit(
        cov_type="cluster", cov_kwds={"groups": pd.factorize(rows.loanId)[0]}, use_t=True)
    return {"logLoss": rows.loss.mean(), "otherLogLoss": rows[other].mean(), "difference": result.params.iloc[0],
            "standardError": result.bse.iloc[0], "pValue": result.pvalues.iloc[0]}


def dependence(rows, by):
    tables = [pd.crosstab(own[by], own.to) for _, own in rows.dropna(subset=[by]).groupby("state")]
    tests = [stats.chi2_contingency(table, correction=False, lambda_="log-likelihood") for table in tables]
    return chi_square(sum(test[0] for test in tests), int(sum(test[2] for test in tests)))


def psi(before, now):
    edges = [-np.inf, *np.quantile(before, np.arange(1, 10) / 10), np.inf]
    a, b = (pd.cut(side, edges).value_counts(normalize=True, sort=False).to_numpy() for side in (before, now))
    return stats.entropy(a, b) + stats.entropy(b, a)


def backtest(rows):
    """Loan L<n> is censored after 3 + n % 7 months if n divides by 3. The model is the count matrix."""
    number = rows.loanId.str[1:].astype(int)
    rows = rows[(number % 3 != 0) | (rows.loanAge < 3 + number % 7)]
    table = pd.DataFrame({"id": rows.loanId, "start": rows.loanAge - 1, "stop": rows.loanAge, "was": rows.state + 2,
                          "now": np.where(rows.to == rows.state, 0, rows.to + 2)})
    observed = r("library(survival); f <- survfit(Surv(start, stop, factor(now, 0:4)) ~ 1, d, id = id, istate = factor(was, 1:4));"
                 "t(summary(f, times = 1:12)$pstate[, match(1:4, f$states)])", table).reshape(12, 4)
    matrix = np.eye(4)
    matrix[1:3] = pd.crosstab(rows.state, rows.to, normalize="index").to_numpy()
    predicted = np.array([np.linalg.matrix_power(matrix, t)[1] for t in range(1, 13)])
    naive = np.vstack([np.eye(4)[1], observed[:-1]])
    errors = []
    for s, name in enumerate(STATES.values()):
        mae, mse = (f(observed[:, s], predicted[:, s]) for f in (mean_absolute_error, mean_squared_error))
        errors.append({"state": name, "mae": mae, "mse": mse, "countingMae": mae,
                       "mase": mae / mean_absolute_error(observed[:, s], naive[:, s]),
                       "msse": mse / mean_squared_error(observed[:, s], naive[:, s])})
    return {"cumulativeDefault": {"predicted": predicted[-1, 3], "observed": observed[-1, 3]},
            "cumulativePrepayment": {"predicted": predicted[-1, 0], "observed": observed[-1, 0]}, "errors": errors}


def main():
    rows = transitions(simulate())
    rows["previous"] = rows.groupby("loanId").state.shift()
    rows["year"] = rows.month.str[:4]
    states, fits = [], []
    for state in (0, 1):
        own = rows[rows.state == state]
        result = logit(state, own, TERMS)
        y, p = result.model.endog, result.predict()
        each = np.arange(len(y))
        rows.loc[own.index, "loss"] = -np.log(p[each, y])
        rows.loc[own.index, "counting"] = -np.log(np.bincount(y)[y] / len(y))
        rows.loc[own.index, "rival"] = -np.log(logit(state, own, ["creditScore"]).predict()[each, y])
        rows.loc[own.index, "worsen"] = p[:, 2]
        moves = sorted(enumerate([state, state - 1, state + 1]), key=lambda pair: pair[1])
        states.append({"from": STATES[state], "brier": ((p - np.eye(3)[y]) ** 2).sum(axis=1).mean(),
                       "moves": [move(to, y == k, p[:, k]) for k, to in moves]})
        fits.append(fit(state, result))
    bands = rows.groupby(pd.cut(rows.creditScore, [0, 620, 660, 700, 740, 780, 900], right=False))
    early = rows.month < CUTOFF
    figures = {
        "report": {
            "states": states, "fit": [{"from": "ALL", "aic": sum(each["aic"] for each in fits)}, *fits],
            "benchmark": {"overall": paired(rows, "counting"), "states": [paired(own, "counting") for _, own in rows.groupby("state")]},
            "comparison": {"overall": paired(rows, "rival")},
            "assumptions": {"secondOrder": dependence(rows, "previous"), "constancy": dependence(rows, "year")},
        },
        "byScore": [{"rates": {"worsen": {"events": int((g.to > g.state).sum()), "expected": g.worsen.sum()}}} for _, g in bands],
        "psi": {name: psi(rows[name][early], rows[name][~early]) for name in ("creditScore", "utilisation")},
        "backtest": backtest(rows),
    }
    (OUT / "validation.json").write_text(json.dumps(figures, indent=1) + "\n")


if __name__ == "__main__":
    main()
