"""The whole training job and the estimator alone, beside statsmodels and scikit-learn."""

import json
import statistics
import subprocess

import numpy as np
import statsmodels.api as sm
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import StandardScaler

from book import YANG, covariates, read, simulate
from service import JAR, JAVA, Service, compare, require_equal, timed
from tape import OWN, out_of_current, simulate_tape

REPEATS = 5


def estimator(directory, x, y):
    """Runs the engine's estimator on the same rows, in a JVM of its own."""
    np.vstack([y, x.T]).tofile(directory / "rows")
    subprocess.run(["jar", "xf", JAR, "BOOT-INF/classes", "BOOT-INF/lib"], cwd=directory, check=True)
    path = f"{directory}/BOOT-INF/classes:{directory}/BOOT-INF/lib/*:{JAR.parent / 'test-classes'}"
    return json.loads(subprocess.run(
        [*JAVA, "-Xmx2g", "-cp", path, "io.rollcast.benchmark.EstimatorBenchmark", directory / "rows", str(1 + x.shape[1]), str(2 * REPEATS)],
        check=True, capture_output=True).stdout)


def job(directory, dataset, names, x, y):
    """Times the job on a service started afresh, and then statsmodels on the rows out of CURRENT. Returns that fit and its time."""
    with Service(directory, "2g") as service:
        jobs = [service.job(f"/models/{dataset}/versions", {"dataset": dataset, "covariates": names, "penalty": "none"})
                for _ in range(2 * REPEATS)]
    with_constant = sm.add_constant(x)
    peer, seconds = timed(lambda: sm.MNLogit(y, with_constant).fit(disp=0))
    ours = [[each[figure] for each in jobs[0][0]["equations"][0]["coefficients"]] for figure in ("estimate", "standardError")]
    difference = require_equal("the job's fit", ours, figures(peer), 1e-5)
    print(f"{dataset}: {len(y):,} rows out of CURRENT, {len(names)} covariates, 3 outcomes; the fits agree to {difference:.0e}")
    compare("training job", statistics.median(each for _, each in jobs[REPEATS:]), "statsmodels", seconds)
    compare("  first after start", jobs[0][1], "statsmodels", seconds)
    return peer, seconds


def figures(fit):
    return [fit.params.T.ravel(), fit.bse.T.ravel()]


def run(directory, size):
    tape = simulate_tape(round(17_600 * size), 120)
    tape.to_csv(directory / "tape.csv", index=False)
    own = out_of_current(tape)
    del tape
    (loans,), economy = simulate(directory, 2_110_000 * size, "single-file")
    rows = covariates(read(loans), economy, from_states=[0])
    x, y = rows[YANG].to_numpy(float), rows.to.map({0: 0, -1: 1, 1: 2}).to_numpy()
    with Service(directory, "2g") as service:
        service.job("/macro/imports", files=[economy])
        service.job("/datasets/own-columns/imports", files=[directory / "tape.csv"])
        service.job("/datasets/built-in/imports", files=[loans])

    job(directory, "own-columns", list(OWN), *own)
    peer, statsmodels = job(directory, "built-in", YANG, x, y)

    # Standardised beforehand and untimed, or it does not converge.
    scaler = StandardScaler().fit(x)
    scaled = scaler.transform(x)
    learnt, scikit = timed(lambda: LogisticRegression(C=np.inf, max_iter=1000).fit(scaled, y))
    loose = np.max(np.abs((learnt.coef_[1:] - learnt.coef_[0]) / scaler.scale_ - peer.params[1:].T) / peer.bse[1:].T)
    alone = estimator(directory, x, y)
    require_equal("the estimator's fit", [alone["estimates"], alone["errors"]], figures(peer), 1e-5)
    warm = statistics.median(alone["seconds"][REPEATS:])
    compare("estimator", warm, "statsmodels", statsmodels)
    compare("estimator", warm, "scikit-learn", scikit)
    print(f"scikit-learn stops within {loose:.2g} standard errors.")
