"""Writes src/test/resources/reference/switching.json: simulated series, and statsmodels' Markov-switching fits.

From the project's root: python3 src/test/reference/switching.py
"""

import json

import numpy as np
from statsmodels.tsa.regime_switching.markov_regression import MarkovRegression

random = np.random.default_rng(8)


def case(means, chain, periods):
    regime, values = 0, []
    for _ in range(periods):
        regime = random.choice(len(means), p=chain[regime])
        values.append(round(means[regime] + random.normal(), 4))
    start = [*np.array(chain).T[:-1].ravel(), *means, 1]
    fit = MarkovRegression(np.array(values), k_regimes=len(means)).fit(start, em_iter=0, gtol=1e-7, maxiter=1000)
    regimes = range(len(means))
    names = [f"p[{i + 1},{j + 1}]" for j in regimes[:-1] for i in regimes] + [f"mean[{i + 1}]" for i in regimes] + ["variance"]
    return {"regimes": len(means), "logLikelihood": fit.llf, "bic": fit.bic,
            "parameters": {name: [estimate, error] for name, estimate, error in zip(names, fit.params, fit.bse)},
            "series": values,
            "filtered": fit.filtered_marginal_probabilities[:, 0].round(6).tolist(),
            "smoothed": fit.smoothed_marginal_probabilities[:, 0].round(6).tolist(),
            "predicted": fit.predicted_marginal_probabilities[:, 0].round(6).tolist()}


cases = [case([1, 3.5], [[0.9, 0.1], [0.2, 0.8]], 120),
         case([0, 3, 7], [[0.8, 0.12, 0.08], [0.1, 0.8, 0.1], [0.1, 0.15, 0.75]], 200)]
with open("src/test/resources/reference/switching.json", "w") as out:
    out.write("[" + ",\n ".join(json.dumps(each) for each in cases) + "]\n")
